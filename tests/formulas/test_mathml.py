"""The MathML says what the LaTeX says, and is set as an engineer would set it."""

import re
from xml.etree import ElementTree

import pytest
from formula_samples import MEMBERS, own_steps
from latex_reader import Reader

from composite_calcs import check, set_language
from composite_calcs.audit import samples
from composite_calcs.formula import Value
from composite_calcs.present import breaking, html
from composite_calcs.present.digits import operand_figures, settle
from composite_calcs.present.mathml import UnknownLatex, mathml
from composite_calcs.present.numbers import figures_for
from composite_calcs.present.working import working

SIGNS = {"−": "-", "⋅": r"\cdot ", "(": r"\left(", ")": r"\right)", ",": r",\ ", "π": r"\pi "}
SIGNS |= {"⌊": r"\left\lfloor ", "⌋": r"\right\rfloor ", "⌈": r"\left\lceil "}
SIGNS |= {"⌉": r"\right\rceil ", "°": r"^{\circ}"}


def spelt(element):
    """LaTeX again, from the elements alone."""
    inside = [spelt(child) for child in element]
    shapes = {"mfrac": r"\frac{{{}}}{{{}}}", "msqrt": r"\sqrt{{{}}}", "msup": "{}^{{{}}}"}
    if element.tag in shapes:
        return shapes[element.tag].format(*inside)
    if re.fullmatch("min|max|sin|cos|cot|exp|arcsin|lg|ln", name := (element.text or "").strip()):
        return rf"\operatorname{{{name}}} "
    return "".join(inside) or SIGNS.get(element.text, element.text)


def read(markup):
    text = spelt(ElementTree.fromstring(markup))
    text = re.sub("\u2005((?:[A-Za-z%/°]|\\^\\{-?\\d\\})+)", r"\\,\\mathrm{\1}", text)
    return Reader(text.replace("\u2005", "").replace("%", r"\%")).value()


@pytest.mark.parametrize("member", MEMBERS)
@pytest.mark.slow
def test_the_elements_give_the_number_that_the_latex_gives(member):
    for value in own_steps()[member]:
        if value.formula:
            latex = working(value).expression.substituted
            expected = Reader(latex).value()
            assert abs(read(html.maths(latex)) - expected) <= 1e-9 * abs(expected), latex


@pytest.mark.parametrize(
    ("latex", "elements"),
    [
        (r"f_y", "<msub><mi>f</mi><mtext>y</mtext></msub>"),
        (r"M_{\mathrm{pl},\mathrm{Rd}}", "<msub><mi>M</mi><mtext>pl,Rd</mtext></msub>"),
        (r"x^23", "<msup><mi>x</mi><mn>2</mn></msup><mn>3</mn>"),
        (r"0{,}5 < \text{1,25}", "<mn>0,5</mn><mo>&lt;</mo><mn>1,25</mn>"),
        (r"a = -b", '<mi>a</mi><mo>=</mo><mo form="prefix">−</mo><mi>b</mi>'),
        (r"345 \lg t", "<mn>345</mn><mtext>\u2005lg\u2005</mtext><mi>t</mi>"),
        (r"2 \cdot \lg t", "<mn>2</mn><mo>⋅</mo><mtext>lg\u2005</mtext><mi>t</mi>"),
        (r"\Phi - \chi", "<mtext>Φ</mtext><mo>−</mo><mi>χ</mi>"),
        (r"\text{<b>&}", "<mtext>&lt;b&gt;&amp;</mtext>"),
        (r"\int_0^L", "<msubsup><mo>∫</mo><mn>0</mn><mi>L</mi></msubsup>"),
    ],
)
def test_small_things_are_set_by_the_rules(latex, elements):
    assert mathml(latex, style="text") == f"<math>{elements}</math>"


@pytest.mark.parametrize(
    "latex", [r"\nosuch", r"\frac{1}", "{a", "a}", r"\left( a", "a_1_2", "a & b", r"\begin{x}"]
)
def test_what_cannot_be_set_is_refused(latex):
    with pytest.raises(UnknownLatex, match="cannot set"):
        mathml(latex)


def test_a_symbol_can_carry_attributes():
    marks = {"b": {"data-step": 'b"'}, r"EI_{\mathrm{b}}": {"data-step": "EI_b"}}
    tree = ElementTree.fromstring(html.maths(r"\frac{ b^{2} }{ EI_{\mathrm{b}} } + b_{0}", marks))
    found = {e.get("data-step"): "".join(e.itertext()) for e in tree.findall(".//*[@data-step]")}
    assert found == {'b"': "b", "EI_b": "EIb"} and len(tree.findall(".//*[@data-step]")) == 2


def test_the_font_has_every_character_that_is_set():
    from support.maths_font import characters

    set_language("uk")
    parts = (part for calc in samples.calculations().values() for part in calc.parts.values())
    shown = "".join(re.findall(r"<m[a-z]+[^>]*>([^<]+)", "".join(map(html.part, parts))))
    assert set(shown) <= characters()


def test_a_line_that_goes_on_ends_with_its_sign():
    latex = r" = 0.5 \cdot \left( 1 + 0.76 \cdot \left( 1.862 - 0.4 \right) + 0.75 \right)"
    *pieces, _last = breaking.pieces(latex, 12, 72)
    assert pieces and all(re.search(r"([-+]|\\cdot) +(\\right\. *)*$", piece) for piece in pieces)


@pytest.mark.parametrize("member", MEMBERS)
@pytest.mark.slow
def test_a_quantity_keeps_its_digits_and_no_result_is_said_twice(member):
    for value in settle(check(samples.calculation(member).member)).steps.values():
        *_others, before, result = working(value).chain()
        assert not result.startswith(before + r"\,")
        if value.formula:
            shown = zip(value.operands, operand_figures(value, value.formula), strict=True)
            assert all(figures_for(x) == n for x, n in shown if isinstance(x, Value))
