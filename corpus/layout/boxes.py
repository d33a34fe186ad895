"""Words and rows of words with their places on a page. Distances are in the format's own unit, from the top left."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from operator import attrgetter
from statistics import median
from typing import NamedTuple

# Around the struck letters of a word, until the brackets of neighbouring words are joined.
STRIKE_OPENS, STRIKE_CLOSES = "⟦", "⟧"


class Word(NamedTuple):
    text: str  # never empty, and without spaces
    left: float
    top: float
    right: float
    bottom: float
    confidence: float | None = None  # the OCR engine's, from 0 to 1
    emphatic: bool = False


@dataclass(frozen=True, slots=True)
class WordRow:
    """Words that stand side by side, from left to right."""

    words: tuple[Word, ...]
    middle: float
    height: float
    aside: bool = False

    @classmethod
    def of(cls, words: Iterable[Word], aside: bool = False) -> WordRow:
        found = tuple(words)
        middle = median(word.top + word.bottom for word in found) / 2
        return cls(found, middle, median(word.bottom - word.top for word in found), aside)

    @property
    def left(self) -> float:
        return self.words[0].left

    @property
    def right(self) -> float:
        return self.words[-1].right

    @property
    def text(self) -> str:
        return " ".join(word.text for word in self.words)


@dataclass(frozen=True, slots=True)
class Sheet:
    """A page's rows in reading order."""

    number: int
    rows: tuple[WordRow, ...]
    image: bytes | None = None
    frame: tuple[float, float, float, float] | None = None  # the image's left, top, right and bottom, as rows count


def letter_width(words: Iterable[Word]) -> float:
    """The mean width of a character, which is the unit in which gaps and indents are judged."""
    width = letters = 0.0
    for word in words:
        width, letters = width + word.right - word.left, letters + len(word.text)
    return width / letters if width > 0 else 1.0


def levels(rows: Sequence[WordRow]) -> Iterator[list[WordRow]]:
    """The rows that share a line of the page, from the top down and each from left to right."""
    level: list[WordRow] = []
    for row in sorted(rows, key=attrgetter("middle")):
        if level and row.middle - level[0].middle > min(row.height, level[0].height) / 2:
            yield sorted(level, key=attrgetter("left"))
            level = []
        level.append(row)
    if level:
        yield sorted(level, key=attrgetter("left"))
