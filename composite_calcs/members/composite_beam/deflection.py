"""Deflection of the beam, from concreting to the end of its life.

As in the manual, creep and slip are taken on the whole permanent load, although the bare steel
carries part of it. That errs on the safe side.
"""

from typing import NamedTuple

from composite_calcs.codes import en1990, en1994_1_1, env1994_1_1
from composite_calcs.formula import Value, datum, found
from composite_calcs.i18n import N_, _
from composite_calcs.mechanics import elastic_section, statics
from composite_calcs.mechanics.arithmetic import difference, excess, largest, ratio, smallest, total
from composite_calcs.mechanics.beam import Beam, Point
from composite_calcs.members.composite_beam import snow
from composite_calcs.members.composite_beam.actions import NOTHING_ALONG, Layout, Loads
from composite_calcs.members.composite_beam.description import CompositeBeam
from composite_calcs.members.composite_beam.load_cases import LoadCases
from composite_calcs.members.composite_beam.placed import placed
from composite_calcs.members.composite_beam.stiffness import SHRINKAGE, Elastic, Transformed
from composite_calcs.members.shared import loading
from composite_calcs.record import Record, Step

_SHRINKAGE = "EN 1994-1-1 7.3.1(8)"
SLIP_FACTOR = datum("alpha_slip", 0.3, "", N_("Slip factor without props"), "ENV 1994-1-1")
PROPPED_SLIP_FACTOR = datum("alpha_slip", 0.5, "", N_("Slip factor with props"), "ENV 1994-1-1")


# Factors on the point and line loads: those on the bare steel, later permanent ones, variable ones.
Shares = tuple[float, float, float]


class Span(NamedTuple):
    """Records loads on the beam and their deflections; `k` is for a primary beam's point loads."""

    calc: Record
    layout: Layout
    k: Value | None
    beam: CompositeBeam
    # The imposed load, or what stands for the axle if that is worse.
    q_k: Value

    def load(self, name: str, q: Value, along: Value, shares: Shares) -> Value:
        """`along` is the part of `q` that does not come through the secondary beams."""
        b = self.layout.b
        w = statics.equivalent_load(q, along, self.k, b) if self.k else statics.on_width(q, b)
        step, L = self.calc.step, self.layout.L
        if own := placed(self.beam, *shares):
            # Their greatest deflection, wherever it is, is added to that at mid-span.
            like = Beam(L, 1, own).peak_deflection(0) / statics.midspan_deflection(1, L, 1)
            title = _("Uniform load that deflects it as much as the point and line loads")
            extra = step(name + "_P", found(like, "kN/m", statics.STATICS), title)
            w = total(step(name + "_floor", w, _("Load from the floor")), extra)
        return step(name, w, _("Load on the beam"))

    def sag(self, name: str, title: str, w: Value, EI: Value) -> Value:
        return self.calc.step(name, statics.midspan_deflection(w, self.layout.L, EI), title)


class Slip(NamedTuple):
    alpha: Value
    delta_a: Value
    eta: Value


class Deflection(NamedTuple):
    """While concreting, and under the frequent variable load; and what else was counted."""

    delta_0: Value
    w_fr: Value
    delta_2_1: Value
    shrinks: bool
    slip: Slip | None


def span(calc: Record, cases: LoadCases) -> Span:
    (beam, layout, loads), step, k = cases, calc.step, None
    calc.part("steel-deflection", _("Deflection of the steel while concreting"))
    if layout.secondaries:
        bays = int(layout.secondaries.n) + 1
        points = Beam(1, 1, [Point(1 / bays, n / bays) for n in range(1, bays)]).deflection(0, 0.5)
        share = found(points / statics.midspan_deflection(1, 1, 1), "", statics.STATICS)
        k = step(
            "k_delta", share, _("Deflection under the point loads over that under a uniform one")
        )
    q_k = loads.q_k
    if Q := cases.axle():
        calc.part("axle", _("The beam under the axle"))
        like = statics.load_like_point(step("Q_delta", Q), layout.L, layout.b, k or 1)
        with_axle = total(step("q_axle", like), beam.loads.partitions)
        q_Q = step("q_k_Q", with_axle, _("Variable load with the axle"))
        q_k = step("q_delta", largest(q_k, q_Q), _("Variable load for the deflection"))
    return Span(calc, layout, k, beam, q_k)


