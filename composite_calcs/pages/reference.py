"""The formula reference, from the formulas themselves and the records that use them."""

import inspect
import re
from collections import defaultdict
from functools import cache
from html import escape

from composite_calcs.audit import coverage, inventory, samples
from composite_calcs.audit.proofs import READS, proofs
from composite_calcs.audit.symbolic import Proof
from composite_calcs.branches import branches, is_variadic
from composite_calcs.catalogue import read
from composite_calcs.formula import Formula, Value
from composite_calcs.i18n import N_, _, cache_by_language
from composite_calcs.inputs.examples import NAMES
from composite_calcs.pages import places
from composite_calcs.present import html, tables
from composite_calcs.present.display import Html
from composite_calcs.present.numbers import unit_text
from composite_calcs.present.working import general_form

_PUBLICATIONS = (
    N_("Guide to Eurocode 3"),
    N_("Practice for pinned joints"),
    N_("Rational slabs"),
    "SCI P300",
    N_("SP 266 Rec."),
)
# The page `book/formulas_<key>` has the sources that begin so; the last page has all the rest.
PAGES = {
    "concrete": ("EN 1990", "EN 1991", "EN 1992"),
    "steel": ("EN 1993",),
    "composite": ("EN 1994", "ENV 1994"),
    "companions": _PUBLICATIONS,
    "mechanics": ("",),
}
_MOST_MEANINGS = 2
_OLD_ANCHORS = read("old_anchors.toml", __file__)


def source_of(formula: Formula) -> str:
    """The publication or standard, or else the manual's section or the branch of mechanics."""
    for publication in _PUBLICATIONS:
        if formula.clause.startswith(publication):
            return publication
    return next(coverage.citations(formula.clause), (formula.clause,))[0]


def page_of(formula: Formula) -> str:
    return next(key for key, starts in PAGES.items() if source_of(formula).startswith(starts))


def page(key: str) -> Html:
    groups, moved = defaultdict(list), ""
    former = {name: old for old, name in _OLD_ANCHORS.get(key, {}).items()}
    for formula in inventory.formulas():
        if page_of(formula) == key:
            groups[source_of(formula)].append(formula)
        elif old := former.get(formula.name):
            link = _link(f"formulas_{page_of(formula)}.html#{formula.name}", _(formula.title))
            moved += f'<p id="{old}">{_("On another page:")} {link}</p>'
    sources = sorted(groups)
    links = " · ".join(_link(f"#{_anchor(source)}", _(source)) for source in sources)
    sections = (
        f'<h2 id="{_anchor(source)}">{escape(_(source))}</h2>'
        + "".join(entry(f, former.get(f.name)) for f in sorted(groups[source], key=_place))
        for source in sources
    )
    return Html(f"{html.stylesheet()}<p>{links}</p>{''.join(sections)}{moved}")


def _place(formula: Formula) -> tuple[str, list[int]]:
    return coverage.reading_order(next(coverage.citations(formula.clause), ("", ""))[1])


def _anchor(text: str) -> str:
    return text.lower().replace(" ", "-")


def _link(address: str, text: str) -> str:
    return f'<a href="{address}">{escape(text)}</a>'


def entry(formula: Formula, old_anchor: str | None = None) -> str:
    examples = [
        _link(places.page(name), samples.calculation(name).title)
        for name in NAMES
        if formula in _uses(name)
    ]
    facts = {
        _("Range"): escape(_(formula.validity)),
        _("Empirical"): _presumed_units(formula),
        _("Used in"): ", ".join(examples) or _("No step of the examples"),
        _("Proof"): ", ".join(
            _link(f"../notebooks/derivations.html#{proof.name}", _(proof.title))
            for proof in proved()[formula]
        ),
    }
    listed = "".join(
        f'<div class="cc-fact"><span>{label}:</span> {text}</div>'
        for label, text in facts.items()
        if text
    )
    source = escape(inspect.getsource(formula.function))
    alias = f'<span id="{old_anchor}"></span>' if old_anchor else ""
    return (
        f'{alias}<div class="cc-step cc-formula" id="{formula.name}">'
        f"{html.heading(formula.title, formula.clause)}{equations(formula)}"
        f"{_symbols(formula)}{listed}"
        f"<details><summary>{_('Code')}: <code>{formula.name}</code></summary>"
        f'<pre tabindex="0">{source}</pre></details></div>'
    )


def equations(formula: Formula) -> str:
    lines = []
    for equation, conditions in general_form(formula):
        if conditions:
            # The others only deny the branches above.
            word, own = _("Otherwise, if") if conditions[1:] else _("If"), conditions[-1]
            reason = f"<span>{word}</span>{html.maths(own)}"
            lines.append(f'<div class="cc-line cc-reason">{reason}</div>')
        lines.append(f'<div class="cc-line">{html.maths(equation)}</div>')
    return "".join(lines)


