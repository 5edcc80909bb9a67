"""EN 1993-1-1: steel beams and columns."""

from composite_calcs.formula import formula
from composite_calcs.i18n import N_
from composite_calcs.maths import pi, sqrt
from composite_calcs.units import (
    Area,
    Force,
    Inertia,
    Length,
    Modulus,
    Moment,
    Ratio,
    Span,
    Stress,
    Warping,
)

_CLASSES = "EN 1993-1-1 Table 5.2"
_I_SECTION = N_("An I-section")
_BUCKLING = N_("Rolled or equivalent welded I-sections, with the recommended 0.4 and 0.75")


@formula(_CLASSES, N_("Steel S235 to S460"), empirical=True)
def material_factor(f_y: Stress) -> Ratio:
    """Factor for the steel's strength."""
    epsilon = sqrt(235 / f_y)
    return epsilon


@formula(_CLASSES, _I_SECTION)
def flange_outstand(b_f: Length, t_w: Length, k_f: Length) -> Length:
    """Flat outstand of the flange.

    k_f: Leg of the flange welds, or the root radius
    """
    c_f = (b_f - t_w - 2 * k_f) / 2
    return c_f


@formula(_CLASSES, _I_SECTION)
def web_flat(h_w: Length, k_f: Length) -> Length:
    """Flat height of the web.

    k_f: Leg of the flange welds, or the root radius
    """
    c_w = h_w - 2 * k_f
    return c_w


@formula(_CLASSES, N_("An outstand in uniform compression"))
def flange_class(r_f: Ratio, epsilon: Ratio) -> Ratio:
    """Class of the flange."""
    if r_f <= 9 * epsilon:
        class_f = 1
    elif r_f <= 10 * epsilon:
        class_f = 2
    elif r_f <= 14 * epsilon:
        class_f = 3
    else:
        class_f = 4
    return class_f


@formula(_CLASSES, N_("A web in pure bending"))
def web_class(r_w: Ratio, epsilon: Ratio) -> Ratio:
    """Class of the web."""
    if r_w <= 72 * epsilon:
        class_w = 1
    elif r_w <= 83 * epsilon:
        class_w = 2
    elif r_w <= 124 * epsilon:
        class_w = 3
    else:
        class_w = 4
    return class_w


@formula("EN 1993-1-1 6.2.5(2)", N_("The modulus that suits the class of the section"))
def bending_resistance(W: Modulus, f_y: Stress, gamma_M0: Ratio) -> Moment:
    """Bending resistance of the steel section.

    W: Section modulus: plastic, elastic or effective
    """
    M_c_Rd = W * f_y / gamma_M0
    return M_c_Rd


@formula("EN 1993-1-1 6.2.6(3)", N_("A welded I-section loaded along its web"))
def welded_shear_area(eta_v: Ratio, h_w: Length, t_w: Length) -> Area:
    """Shear area."""
    A_v = eta_v * h_w * t_w
    return A_v


@formula("EN 1993-1-1 6.2.6(2)", N_("No torsion"))
def shear_resistance(A_v: Area, f_y: Stress, gamma_M0: Ratio) -> Force:
    """Plastic shear resistance."""
    V_pl_Rd = A_v * f_y / (sqrt(3) * gamma_M0)
    return V_pl_Rd


@formula("EN 1993-1-1 6.2.6(6)", N_("A web without intermediate stiffeners"))
def stocky_web_limit(epsilon: Ratio, eta_v: Ratio) -> Ratio:
    """Slenderness up to which the web does not buckle in shear."""
    r_v_lim = 72 * epsilon / eta_v
    return r_v_lim


@formula("EN 1993-1-1 6.2.8(3)", N_("No torsion"))
def shear_share(V_Ed: Force, V_Rd: Force) -> Ratio:
    """Share of the web's strength that the shear uses up.

    V_Ed: Design shear
    """
    if V_Ed <= V_Rd / 2:
        rho_V = 0.0
    else:
        rho_V = min((2 * V_Ed / V_Rd - 1) ** 2, 1)
    return rho_V


@formula("EN 1993-1-1 6.2.8(3)", N_("Class 1 or 2"))
def web_left_for_bending(t_w: Length, rho_V: Ratio) -> Length:
    """Thickness of web that is left for bending."""
    t_w_V = (1 - rho_V) * t_w
    return t_w_V


@formula("EN 1993-1-1 6.2.8(5)", N_("Class 1 or 2, equal flanges"))
def bending_with_shear(
    W_pl_y: Modulus, rho_V: Ratio, h_w: Length, t_w: Length, f_y: Stress, gamma_M0: Ratio
) -> Moment:
    """Bending resistance of the steel section, reduced for shear."""
    M_V_Rd = (W_pl_y - rho_V * h_w**2 * t_w / 4) * f_y / gamma_M0
    return M_V_Rd


