"""Records with every repair undone, so that they hold the scan's own words."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any, TypeVar

from corpus.text.quoting import as_scanned
from extract.model.vocabulary import Part
from extract.rules.outline.clauses import clauses_of
from kb.records import Argument, Position, Revision, Version

if TYPE_CHECKING:
    from kb.queries.history import History

Quoting = TypeVar("Quoting", Argument, Position, Revision)


def scanned_version(version: Version) -> Version:
    headings, (body,), notes = ([replace(r, text=r.raw, marks=()) for r in version.readings(part)] for part in Part)
    return version.reworded(next(iter(headings), None), body, tuple(notes), clauses_of(body.text))


def scanned_quotations(record: Quoting) -> Quoting:
    changes: dict[str, Any] = {}
    for name in ("quote", "ground", "ruling", "old", "new"):
        if marks := getattr(record, f"{name}_marks", ()):
            changes |= {name: as_scanned(getattr(record, name), marks), f"{name}_marks": ()}
    if "quote" in changes and not isinstance(record, Revision):
        changes["cited"] = changes["quote"]
    return replace(record, **changes)


def scanned_history(history: History) -> History:
    chapters = (
        replace(
            chapter,
            versions=tuple(map(scanned_version, chapter.versions)),
            revisions=tuple(map(scanned_quotations, chapter.revisions)),
            positions=tuple(map(scanned_quotations, chapter.positions)),
            arguments=tuple(map(scanned_quotations, chapter.arguments)),
        )
        for chapter in history.chapters
    )
    return replace(history, chapters=tuple(chapters))
