"""Finds in an agency's reply the words that rule on one argument."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from corpus.text.reading import Reading
from extract.arguments.classifier import Kind
from extract.arguments.reported.claims import Claim, Exchange
from extract.arguments.reported.points import Point
from extract.arguments.reported.roster import is_meant
from extract.arguments.reported.sections import Side
from extract.arguments.reported.sentences import FULL_ANSWER, Sentence, count_words, quotation
from extract.arguments.reported.verdicts import Verdict, Verdicts, decide
from extract.model.speech import Speaker
from extract.model.vocabulary import PositionOutcome, Stance
from extract.rulings.wordings import ACCEPTED, REJECTED
from extract.speakers.speech_acts import SpeechAct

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
_LOOKS_BACK = re.compile(r"(?:Such|Accordingly|Therefore|Thus|Consequently|As such|As a result|For th\w+ reasons?)\b")
_LONGEST_RULING = 130  # words; enough for a verdict and the wording that it prescribes
_BARE_VERDICT = 15  # words; so short a ruling is quoted with the reason that follows it
# A reply to this many paragraphs of comments seldom answers each, so it must share terms with the one that it does.
_MANY_PARAGRAPHS = 4
_FEWEST_SHARED = 3
_NEARLY_AS_CLOSE = 0.7  # of the terms that the closest passage shares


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
        self._verdicts = self._verdicts_in(exchange.reply) if points else []
        self._parties = {party for claim in exchange.claims for party in claim.speakers if party.named}
        self._is_crowded = len({id(claim.block) for claim in exchange.claims}) >= _MANY_PARAGRAPHS
        self._terms = {point: _terms(point.text) for point in points if point.gives_reason}

    def reconsidered(self, point: Point) -> Point:
        """An agency does not disagree with a supporter, so words that only sounded like support were an objection."""
        is_declared = any(statement.speech_act is SpeechAct.SUPPORTS for statement in point.statements)
        is_disputed = len(self._points) == 1 and any("disagree" in each.sentence.text for each in self._verdicts[:1])
        if point.stance is Stance.SUPPORT and is_disputed and not is_declared:
            return replace(point, stance=Stance.OPPOSE, confidence=_LIKELY)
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
        outcome, deciding = decide(
            verdicts, bool(_CLARITY.search(" ".join(each.text for each in point.claim.statements)))
        )
        if deciding in own and len(point.statements) == 1:
            return Answer(outcome, point.quote)
        if deciding in own or is_motion:
            return Answer(outcome, quotation([deciding.sentence.reading], _LONGEST_RULING))
        return Answer(outcome, _ruling(reply, [each for each in verdicts if each not in own], deciding))

    def _within(self, point: Point, is_motion: bool) -> list[Verdict]:
        """Minutes and old orders may tell in one breath of a plea and its fate."""
        sentences = list(dict.fromkeys(statement.sentence for statement in point.statements))
        if self._of_comments and not is_motion:
            sentences = [each for each in sentences if re.search(r"withdrew|^In response to", each.text)]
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
        own = [each for each in verdicts if others and is_meant(speaker, each.sentence.text)]
        if any(each.firm for each in own):
            return own
        # An opinion of what one party said holds for those who said it too.
        apart = others - set(claim.speakers)
        return [each for each in verdicts if each in own or not _names_any(others if each.firm else apart, each)]

    def _on_matter(self, point: Point, verdicts: list[Verdict]) -> list[Verdict]:
        """Where several points are answered in several ways, the verdicts whose passage is closest to it."""
        is_divided = len({each.outcome for each in verdicts}) > 1
        if point not in self._terms or len(self._terms) < 2 or not verdicts or not (is_divided or self._is_crowded):
            return verdicts
        terms = self._terms[point] - set.intersection(*self._terms.values())
        shared = [len(terms & _terms(_passage(self._sentences, each, verdicts))) for each in verdicts]
        if max(shared) < _FEWEST_SHARED:
            return [] if self._is_crowded and is_divided else verdicts
        return [each for each, count in zip(verdicts, shared, strict=True) if count >= _NEARLY_AS_CLOSE * max(shared)]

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
                return Answer(ACCEPTED, quotation([sentence.reading], _LONGEST_RULING))
        return Answer()

    def _unruled(self, point: Point) -> Answer:
        """An agency that answers a critic and changes nothing has rejected the criticism."""
        labelled = [sentence for sentence in self._sentences if sentence.block.side is Side.RESPONSE]
        sentences = labelled or self._sentences
        if not sentences or self._is_crowded or self._verdicts:
            return Answer()
        opening = [each for each in sentences if each.block is sentences[0].block]
        is_answer = labelled or any(map(self._reader.is_issuers, opening)) or sum(map(_length, opening)) >= FULL_ANSWER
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


def _length(sentence: Sentence) -> int:
    return count_words(sentence.text)


def _names_any(parties: set[Speaker], verdict: Verdict) -> bool:
    return any(is_meant(party, verdict.sentence.text) for party in parties)


def _terms(text: str) -> set[str]:
    """The first letters of its longer words, so that "exempt" meets "exemption"."""
    return {word[:6] for word in re.findall(r"[a-z]{5,}|\d[\d.]+\d", text.lower())} - _COMMON_TERMS


_COMMON_TERMS = frozenset(
    word[:6]
    for word in """about after agency because before commenter comment could final other proposed recommended
    regulation requested required rules section several should stated suggested their there these those under which
    while would""".split()
)


def _passage(reply: Sequence[Sentence], verdict: Verdict, verdicts: Sequence[Verdict]) -> str:
    """A verdict with the sentences of its paragraph on either side, up to the next verdicts."""
    ruling = {each.sentence for each in verdicts}
    start = end = reply.index(verdict.sentence)
    while start and reply[start - 1] not in ruling and not reply[start].opens:
        start -= 1
    while end + 1 < len(reply) and reply[end + 1] not in ruling and not reply[end + 1].opens:
        end += 1
    return " ".join(sentence.text for sentence in reply[start : end + 1])


def _ruling(reply: Sequence[Sentence], verdicts: Sequence[Verdict], deciding: Verdict) -> Reading:
    """The deciding sentence, with the other verdicts that fit and whatever it cannot be understood without."""
    start = end = reply.index(deciding.sentence)

    def length(first: int, last: int) -> int:
        return sum(map(_length, reply[first : last + 1]))

    def follows(at: int) -> bool:
        """Whether nothing that is left out stands between this sentence and the one before."""
        return 0 < at < len(reply) and reply[at].source.first_line - reply[at - 1].source.last_line <= _FARTHEST_LINE

    for place in sorted((reply.index(each.sentence) for each in verdicts), key=lambda at: abs(at - start)):
        first, last = min(start, place), max(end, place)
        if length(first, last) <= _LONGEST_RULING - _BARE_VERDICT and all(map(follows, range(first + 1, last + 1))):
            start, end = first, last
    while follows(end + 1) and (
        reply[end].text.endswith(":") or (length(start, end) < _BARE_VERDICT and not reply[end + 1].opens)
    ):
        end += 1
    while follows(start) and (_LOOKS_BACK.match(reply[start].text) or reply[start - 1].text.endswith(":")):
        if length(start - 1, end) > _LONGEST_RULING:
            break
        start -= 1
    parts = [sentence.reading for sentence in reply[start : end + 1]]
    return quotation([Reading.join(parts)], _LONGEST_RULING + _BARE_VERDICT)


_FARTHEST_LINE = 8