@formula(N_("Elastic buckling"), N_("Pinned ends, no braces"))
def euler_force(E: Stress, I_z: Inertia, L: Span) -> Force:
    """Euler force about the minor axis."""
    N_cr_z = pi**2 * E * I_z / L**2
    return N_cr_z


@formula(N_("Elastic buckling"), N_("Fork supports, no braces, equal flanges"))
def unbraced_critical_moment(
    C_1: Ratio,
    C_2: Ratio,
    N_cr_z: Force,
    G: Stress,
    I_z: Inertia,
    I_t: Inertia,
    I_w: Warping,
    z_g: Length,
) -> Moment:
    """Elastic critical moment without braces, by the closed form.

    z_g: Height of the load above the shear centre
    """
    M_cr = C_1 * N_cr_z * (sqrt(I_w / I_z + G * I_t / N_cr_z + (C_2 * z_g) ** 2) - C_2 * z_g)
    return M_cr


@formula("EN 1993-1-1 6.3.2.2(1)", N_("The modulus that suits the class of the section"))
def buckling_slenderness(W_y: Modulus, f_y: Stress, M_cr: Moment) -> Ratio:
    """Slenderness in lateral-torsional buckling."""
    lambda_LT = sqrt(W_y * f_y / M_cr)
    return lambda_LT


@formula("EN 1993-1-1 Tables 6.3, 6.4, 6.5", N_("A welded I-section: curves c and d"))
def welded_imperfection(h_a: Length, b_f: Length) -> Ratio:
    """Imperfection factor."""
    if h_a / b_f <= 2:
        alpha_LT = 0.49
    else:
        alpha_LT = 0.76
    return alpha_LT


@formula("EN 1993-1-1 6.3.2.3(1)", _BUCKLING)
def buckling_parameter(alpha_LT: Ratio, lambda_LT: Ratio) -> Ratio:
    """Parameter of the buckling curve."""
    Phi_LT = 0.5 * (1 + alpha_LT * (lambda_LT - 0.4) + 0.75 * lambda_LT**2)
    return Phi_LT


@formula("EN 1993-1-1 6.3.2.3(1)", _BUCKLING)
def buckling_reduction(Phi_LT: Ratio, lambda_LT: Ratio) -> Ratio:
    """Reduction for buckling."""
    chi_LT = min(1 / (Phi_LT + sqrt(Phi_LT**2 - 0.75 * lambda_LT**2)), 1, lambda_LT**-2)
    return chi_LT


@formula("EN 1993-1-1 6.3.2.3(2)", _BUCKLING)
def moment_shape_factor(k_c: Ratio, lambda_LT: Ratio) -> Ratio:
    """Credit for the shape of the moment diagram."""
    f = min(1 - 0.5 * (1 - k_c) * (1 - 2 * (lambda_LT - 0.8) ** 2), 1)
    return f


@formula("EN 1993-1-1 6.3.2.3(2)", _BUCKLING)
def modified_reduction(chi_LT: Ratio, f: Ratio, lambda_LT: Ratio) -> Ratio:
    """Reduction for buckling, with credit for the moment diagram."""
    chi_LT_mod = min(chi_LT / f, 1, lambda_LT**-2)
    return chi_LT_mod


@formula("EN 1993-1-1 6.3.2.1(3)", N_("The modulus that suits the class of the section"))
def buckling_resistance(chi_LT: Ratio, W_y: Modulus, f_y: Stress, gamma_M1: Ratio) -> Moment:
    """Buckling resistance."""
    M_b_Rd = chi_LT * W_y * f_y / gamma_M1
    return M_b_Rd


@formula(_CLASSES, N_("The plastic axis lies in the web"))
def compressed_share(x_0: Length, t_f: Length, k_f: Length, c_w: Length) -> Ratio:
    """Share of the web that is compressed."""
    alpha = min(max((x_0 - t_f - k_f) / c_w, 0.01), 1)
    return alpha


@formula(_CLASSES, N_("A web in bending and compression"))
def class_2_web(alpha: Ratio, epsilon: Ratio) -> Ratio:
    """Greatest slenderness of a class 2 web."""
    if alpha > 0.5:
        r_w_max = 456 * epsilon / (13 * alpha - 1)
    else:
        r_w_max = 41.5 * epsilon / alpha
    return r_w_max


