"""Cleaned text that keeps its way back to the raw lines and the raw words, however it is cut and joined."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import dataclass, replace
from enum import StrEnum
from operator import attrgetter
from typing import NamedTuple

ILLEGIBLE = "[illegible]"


@dataclass(frozen=True, slots=True)
class Source:
    """Lines of a file, counted from 1. `file` is relative to the corpus folder, with forward slashes."""

    file: str
    first_line: int
    last_line: int
    page: int | None = None

    def through(self, other: Source) -> Source:
        """The smallest range that covers both."""
        first = self if self.first_line <= other.first_line else other
        return Source(self.file, first.first_line, max(self.last_line, other.last_line), first.page)

    def overlaps(self, other: Source) -> bool:
        return self.file == other.file and self.first_line <= other.last_line and other.first_line <= self.last_line

    def __str__(self) -> str:
        lines = str(self.first_line) + (f"-{self.last_line}" if self.last_line != self.first_line else "")
        return f"{self.file}:{lines}" + (f" (page {self.page})" if self.page else "")


class MarkKind(StrEnum):
    REPAIRED = "repaired"  # the text differs from the scan, on evidence
    DOUBTFUL = "doubtful"  # the scan's words are kept, and look misread; an empty mark is a place where words seem lost
    ILLEGIBLE = "illegible"  # a lost figure; the text reads ILLEGIBLE
    CORRECTED = "corrected"  # a person's reading, from corrections.toml


class Damage(StrEnum):
    LEFT_MARGIN = "left margin"
    RIGHT_MARGIN = "right margin"
    LETTERS = "confused letters"
    SPACING = "split or fused words"
    MARGINALIA = "marginal notes"

    def __hash__(self) -> int:
        # A set of these then has one order in every process, so that equal readings give equal cache keys.
        return Damage._member_names_.index(self._name_)


@dataclass(frozen=True, slots=True)
class Mark:
    """`text[start:end]` stands where the scan has `raw`. The marks of a text are in order and do not overlap."""

    start: int
    end: int
    kind: MarkKind
    raw: str
    evidence: str
    confidence: float

    def moved(self, by: int) -> Mark:
        return Mark(self.start + by, self.end + by, self.kind, self.raw, self.evidence, self.confidence)


class Anchor(NamedTuple):
    """From `offset` up to the next anchor, the text comes from this line."""

    offset: int
    line: int
    page: int | None = None


class Edit(NamedTuple):
    """Put `text` in place of `start:end`, and mark it if `kind` is given."""

    start: int
    end: int
    text: str
    kind: MarkKind | None = None
    evidence: str = ""
    confidence: float = 1.0


_OFFSET = attrgetter("offset")


@dataclass(frozen=True, slots=True)
class Reading:
    """A text, its repairs and the damage seen around it. One that was read from a file also has anchors."""

    text: str
    file: str = ""
    anchors: tuple[Anchor, ...] = ()
    marks: tuple[Mark, ...] = ()
    damage: frozenset[Damage] = frozenset()

    @property
    def source(self) -> Source:
        lines = [anchor.line for anchor in self.anchors]
        return Source(self.file, min(lines), max(lines), self.anchors[0].page)

    @property
    def raw(self) -> str:
        """The words as the scan has them."""
        pieces, done = [], 0
        for mark in self.marks:
            pieces += [self.text[done : mark.start], mark.raw]
            done = mark.end
        return "".join([*pieces, self.text[done:]])

    def source_of(self, start: int, end: int) -> Source:
        return Reading("", self.file, self._anchors_of(start, end)).source

    def cut(self, start: int, end: int | None = None) -> Reading:
        """`text[start:end]`. A mark that the cut passes through keeps all of its raw words."""
        end = len(self.text) if end is None else min(end, len(self.text))
        marks = tuple(
            replace(mark, start=max(mark.start - start, 0), end=min(mark.end, end) - start)
            for mark in self.marks
            if (mark.start < end and mark.end > start) or start <= mark.start == mark.end <= end
        )
        return Reading(self.text[start:end], self.file, self._anchors_of(start, end), marks, self.damage)

    def strip(self, characters: str | None = None) -> Reading:
        kept = self.text.strip(characters)
        if len(kept) == len(self.text):
            return self
        start = len(self.text) - len(self.text.lstrip(characters)) if kept else 0
        return self.cut(start, start + len(kept))

    def edited(self, edits: Iterable[Edit]) -> Reading:
        """Apply edits that do not overlap. An earlier mark on edited words is dropped."""
        pieces: list[str] = []
        marks: list[Mark] = []
        anchors: list[Anchor] = []
        old_marks, old_anchors = list(reversed(self.marks)), list(reversed(self.anchors))
        done = shift = 0
        for edit in sorted(edits, key=attrgetter("start", "end")):
            while old_marks and (old_marks[-1].end <= edit.start or old_marks[-1].start < edit.end):
                if (mark := old_marks.pop()).end <= edit.start:
                    marks.append(mark.moved(shift))
            while old_anchors and old_anchors[-1].offset < max(edit.end, edit.start + 1):
                anchor = old_anchors.pop()
                offset = min(anchor.offset, edit.start + len(edit.text)) + shift
                anchors.append(Anchor(offset, anchor.line, anchor.page))
            while old_marks and old_marks[-1].start < edit.start:
                old_marks.pop()
            if edit.kind:
                start, raw = edit.start + shift, self.text[edit.start : edit.end]
                marks.append(Mark(start, start + len(edit.text), edit.kind, raw, edit.evidence, edit.confidence))
            pieces += [self.text[done : edit.start], edit.text]
            done, shift = edit.end, shift + len(edit.text) - (edit.end - edit.start)
        marks += [mark.moved(shift) for mark in reversed(old_marks)]
        anchors += [Anchor(anchor.offset + shift, anchor.line, anchor.page) for anchor in reversed(old_anchors)]
        return Reading("".join([*pieces, self.text[done:]]), self.file, tuple(anchors), tuple(marks), self.damage)

    @staticmethod
    def join(parts: Iterable[Reading], separator: str = " ") -> Reading:
        texts: list[str] = []
        anchors: list[Anchor] = []
        marks: list[Mark] = []
        file, damage, offset = "", frozenset[Damage](), 0
        for part in parts:
            texts.append(part.text)
            anchors += [Anchor(anchor.offset + offset, anchor.line, anchor.page) for anchor in part.anchors]
            marks += [mark.moved(offset) for mark in part.marks]
            file, damage, offset = file or part.file, damage | part.damage, offset + len(part.text) + len(separator)
        return Reading(separator.join(texts), file, tuple(anchors), tuple(marks), damage)

    def _anchors_of(self, start: int, end: int) -> tuple[Anchor, ...]:
        first = max(bisect_right(self.anchors, start, key=_OFFSET) - 1, 0)
        last = max(bisect_right(self.anchors, end - 1, key=_OFFSET), first + 1)
        return tuple(Anchor(max(a.offset - start, 0), a.line, a.page) for a in self.anchors[first:last])
