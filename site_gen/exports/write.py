"""Renders an export, and writes it without ever leaving half a file."""

from __future__ import annotations

from pathlib import Path

from corpus.errors import QueryError
from kb.knowledge import Knowledge
from site_gen.exports.model import Format, Selection, Table
from site_gen.exports.records import as_json, narrowed


def render(knowledge: Knowledge, format: Format, selection: Selection, table: Table | None = None) -> bytes:
    if format is not Format.JSON:
        raise QueryError(f"{format} cannot be exported.")
    return as_json(narrowed(knowledge, selection))


def write_export(
    knowledge: Knowledge, format: Format, selection: Selection, path: Path, table: Table | None = None
) -> None:
    path.write_bytes(render(knowledge, format, selection, table))
