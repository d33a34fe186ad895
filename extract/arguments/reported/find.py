"""Finds the arguments that a document reports, in the stretches where it discusses comments, objections or motions."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, product

from corpus.text.reading import Source
from extract.arguments.reported.attribution import Floor
from extract.arguments.reported.claims import Discussion, Exchange
from extract.arguments.reported.points import points_of
from extract.arguments.reported.replies import Reply
from extract.arguments.reported.roster import Roster
from extract.arguments.reported.sections import Section, Side, sections_of
from extract.arguments.reported.sentences import Sentence, judge, sentences_of
from extract.arguments.reported.subjects import Subjects
from extract.arguments.reported.verdicts import Verdicts
from extract.citations.numbering import Numbering
from extract.model.amendments import StatedRevision
from extract.model.description import Description
from extract.model.rules import RuleText
from extract.model.speech import Remark, Speaker, StatedArgument
from extract.model.vocabulary import Voice

_HEADS_COMMENTS = re.compile(r"\b(?:comments?|commenters?|objections?)\b", re.IGNORECASE)
_INVITES = re.compile(r"\b(?:request|invit|solicit|submi|seek|participat|viewing|period)", re.IGNORECASE)
_TELLS_OF_COMMENTS = re.compile(
    r"\b[Cc]omment(?:[eo]rs?|ators?|ed)(?![a-z]| (?:should|may|must|are|can|to)\b)"
    r"|\breceived (?!no )(?:[\w,-]+ ){0,4}comments?\b"
    r"|\b[Cc]omments? (?:\w+ly |also )?\w+ed that\b"
)
_TELLS_OF_PLEAS = re.compile(
    r"\b(?:object|oppos|protest|except|support|endors|favou?r|mov(?:ed|es)|motion|amendment|request|ask|urg|suggest"
    r"|recommend|conten[dt]|argu|fear|critici|assail|fault|believ|stated|want|testif|against)",
    re.IGNORECASE,
)
# Under a later heading, a discussion may go on by name alone: "Alder Farms requested …".
_NAMED_PLEA = re.compile(
    r"[A-Z][\w&.-]*\)?,? (?:also |\w+ly )?"
    r"(?:request|recommend|suggest|urg|ask|support|oppos|object|argu|express|agre|encourag|advis|assert|question)ed "
)
_NEAR = 3


@dataclass(frozen=True, slots=True)
class _Stretch:
    section: Section
    paragraphs: list[list[Sentence]]
    of_comments: bool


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
    stretches = list(_stretches(remarks))
    sentences = [sentence for stretch in stretches for paragraph in stretch.paragraphs for sentence in paragraph]
    if not sentences:
        return []
    judge([sentence for paragraph in stretch.paragraphs for sentence in paragraph] for stretch in stretches)
    prose = "\n".join((*(remark.reading.text for remark in remarks), *asides))
    roster = Roster(prose, description.issuer, (act.naming for sentence in sentences for act in sentence.acts))
    numbers = (*(rule.number for rule in rules), *(revision.number for revision in revisions))
    subjects = Subjects(remarks, numbers, numbering, description)
    verdicts = Verdicts(roster.issuer)
    found: list[StatedArgument] = []
    last_heard: list[Speaker] = []
    for stretch in stretches:
        discussion = Discussion(roster, verdicts, Floor(stretch.of_comments, last_heard))
        headed = subjects.headed(stretch.section)
        for paragraph in stretch.paragraphs:
            subjects.mark(paragraph)
            discussion.follow(paragraph, subjects.around(paragraph[0].block, headed))
        last_heard = discussion.floor.last_heard
        _complete_subjects(stretch, discussion.exchanges, subjects)
        found += _arguments(discussion.exchanges, verdicts, of_comments=stretch.of_comments)
    return _reasons_first(found)


def discussion_in(remarks: Sequence[Remark]) -> Source | None:
    """The first paragraph that tells of comments received, or labels one, or else the first of any testimony."""
    for section in sections_of(remarks):
        for block in section.blocks:
            if block.side is Side.COMMENT or _REPORTS_COMMENTS.search(block.reading.text):
                return block.remark.reading.source
    return next((each.reading.source for each in remarks if each.voice is Voice.ANSWER and each.speaker), None)


_REPORTS_COMMENTS = re.compile(
    r"\b(?:[Oo]ne|[Ss]ome|[Ss]everal|[Mm]any|[Aa]nother) commenters? \w+ed\b"
    r"|(?<!not )\breceived (?!no |any )(?:[\w,-]+ ){0,4}comments? (?:from|on|in response)\b"
)


def _stretches(remarks: Sequence[Remark]) -> Iterator[_Stretch]:
    since = _NEAR  # sections since the last that discussed comments
    for section in sections_of(remarks):
        blocks = [block for block in section.blocks if block.reading.text]
        goes_on = since < _NEAR and any(_NAMED_PLEA.search(block.reading.text) for block in blocks)
        of_comments = goes_on or _discusses_comments(section)
        since = 0 if of_comments else since + 1
        if of_comments or any(block.remark.subject and _TELLS_OF_PLEAS.search(block.reading.text) for block in blocks):
            paragraphs = [sentences for block in blocks if (sentences := list(sentences_of(block)))]
            is_labelled = any(block.side is Side.COMMENT for block in blocks)
            if is_labelled or any(sentence.acts for paragraph in paragraphs for sentence in paragraph):
                yield _Stretch(section, paragraphs, of_comments)


def _discusses_comments(section: Section) -> bool:
    headings = (heading.reading.text for heading in section.headings)
    return any(_HEADS_COMMENTS.search(text) and not _INVITES.match(text) for text in headings) or any(
        block.side is Side.COMMENT or _TELLS_OF_COMMENTS.search(block.reading.text) for block in section.blocks
    )


def _complete_subjects(stretch: _Stretch, exchanges: Sequence[Exchange], subjects: Subjects) -> None:
    """Under a heading that names only a topic, the rule is the one that the agency's answer or the section cites."""
    throughout = subjects.prevailing(stretch.section, chain.from_iterable(stretch.paragraphs), whole=True)
    for exchange in exchanges:
        is_single = len({id(claim.block) for claim in exchange.claims}) == 1
        in_reply = subjects.prevailing(stretch.section, exchange.reply, whole=False) if is_single else ()
        for claim in exchange.claims:
            claim.numbers = claim.numbers or in_reply or throughout


def _arguments(exchanges: Sequence[Exchange], verdicts: Verdicts, *, of_comments: bool) -> Iterator[StatedArgument]:
    for place, exchange in enumerate(exchanges):
        points = [point for claim in exchange.claims for point in points_of(claim)]
        reply = Reply(exchange, points, exchanges[place:], verdicts, of_comments=of_comments)
        for point in points:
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
