"""Compares two versions of a rule, or a clause of each."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from string import punctuation
from typing import NamedTuple

from corpus.errors import QueryError
from corpus.text.reading import ILLEGIBLE, MarkKind, Reading
from extract.model.vocabulary import Basis, Part
from kb.diff.blocks import Block, BlockPair, blocks_of, pair_blocks
from kb.diff.coverage import cut_to_cover, fragments_of
from kb.diff.cross_references import following_renumbering
from kb.diff.model import Change, ChangeKind, Diff, Op, Relation, Row, Verdict
from kb.diff.rows import rows_of
from kb.diff.words import Stretch, WordSequence
from kb.records import Version

_CONTEXT = 3  # words quoted before a lost figure, to say which one is meant


class _Side(NamedTuple):
    """One part of one version."""

    blocks: list[Block]
    open: bool  # what it lacks may only be missing from the corpus


def diff_versions(old: Version, new: Version, old_clause: str | None = None, new_clause: str | None = None) -> Diff:
    """What changed from `old` to `new`. Where a clause is named, only the two texts are compared.

    The verdict is NOT_HELD where no change is seen and one may lie in what the corpus lacks.
    """
    rows: list[Row] = []
    whole = not (old_clause or new_clause)
    parts = [Part.HEADING] if whole and (old.heading or new.heading) else []
    parts += [Part.TEXT, Part.NOTE] if whole and (old.notes or new.notes) else [Part.TEXT]
    for part in parts:
        ours, theirs = _side(old, part, old_clause), _side(new, part, new_clause)
        counted = sum(row.old_index is not None for row in rows)
        rows += rows_of(_block_pairs(ours, theirs, part), part, (ours.open, theirs.open), counted)
    rows = following_renumbering(rows, old, new)
    changes = _changes(rows)
    kinds = [change.kind for change in changes]
    lost = _lost_figures(rows) if old.key != new.key and _has_lost_figure(old, new) else []
    unseen = any(row.relation is Relation.NOT_COMPARED and row.part is Part.TEXT for row in rows)
    if ChangeKind.SUBSTANTIVE in kinds:
        verdict = Verdict.SUBSTANTIVE
    elif lost or unseen or (old.key != new.key and (old.partial or new.partial)):
        verdict = Verdict.NOT_HELD
    else:
        verdict = Verdict.EDITORIAL if ChangeKind.EDITORIAL in kinds else Verdict.UNCHANGED
    if old.repealed != new.repealed:
        verdict = Verdict.REMOVED if new.repealed else Verdict.ADDED
    remarks = (*_omissions(old, new, rows), *lost, *_doubts(old, new, changes))
    return Diff(old, new, verdict, changes, kinds.count(ChangeKind.OCR), tuple(rows), remarks)


def _side(version: Version, part: Part, clause: str | None) -> _Side:
    readings = version.readings(part)
    if not readings:
        return _Side([], not version.repealed and (version.partial or version.basis is not Basis.PRINTED))
    reading = readings[0] if len(readings) == 1 else Reading.join(readings, "\n")
    sequence = WordSequence(reading, not version.born_digital, version.clauses if part is Part.TEXT else ())
    whole = Stretch(sequence, 0, len(sequence.keys), 0, len(reading.text))
    if part is Part.HEADING:
        return _Side([Block(whole, whole)], False)
    if part is Part.NOTE:
        return _Side(blocks_of(whole), version.partial or version.basis is Basis.QUOTED)
    if clause:
        own = [c for c in version.clauses if c.path == clause or c.path.startswith(f"{clause}(")]
        if not own:
            paths = ", ".join(c.path for c in version.clauses) or "none"
            raise QueryError(f"{version.number} has no clause {clause}. Its clauses: {paths}.")
        whole = sequence.stretch(own[0].start, own[-1].end)
    return _Side(blocks_of(whole), version.partial)


def _block_pairs(old: _Side, new: _Side, part: Part) -> list[BlockPair]:
    if part is not Part.TEXT or not (old.open or new.open):
        return pair_blocks(old.blocks, new.blocks, rewritten=not (old.open or new.open))
    ours, theirs = (fragments_of(side.blocks) if side.open else side.blocks for side in (old, new))
    if new.open:
        ours = cut_to_cover(ours, theirs)
    if old.open:
        theirs = cut_to_cover(theirs, ours)
    return pair_blocks(ours, theirs, rewritten=False)


def _changes(rows: Sequence[Row]) -> tuple[Change, ...]:
    """A moved sentence has a span where it was and one where it is, but is one change."""
    spans = [span for row in rows for span in row.spans if span.change]
    return tuple([s.change for s in spans if s.change and (s.new or not s.old or s.change.op is not Op.MOVE)])


def _has_lost_figure(*versions: Version) -> bool:
    return any(ILLEGIBLE in text for v in versions for text in (v.text, v.heading or "", *v.notes))


def _lost_figures(rows: Sequence[Row]) -> list[str]:
    sides: dict[str, dict[str, None]] = {}
    for row in rows:
        if row.relation not in (Relation.INSERTED, Relation.DELETED, Relation.NOT_COMPARED):
            for side, text in (("old", "".join(s.old for s in row.spans)), ("new", "".join(s.new for s in row.spans))):
                for before in text.split(ILLEGIBLE)[:-1]:
                    words = " ".join(before.rsplit(None, _CONTEXT)[-_CONTEXT:])
                    place = (f' after "{words}"' if words else "") + (f" in {row.new_path}" if row.new_path else "")
                    sides.setdefault(place, {})[side] = None
    return [
        f"The figure{place} is illegible in the {' and '.join(named)} text{'s' * (len(named) > 1)}, "
        "so whether it changed is not known."
        for place, named in sides.items()
    ]


def _doubts(old: Version, new: Version, changes: Sequence[Change]) -> Iterator[str]:
    """Names the doubtful readings that stand within substantive changes."""
    for version, name in ((old, "old"), (new, "new")):
        if doubtful := [mark.raw for mark in version.marks if mark.kind is MarkKind.DOUBTFUL and mark.raw]:
            changed = (c.old if name == "old" else c.new for c in changes if c.kind is ChangeKind.SUBSTANTIVE)
            words = {word.strip(punctuation) for phrase in changed for word in phrase.split()}
            if named := [f'"{word}"' for word in dict.fromkeys(doubtful) if word in words]:
                yield f"A change includes what the scan of the {name} text may have misread: {', '.join(named)}."


def _omissions(old: Version, new: Version, rows: Sequence[Row]) -> Iterator[str]:
    skipped = {(row.part, row.old_index is None) for row in rows if row.relation is Relation.NOT_COMPARED}
    for version, name, is_old in ((old, "old", True), (new, "new", False)):
        if version.partial and version.text:
            yield f"Only part of the {name} text is held, and only that part is compared."
        elif version.partial:
            yield f"The body of the {name} text is not held, so it is not compared."
        lacking = [
            word for part, word in ((Part.HEADING, "heading"), (Part.NOTE, "notes")) if (part, is_old) in skipped
        ]
        if lacking:
            verb = "is" if lacking == ["heading"] else "are"
            yield f"The {' and '.join(lacking)} of the {name} text {verb} not held, and so not compared."
