"""Follows a discussion, and gives each sentence to the parties who urge it or to the agency that replies."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from extract.arguments.reported.attribution import Floor, speakers_of, unnamed
from extract.arguments.reported.quotations import length
from extract.arguments.reported.roster import Roster, meant_in
from extract.arguments.reported.sections import Block, Side
from extract.arguments.reported.sentences import Sentence, judge
from extract.arguments.reported.subjects import first_cited
from extract.arguments.reported.verdicts import Verdicts
from extract.model.speech import Speaker
from extract.speakers.namings import Naming, read_naming
from extract.speakers.phrases import SpeechAct
from extract.speakers.speech_acts import Act


@dataclass(frozen=True, slots=True)
class Statement:
    """A sentence or a clause of a claim, at `start:end` of its paragraph."""

    sentence: Sentence
    start: int
    end: int
    speech_act: SpeechAct | None = None  # None where it only carries on from the last

    @property
    def text(self) -> str:
        return self.sentence.block.reading.text[self.start : self.end]


@dataclass(slots=True, eq=False)
class Claim:
    """What one paragraph reports that some parties said together, on one subject."""

    speakers: list[Speaker]
    numbers: tuple[str, ...]
    statements: list[Statement]

    @property
    def block(self) -> Block:
        return self.statements[0].sentence.block


@dataclass(slots=True)
class Exchange:
    """Claims, and the agency's words that follow them."""

    claims: list[Claim] = field(default_factory=list)
    reply: list[Sentence] = field(default_factory=list)


_INTRODUCES = re.compile(
    r"(?P<before>\breceived (?=.{0,40}comment)|\bcommenters? (?:was|were) (?!\w+ed))"
    r"| (?:provided|submitted|filed|sent) (?:\w+ ){0,2}(?:comments?|letter)\b"
)
_THEIR_OWN = re.compile(r"(?:It|Its|They|Their|He|His|She|Her|In (?:its|their|his|her)|The (?:former|latter))\b")
_ANSWERS_BACK = re.compile(r"(?:However|But|Nevertheless|Accordingly|Therefore|As (?:\w+ed|such)|In response)\b")
_AFTER_SEMICOLON = re.compile(r"(?<=;) (?:and,? )?")
_SET_OFF = re.compile(r'["•]|\(?\w{1,2}\) ')  # a quotation or an item of a list
_THEN_AGENCY = re.compile(r"[,;] (?:but|however,) ")
FULL_ANSWER = 40  # words; so long a passage after a comment answers it, whether or not the agency names itself
# No real discussion has more, and the bounds keep the work linear.
_MOST_CLAIMS, _MOST_STATEMENTS, _LONGEST_REPLY = 150, 60, 300
_LONGEST_CAPTION = 12  # words after "Comment:"


