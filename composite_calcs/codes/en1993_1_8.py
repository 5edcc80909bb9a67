"""EN 1993-1-8: bolts, welds and base plates, with the rules of practice for pinned joints."""

from composite_calcs.formula import formula
from composite_calcs.i18n import N_
from composite_calcs.maths import sqrt
from composite_calcs.mechanics.geometry import GEOMETRY
from composite_calcs.mechanics.statics import STATICS
from composite_calcs.units import Area, Force, Length, Modulus, Moment, Ratio, Stress

GUIDE = N_("Guide to Eurocode 3, 11.2")
PRACTICE = N_("Practice for pinned joints")
SPACING = "EN 1993-1-8 Table 3.3"
BOLTS = "EN 1993-1-8 Table 3.4"
_HOLES = N_("Normal round holes")
_EXPOSED = N_("Steel exposed to the weather; on the safe side indoors")
_LINE = N_("One line of evenly spaced bolts")
_NOTCH = N_("An I-section with its top flange cut away; no fillets")


@formula("EN 1993-1-8 6.2.5(7)", N_("Grout that is thin and strong enough for the coefficient"))
def joint_strength(beta_j: Ratio, k_j: Ratio, f_cd: Stress) -> Stress:
    """Bearing strength under the plate."""
    f_jd = beta_j * k_j * f_cd
    return f_jd


@formula("EN 1993-1-8 6.2.5(4)", N_("A plate without stiffeners"))
def bearing_width(t_p: Length, f_y: Stress, f_jd: Stress, gamma_M0: Ratio) -> Length:
    """Width that bears beyond each face of the column."""
    c = t_p * sqrt(f_y / (3 * f_jd * gamma_M0))
    return c


@formula("EN 1993-1-8 6.2.5", N_("A column in the middle of its plate"))
def bearing_extent(a: Length, c: Length, a_p: Length) -> Length:
    """Overall size of the bearing area.

    a: Depth or width of the column
    a_p: Size of the plate in the same direction
    """
    a_eff = min(a + 2 * c, a_p)
    return a_eff


@formula("EN 1993-1-8 6.2.8.2(1)", N_("An I-section under axial force; no area counts twice"))
def bearing_area(h_eff: Length, b_eff: Length, h_w: Length, t_w: Length, c: Length) -> Area:
    """Bearing area under the flanges and the web."""
    A_eff = h_eff * b_eff - max(h_w - 2 * c, 0) * max(b_eff - t_w - 2 * c, 0)
    return A_eff


@formula(SPACING, _HOLES)
def least_edge(d_0: Length) -> Length:
    """Least distance from a bolt to an end or an edge."""
    e_min = 1.2 * d_0
    return e_min


@formula(SPACING, _HOLES)
def least_pitch(d_0: Length) -> Length:
    """Least spacing along the force."""
    p_1_min = 2.2 * d_0
    return p_1_min


@formula(SPACING, _HOLES)
def least_gauge(d_0: Length) -> Length:
    """Least spacing across the force."""
    p_2_min = 2.4 * d_0
    return p_2_min


@formula(SPACING, _EXPOSED, empirical=True)
def greatest_edge(t: Length) -> Length:
    """Greatest distance from a bolt to an end or an edge."""
    e_max = 4 * t + 40
    return e_max


@formula(SPACING, _EXPOSED, empirical=True)
def greatest_pitch(t: Length) -> Length:
    """Greatest spacing."""
    p_max = min(14 * t, 200)
    return p_max


@formula(GEOMETRY, _LINE)
def plate_depth(e_1: Length, n_1: Ratio, p_1: Length) -> Length:
    """Depth of the plate."""
    h_p = 2 * e_1 + (n_1 - 1) * p_1
    return h_p


@formula(GEOMETRY, N_("Two lines of bolts, placed symmetrically"))
def edge_beside_gauge(b: Length, p_2: Length) -> Length:
    """Distance from a bolt to the flange's edge."""
    e_2 = (b - p_2) / 2
    return e_2


@formula(BOLTS, N_("Bolts in normal holes, without packing"))
def bolt_shear(alpha_v: Ratio, f_ub: Stress, A: Area, gamma_M2: Ratio) -> Force:
    """Resistance of a bolt in one shear plane.

    A: Area of the bolt in the shear plane
    """
    F_v_Rd = alpha_v * f_ub * A / gamma_M2
    return F_v_Rd


@formula(BOLTS, _HOLES)
def end_bolt_factor(e_1: Length, d_0: Length, f_ub: Stress, f_u: Stress) -> Ratio:
    """Bearing factor of a bolt that pushes towards an edge.

    e_1: Distance to the edge, along the force
    """
    alpha_b = min(e_1 / (3 * d_0), f_ub / f_u, 1)
    return alpha_b


