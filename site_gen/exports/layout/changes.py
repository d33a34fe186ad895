"""Lays out the table of changes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from kb.diff.model import Verdict
from kb.knowledge import Knowledge
from site_gen.exports.layout.document import Block, Redline, remark, title
from site_gen.exports.layout.grid import (
    DATA_ONLY,
    FOR_READING,
    Box,
    Grid,
    Heading,
    Medium,
    box,
    grid,
    quiet,
    stacked,
    strong,
)
from site_gen.exports.layout.redline import redline, whole
from site_gen.exports.layout.runs import Runs, Tracked, printable
from site_gen.tables.changes import ChangeRow
from site_gen.tables.model import Table
from site_gen.tables.sources import Sources

TRACKED_NOTE = (
    "Where two scans differ only by misreading, the later reading is shown and nothing is marked. In Word these are "
    "tracked changes: rejecting them all gives each earlier text, and accepting them all gives each later one."
)


def redline_of(change: ChangeRow) -> Runs:
    if change.stated:
        return ()
    if change.diff:
        return redline(change.diff)
    if change.new.version:
        return whole(change.new.version, Tracked.INSERTED if change.verdict is Verdict.ADDED else None)
    return whole(change.old.version, Tracked.DELETED) if change.old.version else ()


def change_blocks(found: Sequence[ChangeRow], sources: Sources) -> Iterator[Block]:
    """Each change under its own heading, for a page. Those with no redline to show are in the concordance."""
    for at, change in enumerate(change for change in found if not change.stated):
        if not at:
            yield remark(TRACKED_NOTE)
        old, new = change.old, change.new
        touches = f", touching {change.touches}" if change.touches else ""
        facts = [f"{change.change.capitalize()}{touches}.", *change.remarks]
        facts += [f"{side.label}: {side.origin(sources.short)}." for side in (old, new) if side.version]
        yield title(2, f"{change.number}: from {old.label} to {new.label}")
        yield remark(" ".join(facts), leads=True)
        yield Redline(redline_of(change), printable(new.label))


def changes_grid(knowledge: Knowledge, found: Sequence[ChangeRow], medium: Medium, sources: Sources) -> Grid:
    headings = (
        Heading("Rule", numbers=True),
        *map(Heading, ("Heading", "From", "To", "Change", "Touches", "Redline")),
        Heading("Sources and remarks", FOR_READING),
        Heading("Old source", DATA_ONLY),
        Heading("New source", DATA_ONLY),
        Heading("Remarks", DATA_ONLY),
        Heading("Rule set"),
    )
    rows = (_row(knowledge, change, sources) for change in found)
    return grid(Table.CHANGES, "Changes", headings, rows, medium)


def _row(knowledge: Knowledge, change: ChangeRow, sources: Sources) -> tuple[Box, ...]:
    old, new = change.old, change.new
    origins = [quiet(f"{side.label}: {side.origin(sources.short)}") for side in (old, new) if side.version]
    return (
        box(strong(change.number)),
        box(change.rule.heading),
        box(old.label),
        box(new.label),
        box(change.change),
        box(change.touches),
        stacked(redline_of(change)),
        box(*origins, *map(quiet, change.remarks)),
        box(old.origin(str)),
        box(new.origin(str)),
        box(" ".join(change.remarks)),
        box(knowledge.rule_set[change.rule.rule_set].name),
    )
