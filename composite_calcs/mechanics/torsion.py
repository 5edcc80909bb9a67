"""An I-section under a uniform torque, with warping, between restraints against twisting."""

from composite_calcs.formula import formula
from composite_calcs.i18n import N_
from composite_calcs.maths import exp, sqrt
from composite_calcs.units import (
    Force,
    Inertia,
    Length,
    LineLoad,
    Moment,
    Ratio,
    Span,
    Stress,
    Warping,
)

TORSION = N_("Thin-walled torsion")
_FORKS = N_("A uniform torque between two fork supports")
_I_SECTION = N_("An I-section")


@formula(TORSION, N_("A line load beside the shear centre"))
def torque(w: LineLoad, e: Length) -> Force:
    """Torque on a unit length."""
    m = w * e
    return m


@formula(TORSION, _I_SECTION)
def warping_about_top(I_w: Warping, I_z: Inertia, z_s: Length) -> Warping:
    """Warping constant about the top of the steel.

    z_s: Depth to the shear centre
    """
    I_w_top = I_w + I_z * z_s**2
    return I_w_top


@formula(TORSION, _I_SECTION)
def warping_length(E: Stress, I_w: Warping, G: Stress, I_t: Inertia) -> Span:
    """Length over which warping dies away."""
    a = sqrt(E * I_w / (G * I_t))
    return a


@formula(TORSION, _FORKS)
def span_flange_moment(m: Force, a: Span, k: Ratio, h_s: Length) -> Moment:
    """Sideways moment in a flange from warping, between the restraints."""
    M_w = m * a**2 / h_s * (1 - 2 / (exp(k / 2) + exp(-k / 2)))
    return M_w


@formula(TORSION, N_("A uniform torque on two equal lengths; more lengths give less"))
def support_flange_moment(m: Force, a: Span, k: Ratio, h_s: Length) -> Moment:
    """Sideways moment in a flange from warping, at a restraint."""
    M_w = m * a**2 / h_s * k * (k / 2 - 1 + 2 / (exp(k) + 1)) / (k - 1 + 2 * k / (exp(2 * k) - 1))
    return M_w


@formula(TORSION, _FORKS)
def twist(m: Force, a: Span, k: Ratio, G: Stress, I_t: Inertia) -> Ratio:
    """Greatest twist, in radians."""
    phi = m * a**2 / (G * I_t) * (k**2 / 8 - 1 + 2 / (exp(k / 2) + exp(-k / 2)))
    return phi


@formula(TORSION, N_("A rectangle"))
def flange_tip_stress(M_w: Moment, b: Length, t: Length) -> Stress:
    """Stress at the tip of a flange from warping.

    M_w: Sideways moment in the flange
    """
    sigma_w = 6 * M_w / (t * b**2)
    return sigma_w


@formula(TORSION, N_("A small twist turns part of the moment onto the minor axis"))
def minor_axis_stress(phi: Ratio, M_y: Moment, b: Length, I_z: Inertia) -> Stress:
    """Stress at the tip of a flange from bending about the minor axis."""
    sigma_z = phi * M_y * b / (2 * I_z)
    return sigma_z


@formula(TORSION, N_("Capped at 100, since the beam buckles at its critical moment"))
def amplification(M_Ed: Moment, M_cr: Moment) -> Ratio:
    """Growth of the twist as the beam nears buckling."""
    k_alpha = 1 / max(1 - M_Ed / M_cr, 0.01)
    return k_alpha


@formula(TORSION, N_("The whole torque of half a length in free torsion, an upper bound"))
def shear_stress(m: Force, L: Span, t: Length, I_t: Inertia) -> Stress:
    """Shear stress from torsion."""
    tau_t = m * L * t / (2 * I_t)
    return tau_t
