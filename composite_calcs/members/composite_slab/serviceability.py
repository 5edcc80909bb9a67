"""The composite slab in use: deflection and cracking."""

from composite_calcs.catalogue.materials import E_A
from composite_calcs.codes import en1994_1_1
from composite_calcs.formula import Value, found
from composite_calcs.i18n import _
from composite_calcs.mechanics import statics
from composite_calcs.mechanics.arithmetic import mean, ratio, scaled, total
from composite_calcs.mechanics.beam import alternate_spans
from composite_calcs.members.composite_slab import rib_bars
from composite_calcs.members.composite_slab.casting import ANALYSIS, unit_beam
from composite_calcs.members.composite_slab.deck import Sag
from composite_calcs.members.composite_slab.description import CompositeSlab
from composite_calcs.members.shared import decked_slab, exposure, loading
from composite_calcs.members.shared.cracks import Layer
from composite_calcs.members.shared.decked_slab import BEARING
from composite_calcs.record import Record

_BUTTED = 2 * 50


def span_to_depth(calc: Record, slab: CompositeSlab, d_p: Value) -> None:
    """No check: the deflection is calculated whatever this ratio is."""
    calc.part("span-to-depth", _("Span to depth"))
    r_d = calc.step("r_d", ratio(slab.geometry.span, d_p), _("Span over effective depth"))
    limit = found(26 if slab.service_spans > 1 else 20, "", "EN 1992-1-1 Table 7.4N")
    if r_d <= calc.step("r_d_lim", limit, _("Ratio up to which deflection may go unchecked")):
        calc.remark(_("The ratio is within the limit; the deflection is calculated all the same."))
    else:
        calc.remark(_("The ratio is above the limit, so the deflection must be calculated."))


def deflection(
    calc: Record,
    slab: CompositeSlab,
    shape: decked_slab.Shape,
    d_p: Value,
    loads: loading.ServiceLoads,
    wet: Sag,
) -> tuple[decked_slab.Ribbed, decked_slab.Creep]:
    step, L, spans = calc.step, slab.geometry.span, slab.service_spans
    calc.part("creep", _("Creep and the modular ratio"))
    creep = decked_slab.creep(calc, slab.slab, shape.h_g, slab.method.creep_permanent)
    n = step("n", en1994_1_1.mean_modular_ratio(E_A, slab.slab.material.E_cm, creep.E_p))

    calc.part("stiffness", _("Cracked and uncracked stiffness"))
    ribbed = decked_slab.ribbed(calc, slab.slab.deck, shape, d_p)
    I_slab = decked_slab.inertia(calc, ribbed, n)

    calc.part("deflection", _("Deflection in service"))
    k, g, title = wet.k, loads.g_add, _("Deflection under the added permanent load")
    if slab.construction.props or slab.sheet_spans != spans:
        factor = unit_beam(spans, range(spans)).peak_deflection(0)
        k = step("k_delta_s", found(factor, "", ANALYSIS), _("Deflection factor of the whole slab"))
    if slab.construction.props:
        g, title = loads.g_k, _("Deflection under the whole permanent load")
    delta_1 = step("delta_1", statics.deflection_by_factor(k, g, L, E_A, I_slab), title)
    factor = unit_beam(spans, alternate_spans(spans)).peak_deflection(0)
    k = step("k_delta_q", found(factor, "", ANALYSIS), _("Deflection factor, alternate spans"))
    q_fr = step("q_fr", scaled(slab.psi.psi_1, loads.q_k), _("Frequent variable load"))
    variable = statics.deflection_by_factor(k, q_fr, L, E_A, I_slab)
    delta_2 = step("delta_2", variable, _("Deflection under the variable load"))
    delta = step("delta", total(delta_1, delta_2), _("Deflection in service"))
    step("delta_tot_E", total(wet.delta_0, delta), _("Total deflection, by the mean of the moduli"))

    calc.part("safer-mean", _("Deflection by the mean of the modular ratios"))
    title, clause = _("Mean of the modular ratios"), "EN 1994-1-1 9.8.2(5)"
    n = step("n_n", mean(creep.n_0, creep.n_p), title, clause=clause)
    I_n = decked_slab.inertia(calc, ribbed, n, "_n")
    softer = step("k_n", ratio(I_slab, I_n), _("Factor on the deflection"))
    delta = step("delta_n", scaled(softer, delta), _("Deflection in service"))
    delta_tot = step("delta_tot", total(wet.delta_0, delta), _("Total deflection"))
    loading.verify_deflection(calc, slab.national, delta_tot, L)
    if softer * delta_2 / slab.psi.psi_1 > min(L / 350, 20):
        calc.warn(_("The variable load's deflection exceeds span / 350 or 20 mm (SCI P300 4.2.4)."))
    return ribbed, creep


def cracking(calc: Record, slab: CompositeSlab, h_c: Value) -> Value:
    """Returns the mesh."""
    calc.part("mesh", _("Crack control"))
    A_s = decked_slab.mesh_area(calc, slab.reinforcement)
    decked_slab.verify_mesh(calc, h_c, A_s, "EN 1994-1-1 9.8.1(2)", bool(slab.construction.props))
    s_max = decked_slab.verify_spacing(calc, slab.slab, slab.reinforcement)
    if slab.spans > 1 and (spacing := slab.reinforcement.top_spacing):
        calc.verify("top-spacing", _("Spacing of the top bars"), s_max.clause, spacing, s_max, True)
    return A_s


def detailing(calc: Record, slab: CompositeSlab, h_c: Value) -> None:
    bars, width = slab.reinforcement, slab.geometry.support_width
    calc.part("detailing", _("Detailing"))
    calc.verify("bearing", _("Bearing of the slab"), BEARING.clause, BEARING, width, True)
    depth, bar = bars.top_axis_distance, bars.top_bar
    # One span may name its top bars without a spacing, which the cover does not need.
    top = Layer(bar, bars.top_spacing or bars.mesh_spacing, depth) if depth and bar else None
    exposure.cover(calc, slab.slab, h_c, bars, top)
    rib_bars.verify_cover(calc, slab)
    exposure.insulation(calc, slab.slab, h_c)
    if slab.slab.fire_period:
        calc.remark(
            _(
                "A slab that meets EN 1994-1-1 carries its load in fire for 30 min "
                "(EN 1994-1-2 4.3.2)."
            )
        )
    if slab.sheet_spans < slab.spans and width < _BUTTED:
        calc.warn(
            _("Two sheets need 50 mm of bearing each (SCI P300 4.1.4), so here they must lap.")
        )
    if slab.construction.props and slab.construction.prop_width < BEARING:
        calc.warn(
            _("The props' bearers are narrower than the deck's least bearing (SCI P300 4.1.4).")
        )
