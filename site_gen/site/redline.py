"""A diff as a page shows it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from corpus.text.reading import Mark
from extract.model.vocabulary import Part
from kb.diff.model import ChangeKind, Diff, Relation, Row, Span, Verdict
from site_gen.site.debate import ArgumentCard
from site_gen.site.paging import Link
from site_gen.site.phrasing import counted, listed
from site_gen.site.wording import depth_of
from site_gen.tables.changes import touched

CHANGE_HTML_BYTES = 90


class RedlineSpan(NamedTuple):
    """A stretch of both sides. With no `kind`, they read the same."""

    old: str
    new: str
    kind: ChangeKind | None = None
    old_marks: tuple[Mark, ...] = ()
    new_marks: tuple[Mark, ...] = ()


class RedlineRow(NamedTuple):
    part: Part
    remark: str
    depth: int
    pieces: tuple[RedlineSpan, ...]
    old_only: bool  # uncompared words of the old side, which the inline layout would otherwise lose

    @property
    def same(self) -> bool:
        return not self.remark and all(piece.kind in (None, ChangeKind.OCR) for piece in self.pieces)

    @property
    def inline(self) -> bool:
        """Whether the concordance shows it. Its first column has the heading, so only a changed one is repeated."""
        if self.part is Part.HEADING and not any(piece.kind is ChangeKind.SUBSTANTIVE for piece in self.pieces):
            return False
        return not self.old_only


class RedlineSide(NamedTuple):
    label: Link
    anchor: str
    source: Link
    caution: str = ""  # how the text falls short of a printed, whole one


class MarkedDiff(NamedTuple):
    """A diff, prepared once for all the pages that show it."""

    verdict: Verdict
    summary: str
    flags: str
    noise: int
    remarks: tuple[str, ...]
    rows: list[RedlineRow]
    inline: list[RedlineRow]  # the rows that the concordance shows; none unless the wording changed
    weight: int  # of the inline changes, in bytes


class Redline(NamedTuple):
    anchor: str
    old: RedlineSide
    new: RedlineSide
    marked: MarkedDiff
    counterpart: bool
    reasons: Sequence[ArgumentCard] = ()  # those that its author gave for the new side


def marked(diff: Diff) -> MarkedDiff:
    rows = _rows(diff)
    changed = diff.verdict in (Verdict.SUBSTANTIVE, Verdict.EDITORIAL)
    return MarkedDiff(
        diff.verdict,
        _summary(diff),
        listed(touched(diff)),
        diff.noise,
        diff.remarks,
        rows,
        [row for row in rows if changed and row.inline],
        sum(len(change.old) + CHANGE_HTML_BYTES for change in diff.changes) if changed else 0,
    )


def _summary(diff: Diff) -> str:
    if diff.verdict is Verdict.NOT_HELD:
        seen = "No change of substance in what can be compared."
        return seen if diff.rows else "Too little of these texts is held to compare them."
    kinds = Counter(change.kind for change in diff.changes)
    noun = "change" if diff.old.rule == diff.new.rule else "difference"
    counts = [counted(kinds[k], f"{k} {noun}") for k in (ChangeKind.SUBSTANTIVE, ChangeKind.EDITORIAL) if kinds[k]]
    return f"{' and '.join(counts)}." if counts else f"No {noun} in the wording."


def _rows(diff: Diff) -> list[RedlineRow]:
    return [
        RedlineRow(
            row.part,
            _remark(row),
            depth_of(row.new_path or row.old_path),
            tuple(piece for span in row.spans for piece in _pieces(span)),
            row.relation is Relation.NOT_COMPARED and not any(span.new for span in row.spans),
        )
        for row in diff.rows
    ]


def _pieces(span: Span) -> list[RedlineSpan]:
    """A change without the spaces around it, which would show as stray underlines."""
    if span.change is None:
        return [RedlineSpan(span.old, span.new, None, span.old_marks, span.new_marks)]
    kind = span.change.kind
    old_before, old, old_after, old_marks = _trimmed(span.old, span.old_marks)
    new_before, new, new_after, new_marks = _trimmed(span.new, span.new_marks)
    changed = RedlineSpan(old, new, kind, old_marks, new_marks)
    if old and not span.new and kind is not ChangeKind.OCR:
        # Inline, deleted words stand in the new text, and bring their own spaces with them.
        pieces = [RedlineSpan(old_before, "", kind), changed, RedlineSpan(old_after, "", kind)]
    else:
        pieces = [RedlineSpan(old_before, new_before), changed, RedlineSpan(old_after, new_after)]
    return [piece for piece in pieces if piece.old or piece.new or piece.old_marks or piece.new_marks]


def _trimmed(text: str, marks: tuple[Mark, ...]) -> tuple[str, str, str, tuple[Mark, ...]]:
    """The spaces before, the words, the spaces after, and the marks of the words. No mark is cut."""
    start = min([text.find(text.strip()), *(mark.start for mark in marks)])
    end = max([len(text.rstrip()), start, *(mark.end for mark in marks)])
    return text[:start], text[start:end], text[end:], tuple(mark.moved(-start) for mark in marks)


def _remark(row: Row) -> str:
    if row.relation is Relation.RELETTERED and row.old_path:
        return f"Was {row.old_path}"
    if row.relation is Relation.MOVED:
        return f"Moved from {row.old_path}" if row.old_path else "Moved"
    return "Not compared" if row.relation is Relation.NOT_COMPARED else ""
