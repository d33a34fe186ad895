"""Writes a whole `Knowledge` in place of what the tables held."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import asdict
from itertools import islice

from sqlalchemy import Connection, Table

from kb.knowledge import Knowledge
from kb.storage import schema
from kb.storage.load import Stamp
from kb.storage.mapping import STORED, Detail, Row, StoredRecord

BATCH = 5000  # rows in memory at once; larger batches are no faster


def save(connection: Connection, knowledge: Knowledge, stamp: Stamp) -> None:
    for table in reversed(schema.metadata.sorted_tables):
        connection.execute(table.delete())
    _insert(connection, schema.build, [asdict(stamp) | asdict(knowledge.settings)])
    for stored in STORED.values():
        _insert_records(connection, stored, getattr(knowledge, stored.name))


def _insert_records(connection: Connection, stored: StoredRecord, records: Sequence[object]) -> None:
    _insert(connection, stored.table, map(stored.row, records))
    for detail in stored.details:
        _insert(connection, detail.table, _detail_rows(detail, records))


def _detail_rows(detail: Detail, records: Sequence[object]) -> Iterator[Row]:
    link, owner = detail.link.key, detail.owner.key
    for number, record in enumerate(records, 1):
        name = number if owner == "id" else getattr(record, owner)
        for row in detail.to_rows(record):
            yield {link: name, **row}


def _storable(row: Row) -> Row:
    """PostgreSQL's text cannot hold NUL. The mark for an unknown character takes its place, so offsets stay true."""
    return {name: value.replace("\0", "\ufffd") if type(value) is str else value for name, value in row.items()}


def _insert(connection: Connection, table: Table, rows: Iterable[Row]) -> None:
    numbered = ({"id": number, **_storable(row)} for number, row in enumerate(rows, 1))
    while batch := list(islice(numbered, BATCH)):
        connection.execute(table.insert(), batch)
