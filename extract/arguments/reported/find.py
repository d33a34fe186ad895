"""Finds the arguments that a document reports, and the rulings on them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import product

from extract.arguments.reported.attribution import Floor
from extract.arguments.reported.claims import Discussion, Exchange
from extract.arguments.reported.points import points_of
from extract.arguments.reported.replies import Reply
from extract.arguments.reported.roster import Roster
from extract.arguments.reported.sentences import judge
from extract.arguments.reported.stretches import Stretch, only_invites, stretches_of
from extract.arguments.reported.subjects import Subjects
from extract.arguments.reported.verdicts import Verdicts
from extract.citations.numbering import Numbering
from extract.model.amendments import StatedRevision
from extract.model.description import Description
from extract.model.rules import RuleText
from extract.model.speech import Remark, Speaker, StatedArgument
from extract.model.vocabulary import Status


def reported_arguments(
    remarks: Sequence[Remark],
    rules: Sequence[RuleText],
    revisions: Sequence[StatedRevision],
    numbering: Numbering,
    description: Description,
    asides: Iterable[str] = (),
) -> list[StatedArgument]:
    """In the order of the document, but for a party's bare declarations on a rule, which follow its reasons.

    `asides` are its footnotes, which may say who commented.
    """
    numbers = (*(rule.number for rule in rules), *(revision.number for revision in revisions))
    subjects = Subjects(remarks, numbers, numbering, description)
    stretches = list(stretches_of(remarks, is_notice=subjects.is_notice))
    if not stretches or (subjects.is_notice and description.status is Status.PROPOSED and only_invites(remarks)):
        return []
    judge(stretch.sentences for stretch in stretches)
    prose = "\n".join((*(remark.reading.text for remark in remarks), *asides))
    namings = (act.naming for stretch in stretches for sentence in stretch.sentences for act in sentence.acts)
    roster = Roster(prose, description.issuer, namings)
    verdicts = Verdicts(roster.issuer, is_final=description.status is not Status.PROPOSED, is_notice=subjects.is_notice)
    found: list[StatedArgument] = []
    last_heard: list[Speaker] = []
    for stretch in stretches:
        discussion = Discussion(roster, verdicts, Floor(stretch.of_comments, last_heard))
        headed = subjects.headed(stretch.section)
        for paragraph in stretch.paragraphs:
            subjects.mark(paragraph)
            discussion.follow(paragraph, subjects.around(paragraph[0].block, headed))
        last_heard = discussion.floor.last_heard
        _complete_subjects(stretch, discussion.exchanges, subjects, verdicts)
        found += _arguments(discussion.exchanges, verdicts, of_comments=stretch.of_comments)
    return _reasons_first(found)


def _complete_subjects(stretch: Stretch, exchanges: Sequence[Exchange], subjects: Subjects, reader: Verdicts) -> None:
    """Under a heading that names only a topic, the rule is the one that the ruling or the whole section cites."""
    throughout = subjects.prevailing(stretch.sentences) if subjects.has_topic(stretch.section) else ()
    for exchange in exchanges:
        is_single = len({id(claim.block) for claim in exchange.claims}) == 1
        ruled = subjects.prevailing(filter(reader.in_reply, exchange.reply)) if is_single else ()
        for claim in exchange.claims:
            claim.numbers = claim.numbers or ruled or throughout


def _arguments(exchanges: Sequence[Exchange], verdicts: Verdicts, *, of_comments: bool) -> Iterator[StatedArgument]:
    for place, exchange in enumerate(exchanges):
        points = [point for claim in exchange.claims for point in points_of(claim)]
        reply = Reply(exchange, points, exchanges[place:], verdicts, of_comments=of_comments)
        for point in map(reply.reconsidered, points):
            for speaker, number in product(point.claim.speakers, point.claim.numbers or (None,)):
                answer = reply.to(point, speaker)
                yield StatedArgument(
                    number,
                    speaker,
                    point.stance,
                    point.quote,
                    point.source,
                    point.confidence,
                    answer.outcome,
                    answer.words,
                    gives_reason=point.gives_reason,
                )


def _reasons_first(arguments: list[StatedArgument]) -> list[StatedArgument]:
    places: dict[tuple[Speaker, str | None], list[int]] = {}
    for place, argument in enumerate(arguments):
        if argument.speaker.named and argument.number:
            places.setdefault((argument.speaker, argument.number), []).append(place)
    ordered = arguments[:]
    for own in places.values():
        for place, source in zip(own, sorted(own, key=lambda at: not arguments[at].gives_reason), strict=True):
            ordered[place] = arguments[source]
    return ordered
