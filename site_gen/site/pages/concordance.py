"""The concordance: each rule's texts in a row, with the editions in columns, and the same table to download."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from extract.vocabulary import Part
from kb.diff.model import ChangeKind, Diff, Verdict
from kb.knowledge import Knowledge
from site_gen.exports.concordance import Cell, Column, RuleRow, RuleSetTable
from site_gen.exports.model import EVERYTHING, Format, Table
from site_gen.exports.write import render
from site_gen.site.addresses import Addresses
from site_gen.site.cells import Standing, State, left_standing, standing_of
from site_gen.site.diffs import Diffs
from site_gen.site.folder import File
from site_gen.site.page import Page, Section, paginate
from site_gen.site.paging import Link, split
from site_gen.site.redline import RedRow, rows_of
from site_gen.site.texts import shortened

LONGEST_CELL = 3_000  # characters; a longer text is cut short, and read on its rule's page
CELL_MARKUP = 420
CHANGE_MARKUP = 90
OTHER_TABLES = 24  # named above a table; all are on the list of rule sets
# Characters of rule text. Past these, the downloads would take a good part of the whole build's time.
MOST_FOR_EVERY_FORMAT = 500_000
MOST_FOR_CSV = 2_000_000
FORMAT_NAMES = {Format.XLSX: "Excel", Format.DOCX: "Word", Format.CSV: "CSV", Format.MD: "Markdown"}


@dataclass(frozen=True, slots=True)
class Entry:
    standing: Standing
    label: Link | None = None  # the number, if it is not the row's
    lines: tuple[str, ...] = ()
    diff: Diff | None = None  # shown in place of the lines
    since: str = ""
    source: Link | None = None

    @property
    def rows(self) -> list[RedRow]:
        """The heading is at the start of the line already, and is repeated only if its substance changed."""
        return [
            row
            for row in (rows_of(self.diff) if self.diff else [])
            if not row.old_only
            and (row.part is not Part.HEADING or any(piece.kind is ChangeKind.SUBSTANTIVE for piece in row.pieces))
        ]

    @property
    def weight(self) -> int:
        changes = sum(len(change.old) + CHANGE_MARKUP for change in self.diff.changes) if self.diff else 0
        return CELL_MARKUP + sum(len(line) + CHANGE_MARKUP for line in self.lines) + changes


class Line(NamedTuple):
    rule: Link
    entries: tuple[Entry, ...]

    @property
    def states(self) -> str:
        """For the filters."""
        states = [entry.standing.state.value for entry in self.entries]
        states += [word for entry in self.entries for word in entry.standing.basis.split(", ") if word]
        return "|".join(dict.fromkeys(states))


@dataclass(frozen=True, slots=True)
class ConcordanceView:
    name: str
    tables: Sequence[Link]
    downloads: Sequence[Link]
    abridged: bool  # some formats are not offered
    columns: Sequence[tuple[Column, Link]] = ()
    lines: Sequence[Line] = ()

    @property
    def states(self) -> list[str]:
        found = {state for line in self.lines for state in line.states.split("|")}
        return sorted(found - {State.HELD, State.ABSENT})


def offered_formats(knowledge: Knowledge) -> list[Format]:
    size = sum(len(version.text) for version in knowledge.versions)
    if not knowledge.rules or size > MOST_FOR_CSV:
        return []
    return list(FORMAT_NAMES) if size <= MOST_FOR_EVERY_FORMAT else [Format.CSV]


def download_files(knowledge: Knowledge, diffs: Diffs) -> Iterator[File]:
    for format in offered_formats(knowledge):
        table = Table.CONCORDANCE if format.is_text else None
        yield File(_download(format).href[1:], render(knowledge, format, EVERYTHING, table, diff=diffs))


def concordance_pages(tables: Sequence[RuleSetTable], addresses: Addresses) -> Iterator[list[Page]]:
    """The pages of each table. The section's own page repeats the very first."""
    formats = offered_formats(addresses.knowledge)
    links = [Link(table.rule_set.name, addresses.concordance_href(table.rule_set.key)) for table in tables]
    blank = ConcordanceView("", links[:OTHER_TABLES], list(map(_download, formats)), formats != list(FORMAT_NAMES))
    front = Page(Section.CONCORDANCE.link.href, "concordance.html", "Concordance", blank, Section.CONCORDANCE)
    if not tables:
        yield [front]
    for table, link in zip(tables, links, strict=True):
        columns = [
            (column, addresses.edition(column.edition.key)._replace(title=_rule_set(column, addresses)))
            for column in table.columns
        ]
        first = replace(front, href=link.href, title=f"Concordance · {link.text}")
        pages = _parts(first, replace(blank, name=link.text, columns=columns), table, addresses)
        if table is tables[0]:
            yield [replace(pages[0], href=front.href)]
        yield pages


def _rule_set(column: Column, addresses: Addresses) -> str:
    return addresses.rule_set(column.edition.rule_set).text


def _parts(first: Page, view: ConcordanceView, table: RuleSetTable, addresses: Addresses) -> list[Page]:
    lines = (
        Line(
            addresses.rule(row.rule.key),
            tuple(_entry(row, *own, addresses) for own in zip(table.columns, row.cells, strict=True)),
        )
        for row in table.rows
    )
    runs = split(lines, lambda line: sum(entry.weight for entry in line.entries))
    return list(paginate(first, runs, lambda line: line.rule.text, lambda run: replace(view, lines=run)))


def _entry(row: RuleRow, column: Column, cell: Cell, addresses: Addresses) -> Entry:
    standing, version = standing_of(column, cell, addresses), cell.version
    if version is None or left_standing(column, cell):
        return Entry(standing)
    text = cell.text if cell.clause else "\n".join([version.text, *version.notes])
    diff = cell.comparison.diff if cell.comparison else None
    marked = diff and diff.verdict in (Verdict.SUBSTANTIVE, Verdict.EDITORIAL)
    short = diff and len(text) + len(diff.old.text) <= 2 * LONGEST_CELL
    renamed = cell.counterpart or version.number != row.rule.number
    return Entry(
        standing,
        Link(version.number + (cell.clause or ""), addresses.version_href(version, cell.clause)) if renamed else None,
        tuple(filter(None, shortened(text, LONGEST_CELL).split("\n"))),
        diff if marked and short else None,
        cell.since.edition.name if cell.since else "",
        addresses.source(version.source),
    )


def _download(format: Format) -> Link:
    return Link(FORMAT_NAMES[format], f"/downloads/concordance.{format}")
