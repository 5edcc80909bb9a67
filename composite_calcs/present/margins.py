"""A source's printed figures beside our steps, with notes on the spot."""

import re
from collections.abc import Iterable
from html import escape

import pandas as pd

from composite_calcs.audit.comparison import Entry
from composite_calcs.calculation import Calculation
from composite_calcs.formula import Value
from composite_calcs.i18n import _, decimal
from composite_calcs.present import audit_text, html, tables
from composite_calcs.present.numbers import quantity_text
from composite_calcs.present.symbols import symbol_html
from composite_calcs.present.tables import Markup
from composite_calcs.record import Check

_SYMBOL = re.compile(r"(?<![&A-Za-z])[A-Za-z]+(?:_[A-Za-z0-9]+)*")
_NAME_IN_TEXT = re.compile(r"\b([^\W\d_]+)_(\w+)")


def symbol(entry: Entry) -> Markup:
    """A printed symbol may be a small expression, such as M_Ed/M_Rd."""
    return Markup(_SYMBOL.sub(lambda name: symbol_html(name[0]), escape(entry.printed.label)))


def prose(text: str) -> str:
    """Escaped, with subscripts and powers of ten set, and units unbroken."""
    text = _NAME_IN_TEXT.sub(lambda name: symbol_html(name[0]), escape(text, quote=False))
    return re.sub(r"(?<=\d)e(-?\d+)", r"·10<sup>\1</sup>", html.unbroken(text))


def _printed(entry: Entry, unit: str | None = None) -> str:
    """With its unit, unless that is `unit`."""
    number = decimal(entry.printed.printed)
    return number if entry.printed.unit == unit else audit_text.with_unit(number, entry)


def note(title: str, text: str, style: str = "") -> str:
    return f'<div class="cc-note{style}"><strong>{title}.</strong> {text}</div>'


def difference(entry: Entry, qualifier: str = "") -> str:
    return f"{symbol(entry)}{qualifier}: {prose(audit_text.difference(entry))}"


def slip(entry: Entry, more: str = "", own_route: bool = False) -> str:
    """With `own_route`, the computed figure is not that of the step above it, and says so."""
    title = difference(entry) + (" " + _("by the source's own route") if own_route else "")
    return note(title, prose(audit_text.explanation(entry)) + more, " cc-slip")


def _origin(origin: Entry, follower: Entry) -> str:
    if origin.section.section == follower.section.section:
        return symbol(origin)
    elsewhere = _("{symbol} of example {section}")
    return elsewhere.format(symbol=symbol(origin), section=_(origin.section.section))


class Margins:
    """What a source prints, looked up by our own step."""

    def __init__(self, entries: Iterable[Entry]) -> None:
        self.entries = list(entries)

    def beside(self, name: str, unit: str | None = None) -> str:
        same = [e for e in self.entries if (e.printed.beside or e.printed.name) == name]
        if not same:
            return ""
        entry = min(same, key=lambda e: (e.status == "erratum", e.printed.unit != unit))
        text = prose(_("printed {number}").format(number=_printed(entry, unit)))
        if entry.status == "inherited":
            origins = ", ".join(_origin(origin, entry) for origin in entry.origins)
            text += " " + _("(from the slip in {symbols})").format(symbols=origins)
        return f'<span class="cc-printed">{text}</span>'

    def under(self, name: str, label: str = "") -> str:
        """`label` is the symbol to name, where the notes stand under a table of several."""
        notes, lead = [], f"{symbol_html(label)}: " if label else ""
        for entry in self.entries:
            printed = entry.printed
            if (printed.under or printed.beside or printed.name) != name:
                continue
            if entry.status == "erratum":
                own_route = printed.name != name and name in (printed.beside, printed.label)
                notes.append(slip(entry, own_route=own_route))
            elif entry.status == "reading" and printed.note:
                notes.append(note(lead + _("The printed figure"), prose(_(printed.note))))
            elif printed.note:
                notes.append(f'<div class="cc-note">{lead}{prose(_(printed.note))}</div>')
        return "".join(notes)

    def __call__(self, item: Value | Check) -> tuple[str, str]:
        if isinstance(item, Check):
            return self.beside(f"u:{item.id}"), self.under(f"u:{item.id}")
        return self.beside(item.name, item.unit), self.under(item.name)


def status(entry: Entry) -> str:
    return _(audit_text.STATUS_WORDS[entry.status])


def headlines(calc: Calculation, entries: Iterable[Entry], compared: bool) -> pd.DataFrame:
    """The example's main results; the source's stand beside them only for its own inputs."""
    rows = []
    for entry in entries:
        name = entry.printed.beside or entry.printed.name
        if entry.printed.headline and name in calc:
            ours = calc[name]
            result = tables.stacked(tables.symbol(name), _(ours.title))
            printed = tables.stacked(Markup(prose(_printed(entry, ours.unit))), status(entry))
            rows.append([result, tables.number(quantity_text(ours)), tables.number(printed)])
    table = tables.frame((_("Result"), _("Computed"), _("Printed")), rows)
    return table if compared else table.iloc[:, :2]
