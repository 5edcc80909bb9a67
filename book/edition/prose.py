"""The book's pages, cut into the pieces that are translated: a paragraph, an item, a cell."""

import json
import re
from collections.abc import Callable, Iterator
from pathlib import Path

from composite_calcs.inputs import wording

Translate = Callable[[str], str]
SETTINGS = "_config.yml", "_toc.yml"

_MARKER = r"(?:#+|-|\d\d?\.|:) "
_PIECE = re.compile(
    r"(?P<fence>^```.*\n(?s:.*?)^```$)"
    r"|\A---\n(?s:.*?)^---$|^\$\$(?s:.*?)\$\$$|^(?:%|:::|\(\S+\)=).*"
    r"|(?P<row>^\|.*)"
    rf"|^(?P<marker> *(?:{_MARKER})?)(?P<text>\S.*(?:\n(?! *{_MARKER}|```|:::|\|) *\S.*)*)",
    re.MULTILINE,
)
_LABELS = "code_prompt_show", "code_prompt_hide"
_CELL = re.compile(r"(?<=\| )[^|]+?(?= \|)")
_SETTING = re.compile(r"\b(title|author|caption|nb_code_prompt_\w+): (.+)")


def _piece(text: str, translate: Translate) -> str:
    """Code, maths and whole numbers read the same in every language."""
    needed = re.search(
        r"[A-Za-z]{2}|\d\.\d|\d m", re.sub(r"`[^`]*`|\\[A-Za-z]+|_\{.*?\}", "", text)
    )
    return translate(" ".join(text.split())) if needed else text


def markdown(text: str, translate: Translate) -> str:
    def piece(found: re.Match[str]) -> str:
        if found["fence"]:
            return wording.translated(found[0], translate)
        if found["row"]:
            return _CELL.sub(lambda cell: _piece(cell[0], translate), found[0])
        return found["marker"] + _piece(found["text"], translate) if found["text"] else found[0]

    return _PIECE.sub(piece, text)


def translated(path: Path, translate: Translate) -> str:
    """A page, a notebook or one of SETTINGS. Of code, only titles and comments change."""
    text = path.read_text(encoding="utf-8")
    if path.name in SETTINGS:
        return _SETTING.sub(lambda found: f"{found[1]}: {json.dumps(translate(found[2]))}", text)
    if path.suffix == ".md":
        return markdown(text, translate)
    notebook = json.loads(text)
    for cell in notebook["cells"]:
        change = markdown if cell["cell_type"] == "markdown" else wording.translated
        cell["source"] = change("".join(cell["source"]), translate)
        labels = cell["metadata"].get("mystnb", {})
        labels |= {key: translate(labels[key]) for key in _LABELS if key in labels}
    return json.dumps(notebook, ensure_ascii=False, indent=1) + "\n"


def headings(path: Path) -> list[str]:
    text = path.read_text(encoding="utf-8")
    if path.suffix == ".ipynb":
        cells = (cell for cell in json.loads(text)["cells"] if cell["cell_type"] == "markdown")
        text = "\n".join("".join(cell["source"]) for cell in cells)
    return re.findall(r"^#+ (.+)", text, re.MULTILINE)


def sources(root: Path) -> list[Path]:
    patterns = (*SETTINGS, "index.*", "book/*.md", "book/*.ipynb", "notebooks/*.ipynb")
    return [path for pattern in patterns for path in sorted(root.glob(pattern))]


def messages(root: Path) -> Iterator[tuple[str, str]]:
    """Each piece of English, and the file that it stands in."""
    found: list[str] = []

    def collect(text: str) -> str:
        found.append(text)
        return text

    for path in sources(root):
        translated(path, collect)
        yield from ((text, path.relative_to(root).as_posix()) for text in found)
        found.clear()
