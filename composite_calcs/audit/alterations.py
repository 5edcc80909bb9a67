"""Small deliberate faults in a formula, to show that its proof would notice them."""

import ast
from collections.abc import Iterator
from copy import copy, deepcopy
from typing import NamedTuple

from composite_calcs.audit.symbolic import Code
from composite_calcs.branches import parsed, read
from composite_calcs.formula import Formula

_SWAPS: list[tuple[type, type]] = [
    (ast.Add, ast.Sub),
    (ast.Mult, ast.Div),
    (ast.Lt, ast.Gt),
    (ast.LtE, ast.GtE),
]
_OTHER = dict(_SWAPS) | {second: first for first, second in _SWAPS}


class Alteration(NamedTuple):
    formula: Formula
    # The altered expression or condition, as source.
    before: str
    after: str
    code: Code


def alterations(formula: Formula) -> Iterator[Alteration]:
    """Each number changed, and each operator and comparison reversed, one at a time."""
    original = parsed(formula)
    for line, part in enumerate(_expressions(original)):
        for place, node in enumerate(ast.walk(part)):
            if _alter(copy(node)):
                definition = deepcopy(original)
                altered = _expressions(definition)[line]
                _alter(list(ast.walk(altered))[place])
                code = Code({formula: read(formula, definition)})
                yield Alteration(formula, ast.unparse(part), ast.unparse(altered), code)


def _expressions(definition: ast.FunctionDef) -> list[ast.expr]:
    return [
        node.test if isinstance(node, ast.If) else node.value
        for node in ast.walk(definition)
        if isinstance(node, ast.If | ast.Assign)
    ]


def _alter(node: ast.AST) -> bool:
    match node:
        case ast.Constant(value=int(number) | float(number)):
            node.value = number + 1 if number == int(number) else round(1.01 * number, 12)
        case ast.BinOp(op=op) if type(op) in _OTHER:
            node.op = _OTHER[type(op)]()
        case ast.Compare(ops=[relation]):
            node.ops = [_OTHER[type(relation)]()]
        case _:
            return False
    return True
