"""A rectangular slab element with an encased I-section, sized or checked in sagging."""

from typing import NamedTuple

from composite_calcs.catalogue import materials
from composite_calcs.catalogue.annexes import GAMMA_C, GAMMA_S
from composite_calcs.catalogue.materials import E_A, E_BARS
from composite_calcs.codes import en1990
from composite_calcs.codes import rational_slabs as paper
from composite_calcs.fields import Table, choice, quantity, table
from composite_calcs.formula import Value, datum, found
from composite_calcs.i18n import N_, _
from composite_calcs.mechanics.arithmetic import difference, excess, interpolated, smallest, total
from composite_calcs.mechanics.strained_section import (
    STRAINS,
    Bars,
    Layer,
    Material,
    crushing_moment,
    encased_plates,
)
from composite_calcs.member import Member
from composite_calcs.record import Record

_TABLE_3 = N_("Rational slabs, Table 3")
ALPHA = datum("alpha", 0.8, "", N_("Depth of the stress block over that of the axis"), _TABLE_3)
BETA = datum("beta", 1, "", N_("Factor on the block's stress"), _TABLE_3)
CRUSHING = datum("epsilon_cu", 0.0035, "", N_("Strain at which the concrete crushes"), _TABLE_3)
STRETCH = datum(
    "epsilon_au", 0.005, "", N_("Strain of the plastic stage"), N_("Rational slabs (2)")
)
NO_TOP_BARS = datum("A_sc_0", 0, "mm2", N_("Top bars that count"))
# The strain at the knee of the bilinear diagram, EN 1992-1-1 3.1.7(2).
_CONCRETE_YIELDS = 0.00175
# The paper's Table 2 for bars on one face: (omega, k_z), as far as balanced sections reach.
_K_Z = (0, 0), (0.1, 0.586), (0.15, 0.828), (0.2, 1.071), (0.25, 1.299), (0.3, 1.511), (0.35, 1.706)


class Slab(Table):
    width: Value = quantity("b_w", "mm", 100, 3000, N_("Width of slab to one steel section"))
    depth: Value = quantity("h", "mm", 100, 1000, N_("Overall depth of the slab"))
    concrete: str = choice(materials.CONCRETES_TO_C50, N_("Concrete class"))


class Section(Table):
    """Left empty, the section is sized."""

    depth: Value | None = quantity("h_a", "mm", 30, 950, N_("Depth of the steel section"), None)
    top_width: Value | None = quantity("b_ft", "mm", 10, 800, N_("Width of the top flange"), None)
    top_thickness: Value | None = quantity(
        "t_ft", "mm", 2, 80, N_("Thickness of the top flange"), None
    )
    bottom_width: Value | None = quantity(
        "b_fb", "mm", 10, 800, N_("Width of the bottom flange"), None
    )
    bottom_thickness: Value | None = quantity(
        "t_fb", "mm", 2, 80, N_("Thickness of the bottom flange"), None
    )
    web_thickness: Value | None = quantity("t_w", "mm", 2, 40, N_("Thickness of the web"), None)


class Steel(Table):
    design_strength: Value = quantity("f_yd", "MPa", 200, 355, N_("Design strength of the steel"))
    cover: Value = quantity("c_a", "mm", 0, 200, N_("Concrete under the steel section"))
    section: Section = table(Section, N_("Section"))


class Reinforcement(Table):
    yield_strength: Value = quantity("f_sk", "MPa", 240, 600, N_("Yield strength of the bars"))
    bottom_area: Value = quantity("A_sb", "mm2", 0, 30000, N_("Area of the bottom bars"), 0)
    top_area: Value = quantity("A_sc", "mm2", 0, 30000, N_("Area of the top bars"), 0)
    axis_distance: Value = quantity("c_s", "mm", 15, 100, N_("Depth of the bars from each face"))


class Actions(Table):
    moment: Value = quantity("M_Ed", "kNm", 0.1, 20000, N_("Design sagging moment"))
    shear: Value | None = quantity("V_Ed", "kN", 0, 10000, N_("Design shear, for sizing"), None)


class SlabElement(Member):
    kind = "slab-element"
    published = ("h_a", "A_a", "x", "M_Rd")

    slab: Slab = table(Slab, N_("Slab"))
    steel: Steel = table(Steel, N_("Steel"))
    reinforcement: Reinforcement = table(Reinforcement, N_("Reinforcement"))
    actions: Actions = table(Actions, N_("Actions"))

    @property
    def rules(self) -> str:
        return _("after Halinska, Ovsii and Ovsii")


