"""A comparison as one text: without its insertions it is the old version, and without its deletions the new."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from extract.model.vocabulary import Part
from kb.diff.model import ChangeKind, Diff, Relation, Row, Span
from kb.records import Version
from site_gen.exports.layout.runs import Run, Runs, TextStyle, Tracked, merged

_PARTS = list(Part)
_WORDS = re.compile(r"(\S+)")


def redline(diff: Diff) -> Runs:
    """Each paragraph ends in a line break. Where the sides differ by OCR noise, the new side's reading stands."""
    rows = [row for row in diff.rows if row.relation is not Relation.NOT_COMPARED]
    staying = _staying(rows)
    leaving = [row for at, row in enumerate(rows) if at not in staying and _old(row)]
    leaving.sort(key=lambda row: row.old_index or 0, reverse=True)
    ahead = sorted(staying.values(), reverse=True)
    runs: list[Run] = []
    for at, row in enumerate(rows):
        while leaving and (not ahead or (leaving[-1].old_index or 0) < ahead[-1]):
            if at not in staying and _PARTS.index(leaving[-1].part) > _PARTS.index(row.part):
                break
            runs += _one_side(leaving.pop(), Tracked.DELETED)
        if at in staying:
            ahead.pop()
            runs += _both_sides(row)
        elif _new(row):
            runs += _one_side(row, Tracked.INSERTED)
    for row in reversed(leaving):
        runs += _one_side(row, Tracked.DELETED)
    return merged(runs)


def whole(version: Version, edit: Tracked | None) -> Runs:
    """A version that is all new, all gone, or compared with nothing."""
    return merged(
        run for part in Part for reading in version.readings(part) for run in _paragraph(part, reading.text, edit)
    )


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
    lead = " " * (span.old.startswith(" ") and span.new.startswith(" "))
    old, new = span.old.removeprefix(lead), span.new.removeprefix(lead)
    tail = " " * (old.endswith(" ") and new.endswith(" "))
    old, new = old.removesuffix(tail), new.removesuffix(tail)
    return Run(lead, face), Run(old, face, Tracked.DELETED), Run(new, face, Tracked.INSERTED), Run(tail, face)


def _respaced(span: Span, face: TextStyle) -> Iterator[Run]:
    """Words that stay. A space or a paragraph break that only one side has is marked, so either can be had back."""
    old, new = _WORDS.split(span.old), _WORDS.split(span.new)
    comparable = span.change is None and len(old) == len(new)
    for before, after in zip(old if comparable else new, new, strict=True):
        if ("\n" in before, bool(before)) == ("\n" in after, bool(after)):
            yield Run(after, face)
        else:
            yield from (Run(before, face, Tracked.DELETED), Run(after, face, Tracked.INSERTED))


def _one_side(row: Row, edit: Tracked) -> Runs:
    if edit is Tracked.DELETED:
        return _paragraph(row.part, _old(row), edit)
    only_noise = not _old(row) and all(span.change and span.change.kind is ChangeKind.OCR for span in row.spans)
    return _paragraph(row.part, _new(row), None if only_noise else edit)


def _paragraph(part: Part, text: str, edit: Tracked | None) -> Runs:
    return (Run(f"{text}\n", _style(part), edit),) if text else ()


def _style(part: Part) -> TextStyle:
    return TextStyle.STRONG if part is Part.HEADING else TextStyle.PLAIN


def _old(row: Row) -> str:
    return "".join(span.old for span in row.spans)


def _new(row: Row) -> str:
    return "".join(span.new for span in row.spans)
