"""A whole floor: its slab, beams and columns, each checked as its own kind under what is above."""

from collections.abc import Mapping
from typing import NamedTuple

from composite_calcs.calculation import Calculation
from composite_calcs.catalogue.materials import STEEL_WEIGHT
from composite_calcs.codes import manual
from composite_calcs.formula import found
from composite_calcs.i18n import _
from composite_calcs.members.composite_beam.vibration import Frequencies
from composite_calcs.members.floor import columns, notes, parts, quantities, roles, sheets
from composite_calcs.members.floor.description import Floor as Floor
from composite_calcs.members.floor.description import refuse_misfits
from composite_calcs.members.floor.parts import Part
from composite_calcs.members.floor.roles import Role
from composite_calcs.members.shared import loading
from composite_calcs.record import Record


class Checked(NamedTuple):
    by_role: dict[Role, Calculation]


def check(calc: Record, floor: Floor) -> None:
    refuse_misfits(floor)
    basis = loading.basis(calc, floor)
    checked = {roles.SLAB: parts.slab(floor).checked()}
    beams: dict[Role, Calculation] = {}
    for role in (*roles.of_group(floor, roles.BEAMS), *roles.of_group(floor, roles.PRIMARIES)):
        beams[role] = beam_under(floor, role, checked | beams).checked()
    ends, frame = columns.reactions(calc, beams), dict(beams)
    for role in roles.of_group(floor, roles.COLUMNS):
        frame[role] = columns.checked(calc, floor, role, basis, ends)
    checked |= frame

    calc.part("members", _("The members"))
    for role, member in checked.items():
        _verify(calc, role, calc.keep(member))
    _frequency(calc, floor, beams)
    quantities.take_off(calc, floor, frame)
    sheets.assume_even_shares(calc, checked[roles.SLAB], checked[roles.INNER_BEAM])
    notes.gather(calc, floor, checked)
    calc.keep(Checked(checked))


def beam_under(floor: Floor, role: Role, above: Mapping[Role, Calculation]) -> Part:
    if role.group == roles.BEAMS:
        return parts.composite_beam(floor, role, above[roles.SLAB]["h_pond"])
    beam = above[roles.INNER_BEAM]
    return parts.composite_beam(floor, role, parts.beam_ponding(beam), STEEL_WEIGHT * beam["A_a"])


def _verify(calc: Record, role: Role, member: Calculation) -> None:
    """Its governing check under the role's id, and every other one that fails."""
    worst = member.governing
    others = [each for each in member.checks if not each.passed and each is not worst]
    for number, each in enumerate([worst, *others]):
        title = f"{_(role.title)}. {each.title}"
        name = f"u{role.label}_{number + 1}" if number else f"u{role.label}"
        u = calc.step(name, found(each.utilisation, "", each.clause), title)
        calc.verify(f"{role.id}.{each.id}" if number else role.id, title, each.clause, u, 1)


def _frequency(calc: Record, floor: Floor, beams: Mapping[Role, Calculation]) -> None:
    """An edge beam stands on columns, so its own check is enough."""
    calc.part("frequency", _("Natural frequency of the floor"))
    own, clause = beams[roles.INNER_BEAM].kept(Frequencies), manual.VIBRATION
    f, title = found(own.f_floor, "Hz", clause), _("Natural frequency of the floor")
    primaries = roles.of_group(floor, roles.PRIMARIES)
    if primaries:
        f_1 = calc.step("f_1", f, _("Frequency of the slab and its beams, on rigid supports"))
        lowest = min(beams[role].kept(Frequencies).f_beam for role in primaries)
        f_2 = calc.step("f_2", found(lowest, "Hz", clause), _("Lowest frequency of a primary beam"))
        f = manual.floor_frequency(f_1, f_2)
    f = calc.step("f_floor", f, title)
    if primaries:
        clause = _("Your own limit") if floor.limits.frequency else _("Manual 4.2, 5.3")
        calc.verify("frequency", title, clause, own.f_min, f)
