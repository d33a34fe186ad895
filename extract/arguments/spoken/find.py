"""Finds the arguments in statements, answers and letters: for each speaker and subject a stance, and a few reasons."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from corpus.text.reading import Source
from corpus.text.sentences import sentence_spans
from extract.arguments.spoken.quotations import Quotation, explanatory_merit, is_reasoned, merit, quotations, shortened
from extract.arguments.spoken.sides import PLAIN, Side, request_in, side_of
from extract.arguments.spoken.testimony import Sentence, Testimony, gather, refers_to_subject
from extract.bodies import PUBLIC_BODIES, PUBLIC_BODY
from extract.model.amendments import StatedRevision
from extract.model.rules import RuleText
from extract.model.speech import Remark, Speaker, StatedArgument
from extract.model.vocabulary import PositionOutcome, Stage, Stance, Status
from extract.speakers.floor import sponsor_of
from extract.speakers.proponents import ASKED_TO_EXPLAIN, find_proponents

_NOT_THE_ISSUERS = "".join(f"(?<!{word})" for word in (*PUBLIC_BODIES, "staff"))
_ANOTHERS_PROPOSAL = re.compile(
    rf"(?i)\b(?:(?:the|this|its|\w+'s?) petition(?:ers?)?|(?:proposed|sought) by(?! the (?:{PUBLIC_BODY}|staff))"
    rf"|{_NOT_THE_ISSUERS}'s? (?:proposal|request))\b"
)
_MY_BILL = re.compile(r"\b[Mm]y (?:\w+ )?(?:bill|legislation)\b")
_SPONSORS = re.compile(
    r"\b(?:I (?:\w+ ){0,2}(?:re-?)?(?:introduced|introducing|sponsored|authored)|I am (?:\w+ ){0,4}(?:co-?)?sponsor"
    r"|(?:pleased|proud|honored) to (?:have )?(?:introduce|(?:co-?)?sponsor))"
)
_WITHDRAWS = re.compile(
    r"\b(?:[Ww]e|I) (?:(?!not)\w+ ){0,2}withdraw\w* (?:our|my|the|that) (?:\w+ )?"
    r"(?:objection|opposition|protest|request)"
)

_MOST_ON_A_RULE = 3  # arguments of one speaker; the turns hold all the rest
_MOST_EXPLAINING = 2  # after these, one who explains a change goes on to its drafting
_LEAST_MERIT = 0.6  # of any reason but the first
_LEAST_FOR_A_STATEMENT = 0.45  # of the one passage that stands for a statement
_LONGEST_PASSAGE = 60  # lines


def spoken_arguments(
    remarks: Sequence[Remark], rules: Sequence[RuleText], revisions: Sequence[StatedRevision]
) -> Iterator[StatedArgument]:
    """Of one speaker's arguments on one subject, the chief comes first."""
    speakers = list(dict.fromkeys(remark.speaker for remark in remarks if remark.speaker))
    if not speakers:
        return
    offers = {
        (speaker.name, revision.number)
        for revision in revisions
        if revision.stage is Stage.COUNTERPROPOSAL and revision.proposer
        if (speaker := sponsor_of(revision.proposer, revision.source, speakers))
    }
    texts = list(_offered_texts(rules, speakers))
    offers |= {(argument.speaker.name, argument.number or "") for argument in texts}
    proponents = find_proponents(remarks)
    groups = [[argument] for argument in texts]
    for testimony in gather(remarks):
        name = testimony.speaker.name
        side = side_of(testimony)
        objects = bool(side and side.declared and side.stance is not Stance.SUPPORT)
        if not objects and (own := _sponsorship(testimony)):
            declared = (*(side.declared if side else ()), own)
            groups.append(list(_argued(testimony, Side(Stance.SUPPORT, PLAIN, declared), proponent=True)))
        elif not objects and _explains(testimony, side, name in proponents):
            groups.append(list(_explained(testimony)))
        elif (name, testimony.subject.number) in offers and not testimony.subject.proposal:
            declared = side.declared if side and side.stance is Stance.AMEND else ()
            groups.append(list(_argued(testimony, Side(Stance.AMEND, PLAIN, declared))))
        elif side:
            groups.append(list(_argued(testimony, side)))
    for group in sorted(filter(None, groups), key=lambda group: min(each.source.first_line for each in group)):
        yield from group


def _offered_texts(rules: Sequence[RuleText], speakers: Sequence[Speaker]) -> Iterator[StatedArgument]:
    """A witness who puts in a whole rule in other words asks for those words."""
    for rule in rules:
        offered = rule.status is Status.COUNTERPROPOSAL and rule.body.text
        if offered and rule.sponsor and (speaker := sponsor_of(rule.sponsor, rule.source, speakers)):
            words = shortened(rule.body.cut(*sentence_spans(rule.body.text)[0]))
            yield StatedArgument(rule.number, speaker, Stance.AMEND, words, rule.source, PLAIN, gives_reason=False)


