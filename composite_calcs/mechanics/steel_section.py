"""Constants of an I-section from its dimensions. Root radii count; welds do not."""

from composite_calcs.formula import formula
from composite_calcs.i18n import N_
from composite_calcs.maths import pi, sqrt
from composite_calcs.mechanics.geometry import GEOMETRY
from composite_calcs.units import Area, Inertia, Length, Modulus, Warping

_PLATES = N_("Three plates, equal flanges")
_THIN = N_("Three thin plates, equal flanges")


@formula(GEOMETRY, _PLATES)
def web_height(h_a: Length, t_f: Length) -> Length:
    """Height of the web between the flanges."""
    h_w = h_a - 2 * t_f
    return h_w


@formula(GEOMETRY, _PLATES)
def area(b_f: Length, t_f: Length, h_w: Length, t_w: Length) -> Area:
    """Area of the steel section."""
    A_a = 2 * b_f * t_f + h_w * t_w
    return A_a


@formula(GEOMETRY, _PLATES)
def major_inertia(b_f: Length, h_a: Length, h_w: Length, t_w: Length) -> Inertia:
    """Second moment of area about the major axis."""
    I_y = (b_f * h_a**3 - (b_f - t_w) * h_w**3) / 12
    return I_y


@formula(GEOMETRY, _PLATES)
def minor_inertia(b_f: Length, t_f: Length, h_w: Length, t_w: Length) -> Inertia:
    """Second moment of area about the minor axis."""
    I_z = (2 * t_f * b_f**3 + h_w * t_w**3) / 12
    return I_z


@formula(GEOMETRY, _THIN)
def torsion_constant(b_f: Length, t_f: Length, h_w: Length, t_w: Length) -> Inertia:
    """Torsion constant."""
    I_t = (2 * b_f * t_f**3 + h_w * t_w**3) / 3
    return I_t


@formula(GEOMETRY, _THIN)
def warping_constant(b_f: Length, t_f: Length, h_a: Length) -> Warping:
    """Warping constant."""
    I_w = t_f * b_f**3 * (h_a - t_f) ** 2 / 24
    return I_w


@formula(GEOMETRY, N_("A section symmetric about its major axis"))
def elastic_modulus(I_y: Inertia, h_a: Length) -> Modulus:
    """Elastic section modulus."""
    W_el_y = 2 * I_y / h_a
    return W_el_y


@formula(GEOMETRY, _PLATES)
def plastic_modulus(b_f: Length, t_f: Length, h_w: Length, t_w: Length) -> Modulus:
    """Plastic section modulus."""
    W_pl_y = b_f * t_f * (h_w + t_f) + t_w * h_w**2 / 4
    return W_pl_y


@formula(GEOMETRY, _PLATES)
def minor_plastic_modulus(b_f: Length, t_f: Length, h_w: Length, t_w: Length) -> Modulus:
    """Plastic section modulus about the minor axis."""
    W_pl_z = t_f * b_f**2 / 2 + h_w * t_w**2 / 4
    return W_pl_z


@formula(GEOMETRY, N_("Any section"))
def radius_of_gyration(I_y: Inertia, A_a: Area) -> Length:
    """Radius of gyration."""
    i_y = sqrt(I_y / A_a)
    return i_y


_ROLLED = N_("A rolled I-section with parallel flanges")
_UNEQUAL = N_("Three plates; the flanges may differ")


@formula(GEOMETRY, _ROLLED)
def fillet_area(r: Length) -> Area:
    """Area of one root fillet."""
    A_r = (1 - pi / 4) * r**2
    return A_r


@formula(GEOMETRY, _ROLLED)
def rolled_area(A_plates: Area, A_r: Area) -> Area:
    """Area of the steel section.

    A_plates: Area of the three plates
    """
    A_a = A_plates + 4 * A_r
    return A_a


@formula(GEOMETRY, _ROLLED)
def rolled_major_inertia(I_plates: Inertia, A_r: Area, r: Length, h_w: Length) -> Inertia:
    """Second moment of area about the major axis.

    I_plates: The same property of the three plates alone
    """
    I_y = I_plates + 0.03 * r**4 + A_r * (h_w - 0.4468 * r) ** 2
    return I_y


