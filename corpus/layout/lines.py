"""A line of a page, in the one form that every reader hands to the layout."""

from __future__ import annotations

from enum import Enum, auto
from typing import NamedTuple

from corpus.text.reading import Mark


class Role(Enum):
    """What the format itself says about a line."""

    PLAIN = auto()
    HEADING = auto()
    ITEM = auto()  # a list item whose bullet has been taken off
    ROW = auto()  # a table row, with tabs between the cells
    ASIDE = auto()  # a caption or a marginal note
    RUN_ON = auto()  # certainly part of the same paragraph as the line before


class Line(NamedTuple):
    text: str  # never empty; free of markup, with single spaces
    number: int
    page: int | None = None
    gap: int = 0  # blank lines above it
    indent: int = 0  # in characters
    role: Role = Role.PLAIN
    level: int = 0
    emphasis: tuple[str, ...] = ()
    marks: tuple[Mark, ...] = ()
    full: bool | None = None  # whether it reaches the right margin, where the format has positions
    turns_page: bool = False  # the first line of a page
