"""EN 1992-1-1: concrete and its bars."""

from composite_calcs.formula import formula
from composite_calcs.i18n import N_
from composite_calcs.maths import arcsin, ceil, cos, cot, exp, sin, sqrt
from composite_calcs.units import (
    Angle,
    Area,
    AreaPerWidth,
    Days,
    Force,
    Length,
    Moment,
    MomentPerWidth,
    Ratio,
    Span,
    Stress,
)

BENDING = "EN 1992-1-1 3.1.7(3), 6.1"
_NORMAL = N_("Concrete of normal weight")
_TO_C50 = N_("Concrete up to C50/60")
_NO_LINKS = N_("No shear links and no axial force")
_CREEP = N_("Humidity 40 to 100 %, cement N, infinite age, stress below 0.45 of the strength")
_CREEP_IN_TIME = N_("Humidity 40 to 100 %, at 20 degrees Celsius")
_SHRINKAGE = N_("Cement N, infinite age")
_STRUT = N_("A flange in compression; the strut at 26.5 to 45 degrees")


@formula("EN 1992-1-1 3.1.6(1)", _NORMAL)
def design_compression(alpha_cc: Ratio, f_ck: Stress, gamma_C: Ratio) -> Stress:
    """Design strength of the concrete."""
    f_cd = alpha_cc * f_ck / gamma_C
    return f_cd


@formula("EN 1992-1-1 Table 3.1", _NORMAL, empirical=True)
def mean_strength(f_ck: Stress) -> Stress:
    """Mean strength of the concrete."""
    f_cm = f_ck + 8
    return f_cm


@formula("EN 1992-1-1 3.1.2(6)", N_("Moist curing at 20 degrees Celsius"), empirical=True)
def strength_gain(s: Ratio, t: Days) -> Ratio:
    """Share of the mean strength that is reached at a given age.

    s: Coefficient of the cement's class
    t: Age of the concrete
    """
    beta_cc = exp(s * (1 - sqrt(28 / t)))
    return beta_cc


@formula("EN 1992-1-1 3.1.2(5)", N_("An age between 3 and 28 days"), empirical=True)
def young_strength(beta_cc: Ratio, f_cm: Stress) -> Stress:
    """Cylinder strength of young concrete.

    beta_cc: Share of the mean strength that is reached
    f_cm: Mean strength of the concrete
    """
    f_ck_t = beta_cc * f_cm - 8
    return f_ck_t


@formula("EN 1992-1-1 3.1.6(2), Table 3.1", _TO_C50, empirical=True)
def design_tension(f_ck: Stress, gamma_C: Ratio) -> Stress:
    """Design tensile strength of the concrete."""
    f_ctd = 0.7 * 0.3 * f_ck ** (2 / 3) / gamma_C
    return f_ctd


@formula(BENDING, _TO_C50)
def deepest_block(d: Length, f_sd: Stress, E_s: Stress, h_max: Length) -> Length:
    """Deepest stress block that fits and lets the bars yield.

    h_max: Depth that the block may fill
    """
    x_max = min(0.8 * d * 0.0035 / (0.0035 + f_sd / E_s), h_max)
    return x_max


@formula(BENDING, _TO_C50)
def block_for_moment(M: Moment, b: Length, d: Length, f_cd: Stress, x_max: Length) -> Length:
    """Depth of the stress block that balances the moment."""
    if b * x_max * f_cd * (d - x_max / 2) >= M:
        x_b = d * (1 - sqrt(1 - 2 * M / (b * d**2 * f_cd)))
    else:
        x_b = x_max
    return x_b


@formula(BENDING, _TO_C50)
def block_for_bars(A_s: Area, f_sd: Stress, b: Length, f_cd: Stress, x_max: Length) -> Length:
    """Depth of the stress block that balances the bars.

    b: Width of the stress block
    """
    x_b = min(A_s * f_sd / (b * f_cd), x_max)
    return x_b


@formula(BENDING, N_("A rectangular block; bars that yield"))
def block_moment(f_cd: Stress, x_b: Length, d: Length) -> MomentPerWidth:
    """Bending resistance of the reinforced concrete."""
    M_c_Rd = f_cd * x_b * (d - x_b / 2)
    return M_c_Rd


@formula("EN 1992-1-1 6.2.2(1)", _NO_LINKS, empirical=True)
def size_factor(d: Length) -> Ratio:
    """Size factor in shear."""
    k = min(1 + sqrt(200 / d), 2)
    return k