@formula(BOLTS, _HOLES)
def inner_bolt_factor(p_1: Length, d_0: Length, f_ub: Stress, f_u: Stress) -> Ratio:
    """Bearing factor of a bolt that pushes towards another hole."""
    alpha_b = min(p_1 / (3 * d_0) - 1 / 4, f_ub / f_u, 1)
    return alpha_b


@formula(BOLTS, N_("No other bolt across the force"))
def edge_factor(e_2: Length, d_0: Length) -> Ratio:
    """Factor for the edge beside the bolt."""
    k_1 = min(2.8 * e_2 / d_0 - 1.7, 2.5)
    return k_1


@formula(BOLTS, N_("No edge near the bolt"))
def gauge_factor(p_2: Length, d_0: Length) -> Ratio:
    """Factor for the hole beside the bolt."""
    k_1 = min(1.4 * p_2 / d_0 - 1.7, 2.5)
    return k_1


@formula(BOLTS, N_("Normal round holes; not a single lap with one row of bolts"))
def bolt_bearing(
    k_1: Ratio, alpha_b: Ratio, f_u: Stress, d: Length, t: Length, gamma_M2: Ratio
) -> Force:
    """Bearing resistance at one bolt."""
    F_b_Rd = k_1 * alpha_b * f_u * d * t / gamma_M2
    return F_b_Rd


@formula("EN 1993-1-8 3.7(1)", N_("Two lines of bolts, loaded along them"))
def group_resistance(n_1: Ratio, F_v_Rd: Force, F_b_e: Force, F_b_i: Force) -> Force:
    """Resistance of the group of bolts.

    F_b_e: Bearing resistance at an end bolt
    F_b_i: Bearing resistance at an inner bolt
    """
    if F_v_Rd >= max(F_b_e, F_b_i):
        V_Rd = 2 * (F_b_e + (n_1 - 1) * F_b_i)
    else:
        V_Rd = 2 * n_1 * min(F_v_Rd, F_b_e, F_b_i)
    return V_Rd


@formula("EN 1993-1-8 3.12", N_("One line of evenly spaced bolts; an elastic distribution"))
def outer_bolt_force(M_Ed: Moment, n_1: Ratio, p_1: Length) -> Force:
    """Horizontal force on an outer bolt."""
    F_h_Ed = 6 * M_Ed / (n_1 * (n_1 + 1) * p_1)
    return F_h_Ed


@formula(STATICS, N_("Forces at right angles"))
def resultant(F_h: Force, F_v: Force) -> Force:
    """Resultant force."""
    F = sqrt(F_h**2 + F_v**2)
    return F


@formula(PRACTICE, N_("On the safe side of checking each direction alone"))
def oblique_bearing(F_v_Ed: Force, F_b_v: Force, F_h_Ed: Force, F_b_h: Force) -> Ratio:
    """Bearing in both directions together.

    F_b_v: Vertical bearing resistance
    F_b_h: Horizontal bearing resistance
    """
    u_b = sqrt((F_v_Ed / F_b_v) ** 2 + (F_h_Ed / F_b_h) ** 2)
    return u_b


@formula("EN 1993-1-8 3.10.2", _LINE)
def torn_tension_area(e_2: Length, d_0: Length, t: Length) -> Area:
    """Net area of the block in tension."""
    A_nt = (e_2 - d_0 / 2) * t
    return A_nt


@formula("EN 1993-1-8 3.10.2", _LINE)
def torn_shear_area(e_1: Length, n_1: Ratio, p_1: Length, d_0: Length, t: Length) -> Area:
    """Net area of the block in shear."""
    A_nv = (e_1 + (n_1 - 1) * p_1 - (n_1 - 0.5) * d_0) * t
    return A_nv


@formula("EN 1993-1-8 3.10.2(3)", N_("An eccentric load; on the safe side for a concentric one"))
def block_tearing(
    f_u: Stress, A_nt: Area, gamma_M2: Ratio, f_y: Stress, A_nv: Area, gamma_M0: Ratio
) -> Force:
    """Resistance to block tearing."""
    V_eff_Rd = 0.5 * f_u * A_nt / gamma_M2 + f_y * A_nv / (sqrt(3) * gamma_M0)
    return V_eff_Rd


@formula(PRACTICE, N_("A rectangular plate; the divisor allows for bending in its plane"))
def plate_shear_area(h_p: Length, t_p: Length) -> Area:
    """Shear area of the gross section."""
    A_v = h_p * t_p / 1.27
    return A_v


@formula(PRACTICE, _LINE)
def net_shear(h: Length, n_1: Ratio, d_0: Length, t: Length, f_u: Stress, gamma_M2: Ratio) -> Force:
    """Shear resistance through the holes."""
    V_net_Rd = (h - n_1 * d_0) * t * f_u / (sqrt(3) * gamma_M2)
    return V_net_Rd


@formula(PRACTICE, N_("Half an end plate, as an elastic cantilever from the beam's web"))
def end_plate_bending(
    t_p: Length, h_p: Length, f_y: Stress, p_2: Length, t_w: Length, gamma_M0: Ratio
) -> Force:
    """Shear that the plate carries by bending in its plane."""
    V_ip_Rd = t_p * h_p**2 * f_y / (3 * (p_2 - t_w) * gamma_M0)
    return V_ip_Rd


