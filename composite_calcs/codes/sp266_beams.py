"""Encased beams, by section 6 and annex A of the Recommendations to SP 266.

Depths run from the compressed face. A tee counts as a rectangle of width `b_x` with overhangs of
area `A_ov`; with the axis in its flange, `b_x` is the flange's width and there are no overhangs.
So one formula serves the rectangle and the tee, for which the Recommendations print one each.
"""

from composite_calcs.formula import formula
from composite_calcs.i18n import N_
from composite_calcs.maths import pi, sqrt
from composite_calcs.units import Area, Force, Inertia, Length, Modulus, Moment, Ratio, Stress

STRENGTH = N_("SP 266 Rec. A.1, A.2")
CRACKING = N_("SP 266 Rec. 6.4.1, A.1")
_AXIS = N_("SP 266 Rec. 6.1.7, 6.1.8, 6.1.9, 6.2")
_PLASTIC = N_("Full bond; all the steel yields; the axis lies above the bottom flange")
_OPEN = N_("The axis lies in the web, above the slab; the steel does not buckle")
_UNCRACKED = N_("An uncracked, elastic section")
_CRACKED = N_("A cracked, elastic section")


@formula(N_("SP 266 Rec. 6.1.4, A.2"), N_("The rule as example A.2 applies it"))
def flange_width(b_f: Length, h_f: Length, b: Length) -> Length:
    """Width of the concrete flange that counts."""
    b_eff = max(min(b_f, 6 * h_f), b)
    return b_eff


@formula(N_("SP 266 Rec. 6.2.1"), N_("A flange wholly in compression"))
def overhang_area(b_eff: Length, b: Length, h_f: Length) -> Area:
    """Area of the flange beyond the rib."""
    A_ov = (b_eff - b) * h_f
    return A_ov


@formula(N_("SP 266 Rec. A.1"), N_("Bars of one diameter"))
def bars_area(n: Ratio, d: Length) -> Area:
    """Area of the bars."""
    A_s = n * pi * d**2 / 4
    return A_s


@formula(N_("SP 266 Rec. 6.1.6, A.1"), N_("Concrete up to B60"))
def limiting_depth(epsilon_el: Ratio, epsilon_b2: Ratio) -> Ratio:
    """Greatest relative depth in compression."""
    xi_R = 0.8 / (1 + epsilon_el / epsilon_b2)
    return xi_R


@formula(_AXIS, _PLASTIC)
def net_tension(
    R_y: Stress,
    A_a: Area,
    R_s: Stress,
    A_s: Area,
    R_sc: Stress,
    A_sc: Area,
    R_b: Stress,
    A_ov: Area,
) -> Force:
    """Force left to balance if all the steel section were stretched."""
    N = R_y * A_a + R_s * A_s - (R_sc - R_b) * A_sc - R_b * A_ov
    return N


@formula(_AXIS, _PLASTIC)
def axis_depth(
    N: Force,
    R_b: Stress,
    b_x: Length,
    c: Length,
    R_y: Stress,
    b_ft: Length,
    t_ft: Length,
    t_w: Length,
) -> Length:
    """Depth of the compressed zone."""
    if N <= R_b * b_x * c:
        x = N / (R_b * b_x)
    elif N <= R_b * b_x * (c + t_ft) + (2 * R_y - R_b) * b_ft * t_ft:
        x = (N + (2 * R_y - R_b) * b_ft * c) / (R_b * b_x + (2 * R_y - R_b) * b_ft)
    else:
        x = (N + (2 * R_y - R_b) * (t_w * (c + t_ft) - b_ft * t_ft)) / (
            R_b * b_x + (2 * R_y - R_b) * t_w
        )
    return x


