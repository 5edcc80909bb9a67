"""Shear flow along a composite beam, and a layout of connectors for it.

It follows example A.4 of the Recommendations to SP 266. It designs the connection and does not
verify the beam, so it is no kind of input.
"""

from typing import NamedTuple

from composite_calcs.calculation import Calculation
from composite_calcs.catalogue import sp266
from composite_calcs.catalogue.sp266 import E_BARS, E_STEEL
from composite_calcs.codes import sp266_connectors as code
from composite_calcs.codes.sp266_beams import bars_area
from composite_calcs.connectors.resistance import Connector, resistance
from composite_calcs.fields import Table, count, quantity, table
from composite_calcs.formula import Value, datum, found
from composite_calcs.i18n import N_, _
from composite_calcs.mechanics import elastic_section, statics, steel_section
from composite_calcs.mechanics.arithmetic import difference, divided, ratio, scaled, total
from composite_calcs.mechanics.geometry import rectangle_area
from composite_calcs.member import Member
from composite_calcs.members.encased_beam.description import Concrete
from composite_calcs.record import Record, Step

TOP = datum("y_0", 0, "mm", N_("Depth to the top of the slab"))
_POINTS = datum("I_s", 0, "cm4", N_("Second moment of area of the bars about their own axis"))
# The first, straight branch of the concrete's diagram ends at this share of its strength.
_LINEAR = 0.6
# In mm. Our own bound on the mortar under a bolted slab, to catch a mistyped grip.
_THICKEST_BED = 60
_LAYOUT = N_("Layout of the connectors")


class Beam(Table):
    span: Value = quantity("L", "m", 2, 30, N_("Span"))
    fixity: Value = quantity("r", "", 0, 1, N_("Degree of fixity at the end B"), 0)
    load: Value = quantity("q", "kN/m", 1, 500, N_("Uniform load on the composite section"))
    load_factor: Value = quantity("gamma_f", "", 1, 1.6, N_("Factor on the load"))


class Steel(Table):
    design_strength: Value = quantity("R_y", "MPa", 200, 450, N_("Design strength of the steel"))
    depth: Value = quantity("h_a", "mm", 100, 2000, N_("Depth of the steel section"))
    flange_width: Value = quantity("b_f", "mm", 50, 800, N_("Width of the flanges"))
    flange_thickness: Value = quantity("t_f", "mm", 4, 49, N_("Thickness of the flanges"))
    web_thickness: Value = quantity("t_w", "mm", 3, 49, N_("Thickness of the web"))


class Slab(Table):
    width: Value = quantity("b_sl", "mm", 300, 8000, N_("Effective width of the slab"))
    depth: Value = quantity("h_sl", "mm", 60, 400, N_("Overall depth of the slab"))
    ribs: Value = quantity("h_p", "mm", 0, 120, N_("Height of the deck's ribs"), 0)


class Bars(Table):
    number: Value = count("n_s", 1, 100, N_("Number of bars in the effective width"))
    diameter: Value = quantity("phi_s", "mm", 6, 32, N_("Diameter of the bars"))
    axis_distance: Value = quantity("a_s", "mm", 15, 200, N_("Depth to the bars"))
    design_strength: Value = quantity("R_s", "MPa", 200, 520, N_("Design strength of the bars"))


class Layout(Table):
    per_row: Value = count("n_r", 1, 6, N_("Connectors in a row"))
    module: Value = quantity("s_0", "mm", 5, 500, N_("Every spacing is a multiple of this"))
    least_spacing: Value = quantity("s_min", "mm", 30, 1000, N_("Least spacing of the rows"))
    greatest_spacing: Value = quantity("s_max", "mm", 50, 1500, N_("Greatest spacing of the rows"))


class ConnectedBeam(Member):
    concrete: Concrete = table(Concrete, N_("Concrete"), sp266.CONCRETES)
    beam: Beam = table(Beam, N_("Beam"))
    steel: Steel = table(Steel, N_("Steel"))
    slab: Slab = table(Slab, N_("Slab"))
    reinforcement: Bars = table(Bars, N_("Reinforcement"))
    connector: Connector = table(Connector, N_("Connector"))
    layout: Layout = table(Layout, N_("Layout"))


