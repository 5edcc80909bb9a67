"""A notched beam on the web of a main beam, through two bolted angles. Their tops are level."""

from typing import NamedTuple

from composite_calcs.catalogue.annexes import GAMMA_M0
from composite_calcs.codes import en1993_1_1
from composite_calcs.codes import en1993_1_8 as code
from composite_calcs.fields import Table, quantity, table
from composite_calcs.formula import Value
from composite_calcs.i18n import N_, _
from composite_calcs.mechanics.arithmetic import difference, divided, scaled, smallest, total
from composite_calcs.mechanics.statics import couple
from composite_calcs.members.shared import joints
from composite_calcs.members.shared.joints import Line, Ply
from composite_calcs.record import Record


class Cleats(joints.Steel):
    thickness: Value = quantity("t_p", "mm", 6, 12, N_("Thickness of the angles"))
    back_mark: Value = quantity("z", "mm", 30, 100, N_("From the heel to the bolts, on both legs"))


class Notch(Table):
    gap: Value = quantity("g", "mm", 5, 30, N_("Gap between the beam's end and the main web"))
    depth: Value = quantity("d_n", "mm", 10, 500, N_("Depth of the notch"))
    length: Value = quantity("l_n", "mm", 20, 600, N_("Length of the notch"))
    to_bolt: Value = quantity("e_1_w", "mm", 15, 300, N_("From the notch down to the top bolt"))


class AngleCleats(joints.Joint):
    kind = "angle-cleats"
    published = ("h_p", "F_Ed", "F_v_Rd", "V_Rd_p", "V_Rd_w")

    beam: joints.Beam = table(joints.Beam, N_("Secondary beam"))
    main_beam: joints.Support = table(joints.Support, N_("Main beam"))
    notch: Notch = table(Notch, N_("End of the secondary beam"))
    cleats: Cleats = table(Cleats, N_("Cleats"))
    bolts: joints.Bolts = table(joints.Bolts, N_("Bolts"))
    actions: joints.Actions = table(joints.Actions, N_("Actions"))

    @property
    def cleat_top(self) -> float:
        """Its depth below the top of the beam."""
        return self.notch.depth + self.notch.to_bolt - self.bolts.end_distance


class Forces(NamedTuple):
    """On the line of bolts, on an outer bolt in the beam, and on a bolt in the main beam."""

    M_Ed: Value
    F_v: Value
    F_h: Value
    F_Ed: Value
    F_Ed_s: Value


def check(calc: Record, joint: AngleCleats) -> None:
    joints.vet(calc, joint.beam.section, joint.main_beam.section)
    cleat = joints.ply(joint.cleats, joint.cleats.thickness, "p")
    web = joints.ply(joint.beam, joint.beam.section.web_thickness, "w")
    main = joints.ply(joint.main_beam, joint.main_beam.section.web_thickness, "s")
    line, e_2_w = _layout(calc, joint)
    _fit(calc, joint, line.h_p)
    forces = _forces(calc, joint)
    _bolts(calc, line, forces)
    F_b_Rd = _bearing(calc, line, forces, cleat, web, (joint.notch.to_bolt, e_2_w))
    _support(calc, joint, line, main, forces.F_Ed_s, F_b_Rd)
    _cleats(calc, joint, line, cleat, forces.M_Ed)
    _notch(calc, joint, line, web, e_2_w)
    joints.web_buckling(calc, joint.beam.section, web, joint.actions.shear)
    steels = (joint.beam, web), (joint.main_beam, main), (joint.cleats, cleat)
    joints.assume_strength(calc, joint, *steels)
    if line.h_p < code.least_plate_depth(joint.beam.section.depth):
        calc.warn(
            _("The cleats are shallow for this beam, and may not hold its end against twisting.")
        )
    calc.omit(
        _("A beam on the other side that shares the bolts: its reaction adds to the bearing."),
        _("Local shear and bending of the main beam's web."),
        _("The joint's capacity to turn."),
        _("Lateral buckling of the notched beam; the floor must hold its top flange."),
    )
    joints.omit(calc)


def _layout(calc: Record, joint: AngleCleats) -> tuple[Line, Value]:
    bolts, cleats, notch = joint.bolts, joint.cleats, joint.notch
    line = joints.lay_out(calc, bolts)
    joints.spaced(notch, "to_bolt", line.e_min)
    near = _("the bolts need {limit:.4g} mm to clear the beam's end and the angle's root")
    # The root radius is not an input; it is taken as equal to the thickness.
    least = max(notch.gap + line.e_min, 2 * cleats.thickness + line.d)
    joints.at_least(cleats, "back_mark", least, near)
    to_end = difference(cleats.back_mark, notch.gap)
    e_2_w = calc.step("e_2_w", to_end, _("From a bolt to the beam's end"))
    outer = cleats.thickness, joint.main_beam.section.web_thickness
    joints.verify_spacing(calc, outer, (bolts.end_distance, bolts.edge_distance), bolts.pitch)
    return line, e_2_w


