"""Sums a named party's arguments on one rule in one proceeding into its position."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from extract.model.vocabulary import Stance
from kb.records import Argument, Position

# Of two stances of one party, the one that says more stands.
_FULLNESS = {Stance.UNCLEAR: 0, Stance.SUPPORT: 1, Stance.OPPOSE: 1, Stance.AMEND: 2}


def positions_of(arguments: Iterable[Argument]) -> tuple[Position, ...]:
    groups: dict[tuple[str, str, str], list[Argument]] = {}
    for argument in arguments:
        if argument.party and argument.rule and argument.edition:
            groups.setdefault((argument.party, argument.rule, argument.edition), []).append(argument)
    return tuple(_position(*key, own) for key, own in groups.items())


def _position(party: str, rule: str, edition: str, arguments: Sequence[Argument]) -> Position:
    chief = max(arguments, key=lambda argument: _FULLNESS[argument.stance])
    ground = next((argument for argument in arguments if argument is not chief), None)
    ruled = next((argument for argument in reversed(arguments) if argument.outcome), chief)
    return Position(
        rule=rule,
        number=chief.number or "",
        edition=edition,
        party=party,
        witness=chief.witness,
        role=next((argument.role for argument in (chief, *arguments) if argument.role), None),
        organization=next((argument.organization for argument in (chief, *arguments) if argument.organization), None),
        represents=chief.represents,
        stance=chief.stance,
        confidence=chief.confidence,
        outcome=ruled.outcome,
        quote=chief.quote,
        cited=chief.cited,
        ground=ground.quote if ground else None,
        ruling=ruled.ruling,
        source=chief.source,
        quote_marks=chief.quote_marks,
        ground_marks=ground.quote_marks if ground else (),
        ruling_marks=ruled.ruling_marks,
    )
