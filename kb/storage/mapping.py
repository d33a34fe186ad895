"""Which table keeps which record, and how a record becomes rows and rows a record."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from itertools import zip_longest
from typing import Any

from sqlalchemy import Column, Table

from corpus.document import Page, SourceFile
from corpus.text.reading import Mark, Source
from extract.model.rules import Clause
from extract.model.vocabulary import Part
from kb import records
from kb.storage import schema

Row = Mapping[str, Any]

_SOURCE_COLUMNS = tuple(field.name for field in fields(Source))
_MARK_COLUMNS = tuple(field.name for field in fields(Mark))


@dataclass(frozen=True)
class Detail:
    """A table of the values that one record has several of."""

    link: Column[Any]  # its foreign key to the record's table
    to_rows: Callable[[Any], Iterable[Row]]
    # Given the rows, and the record's fields so far, the further fields.
    to_fields: Callable[[Sequence[Row], Row], Row]

    @property
    def table(self) -> Table:
        return self.link.table

    @cached_property
    def owner(self) -> Column[Any]:
        """The column of the record's table that `link` names."""
        (foreign_key,) = self.link.foreign_keys
        return foreign_key.column


@dataclass(frozen=True)
class StoredRecord:
    """One field of `Knowledge`."""

    name: str
    record: type
    table: Table
    details: tuple[Detail, ...] = ()

    def row(self, record: object) -> dict[str, Any]:
        row = {name: getattr(record, name) for name in self._columns}
        for name, prefix in self._sources.items():
            source = getattr(record, name)
            row.update({prefix + part: source and getattr(source, part) for part in _SOURCE_COLUMNS})
        return row

    def fields_of(self, row: Row) -> dict[str, Any]:
        found = {name: row[name] for name in self._columns}
        for name, prefix in self._sources.items():
            parts = {part: row[prefix + part] for part in _SOURCE_COLUMNS}
            found[name] = Source(**parts) if parts["file"] else None
        return found

    @cached_property
    def _columns(self) -> list[str]:
        return [field.name for field in fields(self.record) if field.name in self.table.columns]

    @cached_property
    def _sources(self) -> dict[str, str]:
        """Each field that holds a `Source`, and the prefix of its columns."""
        names = (field.name for field in fields(self.record))
        return {name: name.removesuffix("source") for name in names if name.endswith("source")}


def _values(link: Column[Any], column: str, field: str) -> Detail:
    return Detail(
        link,
        lambda record: ({column: value} for value in getattr(record, field)),
        lambda rows, _: {field: tuple(row[column] for row in rows)},
    )


def _records(link: Column[Any], field: str, kind: type) -> Detail:
    names = [each.name for each in fields(kind)]
    return Detail(
        link,
        lambda record: ({name: getattr(item, name) for name in names} for item in getattr(record, field)),
        lambda rows, _: {field: tuple(kind(**{name: row[name] for name in names}) for row in rows)},
    )


def _note_rows(version: records.Version) -> Iterable[Row]:
    return ({"text": text, "text_offset": at} for text, at in zip_longest(version.notes, version.note_offsets))


def _note_fields(rows: Sequence[Row], _: Row) -> Row:
    offsets = (row["text_offset"] for row in rows)
    return {"notes": tuple(row["text"] for row in rows), "note_offsets": tuple(at for at in offsets if at is not None)}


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
        return tuple(Mark(**{name: row[name] for name in _MARK_COLUMNS}) for row in own)

    note_marks = tuple(marks(Part.NOTE, note) for note in range(1, len(known["notes"]) + 1))
    return {"heading_marks": marks(Part.HEADING), "marks": marks(Part.TEXT), "note_marks": note_marks}


_LINES = Detail(
    schema.lines.c.file,
    lambda file: ({"line": line, "text": text} for line, text in enumerate(file.lines, 1)),
    lambda rows, _: {"lines": tuple(row["text"] for row in rows)},
)
_VERSION_DETAILS = (
    Detail(schema.notes.c.version, _note_rows, _note_fields),
    _values(schema.steps.c.version, "text", "steps"),
    _records(schema.clauses.c.version, "clauses", Clause),
    Detail(schema.version_marks.c.version, _version_mark_rows, _version_mark_fields),
    Detail(
        schema.version_damage.c.version,
        lambda version: ({"damage": damage} for damage in sorted(version.damage)),
        lambda rows, _: {"damage": frozenset(row["damage"] for row in rows)},
    ),
)

STORED = {
    stored.name: stored
    for stored in (
        StoredRecord("files", SourceFile, schema.files, (_LINES, _records(schema.pages.c.file, "pages", Page))),
        StoredRecord("rule_sets", records.RuleSet, schema.rule_sets),
        StoredRecord("editions", records.Edition, schema.editions),
        StoredRecord("documents", records.DocumentEntry, schema.documents),
        StoredRecord(
            "passages", records.Passage, schema.passages, (_records(schema.passage_marks.c.passage, "marks", Mark),)
        ),
        StoredRecord("rules", records.Rule, schema.rules),
        StoredRecord("versions", records.Version, schema.versions, _VERSION_DETAILS),
        StoredRecord("successions", records.Succession, schema.successions),
        StoredRecord("revisions", records.Revision, schema.revisions),
        StoredRecord("parties", records.Party, schema.parties, (_values(schema.aliases.c.party, "name", "aliases"),)),
        StoredRecord("turns", records.Turn, schema.turns),
        StoredRecord("positions", records.Position, schema.positions),
        StoredRecord("references", records.Reference, schema.citations),
        StoredRecord("terms", records.Term, schema.terms, (_values(schema.term_uses.c.term, "rule", "used_by"),)),
        StoredRecord(
            "counterparts",
            records.Counterpart,
            schema.counterparts,
            (_values(schema.counterpart_terms.c.counterpart, "term", "terms"),),
        ),
        StoredRecord("findings", records.Finding, schema.findings),
        StoredRecord("arguments", records.Argument, schema.arguments),
        StoredRecord("exhibits", records.Exhibit, schema.exhibits),
        StoredRecord("events", records.Event, schema.events),
        StoredRecord("inferences", records.Inference, schema.inferences),
    )
}
