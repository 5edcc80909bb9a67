"""EN 1994-1-1: composite beams and their studs, then slabs, whose values are per width."""

from composite_calcs.formula import formula
from composite_calcs.i18n import N_
from composite_calcs.maths import floor, pi, sqrt
from composite_calcs.units import (
    Alike,
    Area,
    AreaPerWidth,
    Force,
    ForcePerWidth,
    Length,
    Moment,
    MomentPerWidth,
    Ratio,
    Span,
    Stress,
)

_STUD = N_("Headed studs of 16 to 25 mm, at least 3 diameters high, in normal concrete")


@formula("EN 1994-1-1 5.4.1.2(5)", N_("Mid-span of a simply supported beam"))
def effective_outstand(L: Span, b: Span, b_r: Length) -> Length:
    """Effective width on one side of the studs."""
    b_e = min(L / 8, (b - b_r) / 2)
    return b_e


@formula("EN 1994-1-1 5.4.1.2(5)", N_("An inner beam with equal bays"))
def effective_width(b_r: Length, b_e: Length) -> Length:
    """Effective width of the concrete flange."""
    b_eff = b_r + 2 * b_e
    return b_eff


@formula("EN 1994-1-1 5.4.2.2(2)", N_("Concrete on one flange only"))
def long_term_ratio(n_0: Ratio, psi_L: Ratio, phi_t: Ratio) -> Ratio:
    """Modular ratio with creep."""
    n_L = n_0 * (1 + psi_L * phi_t)
    return n_L


@formula("EN 1994-1-1 6.2.1.2(1)", N_("The concrete above the ribs"))
def flange_force(f_cd: Stress, b_eff: Length, h_c: Length) -> Force:
    """Greatest compression in the concrete flange."""
    N_c_f = 0.85 * f_cd * b_eff * h_c
    return N_c_f


@formula("EN 1994-1-1 6.6.1.2(1)", N_("Ductile studs, equal flanges"), empirical=True)
def least_connection(f_y: Stress, L_e: Span) -> Ratio:
    """Least degree of shear connection."""
    if L_e <= 25:
        eta_min = max(1 - 355 / f_y * (0.75 - 0.03 * L_e), 0.4)
    else:
        eta_min = 1
    return eta_min


@formula("EN 1994-1-1 6.6.3.1(1)", _STUD)
def stud_height_factor(h_sc: Length, d: Length) -> Ratio:
    """Factor for the stud's height."""
    if h_sc / d <= 4:
        alpha = 0.2 * (h_sc / d + 1)
    else:
        alpha = 1
    return alpha


@formula("EN 1994-1-1 6.6.3.1(1)", _STUD)
def stud_shank(f_u: Stress, f_u_max: Stress, d: Length, gamma_V: Ratio) -> Force:
    """Resistance of a stud's shank."""
    P_Rd_1 = 0.8 * min(f_u, f_u_max) * pi * d**2 / (4 * gamma_V)
    return P_Rd_1


@formula("EN 1994-1-1 6.6.3.1(1)", _STUD)
def stud_concrete(alpha: Ratio, d: Length, f_ck: Stress, E_cm: Stress, gamma_V: Ratio) -> Force:
    """Resistance of the concrete round a stud."""
    P_Rd_2 = 0.29 * alpha * d**2 * sqrt(f_ck * E_cm) / gamma_V
    return P_Rd_2


@formula(
    "EN 1994-1-1 6.6.4.2(1)",
    N_("Ribs up to 85 mm high and at least as wide as high; one or two studs in a rib"),
    empirical=True,
)
def rib_reduction(n_r: Ratio, b_0: Length, h_p: Length, h_sc: Length, k_t_max: Ratio) -> Ratio:
    """Reduction of a stud's resistance in a rib that runs across the beam."""
    k_t = min(0.7 / sqrt(n_r) * b_0 / h_p * (min(h_sc, h_p + 75) / h_p - 1), k_t_max)
    return k_t


@formula("EN 1994-1-1 6.6.1.3(3)", N_("Ductile studs, evenly spaced"))
def force_up_to(N_c: Force, x: Span, L_c: Span, N_full: Force) -> Force:
    """Force that the studs put into the slab up to a section.

    x: Distance from the support
    L_c: Distance to the critical section
    """
    N_x = min(N_c * x / L_c, N_full)
    return N_x


