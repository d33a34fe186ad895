"""Lays out one rule set's concordance as a sheet or as CSV: a row for each rule and a column for each edition."""

from __future__ import annotations

from collections.abc import Iterator

from kb.records import Version
from site_gen.exports.layout.grid import Box, Grid, Heading, Medium, Shading, box, grid, quiet, stacked, strong
from site_gen.exports.layout.redline import redline, whole
from site_gen.exports.layout.runs import Run, Runs, TextStyle, Tracked
from site_gen.tables.concordance import Cell, Column, RuleRow, RuleSetTable
from site_gen.tables.model import Table
from site_gen.tables.provenance import basis_of, caution_sentences, sentence_of
from site_gen.tables.quotation import body_of, heading_of
from site_gen.tables.sources import Sources

FACTS = ("number", "heading", "basis", "source", "change", "remarks")


def concordance_grids(table: RuleSetTable, medium: Medium, sources: Sources | None = None) -> Iterator[Grid]:
    """A sheet needs `sources`. CSV gives each source as a file and its lines."""
    if sources is None or medium is Medium.DATA:
        headings = [Heading("Rule", numbers=True), Heading("Heading"), Heading("Rule set")]
        for column in table.columns:
            headings += [Heading(column.label)]
            headings += [Heading(f"{column.label} {fact}", numbers=fact == "number") for fact in FACTS]
        headings += [Heading("Counterproposals", last=True)]
        rows = [_data_row(table, row) for row in table.rows]
    else:
        cells = [cell for row in table.rows for cell in row.cells]
        headings = [Heading(f"Rule ({table.rule_set.name})"), *(Heading(column_title(c)) for c in table.columns)]
        headings += [Heading("Change", (medium,) * any(cell.comparison for cell in cells))]
        rows = [_sheet_row(table, row, sources) for row in table.rows]
    yield grid(Table.CONCORDANCE, "Concordance", headings, rows, medium, table.rule_set.name)


def column_title(column: Column) -> str:
    year = column.edition.year
    title = column.title + (f", {year}" if year and str(year) not in column.label else "")
    if not column.by_counterpart:
        return title
    # A label with no capital, such as a bare year, does not identify the rule set, so its name is added.
    nameless = column.label == column.label.lower()
    return f"{f'{column.rule_set_name}, ' * nameless}{title} (by counterpart)"


def marked_text(cell: Cell, version: Version) -> Runs:
    """The cell's number, heading and whole text, with what changed marked."""
    if cell.clause:
        runs: Runs = (strong(f"{heading_of(version)}\n" * bool(version.heading)), Run(body_of(version, cell.clause)))
    else:
        runs = redline(cell.diff, whole_text=True) if cell.diff and cell.diff.rows else whole(version)
    return numbered(cell.number, runs)


def numbered(number: str, runs: Runs) -> Runs:
    """The number shares the heading's line, if the runs start with a heading."""
    headed = bool(runs) and bool(runs[0].text) and runs[0].face is TextStyle.STRONG
    return strong(number + (" " if headed else "\n")), *runs


def cell_remarks(cell: Cell) -> list[str]:
    remarks = [*map(sentence_of, cell.diff.remarks if cell.diff else ())]
    if pair := cell.counterpart:
        remarks.insert(0, sentence_of(f"Counterpart{f' of {pair.clause}' if pair.clause else ''}: {pair.standing}"))
    return remarks


def provenance(version: Version, sources: Sources, *remarks: str) -> Runs:
    """Its basis and source, then what else a reader should know of it."""
    origin = f"{basis_of(version).capitalize()}: {sources.short(version.source)}."
    return (quiet(" ".join((origin, *remarks, *map(sources.retold, caution_sentences(version))))),)


def _sheet_row(table: RuleSetTable, row: RuleRow, sources: Sources) -> tuple[Box, ...]:
    pairs = list(zip(table.columns, row.cells, strict=True))
    return (
        box(strong(row.rule.number), row.rule.heading),
        *(_sheet_box(column, cell, sources) for column, cell in pairs),
        box(*(f"{column.label}: {cell.state}" for column, cell in pairs if cell.comparison)),
    )


def _sheet_box(column: Column, cell: Cell, sources: Sources) -> Box:
    """Deleted words follow the text, so that the edition's own wording can be copied or searched whole."""
    shading = Shading.CHANGED if cell.changed else None
    offered = [
        part
        for own in cell.counterproposals
        for part in ((strong(_offer(column, own)),), (Run(body_of(own)),), provenance(own, sources))
    ]
    if (version := cell.version) is None:
        absent = Run(cell.absence or "", TextStyle.ABSENT)
        return stacked((absent,), (quiet(cell.change_sentence),), *offered, shading=shading or Shading.ABSENT)
    runs = marked_text(cell, version)
    deleted = [
        piece
        for run in runs
        if run.edit is Tracked.DELETED and run.text.strip()
        for piece in (quiet(" … "), Run(run.text.strip(), TextStyle.QUIET, Tracked.DELETED))
    ]
    return stacked(
        (run for run in runs if run.edit is not Tracked.DELETED),
        (quiet("Deleted: "), *deleted[1:]) if deleted else (),
        (quiet(cell.change_sentence),),
        provenance(version, sources, *cell_remarks(cell)),
        *offered,
        shading=shading,
    )


def _data_row(table: RuleSetTable, row: RuleRow) -> tuple[Box, ...]:
    values = [row.rule.number, row.rule.heading, table.rule_set.name]
    offered = []
    for column, cell in zip(table.columns, row.cells, strict=True):
        change = cell.state.value if cell.comparison else "counterpart" * bool(cell.counterpart)
        if version := cell.version:
            remarks = " ".join(filter(None, (cell.change_sentence, *cell_remarks(cell), *caution_sentences(version))))
            values += [body_of(version, cell.clause), cell.number, heading_of(version), basis_of(version)]
            values += [str(version.source), change, remarks]
        else:
            values += [cell.absence, None, None, None, None, change, cell.change_sentence]
        offered += [f"{_offer(column, v)} ({basis_of(v)}, {v.source}): {body_of(v)}" for v in cell.counterproposals]
    return *map(box, values), box(*offered)


def _offer(column: Column, version: Version) -> str:
    return f"{column.label} counterproposal" + (f" by {version.sponsor}" if version.sponsor else "")
