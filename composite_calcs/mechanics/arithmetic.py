"""Steps too plain to have a formula of their own."""

from composite_calcs.formula import formula
from composite_calcs.i18n import N_
from composite_calcs.units import Alike, Ratio

ARITHMETIC = N_("Arithmetic")
ANY = N_("Any values")


@formula(ARITHMETIC, ANY)
def total(*terms: Alike) -> Alike:
    """Sum."""
    y = sum(terms)
    return y


@formula(ARITHMETIC, ANY)
def largest(*terms: Alike) -> Alike:
    """The largest of several values."""
    y = max(terms)
    return y


@formula(ARITHMETIC, ANY)
def smallest(*terms: Alike) -> Alike:
    """The smallest of several values."""
    y = min(terms)
    return y


@formula(ARITHMETIC, ANY)
def difference(a: Alike, b: Alike) -> Alike:
    """Difference.

    a: The first value
    b: The second value
    """
    y = a - b
    return y


@formula(ARITHMETIC, ANY)
def excess(a: Alike, b: Alike) -> Alike:
    """What one value has over another, if anything.

    a: The first value
    b: The second value
    """
    y = max(a - b, 0)
    return y


@formula(ARITHMETIC, ANY)
def mean(a: Alike, b: Alike) -> Alike:
    """Mean of two values.

    a: The first value
    b: The second value
    """
    y = (a + b) / 2
    return y


@formula(ARITHMETIC, ANY)
def magnitude(a: Alike) -> Alike:
    """A negative value taken as positive.

    a: The value
    """
    y = -a
    return y


@formula(ARITHMETIC, ANY)
def scaled(k: Ratio, a: Alike) -> Alike:
    """A value times a factor.

    k: The factor
    a: The value
    """
    y = k * a
    return y


@formula(ARITHMETIC, N_("A divisor other than zero"))
def divided(a: Alike, k: Ratio) -> Alike:
    """A value over a factor.

    a: The value
    k: The factor
    """
    y = a / k
    return y


@formula(ARITHMETIC, N_("A divisor other than zero"))
def ratio(a: Alike, b: Alike) -> Ratio:
    """Ratio of two like values.

    a: The first value
    b: The second value
    """
    y = a / b
    return y


@formula(ARITHMETIC, N_("Between the two points"))
def interpolated(x: Alike, x_1: Alike, x_2: Alike, y_1: Ratio, y_2: Ratio) -> Ratio:
    """Linear interpolation in a table.

    x_1: Entry of the row before
    x_2: Entry of the row after
    y_1: Value in the row before
    y_2: Value in the row after
    """
    y = y_1 + (y_2 - y_1) * (x - x_1) / (x_2 - x_1)
    return y