@formula(GEOMETRY, _ROLLED)
def rolled_minor_inertia(I_plates: Inertia, A_r: Area, r: Length, t_w: Length) -> Inertia:
    """Second moment of area about the minor axis.

    I_plates: The same property of the three plates alone
    """
    I_z = I_plates + 0.03 * r**4 + A_r * (t_w + 0.4468 * r) ** 2
    return I_z


@formula(GEOMETRY, _ROLLED)
def rolled_plastic_modulus(W_plates: Modulus, A_r: Area, r: Length, h_w: Length) -> Modulus:
    """Plastic section modulus.

    W_plates: The same property of the three plates alone
    """
    W_pl_y = W_plates + 2 * A_r * (h_w - 0.4468 * r)
    return W_pl_y


@formula(GEOMETRY, _ROLLED)
def junction_diameter(r: Length, t_w: Length, t_f: Length) -> Length:
    """Largest circle that fits where the web meets a flange."""
    D = ((r + t_w / 2) ** 2 + (r + t_f) ** 2 - r**2) / (2 * r + t_f)
    return D


@formula(GEOMETRY, N_("A rolled I-section; the approximation that section tables use"))
def rolled_torsion(I_plates: Inertia, t_f: Length, t_w: Length, r: Length, D: Length) -> Inertia:
    """Torsion constant.

    I_plates: The same property of the three plates alone
    """
    I_t = I_plates - 0.42 * t_f**4 + 2 * t_w / t_f * (0.145 + 0.1 * r / t_f) * D**4
    return I_t


@formula(GEOMETRY, _ROLLED)
def flange_with_fillets(t_f: Length, A_r: Area, b_f: Length, t_w: Length) -> Length:
    """Thickness of a flange with its fillets spread over it, for the stress blocks."""
    t_e = t_f + 2 * A_r / (b_f - t_w)
    return t_e


@formula(GEOMETRY, _UNEQUAL)
def clear_height(h_a: Length, t_f: Length, t_fb: Length) -> Length:
    """Height of the web between the flanges."""
    h_w = h_a - t_f - t_fb
    return h_w


@formula(GEOMETRY, _UNEQUAL)
def plates_area(A_ft: Area, h_w: Length, t_w: Length, A_fb: Area) -> Area:
    """Area of the steel section."""
    A_a = A_ft + h_w * t_w + A_fb
    return A_a


@formula(GEOMETRY, _UNEQUAL)
def plates_centroid(
    A_ft: Area, t_f: Length, h_w: Length, t_w: Length, A_fb: Area, t_fb: Length, A_a: Area
) -> Length:
    """Depth to the centroid of the steel."""
    z_a = (A_ft * t_f / 2 + h_w * t_w * (t_f + h_w / 2) + A_fb * (t_f + h_w + t_fb / 2)) / A_a
    return z_a


@formula(GEOMETRY, N_("A rectangle"))
def plate_inertia(b: Length, t: Length, top: Length, z_a: Length) -> Inertia:
    """Second moment of area of one plate about the centroid.

    b: Horizontal size of the plate
    t: Vertical size of the plate
    top: Depth to the top of the plate
    """
    I_y = b * t**3 / 12 + b * t * (top + t / 2 - z_a) ** 2
    return I_y


@formula(GEOMETRY, N_("A rectangle"))
def plate_minor_inertia(b: Length, t: Length) -> Inertia:
    """Second moment of area of one plate about the minor axis.

    b: Horizontal size of the plate
    t: Vertical size of the plate
    """
    I_z = t * b**3 / 12
    return I_z


@formula(GEOMETRY, N_("Three thin plates; the flanges may differ"))
def plates_torsion(
    A_ft: Area, t_f: Length, h_w: Length, t_w: Length, A_fb: Area, t_fb: Length
) -> Inertia:
    """Torsion constant."""
    I_t = (A_ft * t_f**2 + h_w * t_w**3 + A_fb * t_fb**2) / 3
    return I_t


