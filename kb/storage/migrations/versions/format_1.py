"""Format 1: the first tables."""

from __future__ import annotations

from typing import Any

from alembic import op
from sqlalchemy import Boolean, Column, Date, Double, ForeignKey, Integer, LargeBinary, String, Text

revision = "1"
down_revision = None


def _table(name: str, required: dict[str, Any], optional: dict[str, Any], unique: str | None = None) -> None:
    """A column is given as its type, or as the "table.column" that it refers to."""
    columns: list[Column[Any]] = [Column("id", Integer, primary_key=True, autoincrement=False)]
    for column, kind in (required | optional).items():
        if isinstance(kind, str):
            link = ForeignKey(kind, deferrable=True, initially="DEFERRED")
            stored = Integer if kind.endswith(".id") else Text
            columns.append(Column(column, stored, link, nullable=column in optional, index=True))
        else:
            columns.append(Column(column, kind, nullable=column in optional, unique=column == unique))
    op.create_table(name, *columns)


def upgrade() -> None:
    word = String(40)
    source = {"file": "files.name", "first_line": Integer, "last_line": Integer}
    page = {"page": Integer}
    _table("build", {"fingerprint": Text, "sample": Boolean}, {"title": Text, "description": Text, "base_url": Text})
    _table("files", {"name": Text, "format": Text}, {}, unique="name")
    _table("lines", {"file": "files.name", "line": Integer, "text": Text}, {})
    _table(
        "pages",
        {"file": "files.name", "number": Integer, "first_line": Integer, "last_line": Integer},
        {"image": LargeBinary},
    )
    _table("rule_sets", {"key": Text, "name": Text}, {"issuer": Text}, unique="key")
    _table(
        "editions",
        {"key": Text, "rule_set": "rule_sets.key", "name": Text, "status": word, "held": Boolean, "complete": Boolean},
        {"year": Integer, "adopted": Date, "effective": Date, "amends": "editions.key", **source, **page},
        unique="key",
    )
    _table(
        "documents",
        {"key": Text, "file": "files.name", "title": Text, "born_digital": Boolean},
        {"year": Integer, "issuer": Text, "edition": "editions.key"},
        unique="key",
    )
    _table("passages", {"document": "documents.key", "text": Text, "kind": word, **source}, page)
    _table(
        "passage_marks",
        {
            "passage": "passages.id",
            "start_offset": Integer,
            "end_offset": Integer,
            "kind": word,
            "raw": Text,
            "evidence": Text,
            "confidence": Double,
        },
        {},
    )
    _table(
        "rules",
        {"key": Text, "rule_set": "rule_sets.key", "edition": "editions.key", "number": Text},
        {"heading": Text},
        unique="key",
    )
    _table(
        "versions",
        {
            "key": Text,
            "rule": "rules.key",
            "edition": "editions.key",
            "number": Text,
            "status": word,
            "basis": word,
            "partial": Boolean,
            "number_inferred": Boolean,
            "reserved": Boolean,
            "repealed": Boolean,
            "corrected": Boolean,
            "born_digital": Boolean,
            **source,
            "text": Text,
        },
        {"year": Integer, "sponsor": Text, "heading": Text, "division": Text, "caveat": Text, **page},
        unique="key",
    )
    _table("notes", {"version": "versions.key", "text": Text}, {})
    _table(
        "clauses",
        {"version": "versions.key", "path": Text, "text": Text, "start_offset": Integer, "end_offset": Integer},
        {},
    )
    _table("steps", {"version": "versions.key", "text": Text}, {})
    _table("version_damage", {"version": "versions.key", "damage": word}, {})
    _table(
        "version_marks",
        {
            "version": "versions.key",
            "part": word,
            "start_offset": Integer,
            "end_offset": Integer,
            "kind": word,
            "raw": Text,
            "evidence": Text,
            "confidence": Double,
        },
        {"note": Integer},
    )
    _table(
        "successions",
        {
            "rule": "rules.key",
            "old_edition": "editions.key",
            "old_number": Text,
            "new_edition": "editions.key",
            "new_number": Text,
            "grounds": word,
            "score": Double,
        },
        {**source, **page},
    )
    _table(
        "revisions",
        {"number": Text, "part": word, "stage": word, "outcome": word, "quote": Text, "corrected": Boolean, **source},
        {
            "rule": "rules.key",
            "edition": "editions.key",
            "action": word,
            "old": Text,
            "new": Text,
            "clause": Text,
            "place": Text,
            "proposer": Text,
            "problem": Text,
            **page,
        },
    )
    _table("parties", {"key": Text, "name": Text, "person": Boolean}, {}, unique="key")
    _table("aliases", {"party": "parties.key", "name": Text}, {})
    _table(
        "turns",
        {"document": "documents.key", "voice": word, "text": Text, **source},
        {"rule": "rules.key", "number": Text, "party": "parties.key", **page},
    )
    _table(
        "positions",
        {
            "rule": "rules.key",
            "number": Text,
            "edition": "editions.key",
            "party": "parties.key",
            "witness": Text,
            "stance": word,
            "quote": Text,
            "corrected": Boolean,
            **source,
        },
        {"role": Text, "organization": Text, "ground": Text, "ruling": Text, "outcome": word, **page},
    )
    _table(
        "citations",
        {"text": Text, "reach": word, "corrected": Boolean, **source},
        {
            "rule": "rules.key",
            "number": Text,
            "clause": Text,
            "edition": "editions.key",
            "citing_rule": "rules.key",
            "citing_version": "versions.key",
            **page,
        },
    )
    _table(
        "terms", {"term": Text, "definition": Text, "edition": "editions.key", **source}, {"rule": "rules.key", **page}
    )
    _table("term_uses", {"term": "terms.id", "rule": "rules.key"}, {})
    _table(
        "counterparts",
        {
            "rule": "rules.key",
            "other": "rules.key",
            "score": Double,
            "version": "versions.key",
            "other_version": "versions.key",
            "corrected": Boolean,
        },
        {"clause": Text, "other_clause": Text},
    )
    _table("counterpart_terms", {"counterpart": "counterparts.id", "term": Text}, {})
    _table(
        "findings",
        {"concern": word, "message": Text},
        {
            "rule": "rules.key",
            **source,
            **page,
            "other_file": "files.name",
            "other_first_line": Integer,
            "other_last_line": Integer,
            "other_page": Integer,
        },
    )