def detailed(
    calc: Record, beam: CompositeBeam, span: Span, loads: Loads, elastic: Elastic, eta: Value
) -> Deflection:
    step, g_k, q_k, EI_0, psi = calc.step, loads.g_k, span.q_k, elastic.EI_0, beam.psi
    calc.part("steel-deflection", _("Deflection of the steel while concreting"))
    title = _("Deflection while concreting")
    if beam.construction.propped:
        delta_0 = step("delta_0", found(0, "mm", statics.STATICS), title)
        title, later = (
            _("Deflection under the whole permanent load"),
            (g_k, loads.g_along, (1, 1, 0)),
        )
    else:
        q_0 = step("q_0", total(loads.g_con, loads.q_wet), _("Load that the bare steel carries"))
        delta_0 = span.sag(
            "delta_0", title, span.load("w_0", q_0, loads.g_a, (1, 0, 0)), loads.EI_a
        )
        title, later = (
            _("Deflection under the added permanent load"),
            (loads.g_add, loads.g_edge, (0, 1, 0)),
        )

    calc.part("composite-deflection", _("Deflection of the composite beam"))
    delta_1 = span.sag("delta_1", title, span.load("w_add", *later), EI_0)
    q_fr = step("q_fr", snow.frequent(beam, q_k), _("Frequent variable load"))
    w_fr = span.load("w_fr", q_fr, NOTHING_ALONG, (0, 0, psi.psi_1))
    delta_2_1 = span.sag("delta_2_1", _("Deflection under the variable load"), w_fr, EI_0)
    q_qp = step("q_qp", snow.quasi_permanent(step, beam, g_k, q_k), _("Quasi-permanent load"))
    w_qp = span.load("w_qp", q_qp, loads.g_along, (1, 1, psi.psi_2))
    final = span.sag("delta_qp_p", _("Its deflection after creep"), w_qp, elastic.EI_p)
    first = span.sag("delta_qp_0", _("Its deflection before creep"), w_qp, EI_0)
    delta_2_2 = step("delta_2_2", difference(final, first), _("Deflection from creep"))

    calc.part("shrinkage-deflection", _("Deflection from shrinkage"))
    shrinks, moduli = _counts_shrinkage(calc, beam), (elastic.concrete.E_s, elastic.EI_s)
    delta_2_3 = _shrinkage(step, span.layout.L, elastic.section, *moduli, shrinks)

    calc.part("slip", _("Slip of the studs"))
    parts = total(delta_1, delta_2_1, delta_2_2, delta_2_3)
    delta_c = step("delta_c", parts, _("Deflection in service, without slip"))
    slip = _slip(calc, beam, span, loads, q_fr, eta)
    _verify(calc, beam, delta_0, delta_1, _with_slip(calc, "delta", delta_c, slip))
    return Deflection(delta_0, w_fr, delta_2_1, shrinks, slip)


def _verify(
    calc: Record, beam: CompositeBeam, delta_0: Value, delta_1: Value, delta: Value
) -> None:
    step, plan = calc.step, beam.geometry
    calc.part("deflection", _("Total deflection"))
    delta_tot = step("delta_tot", total(delta_0, delta), _("Total deflection"))
    step("n_tot", ratio(plan.span, delta_tot), _("Span over the total deflection"))
    if precamber := beam.construction.precamber:
        # A beam must not hog under its permanent load, so no more than that deflection counts.
        permanent = step("delta_G", total(delta_0, delta_1), _("Deflection under permanent loads"))
        counted = step("delta_pre_eff", smallest(precamber, permanent), _("Precamber that counts"))
        if precamber > permanent:
            calc.warn(_("The precamber exceeds the permanent deflection; the beam will hog."))
        title = _("Deflection below the supports")
        delta_tot = step("delta_net", excess(delta_tot, counted), title, clause="EN 1990 A1.4.3")
    if own := beam.limits.span_to_deflection:
        clause = _("Your own limit")
        limit = step(
            "delta_max", en1990.deflection_limit(plan.span, step("n_lim", own)), clause=clause
        )
        calc.verify("deflection", _("Total deflection"), clause, delta_tot, limit)
    else:
        loading.verify_deflection(calc, beam.national, delta_tot, plan.span, plan.storey_height)


