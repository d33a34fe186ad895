"""Turns records into rows, a part at a time and on any machine, and then writes them all in place of the old ones."""

from __future__ import annotations

import sqlite3
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import asdict
from functools import cache
from itertools import islice
from typing import NamedTuple, cast

from sqlalchemy import Column, ColumnElement, Connection, MetaData, StaticPool, Table, create_engine, select

from corpus.packing import Packed
from kb.knowledge import Knowledge
from kb.records import Settings
from kb.storage import schema
from kb.storage.load import COMMON, IN_PARTS, Stamp
from kb.storage.mapping import STORED, Detail, Row

BATCH = 5000  # rows in memory at once; larger batches are no faster
_ATTACHED = "piece"


class Rows(NamedTuple):
    """Some rows as a small SQLite database of their own, from which SQLite copies them far faster than Python could."""

    database: Packed[bytes]
    counts: dict[str, int]  # for each table; its ids run from 1
    is_part: bool = False


def part_rows(knowledge: Knowledge) -> Rows:
    return rows_of(knowledge, IN_PARTS)._replace(is_part=True)


def common_rows(knowledge: Knowledge) -> Rows:
    return rows_of(knowledge, COMMON)


def rows_of(knowledge: Knowledge, names: Iterable[str]) -> Rows:
    counts: dict[str, int] = {}
    with _scratch() as connection:
        for stored in (STORED[name] for name in names):
            records = getattr(knowledge, stored.name)
            counts[stored.table.name] = _insert(connection, stored.table, map(stored.row, records))
            for detail in stored.details:
                counts[detail.table.name] = _insert(connection, detail.table, _detail_rows(detail, records))
        connection.commit()
        counts = {name: count for name, count in counts.items() if count}
        return Rows(Packed(_sqlite(connection).serialize() if counts else b""), counts)


def save(connection: Connection, stamp: Stamp, settings: Settings, pieces: Iterable[Rows]) -> None:
    for table in reversed(schema.metadata.sorted_tables):
        connection.execute(table.delete())
    connection.execute(schema.build.insert(), _storable({"id": 1, **asdict(stamp), **asdict(settings)}))
    done, parts, ends = Counter[str](), 0, list[Row]()
    with _bulk(connection):
        for piece in pieces:
            if piece.counts:
                _copy(connection, piece, done)
            done.update(piece.counts)
            if piece.is_part:
                parts += 1
                ends += ({"part": parts, "name": name, "last_id": done[name]} for name in piece.counts)
    if ends:
        connection.execute(schema.parts.insert(), [{"id": number, **row} for number, row in enumerate(ends, 1)])


@contextmanager
def _bulk(connection: Connection) -> Iterator[None]:
    """In SQLite, the indexes are made last, which is quicker, and in a fixed order, so that the bytes are too."""
    if connection.dialect.name != "sqlite":
        yield
        return
    indexes = sorted(
        (index for table in schema.metadata.sorted_tables for index in table.indexes), key=lambda i: str(i.name)
    )
    for index in indexes:
        index.drop(connection)
    _sqlite(connection).commit()
    connection.exec_driver_sql("VACUUM")
    yield
    for index in indexes:
        index.create(connection)


def _copy(connection: Connection, piece: Rows, done: Counter[str]) -> None:
    tables = [schema.metadata.tables[name] for name in piece.counts]
    if connection.dialect.name == "sqlite":
        # Attached anew each time, or SQLite would run the statements that it prepared for the last piece's pages.
        connection.exec_driver_sql(f"ATTACH ':memory:' AS {_ATTACHED}")
        _sqlite(connection).deserialize(piece.database.get(), name=_ATTACHED)
        for table in tables:
            moved = select(*_moved(table, _plain(table.name, _ATTACHED), done))
            connection.execute(table.insert().from_select(list(table.columns), moved))
        _sqlite(connection).commit()  # the file is still only a draft
        connection.exec_driver_sql(f"DETACH {_ATTACHED}")
        return
    with _scratch(piece.database.get()) as source:
        for table in tables:
            for batch in source.execute(select(*_moved(table, _plain(table.name), done))).mappings().partitions(BATCH):
                connection.execute(table.insert(), [dict(row) for row in batch])


def _moved(table: Table, source: Table, done: Counter[str]) -> Iterator[ColumnElement[object]]:
    """The columns, with each id counted on from the rows that are there already."""
    for column in table.columns:
        counted = [key.column.table for key in column.foreign_keys if key.column.name == "id"]
        counted += [table] * (column.name == "id")
        own = source.c[column.key]
        yield (own + done[counted[0].name] if counted else own).label(column.key)


@cache
def _plain(name: str, database: str | None = None) -> Table:
    """The table without its keys and indexes."""
    columns = (Column(own.name, own.type, key=own.key) for own in schema.metadata.tables[name].columns)
    return Table(name, MetaData(), *columns, schema=database)


@contextmanager
def _scratch(data: bytes = b"") -> Iterator[Connection]:
    with closing(sqlite3.connect(":memory:")) as memory:
        if data:
            memory.deserialize(data)
        with create_engine("sqlite://", creator=lambda: memory, poolclass=StaticPool).connect() as connection:
            yield connection


def _sqlite(connection: Connection) -> sqlite3.Connection:
    return cast(sqlite3.Connection, connection.connection.driver_connection)


def _detail_rows(detail: Detail, records: Sequence[object]) -> Iterator[Row]:
    link, owner = detail.link.key, detail.owner.key
    for number, record in enumerate(records, 1):
        name = number if owner == "id" else getattr(record, owner)
        for row in detail.to_rows(record):
            yield {link: name, **row}


def _storable(row: Row) -> Row:
    """PostgreSQL's text cannot hold NUL. The mark for an unknown character takes its place, so offsets stay true."""
    return {name: value.replace("\0", "\ufffd") if type(value) is str else value for name, value in row.items()}


def _insert(connection: Connection, table: Table, rows: Iterable[Row]) -> int:
    numbered, count = ({"id": number, **_storable(row)} for number, row in enumerate(rows, 1)), 0
    while batch := list(islice(numbered, BATCH)):
        if not count:
            _plain(table.name).create(connection)
        connection.execute(_plain(table.name).insert(), batch)
        count += len(batch)
    return count
