"""A text as an editor would print it: whatever is not in the scan stands in square brackets."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from rapidfuzz.distance import Postfix, Prefix

from corpus.text.emending import differences
from corpus.text.reading import ILLEGIBLE, Mark, MarkKind

DOUBT = "[?]"  # follows a word that looks misread
LOSS = "[…?]"  # stands where words seem lost
OMISSION = "[…]"  # stands for words of the scan that are left out, such as a marginal note
_WORD = re.compile(r"\w+")
_SHORTEST_KEPT = 2  # letters; a single one that agrees with the scan is as likely chance
_LONGEST_SPECK = 2  # letters; more than these, standing alone, are a word
_REMEMBERED = 1 << 15  # repairs; a scanner repeats its slips, and each text is quoted on several pages


class Excerpt(NamedTuple):
    """A stretch of a text and, if it was repaired, corrected or doubted, its mark."""

    text: str
    mark: Mark | None = None

    @property
    def cited(self) -> str:
        if self.mark is None:
            return self.text
        if self.mark.kind is not MarkKind.DOUBTFUL:
            return _bracketed(self.text, self.mark.raw)
        if words := self.text.rstrip():
            return f"{words}{DOUBT}{self.text[len(words) :]}"
        return f"{LOSS} " if self.mark.start == 0 else f" {LOSS}{self.text}"


def excerpts(text: str, marks: Iterable[Mark]) -> Iterator[Excerpt]:
    """The text cut at its marks, in pieces that join to it. A place where words seem lost takes the space before it."""
    done = 0
    for mark in marks:
        is_loss = mark.kind is MarkKind.DOUBTFUL and mark.start == mark.end
        start = mark.start - (is_loss and text[done : mark.start].endswith(" "))
        if start > done:
            yield Excerpt(text[done:start])
        yield Excerpt(text[start : mark.end], mark)
        done = mark.end
    if done < len(text):
        yield Excerpt(text[done:])


def cited(text: str, marks: Iterable[Mark]) -> str:
    return "".join(excerpt.cited for excerpt in excerpts(text, marks))


def as_scanned(text: str, marks: Iterable[Mark]) -> str:
    return "".join(
        words if mark is None or mark.kind is MarkKind.DOUBTFUL else mark.raw for words, mark in excerpts(text, marks)
    )


@lru_cache(maxsize=_REMEMBERED)
def _bracketed(read: str, raw: str) -> str:
    """Words that the scan has stand as they are, however it spaced them."""
    if _same(read, raw):
        return read
    pieces, done = [], 0
    for scanned, shown in differences(raw, read):
        pieces += [read[done : shown.start], _emendation(read[shown], raw[scanned])]
        done = shown.stop
    return "".join([*pieces, read[done:]])


def _emendation(read: str, raw: str) -> str:
    """Keeps outside the brackets the letters with which both start and end, as in "[m]ovable" and "curtain[]"."""
    words = read.strip()
    if _same(read, raw):
        return read
    if not words:
        sign = OMISSION if len(_letters(raw)) > _LONGEST_SPECK else "[]"
        return f" {sign}{read}" if raw[0].isspace() else f"{read}{sign}" + " " * raw[-1].isspace()
    before, after = read[: read.index(words)], read[read.index(words) + len(words) :]
    if ILLEGIBLE in words:
        left, _, right = words.partition(ILLEGIBLE)
        return f"{before}{_emendation(left, '')}{ILLEGIBLE}{_emendation(right, '')}{after}"
    shown, scan = _without_spaces(words), _without_spaces(_without_specks(raw, words))
    head = Prefix.similarity(shown, scan)
    tail = Postfix.similarity(shown[head:], scan[head:])
    places = [at for at, sign in enumerate(words) if not sign.isspace()]
    start, end = places[head - 1] + 1 if head else 0, places[-tail] if tail else len(words)
    start -= _stray(words[:start][::-1], words[start:])
    end += _stray(words[end:], words[:end][::-1])
    supplied = words[start:end].strip()
    start = words.index(supplied, start)
    return f"{before}{words[:start]}[{supplied}]{words[start + len(supplied) :]}{after}"


def _same(read: str, raw: str) -> bool:
    """Whether only spaces differ, or specks were dropped."""
    signs = iter(raw)
    return _letters(read) == _letters(raw) and all(sign in signs for sign in _without_spaces(read))


def _without_specks(raw: str, read: str) -> str:
    return re.sub(r"^\W+|\W+$", "", raw) if read[0].isalnum() and read[-1].isalnum() else raw.strip()


def _stray(kept: str, supplied: str) -> int:
    """How many letters at the start of `kept` are too few to show as the scan's, beside supplied ones of their word."""
    word = _WORD.match(kept)
    return len(word[0]) if word and len(word[0]) < _SHORTEST_KEPT and _WORD.match(supplied) else 0


def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, text))


def _without_spaces(text: str) -> str:
    return "".join(text.split())
