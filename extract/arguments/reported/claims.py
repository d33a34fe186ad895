"""Follows a discussion, and gives each sentence to the parties who urge it or to the agency that replies."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from extract.arguments.classifier import Kind
from extract.arguments.reported.roster import Roster, is_meant
from extract.arguments.reported.sections import Block, Side
from extract.arguments.reported.sentences import Sentence
from extract.arguments.reported.subjects import first_cited
from extract.arguments.reported.verdicts import Verdicts
from extract.model.speech import Speaker
from extract.model.vocabulary import SURE_STANCE
from extract.speakers.namings import Naming, is_plural, read_naming
from extract.speakers.speech_acts import Act, SpeechAct


@dataclass(frozen=True, slots=True)
class Statement:
    """A sentence or a clause of a claim, at `start:end` of its paragraph."""

    sentence: Sentence
    start: int
    end: int
    speech_act: SpeechAct | None = None  # None where it only carries on from the last

    @property
    def is_whole(self) -> bool:
        return (self.start, self.end) == (self.sentence.start, self.sentence.end)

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
_OF_THE_RULE = re.compile(r"\b(?:rule|section|regulation|requirement|provision|proposal|paragraph|words?|be \w+ed)\b")
_GOES_ON = re.compile(r"\b(?:also|further|furthermore|addition(?:ally)?|finally|lastly|next|then|moreover)\b", re.I)
_EXAMPLE = re.compile(r"For (?:example|instance),|Specifically,|Similarly,|In particular,|Likewise,")
_THEIR_OWN = re.compile(r"(?:It|Its|They|Their|He|His|She|Her|In (?:its|their|his|her)|The (?:former|latter))\b")
_ANSWERS_BACK = re.compile(
    r"(?:However|But|Nevertheless|Accordingly|Therefore|As (?:\w+ed|such)|In response|This final)\b"
)
_EVEN_CHANCE = 0.5
_SOME_CHANCE = 0.15


class Discussion:
    """One section of a document. `last_heard` are those whom "the commenter" means at its start."""

    def __init__(self, roster: Roster, verdicts: Verdicts, last_heard: Sequence[Speaker], *, of_comments: bool) -> None:
        """Outside a discussion `of_comments`, only a named party's plea on a rule counts."""
        self._roster, self._verdicts, self._of_comments = roster, verdicts, of_comments
        self.last_heard = list(last_heard)
        self.exchanges = [Exchange()]
        self._claim: Claim | None = None  # the one that the next sentence may carry on
        self._agency_spoke = False  # in this paragraph

    def follow(self, sentences: Sequence[Sentence], around: tuple[str, ...]) -> None:
        """Takes one paragraph. `around` are the rules under discussion."""
        block = sentences[0].block
        if not block.runs_on:
            self._agency_spoke = False
        owners = self._owners(block)
        self.last_heard = owners or self.last_heard
        if (
            block.side is Side.COMMENT
            and not any(sentence.acts for sentence in sentences)
            and self._is_whole_comment(block)
        ):
            label = Speaker(block.label or "", None, None, block.remark.reading.source, person=False, named=False)
            first, *sentences = sentences
            numbers = first_cited(first.mentions, first.start, first.end) or around
            self._begin(Claim(owners or [label], numbers, [Statement(first, first.start, first.end)]))
        for sentence in sentences:
            if not self._hear_acts(sentence, around):
                self._hear_other(sentence)

    def _is_whole_comment(self, block: Block) -> bool:
        """Otherwise the words after the label are a caption."""
        return bool(block.label) and len(block.reading.text.split()) > 12

    def _owners(self, block: Block) -> list[Speaker]:
        naming = read_naming(block.owner) if block.side is Side.COMMENT and block.owner else None
        return self._speakers(naming, block) if naming else []

    def _hear_acts(self, sentence: Sentence, around: tuple[str, ...]) -> bool:
        heard = False
        starts = [sentence.start + act.start for act in sentence.acts]
        for act, start, end in zip(sentence.acts, starts, [*starts[1:], sentence.end], strict=False):
            start = start if heard else sentence.start
            if not heard and self._roster.names_issuer(act.naming):
                return False
            speakers = self._who(act, sentence, heard)
            if speakers:
                self._hear(speakers, act, Statement(sentence, start, end, act.speech_act), around)
                heard = True
            elif heard and self._claim:
                last = self._claim.statements.pop()
                self._claim.statements.append(Statement(sentence, last.start, end, last.speech_act))
        return heard

    def _who(self, act: Act, sentence: Sentence, heard: bool) -> list[Speaker]:
        naming, block = act.naming, sentence.block
        is_whole_comment = block.side is Side.COMMENT and sentence.opens
        if act.speech_act is SpeechAct.DOES and not (self._argues(sentence) or self._claim or is_whole_comment):
            return []
        if sentence.text.startswith("In response to") and not act.start and self.exchanges[-1].claims:
            return []  # the agency sums up what it is answering
        if naming.refers_back:
            return self._recalled(act, sentence, heard)
        named = [
            party for party in self._roster.candidates(naming, sentence.source) if self._is_party(party, act, sentence)
        ]
        for party in named:
            self._roster.admit(party)
        return [*named, *(self._unnamed(naming, block) if named or self._counts(act, sentence) else ())]

    def _recalled(self, act: Act, sentence: Sentence, heard: bool) -> list[Speaker]:
        naming, block = act.naming, sentence.block
        is_pronoun = not naming.descriptions
        if not naming.introduced:
            # "It" and "the company" are a party only while one has the floor.
            is_issuer = naming.descriptions and self._roster.issuer.pattern.fullmatch(naming.descriptions[0])
            goes_on = self._claim and not is_issuer and (heard or is_pronoun or self._argues(sentence, _SOME_CHANCE))
            if goes_on and self._claim:
                return self._claim.speakers
            if is_pronoun or is_issuer or not self._of_comments or not sentence.opens or not self._argues(sentence):
                return []
        elif self._agency_spoke and self.exchanges[-1].claims and not _GOES_ON.search(sentence.text[:60]):
            return []  # the agency repeats what it is answering
        elif self._is_replying(sentence) and not self._argues(sentence):
            return []
        last = self.last_heard
        is_one = len(last) == 1 and (last[0].named or not is_plural(last[0].name))
        # After a reply, "the commenters" may be any of them.
        is_lost = not is_one and not self._claim
        return last if last and is_one != bool(naming.plural) and not is_lost else self._unnamed(naming, block)

    def _is_replying(self, sentence: Sentence) -> bool:
        return sentence.block.side is not Side.COMMENT and not self._claim

    def _counts(self, act: Act, sentence: Sentence) -> bool:
        """Whether a description stands for parties who urge something here."""
        if act.naming.introduced:
            is_weak = not act.speech_act.is_plea and sentence.block.side is not Side.COMMENT
            return not is_weak or self._argues(sentence, _SOME_CHANCE)
        if not self._of_comments:
            return act.speech_act is SpeechAct.OBJECTS and bool(sentence.block.remark.subject)
        if act.speech_act in (SpeechAct.OBJECTS, SpeechAct.SUPPORTS) and not self._agency_spoke:
            return True
        return self._argues(
            sentence, _EVEN_CHANCE if self._agency_spoke or not act.speech_act.is_plea else _SOME_CHANCE
        )

    def _is_party(self, party: Speaker, act: Act, sentence: Sentence) -> bool:
        """A name needs evidence: an introduction, or a verb of speaking where comments are discussed."""
        roster, is_plea = self._roster, act.speech_act.is_plea
        if act.naming.introduced:
            return True
        if not self._of_comments:
            # A preamble also tells what bodies say and recommend on other things.
            is_on_rule = bool(sentence.mentions or roster.is_known(party) or _OF_THE_RULE.search(sentence.text))
            if not (sentence.block.remark.subject or sentence.mentions):
                return False
            if act.speech_act in (SpeechAct.URGES, SpeechAct.SAYS):
                takes_side = self._argues(sentence) and sentence.judgment.confidence >= SURE_STANCE
                return is_on_rule and (is_plea or takes_side)
            return True
        if roster.is_known(party):
            is_aside = self._agency_spoke and bool(self.exchanges[-1].reply) and not is_plea
            return not is_aside and (
                is_plea or sentence.block.side is Side.COMMENT or self._argues(sentence, _SOME_CHANCE)
            )
        if self._agency_spoke and self.exchanges[-1].reply and " commented " not in sentence.text:
            return False
        # Within another's claim or the agency's reply, a new name is as often an authority that is being cited.
        is_placed = (
            sentence.opens
            or roster.speaks_often(party)
            or bool(_EXAMPLE.match(sentence.text))
            or (self._claim is not None and self._claim.speakers[0].named)
            or not (self._claim or self.exchanges[-1].reply)
        )
        if act.speech_act in (SpeechAct.OBJECTS, SpeechAct.SUPPORTS) or " commented " in sentence.text:
            return is_placed or self._argues(sentence)
        is_labelled = sentence.block.side is Side.COMMENT and sentence.opens
        return is_labelled or (is_placed and self._argues(sentence, _SOME_CHANCE if is_plea else _EVEN_CHANCE))

    def _argues(self, sentence: Sentence, least: float = _EVEN_CHANCE) -> bool:
        return sentence.judgment.kinds[Kind.ARGUES] >= least

    def _speakers(self, naming: Naming, block: Block) -> list[Speaker]:
        return [*self._roster.candidates(naming, block.remark.reading.source), *self._unnamed(naming, block)]

    def _unnamed(self, naming: Naming, block: Block) -> list[Speaker]:
        source = block.remark.reading.source
        return [
            Speaker(_lowered(words), None, None, source, person=False, named=False) for words in naming.descriptions
        ]

    def _hear(self, speakers: list[Speaker], act: Act, statement: Statement, around: tuple[str, ...]) -> None:
        sentence, claim = statement.sentence, self._claim
        clause = sentence.start + act.start
        cited = first_cited(sentence.mentions, clause, statement.end) or first_cited(
            sentence.mentions, statement.start, clause
        )
        if claim and claim.block is sentence.block and act.completes and not claim.speakers[0].named:
            claim.speakers = self.last_heard = speakers
        is_same = claim is not None and claim.speakers == speakers and (act.naming.refers_back or speakers[0].named)
        if (
            claim
            and is_same
            and _same_paragraph(claim, sentence)
            and (not cited or not claim.numbers or cited == claim.numbers)
        ):
            claim.numbers = claim.numbers or cited
            claim.statements.append(statement)
        else:
            carried = claim.numbers if claim and is_same else ()
            passing = first_cited(sentence.mentions, statement.start, statement.end, passing=True)
            self._begin(Claim(speakers, cited or carried or around or passing, [statement]))

    def _begin(self, claim: Claim) -> None:
        exchange = self.exchanges[-1]
        if exchange.reply:
            self.exchanges.append(exchange := Exchange())
        exchange.claims.append(claim)
        self._claim, self.last_heard, self._agency_spoke = claim, claim.speakers, False

    def _hear_other(self, sentence: Sentence) -> None:
        """A sentence that reports no speech carries a claim on, or is the agency's."""
        claim, exchange = self._claim, self.exchanges[-1]
        if claim and self._carries_on(claim, sentence):
            claim.statements.append(Statement(sentence, sentence.start, sentence.end))
            return
        if sentence.block.side is Side.COMMENT:
            return
        is_own = self._verdicts.is_issuers(sentence) and not _INTRODUCES.search(sentence.text)
        self._claim = None
        self._agency_spoke |= is_own or bool(exchange.claims and self._verdicts.in_reply(sentence))
        if exchange.claims:
            exchange.reply.append(sentence)
        self._note_introduction(sentence)

    def _note_introduction(self, sentence: Sentence) -> None:
        """After "We received a comment from the Alder", "the commenter" is the Alder."""
        if lead := _INTRODUCES.search(sentence.text):
            naming = read_naming(sentence.text[lead.end() if lead["before"] else 0 :])
            is_named = naming and naming.names and not naming.descriptions
            self.last_heard = self._speakers(naming, sentence.block) if naming and is_named else []

    def _carries_on(self, claim: Claim, sentence: Sentence) -> bool:
        text, last = sentence.text, claim.statements[-1]
        if sentence.block.side is not None:
            return sentence.block.side is Side.COMMENT and not (sentence.opens and sentence.block.label)
        if sentence.opens and (last.text.endswith(":") or re.match(r'["•]|\(?\w{1,2}\) ', text)):
            return True
        by_issuer = self._roster.issuer.pattern.search(text)
        if self._verdicts.in_reply(sentence) or _ANSWERS_BACK.match(text) or (by_issuer and not self._argues(sentence)):
            return False
        if _THEIR_OWN.match(text):
            return not sentence.opens or self._argues(sentence)
        # An order may tell of a party's practice, which is its case, without "it says".
        tells_of = all(is_meant(party, text) and f"{party.name}'s" not in text for party in claim.speakers)
        return (tells_of and not self._of_comments) or (not sentence.opens and self._argues(sentence))


def _same_paragraph(claim: Claim, sentence: Sentence) -> bool:
    return claim.statements[-1].sentence.block is sentence.block or sentence.block.runs_on


def _lowered(description: str) -> str:
    """Without the capital that opens a sentence."""
    first = description.split()[0]
    is_label = re.match(r"Commenters? [\d#]", description)
    keeps = is_label or first[1:] != first[1:].lower() or first in ("State", "States", "Federal", "Tribal", "Tribes")
    return description if keeps else description[0].lower() + description[1:]
