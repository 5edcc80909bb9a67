"""A beam on a column's flange, through a thin end plate that is welded to its web only."""

from math import sqrt

from composite_calcs.catalogue.annexes import GAMMA_M0
from composite_calcs.catalogue.joints import GAMMA_M2, JOINT_STEELS
from composite_calcs.codes import en1993_1_1
from composite_calcs.codes import en1993_1_8 as code
from composite_calcs.fields import quantity, table
from composite_calcs.formula import Value, datum
from composite_calcs.i18n import N_, _
from composite_calcs.mechanics.arithmetic import largest, ratio, scaled, smallest
from composite_calcs.members.shared import joints
from composite_calcs.members.shared.joints import Line, Ply
from composite_calcs.record import Check, Record, utilisation


class Plate(joints.Steel):
    thickness: Value = quantity("t_p", "mm", 6, 15, N_("Thickness of the plate"))
    weld_throat: Value = quantity("a", "mm", 3, 15, N_("Throat of each weld"))


class Bolts(joints.Bolts):
    gauge: Value = quantity("p_2", "mm", 40, 300, N_("Spacing of the two lines of bolts"))


class EndPlate(joints.Joint):
    kind = "end-plate"
    published = ("h_p", "F_v_Rd", "V_Rd_b", "V_Rd_w", "V_Rd")

    beam: joints.Beam = table(joints.Beam, N_("Beam"))
    column: joints.Support = table(joints.Support, N_("Column"))
    plate: Plate = table(Plate, N_("End plate"))
    bolts: Bolts = table(Bolts, N_("Bolts"))
    actions: joints.Actions = table(joints.Actions, N_("Actions"))


def check(calc: Record, joint: EndPlate) -> None:
    joints.vet(calc, joint.beam.section, joint.column.section)
    plate = joints.ply(joint.plate, joint.plate.thickness, "p")
    web = joints.ply(joint.beam, joint.beam.section.web_thickness, "w")
    flange = joints.ply(joint.column, joint.column.section.flange_thickness, "s")
    line, e_2_s = _layout(calc, joint)
    _ductility(calc, line, plate, flange)
    resistances = [
        _bolts(calc, joint, line, e_2_s, plate, flange),
        _plate(calc, joint, line, plate),
        _welds(calc, joint, line.h_p, plate, web),
        _web(calc, joint, line.h_p, web),
    ]
    if V_b_Rd := joints.web_buckling(calc, joint.beam.section, web, joint.actions.shear):
        resistances.append(V_b_Rd)
    calc.step("V_Rd", smallest(*resistances), _("Resistance of the joint"))
    steels = (joint.beam, web), (joint.column, flange), (joint.plate, plate)
    joints.assume_strength(calc, joint, *steels)
    calc.omit(_("The room to turn: the beam's bottom flange must not come to touch the column."))
    joints.omit(calc)


def _layout(calc: Record, joint: EndPlate) -> tuple[Line, Value]:
    """With the distance from the bolts to the edges of the column."""
    step, bolts, beam, column = calc.step, joint.bolts, joint.beam.section, joint.column.section
    line = joints.lay_out(calc, bolts)
    h_p, flat = line.h_p, beam.depth - 2 * joints.margin(beam)
    deep = _("the plate is {h_p:.4g} mm deep, and the flat of the beam's web {flat:.4g} mm")
    bolts.require("rows", h_p <= flat, deep, h_p=h_p, flat=flat)
    joints.spaced(bolts, "gauge", step("p_2_min", code.least_gauge(line.d_0)))
    webs = (
        beam.web_thickness + 2 * sqrt(2) * joint.plate.weld_throat,
        column.web_thickness + 2 * column.corner,
    )
    crowded = _("the washers need {limit:.4g} mm to clear the webs and their corners")
    joints.at_least(bolts, "gauge", max(webs) + 2 * line.d, crowded)
    e_2_s = step("e_2_s", code.edge_beside_gauge(column.flange_width, bolts.gauge))
    narrow = _("the bolts are too near the edges of the column's flange")
    bolts.require("gauge", round(e_2_s - line.e_min, 9) >= 0, narrow)
    spacing = step("p", largest(bolts.pitch, bolts.gauge), _("Larger spacing"))
    outer = joint.plate.thickness, column.flange_thickness
    joints.verify_spacing(calc, outer, (bolts.end_distance, bolts.edge_distance), spacing)
    least = step("h_p_min", code.least_plate_depth(beam.depth))
    calc.verify("plate-depth", _("Depth of the plate"), code.GUIDE, least, h_p, True)
    return line, e_2_s


def _ductility(calc: Record, line: Line, plate: Ply, flange: Ply) -> None:
    calc.part("ductility", _("Ductility"))
    shares = []
    titles = _("The plate's thickness over its limit"), _("The flange's thickness over its limit")
    for part, title in zip((plate, flange), titles, strict=True):
        t_max = calc.step(f"t_max_{part.mark}", code.ductile_thickness(line.d, line.f_ub, part.f_y))
        shares.append(calc.step(f"u_t_{part.mark}", ratio(part.t, t_max), title))
    u_t = calc.step("u_t", smallest(*shares), _("The lesser, since only one part must yield"))
    calc.verify("ductility", _("Ductility"), code.GUIDE, u_t, 1, True)


