"""The numbers behind the rules of SCI P300, for the book's own members."""

from collections.abc import Iterable, Sequence
from itertools import count

from composite_calcs import Calculation
from composite_calcs.catalogue.annexes import GAMMA_C, GAMMA_S, WORKING_LOAD
from composite_calcs.catalogue.materials import CONCRETES, E_BARS
from composite_calcs.codes import en1990, en1992_1_1, sci_p300
from composite_calcs.formula import Value, datum
from composite_calcs.i18n import N_, _
from composite_calcs.mechanics import geometry, plastic_section, statics
from composite_calcs.mechanics.arithmetic import ratio, total
from composite_calcs.members.additive_slab import AdditiveSlab
from composite_calcs.members.composite_slab.description import CompositeSlab
from composite_calcs.present import html, tables
from composite_calcs.present.digits import settle
from composite_calcs.present.display import Html
from composite_calcs.present.numbers import quantity_text, significant
from composite_calcs.present.tables import Markup
from composite_calcs.record import Record
from composite_calcs.units import SIZES
from support.practice_rules import EDGE_BEAM, RELEASE_STRENGTH, YOUNG_LOAD
from support.what_if import check_of, run

PROP_SPACING = datum("s_p", 1, "m", N_("Spacing of the props"), "SCI P300 4.2.7")
OPENING = datum("d_o", 600, "mm", N_("Side of the opening"))
# The premises of P300's Table 4.4.
LAP_COVER = datum("c_d", 25, "mm", N_("Concrete round a lapped bar"))
ALL_LAPPED = datum("alpha_6", 1.5, "", N_("All bars lap at one place"), "EN 1992-1-1 Table 8.3")
BAR_STRENGTH = datum("f_sk", 500, "MPa", N_("Yield strength of the bars"))
# EN 1992-1-1 3.1.2(6)
CEMENTS = {"R": 0.2, "N": 0.25, "S": 0.38}
# P300 Table 4.8: normal concrete above a trapezoidal deck, in mm.
FIRE_TOPPINGS = {"30 min": 60, "60 min": 70, "90 min": 80, "120 min": 90}
# P300 Tables 7.1 and 7.2: the bar in an unpropped rib, its cover, and normal topping, in mm.
DEEP_FIRE = {60: (16, 70, 70), 90: (20, 90, 80), 120: (25, 120, 90)}
# P300 6.3.2, in kN/m2.
PALLETS = {
    N_("Bags of fire protection, a metre high"): 2.5,
    N_("Concrete blocks, a metre high"): 10,
    N_("Bags of cement"): 12,
    N_("Bricks, a metre high, at least"): 15,
}


def _number(number: float, figures: int = 3) -> Markup:
    return tables.number(significant(number, figures))


def _table(columns: Sequence[str], rows: Iterable[Iterable[str]]) -> Html:
    return Html(tables.as_html(tables.frame(columns, rows)))


def working(calc: Calculation) -> Html:
    return Html("".join(map(html.part, settle(calc).parts.values())))


def _beside() -> Record:
    """A record for further steps on a member, which its own procedure does not take."""
    calc = Record()
    calc.part("site", "")
    return calc


def working_area() -> Calculation:
    slab = run("car_park_slab", {})
    calc = _beside()
    q = calc.step("q_P300", sci_p300.working_area_load(slab["q_0"]))
    calc.verify("working-area", _("Against the load that the checks use"), "", q, WORKING_LOAD)
    return Calculation(slab.member, calc)


def ponding(spans: Iterable[float]) -> Html:
    """The manual's composite slab on other spans, in metres."""
    rows = []
    for span in spans:
        calc = run("tp85_slab", {"geometry.span": f"{span} m"})
        sag = check_of(calc, "deck-deflection")
        numbers = span, calc["delta_0"], calc["h_pond"]
        rows.append([*map(_number, numbers), Markup(html.badge(sag.passed))])
    return _table((_("Span, m"), _("Sag, mm"), _("Ponding, mm"), sag.title), rows)


def props() -> Calculation:
    """With one row of props, the deck's first inner support is that row."""
    slab = run("car_park_slab", {})
    calc = _beside()
    step = calc.step
    load = sci_p300.prop_load(slab["F_Ed_construction"], PROP_SPACING)
    step("N_p", load, _("Design load on one prop"))
    reaction = total(slab["F_B_g_con"], slab["F_B_q_con"])
    F_k = step("F_k", reaction, _("Load on the row of props, unfactored"))
    q_eq = step("q_eq", sci_p300.load_from_props(F_k, slab.kept(CompositeSlab).geometry.span))
    title = _("Finishes and imposed load of the floor below")
    q_spare = step("q_spare", total(slab["g_add"], slab["q_k"]), title)
    calc.verify("floor-below", _("Props on a like floor"), "SCI P300 4.2.7", q_eq, q_spare)
    return Calculation(slab.member, calc)


