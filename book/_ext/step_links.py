"""Sphinx extension: a step links to its formula in the reference and to its proof.

The package only names a step's formula, since a notebook may run far from the book.
"""

import json
import re
from functools import cache
from html import escape
from typing import Any

from sphinx.application import Sphinx
from sphinx.util.typing import ExtensionMetadata

from composite_calcs import i18n
from composite_calcs.audit import inventory
from composite_calcs.i18n import N_, _

# Its working comes later, and may use any formula.
_CALCULATOR = "book/calculator"
_FORMULA = re.compile(r' data-formula="([\w.]+)"')
_HEAD = re.compile(
    rf'({_FORMULA.pattern}[^>]*><div class="cc-head"><span>[^<]*</span><span class="cc-clause">)'
    r"([^<]+)"
)
_WORDS = {
    "go": N_("Go to where it is given"),
    "formula": N_("Formula in the reference"),
    "proof": N_("Proof"),
    "address": N_("Link to this step"),
    "close": N_("Close"),
    "keys": N_("Arrows: other symbols. Enter: these links. Esc: close."),
}


@cache
def _places() -> dict[str, tuple[str, list[str]]]:
    """By formula: its page of the reference, and its proofs."""
    # It loads sympy, pandas and matplotlib, which a book without steps can spare.
    from composite_calcs.pages import reference

    return {
        formula.name: (reference.page_of(formula), [p.name for p in reference.proved()[formula]])
        for formula in inventory.formulas()
    }


def _linked(head: re.Match[str], root: str) -> str:
    """The keyboard has these links on a symbol's card, so they are no tab stops."""
    before, name, clause = head.groups()
    if name not in _places():
        return head[0]
    page, proofs = _places()[name]
    links = {f"book/formulas_{page}.html#{name}": clause}
    links |= {f"notebooks/derivations.html#{proof}": escape(_("Proof")) for proof in proofs[:1]}
    shown = (f'<a href="{root}{to}" tabindex="-1">{text}</a>' for to, text in links.items())
    return before + " · ".join(shown)


def add_links(app: Sphinx, name: str, _template: str, context: dict[str, Any], *_tree: Any) -> None:
    body = context.get("body", "")
    if name != _CALCULATOR and " data-symbols=" not in body:
        return
    i18n.set_language(app.config.language)
    root, used = "../" * name.count("/"), set(_FORMULA.findall(body))
    settings = {
        "root": root,
        "words": {key: _(text) for key, text in _WORDS.items()},
        "places": {key: at for key, at in _places().items() if key in used or name == _CALCULATOR},
    }
    context["body"] = _HEAD.sub(lambda head: _linked(head, root), body)
    text = json.dumps(settings, ensure_ascii=False, separators=(",", ":"))
    app.add_js_file(None, body=text, type="application/json", id="step-links")
    app.add_js_file("steps.js", defer="defer")
    app.add_css_file("steps.css")


def setup(app: Sphinx) -> ExtensionMetadata:
    # Before the theme gathers the page's scripts.
    app.connect("html-page-context", add_links, priority=400)
    return {"parallel_read_safe": True, "parallel_write_safe": True}
