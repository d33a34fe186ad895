"""The positions that witnesses take in their own words.

The first of these decides a stance: being on the issuer's staff; offering a text; the strongest kind of evidence, if
one side has twice as much; agreeing with an earlier witness.
"""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby

from corpus.document import ParagraphKind
from corpus.text.reading import Reading, Source
from extract.arguments.cued_position import StatedPosition
from extract.arguments.exchanges import Agreement, agreement_in, sign_of_exchange
from extract.arguments.signs import Sign, Strength, weigh
from extract.arguments.stance import signs_in
from extract.arguments.tone import Frame, frame_of, frame_of_question
from extract.bodies import PUBLIC_BODIES, PUBLIC_BODY
from extract.citations.numbering import Numbering
from extract.model.description import Description
from extract.model.speech import Remark, Speaker
from extract.model.vocabulary import PositionOutcome, Stance, Voice
from extract.speakers.names import person_name
from extract.speakers.passages import is_quotable, passage_around, sentences_of
from extract.speakers.proponents import ASKED_TO_EXPLAIN, find_proponents
from extract.speakers.sentence import Sentence

_NOT_THE_ISSUERS = "".join(f"(?<!{word})" for word in (*PUBLIC_BODIES, "staff"))
_ANOTHERS_PROPOSAL = re.compile(
    rf"\b(?:(?:the|this|its|\w+'s?) petition(?:ers?)?|(?:proposed|sought) by(?! the (?:{PUBLIC_BODY}|staff))"
    rf"|{_NOT_THE_ISSUERS}'s? (?:proposal|request))\b"
)
_OPPOSES_IN_PERSON = re.compile(
    r"\b(?:i|we|staff)(?: \w+){0,2} (?:oppos|object|(?:can)?not (?:support|favor|recommend))"
)
_PRELIMINARY = re.compile(
    r"\b(?:name|address|occupation|employed|reside|live|how long|qualifications|sworn|exhibit|anything else)\b"
)
_GIVES_REASON = re.compile(
    r"\b(?:in order|because|since|reason|purpose|intent|so that|therefore|accordingly|to (?:clarify|provide|make))\b"
)
_ON_THE_CHANGE = re.compile(r"\b(?:propos|revis|chang|amend)")
_ON_THE_RULE = re.compile(r"\b(?:propos|revis|chang|amend|rule|section|regulation|requirement)")
_FIRST_PERSON = re.compile(r"\b(?:i|we|our|my|the witness|testified)\b")
_WITHDRAWS = re.compile(
    r"\b(?:we|i) (?:(?!not)\w+ ){0,2}withdraw\w* (?:our|my|the|that) (?:\w+ )?(?:objection|opposition|protest|request)"
)


@dataclass(frozen=True, slots=True)
class Offer:
    """Other wording that a witness puts forward, as a whole text or as a revision."""

    number: str
    source: Source
    words: str
    outcome: PositionOutcome | None = None


@dataclass(frozen=True, slots=True)
class _Said:
    """Words that could be quoted, and what they show."""

    words: str
    plain: str
    source: Source
    passage: tuple[Source, ...]
    sign: Sign | None = None
    damaged: bool = False
    agreement: Agreement | None = None


@dataclass(slots=True)
class _Testimony:
    """All that one witness says of one rule."""

    speaker: Speaker
    said: list[_Said] = field(default_factory=list)
    questions: list[str] = field(default_factory=list)
    offers: list[Offer] = field(default_factory=list)
    passages: list[tuple[Source, ...]] = field(default_factory=list)


def witness_positions(
    remarks: Sequence[Remark], offers: Sequence[tuple[Speaker, Offer]], numbering: Numbering, description: Description
) -> Iterator[StatedPosition]:
    heard: dict[tuple[str, str], _Testimony] = {}

    def testimony(speaker: Speaker, number: str) -> _Testimony:
        return heard.setdefault((speaker.name, number), _Testimony(speaker))

    for (speaker, subject), run in groupby(remarks, lambda remark: (remark.speaker, remark.subject)):
        if speaker is None or subject is None:
            continue
        turns = list(run)
        passage = tuple(turn.reading.source for turn in turns)
        own = testimony(speaker, subject)
        own.passages.append(passage)
        for said in _listen(turns, passage, own.questions, numbering, description):
            for number in (said.sign and said.sign.strength >= Strength.JUDGMENT and said.sign.numbers) or (subject,):
                testimony(speaker, number).said.append(said)
    for speaker, offer in offers:
        testimony(speaker, offer.number).offers.append(offer)
    proponents = find_proponents(remarks)
    sides: dict[str, dict[str, Stance]] = {}  # for each rule, by surname, latest last
    for (name, number), own in heard.items():
        earlier = sides.setdefault(number, {})
        stance = _stance(own, own.speaker.for_issuer or name in proponents)
        if stance is Stance.UNCLEAR:
            stance = _by_agreement(own, earlier)
        earlier[person_name(name).surname] = stance
        if position := _position(number, own, stance):
            yield position


