"""pandas tables of a calculation. Their cells are text; `Markup` marks the ones that are HTML."""

from collections.abc import Callable, Iterable
from html import escape

import pandas as pd

from composite_calcs.calculation import Calculation
from composite_calcs.formula import Value
from composite_calcs.i18n import _
from composite_calcs.members.composite_beam.blocks import Block
from composite_calcs.present import html
from composite_calcs.present.numbers import (
    number_text,
    quantity_text,
    significant,
    unit_text,
    utilisation_text,
)
from composite_calcs.present.symbols import symbol_html
from composite_calcs.present.tracing import Label, address, anchored
from composite_calcs.record import Check
from composite_calcs.units import SIZES


class Markup(str):
    """Text that is already HTML."""


def frame(columns: Iterable[str], rows: Iterable[Iterable[str]]) -> pd.DataFrame:
    # As objects, or pandas would turn Markup into plain text.
    headings = pd.Index(list(columns), dtype=object)
    return pd.DataFrame([list(row) for row in rows], columns=headings, dtype=object)


def symbol(name: str, place: str = "") -> Markup:
    return Markup(anchored(place, symbol_html(name)))


def number(text: str) -> Markup:
    return Markup(f'<span class="cc-number">{_safe(text)}</span>')


def stacked(main: str, minor: str) -> Markup:
    """Two lines in one cell, which saves a column on a phone."""
    return Markup(f'{_safe(main)}<span class="cc-minor">{_safe(minor)}</span>')


def _safe(cell: object) -> str:
    return str(cell) if isinstance(cell, Markup) else escape(str(cell))


def as_html(table: pd.DataFrame) -> str:
    def heading(name: str) -> str:
        cells = [str(cell) for cell in table[name] if cell]
        numeric = cells and all('class="cc-number"' in cell for cell in cells)
        return html.unbroken(number(name)) if numeric else _safe(name)

    with pd.option_context("display.max_colwidth", None):
        body = table.map(_safe).rename(columns=heading).to_html(index=False, escape=False, border=0)
    # Focusable, so that a keyboard can scroll a wide table.
    return f'<div class="cc-table" tabindex="0">{body}</div>'


def data(values: Iterable[Value], label: Label = None) -> pd.DataFrame:
    return frame(
        (_("Symbol"), _("Meaning and source"), _("Value")),
        (
            (
                symbol(v.name, address(v.name, label)),
                stacked(_(v.title), _(v.clause)),
                number(quantity_text(v)),
            )
            for v in values
        ),
    )


def loads(values: list[Value]) -> pd.DataFrame:
    return frame(
        (_("Load"), _("Symbol"), unit_text(values[0].unit)),
        ((_(load.title), symbol(load.name), number(number_text(load))) for load in values),
    )


def blocks(
    stress_blocks: list[Block], beside: Callable[[str], str] = lambda name: ""
) -> pd.DataFrame:
    """`beside` gives HTML to stand with a force or a lever arm, by its name."""

    def moment(newton_millimetres: float) -> Markup:
        return number(significant(newton_millimetres / SIZES["kNm"]))

    rows = [
        (
            block.title + ", " + (_("compressed") if block.compressed else _("stretched")),
            Markup(number(significant(block.force / SIZES["kN"])) + beside("F_" + block.key)),
            Markup(number(significant(block.lever)) + beside("z_" + block.key)),
            moment(block.force * block.lever),
        )
        for block in stress_blocks
    ]
    whole = moment(sum(block.force * block.lever for block in stress_blocks))
    columns = _("Block"), _("Force, kN"), _("Lever arm, mm"), _("Moment, kNm")
    return frame(columns, [*rows, (_("Sum"), "", "", whole)])


def checks(calc: Calculation) -> pd.DataFrame:
    def verdict(check: Check) -> Markup:
        badge = Markup(html.badge(check.passed))
        return stacked(badge, _("detailing")) if check.detailing else badge

    return frame(
        (_("Check"), _("Utilisation"), _("Verdict")),
        (
            (
                stacked(c.title, _(c.clause)),
                number(utilisation_text(c.utilisation)),
                verdict(c),
            )
            for c in calc.checks
        ),
    )
