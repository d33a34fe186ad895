"""Writes a whole `Knowledge` in place of what the tables held."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import asdict
from itertools import islice
from operator import itemgetter

from sqlalchemy import Connection, Table

from kb.knowledge import Knowledge
from kb.storage import schema
from kb.storage.load import Stamp
from kb.storage.mapping import KEPT, Detail, Kept, Row

BATCH = 5000  # rows in memory at once; larger batches are no faster


def save(connection: Connection, knowledge: Knowledge, stamp: Stamp) -> None:
    for table in reversed(schema.metadata.sorted_tables):
        connection.execute(table.delete())
    _insert(connection, schema.build, [asdict(stamp) | asdict(knowledge.settings)])
    for kept in KEPT.values():
        _insert_records(connection, kept, getattr(knowledge, kept.name))


def save_changes(connection: Connection, saved: Knowledge, knowledge: Knowledge) -> None:
    """Writes again the kinds of record that have been replaced since `saved`. No other record may name them."""
    for kept in KEPT.values():
        if (records := getattr(knowledge, kept.name)) is not getattr(saved, kept.name):
            for table in (*(detail.table for detail in kept.details), kept.table):
                connection.execute(table.delete())
            _insert_records(connection, kept, records)


def _insert_records(connection: Connection, kept: Kept, records: Sequence[object]) -> None:
    _insert(connection, kept.table, map(kept.row, records))
    for detail in kept.details:
        _insert(connection, detail.table, _detail_rows(detail, records))


def _detail_rows(detail: Detail, records: Sequence[object]) -> Iterator[Row]:
    link, owner = detail.link.key, detail.owner.key
    for number, record in enumerate(records, 1):
        name = number if owner == "id" else getattr(record, owner)
        for row in detail.to_rows(record):
            yield {link: name, **row}


def _insert(connection: Connection, table: Table, rows: Iterable[Row]) -> None:
    """Hands tuples straight to the driver, since binding each row by name would double the time of storing."""
    dialect, (_, *columns) = connection.dialect, table.columns
    names = ", ".join(dialect.identifier_preparer.format_column(column) for column in table.columns)
    places = ", ".join(["?" if dialect.paramstyle == "qmark" else "%s"] * len(table.columns))
    statement = f"INSERT INTO {dialect.identifier_preparer.format_table(table)} ({names}) VALUES ({places})"
    values = itemgetter(*(column.key for column in columns))
    numbered = ((number, *values(row)) for number, row in enumerate(rows, 1))
    converters = [column.type.dialect_impl(dialect).bind_processor(dialect) for column in table.columns]
    while batch := list(islice(numbered, BATCH)):
        by_column = zip(converters, zip(*batch, strict=True), strict=True)
        converted = (map(convert, column) if convert else column for convert, column in by_column)
        connection.exec_driver_sql(statement, list(zip(*converted, strict=True)))
