"""Each cause that we publish gives the printed figure, and no right number is accused."""

import re
from math import log10, pi, sqrt
from pathlib import Path

import pytest

from composite_calcs.audit import comparison, sources
from composite_calcs.audit.comparison import by_cause, entries
from composite_calcs.audit.routes.rational_table_4 import DEPTHS, LOADS, steel_ratio
from composite_calcs.pages import errata as errata_page
from composite_calcs.present import audit_text

CAUSES = {group[0].cause: group for group in by_cause(entries())}
NO_CAUSE = "No cause was found"


def entry(section, name):
    return next(e for e in entries() if (e.section.section, e.printed.name) == (section, name))


def ours(section, name):
    return entry(section, name).computed


def annex_b(h_0, t_0):
    """The final creep of C25/30 at 50 % humidity."""
    return (1 + 0.5 / (0.1 * h_0 ** (1 / 3))) * 16.8 / sqrt(33) / (0.1 + t_0**0.2)


def reduction(Phi, under_root):
    return 1 / (Phi + sqrt(under_root))


def bearing(alpha_b, t):
    return 2.5 * alpha_b * 51 * 1.6 * t / 1.25


def swapped(number, decimals):
    """With its last two digits transposed."""
    text = f"{number:.{decimals}f}"
    return float(text[:-2] + text[-1] + text[-2])


def axis(topping_in_denominator):
    rib, deck = 383.5 * 82, 11.1 * 1462
    moment = 1000 * 58**2 / 2 + rib * (140 - 82 / 2) + deck * 90.41
    return moment / (1000 * topping_in_denominator + rib + deck)


# The figures that follow from each cause, in the source's order and units.
REPRODUCED = {
    "manual:depth": [4740 / 280, 3000 / 140],
    "manual:signs": [-ours("5.2", "V_L[3]"), -ours("5.2", "V_R[3]")],
    "manual:reaction": [0.35 * 0.66 + 1.5 * 12.48],
    "manual:copied-reaction": [6.4 + 6.08],
    "manual:third-case": [swapped(ours("5.2", "M_B_el_III"), 2)],
    "manual:modulus": [ours("5.2", "M_c_Rd_span")],
    "manual:creep": [annex_b(174, 10.5), annex_b(116, 10.5)],
    "manual:axis": [axis(82)],
    "manual:cube": [2.5 * (30 - 10) * 1e-6],
    "manual:shrinkage-ratio": [6.77 * (1 + 0.5 * 5.43)],
    "manual:copied-deflection": [ours("5.3", "delta_1")],
    "manual:widths": [3.56 / 3**2 * sqrt(2436 / (3 * (3.29 + 0.48) / 9.81))],
    # EN 1993-1-1 Table 6.6 has 1 / sqrt(C_1), and C_1 is 1.13 for a whole span.
    "manual:shape": [1 / sqrt(1.13)],
    "ec3-guide:weight": [8.727 * 1.5 + 0.1805],
    "ec3-guide:root-three": [40.79 / (235 * sqrt(3))],
    "ec3-guide:reduction": [reduction(1.11, 1.11 - 0.75 * 0.93**2)],
    "ec3-guide:inertia": [5 / 384 * 211.2e3 * 7500**3 / (210000 * 37818e4)],
    "ec3-guide:area": [2 * 30 * 1.6 + 36.8 * 1.0],
    "ec3-guide:factor-on-one": [294.54 + 1.35 * 5 * 0.81225 + 7.67],
    "ec3-guide:root": [reduction(0.614, 0.614**2 - 0.34**2), reduction(1.286, 1.286**2 - 0.49**2)],
    "ec3-guide:web-height": [94.4**3 / 12 + 2 * 2 * 36 * (94.4 / 2 + 1) ** 2],
    "ec3-guide:web-thickness": [0.9 * 280 * 9.9 * 275 / sqrt(3) / 1000],
    "ec3-guide:outer": [4 * 6.5 + 40, 14 * 6.5],
    "ec3-guide:ply": [bearing(0.555, 1.0)],
    "ec3-guide:factor": [bearing(0.55, 0.65)],
    "ec3-guide:modulus": [0.9 * 16**2 / 6 - 1.8 * 0.9 * 5],
    "ec3-guide:roughness": [0.19 * (0.05 / 2) ** 0.07] * 2,
    "ec3-guide:loaded-area": [
        small - (small - large) * log10(area)
        for small, large, area in ((1, 0.75, 60), (-2, -1.2, 60), (-1.2, -0.7, 60), (1, 0.8, 54))
    ],
    "ec3-guide:tie-strength": [12.26 * 27],
    "ec3-guide:leg-thickness": [(100 - 7 - 12) / 10] * 2,
    "ec3-guide:post-length": [ours("10.2.2", "L_x_5")],
    "ec3-guide:thin-web": [0.5 * 435.6 * 1 * 270 / 1000],
    "ec3-guide:cap": [500.26 * (1 - 0.15) / (1 - 0.5 * 0.48)],
    "ec3-guide:critical-moment": [1.77 * ours("10.2.3", "M_cr")],
    "ec3-guide:no-root": [1 / (1.03 + 1.03**2 - 0.902**2)],
    "ec3-guide:twisting": [0.6 * 1.115],
    "ec3-guide:snow-factor": [(1.35 * 4.2 + 1.5 * 0.7 * 1.24) * 6],
    "ec3-guide:other-pressures": [1.5 * 0.296 * 6, 1.5 * 0.163 * 6],
    "rational-slabs:variance": [
        ours("Table 5", f"deviation[{basis}]") ** 2 for basis in ("unfactored", "factored")
    ],
    "sp266:modulus": [0.4 * (32500 * 100 / 9.81) / 10],
    "sp266:half": [4 * pi * 12**2 / 4 / 2],
    "sp266:shear": [264.53 / 1.1],
    "sp266:strength": [1.9**2 * sqrt(10 * 18.5)],
}
# Each has a test of its own below.
SEPARATE = {"rational-slabs:tenfold", "sp266:strain", "sp266:stiffness"}
# The source contradicts itself, and we claim no arithmetic behind the wrong figure.
MISPRINTS = {
    *("manual:flange", "manual:outstand", "ec3-guide:lambda", "sp266:digit", "sp266:spacing"),
    "ec3-guide:diagonal-leg",
}


