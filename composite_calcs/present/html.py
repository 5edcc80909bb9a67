"""Steps and checks as HTML, with the maths as MathML."""

import re
from base64 import b64encode
from collections.abc import Callable, Iterable
from html import escape
from importlib.resources import files

from composite_calcs.calculation import Calculation
from composite_calcs.formula import Value
from composite_calcs.i18n import _
from composite_calcs.mechanics.arithmetic import ARITHMETIC
from composite_calcs.present import breaking
from composite_calcs.present.mathml import Marks, terms
from composite_calcs.present.numbers import unit_text, utilisation_text
from composite_calcs.present.text import conclusion, outcome, worded
from composite_calcs.present.tracing import UNTRACED, Label, Trace, trace
from composite_calcs.present.typeset import number_tex
from composite_calcs.present.working import Line, Working, working
from composite_calcs.record import Check, Part

# HTML to stand beside a step or a check, and HTML to stand under it.
Margin = Callable[[Value | Check], tuple[str, str]]

# The widths of a phone and of a page, in digits.
_PHONE, _PAGE = 30, 72


def stylesheet() -> str:
    css = files(__package__).joinpath("working.css").read_text(encoding="utf-8")
    return f"<style>{css}</style>"


def font() -> str:
    """The maths font, for a document that stands alone: many phones and computers have none."""
    data = b64encode(files(__package__).joinpath("font/maths.woff2").read_bytes()).decode()
    source = f"url(data:font/woff2;base64,{data})"
    return f'<style>@font-face {{ font-family: "Book Math"; src: {source}; }}</style>'


def maths(latex: str, marks: Marks | None = None) -> str:
    """A formula whose terms wrap on a phone. The book's PDF is set from `data-tex`."""
    pieces = breaking.pieces(latex, _PHONE, _PAGE)
    style = "cc-terms cc-wraps" if len(pieces) > 1 else "cc-terms"
    return f'<span class="{style}" data-tex="{escape(latex)}">{terms(pieces, marks)}</span>'


def _chain(members: list[str], marks: Marks | None = None) -> str:
    first, *rest = members
    return maths(first, marks) + "".join(maths(" = " + member, marks) for member in rest)


def heading(title: str, clause: str) -> str:
    source = "" if clause == ARITHMETIC else escape(_(clause))
    return (
        f'<div class="cc-head"><span>{escape(_(title))}</span>'
        f'<span class="cc-clause">{source}</span></div>'
    )


def _reasons(work: Working, marks: Marks) -> str:
    lines = [
        f"<span>{_('Since')}</span>{maths(condition.symbolic, marks)}"
        + maths(f"({condition.substituted})")
        for condition in work.conditions
    ]
    if work.presumed_units:
        units = ", ".join(unit_text(unit) for unit in work.presumed_units)
        lines.append(f"<span>{_('Empirical: numbers in {units}.').format(units=units)}</span>")
    return "".join(f'<div class="cc-line cc-reason">{line}</div>' for line in lines)


def worked(
    work: Working,
    title: str,
    clause: str,
    beside: str = "",
    under: str = "",
    traced: Trace = UNTRACED,
) -> str:
    head, marks = heading(title, clause) if title else "", traced.marks()
    return (
        f'<div class="cc-step"{traced.attributes()}>{head}{_reasons(work, marks)}'
        f'<div class="cc-line">{_chain(work.chain(), marks)}{beside}</div>{under}</div>'
    )


def step(value: Value, beside: str = "", under: str = "", label: Label = None) -> str:
    return worked(working(value), value.title, value.clause, beside, under, trace(value, label))


def badge(passed: bool) -> str:
    return f'<span class="cc-badge cc-{"pass" if passed else "fail"}">{outcome(passed)}</span>'


def _box(passed: bool, inside: str, traced: Trace) -> str:
    style = f"cc-step cc-check cc-{'met' if passed else 'unmet'}"
    return f'<div class="{style}"{traced.attributes()}>{inside}</div>'


def compared(line: Line, title: str, aside: str, holds: bool, traced: Trace) -> str:
    """A condition in symbols, and then in numbers."""
    symbols = f'<div class="cc-line">{maths(line.symbolic, traced.marks())}</div>'
    numbers = f'<div class="cc-line">{maths(line.substituted)}{badge(holds)}</div>'
    return _box(holds, heading(title, aside) + symbols + numbers, traced)


def condition(line: Line, title: str, holds: bool, traced: Trace) -> str:
    """What a route presumes. It is neither a pass nor a fail, but must be seen if it is untrue."""
    said = _("holds") if holds else _("does not hold, so what follows does not apply")
    style = "cc-step" if holds else "cc-step cc-note cc-warning"
    symbols = maths(line.symbolic, traced.marks())
    both = symbols + maths(f"({line.substituted})")
    stated = f'<div class="cc-line cc-reason">{both}</div>'
    return f'<div class="{style}"{traced.attributes()}>{heading(title, said)}{stated}</div>'


def check_chain(check: Check) -> list[str]:
    ratio = working(check.utilisation).expression
    assert ratio
    relation = r"\le" if check.passed else ">"
    return [*ratio, f"{number_tex(utilisation_text(check.utilisation))} {relation} 1"]


def check(check: Check, beside: str = "", under: str = "", label: Label = None) -> str:
    traced = trace(check, label)
    chain = _chain(check_chain(check), traced.marks())
    line = f'<div class="cc-line">{chain}{badge(check.passed)}{beside}</div>'
    return _box(check.passed, heading(check.title, check.clause) + line + under, traced)


def unbroken(markup: str) -> str:
    """A browser may break a line after the slash of a unit, so units are held together."""
    return re.sub(r"(?<=[\d,])\s\w+/\w+", r'<span class="cc-unit">\g<0></span>', markup)


def verdict(calc: Calculation) -> str:
    style = "cc-met" if calc.verdict == "pass" else "cc-unmet"
    box = f'<div class="cc-check {style}">{escape(conclusion(calc))}</div>'
    return box + unbroken(bullets(_("Warnings"), worded(calc, calc.warnings), "cc-warning"))


def remark(text: str) -> str:
    return f'<p class="cc-remark">{escape(text)}</p>'


def part(part: Part, margin: Margin = lambda item: ("", ""), label: Label = "") -> str:
    def shown(item: Value | Check | str) -> str:
        if isinstance(item, str):
            return remark(item)
        if isinstance(item, Check):
            return check(item, *margin(item), label)
        return step(item, *margin(item), label)

    return "".join(map(shown, part.items))


def bullets(
    title: str, items: Iterable[str], style: str = "", text: Callable[[str], str] = escape
) -> str:
    listed = "".join(f"<li>{text(item)}</li>" for item in items)
    box = f'<div class="cc-list {style}"><strong>{escape(title)}</strong><ul>{listed}</ul></div>'
    return box if listed else ""
