"""A floor hands its loads down whole, and speaks in its own keys."""

import json
from functools import cache
from math import hypot

import pytest
from cases import checks, failed, member, problems, run

from composite_calcs import check
from composite_calcs.design import design
from composite_calcs.design.search import watched
from composite_calcs.inputs import examples
from composite_calcs.inputs.changes import as_document, changed
from composite_calcs.inputs.document import parse
from composite_calcs.inputs.reader import build, keys_of
from composite_calcs.members.composite_beam.load_cases import LoadCases
from composite_calcs.members.floor import Checked, Floor, notes, roles
from composite_calcs.present import sketches
from composite_calcs.present.sketches.sketch import Outline

HUNG, DECKED = "car_park_trp200", "car_park_tp85"
ROLLED_PRIMARIES = {
    "grid.column_spacing": "10 m",
    "primaries": {"grade": "S355", "section": "HEA 700", "brace_depth": "100 mm"},
    "primaries.studs": {"per_rib": 1, "spacing": "100 mm"},
}
LIGHT_BEAMS = {"beams.section.flange_width": "150 mm", "beams.section.flange_thickness": "8 mm"}
example = cache(run)


def part(calc, role):
    return calc.kept(Checked).by_role[role]


@pytest.mark.parametrize(("name", "count"), [(HUNG, 7), (DECKED, 9)])
def test_the_examples_pass_and_list_ordinary_members(name, count):
    result = json.loads(json.dumps(example(name).to_dict()))
    assert (result["kind"], result["verdict"], len(result["members"])) == ("floor", "pass", count)
    assert result["values"]["steel"]["unit"] == "kg/m2"
    for each, line in zip(result["members"], result["checks"], strict=False):
        assert each.keys() == result.keys() - {"members"}
        worst = next(c for c in each["checks"] if c["id"] == each["governing"])
        assert line["utilisation"] == worst["utilisation"]


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        (HUNG, {}),
        (HUNG, {"grid.spans": 1, "edge_columns": None, "loads.finishes": "0.7 kN/m2"}),
        (HUNG, ROLLED_PRIMARIES | {"grid.spans": 3, "loads.partitions": "1 kN/m2"}),
        (DECKED, {"grid.bays": 2, "grid.column_spacing": "7.5 m", "grid.overhang": "1 m"}),
    ],
)
def test_the_reactions_add_up_to_the_load(name, changes):
    calc = run(name, changes)
    floor, numbers = calc.kept(Floor), roles.numbers(calc.kept(Floor))
    grid, loads, o, framed = floor.grid, floor.loads, floor.grid.overhang, floor.grid.panels > 1
    length, width = grid.bays * grid.bay, grid.spans * grid.span
    # A cantilever levers o²/2 over the span onto the edge, and the next beam gets no relief.
    ends, sides = 2 * o + o**2 / grid.spacing, (2 * o + o**2 / grid.span) * framed
    area = (length + ends) * (width + sides)
    slab = part(calc, roles.SLAB)["h_pond"] * 24e-6
    if floor.slab.hung:
        slab += 0.83e-3 + 80 * 25e-6 + 0.16e-3
    else:
        slab += (98 + 82 * 95 / 266) * 25e-6 + 0.11e-3
    lines = grid.bays * grid.panels + 1
    steel = lines * (width + sides) * part(calc, roles.INNER_BEAM)["A_a"]
    if framed:
        steel += (grid.spans + 1) * length * part(calc, roles.EDGE_PRIMARY)["A_a"]
    parapet = loads.edge_load * 2 * (length + width + sides)

    def on_columns(symbol):
        columns = roles.of_group(floor, roles.COLUMNS)
        return sum(numbers[role] * part(calc, role)[symbol] for role in columns)

    permanent = (slab + loads.finishes) * area + 78.5e-6 * steel + parapet
    assert on_columns("G_fl") == pytest.approx(permanent, rel=1e-9)
    assert on_columns("Q_fl") == pytest.approx((loads.imposed + loads.partitions) * area, rel=1e-9)


def test_the_ponding_that_the_slab_has_found_is_not_asked_for():
    assert not any("extra concrete" in text for text in run(HUNG, {}).not_checked)


def test_a_parapet_is_said_to_stand_on_the_edge_beams():
    def said(load):
        return any("parapet" in text for text in run(HUNG, {"loads.edge_load": load}).not_checked)

    assert said("2 kN/m") and not said("0 kN/m")


