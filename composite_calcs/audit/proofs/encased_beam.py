"""The encased beams of the Recommendations to SP 266."""

import sympy as sp

from composite_calcs.audit.symbolic import Claim, Code, Expr, Steps, proof, solved, symbols, worked
from composite_calcs.codes import sp266_beams as rec
from composite_calcs.i18n import N_, _

x, y, b_x, c, h, h_f, A_ov = symbols("x y b_x c h h_f A_ov")
b_ft, t_ft, h_w, t_w, b_fb, t_fb = symbols("b_ft t_ft h_w t_w b_fb t_fb")
R_b, R_y, R_s, R_sc = symbols("R_b R_y R_s R_sc")
A_a, d_a, A_s, d_s, A_sc, a_c = symbols("A_a d_a A_s d_s A_sc a_c")
_FREE = sp.Symbol("x", real=True)


def _over(layers: list[tuple[Expr, Expr, Expr]], integrand: Expr) -> Expr:
    """Each layer is (width, top, bottom)."""
    return sp.sympify(sum(sp.Integral(b * integrand, (y, top, end)) for b, top, end in layers))


def _root(force: Expr) -> Expr:
    return solved(worked(force).subs(x, _FREE), _FREE)


@proof(N_("Encased beam: the plastic axis"))
def encased_axis(code: Code) -> Steps:
    N, b, b_f = symbols("N b b_f")
    text = _("Steel, bars and overhangs, with the whole steel section stretched")
    pull = R_y * A_a + R_s * A_s - R_sc * A_sc - R_b * (A_ov - A_sc)
    yield Claim(text, pull, code(rec.net_tension, R_y, A_a, R_s, A_s, R_sc, A_sc, R_b, A_ov), "N")
    web = c + t_ft
    cases = [
        (_("Axis above the steel"), [], c),
        (_("Axis in the flange"), [(b_ft, c, x)], web),
        (_("Axis in the web"), [(b_ft, c, web), (t_w, web, x)], None),
    ]
    section, cut = (R_b, b_x, c, R_y, b_ft, t_ft, t_w), (x, c, b_ft, t_ft, t_w)
    for branch, (case, above, end) in enumerate(cases):
        # Steel above the axis changes its sign, and takes the place of concrete.
        spare = R_b * b_x * x + _over(above, 2 * R_y - R_b) - N
        text = _("{case}: the forces balance").format(case=case)
        yield Claim(text, _root(spare), code(rec.axis_depth, N, *section, branch=branch), "x")
        text = _("{case}: the area and first moment of the steel above it").format(case=case)
        shares = rec.compressed_area, rec.compressed_moment
        ours = tuple(code(share, *cut, branch=branch) for share in shares)
        yield Claim(text, (_over(above, 1), _over(above, y)), ours, "A_ac S_ac")
        if end is not None:
            text = _("{case}: where it ends").format(case=case)
            margin = code.margin(rec.axis_depth, N, *section, branch=branch)
            yield Claim(text, worked(spare).subs(x, end), margin, condition=True)
            margins = tuple(code.margin(share, *cut, branch=branch) for share in shares)
            text = _("{case}: the area and its moment change formula there too").format(case=case)
            yield Claim(text, (end - x, end - x), margins, condition=True)

    def axis(branch: int, steel: Expr, overhangs: Expr) -> Expr:
        force = code(rec.net_tension, R_y, steel, R_s, A_s, R_sc, A_sc, R_b, overhangs)
        return code(rec.axis_depth, force, R_b, b, *section[2:], branch=branch)

    top, bottom, overhangs = b_ft * t_ft, b_fb * t_fb, h_f * (b_f - b)
    plates, bars = top + h_w * t_w + bottom, R_s * A_s - R_sc * A_sc + R_b * A_sc
    printed = {
        "6.1": ((bars + R_y * A_a) / (R_b * b), axis(0, A_a, 0)),
        "6.2": (
            (R_y * (top - bottom - t_w * (2 * web + h_w)) + R_b * (t_w * web - top) - bars)
            / (-2 * R_y * t_w - R_b * (b - t_w)),
            axis(2, plates, 0),
        ),
        "6.3": ((bars + R_y * A_a - R_b * overhangs) / (R_b * b), axis(0, A_a, overhangs)),
        "6.4": (
            (
                bars
                + R_y * (bottom + t_w * (h_w + web))
                - (R_y - R_b) * (top - t_w * web)
                - R_b * overhangs
            )
            / ((2 * R_y - R_b) * t_w + R_b * b),
            axis(2, plates, overhangs),
        ),
    }
    for number, (theirs, general) in printed.items():
        text = _("The printed formula {number} is a case of ours").format(number=number)
        yield Claim(text, theirs, general, "x")