class Plates(NamedTuple):
    h_a: Value
    b_ft: Value
    t_ft: Value
    b_fb: Value
    t_fb: Value
    t_w: Value


def check(calc: Record, element: SlabElement) -> None:
    slab, bars, section = element.slab, element.reinforcement, element.steel.section
    within = _("at most a quarter of the slab's depth")
    element.steel.require("cover", element.steel.cover <= slab.depth / 4, within)
    bars.require("axis_distance", bars.axis_distance <= slab.depth / 4, within)
    calc.part("materials", _("Design strengths"))
    f_ck = materials.CONCRETES[slab.concrete].f_ck
    f_cd = en1990.design_strength(f_ck, GAMMA_C)
    calc.step("f_cd", f_cd, _("Design strength of the concrete"))
    f_sd = en1990.design_strength(bars.yield_strength, GAMMA_S)
    calc.step("f_sd", f_sd, _("Design strength of the bars"))
    plates = _given(calc, element) if section.written else _sized(calc, element, f_ck, f_cd, f_sd)
    _bending(calc, element, calc.keep(plates), f_cd, f_sd)
    calc.omit(
        _("The bond between steel and concrete, which the method takes as full."),
        _("Shear, and the steel section before the concrete sets."),
        _("Deflection, cracking, fire and durability."),
        _("Conformity to a standard: the method is a research paper's, and tests scatter widely."),
    )


def strength_factor(omega: Value) -> Value:
    (x_1, y_1), (x_2, y_2) = next(
        pair for pair in zip(_K_Z, _K_Z[1:], strict=False) if omega <= pair[1][0]
    )
    return interpolated(omega, x_1, x_2, y_1, y_2)


def _given(calc: Record, element: SlabElement) -> Plates:
    section, slab = element.steel.section, element.slab
    purpose = _("a given section; leave the whole table out to have one sized")
    plates = Plates(*(section.need(key, purpose) for key in section.fields))
    h_a, b_ft, t_ft, b_fb, t_fb, t_w = plates
    section.require(
        "depth", h_a + element.steel.cover <= slab.depth, _("it stands out of the slab")
    )
    section.require("depth", h_a > t_ft + t_fb, _("the flanges leave no web"))
    for key, width in (("top_width", b_ft), ("bottom_width", b_fb)):
        between = _("it must lie between the web's thickness and the slab's width")
        section.require(key, t_w <= width <= slab.width, between)
    calc.part("section", _("The steel section"))
    calc.step("h_a", h_a)
    return plates


def _sized(calc: Record, element: SlabElement, f_ck: Value, f_cd: Value, f_sd: Value) -> Plates:
    step, actions = calc.step, element.actions
    b_w, h, steel = element.slab.width, element.slab.depth, element.steel
    V_Ed = actions.need("shear", _("sizing the web"))
    calc.part("concrete", _("What the reinforced concrete can carry"))
    E_c = step("E_c", paper.concrete_modulus(f_ck))
    xi_b = step("xi_b", paper.balanced_depth(E_c, CRUSHING, f_sd))
    omega = step("omega", paper.mechanical_ratio(ALPHA, BETA, xi_b))
    A_s_b = step("A_s_b", paper.balanced_bars(omega, f_cd, f_sd, b_w, h))
    if element.reinforcement.bottom_area < A_s_b:
        calc.warn(_("The sizing presumes more bottom bars than are given."))
    M_RC_b = step("M_RC_b", paper.balanced_moment(omega, f_cd, b_w, h, ALPHA, xi_b))
    allowed = _("reinforced concrete alone carries {most:.4g} kNm, so there is no section to size")
    actions.require("moment", actions.moment > M_RC_b, allowed, most=M_RC_b.value)

    calc.part("sizing", _("Sizing the steel section"))
    rest = excess(actions.moment, M_RC_b)
    Delta_M = step("Delta_M", rest, _("Moment for the steel"), clause=_("Rational slabs (16)"))
    title, clause = _("Factor on the concrete's strength"), _("Rational slabs, Table 2")
    k_z = step("k_z", strength_factor(omega), title, clause=clause)
    W_a = step("W_a", paper.steel_modulus(Delta_M, k_z, E_c, CRUSHING))
    h_opt = step("h_opt", paper.best_depth(W_a), unit="mm")
    h_a = step("h_a", paper.fitting_depth(h_opt, h, steel.cover))
    A_a_opt = step("A_a_opt", paper.best_area(W_a, h_a))
    t_w = step("t_w", paper.web_thickness(V_Ed, steel.design_strength, h_a))
    h_w = step("h_w_0", paper.trial_web(h_a))
    b_ft, b_fb = step("b_ft", paper.top_width(h_a)), step("b_fb", paper.bottom_width(h_a))
    no_fit = _("no section of the paper's proportions fits; deepen the slab or give a section")
    element.slab.require("depth", t_w < b_ft and b_fb <= b_w, no_fit)
    A_f = step("A_f", paper.flange_area(W_a, h_a, t_w, h_w))
    t_f = step("t_f", paper.flange_thickness(A_f, h_a, A_a_opt, t_w, b_ft, b_fb))
    element.slab.require("depth", t_f < h_a / 2, no_fit)
    calc.warn(
        _("The sized plates are not real ones: round them up to what is made, and check again.")
    )
    return Plates(h_a, b_ft, t_f, b_fb, t_f, t_w)


