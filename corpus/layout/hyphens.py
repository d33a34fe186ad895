"""Decides what becomes of the break between two lines: a space, a hyphen, or nothing."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from functools import cache, cached_property
from itertools import pairwise

from corpus.layout.lines import Line

_KNOWN = 3e-8  # share of running English; rarer entries of the word list are mostly typing errors
_COMMON = 1e-6
_MIN_UNMARKED_SHARE = 0.02  # of lines that end in half a word; by chance it is under 0.003
_MIN_BREAKS = 5  # fewer do not show how the document breaks its words
_SAMPLE = 800  # line ends
_LONGEST_WORD = 40

_WORD = re.compile(r"[a-z]+(?:-[a-z]+)*")
_LAST = re.compile(r"[^\W\d_]*")
_SUFFIXES = frozenset({"ing", "ings", "ed", "er", "ers", "es", "ly", "ment", "ments", "tion", "tions", "ness", "able"})


@cache
def _english() -> dict[str, float]:
    from wordfreq import get_frequency_dict  # slow to load, and many documents never need it

    return get_frequency_dict("en")


def _frequency(word: str) -> float:
    return _english().get(word, 0.0)


def is_common_word(word: str) -> bool:
    return len(word) > 1 and _frequency(word) >= _COMMON


def _halves(before: str, after: str) -> tuple[str, str]:
    last, first = _LAST.match(before[: -_LONGEST_WORD - 1 : -1]), _LAST.match(after[:_LONGEST_WORD])
    return last[0][::-1] if last else "", first[0] if first else ""


class Hyphenation:
    """Judges by the document's own spelling first, and by general English where that is silent."""

    def __init__(self, lines: Sequence[Line]) -> None:
        self._lines = lines

    def joint(self, before: str, after: str) -> tuple[int, str]:
        """How many characters to take off the end of `before`, and what to put between the two."""
        if before[-1] == "-" and before[-2:-1].isalnum():
            return self._at_hyphen(*_halves(before[:-1], after))
        if after[0] == "—" or (before[-1] in "—–" and before[-2:-1] != " "):
            return 0, ""
        if after[0].islower() and before[-1].isalpha() and self._lost_its_hyphens and _is_split(before, after):
            return 0, ""
        return 0, " "

    def _at_hyphen(self, start: str, end: str) -> tuple[int, str]:
        if not (start and end) or (end[0].isupper() and not (start + end).isupper()):
            return 0, ""
        start, end = start.lower(), end.lower()
        solid, hyphenated = self._spellings[start + end], self._spellings[f"{start}-{end}"]
        if solid != hyphenated:
            return int(solid > hyphenated), ""
        if _frequency(start + end) >= (_KNOWN if self._divides_words else _COMMON):
            return 1, ""
        if end in ("and", "or"):
            return 0, " "  # as in "two- and three-phase"
        is_compound = end not in _SUFFIXES and len(end) > 1 and min(_frequency(start), _frequency(end)) >= _COMMON / 4
        return int(self._divides_words and not is_compound), ""

    @cached_property
    def _spellings(self) -> Counter[str]:
        words = Counter(_WORD.findall("\n".join(line.text for line in self._lines).lower()))
        for word, count in list(words.items()):
            if word.count("-") > 1:
                for pair in pairwise(word.split("-")):
                    words["-".join(pair)] += count
        return words

    @cached_property
    def _divides_words(self) -> bool:
        """A browser or a word processor breaks a line only at a hyphen that the word already has."""
        breaks = [(a.text[:-1], b.text) for a, b in pairwise(self._lines) if a.text[-1] == "-"]
        return len(breaks) < _MIN_BREAKS or any(_is_split(before, after) for before, after in breaks)

    @cached_property
    def _lost_its_hyphens(self) -> bool:
        """Some OCR drops every hyphen at the end of a line."""
        breaks = [(a.text, b.text) for a, b in pairwise(self._lines) if b.text[0].islower() and a.text[-1].isalpha()]
        breaks = breaks[:: len(breaks) // _SAMPLE + 1]
        needed = max(_MIN_BREAKS, _MIN_UNMARKED_SHARE * len(breaks))
        return len(breaks) >= needed and sum(_is_split(before, after) for before, after in breaks) >= needed


def _is_split(before: str, after: str) -> bool:
    """Whether the two halves make a word that is commoner than one of them."""
    start, end = (half.lower() for half in _halves(before, after))
    whole = _frequency(start + end)
    return len(start) > 1 and whole >= _KNOWN and min(_frequency(start), _frequency(end)) < min(whole, 10 * _COMMON)
