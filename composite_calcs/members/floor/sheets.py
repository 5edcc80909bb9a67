"""A sheet that runs over a beam gives it more than its own width of wet concrete."""

from composite_calcs import members
from composite_calcs.calculation import Calculation
from composite_calcs.formula import found
from composite_calcs.i18n import _
from composite_calcs.members.composite_beam.description import CompositeBeam
from composite_calcs.members.composite_slab.casting import unit_beam
from composite_calcs.members.composite_slab.description import CompositeSlab
from composite_calcs.record import Record


def assume_even_shares(calc: Record, slab: Calculation, inner_beam: Calculation) -> None:
    """The stricter case has rigid beams. Real ones sag, and so even out a part of it."""
    deck, beam = slab.member, inner_beam.kept(CompositeBeam)
    site = beam.construction
    if not isinstance(deck, CompositeSlab) or deck.construction.props or site.propped:
        return
    sheet = int(deck.construction.sheet_spans or 2)
    lengths = [spans for spans in (sheet, deck.spans % sheet) if 1 < spans <= deck.spans]
    if not lengths or inner_beam.verdict != "pass":
        return
    share = max(unit_beam(spans, range(spans)).reaction(1) for spans in lengths)
    deeper = share * (inner_beam["h_g"] + site.deck_ponding) - inner_beam["h_g"]
    loaded = beam.altered(construction=site.altered(deck_ponding=found(deeper, "mm", "")))
    # The floor's mass is the same, and so is its frequency.
    checks = (each for each in members.as_assumed(loaded).checks if "frequency" not in each.id)
    case = _("With {share:.2f} times as much, which a continuous sheet can put on it")
    calc.assume(
        _("An inner beam is taken to carry only its own width of concrete."),
        {case.format(share=share): max(checks, key=lambda each: each.utilisation)},
        "beams.section",
        "construction.sheet_spans",
    )
