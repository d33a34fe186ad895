"""The citation of one version, or of a clause of it, with what a person should know before using it."""

from __future__ import annotations

from dataclasses import dataclass

from corpus.errors import QueryError
from corpus.text.reading import Source
from kb.knowledge import Knowledge
from kb.queries.citation import Citations
from kb.records import Version


@dataclass(frozen=True, slots=True)
class Footnote:
    text: str
    rule: str
    number: str
    clause: str | None
    edition: str
    caveat: str | None
    source: Source

    def __str__(self) -> str:
        return self.text


def footnote(knowledge: Knowledge, version: Version, clause: str | None) -> Footnote:
    paths = [own.path for own in version.clauses]
    if clause and clause not in paths:
        known = f"Its clauses: {', '.join(paths)}." if paths else "It has no clauses."
        raise QueryError(f"{version.number} ({knowledge.version_label(version)}) has no clause {clause}. {known}")
    text = Citations(knowledge).of_version(version, clause)
    return Footnote(text, version.rule, version.number, clause, version.edition, version.caveat, version.source)