@formula("EN 1994-1-1 5.4.1.2(5)", N_("Mid-span of a simply supported edge beam"))
def edge_outstand(L: Span, b_o: Span, b_r: Length) -> Length:
    """Effective width on the side of the edge."""
    b_e = min(L / 8, max(b_o - b_r / 2, 0))
    return b_e


@formula("EN 1994-1-1 6.2.1.2(2)", N_("S420 and S460, with the axis within 0.4 of the depth"))
def high_strength_reduction(x_pl: Length, h: Length) -> Ratio:
    """Reduction of the plastic moment for a deep axis in strong steel."""
    beta = min(1 - 0.6 * (x_pl / h - 0.15), 1)
    return beta


@formula(
    "EN 1994-1-1 6.6.1.2(1)",
    N_("Ductile studs; a bottom flange three times the top one"),
    empirical=True,
)
def least_connection_unequal(f_y: Stress, L_e: Span) -> Ratio:
    """Least degree of connection with the most unequal flanges."""
    if L_e <= 20:
        eta_min = max(1 - 355 / f_y * (0.3 - 0.015 * L_e), 0.4)
    else:
        eta_min = 1
    return eta_min


@formula("EN 1994-1-1 6.6.1.2(2)", N_("A bottom flange up to three times the top one"))
def least_connection_between(eta_1: Ratio, eta_3: Ratio, A_fb: Area, A_ft: Area) -> Ratio:
    """Least degree of shear connection."""
    eta_min = eta_1 + (eta_3 - eta_1) * max(A_fb / A_ft - 1, 0) / 2
    return eta_min


@formula(
    "EN 1994-1-1 6.6.1.2(3)",
    N_("One 19 mm stud in each low, wide rib; equal flanges; the straight-line resistance"),
    empirical=True,
)
def least_connection_relaxed(f_y: Stress, L_e: Span) -> Ratio:
    """Least degree of shear connection."""
    if L_e <= 25:
        eta_min = max(1 - 355 / f_y * (1 - 0.04 * L_e), 0.4)
    else:
        eta_min = 1
    return eta_min


@formula("EN 1994-1-1 6.2.1.3(5)", N_("Class 1 or 2, ductile studs"))
def straight_line_moment(M_pl_a: Moment, M_pl: Moment, N_c: Force, N_full: Force) -> Moment:
    """Bending resistance by the straight line."""
    M_Rd = M_pl_a + (M_pl - M_pl_a) * N_c / N_full
    return M_Rd


@formula(
    "EN 1994-1-1 6.6.5.5(2)",
    N_("Studs in a deck, or in a solid slab, for which the deck's height is zero"),
)
def restraining_spacing(t_f: Length, epsilon: Ratio, h_p: Length) -> Length:
    """Widest spacing of studs that hold a compressed flange."""
    if h_p > 0:
        s_max = 15 * t_f * epsilon
    else:
        s_max = 22 * t_f * epsilon
    return s_max


@formula("EN 1994-1-1 6.6.5.5(2)", _STUD)
def restraining_edge(t_f: Length, epsilon: Ratio) -> Length:
    """Greatest edge distance of studs that hold a compressed flange."""
    e_max = 9 * t_f * epsilon
    return e_max


@formula("EN 1994-1-1 6.2.1.4(6), 6.2.1.5", N_("Elastic stresses; the later load adds to them"))
def factor_to_limit(f_d: Stress, sigma_a: Stress, sigma_c: Stress) -> Ratio:
    """Factor on the composite beam's load at which this stress reaches its limit.

    sigma_a: Stress before that load, with shrinkage
    sigma_c: Stress from that load
    """
    k = (f_d - sigma_a) / sigma_c
    return k


@formula("EN 1994-1-1 6.2.1.4(6), 6.2.1.5", N_("The bare steel has not yielded"))
def elastic_moment(M_a_Ed: Moment, k: Ratio, M_c_Ed: Moment) -> Moment:
    """Elastic resistance to bending.

    k: Least factor on the load at which a stress reaches its limit
    """
    M_el_Rd = M_a_Ed + k * M_c_Ed
    return M_el_Rd


