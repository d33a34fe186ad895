"""Reads `Knowledge` back from SQL: all of it, or only the slice that a question needs."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from hashlib import blake2b
from typing import Any, cast

from sqlalchemy import ColumnElement, Connection, Select, Table, func, or_, select, true, union, union_all

from kb.knowledge import Knowledge
from kb.records import Concern, Finding, Priority, Settings
from kb.storage import schema
from kb.storage.mapping import STORED, Row, StoredRecord

EVERYTHING = tuple(STORED)
CATALOG = ("rule_sets", "editions")  # small, and in every slice
COMMON = ("parties", "findings")
IN_PARTS = tuple(name for name in STORED if name not in (*COMMON, "counterparts"))
_RULE_COLUMNS = ("rule", "citing_rule", "other")
_FINGERPRINT = re.compile("[0-9a-f]{1,64}")


class BadRowError(Exception):
    """A table holds something that ruletrace would not have written."""


@dataclass(frozen=True, slots=True)
class Stamp:
    """Which build the tables hold."""

    fingerprint: str  # of the corpus and the program; it also names the build's search index
    sample: bool


class Reader:
    """Reads from one state of the database, however long it is used."""

    def __init__(self, connection: Connection) -> None:
        self._connection = connection

    def stamp(self) -> Stamp:
        row = self._build()
        fingerprint = str(row["fingerprint"])
        # It will name a folder, and the database may be somebody else's.
        if not _FINGERPRINT.fullmatch(fingerprint):
            fingerprint = blake2b(fingerprint.encode(), digest_size=16).hexdigest()
        return Stamp(fingerprint, sample=row["sample"])

    def load(self, names: Iterable[str] = EVERYTHING, rules: Collection[str] | None = None) -> Knowledge:
        """The named fields of `Knowledge`; with `rules`, only the records that concern those."""
        build = self._build()
        settings = Settings(title=build["title"], description=build["description"], base_url=build["base_url"])
        found: dict[str, Any] = {
            name: self._records(STORED[name], _concerning(STORED[name].table, rules)) for name in {*CATALOG, *names}
        }
        return in_order_of_files(Knowledge(settings=settings, **found))

    def parts(self) -> Iterator[Knowledge]:
        """The records of each part in turn. A database that names no parts is one."""
        ends: dict[int, dict[str, int]] = defaultdict(dict)
        for row in self._rows(schema.parts, true()):
            ends[row["part"]][row["name"]] = row["last_id"]
        done: dict[str, int] = {}
        for left, own in zip(range(len(ends) or 1, 0, -1), ends.values() or [{}], strict=True):
            # The last part also takes any rows that a user has added.
            ranges = {
                table: (table.c.id > done.get(name, 0)) & (table.c.id <= own.get(name, 0) if left > 1 else true())
                for name, table in schema.metadata.tables.items()
            }
            found: dict[str, Any] = {n: self._records(STORED[n], ranges[STORED[n].table], ranges) for n in IN_PARTS}
            yield Knowledge(**found)
            done |= own

    def rules_numbered(self, ending: str) -> list[str]:
        """The rules that have a number with this last part, in any edition."""

        def numbered(column: ColumnElement[str], table: Table) -> Select[Any]:
            number = func.lower(table.c.number)
            endings = (number.endswith(separator + ending, autoescape=True) for separator in ". ")
            return select(column).where(or_(number == ending, *endings))

        versions, rules = schema.versions, schema.rules
        return list(self._connection.scalars(union(numbered(versions.c.rule, versions), numbered(rules.c.key, rules))))

    def wordings(self) -> Iterator[tuple[str, str]]:
        """Each version's rule, and its heading, text and notes together. It is many times quicker than `load`."""
        notes: dict[str, str] = defaultdict(str)
        for version, note in self._connection.execute(
            select(*schema.notes.c["version", "text"]).order_by(schema.notes.c.id)
        ):
            notes[version] += f"\n{note}"
        for key, rule, heading, text in self._connection.execute(
            select(*schema.versions.c["key", "rule", "heading", "text"])
        ):
            yield rule, f"{heading or ''}\n{text}{notes.get(key, '')}"

    def most_discussed(self) -> str | None:
        """The rule with the most versions and positions."""
        mentions = union_all(select(schema.versions.c.rule), select(schema.positions.c.rule)).subquery().c.rule
        rule: str | None = self._connection.scalar(
            select(mentions).group_by(mentions).order_by(func.count().desc(), mentions).limit(1)
        )
        return rule

    def file_names(self) -> list[str]:
        return [str(name) for name in self._connection.scalars(select(schema.files.c.name))]

    def count(self, name: str) -> int:
        return self._connection.execute(select(func.count()).select_from(STORED[name].table)).scalar_one()

    def count_urgent(self) -> int:
        urgent = schema.findings.c.priority == Priority.ANSWER
        return self._connection.execute(select(func.count()).where(urgent)).scalar_one()

    def findings(self, concerns: Collection[Concern]) -> tuple[Finding, ...]:
        return self._records(STORED["findings"], schema.findings.c.concern.in_(concerns))

    def _build(self) -> Row:
        if not (rows := self._rows(schema.build, true())):
            raise BadRowError("the table build is empty")
        return rows[0]

    def _records(
        self,
        stored: StoredRecord,
        wanted: ColumnElement[bool],
        details: Mapping[Table, ColumnElement[bool]] | None = None,
    ) -> tuple[Any, ...]:
        rows = self._rows(stored.table, wanted)
        found = [stored.fields_of(row) for row in rows]
        for detail in stored.details if rows else ():
            by_owner: dict[object, list[Row]] = defaultdict(list)
            link, owner = detail.link.key, detail.owner.key
            theirs = details[detail.table] if details else detail.link.in_(select(detail.owner).where(wanted))
            for row in self._rows(detail.table, theirs):
                by_owner[row[link]].append(row)
            for row, known in zip(rows, found, strict=True):
                known.update(detail.to_fields(by_owner.get(row[owner], ()), known))
        return tuple(stored.record(**known) for known in found)

    def _rows(self, table: Table, wanted: ColumnElement[bool]) -> Sequence[Row]:
        columns = (column.label(column.key) for column in table.columns)
        result = self._connection.execute(select(*columns).where(wanted).order_by(table.c.id))
        try:
            return cast(Sequence[Row], result.mappings().all())
        except (LookupError, TypeError, ValueError) as error:
            raise BadRowError(f"the table {table.name} holds a value that makes no sense") from error


def in_order_of_files(knowledge: Knowledge) -> Knowledge:
    """Files and documents are kept with their parts, but listed by name."""
    return replace(
        knowledge,
        files=tuple(sorted(knowledge.files, key=lambda file: file.name)),
        documents=tuple(sorted(knowledge.documents, key=lambda document: document.file)),
    )


def _concerning(table: Table, rules: Collection[str] | None) -> ColumnElement[bool]:
    if rules is None:
        return true()
    if table is schema.rules:
        return table.c.key.in_(rules)
    links: list[ColumnElement[bool]] = [table.c[name].in_(rules) for name in _RULE_COLUMNS if name in table.columns]
    if table is schema.terms:
        links.append(table.c.id.in_(select(schema.term_uses.c.term).where(schema.term_uses.c.rule.in_(rules))))
    if table is schema.events:
        rule_sets = select(schema.rules.c.rule_set).where(schema.rules.c.key.in_(rules))
        editions = select(schema.editions.c.key).where(schema.editions.c.rule_set.in_(rule_sets))
        links.append(table.c.rule.is_(None) & table.c.edition.in_(editions))
    return or_(*links) if links else true()
