"""The audit in words, shared by the terminal and the book."""

from collections import Counter
from collections.abc import Iterable, Sequence
from decimal import Decimal
from textwrap import fill

from composite_calcs.audit.comparison import STATUSES, Entry, by_cause
from composite_calcs.audit.sources import Section
from composite_calcs.i18n import N_, _, decimal
from composite_calcs.present.numbers import rounded, significant, unit_text
from composite_calcs.present.text import WIDTH, bullets, columns

# Below this share of the last printed digit, a value is only the computer's rounding.
_ZERO = 1e-9
SOURCES = {
    "manual": N_("Manual"),
    "sp266": N_("Recommendations to SP 266"),
    "rational-slabs": N_("Rational slab elements"),
    "ec3-guide": N_("Guide to Eurocode 3"),
}
STATUS_WORDS = {
    "match": N_("match"),
    "rounding": N_("rounding"),
    "inherited": N_("inherited"),
    "erratum": N_("erratum"),
    "reading": N_("reading"),
}
_SIDES = {
    "safe": N_("It errs on the safe side."),
    "unsafe": N_("It errs on the unsafe side."),
    "neither": N_("It has no bearing on safety."),
}


def section_title(section: Section) -> str:
    return f"{_(SOURCES[section.source])}, {_(section.section)}"


def by_section(entries: Iterable[Entry]) -> list[tuple[Section, list[Entry]]]:
    groups: dict[str, list[Entry]] = {}
    for entry in entries:
        groups.setdefault(entry.section.route, []).append(entry)
    return [(group[0].section, group) for group in groups.values()]


def headline(entries: Sequence[Entry]) -> str:
    return _("Distinct causes of error: {causes}. Numbers compared: {count}.").format(
        causes=len(by_cause(entries)), count=len(entries)
    )


def counts(entries: Sequence[Entry]) -> list[list[str]]:
    """A heading row, a row for each section, and the totals."""
    groups = [(section_title(s), group) for s, group in by_section(entries)]
    rows = [[_("Source"), _("causes"), *(_(STATUS_WORDS[status]) for status in STATUSES), _("all")]]
    for title, group in [*groups, (_("Total"), list(entries))]:
        tally = Counter(entry.status for entry in group)
        numbers = len(by_cause(group)), *(tally[status] for status in STATUSES), len(group)
        rows.append([title, *map(str, numbers)])
    return rows


def computed_text(entry: Entry) -> str:
    """To the printed number's own precision, and no fewer than four figures."""
    if abs(entry.computed) < _ZERO * entry.printed.last_digit:
        return "0"
    mantissa, _e, power = entry.printed.printed.partition("e")
    figures = max(len(mantissa.lstrip("-0.").replace(".", "")), 4)
    if not power:
        # Without a power of ten, as the source has it, so that the digits can be compared.
        return decimal(f"{Decimal(rounded(entry.computed, figures)):f}")
    return f"{significant(entry.computed / 10 ** int(power), figures)}e{power}"


def with_unit(number: str, entry: Entry) -> str:
    return f"{number} {unit_text(entry.printed.unit)}".strip()


def difference(entry: Entry) -> str:
    return _("printed {printed}, computed {computed}").format(
        printed=decimal(entry.printed.printed), computed=with_unit(computed_text(entry), entry)
    )


def consequence(entry: Entry) -> str:
    if entry.erratum is None:
        return ""
    verdict = _("A verdict changes.") if entry.erratum.changes_verdict else _("No verdict changes.")
    return f"{_(_SIDES[entry.erratum.side])} {verdict}"


def followers(errata: Sequence[Entry], entries: Iterable[Entry]) -> list[Entry]:
    slips = set(map(id, errata))
    return [entry for entry in entries if slips.intersection(map(id, entry.origins))]


def explanation(entry: Entry) -> str:
    return f"{entry.note} {consequence(entry)}".strip()


def _line(entry: Entry) -> str:
    return f"{entry.printed.label} ({_(STATUS_WORDS[entry.status])}): {difference(entry)}"


def _indented(text: str) -> str:
    return fill(text, WIDTH, initial_indent="  ", subsequent_indent="  ")


def report(entries: Sequence[Entry]) -> str:
    rows = counts(entries)
    lines = [headline(entries), "", *columns(rows, right=range(1, len(rows[0])))]
    for section, group in by_section(entries):
        lines += ["", "", section_title(section), "=" * len(section_title(section))]
        for first, *others in by_cause(group):
            lines += ["", _line(first), _indented(explanation(first))]
            for other in others:
                lines += filter(None, [_line(other), _indented(_(other.printed.note))])
            lines += [f"  {_line(follower)}" for follower in followers([first, *others], entries)]
        for entry in group:
            if entry.status == "reading":
                lines += ["", _line(entry), _indented(entry.note)]
        lines += bullets(_("Slips of wording"), map(_, section.wording))
    return "\n".join(lines)
