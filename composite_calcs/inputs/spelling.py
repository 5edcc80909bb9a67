"""Numbers, units and names as people type them."""

import re
from collections.abc import Iterable
from functools import cache, lru_cache

from composite_calcs.units import FAMILIES

_UNIT_LETTERS = str.maketrans("кнмспагцрдkh²³⁴", "knmcpagzrdkh234", " ·⋅*×^.\u00a0\u202f\u2009")
_UNIT_WORDS = {"°": "deg", "grad": "deg", "degree": "deg", "degrees": "deg", "gz": "Hz"}
_UNIT_WORDS |= dict.fromkeys(("w/(mk)", "вт/mk", "вт/(mk)"), "W/mK")
_UNIT_WORDS |= dict.fromkeys(("j/(kgk)", "dж/kgk", "dж/(kgk)"), "J/kgK")
_UNITS = {unit.lower(): unit for units in FAMILIES for unit in units} | _UNIT_WORDS
# A Cyrillic letter in a name stands for the Latin one that it sounds like, or looks like.
_BY_SOUND = str.maketrans("абвсдефгтрпіиунмкох,", "abbcdefgtrpiiunmkox.")
_BY_LOOK = str.maketrans("авсенкмортхі,", "abcehkmoptxi.")
_NUMBER = re.compile(
    r"([+-]?)\s*((?:\d{1,3}(?:[\s'’]\d{3})+|\d+)(?:[.,]\d+)*[.,]?|[.,]\d+)(e[+-]?\d{1,3})?(.*)",
    re.IGNORECASE | re.DOTALL,
)


def family(unit: str) -> tuple[str, ...]:
    """The units that measure the same thing as this one."""
    return next((tuple(units) for units in FAMILIES if unit in units), (unit,))


def unit_named(text: str) -> str | None:
    return _UNITS.get(text.lower().translate(_UNIT_LETTERS))


# A search reads the same file again for each choice.
@lru_cache(maxsize=256)
def split_quantity(text: str) -> tuple[tuple[float, ...], str] | None:
    """The number's possible readings, and the unit as typed. "1,500" has two readings."""
    match = _NUMBER.fullmatch(text.strip().replace("−", "-")) if len(text) < 100 else None
    if match is None or re.match(r"\s*[\d.,]", match[4]):
        return None
    sign, digits, exponent, unit = match.groups("")
    plain = re.sub(r"[\s'’]", "", digits)
    spellings = []
    if plain.count(",") + plain.count(".") <= 1:
        spellings.append(plain.replace(",", "."))
    if re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.\d+)?", digits):
        spellings.append(plain.replace(",", ""))
    elif re.fullmatch(r"[1-9]\d{0,2}(\.\d{3})+,\d+", digits):
        spellings.append(plain.replace(".", "").replace(",", "."))
    readings = tuple(float(sign + spelling + exponent) for spelling in spellings)
    return (readings, unit.strip()) if readings else None


def _folded(name: str, letters: dict[int, int]) -> str:
    """Without case, spaces, hyphens, or a gauge's trailing zeros."""
    name = name.lower().translate(letters)
    name = re.sub(
        r"(?<=\d-\d)\.0+$|(?<=\d-\d\.[1-9])0+$|(?<=\d-\d\.\d[1-9])0+$",
        "",
        re.sub(r"[\s_‐-―−-]+", "-", name),
    )
    return re.sub(r"(?<!\d)-|-(?!\d)", "", name)


def by_look(name: str) -> str:
    return _folded(name.strip()[:100], _BY_LOOK)


def _as_catalogued(folded: str) -> str:
    """HE 400 A is HEA 400. A steel's toughness and delivery do not change its strength."""
    folded = re.sub(r"^he(\d+)([ab])$", r"he\2\1", folded)
    folded = re.sub(r"^(s235|s275|s355)(j[r0o2]|k2)?(\+(ar|n|m))?$", r"\1", folded)
    # Below S420, the fine-grain steels have a lower ultimate strength than the plain ones.
    return re.sub(r"^(s420|s460)[nm]l?$", r"\1", folded)


@cache
def _index(choices: tuple[str, ...]) -> dict[str, str]:
    return {_folded(choice, _BY_LOOK): choice for choice in choices}


def match_name(text: str, choices: Iterable[str]) -> str | None:
    choices = tuple(choices)
    if text in choices:
        return text
    index, text = _index(choices), text.strip()[:100]
    look, sound = (_as_catalogued(_folded(text, letters)) for letters in (_BY_LOOK, _BY_SOUND))
    return index.get(look) or index.get(sound)


def nearest(text: str, choices: Iterable[str], likeness: float = 0.5) -> str | None:
    from difflib import get_close_matches

    by_lower = {choice.lower(): choice for choice in choices}
    matches = get_close_matches(text.lower()[:100], by_lower, n=1, cutoff=likeness)
    return by_lower[matches[0]] if matches else None
