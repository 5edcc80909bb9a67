"""LaTeX as MathML, for pages, notebooks, the calculator and reports.

It knows the LaTeX that the package, sympy, handcalcs and the book's prose write, and refuses the
rest. It writes only MathML Core, and needs no library, so that it is quick in a browser too.
"""

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache
from html import escape
from typing import NamedTuple

from composite_calcs.present.tex_names import FUNCTIONS, LARGE, LETTERS, OPERATORS, SPACES

# By a symbol's LaTeX, the attributes of its element: {r"M_{\mathrm{Rd}}": {"data-step": "M_Rd"}}.
Marks = Mapping[str, Mapping[str, str]]

_TOKEN = re.compile(r"\s*(\d+(?:(?:\.|\{,\})\d+)?|\\[A-Za-z]+|\\\\(?:\[\w+\])?|\\.|.|$)", re.S)
_SCRIPT = re.compile(r"\s*(?:\\limits\s*)?([_^])")
_TEXT = re.compile(r"\s*\{((?:[^{}\\]|\\.)*)\}")
_WORDS = re.compile(r"\{(?:\\mathrm\{[^\W_]+\}|[^\W_]|[,/])+\}")
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")
_ENDS = ("", "}", "&", r"\right", r"\end")
_OPENING, _CLOSING = "([{⌊⌈", ")]}⌋⌉|"
_FIXED = ' stretchy="false"'
_HALF = ' fence="true"'
# Chromium would rest the bar on the letter; mpadded lifts it so far that it reads as a minus.
_BAR = '<mtext style="padding-bottom:0.12em">¯</mtext>'
_TALL = re.compile("<mfrac|<msqrt|<mroot|<mtable|∫|∑")
_ALIGNED = ("aligned", "split", "align", "align*")


class UnknownLatex(ValueError):
    """The LaTeX is malformed, or uses a command that is not known here."""


class _Node(NamedTuple):
    tag: str
    inside: str
    attributes: str = ""

    def __str__(self) -> str:
        return f"<{self.tag}{self.attributes}>{self.inside}</{self.tag}>"


def mathml(latex: str, marks: Marks | None = None, style: str = "display") -> str:
    """A `math` element. Its style is "text" within a sentence, or "block" on a line of its own."""
    attributes = {"text": "", "display": ' displaystyle="true"', "block": ' display="block"'}
    return str(_Node("math", _joined(_Parser(latex, marks or {}).row("")), attributes[style]))


def terms(pieces: Sequence[str], marks: Marks | None = None) -> str:
    """The pieces of one formula, each a `math` element, since browsers break no line within one."""
    boxes = "".join(mathml(piece, marks) for piece in pieces)
    # The halves of a broken pair of brackets cannot see each other, and must be of one size.
    return boxes.replace(_HALF, ' minsize="2.1em"' if "<mfrac" in boxes else _FIXED)


def _joined(nodes: list[_Node]) -> str:
    return "".join(map(str, nodes))


def _one(nodes: list[_Node]) -> _Node:
    return nodes[0] if len(nodes) == 1 else _Node("mrow", _joined(nodes))


@lru_cache(maxsize=1024)
def _symbol(latex: str) -> _Node:
    return _one(_Parser(latex, {}).row(""))


def _fenced(opening: str, nodes: list[_Node], closing: str) -> _Node:
    """Around a plain line a bracket keeps its size, whatever the subscripts."""
    inside = _joined(nodes)
    size = _HALF if not (opening and closing) else "" if _TALL.search(inside) else _FIXED
    left, right = (_Node("mo", sign, size) if sign else "" for sign in (opening, closing))
    return _Node("mrow", f"{left}{inside}{right}")


