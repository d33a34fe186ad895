"""Positions and arguments by the name of a witness or an organization, under any of its spellings."""

from __future__ import annotations

from corpus.errors import QueryError
from extract.model.vocabulary import PositionOutcome, Stance
from kb.knowledge import Knowledge
from kb.queries.lookup import NOT_OF_A_NAME, listing, words_of
from kb.records import Argument, Party, Position


def positions_where(
    knowledge: Knowledge, witness: str | None, organization: str | None, stance: Stance | None
) -> list[Position]:
    found = [position for position in knowledge.positions if stance in (None, position.stance)]
    if witness is not None:
        keys = {party.key for party in _parties_named(knowledge, witness)}
        found = [position for position in found if position.party in keys]
    if organization is not None:
        names = {party.name for party in _parties_named(knowledge, organization) if not party.person}
        found = [position for position in found if names & {position.organization, position.witness}]
    return found


def arguments_where(
    knowledge: Knowledge, witness: str | None, stance: Stance | None, outcome: PositionOutcome | None
) -> list[Argument]:
    """`witness` may also be a body that a witness speaks for, or words of an unnamed party's description."""
    found = [a for a in knowledge.arguments if stance in (None, a.stance) and outcome in (None, a.outcome)]
    if witness is None:
        return found
    wanted = words_of(witness) - NOT_OF_A_NAME
    described = {
        name
        for argument in knowledge.arguments
        for name in (argument.represents, None if argument.named else argument.witness)
        if name and wanted and wanted <= words_of(name)
    }
    parties = _parties_named(knowledge, witness, required=not described)
    keys, names = {party.key for party in parties}, described | {party.name for party in parties}
    return [a for a in found if a.party in keys or a.represents in names or (not a.named and a.witness in names)]


def _parties_named(knowledge: Knowledge, typed: str, required: bool = True) -> list[Party]:
    """Every party that has all the typed words in one of its names. A surname may be that of several people."""
    wanted = words_of(typed) - NOT_OF_A_NAME
    found = [p for p in knowledge.parties if wanted and any(wanted <= words_of(name) for name in (p.name, *p.aliases))]
    if required and not found:
        names = sorted(party.name for party in knowledge.parties)
        known = f" The corpus has:{listing(names)}" if names else " The corpus has no testimony."
        raise QueryError(f'No witness or organization is called "{typed}".{known}')
    return found
