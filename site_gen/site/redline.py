"""A diff as a page shows it."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from typing import NamedTuple

from extract.vocabulary import Part
from kb.diff.model import ChangeKind, Diff, Flag, Relation, Row, Span, Verdict
from site_gen.site.page import counted
from site_gen.site.paging import Link
from site_gen.site.wording import depth_of

FLAG_WORDS = {Flag.FIGURE: "a figure", Flag.MODAL: "an obligation", Flag.NEGATION: "a negation"}


class Piece(NamedTuple):
    """A stretch of both sides. With no `kind`, they read the same."""

    old: str
    new: str
    kind: ChangeKind | None = None


class RedRow(NamedTuple):
    part: Part
    remark: str
    depth: int
    pieces: tuple[Piece, ...]
    old_only: bool  # uncompared words of the old side, which the inline layout would otherwise lose

    @property
    def same(self) -> bool:
        return not self.remark and all(piece.kind in (None, ChangeKind.OCR) for piece in self.pieces)


@dataclass(frozen=True, slots=True)
class Side:
    label: Link
    anchor: str
    source: Link
    caution: str = ""  # how the text falls short of a printed, whole one


@dataclass(frozen=True, slots=True)
class Redline:
    anchor: str
    old: Side
    new: Side
    diff: Diff
    counterpart: bool = False

    @property
    def rows(self) -> list[RedRow]:
        return rows_of(self.diff)

    @property
    def summary(self) -> str:
        kinds = Counter(change.kind for change in self.diff.changes)
        if self.diff.verdict is Verdict.NOT_HELD:
            seen = "No change of substance in what can be compared."
            return seen if self.diff.rows else "Too little of these texts is held to compare them."
        noun = "difference" if self.counterpart else "change"
        counts = [counted(kinds[k], f"{k} {noun}") for k in (ChangeKind.SUBSTANTIVE, ChangeKind.EDITORIAL) if kinds[k]]
        return f"{' and '.join(counts)}." if counts else f"No {noun} in the wording."

    @property
    def flags(self) -> str:
        found = [words for flag, words in FLAG_WORDS.items() if any(flag in c.flags for c in self.diff.changes)]
        return " and ".join(filter(None, [", ".join(found[:-1]), *found[-1:]]))


def rows_of(diff: Diff) -> list[RedRow]:
    return [
        RedRow(
            row.part,
            _remark(row),
            depth_of(row.new_path or row.old_path),
            tuple(piece for span in row.spans for piece in _pieces(span)),
            row.relation is Relation.NOT_COMPARED and not any(span.new for span in row.spans),
        )
        for row in diff.rows
    ]


def _pieces(span: Span) -> list[Piece]:
    """A change without the spaces around it, which would show as stray underlines."""
    if span.change is None:
        return [Piece(span.old, span.new)]
    kind = span.change.kind
    (old_before, old, old_after), (new_before, new, new_after) = _trimmed(span.old), _trimmed(span.new)
    if old and not span.new and kind is not ChangeKind.OCR:
        # Inline, deleted words stand in the new text, and bring their own spaces with them.
        pieces = [Piece(old_before, "", kind), Piece(old, "", kind), Piece(old_after, "", kind)]
    else:
        pieces = [Piece(old_before, new_before), Piece(old, new, kind), Piece(old_after, new_after)]
    return [piece for piece in pieces if piece.old or piece.new]


def _trimmed(text: str) -> tuple[str, str, str]:
    words = text.strip()
    start = text.find(words)
    return text[:start], words, text[start + len(words) :]


def _remark(row: Row) -> str:
    if row.relation is Relation.RELETTERED and row.old_path:
        return f"Was {row.old_path}"
    if row.relation is Relation.MOVED:
        return f"Moved from {row.old_path}" if row.old_path else "Moved"
    return "Not compared" if row.relation is Relation.NOT_COMPARED else ""
