"""Gathers what an order reports of one party on one rule, and draws a position from it."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from corpus.text.reading import Source
from extract.arguments.cued_position import StatedPosition
from extract.arguments.signs import Sign, Strength, weigh
from extract.arguments.stance import signs_in
from extract.model.speech import Speaker
from extract.model.vocabulary import Stance
from extract.rulings.read import Ruling, dispose
from extract.speakers.phrases import BAD, HARM, NEGATION, NEW_WORDING, PART, TERMS, one_of
from extract.speakers.sentence import Sentence
from extract.speakers.speech_acts import SpeechAct

_GROUND = re.compile(
    r"\b"
    + one_of(
        r"""because since on_the_grounds? for_the_reason in_the_belief contend\w* argu(?:es?|ed|ing) claim\w* assert\w*
        fear\w* apprehensive sa(?:ys?|id|ying) stating
        (?:objection|contention|ground|complaint|position)s?(?:_\w+){0,3}_(?:is|are|was|were)_(?:that|based)"""
    )
    + r"\b"
)
_CLARITY = re.compile(r"\b(?:clarif|clear(?:ly|er)?\b|ambigu|vague|uncertain|unclear)")
_ON_THE_RULE = re.compile(
    rf"\b(?:rule|section|regulation|requirement|provision|proposal|{PART}|the {TERMS}|an? {NEW_WORDING})s?\b"
)
_STRIKES_THE_RULE = re.compile(
    r"\bthe rule (?:was|be) (?:cut out|struck|stricken|deleted|dropped|omitted)"
    r"|\b(?:strike|cut|delete|drop|omit)(?: out)? the rule\b"
)
_MOVES_ADOPTION = re.compile(
    r"\b(?:adoption|approval) of the rule|\b(?:adopt|approve) the rule|rule (?:be|was) (?:adopted|approved)"
)
_FAULT = re.compile(rf"{NEGATION.pattern}|\b(?:too|should|{BAD}|{HARM})\b")
_BLAMES = re.compile(rf"\b(?:too \w+|{BAD})\b")
_PROCEDURAL = re.compile(r"[\w ]{0,30}? (?:hearing|argument|copy|leave|information|meeting|comment period)\b")
_DECLARED = {SpeechAct.OBJECTS: Stance.OPPOSE, SpeechAct.SUPPORTS: Stance.SUPPORT}


@dataclass(slots=True, eq=False)
class Plea:
    party: Speaker
    number: str
    speech_acts: set[SpeechAct] = field(default_factory=set)
    signs: list[Sign] = field(default_factory=list)
    ground: str | None = None
    wants_clarity: bool = False
    finds_fault: bool = False
    bears: bool = False  # its own words show that it is about the rule; otherwise only a ruling can
    rulings: list[Ruling] = field(default_factory=list)

    def note(self, speech_act: SpeechAct, words: Sentence, sentence: Sentence) -> bool:
        """Adds what a speech act shows, with `words` from its verb on. False if it is a matter of procedure."""
        if speech_act in _DECLARED:
            keeps = speech_act is SpeechAct.SUPPORTS and any(
                sign.stance is Stance.OPPOSE for sign in _declared(words)[:1]
            )
            self._declare(Stance.OPPOSE if keeps and "present" in words.plain() else _DECLARED[speech_act])
            self.signs += [sign for sign in _declared(words) if sign.stance is Stance.AMEND]
        elif speech_act is SpeechAct.MOVES:
            plain = sentence.plain()
            stance = Stance.OPPOSE if _STRIKES_THE_RULE.search(plain) else Stance.AMEND
            self._declare(Stance.SUPPORT if _MOVES_ADOPTION.search(plain) else stance)
        elif not self.note_more(speech_act, words):
            return False
        self.bears |= _bears_on_the_rule(speech_act, words, sentence)
        self.finds_fault |= speech_act not in (SpeechAct.COMMENTS, SpeechAct.SAYS) or bool(_FAULT.search(words.plain()))
        self.speech_acts.add(speech_act)
        self.wants_clarity |= bool(_CLARITY.search(words.plain()))
        return True

    def note_more(self, speech_act: SpeechAct, words: Sentence) -> bool:
        """Adds a request or an argument. A further "it objects only to …" does not change the side taken."""
        if speech_act in (SpeechAct.ASKS, SpeechAct.ADVISES):
            if _PROCEDURAL.match(words.plain()):
                return False
            self.signs += _declared(words) or [Sign(Stance.AMEND, Strength.DECLARATION)]
            self.wants_clarity |= bool(_CLARITY.search(words.plain()))
        elif speech_act not in _DECLARED:
            self.signs += signs_in(words)
        return True

    def note_ground(self, sentence: Sentence) -> None:
        if self.ground is None and _GROUND.search(plain := sentence.plain()):
            self.ground = sentence.words
            self.wants_clarity |= bool(_CLARITY.search(plain))

    def note_rulings(self, rulings: list[Ruling]) -> None:
        # A motion is put to one vote.
        if not (SpeechAct.MOVES in self.speech_acts and self.rulings):
            self.rulings += rulings

    def position(self, quote: str, source: Source) -> StatedPosition | None:
        stance = weigh(self.signs)
        outcome, ruling = dispose(self.rulings, self.wants_clarity)
        judged = weigh([sign for sign in self.signs if sign.strength >= Strength.JUDGMENT])
        # An agency rules only on what is urged against its proposal, but it adopts unopposed rules too.
        answered = bool(outcome) and (self.finds_fault or any(ruling.answers for ruling in self.rulings))
        if not answered and (not self.bears or (self.speech_acts <= {SpeechAct.SAYS} and judged is Stance.UNCLEAR)):
            return None
        if judged is Stance.UNCLEAR and (
            answered or (SpeechAct.ARGUES in self.speech_acts and stance is Stance.UNCLEAR)
        ):
            stance = Stance.OPPOSE
        if stance is Stance.SUPPORT and SpeechAct.MOVES not in self.speech_acts:
            outcome = ruling = None
        return StatedPosition(self.number, self.party, stance, outcome, quote, source, self.ground, ruling)

    def _declare(self, stance: Stance) -> None:
        self.signs.append(Sign(stance, Strength.DECLARATION))


def _bears_on_the_rule(speech_act: SpeechAct, words: Sentence, sentence: Sentence) -> bool:
    """A preamble also reports what bodies say and recommend on other things."""
    if speech_act not in (SpeechAct.ADVISES, SpeechAct.COMMENTS, SpeechAct.SAYS) or _ON_THE_RULE.search(
        sentence.plain()
    ):
        return True
    return bool(_declared(words) or _BLAMES.search(words.plain())) or (
        speech_act is SpeechAct.COMMENTS and bool(signs_in(words))
    )


def _declared(words: Sentence) -> list[Sign]:
    return [sign for sign in signs_in(words) if sign.strength is Strength.DECLARATION]
