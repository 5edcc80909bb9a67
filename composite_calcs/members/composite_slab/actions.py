"""Loads on a composite slab in service, and the moments and shears that they cause.

With equal spans the end span AB and the first inner support B govern, so only they are followed.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from composite_calcs.codes import en1994_1_1
from composite_calcs.formula import Value, found
from composite_calcs.i18n import _
from composite_calcs.mechanics import statics
from composite_calcs.mechanics.arithmetic import largest, smallest
from composite_calcs.mechanics.beam import adjacent_spans, alternate_spans
from composite_calcs.members.composite_slab.casting import ANALYSIS, unit_beam
from composite_calcs.members.composite_slab.description import CompositeSlab
from composite_calcs.members.shared import decked_slab, loading
from composite_calcs.members.shared.loading import Basis
from composite_calcs.record import Record

_CASES = ("I", "II", "III", "IV")


class Service(NamedTuple):
    basis: Basis
    loads: loading.ServiceLoads
    q_Ed: Value
    M_span: Value
    M_support: Value
    R_A: Value
    V_Ed: Value


def in_service(
    calc: Record, slab: CompositeSlab, basis: Basis, g_con: Value, depth: Value
) -> Service:
    step, L = calc.step, slab.geometry.span
    calc.part("service-loads", _("Loads in service"))
    loads = loading.service_loads(calc, slab.loads, decked_slab.dry_weight(calc, depth), g_con)
    q_Ed = basis.design_load(calc, "q_Ed", _("Design load in service"), loads.g_k, loads.q_k)
    if slab.service_spans < slab.spans:
        calc.remark(_("Each span is taken as simply supported (EN 1994-1-1 9.4.2(5))."))
    if slab.service_spans == 1:
        sagging, hogging = statics.midspan_moment(q_Ed.worst, L), found(0, "kNm/m", statics.STATICS)
        reaction = shear = statics.end_shear(q_Ed.worst, L)
    else:
        M_AB, M_B, R, V = zip(*_cases(calc, slab, loads, q_Ed), strict=True)
        sagging, hogging, reaction, shear = largest(*M_AB), smallest(*M_B), largest(*R), largest(*V)
    calc.part("service-actions", _("Design moments and shears in service"))
    M_span = step("M_Ed_span", sagging, _("Design moment in the span"), "kNm/m")
    M_support = step("M_Ed_support", hogging, _("Design moment at a support"))
    R_A = step("R_A_Ed", reaction, _("Design end reaction"), "kN/m")
    V_Ed = step("V_Ed", shear, _("Design shear"))
    return calc.keep(Service(basis, loads, q_Ed.worst, M_span, M_support, R_A, V_Ed))


def _cases(
    calc: Record, slab: CompositeSlab, loads: loading.ServiceLoads, design: loading.Combined
) -> Iterator[tuple[Value, Value, Value, Value]]:
    """The moments in the span and at the support, the end reaction and the shear of each case."""
    L, spans = slab.geometry.span, slab.spans
    calc.part("support-moments", _("Elastic moments at the inner support"))

    def elastic(label: str, title: str, load: Value, loaded: Iterable[int]) -> Value:
        factor = found(unit_beam(spans, loaded).support_moments[1], "", ANALYSIS)
        k = calc.step("k_B" + label, factor, _("{case}: factor").format(case=title))
        return calc.step("M_B" + label, statics.moment_by_factor(k, load, L), title, "kNm/m")

    M_g = elastic("_g", _("Permanent load on all spans"), loads.g_k, range(spans))
    variable = (
        elastic("_adj", _("Variable load on adjacent spans"), loads.q_k, adjacent_spans(spans)),
        elastic("_alt", _("Variable load on alternate spans"), loads.q_k, alternate_spans(spans)),
    )

    calc.part("load-cases", _("Load cases, with redistribution"))
    cases = [(M_q, *each) for M_q in variable for each in design.each.items()]
    for case, (M_q, combination, q_Ed) in zip(_CASES, cases, strict=False):
        step = calc.marked(f"_{case}")
        M_el, lead = combination.combine(M_g, M_q), _("Case {case}. {pattern}, by {rule}.")
        assert M_el.formula
        calc.remark(lead.format(case=case, pattern=M_q.title, rule=_(M_el.formula.clause)))
        step("M_B_el", M_el, _("Elastic moment at the support"))
        M_B = step("M_B", en1994_1_1.redistributed(slab.method.redistribution, M_el))
        V_B = step("V_B", statics.inner_shear(q_Ed, L, M_B), unit="kN/m")
        R_A = step("R_A", statics.outer_reaction(q_Ed, L, M_B), unit="kN/m")
        x = step("x", statics.zero_shear(R_A, q_Ed))
        yield step("M_AB", statics.end_span_moment(R_A, x, q_Ed), unit="kNm/m"), M_B, R_A, V_B