def opening(d_o: Value = OPENING) -> Calculation:
    """The bars that carry the load of the cut ribs round an opening at mid-span."""
    slab = run("car_park_slab", {})
    calc = _beside()
    step, L = calc.step, slab.kept(CompositeSlab).geometry.span
    b = step("b_str", sci_p300.strip_width(d_o))

    def bars(suffix: str, M: Value, d: Value, title: str) -> None:
        deepest = en1992_1_1.deepest_block(d, slab["f_sd"], E_BARS, slab["h_c"])
        step("x_max" + suffix, deepest)
        x = en1992_1_1.block_for_moment(M, b, d, slab["f_cd"], deepest)
        if x >= deepest:
            raise ValueError(_("The strips are too weak for this opening; it needs beams."))
        depth = step("x" + suffix, x)
        z = step("z" + suffix, plastic_section.block_lever(d, depth), clause=en1992_1_1.BENDING)
        step("A_s" + suffix, plastic_section.bars_for_moment(M, z, slab["f_sd"]), title)

    L_str = step("L_str", sci_p300.cross_strip_span(d_o))
    w = step("w", sci_p300.cross_strip_load(slab["q_Ed"], L, d_o, b))
    M = step("M_cross", statics.midspan_moment(w, L_str), _("Moment in a cross strip"))
    mesh = slab.kept(CompositeSlab).reinforcement.need("mesh_depth", _("Cross strip"))
    bars("_cross", M, mesh, _("Bars in a cross strip"))
    M = step("M_side", sci_p300.side_strip_moment(w, L, d_o, b))
    bars("_side", M, slab["d_p"], _("Extra bars in a side strip"))
    step("a_min", sci_p300.opening_to_edge(d_o))
    return Calculation(slab.member, calc)


def opening_results() -> Html:
    calc = opening()
    names = "b_str", "L_str", "w", "M_cross", "A_s_cross", "M_side", "A_s_side", "a_min"
    table = tables.as_html(tables.data([OPENING, *(calc[name] for name in names)]))
    return Html(f"{table}<details><summary>{_('The working')}</summary>{working(calc)}</details>")


def slab_edge() -> Html:
    """The manual's beam as an edge beam, with a short overhang."""
    calc = EDGE_BEAM.kept()
    edge = check_of(calc, "slab-edge")
    warnings = html.bullets(_("Warnings"), calc.warnings, "cc-warning")
    return Html(html.step(calc["b_o_min"]) + html.check(edge) + warnings)


def lap(d_s: float, concrete: str) -> Value:
    f_bd = en1992_1_1.bond_strength(en1992_1_1.design_tension(CONCRETES[concrete].f_ck, GAMMA_C))
    l_b = en1992_1_1.basic_anchorage(d_s, en1990.design_strength(BAR_STRENGTH, GAMMA_S), f_bd)
    return en1992_1_1.lap_length(en1992_1_1.cover_factor(LAP_COVER, d_s), ALL_LAPPED, l_b, d_s)


def laps(bars: Iterable[float], concretes: Sequence[str]) -> Html:
    rows = ([_number(d), *(_number(lap(d, name)) for name in concretes)] for d in bars)
    headings = (tables.stacked(name, _("Lap, mm")) for name in concretes)
    premises = tables.as_html(tables.data((BAR_STRENGTH, LAP_COVER, ALL_LAPPED)))
    return Html(premises + _table((_("Bar, mm"), *headings), rows))


def fire() -> Html:
    """P300's toppings on the manual's deck, under our own check."""
    h_p = run("tp85_slab", {}).kept(CompositeSlab).slab.deck.height
    rows = []
    for period, topping in FIRE_TOPPINGS.items():
        calc = run("tp85_slab", {"slab.depth": f"{h_p + topping} mm", "slab.fire_period": period})
        check = check_of(calc, "fire-insulation")
        numbers = topping, calc["h_eff"], calc["h_eff_min"]
        rows.append([period, *map(_number, numbers), Markup(html.badge(check.passed))])
    columns = _("Period"), _("Topping, mm"), _("Effective, mm"), _("Needed, mm"), _("Check")
    return _table(columns, rows)


def strength_share(concrete: str, cement: str, days: int) -> Value:
    f_ck = CONCRETES[concrete].f_ck
    beta_cc = en1992_1_1.strength_gain(CEMENTS[cement], days)
    return ratio(en1992_1_1.young_strength(beta_cc, en1992_1_1.mean_strength(f_ck)), f_ck)


def release_day(concrete: str, cement: str) -> int:
    """The first day with enough strength; the formula holds only after the third."""
    return next(t for t in count(4) if strength_share(concrete, cement, t) >= RELEASE_STRENGTH)


def release_days(concretes: Iterable[str]) -> Html:
    rows = ([name, *(_number(release_day(name, c)) for c in CEMENTS)] for name in concretes)
    headings = (tables.stacked(_("Cement {name}").format(name=c), _("days")) for c in CEMENTS)
    return _table((_("Concrete"), *headings), rows)


def pallets() -> Html:
    limits = YOUNG_LOAD, run("car_park_slab", {})["q_k"]
    rows = (
        [_(title), _number(q), *(_number(q * SIZES["kN/m2"] / limit, 2) for limit in limits)]
        for title, q in PALLETS.items()
    )
    headings = (tables.stacked(_("Ratio to"), quantity_text(limit)) for limit in limits)
    return _table((_("Pallet"), tables.stacked(_("Weight"), _("kN/m²")), *headings), rows)


def deep_deck_in_fire() -> Html:
    slab = run("trp200_slab", {}).kept(AdditiveSlab)
    bars = slab.reinforcement
    cases = {
        _("P300, {period} minutes").format(period=significant(period)): sizes
        for period, sizes in DEEP_FIRE.items()
    }
    cover = geometry.bar_cover(bars.axis_distance, bars.rib_bar)
    rows = [[title, *map(_number, sizes)] for title, sizes in cases.items()]
    rows.append([_("Example 5.1"), *map(_number, (bars.rib_bar, cover, slab.slab.topping))])
    return _table((_("Slab"), _("Bar, mm"), _("Cover below, mm"), _("Topping, mm")), rows)