class Discussion:
    """One section of a document."""

    def __init__(self, roster: Roster, verdicts: Verdicts, floor: Floor) -> None:
        self._roster, self._verdicts, self.floor = roster, verdicts, floor
        self.exchanges = [Exchange()]
        self._claim: Claim | None = None  # the one that the next sentence may carry on
        self._answered = False  # the reply so far is surely the agency's, and no stray sentence of a claim

    def follow(self, sentences: Sequence[Sentence], around: tuple[str, ...]) -> None:
        """Takes one paragraph. `around` are the rules under discussion."""
        block = sentences[0].block
        if not block.runs_on:
            self.floor.answering, self.floor.paused = False, []
        self.floor.has_subject = bool(around)
        is_labelled = block.side is Side.COMMENT and block.label
        owners = self._parties(read_naming(block.owner), block) if is_labelled else []
        self.floor.last_heard = owners or self.floor.last_heard
        if is_labelled:
            self._yield_floor()
        for sentence in sentences:
            if not self._hear_acts(sentence, around):
                self._hear_other(sentence)
            elif self._claim and (answer := self._answer_within(self._claim.statements[-1])):
                self._claim.statements[-1] = replace(self._claim.statements[-1], end=answer.start)
                self._hear_other(answer)
        if is_labelled and not self._claim and len(block.reading.text.split()) > _LONGEST_CAPTION:
            numbered = re.fullmatch(r"[A-Z]\w+ \S*\d\S*", block.label or "")
            label = unnamed(Naming(descriptions=(numbered[0] if numbered else "a comment",)), block)
            numbers = first_cited(sentences[0].mentions, 0, sentences[0].end) or around
            self._begin(
                Claim(
                    owners or label,
                    numbers,
                    [Statement(each, each.start, each.end) for each in sentences[:_MOST_STATEMENTS]],
                )
            )

    def _hear_acts(self, sentence: Sentence, around: tuple[str, ...]) -> bool:
        heard = False
        starts = [sentence.start + act.start for act in sentence.acts]
        for act, start, end in zip(sentence.acts, starts, [*starts[1:], sentence.end], strict=False):
            if not heard and self._roster.names_issuer(act.naming):
                return False
            if speakers := speakers_of(act, sentence, self.floor, self._roster):
                joint = _AFTER_SEMICOLON.match(sentence.block.reading.text, start)
                start = joint.end() if joint else start if heard else sentence.start
                statement = Statement(sentence, start, end, act.speech_act)
                self._hear(speakers, act, statement, around)
                heard = True
            elif heard and self._claim:
                self._claim.statements[-1] = replace(self._claim.statements[-1], end=end)
        return heard

    def _answer_within(self, statement: Statement) -> Sentence | None:
        """The end of "One commenter asked for more time, but we decline", which is the agency's."""
        sentence = statement.sentence
        text = sentence.block.reading.text
        joints = _THEN_AGENCY.finditer(text, statement.start, statement.end) if not sentence.block.side else ()
        for joint in joints:
            if self._roster.issuer.pattern.match(text, joint.end()):
                mentions = [mention for mention in sentence.mentions if mention.start >= joint.end()]
                answer = replace(sentence, start=joint.end(), opens=False, mentions=mentions)
                judge([[answer]])
                return answer if self._verdicts.in_reply(answer) else None
        return None

    def _hear(self, speakers: list[Speaker], act: Act, statement: Statement, around: tuple[str, ...]) -> None:
        sentence, claim = statement.sentence, self._claim
        mentions, clause = sentence.mentions, sentence.start + act.start
        cited = first_cited(mentions, clause, statement.end) or first_cited(mentions, statement.start, clause)
        block = claim.statements[-1].sentence.block if claim else None
        is_near = block is sentence.block or sentence.block.runs_on
        if claim and is_near and act.completes and not claim.speakers[0].named:
            claim.speakers = self.floor.speaking = self.floor.last_heard = speakers
        is_same = claim and claim.speakers == speakers and (act.naming.refers_back or speakers[0].named)
        has_room = claim and len(claim.statements) < _MOST_STATEMENTS
        if claim and is_same and is_near and has_room and (not cited or claim.numbers in ((), cited)):
            claim.numbers = claim.numbers or cited
            claim.statements.append(statement)
            return
        carried = claim.numbers if claim and (is_same or is_near) else ()
        passing = first_cited(mentions, statement.start, statement.end, passing=True)
        self._begin(Claim(speakers, cited or (is_same and carried) or around or passing or carried, [statement]))

    def _begin(self, claim: Claim) -> None:
        if self._answered or self._moves_on(claim) or len(self.exchanges[-1].claims) >= _MOST_CLAIMS:
            self.exchanges.append(Exchange())
        self.exchanges[-1].reply.clear()
        self.exchanges[-1].claims.append(claim)
        self._claim, self._answered = claim, False
        self.floor.speaking = self.floor.last_heard = claim.speakers
        self.floor.has_claims, self.floor.answering = True, False

    def _moves_on(self, claim: Claim) -> bool:
        """Whether the earlier claims have had all the answer that they get, though the agency did not name itself."""
        last = self.exchanges[-1]
        if last.claims and not (self.floor.of_comments or claim.speakers[0].named):
            return True  # an order does not say that "one objection" is that of the parties just listed
        if not last.reply or claim.block is last.claims[-1].block:
            return False
        is_full = length(last.reply) >= FULL_ANSWER
        return is_full or not self.floor.of_comments or claim.numbers != last.claims[-1].numbers

    def _yield_floor(self) -> None:
        self._claim, self.floor.speaking = None, []

    def _hear_other(self, sentence: Sentence) -> None:
        """A sentence that reports no speech carries a claim on, or is the agency's."""
        if self._claim and self._carries_on(self._claim, sentence):
            if len(self._claim.statements) < _MOST_STATEMENTS:
                self._claim.statements.append(Statement(sentence, sentence.start, sentence.end))
            return
        if sentence.block.side is Side.COMMENT:
            return
        if self._claim and not sentence.opens:
            self.floor.paused = self._claim.speakers
        self._yield_floor()
        # After "We received a comment from the Alder", "the commenter" is the Alder.
        if lead := _INTRODUCES.search(sentence.text):
            naming = read_naming(sentence.text[lead.end() if lead["before"] else 0 :])
            self.floor.last_heard = self._parties(naming, sentence.block) if naming and not naming.descriptions else []
        if self.floor.has_claims and len(self.exchanges[-1].reply) < _LONGEST_REPLY:
            is_agencys = bool(self._verdicts.in_reply(sentence) or (self._verdicts.is_issuers(sentence) and not lead))
            self.exchanges[-1].reply.append(sentence)
            self.floor.answering |= is_agencys
            self._answered |= is_agencys or sentence.opens or sentence.block.side is Side.RESPONSE

    def _carries_on(self, claim: Claim, sentence: Sentence) -> bool:
        text = sentence.text
        if sentence.block.side:
            return sentence.block.side is Side.COMMENT
        last = claim.statements[-1]
        if sentence.opens and (last.text.endswith(":") or _SET_OFF.match(text)):
            return True
        # A passage quoted after a colon runs to the end of its paragraph.
        is_quoted = claim.block is not sentence.block and claim.block.reading.text.endswith(":")
        if is_quoted and last.sentence.block is sentence.block:
            return True
        is_issuers = self._verdicts.is_issuers(sentence) and not sentence.argues()
        if is_issuers or self._verdicts.in_reply(sentence) or _ANSWERS_BACK.match(text):
            return False
        if _THEIR_OWN.match(text):
            return not sentence.opens or sentence.argues()
        # An order may tell of a party's practice, which is its case, without "it says".
        tells_of = any(f"{party.name}'s" not in text for party in meant_in(text, claim.speakers))
        return (tells_of and not self.floor.of_comments) or (not sentence.opens and sentence.argues())

    def _parties(self, naming: Naming | None, block: Block) -> list[Speaker]:
        return (
            [*self._roster.candidates(naming, block.remark.reading.source), *unnamed(naming, block)] if naming else []
        )
