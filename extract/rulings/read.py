"""Reads how an agency or a meeting disposed of an objection, a request or a motion."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from extract.diction import REACH
from extract.model.vocabulary import PositionOutcome, RevisionOutcome
from extract.rulings.verdicts import WISH, short_verdict, verb_outcome
from extract.rulings.wordings import ACCEPTED, PARTLY, REJECTED, WITHDRAWN, WORDINGS, RulingWording

_NOT = re.compile(r"\b(?:not|cannot|never)\b")
# What might happen, or what a party says, is no ruling.
_NO_RULING = re.compile(
    r"\b(?:if|unless|whether|until|once|when|where|which"
    r"|(?:contend|argu|request|ask|suggest|urg|say|claim|fear|object)\w*(?: is)? that)\b[^,;]*$"
    r"|\b(?:objection|exception|protest)s? (?:to|against) (?:the |this )?$"
)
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
    on_request: bool = False  # see `RulingWording`


def rulings_in(plain: str, *, by_party: bool = False) -> list[Ruling]:
    """The set formulas in a sentence, which is in lower case and has "we" for the agency.

    `by_party` says that it reports a party's own act, in which a bare "unnecessary" or "agreed" decides nothing.
    """
    if rulings := _worded(plain):
        return rulings
    verdict = None if by_party else short_verdict(plain)
    return [Ruling(_FOR_A_POSITION[verdict], firm=False)] if verdict else []


def verdict_of(sentence: str) -> RevisionOutcome | None:
    """What a sentence such as "The motion was carried" makes of the last change put forward."""
    words = sentence[:REACH]
    is_stated = not (sentence.endswith("?") or WISH.search(words))
    rulings = _worded(words.lower().strip()) if is_stated else []
    outcomes = {ruling.outcome for ruling in rulings if ruling.on_request}
    if not outcomes:
        return short_verdict(sentence)
    return _FOR_A_REVISION[WITHDRAWN if WITHDRAWN in outcomes else PARTLY if len(outcomes) > 1 else outcomes.pop()]


def clause_verdict(words: str) -> RevisionOutcome | None:
    """What the words after a request, such as "was granted", make of it."""
    in_part = any(row.on_request and row.outcome is PARTLY for row, _ in _wordings_in(words.lower()))
    return _FOR_A_REVISION[PARTLY] if in_part else verb_outcome(words)


def _worded(plain: str) -> list[Ruling]:
    rulings = []
    for wording, match in _wordings_in(plain):
        negated = _NOT.search(match[0]) and not _NOT.search(wording.example)
        outcome = wording.negated if negated else wording.outcome
        aside = _NO_RULING.search(plain, 0, match.start())
        # In "when this was explained the objection was dropped" no comma ends the aside.
        if outcome and (not aside or (outcome is WITHDRAWN and aside[0].startswith(("when ", "which ")))):
            rulings.append(Ruling(outcome, wording.firm, wording.on_request))
    return rulings


def _wordings_in(plain: str) -> Iterator[tuple[RulingWording, re.Match[str]]]:
    """The rows that fit, and where. Earlier rows claim their words."""
    claimed: list[tuple[int, int]] = []
    for row in WORDINGS:
        for match in _compiled(row.patterns).finditer(plain):
            if not any(start < match.end() and match.start() < end for start, end in claimed):
                claimed.append(match.span())
                yield row, match


@cache
def _compiled(patterns: tuple[str, ...]) -> re.Pattern[str]:
    """On first use, because it is slow and most documents have no rulings."""
    return re.compile(rf"(?:\b|^)(?:{'|'.join(patterns)})(?!(?<=\w)\w)")