class _Parser:
    def __init__(self, latex: str, marks: Marks, upright: bool = False) -> None:
        self._latex, self._marks, self._upright, self._at = latex, marks, upright, 0
        self._symbols = sorted(marks, key=len, reverse=True)

    def _peek(self) -> re.Match[str]:
        found = _TOKEN.match(self._latex, self._at)
        assert found
        return found

    def _take(self) -> str:
        found = self._peek()
        self._at = found.end()
        return found[1]

    def _fault(self, token: str) -> UnknownLatex:
        return UnknownLatex(f"cannot set {token or 'the end'} in {self._latex}")

    def row(self, end: str | None) -> list[_Node]:
        """Up to `end`, which is taken; with None, up to whatever ends a table's cell."""
        nodes: list[_Node] = []
        while (token := self._peek()[1]) not in _ENDS and not token.startswith("\\\\"):
            if token in (r"\displaystyle", r"\textstyle"):
                self._take()
                continue
            last = nodes[-1] if nodes else None
            is_sign = last is None or (last.tag == "mo" and last.inside not in _CLOSING)
            node = self._marked() or self._atom()
            if token in "+-" and is_sign:
                node = node._replace(attributes=' form="prefix"')
            is_apart = is_sign or (last and last.inside[-1:].isspace())
            if not is_apart and (token in FUNCTIONS or token == r"\operatorname"):
                node = node._replace(inside=SPACES[r"\,"] + node.inside)
            # One run of upright text is one element; a power then stands on the whole unit.
            if last and last.tag == node.tag == "mtext" and not last.attributes + node.attributes:
                node = _Node("mtext", nodes.pop().inside + node.inside)
            nodes.append(self._scripted(node))
        if end is not None and (token := self._take()) != end:
            raise self._fault(token)
        return nodes

    def _marked(self) -> _Node | None:
        start = self._peek().start(1)
        for symbol in () if self._upright else self._symbols:
            end = start + len(symbol)
            if self._latex.startswith(symbol, start) and not re.match(r"\w", self._latex[end:]):
                self._at = end
                node = _symbol(symbol)
                added = (f' {name}="{escape(text)}"' for name, text in self._marks[symbol].items())
                return node._replace(attributes=node.attributes + "".join(added))
        return None

    def _scripted(self, base: _Node) -> _Node:
        scripts: dict[str, _Node] = {}
        while found := _SCRIPT.match(self._latex, self._at):
            self._at = found.end()
            if found[1] in scripts:
                raise self._fault(found[1])
            # A subscript names, and is upright; the limit of an integral is a quantity.
            scripts[found[1]] = self._argument(found[1] == "_" and base.tag != "mo")
        if not scripts:
            return base
        if list(scripts) == ["^"] and scripts["^"].inside == OPERATORS[r"\circ"]:
            return _Node("mrow", f"{base}<mtext>°</mtext>")
        if base.tag == "msub" and list(scripts) == ["^"]:
            # A marked symbol comes with its subscript, and the power stands over that.
            return _Node("msubsup", f"{base.inside}{scripts['^']}", base.attributes)
        tag = "msubsup" if len(scripts) == 2 else "msub" if "_" in scripts else "msup"
        return _Node(tag, _joined([base, *(scripts[key] for key in "_^" if key in scripts)]))

    def _argument(self, upright: bool = False) -> _Node:
        # Most subscripts and units are plain words; taken whole, they cost half the time.
        if upright and (words := _WORDS.match(self._latex, self._at)):
            self._at = words.end()
            return _Node("mtext", re.sub(r"\\mathrm|[{}]", "", words[0]))
        before, self._upright = self._upright, self._upright or upright
        found = self._peek()
        if found[1][:1].isdigit():
            # Without braces an argument is one digit.
            self._at = found.start(1) + 1
            node = _Node("mn", found[1][0])
        else:
            node = self._atom()
        self._upright = before
        return node

    def _text(self) -> str:
        found = _TEXT.match(self._latex, self._at)
        if not found:
            raise self._fault(self._take())
        self._at = found.end()
        return re.sub(r"\\(.)", r"\1", found[1])

    def _delimiter(self) -> str:
        token = self._take()
        sign = OPERATORS.get(token, token)
        if not sign or sign not in f".{_OPENING}{_CLOSING}":
            raise self._fault(token)
        return sign.strip(".")

    def _atom(self) -> _Node:
        token = self._take()
        if token[:1].isdigit():
            return _Node("mtext" if self._upright else "mn", token.replace("{,}", ","))
        if token.isalpha() or token in LETTERS:
            letter = LETTERS.get(token, token)
            # Capital Greek is upright, and so is Cyrillic, for which fonts have no maths italic.
            is_text = self._upright or not (letter.isascii() or "α" <= letter <= "ϵ")
            return _Node("mtext" if is_text else "mi", letter)
        if token in SPACES:
            return _Node("mtext", SPACES[token])
        if token in LARGE:
            return _Node("mo", LARGE[token])
        if token in FUNCTIONS:
            return self._function(token[1:])
        if token in OPERATORS or (len(token) == 1 and token not in "\\{}&_^#$%"):
            return self._operator(OPERATORS.get(token, token))
        return self._command(token)

    def _operator(self, sign: str) -> _Node:
        if self._upright or sign in "/%.":
            return _Node("mtext", escape(sign))
        return _Node("mo", escape(sign), _FIXED if sign in _OPENING + _CLOSING else "")

    def _function(self, name: str) -> _Node:
        bracket_follows = re.match(r"[\s{]*(\\left|\(|\^|_)", self._latex[self._at :])
        return _Node("mtext", escape(name) + ("" if bracket_follows else SPACES[r"\,"]))

    def _command(self, token: str) -> _Node:
        match token:
            case "{":
                return _one(self.row("}"))
            case r"\frac" | r"\dfrac" | r"\tfrac":
                return _Node("mfrac", f"{self._argument()}{self._argument()}")
            case r"\sqrt" if self._peek()[1] == "[":
                index, _bracket, _rest = self._latex[self._peek().end() :].partition("]")
                self._at = self._peek().end() + len(index) + 1
                return _Node("mroot", f"{self._argument()}{_one(_Parser(index, {}).row(''))}")
            case r"\sqrt":
                return _Node("msqrt", str(self._argument()))
            case r"\left":
                return _fenced(self._delimiter(), self.row(r"\right"), self._delimiter())
            case r"\mathrm":
                return self._argument(upright=True)
            case r"\operatorname":
                return self._function(self._text())
            case r"\text" | r"\textrm":
                text = self._text()
                tag = "mn" if _NUMBER.fullmatch(text) else "mtext"
                return _Node(tag, escape(text).replace(" ", "\u00a0"))
            case r"\bar" | r"\overline":
                return _Node("mover", f"{self._argument()}{_BAR}", ' accent="true"')
            case r"\begin":
                return self._table(self._text())
        raise self._fault(token)

    def _table(self, kind: str) -> _Node:
        if kind not in (*_ALIGNED, "cases"):
            raise self._fault(kind)
        rows: list[list[list[_Node]]] = [[self.row(None)]]
        while (token := self._take()) != r"\end":
            if token.startswith("\\\\"):
                rows.append([])
            elif token != "&":
                raise self._fault(token)
            rows[-1].append(self.row(None))
        self._text()
        lines = ("".join(f"<mtd>{_joined(cell)}</mtd>" for cell in row) for row in rows if any(row))
        inside = "".join(f"<mtr>{line}</mtr>" for line in lines)
        if kind in _ALIGNED:
            return _Node("mtable", inside, ' class="cc-aligned" displaystyle="true"')
        return _fenced("{", [_Node("mtable", inside)], "")
