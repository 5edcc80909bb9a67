"""The studs, and how much of the slab they bring into play."""

from typing import NamedTuple

from composite_calcs.catalogue.annexes import GAMMA_M0, GAMMA_V
from composite_calcs.codes import en1990, en1994_1_1
from composite_calcs.formula import Value, datum, found
from composite_calcs.i18n import N_, _
from composite_calcs.maths import floor
from composite_calcs.mechanics import geometry, statics
from composite_calcs.mechanics.arithmetic import ratio, scaled, smallest, total
from composite_calcs.members.composite_beam.description import CompositeBeam
from composite_calcs.members.composite_beam.section import SteelSection
from composite_calcs.members.shared import decked_slab
from composite_calcs.record import Record

_DEGREE = "EN 1994-1-1 6.6.1.2(1)"
STRENGTH_IN_RIB = datum(
    "f_u_max", 450, "MPa", N_("Greatest stud strength that counts"), "EN 1994-1-1 6.6.4.2(1)"
)
STRENGTH_IN_SLAB = datum(
    "f_u_max", 500, "MPa", N_("Greatest stud strength that counts"), "EN 1994-1-1 6.6.3.1(1)"
)
# EN 1994-1-1 Table 6.2, by studs in a rib: a deck up to 1 mm, a thicker one, one with holes.
_K_T_MAX = {1: (0.85, 1.0, 0.75), 2: (0.70, 0.80, 0.60)}


class Stud(NamedTuple):
    """The resistances of its shank and of the concrete, the reduction in a rib, and the result."""

    P_1: Value
    P_2: Value
    k_t: Value
    P_Rd: Value


class Flange(NamedTuple):
    """The concrete above the ribs; with an edge or unequal bays, the outstands differ."""

    h_c: Value
    b_eff: Value
    b_e: Value
    b_e_o: Value | None


class Connection(NamedTuple):
    """With the design strengths, and the studs between a support and the critical section."""

    f_cd: Value
    f_sd: Value
    f_yd: Value
    N_c_f: Value
    N_pl_a: Value
    N_full: Value
    L_c: Value
    n_sc: Value
    N_studs: Value
    N_c: Value
    eta: Value


def studs(calc: Record, beam: CompositeBeam, slab: decked_slab.Shape) -> Stud:
    step, stud, deck, concrete = calc.step, beam.studs, beam.slab.deck, beam.slab.material
    d, h_sc = stud.diameter, stud.height
    f_u_max = STRENGTH_IN_RIB if beam.ribs_across else STRENGTH_IN_SLAB
    calc.part("studs", _("Resistance of a stud"))
    alpha = step("alpha", en1994_1_1.stud_height_factor(h_sc, d))
    P_1 = step("P_Rd_1", en1994_1_1.stud_shank(stud.ultimate_strength, f_u_max, d, GAMMA_V))
    P_2 = step("P_Rd_2", en1994_1_1.stud_concrete(alpha, d, concrete.f_ck, concrete.E_cm, GAMMA_V))
    P_Rd = step("P_Rd", smallest(P_1, P_2), _("Resistance in a solid slab"), clause=P_1.clause)
    if deck is None:
        k_t = step("k_t", found(1, "", P_1.clause), _("No reduction in a solid slab"))
        return Stud(P_1, P_2, k_t, step("P_Rd_rib", P_Rd, _("Resistance of a stud")))
    if beam.primary:
        # It goes by k_t too, the one name under which programs find the reduction.
        k_l = step("k_l", en1994_1_1.parallel_rib_reduction(slab.b_0, deck.height, h_sc))
        k_t = step("k_t", k_l)
    else:
        thin, thick, holes = _K_T_MAX[int(stud.per_rib)]
        limit = holes if stud.welding == "holes" else thin if deck.thickness <= 1 else thick
        listed = found(limit, "", "EN 1994-1-1 Table 6.2")
        k_max = step("k_t_max", listed, _("Limit on the reduction"))
        k_t = step(
            "k_t", en1994_1_1.rib_reduction(stud.per_rib, slab.b_0, deck.height, h_sc, k_max)
        )
    in_rib = step("P_Rd_rib", scaled(k_t, P_Rd), _("Resistance in a rib"), clause=k_t.clause)
    return Stud(P_1, P_2, k_t, in_rib)


def flange(calc: Record, beam: CompositeBeam, slab: decked_slab.Shape) -> Flange:
    step, plan, b_r = calc.step, beam.geometry, beam.studs.b_r
    calc.part("width", _("Effective width"))
    b_e = step("b_e", en1994_1_1.effective_outstand(plan.span, plan.spacing, b_r))
    if plan.other_spacing:
        other = en1994_1_1.effective_outstand(plan.span, plan.other_spacing, b_r)
    elif plan.overhang is not None:
        other = en1994_1_1.edge_outstand(plan.span, plan.overhang, b_r)
    else:
        return Flange(slab.h_c, step("b_eff", en1994_1_1.effective_width(b_r, b_e)), b_e, None)
    b_e_o = step("b_e_o", other)
    title = _("Effective width of the concrete flange")
    b_eff = step("b_eff", total(b_e, b_r, b_e_o), title, clause=b_e.clause)
    return Flange(slab.h_c, b_eff, b_e, b_e_o)


