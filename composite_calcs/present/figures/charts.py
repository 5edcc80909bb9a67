"""Charts of results: utilisation and deflection."""

from textwrap import fill

from matplotlib.figure import Figure

from composite_calcs.calculation import Calculation
from composite_calcs.i18n import N_, _
from composite_calcs.present.figures import drawing
from composite_calcs.present.figures.drawing import BAR, GOOD, INK, TENSION, label
from composite_calcs.present.numbers import significant, utilisation_text

BUILD_UP = N_("How the deflection builds up, against its limit.")
_LONGEST_BAR = 2


def utilisation(calc: Calculation) -> Figure:
    checks = [check for check in calc.checks if not (check.detailing and check.passed)]
    figure, (axes,) = drawing.sheet(0.7 + 0.37 * len(checks))
    lengths = [min(check.utilisation, _LONGEST_BAR) for check in checks]
    colours = [GOOD if check.passed else BAR for check in checks]
    bars = axes.barh(range(len(checks)), lengths, color=colours, height=0.62)
    texts = [utilisation_text(check.utilisation) for check in checks]
    axes.axvline(1, color=INK, lw=0.8, ls="--", zorder=0)
    axes.bar_label(bars, texts, padding=3, bbox=drawing.PAPER)
    axes.set_yticks(range(len(checks)), [fill(check.title, 34) for check in checks])
    axes.set(xlim=(0, 1.3 * max(1, *lengths)), xlabel=_("Utilisation"))
    axes.set_ylim(len(checks) - 0.4, -0.6)
    return figure


def build_up(calc: Calculation, shares: list[tuple[str, float]]) -> Figure:
    figure, (axes,) = drawing.sheet(1.2 + 0.32 * len(shares))
    whole, limit = calc.steps.get("delta_net", calc["delta_tot"]), calc["delta_max"]
    sizes = [size for _name, size in shares]
    starts = [sum(sizes[:index]) for index in range(len(sizes))]
    colours = [TENSION] * len(sizes) + [GOOD if whole <= limit else BAR]
    names = [name for name, _size in shares] + [_("Total")]
    bars = axes.barh(names, [*sizes, whole], left=[*starts, 0], color=colours, height=0.62)
    axes.axvline(limit, color=INK, lw=0.8, ls="--", zorder=0)
    texts = [significant(size, 3) for size in (*sizes, whole)]
    axes.bar_label(bars, texts, padding=3, bbox=drawing.PAPER)
    axes.set_title(label(limit), loc="right")
    axes.set(xlim=(0, 1.14 * max(calc["delta_tot"], limit)), xlabel=_("Deflection, mm"))
    axes.invert_yaxis()
    return figure