def _fit(calc: Record, joint: AngleCleats, h_p: Value) -> None:
    beam, main, notch = joint.beam.section, joint.main_beam.section, joint.notch
    flanges = max(joints.margin(beam), joints.margin(main))
    joints.at_least(notch, "depth", flanges, _("the top flanges need {limit:.4g} mm"))
    notch.require("depth", notch.depth <= beam.depth / 2, _("at most half the beam may be cut"))
    outstand = (main.flange_width - main.web_thickness) / 2 - notch.gap
    joints.at_least(notch, "length", outstand, _("the main beam's flange needs {limit:.4g} mm"))
    longest = calc.step("l_n_max", code.longest_notch(beam.depth, beam.web_thickness))
    buckles = _("beyond {limit:.4g} mm the notched web may buckle, which is not covered")
    notch.require("length", notch.length <= longest, buckles, limit=longest)
    shallow = _("the beam needs {limit:.4g} mm; a notch in its bottom flange is not covered")
    joints.at_least(main, "depth", beam.depth + joints.margin(main), shallow)
    above = _("the cleats stand above the notch unless it is at least {limit:.4g} mm")
    joints.at_least(notch, "to_bolt", joint.bolts.end_distance, above)
    foot = joint.cleat_top + h_p
    below = _("the cleats reach below the flat of the beam's web")
    joint.bolts.require("rows", foot <= beam.depth - joints.margin(beam), below)


def _forces(calc: Record, joint: AngleCleats) -> Forces:
    step, bolts, V_Ed = calc.step, joint.bolts, joint.actions.shear
    calc.part("forces", _("Forces on the bolts"))
    F_v = step("F_v_Ed", divided(V_Ed, bolts.rows), _("Vertical force on a bolt in the beam"))
    M_Ed = step("M_Ed", couple(V_Ed, joint.cleats.back_mark), _("Moment on the line of bolts"))
    F_h = step("F_h_Ed", code.outer_bolt_force(M_Ed, bolts.rows, bolts.pitch))
    F_Ed = step("F_Ed", code.resultant(F_h, F_v), _("Force on an outer bolt in the beam"))
    F_Ed_s = step("F_Ed_s", divided(F_v, 2), _("Force on a bolt in the main beam"))
    return Forces(M_Ed, F_v, F_h, F_Ed, F_Ed_s)


def _bolts(calc: Record, line: Line, forces: Forces) -> None:
    F_v_Rd, single = joints.bolt_shear(calc, line)
    title = _("Bolts in the main beam, in shear")
    calc.verify("support-bolts", title, code.BOLTS, forces.F_Ed_s, single)
    double = calc.step("F_v_Rd_w", scaled(2, F_v_Rd), _("Resistance in double shear"))
    calc.verify("beam-bolts", _("Bolts in the beam, in shear"), code.BOLTS, forces.F_Ed, double)


def _bearing(
    calc: Record, line: Line, forces: Forces, cleat: Ply, web: Ply, edges: tuple[Value, Value]
) -> Value:
    """`edges` are the web's. Returns the vertical resistance of one cleat."""
    step, bolts, F_v, F_h = calc.step, line.bolts, forces.F_v, forces.F_h
    calc.part("cleat-bearing", _("Bearing on the cleats"))
    one_v, one_h = _both_ways(calc, line, cleat, bolts.end_distance, bolts.edge_distance)
    down = step("F_b_v", scaled(2, one_v), _("Both cleats, vertically"))
    along = step("F_b_h", scaled(2, one_h), _("Both cleats, horizontally"))
    u_b = step("u_b_p", code.oblique_bearing(F_v, down, F_h, along))
    calc.verify("cleat-bearing", _("Bearing on the cleats"), code.BOLTS, u_b, 1)
    calc.part("web-bearing", _("Bearing on the beam's web"))
    down, along = _both_ways(calc, line, web, *edges)
    u_b = step("u_b_w", code.oblique_bearing(F_v, down, F_h, along))
    calc.verify("web-bearing", _("Bearing on the beam's web"), code.BOLTS, u_b, 1)
    return one_v


