"""Columns that keep a small nested value as JSON text, and NULL where it is empty."""

from __future__ import annotations

import json
from dataclasses import asdict

from sqlalchemy import Dialect, Text, TypeDecorator

from corpus.text.reading import Mark, MarkKind, Source

Rows = tuple[tuple[str, ...], ...]


class Marks(TypeDecorator[tuple[Mark, ...]]):
    """The repair marks of a quotation."""

    impl, cache_ok = Text, True

    def process_bind_param(self, value: tuple[Mark, ...] | None, dialect: Dialect) -> str | None:
        return json.dumps([asdict(mark) for mark in value], ensure_ascii=False) if value else None

    def process_result_value(self, value: str | None, dialect: Dialect) -> tuple[Mark, ...]:
        return tuple(Mark(**mark | {"kind": MarkKind(mark["kind"])}) for mark in json.loads(value)) if value else ()


class Cells(TypeDecorator[Rows]):
    """Rows of strings."""

    impl, cache_ok = Text, True

    def process_bind_param(self, value: Rows | None, dialect: Dialect) -> str | None:
        return json.dumps(value, ensure_ascii=False) if value else None

    def process_result_value(self, value: str | None, dialect: Dialect) -> Rows:
        return tuple(map(tuple, json.loads(value))) if value else ()


class Sources(TypeDecorator[tuple[Source, ...]]):
    impl, cache_ok = Text, True

    def process_bind_param(self, value: tuple[Source, ...] | None, dialect: Dialect) -> str | None:
        return json.dumps([asdict(source) for source in value], ensure_ascii=False) if value else None

    def process_result_value(self, value: str | None, dialect: Dialect) -> tuple[Source, ...]:
        return tuple(Source(**source) for source in json.loads(value)) if value else ()
