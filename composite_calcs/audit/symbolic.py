"""The package's formulas as sympy expressions, and the steps that a proof is made of."""

import ast
import inspect
import operator
from collections.abc import Callable, Iterator, Mapping
from functools import cache
from typing import Any, NamedTuple

import sympy as sp

from composite_calcs.branches import Branch, branches, is_variadic, spelt_out
from composite_calcs.formula import FORMULAS, Formula

# A sympy expression, or a plain number that sympy accepts.
Expr = Any
Function = Callable[..., float]

_DEGREE = sp.pi / 180
_OPERATORS: dict[type[ast.AST], Callable[..., Expr]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
}
_FUNCTIONS: dict[str, Callable[..., Expr]] = {
    "sqrt": sp.sqrt,
    "exp": sp.exp,
    "lg": lambda number: sp.log(number, 10),
    "floor": sp.floor,
    "ceil": sp.ceiling,
    "sin": lambda angle: sp.sin(angle * _DEGREE),
    "cos": lambda angle: sp.cos(angle * _DEGREE),
    "cot": lambda angle: sp.cot(angle * _DEGREE),
    "arcsin": lambda ratio: sp.asin(ratio) / _DEGREE,
    # An altered formula may divide by zero, which sympy cannot compare.
    "min": lambda *terms: sp.nan if sp.Tuple(*terms).has(sp.zoo, sp.nan) else sp.Min(*terms),
    "max": lambda *terms: sp.nan if sp.Tuple(*terms).has(sp.zoo, sp.nan) else sp.Max(*terms),
}


def symbols(names: str | list[str]) -> Any:
    return sp.symbols(names, positive=True)


def expression(node: ast.expr, names: Mapping[str, Expr], governs: int | None = None) -> Expr:
    """Exact: 0.85 is 17/20. With `governs`, each min and max gives that one of its arguments."""

    def exact(node: ast.expr) -> Expr:
        match node:
            case ast.Constant(value=number):
                return sp.Rational(repr(number))
            case ast.Name(id=name):
                return sp.pi if name == "pi" else sp.sympify(names[name], strict=True)
            case ast.UnaryOp(operand=operand):
                return -exact(operand)
            case ast.BinOp(left=left, op=op, right=right):
                return _OPERATORS[type(op)](exact(left), exact(right))
            case ast.Call(func=ast.Name(id="min" | "max"), args=terms) if governs is not None:
                return exact(terms[governs])
            case ast.Call(func=ast.Name(id=name), args=arguments):
                return _FUNCTIONS[name](*map(exact, arguments))
            case ast.Compare(left=left, ops=[relation], comparators=[right]):
                excess = exact(left) - exact(right)
                return excess if isinstance(relation, ast.Gt | ast.GtE) else -excess
        raise AssertionError(f"{ast.unparse(node)} was not vetted")

    return exact(node)


class Code:
    """A proof's only way to the formulas. It reads their source, or an altered copy of it."""

    def __init__(self, altered: Mapping[Formula, tuple[Branch, ...]] | None = None) -> None:
        self._altered = altered or {}
        self.used: list[Formula] = []

    def _read(self, function: Function) -> tuple[Formula, tuple[Branch, ...]]:
        plain = inspect.unwrap(function)
        formula = next(each for each in FORMULAS if each.function is plain)
        if formula not in self.used:
            self.used.append(formula)
        return formula, self._altered.get(formula) or branches(formula)

    def __call__(
        self, function: Function, *operands: Expr, branch: int = 0, governs: int | None = None
    ) -> Expr:
        formula, paths = self._read(function)
        node, names = paths[branch].expression, list(formula.units)
        if is_variadic(formula):
            names = [f"a_{index}" for index in range(len(operands))]
            node = spelt_out(node, names)
        return expression(node, dict(zip(names, operands, strict=True)), governs)

    def result(self, function: Function) -> str:
        """The name that the formula gives its result."""
        return self._read(function)[1][0].result

    def margin(self, function: Function, *operands: Expr, branch: int = 0) -> Expr:
        """Positive where the branch's last condition holds, and zero where the branch ends."""
        formula, paths = self._read(function)
        names = dict(zip(formula.units, operands, strict=True))
        return expression(paths[branch].conditions[-1], names)


class Derived(NamedTuple):
    """A step from first principles: `name` = each of `members`."""

    text: str
    name: str
    members: tuple[Expr, ...]


class Claim(NamedTuple):
    """`left` equals `right`: identically, or else to so many significant figures."""

    text: str
    left: Expr
    right: Expr
    # Tuples are compared member by member, and have a name for each, with spaces between.
    name: str = ""
    figures: int | None = None
    # The sides are the margins of a condition, which holds while they are not negative.
    condition: bool = False

    @property
    def holds(self) -> bool:
        left, right = sp.sympify(self.left), sp.sympify(self.right)
        if self.figures is None:
            pairs = zip(left, right, strict=True) if isinstance(left, sp.Tuple) else [(left, right)]
            return all(_vanishes(worked(one) - other) for one, other in pairs)
        sides = sp.simplify(left), sp.simplify(right)
        if not all(side.is_number and side.is_real for side in sides):
            return False
        return len({f"{float(side):.{self.figures - 1}e}" for side in sides}) == 1


Steps = Iterator[Derived | Claim]


def derived(text: str, name: str, *members: Expr) -> Derived:
    return Derived(text, name, members)


@cache
def _vanishes(difference: Expr) -> bool:
    # One point can refute an identity, and at once; only algebra can establish it.
    unknowns = sorted(difference.free_symbols, key=str)
    point = {symbol: sp.Rational(7 + 3 * n, 11 + n * n) for n, symbol in enumerate(unknowns)}
    there = difference.xreplace(point).evalf(30, chop=True)
    if not there.is_finite or abs(there) > 1e-20:
        return False
    return bool(sp.cancel(difference) == 0 or sp.simplify(difference) == 0)


@cache
def worked(unevaluated: Expr) -> Expr:
    """With its integrals and derivatives carried out."""
    return unevaluated.doit()


@cache
def solved(equation: Expr, unknown: Expr) -> Expr:
    """The only root of an expression that the unknown's assumptions allow."""
    (root,) = sp.solve(equation, unknown)
    return root


class Proof(NamedTuple):
    steps: Callable[[Code], Steps]
    title: str
    # A partial proof shows a property of its formulas, and leaves some of their factors free.
    partial: bool

    @property
    def name(self) -> str:
        return self.steps.__name__

    def formulas(self) -> list[Formula]:
        code = Code()
        for _step in self.steps(code):
            pass
        return code.used

    def failure(self, code: Code | None = None) -> Claim | None:
        """The first claim that does not hold."""
        claims = (step for step in self.steps(code or Code()) if isinstance(step, Claim))
        return next((claim for claim in claims if not claim.holds), None)


def proof(title: str, partial: bool = False) -> Callable[[Callable[[Code], Steps]], Proof]:
    return lambda steps: Proof(steps, title, partial)
