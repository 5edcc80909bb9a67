"""The reference lists every formula once, and the derivations page every proof."""

import re
from pathlib import Path

import nbformat
import pytest
from formula_samples import ALL

from composite_calcs.audit import coverage
from composite_calcs.audit.proofs import proofs
from composite_calcs.branches import branches, is_variadic
from composite_calcs.pages import reference
from composite_calcs.pages.derivation import derivation

ROOT = Path(__file__).parents[2]
BY_NAME = {formula.name: formula for formula in ALL}


def code_of(path):
    cells = nbformat.read(ROOT / path, 4).cells
    return "\n".join(cell.source for cell in cells if cell.cell_type == "code")


def text_of(name):
    return " ".join(re.sub("<[^>]+>", " ", reference.entry(BY_NAME[name])).split())


def test_every_formula_stands_on_one_page_of_the_book():
    listed = []
    for key in reference.PAGES:
        assert f'reference.page("{key}")' in code_of(f"book/formulas_{key}.ipynb")
        assert f"book/formulas_{key}\n" in (ROOT / "_toc.yml").read_text()
        listed += re.findall(r'cc-formula" id="([^"]+)"', reference.page(key))
    assert sorted(listed) == sorted(formula.name for formula in ALL)
    assert len(listed) == len(set(listed))


def test_every_formula_has_a_title_a_source_and_a_range():
    assert [f.name for f in ALL if not (f.title and f.clause and f.validity)] == []


def test_an_entry_tells_what_an_engineer_needs():
    entry = text_of("en1994_1_1.least_connection")
    for part in ("EN 1994-1-1 6.6.1.2(1)", "≤ 25", "&gt; 25", "Span m", "Ductile studs"):
        assert part in entry
    assert "Holds only in MPa, m" in entry and "def least_connection(" in entry
    assert "9 m composite beam" in entry and "TP-85" not in entry


def test_a_formula_outside_the_examples_says_so_and_still_explains_its_symbols():
    entry = text_of("en1993_1_1.elastic_bending_with_shear")
    assert "No step of the examples" in entry and "Height of the web between the flanges" in entry


def test_a_docstring_may_give_a_meaning_in_place_of_the_operand_title():
    formula = BY_NAME["en1993_1_1.unbraced_critical_moment"]
    assert reference.meaning(formula, "z_g") == "Height of the load above the shear centre"
    assert reference.meaning(formula, "I_t") == "Torsion constant"


def test_every_symbol_has_a_meaning():
    named = [(f, name) for f in ALL if not is_variadic(f) for name in f.units]
    assert [(f.name, name) for f, name in named if not reference.meaning(f, name)] == []


def test_a_branch_shows_its_own_condition_alone():
    entry = text_of("en1993_1_1.flange_class").partition("Range")[0]
    assert [entry.count(word) for word in ("Otherwise, if", "≤", "&gt;")] == [3, 3, 1]
    # That is right only for a chain of `elif`, with no `if` inside another.
    for formula in ALL:
        depths = [len(branch.conditions) for branch in branches(formula)]
        assert depths == [*range(1, len(depths)), len(depths) - 1], formula.name


def test_links_lead_to_the_proofs_and_pages():
    assert "derivations.html#simple_span" in reference.entry(BY_NAME["statics.midspan_deflection"])
    links = re.findall(r'href="formulas_(\w+)\.html#([^"]+)"', reference.counts())
    assert {key for key, _anchor in links} == set(reference.PAGES)
    assert all(f'id="{anchor}"' in reference.page(key) for key, anchor in links)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("EN 1990 (6.10a)", [("EN 1990", "(6.10a)")]),
        ("EN 1994-1-1 9.7.5, EN 1992-1-1 6.2", [("EN 1994-1-1", "9.7.5"), ("EN 1992-1-1", "6.2")]),
        ("EN 1993-1-1 Tables 6.3, 6.5", [("EN 1993-1-1", f"Table 6.{n}") for n in (3, 5)]),
        ("EN 1994-1-1 7.3.2, Manual 5.3", [("EN 1994-1-1", "7.3.2")]),
        ("EN 10365", [("EN 10365", "")]),
        ("Statics", []),
    ],
)
def test_a_citation_is_split_into_clauses(text, expected):
    assert list(coverage.citations(text)) == expected


def test_clauses_come_from_formulas_data_and_checks():
    covered = coverage.covered()
    assert "Shear span" in covered["EN 1994-1-1"]["9.7.3"]
    assert "Partial factor for concrete" in covered["EN 1992-1-1"]["Table 2.1N"]
    assert "Bending with shear" in covered["EN 1994-1-1"]["6.2.2.4"]
    assert not any("Inner beam" in subject for _standard, _clause, subject in coverage.cited())


def test_nothing_that_is_cited_is_listed_as_not_covered():
    stale = [
        (standard, clause)
        for standard, clause, _subject in coverage.cited()
        for left_out in coverage.NOT_COVERED.get(standard, {})
        if not left_out or re.match(re.escape(left_out) + r"(?!\d)", clause)
    ]
    assert stale == []


def test_the_notebook_shows_every_proof_once():
    shown = re.findall(r'derivation\("(\w+)"\)', code_of("notebooks/derivations.ipynb"))
    assert sorted(shown) == sorted(proofs())


@pytest.mark.parametrize("name", proofs())
def test_a_derivation_passes_and_its_altered_copy_is_shown_to_fail(name):
    steps, altered = derivation(name).split("<details")
    assert "cc-pass" in steps and "cc-fail" not in steps
    assert "cc-fail" in altered and "cc-pass" not in altered