@formula(_CLASSES, N_("Elastic stresses; the top of the web is compressed"))
def web_stress_ratio(z_a: Length, t_f: Length, k_f: Length, c_w: Length) -> Ratio:
    """Stress at the bottom of the web over that at its top."""
    psi = 1 - c_w / (z_a - t_f - k_f)
    return psi


@formula(_CLASSES, N_("A web in bending and compression"))
def class_3_web(psi: Ratio, epsilon: Ratio) -> Ratio:
    """Greatest slenderness of a class 3 web."""
    if psi > -1:
        r_w_max = 42 * epsilon / (0.67 + 0.33 * psi)
    else:
        r_w_max = 62 * epsilon * (1 - psi) * sqrt(-psi)
    return r_w_max


@formula("EN 1993-1-1 6.2.6(3)", N_("A rolled I-section loaded along its web"))
def rolled_shear_area(
    A_a: Area, b_f: Length, t_f: Length, t_w: Length, r: Length, eta_v: Ratio, h_w: Length
) -> Area:
    """Shear area."""
    A_v = max(A_a - 2 * b_f * t_f + (t_w + 2 * r) * t_f, eta_v * h_w * t_w)
    return A_v


@formula("EN 1993-1-1 6.2.8(3)", N_("Class 1 or 2; a lower bound for unequal flanges"))
def unequal_bending_with_shear(
    rho_V: Ratio, M_pl_Rd: Moment, A_ft: Area, A_fb: Area, h_s: Length, f_y: Stress, gamma_M0: Ratio
) -> Moment:
    """Bending resistance of the steel section, reduced for shear.

    rho_V: Share of the web's strength that the shear uses up
    M_pl_Rd: Plastic moment of the steel alone
    A_ft: Area of the top flange
    A_fb: Area of the bottom flange
    h_s: Distance between the middles of the flanges
    f_y: Yield strength of the steel
    gamma_M0: Partial factor for steel sections
    """
    M_V_Rd = (1 - rho_V) * M_pl_Rd + rho_V * min(A_ft, A_fb) * h_s * f_y / gamma_M0
    return M_V_Rd


@formula("EN 1993-1-1 Tables 6.3, 6.5", N_("A rolled I-section: curves b and c"))
def rolled_imperfection(h_a: Length, b_f: Length) -> Ratio:
    """Imperfection factor."""
    if h_a / b_f <= 2:
        alpha_LT = 0.34
    else:
        alpha_LT = 0.49
    return alpha_LT


_NOT_SLENDER = N_("Class 1, 2 or 3")
_CURVES = N_("Columns, and beams by the general case of 6.3.2.2")


@formula("EN 1993-1-1 Table 5.2", N_("A web in uniform compression"))
def compressed_web_class(r_w: Ratio, epsilon: Ratio) -> Ratio:
    """Class of the web."""
    if r_w <= 33 * epsilon:
        class_w = 1
    elif r_w <= 38 * epsilon:
        class_w = 2
    elif r_w <= 42 * epsilon:
        class_w = 3
    else:
        class_w = 4
    return class_w


@formula("EN 1993-1-1 6.2.8(3)", N_("Class 3, equal flanges; the web's share is reduced"))
def elastic_bending_with_shear(
    W_el_y: Modulus,
    rho_V: Ratio,
    h_w: Length,
    t_w: Length,
    h_a: Length,
    f_y: Stress,
    gamma_M0: Ratio,
) -> Moment:
    """Bending resistance of the steel section, reduced for shear."""
    M_V_Rd = (W_el_y - rho_V * t_w * h_w**3 / (6 * h_a)) * f_y / gamma_M0
    return M_V_Rd


@formula("EN 1993-1-1 6.2.4(2)", _NOT_SLENDER)
def compression_resistance(A_a: Area, f_y: Stress, gamma_M0: Ratio) -> Force:
    """Resistance of the section in compression."""
    N_c_Rd = A_a * f_y / gamma_M0
    return N_c_Rd


@formula("EN 1993-1-1 6.3.1.3(1)", _NOT_SLENDER)
def yield_slenderness(E: Stress, f_y: Stress) -> Ratio:
    """Slenderness at which a perfect column buckles as it yields."""
    lambda_1 = pi * sqrt(E / f_y)
    return lambda_1


@formula("EN 1993-1-1 6.3.1.3(1)", _NOT_SLENDER)
def flexural_slenderness(L_cr: Span, i: Length, lambda_1: Ratio) -> Ratio:
    """Slenderness in flexural buckling.

    L_cr: Buckling length
    """
    lambda_F = L_cr / (i * lambda_1)
    return lambda_F


