"""A text cut into words, each of which keeps its place and what is known of how it was read."""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from functools import cached_property
from itertools import accumulate
from operator import attrgetter
from typing import NamedTuple

from corpus.text.reading import ILLEGIBLE, Mark, MarkKind, Reading
from extract.model.rules import Clause
from extract.rules.outline.markers import MARKER

_LETTERS = r"[^\W_]{1,64}+"  # a longer run is cut up, since comparing two words takes quadratic time
_INSIDE_FIGURE = rf"(?<=\d)[.,/⁄:](?=\d){_LETTERS}"  # 1,000.5 and 3/8
_CONTRACTION = r"(?<=n)['’]t\b"
_SIGNED = r"(?<![^\s(\[$])[-−.](?=\d)"  # -5 and .25
_SYMBOL = r"[%$°§&<>≤≥=±+×£€¢]"
_FEET_OR_INCHES = r"""(?<=[\d¼-¾⅐-⅞\]])(?:["”″]|''|['’′](?!\w))"""
_PLAIN = r"[A-Za-z]{1,64}+(?=[ ,.;])"  # nearly every word, and much quicker to find than the rest
_OTHER = rf"(?:{_SIGNED})?{_LETTERS}(?:{_INSIDE_FIGURE}|{_CONTRACTION}){{0,8}}+"
_WORD = re.compile(rf"({_PLAIN}|(?![ ,])(?:{_OTHER}|{re.escape(ILLEGIBLE)}|{_SYMBOL}|{_FEET_OR_INCHES}))")
_RUN_IN_MARKER = re.compile(r"(?:(?<=[;:] )|(?<=; and )|(?<=; or ))\((?:\d{1,2}|[a-z]|[ivx]{2,4})\)(?= )")
_START, _END = attrgetter("start"), attrgetter("end")


class WordSequence:
    """Punctuation and spaces are the gaps between words. A symbol that means something is a word."""

    def __init__(self, reading: Reading, scanned: bool, clauses: Sequence[Clause] = ()) -> None:
        pieces = _WORD.split(reading.text)
        offsets = list(accumulate(map(len, pieces)))
        self.text = reading.text
        self.scanned = scanned
        self.damage = reading.damage
        self.marks = reading.marks
        self.clauses = clauses
        self.pieces = pieces  # gaps and words by turns, from the gap before the first word
        self.keys = " ".join(pieces[1::2]).lower().split()
        self.starts = offsets[0:-1:2]
        self.ends = offsets[1::2]
        self.marked: dict[int, Mark] = {}  # by word
        for mark in self.marks:
            words = range(bisect_right(self.ends, mark.start), bisect_left(self.starts, mark.end))
            self.marked.update(dict.fromkeys(words, mark))
        self.doubted = {index for index, mark in self.marked.items() if mark.kind is MarkKind.DOUBTFUL}

    def stretch(self, start: int, end: int) -> Stretch:
        return Stretch(self, bisect_left(self.starts, start), bisect_left(self.starts, end), start, end)

    def words(self, first: int, last: int) -> Stretch:
        """At least one word, without the gaps at either end."""
        return Stretch(self, first, last, self.starts[first], self.ends[last - 1])

    def gap_before(self, index: int) -> str:
        return self.pieces[2 * index]

    def marks_touching(self, start: int, end: int) -> Sequence[Mark]:
        first = bisect_left(self.marks, start, key=_END)
        return self.marks[first : bisect_right(self.marks, end, first, key=_START)]

    @cached_property
    def markers(self) -> frozenset[int]:
        """The words that only label a clause."""
        found = (MARKER.match(self.text, clause.start) for clause in self.clauses)
        run_in = _RUN_IN_MARKER.finditer(self.text) if "(" in self.text else ()
        labels = (self.stretch(*match.span()) for match in (*found, *run_in) if match)
        return frozenset(index for label in labels for index in range(label.first, label.last))


class Stretch(NamedTuple):
    """The words `first:last` of a text, within its characters `start:end`."""

    sequence: WordSequence
    first: int
    last: int
    start: int
    end: int

    @property
    def text(self) -> str:
        return self.sequence.text[self.start : self.end]

    @property
    def keys(self) -> list[str]:
        return self.sequence.keys[self.first : self.last]

    @property
    def size(self) -> int:
        return self.last - self.first

    @property
    def marks(self) -> list[Mark]:
        """The mark on each word that has one."""
        return list(filter(None, map(self.sequence.marked.get, range(self.first, self.last))))

    def through(self, other: Stretch) -> Stretch:
        first, last = (self, other) if self.start <= other.start else (other, self)
        return Stretch(self.sequence, first.first, max(first.last, last.last), first.start, max(first.end, last.end))


def words_in(text: str) -> list[str]:
    """In lower case, as a diff counts them."""
    return [word.lower() for word in _WORD.findall(text)]