@formula(GUIDE, N_("A rectangular part of a web"))
def web_shear_area(h: Length, t_w: Length) -> Area:
    """Shear area of the web."""
    A_v = 0.9 * h * t_w
    return A_v


@formula(GUIDE, N_("An end plate, or the flange that it is bolted to"))
def ductile_thickness(d: Length, f_ub: Stress, f_y: Stress) -> Length:
    """Greatest thickness that yields before the bolts break."""
    t_max = d / 2.8 * sqrt(f_ub / f_y)
    return t_max


@formula(GUIDE, N_("The guide's rule for S275, which we scale to other grades"))
def ductile_throat(t_w: Length, beta_w: Ratio, f_y: Stress, f_u: Stress) -> Length:
    """Least throat that lets the plate yield before the welds break."""
    a_min = 0.39 * t_w * (beta_w * f_y / f_u) / (0.85 * 275 / 430)
    return a_min


@formula("EN 1993-1-8 4.5.3.2(6)", N_("Two fillet welds, pulled across their length"))
def full_strength_throat(
    t_w: Length, beta_w: Ratio, f_y: Stress, f_u: Stress, gamma_M2: Ratio, gamma_M0: Ratio
) -> Length:
    """Throat that makes the welds as strong as the web."""
    a = t_w * beta_w * f_y * gamma_M2 / (sqrt(2) * f_u * gamma_M0)
    return a


@formula("EN 1993-1-8 4.5.3.3(3)", N_("Fillet welds; the steel of the weaker part"))
def weld_strength(f_u: Stress, beta_w: Ratio, gamma_M2: Ratio) -> Stress:
    """Design shear strength of the weld."""
    f_vw_d = f_u / (sqrt(3) * beta_w * gamma_M2)
    return f_vw_d


@formula("EN 1993-1-8 4.5.3.3(2)", N_("Two fillet welds, whose ends do not count"))
def weld_resistance(f_vw_d: Stress, a: Length, h_p: Length) -> Force:
    """Resistance of the welds."""
    V_w_Rd = 2 * f_vw_d * a * (h_p - 2 * a)
    return V_w_Rd


@formula(GEOMETRY, _LINE)
def net_modulus(t_p: Length, h_p: Length, n_1: Ratio, d_0: Length, p_1: Length) -> Modulus:
    """Elastic modulus through the holes."""
    W_net = t_p * (h_p**3 - n_1 * d_0 * (d_0**2 + (n_1**2 - 1) * p_1**2)) / (6 * h_p)
    return W_net


@formula("EN 1993-1-1 6.2.8(3)", N_("The whole section has the reduced strength"))
def bending_beside_shear(M_Ed: Moment, M_Rd: Moment, rho_V: Ratio) -> Ratio:
    """Share of the strength that bending and shear take together."""
    u_M = M_Ed / M_Rd + rho_V
    return u_M


@formula(GEOMETRY, _NOTCH)
def tee_stem(h_a: Length, d_n: Length, t_f: Length) -> Length:
    """Height of the web below the notch."""
    h_n = h_a - d_n - t_f
    return h_n


@formula(GEOMETRY, _NOTCH)
def tee_centroid(h_n: Length, t_w: Length, b_f: Length, t_f: Length) -> Length:
    """Depth of the centroid below the cut."""
    z_n = (t_w * h_n**2 / 2 + b_f * t_f * (h_n + t_f / 2)) / (t_w * h_n + b_f * t_f)
    return z_n


@formula(GEOMETRY, _NOTCH)
def tee_modulus(h_n: Length, t_w: Length, b_f: Length, t_f: Length, z_n: Length) -> Modulus:
    """Elastic modulus at the cut."""
    W_n = (t_w * z_n**3 + b_f * (h_n + t_f - z_n) ** 3 - (b_f - t_w) * (h_n - z_n) ** 3) / (3 * z_n)
    return W_n


@formula(PRACTICE, N_("A restrained beam up to S355, notched to at most half its depth"))
def longest_notch(h_a: Length, t_w: Length) -> Length:
    """Longest notch whose web does not buckle."""
    l_n_max = h_a * min(110000 * (t_w / h_a) ** 3, 1)
    return l_n_max


@formula(GUIDE, N_("A bolt that the joint's turning pulls"))
def pried_bolt_shear(F_v_Rd: Force) -> Force:
    """Shear resistance of a bolt in the support."""
    F_v_Rd_s = 0.8 * F_v_Rd
    return F_v_Rd_s


@formula(GUIDE, N_("An end plate or cleats that hold the beam against twisting"))
def least_plate_depth(h_a: Length) -> Length:
    """Least depth of the plate."""
    h_p_min = 0.6 * h_a
    return h_p_min