@formula(STRENGTH, N_("The axis lies above the bottom flange"))
def compressed_area(x: Length, c: Length, b_ft: Length, t_ft: Length, t_w: Length) -> Area:
    """Area of the plates above the axis."""
    if x <= c:
        A_ac = 0.0
    elif x <= c + t_ft:
        A_ac = b_ft * (x - c)
    else:
        A_ac = b_ft * t_ft + t_w * (x - c - t_ft)
    return A_ac


@formula(STRENGTH, N_("The axis lies above the bottom flange"))
def compressed_moment(x: Length, c: Length, b_ft: Length, t_ft: Length, t_w: Length) -> Modulus:
    """First moment of the plates above the axis, about the top face."""
    if x <= c:
        S_ac = 0.0
    elif x <= c + t_ft:
        S_ac = b_ft * (x**2 - c**2) / 2
    else:
        S_ac = b_ft * t_ft * (c + t_ft / 2) + t_w * (x**2 - (c + t_ft) ** 2) / 2
    return S_ac


@formula(STRENGTH, _PLASTIC)
def working_depth(
    A_a: Area, d_a: Length, S_ac: Modulus, A_st_t: Area, A_s: Area, d_s: Length
) -> Length:
    """Depth to the centroid of the stretched steel and bars."""
    h_0 = (A_a * d_a - S_ac + A_s * d_s) / (A_st_t + A_s)
    return h_0


@formula(N_("SP 266 Rec. 6.1.5"), N_("Bars above the centroid must yield too, so they may govern"))
def relative_depth(x: Length, h_0: Length, d_s: Length) -> Ratio:
    """Relative depth of the compressed zone."""
    xi = x / min(h_0, d_s)
    return xi


@formula(STRENGTH, _PLASTIC)
def concrete_area(b_x: Length, x: Length, A_ov: Area, A_st_c: Area, A_sc: Area) -> Area:
    """Area of the concrete, less the steel in it."""
    A_b = b_x * x + A_ov - A_st_c - A_sc
    return A_b


@formula(STRENGTH, _PLASTIC)
def concrete_centroid(
    b_x: Length,
    x: Length,
    A_ov: Area,
    h_f: Length,
    S_ac: Modulus,
    A_sc: Area,
    a_c: Length,
    A_b: Area,
) -> Length:
    """Depth to the centroid of the compressed concrete.

    h_f: Depth of the concrete flange of a tee
    """
    a_2 = (b_x * x**2 / 2 + A_ov * h_f / 2 - S_ac - A_sc * a_c) / A_b
    return a_2


@formula(STRENGTH, _PLASTIC)
def ultimate_moment(
    R_b: Stress,
    A_b: Area,
    h_0: Length,
    a_2: Length,
    R_sc: Stress,
    A_sc: Area,
    a_c: Length,
    R_y: Stress,
    A_ac: Area,
    S_ac: Modulus,
) -> Moment:
    """Moment of the compression about the centroid of the stretched steel."""
    M_ult = R_b * A_b * (h_0 - a_2) + R_sc * A_sc * (h_0 - a_c) + R_y * (A_ac * h_0 - S_ac)
    return M_ult


@formula(N_("Statics"), _PLASTIC)
def tension_moment(R_s: Stress, R_y: Stress, A_s: Area, d_s: Length, h_0: Length) -> Moment:
    """Moment of the tension about the stretched steel's centroid, which the source leaves out."""
    Delta_M = (R_s - R_y) * A_s * (d_s - h_0)
    return Delta_M


@formula(N_("Statics"), N_("The moment of the tension counts only where it weakens the section"))
def resistance(M_ult: Moment, Delta_M: Moment) -> Moment:
    """Bending resistance."""
    M_Rd = min(M_ult, M_ult + Delta_M)
    return M_Rd


@formula(N_("SP 266 Rec. 6.3"), _OPEN)
def open_axis(
    R_s: Stress,
    A_s: Area,
    A_sc: Area,
    R_y: Stress,
    A_fb: Area,
    A_ft: Area,
    t_w: Length,
    h_w: Length,
    t_ft: Length,
) -> Length:
    """Depth of the compressed steel."""
    x = (R_s * (A_s + A_sc) + R_y * (A_fb - A_ft + t_w * h_w + 2 * t_w * t_ft)) / (2 * R_y * t_w)
    return x


