"""Each step has an address, and each symbol in it tells its value and leads to its source."""

import json
from itertools import count, takewhile

import pytest
from bs4 import BeautifulSoup

from composite_calcs import Worksheet, check, set_language
from composite_calcs.audit import samples
from composite_calcs.calculator import printing, results, state
from composite_calcs.inputs import examples
from composite_calcs.lessons.hand import Hand


def page(example, label=""):
    sheet = Worksheet(examples.text(example), label=label)
    return BeautifulSoup(sheet.overview() + sheet.working(*sheet.calculation.parts), "html.parser")


def told(step):
    """What each marked symbol's card says, by the symbol's text."""
    rows = json.loads(step["data-symbols"])
    return {symbol.text: rows[int(symbol["data-s"])] for symbol in step.select("[data-s]")}


def cells(*sources):
    hand = Hand()
    return BeautifulSoup("".join(map(hand.work, sources)), "html.parser")


def test_a_symbol_tells_its_value_and_leads_to_a_step_or_a_datum():
    shown = page("trp200_slab")
    ids = [each["id"] for each in shown.select("[id]")]
    assert len(ids) == len(set(ids)) and all(step.get("id") for step in shown.select(".cc-step"))
    for step in shown.select(".cc-step"):
        assert all(to in ids and meaning for to, meaning, _value in told(step).values())
    span = told(shown.find(id="step-L"))
    assert (span["L"][::2], span["Laxis"][::2]) == (["step-L", "4.74 m"], ["step-L_axis", "5 m"])
    assert "5 m" in shown.find(id="step-L_axis").find_parent("tr").text


def test_no_symbol_leads_to_a_step_of_another_value():
    for sample, calc in samples.calculations().items():
        for result in (*calc.steps.values(), *(each.utilisation for each in calc.checks)):
            for operand in result.operands:
                name = getattr(operand, "name", "")
                assert calc.steps.get(name, operand) == operand, (sample, result.name, name)


def test_a_label_sets_a_second_sheet_apart():
    shown = page("pinned_base", "second")
    sources = [row[0] for step in shown.select(".cc-step") for row in told(step).values()]
    assert all(to.startswith("second-") for to in [*sources, *(e["id"] for e in shown(id=True))])


def test_addresses_are_the_same_in_ukrainian():
    english = [each["id"] for each in page("trp200_slab").select("[id]")]
    set_language("uk")
    try:
        assert [each["id"] for each in page("trp200_slab").select("[id]")] == english
    finally:
        set_language("en")


def test_a_cells_symbol_leads_to_the_line_that_last_gave_it():
    shown = cells("L = 9 * m  # Span", "a = L / 2", "L = 6 * m  # Less", "if a < L:\n    b = a")
    assert told(shown.find(id="step-a"))["L"] == ["step-L", "Span", "9 m"]
    assert told(shown.find(id="step-b"))["L"] == ["step-L-2", "Less", "6 m"]


def test_a_unit_is_no_symbol_and_a_comparison_has_an_address():
    shown = cells("m_ = 2 * m", "c = m_ + 1 * m", "m_ <= c")
    assert len(shown.find(id="step-c").select("[data-s]")) == 2
    assert told(shown.find(id="check-c-m_"))["m"][::2] == ["step-m_", "2 m"]


@pytest.mark.parametrize("title", ['it\'s <b>"a" & b</b>', "' onclick='x"])
def test_a_title_stays_text(title):
    step = cells(f"a = 1  # {title}").find(id="step-a")
    assert told(step)["a"][1] == title and not step.has_attr("onclick")


@pytest.mark.parametrize("example", ["trp200_slab", "pinned_base", "angle_cleats"])
@pytest.mark.slow
def test_the_calculator_and_the_report_have_the_pages_addresses(example):
    steps = [step["id"] for step in page(example).select(".cc-step")]
    opened, calc = state.of_example(example), check(examples.member(example, {}))
    sections = takewhile(bool, (results.working(opened, calc, index) for index in count()))
    shown = BeautifulSoup("".join(sections), "html.parser")
    ids = [each["id"] for each in shown.select("[id]")]
    assert [step["id"] for step in shown.select(".cc-step")] == steps
    assert len(ids) == len(set(ids))
    assert {row[0] for step in shown.select(".cc-step") for row in told(step).values()} <= {*ids}
    report = BeautifulSoup(printing.sheet(calc, brief=False), "html.parser")
    assert [step["id"] for step in report.select(".step")] == steps
