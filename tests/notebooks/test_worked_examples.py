"""The example notebooks, executed as they stand and with other inputs."""

import ast
import re
from pathlib import Path

import nbformat
import pytest
from cases import NO_READINGS, run
from nbclient import NotebookClient

from composite_calcs import InputError, Worksheet
from composite_calcs.audit import samples
from composite_calcs.audit.comparison import entries
from composite_calcs.inputs import examples
from composite_calcs.present import figures
from composite_calcs.present.digits import settle
from composite_calcs.present.figures import image
from composite_calcs.present.numbers import number_text

ROOT = Path(__file__).parents[2]
# The line to edit, its key, a span that the member cannot manage, and a headline result.
EXAMPLES = {
    "trp200_slab": ('beam_spacing = "5 m"', "geometry.beam_spacing", "5.7 m", "M_Ed"),
    "tp85_slab": ('span = "3 m"', "geometry.span", "4.4 m", "M_Ed_span"),
    "beam_9m": ('span = "9 m"', "geometry.span", "11 m", "M_Ed"),
}


def notebook(name):
    return nbformat.read(ROOT / "notebooks" / f"{name}_full.ipynb", 4)


def code_cells(book):
    return [cell for cell in book.cells if cell.cell_type == "code"]


@pytest.fixture(scope="module")
def kernel():
    client = NotebookClient(nbformat.v4.new_notebook(), timeout=120)
    with client.setup_kernel():
        yield client


def executed(kernel, book):
    """As a reader does, who edits the inputs and runs all the cells again."""
    kernel.nb = book
    kernel.execute(cleanup_kc=False)
    outputs = [output for cell in code_cells(book) for output in cell.outputs]
    assert {output.output_type for output in outputs} == {"execute_result"}
    return [output.data["text/html"] for output in outputs]


def shown_arguments(name, method):
    calls = (
        c.source for c in code_cells(notebook(name)) if c.source.startswith(f"sheet.{method}(")
    )
    return [argument for call in calls for argument in re.findall(r'"([^"]+)"', call)]


@pytest.mark.parametrize("name", EXAMPLES)
def test_a_notebook_follows_its_inputs(kernel, name):
    line, key, span, headline = EXAMPLES[name]
    before = executed(kernel, notebook(name))
    assert "PASS" in before[-1] and "Printed" in before[-1]
    assert number_text(settle(run(name))[headline]) in before[-1]
    slips = sum(entry.status == "erratum" for entry in entries(name))
    assert "".join(before).count('class="cc-note cc-slip"') == slips

    book = notebook(name)
    inputs = code_cells(book)[0]
    assert line in inputs.source
    inputs.source = inputs.source.replace(line, re.sub(r'".*"', f'"{span}"', line))
    after = executed(kernel, book)
    readings = {"studs.per_half_span": None} if name == "beam_9m" else {}
    assert number_text(settle(run(name, readings | {key: span}))[headline]) in after[-1]
    assert "FAIL" in after[-1] and "Printed" not in after[-1]
    assert not re.search(r'class="cc-(printed|note)', "".join(after))
    figures = [(old, new) for old, new in zip(before, after, strict=True) if "<figure>" in old]
    assert sum(old == new for old, new in figures) <= 2 < len(figures)


@pytest.mark.parametrize("name", EXAMPLES)
def test_a_notebook_shows_every_part_and_figure_once(name):
    calc = run(name)
    shown = shown_arguments(name, "working")
    assert sorted(key for key in shown if key in calc.parts) == sorted(calc.parts)
    # The others wait for a reader's own inputs.
    others = (each for each in samples.calculations().values() if each.kind == calc.kind)
    assert set(shown) <= set(calc.parts).union(*(each.parts for each in others))
    assert sorted(shown_arguments(name, "figure")) == sorted(figures.of(calc))
    known = {value.name for value in calc.data()} | calc.steps.keys()
    assert set(shown_arguments(name, "loads")) <= known


@pytest.mark.parametrize("name", EXAMPLES)
def test_only_the_inputs_are_unfolded_and_no_number_is_typed_into_prose(name):
    book = notebook(name)
    first, *rest = code_cells(book)
    assert isinstance(ast.parse(first.source).body[0].value, ast.Constant)
    assert "hide-input" not in first.metadata.tags
    assert all("hide-input" in cell.metadata.tags for cell in rest)
    prose = " ".join(cell.source for cell in book.cells if cell.cell_type == "markdown")
    assert not re.search(r"\d\s+(mm|m\b|kN|MPa|Hz|%)", prose)


def test_notebooks_are_stored_without_outputs():
    paths = [*ROOT.glob("notebooks/*.ipynb"), *ROOT.glob("book/*.ipynb")]
    assert paths
    for path in paths:
        assert not any(cell.outputs for cell in code_cells(nbformat.read(path, 4))), path


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("trp200_slab", {"geometry.beam_spacing": "2.5 m"}),
        ("tp85_slab", {"geometry.spans": 1, "slab.depth": "122 mm", "slab.concrete": "C20/25"}),
        ("beam_9m", NO_READINGS | {"construction": {"braces": "deck"}, "studs.per_rib": 1}),
    ],
)
def test_figures_are_drawn_on_other_branches(name, changes):
    calc = run(name, changes)
    for drawing in figures.of(calc).values():
        assert b"<svg" in image(lambda drawing=drawing: drawing.draw(calc))


def test_a_new_title_keeps_the_comparison_and_stays_text():
    text = examples.text("beam_9m").replace("9 m composite beam", "<script>$x$</script>")
    sheet = Worksheet(text, "beam_9m")
    assert "Printed" in sheet.results()
    assert "<script>" not in sheet.overview() + sheet.results() + sheet.checks()


def test_another_kind_of_member_is_refused():
    with pytest.raises(InputError, match="kind: this notebook"):
        Worksheet(examples.text("tp85_slab"), "beam_9m")