def _sponsorship(testimony: Testimony) -> Sentence | None:
    """The sentence in which a legislator calls the bill his or her own."""
    subject = testimony.subject
    for each in testimony.sentences if subject.proposal and not subject.number else ():
        if _MY_BILL.search(each.text) or (_SPONSORS.search(each.text) and refers_to_subject(each, subject)):
            return each
    return None


def _explains(testimony: Testimony, side: Side | None, by_habit: bool) -> bool:
    """The author's witness speaks for the proposal: harms named are those to be cured, and new wording is its own."""
    if testimony.in_statements or not testimony.subject.number:
        return False
    said = [sentence.text for sentence in testimony.sentences]
    asked = {sentence.question.text for sentence in testimony.sentences if sentence.question}
    if any(ASKED_TO_EXPLAIN.search(question.lower()) for question in asked):
        return testimony.speaker.for_issuer or by_habit or not side or side.stance is Stance.SUPPORT
    is_staff = testimony.speaker.for_issuer or by_habit
    on_the_change = any(refers_to_subject(sentence, testimony.subject) for sentence in testimony.sentences)
    return is_staff and on_the_change and not any(map(_ANOTHERS_PROPOSAL.search, (*said, *asked)))


def _explained(testimony: Testimony) -> Iterator[StatedArgument]:
    ranked = sorted(testimony.sentences, key=explanatory_merit, reverse=True)
    leads = [ranked[0], *(sentence for sentence in ranked[1:] if explanatory_merit(sentence) >= _LEAST_MERIT)]
    for quotation in islice(quotations(leads, testimony, Stance.SUPPORT), _MOST_EXPLAINING):
        yield _argument(testimony, Side(Stance.SUPPORT, PLAIN), quotation, proponent=True)


def _argued(testimony: Testimony, side: Side, proponent: bool = False) -> Iterator[StatedArgument]:
    subject, stance = testimony.subject, side.stance
    merits = {sentence.place: merit(sentence, testimony, stance) for sentence in testimony.sentences}
    ranked = sorted(testimony.sentences, key=lambda sentence: merits[sentence.place], reverse=True)
    if subject.number and not testimony.in_statements:
        reasons = [each for each in ranked if merits[each.place] >= _LEAST_MERIT and not each.declaration]
        further = [each for each in reasons[1:] if is_reasoned(each) or refers_to_subject(each, subject)]
        leads = [*side.declared[:1], *reasons[:1], *further] or ranked[:1]
        chosen = list(islice(quotations(leads, testimony, stance), _MOST_ON_A_RULE))
    else:
        fitting = [each for each in ranked if merits[each.place] >= _LEAST_FOR_A_STATEMENT and not each.declaration]
        leads = [*side.declared, *(fitting if stance is not Stance.UNCLEAR else ())] or ranked[:1]
        chosen = _one_for_each_statement(quotations(leads, testimony, stance), stance)
    # The chief reason comes before a bare "We oppose it".
    for quotation in sorted(chosen, key=lambda each: not each.gives_reason):
        yield _argument(testimony, side, quotation, proponent)
    if not proponent and (request := request_in(testimony, stance)):
        for quotation in quotations(request.declared, testimony, Stance.AMEND):
            yield _argument(testimony, request, quotation, proponent)


def _one_for_each_statement(found: Iterable[Quotation], stance: Stance) -> list[Quotation]:
    """A statement on a bill runs to pages, and is given by its best passage, with a reason if that has none.

    What a witness says and what the witness hands in are two statements, and each can be cited.
    """
    chosen: list[Quotation] = []
    for quotation in found:
        statement = quotation.sentences[0].statement
        same = [each for each in chosen if each.sentences[0].statement == statement]
        is_first = not chosen or (statement is not None and not same)
        is_reason = len(same) == 1 and quotation.stands_alone and not any(each.gives_reason for each in chosen)
        if is_first or (is_reason and stance is not Stance.UNCLEAR):
            chosen.append(quotation)
    return chosen[:_MOST_ON_A_RULE]


def _argument(testimony: Testimony, side: Side, quotation: Quotation, proponent: bool) -> StatedArgument:
    withdrawn = any(_WITHDRAWS.search(sentence.text) for sentence in testimony.sentences)
    return StatedArgument(
        testimony.subject.number,
        testimony.speaker,
        side.stance,
        quotation.words,
        _passage(quotation, testimony),
        side.confidence,
        PositionOutcome.WITHDRAWN if withdrawn else None,
        proposal=testimony.subject.proposal,
        proponent=proponent,
        gives_reason=quotation.gives_reason,
    )


def _passage(quotation: Quotation, testimony: Testimony) -> Source:
    """The quotation's paragraph, with those next to it that go on about the subject, unless that points at nothing."""
    lead, subject = quotation.sentences[0], testimony.subject
    passage = quotation.words.source
    near = [each for each in testimony.sentences if abs(each.turn - lead.turn) <= 1]
    for sentence in sorted(near, key=lambda each: each.turn != lead.turn):
        wider = passage.through(sentence.paragraph.source)
        goes_on = sentence.turn == lead.turn or refers_to_subject(sentence, subject)
        if goes_on and wider.last_line - wider.first_line <= _LONGEST_PASSAGE:
            passage = wider
    return passage