def _presumed_units(formula: Formula) -> str:
    if not formula.empirical:
        return ""
    units = dict.fromkeys(unit for unit in (*formula.units.values(), formula.unit) if unit)
    return _("Holds only in {units}").format(units=", ".join(unit_text(unit) for unit in units))


def _symbols(formula: Formula) -> str:
    def unit(name: str | None) -> str:
        return _("any") if name is None else unit_text(name) or "–"

    rows = [(branches(formula)[0].result, _(formula.title), formula.unit)]
    if is_variadic(formula):
        rows += [("a_i", _("The terms"), unit) for unit in formula.units.values()]
    else:
        rows += [(name, meaning(formula, name), unit) for name, unit in formula.units.items()]
    cells = "".join(
        f"<span>{tables.symbol(name)}</span><span>{escape(text)}</span><span>{unit(shown)}</span>"
        for name, text, shown in rows
    )
    return f'<div class="cc-symbols">{cells}</div>'


def meaning(formula: Formula, name: str) -> str:
    """A docstring's line `name: meaning`, or else the titles of what the procedures pass."""
    if told := re.search(rf"^\s*{name}: (.+)", formula.function.__doc__ or "", re.MULTILINE):
        return _(told[1])
    position = list(formula.units).index(name)
    for members in (NAMES, samples.OTHERS):
        passed = [use.operands[position] for m in members for use in _uses(m).get(formula, [])]
        titled = [value for value in passed if isinstance(value, Value) and value.title]
        namesakes = [value for value in titled if value.name == name]
        if titles := list(dict.fromkeys(_(value.title) for value in namesakes or titled)):
            if len(titles) > _MOST_MEANINGS:
                titles[_MOST_MEANINGS:] = ["…"]
            return "; ".join(titles)
    return ""


@cache_by_language
def _uses(member: str) -> dict[Formula, list[Value]]:
    uses: dict[Formula, list[Value]] = {}
    for value in inventory.values(samples.calculation(member)):
        if value.formula:
            uses.setdefault(value.formula, []).append(value)
    return uses


@cache
def proved() -> dict[Formula, list[Proof]]:
    found, named = defaultdict(list), {formula.name: formula for formula in inventory.formulas()}
    for proof in proofs().values():
        for name in () if proof.partial else READS[proof.name]:
            found[named[name]].append(proof)
    return found


def counts() -> Html:
    """How many formulas each source gives, and how many of them are empirical or proved."""
    groups = defaultdict(list)
    for formula in inventory.formulas():
        groups[list(PAGES).index(page_of(formula)), source_of(formula)].append(formula)

    def row(label: str, formulas: list[Formula]) -> list[str]:
        empirical = sum(formula.empirical for formula in formulas)
        shown = sum(bool(proved()[formula]) for formula in formulas)
        return [label, *(tables.number(str(n)) for n in (len(formulas), empirical, shown))]

    rows = []
    for (index, source), formulas in sorted(groups.items()):
        address = f"formulas_{list(PAGES)[index]}.html#{_anchor(source)}"
        rows.append(row(tables.Markup(_link(address, _(source))), formulas))
    rows.append(row(_("All"), inventory.formulas()))
    columns = _("Source"), _("Formulas"), _("Empirical"), _("Proved")
    return Html(html.stylesheet() + tables.as_html(tables.frame(columns, rows)))


def _clause(clause: str) -> str:
    for word in (N_("Table"), N_("Annex"), N_("Figure")):
        clause = clause.replace(word, _(word))
    return clause


def clauses() -> Html:
    """For each standard, the clauses that are applied and the main ones that are not."""
    covered = coverage.covered()

    def table(heading: str, subjects: dict[str, str]) -> str:
        rows = [(_clause(clause) or "–", text) for clause, text in subjects.items()]
        return tables.as_html(tables.frame((_("Clause"), heading), rows)) if rows else ""

    folds = []
    for standard in sorted({*covered, *coverage.NOT_COVERED}, key=lambda s: (s[0] != "E", s)):
        applied = {c: "; ".join(subjects) for c, subjects in covered.get(standard, {}).items()}
        left_out = {c: _(subject) for c, subject in coverage.NOT_COVERED.get(standard, {}).items()}
        tally = _("clauses covered: {count}").format(count=len(applied))
        folds.append(
            f'<details class="cc-clauses"><summary><strong>{escape(_(standard))}</strong> '
            f'<span class="cc-clause">{tally if applied else _("not covered")}</span></summary>'
            f"{table(_('Covered'), applied)}{table(_('Not covered'), left_out)}</details>"
        )
    return Html("".join(folds))