@formula(N_("SP 266 Rec. 6.3, A.3"), _OPEN)
def open_moment(
    R_s: Stress,
    A_s: Area,
    d_s: Length,
    A_sc: Area,
    d_sc: Length,
    R_y: Stress,
    A_a: Area,
    z_a: Length,
    S_ac: Modulus,
) -> Moment:
    """Moment of all the forces about the top of the steel."""
    M_ult = R_s * (A_s * d_s + A_sc * d_sc) + R_y * (A_a * z_a - 2 * S_ac)
    return M_ult


@formula(N_("SP 266 Rec. 6.4.7"), N_("Elastic steel and bars"))
def reduced_steel(
    alpha_st: Ratio, A_st: Area, alpha_s: Ratio, A_s: Area, A_sc: Area, A_ov: Area
) -> Area:
    """Steel, bars and overhangs as an area of concrete."""
    F_red = alpha_st * A_st + alpha_s * (A_s + A_sc) + A_ov
    return F_red


@formula(N_("SP 266 Rec. 6.4.7"), N_("Elastic steel and bars"))
def reduced_moment(
    alpha_st: Ratio,
    A_st: Area,
    d_a: Length,
    alpha_s: Ratio,
    A_s: Area,
    d_s: Length,
    A_sc: Area,
    a_c: Length,
    A_ov: Area,
    h_f: Length,
) -> Modulus:
    """First moment of the steel, bars and overhangs about the top face.

    h_f: Depth of the concrete flange of a tee
    """
    S_red = alpha_st * A_st * d_a + alpha_s * (A_s * d_s + A_sc * a_c) + A_ov * h_f / 2
    return S_red


@formula(CRACKING, _UNCRACKED)
def uncracked_axis(
    b: Length,
    h: Length,
    S_red: Modulus,
    A_st: Area,
    d_a: Length,
    A_s: Area,
    d_s: Length,
    A_sc: Area,
    a_c: Length,
    A_red: Area,
) -> Length:
    """Depth to the centroid of the uncracked section."""
    x_0 = (b * h**2 / 2 + S_red - A_st * d_a - A_s * d_s - A_sc * a_c) / A_red
    return x_0


@formula(N_("SP 266 Rec. 6.4.7"), _CRACKED)
def cracked_axis(F_red: Area, S_red: Modulus, b_x: Length) -> Length:
    """Depth of the axis of the cracked section."""
    x = sqrt((F_red / b_x) ** 2 + 2 * S_red / b_x) - F_red / b_x
    return x


@formula(N_("SP 266 Rec. 6.4.5"), N_("The concrete that the steel displaces is not deducted"))
def concrete_inertia(b_x: Length, t: Length, x: Length, A_ov: Area, h_f: Length) -> Inertia:
    """Second moment of area of the working concrete.

    t: Depth of the concrete that works
    h_f: Depth of the concrete flange of a tee
    """
    I_b = b_x * t * (t**2 / 12 + (x - t / 2) ** 2) + A_ov * (h_f**2 / 12 + (x - h_f / 2) ** 2)
    return I_b


@formula(N_("SP 266 Rec. 6.4.5"), N_("Each bar is taken as a point"))
def reduced_inertia(
    I_b: Inertia,
    alpha_st: Ratio,
    I_st: Inertia,
    A_st: Area,
    d_a: Length,
    x: Length,
    alpha_s: Ratio,
    A_s: Area,
    d_s: Length,
    A_sc: Area,
    a_c: Length,
) -> Inertia:
    """Second moment of area of the reduced section."""
    I_red = (
        I_b
        + alpha_st * (I_st + A_st * (d_a - x) ** 2)
        + alpha_s * (A_s * (d_s - x) ** 2 + A_sc * (x - a_c) ** 2)
    )
    return I_red


