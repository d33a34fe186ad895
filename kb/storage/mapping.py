"""Which table keeps which record, and how a record becomes rows and rows a record."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any

from sqlalchemy import Column, Table

from corpus.document import Page, SourceFile
from corpus.text.reading import Mark, Source
from extract.model.rules import Clause
from extract.model.vocabulary import Part
from kb import records
from kb.storage import schema

Row = Mapping[str, Any]

_SOURCES = {"source": "", "other_source": "other_"}  # a field, and the prefix of its columns
_SOURCE_COLUMNS = tuple(field.name for field in fields(Source))
_MARK_COLUMNS = tuple(field.name for field in fields(Mark))


@dataclass(frozen=True)
class Detail:
    """A table of the values that one record has several of."""

    table: Table
    to_rows: Callable[[Any], Iterable[Row]]
    # Given the rows, and the record's fields so far, the further fields.
    to_fields: Callable[[Sequence[Row], Row], Row]

    @cached_property
    def link(self) -> Column[Any]:
        return list(self.table.columns)[1]

    @cached_property
    def owner(self) -> Column[Any]:
        """The column of the record's table that `link` names."""
        return next(iter(self.link.foreign_keys)).column


@dataclass(frozen=True)
class Kept:
    """One field of `Knowledge`."""

    name: str
    record: type
    table: Table
    details: tuple[Detail, ...] = ()

    def row(self, record: object) -> dict[str, Any]:
        row = {name: getattr(record, name) for name in self._columns}
        for name, columns in self._sources:
            source = getattr(record, name)
            for column, part in zip(columns, _SOURCE_COLUMNS, strict=True):
                row[column] = getattr(source, part) if source else None
        return row

    def fields_of(self, row: Row) -> dict[str, Any]:
        found = {name: row[name] for name in self._columns}
        for name, columns in self._sources:
            found[name] = Source(*(row[column] for column in columns)) if row[columns[0]] else None
        return found

    @cached_property
    def _columns(self) -> list[str]:
        return [field.name for field in fields(self.record) if field.name in self.table.columns]

    @cached_property
    def _sources(self) -> list[tuple[str, list[str]]]:
        names = [field.name for field in fields(self.record) if field.name in _SOURCES]
        return [(name, [_SOURCES[name] + column for column in _SOURCE_COLUMNS]) for name in names]


def _values(table: Table, field: str) -> Detail:
    column = list(table.columns)[-1].key
    return Detail(
        table,
        lambda record: ({column: value} for value in getattr(record, field)),
        lambda rows, _: {field: tuple(row[column] for row in rows)},
    )


def _records(table: Table, field: str, kind: type) -> Detail:
    names = [each.name for each in fields(kind)]
    return Detail(
        table,
        lambda record: ({name: getattr(item, name) for name in names} for item in getattr(record, field)),
        lambda rows, _: {field: tuple(kind(*[row[name] for name in names]) for row in rows)},
    )


def _version_mark_rows(version: records.Version) -> Iterable[Row]:
    groups: list[tuple[Part, int | None, tuple[Mark, ...]]] = [
        (Part.HEADING, None, version.heading_marks),
        (Part.TEXT, None, version.marks),
        *((Part.NOTE, note, marks) for note, marks in enumerate(version.note_marks, 1)),
    ]
    for part, note, marks in groups:
        for mark in marks:
            yield {"part": part, "note": note, **{name: getattr(mark, name) for name in _MARK_COLUMNS}}


def _version_mark_fields(rows: Sequence[Row], known: Row) -> Row:
    def marks(part: Part, note: int | None = None) -> tuple[Mark, ...]:
        own = (row for row in rows if row["part"] is part and row["note"] == note)
        return tuple(Mark(*[row[name] for name in _MARK_COLUMNS]) for row in own)

    note_marks = tuple(marks(Part.NOTE, note) for note in range(1, len(known["notes"]) + 1))
    return {"heading_marks": marks(Part.HEADING), "marks": marks(Part.TEXT), "note_marks": note_marks}


_LINES = Detail(
    schema.lines,
    lambda file: ({"line": line, "text": text} for line, text in enumerate(file.lines, 1)),
    lambda rows, _: {"lines": tuple(row["text"] for row in rows)},
)
_VERSION_DETAILS = (
    _values(schema.notes, "notes"),
    _values(schema.steps, "steps"),
    _records(schema.clauses, "clauses", Clause),
    Detail(schema.version_marks, _version_mark_rows, _version_mark_fields),
    Detail(
        schema.version_damage,
        lambda version: ({"damage": damage} for damage in sorted(version.damage)),
        lambda rows, _: {"damage": frozenset(row["damage"] for row in rows)},
    ),
)

KEPT = {
    kept.name: kept
    for kept in (
        Kept("files", SourceFile, schema.files, (_LINES, _records(schema.pages, "pages", Page))),
        Kept("rule_sets", records.RuleSet, schema.rule_sets),
        Kept("editions", records.Edition, schema.editions),
        Kept("documents", records.DocumentEntry, schema.documents),
        Kept("passages", records.Passage, schema.passages, (_records(schema.passage_marks, "marks", Mark),)),
        Kept("rules", records.Rule, schema.rules),
        Kept("versions", records.Version, schema.versions, _VERSION_DETAILS),
        Kept("successions", records.Succession, schema.successions),
        Kept("revisions", records.Revision, schema.revisions),
        Kept("parties", records.Party, schema.parties, (_values(schema.aliases, "aliases"),)),
        Kept("turns", records.Turn, schema.turns),
        Kept("positions", records.Position, schema.positions),
        Kept("references", records.Reference, schema.citations),
        Kept("terms", records.Term, schema.terms, (_values(schema.term_uses, "used_by"),)),
        Kept("counterparts", records.Counterpart, schema.counterparts, (_values(schema.counterpart_terms, "terms"),)),
        Kept("findings", records.Finding, schema.findings),
    )
}