def test_a_primary_beam_takes_the_reactions_of_two_beams_with_their_ponding():
    calc = run(HUNG, ROLLED_PRIMARIES | {"beams.ponding": True, "beams.precamber": None})
    beam, primary = (part(calc, role) for role in (roles.INNER_BEAM, roles.INNER_PRIMARY))
    end, cases = beam.kept(LoadCases).reactions(0), primary.kept(LoadCases)
    assert beam["h_pond"] > 10
    dropped = {text for text in primary.not_checked if text not in " ".join(calc.not_checked)}
    assert dropped - set(notes.SETTLED) == {notes.SECONDARY_PONDING}
    assert cases.own()[1].P == pytest.approx(2 * end.own)
    assert cases.imposed()[1].P == pytest.approx(2 * end.imposed)


def test_a_column_bends_under_what_the_other_side_does_not_balance():
    calc = run(HUNG, {"annex": "EN", "grid.storeys": 1})
    G, Q = calc["R_G_b"], 3.5e-3 * 5e3 * 8e3
    assert part(calc, roles.INNER_COLUMN)["M_y_Ed"] == pytest.approx(1.5 * Q * (290 / 2 + 100))
    edge = part(calc, roles.EDGE_COLUMN)
    assert edge["M_y_Ed"] == pytest.approx((1.35 * G + 1.5 * Q) * (250 / 2 + 100))
    assert "M_z_Ed" not in edge


def test_the_axle_is_on_in_every_beam_and_slab():
    for name in (HUNG, DECKED):
        for each in example(name).members:
            assert each.kind == "steel-column" or each.member.loads.axle == 20e3
    slab = part(example(HUNG), roles.SLAB)
    assert slab["q_axle"] * 750 * slab["L"] ** 2 / 8 == pytest.approx(10e3 * slab["L"] / 4)
    assert "q_axle" not in part(run(HUNG, {"loads.category": "B"}), roles.SLAB)


def test_an_axle_that_outweighs_the_imposed_load_reaches_the_column():
    calc = run(HUNG, {"loads.imposed": "0.1 kN/m2"})
    assert part(calc, roles.EDGE_COLUMN)["Q_fl"] == 20e3


def test_beams_that_each_pass_may_be_too_flexible_together():
    calc = run(DECKED, LIGHT_BEAMS | {"limits.frequency": "4.1 Hz", "loads.edge_load": None})
    own = part(calc, roles.INNER_BEAM)["f_floor"], part(calc, roles.INNER_PRIMARY)["f_low"]
    assert calc["f_floor"] == pytest.approx(1 / hypot(*(1 / f for f in own)))
    assert failed(calc) == {"frequency"}
    assert calc.method["limits.frequency"] == "4.1 Hz"


def test_every_failed_check_of_a_member_is_the_floors_too():
    calc = run(HUNG, {"beams.section": "IPE 550"})
    own = failed(part(calc, roles.INNER_BEAM))
    ours = {id for id in failed(calc) if id.startswith("inner-beam")}
    assert calc.verdict == "fail" and len(ours) == len(own) > 1
    assert checks(calc)["inner-beam"].utilisation > 1


