"""The concordance: each rule's texts in a row, with the editions in columns, and the same table to download."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import NamedTuple

from kb.diff.versions import diff_versions
from kb.knowledge import Knowledge
from site_gen.exports.write import render
from site_gen.site.addresses import Addresses
from site_gen.site.cells import Standing, State, left_standing, standing_of
from site_gen.site.diffs import Diffs, Pair
from site_gen.site.folder import File
from site_gen.site.page import Section, WebPage, paginate
from site_gen.site.paging import Link, split
from site_gen.site.phrasing import shortened
from site_gen.tables.concordance import Cell, Column, RuleRow, RuleSetTable
from site_gen.tables.model import EVERYTHING, Format, Table

LONGEST_CELL = 3_000  # characters; a longer text is cut short, and read on its rule's page
CELL_MARKUP = 420
LINE_MARKUP = 90
OTHER_TABLES = 24  # named above a table; all are on the list of rule sets
# Characters of rule text. Past these, the downloads would take a good part of the whole build's time.
MOST_FOR_EVERY_FORMAT = 500_000
MOST_FOR_CSV = 2_000_000
FORMAT_NAMES = {Format.XLSX: "Excel", Format.DOCX: "Word", Format.CSV: "CSV", Format.MD: "Markdown"}


class ConcordanceCell(NamedTuple):
    standing: Standing
    label: Link | None = None  # the number, if it is not the row's
    lines: tuple[str, ...] = ()
    marked: str = ""  # HTML, in place of the lines
    since: str = ""
    source: Link | None = None
    weight: int = CELL_MARKUP


class ConcordanceLine(NamedTuple):
    rule: Link
    entries: tuple[ConcordanceCell, ...]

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
    lines: Sequence[ConcordanceLine] = ()

    @property
    def states(self) -> list[str]:
        found = {state for line in self.lines for state in line.states.split("|")}
        return sorted(found - {State.HELD, State.ABSENT})


def offered_formats(knowledge: Knowledge) -> list[Format]:
    size = sum(len(version.text) for version in knowledge.versions)
    if not knowledge.rules or size > MOST_FOR_CSV:
        return []
    return list(FORMAT_NAMES) if size <= MOST_FOR_EVERY_FORMAT else [Format.CSV]


def download_files(knowledge: Knowledge) -> Iterator[File]:
    diff = cache(diff_versions)  # every format compares the same texts
    for format in offered_formats(knowledge):
        table = Table.CONCORDANCE if format.is_text else None
        yield File(_download(format).href[1:], render(knowledge, format, EVERYTHING, table, diff=diff))


def concordance_pages(tables: Sequence[RuleSetTable], addresses: Addresses, diffs: Diffs) -> Iterator[list[WebPage]]:
    """The pages of each table. The section's own page repeats the very first."""
    formats = offered_formats(addresses.knowledge)
    links = [Link(table.rule_set.name, addresses.concordance_href(table.rule_set.key)) for table in tables]
    blank = ConcordanceView("", links[:OTHER_TABLES], list(map(_download, formats)), formats != list(FORMAT_NAMES))
    front = WebPage(Section.CONCORDANCE.link.href, "concordance.html", "Concordance", blank, Section.CONCORDANCE)
    if not tables:
        yield [front]
    for table, link in zip(tables, links, strict=True):
        columns = [
            (column, addresses.edition(column.edition.key)._replace(title=_rule_set(column, addresses)))
            for column in table.columns
        ]
        first = replace(front, href=link.href, title=f"Concordance · {link.text}")
        pages = _parts(first, replace(blank, name=link.text, columns=columns), table, addresses, diffs)
        if table is tables[0]:
            yield [replace(pages[0], href=front.href)]
        yield pages


def _rule_set(column: Column, addresses: Addresses) -> str:
    return addresses.rule_set(column.edition.rule_set).text


def _parts(
    first: WebPage, view: ConcordanceView, table: RuleSetTable, addresses: Addresses, diffs: Diffs
) -> list[WebPage]:
    lines = (
        ConcordanceLine(
            addresses.rule(row.rule.key),
            tuple(_entry(row, *own, addresses, diffs) for own in zip(table.columns, row.cells, strict=True)),
        )
        for row in table.rows
    )
    runs = split(lines, lambda line: sum(entry.weight for entry in line.entries))
    return list(paginate(first, runs, lambda line: line.rule.text, lambda run: replace(view, lines=run)))


def _entry(row: RuleRow, column: Column, cell: Cell, addresses: Addresses, diffs: Diffs) -> ConcordanceCell:
    standing, version = standing_of(column, cell, addresses), cell.version
    if version is None or left_standing(column, cell):
        return ConcordanceCell(standing)
    text = cell.text if cell.clause else "\n".join([version.text, *version.notes])
    diff = cell.comparison.diff if cell.comparison else None
    short = diff and len(text) + len(diff.old.text) <= 2 * LONGEST_CELL
    marked = diffs.of(Pair(diff.old, diff.new)) if diff and short else None
    lines = tuple(filter(None, shortened(text, LONGEST_CELL).split("\n")))
    renamed = cell.counterpart or version.number != row.rule.number
    return ConcordanceCell(
        standing,
        Link(version.number + (cell.clause or ""), addresses.version_href(version, cell.clause)) if renamed else None,
        () if marked and marked.inline else lines,
        marked.inline if marked else "",
        cell.since.edition.name if cell.since else "",
        addresses.source(version.source),
        CELL_MARKUP + sum(map(len, lines)) + LINE_MARKUP * len(lines) + (marked.weight if marked else 0),
    )


def _download(format: Format) -> Link:
    return Link(FORMAT_NAMES[format], f"/downloads/concordance.{format}")
