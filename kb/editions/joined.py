"""Leads from the lines that a document of several files counts back to the lines of those files."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import fields, replace
from typing import Any

from corpus.layout.joining import Binding
from corpus.text.reading import Source
from extract.model.facts import Facts
from kb.knowledge import Knowledge


def in_own_files(knowledge: Knowledge, facts: Sequence[Facts]) -> Knowledge:
    """Gives every record the file and lines that a reader can open. It is the last step of linking."""
    bindings = {own.document.file: Binding(own.document.spans) for own in facts if len(own.document.spans) > 1}
    if not bindings:
        return knowledge

    def moved(record: Any) -> Any:
        values = ((field.name, getattr(record, field.name)) for field in fields(record))
        sources = {
            name: bindings[value.file].source_of(value)
            for name, value in values
            if isinstance(value, Source) and value.file in bindings
        }
        return replace(record, **sources) if sources else record

    held = ((field.name, getattr(knowledge, field.name)) for field in fields(knowledge))
    records: dict[str, Any] = {name: tuple(map(moved, each)) for name, each in held if isinstance(each, tuple)}
    return replace(knowledge, **records)