def _listen(
    turns: list[Remark],
    passage: tuple[Source, ...],
    questions: list[str],
    numbering: Numbering,
    description: Description,
) -> Iterator[_Said]:
    asked: tuple[Remark, Sentence] | None = None
    frame = Frame.NONE
    for turn in turns:
        if turn.kind is ParagraphKind.TABLE or turn.voice is Voice.NARRATIVE:
            continue
        sentences = sentences_of(turn, numbering, description)
        if turn.voice is Voice.QUESTION:
            questions += [sentence.plain() for sentence in sentences]
            asked = (turn, sentences[-1]) if sentences else asked
            frame = frame_of_question(questions[-1]) if sentences else frame
            continue
        if asked and sentences:
            question_turn, question = asked
            sign, agreement = sign_of_exchange(question, sentences[0]), agreement_in(sentences[0], question)
            # A bare "No." is quoted with the sentence that explains it.
            last = sentences[0] if is_quotable(sentences[0].words) else sentences[:2][-1]
            words = f"{question.words} {turn.reading.text[sentences[0].start : last.end]}"
            source = question_turn.reading.source_of(question.start, question.end)
            if sign or agreement:
                source = source.through(turn.reading.source_of(0, last.end))
                yield _Said(words, "", source, passage, sign, agreement=agreement)
        asked = None
        yield from _hear(turn.reading, sentences, passage, frame)


def _hear(reading: Reading, sentences: list[Sentence], passage: tuple[Source, ...], frame: Frame) -> Iterator[_Said]:
    marks = [mark.start for mark in reading.marks]
    for place, sentence in enumerate(sentences):
        # A short sentence is quoted with its neighbour.
        first = max(min(place, len(sentences) - 2), 0)
        near = [sentence] if is_quotable(sentence.words) else sentences[first : first + 2]
        start, end = near[0].start, near[-1].end
        damaged = bisect_left(marks, start) < bisect_left(marks, end)
        said = _Said(reading.text[start:end], sentence.plain(), reading.source_of(start, end), passage, None, damaged)
        yield replace(said, agreement=agreement_in(sentence))
        yield from (replace(said, sign=sign) for sign in signs_in(sentence, frame))
        frame = frame_of(said.plain, frame)


def _position(number: str, testimony: _Testimony, stance: Stance) -> StatedPosition | None:
    offers = testimony.offers
    fitting = [said for said in testimony.said if said.sign and said.sign.stance is stance]
    strong = any(said.sign and said.sign.strength >= Strength.JUDGMENT for said in fitting)
    if stance is Stance.AMEND and offers and not strong:
        passage = tuple(part for passage in testimony.passages[:1] for part in passage)
        best = _Said(offers[0].words, "", offers[0].source, (*passage, offers[0].source))
    elif testimony.said and ((fitting and stance is not Stance.UNCLEAR) or _speaks_to_the_rule(testimony)):
        best = max(testimony.said, key=lambda said: _merit(said, stance))
    else:
        return None
    withdrawn = any(_WITHDRAWS.search(said.plain) for said in testimony.said)
    outcome = PositionOutcome.WITHDRAWN if withdrawn else next((o.outcome for o in offers if o.outcome), None)
    return StatedPosition(
        number, testimony.speaker, stance, outcome, best.words, passage_around(best.source, best.passage)
    )


def _stance(testimony: _Testimony, is_staff: bool) -> Stance:
    signs = [said.sign for said in testimony.said if said.sign]
    explains = any(map(ASKED_TO_EXPLAIN.search, testimony.questions))
    words = [*testimony.questions, *(said.plain for said in testimony.said)]
    if is_staff and (explains or not any(map(_ANOTHERS_PROPOSAL.search, words))):
        # The issuer's witness speaks for its proposal: harms named are those to be cured, and new wording is its own.
        declared = [said.sign for said in testimony.said if said.sign and _OPPOSES_IN_PERSON.search(said.plain)]
        return Stance.OPPOSE if not explains and weigh(declared) is Stance.OPPOSE else Stance.SUPPORT
    if testimony.offers:
        return Stance.AMEND
    if explains and not any(sign.strength >= Strength.JUDGMENT and sign.stance is Stance.OPPOSE for sign in signs):
        return Stance.AMEND if weigh(signs) is Stance.AMEND else Stance.SUPPORT
    # One complaint is enough from a witness who foretells the proposal's effects and finds nothing good in them.
    if {sign.stance for sign in signs} == {Stance.OPPOSE} and any(" would " in said.plain for said in testimony.said):
        return Stance.OPPOSE
    return weigh(signs)


def _by_agreement(testimony: _Testimony, earlier: dict[str, Stance]) -> Stance:
    """The side of an earlier witness on this rule, for one who only agrees or disagrees with that witness."""
    for agreement in (said.agreement for said in testimony.said if said.agreement):
        side = earlier.get(agreement.surname or next(reversed(earlier), ""), Stance.UNCLEAR)
        if agreement.agrees:
            return side
        # To differ from an opponent is not yet to favor the rule.
        if side is Stance.SUPPORT:
            return Stance.OPPOSE
    return Stance.UNCLEAR


def _speaks_to_the_rule(testimony: _Testimony) -> bool:
    """A witness who gives only a name and a trade has taken no position, even an unclear one."""
    own = [said.plain for said in testimony.said]
    if any(not _PRELIMINARY.search(question) for question in testimony.questions):
        return True
    is_speech = testimony.speaker.for_issuer or bool(testimony.questions) or any(map(_FIRST_PERSON.search, own))
    return is_speech and any(map(_ON_THE_RULE.search, [*testimony.questions, *own]))


def _merit(said: _Said, stance: Stance) -> tuple[bool, int, bool, bool, bool]:
    strength = said.sign.strength if said.sign and said.sign.stance is stance else int(bool(said.agreement))
    on_the_change = bool(_ON_THE_CHANGE.search(said.plain))
    reasoned = on_the_change and bool(_GIVES_REASON.search(said.plain))
    return is_quotable(said.words), strength, reasoned, on_the_change, not said.damaged
