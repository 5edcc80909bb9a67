"""`design` against exhaustive search."""

import json
from itertools import product

import pytest
from cases import member, run

from composite_calcs import InputError, check
from composite_calcs.catalogue.decks import DEEP_DECKS
from composite_calcs.cli import main
from composite_calcs.course import variants
from composite_calcs.design import (
    additive_slab,
    composite_beam,
    composite_slab,
    design,
    slabs,
    welded_beam,
)
from composite_calcs.inputs import examples
from composite_calcs.inputs.changes import changed
from composite_calcs.inputs.document import parse
from composite_calcs.inputs.reader import build
from composite_calcs.members.composite_beam.description import CompositeBeam


def designed(example, changes=None, most=5):
    return design(changed(parse(examples.text(example)), changes or {}), most)


def passing(example, changes):
    try:
        calc = run(example, changes)
    except InputError:
        return None
    return calc if calc.verdict == "pass" else None


def welded(option):
    return isinstance(option.changes["steel.section"], dict)


@pytest.mark.parametrize("grade", ["S235", "S355"])
def test_rolled_beams(grade):
    # So short and so well meshed that neither a precamber nor another mesh would help.
    base = {"geometry.span": "6 m", "steel.grade": grade, "reinforcement.mesh_bar": "10 mm"}
    base |= {"construction.precamber": None, "limits.span_to_deflection": 100}
    fewest = {}
    for name, per_rib in product(composite_beam.sections(), (1, 2)):
        for count in range(1, 14 * per_rib + 1):
            studs = {"studs.per_rib": per_rib, "studs.row_spacing": "76 mm"}
            trial = base | studs | {"steel.section": name, "studs.per_half_span": count}
            if calc := passing("ipe450_beam", trial):
                fewest[name] = min(fewest.get(name, (1e9, 0)), (float(calc["A_a"]), count))
                break
    expected = sorted((area, name, count) for name, (area, count) in fewest.items())[:5]
    found = [o.changes for o in designed("ipe450_beam", base, 10).options if not welded(o)]
    assert [(c["steel.section"], c["studs.per_half_span"]) for c in found] == [
        (name, count) for _area, name, count in expected
    ]


@pytest.mark.slow
def test_no_plates_of_its_depth_are_lighter_than_the_welded_choice():
    base = {"construction": {"braces": "deck"}, "method.critical_moment": None}
    best = designed("beam_9m", base, 1).options[0]
    depth, places = int(best.calc.member.steel.section.depth), range(len(welded_beam.FLANGES))
    every = [welded_beam.Plates(depth, *rest) for rest in product(welded_beam.WEBS, places, places)]
    lighter = [p for p in every if p.top <= p.bottom and p.fits and p.area < best.calc["A_a"] - 1]
    assert welded(best) and len(lighter) > 5
    generous = {"construction.precamber": "300 mm", "reinforcement.mesh_bar": "10 mm"}
    for plates, per_rib in product(lighter, (1, 2)):
        studs = {"studs.per_rib": per_rib, "studs.per_half_span": None}
        assert not passing("beam_9m", base | generous | studs | {"steel.section": plates.table})


@pytest.mark.slow
def test_the_manuals_beam_and_every_variant_get_a_beam_that_passes():
    texts = [variants.text("beam_9m", number) for number in variants.NUMBERS]
    for text in (examples.text("beam_9m"), *texts):
        result = design(parse(text), 1)
        changes = dict.fromkeys(result.ignored) | dict(result.options[0].changes)
        assert check(build(changed(parse(text), changes))).verdict == "pass"


def test_a_mesh_too_light_is_replaced_and_a_long_beam_is_cambered():
    light = {"reinforcement.mesh_bar": "5 mm", "reinforcement.mesh_spacing": "300 mm"}
    options = designed("ipe450_beam", light | {"construction.precamber": None}).options
    best = next(option for option in options if not welded(option))
    assert "reinforcement.mesh_bar" in best.changes
    assert 0 <= best.calc["delta_G"] - best.calc["delta_pre_eff"] < 5
    assert not passing("ipe450_beam", {**best.changes, "construction.precamber": None})
    assert not passing("ipe450_beam", {**best.changes, **light})


def test_additive_slabs():
    every = [
        (slabs.mass(calc), deck, topping, bar)
        for deck, topping, bar in product(
            ("1.0", "1.25", "1.5"), additive_slab.TOPPINGS, (8, 10, 12, 14, 16, 20, 25)
        )
        if (
            calc := passing(
                "trp200_slab",
                {"slab.deck": f"TRP-200-{deck}", "slab.topping": f"{topping} mm"}
                | {"reinforcement.rib_bar": f"{bar} mm", "loads.imposed": "5 kN/m2"},
            )
        )
    ]
    _mass, deck, topping, bar = min(every)
    best = designed("trp200_slab", {"loads.imposed": "5 kN/m2"}).options[0]
    assert list(best.changes.values()) == [f"TRP-200-{deck}", f"{topping} mm", f"{bar} mm"]


