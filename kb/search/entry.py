"""One searchable text, as it is stored in the index, and the tags by which it is filtered."""

from __future__ import annotations

from enum import StrEnum
from typing import NamedTuple

from corpus.text.reading import Source


class Tag(StrEnum):
    EDITION = "e"
    YEAR = "y"
    KIND = "k"
    PARTY = "p"
    STANCE = "s"
    PARTY_STANCE = "ps"
    NUMBERED = "n"  # the text of the rule with this number
    SHORT_NUMBERED = "sn"
    ABOUT = "a"  # testimony on it, or a revision of it; by the full or the short number

    def of(self, *values: object) -> str:
        return ":".join((self, *map(str, values))).casefold()


class SearchEntry(NamedTuple):
    """Holds only built-in types, so that what is stored does not depend on this project's classes."""

    kind: str
    rule: str | None
    number: str | None
    heading: str | None
    edition: str | None
    label: str
    year: int | None
    witness: str | None
    stance: str | None
    text: str
    place: tuple[str, int, int, int | None]
    precedence: int = 0  # the highest in a hit is shown: a rule's latest version, or an answer that takes a stance

    @property
    def source(self) -> Source:
        return Source(*self.place)


class Indexed(NamedTuple):
    entry: SearchEntry
    names: str  # words that find the entry without being in its text: its heading, speaker and edition
    tags: tuple[str, ...]
