"""What a notebook calls to show one calculation, part by part."""

from functools import partial

from composite_calcs.audit import comparison
from composite_calcs.calculation import Calculation
from composite_calcs.errors import refusal
from composite_calcs.i18n import _
from composite_calcs.inputs import examples, loads
from composite_calcs.inputs.document import parse
from composite_calcs.inputs.reader import build
from composite_calcs.member import Member
from composite_calcs.members import check
from composite_calcs.members.composite_beam.bending import Plastic, Resistance
from composite_calcs.members.composite_beam.blocks import stress_blocks
from composite_calcs.present import figures, html, margins, tables, text
from composite_calcs.present.digits import settle
from composite_calcs.present.display import Html, Picture
from composite_calcs.present.figures.composite_beam import brace_height, stays_class_3

# The manual's critical moments, and the depth of the braces over the beam's for each.
_BRACED = {"M_cr_top": 0, "M_cr_quarter": 0.25, "M_cr_half": 0.5}


def as_published(member: Member, example: str) -> Member | None:
    """The example with its readings, if `member` is that example with or without them."""
    document = parse(examples.text(example)) | {"title": member.title}
    published = build(document)
    if published.kind != member.kind:
        message = _('this notebook is written for "{kind}"')
        raise refusal("kind", message, kind=published.kind)
    for table, key in (dotted.split(".") for dotted in examples.READINGS):
        document.get(table, {}).pop(key, None)
    return published if member in (published, build(document)) else None


class Worksheet:
    """A member's calculation, from TOML text.

    While `inputs` are those of the named `example`, its source's readings are used and its
    printed figures stand beside ours. For any other inputs, all is computed and none is shown.
    A page's second sheet needs a `label`, which begins the addresses of its steps.
    """

    def __init__(self, inputs: str, example: str | None = None, label: str = "") -> None:
        self._label = label
        member = loads(inputs)
        published = as_published(member, example) if example else None
        self.calculation: Calculation = settle(check(published or member))
        self._compared = published is not None
        self._entries = comparison.entries(example) if example else []
        self._margins = margins.Margins(self._entries if published else [])

    def overview(self) -> Html:
        """The verdict and the data. It carries the page's styles, so a notebook shows it first."""
        calc = self.calculation
        if self._compared:
            origin = _("These are the published inputs, so the printed figures stand beside ours.")
        else:
            origin = _("No source prints results for these inputs, so ours stand alone.")
        data = tables.as_html(tables.data(calc.data(), self._label))
        return Html(
            html.stylesheet()
            + html.font()
            + html.verdict(calc)
            + html.remark(origin)
            + html.bullets(_("Departures from the default method"), text.departures(calc))
            + f"<details><summary>{_('All data and factors')}</summary>{data}</details>"
        )

    def working(self, *parts: str) -> Html:
        """The steps and checks of the named parts."""
        found = [self.calculation.parts[key] for key in parts if key in self.calculation.parts]
        shown = "".join(html.part(part, self._margins, self._label) for part in found)
        return Html(shown or html.remark(_("These inputs do not call for this step.")))

    def loads(self, *names: str) -> Html:
        """A table of the named loads, whether given or computed."""
        known = {value.name: value for value in self.calculation.data()} | self.calculation.steps
        return Html(tables.as_html(tables.loads([known[name] for name in names if name in known])))

    def stress_blocks(self) -> Html:
        """A beam's plastic moment, block by block."""

        def beside(name: str) -> str:
            return self._margins.beside(name, "kN" if name.startswith("F") else "mm")

        if stays_class_3(self.calculation):
            return Html(html.remark(_("The section stays class 3, so its resistance is elastic.")))
        blocks = stress_blocks(self.calculation.kept(Plastic), self.calculation.kept(Resistance))
        return Html(tables.as_html(tables.blocks(blocks, beside)))

    def figure(self, name: str) -> Picture:
        drawing = figures.of(self.calculation)[name]
        if name == "brace-height" and self._compared:
            printed = {entry.printed.name: float(entry.printed.printed) for entry in self._entries}
            points = [(depth, printed[key]) for key, depth in _BRACED.items() if key in printed]
            drawing = drawing._replace(draw=partial(brace_height, printed=points))
        return Picture(lambda: drawing.draw(self.calculation), _(drawing.caption))

    def checks(self) -> Html:
        """Every check, and what is not checked."""
        table = tables.as_html(tables.checks(self.calculation))
        if any(each.detailing for each in self.calculation.checks):
            table += html.remark(
                _("A detailing rule shows no reserve of strength, so it governs only if it fails.")
            )
        omitted = text.worded(self.calculation, self.calculation.not_checked)
        return Html(table + html.bullets(_("Not checked"), omitted))

    def results(self) -> Html:
        """The headline results, and what governs."""
        if self._entries:
            table = margins.headlines(self.calculation, self._entries, self._compared)
        else:
            table = tables.data(self.calculation.values.values())
        return Html(tables.as_html(table) + html.verdict(self.calculation))