@formula(GEOMETRY, _UNEQUAL)
def flange_distance(h_w: Length, t_f: Length, t_fb: Length) -> Length:
    """Distance between the middles of the flanges."""
    h_s = h_w + (t_f + t_fb) / 2
    return h_s


@formula(GEOMETRY, N_("Three thin plates; the flanges may differ"))
def plates_warping(I_zt: Inertia, I_zb: Inertia, h_s: Length) -> Warping:
    """Warping constant.

    I_zt: Second moment of the top flange about the minor axis
    I_zb: Second moment of the bottom flange about the minor axis
    """
    I_w = I_zt * I_zb / (I_zt + I_zb) * h_s**2
    return I_w


@formula(GEOMETRY, N_("Three thin plates; the flanges may differ"))
def shear_centre(t_f: Length, h_s: Length, I_zt: Inertia, I_zb: Inertia) -> Length:
    """Depth to the shear centre.

    I_zt: Second moment of the top flange about the minor axis
    I_zb: Second moment of the bottom flange about the minor axis
    """
    z_s = t_f / 2 + h_s * I_zb / (I_zt + I_zb)
    return z_s


@formula(GEOMETRY, N_("A rectangle"))
def plate_asymmetry(b: Length, t: Length, top: Length, z_a: Length, I_y: Inertia) -> Length:
    """One plate's share of the section's asymmetry.

    b: Horizontal size of the plate
    t: Vertical size of the plate
    top: Depth to the top of the plate
    """
    z = (
        b**3 * t * (z_a - top - t / 2) / 12 + b * ((z_a - top) ** 4 - (z_a - top - t) ** 4) / 4
    ) / (2 * I_y)
    return z


@formula(GEOMETRY, _UNEQUAL)
def wagner_length(z_a: Length, z_s: Length, z_1: Length, z_2: Length, z_3: Length) -> Length:
    """Wagner's length; negative when the bottom flange is the larger."""
    z_j = z_a - z_s - (z_1 + z_2 + z_3)
    return z_j


@formula(GEOMETRY, N_("The plastic axis lies in the web"))
def equal_area_axis(A_a: Area, A_ft: Area, t_f: Length, t_w: Length) -> Length:
    """Depth to the plastic axis of the steel alone."""
    x_0 = t_f + (A_a / 2 - A_ft) / t_w
    return x_0


@formula(GEOMETRY, N_("The plastic axis lies in the web"))
def plates_plastic_modulus(
    A_a: Area, z_a: Length, A_ft: Area, t_f: Length, t_w: Length, x_0: Length
) -> Modulus:
    """Plastic section modulus."""
    W_pl_y = A_a * z_a - A_ft * t_f - t_w * (x_0**2 - t_f**2)
    return W_pl_y


@formula(GEOMETRY, N_("The plastic axis lies in the bottom flange"))
def low_equal_area_axis(A_a: Area, h_a: Length, b_fb: Length) -> Length:
    """Depth to the plastic axis of the steel alone."""
    x_0 = h_a - A_a / (2 * b_fb)
    return x_0


@formula(GEOMETRY, N_("The plastic axis lies in the bottom flange"))
def low_plastic_modulus(A_a: Area, z_a: Length, h_a: Length, b_fb: Length, x_0: Length) -> Modulus:
    """Plastic section modulus."""
    W_pl_y = b_fb * (h_a**2 - x_0**2) - A_a * z_a
    return W_pl_y


@formula(GEOMETRY, N_("Any section"))
def least_elastic_modulus(I_y: Inertia, z_a: Length, h_a: Length) -> Modulus:
    """Elastic section modulus."""
    W_el_y = I_y / max(z_a, h_a - z_a)
    return W_el_y


@formula(GEOMETRY, N_("An I-section with equal flanges, which may taper"))
def warping_from_inertia(I_z: Inertia, h_a: Length, t_f: Length) -> Warping:
    """Warping constant."""
    I_w = I_z * (h_a - t_f) ** 2 / 4
    return I_w