@formula(N_("Elastic buckling"), N_("A doubly symmetric section, its ends held against twisting"))
def torsional_critical_force(
    G: Stress, I_t: Inertia, E: Stress, I_w: Warping, L_T: Span, i_y: Length, i_z: Length
) -> Force:
    """Elastic critical force in torsional buckling.

    i_y: Radius of gyration about the major axis
    i_z: Radius of gyration about the minor axis
    """
    N_cr_T = (G * I_t + pi**2 * E * I_w / L_T**2) / (i_y**2 + i_z**2)
    return N_cr_T


@formula("EN 1993-1-1 6.3.1.4(2)", _NOT_SLENDER)
def torsional_slenderness(A_a: Area, f_y: Stress, N_cr_T: Force) -> Ratio:
    """Slenderness in torsional buckling."""
    lambda_T = sqrt(A_a * f_y / N_cr_T)
    return lambda_T


@formula("EN 1993-1-1 6.3.1.2(1)", _CURVES)
def curve_parameter(alpha: Ratio, lambda_F: Ratio) -> Ratio:
    """Parameter of the buckling curve.

    alpha: Imperfection factor
    """
    Phi = 0.5 * (1 + alpha * (lambda_F - 0.2) + lambda_F**2)
    return Phi


@formula("EN 1993-1-1 6.3.1.2(1)", _CURVES)
def curve_reduction(Phi: Ratio, lambda_F: Ratio) -> Ratio:
    """Reduction for buckling."""
    chi = min(1 / (Phi + sqrt(Phi**2 - lambda_F**2)), 1)
    return chi


@formula("EN 1993-1-1 6.3.1.1(3)", _NOT_SLENDER)
def column_resistance(chi: Ratio, A_a: Area, f_y: Stress, gamma_M1: Ratio) -> Force:
    """Buckling resistance."""
    N_b_Rd = chi * A_a * f_y / gamma_M1
    return N_b_Rd


_BENT_WEB = N_("A web in bending and compression")
_END_MOMENTS = N_("End moments only")
_PLASTIC_I = N_("An I-section of class 1 or 2")
_ELASTIC_I = N_("An I-section of class 3")


@formula(_CLASSES, _BENT_WEB)
def share_under_force(N_Ed: Force, c_w: Length, t_w: Length, f_y: Stress) -> Ratio:
    """Share of the web that is compressed."""
    alpha = min(0.5 * (1 + N_Ed / (c_w * t_w * f_y)), 1)
    return alpha


@formula(_CLASSES, _BENT_WEB)
def column_stress_ratio(N_Ed: Force, A_a: Area, M_Ed: Moment, c_w: Length, I_y: Inertia) -> Ratio:
    """Ratio of the elastic stresses at the web's edges."""
    psi = (N_Ed / A_a - M_Ed * c_w / (2 * I_y)) / (N_Ed / A_a + M_Ed * c_w / (2 * I_y))
    return psi


@formula(_CLASSES, N_("More than half is compressed; the limit of class 3 is applied first"))
def bent_and_compressed_web_class(
    r_w: Ratio, epsilon: Ratio, alpha: Ratio, r_w_2: Ratio, r_w_3: Ratio
) -> Ratio:
    """Class of the web."""
    if r_w > r_w_3:
        class_w = 4
    elif r_w > r_w_2:
        class_w = 3
    elif r_w > 396 * epsilon / (13 * alpha - 1):
        class_w = 2
    else:
        class_w = 1
    return class_w


@formula("EN 1993-1-1 6.2.1(7)", _NOT_SLENDER)
def linear_interaction(N_Ed: Force, N_Rd: Force, m_y: Ratio, m_z: Ratio) -> Ratio:
    """Sum of the shares of the section's resistance.

    m_y: Share used by the moment about the major axis
    m_z: Share used by the moment about the minor axis
    """
    u = N_Ed / N_Rd + m_y + m_z
    return u


@formula(N_("Elastic buckling"), N_("End moments only; Salvadori's lower bound"))
def end_moment_factor(psi: Ratio) -> Ratio:
    """Credit for the shape of the moment diagram."""
    C_1 = min(1.75 - 1.05 * psi + 0.3 * psi**2, 2.3)
    return C_1


@formula(N_("Elastic buckling"), N_("Fork supports, no braces, equal flanges"))
def critical_end_moment(
    C_1: Ratio, N_cr_z: Force, G: Stress, I_z: Inertia, I_t: Inertia, I_w: Warping
) -> Moment:
    """Elastic critical moment."""
    M_cr = C_1 * N_cr_z * sqrt(I_w / I_z + G * I_t / N_cr_z)
    return M_cr


