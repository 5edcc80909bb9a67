"""EN 1990: combinations of actions and design values."""

from composite_calcs.formula import formula
from composite_calcs.i18n import N_
from composite_calcs.units import Alike, Length, Ratio, Span, Stress

_ONE_VARIABLE = N_("One variable action; every action is unfavourable")


@formula("EN 1990 (6.10)", _ONE_VARIABLE)
def combination_6_10(gamma_G: Ratio, G_k: Alike, gamma_Q: Ratio, Q_k: Alike) -> Alike:
    """Design value by 6.10.

    G_k: Permanent action
    Q_k: Variable action
    """
    E_d = gamma_G * G_k + gamma_Q * Q_k
    return E_d


@formula("EN 1990 (6.10a)", _ONE_VARIABLE)
def combination_6_10a(
    gamma_G: Ratio, G_k: Alike, gamma_Q: Ratio, psi_0: Ratio, Q_k: Alike
) -> Alike:
    """Design value by 6.10a.

    G_k: Permanent action
    Q_k: Variable action
    """
    E_d = gamma_G * G_k + gamma_Q * psi_0 * Q_k
    return E_d


@formula("EN 1990 (6.10b)", _ONE_VARIABLE)
def combination_6_10b(xi: Ratio, gamma_G: Ratio, G_k: Alike, gamma_Q: Ratio, Q_k: Alike) -> Alike:
    """Design value by 6.10b.

    G_k: Permanent action
    Q_k: Variable action
    """
    E_d = xi * gamma_G * G_k + gamma_Q * Q_k
    return E_d


@formula("EN 1990 6.5.3(2)", _ONE_VARIABLE)
def service_combination(G_k: Alike, psi: Ratio, Q_k: Alike) -> Alike:
    """Frequent or quasi-permanent value."""
    E_d = G_k + psi * Q_k
    return E_d


@formula("EN 1990 6.3.3(1)", N_("Persistent and transient situations"))
def design_strength(f_k: Stress, gamma_M: Ratio) -> Stress:
    """Design strength.

    f_k: Characteristic strength
    gamma_M: Partial factor for the material
    """
    f_d = f_k / gamma_M
    return f_d


@formula("EN 1990 A1.4.3", N_("The divisor comes from the national annex or the project"))
def deflection_limit(L: Span, n: Ratio) -> Length:
    """Greatest deflection allowed.

    L: Span
    n: Span over the greatest deflection
    """
    delta_max = L / n
    return delta_max


_TWO_VARIABLE = N_("Two variable actions, both unfavourable")


@formula("EN 1990 6.4.3.2(3), 6.5.3(2)", _TWO_VARIABLE)
def either_leading(q_k: Alike, psi_0: Ratio, s: Alike, psi_0_s: Ratio) -> Alike:
    """Imposed load with snow, whichever leads."""
    Q = max(q_k + psi_0_s * s, s + psi_0 * q_k)
    return Q


@formula("EN 1990 6.4.3.2(3), 6.5.3(2)", _TWO_VARIABLE)
def both_accompanying(q_k: Alike, psi: Ratio, s: Alike, psi_s: Ratio) -> Alike:
    """Imposed load with snow, neither leading."""
    Q = psi * q_k + psi_s * s
    return Q


@formula("EN 1990 6.5.3(2)", _TWO_VARIABLE)
def either_frequent(
    q_k: Alike, psi_1: Ratio, psi_2: Ratio, s: Alike, psi_1_s: Ratio, psi_2_s: Ratio
) -> Alike:
    """Frequent imposed load with snow, whichever leads."""
    Q = max(psi_1 * q_k + psi_2_s * s, psi_1_s * s + psi_2 * q_k)
    return Q
