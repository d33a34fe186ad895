"""Runs of styled text, independent of the file format."""

from __future__ import annotations

import re
from collections.abc import Iterable
from enum import StrEnum
from itertools import groupby
from typing import NamedTuple

_BLANKS = re.compile("[\r\x0b\x0c\x1c-\x1f\x85\u2028\u2029]")
_UNPRINTABLE = re.compile("[\x00-\x08\x0e-\x1b\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


class TextStyle(StrEnum):
    PLAIN = "plain"
    STRONG = "strong"
    QUIET = "quiet"  # what is said about a text: its basis and its source
    ABSENT = "absent"  # words in place of a text
    FOOTNOTE = "footnote"  # the run's words go to the foot of the page, and a number stands in their place


class Tracked(StrEnum):
    INSERTED = "inserted"
    DELETED = "deleted"


class Run(NamedTuple):
    """A line break in a run ends a paragraph, and is inserted or deleted with the run."""

    text: str
    face: TextStyle = TextStyle.PLAIN
    edit: Tracked | None = None


Runs = tuple[Run, ...]


def printable(text: str) -> str:
    """Without the characters that XML forbids or that a terminal would obey."""
    return _UNPRINTABLE.sub("\ufffd", _BLANKS.sub(" ", text))


def merged(runs: Iterable[Run]) -> Runs:
    """Printable, with no empty run and no two neighbours of one style."""
    styles = groupby((run for run in runs if run.text), key=lambda run: (run.face, run.edit))
    return tuple(Run(printable("".join(run.text for run in same)), *style) for style, same in styles)


def text_of(runs: Iterable[Run]) -> str:
    return "".join(run.text for run in runs if run.face is not TextStyle.FOOTNOTE)


def paragraphs(runs: Iterable[Run]) -> list[tuple[Runs, Tracked | None]]:
    """Each paragraph, and the edit of the break that ends it."""
    found: list[tuple[Runs, Tracked | None]] = []
    current: list[Run] = []
    for run in runs:
        for at, piece in enumerate(run.text.split("\n")):
            if at:
                found.append((tuple(current), run.edit))
                current = []
            if piece:
                current.append(run._replace(text=piece))
    return [*found, (tuple(current), None)] if current else found


def cut(runs: Iterable[Run], offsets: Iterable[int]) -> list[Runs]:
    """The pieces before, between and after ascending offsets."""
    pending = list(offsets)[::-1]
    pieces: list[list[Run]] = [[]]
    start = 0
    for run in runs:
        done = 0
        while pending and pending[-1] < start + len(run.text):
            offset = pending.pop() - start
            pieces[-1].append(run._replace(text=run.text[done:offset]))
            pieces.append([])
            done = offset
        pieces[-1].append(run._replace(text=run.text[done:]))
        start += len(run.text)
    return [tuple(run for run in piece if run.text) for piece in pieces] + [()] * len(pending)