@formula(CRACKING, N_("A rectangle, or a tee with its flange in compression"))
def plastic_modulus(I_red: Inertia, y_t: Length) -> Modulus:
    """Section modulus, allowing for the plasticity of stretched concrete."""
    W_pl = 1.3 * I_red / y_t
    return W_pl


@formula(CRACKING, _UNCRACKED)
def cracking_moment(R_bt_ser: Stress, W_pl: Modulus) -> Moment:
    """Cracking moment."""
    M_crc = R_bt_ser * W_pl
    return M_crc


@formula(N_("SP 266 Rec. 6.4.5"), N_("A load of short duration"))
def short_modulus(E_b: Stress) -> Stress:
    """Modulus of the concrete under a short load."""
    E_b1 = 0.85 * E_b
    return E_b1


@formula(N_("SP 266 Rec. 6.4.5"), N_("A load of long duration"))
def long_modulus(E_b: Stress, phi_b_cr: Ratio) -> Stress:
    """Modulus of the concrete under a lasting load."""
    E_b1 = E_b / (1 + phi_b_cr)
    return E_b1


@formula(N_("SP 266 Rec. 6.4.5"), _CRACKED)
def steel_stress(M: Moment, y_c: Length, I_red: Inertia, alpha: Ratio) -> Stress:
    """Stress in the bottom bars."""
    sigma_s = M * y_c / I_red * alpha
    return sigma_s


@formula(N_("SP 266 Rec. 6.4.4"), N_("The lasting moment is part of the whole"))
def duration_factor(M_l: Moment, M: Moment) -> Ratio:
    """Factor for the duration of the load."""
    phi_l = 1 + 0.5 * M_l / M
    return phi_l


@formula(N_("SP 266 Rec. 6.4.6"), N_("The axis lies above the bottom flange"))
def stretched_perimeter(
    x: Length, c: Length, h_a: Length, b_ft: Length, t_ft: Length, b_fb: Length, t_w: Length
) -> Length:
    """Perimeter of the steel section below the axis."""
    if x <= c:
        P_st = 2 * (h_a + b_fb + b_ft - t_w)
    elif x <= c + t_ft:
        P_st = 2 * (c + h_a - x + b_fb - t_w) + b_ft
    else:
        P_st = 2 * (c + h_a - x + b_fb) - t_w
    return P_st


@formula(N_("SP 266 Rec. 6.4.6"), N_("Bars of one diameter"))
def bonded_perimeter(P_st: Length, n: Ratio, d: Length) -> Length:
    """Perimeter of the stretched steel and bars."""
    P_s = P_st + n * pi * d
    return P_s


@formula(N_("SP 266 Rec. 6.4.6"), _CRACKED)
def reduced_diameter(A_st_t: Area, A_s: Area, P_s: Length) -> Length:
    """Equivalent diameter of the stretched steel and bars."""
    d_red = 4 * (A_st_t + A_s) / P_s
    return d_red


@formula(N_("SP 266 Rec. 6.4.3"), N_("The overhangs of a flange do not count"))
def steel_ratio(A_st_t: Area, A_s: Area, b: Length, h: Length) -> Ratio:
    """Ratio of the stretched steel and bars."""
    mu = (A_st_t + A_s) / (b * h)
    return mu


@formula(
    N_("SP 266 Rec. 6.4.3"),
    N_("Normal cracks at the bottom bars; the root is read as a cube root, as example A.1 needs"),
    empirical=True,
)
def crack_width(phi_l: Ratio, sigma_s: Stress, E_s: Stress, mu: Ratio, d_red: Length) -> Length:
    """Width of the cracks."""
    a_crc = phi_l * sigma_s / E_s * 25 * (3.5 - 100 * min(mu, 0.02)) * d_red ** (1 / 3)
    return a_crc
