"""The slider: the same slab, checked again for each share of redistribution."""

from collections.abc import Sequence
from functools import partial

from matplotlib.figure import Figure

from composite_calcs.audit.ledger import Ledger
from composite_calcs.formula import found
from composite_calcs.i18n import N_, _
from composite_calcs.lessons.outline import Frame, Play
from composite_calcs.lessons.pen import (
    WORDS,
    tex,
    write,
)
from composite_calcs.lessons.tp85_slab.spans import one_span
from composite_calcs.members import as_assumed
from composite_calcs.members.composite_slab.description import CompositeSlab
from composite_calcs.present.figures import drawing
from composite_calcs.present.figures.composite_slab import service_beams
from composite_calcs.present.figures.drawing import BAR, GOOD, INK, MUTED, STEEL, TENSION
from composite_calcs.present.numbers import quantity_text, utilisation_text

# Up to all that EN 1994-1-1 9.4.2(3) allows.
_PERCENTS = range(0, 31, 3)
_CHECKS = {
    "u:hogging": N_("Top bars"),
    "u:sagging": N_("Sagging"),
    "u:end-shear": N_("Shear at A"),
    "u:inner-shear": N_("Shear at B"),
}
# In spans from the end support: all of AB, and half of the next.
_PLACES = [n / 40 for n in range(61)]


def play(ledger: Ledger) -> Play:
    slab, title = ledger.calc.kept(CompositeSlab), _("Redistribution")
    if slab.spans == 1:
        return Play(title, [Frame("0 %", one_span, _("There is nothing to redistribute."))], 0)
    trials = [
        Ledger(as_assumed(slab.altered(method=slab.method.altered(redistribution=percent / 100))))
        for percent in _PERCENTS
    ]
    frames = [
        Frame(f"{percent} %", partial(_draw, trial, trials), _sentence(trial, trials[0]))
        for percent, trial in zip(_PERCENTS, trials, strict=True)
    ]
    return Play(title, frames, round(100 * slab.method.redistribution / _PERCENTS.step))


def _sentence(trial: Ledger, elastic: Ledger) -> str:
    if trial is elastic:
        change = _("These are the elastic moments, which ask the most of the top bars.")
    else:
        change = _("The support sheds {shed}, and the span gains only {gained}.").format(
            shed=_rise(trial, elastic, "M_Ed_support"), gained=_rise(trial, elastic, "M_Ed_span")
        )
    bars = _("Top bars needed: {needed}, against {provided} provided.")
    needed, provided = quantity_text(trial["A_s_req"]), quantity_text(trial["A_s"])
    return f"{change} {bars.format(needed=needed, provided=provided)}"


def _rise(trial: Ledger, elastic: Ledger, name: str) -> str:
    return quantity_text(found(trial[name] - elastic[name], "kNm/m", ""))


def _envelope(trial: Ledger) -> tuple[list[float], list[float]]:
    """The least and the greatest moment at each place, over all combinations and patterns."""
    L, beams = trial["L"], service_beams(trial.calc)
    moments = [[beam.moment(int(at), at % 1 * L) for beam in beams] for at in _PLACES]
    return [*map(min, moments)], [*map(max, moments)]


def _draw(trial: Ledger, trials: Sequence[Ledger]) -> Figure:
    figure, (moments, usage) = drawing.sheet(4.2, 2, height_ratios=[2, 1])
    # Placed by hand, so that nothing shifts from frame to frame.
    figure.set_layout_engine("none")
    moments.set_position((0.03, 0.38, 0.94, 0.62))
    usage.set_position((0.31, 0.07, 0.66, 0.26))
    least, greatest = _envelope(trial)
    for bound, elastic, pick in zip(
        (least, greatest), _envelope(trials[0]), (min, max), strict=True
    ):
        moments.fill_between(_PLACES, [pick(0, M) for M in bound], color=TENSION, alpha=0.4, lw=0)
        moments.plot(_PLACES, [pick(0, M) for M in bound], color=STEEL, lw=1.6)
        moments.plot(_PLACES, [pick(0, M) for M in elastic], color=MUTED, lw=1, ls="--")
    moments.plot([0, _PLACES[-1]], [0, 0], color=INK, lw=2)
    for place, support in enumerate("AB"):
        moments.plot(place, 0, marker=6, color=INK, ms=10)
        write(moments, support, (place, 0), (0, -12))
    top, bottom = trials[0]["M_Ed_support"], trials[-1]["M_Ed_span"]
    hogging, sagging = trial["M_Ed_support"], trial["M_Ed_span"]
    write(moments, tex("M_B_Ed", hogging), (1, hogging), (-26, 0))
    write(moments, tex("M_AB_Ed", sagging), (0.45, sagging), (0, -6))
    write(moments, _("dashed: elastic"), (_PLACES[-1], bottom), (-1, -4), MUTED)
    margin = 0.14 * (bottom - top)
    moments.set_ylim(bottom + margin, top - margin)
    moments.axis("off")

    used = [trial[name] for name in _CHECKS]
    widest = max(1, *(each[name] for each in trials for name in _CHECKS))
    bars = usage.barh(
        [*map(_, _CHECKS.values())], used, color=[BAR if u > 1 else GOOD for u in used]
    )
    paper = drawing.PAPER | {"alpha": 1}
    usage.bar_label(bars, [*map(utilisation_text, used)], padding=3, size=WORDS, bbox=paper)
    usage.axvline(1, color=INK, lw=1, zorder=0)
    usage.set(xlim=(0, 1.2 * widest), xticks=[0, 1])
    usage.tick_params(labelsize=WORDS)
    usage.invert_yaxis()
    return figure
