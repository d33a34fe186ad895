"""Lays out one rule set's concordance."""

from __future__ import annotations

from collections.abc import Iterator
from math import ceil

from extract.model.vocabulary import Part, Status
from kb.diff.model import Diff
from kb.records import Version
from site_gen.exports.layout.grid import Box, Grid, Heading, Medium, Shading, box, grid, quiet, strong, styled
from site_gen.exports.layout.redline import is_change
from site_gen.exports.layout.runs import Run, TextStyle, Tracked, cut
from site_gen.tables.concordance import Cell, Column, RuleRow, RuleSetTable
from site_gen.tables.model import Table
from site_gen.tables.provenance import basis_of, caution_sentences, sentence_of

# With more editions side by side, a line holds only a few words.
MOST_ON_A_PAGE = 5
FACTS = ("number", "heading", "basis", "source", "change", "remarks")


def concordance_grids(table: RuleSetTable, medium: Medium) -> Iterator[Grid]:
    """One grid, or as many as it takes to fit the editions on a page."""
    count = len(table.columns)
    if medium is not Medium.PAGE or count <= MOST_ON_A_PAGE:
        yield _grid(table, medium, table.rule_set.name)
        return
    each = ceil(count / ceil(count / MOST_ON_A_PAGE))
    for start in range(0, count, each):
        columns = table.columns[start : start + each]
        rows = tuple(RuleRow(row.rule, row.cells[start : start + each]) for row in table.rows)
        span = " to ".join(dict.fromkeys((columns[0].label, columns[-1].label)))
        yield _grid(RuleSetTable(table.rule_set, columns, rows), medium, f"{table.rule_set.name}, {span}")


def _grid(table: RuleSetTable, medium: Medium, subtitle: str) -> Grid:
    if medium is Medium.DATA:
        headings = [Heading("Rule", numbers=True), Heading("Heading"), Heading("Rule set")]
        for column in table.columns:
            headings += [Heading(column.label)]
            headings += [Heading(f"{column.label} {fact}", numbers=fact == "number") for fact in FACTS]
        rows = [_data_row(table, row) for row in table.rows]
    else:
        compared = any(cell.comparison for row in table.rows for cell in row.cells)
        headings = [Heading(f"Rule ({table.rule_set.name})" if medium is Medium.SHEET else "Rule")]
        headings += [Heading(_title(column)) for column in table.columns]
        headings += [Heading("Change", (Medium.SHEET,) if compared else ())]
        rows = [_reading_row(table, row) for row in table.rows]
    return grid(Table.CONCORDANCE, "Concordance", headings, rows, medium, subtitle)


def _title(column: Column) -> str:
    year = column.edition.year
    title = column.title + (f", {year}" if year and str(year) not in column.label else "")
    if not column.by_counterpart:
        return title
    # A label with no capital, such as a bare year, does not identify the rule set, so its name is added.
    nameless = column.label == column.label.lower()
    return f"{f'{column.rule_set_name}, ' * nameless}{title} (by counterpart)"


def _reading_row(table: RuleSetTable, row: RuleRow) -> tuple[Box, ...]:
    verdicts = [
        f"{column.label}: {cell.comparison.change}"
        for column, cell in zip(table.columns, row.cells, strict=True)
        if cell.comparison
    ]
    return box(strong(row.rule.number), row.rule.heading), *map(_reading_box, row.cells), box(*verdicts)


def _reading_box(cell: Cell) -> Box:
    if (version := cell.version) is None:
        absent = Run(cell.absence or "", TextStyle.ABSENT)
        return box(
            absent,
            quiet(cell.change_sentence),
            quiet(_alternatives(cell)),
            shading=Shading.CHANGED if cell.changed else Shading.ABSENT,
        )
    runs = [strong(cell.number + " " * bool(version.heading))]
    runs += _underlined(version.heading or "", cell.diff, Part.HEADING, TextStyle.STRONG)
    runs += [Run("\n" * bool(cell.text)), *_underlined(cell.text, cell.diff, Part.TEXT, TextStyle.PLAIN)]
    runs += _underlined("".join(f"\n{note}" for note in cell.notes), cell.diff, Part.NOTE, TextStyle.PLAIN)
    foot = [
        cell.change_sentence,
        f"{basis_of(version).capitalize()}: {version.source}",
        " ".join(_remarks(cell, version)),
        _alternatives(cell),
    ]
    runs += [quiet(f"\n{line}") for line in foot if line]
    return styled(runs, Shading.CHANGED if cell.changed else None)


def _data_row(table: RuleSetTable, row: RuleRow) -> tuple[Box, ...]:
    values = [row.rule.number, row.rule.heading, table.rule_set.name]
    for cell in row.cells:
        change = cell.comparison.change.value if cell.comparison else "counterpart" * bool(cell.counterpart)
        if version := cell.version:
            values += [cell.text_with_notes, cell.number, version.heading, basis_of(version), str(version.source)]
            values += [change, " ".join(filter(None, (cell.change_sentence, *_remarks(cell, version))))]
        else:
            values += [cell.absence, None, None, None, None, change, cell.change_sentence]
    return tuple(map(box, values))


def _alternatives(cell: Cell) -> str:
    names = [
        ("a counterproposal" if version.status is Status.COUNTERPROPOSAL else "a draft")
        + (f" by {version.sponsor}" if version.sponsor else "")
        for version in cell.alternatives
    ]
    return f"Also held: {'; '.join(names)}." if names else ""


def _remarks(cell: Cell, version: Version) -> list[str]:
    remarks = [*map(sentence_of, cell.diff.remarks if cell.diff else ()), *caution_sentences(version)]
    if pair := cell.counterpart:
        standing = "confirmed by the editor" if pair.corrected else f"suggested, score {pair.score:.2f}"
        remarks.insert(0, sentence_of(f"Counterpart{f' of {pair.clause}' if pair.clause else ''}: {standing}"))
    return remarks


def _underlined(text: str, diff: Diff | None, part: Part, face: TextStyle) -> Iterator[Run]:
    """The text, with the words that the diff finds new marked as inserted."""
    edges: list[int] = []
    done = 0
    for row in diff.rows if diff else ():
        if row.part is part and (at := text.find("".join(span.new for span in row.spans), done)) >= 0:
            for span in row.spans:
                if is_change(span) and span.new.strip():
                    edges += [at + len(span.new) - len(span.new.lstrip()), at + len(span.new.rstrip())]
                at += len(span.new)
            done = at
    for number, piece in enumerate(cut([Run(text, face)], edges)):
        yield from (run._replace(edit=Tracked.INSERTED if number % 2 else None) for run in piece)
