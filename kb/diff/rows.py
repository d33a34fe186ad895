"""Makes the rows of a diff from paired blocks."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from corpus.text.reading import Mark
from extract.model.vocabulary import Part
from kb.diff.blocks import Block, BlockPair
from kb.diff.flags import flags_of
from kb.diff.misreading import is_misreading
from kb.diff.model import Change, ChangeKind, Op, Relation, Row, Span
from kb.diff.spans import Comparer
from kb.diff.words import Stretch

_OPENING = 6  # words that name a moved paragraph which has no marker


def rows_of(pairs: Sequence[BlockPair], part: Part, is_open: tuple[bool, bool], first_index: int) -> list[Row]:
    """What a partly held (open) side lacks is not compared. The old side's rows are counted from `first_index`."""
    starts = sorted(pair.old.whole.start for pair in pairs if pair.old)
    indexes = {start: index for index, start in enumerate(starts, first_index)}
    parents = {pair.old.path: pair.new.path for pair in pairs if pair.old and pair.new and pair.old.marker.size}
    rows = []
    for pair in pairs:
        old, new = pair.old, pair.new
        if old and new:
            relation, spans = _paired(old, new, pair.moved, part, parents, part is Part.TEXT and any(is_open))
        elif block := old or new:
            relation, spans = _alone(block, part, gone=bool(old), unknown=is_open[bool(old)])
        spans = _marked(spans, old, new)
        index = indexes[old.whole.start] if old else None
        rows.append(Row(part, relation, old.path if old else None, new.path if new else None, spans, index))
    return rows


def _marked(spans: tuple[Span, ...], old: Block | None, new: Block | None) -> tuple[Span, ...]:
    if not any(block and block.whole.sequence.marks for block in (old, new)):
        return spans
    ours, theirs = _marks_by_span(old, [s.old for s in spans]), _marks_by_span(new, [s.new for s in spans])
    return tuple(replace(span, old_marks=a, new_marks=b) for span, a, b in zip(spans, ours, theirs, strict=True))


def _marks_by_span(block: Block | None, texts: list[str]) -> Iterator[tuple[Mark, ...]]:
    """A mark of lost words that lies between two spans goes to the earlier."""
    start = first = block.whole.start if block else 0
    for text in texts:
        end = start + len(text)
        touching = block.whole.sequence.marks_touching(start, end) if block and text else ()
        marks = tuple(mark.moved(-start) for mark in touching if mark.end > start or mark.start == start == first)
        yield tuple(
            replace(mark, start=max(mark.start, 0), end=min(mark.end, len(text)))
            for mark in marks
            if mark.start < len(text) or mark.start == mark.end
        )
        start = end


def _alone(block: Block, part: Part, gone: bool, unknown: bool) -> tuple[Relation, tuple[Span, ...]]:
    old, new = (block.whole.text, "") if gone else ("", block.whole.text)
    if unknown:
        return Relation.NOT_COMPARED, (Span(old, new),)
    body = block.body
    flags = flags_of(body, body._replace(last=body.first, end=body.start))
    wordless = ChangeKind.OCR if body.sequence.scanned else ChangeKind.EDITORIAL
    kind = ChangeKind.SUBSTANTIVE if block.whole.size else wordless
    change = Change(part, Op.DELETE if gone else Op.INSERT, old, new, kind, flags, block.path)
    return Relation.DELETED if gone else Relation.INSERTED, (Span(old, new, change),)


def _paired(
    old: Block, new: Block, moved: bool, part: Part, parents: dict[str | None, str | None], excerpt: bool
) -> tuple[Relation, tuple[Span, ...]]:
    if old.whole is old.body and new.whole is new.body and not moved:
        return Relation.PAIRED, Comparer(old.whole, new.whole, part, new.path).spans(excerpt)
    ours, theirs = old.marker, new.marker
    relettered = bool(ours.size and theirs.size) and old.path != new.path
    if not moved and (ours.keys == theirs.keys or _is_misread(old, new) or _is_misread(new, old)):
        relation = Relation.RELETTERED if relettered else Relation.PAIRED
        return relation, Comparer(old.whole, new.whole, part, new.path).spans(excerpt)
    change = None
    if moved:
        # A move to another parent changes a clause's scope, and so is substantive. Reordering siblings is editorial.
        reparented = relettered and parents.get(_parent(old), _parent(old)) != _parent(new)
        kind = ChangeKind.SUBSTANTIVE if reparented else ChangeKind.EDITORIAL
        change = Change(
            part, Op.MOVE, ours.text or _opening(old.body), theirs.text or _opening(new.body), kind, (), new.path
        )
    elif ours.size and theirs.size:
        op = Op.MOVE if relettered else Op.REPLACE
        change = Change(part, op, ours.text, theirs.text, ChangeKind.EDITORIAL, (), new.path)
    elif not excerpt:
        change = Change(
            part, Op.DELETE if ours.size else Op.INSERT, ours.text, theirs.text, ChangeKind.EDITORIAL, (), new.path
        )
    relation = Relation.MOVED if moved else Relation.RELETTERED if relettered else Relation.PAIRED
    return relation, (
        Span(ours.text, theirs.text, change),
        *Comparer(old.body, new.body, part, new.path).spans(excerpt),
    )


def _is_misread(marked: Block, other: Block) -> bool:
    """Whether the other block opens with the same marker, perhaps so misread that the outline missed it."""
    if marked.marker.size != 1 or not other.whole.size or (other.marker.size and other.path != marked.path):
        return False
    label, first = (block.whole.sequence.words(block.whole.first, block.whole.first + 1) for block in (marked, other))
    return label.keys == first.keys or is_misreading(label, first)


def _parent(block: Block) -> str:
    path = block.path or ""
    return path[: max(path.rfind("("), 0)]


def _opening(words: Stretch) -> str:
    if words.size <= _OPENING:
        return words.text
    return words.sequence.text[words.start : words.sequence.ends[words.first + _OPENING - 1]] + " …"
