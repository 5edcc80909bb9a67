"""The beam in the standard fire: its loads, its checks, and the time that it lasts."""

from bisect import bisect_left

from composite_calcs.catalogue.annexes import GAMMA_V
from composite_calcs.codes import en1993_1_5, en1994_1_2
from composite_calcs.formula import Value, found
from composite_calcs.i18n import _
from composite_calcs.mechanics import statics
from composite_calcs.mechanics.arithmetic import scaled, total
from composite_calcs.mechanics.beam import Beam
from composite_calcs.members.composite_beam import heating, snow
from composite_calcs.members.composite_beam.bending import Plastic
from composite_calcs.members.composite_beam.classes import Classed
from composite_calcs.members.composite_beam.connection import Connection, Stud
from composite_calcs.members.composite_beam.description import CompositeBeam
from composite_calcs.members.composite_beam.heating import LONGEST, TICK
from composite_calcs.members.composite_beam.hot_section import Burning
from composite_calcs.members.composite_beam.load_cases import (
    LoadCases,
    Situation,
)
from composite_calcs.members.composite_beam.placed import placed
from composite_calcs.members.composite_beam.section import SteelSection
from composite_calcs.record import Record

_LOADS = "EN 1990 6.4.3.3"
_BENDING = "EN 1994-1-2 4.3.4.2.4"
_SHEAR = "EN 1994-1-2 E.4"


def verify(
    calc: Record,
    cases: LoadCases,
    steel: SteelSection,
    classed: Classed,
    cold: Plastic,
    studs: Connection,
    stud: Stud,
    V_Rd: Value,
) -> None:
    beam = cases.beam
    ticks = int(60 * _minutes(beam, classed) / TICK)
    situations = _situations(calc, cases)
    temperatures = heating.histories(calc, beam, steel, ticks)
    calc.part("fire-plates", _("The hot plates"))
    stud, h_eff = _unfactored(calc, stud), _effective_thickness(calc, beam, cold.flange.h_c)
    calc.part("fire-shear", _("Vertical shear in fire"))
    web = steel.h_w, beam.steel.section.web_thickness, classed.slenderness.epsilon
    lambda_w = calc.step("lambda_w_20", en1993_1_5.web_slenderness(*web))
    # Neither the reduction for strong steel nor the straight line belongs to fire.
    blocks = cold._replace(beta=None, line_to=None)
    burning = calc.keep(
        Burning(blocks, studs, stud, V_Rd, steel.h_w, lambda_w, h_eff, temperatures, situations)
    )
    hot = burning.at(ticks, calc)
    V_Ed = calc.step("V_fi_Ed", burning.V_Ed, _("Shear in fire"))
    calc.verify("fire-shear", _("Fire: shear"), _SHEAR, V_Ed, hot.V_Rd)

    calc.part("fire-bending", _("Bending in fire"))
    worst = found(burning.worst_section(hot), "m", _("Search along the span"))
    x = calc.step("x_fi", worst, _("Worst section"))
    calc.verify(
        "fire-bending", _("Fire: bending"), _BENDING, *burning.bending(hot, x, calc.marked("_fi"))
    )
    failing = bisect_left(range(LONGEST + 1), True, key=burning.fails_at)
    lasts = found(max(failing - 1, 0) * TICK, "min", _BENDING)
    calc.step("t_fi", lasts, _("Time for which the beam carries its load"))
    if failing > LONGEST:
        calc.remark(_("The beam outlasts the longest period that is followed."))
    _omit(calc, beam)


def _minutes(beam: CompositeBeam, classed: Classed) -> int:
    given = beam.fire
    assert given.period
    allowed = _("the steel section is class 3, and fire is covered for classes 1 and 2")
    given.require("period", not classed.elastic, allowed)
    allowed = _("protection counts only if the deck's voids above the flange are filled")
    given.require("voids_filled", not given.protected or heating.top_is_covered(beam), allowed)
    return int(given.period.split()[0])


def _situations(calc: Record, cases: LoadCases) -> list[Situation]:
    """The imposed load; or the axle in its place, with the partitions."""
    beam, layout, loads = cases
    frequent = beam.fire.variable_load == "frequent"
    psi = beam.psi.psi_1 if frequent else beam.psi.psi_2
    calc.part("fire-loads", _("Loads in fire"))

    def situation(label: str, q: Value, axle: float) -> Situation:
        if frequent:
            share = calc.step(
                "q_var_fi" + label, snow.frequent(beam, q), _("Frequent variable load")
            )
            load = total(loads.g_k, share)
        else:
            load = snow.quasi_permanent(calc.marked("_fi" + label), beam, loads.g_k, q)
        q_fi = calc.step("q_fi" + label, load, _("Load in fire"), clause=_LOADS)
        every = layout.floor(q_fi, loads.g_along) + placed(beam, 1, 1, psi)
        return Situation(Beam(layout.L, 1, every), 1, axle)

    situations = [situation("", loads.q_k, 0)]
    if axle := cases.axle():
        Q = calc.step("Q_fi", scaled(psi, found(axle, "kN", statics.STATICS)), _("Axle in fire"))
        situations.append(situation("_Q", beam.loads.partitions, Q))
    return situations


def _unfactored(calc: Record, stud: Stud) -> Stud:
    calc.part("fire-studs", _("The studs and the slab in fire"))
    title = _("Characteristic resistance of the cold shank")
    shank = calc.step("P_Rk_1", scaled(GAMMA_V, stud.P_1), title)
    title = _("Characteristic resistance of the cold concrete")
    return stud._replace(P_1=shank, P_2=calc.step("P_Rk_2", scaled(GAMMA_V, stud.P_2), title))


def _effective_thickness(calc: Record, beam: CompositeBeam, h_c: Value) -> Value:
    if not (deck := beam.slab.deck):
        return h_c
    profile = deck.height, deck.rib_bottom, deck.rib_top, deck.pitch
    return calc.step("h_eff_fi", en1994_1_2.effective_thickness(h_c, *profile))


def _omit(calc: Record, beam: CompositeBeam) -> None:
    calc.omit(
        _("In fire: the joints, the slab's own strength, and forces from restrained heating.")
    )
    if not beam.slab.fire_period:
        calc.omit(_("The slab's insulation in fire; give slab.fire_period."))
    if beam.fire.protected:
        calc.omit(
            _("That the protection stays in place, and has these properties when hot."),
            _("The weight of the protection, unless it is in loads.services."),
        )
    if beam.fire.surface == "galvanised":
        calc.warn(
            _(
                "The credit for zinc comes from the second generation of the Eurocodes, and holds "
                "for bright hot-dip galvanising. EN 1994-1-2:2005 gives none."
            )
        )