@formula("EN 1992-1-1 6.2.2(1)", N_("Tension steel that is anchored beyond the section"))
def steel_ratio(A_sl: Area, b_w: Length, d: Length) -> Ratio:
    """Ratio of tension steel."""
    rho_l = min(A_sl / (b_w * d), 0.02)
    return rho_l


@formula("EN 1992-1-1 6.2.2(1)", _NO_LINKS)
def shear_factor(gamma_C: Ratio) -> Ratio:
    """Factor on the shear strength."""
    C_Rd_c = 0.18 / gamma_C
    return C_Rd_c


@formula("EN 1992-1-1 6.2.2(1)", _NO_LINKS, empirical=True)
def shear_strength(C_Rd_c: Ratio, k: Ratio, rho_l: Ratio, f_ck: Stress) -> Stress:
    """Shear strength without links."""
    v_Rd_c = C_Rd_c * k * (100 * rho_l * f_ck) ** (1 / 3)
    return v_Rd_c


@formula("EN 1992-1-1 6.2.2(1)", _NO_LINKS, empirical=True)
def least_shear_strength(k: Ratio, f_ck: Stress) -> Stress:
    """Lower bound on the shear strength."""
    v_min = 0.035 * k**1.5 * sqrt(f_ck)
    return v_min


@formula("EN 1992-1-1 6.2.2(1)", _NO_LINKS)
def shear_resistance(v_Rd_c: Stress, v_min: Stress, b_w: Length, d: Length) -> Force:
    """Shear resistance of one rib."""
    V_Rd_c = max(v_Rd_c, v_min) * b_w * d
    return V_Rd_c


@formula("EN 1992-1-1 6.2.2(6)", _NORMAL, empirical=True)
def cracked_strength_factor(f_ck: Stress) -> Ratio:
    """Reduction for concrete cracked in shear."""
    nu = 0.6 * (1 - f_ck / 250)
    return nu


@formula("EN 1992-1-1 6.2.4(3)", N_("Two equal outstands; even shear over half the span"))
def flange_shear(N_c: Force, h_f: Length, Delta_x: Span) -> Stress:
    """Longitudinal shear stress on each side of the beam."""
    v_Ed = N_c / (2 * h_f * Delta_x)
    return v_Ed


@formula("EN 1992-1-1 6.2.4(4)", N_("Gives 45 degrees when no angle is enough"))
def flattest_strut(v_Ed: Stress, nu: Ratio, f_cd: Stress) -> Angle:
    """Flattest strut that does not crush."""
    theta = arcsin(min(2 * v_Ed / (nu * f_cd), 1)) / 2
    return theta


@formula("EN 1992-1-1 6.2.4(4)", _STRUT, empirical=True)
def strut_angle(theta_req: Angle) -> Angle:
    """Strut angle, rounded up to half a degree."""
    theta = min(max(ceil(2 * theta_req) / 2, 26.5), 45)
    return theta


@formula("EN 1992-1-1 6.2.4(4)", _STRUT)
def strut_strength(nu: Ratio, f_cd: Stress, theta: Angle) -> Stress:
    """Shear stress at which the struts crush."""
    v_Rd = nu * f_cd * sin(theta) * cos(theta)
    return v_Rd


@formula("EN 1992-1-1 6.2.4(4)", _STRUT)
def transverse_bars(v_Ed: Stress, h_f: Length, f_sd: Stress, theta: Angle) -> AreaPerWidth:
    """Transverse bars that tie the struts."""
    A_t = v_Ed * h_f / (f_sd * cot(theta))
    return A_t


@formula("EN 1992-1-1 9.2.2(5)", _NORMAL, empirical=True)
def least_shear_steel(f_ck: Stress, f_sk: Stress) -> Ratio:
    """Least ratio of shear reinforcement."""
    rho_w_min = 0.08 * sqrt(f_ck) / f_sk
    return rho_w_min


@formula("EN 1992-1-1 8.4.2(2)", N_("Ribbed bars up to 32 mm, in good bond"))
def bond_strength(f_ctd: Stress) -> Stress:
    """Bond strength."""
    f_bd = 2.25 * f_ctd
    return f_bd


@formula("EN 1992-1-1 8.4.3(2)", N_("A straight bar at its design strength"))
def basic_anchorage(d_s: Length, f_sd: Stress, f_bd: Stress) -> Length:
    """Length that anchors the full strength of the bar."""
    l_b = d_s / 4 * f_sd / f_bd
    return l_b


