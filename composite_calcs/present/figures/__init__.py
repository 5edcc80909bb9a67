"""Figures drawn from a calculation. A kind's own are the `FIGURES` of the module of its name."""

import re
from base64 import b64encode
from collections.abc import Callable
from html import escape
from io import BytesIO

from matplotlib import rc_context
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure

from composite_calcs import members
from composite_calcs.calculation import Calculation
from composite_calcs.i18n import N_
from composite_calcs.present import sketches
from composite_calcs.present.figures import charts
from composite_calcs.present.figures.drawing import STYLE, Drawing, legible, with_local_ticks
from composite_calcs.present.figures.painting import painted

UTILISATION = Drawing(
    charts.utilisation,
    N_("Utilisations; above 1 a check fails. Detailing is shown only if it fails."),
)


def of(calc: Calculation) -> dict[str, Drawing]:
    """By name: the kind's sketch, its own figures, and the chart that every kind has."""
    found = {}
    if sketch := sketches.of(calc):
        found[sketch.name] = Drawing(lambda _calc: painted(sketch), sketch.caption, step="")
    if members.has_module(calc.kind, __name__):
        own = members.module_of(calc.kind, __name__).FIGURES.items()
        found |= {name: each for name, each in own if not each.optional or each.step in calc}
    return found | {"utilisation": UTILISATION}


def image(draw: Callable[[], Figure], format: str = "svg") -> bytes:
    """Draw in the book's style, to the same bytes every time."""
    buffer = BytesIO()
    with rc_context(STYLE):
        metadata = {"Date": None, "Creator": None} if format == "svg" else None
        figure = legible(with_local_ticks(draw()))
        if format == "svg":
            _lay_out(figure)
        figure.savefig(buffer, format=format, dpi=200, metadata=metadata)
    return _lean(buffer.getvalue().decode()).encode() if format == "svg" else buffer.getvalue()


def _lay_out(figure: Figure) -> None:
    """In points. Left to itself, `savefig` would draw everything once more just for this."""
    if engine := figure.get_layout_engine():
        FigureCanvasSVG(figure)
        figure.set_dpi(72)
        engine.execute(figure)
        figure.set_layout_engine(None)


def _lean(svg: str) -> str:
    """Without what cannot be seen: space, unused names, and thousandths of a point."""
    svg = re.sub(r"(?s)<metadata>.*?</metadata>|<!DOCTYPE.*?>", "", svg)
    svg = re.sub(r'<g id="[^"]*"', "<g", svg)
    svg = re.sub(r' (?:d|x|y)="[^"]*"|translate\([^)]*\)', _shortened, svg)
    return re.sub(r">\s+<", "><", svg)


def _shortened(coordinates: re.Match[str]) -> str:
    text = re.sub(r"(\.\d\d)\d+(?![\de])", r"\1", coordinates[0])
    return re.sub(r"\s+([MLQCz])\s+", r"\1", text)


def as_html(svg: bytes, caption: str) -> str:
    source = "data:image/svg+xml;base64," + b64encode(svg).decode()
    text = escape(caption)
    return f'<figure><img src="{source}" alt="{text}"><figcaption>{text}</figcaption></figure>'
