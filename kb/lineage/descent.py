"""The numbered rules of each edition, and the lines of descent that they are joined into."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from corpus.text.reading import Source
from kb.records import Edition, Grounds


@dataclass(frozen=True, slots=True, eq=False)
class NumberedRule:
    """One number of one edition. It has no text if a document only says that a rule succeeds it."""

    index: int
    edition: Edition
    number: str
    source: Source
    # Those of its fullest version.
    heading: str | None = None
    text: str = ""
    partial: bool = True


@dataclass(frozen=True, slots=True)
class Join:
    old: NumberedRule
    new: NumberedRule
    grounds: Grounds
    score: float
    source: Source | None = None


class Lineages:
    """A line has at most one entry of each edition, and never two that a person has set apart."""

    def __init__(self, entries: Iterable[NumberedRule]) -> None:
        self._line = {entry: {entry.edition.key: entry} for entry in entries}
        self._apart: dict[NumberedRule, list[NumberedRule]] = {}
        self.joins: list[Join] = []

    def line(self, entry: NumberedRule) -> dict[str, NumberedRule]:
        """The entries of one rule, by edition."""
        return self._line[entry]

    def set_apart(self, one: NumberedRule, other: NumberedRule) -> None:
        self._apart.setdefault(one, []).append(other)
        self._apart.setdefault(other, []).append(one)

    def can_join(self, one: NumberedRule, other: NumberedRule) -> bool:
        ours, theirs = self._line[one], self._line[other]
        if not ours.keys().isdisjoint(theirs):
            return False
        return not any(self._line[rival] is theirs for entry in ours.values() for rival in self._apart.get(entry, ()))

    def join(self, join: Join) -> bool:
        """Whether the two are now one rule."""
        ours, theirs = self._line[join.old], self._line[join.new]
        if ours is theirs:
            return True
        if not self.can_join(join.old, join.new):
            return False
        ours.update(theirs)
        self._line.update(dict.fromkeys(theirs.values(), ours))
        self.joins.append(join)
        return True
