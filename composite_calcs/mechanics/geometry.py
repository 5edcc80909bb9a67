"""Dimensions of slabs, ribs and bars."""

from composite_calcs.formula import formula
from composite_calcs.i18n import N_
from composite_calcs.maths import floor, pi, sqrt
from composite_calcs.units import Area, AreaLoad, AreaPerWidth, Length, LineLoad, Ratio, Span

GEOMETRY = N_("Geometry")
_TRAPEZOID = N_("Trapezoidal ribs")
_ROUND = N_("Round bars")


@formula(GEOMETRY, _TRAPEZOID)
def mean_thickness(h_c: Length, h_p: Length, b_b: Length, b_t: Length, b_s: Length) -> Length:
    """Thickness of a flat slab with the same volume of concrete."""
    h_g = h_c + h_p * (b_b + b_t) / (2 * b_s)
    return h_g


@formula(GEOMETRY, _TRAPEZOID)
def rib_flare(b_b: Length, b_t: Length, h_p: Length) -> Ratio:
    """Gain in the rib's width for each unit of height."""
    s = (b_t - b_b) / h_p
    return s


@formula(GEOMETRY, N_("Within the height of the rib"))
def rib_width_at(b_b: Length, s: Ratio, x: Length) -> Length:
    """Width of the rib at a height above its bottom.

    x: Height above the bottom of the rib
    """
    b_w = b_b + s * x
    return b_w


@formula(GEOMETRY, N_("Two webs to each rib"))
def webs_in_strip(b: Span, b_s: Length) -> Ratio:
    """Whole webs in a strip."""
    n_w = floor(2 * b / b_s)
    return n_w


@formula(GEOMETRY, N_("Ribs across the beam"))
def ribs_in_half_span(L: Span, b_s: Length) -> Ratio:
    """Whole ribs in half the span."""
    n_ribs = floor(L / (2 * b_s))
    return n_ribs


@formula(GEOMETRY, _ROUND)
def bar_area(d: Length) -> Area:
    """Area of one bar.

    d: Diameter of the bar
    """
    A_s = pi * d**2 / 4
    return A_s


@formula(GEOMETRY, _ROUND)
def bars_per_width(d: Length, s: Length) -> AreaPerWidth:
    """Area of evenly spaced bars."""
    A_s = pi * d**2 / (4 * s)
    return A_s


@formula(GEOMETRY, N_("Like ribs at an even pitch"))
def per_width(A: Area, b_s: Length) -> AreaPerWidth:
    """What one rib has, per width of slab."""
    a = A / b_s
    return a


@formula(GEOMETRY, N_("A level measured from the soffit, or from the top"))
def effective_depth(h_p: Length, h_c: Length, u: Length) -> Length:
    """Effective depth."""
    d = h_p + h_c - u
    return d


@formula(GEOMETRY, N_("A rectangle"))
def rectangle_area(b: Length, h: Length) -> Area:
    """Area of a rectangle.

    b: Width
    h: Height
    """
    A = b * h
    return A


@formula(GEOMETRY, N_("Studs placed symmetrically on the flange"))
def stud_edge_distance(b_f: Length, b_r: Length, d: Length) -> Length:
    """Clear distance from a stud to the edge of the flange."""
    e_D = (b_f - b_r - d) / 2
    return e_D


@formula(GEOMETRY, N_("Studs spread evenly along the beam"))
def stud_spacing(L_c: Span, n_r: Ratio, n_sc: Ratio) -> Length:
    """Mean spacing of the studs along the beam.

    L_c: Distance to the critical section
    """
    s_sc = L_c * n_r / n_sc
    return s_sc


@formula(GEOMETRY, N_("Like loads at an even spacing"))
def load_per_width(w: LineLoad, b: Span) -> AreaLoad:
    """A line load, spread over the floor."""
    q = w / b
    return q


@formula(GEOMETRY, N_("Two layers of like bars"))
def mesh_cover(d_mesh: Length, d_m: Length) -> Length:
    """Cover to the mesh."""
    c = d_mesh - d_m
    return c


@formula(GEOMETRY, N_("Round bars"))
def bar_cover(u: Length, d_s: Length) -> Length:
    """Cover to the top bars."""
    c = u - d_s / 2
    return c


@formula(GEOMETRY, N_("One bar in the middle of the rib"))
def rib_cover(u: Length, b_w: Length, d_s: Length) -> Length:
    """Cover to the bar, below it or beside it."""
    c = min(u, b_w / 2) - d_s / 2
    return c


@formula(GEOMETRY, N_("Two layers of like bars"))
def lower_mesh_layer(d_mesh: Length, d_m: Length) -> Length:
    """Depth to the axis of the mesh's lower layer."""
    u = d_mesh + d_m / 2
    return u


@formula(GEOMETRY, N_("One bar in the middle of the rib"))
def sloping_rib_cover(u: Length, b_b: Length, s: Ratio, d_s: Length) -> Length:
    """Cover to the bar, below it or square to a web."""
    c = min(u, (b_b + s * u) / sqrt(4 + s**2)) - d_s / 2
    return c
