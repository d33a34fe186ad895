"""A text as an editor would print it: whatever is not in the scan stands in square brackets."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from corpus.text.reading import Mark, MarkKind

DOUBT = "[?]"  # follows a word that looks misread
LOSS = "[…?]"  # stands where words seem lost
_WORD = re.compile(r"\w+")
_SHORTEST_KEPT = 2  # letters; a single one that agrees with the scan is as likely chance


class Excerpt(NamedTuple):
    """A stretch of a text and, if it was repaired, corrected or doubted, its mark."""

    text: str
    mark: Mark | None = None

    @property
    def cited(self) -> str:
        if self.mark is None or self.mark.kind is MarkKind.ILLEGIBLE:
            return self.text
        if self.mark.kind is MarkKind.DOUBTFUL:
            words = self.text.rstrip()
            return f"{words}{DOUBT}{self.text[len(words) :]}" if words else f"{self.text}{LOSS}"
        return _bracketed(self.text, self.mark.raw)


def excerpts(text: str, marks: Iterable[Mark]) -> Iterator[Excerpt]:
    """The text cut at its marks. The pieces join to the text."""
    done = 0
    for mark in marks:
        if mark.start > done:
            yield Excerpt(text[done : mark.start])
        yield Excerpt(text[mark.start : mark.end], mark)
        done = mark.end
    if done < len(text):
        yield Excerpt(text[done:])


def cited(text: str, marks: Iterable[Mark]) -> str:
    return "".join(excerpt.cited for excerpt in excerpts(text, marks))


def as_scanned(text: str, marks: Iterable[Mark]) -> str:
    return "".join(excerpt.mark.raw if excerpt.mark else excerpt.text for excerpt in excerpts(text, marks))


def _bracketed(read: str, raw: str) -> str:
    """Keeps outside the brackets the letters with which both start and end, as in "[m]ovable"."""
    if _letters(read) == _letters(raw) and _marks(read) <= _marks(raw):
        return read  # only spaces or capitals differ, or specks were dropped
    head = _agreeing(read, raw)
    tail = _agreeing(read[head:][::-1], raw[head:][::-1])
    head -= _stray(read[:head][::-1], read[head:])
    tail -= _stray(read[len(read) - tail :], read[: len(read) - tail][::-1])
    supplied = read[head : len(read) - tail]
    words = supplied.strip()
    start = head + supplied.index(words)
    return f"{read[:start]}[{words}]{read[start + len(words) :]}"


def _agreeing(one: str, other: str) -> int:
    differing = (at for at, (ours, theirs) in enumerate(zip(one, other, strict=False)) if ours != theirs)
    return next(differing, min(len(one), len(other)))


def _stray(kept: str, supplied: str) -> int:
    """How many letters at the start of `kept` are too few to show as the scan's, beside supplied ones of their word."""
    word = _WORD.match(kept)
    return len(word[0]) if word and len(word[0]) < _SHORTEST_KEPT and _WORD.match(supplied) else 0


def _letters(text: str) -> str:
    return "".join(_WORD.findall(text.casefold()))


def _marks(text: str) -> set[str]:
    return set(_WORD.sub("", text)) - {" "}
