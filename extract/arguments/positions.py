"""Finds who took which position on which rule, in a hearing, an order or a report of a meeting."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from corpus.text.reading import Source
from corpus.text.sentences import sentence_spans
from extract.arguments.cued_position import StatedPosition
from extract.arguments.objections import reported_positions
from extract.arguments.witnesses import Offer, witness_positions
from extract.citations.numbering import Numbering
from extract.model.amendments import StatedRevision
from extract.model.description import Description
from extract.model.rules import RuleText
from extract.model.speech import Remark, Speaker
from extract.model.vocabulary import PositionOutcome, RevisionOutcome, Stage, Status
from extract.speakers.names import person_name, same_organization, same_person

_OUTCOMES = {
    RevisionOutcome.ADOPTED: PositionOutcome.ACCEPTED,
    RevisionOutcome.REJECTED: PositionOutcome.REJECTED,
    RevisionOutcome.WITHDRAWN: PositionOutcome.WITHDRAWN,
}


def find_positions(
    remarks: Sequence[Remark],
    rules: Sequence[RuleText],
    revisions: Sequence[StatedRevision],
    numbering: Numbering,
    description: Description,
) -> tuple[StatedPosition, ...]:
    """In the order of the document. A party that is named in several ways may have several on one rule."""
    speakers = list(dict.fromkeys(remark.speaker for remark in remarks if remark.speaker))
    offers = [
        (speaker, offer)
        for name, offer in _offers(rules, revisions)
        if (speaker := sponsor_of(name, offer.source, speakers))
    ]
    positions = [
        *witness_positions(remarks, offers, numbering, description),
        *reported_positions(remarks, revisions, numbering, description),
    ]
    return tuple(sorted(positions, key=lambda position: position.source.first_line))


def _offers(rules: Sequence[RuleText], revisions: Sequence[StatedRevision]) -> Iterator[tuple[str, Offer]]:
    for revision in revisions:
        if revision.stage is Stage.COUNTERPROPOSAL and revision.proposer:
            outcome = _OUTCOMES.get(revision.outcome)
            yield revision.proposer, Offer(revision.number, revision.source, revision.quote, outcome)
    for rule in rules:
        if rule.status is Status.COUNTERPROPOSAL and rule.sponsor and (spans := sentence_spans(rule.body.text)):
            yield rule.sponsor, Offer(rule.number, rule.source, rule.body.text[slice(*spans[0])])


def sponsor_of(name: str, source: Source, speakers: Sequence[Speaker]) -> Speaker | None:
    """Of the speakers that a name fits, the last one introduced before `source`."""
    wanted = person_name(name)
    fitting = [
        speaker
        for speaker in speakers
        if (speaker.person and same_person(wanted, person_name(speaker.name)))
        or same_organization(name, speaker.organization or "")
    ]
    earlier = [speaker for speaker in fitting if speaker.source.first_line <= source.last_line]
    return max(earlier, key=lambda speaker: speaker.source.first_line) if earlier else next(iter(fitting), None)
