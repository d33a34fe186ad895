"""The concordance and the rules' reports as files to download. This is the site's only use of the exports."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from corpus.runner import File
from corpus.text.quoting import cited
from extract.model.vocabulary import Part
from kb.diff.versions import diff_versions
from kb.knowledge import Knowledge
from kb.queries.comparison import Differ
from kb.records import Version
from site_gen.exports.archive import zipped
from site_gen.exports.delimited import as_csv
from site_gen.exports.layout.concordance import concordance_grids
from site_gen.exports.layout.grid import Grid, Heading, Medium, box
from site_gen.exports.write import render, render_report
from site_gen.site.addresses import Addresses
from site_gen.site.names import distinct_slug
from site_gen.site.paging import Link
from site_gen.tables.concordance import RuleSetTable
from site_gen.tables.model import EVERYTHING, Format, Table

# Characters of rule text. Past these, the downloads would take a good part of the whole build's time.
MOST_FOR_EVERY_FORMAT = 500_000
MOST_FOR_CSV = 2_000_000
MOST_CELLS = 20_000  # rules times editions, in the whole concordance
MOST_RULES_WITH_REPORTS = 1_000  # past this, only a rule that was argued over has its report written in advance
FORMAT_NAMES = {Format.XLSX: "Excel", Format.DOCX: "Word", Format.CSV: "CSV", Format.MD: "Markdown"}


class Downloads(NamedTuple):
    formats: tuple[Format, ...]  # in which the whole concordance is offered
    by_rule_set: bool  # each rule set's is offered by itself, since the whole is too large for some formats
    every_report: bool

    @classmethod
    def for_corpus(cls, rules: int, size: int, cells: int) -> Downloads:
        if size > MOST_FOR_EVERY_FORMAT or cells > MOST_CELLS:
            return cls((Format.CSV,) if size <= MOST_FOR_CSV and cells <= MOST_CELLS else (), True, False)
        return cls(tuple(FORMAT_NAMES) if rules else (), False, rules <= MOST_RULES_WITH_REPORTS)


def download_files(knowledge: Knowledge, downloads: Downloads) -> Iterator[File]:
    diff = cache(diff_versions)  # every format compares the same texts
    for format in downloads.formats:
        table = Table.CONCORDANCE if format.is_text else None
        yield File(download_link(format).href[1:], render(knowledge, format, EVERYTHING, table, diff=diff))


def download_link(format: Format) -> Link:
    return Link(FORMAT_NAMES[format], f"/downloads/concordance.{format}")


def rule_set_link(rule_set: str) -> Link:
    return Link("CSV, zipped", f"/downloads/{distinct_slug(rule_set)}/concordance.zip")


def report_files(rule: str, addresses: Addresses, downloads: Downloads, diff: Differ) -> Iterator[tuple[Link, bytes]]:
    """A Word file takes as long as many pages, so only a contested rule of a small corpus gets one."""
    knowledge = addresses.knowledge
    stances = {each.stance for some in (knowledge.arguments_of(rule), knowledge.positions_of(rule)) for each in some}
    stem = "/reports" + addresses.rule_href(rule).removeprefix("/rules").removesuffix("html")
    offered = {"Read": Format.HTML} if stances or downloads.every_report else {}
    offered |= {"Word": Format.DOCX} if len(stances) > 1 and downloads.every_report else {}
    for name, format in offered.items():
        yield Link(name, stem + format), render_report(knowledge, [rule], format, diff=diff)


def csv_rows(tables: Sequence[RuleSetTable], sparse: bool) -> tuple[bytes, bytes]:
    """The line of headings, and the rows. Each table has one row, of the same rule set."""
    rows = tuple(row for table in tables for row in table.rows)
    if sparse:
        head, whole = as_csv([_by_text([])]), as_csv([_by_text(tables)])
    else:
        head, whole = (as_csv(list(concordance_grids(replace(tables[0], rows=own), Medium.DATA))) for own in ((), rows))
    return head, whole.removeprefix(head)


def _by_text(tables: Sequence[RuleSetTable]) -> Grid:
    """A row for each rule in each edition that concerns it, for a rule set with too many editions for a column each."""
    headings = (Heading("Rule set"), Heading("Rule", numbers=True), *map(Heading, ("Edition", "State", "Text")))
    rows = (
        tuple(map(box, (table.rule_set.name, row.rule.number, column.title, cell.state_words, _cited(cell.version))))
        for table in tables
        for row in table.rows
        for column, cell in zip(table.columns, row.cells, strict=True)
    )
    return Grid(Table.CONCORDANCE, "Concordance", headings, tuple(rows))


def _cited(version: Version | None) -> str:
    readings = (*version.readings(Part.TEXT), *version.readings(Part.NOTE)) if version else ()
    return "\n".join(cited(reading.text, reading.marks) for reading in readings)


def rule_set_download(rule_set: str, pieces: Sequence[tuple[bytes, bytes]]) -> File:
    data = pieces[0][0] + b"".join(rows for _, rows in pieces)
    return File(rule_set_link(rule_set).href[1:], zipped([(f"{distinct_slug(rule_set)}.csv", data)]))
