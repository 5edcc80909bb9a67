"""The deck on its own, under the wet concrete."""

from typing import NamedTuple

from composite_calcs.catalogue.annexes import GAMMA_M0, GAMMA_M1
from composite_calcs.catalogue.materials import E_A
from composite_calcs.codes import en1993_1_1, en1993_1_3, en1994_1_1
from composite_calcs.formula import Value, datum, found
from composite_calcs.i18n import N_, _
from composite_calcs.maths import sin
from composite_calcs.mechanics import geometry, statics
from composite_calcs.mechanics.arithmetic import divided, magnitude, total
from composite_calcs.mechanics.beam import Beam
from composite_calcs.members.composite_slab.casting import ANALYSIS, Concreting, Weights, unit_beam
from composite_calcs.members.composite_slab.description import CompositeSlab
from composite_calcs.members.shared import decked_slab, loading
from composite_calcs.record import Record, Step

_BENDING = "EN 1993-1-3 6.1.4.1(1)"
_CRIPPLING = "EN 1993-1-3 6.1.7.3"
STRIP = datum("b", 1, "m", N_("Width of the strip that is checked"))
ALPHA_END = datum("alpha_A", 0.075, "", N_("Factor for an end support"), _CRIPPLING)
ALPHA_INNER = datum("alpha_B", 0.15, "", N_("Factor for an inner support"), _CRIPPLING)
END_BEARING = datum("l_a_A", 10, "mm", N_("Effective bearing at an end support"), _CRIPPLING)
INTERACTION = datum(
    "u_MR_lim", 1.25, "", N_("Limit on bending with the reaction"), "EN 1993-1-3 6.1.11(1)"
)


class Sag(NamedTuple):
    """With any ponding: the sag, the concrete's mean thickness and its wet weight."""

    k: Value
    delta_0: Value
    depth: Value
    q_wet: Value


class Webs(NamedTuple):
    n_w: Value
    V_w_Ed: Value
    V_b_Rd: Value


def deflection(calc: Record, slab: CompositeSlab, h_g: Value, weights: Weights) -> Sag:
    (L, g_con, q_wet), depth = weights, h_g
    I_p = slab.slab.deck.need("inertia", _("the deck's deflection"))
    calc.part("deck-deflection", _("Deflection of the deck, and ponding"))
    factor = unit_beam(slab.deck_spans, range(slab.deck_spans)).peak_deflection(0)
    k = calc.step(
        "k_delta_g", found(factor, "", ANALYSIS), _("Deflection factor, all spans loaded")
    )

    def sag(step: Step, q_wet: Value) -> Value:
        q_0 = step("q_0", total(g_con, q_wet), _("Load that sags the deck"))
        delta = statics.deflection_by_factor(k, q_0, L, E_A, I_p)
        return step("delta_0", delta, _("Deflection of the deck"))

    delta_0 = sag(calc.step, q_wet)
    if h_pond := calc.step("h_pond", en1994_1_1.ponding_depth(delta_0, slab.slab.depth)):
        ponded = calc.marked("_pond")
        depth = ponded("h_g", total(h_g, h_pond), _("Mean thickness with ponding"))
        q_wet = decked_slab.wet_weight(ponded, depth)
        delta_0 = sag(ponded, q_wet)
    loading.verify_deck_deflection(calc, slab.national, delta_0, L)
    return Sag(k, delta_0, depth, q_wet)


def strength(calc: Record, slab: CompositeSlab, wet: Concreting) -> Value:
    """Returns the sagging resistance."""
    deck, purpose = slab.slab.deck, _("the deck's bending")
    f_yb = deck.need("yield_strength", purpose)

    def resistance(name: str, key: str, title: str) -> Value:
        M_c_Rd = en1993_1_1.bending_resistance(deck.need(key, purpose), f_yb, GAMMA_M0)
        return calc.step(name, M_c_Rd, title, "kNm/m", _BENDING)

    calc.part("deck-bending", _("Bending of the deck"))
    sagging = resistance("M_c_Rd_span", "modulus_sagging", _("Sagging resistance of the deck"))
    calc.verify("deck-sagging", _("Deck: sagging"), _BENDING, wet.span_moment.value, sagging)
    if wet.inner:
        M_Rd = resistance("M_c_Rd_support", "modulus_hogging", _("Hogging resistance of the deck"))
        M_Ed = calc.step(
            "M_B_con", magnitude(wet.inner.moment.value), _("Size of the hogging moment")
        )
        calc.verify("deck-hogging", _("Deck: hogging"), _BENDING, M_Ed, M_Rd)
    webs = _shear(calc, deck, wet.V_Ed)
    at_end = calc.marked("")
    if wet.inner:
        reaction, stage = wet.inner.reaction
        calc.part("deck-crippling", _("Web crippling at the inner support"))
        if deck.inner_reaction:
            R_w_Rd = _tested(calc.step, deck.inner_reaction, webs.n_w)
        else:
            l_a = _bearing(calc, slab, wet.casting.design_beam(stage))
            R_w_Rd = _crippling(calc.step, deck, ALPHA_INNER, l_a)
        forces = _on_web(calc.step, reaction, webs.n_w), R_w_Rd
        calc.verify("deck-crippling", _("Deck: webs at an inner support"), _CRIPPLING, *forces)
        _interaction(calc, (M_Ed, M_Rd), webs, forces)
        at_end = calc.marked("_A")
    calc.part("deck-end-crippling", _("Web crippling at the end support"))
    if deck.end_reaction:
        R_w_Rd = _tested(at_end, deck.end_reaction, webs.n_w)
    else:
        R_w_Rd = _crippling(at_end, deck, ALPHA_END, END_BEARING)
    forces = _on_web(at_end, wet.end_reaction.value, webs.n_w), R_w_Rd
    calc.verify("deck-end-crippling", _("Deck: webs at an end support"), _CRIPPLING, *forces)
    if deck.end_reaction or (wet.inner and deck.inner_reaction):
        calc.omit(_("That the webs were tested on bearings no wider than the supports and props."))
    return sagging


