"""EN 1994-1-2: composite members in fire."""

from composite_calcs.formula import formula
from composite_calcs.i18n import N_
from composite_calcs.maths import exp, sqrt
from composite_calcs.units import (
    Area,
    Conductivity,
    Density,
    Force,
    HeatFlux,
    Length,
    Ratio,
    Seconds,
    SectionFactor,
    SpecificHeat,
    Temperature,
)

_PROFILE = N_("Normal concrete, on a deck within the range of EN 1994-1-2 Table D.7")
HEATING = "EN 1994-1-2 4.3.4.2.2"
STUDS = "EN 1994-1-2 4.3.4.2.5"
_BARE = N_("An unprotected I-section under a slab")
_STUD = N_("Headed studs under a slab; every partial factor is 1")


@formula("EN 1994-1-2 D.4", N_("A deck under at least 40 mm of normal concrete"))
def effective_thickness(h_c: Length, h_p: Length, b_b: Length, b_t: Length, b_s: Length) -> Length:
    """Effective thickness of the slab in fire."""
    if b_s - b_t > 2 * b_t:
        h_eff = h_c
    elif h_p <= 1.5 * h_c:
        h_eff = h_c + 0.5 * h_p * (b_b + b_t) / b_s
    else:
        h_eff = h_c * (1 + 0.75 * (b_b + b_t) / b_s)
    return h_eff


@formula("EN 1994-1-2 D.4", N_("A shortfall is made up by topping, millimetre for millimetre"))
def topping_for_fire(h_eff_min: Length, h_c: Length, h_eff: Length) -> Length:
    """Concrete above the deck that is enough for the period of fire."""
    h_c_fire = h_c + max(h_eff_min - h_eff, 0)
    return h_c_fire


@formula("EN 1994-1-2 D.1", _PROFILE)
def rib_factor(h_p: Length, b_b: Length, b_t: Length) -> Length:
    """Area of a rib over its heated perimeter."""
    r_A = h_p * (b_b + b_t) / (2 * (b_b + 2 * sqrt(h_p**2 + ((b_t - b_b) / 2) ** 2)))
    return r_A


@formula("EN 1994-1-2 D.1", _PROFILE)
def view_factor(h_p: Length, b_b: Length, b_t: Length, b_s: Length) -> Ratio:
    """Share of the fire that the deck's upper flange sees."""
    Phi = (sqrt(h_p**2 + (b_s - (b_t + b_b) / 2) ** 2) - sqrt(h_p**2 + ((b_t - b_b) / 2) ** 2)) / (
        b_s - b_t
    )
    return Phi


@formula("EN 1994-1-2 D.1", _PROFILE, empirical=True)
def insulation_minutes(h_c: Length, Phi: Ratio, r_A: Length, b_t: Length, b_s: Length) -> Ratio:
    """Minutes for which the slab insulates."""
    t_i = 1.55 * h_c - 28.8 - 12.6 * Phi + 0.33 * r_A + (48 * r_A - 735) / (b_s - b_t)
    return t_i


@formula(HEATING, N_("A flange heated on all four sides"))
def open_flange_factor(b: Length, t: Length) -> SectionFactor:
    """Heated surface of a flange over its volume."""
    S = 2 * (b + t) / (b * t)
    return S


@formula(HEATING, N_("The slab or filled voids cover at least 85 % of the flange"))
def covered_flange_factor(b: Length, t: Length) -> SectionFactor:
    """Heated surface of a flange over its volume."""
    S = (b + 2 * t) / (b * t)
    return S


@formula(HEATING, N_("A web heated on both sides"))
def web_factor(t_w: Length) -> SectionFactor:
    """Heated surface of the web over its volume."""
    S = 2 / t_w
    return S


@formula(HEATING, N_("A box on three sides of the section"))
def box_factor(h_a: Length, b: Length, A_a: Area) -> SectionFactor:
    """Inner surface of the box over the steel's volume."""
    S = (2 * h_a + b) / A_a
    return S


@formula(HEATING, _BARE)
def half_envelope(b_fb: Length, t_fb: Length, b_f: Length, t_f: Length, h_w: Length) -> Length:
    """Half the outline that a string round the section would take.

    b_fb: Width of the bottom flange
    t_fb: Thickness of the bottom flange
    b_f: Width of the top flange
    t_f: Thickness of the top flange
    """
    u_env = t_fb + t_f + b_fb / 2 + sqrt(h_w**2 + (b_fb - b_f) ** 2 / 4)
    return u_env


