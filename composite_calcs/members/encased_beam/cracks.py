"""The cracking moment, and the width of cracks under the lasting load and the whole load."""

from typing import NamedTuple

from composite_calcs.catalogue.sp266 import E_BARS, E_STEEL
from composite_calcs.codes import sp266_beams as code
from composite_calcs.formula import Value, datum
from composite_calcs.i18n import N_, _
from composite_calcs.mechanics.arithmetic import difference, largest, ratio, total
from composite_calcs.members.encased_beam import section
from composite_calcs.members.encased_beam.description import EncasedBeam
from composite_calcs.members.encased_beam.section import Encased, Zone
from composite_calcs.record import Record, Step

_LASTING = datum("phi_l", 1.5, "", N_("Factor for a lasting load"), N_("SP 266 Rec. 6.4.4"))
_LIMIT = N_("SP 266 Rec. 6.4.2")


def check(calc: Record, beam: EncasedBeam, inside: Encased) -> None:
    service, purpose = beam.service, _("the check of cracks")
    M_n, M_l = service.need("moment", purpose), service.need("lasting_moment", purpose)
    creep, E_b = service.need("creep", purpose), beam.concrete.need("modulus", purpose)
    service.require("moment", M_n <= beam.actions.moment, _("it exceeds the design moment"))
    service.require("lasting_moment", M_l <= M_n, _("it exceeds the moment of the whole load"))
    calc.part("cracking", _("Cracking moment"))
    I_st = section.inertia(calc, beam, inside.steel.z_a, inside.steel.h_w)
    elastic = _Elastic(beam, inside, beam.steel.area or inside.steel.A_a, I_st)
    M_crc = elastic.cracking_moment(calc, E_b, beam.concrete.need("tensile_strength", purpose))
    if M_n <= M_crc:
        calc.verify("cracking", _("No cracks form"), code.CRACKING, M_n, M_crc, detailing=True)
        return
    calc.remark(_("The moment in service is greater, so cracks form and their width is checked."))

    calc.part("lasting-cracks", _("Cracks under the lasting load"))
    E_b1, title = calc.step("E_b1_l", code.long_modulus(E_b, creep)), _("Width of lasting cracks")
    lasting = elastic.crack(calc.marked("_l"), title, M_l, E_b1, _LASTING)
    calc.verify("lasting-cracks", _("Lasting cracks"), _LIMIT, lasting.width, service.lasting_limit)

    calc.part("short-cracks", _("Cracks under the whole load"))
    E_b1 = calc.step("E_b1_n", code.short_modulus(E_b))
    phi_n = calc.step("phi_n", code.duration_factor(M_l, M_n))
    title = _("Width of cracks under the whole load")
    whole = elastic.crack(calc.marked("_n"), title, M_n, E_b1, phi_n)
    # The stiffer short-term section can give less, but more load does not close a crack.
    width = calc.step(
        "a_crc", largest(whole.width, lasting.width), _("The wider of the two cracks")
    )
    title = _("Cracks under the whole load")
    calc.verify("short-cracks", title, _LIMIT, width, service.short_limit)
    if lasting.yields or whole.yields:
        calc.warn(
            _("The steel or the bars exceed their design strength in service: cracks may be wider.")
        )


class _Crack(NamedTuple):
    width: Value
    yields: bool


