"""A paragraph as a sequence of words, and the other readings that may be proposed for them."""

from __future__ import annotations

import re
from bisect import bisect_right
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

from corpus.text.reading import Damage, Mark, MarkKind

Phrase = tuple[str, ...]

_LETTER = r"[^\W_]"
_SPECK = r"(?!['’]s\b)['’‘`.&_!|~^*£$}{<>«»•\\]{1,2}"
_NO_POSSESSIVE = rf"(?<!{_LETTER}['’]s\b)"
# `[a-z]*` changes no match, but is quicker than the test for any letter.
_WORD = re.compile(rf"({_LETTER}{_NO_POSSESSIVE}[a-z]*{_LETTER}*(?:{_SPECK}{_LETTER}+)*)")
_PAUSE = re.compile(r"[.,;:?!()\[\]—–\t\n]")
_SENTENCE_END = re.compile(r"""[.?!]["')]?[\s—]+["'(]?$""")
_FIGURE = re.compile(r"[^a-z]*|[1-9][\d.]*[a-z]{1,3}|[a-z]{1,2}\.?\d*[2-9].*|.*\d[\d.]{2}.*")
_INITIALS, _ADDRESS = r"(?:[a-z]{1,2}\.)+[a-z0-9]{1,2}", r".*\.(?:com|org|gov|edu|net|html?|pdf)"
_NUMERAL, _WITH_A_FOOTNOTE = r"[ivx]{1,7}", r"[a-z]{3,}\.\d+"
_UNSPELT = re.compile("|".join((_INITIALS, _ADDRESS, _NUMERAL, _WITH_A_FOOTNOTE)))
_LONGEST_WORD = 30


class Prose(NamedTuple):
    """What a worker needs of a paragraph, whose words are `start:stop` in the cohort's `WordIds`."""

    number: int  # in its document
    start: int
    stop: int
    text: str
    lines: list[int]  # for each of its lines, the word that begins it or runs on to it
    marks: tuple[Mark, ...]


class Variant(NamedTuple):
    """A parallel text, such as another printing, has `words` where a passage has its words `first:last`."""

    first: int
    last: int
    words: Phrase
    position: int  # of `words`, counted through the whole corpus
    support: int  # how many of the words around are the same in both
    lead: int  # how many parallel texts read so, less those that agree with the passage


class Proposal(NamedTuple):
    """The print may have had `words` where the scan has its words `first:last`."""

    first: int
    last: int
    words: Phrase
    odds: float  # against the scan being right
    cause: Damage
    parallel: Variant | None = None


def pieces_of(text: str) -> list[str]:
    """Gaps and words in turn, with a gap at each end. A possessive ending is part of a gap."""
    return _WORD.split(text)


def form_of(word: str) -> str:
    return word.lower().replace("’", "'")


def is_figure(word: str) -> bool:
    return not word.isalpha() and _FIGURE.fullmatch(word) is not None


def is_opaque(word: str) -> bool:
    """Whether spelling says nothing about the word: a figure, a numeral, an abbreviation or an address."""
    return len(word) > _LONGEST_WORD or is_figure(word) or _UNSPELT.fullmatch(word) is not None


class Tokenized:
    """A paragraph, with the form of each of its words."""

    def __init__(self, prose: Prose, words: list[str]) -> None:
        self.start, self.text, self.marks, self.words = prose.start, prose.text, prose.marks, words
        self.line_count = len(prose.lines)
        self.line_starts = frozenset(prose.lines) - {0, len(words)}

    @cached_property
    def _pieces(self) -> list[str]:
        return pieces_of(self.text)

    @cached_property
    def spans(self) -> list[tuple[int, int]]:
        edges = accumulate(map(len, self._pieces))
        return list(zip(edges, edges, strict=False))

    @cached_property
    def unsure(self) -> frozenset[int]:
        """The words that the OCR engine itself was unsure of."""
        return frozenset(
            at
            for mark in self.marks
            if mark.kind is MarkKind.DOUBTFUL and mark.end > mark.start
            for at in range(self.word_at(mark.start), self.word_at(mark.end - 1) + 1)
        )

    def word_at(self, offset: int) -> int:
        """The last word that starts at or before the offset, or else the first."""
        return max(bisect_right(self.spans, (offset, len(self.text))) - 1, 0)

    def printed(self, at: int) -> str:
        return self._pieces[2 * at + 1]

    def gap(self, at: int) -> str:
        """What stands before the word; past the last word, what ends the passage."""
        return self._pieces[2 * at]

    def pauses(self, at: int) -> bool:
        gap = self._pieces[2 * at]
        return gap != " " and _PAUSE.search(gap) is not None

    def opens_sentence(self, at: int) -> bool:
        return at == 0 or _SENTENCE_END.search(self.gap(at)[-8:]) is not None
