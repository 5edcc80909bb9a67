"""The working is read back from its LaTeX, with its units, and must give the printed result."""

import ast
import random
import re
from functools import partial
from html import unescape
from types import FunctionType

import pytest
from formula_samples import (
    ALL,
    MEMBERS,
    applied,
    branch_of,
    define,
    name_of,
    named,
    own_steps,
    trials,
)
from latex_reader import Reader, Unreadable, agrees, printed
from pint_units import FUNCTIONS, Quantity, number_in, unit

from composite_calcs.audit import samples
from composite_calcs.branches import UnprintableFormula, branches, is_variadic
from composite_calcs.formula import Value
from composite_calcs.present import html
from composite_calcs.present.symbols import symbol_tex
from composite_calcs.present.typeset import typeset
from composite_calcs.present.working import general_form, working
from composite_calcs.units import SIZES


def as_on_the_page(markup):
    """The LaTeX that the MathML was set from; test_mathml.py holds that the two say the same."""
    return "".join(map(unescape, re.findall(r'data-tex="(.*?)"', markup)))


def shown(latex):
    return as_on_the_page(html.maths(latex))


def symbols_of(value):
    """What each printed symbol stands for; an empirical formula's symbols are bare numbers."""
    formula, symbols = value.formula, {}
    for operand, bare in zip(value.operands, formula.arguments(value.operands), strict=True):
        if isinstance(operand, Value) and operand.name:
            quantity = bare if formula.empirical else Quantity(operand.value, unit(operand.unit))
            symbol = symbol_tex(operand.name)
            assert symbols.setdefault(symbol, quantity) == quantity, f"two meanings of {symbol}"
    return symbols


def choices_in(value):
    calls = [node for node in ast.walk(branch_of(value).expression) if isinstance(node, ast.Call)]
    return sorted(
        (call.func.id, len(value.operands if is_variadic(value.formula) else call.args))
        for call in calls
        if call.func.id in ("min", "max")
    )


def compared_in(formula, operands):
    """The arguments of each min and max as the function runs; those of conditions come first."""
    seen = []

    def watched(name, *terms):
        seen.extend(terms[0] if is_variadic(formula) else terms)
        return FUNCTIONS[name](*terms)

    scope = formula.function.__globals__ | ({} if formula.empirical else FUNCTIONS)
    scope |= {name: partial(watched, name) for name in ("min", "max")}
    FunctionType(formula.function.__code__, scope)(*operands)
    return seen


def assert_reads_back(value):
    work, formula, symbols = working(value), value.formula, symbols_of(value)
    results = shown(work.result).split(" = ")
    assert agrees(Quantity(value.value, unit(value.unit)), results[-1])
    for line in work.expression:
        reader = Reader(shown(line), symbols if line is work.expression.symbolic else {})
        answer = reader.value()
        if formula.empirical:
            answer = Quantity(answer, unit(printed(results[0])[1]))
        assert all(agrees(answer, result) for result in results), (line, results)
        assert sorted((name, len(terms)) for name, terms in reader.choices) == choices_in(value)

    assert bool(work.conditions) == (len(branches(formula)) > 1)
    for condition in work.conditions:
        assert Reader(shown(condition.symbolic), symbols).truth()
        assert Reader(shown(condition.substituted)).truth()
    presumed = {name for name in formula.units.values() if name and formula.empirical}
    assert set(work.presumed_units) == presumed


@pytest.mark.parametrize("formula", ALL, ids=name_of)
def test_every_branch_reads_back(formula):
    for value in trials(formula):
        assert_reads_back(value)


@pytest.mark.parametrize("formula", ALL, ids=name_of)
@pytest.mark.slow
def test_the_general_form_picks_the_branch_and_gives_the_result(formula):
    for value in trials(formula):
        symbols = symbols_of(value)
        (equation,) = (
            equation
            for equation, conditions in general_form(formula)
            if all(Reader(shown(condition), symbols).truth() for condition in conditions)
        )
        reader = Reader(shown(equation).partition(" = ")[2], symbols)
        answer = reader.value()
        number = answer if formula.empirical else number_in(answer, value.unit)
        assert number == pytest.approx(value.value, rel=1e-9, abs=0)
        # An argument that does not govern leaves no trace in the result.
        read = [term for _name, terms in reader.choices for term in terms]
        ran = compared_in(formula, symbols.values())
        for one, other in zip(read, ran[len(ran) - len(read) :], strict=True):
            assert abs(one - other) <= 1e-9 * abs(other)


@pytest.mark.parametrize("member", MEMBERS)
@pytest.mark.slow
def test_every_step_of_a_member_reads_back(member):
    for value in own_steps()[member]:
        if value.formula:
            assert_reads_back(value)
        page = as_on_the_page(html.step(value))
        assert page.endswith(" = ".join(working(value).chain()))
        assert agrees(Quantity(value.value, unit(value.unit)), page.rpartition(" = ")[2])


@pytest.mark.parametrize("member", MEMBERS)
def test_every_check_reads_back(member):
    for check in samples.calculation(member).checks:
        assert_reads_back(check.utilisation)
        *_symbols, ratio, verdict = as_on_the_page(html.check(check)).split(" = ")
        utilisation = float(verdict.split()[0])
        # To one in the third decimal, or in the fourth figure.
        assert number_in(Reader(ratio).value(), "") == pytest.approx(utilisation, 1e-3, 1e-3)
        assert Reader(verdict).truth()
        assert (r"\le" in verdict) == check.passed


