"""The errata page: each section's slips, and all its numbers."""

from collections.abc import Iterable, Sequence

import pandas as pd

from composite_calcs.audit.comparison import Entry, by_cause
from composite_calcs.i18n import _, decimal
from composite_calcs.pages import places
from composite_calcs.present import audit_text, html, tables
from composite_calcs.present.margins import difference, note, prose, slip, status, symbol
from composite_calcs.present.numbers import unit_text
from composite_calcs.present.tables import Markup


def _number(text: str) -> Markup:
    return tables.number(Markup(prose(text)))


def _list(items: Iterable[str]) -> str:
    return f"<ul>{''.join(f'<li>{item}</li>' for item in items)}</ul>"


def _to_step(entry: Entry) -> str:
    address = places.step(entry)
    return address and f' <a href="{address}">{_("See the step")}</a>'


def _readings(same: Sequence[Entry]) -> str:
    """Those that share a note, which is told once."""
    first, text = same[0], prose(same[0].note)
    if len(same) == 1:
        return note(difference(first, f" ({status(first)})"), text + _to_step(first))
    return note(_("Readings"), text + _list(difference(each) + _to_step(each) for each in same))


def cause(errata: Sequence[Entry], everything: Sequence[Entry]) -> str:
    """One slip, told once, with the numbers that show it and those that it carries into."""
    first, followers = errata[0], audit_text.followers(errata, everything)
    title = _("One cause for {count} numbers")
    text = prose(audit_text.explanation(first))
    if first.unprinted:
        link = next(filter(None, map(_to_step, (*errata, *followers))), "")
        return note(title.format(count=len(errata) + len(followers)), text + link, " cc-slip")
    carried = [
        difference(each, "" if each.section == first.section else f" ({_(each.section.section)})")
        for each in followers
    ]
    more = f"<br>{_('It carries into:')}{_list(carried)}" if carried else ""
    if len(errata) == 1:
        return slip(first, _to_step(first) + more)
    shown = _list(
        f"{difference(each)}. {prose(_(each.printed.note))}{_to_step(each)}" for each in errata
    )
    return note(title.format(count=len(errata)), text + shown + more, " cc-slip")


def counts(entries: Sequence[Entry]) -> pd.DataFrame:
    heading, *rows = audit_text.counts(entries)
    return tables.frame(heading, ([title, *map(tables.number, rest)] for title, *rest in rows))


def summary(entries: Sequence[Entry]) -> str:
    fold = f"<summary>{_('The counts for each section')}</summary>{tables.as_html(counts(entries))}"
    return f"<p><strong>{audit_text.headline(entries)}</strong></p><details>{fold}</details>"


def listing(entries: Iterable[Entry]) -> pd.DataFrame:
    return tables.frame(
        (_("Symbol"), _("Printed"), _("Computed"), _("Unit"), _("Status")),
        (
            (
                symbol(entry),
                _number(decimal(entry.printed.printed)),
                _number(audit_text.computed_text(entry)),
                unit_text(entry.printed.unit),
                status(entry),
            )
            for entry in entries
        ),
    )


def errata(group: Sequence[Entry], everything: Sequence[Entry]) -> str:
    """One section's slips with what follows from each, its readings, and all its numbers."""
    parts = [cause(same, everything) for same in by_cause(group)]
    read = [entry for entry in group if entry.status == "reading"]
    for text in dict.fromkeys(entry.note for entry in read):
        parts.append(_readings([entry for entry in read if entry.note == text]))
    parts.append(html.bullets(_("Slips of wording"), map(_, group[0].section.wording), text=prose))
    title = _("All {count} numbers of this section").format(count=len(group))
    parts.append(f"<details><summary>{title}</summary>{tables.as_html(listing(group))}</details>")
    return "".join(parts)