@formula(HEATING, _BARE)
def half_outline(h_a: Length, b_fb: Length, b_f: Length, t_w: Length) -> Length:
    """Half the heated outline of the section.

    b_fb: Width of the bottom flange
    b_f: Width of the top flange
    """
    u_a = h_a + b_fb + b_f / 2 - t_w
    return u_a


@formula(HEATING, _BARE)
def shadow_factor(u_env: Length, u_a: Length) -> Ratio:
    """Reduction for the shadow that the flanges cast."""
    k_sh = 0.9 * u_env / u_a
    return k_sh


@formula("EN 1994-1-2 3.3.1", N_("20 to 1200 degrees Celsius"), empirical=True)
def steel_specific_heat(theta_a: Temperature) -> SpecificHeat:
    """Specific heat of the steel."""
    if theta_a <= 600:
        c_a = 425 + 0.773 * theta_a - 1.69 * theta_a**2 / 10**3 + 2.22 * theta_a**3 / 10**6
    elif theta_a <= 735:
        c_a = 666 + 13002 / (738 - theta_a)
    elif theta_a <= 900:
        c_a = 545 + 17820 / (theta_a - 731)
    else:
        c_a = 650
    return c_a


@formula(HEATING, N_("Unprotected steel; a step of at most 5 s"))
def bare_rise(
    k_sh: Ratio,
    S: SectionFactor,
    h_net: HeatFlux,
    Delta_t: Seconds,
    c_a: SpecificHeat,
    rho_a: Density,
) -> Temperature:
    """Rise of the steel's temperature in one step.

    S: Heated surface over volume
    """
    Delta_theta_a = k_sh * S * h_net * Delta_t / (c_a * rho_a)
    return Delta_theta_a


@formula(HEATING, N_("Dry protection of constant properties"))
def heat_share(
    c_p: SpecificHeat,
    rho_p: Density,
    d_p: Length,
    S: SectionFactor,
    c_a: SpecificHeat,
    rho_a: Density,
) -> Ratio:
    """Heat that the protection stores, over the steel's.

    S: Heated surface over volume
    """
    w = c_p * rho_p * d_p * S / (c_a * rho_a)
    return w


@formula(HEATING, N_("Protected steel; a step of at most 30 s"))
def protected_rise(
    k_p: Conductivity,
    d_p: Length,
    S: SectionFactor,
    c_a: SpecificHeat,
    rho_a: Density,
    w: Ratio,
    theta_g: Temperature,
    theta_a: Temperature,
    Delta_t: Seconds,
    Delta_theta_g: Temperature,
) -> Temperature:
    """Rise of the steel's temperature in one step.

    S: Heated surface over volume
    """
    Delta_theta_a = max(
        k_p * S * (theta_g - theta_a) * Delta_t / (d_p * c_a * rho_a * (1 + w / 3))
        - (exp(w / 10) - 1) * Delta_theta_g,
        0,
    )
    return Delta_theta_a


@formula(STUDS, _STUD)
def stud_temperature(theta_ft: Temperature) -> Temperature:
    """Temperature of the studs."""
    theta_v = 0.8 * theta_ft
    return theta_v


@formula(STUDS, _STUD)
def temperature_at_studs(theta_ft: Temperature) -> Temperature:
    """Temperature of the concrete round the studs."""
    theta_c = 0.4 * theta_ft
    return theta_c


@formula(STUDS, _STUD)
def stud_in_fire(k_t: Ratio, k_u: Ratio, P_Rk_1: Force, k_c: Ratio, P_Rk_2: Force) -> Force:
    """Resistance of a stud in fire.

    k_t: Reduction for the rib, if there is one
    P_Rk_1: Characteristic resistance of the cold shank
    P_Rk_2: Characteristic resistance of the cold concrete
    """
    P_fi_Rd = k_t * min(0.8 * k_u * P_Rk_1, k_c * P_Rk_2)
    return P_fi_Rd


@formula("EN 1994-1-2 Table D.5", N_("Concrete above 250 degrees Celsius is left out"))
def cool_depth(h_c: Length, h_eff: Length, x_250: Length) -> Length:
    """Depth of the concrete flange that keeps its strength."""
    h_c_fi = min(h_c, max(h_eff - x_250, 0))
    return h_c_fi