@pytest.mark.slow
def test_a_hung_decks_cleats_move_out_with_the_flange():
    hung = {"slab.deck": "TRP-200-1.25", "slab.depth": None, "slab.topping": "140 mm"}
    # 25 mm beyond the edge of the file's flange.
    lever = member("beam_9m", {}).steel.section.flange_width / 2 + 25
    site = {"braces": "deck", "one_side_first": True, "eccentricity": f"{lever} mm"}
    options = designed("beam_9m", hung | {"construction": site}, most=2).options
    assert set(map(welded, options)) == {True, False}
    for option in options:
        beam = option.calc.kept(CompositeBeam)
        assert beam.construction.eccentricity == beam.steel.section.flange_width / 2 + 25


def test_composite_slabs():
    base = {"method.shear_width": "mean", "loads.imposed": "7 kN/m2"}
    tops, meshes = (
        composite_slab.bar_choices("top", composite_slab.TOP_BARS),
        composite_slab.bar_choices("mesh", [6, 8]),
    )
    first = next(
        shape | mesh | top
        for shape in ({"slab.depth": f"{h} mm"} for h in range(130, 301, 10))
        for top, mesh in product(tops, meshes[:4])
        if passing("tp85_slab", base | shape | mesh | top)
    )
    assert designed("tp85_slab", base, 1).options[0].changes == first


@pytest.mark.slow
def test_every_option_passes_as_an_input_file():
    result = designed("primary_beam")
    assert result.ignored == ["studs.spacing"]
    assert len(result.options) > 1
    for option in result.options:
        calc = passing("primary_beam", {"studs.spacing": None, **option.changes})
        assert calc.governing.utilisation == option.calc.governing.utilisation


def test_the_catalogue_is_tried_by_mass():
    assert composite_beam.sections()[0] == "IPE 80" and composite_beam.sections()[-1] == "HEB 1000"
    assert composite_beam.mass(run("ipe450_beam")) == pytest.approx(77.6, abs=0.05)


def command(tmp_path, capsys, text, *flags):
    path = tmp_path / "member.toml"
    path.write_text(text, encoding="utf-8")
    return main(["design", str(path), *flags]), capsys.readouterr()


def test_when_nothing_passes_the_closest_is_shown(tmp_path, capsys):
    hopeless = examples.text("beam_9m").replace('"4 kN/m2"', '"100 kN/m2"')
    status, output = command(tmp_path, capsys, hopeless, "--json")
    result = json.loads(output.out)
    assert (status, result["options"], result["closest"]["verdict"]) == (1, [], "fail")
    assert "method.critical_moment" in result["ignored"]
    assert "No choice passes" in command(tmp_path, capsys, hopeless)[1].out
    assert "300, 350" in result["tried"][1]


def test_a_welded_section_is_printed_as_the_file_takes_it(tmp_path, capsys):
    status, output = command(tmp_path, capsys, variants.text("beam_9m", 1))
    table = parse(output.out.partition(": section = ")[2].partition("\n")[0].join(["s = ", ""]))
    first = design(parse(variants.text("beam_9m", 1))).options[0]
    assert status == 0 and table["s"] == first.changes["steel.section"]


def test_the_command_lists_choices_and_refuses_bad_input(tmp_path, capsys):
    status, output = command(tmp_path, capsys, examples.text("trp200_slab"))
    assert status == 0 and "TRP-200-1.25" in output.out
    for old, new, field in (
        ('"9 m"', "9", "geometry.span"),
        ('"19 mm"', '"25 mm"', "studs.diameter"),
    ):
        status, output = command(tmp_path, capsys, examples.text("beam_9m").replace(old, new))
        assert (status, output.out) == (2, "") and output.err.startswith(field)


def test_another_deck_is_no_gauge_of_this_one(monkeypatch):
    origin, sizes = DEEP_DECKS["TRP-200-1.5"]
    monkeypatch.setitem(DEEP_DECKS, "Other-200-1.5", (origin, sizes | {"weight": "0.05 kN/m2"}))
    monkeypatch.setitem(DEEP_DECKS, "TRP-200-2.0", (origin, sizes | {"height": "250 mm"}))

    def tried(deck):
        shapes = additive_slab.shapes(member("trp200_slab", {"slab.deck": deck}))
        return {shape["slab.deck"] for shape in shapes}

    assert {"TRP-200-1.0", "TRP-200-1.5"} <= tried("TRP-200-1.25")
    assert not {"Other-200-1.5", "TRP-200-2.0"} & tried("TRP-200-1.25")
    assert tried("Other-200-1.5") == {"Other-200-1.5"}
