"""The SQL tables. A column has the name of the record's field; `id` keeps the records' order.

A change here needs a migration in `migrations/versions` and a higher `FORMAT`.
"""

from __future__ import annotations

from enum import StrEnum
from typing import Any

from sqlalchemy import Boolean, Column, Date, Double, Enum, ForeignKey, Integer, LargeBinary, MetaData, Table, Text

from corpus.document import ParagraphKind
from corpus.text.reading import Damage, MarkKind
from extract.model.vocabulary import (
    Action,
    Basis,
    EventKind,
    ExhibitKind,
    Part,
    PositionOutcome,
    RevisionOutcome,
    Stage,
    Stance,
    Status,
    Voice,
)
from kb.records import Concern, Grounds, Priority, Reach
from kb.storage.json_columns import Cells, Marks, Sources

FORMAT = 2
VERSION_TABLE = "format_version"

metadata = MetaData(naming_convention={"ix": "ix_%(table_name)s_%(column_0_name)s"})


def _table(name: str, *columns: Column[Any]) -> Table:
    return Table(name, metadata, Column("id", Integer, primary_key=True, autoincrement=False), *columns)


def _key(name: str = "key") -> Column[str]:
    return Column(name, Text, nullable=False, unique=True)


def _text(name: str, null: bool = False) -> Column[str]:
    return Column(name, Text, nullable=null)


def _integer(name: str, null: bool = False, key: str | None = None) -> Column[int]:
    return Column(name, Integer, nullable=null, key=key)


def _optional(*names: str) -> list[Column[str]]:
    return [_text(name, null=True) for name in names]


def _marks(*names: str) -> list[Column[Any]]:
    return [Column(name, Marks) for name in names]


def _flags(*names: str) -> list[Column[bool]]:
    return [Column(name, Boolean, nullable=False) for name in names]


def _choice(name: str, choices: type[StrEnum], null: bool = False) -> Column[Any]:
    stored = Enum(choices, native_enum=False, length=40, values_callable=lambda members: [m.value for m in members])
    return Column(name, stored, nullable=null)


def _link(name: str, target: str, null: bool = False, index: bool = True) -> Column[Any]:
    # Deferred, so that rows may name each other in any order within the one transaction of a build.
    return Column(name, ForeignKey(target, deferrable=True, initially="DEFERRED"), nullable=null, index=index)


def _source(null: bool = False, prefix: str = "") -> list[Column[Any]]:
    return [
        _link(f"{prefix}file", "files.name", null, index=False),
        _integer(f"{prefix}first_line", null),
        _integer(f"{prefix}last_line", null),
        _integer(f"{prefix}page", null=True),
    ]


def _span() -> list[Column[int]]:
    return [_integer("start_offset", key="start"), _integer("end_offset", key="end")]


def _mark() -> list[Column[Any]]:
    confidence = Column("confidence", Double, nullable=False)
    return [*_span(), _choice("kind", MarkKind), _text("raw"), _text("evidence"), confidence]


build = _table(
    "build",
    _text("fingerprint"),
    *_flags("sample"),
    _text("title", null=True),
    _text("description", null=True),
    _text("base_url", null=True),
)

parts = _table("parts", _integer("part"), _text("name"), _integer("last_id"))
files = _table("files", _key("name"), _text("format"))
lines = _table("lines", _link("file", "files.name", index=False), _integer("line"), _text("text"))
pages = _table(
    "pages",
    _link("file", "files.name"),
    _integer("number"),
    _integer("first_line"),
    _integer("last_line"),
    Column("image", LargeBinary),
    _text("boxes"),
)

rule_sets = _table("rule_sets", _key(), _text("name"), _text("issuer", null=True))
editions = _table(
    "editions",
    _key(),
    _link("rule_set", "rule_sets.key"),
    _text("name"),
    _choice("status", Status),
    _integer("year", null=True),
    Column("adopted", Date),
    Column("effective", Date),
    *_flags("held", "complete"),
    _link("amends", "editions.key", null=True),
    *_source(null=True),
)

documents = _table(
    "documents",
    _key(),
    _link("file", "files.name"),
    _text("title"),
    _integer("year", null=True),
    _text("issuer", null=True),
    _link("edition", "editions.key", null=True),
    *_flags("born_digital"),
    _choice("status", Status, null=True),
    Column("adopted", Date),
    Column("effective", Date),
    *_optional("short_title", "designation", "docket", "published", "citation"),
    Column("spans", Sources),
)
inferences = _table(
    "inferences",
    _link("document", "documents.key"),
    _text("field"),
    _text("value"),
    _text("evidence"),
    *_flags("weak"),
    *_source(null=True),
)
passages = _table(
    "passages",
    _link("document", "documents.key", index=False),
    _text("text"),
    _choice("kind", ParagraphKind),
    *_source(),
)
passage_marks = _table("passage_marks", _link("passage", "passages.id"), *_mark())