def degree(
    calc: Record, beam: CompositeBeam, steel: SteelSection, flange: Flange, P_Rd: Value, L_c: Value
) -> Connection:
    step, f_y = calc.step, beam.steel.f_y
    calc.part("connection", _("Degree of shear connection"))
    f_cd, f_sd = decked_slab.design_strengths(calc, beam.slab, beam.reinforcement)
    f_yd = step("f_yd", en1990.design_strength(f_y, GAMMA_M0), _("Design strength of the steel"))
    N_c_f = step("N_c_f", en1994_1_1.flange_force(f_cd, flange.b_eff, flange.h_c))
    tension = statics.axial_force(steel.A_a, f_yd)
    N_pl_a = step("N_pl_a", tension, _("Greatest tension in the steel"), clause=N_c_f.clause)
    N_full = step("N_full", smallest(N_c_f, N_pl_a), _("Force with full connection"))
    n_sc = _stud_count(calc, beam, L_c)
    title = _("Resistance of the studs up to the critical section")
    N_studs = step("N_studs", scaled(n_sc, P_Rd), title)
    N_c = step("N_c", smallest(N_studs, N_full), _("Force in the slab"))
    eta = step("eta", ratio(N_c, N_full), _("Degree of shear connection"), clause=_DEGREE)
    eta_min = _least_degree(calc, beam, steel)
    calc.verify("connection", _("Degree of shear connection"), _DEGREE, eta_min, eta)
    return Connection(f_cd, f_sd, f_yd, N_c_f, N_pl_a, N_full, L_c, n_sc, N_studs, N_c, eta)


def _least_degree(calc: Record, beam: CompositeBeam, steel: SteelSection) -> Value:
    step, f_y, L = calc.step, beam.steel.f_y, beam.geometry.span
    if beam.studs.height < 4 * beam.studs.diameter:
        calc.remark(_("Studs shorter than four diameters are not ductile."))
        calc.omit(_("The spacing of non-ductile studs (EN 1994-1-1 6.6.1.3(5))."))
        return step("eta_min", found(1, "", _DEGREE), _("Least degree of shear connection"))
    if beam.method.relaxed_connection:
        calc.omit(
            _(
                "That the ribs run on across the beam, and that the studs stand in the middle of "
                "them or left and right by turns (EN 1994-1-1 6.6.1.2(3))."
            )
        )
        return step("eta_min", en1994_1_1.least_connection_relaxed(f_y, L))
    least = en1994_1_1.least_connection(f_y, L)
    if unequal := steel.unequal:
        if unequal.A_fb > 3 * unequal.A_ft:
            calc.remark(
                _("With a bottom flange over three times the top, no stud counts as ductile.")
            )
            calc.omit(_("The spacing of non-ductile studs (EN 1994-1-1 6.6.1.3(5))."))
            return step("eta_min", found(1, "", _DEGREE), _("Least degree of shear connection"))
        eta_1 = step("eta_1", least, _("Least degree of connection with equal flanges"))
        eta_3 = step("eta_3", en1994_1_1.least_connection_unequal(f_y, L))
        least = en1994_1_1.least_connection_between(eta_1, eta_3, unequal.A_fb, unequal.A_ft)
    return step("eta_min", least)


def given_studs(studs: Value, name: str = "n_half") -> Value:
    """The input under another symbol: its own goes to the studs up to the critical section."""
    return datum(name, studs, "", studs.title, studs.clause)


def _stud_count(calc: Record, beam: CompositeBeam, L_c: Value) -> Value:
    stud, L = beam.studs, beam.geometry.span
    if beam.ribs_across is None:
        none_in_reach = _("it leaves no stud before the critical section")
        if stud.per_half_span and not stud.spacing:
            if L_c >= L / 2 and not beam.primary:
                return calc.step("n_sc", stud.per_half_span)
            # Studs beyond the critical section put no force into it.
            n_half = calc.step("n_half", given_studs(stud.per_half_span))
            n_sc = calc.step("n_sc", en1994_1_1.studs_up_to_load(n_half, L_c, L))
            stud.require("per_half_span", n_sc > 0, none_in_reach)
            return n_sc
        s = stud.need("spacing", _("the count of studs, since no ribs cross the beam"))
        stud.require(
            "per_half_span", not stud.per_half_span, _("give it or studs.spacing, not both")
        )
        stud.require("spacing", s <= L_c, none_in_reach)
        return calc.step("n_sc", en1994_1_1.studs_in_length(stud.per_rib, L_c, s))
    b_s = beam.ribs_across.pitch
    name = "n_half" if beam.loads.irregular else "n_sc"
    if stud.per_half_span is None:
        n_ribs = calc.step("n_ribs", geometry.ribs_in_half_span(L, b_s))
        n_half = calc.step(name, scaled(stud.per_rib, n_ribs), _("Studs in half the span"))
    else:
        # A rib at mid-span may be shared between the halves, as the manual does.
        room = floor(stud.per_rib * L / (2 * b_s))
        allowed = _("the ribs in half the span have room for {room:g}")
        stud.require("per_half_span", stud.per_half_span <= room, allowed, room=room)
        n_half = calc.step(name, given_studs(stud.per_half_span, name))
    if not beam.loads.irregular:
        return n_half
    n_sc = calc.step("n_sc", en1994_1_1.studs_up_to_load(n_half, L_c, L))
    stud.require("per_rib", n_sc > 0, _("it leaves no stud before the critical section"))
    return n_sc
