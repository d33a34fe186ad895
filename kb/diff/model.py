"""The result of comparing two versions."""

from __future__ import annotations

from dataclasses import dataclass
from enum import StrEnum

from corpus.text.reading import Mark
from extract.model.vocabulary import Part
from kb.records import Version


class Op(StrEnum):
    INSERT = "insert"
    DELETE = "delete"
    REPLACE = "replace"
    MOVE = "move"


class ChangeKind(StrEnum):
    SUBSTANTIVE = "substantive"
    EDITORIAL = "editorial"
    OCR = "ocr"


class Flag(StrEnum):
    """What a substantive change touches, of the things that readers look for first."""

    FIGURE = "figure"
    MODAL = "modal"
    NEGATION = "negation"


class Verdict(StrEnum):
    UNCHANGED = "unchanged"
    EDITORIAL = "editorial"
    SUBSTANTIVE = "substantive"
    ADDED = "added"
    REMOVED = "removed"
    NOT_HELD = "not held"


class Relation(StrEnum):
    """How the two sides of a row stand to each other."""

    PAIRED = "paired"
    RELETTERED = "relettered"
    MOVED = "moved"
    INSERTED = "inserted"
    DELETED = "deleted"
    NOT_COMPARED = "not compared"  # the other side is a quotation that does not cover this; the row has no changes


@dataclass(frozen=True, slots=True)
class Change:
    part: Part
    op: Op
    old: str
    new: str
    kind: ChangeKind
    flags: tuple[Flag, ...] = ()
    path: str | None = None  # the clause


@dataclass(frozen=True, slots=True)
class Span:
    """A stretch of both sides, spaces included. With no change, the two read the same."""

    old: str
    new: str
    change: Change | None = None
    old_marks: tuple[Mark, ...] = ()  # the repairs and doubts within `old`
    new_marks: tuple[Mark, ...] = ()


@dataclass(frozen=True, slots=True)
class Row:
    """A heading, paragraph, clause or note beside its match. Each side's spans join to that side's text."""

    part: Part
    relation: Relation
    old_path: str | None
    new_path: str | None
    spans: tuple[Span, ...]
    old_index: int | None = None  # its place among the old side's rows; rows come in the new side's order


@dataclass(frozen=True, slots=True)
class Diff:
    old: Version
    new: Version
    verdict: Verdict  # NOT_HELD if there is no text to compare
    changes: tuple[Change, ...]
    noise: int  # how many of the changes are OCR noise
    rows: tuple[Row, ...]
    remarks: tuple[str, ...] = ()  # sentences for the reader on what was and was not compared
