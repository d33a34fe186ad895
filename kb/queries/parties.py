"""Positions by the name of a witness or an organization, under any of its spellings."""

from __future__ import annotations

from corpus.errors import QueryError
from extract.model.vocabulary import Stance
from kb.knowledge import Knowledge
from kb.queries.lookup import NOT_OF_A_NAME, listing, words_of
from kb.records import Party, Position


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


def _parties_named(knowledge: Knowledge, typed: str) -> list[Party]:
    """Every party that has all the typed words in one of its names. A surname may be that of several people."""
    wanted = words_of(typed) - NOT_OF_A_NAME
    found = [p for p in knowledge.parties if wanted and any(wanted <= words_of(name) for name in (p.name, *p.aliases))]
    if not found:
        names = sorted(party.name for party in knowledge.parties)
        known = f" The corpus has:{listing(names)}" if names else " The corpus has no testimony."
        raise QueryError(f'No witness or organization is called "{typed}".{known}')
    return found
