"""What stands beside and under a step tells the reader whose figure it is."""

from bs4 import BeautifulSoup

from composite_calcs import Worksheet
from composite_calcs.audit.comparison import entries
from composite_calcs.formula import datum
from composite_calcs.inputs import examples
from composite_calcs.present.margins import Margins, prose
from composite_calcs.present.numbers import quantity_text


def text(markup):
    return BeautifulSoup(markup, "html.parser").text


def test_a_slip_says_when_its_computed_figure_is_not_the_steps():
    margins = Margins(entries("tp85_slab"))
    # Three spans of 3 m: two are cast, and the working area lies evenly over their common support.
    h_g = 0.058 + 0.082 * 95 / 266
    F = 3 * (1.35 * 1.1 * (0.11 + h_g) + 1.5 * (1.2 * (25 * h_g + 0.75) + 7 / 8 * 0.75))
    assert f"{F:.2f} kN/m by the source's own route" in text(margins.under("F_Ed_construction"))
    deck = 1.462 * 210000 / ((31000 + 31000 / (1 + 1.1 * 3.26)) / 2)
    parts = [(58, 29), (82 * 102 / 266, 58 + 41), (deck, 140 - 49.59)]
    x_u = sum(area * depth for area, depth in parts) / sum(area for area, _depth in parts)
    assert f"computed {x_u:.2f} mm. " in text(margins.under("x_u"))


def test_a_slip_in_another_example_is_named_with_it():
    assert "NEd of example 10.1.4)" in text(Margins(entries("pinned_base")).beside("N_Ed"))
    assert "slip in xu)" in text(Margins(entries("tp85_slab")).beside("I_cu"))


def test_a_reading_is_said_to_be_the_sources():
    assert text(Margins(entries("beam_9m")).under("M_cr")).startswith("The printed figure. ")


def test_a_unit_keeps_together_and_with_its_number():
    assert prose("8,727 кН/м² and/or") == '8,727<span class="cc-unit"> кН/м²</span> and/or'


def test_one_day_is_singular():
    assert [quantity_text(datum("t", n, "days", "")) for n in (1, 28)] == ["1 day", "28 days"]


def test_the_table_marks_the_rules_that_cannot_govern():
    sheet = Worksheet(examples.text("end_plate"))
    rows = BeautifulSoup(sheet.checks(), "html.parser").select("tbody tr")
    marked = [each.detailing for each in sheet.calculation.checks]
    assert ["detailing" in row.text for row in rows] == marked and any(marked)
