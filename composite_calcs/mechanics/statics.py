"""Closed forms for beams. With a load per area they give moments and shears per width."""

from composite_calcs.formula import formula
from composite_calcs.i18n import N_
from composite_calcs.maths import floor, pi, sqrt
from composite_calcs.units import (
    Acceleration,
    Alike,
    Area,
    AreaLoad,
    Force,
    Frequency,
    Inertia,
    InertiaPerWidth,
    Length,
    LineLoad,
    Moment,
    Ratio,
    Span,
    Stiffness,
    Stress,
    UnitWeight,
)

STATICS = N_("Statics")
_SIMPLE_SPAN = N_("A simply supported span")
_END_SPAN = N_("A uniformly loaded end span; the support moment is negative")
_ELASTIC = N_("An elastic, uniform, simply supported span")


@formula(STATICS, N_("A layer of even thickness"))
def layer_weight(rho: UnitWeight, h: Length) -> AreaLoad:
    """Weight of a layer."""
    g = rho * h
    return g


@formula(STATICS, N_("Parallel members at an even spacing"))
def spread_weight(rho: UnitWeight, A: Area, b: Span) -> AreaLoad:
    """Weight of the beams, spread over the floor."""
    g = rho * A / b
    return g


@formula(STATICS, N_("A value that is uniform across the width"))
def on_width(q: AreaLoad, b: Span) -> LineLoad:
    """What falls on a strip of given width.

    q: Value for a unit of width
    b: Width of the strip
    """
    w = q * b
    return w


@formula(STATICS, _SIMPLE_SPAN)
def midspan_moment(w: LineLoad, L: Span) -> Moment:
    """Moment at mid-span under a uniform load.

    w: Uniform load
    L: Span
    """
    M = w * L**2 / 8
    return M


@formula(STATICS, _SIMPLE_SPAN)
def end_shear(w: LineLoad, L: Span) -> Force:
    """Shear at a support under a uniform load.

    w: Uniform load
    """
    V = w * L / 2
    return V


@formula(STATICS, _SIMPLE_SPAN)
def moment_at(w: LineLoad, L: Span, x: Span) -> Moment:
    """Moment at a section under a uniform load.

    x: Distance from the support
    """
    M = w * x * (L - x) / 2
    return M


@formula(STATICS, _SIMPLE_SPAN)
def shear_at(w: LineLoad, L: Span, x: Span) -> Force:
    """Shear at a section under a uniform load.

    x: Distance from the support
    """
    V = w * (L / 2 - x)
    return V


@formula(STATICS, N_("A simply supported span, no shorter than the patch"))
def moment_with_patch(w: LineLoad, L: Span, w_p: LineLoad, c: Span) -> Moment:
    """Moment at mid-span under a uniform load and a central patch.

    w: Uniform load
    L: Span
    w_p: Extra load on the patch
    """
    M = w * L**2 / 8 + w_p * c * (2 * L - c) / 8
    return M


@formula(STATICS, N_("A simply supported span, no shorter than the patch"))
def shear_with_patch(w: LineLoad, L: Span, w_p: LineLoad, c: Span) -> Force:
    """Shear at a support under a uniform load and a patch beside that support.

    w: Uniform load
    w_p: Extra load on the patch
    """
    V = w * L / 2 + w_p * c * (1 - c / (2 * L))
    return V


@formula(STATICS, _SIMPLE_SPAN)
def span_for_moment(M: Moment, w: LineLoad) -> Span:
    """The span on which a uniform load gives a known moment."""
    L = sqrt(8 * M / w)
    return L


@formula(STATICS, N_("Equal spans; the factor comes from the three-moment equation"))
def moment_by_factor(k: Ratio, w: LineLoad, L: Span) -> Moment:
    """Moment in a continuous beam.

    k: Factor from the three-moment equation
    w: Uniform load
    """
    M = k * w * L**2
    return M


@formula(STATICS, _END_SPAN)
def outer_reaction(w: LineLoad, L: Span, M_B: Moment) -> Force:
    """Reaction at the end support.

    w: Uniform load
    """
    R_A = w * L / 2 + M_B / L
    return R_A


@formula(STATICS, _END_SPAN)
def inner_shear(w: LineLoad, L: Span, M_B: Moment) -> Force:
    """Shear beside the first inner support.

    w: Uniform load
    """
    V_B = w * L / 2 - M_B / L
    return V_B


@formula(STATICS, _END_SPAN)
def zero_shear(R_A: Force, w: LineLoad) -> Span:
    """Distance from the end support to the greatest moment.

    w: Uniform load
    """
    x = R_A / w
    return x


@formula(STATICS, _END_SPAN)
def end_span_moment(R_A: Force, x: Span, w: LineLoad) -> Moment:
    """Moment in the end span.

    w: Uniform load
    """
    M = R_A * x - w * x**2 / 2
    return M


@formula(STATICS, N_("Elastic material"))
def stiffness(E: Stress, I_y: Inertia) -> Stiffness:
    """Bending stiffness."""
    EI = E * I_y
    return EI


@formula(STATICS, _ELASTIC)
def midspan_deflection(w: LineLoad, L: Span, EI: Stiffness) -> Length:
    """Deflection at mid-span under a uniform load.

    w: Uniform load
    L: Span
    """
    delta = 5 * w * L**4 / (384 * EI)
    return delta


