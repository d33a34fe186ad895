"""Sums a named party's arguments on one rule in one proceeding into its position."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from corpus.text.reading import Source
from extract.model.vocabulary import PositionOutcome, Stance, is_unsure
from kb.records import Argument, Position

# Of two stances of one party, the one that says more stands.
_FULLNESS = (Stance.UNCLEAR, Stance.SUPPORT, Stance.OPPOSE, Stance.AMEND)
_LONGEST_PASSAGE = 80  # lines; a wider range points at nothing in particular


def positions_of(arguments: Iterable[Argument]) -> tuple[Position, ...]:
    groups: dict[tuple[str, str, str], list[Argument]] = {}
    for argument in arguments:
        if argument.party and argument.rule and argument.edition:
            groups.setdefault((argument.party, argument.rule, argument.edition), []).append(argument)
    return tuple(_position(*key, own) for key, own in groups.items())


def _position(party: str, rule: str, edition: str, arguments: Sequence[Argument]) -> Position:
    chief = max(arguments, key=_merit)
    ground = next((argument for argument in arguments if argument.gives_reason), None)
    outcome, ruled = _outcome(arguments, chief)
    return Position(
        rule=rule,
        number=chief.number or "",
        edition=edition,
        party=party,
        witness=chief.witness,
        role=next((argument.role for argument in (chief, *arguments) if argument.role), None),
        organization=next((argument.organization for argument in (chief, *arguments) if argument.organization), None),
        represents=next((argument.represents for argument in (chief, *arguments) if argument.represents), None),
        stance=chief.stance,
        confidence=chief.confidence,
        outcome=outcome,
        quote=chief.quote,
        cited=chief.cited,
        ground=ground.quote if ground else None,
        ruling=ruled.ruling,
        source=_passage(chief, arguments),
        quote_marks=chief.quote_marks,
        ground_marks=ground.quote_marks if ground else (),
        ruling_marks=ruled.ruling_marks,
    )


def _merit(argument: Argument) -> tuple[bool, int, bool]:
    """A sure stance outweighs a guess. A bare declaration is the best quotation, since the ground gives the reason."""
    is_sure = argument.stance is not Stance.UNCLEAR and not is_unsure(argument.stance, argument.confidence)
    return is_sure, _FULLNESS.index(argument.stance), not argument.gives_reason


def _outcome(arguments: Sequence[Argument], chief: Argument) -> tuple[PositionOutcome | None, Argument]:
    """With the argument whose ruling best shows it. Agreement with a party's praise grants it nothing that it asked."""
    asked = [each for each in arguments if each.stance is not Stance.SUPPORT or chief.stance is Stance.SUPPORT]
    decided = [each for each in asked if each.outcome]
    pressed = [each for each in decided if each.outcome is not PositionOutcome.WITHDRAWN] or decided
    if len({each.outcome for each in pressed}) > 1:
        granted = next(each for each in pressed if each.outcome is not PositionOutcome.REJECTED)
        return PositionOutcome.PARTLY_ACCEPTED, granted
    ruled = next(iter(pressed), None) or next((each for each in asked if each.ruling), chief)
    return ruled.outcome, ruled


def _passage(chief: Argument, arguments: Sequence[Argument]) -> Source:
    """The lines of the chief argument, and of as many of the nearest arguments and rulings as fit."""
    passage = chief.source
    parts = (part for each in arguments for part in (each.source, each.ruling_source) if part)
    for part in sorted(parts, key=lambda part: abs(part.first_line - chief.source.first_line)):
        if (
            part.file == passage.file
            and (wider := passage.through(part)).last_line - wider.first_line <= _LONGEST_PASSAGE
        ):
            passage = wider
    return passage