@formula("EN 1992-1-1 8.4.4(1)", N_("A bar in tension"), empirical=True)
def least_anchorage(l_b: Length, d_s: Length) -> Length:
    """Least anchorage length."""
    l_b_min = max(0.3 * l_b, 10 * d_s, 100)
    return l_b_min


@formula("EN 1992-1-1 8.4.4(1)", N_("A straight bar; no credit for cover or confinement"))
def design_anchorage(l_b: Length, A_s_req: Area, A_s: Area, l_b_min: Length) -> Length:
    """Anchorage length for the stress in the bar."""
    l_bd = max(l_b * A_s_req / A_s, l_b_min)
    return l_bd


@formula("EN 1992-1-1 Table 8.2", N_("A straight bar in tension"))
def cover_factor(c_d: Length, d_s: Length) -> Ratio:
    """Credit for the concrete round a bar.

    c_d: The lesser of the cover and half the gap between the bars
    d_s: Diameter of the bar
    """
    alpha_2 = min(max(1 - 0.15 * (c_d - d_s) / d_s, 0.7), 1)
    return alpha_2


@formula("EN 1992-1-1 8.7.3(1)", N_("Straight bars in tension; no confinement"), empirical=True)
def lap_length(alpha_2: Ratio, alpha_6: Ratio, l_b: Length, d_s: Length) -> Length:
    """Length of a lap.

    alpha_2: Credit for the concrete round the bar
    alpha_6: Factor for the share of the bars that lap at one place
    l_b: Length that anchors the full strength of the bar
    d_s: Diameter of the bar
    """
    l_0 = max(alpha_2 * alpha_6 * l_b, 0.3 * alpha_6 * l_b, 15 * d_s, 200)
    return l_0


@formula("EN 1992-1-1 3.1.4(5)", N_("A slab on a steel deck, which dries from the top alone"))
def notional_size(h: Length) -> Length:
    """Notional size."""
    h_0 = 2 * h
    return h_0


@formula("EN 1992-1-1 B.1(1)", _CREEP, empirical=True)
def creep_humidity(RH: Ratio, h_0: Length, f_cm: Stress) -> Ratio:
    """Effect of humidity and size on creep."""
    if f_cm <= 35:
        phi_RH = 1 + (1 - RH / 100) / (0.1 * h_0 ** (1 / 3))
    else:
        phi_RH = (1 + (1 - RH / 100) / (0.1 * h_0 ** (1 / 3)) * (35 / f_cm) ** 0.7) * (
            35 / f_cm
        ) ** 0.2
    return phi_RH


@formula("EN 1992-1-1 B.1(1)", _CREEP, empirical=True)
def final_creep(phi_RH: Ratio, f_cm: Stress, t_0: Days) -> Ratio:
    """Final creep coefficient."""
    phi_0 = phi_RH * 16.8 / sqrt(f_cm) / (0.1 + t_0**0.2)
    return phi_0


@formula("EN 1992-1-1 B.1(1)", _CREEP_IN_TIME, empirical=True)
def creep_delay(RH: Ratio, h_0: Length, f_cm: Stress) -> Days:
    """Time scale of creep, from humidity and size.

    RH: Relative humidity, in percent
    h_0: Notional size
    f_cm: Mean strength of the concrete
    """
    if f_cm <= 35:
        beta_H = min(1.5 * (1 + (0.012 * RH) ** 18) * h_0 + 250, 1500)
    else:
        beta_H = min(
            1.5 * (1 + (0.012 * RH) ** 18) * h_0 + 250 * sqrt(35 / f_cm), 1500 * sqrt(35 / f_cm)
        )
    return beta_H


@formula("EN 1992-1-1 B.1(1)", _CREEP_IN_TIME)
def creep_development(t: Days, t_0: Days, beta_H: Days) -> Ratio:
    """Share of the final creep that is reached at a given age.

    t: Age of the concrete
    t_0: Age at first loading
    beta_H: Time scale of creep, from humidity and size
    """
    beta_c = ((t - t_0) / (beta_H + t - t_0)) ** 0.3
    return beta_c


@formula("EN 1992-1-1 B.2(1)", N_("Humidity 20 to 100 %"))
def shrinkage_humidity(RH: Ratio) -> Ratio:
    """Effect of humidity on shrinkage."""
    beta_RH = 1.55 * (1 - (RH / 100) ** 3)
    return beta_RH


@formula("EN 1992-1-1 B.2(1)", _SHRINKAGE, empirical=True)
def basic_drying_shrinkage(f_cm: Stress, beta_RH: Ratio) -> Ratio:
    """Basic drying shrinkage."""
    epsilon_cd_0 = 0.85 * (220 + 110 * 4) * exp(-0.12 * f_cm / 10) * beta_RH / 10**6
    return epsilon_cd_0


