"""The slab and the beams of a floor, each as an ordinary member."""

from math import ceil
from typing import NamedTuple, TypeVar

from composite_calcs import members
from composite_calcs.calculation import Calculation
from composite_calcs.errors import InputError
from composite_calcs.fields import Table
from composite_calcs.i18n import _
from composite_calcs.member import Member
from composite_calcs.members.additive_slab import description as hung
from composite_calcs.members.composite_beam import NO_DECK_PONDING
from composite_calcs.members.composite_beam import description as beam
from composite_calcs.members.composite_slab import description as decked
from composite_calcs.members.floor.assembly import Assembly, Handed, taken
from composite_calcs.members.floor.description import Floor, Primaries
from composite_calcs.members.floor.roles import PRIMARIES, SLAB, Role
from composite_calcs.members.shared import decked_slab

M = TypeVar("M", bound=Member)
_MOST_SPANS = decked.Geometry.fields["spans"].high
# The far end of so many spans no longer tells on the near one.
_LONG_SLAB = 10


class Part(NamedTuple):
    role: Role
    member: Member
    assembly: Assembly

    def checked(self) -> Calculation:
        """Whatever it says of its input, it says in the floor's keys."""
        try:
            calc = members.check(self.member)
        except InputError as error:
            raise self.assembly.refusal(error) from None
        # The slab has found its ponding, even if that is nothing.
        calc.not_checked[:] = [each for each in calc.not_checked if each != _(NO_DECK_PONDING)]
        for sentences in (calc.warnings, calc.not_checked):
            sentences[:] = map(self.assembly.reworded, sentences)
        return calc


def assembled(made: Assembly, kind: type[M], floor: Floor, **tables: Table) -> M:
    """With the floor's annex, and as much of its method as this kind has."""
    method = kind.fields["method"].table
    assert method
    return made.table(
        kind,
        "",
        title=Handed(made.name, "title"),
        annex=taken(floor, "annex"),
        method=made.table(method, "method", floor.method),
        **tables,
    )


def narrowest(floor: Floor) -> beam.Section:
    sections = floor.beams.section, (floor.edge_beams or floor.beams).section
    return min(sections, key=lambda section: section.flange_width)


def slab(floor: Floor) -> Part:
    made, support = Assembly(_(SLAB.title)), narrowest(floor)
    flange = Handed(support.flange_width, support.path)
    kind = _hung_slab if floor.slab.hung else _composite_slab
    return Part(SLAB, kind(made, floor, flange), made)


def _axle(floor: Floor) -> Handed:
    return Handed(floor.axle, "loads.axle")


def _hung_slab(made: Assembly, floor: Floor, flange: Handed) -> Member:
    bars, spacing = floor.reinforcement, taken(floor.grid, "spacing")
    height = taken(bars, "rib_axis_distance")
    return assembled(
        made,
        hung.AdditiveSlab,
        floor,
        geometry=made.table(
            hung.Geometry, "geometry", floor.construction, beam_spacing=spacing, flange_width=flange
        ),
        slab=made.table(hung.Slab, "slab", floor.slab, deck=Handed(floor.slab.hung, "slab.deck")),
        reinforcement=made.table(hung.Reinforcement, "reinforcement", bars, axis_distance=height),
        loads=made.table(hung.Loads, "loads", floor.loads, axle=_axle(floor)),
    )


def _composite_slab(made: Assembly, floor: Floor, flange: Handed) -> Member:
    grid, sheet = floor.grid, int(floor.construction.sheet_spans or 1)
    spans = int(grid.bays) * grid.panels
    if spans > _MOST_SPANS:
        spans = sheet * ceil(_LONG_SLAB / sheet) + spans % sheet
    return assembled(
        made,
        decked.CompositeSlab,
        floor,
        geometry=made.table(
            decked.Geometry,
            "geometry",
            span=taken(grid, "spacing"),
            spans=Handed(spans, "grid.bays"),
            support_width=flange,
        ),
        slab=made.table(decked.Slab, "slab", floor.slab),
        reinforcement=floor.reinforcement,
        loads=made.table(decked.Loads, "loads", floor.loads, axle=_axle(floor)),
        construction=made.table(decked.Construction, "construction", floor.construction),
    )


def table_of(floor: Floor, role: Role) -> Primaries:
    if role.group == PRIMARIES:
        assert floor.primaries
        return (role.at_side and floor.edge_primaries) or floor.primaries
    return (role.at_end and floor.edge_beams) or floor.beams


def composite_beam(floor: Floor, role: Role, ponding: float, carried: float = 0) -> Part:
    """Under so much more concrete; a primary beam also has the weight of each beam `carried`."""
    made, grid, own = Assembly(_(role.title)), floor.grid, table_of(floor, role)
    plan = {"span": taken(grid, "span"), "spacing": taken(grid, "spacing")}
    loads, site = {"axle": _axle(floor)}, {"deck_ponding": Handed(ponding, "slab.deck")}
    if role.group == PRIMARIES:
        secondaries = Handed(grid.panels - 1, "grid.column_spacing")
        span = Handed(grid.panels * grid.spacing, "grid.column_spacing")
        plan = {"span": span, "spacing": plan["span"], "secondary_beams": secondaries}
        loads["secondary_weight"] = Handed(carried, floor.beams.section.path)
        site = {"deck_ponding": Handed(ponding, "beams.precamber"), "braces": secondaries}
    if role.at_end or role.at_side:
        plan["overhang"] = taken(grid, "overhang")
    else:
        loads["edge_load"] = Handed(0, "loads.edge_load")
    member = assembled(
        made,
        beam.CompositeBeam,
        floor,
        geometry=made.table(
            beam.Geometry, "geometry", storey_height=taken(grid, "storey_height"), **plan
        ),
        steel=made.table(beam.Steel, "steel", own),
        slab=floor.slab,
        studs=made.table(beam.Studs, "studs", floor.studs, own.studs),
        reinforcement=made.table(decked_slab.Mesh, "reinforcement", floor.reinforcement),
        construction=made.table(beam.Construction, "construction", own, **site),
        loads=made.table(beam.Loads, "loads", floor.loads, **loads),
        limits=floor.limits,
    )
    return Part(role, member, made)


def beam_ponding(calc: Calculation) -> float:
    """The extra depth of concrete on a beam: from the deck's sag, and from its own."""
    site = calc.kept(beam.CompositeBeam).construction
    return site.deck_ponding + calc.steps.get("h_pond", 0.0)
