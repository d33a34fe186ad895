"""Finds in an agency's reply the words that rule on one argument."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from corpus.text.reading import Reading
from extract.arguments.classifier import Kind
from extract.arguments.reported.claims import FULL_ANSWER, Claim, Exchange
from extract.arguments.reported.matters import closest, passage_terms, terms_of
from extract.arguments.reported.points import Point
from extract.arguments.reported.quotations import length, quotation, ruling
from extract.arguments.reported.roster import meant_in
from extract.arguments.reported.sections import Side
from extract.arguments.reported.sentences import Sentence
from extract.arguments.reported.stances import SUGGESTED
from extract.arguments.reported.verdicts import Verdict, Verdicts, decide
from extract.model.speech import Speaker
from extract.model.vocabulary import PositionOutcome, Stance
from extract.rulings.wordings import ACCEPTED, REJECTED
from extract.speakers.phrases import SpeechAct

_ALL_OBJECTIONS = re.compile(r"\b(?:[Aa]ll|[Bb]oth)\b.{0,20}objections")
_CLARITY = re.compile(r"\b(?:clarif|clear(?:ly|er)?\b|ambigu|vague|uncertain|unclear|interpret|confus)")
_AS_PROPOSED = re.compile(r"\b(?:as proposed|without (?:change|modification))")
_AGREES = re.compile(r"(?<!not )\b(?:agrees?|concurs?)\b")
_INQUIRES = re.compile(
    r"\b(?:asked|questioned|inquired|wondered) (?:whether|if|how|what|why|about)|requested (?:\w+ )?information"
)
_YIELDS = re.compile(
    r"\b(?:will (?:\w+ )?(?:consider|take|work|continue)|future|later (?:report|date|rule)|reserved|deferred|below)"
)
# A reply that leans so far toward yielding, without saying so, is left undecided.
_SOME_CHANCE, _LIKELY = 0.15, 0.6
_DEMURS = re.compile(r"\A(?:However|Nevertheless|Nonetheless|But|While|Although)\b|[,;] (?:but|however)\b")
# A reply to this many paragraphs of comments seldom answers each, so it must share terms with the one that it does.
_MANY_PARAGRAPHS = 4


@dataclass(frozen=True, slots=True)
class Answer:
    outcome: PositionOutcome | None = None
    words: Reading | None = None


class Reply:
    """The agency's reply to the points of one exchange. `later` are the exchanges that follow it in its section."""

    def __init__(
        self,
        exchange: Exchange,
        points: Sequence[Point],
        later: Sequence[Exchange],
        reader: Verdicts,
        *,
        of_comments: bool,
    ) -> None:
        self._sentences, self._points, self._later = exchange.reply, points, later
        self._reader, self._of_comments = reader, of_comments
        self._verdicts = self._verdicts_in(exchange.reply)
        self._parties = {party for claim in exchange.claims for party in claim.speakers if party.named}
        rivals = self._parties if len(self._parties) > 1 else ()
        self._named = {each: meant_in(each.sentence.text, rivals) for each in self._verdicts}
        self._is_crowded = len({id(claim.block) for claim in exchange.claims}) >= _MANY_PARAGRAPHS
        self._terms = {point: terms_of(point.text) for point in points if point.gives_reason}
        self._common = set.intersection(*self._terms.values()) if self._terms else set()
        self._passages = passage_terms(exchange.reply, self._verdicts) if len(self._terms) > 1 else {}

    def reconsidered(self, point: Point) -> Point:
        """An agency does not disagree with a supporter, so words that only sounded like support were an objection."""
        is_declared = any(statement.speech_act is SpeechAct.SUPPORTS for statement in point.statements)
        is_disputed = len(self._points) == 1 and any("disagree" in each.sentence.text for each in self._verdicts[:1])
        if point.stance is Stance.SUPPORT and is_disputed and not is_declared:
            return replace(point, stance=Stance.OPPOSE, confidence=SUGGESTED)
        return point

    def to(self, point: Point, speaker: Speaker) -> Answer:
        is_motion = point.statements[0].speech_act is SpeechAct.MOVES
        if point.stance is Stance.SUPPORT and not is_motion:
            return self._for_supporter()
        reply, own = self._sentences, self._within(point, is_motion)
        verdicts = self._on_matter(point, self._for_party(speaker, point.claim))
        if not own and not verdicts and (on_all := self._on_all(point.claim)):
            reply, verdicts = on_all, self._verdicts_in(on_all)
        # A motion is put to one vote.
        verdicts = [*own, *verdicts][: 1 if is_motion else None]
        if not verdicts:
            return self._unruled(point)
        outcome, deciding = decide(verdicts, any(_CLARITY.search(each.text) for each in point.claim.statements))
        if deciding in own and len(point.statements) == 1:
            return Answer(outcome, point.quote)
        if deciding in own or is_motion:
            return Answer(outcome, ruling([deciding.sentence], deciding.sentence))
        return Answer(
            outcome, ruling(reply, deciding.sentence, [each.sentence for each in verdicts if each not in own])
        )

    def _within(self, point: Point, is_motion: bool) -> list[Verdict]:
        """Minutes and old orders may tell in one breath of a plea and its fate."""
        sentences = list(dict.fromkeys(statement.sentence for statement in point.statements))
        if self._of_comments and not is_motion:
            sentences = [each for each in sentences if "withdrew" in each.text]
        found = [verdict for each in sentences for verdict in self._reader.formulas(each, by_party=True)]
        return [verdict for verdict in found if verdict.firm]

    def _verdicts_in(self, reply: Sequence[Sentence]) -> list[Verdict]:
        verdicts: list[Verdict] = []
        for sentence in reply:
            verdicts += self._reader.in_reply(sentence)
            # To agree with a premise and go on with "however" grants nothing.
            concedes = verdicts and verdicts[-1].outcome is ACCEPTED and not any(each.firm for each in verdicts)
            if concedes and verdicts[-1].sentence.block is sentence.block and _DEMURS.search(sentence.text):
                verdicts.append(Verdict(sentence, REJECTED, firm=False))
        return verdicts

    def _for_party(self, speaker: Speaker, claim: Claim) -> list[Verdict]:
        """A verdict that names a party is for no other. In an order, nor is one that cites another rule."""
        verdicts = [each for each in self._verdicts if self._of_comments or not _is_elsewhere(each.sentence, claim)]
        others = self._parties - {speaker}
        own = [each for each in verdicts if speaker in self._named[each]]
        if any(each.firm for each in own):
            return own
        # An opinion of what one party said holds for those who said it too.
        apart = others - set(claim.speakers)
        return [
            each
            for each in verdicts
            if speaker in self._named[each] or self._named[each].isdisjoint(others if each.firm else apart)
        ]

    def _on_matter(self, point: Point, verdicts: list[Verdict]) -> list[Verdict]:
        """Where several points are answered in several ways, the verdicts whose passage is closest to it."""
        is_divided = len({each.outcome for each in verdicts}) > 1
        if point not in self._terms or len(self._terms) < 2 or not verdicts or not (is_divided or self._is_crowded):
            return verdicts
        found = closest(self._terms[point] - self._common, {each: self._passages[each] for each in verdicts})
        return found or ([] if self._is_crowded and is_divided else verdicts)

    def _on_all(self, claim: Claim) -> list[Sentence]:
        """What is said later of "all the objections" answers those that had no answer of their own."""
        for exchange in self._later:
            if exchange.claims[0].numbers != claim.numbers:
                break
            for at, sentence in enumerate(exchange.reply):
                if _ALL_OBJECTIONS.search(sentence.text):
                    return exchange.reply[at:]
        return []

    def _for_supporter(self) -> Answer:
        """A supporter has won only if the agency agrees, or keeps its rule. The rest answers the critics."""
        for sentence in self._sentences:
            is_own = all(point.stance is Stance.SUPPORT for point in self._points) or "support" in sentence.text
            if _AS_PROPOSED.search(sentence.text) or (
                is_own and _AGREES.search(sentence.text) and "disagree" not in sentence.text
            ):
                return Answer(ACCEPTED, ruling([sentence], sentence))
        return Answer()

    def _unruled(self, point: Point) -> Answer:
        """An agency that answers a critic and changes nothing has rejected the criticism."""
        labelled = [sentence for sentence in self._sentences if sentence.block.side is Side.RESPONSE]
        sentences = labelled or self._sentences
        if not sentences or self._is_crowded or self._verdicts:
            return Answer()
        opening = [each for each in sentences if each.block is sentences[0].block]
        is_answer = labelled or any(map(self._reader.is_issuers, opening)) or length(opening) >= FULL_ANSWER
        is_open = (
            not self._reader.is_final
            or _INQUIRES.search(point.text)
            or any(_YIELDS.search(each.text) for each in opening)
        )
        leans = max((each.judgment for each in opening), key=lambda judgment: judgment.kinds[Kind.RULES])
        agrees = leans.kinds[Kind.RULES] >= _SOME_CHANCE and leans.outcomes[ACCEPTED] > _LIKELY
        outcome = REJECTED if is_answer and not (is_open or agrees or point.stance is Stance.UNCLEAR) else None
        return Answer(outcome, quotation([each.reading for each in opening])) if outcome or labelled else Answer()


def _is_elsewhere(sentence: Sentence, claim: Claim) -> bool:
    cited = {mention.number for mention in sentence.mentions if mention.weight}
    return bool(cited) and cited.isdisjoint(claim.numbers)
