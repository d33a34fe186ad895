"""Citations and definitions as one document gives them."""

from __future__ import annotations

from dataclasses import dataclass

from corpus.reading import Source
from extract.vocabulary import Era


@dataclass(frozen=True, slots=True)
class Citation:
    """One rule cited at `start:end` of a text. A list or a range gives one for each rule."""

    text: str
    start: int
    end: int
    number: str | None  # completed; None in a relative citation whose own rule is not known
    clause: str | None = None  # a path, as "(b)(2)"
    era: Era = Era.OWN
    year: int | None = None
    outside: bool = False  # a statute, a law report or another body's rule book


@dataclass(frozen=True, slots=True)
class CitedAt:
    citation: Citation
    source: Source


@dataclass(frozen=True, slots=True)
class Definition:
    term: str
    text: str
    number: str | None  # the rule that gives it, if a rule does
    source: Source
