"""Every input key, from the declarations that the reader itself uses."""

import re
from collections.abc import Iterable
from html import escape

from composite_calcs import members
from composite_calcs.fields import REQUIRED, Field
from composite_calcs.formula import Value
from composite_calcs.i18n import _
from composite_calcs.inputs import values
from composite_calcs.inputs.reader import keys_of
from composite_calcs.present import tables
from composite_calcs.present.display import Html
from composite_calcs.present.numbers import number_text
from composite_calcs.present.tables import Markup

_COMMON = "title", "report."


def _takes(field: Field) -> str:
    if field.catalogue:
        return _("{names}, or a table of your own").format(names=values.listed(field.catalogue))
    allowed = re.sub(r"\de\+\d+", lambda big: f"{float(big[0]):.0f}", values.allowed(field))
    if field.default is REQUIRED:
        return allowed
    if field.default in (None, ""):
        return _("{allowed}; optional").format(allowed=allowed)
    # As it would be typed, like the range beside it.
    default = values.shown(field.default)
    if isinstance(field.default, Value):
        default = f"{number_text(field.default)} {_(field.default.unit)}".strip()
    return _("{allowed}; {default} if absent").format(allowed=allowed, default=default)


def _key(dotted: str) -> Markup:
    return Markup(f"<code>{escape(dotted).replace('.', '.<wbr>').replace('_', '_<wbr>')}</code>")


def _table(fields: Iterable[tuple[str, Field]]) -> Html:
    rows = (
        (_key(key), _(field.title), _takes(field))
        for key, field in fields
        if field.catalogue or not field.table
    )
    return Html(tables.as_html(tables.frame((_("Key"), _("Meaning"), _("Takes")), rows)))


def common_keys() -> Html:
    fields = keys_of(members.description("composite-beam"))
    return _table((key, field) for key, field in fields if key.startswith(_COMMON))


def keys(kind: str, *without: str) -> Html:
    """`without` are the beginnings of keys that only repeat others."""
    fields = keys_of(members.description(kind))
    return _table((key, field) for key, field in fields if not key.startswith(_COMMON + without))
