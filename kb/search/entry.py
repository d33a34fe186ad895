"""One searchable text, as it is stored in the index, and the tags by which it is filtered."""

from __future__ import annotations

from collections.abc import Sequence
from enum import StrEnum
from typing import NamedTuple

from corpus.text.reading import Source

Bracket = tuple[int, int, str]  # a range of a text that is not as scanned or is doubtful, and that range as it is cited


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
    label: str
    place: tuple[str, int, int, int | None]
    text: str = ""
    rule: str | None = None
    number: str | None = None
    heading: str | None = None
    edition: str | None = None
    year: int | None = None
    witness: str | None = None
    stance: str | None = None
    precedence: int = 0  # the highest in a hit is shown: a rule's latest version, or an answer that takes a stance
    brackets: Sequence[Bracket] = ()
    # The rest are an argument's. Its `text` is the quotation and then, from `ruling_start`, the ruling.
    is_argument: bool = False
    confidence: float | None = None
    outcome: str | None = None
    ruling_start: int | None = None

    @property
    def source(self) -> Source:
        return Source(*self.place)


class Indexed(NamedTuple):
    entry: SearchEntry
    names: str  # words that find the entry without being in its text: its heading, speaker and edition
    tags: tuple[str, ...]
    version: str | None = None  # the key of the version whose text this is