@formula("EN 1994-1-1 6.6.4.1(2)", N_("A deck that is continuous over the beam"), empirical=True)
def parallel_rib_reduction(b_0: Length, h_p: Length, h_sc: Length) -> Ratio:
    """Reduction of a stud's resistance in a rib that runs along the beam."""
    k_l = min(0.6 * b_0 / h_p * (min(h_sc, h_p + 75) / h_p - 1), 1)
    return k_l


@formula("EN 1994-1-1 6.6.1.3(3)", N_("Evenly spaced studs"))
def studs_in_length(n_r: Ratio, L_c: Span, s: Length) -> Ratio:
    """Studs between the support and the critical section.

    L_c: Distance to the critical section
    """
    n_sc = n_r * floor(L_c / s)
    return n_sc


@formula("EN 1994-1-1 6.6.6.1(4)", N_("Unequal sides; the force divides as the effective width"))
def larger_outstand_force(
    N_c: Force, b_e: Length, b_e_o: Length, b_r: Length, b_eff: Length
) -> Force:
    """Twice the force on the wider side of the beam."""
    N = 2 * N_c * (max(b_e, b_e_o) + b_r / 2) / b_eff
    return N


@formula("EN 1994-1-1 6.6.1.3(3)", N_("Studs spread evenly over the span"))
def studs_up_to_load(n_half: Ratio, L_c: Span, L: Span) -> Ratio:
    """Studs between the support and the critical section.

    L_c: Distance to the critical section
    """
    n_sc = floor(2 * n_half * L_c / L)
    return n_sc


@formula("EN 1994-1-1 6.6.5.2(2)", N_("A surface that is exposed to corrosion"), empirical=True)
def depth_over_studs(h_sc: Length, c_min_dur: Length) -> Length:
    """Depth of slab that covers the studs.

    c_min_dur: Least cover for the exposure class
    """
    h_min = h_sc + max(c_min_dur - 5, 20)
    return h_min


@formula("EN 1994-1-1 6.6.5.3(2)", N_("Six diameters from the outer row of studs"))
def overhang_for_studs(d: Length, b_r: Length) -> Span:
    """Least slab beyond the axis of an edge beam."""
    b_o = 6 * d + b_r / 2
    return b_o


@formula("EN 1994-1-1 6.6.5.8(1)", _STUD)
def least_projection(d: Length) -> Length:
    """Least height above the deck."""
    h_above_min = 2 * d
    return h_above_min


@formula("EN 1994-1-1 6.6.5.5(3)", _STUD, empirical=True)
def widest_stud_spacing(h: Length) -> Length:
    """Widest stud spacing."""
    s_sc_max = min(6 * h, 800)
    return s_sc_max


@formula("EN 1994-1-1 6.6.5.7(4)", _STUD)
def closest_stud_spacing(d: Length) -> Length:
    """Closest stud spacing."""
    s_sc_min = 5 * d
    return s_sc_min


@formula(
    "EN 1994-1-1 6.6.5.7(4)",
    N_("Studs in a deck, or in a solid slab, for which the deck's height is zero"),
)
def closest_stud_rows(d: Length, h_p: Length) -> Length:
    """Least spacing of the rows."""
    if h_p > 0:
        b_r_min = 4 * d
    else:
        b_r_min = 2.5 * d
    return b_r_min


@formula("EN 1994-1-1 6.6.5.7(5)", _STUD)
def thickest_stud(t_f: Length) -> Length:
    """Thickest stud away from the web."""
    d_max = 2.5 * t_f
    return d_max


@formula("EN 1994-1-1 5.4.2.2(11)", N_("Buildings that are not mainly for storage"))
def single_modulus(E_cm: Stress) -> Stress:
    """One modulus for all loads."""
    E_c_eff = E_cm / 2
    return E_c_eff


_SAGGING = N_("Full shear connection; the deck is the only tension steel")
_IN_DECK = N_("The plastic axis lies within the deck")


@formula("EN 1994-1-1 9.3.2(2)", N_("The deflection under the deck and the wet concrete"))
def ponding_depth(delta_0: Length, h: Length) -> Length:
    """Extra concrete that fills the sag of the deck."""
    if delta_0 < h / 10:
        h_pond = 0.0
    else:
        h_pond = 0.7 * delta_0
    return h_pond