def _counts_shrinkage(calc: Record, beam: CompositeBeam) -> bool:
    depth = total(beam.steel.section.depth, beam.slab.depth)
    h_tot = calc.step("h_tot", depth, _("Overall depth of the beam"))
    slenderness = ratio(beam.geometry.span, h_tot)
    required = calc.step("r_h", slenderness, _("Span over depth"), clause=_SHRINKAGE) > 20
    chosen = beam.method.shrinkage_deflection
    if required and chosen is False:
        calc.warn(
            _("Shrinkage is left out as asked, although EN 1994-1-1 7.3.1(8) counts it here.")
        )
    elif required:
        calc.remark(_("The ratio is above 20, so shrinkage counts."))
    elif chosen:
        calc.remark(_("The ratio is at most 20, so shrinkage counts only by your choice."))
    else:
        calc.remark(_("The ratio is at most 20, so shrinkage is left out."))
    return required if chosen is None else chosen


def _shrinkage(
    step: Step, L: Value, section: Transformed, E_c: Value, EI: Value, counted: bool
) -> Value:
    title = _("Deflection from shrinkage")
    if not counted:
        return step("delta_2_3", found(0, "mm", _SHRINKAGE), title)
    N_cs = step("N_cs", elastic_section.shrinkage_force(SHRINKAGE, E_c, section.A_c))
    a_c = step("a_c", section.lever(E_c))
    M_cs = step("M_cs", statics.couple(N_cs, a_c), _("Moment from shrinkage"))
    return step("delta_2_3", statics.uniform_moment_deflection(M_cs, L, EI), title)


def _slip(
    calc: Record, beam: CompositeBeam, span: Span, loads: Loads, q_fr: Value, eta: Value
) -> Slip | None:
    if eta >= 1:
        calc.remark(_("The connection is full, so slip is left out."))
        return None
    if eta >= 0.5 and (not beam.ribs_across or beam.slab.h_p <= 80):
        calc.remark(_("With half the connection and ribs up to 80 mm, slip may be left out."))
        return None
    calc.remark(_("Slip counts: the degree of connection is below 0.5, or the ribs exceed 80 mm."))
    frequent = en1990.service_combination(loads.g_k, beam.psi.psi_1, span.q_k)
    q_a = calc.step(
        "q_a", total(loads.g_k, q_fr) if beam.loads.snow else frequent, _("Frequent load")
    )
    w_a = span.load("w_a", q_a, loads.g_along, (1, 1, beam.psi.psi_1))
    delta_a = span.sag("delta_a", _("Its deflection on the steel alone"), w_a, loads.EI_a)
    return Slip(PROPPED_SLIP_FACTOR if beam.construction.propped else SLIP_FACTOR, delta_a, eta)


def _with_slip(calc: Record, name: str, delta_c: Value, slip: Slip | None) -> Value:
    if slip:
        return calc.step(name, env1994_1_1.deflection_with_slip(delta_c, *slip))
    return calc.step(name, delta_c, _("Deflection in service"), clause="EN 1994-1-1 7.3.1(4)")


def simplified(
    calc: Record, beam: CompositeBeam, span: Span, loads: Loads, elastic: Elastic, exact: Deflection
) -> None:
    """One modulus for all loads. It is shown for comparison; the detailed method is checked."""
    step, section = calc.step, elastic.section
    calc.part("simplified", _("Deflection by the simplified method"))
    if beam.loads.category == "E":
        calc.remark(_("The simplified method does not apply to storage floors."))
        return
    E_c = step("E_c_eff", en1994_1_1.single_modulus(elastic.concrete.E_cm))
    EI = step("EI_simple", section.stiffness(E_c))
    w_g = span.load("w_g", loads.g_k, loads.g_along, (1, 1, 0))
    delta_1 = span.sag("delta_g", _("Deflection under the whole permanent load"), w_g, EI)
    if not beam.construction.propped:
        g_own = step("g_own", total(loads.g_c, loads.g_con), _("Own weight of the floor"))
        title = _("The part that concreting has already counted")
        counted = span.sag(
            "delta_own", title, span.load("w_own", g_own, loads.g_a, (1, 0, 0)), elastic.EI_0
        )
        title = _("Deflection under permanent loads")
        delta_1 = step("delta_1_simple", difference(delta_1, counted), title)
    title = _("Deflection under the variable load")
    delta_2_1 = span.sag("delta_2_1_simple", title, exact.w_fr, EI)
    delta_2_3 = _shrinkage(calc.marked("_simple"), span.layout.L, section, E_c, EI, exact.shrinks)
    parts = total(delta_1, delta_2_1, delta_2_3)
    delta_c = step("delta_c_simple", parts, _("Deflection in service, without slip"))
    delta = _with_slip(calc, "delta_simple", delta_c, exact.slip)
    title = _("Total deflection by the simplified method")
    step("delta_tot_simple", total(exact.delta_0, delta), title)
