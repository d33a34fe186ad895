"""Reads how an agency or a meeting disposed of an objection, a request or a motion."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from extract.diction import REACH
from extract.model.vocabulary import PositionOutcome, RevisionOutcome
from extract.rulings.verdicts import WISH, short_verdict, verb_outcome
from extract.rulings.wordings import ACCEPTED, CHANGED, PARTLY, PLEA, REJECTED, WITHDRAWN, WORDINGS
from extract.speakers.phrases import HARM, readings

_NOT = re.compile(r"\b(?:not|cannot|never)\b")
# What might happen, or what a party says, is no ruling.
_NO_RULING = re.compile(
    r"\b(?:if|unless|whether|until|when|where|which"
    r"|(?:contend|argu|request|ask|suggest|urg|say|claim|fear|object)\w*(?: is)? that)\b[^,;]*$"
    r"|\b(?:objection|exception|protest)s? (?:to|against) (?:the |this )?$"
)
_DEFENDS = re.compile(
    r"\b(?:necessary|essential|needed|reasonable|justified|warranted|ample|indispensable|must|cannot|clearly|plainly"
    rf"|{HARM}|errors?|already|safety|purpose of|not|no)\b"
)
_YIELDS = re.compile(
    rf"\b(?:{CHANGED}|reserved?|defer\w*|further (?:hearing|study)|later|agree|relief|to read"
    r"|as (?:adopted|prescribed)|intended|meant|we (?:shall|will|have)|(?:has|have) been \w+ed to)\b"
)
_ANSWERS = re.compile(rf"\b(?:{PLEA}|disagree\w*|declines?|persuaded|change)\b")
_ONLY_CLARIFIES = re.compile(r"\b(?:to clarify|for clarity|clarified|not (?:change|alter) the (?:intent|meaning))")
_FOR_A_POSITION = {
    RevisionOutcome.ADOPTED: ACCEPTED,
    RevisionOutcome.REJECTED: REJECTED,
    RevisionOutcome.WITHDRAWN: WITHDRAWN,
}
_FOR_A_REVISION = {position: revision for revision, position in _FOR_A_POSITION.items()} | {
    # A grant in part does not say which words were taken, so none are shown as adopted or as rejected.
    PARTLY: RevisionOutcome.PROPOSED
}


@dataclass(frozen=True, slots=True)
class Ruling:
    outcome: PositionOutcome
    firm: bool
    sentence: str
    clarifies: bool  # it changes the words and not the sense
    on_request: bool = False  # see `RulingWording`

    @property
    def answers(self) -> bool:
        """Whether it shows that something was urged against the rule."""
        return self.outcome is not REJECTED or bool(_ANSWERS.search(self.sentence))


def rulings_in(plain: str, sentence: str, revises: bool = False, by_party: bool = False) -> list[Ruling]:
    """`plain` is the sentence in the form that cues are written for.

    `revises` says that it changes a rule. `by_party` says that it reports a party's own act, in which a bare
    "unnecessary" or "agreed" decides nothing.
    """
    if rulings := _worded(plain, sentence):
        return rulings
    if revises:
        return [Ruling(ACCEPTED, True, sentence, bool(_ONLY_CLARIFIES.search(plain)))]
    verdict = None if by_party else short_verdict(plain)
    return [Ruling(_FOR_A_POSITION[verdict], False, sentence, False)] if verdict else []


def verdict_of(sentence: str) -> RevisionOutcome | None:
    """What a sentence such as "The motion was carried" makes of the last change put forward."""
    words = sentence[:REACH]
    is_stated = not (sentence.endswith("?") or WISH.search(words))
    rulings = _worded(words.lower().strip(), sentence) if is_stated else []
    outcome, _ = dispose([ruling for ruling in rulings if ruling.on_request], asked_for_clarity=True)
    return _FOR_A_REVISION[outcome] if outcome else short_verdict(sentence)


def clause_verdict(words: str) -> RevisionOutcome | None:
    """What the words after a request, such as "was granted", make of it."""
    in_part = any(row.on_request and row.outcome is PARTLY for row, _ in readings(WORDINGS, words.lower()))
    return _FOR_A_REVISION[PARTLY] if in_part else verb_outcome(words)


def _worded(plain: str, sentence: str) -> list[Ruling]:
    clarifies = bool(_ONLY_CLARIFIES.search(plain))
    rulings = []
    for wording, match in readings(WORDINGS, plain):
        negated = _NOT.search(match[0]) and not _NOT.search(wording.example)
        outcome = wording.negated if negated else wording.outcome
        aside = _NO_RULING.search(plain, 0, match.start())
        # In "when this was explained the objection was dropped" no comma ends the aside.
        if outcome and (not aside or (outcome is WITHDRAWN and aside[0].startswith(("when ", "which ")))):
            rulings.append(Ruling(outcome, wording.firm, sentence, clarifies, wording.on_request))
    return rulings


def implied_ruling(reply: Sequence[tuple[str, str]]) -> list[Ruling]:
    """An agency that defends its rule, and speaks of no change or delay, has rejected the objection.

    `reply` holds its sentences, each in plain form and as printed.
    """
    if any(_YIELDS.search(plain) for plain, _ in reply):
        return []
    return [Ruling(REJECTED, False, sentence, False) for plain, sentence in reply if _DEFENDS.search(plain)][-1:]


def dispose(rulings: Sequence[Ruling], asked_for_clarity: bool) -> tuple[PositionOutcome | None, str | None]:
    """The outcome of several rulings together, and the sentence that best gives it."""
    deciding = [ruling for ruling in rulings if ruling.firm] or rulings
    if not deciding:
        return None, None
    latest = {ruling.outcome: ruling for ruling in deciding}
    if WITHDRAWN in latest:
        return WITHDRAWN, latest[WITHDRAWN].sentence
    if PARTLY in latest:
        return PARTLY, latest[PARTLY].sentence
    if ACCEPTED not in latest:
        return REJECTED, latest[REJECTED].sentence
    opinions = {ruling.outcome for ruling in rulings if not ruling.firm}
    # A party that wanted the rule changed and had it only clarified did not get its way.
    only_clarified = not asked_for_clarity and all(ruling.clarifies for ruling in deciding)
    short = REJECTED in latest or (ACCEPTED not in opinions and (only_clarified or REJECTED in opinions))
    return PARTLY if short else ACCEPTED, latest[ACCEPTED].sentence
