"""A report as one HTML file, with MathML: it needs no network and no script."""

from base64 import b64encode
from collections import Counter
from collections.abc import Sequence
from html import escape
from importlib.resources import files

from composite_calcs.i18n import _
from composite_calcs.present import breaking
from composite_calcs.present.html import font
from composite_calcs.present.mathml import terms
from composite_calcs.present.report import model

# The widths of a phone and of a printed page, in digits.
_PHONE, _PAGE = 32, 72
_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:"


def write(report: model.Report) -> bytes:
    page = [
        "<!DOCTYPE html>",
        f'<html lang="{report.language}"><head><meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">',
        f'<meta name="generator" content="{report.maker}">',
        f"<title>{escape(report.title)}</title>{font()}</head><body>",
        article(report),
        "</body></html>\n",
    ]
    return "\n".join(page).encode()


def article(report: model.Report) -> str:
    """The report with its styles, which is also what the calculator prints."""
    style = files(__package__).joinpath("report.css").read_text(encoding="utf-8")
    folded = f"<details><summary>{_('Contents')}</summary>{_links(report, 1)}</details>"
    seen: Counter[str] = Counter()
    lines = [
        f"<style>{style}</style><header><h1>{escape(report.title)}</h1>",
        f"<p>{escape(report.subtitle)}</p></header>",
        "" if any(isinstance(block, model.Contents) for block in report.blocks) else folded,
        "<main>",
        *(_block(report, at, seen) for at in range(len(report.blocks))),
        f'</main><footer class="minor">{escape(report.footer)}</footer>',
    ]
    return "\n".join(lines)


def _links(report: model.Report, depth: int) -> str:
    links = (
        f'<a class="level-{heading.level}" href="#section-{at}">{escape(heading.text)}</a>'
        for at, heading in report.headings(depth)
    )
    return f"<nav>{''.join(links)}</nav>"


def _title_line(label: str, text: str, sign: str) -> str:
    rest = f"<td>{escape(text)}</td><td>{_inline(model.Minor(sign))}</td>"
    rest = rest if sign else f'<td colspan="2">{escape(text)}</td>'
    return f'<tr><th scope="row">{escape(label)}</th>{rest}</tr>'


def _block(report: model.Report, at: int, seen: Counter[str]) -> str:
    match block := report.blocks[at]:
        case model.TitleBlock(lines):
            return f'<table class="title-block">{"".join(_title_line(*x) for x in lines)}</table>'
        case model.Contents(title, depth):
            return f"<h2>{escape(title)}</h2>{_links(report, depth)}"
        case model.Heading(text, level, new_page):
            style = ' class="new-page"' if new_page else ""
            return f'<h{level + 1} id="section-{at}"{style}>{escape(text)}</h{level + 1}>'
        case model.Outcome(text):
            return f'<p class="verdict {_tone(block)}">{escape(text)}</p>'
        case model.Remark(text):
            return f'<p class="remark">{escape(text)}</p>'
        case model.Bullets(items):
            return "<ul>" + "".join(f"<li>{escape(item)}</li>" for item in items) + "</ul>"
        case model.Picture(image, caption):
            source, text = b64encode(image("svg")).decode(), escape(caption)
            picture = f'<img src="data:image/svg+xml;base64,{source}" alt="{text}">'
            return f"<figure>{picture}<figcaption>{text}</figcaption></figure>"
        case model.Table():
            return _table(block)
        case model.Step():
            return _step(block, _address(block, seen))


def _tone(outcome: model.Outcome) -> str:
    return "pass" if outcome.passed else "fail"


def _inline(cell: model.Cell) -> str:
    match cell:
        case model.Maths(latex):
            return _maths(breaking.pieces(latex, _PHONE, _PAGE))
        case model.Outcome(text):
            return f'<span class="badge {_tone(cell)}">{escape(text)}</span>'
        case model.Noted(text, note):
            return f'{escape(text)}<span class="minor">{_inline(note)}</span>'
        case model.Minor(text):
            return f'<span class="minor">{escape(text)}</span>'
    return f"<span>{escape(cell)}</span>"


def _maths(pieces: list[str]) -> str:
    return f'<span class="terms">{terms(pieces)}</span>'


def _table(table: model.Table) -> str:
    def row(tag: str, cells: Sequence[model.Cell]) -> str:
        if len(cells) == 1:
            return (
                f'<tr class="group"><th colspan="{len(table.widths)}">{_inline(cells[0])}</th></tr>'
            )
        number = ' class="number"'
        shown = (
            f"<{tag}{number if at == table.numbers else ''}>{_inline(cell)}</{tag}>"
            for at, cell in enumerate(cells)
        )
        return f"<tr>{''.join(shown)}</tr>"

    body = "\n".join(row("td", cells) for cells in table.rows)
    return f"<table><thead>{row('th', table.headings)}</thead><tbody>{body}</tbody></table>"


def _address(step: model.Step, seen: Counter[str]) -> str:
    """The members of a floor have steps of one name, which are counted from the second."""
    seen[step.address] += 1
    return step.address if seen[step.address] == 1 else f"{step.address}-{seen[step.address]}"


def _step(step: model.Step, address: str) -> str:
    reasons = "".join(
        f'<div class="line reason">{"".join(map(_inline, reason))}</div>' for reason in step.reasons
    )
    chain = "".join(map(_maths, breaking.members(step.chain, _PHONE, _PAGE)))
    tone = f" check {_tone(step.outcome)}" if step.outcome else ""
    return (
        f'<div class="step{tone}" id="{escape(address)}">'
        f'<div class="head"><span>{escape(step.title)}</span>'
        f'<span class="minor">{escape(step.clause)}</span></div>{reasons}'
        f'<div class="line">{chain}{_inline(step.outcome) if step.outcome else ""}</div></div>'
    )
