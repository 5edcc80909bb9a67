"""Where a long formula may break. Neither MathML nor every reader of Word files does it itself.

Widths are estimates, in digits.
"""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache

_TOKEN = re.compile(r"\\(?:left|right)(?![a-z])|[{}]| [-+<>=/] | \\[lg]e | \\cdot (?!10\^)|[,;]\\ ")
# From the best place for a break to the worst.
_PLACES = (("<", ">", "=", r"\le", r"\ge"), (",\\", ";\\"), ("+", "-"), ("/",), (r"\cdot",))
_DELIMITER = r"\s*(\\[a-z]+|.)"
_ATOM = re.compile(r"\\[A-Za-z]+|\\.|\S")
_SPACED = {"+", "-", "=", "<", ">", r"\le", r"\ge", r"\sqrt"}
_NOTHING = "\\text{\u200b}"
_UNSEEN = {r"\mathrm", r"\text", r"\operatorname", r"\left", r"\right", r"\bar"}


@lru_cache(maxsize=4096)
def width(latex: str) -> float:
    atoms = iter(_ATOM.findall(latex))

    def size(atom: str) -> float:
        if atom == "{":
            return sum(map(size, iter(lambda: next(atoms, "}"), "}")))
        if atom == r"\frac":
            return max(size(next(atoms)), size(next(atoms))) + 0.5
        if atom in "_^":
            return 0.75 * size(next(atoms))
        if atom in (r"\,", ".", ","):
            return 0.5
        if atom.isupper() or atom == "m":
            return 1.6
        return (
            0 if atom in _UNSEEN else 2.6 if atom in _SPACED else 1.5 if atom == r"\cdot" else 1.1
        )

    return sum(map(size, atoms))


def _outermost(latex: str) -> Iterator[tuple[re.Match[str], str]]:
    """The tokens that stand outside all brackets and groups, and those that open or close one."""
    depth = 0
    for token in _TOKEN.finditer(latex):
        text = token.group().strip()
        depth -= text in (r"\right", "}")
        if depth == 0:
            yield token, text
        depth += text in (r"\left", "{")


def _split(latex: str, separators: Sequence[str]) -> list[str]:
    """A relation starts the next piece. Any other sign ends the last, which shows that it goes on:
    `= 0.5` alone on a line would be taken for the result.
    """
    cuts = [
        token.start() if text in _PLACES[0] else token.end()
        for token, text in _outermost(latex)
        if text in separators and latex[: token.start()].strip() and latex[token.end() :].strip()
    ]
    return [latex[a:b] for a, b in zip([0, *cuts], [*cuts, len(latex)], strict=True)]


def pieces(latex: str, room: float, page: float) -> list[str]:
    """Parts that are each valid LaTeX, and no wider than `room` where that can be done.

    A root or a fraction cannot be broken; one wider than `page` is rewritten with brackets.
    """
    if width(latex) <= room:
        return [latex]
    for separators in _PLACES:
        if len(parts := _split(latex, separators)) > 1:
            return [piece for part in parts for piece in pieces(part, room, page)]
    if width(latex) > page and (rewritten := _with_brackets(latex)):
        return pieces(rewritten, room, page)
    return _opened(latex, room, page)


def _opened(latex: str, room: float, page: float) -> list[str]:
    """Break within the widest pair of brackets."""
    marks = [token for token, text in _outermost(latex) if text in (r"\left", r"\right")]
    pairs = list(zip(marks[::2], marks[1::2], strict=True))
    if not pairs:
        return [latex]
    left, right = max(pairs, key=lambda pair: pair[1].start() - pair[0].start())
    delimiter = re.compile(_DELIMITER)
    opening, closing = delimiter.match(latex, left.end()), delimiter.match(latex, right.end())
    assert opening and closing
    inner = pieces(latex[opening.end() : right.start()], room, page)
    if len(inner) == 1:
        return [latex]
    first, *middle, last = inner
    before, after = latex[: opening.end()], latex[closing.end() :]
    return [
        rf"{before}{first} \right.",
        *middle,
        rf"\left. {last} \right{closing[1]}{after}",
    ]


def _with_brackets(latex: str) -> str | None:
    braces = [token for token, text in _outermost(latex) if text in "{}"]
    for at in range(0, len(braces), 2):
        before = latex[: braces[at].start()].rstrip()
        groups = [
            rf"\left( {latex[a.end() : b.start()]} \right)"
            for a, b in zip(braces[at::2], braces[at + 1 :: 2], strict=True)
        ]
        if before.endswith(r"\sqrt"):
            return f"{before[:-5]}{groups[0]}^{{1/2}}{latex[braces[at + 1].end() :]}"
        if before.endswith(r"\frac"):
            return f"{before[:-5]}{groups[0]} / {groups[1]}{latex[braces[at + 3].end() :]}"
    return None


def standalone(piece: str) -> str:
    """A piece as pandoc, Typst and the readers of Word files set it well."""
    # Only as text is a unit or a subscript upright everywhere.
    piece = re.sub(r"\\mathrm\{((?:[^\W_]|/|\^\{\d\})+)\}", _as_text, piece)
    # LibreOffice shows a sign that lacks an operand as an error.
    before = _NOTHING if re.match(r"\s+([<>=]|\\[lg]e )", piece) else ""
    return before + re.sub(r" ([-+/]|\\cdot) +(?=\\right\.|$)", lambda m: m[0] + _NOTHING, piece)


def _as_text(upright: re.Match[str]) -> str:
    return re.sub(r"(\^\{\d\})|([^^]+)", lambda m: m[1] or rf"\text{{{m[2]}}}", upright[1])


def members(chain: Sequence[str], room: float, page: float) -> list[list[str]]:
    """The pieces of each member of `a = b = c`."""
    first, *rest = chain
    return [pieces(member, room, page) for member in (first, *(f" = {each}" for each in rest))]


def lines(chain: Sequence[str], page: float) -> list[str]:
    """For a fixed page. A member that does not fit on the line starts a new one."""
    filled = [""]
    for index, member in enumerate(members(chain, page - 8, page - 8)):
        # The symbol never stands alone.
        if index > 1 and width(filled[-1] + "".join(member)) > page:
            filled.append("")
        for piece in member:
            if width(filled[-1]) > 10 and width(filled[-1] + piece) > page:
                filled.append("")
            filled[-1] += piece
    return [standalone(line) for line in filled]