@formula("EN 1993-1-1 Table B.3", _END_MOMENTS)
def uniform_moment_factor(psi: Ratio) -> Ratio:
    """Factor for the equivalent uniform moment."""
    C_m = max(0.6 + 0.4 * psi, 0.4)
    return C_m


@formula("EN 1993-1-1 Table B.3", N_("A member that sways; no less than if it were held"))
def sway_moment_factor(psi: Ratio) -> Ratio:
    """Factor for the equivalent uniform moment."""
    C_m = max(0.6 + 0.4 * psi, 0.9)
    return C_m


@formula("EN 1993-1-1 6.3.3(4)", _NOT_SLENDER)
def buckling_share(N_Ed: Force, chi: Ratio, A_a: Area, f_y: Stress, gamma_M1: Ratio) -> Ratio:
    """Share used by the axial force."""
    n = N_Ed * gamma_M1 / (chi * A_a * f_y)
    return n


@formula("EN 1993-1-1 Table B.1", _PLASTIC_I)
def plastic_major_factor(C_my: Ratio, lambda_y: Ratio, n_y: Ratio) -> Ratio:
    """Interaction factor."""
    k_yy = C_my * (1 + min(lambda_y - 0.2, 0.8) * n_y)
    return k_yy


@formula("EN 1993-1-1 Table B.1", _PLASTIC_I)
def plastic_minor_factor(C_mz: Ratio, lambda_z: Ratio, n_z: Ratio) -> Ratio:
    """Interaction factor."""
    k_zz = C_mz * (1 + min(2 * lambda_z - 0.6, 1.4) * n_z)
    return k_zz


@formula("EN 1993-1-1 Table B.1", _PLASTIC_I)
def plastic_cross_factor(k_zz: Ratio) -> Ratio:
    """Interaction factor."""
    k_yz = 0.6 * k_zz
    return k_yz


@formula("EN 1993-1-1 Table B.1", _ELASTIC_I)
def elastic_factor(C_m: Ratio, lambda_F: Ratio, n: Ratio) -> Ratio:
    """Interaction factor.

    C_m: Factor for the equivalent uniform moment
    """
    k = C_m * (1 + 0.6 * min(lambda_F, 1) * n)
    return k


@formula("EN 1993-1-1 Table B.2", _PLASTIC_I)
def plastic_twisting_factor(C_mLT: Ratio, lambda_z: Ratio, n_z: Ratio) -> Ratio:
    """Interaction factor of a member that can twist."""
    if lambda_z < 0.4:
        k_zy = min(0.6 + lambda_z, 1 - 0.1 * lambda_z * n_z / (C_mLT - 0.25))
    else:
        k_zy = 1 - 0.1 * min(lambda_z, 1) * n_z / (C_mLT - 0.25)
    return k_zy


@formula("EN 1993-1-1 Table B.2", _ELASTIC_I)
def elastic_twisting_factor(C_mLT: Ratio, lambda_z: Ratio, n_z: Ratio) -> Ratio:
    """Interaction factor of a member that can twist.

    C_mLT: Factor for the equivalent uniform moment
    """
    k_zy = 1 - 0.05 * min(lambda_z, 1) * n_z / (C_mLT - 0.25)
    return k_zy


@formula("EN 1993-1-1 6.3.3(4)", _NOT_SLENDER)
def buckling_interaction(n: Ratio, k_y: Ratio, m_y: Ratio, k_z: Ratio, m_z: Ratio) -> Ratio:
    """Sum of the shares of the buckling resistance.

    m_y: Share used by the moment about the major axis
    m_z: Share used by the moment about the minor axis
    """
    u = n + k_y * m_y + k_z * m_z
    return u


@formula("EN 1993-1-1 6.2.1(7), 6.2.7", N_("A linear sum; the stresses from twisting are elastic"))
def bending_with_torsion(
    M_Ed: Moment, M_Rd: Moment, sigma_T: Stress, f_y: Stress, gamma_M0: Ratio
) -> Ratio:
    """Bending and twisting together."""
    u = M_Ed / M_Rd + sigma_T * gamma_M0 / f_y
    return u


@formula("EN 1993-1-1 6.2.1(7), 6.2.7", N_("A linear sum; the stresses from twisting are elastic"))
def shear_with_torsion(
    V_Ed: Force, V_Rd: Force, tau_t: Stress, f_y: Stress, gamma_M0: Ratio
) -> Ratio:
    """Shear and twisting together."""
    u = V_Ed / V_Rd + sqrt(3) * tau_t * gamma_M0 / f_y
    return u
