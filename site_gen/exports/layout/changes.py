"""Lays out the table of changes."""

from __future__ import annotations

from collections.abc import Sequence

from kb.diff.model import Verdict
from kb.knowledge import Knowledge
from site_gen.exports.layout.grid import FOR_FILTERING, Box, Grid, Heading, Medium, box, grid, quiet, strong, styled
from site_gen.exports.layout.redline import redline, whole
from site_gen.exports.layout.runs import Run, Runs, Tracked, cut, text_of
from site_gen.tables.changes import ChangeRow
from site_gen.tables.model import Table


def redline_of(change: ChangeRow) -> Runs:
    if change.diff:
        return redline(change.diff)
    if change.new.version:
        return whole(change.new.version, Tracked.INSERTED if change.verdict is Verdict.ADDED else None)
    return whole(change.old.version, Tracked.DELETED) if change.old.version else ()


def changes_grid(knowledge: Knowledge, found: Sequence[ChangeRow], medium: Medium) -> Grid:
    page, data = (Medium.PAGE,), (Medium.DATA,)
    headings = (
        Heading("Rule", page),
        Heading("Rule", FOR_FILTERING, numbers=True),
        Heading("Heading", FOR_FILTERING),
        Heading("From"),
        Heading("To"),
        Heading("Change"),
        Heading("Touches", FOR_FILTERING),
        Heading("Redline"),
        Heading("Sources and remarks", (Medium.PAGE, Medium.SHEET)),
        Heading("Old source", data),
        Heading("New source", data),
        Heading("Remarks", data),
        Heading("Rule set", FOR_FILTERING),
    )
    rows = (_row(knowledge, change, medium) for change in found)
    return grid(Table.CHANGES, "Changes", headings, rows, medium)


def _row(knowledge: Knowledge, change: ChangeRow, medium: Medium) -> tuple[Box, ...]:
    old, new, marked = change.old, change.new, redline_of(change)
    touches = f"Touches {change.touches}" if change.touches and medium is Medium.PAGE else ""
    origins: list[Run] = [quiet(f"{side.label}: {side.origin}") for side in (old, new) if side.version]
    return (
        box(strong(change.number), change.rule.heading),
        box(strong(change.number)),
        box(change.rule.heading),
        box(old.label),
        box(new.label),
        box(change.verdict.value, quiet(touches)),
        box(change.touches),
        styled(cut(marked, [len(text_of(marked).rstrip("\n"))])[0]),
        box(*origins, *map(quiet, change.remarks)),
        box(old.origin),
        box(new.origin),
        box(" ".join(change.remarks)),
        box(knowledge.rule_set[change.rule.rule_set].name),
    )
