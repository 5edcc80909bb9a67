"""EN 1991-1-2: the standard fire."""

from composite_calcs.formula import formula
from composite_calcs.i18n import N_
from composite_calcs.maths import lg
from composite_calcs.units import HeatFlux, Minutes, Ratio, Temperature


@formula("EN 1991-1-2 3.2.1", N_("The standard fire"), empirical=True)
def gas_temperature(t: Minutes) -> Temperature:
    """Temperature of the gas.

    t: Time since the fire began
    """
    theta_g = 20 + 345 * lg(8 * t + 1)
    return theta_g


@formula("EN 1991-1-2 3.1", N_("A surface engulfed in the standard fire"), empirical=True)
def net_flux(theta_g: Temperature, theta_a: Temperature, epsilon_m: Ratio) -> HeatFlux:
    """Heat that enters the steel, by convection and radiation."""
    h_net = 25 * (theta_g - theta_a) + 5.67 * epsilon_m * (
        ((theta_g + 273) / 100) ** 4 - ((theta_a + 273) / 100) ** 4
    )
    return h_net