@formula("EN 1994-1-1 9.4.2(3)", N_("Up to 30 %, after an analysis without cracks"))
def redistributed(r_M: Ratio, M: Alike) -> Alike:
    """Support moment after redistribution."""
    M_red = (1 - r_M) * M
    return M_red


@formula("EN 1994-1-1 9.7.3(5)", N_("A uniform load on the whole span"))
def shear_span(L_eff: Span) -> Length:
    """Shear span."""
    L_s = L_eff / 4
    return L_s


@formula("EN 1994-1-1 9.7.3(4)", N_("No end anchorage; within the range of the maker's tests"))
def longitudinal_shear(
    d_p: Length, gamma_VS: Ratio, m: Stress, A_p: AreaPerWidth, L_s: Length, k: Stress
) -> ForcePerWidth:
    """Resistance to longitudinal shear by the m-k method."""
    V_l_Rd = d_p / gamma_VS * (m * A_p / L_s + k)
    return V_l_Rd


@formula("EN 1994-1-1 9.7.2(5)", N_("The concrete above the ribs"))
def topping_force(f_cd: Stress, h_c: Length) -> ForcePerWidth:
    """Greatest compression in the concrete above the ribs."""
    N_c_f = 0.85 * f_cd * h_c
    return N_c_f


@formula("EN 1994-1-1 9.7.2(5)", N_("The block lies in the concrete above the ribs"))
def sagging_block(N: ForcePerWidth, f_cd: Stress) -> Length:
    """Depth of the stress block."""
    x_pl = N / (0.85 * f_cd)
    return x_pl


@formula("EN 1994-1-1 9.7.2(5)", _SAGGING)
def sagging_resistance(N_p: ForcePerWidth, d_p: Length, x_pl: Length) -> MomentPerWidth:
    """Sagging resistance, with the axis above the deck."""
    M_pl_Rd = N_p * (d_p - x_pl / 2)
    return M_pl_Rd


@formula("EN 1994-1-1 9.7.2(6)", _IN_DECK)
def lever_with_axis_in_deck(
    h: Length, x_pl: Length, e_p: Length, e: Length, N_c: ForcePerWidth, N_p: ForcePerWidth
) -> Length:
    """Lever arm, with the axis in the deck.

    e_p: Height of the deck's plastic axis
    """
    z = h - x_pl / 2 - e_p + (e_p - e) * N_c / N_p
    return z


@formula("EN 1994-1-1 9.7.2(6)", _IN_DECK)
def reduced_deck_moment(
    M_pa: MomentPerWidth, N_c: ForcePerWidth, N_p: ForcePerWidth
) -> MomentPerWidth:
    """Moment that the deck carries beside its axial force.

    M_pa: Design plastic moment of the deck
    """
    M_pr = min(1.25 * M_pa * (1 - N_c / N_p), M_pa)
    return M_pr


@formula("EN 1994-1-1 9.7.2(6)", _IN_DECK)
def resistance_with_axis_in_deck(
    N_c: ForcePerWidth, z: Length, M_pr: MomentPerWidth
) -> MomentPerWidth:
    """Sagging resistance, with the axis in the deck."""
    M_Rd = N_c * z + M_pr
    return M_Rd


@formula("EN 1994-1-1 9.8.2(5)", N_("Deflections of a composite slab"))
def mean_modular_ratio(E_a: Stress, E_cm: Stress, E_p: Stress) -> Ratio:
    """Modular ratio for the mean of the short-term and long-term moduli."""
    n = 2 * E_a / (E_cm + E_p)
    return n


@formula("EN 1994-1-1 9.7.3(8)", N_("A ductile bond; no end anchorage and no friction"))
def bond_force(
    tau_u_Rd: Stress, L_x: Span, N_c_f: ForcePerWidth, N_p: ForcePerWidth
) -> ForcePerWidth:
    """Compression that the bond can build up from the support."""
    N_c = min(tau_u_Rd * L_x, N_c_f, N_p)
    return N_c


@formula("EN 1994-1-1 9.7.2", N_("The concrete balances the deck first, and then the bars"))
def rib_bar_force(
    A_s: AreaPerWidth, f_sd: Stress, f_cd: Stress, x_max: Length, N_p: ForcePerWidth
) -> ForcePerWidth:
    """Tension in the rib bars that the concrete can balance while they still yield."""
    N_as = min(A_s * f_sd, max(0.85 * f_cd * x_max - N_p, 0))
    return N_as