def _bolts(
    calc: Record, joint: EndPlate, line: Line, e_2_s: Value, plate: Ply, flange: Ply
) -> Value:
    step, bolts, d_0, f_ub = calc.step, joint.bolts, line.d_0, line.f_ub
    _whole, F_v_Rd = joints.bolt_shear(calc, line)
    calc.part("bearing", _("Bearing"))
    k_1 = joints.side_factor(calc, "p", line, bolts.edge_distance, bolts.gauge)
    alpha_b = code.end_bolt_factor(bolts.end_distance, d_0, f_ub, plate.f_u)
    end = joints.bearing(calc, "e", _("Bearing: top bolt in the plate"), k_1, alpha_b, line, plate)
    alpha_b = code.inner_bolt_factor(bolts.pitch, d_0, f_ub, plate.f_u)
    inner = joints.bearing(
        calc, "i", _("Bearing: other bolts in the plate"), k_1, alpha_b, line, plate
    )
    # The bolts push down on the column, which has no edge below them.
    k_1 = joints.side_factor(calc, "s", line, e_2_s, bolts.gauge)
    alpha_b = code.inner_bolt_factor(bolts.pitch, d_0, f_ub, flange.f_u)
    column = joints.bearing(
        calc, "s", _("Bearing: a bolt in the column"), k_1, alpha_b, line, flange
    )
    end = step("F_b_e", smallest(end, column), _("Weaker part at a top bolt"))
    inner = step("F_b_i", smallest(inner, column), _("Weaker part at another bolt"))
    V_Rd = step("V_Rd_b", code.group_resistance(bolts.rows, F_v_Rd, end, inner))
    calc.verify("bolts", _("Bolts in shear and bearing"), V_Rd.clause, joint.actions.shear, V_Rd)
    return V_Rd


def _plate(calc: Record, joint: EndPlate, line: Line, plate: Ply) -> Value:
    bolts, h_p, t_w = joint.bolts, line.h_p, joint.beam.section.web_thickness
    calc.part("plate", _("Each half of the plate"))
    A_v = code.plate_shear_area(h_p, plate.t)
    edges = bolts.end_distance, bolts.edge_distance
    title = _("Resistance to shear and tearing")
    shear = joints.shear_modes(calc, line, plate, A_v, h_p, *edges, title).weakest
    bending = code.end_plate_bending(plate.t, h_p, plate.f_y, bolts.gauge, t_w, GAMMA_M0)
    half = smallest(shear, calc.step("V_ip_Rd", bending))
    half = calc.step("V_Rd_half", half, _("Resistance of one half"))
    V_Rd = calc.step("V_Rd_plate", scaled(2, half), _("Resistance of the plate"))
    calc.verify("plate", _("End plate"), code.PRACTICE, joint.actions.shear, V_Rd)
    return V_Rd


def _welds(calc: Record, joint: EndPlate, h_p: Value, plate: Ply, web: Ply) -> Value:
    calc.part("welds", _("Welds"))
    a, joined = joint.plate.weld_throat, ((plate, joint.plate.grade), (web, joint.beam.grade))
    weaker, grade = min(joined, key=lambda each: each[0].f_u / JOINT_STEELS[each[1]].beta_w)
    title = N_("Correlation factor of the welds")
    beta_w = datum("beta_w", JOINT_STEELS[grade].beta_w, "", title, "EN 1993-1-8 Table 4.1")
    a_min = calc.step("a_min", code.ductile_throat(web.t, beta_w, web.f_y, weaker.f_u))
    calc.verify("weld-size", _("Size of the welds"), code.GUIDE, a_min, a, True)
    full = code.full_strength_throat(web.t, beta_w, web.f_y, weaker.f_u, GAMMA_M2, GAMMA_M0)
    strong = Check("", _("Size of the welds"), "", utilisation(calc.step("a_full", full), a))
    case = _("With the {throat:.2f} mm that Steel Buildings in Europe, Multi-Storey Part 5, asks")
    calc.assume(
        _("The welds are sized by the guide to Eurocode 3, and are weaker than the web."),
        {case.format(throat=float(full)): strong},
        "plate.weld_throat",
    )
    f_vw_d = calc.step("f_vw_d", code.weld_strength(weaker.f_u, beta_w, GAMMA_M2))
    V_Rd = calc.step("V_Rd_a", code.weld_resistance(f_vw_d, a, h_p))
    calc.verify("welds", _("Welds"), V_Rd.clause, joint.actions.shear, V_Rd)
    return V_Rd


def _web(calc: Record, joint: EndPlate, h_p: Value, web: Ply) -> Value:
    calc.part("web", _("The beam's web at the plate"))
    A_v = calc.step("A_v_w", code.web_shear_area(h_p, web.t))
    V_Rd = en1993_1_1.shear_resistance(A_v, web.f_y, GAMMA_M0)
    V_Rd = calc.step("V_Rd_w", V_Rd, _("Shear resistance of the web"))
    calc.verify("web", _("Beam's web in shear"), V_Rd.clause, joint.actions.shear, V_Rd)
    return V_Rd