def _bending(calc: Record, element: SlabElement, plates: Plates, f_cd: Value, f_sd: Value) -> None:
    step, bars = calc.step, element.reinforcement
    b_w, h = element.slab.width, element.slab.depth
    f_yd, c_a = element.steel.design_strength, element.steel.cover
    h_a, b_ft, t_ft, b_fb, t_fb, t_w = plates
    calc.part("section", _("The steel section"))
    flanges = step("t_ff", total(t_ft, t_fb), _("Thickness of both flanges"))
    h_w = step("h_w", difference(h_a, flanges), _("Height of the web"))
    A_a = step("A_a", paper.steel_area(b_ft, t_ft, h_w, t_w, b_fb, t_fb))
    top = step("h_top", total(c_a, h_a), _("Height of the top of the steel"))
    h_t = step("h_t", difference(h, top), _("Concrete above the steel"))
    d_a = step("d_a", paper.steel_centroid(h_t, t_ft, h_w, t_w, b_fb, t_fb, A_a))
    d_s = step("d_s", difference(h, bars.axis_distance), _("Depth to the bottom bars"))

    calc.part("bending", _("Bending resistance"))
    section = f_cd, b_w, h_t, f_yd, b_ft, t_ft, t_w
    A_sc = bars.top_area
    N = paper.net_tension(A_a, f_yd, bars.bottom_area, A_sc, f_sd)
    strain_at_bars = CRUSHING * (1 - bars.axis_distance / max(paper.axis_depth(N, *section), 1))
    if A_sc and strain_at_bars < f_sd / materials.E_BARS:
        calc.remark(_("The top bars lie too near the axis to yield, so they are left out."))
        A_sc = NO_TOP_BARS
        N = paper.net_tension(A_a, f_yd, bars.bottom_area, A_sc, f_sd)
    x = step("x", paper.axis_depth(step("N", N), *section))
    allowed = _("the axis falls below the web, which the method does not cover")
    element.slab.require("depth", x <= min(h_t + t_ft + h_w, d_s), allowed)
    forces = A_a, f_yd, d_a, x, bars.bottom_area, d_s, A_sc, bars.axis_distance, f_sd
    M_1 = step("M_1", paper.moment_all_stretched(*forces))
    M_pl = step("M_pl", paper.resistance(M_1, x, h_t, f_yd, b_ft, t_ft, t_w), _("Plastic moment"))
    crushing = _by_strains(element, plates, f_cd, f_sd, h_t, d_s)
    M_eps = step("M_epsilon", crushing, _("Moment at which the concrete crushes"))
    M_Rd = step("M_Rd", smallest(M_pl, M_eps), _("Bending resistance"))
    calc.verify("bending", _("Bending"), _("Rational slabs (28)"), element.actions.moment, M_Rd)
    x_max = step("x_max", paper.plastic_depth(CRUSHING, STRETCH, h, c_a))
    calc.verify("plastic-stage", _("Plastic stage"), x_max.clause, x, x_max)


def _by_strains(
    element: SlabElement, plates: Plates, f_cd: float, f_sd: float, top: float, d_s: float
) -> Value:
    """The stress blocks count a flange beside the axis at full yield, which it never reaches."""
    slab, bars, f_yd = element.slab, element.reinforcement, element.steel.design_strength
    concrete, bar = Material(f_cd / _CONCRETE_YIELDS, f_cd, 0), Material(E_BARS, f_sd, f_sd)
    steel = encased_plates(Material(E_A, f_yd, f_yd), concrete, top, plates)
    A_sc, a_c = bars.top_area, bars.axis_distance
    rows = Bars(bar, bars.bottom_area, d_s), Bars(bar, A_sc, a_c), Bars(concrete, -A_sc, a_c)
    layers = [Layer(concrete, slab.width, 0, slab.depth), *steel]
    return found(crushing_moment(layers, rows, CRUSHING), "kNm", STRAINS)
