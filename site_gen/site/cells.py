"""What became of a rule in an edition, in a word: the cells of the map, and the labels of the concordance."""

from __future__ import annotations

from enum import StrEnum
from typing import NamedTuple

from extract.model.vocabulary import Basis
from kb.diff.model import Verdict
from kb.queries.comparison import NOT_HELD
from site_gen.site.addresses import Addresses
from site_gen.site.diffs import has_words
from site_gen.tables.concordance import Cell, Column


class State(StrEnum):
    CHANGED = "changed"
    EDITORIAL = "editorial"
    UNCHANGED = "unchanged"
    UNCERTAIN = "no change seen"
    ADDED = "added"
    REMOVED = "removed"
    HELD = "held"
    NOT_HELD = "not held"
    ABSENT = "absent"


MEANINGS = {
    State.CHANGED: "the wording changed in substance",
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


class Standing(NamedTuple):
    state: State
    words: str
    href: str = ""  # the comparison if there is one, or else the text
    basis: str = ""  # empty for a text that was printed whole


def standing_of(column: Column, cell: Cell, addresses: Addresses) -> Standing:
    state = STATES.get(cell.comparison.change) if cell.comparison else None
    if cell.version is None:
        absence = cell.absence or NOT_HELD
        if state is State.REMOVED:
            return Standing(state, absence if absence == "repealed" else state)
        return Standing(State.NOT_HELD if absence == NOT_HELD else State.ABSENT, absence)
    version, diff = cell.version, cell.comparison.diff if cell.comparison else None
    if diff and diff.old.key != diff.new.key and has_words(diff.old) and has_words(diff.new):
        href = addresses.comparison_href(diff.old, diff.new)
    else:
        href = addresses.version_href(version, cell.clause)
    basis = [version.basis] * (version.basis is not Basis.PRINTED) + ["partial"] * version.partial
    state = state or (State.NOT_HELD if version.partial and not has_words(version) else State.HELD)
    labelled = state is not State.NOT_HELD and not left_standing(column, cell)
    return Standing(state, state, href, ", ".join(basis) if labelled else "")


def left_standing(column: Column, cell: Cell) -> bool:
    """Whether the text is that of an earlier column, which this edition did not amend."""
    return cell.version is not None and cell.version.edition != column.edition.key and not column.by_counterpart