@formula("EN 1992-1-1 8.4.3(2)", N_("A straight bar that ends at the support"))
def developed_force(N_as: ForcePerWidth, L_x: Span, l_b: Length) -> ForcePerWidth:
    """Tension that the rib bars can build up from the support."""
    N_as_x = N_as * min(L_x / l_b, 1)
    return N_as_x


@formula("EN 1994-1-1 9.7.3(10)", N_("Bars that yield; the block lies above the ribs"))
def resistance_with_bars(
    N_c: ForcePerWidth,
    z: Length,
    M_pr: MomentPerWidth,
    N_as: ForcePerWidth,
    d: Length,
    x_pl: Length,
) -> MomentPerWidth:
    """Sagging resistance, with bars in the ribs."""
    M_Rd = N_c * z + M_pr + N_as * (d - x_pl / 2)
    return M_Rd


@formula("EN 1994-1-1 9.7.3(5)", N_("Loads other than a uniform one"))
def shear_span_of(M: MomentPerWidth, V: ForcePerWidth) -> Length:
    """Shear span.

    M: Greatest moment
    V: The greater end shear
    """
    L_s = M / V
    return L_s


@formula("EN 1994-1-1 9.4.3(2)", N_("The finishes are left out"))
def spread_width(b_p: Length, h_c: Length) -> Length:
    """Width of a load at the top of the ribs."""
    b_m = b_p + 2 * h_c
    return b_m


@formula(
    "EN 1994-1-1 9.4.3(3)", N_("Ribs up to 0.6 of the depth; k is 2, or 1.33 in an inner span")
)
def bending_width(b_m: Length, k: Ratio, L_p: Span, L: Span) -> Length:
    """Effective width in bending and longitudinal shear.

    k: Factor for an end or an inner span
    L_p: Distance from the load to the nearer support
    """
    b_em = b_m + k * L_p * (1 - L_p / L)
    return b_em


@formula("EN 1994-1-1 9.4.3(3)", N_("Ribs up to 0.6 of the depth"))
def shear_width(b_m: Length, L_p: Span, L: Span) -> Length:
    """Effective width in vertical shear.

    L_p: Distance from the load to the nearer support
    """
    b_ev = b_m + L_p * (1 - L_p / L)
    return b_ev


@formula("EN 1994-1-1 9.7.6", N_("A square load away from edges; the finishes are left out"))
def punching_perimeter(h_c: Length, b_p: Length, d_p: Length) -> Length:
    """Critical perimeter."""
    C_p = 2 * pi * h_c + 2 * b_p + 2 * (b_p + 2 * max(d_p - h_c, 0))
    return C_p


@formula(N_("Statics"), N_("The ribs in the effective width all take an equal share"))
def transverse_moment(Q: Force, b_em: Length, b_m: Length) -> Moment:
    """Moment across the ribs under a wheel."""
    M_t = Q * (b_em - b_m) / 8
    return M_t


@formula(N_("Statics"), N_("Our own strip: the load's length and a quarter of the span"))
def transverse_length(b_m: Length, L: Span) -> Length:
    """Length of topping that carries the moment across the ribs."""
    a_m = b_m + L / 4
    return a_m


@formula("EN 1994-1-1 9.2.1(5)", N_("Bars in a composite slab"), empirical=True)
def widest_bar_spacing(h: Length) -> Length:
    """Widest bar spacing."""
    s_max = min(2 * h, 350)
    return s_max


@formula("EN 1994-1-1 7.4.1(4), 9.8.1(2)", N_("The width of cracks is of no interest"))
def least_mesh(rho_min: Ratio, h_c: Length) -> AreaPerWidth:
    """Least mesh against cracks."""
    A_s_min = rho_min * h_c
    return A_s_min


@formula("EN 1994-1-1 9.7.3(6)", N_("An end span of a continuous slab"))
def equivalent_span(L: Span) -> Span:
    """Equivalent simple span."""
    L_eff = 0.9 * L
    return L_eff


@formula("EN 1994-1-1 6.2.1.2(1)", N_("A rectangular block"))
def block_stress(f_cd: Stress) -> Stress:
    """Stress in the block."""
    f_c = 0.85 * f_cd
    return f_c
