"""What `design` finds, as tables for the pages."""

from collections.abc import Mapping
from html import escape

from composite_calcs import Calculation
from composite_calcs.design import Design, design
from composite_calcs.design.search import Option
from composite_calcs.errors import refusal
from composite_calcs.i18n import _
from composite_calcs.inputs.changes import changed
from composite_calcs.inputs.document import Document
from composite_calcs.members.floor import Checked
from composite_calcs.present import design_text, figures, html, tables, words
from composite_calcs.present.display import Html, Picture
from composite_calcs.present.numbers import quantity_text, significant, utilisation_text
from support.what_if import Changes


def lightest(result: Design) -> Calculation:
    if not result.options:
        raise refusal(result.title, _("no section passes; change the inputs above"))
    return result.options[0].calc


def choices(result: Design) -> Html:
    """The lightest floor's keys."""
    changes = (result.closest or result.options[0]).changes
    fields = words.fields_of(result.kind)

    def shown(key: str, raw: object) -> str:
        return design_text.cell(raw) if isinstance(raw, dict) else words.written(raw, fields[key])

    rows = [
        [tables.stacked(words.label(result.kind, key), key), shown(key, raw)]
        for key, raw in changes.items()
    ]
    return Html(html.stylesheet() + tables.as_html(tables.frame((_("Key"), _("Value")), rows)))


def overview(floor: Calculation) -> Html:
    plan = figures.of(floor)["plan"]
    rows = [[_(each.title), tables.number(quantity_text(each))] for each in floor.values.values()]
    return Html(
        Picture(lambda: plan.draw(floor), _(plan.caption))._repr_html_()
        + tables.as_html(tables.frame((_("Quantity"), _("Value")), rows))
        + html.verdict(floor)
    )


def checks(floor: Calculation, group: str) -> Html:
    """Of each member in the group, folded under its governing check."""
    folds = [
        f"<details><summary>{escape(each.title)}: {utilisation_text(each.governing.utilisation)}"
        f"</summary>{tables.as_html(tables.checks(each))}</details>"
        for role, each in floor.kept(Checked).by_role.items()
        if role.group == group
    ]
    return Html("".join(folds) or html.remark(_("These inputs do not call for this step.")))


def not_checked(floor: Calculation) -> Html:
    return Html(html.bullets(_("Not checked"), floor.not_checked))


def savings(document: Document, cases: Mapping[str, Changes]) -> Html:
    """The lightest section for each case; each case keeps the changes before it."""
    rows = []
    for title, changes in cases.items():
        document = changed(document, changes)
        found = design(document, 1).options
        if found:
            section = design_text.cell(found[0].changes["steel.section"])
            rows.append(_row(tables.stacked(title, section), found[0]))
        else:
            rows.append([title, "", "", _("No section passes")])
    return Html(tables.as_html(tables.frame(_columns(_("Case")), rows)))


def _columns(first: str) -> list[str]:
    return [first, _("kg/m"), _("Studs"), _("Governing check")]


def _row(title: str, option: Option) -> list[str]:
    *_changes, mass, check, usage = design_text.rows([option])[1]
    studs = significant(option.calc["n_sc"])
    return [title, tables.number(mass), tables.number(studs), tables.stacked(check, usage)]
