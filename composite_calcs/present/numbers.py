"""Numbers and units as text."""

import math

from composite_calcs.formula import Value
from composite_calcs.i18n import _, decimal

FIGURES = 4
_SUPERSCRIPTS = str.maketrans("-12346", "⁻¹²³⁴⁶")


def significant(number: float, figures: int = FIGURES) -> str:
    """`rounded`, for people."""
    return decimal(rounded(number, figures))


def rounded(number: float, figures: int = FIGURES) -> str:
    """Rounded, without trailing zeros; whole digits are kept, and tiny numbers read 3.25e-4."""
    if number == 0:
        return "0"
    exponent = math.floor(math.log10(abs(number)))
    if not -3 <= exponent < 7:
        mantissa, power = f"{number:.{figures - 1}e}".split("e")
        return f"{_trimmed(mantissa)}e{int(power)}"
    return _trimmed(f"{number:.{max(figures - 1 - exponent, 0)}f}")


def _trimmed(digits: str) -> str:
    return digits.rstrip("0").rstrip(".") if "." in digits else digits


def figures_for(value: float) -> int:
    """A given number keeps a fifth figure of its own; a computed one is rounded."""
    if isinstance(value, Value) and value.figures:
        return value.figures
    given = not isinstance(value, Value) or value.formula is None
    if given and math.isclose(float(f"{value:.5g}"), value, rel_tol=1e-12):
        return FIGURES + 1
    return FIGURES


def number_text(value: Value) -> str:
    return significant(value.value, figures_for(value))


def unit_text(unit: str) -> str:
    return "°" if unit == "deg" else _(unit).translate(_SUPERSCRIPTS)


def quantity_text(value: Value) -> str:
    gap = "" if value.unit in ("", "deg") else " "
    unit = _("day") if value.unit == "days" and value.value == 1 else unit_text(value.unit)
    return f"{number_text(value)}{gap}{unit}"


def utilisation_text(utilisation: float) -> str:
    """Three decimals; a failure never rounds down to 1.000."""
    return decimal(f"{max(utilisation, 1.001) if utilisation > 1 else utilisation:.3f}")