def random_expression(rng, depth):
    if depth == 0:
        return rng.choice(["a", "b", "c", "d", "2", "0.35", "3e-06", "pi"])
    x, y = (random_expression(rng, rng.randrange(depth)) for _operand in range(2))
    return rng.choice(
        [f"({x}) {sign} ({y})" for sign in "+-*/+-*/"]
        + [f"-({x})", f"({x}) ** 2", f"({x}) ** -1", f"min({x}, {y})", f"max({y}, {x}, 1)"]
        + [f"sqrt(({x}) ** 2)", f"(({x}) ** 2) ** (1 / 3)"]
    )


@pytest.mark.slow
def test_any_expression_that_is_accepted_is_set_faithfully():
    rng = random.Random(1994)
    numbers = {"a": 1.7, "b": -2.3, "c": 4.1e-4, "d": -5.9e7}
    texts = {"a": "1.7", "b": "-2.3", "c": r"4.1 \cdot 10^{-4}", "d": r"-5.9 \cdot 10^{7}"}
    compared = 0
    for _trial in range(1500):
        source = random_expression(rng, 6)
        try:
            expected = eval(source, {"pi": 3.141592653589793, "sqrt": lambda x: x**0.5}, numbers)
        except ZeroDivisionError:
            continue
        latex = typeset(ast.parse(source, mode="eval").body, texts)
        assert Reader(shown(latex)).value() == pytest.approx(expected, rel=1e-6), (source, latex)
        compared += 1
    assert compared > 1400


@pytest.mark.parametrize(
    ("source", "latex"),
    [
        ("min(a, (a - b) / 2)", r"\operatorname{min} \left( a ,\ \frac{ a - b }{ 2 } \right)"),
        ("a / b / 2", r"\frac{ a }{ b \cdot 2 }"),
        ("a * b**2 / 8", r"\frac{ a \cdot b^{2} }{ 8 }"),
        ("-a", "-a"),
        ("a**-2 * pi**2", r"a^{-2} \cdot \pi^{2}"),
        ("a ** (2 / 3)", "a^{2/3}"),
        ("w * b", r"\left( 3\,\mathrm{kN/m} \right) \cdot b"),
        ("b * w", r"b \cdot 3\,\mathrm{kN/m}"),
    ],
)
def test_an_expression_is_set_as_it_would_be_by_hand(source, latex):
    operands = {"a": "a", "b": "b", "w": r"3\,\mathrm{kN/m}"}
    assert typeset(ast.parse(source, mode="eval").body, operands) == latex


def test_operands_gain_figures_until_the_condition_and_the_result_hold(tmp_path):
    body = "if a > b:\n        y = a - b\n    else:\n        y = 0.0"
    formula = define(tmp_path, f"def trial(a: Span, b: Span) -> Length:\n    {body}\n    return y")
    metre = SIZES["m"]
    value = applied(formula, (named("a", 3.0000123 * metre, "m"), named("b", 3 * metre, "m")))
    assert working(value).conditions[0].substituted == r"3.0000123\,\mathrm{m} > 3\,\mathrm{m}"
    assert_reads_back(value)


@pytest.mark.parametrize(
    "text", [r"2 \cdot -3", r"2 - -3", r"3\,\mathrm{m}^{2}", r"3\,\mathrm{kN/m} \cdot 2", "2 3"]
)
def test_the_reader_refuses_what_is_ambiguous(text):
    with pytest.raises(Unreadable):
        Reader(text).value()


def test_the_reader_notices_lost_brackets_and_a_wrong_unit():
    right = r"\frac{ 3\,\mathrm{m} - 85\,\mathrm{mm} }{ 2 }"
    wrong = r"3\,\mathrm{m} - 85\,\mathrm{mm} \cdot \frac{1} { 2 }"
    assert agrees(Reader(right).value(), r"1458\,\mathrm{mm}")
    assert not agrees(Reader(right).value(), r"1458\,\mathrm{cm}")
    assert not agrees(Reader(right).value(), r"1459\,\mathrm{mm}")
    assert not agrees(Reader(wrong).value(), r"1458\,\mathrm{mm}")


def function(body, head="", operands="a: Ratio, b: Ratio"):
    return f"{head}\ndef trial({operands}) -> Ratio:\n    {body}\n    return y"


@pytest.mark.parametrize(
    "source",
    [
        function("y = a if a > b else b"),
        function("y = a // b"),
        function("y = a % b"),
        function("y = abs(a)"),
        function("y = a * True"),
        function("y = a * (a > b)"),
        function("y = a.real"),
        function("y = sum((a, b))"),
        function("y = min(a)"),
        function("y = min(a, b, key=abs)"),
        function("y = sqrt(a, b)"),
        function("y = a\n    y += b"),
        function("c = a\n    y = c * b"),
        function("y = c = a"),
        function("c = a"),
        function("y = a") + " * 2",
        function("y = a * K", "K = 2"),
        function("y = math.sqrt(a)", "import math"),
        function("y = sin(a)", "from math import sin"),
        function("y = a * pi", "pi = 3"),
        function("y = min(a, b)", "min = max"),
        function("y = a * pi", operands="a: Ratio, pi: Ratio"),
        function("y = a", operands="b, a: Ratio"),
        function("y = 2 * sum(a)", operands="*a: Ratio"),
        function("y = max(b)", operands="a: Ratio, *b: Ratio"),
        function("if a > b:\n        y = a"),
        function("if a == b:\n        y = a\n    else:\n        y = b"),
        function("if 0 < a < b:\n        y = a\n    else:\n        y = b"),
        function("if a > 0 and b > 0:\n        y = a\n    else:\n        y = b"),
    ],
)
def test_syntax_that_could_be_misprinted_is_refused(tmp_path, source):
    assert general_form(define(tmp_path, function("y = sin(a) * min(a, b) * pi")))
    with pytest.raises(UnprintableFormula):
        general_form(define(tmp_path, source))
