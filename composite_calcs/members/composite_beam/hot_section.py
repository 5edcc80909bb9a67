"""The composite section's plastic resistance, with each plate at its own temperature."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from composite_calcs.catalogue import fire
from composite_calcs.catalogue.annexes import ETA_SHEAR
from composite_calcs.codes import en1993_1_1, en1993_1_5, en1994_1_1, en1994_1_2
from composite_calcs.formula import Value, datum, found
from composite_calcs.i18n import N_, _
from composite_calcs.mechanics import geometry, statics, steel_section
from composite_calcs.mechanics.arithmetic import scaled, smallest
from composite_calcs.mechanics.search import peak
from composite_calcs.members.composite_beam.bending import Plastic
from composite_calcs.members.composite_beam.connection import Connection, Stud
from composite_calcs.members.composite_beam.heating import PLATES, TICK, left_of
from composite_calcs.members.composite_beam.load_cases import (
    Situation,
    envelope,
    lengths,
)
from composite_calcs.record import Record, Step, unrecorded, utilisation
from composite_calcs.units import SIZES

GAMMA_FI = datum("gamma_M_fi", 1, "", N_("Partial factor in fire"), "EN 1994-1-2 2.3")


class Hot(NamedTuple):
    """At one moment. A weakened plate stands as a narrower one of full strength."""

    section: Plastic
    N_studs: Value
    N_c_f: Value
    V_Rd: Value


class Burning(NamedTuple):
    """The beam, ready for any moment of the fire."""

    cold: Plastic
    studs: Connection
    # Without its partial factor.
    stud: Stud
    V_Rd: Value
    h_w: Value
    lambda_w: Value
    h_eff: Value
    temperatures: dict[str, list[float]]
    situations: Sequence[Situation]

    def at(self, tick: int, calc: Record) -> Hot:
        step, cold, beam = calc.step, self.cold, self.cold.beam
        theta, k_y = {}, {}
        calc.part("fire-plates", _("The hot plates"))
        for key, name in PLATES.items():
            hot = found(self.temperatures[key][tick], "°C", en1994_1_2.HEATING)
            theta[key] = step("theta_" + key, hot, _("{plate}: temperature").format(plate=_(name)))
            title = _("{plate}: share of the yield strength that is left").format(plate=_(name))
            k_y[key] = _left(calc, "k_y_" + key, fire.YIELD, theta[key], title)
        plates, width = cold.plates, _("{plate}: width of cold steel that is as strong")
        titles = {key: width.format(plate=_(name)) for key, name in PLATES.items()}
        plates = plates._replace(
            b_f=step("b_f_fi", scaled(k_y["ft"], plates.b_f), titles["ft"]),
            t_w=step("t_w_fi", scaled(k_y["w"], plates.t_w), titles["w"]),
            b_fb=step("b_fb_fi", scaled(k_y["fb"], plates.b_fb), titles["fb"]),
        )
        N_studs = self._studs(calc, theta["ft"])
        listed = found(_hot_depth(tick * TICK / SIZES["min"]), "mm", "EN 1994-1-2 Table D.5")
        x_250 = step("x_250", listed, _("Depth of concrete that is hotter than 250 °C"))
        h_c = step("h_c_fi", en1994_1_2.cool_depth(cold.flange.h_c, self.h_eff, x_250))
        f_ck = beam.slab.material.f_ck
        N_c_f = step("N_c_f_fi", en1994_1_1.flange_force(f_ck, cold.flange.b_eff, h_c))
        section = cold._replace(plates=plates, f_yd=beam.steel.f_y, f_cd=f_ck)
        return Hot(section, N_studs, N_c_f, self._shear(calc, theta["w"], k_y["w"]))

    def _studs(self, calc: Record, theta_ft: Value) -> Value:
        step, (P_1, P_2, k_t, _P_Rd) = calc.step, self.stud
        calc.part("fire-studs", _("The studs and the slab in fire"))
        theta_v = step("theta_v", en1994_1_2.stud_temperature(theta_ft))
        k_u = _left(calc, "k_u_v", fire.ULTIMATE, theta_v, _("Factor on the studs' strength"))
        theta_c = step("theta_c", en1994_1_2.temperature_at_studs(theta_ft))
        k_c = _left(calc, "k_c_v", fire.CONCRETE, theta_c, _("Factor on the concrete's strength"))
        P = step("P_fi_Rd", en1994_1_2.stud_in_fire(k_t, k_u, P_1, k_c, P_2))
        title = _("Resistance of the studs up to the critical section")
        N = step("N_studs_fi", scaled(self.studs.n_sc, P), title)
        title = _("No more than the slab's struts and bars are checked for")
        return step("N_flow_fi", smallest(N, self.studs.N_c), title)

    def _shear(self, calc: Record, theta_w: Value, k_y: Value) -> Value:
        step, steel = calc.marked("_fi"), self.cold.beam.steel
        calc.part("fire-shear", _("Vertical shear in fire"))
        V_y = step("V_y_Rd", scaled(k_y, self.V_Rd), _("Shear resistance at the web's strength"))
        k_E = _left(
            calc, "k_E_w", fire.MODULUS, theta_w, _("Share of the web's modulus that is left")
        )
        lambda_w = step("lambda_w", en1993_1_5.hot_web_slenderness(self.lambda_w, k_y, k_E))
        chi_w = step("chi_w", en1993_1_5.shear_reduction(lambda_w, ETA_SHEAR))
        f_y = step("f_y_w", scaled(k_y, steel.f_y), _("Yield strength of the hot web"))
        web = self.h_w, steel.section.web_thickness
        V_b = step("V_b_Rd", en1993_1_5.shear_buckling_resistance(chi_w, f_y, *web, GAMMA_FI))
        return calc.step("V_fi_Rd", smallest(V_y, V_b), _("Shear resistance in fire"))

    @property
    def V_Ed(self) -> Value:
        V = max(each.loaded.reaction(end) + each.axle for each in self.situations for end in (0, 1))
        return found(V, "kN", statics.STATICS)

    def bending(self, hot: Hot, x: float, step: Step = unrecorded) -> tuple[Value, Value]:
        """The moment and the resistance at a distance from the first support."""
        section, (M, V) = hot.section, envelope(self.situations, x)
        M_Ed = step("M_Ed", M, _("Moment at that section"))
        V_Ed = step("V_Ed", V, _("Shear on its side of the support"))
        b_f, t_f, h_w, t_w, b_fb, t_fb = section.plates
        if rho := step("rho", en1993_1_1.shear_share(V_Ed, hot.V_Rd)):
            # Never quite nothing: the formulas divide by it.
            t_w = step("t_w_V", en1993_1_1.web_left_for_bending(t_w, min(rho, 0.999)))
        A_ft = step("A_ft", geometry.rectangle_area(b_f, t_f), _("Area of the top flange"))
        A_fb = step("A_fb", geometry.rectangle_area(b_fb, t_fb), _("Area of the bottom flange"))
        A_a = step("A_a", steel_section.plates_area(A_ft, h_w, t_w, A_fb))
        z_a = step("z_a", steel_section.plates_centroid(A_ft, t_f, h_w, t_w, A_fb, t_fb, A_a))
        tension = statics.axial_force(A_a, section.f_yd)
        N_pl_a = step("N_pl_a", tension, _("Greatest tension in the steel"))
        N_full = step("N_full", smallest(hot.N_c_f, N_pl_a), _("Force with full connection"))
        nearer = found(min(x, section.beam.geometry.span - x), "m", geometry.GEOMETRY)
        x_end = step("x_end", nearer, _("Distance from the support"))
        N_c = step("N_c", en1994_1_1.force_up_to(hot.N_studs, x_end, self.studs.L_c, N_full))
        left = section._replace(plates=section.plates._replace(t_w=t_w), z_a=z_a, N_pl_a=N_pl_a)
        return M_Ed, left.resistance(N_c, step).M_Rd

    def worst_section(self, hot: Hot) -> float:
        def usage(x: float) -> float:
            return utilisation(*self.bending(hot, x))

        cut = lengths(self.situations, self.cold.beam.geometry.span / 2)
        return max((peak(usage, *length) for length in cut), key=usage)

    def fails_at(self, tick: int) -> bool:
        hot = self.at(tick, Record())
        return self.V_Ed > hot.V_Rd or utilisation(*self.bending(hot, self.worst_section(hot))) > 1


def _left(calc: Record, name: str, table: fire.Reduction, theta: Value, title: str) -> Value:
    return calc.step(name, left_of(table, theta), title, "", table.clause)


def _hot_depth(minutes: float) -> float:
    """Between the table's periods by a straight line; before the first, as at its end."""
    rows = pairwise(fire.HOT_CONCRETE.items())
    (t_1, x_1), (t_2, x_2) = next(pair for pair in rows if minutes <= pair[1][0])
    return x_1 + (x_2 - x_1) * max(minutes - t_1, 0) / (t_2 - t_1)