def test_every_cause_is_reproduced_or_claims_no_arithmetic():
    unexplained = {name for name, group in CAUSES.items() if NO_CAUSE in group[0].note}
    kinds = [*REPRODUCED, *SEPARATE, *MISPRINTS, *unexplained]
    assert sorted(kinds) == sorted(CAUSES)


@pytest.mark.parametrize("name", REPRODUCED)
def test_a_cause_gives_the_printed_figures(name):
    for erratum, figure in zip(CAUSES[name], REPRODUCED[name], strict=True):
        printed = erratum.printed
        assert figure == pytest.approx(float(printed.printed), abs=printed.last_digit / 2)


def test_table_4_has_one_cause_and_blames_no_cell():
    cells = entries("rational-table-4")
    tenfold = [100 * steel_ratio(span, load, 10) for span in DEPTHS for load in LOADS]
    assert tenfold == pytest.approx([float(cell.printed.printed) for cell in cells], abs=0.01)
    assert [len(group) for group in by_cause(cells)] == [1]
    assert len({cell.note for cell in cells}) == 1
    assert "rho" not in errata_page.errata(cells, cells).partition("<details>")[0]


def test_the_strains_are_tenfold_but_for_the_garbled_one():
    off = [
        e.printed.symbol
        for e in CAUSES["sp266:strain"]
        if abs(abs(float(e.printed.printed)) - 10 * abs(e.computed)) > e.printed.last_digit / 2
    ]
    assert off == ["epsilon_b_top_2"]
    assert "garbled" in entry("A.4", "epsilon[2,b_top]").note


def test_the_steels_stiffness_is_the_composite_sections():
    (erratum,) = CAUSES["sp266:stiffness"]
    # Our plates are inferred, which leaves the fifth figure uncertain.
    assert float(erratum.section.ledger()["EI_2"]) == pytest.approx(276.13e12, rel=2e-4)


@pytest.mark.parametrize(
    ("section", "name", "unit", "figure"),
    [
        ("10.1.3", "Phi", "", 0.5 * (1 + 0.49 * (0.93 - 0.2) + 0.93**2)),
        ("5.1", "epsilon_c", "", 25 * 0.16 / (24 - 0.16)),
        # At the middle of the end span: 5/384 less M_B / 16, with M_B = 1/10.
        ("5.2", "k_delta_mid", "", 5 / 384 - 1 / 160),
        ("5.2", "delta_0_mid", "mm", 0.00677 * 2.37 * 3000**4 / (210000 * 134.53e4)),
    ],
)
def test_a_right_number_is_not_accused(section, name, unit, figure):
    found = entry(section, name)
    assert (found.status in ("erratum", "inherited"), found.printed.unit) == (False, unit)
    assert float(found.printed.printed) == pytest.approx(figure, abs=found.printed.last_digit / 2)


