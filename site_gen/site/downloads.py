"""The concordance as files to download. This is the site's only use of the exports."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from corpus.runner import File
from kb.diff.versions import diff_versions
from kb.knowledge import Knowledge
from site_gen.exports.archive import zipped
from site_gen.exports.delimited import as_csv
from site_gen.exports.layout.concordance import concordance_grids
from site_gen.exports.layout.grid import Medium
from site_gen.exports.write import render
from site_gen.site.names import distinct_slug
from site_gen.site.paging import Link
from site_gen.tables.concordance import RuleSetTable
from site_gen.tables.model import EVERYTHING, Format, Table

# Characters of rule text. Past these, the downloads would take a good part of the whole build's time.
MOST_FOR_EVERY_FORMAT = 500_000
MOST_FOR_CSV = 2_000_000
FORMAT_NAMES = {Format.XLSX: "Excel", Format.DOCX: "Word", Format.CSV: "CSV", Format.MD: "Markdown"}


class Downloads(NamedTuple):
    formats: tuple[Format, ...]  # in which the whole concordance is offered
    by_rule_set: bool  # each rule set's is offered by itself, since the whole is too large for some formats

    @classmethod
    def for_corpus(cls, rules: int, size: int) -> Downloads:
        if size > MOST_FOR_EVERY_FORMAT:
            return cls((Format.CSV,) if size <= MOST_FOR_CSV else (), True)
        return cls(tuple(FORMAT_NAMES) if rules else (), False)


def download_files(knowledge: Knowledge, downloads: Downloads) -> Iterator[File]:
    diff = cache(diff_versions)  # every format compares the same texts
    for format in downloads.formats:
        table = Table.CONCORDANCE if format.is_text else None
        yield File(download_link(format).href[1:], render(knowledge, format, EVERYTHING, table, diff=diff))


def download_link(format: Format) -> Link:
    return Link(FORMAT_NAMES[format], f"/downloads/concordance.{format}")


def rule_set_link(rule_set: str) -> Link:
    return Link("CSV, zipped", f"/downloads/{distinct_slug(rule_set)}/concordance.zip")


def csv_rows(table: RuleSetTable) -> tuple[bytes, bytes]:
    """The line of headings, and the rows."""
    head, whole = (as_csv(list(concordance_grids(own, Medium.DATA))) for own in (replace(table, rows=()), table))
    return head, whole.removeprefix(head)


def rule_set_download(rule_set: str, pieces: Sequence[tuple[bytes, bytes]]) -> File:
    data = pieces[0][0] + b"".join(rows for _, rows in pieces)
    return File(rule_set_link(rule_set).href[1:], zipped([(f"{distinct_slug(rule_set)}.csv", data)]))
