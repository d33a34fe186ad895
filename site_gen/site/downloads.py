"""The concordance as files to download. This is the site's only use of the exports."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache

from kb.diff.versions import diff_versions
from kb.knowledge import Knowledge
from site_gen.exports.write import render
from site_gen.site.folder import File
from site_gen.site.paging import Link
from site_gen.tables.model import EVERYTHING, Format, Table

# Characters of rule text. Past these, the downloads would take a good part of the whole build's time.
MOST_FOR_EVERY_FORMAT = 500_000
MOST_FOR_CSV = 2_000_000
FORMAT_NAMES = {Format.XLSX: "Excel", Format.DOCX: "Word", Format.CSV: "CSV", Format.MD: "Markdown"}


def offered_formats(knowledge: Knowledge) -> list[Format]:
    size = sum(len(version.text) for version in knowledge.versions)
    if not knowledge.rules or size > MOST_FOR_CSV:
        return []
    return list(FORMAT_NAMES) if size <= MOST_FOR_EVERY_FORMAT else [Format.CSV]


def download_files(knowledge: Knowledge) -> Iterator[File]:
    diff = cache(diff_versions)  # every format compares the same texts
    for format in offered_formats(knowledge):
        table = Table.CONCORDANCE if format.is_text else None
        yield File(download_link(format).href[1:], render(knowledge, format, EVERYTHING, table, diff=diff))


def download_link(format: Format) -> Link:
    return Link(FORMAT_NAMES[format], f"/downloads/concordance.{format}")
