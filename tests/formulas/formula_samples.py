"""Results of every formula on every branch: from varied members, and from a seeded search."""

import importlib.util
import math
import random
from functools import cache

from composite_calcs.audit import inventory, samples
from composite_calcs.branches import branch_taken, branches, is_variadic
from composite_calcs.formula import FORMULAS, Value
from composite_calcs.units import SIZES

ALL = inventory.formulas()
MEMBERS = list(samples.calculations())
PER_BRANCH = 4
TRIES = 20000


def name_of(formula):
    return formula.name


def results_in(member):
    return [value for value in inventory.values(samples.calculation(member)) if value.formula]


def _as_printed(value):
    return float(value), *(getattr(value, key, None) for key in ("name", "unit", "formula"))


@cache
def own_steps():
    """By member. Most are an example with a change, and repeat many of its steps to the letter."""
    first = {}
    for member in MEMBERS:
        for step in samples.calculation(member).steps.values():
            key = step.title, step.clause, *map(_as_printed, (step, *step.operands))
            first.setdefault(key, (member, step))
    return {member: [step for of, step in first.values() if of == member] for member in MEMBERS}


def branch_of(value):
    return branch_taken(value.formula, value.formula.arguments(value.operands))


def named(name, number, unit):
    value = Value(number)
    value.name, value.unit = name, unit
    return value


def applied(formula, operands):
    unit = "kNm" if formula.unit is None else formula.unit
    value = named("y", formula.evaluate(operands), unit)
    value.formula, value.operands = formula, operands
    return value


def random_operands(formula, rng, near):
    """Of any size or close to a member's; now and then negative, to try the brackets."""
    units = formula.units
    if is_variadic(formula):
        (unit,) = units.values()
        units, near = {f"a_{n}": unit for n in range(1, 4)}, None
    operands = []
    for index, (name, unit) in enumerate(units.items()):
        unit = "kNm" if unit is None else unit
        if near:
            number = near[index] * 10 ** rng.uniform(-0.7, 0.7)
        else:
            number = 10 ** rng.uniform(-1.5, 2.5) * SIZES[unit]
        operands.append(named(name, -number if rng.random() < 0.15 else number, unit))
    return tuple(operands)


def lost_in_rounding(value):
    """Wild operands can leave a tiny difference of huge terms, with few digits to compare."""

    def nudged(by):
        return value.formula.evaluate(tuple(x * (1 + by) for x in value.operands))

    # Over so short a step a formula is straight, so a second difference is all rounding.
    bends = (nudged(h) + nudged(-h) - 2 * value for h in (1e-7, 2e-7, 3e-7, 5e-7))
    return any(abs(bend) > 1e-10 * abs(value) for bend in bends)


@cache
def recorded():
    return [value for member in MEMBERS for value in results_in(member)]


@cache
def trials(formula):
    """Results with operands in the annotated units, some for each branch, or else a failure."""
    rng = random.Random(formula.name)
    starts = [value.operands for value in recorded() if value.formula is formula]
    found = {branch: [] for branch in branches(formula)}
    for attempt in range(TRIES):
        near = rng.choice(starts) if starts and attempt % 2 else None
        try:
            value = applied(formula, random_operands(formula, rng, near))
            if lost_in_rounding(value):
                continue
        # Outside the formula's domain; a complex result is the TypeError.
        except (ArithmeticError, ValueError, TypeError):
            continue
        if math.isfinite(value) and len(kept := found[branch_of(value)]) < PER_BRANCH:
            kept.append(value)
        if all(len(kept) == PER_BRANCH for kept in found.values()):
            break
    missed = [index for index, kept in enumerate(found.values()) if not kept]
    assert not missed, f"no operands reach branches {missed} of {formula.name}"
    return [value for kept in found.values() for value in kept]


def define(folder, source, empirical=False):
    """A formula from the text of its function, kept out of the package's list."""
    path = folder / f"trial_{len(list(folder.glob('*.py')))}.py"
    imports = "".join(f"from composite_calcs.{m} import *\n" for m in ("formula", "maths", "units"))
    head, _def, tail = source.partition("def trial")
    path.write_text(f"{imports}{head}\n@formula('', '', empirical={empirical})\ndef trial{tail}")
    spec = importlib.util.spec_from_file_location(path.stem, path)
    spec.loader.exec_module(importlib.util.module_from_spec(spec))
    return FORMULAS.pop()