class State(NamedTuple):
    """The slab's part in the section: with its concrete in sagging, and its bars in hogging."""

    E: Value
    A: Value
    a_c: Value
    EI: Value


class Row(NamedTuple):
    """A row of connectors, which serves the length `spacing` from `start`."""

    start: float
    spacing: float


class Flow(NamedTuple):
    """Effects at a distance from the pinned end."""

    L: Value
    w: Value
    R_A: Value
    sagging: State
    hogging: State
    cracked_from: float

    def moment(self, at: float) -> float:
        return statics.end_span_moment(self.R_A, at, self.w)

    def shear(self, at: float) -> float:
        return self.R_A - self.w * at

    def state(self, at: float) -> State:
        return self.sagging if at <= self.cracked_from + 1e-6 else self.hogging

    def slab_force(self, at: float) -> float:
        return code.slab_force(self.moment(at), *self.state(at))

    def flow(self, at: float) -> float:
        return code.shear_flow(abs(self.shear(at)), *self.state(at))

    def greatest(self, row: Row) -> float:
        """The flow is straight but for its turn at zero and its drop where the slab cracks."""
        end = min(row.start + row.spacing, self.L)
        return max(map(self.flow, (row.start, min(max(self.cracked_from, row.start), end), end)))


class Effects(NamedTuple):
    w: Value
    M_B: Value
    Q_A: Value
    Q_B: Value
    M_2: Value
    l_3: Value


class Section(NamedTuple):
    A_st: Value
    I_st: Value
    d_a: Value
    h: Value
    h_c: Value
    A_c: Value
    A_s: Value


class Rows(NamedTuple):
    """The rows, and the flow that they are laid out for."""

    demand: Flow
    rows: list[Row]


def design(beam: ConnectedBeam) -> Calculation:
    _refuse_misfits(beam)
    calc = Record()
    effects = _effects(calc, beam.beam)
    section = _parts(calc, beam)
    states = _sagging(calc, beam, section, effects.M_2), _hogging(calc, beam, section, effects.M_B)
    flow = calc.keep(Flow(beam.beam.span, effects.w, effects.Q_A, *states, effects.l_3))
    _flows(calc, flow, effects.Q_B)
    P_rd = resistance(calc, beam.connector, beam.concrete.design_strength)
    _layout(calc, beam.layout, _late_cracking(calc, beam, flow), P_rd)
    if beam.slab.ribs:
        calc.warn(
            _("The Recommendations give no reduction for connectors in ribs, so none is made.")
        )
        calc.omit(_("That the rows fall in the deck's ribs."))
    calc.omit(
        _("The beam itself: strength, buckling, deflection and cracks."),
        _("Shear from shrinkage and temperature, and the forces at the ends of the slab."),
        _("Longitudinal shear in the slab, and the limits of SP 266.1325800 on spacing."),
    )
    return Calculation(beam, calc)


def _refuse_misfits(beam: ConnectedBeam) -> None:
    connector, slab, bars = beam.connector, beam.slab, beam.reinforcement
    slab.require("ribs", slab.ribs <= slab.depth - 30, _("they leave too little concrete above"))
    above = _("the bars must lie in the concrete above the ribs")
    bars.require("axis_distance", bars.axis_distance < slab.depth - slab.ribs, above)
    if connector.height:
        within = _("it must end in the concrete above the ribs, {low:g} to {high:g} mm up")
        fits = slab.ribs < connector.height <= slab.depth
        connector.require("height", fits, within, low=slab.ribs, high=slab.depth)
    if connector.grip:
        bedded = slab.depth <= connector.grip <= slab.depth + _THICKEST_BED
        allowed = _("the slab's depth, and at most {most:g} mm of mortar")
        connector.require("grip", bedded, allowed, most=_THICKEST_BED)
    across = beam.layout.per_row * (connector.width or connector.diameter or 0)
    wide = _("the row is wider than the flange")
    beam.layout.require("per_row", across <= beam.steel.flange_width, wide)