@proof(N_("Encased beam: the plastic moment"))
def encased_moment(code: Code) -> Steps:
    A_ac, S_ac, A_st_t, A_b, a_2, h_0 = symbols("A_ac S_ac A_st_t A_b a_2 h_0")
    # Each part is (area, first moment about the top face).
    concrete = (
        sp.Integral(b_x, (y, 0, x)) + A_ov - A_ac - A_sc,
        sp.Integral(b_x * y, (y, 0, x)) + A_ov * h_f / 2 - S_ac - A_sc * a_c,
    )
    area = code(rec.concrete_area, b_x, x, A_ov, A_ac, A_sc)
    yield Claim(_("The compressed concrete, less the steel in it"), concrete[0], area, "A_b")
    centroid = code(rec.concrete_centroid, b_x, x, A_ov, h_f, S_ac, A_sc, a_c, A_b)
    yield Claim(_("Its centroid"), concrete[1] / A_b, centroid, "a_2")
    stretched = A_a * d_a - S_ac
    depth = code(rec.working_depth, A_a, d_a, S_ac, A_st_t, A_s, d_s)
    balance = stretched - A_st_t * h_0 + A_s * (d_s - h_0)
    yield Claim(
        _("The centroid of the stretched areas"),
        solved(balance.subs(h_0, _FREE), _FREE),
        depth,
        "h_0",
    )

    pushing = (R_b * A_b, a_2), (R_sc * A_sc, a_c), (R_y * A_ac, S_ac / A_ac)
    moment = code(rec.ultimate_moment, R_b, A_b, h_0, a_2, R_sc, A_sc, a_c, R_y, A_ac, S_ac)
    text = _("The moment of the compression about that centroid")
    yield Claim(text, sum(force * (h_0 - at) for force, at in pushing), moment, "M_ult")
    pulling = R_y * (stretched - A_st_t * h_0) + R_s * A_s * (d_s - h_0)
    text = _("The tension has a moment about it too, unless steel and bars are equally strong")
    rest = code(rec.tension_moment, R_s, R_y, A_s, d_s, depth)
    yield Claim(text, pulling.subs(h_0, depth), rest, "Delta_M")


@proof(N_("Slab on the bottom flange"))
def slab_on_flange(code: Code) -> Steps:
    d_sc = symbols("d_sc")
    foot = t_ft + h_w
    above = [(b_ft, 0, t_ft), (t_w, t_ft, x)]
    below = [(t_w, x, foot), (b_fb, foot, foot + t_fb)]
    spare = R_s * (A_s + A_sc) + _over(below, R_y) - _over(above, R_y)
    axis = code(rec.open_axis, R_s, A_s, A_sc, R_y, b_fb * t_fb, b_ft * t_ft, t_w, h_w, t_ft)
    yield Claim(_("The forces balance"), _root(spare), axis, "x")
    area, first = (worked(_over(above + below, power)) for power in (1, y))
    steel = R_y, area, first / area, worked(_over(above, y))
    moment = R_s * (A_s * d_s + A_sc * d_sc) + _over(below, R_y * y) - _over(above, R_y * y)
    ours = code(rec.open_moment, R_s, A_s, d_s, A_sc, d_sc, *steel)
    yield Claim(_("Their moment about the top of the steel"), moment, sp.cancel(ours), "M_ult")


@proof(N_("Encased beam: the elastic section"))
def encased_elastic(code: Code) -> Steps:
    alpha_st, alpha_s, A_st, I_st, I_b, t = symbols("alpha_st alpha_s A_st I_st I_b t")
    F_red, S_red, A_red = symbols("F_red S_red A_red")
    steel = (alpha_st, A_st, d_a), (alpha_s, A_s, d_s), (alpha_s, A_sc, a_c)
    overhangs = [(A_ov / h_f, 0, h_f)]

    def reduced(power: int, about: Expr = 0) -> Expr:
        return sum(alpha * area * (depth - about) ** power for alpha, area, depth in steel)

    area = code(rec.reduced_steel, alpha_st, A_st, alpha_s, A_s, A_sc, A_ov)
    bars = alpha_s, A_s, d_s, A_sc, a_c
    first = code(rec.reduced_moment, alpha_st, A_st, d_a, *bars, A_ov, h_f)
    sums = reduced(0) + _over(overhangs, 1), reduced(1) + _over(overhangs, y)
    yield Claim(_("All but the rib, as concrete"), sums, (area, first), "F_red S_red")
    rib = _over([(b_x, 0, h)], y) - sum(area * depth for _alpha, area, depth in steel)
    centroid = code(rec.uncracked_axis, b_x, h, S_red, A_st, d_a, *bars[1:], A_red)
    yield Claim(_("The centroid before cracking"), (rib + S_red) / A_red, centroid, "x_0")
    axis = code(rec.cracked_axis, F_red, S_red, b_x)
    balance = worked(_over([(b_x, 0, x)], x - y)) + F_red * x - S_red
    text = _("After cracking, the first moment about the axis vanishes")
    yield Claim(text, balance.subs(x, axis), 0)
    text = _("Of the two roots it is the positive one, as a trial with numbers shows")
    yield Claim(text, axis.subs({F_red: 3, S_red: 8, b_x: 1}), 2, "x")
    concrete = code(rec.concrete_inertia, b_x, t, x, A_ov, h_f)
    text = _("The second moment of the working concrete")
    yield Claim(text, _over([(b_x, 0, t), *overhangs], (y - x) ** 2), concrete, "I_b")
    whole = code(rec.reduced_inertia, I_b, alpha_st, I_st, A_st, d_a, x, *bars)
    text = _("The steel and the bars, by parallel axes")
    yield Claim(text, I_b + alpha_st * I_st + reduced(2, x), whole, "I_red")