class _Elastic(NamedTuple):
    """The section reduced to concrete."""

    beam: EncasedBeam
    inside: Encased
    A_st: Value
    I_st: Value

    @property
    def bars(self) -> tuple[Value, Value, Value, Value]:
        steel = self.inside.steel
        return steel.A_s, self.inside.d_s, steel.A_sc, steel.a_c

    def cracking_moment(self, calc: Record, E_b: Value, R_bt_ser: Value) -> Value:
        step, rib, h = calc.marked("_0"), self.inside.rib, self.beam.size("depth")
        A_s, _d_s, A_sc, _a_c = self.bars
        alphas = _ratios(step, E_b)
        F_red, S_red = self.reduced(alphas, rib)
        step("F_red", F_red)
        step("S_red", S_red)
        A_bars = calc.step("A_bars", total(A_s, A_sc), _("Area of all the bars"))
        net = code.concrete_area(rib.b_x, h, section.NO_OVERHANG, self.A_st, A_bars)
        A = calc.step("A", net, _("Area of the rib, less the steel in it"))
        A_red = calc.step("A_red", total(A, F_red), _("Area of the reduced section"))
        steel = self.A_st, self.inside.d_a, *self.bars
        x = step("x", code.uncracked_axis(rib.b_x, h, S_red, *steel, A_red))
        y_t = calc.step("y_t", difference(h, x), _("Height of that centroid"))
        W_pl = calc.step("W_pl", code.plastic_modulus(self.inertia(step, alphas, rib, h, x), y_t))
        return calc.step("M_crc", code.cracking_moment(R_bt_ser, W_pl))

    def crack(self, step: Step, title: str, M: Value, E_b1: Value, phi_l: Value) -> _Crack:
        beam, steel, (A_s, d_s, _A_sc, _a_c) = self.beam, self.beam.steel, self.bars
        bars, c = beam.reinforcement.bottom, beam.size("steel_top")
        alpha_st, alpha_s = alphas = _ratios(step, E_b1)
        zone, flange = self.inside.rib, self.inside.flange
        if flange and code.cracked_axis(*self.reduced(alphas, flange), flange.b_x) <= flange.h_f:
            zone = flange
        F_red, S_red = self.reduced(alphas, zone)
        x = step("x", code.cracked_axis(step("F_red", F_red), step("S_red", S_red), zone.b_x))
        section.refuse_deep_axis(beam, x, d_s)
        I_red = self.inertia(step, alphas, zone, x, x)
        y_c = step("y_c", difference(d_s, x), _("Distance from the axis to the bars"))
        sigma_s = step("sigma_s", code.steel_stress(M, y_c, I_red, alpha_s))
        at_soffit = code.steel_stress(M, c + steel.depth - x, I_red, alpha_st)
        yields = at_soffit > steel.design_strength or sigma_s > beam.reinforcement.design_strength

        top = steel.top_width, steel.top_thickness
        A_ac = step("A_ac", code.compressed_area(x, c, *top, steel.web_thickness))
        A_t = step(
            "A_st_t",
            difference(self.inside.steel.A_a, A_ac),
            _("Area of the plates below the axis"),
        )
        outline = x, c, steel.depth, *top, steel.bottom_width, steel.web_thickness
        P_st = step("P_st", code.stretched_perimeter(*outline))
        P_s = step("P_s", code.bonded_perimeter(P_st, bars.number, bars.diameter))
        d_red = step("d_red", code.reduced_diameter(A_t, A_s, P_s))
        mu = step("mu", code.steel_ratio(A_t, A_s, beam.size("width"), beam.size("depth")))
        width = code.crack_width(phi_l, sigma_s, E_BARS, mu, d_red)
        return _Crack(step("a_crc", width, title), yields)

    def reduced(self, alphas: tuple[Value, Value], zone: Zone) -> tuple[Value, Value]:
        (alpha_st, alpha_s), (A_s, _d_s, A_sc, _a_c) = alphas, self.bars
        steel = alpha_st, self.A_st, self.inside.d_a
        return (
            code.reduced_steel(alpha_st, self.A_st, alpha_s, A_s, A_sc, zone.A_ov),
            code.reduced_moment(*steel, alpha_s, *self.bars, zone.A_ov, zone.h_f),
        )

    def inertia(
        self, step: Step, alphas: tuple[Value, Value], zone: Zone, t: Value, x: Value
    ) -> Value:
        I_b = step("I_b", code.concrete_inertia(zone.b_x, t, x, zone.A_ov, zone.h_f))
        steel = alphas[0], self.I_st, self.A_st, self.inside.d_a
        return step("I_red", code.reduced_inertia(I_b, *steel, x, alphas[1], *self.bars))


def _ratios(step: Step, E: Value) -> tuple[Value, Value]:
    return (
        step("alpha_st", ratio(E_STEEL, E), _("Modular ratio of the steel")),
        step("alpha_s", ratio(E_BARS, E), _("Modular ratio of the bars")),
    )