def _effects(calc: Record, beam: Beam) -> Effects:
    step, L = calc.step, beam.span
    calc.part("effects", _("Moments and shears"))
    w = step("w", scaled(beam.load_factor, beam.load), _("Design load"))
    M_B = step("M_B", code.end_moment(beam.fixity, w, L))
    Q_A = step("Q_A", statics.outer_reaction(w, L, M_B))
    Q_B = step("Q_B", statics.inner_shear(w, L, M_B), _("Shear at the end B"))
    l_2 = step("l_2", statics.zero_shear(Q_A, w))
    M_2 = step("M_2", statics.end_span_moment(Q_A, l_2, w), _("Greatest sagging moment"))
    l_3 = step("l_3", scaled(2, l_2), _("Distance to the point of zero moment"))
    return Effects(w, M_B, Q_A, Q_B, M_2, l_3)


def _parts(calc: Record, beam: ConnectedBeam) -> Section:
    step, steel, slab, bars = calc.step, beam.steel, beam.slab, beam.reinforcement
    h_a, b_f, t_f = steel.depth, steel.flange_width, steel.flange_thickness
    t_w = steel.web_thickness
    calc.part("section", _("Steel and slab"))
    h_w = step("h_w", steel_section.web_height(h_a, t_f))
    A_st = step("A_st", steel_section.area(b_f, t_f, h_w, t_w))
    I_st = step("I_st", steel_section.major_inertia(b_f, h_a, h_w, t_w))
    z_a = step("z_a", divided(h_a, 2), _("Half the depth of the steel"))
    d_a = step("d_a", total(slab.depth, z_a), _("Depth to the steel's centroid"))
    h = step("h", total(slab.depth, h_a), _("Overall depth of the beam"))
    h_c = step("h_c", difference(slab.depth, slab.ribs), _("Depth of the concrete above the ribs"))
    A_c = step("A_c", rectangle_area(slab.width, h_c), _("Area of the concrete above the ribs"))
    A_s = step("A_s", bars_area(bars.number, bars.diameter))
    return Section(A_st, I_st, d_a, h, h_c, A_c, A_s)


def _state(
    step: Step, section: Section, E: Value, A: Value, own: Value, y: Value
) -> tuple[State, Value]:
    """Of a slab of area `A` and inertia `own` at the depth `y`, on the steel; and its axis."""
    A_st = section.A_st
    a = step("a", difference(section.d_a, y), _("Distance between the centroids"))
    stiffness = elastic_section.composite_stiffness(E_STEEL, section.I_st, A_st, E, own, A, a)
    EI = step("EI", stiffness)
    lever = elastic_section.concrete_lever(E_STEEL, A_st, E, A, a)
    a_c = step("a_c", lever, _("Height of the slab's centroid above the axis"))
    return State(E, A, a_c, EI), step("x", total(y, a_c), _("Depth of the axis"))


def _sagging(calc: Record, beam: ConnectedBeam, section: Section, M: Value) -> State:
    step, E_b = calc.step, beam.concrete.need("modulus", _("the shear flow"))
    calc.part("sagging", _("The section of greatest sagging"))
    alpha_s = step("alpha_s", ratio(E_BARS, E_b), _("Modular ratio of the bars"))
    A_s_red = step("A_s_red", scaled(alpha_s, section.A_s), _("The bars as an area of concrete"))
    A_b = step("A_b", total(section.A_c, A_s_red), _("Reduced area of the slab"))
    slab = section.A_c, section.h_c, A_s_red, beam.reinforcement.axis_distance
    y_b = step("y_b", code.slab_centroid(*slab))
    I_b = step("I_b", code.slab_inertia(*slab, y_b))
    state, x = _state(calc.marked("_2"), section, E_b, A_b, I_b, y_b)
    EI = state.EI
    allowed = _("the axis lies in the concrete, which would crack; that case is not covered")
    beam.slab.require("depth", x >= section.h_c, allowed)
    top = step("sigma_b_2", code.stress(M, E_b, TOP, x, EI), _("Stress at the top of the slab"))
    soffit = code.stress(M, E_STEEL, section.h, x, EI)
    step("sigma_st_2", soffit, _("Stress at the bottom of the steel"))
    _refuse_inelastic(beam, top, _LINEAR * beam.concrete.design_strength)
    _refuse_inelastic(beam, soffit, beam.steel.design_strength)
    step("N_b_2", code.slab_force(M, *state))
    return state


