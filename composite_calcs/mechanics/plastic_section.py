"""Rigid-plastic analysis of a composite beam in sagging, and of a slab's rib in hogging."""

from composite_calcs.formula import formula
from composite_calcs.i18n import N_
from composite_calcs.units import Area, Force, Length, Moment, Ratio, Stress

_BEAM = "EN 1994-1-1 6.2.1.2, 6.2.1.3"
_CLASS = N_("Class 1 or 2; the concrete force is at most the steel's")
_RIB = "EN 1994-1-1 9.7.2(7)"
_IN_RIB = N_("The block lies within the rib; the deck is left out")


@formula(_BEAM, N_("The block lies in the concrete above the ribs"))
def concrete_block(N_c: Force, f_cd: Stress, b_eff: Length) -> Length:
    """Depth of the concrete's stress block."""
    x_pl = N_c / (0.85 * f_cd * b_eff)
    return x_pl


@formula(_BEAM, N_("A rectangular block from the top of the slab"))
def block_lever(h: Length, x: Length) -> Length:
    """Lever arm to the middle of a stress block.

    h: Depth from the top of the slab to the other force
    x: Depth of the stress block
    """
    z = h - x / 2
    return z


@formula(_BEAM, _CLASS)
def compressed_steel(
    N_pl_a: Force, N_c: Force, b_f: Length, t_f: Length, t_w: Length, f_yd: Stress
) -> Length:
    """Depth of steel in compression.

    b_f: Width of the top flange
    t_f: Thickness of the top flange
    """
    if N_pl_a <= N_c:
        x_pl_a = 0.0
    elif N_pl_a - N_c <= 2 * b_f * t_f * f_yd:
        x_pl_a = (N_pl_a - N_c) / (2 * b_f * f_yd)
    else:
        x_pl_a = t_f + (N_pl_a - N_c - 2 * b_f * t_f * f_yd) / (2 * t_w * f_yd)
    return x_pl_a


@formula(_BEAM, _CLASS)
def plastic_moment(
    N_pl_a: Force,
    z_a: Length,
    N_c: Force,
    z_c: Length,
    x_pl_a: Length,
    b_f: Length,
    t_f: Length,
    t_w: Length,
    f_yd: Stress,
) -> Moment:
    """Plastic moment, taken about the top of the steel.

    b_f: Width of the top flange
    t_f: Thickness of the top flange
    """
    if x_pl_a <= 0:
        M_Rd = N_pl_a * z_a + N_c * z_c
    elif x_pl_a <= t_f:
        M_Rd = N_pl_a * z_a + N_c * z_c - f_yd * b_f * x_pl_a**2
    else:
        M_Rd = N_pl_a * z_a + N_c * z_c - f_yd * b_f * t_f**2 - f_yd * t_w * (x_pl_a**2 - t_f**2)
    return M_Rd


@formula(_BEAM, N_("The plastic axis lies in the bottom flange"))
def low_compressed_steel(
    N_pl_a: Force, N_c: Force, h_a: Length, b_fb: Length, f_yd: Stress
) -> Length:
    """Depth of steel in compression."""
    x_pl_a = h_a - (N_pl_a + N_c) / (2 * b_fb * f_yd)
    return x_pl_a


@formula(_BEAM, N_("The plastic axis lies in the bottom flange"))
def low_plastic_moment(
    N_pl_a: Force,
    z_a: Length,
    N_c: Force,
    z_c: Length,
    x_pl_a: Length,
    h_a: Length,
    b_fb: Length,
    f_yd: Stress,
) -> Moment:
    """Plastic moment, taken about the top of the steel."""
    M_Rd = N_c * z_c - N_pl_a * z_a + f_yd * b_fb * (h_a**2 - x_pl_a**2)
    return M_Rd


@formula(_BEAM, N_("A rectangle of steel at yield; depths are measured from the top of the steel"))
def plate_force(f_yd: Stress, b: Length, top: Length, bottom: Length) -> Force:
    """Force in a layer of steel.

    f_yd: Design strength of the steel
    b: Width of the layer
    top: Depth to the top of the layer
    bottom: Depth to the bottom of the layer
    """
    F = f_yd * b * (bottom - top)
    return F


@formula(_BEAM, N_("A rectangle wholly on one side of the axis"))
def plate_lever(x: Length, top: Length, bottom: Length) -> Length:
    """Distance from the axis to the middle of a layer.

    x: Depth to the axis
    top: Depth to the top of the layer
    bottom: Depth to the bottom of the layer
    """
    z = max(x - (top + bottom) / 2, (top + bottom) / 2 - x)
    return z


@formula(_RIB, _IN_RIB)
def rib_moment(f_cd: Stress, b_b: Length, s: Ratio, x: Length, d: Length) -> Moment:
    """Moment of the rib's compression about the top bars."""
    M = 0.85 * f_cd * (b_b * x * (d - x / 2) + s * x**2 / 2 * (d - 2 * x / 3))
    return M


@formula(_RIB, _IN_RIB)
def rib_lever(b_b: Length, s: Ratio, x: Length, d: Length) -> Length:
    """Lever arm from the top bars to the centroid of the block."""
    z = d - x * (3 * b_b + 2 * s * x) / (6 * b_b + 3 * s * x)
    return z


@formula(N_("Statics"), N_("Bars that yield"))
def bars_for_moment(M: Moment, z: Length, f_sd: Stress) -> Area:
    """Area of bars that the moment needs."""
    A_s = M / (z * f_sd)
    return A_s
