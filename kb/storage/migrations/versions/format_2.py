"""Format 2: arguments, exhibits, events and inferences; the repair marks of quotations; three views.

Each stored position becomes one argument, and quotations get their marks from the passages that they stand in.
What format 1 never read (exhibits, events, unnamed commenters) comes with the next build.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import fields
from typing import Any

from alembic import op
from sqlalchemy import Boolean, Column, Date, Double, ForeignKey, Integer, MetaData, RowMapping, String, Text, select

from corpus.text.quoting import cited
from corpus.text.reading import Mark, MarkKind, Reading
from kb.storage.json_columns import Marks

revision = "2"
down_revision = "1"

_WORD = String(40)
_SOURCE = {"file": "files.name", "first_line": Integer, "last_line": Integer}
_SUBJECT = {"edition": "editions.key", "rule": "rules.key", "number": Text, "page": Integer}
_VIEWS = {
    "rule_texts": """
        SELECT v.rule, s.name AS rule_set, e.name AS edition, e.id AS edition_order, v.number, v.year, v.status,
            v.basis, v.sponsor, v.partial, v.heading, v.text, v.file, v.first_line, v.last_line
        FROM versions v JOIN editions e ON e.key = v.edition JOIN rule_sets s ON s.key = e.rule_set""",
    "rule_arguments": """
        SELECT a.rule, e.name AS edition, e.year, a.number, a.witness, a.named, a.represents, a.stance, a.confidence,
            a.cited, a.outcome, a.ruling, a.file, a.first_line, a.last_line
        FROM arguments a LEFT JOIN editions e ON e.key = a.edition""",
    "rule_events": """
        SELECT r.key AS rule, r.number, e.name AS edition, v.date, v.kind, v.text, v.file, v.first_line, v.last_line
        FROM events v JOIN editions e ON e.key = v.edition
            JOIN rules r ON r.key = v.rule OR (v.rule IS NULL AND r.rule_set = e.rule_set)""",
}
_SOURCED = "lines editions passages versions successions revisions turns positions citations terms findings".split()
_UNUSED_INDEXES = (
    *(f"ix_{table}_file" for table in _SOURCED),
    *("ix_findings_other_file", "ix_passages_document", "ix_counterparts_version", "ix_counterparts_other_version"),
)
# The quotations of each table, each with the column for its marks.
_QUOTED = {
    "positions": {"quote": "quote_marks", "ground": "ground_marks", "ruling": "ruling_marks"},
    "revisions": {"quote": "quote_marks", "old": "old_marks", "new": "new_marks"},
    "turns": {"text": "marks"},
    "terms": {"definition": "marks"},
}


def upgrade() -> None:
    _add("documents", status=_WORD, adopted=Date, effective=Date)
    _add("documents", **_texts("short_title designation docket published citation spans"))
    _add("versions", correction=Text, cites=Text)
    op.add_column("pages", Column("boxes", Text, nullable=False, server_default=""))
    _add("notes", text_offset=Integer)
    _add("revisions", correction=Text)
    _add("positions", confidence=Double, **_texts("represents correction"))
    op.add_column("positions", Column("cited", Text, nullable=False, server_default=""))
    for table, columns in _QUOTED.items():
        _add(table, **dict.fromkeys(columns.values(), Text))
    _add("findings", **_texts("rule_set toml"))
    op.add_column("findings", Column("priority", _WORD, nullable=False, server_default="could change an answer"))
    _create_tables()
    for name in _UNUSED_INDEXES:
        op.drop_index(name)
    for name, query in _VIEWS.items():
        op.execute(f"CREATE VIEW {name} AS {query}")
    _fill()


def _create_tables() -> None:
    _create("parts", {"part": Integer, "name": Text, "last_id": Integer}, {})
    document = {"document": "documents.key"}
    _create("inferences", {**document, **_texts("field value evidence"), "weak": Boolean}, {**_SOURCE, "page": Integer})
    _create(
        "arguments",
        {
            **document,
            **_SOURCE,
            **_texts("witness quote cited"),
            **dict.fromkeys(("named", "proponent", "gives_reason", "corrected"), Boolean),
            "stance": _WORD,
        },
        {
            **_SUBJECT,
            **_texts("proposal role organization represents ruling correction quote_marks ruling_marks"),
            **{f"ruling_{name}": kind for name, kind in (_SOURCE | {"page": Integer}).items()},
            "party": "parties.key",
            "confidence": Double,
            "outcome": _WORD,
        },
    )
    _create(
        "exhibits",
        {**document, **_SOURCE, **_texts("title text"), "kind": _WORD, "head_rows": Integer},
        {**_SUBJECT, **_texts("witness cells"), "party": "parties.key"},
    )
    _create("events", {**document, **_SOURCE, "date": Date, "kind": _WORD, "text": Text}, _SUBJECT | {"clause": Text})


def _fill() -> None:
    op.execute(
        "UPDATE documents SET "
        + ", ".join(
            f"{name} = (SELECT e.{name} FROM editions e WHERE e.key = documents.edition)"
            for name in ("status", "adopted", "effective")
        )
    )
    op.execute("UPDATE findings SET rule_set = (SELECT r.rule_set FROM rules r WHERE r.key = findings.rule)")
    op.execute(
        "UPDATE findings SET priority = 'minor' "
        "WHERE concern IN ('doubtful reading', 'gap in numbering', 'not held', 'duplicate file')"
    )
    op.execute("UPDATE positions SET cited = quote")
    _mark_quotations()
    shared = (
        "id, edition, rule, number, party, witness, role, organization, stance, outcome, quote, cited, ruling, "
        "corrected, quote_marks, ruling_marks, file, first_line, last_line, page"
    )
    op.execute(
        f"""INSERT INTO arguments ({shared}, named, proponent, gives_reason, document)
        SELECT {shared}, TRUE, FALSE, FALSE, COALESCE(
            (SELECT min(d.key) FROM documents d WHERE d.file = positions.file AND d.edition = positions.edition),
            (SELECT min(d.key) FROM documents d WHERE d.file = positions.file)
        ) FROM positions"""
    )


def _mark_quotations() -> None:
    connection, metadata = op.get_bind(), MetaData()
    metadata.reflect(connection, only=[*_QUOTED, "passages", "passage_marks"], resolve_fks=False)
    passages = _marked_passages(metadata)
    for name, columns in _QUOTED.items():
        table = metadata.tables[name]
        for row in connection.execute(select(table)).mappings().all():
            around = _around(row, passages.get(row["file"], []))
            found = {column: _marks_of(row[words], around) for words, column in columns.items()}
            if any(found.values()):
                values = {key: Marks().process_bind_param(marks, connection.dialect) for key, marks in found.items()}
                if name == "positions":
                    values["cited"] = cited(row["quote"], found["quote_marks"])
                connection.execute(table.update().where(table.c.id == row["id"]).values(values))


def _marked_passages(metadata: MetaData) -> dict[str, list[tuple[RowMapping, Reading]]]:
    """By file, the passages of each file that has a mark."""
    connection, passages, stored = op.get_bind(), metadata.tables["passages"], metadata.tables["passage_marks"]
    marks: dict[int, list[Mark]] = {}
    for row in connection.execute(select(stored).order_by(stored.c.id)).mappings():
        values = {**row, "start": row["start_offset"], "end": row["end_offset"], "kind": MarkKind(row["kind"])}
        marks.setdefault(row["passage"], []).append(Mark(**{field.name: values[field.name] for field in fields(Mark)}))
    files = select(passages.c.file).where(passages.c.id.in_(select(stored.c.passage)))
    found: dict[str, list[tuple[RowMapping, Reading]]] = {}
    for row in connection.execute(
        select(passages).where(passages.c.file.in_(files)).order_by(passages.c.id)
    ).mappings():
        found.setdefault(row["file"], []).append((row, Reading(row["text"], marks=tuple(marks.get(row["id"], ())))))
    return found


def _around(row: RowMapping, passages: list[tuple[RowMapping, Reading]]) -> Reading:
    return Reading.join(
        reading
        for passage, reading in passages
        if passage["first_line"] <= row["last_line"] and row["first_line"] <= passage["last_line"]
    )


def _marks_of(words: str | None, around: Reading) -> tuple[Mark, ...]:
    start = around.text.find(words) if words else -1
    return around.cut(start, start + len(words)).marks if words and start >= 0 else ()


def _texts(names: str) -> dict[str, Any]:
    return dict.fromkeys(names.split(), Text)


def _add(table: str, **columns: Any) -> None:
    for name, kind in columns.items():
        op.add_column(table, Column(name, kind))


def _create(name: str, required: dict[str, Any], optional: dict[str, Any]) -> None:
    """A column is given as its type, or as the "table.column" that it refers to."""

    def columns() -> Iterator[Column[Any]]:
        yield Column("id", Integer, primary_key=True, autoincrement=False)
        for column, kind in (required | optional).items():
            if isinstance(kind, str):
                link = ForeignKey(kind, deferrable=True, initially="DEFERRED")
                yield Column(column, Text, link, nullable=column in optional, index=kind != "files.name")
            else:
                yield Column(column, kind, nullable=column in optional)

    op.create_table(name, *columns())