rules = _table(
    "rules",
    _key(),
    _link("rule_set", "rule_sets.key"),
    _link("edition", "editions.key"),
    _text("number"),
    _text("heading", null=True),
)
versions = _table(
    "versions",
    _key(),
    _link("rule", "rules.key"),
    _link("edition", "editions.key"),
    _text("number"),
    _integer("year", null=True),
    _choice("status", Status),
    _choice("basis", Basis),
    *_optional("sponsor", "heading", "division", "caveat", "correction"),
    *_flags("partial", "number_inferred", "reserved", "repealed", "corrected", "born_digital"),
    Column("cites", Cells),
    *_source(),
    _text("text"),
)
notes = _table("notes", _link("version", "versions.key"), _text("text"), _integer("text_offset", null=True))
clauses = _table("clauses", _link("version", "versions.key"), _text("path"), _text("text"), *_span())
steps = _table("steps", _link("version", "versions.key"), _text("text"))
version_damage = _table("version_damage", _link("version", "versions.key"), _choice("damage", Damage))
version_marks = _table(
    "version_marks", _link("version", "versions.key"), _choice("part", Part), _integer("note", null=True), *_mark()
)
successions = _table(
    "successions",
    _link("rule", "rules.key"),
    _link("old_edition", "editions.key"),
    _text("old_number"),
    _link("new_edition", "editions.key"),
    _text("new_number"),
    _choice("grounds", Grounds),
    Column("score", Double, nullable=False),
    *_source(null=True),
)

revisions = _table(
    "revisions",
    _link("rule", "rules.key", null=True),
    _text("number"),
    _link("edition", "editions.key", null=True),
    _choice("action", Action, null=True),
    *_optional("old", "new", "clause", "place", "proposer", "problem", "correction"),
    *_marks("quote_marks", "old_marks", "new_marks"),
    _choice("part", Part),
    _choice("stage", Stage),
    _choice("outcome", RevisionOutcome),
    _text("quote"),
    *_flags("corrected"),
    *_source(),
)

parties = _table("parties", _key(), _text("name"), *_flags("person"))
aliases = _table("aliases", _link("party", "parties.key"), _text("name"))
turns = _table(
    "turns",
    _link("document", "documents.key"),
    _link("rule", "rules.key", null=True),
    _text("number", null=True),
    _link("party", "parties.key", null=True),
    _choice("voice", Voice),
    _text("text"),
    *_marks("marks"),
    *_source(),
)
arguments = _table(
    "arguments",
    _link("document", "documents.key"),
    _link("edition", "editions.key", null=True),
    _link("rule", "rules.key", null=True),
    _link("party", "parties.key", null=True),
    _text("witness"),
    *_optional("number", "proposal", "role", "organization", "represents", "ruling", "correction"),
    *_flags("named", "proponent", "gives_reason", "corrected"),
    _choice("stance", Stance),
    Column("confidence", Double),
    _choice("outcome", PositionOutcome, null=True),
    _text("quote"),
    _text("cited"),
    *_marks("quote_marks", "ruling_marks"),
    *_source(),
    *_source(null=True, prefix="ruling_"),
)
exhibits = _table(
    "exhibits",
    _link("document", "documents.key"),
    _link("edition", "editions.key", null=True),
    _choice("kind", ExhibitKind),
    _text("title"),
    _link("party", "parties.key", null=True),
    _link("rule", "rules.key", null=True),
    *_optional("witness", "number"),
    Column("cells", Cells, key="rows"),
    _integer("head_rows"),
    _text("text"),
    *_source(),
)
events = _table(
    "events",
    Column("date", Date, nullable=False),
    _choice("kind", EventKind),
    _text("text"),
    _link("document", "documents.key"),
    _link("edition", "editions.key", null=True),
    _link("rule", "rules.key", null=True),
    *_optional("number", "clause"),
    *_source(),
)
positions = _table(
    "positions",
    _link("rule", "rules.key"),
    _text("number"),
    _link("edition", "editions.key"),
    _link("party", "parties.key"),
    _text("witness"),
    *_optional("role", "organization", "ground", "ruling", "represents", "correction"),
    _text("cited"),
    Column("confidence", Double),
    *_marks("quote_marks", "ground_marks", "ruling_marks"),
    _choice("stance", Stance),
    _choice("outcome", PositionOutcome, null=True),
    _text("quote"),
    *_flags("corrected"),
    *_source(),
)

# "references" is a reserved word in SQL.
citations = _table(
    "citations",
    _text("text"),
    _link("rule", "rules.key", null=True),
    _text("number", null=True),
    _text("clause", null=True),
    _link("edition", "editions.key", null=True),
    _choice("reach", Reach),
    _link("citing_rule", "rules.key", null=True),
    _link("citing_version", "versions.key", null=True),
    *_flags("corrected"),
    *_source(),
)
terms = _table(
    "terms",
    _text("term"),
    _text("definition"),
    *_marks("marks"),
    _link("edition", "editions.key"),
    _link("rule", "rules.key", null=True),
    *_source(),
)
term_uses = _table("term_uses", _link("term", "terms.id"), _link("rule", "rules.key"))
counterparts = _table(
    "counterparts",
    _link("rule", "rules.key"),
    _link("other", "rules.key"),
    Column("score", Double, nullable=False),
    _link("version", "versions.key", index=False),
    _link("other_version", "versions.key", index=False),
    _text("clause", null=True),
    _text("other_clause", null=True),
    *_flags("corrected"),
)
counterpart_terms = _table("counterpart_terms", _link("counterpart", "counterparts.id"), _text("term"))

findings = _table(
    "findings",
    _choice("concern", Concern),
    _text("message"),
    _link("rule", "rules.key", null=True),
    *_source(null=True),
    *_source(null=True, prefix="other_"),
    _choice("priority", Priority),
    *_optional("rule_set", "toml"),
)