@formula("EN 1992-1-1 3.1.4(6)", _SHRINKAGE, empirical=True)
def autogenous_shrinkage(f_ck: Stress) -> Ratio:
    """Autogenous shrinkage."""
    epsilon_ca = 2.5 * (f_ck - 10) / 10**6
    return epsilon_ca


@formula("EN 1992-1-1 4.4.1", N_("No allowance for wear of the surface"))
def nominal_cover(c_min_dur: Length, d_s: Length, c_dev: Length) -> Length:
    """Cover needed.

    c_min_dur: Least cover for the exposure class
    """
    c_nom = max(c_min_dur, d_s) + c_dev
    return c_nom


@formula(
    "EN 1992-1-1 4.4.1.2(2)", N_("Single bars; no demand from the environment"), empirical=True
)
def bond_cover(d_s: Length) -> Length:
    """Least cover for bond."""
    c_min = max(d_s, 10)
    return c_min


@formula("EN 1992-1-1 9.2.2(5)", N_("Bars across the whole depth of the flange"))
def least_transverse_bars(rho_w_min: Ratio, h_f: Length) -> AreaPerWidth:
    """Least transverse bars."""
    A_t_min = rho_w_min * h_f
    return A_t_min


@formula("EN 1992-1-1 Table 3.1", _TO_C50, empirical=True)
def mean_tension(f_ck: Stress) -> Stress:
    """Mean tensile strength of the concrete."""
    f_ctm = 0.3 * f_ck ** (2 / 3)
    return f_ctm


@formula("EN 1992-1-1 7.2(5)", N_("The characteristic combination"))
def greatest_bar_stress(f_sk: Stress) -> Stress:
    """Greatest stress allowed in the bars."""
    sigma_s_max = 0.8 * f_sk
    return sigma_s_max


@formula("EN 1992-1-1 7.3.2(2)", N_("A layer of concrete in pure tension"))
def stress_at_cracking(k: Ratio, f_ctm: Stress, h_c: Length, A_s: AreaPerWidth) -> Stress:
    """Stress in the bars as the concrete cracks."""
    sigma_s = k * f_ctm * h_c / A_s
    return sigma_s


@formula("EN 1992-1-1 7.3.2(3)", N_("A section in bending"))
def effective_tension_depth(u: Length, h_t: Length, h: Length) -> Length:
    """Depth of the concrete that the bars put in tension."""
    h_c_ef = min(2.5 * u, h_t / 3, h / 2)
    return h_c_ef


@formula("EN 1992-1-1 7.3.4(2)", N_("No prestress"))
def effective_ratio(A_s: AreaPerWidth, h_c_ef: Length) -> Ratio:
    """Ratio of the bars to the concrete that they put in tension."""
    rho_p_eff = A_s / h_c_ef
    return rho_p_eff


@formula("EN 1992-1-1 7.3.4(2)", N_("No prestress"))
def crack_strain(
    sigma_s: Stress, k_t: Ratio, f_ctm: Stress, rho_p_eff: Ratio, alpha_e: Ratio, E_s: Stress
) -> Ratio:
    """Mean strain of the bars, less that of the concrete between the cracks."""
    Delta_epsilon = (
        max(sigma_s - k_t * f_ctm / rho_p_eff * (1 + alpha_e * rho_p_eff), 0.6 * sigma_s) / E_s
    )
    return Delta_epsilon


@formula("EN 1992-1-1 7.3.4(3)", N_("Ribbed bars, no further apart than five times their depth"))
def crack_spacing(u: Length, d_s: Length, k_2: Ratio, rho_p_eff: Ratio) -> Length:
    """Spacing of the cracks at the bars.

    k_2: Factor for the distribution of strain
    """
    s_r_max = 3.4 * (u - d_s / 2) + 0.425 * 0.8 * k_2 * d_s / rho_p_eff
    return s_r_max


@formula("EN 1992-1-1 7.3.4(3)", N_("Bars further apart than five times their depth"))
def crack_spacing_between_bars(h_t: Length) -> Length:
    """Spacing of the cracks between the bars."""
    s_r_max = 1.3 * h_t
    return s_r_max


@formula("EN 1992-1-1 7.3.4(1)", N_("Cracks square to the bars"))
def crack_width(s_r_max: Length, Delta_epsilon: Ratio) -> Length:
    """Crack width."""
    w_k = s_r_max * Delta_epsilon
    return w_k
