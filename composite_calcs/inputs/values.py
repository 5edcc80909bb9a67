"""One field's value, read from what the user typed."""

from collections.abc import Iterable, Sequence
from datetime import date

from composite_calcs.fields import Field
from composite_calcs.formula import Value, datum
from composite_calcs.i18n import _, decimal
from composite_calcs.inputs import hints, spelling
from composite_calcs.units import SIZES

MAX_TITLE = 300
FLAGS = {"true": True, "yes": True, "так": True, "false": False, "no": False, "ні": False}


class Unreadable(Exception):
    """Carries the reason; the caller knows which field it belongs to."""


def shown(raw: object) -> str:
    """A user's value inside a message: short, on one line, without control characters."""
    if isinstance(raw, dict | list):
        return _("a table") if isinstance(raw, dict) else _("a list")
    if isinstance(raw, int) and abs(raw) > 10**20:
        return _("a huge number")
    text = str(raw).lower() if isinstance(raw, bool) else str(raw)
    text = "".join(c if c.isprintable() else " " for c in text[:60]) + ("…" if text[60:] else "")
    return f'"{text}"' if isinstance(raw, str) else text


def allowed(field: Field) -> str:
    """What a field takes, in words."""
    if field.kind == "quantity":
        limits = _("{low:g} to {high:g} {unit}")
        return limits.format(low=field.low, high=field.high, unit=_(field.unit)).strip()
    if field.kind == "count":
        whole = _("a whole number from {low:g} to {high:g}").format(**field._asdict())
        return _(" or ").join([whole, *(f'"{word}"' for word in field.choices)])
    if field.kind == "flag":
        return _("true or false")
    if field.kind == "text":
        return _("text of up to {most} characters").format(most=MAX_TITLE)
    return listed(field.choices)


def listed(choices: Iterable[str]) -> str:
    quoted = [f'"{choice}"' for choice in choices]
    return ", ".join(quoted if len(quoted) <= 12 else [*quoted[:3], "…", *quoted[-2:]])


def _refuse(raw: object, field: Field, reason: str) -> Unreadable:
    message = _("{value} {reason}; allowed: {allowed}")
    return Unreadable(message.format(value=shown(raw), reason=reason, allowed=allowed(field)))


def read(raw: object, field: Field, source: str) -> object:
    if field.kind == "text":
        # TOML reads 2026-03-01 without quotes as a date.
        raw = str(raw) if isinstance(raw, date) else raw
        if not isinstance(raw, str) or len(raw) > MAX_TITLE:
            raise _refuse(raw, field, _("is not accepted"))
        if not raw.isascii():
            from unicodedata import normalize

            # macOS may store й and ї as a letter and a separate mark.
            raw = normalize("NFC", raw)
        return " ".join("".join(c if c.isprintable() else " " for c in raw).split())
    if field.kind == "flag":
        flag = raw if isinstance(raw, bool) else FLAGS.get(shown(raw).strip('" ').lower())
        if flag is None:
            raise _refuse(raw, field, _("is not accepted"))
        return flag
    if field.kind == "choice":
        return choose(raw, field.choices)
    word = isinstance(raw, str) and field.choices and spelling.match_name(raw, field.choices)
    return word or _number(raw, field, source)


def choose(raw: object, choices: Iterable[str]) -> str:
    choices = tuple(choices)
    if not isinstance(raw, str):
        message = _("{value} must be text in quotes; allowed: {allowed}")
        raise Unreadable(message.format(value=shown(raw), allowed=listed(choices)))
    if name := spelling.match_name(raw, choices):
        return name
    message = _("{value} is not known; allowed: {allowed}")
    message = message.format(value=shown(raw), allowed=listed(choices))
    hint = hints.weaker(raw, choices)
    raise Unreadable(f"{message}; {hint}" if hint else message)


def entry(raw: object, field: Field, path: str) -> str:
    """The name of an entry in the field's catalogue."""
    assert field.catalogue
    if isinstance(raw, str) and not spelling.match_name(raw, field.catalogue):
        message = _("{value} is not known; allowed: {allowed}")
        message = message.format(value=shown(raw), allowed=hints.series(field.catalogue))
        raise Unreadable(f"{message}; {hints.own_values(field, path)}")
    return choose(raw, field.catalogue)


def _number(raw: object, field: Field, source: str) -> Value:
    readings: Sequence[float]
    if isinstance(raw, int | float) and not isinstance(raw, bool):
        readings, typed_unit = (min(max(raw, -1e300), 1e300),), ""
    elif isinstance(raw, str) and (parts := spelling.split_quantity(raw)):
        readings, typed_unit = parts
    else:
        raise _refuse(raw, field, _("is not a number"))

    unit = spelling.unit_named(typed_unit)
    if field.unit and not typed_unit:
        example = _in_range(readings, field) or _quoted(readings[0], field.unit)
        raise _refuse(raw, field, _("needs a unit, as in {example}").format(example=example))
    if unit is None or unit not in spelling.family(field.unit) or (unit and field.kind == "count"):
        units = ", ".join(map(_, spelling.family(field.unit)))
        reason = _("has a wrong unit (use {units})") if field.unit else _("takes no unit")
        raise _refuse(raw, field, reason.format(units=units))

    fitting = _fitting(readings, unit, field)
    if not fitting:
        reason = _("is out of range")
        # Lengths only: a load that is too great must not be talked down to a smaller unit.
        if unit in spelling.family("m") and (example := _in_range(readings, field)):
            reason = _("is out of range, but {example} is not").format(example=example)
        raise _refuse(raw, field, reason)
    if len(fitting) > 1:
        raise _refuse(raw, field, _("is ambiguous: the comma may mark decimals or thousands"))
    if field.kind == "count" and not fitting[0].is_integer():
        raise _refuse(raw, field, _("is not a whole number"))
    return datum(field.symbol, fitting[0], field.unit, field.title, source)


def _fitting(readings: Sequence[float], unit: str, field: Field) -> list[float]:
    """The readings that are in range, in the field's own unit."""
    numbers = {float(f"{x * SIZES[unit] / SIZES[field.unit]:.12g}") + 0.0 for x in readings}
    return [x for x in numbers if field.low <= x <= field.high]


def _in_range(readings: Sequence[float], field: Field) -> str:
    """The number with a unit that puts it in range, and what it then comes to."""
    for unit in (field.unit, *spelling.family(field.unit)):
        for number in readings:
            if fitting := _fitting([number], unit, field):
                own = f" = {_quoted(fitting[0], field.unit)}" if unit != field.unit else ""
                return _quoted(number, unit) + own
    return ""


def _quoted(number: float, unit: str) -> str:
    return f'"{decimal(format(number, ".12g"))} {_(unit)}"'