def _both_ways(calc: Record, line: Line, plate: Ply, e_1: Value, e_2: Value) -> tuple[Value, Value]:
    """Vertical and horizontal bearing resistance; the worst place stands for every bolt."""
    step, mark, p_1, d_0, f_ub = calc.step, plate.mark, line.bolts.pitch, line.d_0, line.f_ub
    end = step(f"alpha_e_{mark}", code.end_bolt_factor(e_1, d_0, f_ub, plate.f_u))
    inner = step(f"alpha_i_{mark}", code.inner_bolt_factor(p_1, d_0, f_ub, plate.f_u))
    k_1 = step(f"k_1_{mark}_v", code.edge_factor(e_2, d_0))
    title = _("Vertical bearing resistance")
    down = joints.bearing(calc, f"{mark}_v", title, k_1, smallest(end, inner), line, plate)
    k_1 = joints.side_factor(calc, f"{mark}_h", line, e_1, p_1)
    alpha_b = code.end_bolt_factor(e_2, d_0, f_ub, plate.f_u)
    title = _("Horizontal bearing resistance")
    return down, joints.bearing(calc, f"{mark}_h", title, k_1, alpha_b, line, plate)


def _support(
    calc: Record, joint: AngleCleats, line: Line, main: Ply, F_Ed: Value, cleat: Value
) -> None:
    z, title = joint.cleats.back_mark, _("Bearing at the main beam")
    calc.part("support-bearing", title)
    gauge = total(z, joint.beam.section.web_thickness, z)
    gauge = calc.step("p_2", gauge, _("Spacing of the two lines of bolts"))
    k_1 = calc.step("k_1_s", code.gauge_factor(gauge, line.d_0))
    alpha_b = code.inner_bolt_factor(joint.bolts.pitch, line.d_0, line.f_ub, main.f_u)
    web = joints.bearing(
        calc, "s", _("Bearing: a bolt in the main beam's web"), k_1, alpha_b, line, main
    )
    F_b_Rd = calc.step("F_b_Rd", smallest(web, cleat), _("Weaker of web and cleat"))
    calc.verify("support-bearing", title, code.BOLTS, F_Ed, F_b_Rd)


def _cleats(calc: Record, joint: AngleCleats, line: Line, cleat: Ply, M_Ed: Value) -> None:
    step, bolts, h_p = calc.step, joint.bolts, line.h_p
    calc.part("cleats", _("Each cleat"))
    V_Ed = step("V_Ed_p", divided(joint.actions.shear, 2), _("Shear on one cleat"))
    A_v = code.plate_shear_area(h_p, cleat.t)
    edges = bolts.end_distance, bolts.edge_distance
    title = _("Shear resistance of one cleat")
    V_pl, V_Rd = joints.shear_modes(calc, line, cleat, A_v, h_p, *edges, title)
    calc.verify("cleat-shear", _("Cleats in shear and tearing"), code.PRACTICE, V_Ed, V_Rd)
    M_Ed = step("M_Ed_p", divided(M_Ed, 2), _("Moment on one cleat"))
    W = step("W_net", code.net_modulus(cleat.t, h_p, bolts.rows, line.d_0, bolts.pitch))
    u_M = _bending(calc, cleat, W, M_Ed, V_Ed, V_pl)
    calc.verify("cleat-bending", _("Cleats in bending"), u_M.clause, u_M, 1)


def _notch(calc: Record, joint: AngleCleats, line: Line, web: Ply, e_2_w: Value) -> None:
    step, beam, notch, V_Ed = calc.step, joint.beam.section, joint.notch, joint.actions.shear
    calc.part("notch", _("The notched end"))
    h_n = step("h_n", code.tee_stem(beam.depth, notch.depth, beam.flange_thickness))
    A_v = code.web_shear_area(h_n, web.t)
    edges = notch.to_bolt, e_2_w
    title = _("Shear resistance of the web")
    V_pl, V_Rd = joints.shear_modes(calc, line, web, A_v, h_n, *edges, title)
    calc.verify("web-shear", _("Beam's web in shear and tearing"), code.PRACTICE, V_Ed, V_Rd)
    tee = h_n, web.t, beam.flange_width, beam.flange_thickness
    W = step("W_n", code.tee_modulus(*tee, step("z_n", code.tee_centroid(*tee))))
    lever = step("x_n", total(notch.gap, notch.length), _("From the main web to the notch's end"))
    M_Ed = step("M_Ed_w", couple(V_Ed, lever), _("Moment at the notch's end"))
    u_M = _bending(calc, web, W, M_Ed, V_Ed, V_pl)
    calc.verify("notch-bending", _("Bending at the notch"), u_M.clause, u_M, 1)


def _bending(calc: Record, plate: Ply, W: Value, M_Ed: Value, V_Ed: Value, V_pl: Value) -> Value:
    step, mark = calc.step, plate.mark
    M_Rd = en1993_1_1.bending_resistance(W, plate.f_y, GAMMA_M0)
    M_Rd = step(f"M_Rd_{mark}", M_Rd, _("Elastic bending resistance"))
    title = _("Share of the strength that the shear uses up")
    rho_V = step(f"rho_{mark}", en1993_1_1.shear_share(V_Ed, V_pl), title)
    return step(f"u_M_{mark}", code.bending_beside_shear(M_Ed, M_Rd, rho_V))
