"""The plastic moment of an encased section, and of steel with a slab on its bottom flange."""

from composite_calcs.catalogue.sp266 import CRUSHING, E_BARS, E_STEEL
from composite_calcs.codes import sp266_beams as code
from composite_calcs.formula import Value, datum, found
from composite_calcs.i18n import N_, _
from composite_calcs.mechanics.arithmetic import difference, ratio, scaled, smallest, total
from composite_calcs.mechanics.strained_section import (
    STRAINS,
    Bars,
    Layer,
    Material,
    crushing_moment,
    encased_plates,
)
from composite_calcs.members.encased_beam import section
from composite_calcs.members.encased_beam.description import EncasedBeam
from composite_calcs.members.encased_beam.section import NO_BARS, TOP, Encased, Steel, Zone
from composite_calcs.record import Record

LASTING = datum(
    "gamma_b1", 0.9, "", N_("Factor on the concrete under a lasting load"), "SP 63.13330 6.1.12"
)
# The strain at the knee of the concrete's bilinear diagram in SP 63.13330.
_CONCRETE_YIELDS = 0.0015
# Our limits on plates that must yield in the open: width over thickness, times sqrt(R_y / E).
_OUTSTAND, _COMPRESSED_WEB = 0.3, 1.1


def encased(calc: Record, beam: EncasedBeam, inside: Encased) -> None:
    step, steel, bars = calc.step, beam.steel, beam.reinforcement
    R_y, R_s, c = steel.design_strength, bars.design_strength, beam.size("steel_top")
    A_a, A_s, d_s = inside.steel.A_a, inside.steel.A_s, inside.d_s
    R_b, R_sc, xi_R = _materials(calc, beam)

    calc.part("axis", _("The compressed zone"))
    A_sc, a_c = inside.steel.A_sc, inside.steel.a_c
    N, x, zone = _axis(beam, inside, R_b, R_sc, A_sc)
    if A_sc and (x <= a_c or CRUSHING * (1 - a_c / x) < R_sc / E_BARS):
        calc.remark(_("The top bars lie too near the axis to yield, so they are left out."))
        A_sc = NO_BARS
        N, x, zone = _axis(beam, inside, R_b, R_sc, A_sc)
    if x <= zone.h_f:
        calc.remark(_("The axis lies in the concrete flange, so the tee acts as a rectangle."))
    step("N", N)
    step("x", x)
    section.refuse_deep_axis(beam, x, d_s)
    cut = x, c, steel.top_width, steel.top_thickness, steel.web_thickness
    A_st_c = A_ac = step("A_ac", code.compressed_area(*cut))
    S_ac = step("S_ac", code.compressed_moment(*cut))
    A_st_t = step("A_st_t", difference(A_a, A_ac), _("Area of the plates below the axis"))
    h_0 = step("h_0", code.working_depth(A_a, inside.d_a, S_ac, A_st_t, A_s, d_s))
    xi = step("xi", code.relative_depth(x, h_0, d_s))
    calc.verify("compressed-zone", _("Depth of the compressed zone"), xi.clause, xi, xi_R)

    calc.part("bending", _("Bending resistance"))
    if steel.area and x > c + steel.top_thickness:
        title = _("Steel that displaces compressed concrete, with all the fillets")
        A_st_c = step("A_st_c", difference(steel.area, A_st_t), title, clause=code.STRENGTH)
    area = code.concrete_area(zone.b_x, x, zone.A_ov, A_st_c, A_sc)
    A_b = step("A_b", area, _("Area of the compressed concrete"))
    crowded = _("the steel and the top bars leave no concrete in compression")
    beam.geometry.require("width", A_b > 0, crowded)
    centroid = code.concrete_centroid(zone.b_x, x, zone.A_ov, zone.h_f, S_ac, A_sc, a_c, A_b)
    a_2 = step("a_2", centroid)
    M_ult = step(
        "M_ult", code.ultimate_moment(R_b, A_b, h_0, a_2, R_sc, A_sc, a_c, R_y, A_ac, S_ac)
    )
    Delta_M = step("Delta_M", code.tension_moment(R_s, R_y, A_s, d_s, h_0))
    M_Rd = step("M_Rd", code.resistance(M_ult, Delta_M))
    calc.verify("bending", _("Bending"), code.STRENGTH, beam.actions.moment, M_Rd)
    _by_strains(calc, beam, inside, R_b, R_sc)


def _by_strains(calc: Record, beam: EncasedBeam, inside: Encased, R_b: Value, R_sc: Value) -> None:
    """The stress blocks count a flange beside the axis at full yield, which it never reaches."""
    steel, bars, c = beam.steel, beam.reinforcement, beam.size("steel_top")
    concrete = Material(R_b / _CONCRETE_YIELDS, R_b, 0)
    plate = Material(E_STEEL, steel.design_strength, steel.design_strength)
    bar = Material(E_BARS, R_sc, bars.design_strength)
    b, A_sc, a_c = beam.size("width"), inside.steel.A_sc, inside.steel.a_c
    layers = [Layer(concrete, b, 0, beam.size("depth"))]
    if flange := inside.flange:
        layers.append(Layer(concrete, flange.b_x - b, 0, flange.h_f))
    layers += encased_plates(plate, concrete, c, steel.plates)
    rows = Bars(bar, inside.steel.A_s, inside.d_s), Bars(bar, A_sc, a_c), Bars(concrete, -A_sc, a_c)
    moment = found(crushing_moment(layers, rows, CRUSHING), "kNm", STRAINS)
    M_eps = calc.step("M_epsilon", moment, _("Moment at which the concrete crushes"))
    calc.verify("bending-strains", _("Bending, by strains"), STRAINS, beam.actions.moment, M_eps)