def test_the_creep_at_one_day_is_a_fair_reading():
    found = entry("5.3", "phi_s_B")
    assert found.status == "reading"
    assert float(found.printed.printed) == pytest.approx(annex_b(116, 1), rel=0.01)


def test_the_guides_reduction_is_judged_by_the_general_case():
    slenderness = ours("10.1.3", "lambda_short")
    Phi = 0.5 * (1 + 0.49 * (slenderness - 0.2) + slenderness**2)
    assert ours("10.1.3", "chi") == pytest.approx(reduction(Phi, Phi**2 - slenderness**2))


def test_the_beam_of_table_2_1_is_lighter_than_its_plates():
    plain, composite = entries("manual-table-2-1")
    assert (plain.status, composite.status) == ("match", "erratum")
    assert composite.computed == pytest.approx(149.2 * 0.785)  # cm2, kg/m per cm2


def test_a_wrong_unit_alone_is_never_an_erratum():
    """So no lone erratum is the right digits at another power of ten."""
    for first, *others in CAUSES.values():
        for power in (-3, -2, -1, 1, 2, 3):
            off = abs(first.computed * 10**power - float(first.printed.printed))
            assert others or off > first.printed.last_digit / 2, first.cause


def test_only_a_repeated_slip_shares_its_name_between_sections():
    shared = {name for name, group in CAUSES.items() if len({e.section.route for e in group}) > 1}
    assert shared == {
        "manual:depth",
        "manual:creep",
        "ec3-guide:roughness",
        "ec3-guide:loaded-area",
    }


def test_the_headline_counts_causes():
    declared = {(section.source, key) for section in sources.sections() for key in section.errata}
    listed = comparison.to_dict()
    assert (
        listed["causes"] == len(declared) == len({e["cause"] for e in listed["entries"]} - {None})
    )
    assert f"causes of error: {len(declared)}." in audit_text.report(entries()).splitlines()[0]
    page = errata_page.errata(entries("sp266-connection"), entries())
    assert page.count("ten times too large") == 1


def elastic_section(parts):
    """The axis and the stiffness; a part is its modulus, area, depth and own second moment."""
    axis = sum(E * A * y for E, A, y, _I in parts) / sum(E * A for E, A, _y, _I in parts)
    return axis, sum(E * (own + A * (y - axis) ** 2) for E, A, y, own in parts)


def strain_under_the_topping_of_a_4():
    w, L = 1.1 * 32.6, 12150
    end_shear = w * L / 2 - 2 * 0.75 / 1.75 * w * L / 8
    steel = 206000, 300 * 390 - 290 * 358, 155 + 195, (300 * 390**3 - 290 * 358**3) / 12
    bars = 200000, 15 * pi * 8**2, 24, 0
    axis, EI = elastic_section([steel, bars, (30000, 3000 * 80, 40, 3000 * 80**3 / 12)])
    return end_shear**2 / (2 * w) * (80 - axis) / EI


def stiffness_for_shrinkage_of_5_3():
    steel = 210000, 165 * 404 - 157 * 380, 140 + 202, (165 * 404**3 - 157 * 380**3) / 12
    slab = 31000 / (1 + 0.55 * 5.43), 2335 * 58, 29, 2335 * 58**3 / 12
    return elastic_section([steel, slab])[1] / 1e5  # kNcm2


def test_the_errata_page_writes_our_number_as_the_source_does_and_a_note_once():
    page = errata_page.errata(entries("sp266-connection"), entries())
    assert f"printed -0.0006, computed {strain_under_the_topping_of_a_4():.8f}" in page
    assert page.count("Read from the program's diagram.") == 1
    page = errata_page.errata(entries("beam_9m"), entries())
    assert f"printed 1025730096, computed {stiffness_for_shrinkage_of_5_3():.0f} " in page
    # 2.5 (f_ck - 10), with f_ck = 25 MPa.
    assert "printed 50·10<sup>-6</sup>, computed 37.5·10<sup>-6</sup>" in page


def test_the_errata_page_shows_every_section():
    page = (Path(__file__).parents[2] / "book" / "errata.ipynb").read_text(encoding="utf-8")
    shown = set(re.findall(r'entries\(\\"([\w-]+)', page))
    assert shown == {section.example for section in sources.sections()}
