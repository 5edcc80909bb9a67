"""Sphinx extension: the whole edition as one PDF, set by Typst from the pages just built."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from bs4 import BeautifulSoup
from page_to_typst import Pages
from sphinx.application import Sphinx
from sphinx.locale import _ as theme_word
from sphinx.util.typing import ExtensionMetadata

from composite_calcs import __version__
from composite_calcs.present.report import pdf


def file_name(app: Sphinx) -> str:
    return f"composite-floors-{app.config.language}.pdf"


def _reading_order(app: Sphinx) -> Iterator[str]:
    relations, name = app.env.collect_relations(), app.config.root_doc
    while name:
        # A form is of no use on paper.
        if "live_calculator" not in app.env.metadata[name]:
            yield name
        name = relations[name][2]


def write_pdf(app: Sphinx, error: Exception | None) -> None:
    if error or app.builder.format != "html":
        return
    site, names = Path(app.outdir), list(_reading_order(app))
    pages = Pages(site, names)
    body = []
    for name in names:
        html = (site / f"{name}.html").read_text(encoding="utf-8")
        article = html[html.index("<article") : html.rindex("</article>")]
        # Most of a page is MathML, and the PDF is set from `data-tex`.
        article = re.sub(r"(?s)<math\b.*?</math>", "", article)
        body.append(pages.page(name, BeautifulSoup(article, "html.parser")))
    about = (
        app.config.html_title,
        f"composite-calcs {__version__}",
        str(theme_word("Table of Contents")),
        app.config.language,
    )
    lines = [
        Path(__file__).with_name("book.typ").read_text(encoding="utf-8"),
        f"#show: book.with{pdf.array(map(pdf.literal, about))}",
        *body,
    ]
    (site / file_name(app)).write_bytes(pdf.compiled(pages.source.formulas, lines))


def add_link(app: Sphinx, _name: str, _template: str, context: dict[str, Any], *_: Any) -> None:
    context["book_pdf"] = file_name(app)


def setup(app: Sphinx) -> ExtensionMetadata:
    app.connect("html-page-context", add_link)
    app.connect("build-finished", write_pdf)
    return {"parallel_read_safe": True, "parallel_write_safe": True}
