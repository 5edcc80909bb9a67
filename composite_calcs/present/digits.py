"""How many figures each number is printed with, so that a reader can work every line again."""

import math

from composite_calcs.branches import branch_taken
from composite_calcs.calculation import Calculation
from composite_calcs.formula import Formula, Value
from composite_calcs.present.numbers import FIGURES, figures_for, rounded
from composite_calcs.units import SIZES

_MOST_FIGURES = 12


def operand_units(value: Value, formula: Formula) -> list[str]:
    if formula.empirical:
        return [unit or "" for unit in formula.units.values()]
    return [operand.unit if isinstance(operand, Value) else "" for operand in value.operands]


def operand_figures(value: Value, formula: Formula) -> list[int]:
    """As few as take the same branch and give the printed result, to one in its fourth figure."""
    exact = value.operands
    sizes = [SIZES[unit] for unit in operand_units(value, formula)]
    figures = [figures_for(operand) for operand in exact]
    branch = branch_taken(formula, formula.arguments(exact))
    printed = float(rounded(value.value, figures_for(value))) * SIZES[value.unit]
    order = math.floor(math.log10(abs(value.value))) if value else -300
    tolerance = 10.0 ** (order + 1 - FIGURES) * SIZES[value.unit]

    def miss(operands: tuple[float, ...], target: float) -> float:
        try:
            same_branch = branch_taken(formula, formula.arguments(operands)) is branch
            return abs(formula.evaluate(operands) - target) if same_branch else math.inf
        except (ValueError, ZeroDivisionError):
            return math.inf

    while True:
        read = tuple(
            float(rounded(x / size, n)) * size
            for x, size, n in zip(exact, sizes, figures, strict=True)
        )
        rough = [at for at, n in enumerate(figures) if read[at] != exact[at] and n < _MOST_FIGURES]
        if not rough or miss(read, printed) <= tolerance:
            return figures
        # The one whose rounding does most harm; of equals, the shortest.
        harm = {at: miss((*exact[:at], read[at], *exact[at + 1 :]), value) for at in rough}
        figures[max(rough, key=lambda at: (harm[at], -figures[at]))] += 1


def settle(calc: Calculation) -> Calculation:
    """Give each value the most figures that any step needs of it, so that it reads alike in all."""
    results = [*calc.steps.values(), *(check.utilisation for check in calc.checks)]
    for result in results:
        # Data are shared between calculations.
        for value in (result, *result.operands):
            if isinstance(value, Value) and value.figures:
                value.figures = 0
    # A figure more in one line can upset another that has the same value.
    doubtful = results
    while longer := {id(x) for result in reversed(doubtful) for x in _lengthened(result)}:
        doubtful = [
            each for each in results if longer.intersection(map(id, (each, *each.operands)))
        ]
    return calc


def _lengthened(result: Value) -> list[Value]:
    pairs: list[tuple[float, int]] = []
    if result.formula:
        pairs += zip(result.operands, operand_figures(result, result.formula), strict=True)
        # The one that a min or a max chose.
        pairs += [(x, figures_for(result)) for x in result.operands if x == result]
    else:
        # One value under two names.
        for original in result.operands:
            pairs += [(original, figures_for(result)), (result, figures_for(original))]
    short = [(x, n) for x, n in pairs if isinstance(x, Value) and n > figures_for(x)]
    for value, figures in short:
        value.figures = figures
    return [value for value, _figures in short]
