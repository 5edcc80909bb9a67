"""EN 1993-1-3: the steel deck on its own."""

from composite_calcs.formula import formula
from composite_calcs.i18n import N_
from composite_calcs.maths import sin, sqrt
from composite_calcs.units import Alike, Angle, Force, Length, Newtons, Ratio, Stress

_PLAIN_WEB = N_("A web without stiffeners, in its length or at the support")
_CRIPPLING = N_("r/t up to 10, h/t up to 200 sin φ, φ 45 to 90 degrees, 40 mm to a free end")


@formula("EN 1993-1-3 6.1.5(2)", _PLAIN_WEB)
def web_slenderness(s_w: Length, t: Length, f_yb: Stress, E: Stress) -> Ratio:
    """Slenderness of a web of the deck."""
    lambda_w = 0.346 * s_w / t * sqrt(f_yb / E)
    return lambda_w


@formula("EN 1993-1-3 Table 6.1", _PLAIN_WEB)
def shear_buckling_strength(lambda_w: Ratio, f_yb: Stress) -> Stress:
    """Shear buckling strength."""
    if lambda_w <= 0.83:
        f_bv = 0.58 * f_yb
    elif lambda_w < 1.4:
        f_bv = 0.48 * f_yb / lambda_w
    else:
        f_bv = 0.67 * f_yb / lambda_w**2
    return f_bv


@formula("EN 1993-1-3 6.1.5(1)", _PLAIN_WEB)
def web_shear_resistance(
    h_w: Length, phi: Angle, t: Length, f_bv: Stress, gamma_M0: Ratio
) -> Force:
    """Shear resistance of one web."""
    V_b_Rd = h_w / sin(phi) * t * f_bv / gamma_M0
    return V_b_Rd


@formula(
    "EN 1993-1-3 6.1.7.3(4)",
    N_("An inner support (category 2); at most 200 mm is counted"),
    empirical=True,
)
def bearing_length(beta_V: Ratio, s_s: Length) -> Length:
    """Effective bearing length at an inner support."""
    if beta_V <= 0.2:
        l_a = min(s_s, 200)
    elif beta_V < 0.3:
        l_a = 10 + (min(s_s, 200) - 10) * (0.3 - beta_V) / 0.1
    else:
        l_a = 10
    return l_a


@formula("EN 1993-1-3 6.1.7.3(2)", _CRIPPLING, empirical=True)
def web_crippling(
    alpha: Ratio,
    t: Length,
    f_yb: Stress,
    E: Stress,
    r: Length,
    l_a: Length,
    phi: Angle,
    gamma_M1: Ratio,
) -> Newtons:
    """Resistance of one web to a reaction."""
    R_w_Rd = (
        alpha
        / gamma_M1
        * t**2
        * sqrt(f_yb * E)
        * (1 - 0.1 * sqrt(r / t))
        * (0.5 + sqrt(0.02 * l_a / t))
        * (2.4 + (phi / 90) ** 2)
    )
    return R_w_Rd


@formula("EN 1993-1-3 6.1.10(1)", N_("No axial force; no credit for the flanges alone"))
def bending_with_shear(M_Ed: Alike, M_Rd: Alike, V_Ed: Force, V_Rd: Force) -> Ratio:
    """Bending together with shear."""
    if V_Ed <= V_Rd / 2:
        u_MV = M_Ed / M_Rd
    else:
        u_MV = M_Ed / M_Rd + (2 * V_Ed / V_Rd - 1) ** 2
    return u_MV


@formula("EN 1993-1-3 6.1.11(1)", N_("Each ratio is also checked on its own"))
def bending_with_reaction(M_Ed: Alike, M_Rd: Alike, F_Ed: Force, R_w_Rd: Force) -> Ratio:
    """Bending together with the reaction."""
    u_MR = M_Ed / M_Rd + F_Ed / R_w_Rd
    return u_MR
