"""A lesson's notebook calculates; this checks each of its results against the package."""

import ast
from collections.abc import Iterable
from html import escape
from importlib import import_module
from math import isclose

from composite_calcs.audit import comparison
from composite_calcs.audit.ledger import Ledger
from composite_calcs.calculator import link, state
from composite_calcs.course import variants
from composite_calcs.course.manual import by_the_manual
from composite_calcs.formula import Value
from composite_calcs.i18n import _
from composite_calcs.inputs import loads
from composite_calcs.lessons import cell, quantities
from composite_calcs.lessons.cell import Assigned
from composite_calcs.lessons.hand import Hand
from composite_calcs.lessons.outline import Outline, Source
from composite_calcs.lessons.slider import slider
from composite_calcs.members import check
from composite_calcs.present import html, tables
from composite_calcs.present.display import Html, Picture
from composite_calcs.present.figures import UTILISATION
from composite_calcs.present.margins import Margins
from composite_calcs.present.numbers import quantity_text, significant
from composite_calcs.present.symbols import symbol_html
from composite_calcs.present.worksheet import as_published

# The cells and the package differ only by rounding in the computer, and by where a search stops.
AGREEMENT = 1e-5


class Lesson(Hand):
    """The data of one of the manual's examples, from TOML text, for the `%%hand` cells below it.

    While `inputs` are the manual's, its readings are used and its figures stand beside the cells'.
    """

    def __init__(self, inputs: str, example: str) -> None:
        super().__init__()
        example, member = variants.known(example), loads(inputs)
        published = as_published(member, example)
        self.calculation = check(published or member)
        self._outline: Outline = import_module(f"{__package__}.{example}").OUTLINE
        self._ours = Ledger(self.calculation)
        self._ledger = Ledger(check(by_the_manual(self.calculation.member)))
        self._outline.extend(self._ledger)
        self._departures = self._outline.departures(self.calculation)
        self._margins = Margins(comparison.entries(example) if published else [])
        self._link = link.write(
            state.of_example(example) if published else state.of_file(inputs.encode(), "inputs")
        )
        self._data = {**self._outline.given, **self._outline.data}
        self._absent = {name for name, each in self._data.items() if each.step not in self._ledger}
        # What each cell gave, in N and mm.
        self._worked: dict[str, float] = {}
        for name in (*self._data, *self._outline.results):
            self.names.pop(name, None)
        for name in self._data.keys() - self._absent:
            value = self._value(name)
            self.names[name] = quantities.quantity(value, value.unit)
            self._origins[name] = "", _(value.title)

    def problem(self) -> Html:
        """It carries the page's styles, so a notebook shows it first."""
        wanted = [
            [tables.symbol(name.rstrip("_")), _(self._value(name).title)]
            for name in self._outline.wanted
            if self._outline.results[name].step in self._ledger
        ]
        address = escape(f"../book/calculator.html#{self._link}")
        return Html(
            html.stylesheet()
            + html.font()
            + self.sketch("floor")._repr_html_()
            + self._table(self._outline.given, Margins([]))
            + tables.as_html(tables.frame((_("Find"), ""), wanted))
            + html.verdict(self.calculation)
            + self._route()
            + f'<p><a href="{address}">{_("Open these inputs in the calculator")}</a></p>'
        )

    def given(self, *names: str) -> Html:
        """Data that the next cells use, with the manual's own figures and its slips in them."""
        notes = "".join(
            self._margins.under(source.step, name.rstrip("_"))
            for name in names
            if (source := self._source(name))
        )
        return Html(self._table(names, self._margins) + notes or self._skipped())

    def sketch(self, name: str) -> Picture:
        draw, caption = self._outline.sketches[name]
        return Picture(lambda: draw(self._ledger), _(caption))

    def play(self) -> Html:
        return slider(self._outline.play(self._ledger))

    def conclusion(self) -> Html:
        """Whether the cells agree with the package, and the verdict of all the package's checks."""
        if first := self._first_departing():
            agreement = self._note(first)
        else:
            message = _("All {count} results of the cells above agree with the package.")
            agreement = html.remark(message.format(count=len(self._worked)))
        chart = Picture(lambda: UTILISATION.draw(self.calculation), _(UTILISATION.caption))
        omitted = html.bullets(_("Not checked"), self.calculation.not_checked)
        return Html(
            agreement
            + self._route()
            + chart._repr_html_()
            + html.verdict(self.calculation)
            + omitted
        )

    def results(self) -> dict[str, Value]:
        """What the cells gave, by the package's names for it."""
        return {
            self._outline.results[name].step: self._value(name, x)
            for name, x in self._worked.items()
        }

    def work(self, source: str) -> Html:
        names = [node for node in ast.walk(cell.parsed(source)) if isinstance(node, ast.Name)]
        if any(name.id in self._absent and isinstance(name.ctx, ast.Load) for name in names):
            self._absent |= {name.id for name in names if isinstance(name.ctx, ast.Store)}
            return Html(self._skipped())
        return super().work(source)

    def _styles(self) -> str:
        return ""

    def _source(self, name: str) -> Source | None:
        source = self._data.get(name) or self._outline.results.get(name)
        return source if source and source.step in self._ledger else None

    def _value(self, name: str, number: float | None = None) -> Value:
        """The package's, or else `number`, under the lesson's symbol."""
        source = self._source(name)
        assert source
        original = self._ledger[source.step]
        value = Value(original if number is None else number)
        value.name, value.title = name.rstrip("_"), source.title or original.title
        value.unit = original.unit if source.unit is None else source.unit
        value.clause = source.clause or original.clause
        return value

    def _table(self, names: Iterable[str], margins: Margins) -> str:
        rows = [self._row(name, margins) for name in names if name not in self._absent]
        return tables.as_html(tables.frame((_("Given"), "", _("Value")), rows)) if rows else ""

    def _row(self, name: str, margins: Margins) -> list[str]:
        value, source = self._value(name), self._source(name)
        assert source
        number = tables.number(quantity_text(value))
        if printed := margins.beside(source.step, value.unit):
            number = tables.Markup(f'{number}<span class="cc-beside">{printed}</span>')
        place = self._introduce(name, _(value.title))
        return [tables.symbol(value.name, place), _(value.title), number]

    def _route(self) -> str:
        title = _("These inputs leave the lesson's route, so trust the full calculation")
        return html.bullets(title, self._departures, "cc-warning")

    def _skipped(self) -> str:
        if self._departures:
            return html.remark(_("This step does not fit these inputs; see the full calculation."))
        return html.remark(_("These inputs do not call for this step."))

    def _unit_of(self, name: str) -> str | None:
        return self._value(name).unit if self._source(name) else None

    def _step(self, line: Assigned) -> str:
        name, source = line.name, self._source(line.name)
        self._absent.discard(name)
        if source is None or name in self._data:
            return super()._step(line)
        self._worked[name], expected = line.number, self._value(name)
        beside, under = (
            self._margins.beside(source.step, line.unit),
            self._margins.under(source.step),
        )
        if self._departs(name):
            under = self._note(name) + under
        ours = self._by_our_route(source)
        if ours is not None and not _agree(ours, expected):
            message = _("By our route it is {value}. {why}")
            text = message.format(value=quantity_text(self._value(name, ours)), why=_(source.why))
            under += f'<div class="cc-note">{escape(text)}</div>'
        # A clause of the lesson's own means that its formula is not the package's.
        formula = None if source.clause else self._ledger[source.step].formula
        title = line.title or expected.title
        traced = self._traced(line, _(title), formula)
        return html.worked(line.working, title, expected.clause, beside, under, traced)

    def _by_our_route(self, source: Source) -> Value | None:
        # A ledger may hold a value without a name, which an empty `ours` would find.
        ledgers = (self._ours, self._ledger) if source.ours else ()
        return next((each[source.ours] for each in ledgers if source.ours in each), None)

    def _departs(self, name: str) -> bool:
        return name in self._worked and not _agree(self._worked[name], self._value(name))

    def _first_departing(self) -> str | None:
        return next(filter(self._departs, self._outline.results), None)

    def _note(self, name: str) -> str:
        expected, worked, first = self._value(name), self._worked[name], self._first_departing()
        if name != first:
            message = _("The package has {expected}. The first result that departs is {first}.")
        elif self._departures:
            message = _(
                "{first} is the first result that departs from the package, which has {expected}: "
                "by {gap}. These inputs leave the lesson's route."
            )
        else:
            message = _(
                "{first} is the first result that departs from the package, which has {expected}: "
                "by {gap}. Look at its formula. The cells below go on with your value."
            )
        gap = quantity_text(self._value(name, worked - expected))
        if expected:
            gap += f" ({significant(100 * (worked / expected - 1), 2)} %)"
        shown = symbol_html((first or name).rstrip("_"))
        text = message.format(first=shown, expected=quantity_text(expected), gap=gap)
        return f'<div class="cc-note cc-departs">{text}</div>'


def _agree(one: float, other: float) -> bool:
    return isclose(one, other, rel_tol=AGREEMENT, abs_tol=1e-9)
