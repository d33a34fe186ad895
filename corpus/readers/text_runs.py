"""Gathers the runs of text that a marked-up format gives into lines for the layout."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from enum import Enum, auto
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from corpus.document import Doubt
from corpus.layout.lines import Line, Role
from corpus.readers.symbol_fonts import LOST
from corpus.text.characters import lowered, normalize, raised
from corpus.text.reading import Source

LONGEST_CELL = 400  # characters; a table with more in one cell only lays out the page
GRAPHIC = "[Graphic]"
_UNREAD = {
    GRAPHIC: "A picture in the text, which may be a formula or a table, is not read. Look at the file.",
    LOST: "A sign has no meaning outside its font, or was lost before the file was saved. Look at the original.",
}


class Script(Enum):
    LEVEL = auto()
    RAISED = auto()
    LOWERED = auto()


class Run(NamedTuple):
    """Words in one kind of type."""

    text: str
    line: int = 0
    emphatic: bool = False
    struck: bool = False
    script: Script = Script.LEVEL


def in_plain_type(runs: Iterable[Run]) -> list[Run]:
    """The runs with their powers, subscripts and strikes written into the text."""
    plain: list[Run] = []
    for is_struck, group in groupby(_with_scripts(runs), attrgetter("struck")):
        own = list(group)
        worded = [at for at, run in enumerate(own) if run.text.strip()]
        if is_struck and worded:
            first, last = worded[0], worded[-1]
            own[first] = own[first]._replace(text=re.sub(r"(?=\S)", "[", own[first].text, count=1))
            words = own[last].text.rstrip()
            own[last] = own[last]._replace(text=f"{words}]{own[last].text[len(words) :]}")
        plain += own
    return plain


def words_of(runs: Iterable[Run]) -> str:
    return " ".join("".join(run.text for run in in_plain_type(runs)).split())


def _with_scripts(runs: Iterable[Run]) -> Iterator[Run]:
    for (script, _), group in groupby(runs, attrgetter("script", "struck")):
        if script is Script.LEVEL:
            yield from group
        else:
            own = list(group)
            form = raised if script is Script.RAISED else lowered
            yield own[0]._replace(text=form("".join(run.text for run in own)), script=Script.LEVEL)


def unread_signs(file: str, lines: Sequence[Line]) -> tuple[Doubt, ...]:
    """Names the first place of each kind, since a file that has one has often many."""
    doubts = []
    for sign, message in _UNREAD.items():
        if found := [line for line in lines if sign in line.text]:
            more = f" There are {len(found)} such lines." if len(found) > 1 else ""
            source = Source(file, found[0].number, found[0].number, found[0].page)
            doubts.append(Doubt(source, message + more, unread=True))
    return tuple(doubts)


class ParagraphWriter:
    """Text is written a piece at a time, and becomes lines when its paragraph ends."""

    def __init__(self) -> None:
        self.lines: list[Line] = []
        self.role = Role.PLAIN
        self.level = 0
        self._pieces: list[tuple[int, list[str]]] = []
        self._emphasis: list[list[str]] = []
        self._emphatic = False
        self._gap = 1

    @property
    def is_blank(self) -> bool:
        return not self._pieces

    def shows_picture(self, runs: Sequence[Run]) -> bool:
        """Whether a picture among these runs is part of the text, and no seal or ornament."""
        has_words = any(run.text.strip() and run.text != GRAPHIC for run in runs)
        return has_words or (bool(self.lines) and self.lines[-1].text.endswith((":", "—", "formula", "equation")))

    def write(self, text: str, number: int, emphatic: bool = False) -> None:
        """`number` is the line of the file on which the text stands."""
        if not self._pieces and not text.strip() and self.role is not Role.ROW:
            return
        if not self._pieces or (self._pieces[-1][0] != number and self.role is not Role.ROW):
            self._pieces.append((number, []))
        self._pieces[-1][1].append(text)
        if emphatic and not self._emphatic:
            self._emphasis.append([])
        if emphatic:
            self._emphasis[-1].append(text)
        self._emphatic = emphatic

    def end_line(self) -> None:
        """A break within a paragraph. The layout decides whether a new paragraph begins there."""
        phrases = (" ".join(normalize("".join(phrase)).split()) for phrase in self._emphasis)
        emphasis = tuple(phrase for phrase in phrases if len(phrase) > 1)
        role, written = self.role, len(self.lines)
        for number, pieces in self._pieces:
            text = normalize("".join(pieces))
            cells = text.split("\t") if self.role is Role.ROW else [text]
            if (text := "\t".join(" ".join(cell.split()) for cell in cells).rstrip("\t")).strip():
                self.lines.append(Line(text, number, gap=self._gap, role=role, level=self.level, emphasis=emphasis))
                role, emphasis, self._gap = Role.RUN_ON, (), 0
        if len(self.lines) == written and self.role is not Role.ROW:
            self._gap = max(self._gap, 1)
        self._pieces, self._emphasis, self._emphatic = [], [], False

    def end_paragraph(self) -> None:
        self.end_line()
        self.role, self.level, self._gap = Role.PLAIN, 0, 2