def _hogging(calc: Record, beam: ConnectedBeam, section: Section, M: Value) -> State:
    step, bars = calc.step, beam.reinforcement
    calc.part("hogging", _("The cracked section at the end B"))
    state, x = _state(calc.marked("_4"), section, E_BARS, section.A_s, _POINTS, bars.axis_distance)
    EI = state.EI
    in_bars = code.stress(M, E_BARS, bars.axis_distance, x, EI)
    step("sigma_s_4", in_bars, _("Stress in the bars"))
    soffit = code.stress(M, E_STEEL, section.h, x, EI)
    step("sigma_st_4", soffit, _("Stress at the bottom of the steel"))
    _refuse_inelastic(beam, in_bars, bars.design_strength)
    _refuse_inelastic(beam, soffit, beam.steel.design_strength)
    step("N_b_4", code.slab_force(M, *state))
    return state


def _refuse_inelastic(beam: ConnectedBeam, stress: float, limit: float) -> None:
    allowed = _("a material leaves its elastic range, which the shear flow presumes")
    beam.beam.require("load", abs(stress) <= limit, allowed)


def _flows(calc: Record, flow: Flow, Q_B: Value) -> None:
    calc.part("flow", _("Shear flow"))
    title = _("Shear flow at the end A, and again at the point of zero moment")
    calc.step("s_A", code.shear_flow(flow.R_A, *flow.sagging), title)
    at_end = code.shear_flow(Q_B, *flow.state(flow.L))
    calc.step("s_B", at_end, _("Shear flow at the end B"))


def _late_cracking(calc: Record, beam: ConnectedBeam, flow: Flow) -> Flow:
    """The slab cracks some way past the point of zero moment, and takes more shear until then."""
    calc.part("layout", _(_LAYOUT))
    R_bt_ser, state = beam.concrete.need("tensile_strength", _("the shear flow")), flow.sagging
    M_0 = calc.step("M_0", code.uncracked_moment(R_bt_ser, state.EI, state.E, state.a_c))
    place = code.place_of_moment(M_0, flow.R_A, flow.w, flow.L)
    l_0 = calc.step("l_0", place, _("Distance from A to where the slab cracks"))
    return flow._replace(cracked_from=l_0)


def _layout(calc: Record, layout: Layout, flow: Flow, P_rd: Value) -> None:
    """From the pinned end, each row takes the greatest length that it can serve."""
    P = calc.step("P_row", scaled(layout.per_row, P_rd), _("Resistance of a row"))
    multiples = (
        n * layout.module for n in range(1, int(layout.greatest_spacing / layout.module) + 1)
    )
    spacings = [spacing for spacing in multiples if spacing >= layout.least_spacing]
    layout.require("module", bool(spacings), _("no multiple of it lies between the two spacings"))
    rows: list[Row] = []
    start = 0.0
    while start < flow.L:
        trials = [Row(start, spacing) for spacing in spacings]
        served = [row for row in trials if flow.greatest(row) * row.spacing <= P]
        rows.append(served[-1] if served else trials[0])
        start += rows[-1].spacing
    calc.keep(Rows(flow, rows))
    calc.step("n_rows", found(len(rows), "", _LAYOUT), _("Rows along the beam"))
    worst = max(flow.greatest(row) * row.spacing for row in rows)
    S_h = calc.step("S_row", found(worst, "kN", _LAYOUT), _("Greatest force on a row"))
    calc.verify("connectors", _("Connectors"), _("SP 266 Rec. 7.3.2, 7.3.3"), S_h, P)
