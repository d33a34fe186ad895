"""Reads what became of a change that was put forward, from the sentence that states it."""

from __future__ import annotations

import re

from extract.amendments.discussion.cues import REQUEST, lead_of, trail_of
from extract.amendments.grammar.parse import Statement
from extract.diction import REACH, any_of
from extract.model.vocabulary import RevisionOutcome
from extract.rulings.read import clause_verdict, verdict_of
from extract.rulings.verdicts import MATTER, OUTCOME_VERBS, WISH, formula_outcome

_OF_THE_MATTER = re.compile(rf" (?:to |that |(?:[\w.'’]+ ){{0,4}}{MATTER}\b|(?:the )?\Z)", re.IGNORECASE)
_VERDICT_FOLLOWS = re.compile(
    r"[^;]{0,120}?(?:; (?:(?:and |but )?(?:the|this|that) \w+ )?)?"
    r"\b(?:was|were|is|are|be|been|did|failed|carried|prevailed|but|which)\b"
)
_GIVES_A_REASON = re.compile(
    r"\b(?:because|since|so that|in order|contending|arguing|inasmuch|for the reason|where|when|until|no other)\b"
    r"|, as (?:it|the|this|there|they)\b"
)
_ON_MOTION = any_of(r"(?:up)?on (?:the |his |her )?motion|by (?:an? |the )?(?:\w+ )?(?:vote|consent)")
_KEPT_DESPITE = re.compile(r"\b(?:retained|kept|unchanged),? (?:although|though|despite|notwithstanding)\b")
_VERDICT_LENGTH = 60  # characters after its verb


def outcome_in_sentence(text: str, statement: Statement) -> RevisionOutcome | None:
    """What the statement's own sentence says."""
    lead, trail = lead_of(text, statement), trail_of(text, statement)
    is_put_forward = REQUEST.search(lead) or REQUEST.search(text, statement.start, statement.end) or "amendment" in lead
    if is_put_forward and (verb := _VERDICT_FOLLOWS.match(trail)):
        words = _GIVES_A_REASON.split(trail[: verb.end() + _VERDICT_LENGTH])[0]
        outcome = clause_verdict(words)
        if outcome:
            return outcome
    if is_put_forward and (ruling := formula_outcome(trail) or verdict_of(trail)):
        return ruling
    if is_put_forward and _KEPT_DESPITE.search(text, max(statement.start - REACH, 0), statement.start):
        return RevisionOutcome.REJECTED
    if _ON_MOTION.search(text, max(statement.start - REACH, 0), statement.end) or _ON_MOTION.match(trail.lstrip(", ")):
        return RevisionOutcome.ADOPTED
    for outcome, cue in OUTCOME_VERBS.items():
        if (found := cue.search(lead)) and _OF_THE_MATTER.match(lead, found.end()):
            return None if WISH.search(lead[: found.start()]) else outcome
    return None