def test_quantities():
    values, area = example(HUNG).values, 60.8 * 32
    beams = 26 * 16 * (2 * 180 * 10 + 930 * 10) * 7.85e-3
    # The section tables' 88.3 and 68.2 kg/m.
    columns = 3.2 * (11 * 88.3 + 28 * 68.2)
    assert values["steel_beams"].value == pytest.approx(beams / area)
    assert values["steel"].value == pytest.approx((beams + columns) / area, rel=1e-3)
    assert values["studs"].value == pytest.approx(26 * (16000 // 150) / area)
    assert values["concrete"].value == pytest.approx(0.08 + 0.83 / 25)
    counted = run(HUNG, {"grid.spaces": 96}).values
    assert counted["steel_space"].value == pytest.approx((beams + columns) / 96, rel=1e-3)
    assert "spaces" not in run(HUNG, {"loads.category": "B"}).values


@pytest.mark.parametrize(
    ("name", "changes", "field"),
    [
        (HUNG, {"grid.column_spacing": "7 m"}, "grid.column_spacing"),
        (HUNG, {"grid.column_spacing": "10 m"}, "primaries"),
        (HUNG, {"grid.spans": 1}, "edge_columns"),
        (HUNG, {"grid.spacing": "1 m", "grid.overhang": "1 m"}, "grid.overhang"),
        (HUNG, {"grid.span": "2 m"}, "grid.span"),
        (HUNG, {"beams.studs.spacing": None}, "beams.studs.spacing"),
        (HUNG, {"beams.braces": 2}, "beams.brace_depth"),
        (HUNG, {"beams.section.web_thickness": "4 mm"}, "beams.section.web_thickness"),
        (HUNG, {"beams.section.flange_width": "700 mm"}, "beams.section"),
        (HUNG, {"reinforcement.rib_axis_distance": None}, "reinforcement.rib_axis_distance"),
        (HUNG, {"reinforcement.rib_axis_distance": "12 mm"}, "reinforcement.rib_axis_distance"),
        (HUNG, {"construction.cleat_bearing": None}, "construction.cleat_bearing"),
        (HUNG, {"construction.props": 1}, "construction.props"),
        (HUNG, {"slab.concrete": "C60/75"}, "slab.concrete"),
        (HUNG, {"studs.height": "100 mm"}, "studs.height"),
        (HUNG, {"edge_columns.section": "IPE 600"}, "edge_columns.section"),
        (DECKED, {"slab.deck": "none"}, "slab.deck"),
        (DECKED, {"grid.column_spacing": None}, "primaries"),
        (DECKED, {"primaries.brace_depth": None}, "primaries.brace_depth"),
    ],
)
def test_a_refusal_names_the_floors_field(name, changes, field):
    assert list(problems(name, changes)) == [field]
    assert field in dict(keys_of(Floor))


def test_the_members_notes_are_said_once_in_the_floors_keys():
    calc = run(DECKED, {"beams.precamber": None})
    for sentences in (calc.warnings, calc.not_checked):
        assert len({text.partition(". ")[2] or text for text in sentences}) == len(sentences)
    assert all(any(w in text for text in calc.warnings) for m in calc.members for w in m.warnings)
    assert any("set beams.ponding" in text for text in calc.warnings)
    listed, own = " ".join(calc.not_checked), [t for m in calc.members for t in m.not_checked]
    assert all(word in listed for word in ("Bracing", "Ramps", "Foundations"))
    assert {text for text in own if text not in listed} == set(notes.SETTLED)
    assert "deck_ponding" not in listed and "slab.deck" not in listed


def test_a_beam_or_slab_of_the_floor_is_an_ordinary_input():
    for each in (*example(DECKED).members[:5], example(HUNG).members[0]):
        alone = check(build({"kind": each.kind, **as_document(each.member)}))
        assert [c.utilisation for c in alone.checks] == pytest.approx(
            [c.utilisation for c in each.checks]
        )


def test_the_plan_shows_a_failure_in_its_own_colour():
    def colours(calc):
        return [mark.style for mark in sketches.of(calc).marks if isinstance(mark, Outline)]

    # The legend has one, and the plan draws one inner column.
    assert colours(example(HUNG)).count("over") == 1
    assert colours(run(HUNG, {"columns.section": "HEA 200"})).count("over") == 2


@pytest.mark.slow
def test_design_sizes_every_member_and_shares_out_the_frequency():
    grid = {"grid.span": "7 m", "grid.spacing": "3.5 m", "grid.column_spacing": "7 m"}
    changes = ROLLED_PRIMARIES | grid | {"limits.frequency": "6 Hz", "primaries.propped": True}
    document, ticks = changed(parse(examples.text(HUNG)), changes), []
    with watched(lambda: ticks.append(1)):
        result = design(document, 1)
    (option,) = result.options
    adopted = check(build(changed(document, dict.fromkeys(result.ignored) | option.changes)))
    assert adopted.verdict == "pass" and 6 <= adopted["f_floor"] < 7.5
    assert option.mass == adopted["steel"].value < check(member(HUNG, changes))["steel"].value
    tables = {key.partition(".")[0] for key in option.changes if key.endswith(".section")}
    assert len(tables) == 6
    assert result.tried[-1] == f"Calculations run: {len(ticks)}."


@pytest.mark.parametrize(("sheet", "share"), [(2, 5 / 4), (3, 11 / 10), (5, 8 / 7)])
def test_a_pass_that_needs_even_shares_of_wet_concrete_is_warned_of(sheet, share):
    """The textbook's reactions. Sheets of five spans leave a last one of four."""
    calc = run(DECKED, LIGHT_BEAMS | {"construction.sheet_spans": sheet})
    beam = part(calc, roles.INNER_BEAM)
    more = 1.5 * (share - 1) * beam["q_wet"] * 2500 * 16000**2 / 8
    usage = checks(beam)["construction-bending"].utilisation
    usage *= 1 + more / beam["M_Ed_construction"]
    (warning,) = (each for each in calc.warnings if "own width" in each)
    assert calc.verdict == "pass"
    assert f"{share:.2f} times" in warning and f"fails at {usage:.3f}" in warning


@pytest.mark.parametrize("name", [HUNG, DECKED])
def test_the_examples_need_no_even_shares(name):
    assert not any("own width" in each for each in example(name).warnings)
