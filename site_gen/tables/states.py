"""The words for what became of a rule in an edition."""

from __future__ import annotations

from enum import StrEnum

from kb.diff.model import Verdict
from kb.queries.comparison import STATED, Comparison


class State(StrEnum):
    CHANGED = "substantive"
    STATED = STATED
    EDITORIAL = "editorial"
    UNCHANGED = "unchanged"
    UNCERTAIN = "no change seen"
    ADDED = "added"
    REMOVED = "removed"
    HELD = "held"
    NOT_HELD = "not held"
    ABSENT = "absent"


# Each follows the name of its state in a legend.
MEANINGS = {
    State.CHANGED: "the wording changed in substance",
    State.STATED: "the documents say so, but the texts that are held cannot show how",
    State.EDITORIAL: "only spelling, case or punctuation changed",
    State.UNCHANGED: "the same words as before",
    State.UNCERTAIN: "but only part can be compared",
    State.ADDED: "new in this edition",
    State.REMOVED: "repealed or dropped",
    State.HELD: "a text, with no earlier one to compare",
    State.NOT_HELD: "the documents lack this text",
}
STATES = {
    Verdict.SUBSTANTIVE: State.CHANGED,
    Verdict.EDITORIAL: State.EDITORIAL,
    Verdict.UNCHANGED: State.UNCHANGED,
    Verdict.NOT_HELD: State.UNCERTAIN,
    Verdict.ADDED: State.ADDED,
    Verdict.REMOVED: State.REMOVED,
}
# Each is followed by the name of the earlier edition.
PHRASES = {
    State.UNCHANGED: "Unchanged from",
    State.EDITORIAL: "Editorial change from",
    State.CHANGED: "Substantive change from",
    State.STATED: "Changed by the record's word since",
    State.ADDED: "Added since",
    State.REMOVED: "Removed since",
    State.UNCERTAIN: "In the words that are held, no change of substance from",
}


def state_of(comparison: Comparison) -> State:
    """The record's word is given only where the texts show nothing."""
    return State.STATED if comparison.stated and comparison.change is Verdict.NOT_HELD else STATES[comparison.change]