def _shear(calc: Record, deck: decked_slab.Deck, V_Ed: Value) -> Webs:
    step, purpose = calc.step, _("the deck's webs")
    t, f_yb = deck.need("core_thickness", purpose), deck.need("yield_strength", purpose)
    s_w, phi = deck.need("web_length", purpose), deck.need("web_angle", purpose)
    deck.require("core_thickness", t <= deck.thickness, _("it exceeds the nominal thickness"))
    # Too short a web would hide its buckling.
    shortest = deck.height - 2 * (deck.need("corner_radius", purpose) + deck.thickness)
    allowed = _("at least {least:g} mm, the deck's height less its corners")
    deck.require("web_length", s_w >= shortest, allowed, least=shortest)
    calc.part("deck-shear", _("Shear in the deck"))
    lambda_w = step("lambda_w", en1993_1_3.web_slenderness(s_w, t, f_yb, E_A))
    f_bv = step("f_bv", en1993_1_3.shear_buckling_strength(lambda_w, f_yb))
    V_b_Rd = step("V_b_Rd", en1993_1_3.web_shear_resistance(deck.height, phi, t, f_bv, GAMMA_M0))
    n_w = step("n_w", geometry.webs_in_strip(STRIP, deck.pitch))
    share = statics.share_of_strip(V_Ed, STRIP, n_w)
    V_w_Ed = step("V_w_Ed", share, _("Shear on one web"))
    calc.verify("deck-shear", _("Deck: shear"), "EN 1993-1-3 6.1.5", V_w_Ed, V_b_Rd)
    return Webs(n_w, V_w_Ed, V_b_Rd)


def _bearing(calc: Record, slab: CompositeSlab, beam: Beam) -> Value:
    step, bearing = calc.step, slab.geometry.support_width
    # Rounded, so that a symmetric deck shows no imbalance.
    left, right = round(-beam.shear(0, beam.span), 9), round(beam.shear(1, 0), 9)
    V_1 = step("V_B_L", found(left, "kN/m", ANALYSIS), _("Shear to the left of the support"))
    V_2 = step("V_B_R", found(right, "kN/m", ANALYSIS), _("Shear to the right of the support"))
    title = _("Imbalance of the two shears")
    beta_V = step("beta_V", statics.imbalance(V_1, V_2), title, clause="EN 1993-1-3 6.1.7.3(4)")
    if slab.construction.props:
        bearing = min(bearing, slab.construction.prop_width)
    return step("l_a", en1993_1_3.bearing_length(beta_V, bearing))


def _on_web(step: Step, reaction: Value, n_w: Value) -> Value:
    return step("F_w_Ed", statics.share_of_strip(reaction, STRIP, n_w), _("Reaction on one web"))


def _tested(step: Step, R_Rk: Value, n_w: Value) -> Value:
    R_Rd = step("R_Rd", divided(R_Rk, GAMMA_M1), _("Design value of the tested resistance"))
    title = _("Resistance of one web to a reaction")
    return step("R_w_Rd", statics.share_of_strip(R_Rd, STRIP, n_w), title)


def _crippling(step: Step, deck: decked_slab.Deck, alpha: Value, l_a: Value) -> Value:
    keys = "core_thickness", "yield_strength", "corner_radius", "web_angle"
    t, f_yb, r, phi = (deck.need(key, _("the deck's webs")) for key in keys)
    allowed = _("at most {most:.3g} mm for this thickness (EN 1993-1-3 6.1.7.3(1))")
    deck.require("corner_radius", r <= 10 * t, allowed, most=10 * t)
    deck.require("height", deck.height <= 200 * t * sin(phi), allowed, most=200 * t * sin(phi))
    resistance = en1993_1_3.web_crippling(alpha, t, f_yb, E_A, r, l_a, phi, GAMMA_M1)
    return step("R_w_Rd", resistance, unit="kN")


def _interaction(
    calc: Record, bending: tuple[Value, Value], webs: Webs, crippling: tuple[Value, Value]
) -> None:
    """Each effect is at its own greatest, which errs a little on the safe side."""
    calc.part("deck-interaction", _("Bending with shear, and with the reaction"))
    u = calc.step("u_MV", en1993_1_3.bending_with_shear(*bending, webs.V_w_Ed, webs.V_b_Rd))
    calc.verify("deck-bending-shear", _("Deck: bending with shear"), u.clause, u, 1)
    u = calc.step("u_MR", en1993_1_3.bending_with_reaction(*bending, *crippling))
    calc.verify("deck-bending-reaction", _("Deck: bending with reaction"), u.clause, u, INTERACTION)
