"""Rules on dimensions, which can fail a beam, and advice, which only warns."""

from composite_calcs.codes import en1994_1_1, sci_p300
from composite_calcs.formula import Value, datum
from composite_calcs.i18n import N_, _
from composite_calcs.mechanics import geometry
from composite_calcs.mechanics.arithmetic import difference, divided
from composite_calcs.members.composite_beam.connection import Connection, given_studs
from composite_calcs.members.composite_beam.deflection import Deflection
from composite_calcs.members.composite_beam.description import CompositeBeam
from composite_calcs.members.shared import exposure
from composite_calcs.members.shared.decked_slab import BEARING
from composite_calcs.record import Record

EDGE_DISTANCE = datum("e_D_min", 20, "mm", N_("Least edge distance"), "EN 1994-1-1 6.6.5.6(2)")
TOPPING = datum("h_c_min", 50, "mm", N_("Least concrete above the deck"), "EN 1994-1-1 9.2.1(2)")
SLAB_DEPTH = datum("h_min", 90, "mm", N_("Least depth of the slab"), TOPPING.clause)
RIB_WIDTH = datum("b_b_min", 50, "mm", N_("Least width of a rib"), "EN 1994-1-1 6.6.5.8(2)")
# SCI P300 5.2.2
_IMPOSED_DEFLECTION, _BEAM_FREQUENCY = 360, 4
_NOTABLE_SAG = 20
_NEAR_EDGE = 300


def rules(calc: Record, beam: CompositeBeam, h_c: Value, connected: Connection) -> None:
    step, stud, plates, d = calc.step, beam.studs, beam.steel.section, beam.studs.diameter
    calc.part("detailing", _("Detailing"))

    def at_least(id: str, title: str, least: Value, provided: Value) -> None:
        calc.verify(id, title, least.clause, least, provided, detailing=True)

    def at_most(id: str, title: str, provided: Value, most: Value) -> None:
        calc.verify(id, title, most.clause, provided, most, detailing=True)

    if beam.slab.hung:
        at_least("topping", _("Concrete above the deck"), TOPPING, h_c)
    if deck := beam.slab.deck:
        at_least("topping", _("Concrete above the deck"), TOPPING, h_c)
        at_least("slab-depth", _("Depth of the slab"), SLAB_DEPTH, beam.slab.depth)
        narrowest = min(deck.rib_bottom, deck.rib_top)
        at_least("rib-width", _("Width of the ribs"), RIB_WIDTH, narrowest)
        if beam.ribs_across:
            at_least(
                "bearing", _("Bearing of the slab on the flange"), BEARING, plates.flange_width
            )
        above = difference(stud.height, deck.height)
        h_above = step("h_above", above, _("Height of a stud above the deck"))
        least = step("h_above_min", en1994_1_1.least_projection(d))
        at_least("stud-height", _("Studs: height above the deck"), least, h_above)

    s_sc = step("s_sc", geometry.stud_spacing(connected.L_c, stud.per_rib, connected.n_sc))
    most = step("s_sc_max", en1994_1_1.widest_stud_spacing(beam.slab.depth))
    at_most("stud-spacing", _("Studs: widest spacing along the beam"), s_sc, most)
    least = step("s_sc_min", en1994_1_1.closest_stud_spacing(d))
    # Counting whole studs up to a load rounds their mean spacing up.
    actual = stud.spacing or s_sc
    if (beam.primary or beam.loads.irregular) and stud.per_half_span:
        half = step("L_half", divided(beam.geometry.span, 2), _("Half the span"))
        n_half = given_studs(stud.per_half_span)
        actual = step("s_half", geometry.stud_spacing(half, stud.per_rib, n_half))
    at_least("stud-pitch", _("Studs: closest spacing along the beam"), least, min(s_sc, actual))

    e_D = step("e_D", geometry.stud_edge_distance(plates.flange_width, stud.b_r, d))
    at_least("stud-edge", _("Studs: edge distance"), EDGE_DISTANCE, e_D)
    if stud.per_rib > 1:
        least = step("b_r_min", en1994_1_1.closest_stud_rows(d, beam.slab.h_p))
        at_least("stud-rows", _("Studs: spacing of the rows"), least, stud.b_r)
        d_max = step("d_max", en1994_1_1.thickest_stud(plates.flange_thickness))
        at_most("stud-flange", _("Studs: thickness of the flange"), d, d_max)
        if deck and beam.primary:
            _rows_in_rib(calc, stud.b_r + d, narrowest)
    if beam.geometry.overhang is not None:
        _edge(calc, beam, beam.geometry.overhang)
    exposure.cover(calc, beam.slab, h_c, beam.reinforcement, h_sc=stud.height)
    exposure.insulation(calc, beam.slab, h_c)


def _rows_in_rib(calc: Record, studs: float, rib: float) -> None:
    if studs > rib:
        calc.warn(
            _(
                "Two rows of studs do not fit in one rib: part the sheets over the beam, "
                "to leave a haunch of concrete round both rows."
            )
        )
        calc.omit(_("The haunch round the studs (EN 1994-1-1 6.6.5.4)."))


def _edge(calc: Record, beam: CompositeBeam, overhang: Value) -> None:
    clause = "EN 1994-1-1 6.6.5.3(2)"
    needed = en1994_1_1.overhang_for_studs(beam.studs.diameter, beam.studs.b_r)
    least = calc.step("b_o_min", needed)
    beam.geometry.require("overhang", overhang > 0, _("the studs need slab beside them"))
    calc.verify("slab-edge", _("Studs: distance to the slab's edge"), clause, least, overhang, True)
    if overhang - beam.studs.b_r / 2 < _NEAR_EDGE:
        calc.warn(
            _("The edge is near the studs: they need U-bars round them (EN 1994-1-1 6.6.5.3(2)).")
        )


def advice(calc: Record, beam: CompositeBeam, sagged: Deflection, f_beam: Value) -> None:
    site = beam.construction
    imposed = sagged.delta_2_1 / beam.psi.psi_1
    if imposed > beam.geometry.span / _IMPOSED_DEFLECTION:
        calc.warn(
            _("The variable load deflects the beam by more than span / 360 (SCI P300 5.2.2).")
        )
    if f_beam < _BEAM_FREQUENCY:
        calc.warn(_("The beam's frequency is below the usual 4 Hz (SCI P300 5.2.2)."))
    sag = sagged.delta_0 - site.precamber
    if sag > _NOTABLE_SAG and not site.ponding:
        message = _(
            "The beam sags {sag:.0f} mm under the wet concrete. A levelled slab will be "
            "heavier: set construction.ponding, or give a precamber."
        )
        calc.warn(message.format(sag=sag))
    if (deck := beam.ribs_across) and beam.studs.welding == "through-deck":
        _welding(calc, beam, deck.thickness)


def _welding(calc: Record, beam: CompositeBeam, sheet: Value) -> None:
    if sheet > sci_p300.THICKEST_SHEET:
        calc.warn(_("The deck is too thick to weld studs through it (SCI P300 5.3.1)."))
    # Two rows have a check of their own; the standard exempts one row over the web.
    thickest = en1994_1_1.thickest_stud(beam.steel.section.flange_thickness)
    if beam.studs.per_rib < 2 and beam.studs.diameter > thickest:
        calc.warn(_("The flange is too thin for studs that miss the web (SCI P300 5.3.1)."))
