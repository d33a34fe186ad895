"""Lays out a concordance for a page. Each rule has the page's width for the texts that it has."""

from __future__ import annotations

from collections.abc import Iterator
from math import ceil

from extract.model.vocabulary import Status
from kb.knowledge import Knowledge, grouped, number_order
from kb.queries.comparison import Differ
from site_gen.exports.layout.concordance import cell_remarks, column_title, marked_text, numbered, provenance
from site_gen.exports.layout.document import Block, remark, title
from site_gen.exports.layout.grid import Box, Heading, Medium, Shading, Shape, grid, quiet, stacked
from site_gen.exports.layout.redline import abridged, redline, whole
from site_gen.tables.concordance import NO_COUNTERPART, Cell, Column, RuleRow, RuleSetTable
from site_gen.tables.model import Table
from site_gen.tables.provenance import sentence_of
from site_gen.tables.sources import Sources

# With more texts side by side, a line holds only a few words.
MOST_ACROSS = 4


def concordance_blocks(knowledge: Knowledge, table: RuleSetTable, sources: Sources, diff: Differ) -> Iterator[Block]:
    for row in sorted(table.rows, key=lambda row: number_order(_number(row))):
        yield title(2, " ".join(filter(None, (_number(row), row.rule.heading))))
        texts: list[tuple[str, Box]] = []
        for at, (column, cell) in enumerate(zip(table.columns, row.cells, strict=True)):
            # Drafts and counterproposals come before the text that is adopted, and after one that is proposed.
            others = list(_alternatives(knowledge, cell, sources, diff))
            adopted = column.edition.status is Status.ADOPTED
            texts += others * adopted
            if (version := cell.version) and not _is_repeated(row, at):
                foot = provenance(version, sources, *cell_remarks(cell))
                shading = Shading.CHANGED if cell.changed else None
                marked = stacked(marked_text(cell, version), (quiet(cell.change_sentence),), foot, shading=shading)
                texts.append((column_title(column), marked))
            texts += others * (not adopted)
        if absent := " ".join(_without_text(table, row)):
            yield remark(absent, leads=bool(texts))
        yield from _across(texts)


def _number(row: RuleRow) -> str:
    """In the last of the chosen editions that has the rule, since a later one may have renumbered it."""
    own = (cell.version.number for cell in reversed(row.cells) if cell.version and not cell.counterpart)
    return next(own, row.rule.number)


def _across(texts: list[tuple[str, Box]]) -> Iterator[Block]:
    """In as few rows as will hold them, of about equal length."""
    each = ceil(len(texts) / ceil(len(texts) / MOST_ACROSS)) if texts else 1
    for start in range(0, len(texts), each):
        names, boxes = zip(*texts[start : start + each], strict=True)
        yield grid(Table.CONCORDANCE, "", list(map(Heading, names)), [boxes], Medium.PAGE, shape=Shape.TEXTS)


def _is_repeated(row: RuleRow, at: int) -> bool:
    """An edition that did not amend the rule has the very text that an earlier column shows."""
    return row.cells[at].carried_over and any(cell.version is row.cells[at].version for cell in row.cells[:at])


def _alternatives(knowledge: Knowledge, cell: Cell, sources: Sources, diff: Differ) -> Iterator[tuple[str, Box]]:
    """Drafts whole, and counterproposals marked against the proposal that they answer."""
    answered = cell.version if cell.version and cell.version.status is not Status.ADOPTED else None
    for version in cell.alternatives:
        runs, against = whole(version), ""
        if version.status is not Status.COUNTERPROPOSAL:
            answered = version
        elif answered and (found := diff(answered, version)).rows:
            runs = redline(found, whole_text=True)
            runs = abridged(runs) if any(run.edit for run in runs) else runs
            against = f"Marked against {knowledge.version_label(answered)}."
        text = stacked(numbered(version.number, runs), (quiet(against),), provenance(version, sources))
        yield knowledge.version_label(version), text


def _without_text(table: RuleSetTable, row: RuleRow) -> Iterator[str]:
    """A sentence for each reason why a column shows no text, as "Not held: 1899, 1950"."""
    silent: list[tuple[str, Column]] = []
    for at, (column, cell) in enumerate(zip(table.columns, row.cells, strict=True)):
        if cell.version is None:
            if cell.change_sentence:
                yield f"{column.title}: {cell.change_sentence}"
            silent.append((cell.absence or "", column))
        elif _is_repeated(row, at):
            silent.append(("not amended", column))
    for reason, own in grouped(silent, lambda each: each[0]).items():
        names = ", ".join(column.title for _, column in own)
        yield sentence_of(f"{reason} in {names}" if reason == NO_COUNTERPART else f"{reason}: {names}")