@formula(STATICS, N_("Equal elastic spans; the factor comes from the three-moment equation"))
def deflection_by_factor(k: Ratio, w: LineLoad, L: Span, E: Stress, I_y: Inertia) -> Length:
    """Greatest deflection of a continuous beam.

    k: Factor from the three-moment equation
    w: Uniform load
    """
    delta = k * w * L**4 / (E * I_y)
    return delta


@formula(STATICS, _ELASTIC)
def uniform_moment_deflection(M: Moment, L: Span, EI: Stiffness) -> Length:
    """Deflection at mid-span under a uniform moment."""
    delta = M * L**2 / (8 * EI)
    return delta


@formula(STATICS, N_("Two forces in balance"))
def couple(N: Force, z: Length) -> Moment:
    """Moment of a pair of forces.

    N: Either force
    z: Lever arm
    """
    M = N * z
    return M


@formula(STATICS, N_("A simple span; each wheel stands on one rib"))
def axle_on_ribs(Q_k: Force, L: Span, b_s: Length) -> AreaLoad:
    """Floor load with the moments of an axle that may stand anywhere.

    Q_k: Axle load of a vehicle
    L: Span
    b_s: Pitch of the ribs
    """
    q = Q_k / (L * b_s)
    return q


@formula(STATICS, N_("Uniform stress"))
def axial_force(A: Area, f: Stress) -> Force:
    """Force in an area."""
    N = A * f
    return N


@formula(STATICS, N_("Uniform stress"))
def rectangle_force(f: Stress, b: Length, d: Length) -> Force:
    """Force in a rectangle."""
    V = f * b * d
    return V


@formula(STATICS, N_("Members that share a strip's load equally"))
def share_of_strip(v: LineLoad, b: Span, n: Ratio) -> Force:
    """Force in one of the members of a strip."""
    V = v * b / n
    return V


@formula(STATICS, N_("Two values of one sign"))
def imbalance(a: Alike, b: Alike) -> Ratio:
    """Relative difference of two values."""
    beta = (max(a, b) - min(a, b)) / (a + b)
    return beta


_EVEN_POINTS = N_("A simple span with n equal, evenly spaced loads")


@formula(STATICS, N_("An edge beam; the slab's cantilever is at most half its span"))
def edge_width(b: Span, b_o: Span) -> Span:
    """Width of floor that the beam carries.

    b: Distance to the next support
    """
    b_t = (b + b_o) ** 2 / (2 * b)
    return b_t


@formula(STATICS, _EVEN_POINTS)
def load_spacing(L: Span, n: Ratio) -> Span:
    """Spacing of the secondary beams."""
    s = L / (n + 1)
    return s


@formula(STATICS, _EVEN_POINTS)
def shear_span(n: Ratio, s: Span) -> Span:
    """Distance from a support to the last load before mid-span, or to one at mid-span."""
    L_c = floor((n + 1) / 2) * s
    return L_c


@formula(STATICS, N_("A floor load that reaches the beam through the secondary beams"))
def point_load(q: AreaLoad, q_own: AreaLoad, b: Span, s: Span) -> Force:
    """Load from the secondary beams at one point."""
    P = (q - q_own) * b * s
    return P


@formula(STATICS, _EVEN_POINTS)
def moment_with_points(P: Force, s: Span, w: LineLoad, L: Span, L_c: Span) -> Moment:
    """Moment at mid-span under the point loads and the beam's own weight."""
    M = P * L_c * (L - L_c) / (2 * s) + w * L**2 / 8
    return M


@formula(STATICS, _EVEN_POINTS)
def shear_with_points(P: Force, n: Ratio, w: LineLoad, L: Span) -> Force:
    """Shear at a support under the point loads and the beam's own weight."""
    V = n * P / 2 + w * L / 2
    return V


@formula(STATICS, N_("The deflection at mid-span; what lies along the beam stays uniform"))
def equivalent_load(q: AreaLoad, q_own: AreaLoad, k: Ratio, b: Span) -> LineLoad:
    """Uniform load that deflects a primary beam as much as its real loads do."""
    w = (k * (q - q_own) + q_own) * b
    return w


@formula(STATICS, N_("The sag fills to a level surface; the beam is stiff enough to settle"))
def beam_ponding(delta_0: Length, delta_pre: Length, k_pond: Ratio) -> Length:
    """Extra concrete that fills the sag of the beam."""
    h_pond = 0.7 * max(delta_0 - delta_pre, 0) / (1 - 0.7 * k_pond)
    return h_pond


@formula(STATICS, N_("End moments only"))
def shear_of_end_moments(M_1: Moment, M_2: Moment, L: Span) -> Force:
    """Shear from the end moments."""
    V = max(M_1 - M_2, M_2 - M_1) / L
    return V


@formula(STATICS, N_("A load at the tip of the slab's cantilever"))
def levered_load(Q: Force, b: Span, b_o: Span) -> Force:
    """Force on the edge beam from a load on the overhang."""
    P = Q * (b + b_o) / b
    return P


@formula(STATICS, _ELASTIC)
def load_like_point(P: Force, L: Span, b: Span, k: Ratio) -> AreaLoad:
    """Floor load that deflects the beam as much as a force at mid-span.

    P: Force at mid-span
    k: Deflection under the point loads over that under a uniform one, or 1
    """
    q = 1.6 * P / (k * L * b)
    return q


@formula(STATICS, _ELASTIC)
def simple_slab_frequency(
    L: Span, E: Stress, I_s: InertiaPerWidth, g: Acceleration, q: AreaLoad
) -> Frequency:
    """Natural frequency of the slab."""
    f = pi / (2 * L**2) * sqrt(E * I_s * g / q)
    return f
