"""A comparison as one text: without its insertions it is the old version, and without its deletions the new."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from corpus.text.quoting import cited
from extract.model.vocabulary import Part
from kb.diff.model import ChangeKind, Diff, Relation, Row, Span
from kb.records import Version
from site_gen.exports.layout.runs import Run, Runs, TextStyle, Tracked, merged, paragraphs
from site_gen.tables.quotation import body_of, heading_of, placed_notes

ELLIPSIS = "· · · · ·"

_PARTS = list(Part)
_WORDS = re.compile(r"(\S+)")


def redline(diff: Diff, whole_text: bool = False) -> Runs:
    """Each paragraph ends in a line break. Where the sides differ by OCR noise, the new side's reading stands.

    What cannot be compared is left out, unless the new side's `whole_text` is wanted.
    """
    return merged(run for _, runs in _with_notes_placed(diff.new, list(_paragraphs(diff, whole_text))) for run in runs)


def in_substance(diff: Diff) -> Diff:
    """With the later side's case, spelling and punctuation on both sides, so that only changes of substance show."""

    def settled(span: Span) -> Span:
        editorial = span.change and span.change.kind is ChangeKind.EDITORIAL
        return Span(span.new, span.new, None, span.new_marks, span.new_marks) if editorial else span

    return replace(diff, rows=tuple(replace(row, spans=tuple(map(settled, row.spans))) for row in diff.rows))


def abridged(runs: Runs) -> Runs:
    """With a sign for the paragraphs in which nothing changes."""
    kept: list[Run] = []
    for changed, lines in groupby(paragraphs(runs), key=lambda line: any(run.edit for run in line[0])):
        if changed:
            kept += (run for line, ending in lines for run in (*line, Run("\n", edit=ending)))
        elif any(run.face is not TextStyle.STRONG for line, _ in lines for run in line):
            kept.append(Run(f"{ELLIPSIS}\n", TextStyle.QUIET))
    return merged(kept)


def whole(version: Version, edit: Tracked | None = None) -> Runs:
    """A version that is all new, all gone, or compared with nothing."""
    return merged(
        (*_paragraph(Part.HEADING, heading_of(version), edit), *_paragraph(Part.TEXT, body_of(version), edit))
    )


def _paragraphs(diff: Diff, whole_text: bool) -> Iterator[tuple[Row | None, Runs]]:
    """Each with its row, if the new side has it."""
    rows = [row for row in diff.rows if row.relation is not Relation.NOT_COMPARED or (whole_text and _new(row))]
    staying = _staying(rows)
    leaving = [row for at, row in enumerate(rows) if at not in staying and _old(row)]
    leaving.sort(key=lambda row: row.old_index or 0, reverse=True)
    ahead = sorted(staying.values(), reverse=True)
    for at, row in enumerate(rows):
        while leaving and (not ahead or (leaving[-1].old_index or 0) < ahead[-1]):
            if at not in staying and _PARTS.index(leaving[-1].part) > _PARTS.index(row.part):
                break
            yield None, _one_side(leaving.pop(), Tracked.DELETED)
        if at in staying:
            ahead.pop()
            yield row, tuple(_both_sides(row))
        elif _new(row):
            yield row, _one_side(row, Tracked.INSERTED)
    for row in reversed(leaving):
        yield None, _one_side(row, Tracked.DELETED)


def _with_notes_placed(version: Version, lines: list[tuple[Row | None, Runs]]) -> list[tuple[Row | None, Runs]]:
    """A diff has the notes last. This puts each back where it is printed."""
    if not version.note_offsets:
        return lines
    notes = placed_notes(version)
    places: list[tuple[int, int]] = []
    done = 0
    for row, _ in lines:
        if row and row.part is Part.NOTE:
            places.append((next((at for at, note in notes if _new(row) in note.text), len(version.text)), 1))
        elif row and row.part is Part.TEXT and (start := version.text.find(_new(row), done)) >= 0:
            places.append((start, 2))
            done = start + len(_new(row))
        else:
            places.append(places[-1] if places else (0, 0))
    return [lines[at] for at in sorted(range(len(lines)), key=places.__getitem__)]


def is_change(span: Span) -> bool:
    return span.change is not None and span.change.kind is not ChangeKind.OCR and span.old != span.new


def _staying(rows: Sequence[Row]) -> dict[int, int]:
    """The rows that are on both sides and in the same order, each with its old index. The others moved."""
    staying: dict[int, int] = {}
    last = -1
    for at, row in enumerate(rows):
        noise_only = not any(map(is_change, row.spans))
        on_both_sides = bool(_old(row)) and (bool(_new(row)) or noise_only)
        if on_both_sides and row.relation is not Relation.MOVED and row.old_index is not None and row.old_index > last:
            staying[at] = last = row.old_index
    return staying


def _both_sides(row: Row) -> Iterator[Run]:
    if not _new(row):
        return
    face = _style(row.part)
    for span in row.spans:
        yield from _replacement(span, face) if is_change(span) else _respaced(span, face)
    yield Run("\n", face)


def _replacement(span: Span, face: TextStyle) -> Runs:
    """The spaces that both sides have at their ends are not marked."""
    old, new = _cited(span)
    lead = " " * (old.startswith(" ") and new.startswith(" "))
    old, new = old.removeprefix(lead), new.removeprefix(lead)
    tail = " " * (old.endswith(" ") and new.endswith(" "))
    old, new = old.removesuffix(tail), new.removesuffix(tail)
    return Run(lead, face), Run(old, face, Tracked.DELETED), Run(new, face, Tracked.INSERTED), Run(tail, face)


def _respaced(span: Span, face: TextStyle) -> Iterator[Run]:
    """Words that stay. A space or a paragraph break that only one side has is marked, so either can be had back."""
    old, new = map(_WORDS.split, _cited(span))
    comparable = span.change is None and len(old) == len(new)
    for before, after in zip(old if comparable else new, new, strict=True):
        if ("\n" in before, bool(before)) == ("\n" in after, bool(after)):
            yield Run(after, face)
        else:
            yield from (Run(before, face, Tracked.DELETED), Run(after, face, Tracked.INSERTED))


def _one_side(row: Row, edit: Tracked) -> Runs:
    old, new = ("".join(side) for side in zip(*map(_cited, row.spans), strict=True))
    if edit is Tracked.DELETED:
        return _paragraph(row.part, old, edit)
    only_noise = not old and all(span.change and span.change.kind is ChangeKind.OCR for span in row.spans)
    return _paragraph(row.part, new, None if only_noise or row.relation is Relation.NOT_COMPARED else edit)


def _cited(span: Span) -> tuple[str, str]:
    return cited(span.old, span.old_marks), cited(span.new, span.new_marks)


def _paragraph(part: Part, text: str, edit: Tracked | None) -> Runs:
    return (Run(f"{text}\n", _style(part), edit),) if text else ()


def _style(part: Part) -> TextStyle:
    return TextStyle.STRONG if part is Part.HEADING else TextStyle.PLAIN


def _old(row: Row) -> str:
    return "".join(span.old for span in row.spans)


def _new(row: Row) -> str:
    return "".join(span.new for span in row.spans)
