"""A paragraph as a row of words, and the other readings that may be proposed for them."""

from __future__ import annotations

import re
import sys
from bisect import bisect_right
from functools import cached_property
from typing import NamedTuple

from corpus.reading import Damage, MarkKind, Reading, Source

_LETTERS = r"[^\W_]+"
_SPECK = r"(?!['’]s\b)['’‘`.&_!|~^*£$}{<>«»•\\]{1,2}"
_WORD = re.compile(rf"({_LETTERS}(?:{_SPECK}{_LETTERS})*)(?:['’]s\b)?")
_PAUSE = re.compile(r"[.,;:?!()\[\]—–\t\n]")
_SENTENCE_END = re.compile(r"""[.?!]["')]?[\s—]+["'(]?$""")
_FIGURE = re.compile(r"[^a-z]*|[1-9][\d.]*[a-z]{1,3}|[a-z]{1,2}\.?\d*[2-9].*|.*\d[\d.]{2}.*")
_INITIALS, _ADDRESS = r"(?:[a-z]{1,2}\.)+[a-z0-9]{1,2}", r".*\.(?:com|org|gov|edu|net|html?|pdf)"
_NUMERAL, _WITH_A_FOOTNOTE = r"[ivx]{1,7}", r"[a-z]{3,}\.\d+"
_UNSPELT = re.compile("|".join((_INITIALS, _ADDRESS, _NUMERAL, _WITH_A_FOOTNOTE)))
_LONGEST_WORD = 30


class Variant(NamedTuple):
    """A parallel text, the twin, has `words` where a passage has its words `first:last`."""

    first: int
    last: int
    words: tuple[str, ...]
    position: int  # of the twin's words, counted through the whole corpus
    support: int  # how many of the words around are the same in both
    lead: int  # twins that read so, less those that agree with the passage


class Proposal(NamedTuple):
    """The print may have had `words` where the scan has its words `first:last`."""

    first: int
    last: int
    words: tuple[str, ...]
    odds: float  # against the scan being right
    cause: Damage
    twin: Variant | None = None


def words_of(text: str) -> list[str]:
    """In lower case, without a possessive ending."""
    return [sys.intern(word.lower().replace("’", "'")) for word in _WORD.findall(text)]


def lower_case_words(text: str) -> frozenset[str]:
    """The words that the text somewhere prints without a capital."""
    return frozenset(word.lower().replace("’", "'") for word in set(_WORD.findall(text)) if not word[0].isupper())


def is_figure(word: str) -> bool:
    return not word.isalpha() and _FIGURE.fullmatch(word) is not None


def is_opaque(word: str) -> bool:
    """Whether spelling says nothing about the word: a figure, a numeral, an abbreviation or an address."""
    return len(word) > _LONGEST_WORD or is_figure(word) or _UNSPELT.fullmatch(word) is not None


class Passage:
    """A paragraph's reading, whose words start at `offset` in the corpus."""

    def __init__(self, reading: Reading, words: list[str], offset: int) -> None:
        self.reading, self.text, self.words, self.offset = reading, reading.text, words, offset

    @cached_property
    def spans(self) -> list[tuple[int, int]]:
        return [match.span(1) for match in _WORD.finditer(self.text)]

    @cached_property
    def unsure(self) -> frozenset[int]:
        """The words that the OCR engine itself was unsure of."""
        return frozenset(
            at
            for mark in self.reading.marks
            if mark.kind is MarkKind.DOUBTFUL and mark.end > mark.start
            for at in range(self.word_at(mark.start), self.word_at(mark.end - 1) + 1)
        )

    @cached_property
    def line_starts(self) -> frozenset[int]:
        """The words, after the first, that begin a line of the file or run on to one."""
        ends = [end for _, end in self.spans]
        return frozenset(bisect_right(ends, anchor.offset) for anchor in self.reading.anchors[1:]) - {0, len(ends)}

    def word_at(self, offset: int) -> int:
        """The last word that starts at or before the offset, or else the first."""
        return max(bisect_right(self.spans, (offset, len(self.text))) - 1, 0)

    def printed(self, at: int) -> str:
        start, end = self.spans[at]
        return self.text[start:end]

    def gap(self, at: int) -> str:
        """What stands before the word; past the last word, what ends the passage."""
        start = self.spans[at - 1][1] if at else 0
        return self.text[start : self.spans[at][0] if at < len(self.spans) else len(self.text)]

    def pauses(self, at: int) -> bool:
        gap = self.gap(at)
        return gap != " " and _PAUSE.search(gap) is not None

    def opens_sentence(self, at: int) -> bool:
        return at == 0 or _SENTENCE_END.search(self.gap(at)[-8:]) is not None

    def source_of(self, at: int) -> Source | None:
        if not self.reading.anchors or not self.spans:
            return None
        return self.reading.source_of(*self.spans[min(at, len(self.spans) - 1)])