def _materials(calc: Record, beam: EncasedBeam) -> tuple[Value, Value, Value]:
    step, bars, R_b = calc.step, beam.reinforcement, beam.concrete.design_strength
    calc.part("materials", _("Strengths and the limit on the compressed zone"))
    if beam.actions.duration == "long":
        title = _("Design strength of the concrete under a lasting load")
        R_b = step("R_b_l", scaled(LASTING, R_b), title, clause=LASTING.clause)
    R_sc = smallest(bars.design_strength, bars.compressive_strength)
    step("R_sc", R_sc, _("Design strength of the bars in compression"))
    strain = ratio(beam.steel.design_strength, E_STEEL)
    step("epsilon_st", strain, _("Strain at which the steel yields"))
    of_steel = step(
        "xi_R_st",
        code.limiting_depth(strain, CRUSHING),
        _("Relative depth up to which the steel yields"),
    )
    strain = ratio(bars.design_strength, E_BARS)
    step("epsilon_s", strain, _("Strain at which the bars yield"))
    of_bars = step(
        "xi_R_s",
        code.limiting_depth(strain, CRUSHING),
        _("Relative depth up to which the bars yield"),
    )
    xi_R = step("xi_R", smallest(of_steel, of_bars), _("Greatest relative depth in compression"))
    return R_b, R_sc, xi_R


def _axis(
    beam: EncasedBeam, inside: Encased, R_b: Value, R_sc: Value, A_sc: Value
) -> tuple[Value, Value, Zone]:
    steel, R_y, R_s = beam.steel, beam.steel.design_strength, beam.reinforcement.design_strength
    forces = R_y, inside.steel.A_a, R_s, inside.steel.A_s, R_sc, A_sc
    plates = steel.top_width, steel.top_thickness, steel.web_thickness

    def balanced(zone: Zone) -> tuple[Value, Value, Zone]:
        N = code.net_tension(*forces, R_b, zone.A_ov)
        return N, code.axis_depth(N, R_b, zone.b_x, beam.size("steel_top"), R_y, *plates), zone

    flange, rib = inside.flange, inside.rib
    return balanced(flange if flange and balanced(flange)[1] <= flange.h_f else rib)


def slab_on_flange(calc: Record, beam: EncasedBeam, parts: Steel) -> None:
    step, steel, bars = calc.step, beam.steel, beam.reinforcement
    R_y, R_s, h_1 = steel.design_strength, bars.design_strength, beam.size("slab_top")
    b_ft, t_ft, t_w = steel.top_width, steel.top_thickness, steel.web_thickness
    h = step("h", total(h_1, beam.size("slab_depth")), _("Depth to the slab's soffit"))
    d_s = step("d_s", difference(h, bars.bottom.axis_distance), _("Depth to the bottom bars"))
    h_w, A_ft, A_fb, A_a, z_a, A_s, A_sc, a_c = parts
    d_sc = step("d_sc", total(h_1, a_c), _("Depth to the top bars")) if bars.top else d_s

    calc.part("axis", _("The compressed zone"))
    web = A_fb, A_ft, t_w, h_w, t_ft
    x = step("x", code.open_axis(R_s, A_s, A_sc, R_y, *web))
    allowed = _("the axis falls in the slab, which the method takes as wholly in tension")
    beam.geometry.require("slab_top", x <= h_1, allowed)
    allowed = _("the axis falls in the top flange, which the method does not cover")
    steel.require("top_thickness", x >= t_ft, allowed)
    stocky = (E_STEEL / R_y) ** 0.5
    slender = _("the plate is too slender to yield without concrete round it")
    steel.require("top_thickness", (b_ft - t_w) / 2 <= _OUTSTAND * stocky * t_ft, slender)
    steel.require("web_thickness", x - t_ft <= _COMPRESSED_WEB * stocky * t_w, slender)
    if d_sc - x < d_s / 4:
        calc.warn(
            _("Some bars lie near the axis and may not yield; check the beam without them too.")
        )

    calc.part("bending", _("Bending resistance"))
    S_ac = step("S_ac", code.compressed_moment(x, TOP, b_ft, t_ft, t_w))
    moment = code.open_moment(R_s, A_s, d_s, A_sc, d_sc, R_y, A_a, z_a, S_ac)
    M_Rd = step("M_Rd", step("M_ult", moment), _("Bending resistance"))
    calc.verify("bending", _("Bending"), moment.clause, beam.actions.moment, M_Rd)
