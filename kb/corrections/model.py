"""The entries of corrections.toml. Each has the name by which messages refer to it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import Any

from corpus.text.reading import Source
from extract.model.vocabulary import Action, Basis, PositionOutcome, RevisionOutcome, Stage, Stance, Status
from kb.records import Concern, Finding


class FactKind(StrEnum):
    VERSION = "version"
    REVISION = "revision"
    ARGUMENT = "argument"
    POSITION = "position"
    REFERENCE = "reference"
    TERM = "term"


_SAID: dict[str, type] = {
    **dict.fromkeys(("number", "witness", "role", "organization", "represents", "quote", "ruling"), str),
    "stance": Stance,
    "outcome": PositionOutcome,
}
FIELDS: dict[FactKind, dict[str, type]] = {
    FactKind.VERSION: {
        **dict.fromkeys(("number", "heading", "text", "sponsor"), str),
        "status": Status,
        "basis": Basis,
        "year": int,
        "partial": bool,
    },
    FactKind.REVISION: {
        **dict.fromkeys(("number", "old", "new", "proposer"), str),
        "action": Action,
        "stage": Stage,
        "outcome": RevisionOutcome,
    },
    FactKind.ARGUMENT: {**_SAID, "named": bool},
    FactKind.POSITION: {**_SAID, "ground": str},
    FactKind.REFERENCE: {"text": str, "number": str, "clause": str, "year": int, "outside": bool},
    FactKind.TERM: {"term": str, "definition": str},
}


@dataclass(frozen=True, slots=True)
class ReadingCorrection:
    name: str
    file: str
    line: int | None  # None for wherever the file has the words
    scan: str
    read: str
    note: str | None = None
    last_line: int | None = None

    def reaches(self, source: Source) -> bool:
        return self.line is None or source.overlaps(Source(self.file, self.line, self.last_line or self.line))


@dataclass(frozen=True, slots=True)
class PairCorrection:
    name: str
    first: str  # rules as people type them
    second: str
    together: bool


@dataclass(frozen=True, slots=True)
class FactCorrection:
    """Sets fields of the facts at a line that match `where`, adds a fact there or, with no `new`, removes them."""

    name: str
    kind: FactKind
    file: str
    line: int
    where: Mapping[str, Any]
    new: Mapping[str, Any]
    adds: bool
    note: str | None = None

    def reaches(self, source: Source) -> bool:
        return source.overlaps(Source(self.file, self.line, self.line))


@dataclass(frozen=True, slots=True)
class Corrections:
    readings: tuple[ReadingCorrection, ...] = ()
    pairings: tuple[PairCorrection, ...] = ()
    counterparts: tuple[PairCorrection, ...] = ()
    facts: tuple[FactCorrection, ...] = ()


def stale(name: str, cause: str) -> Finding:
    return Finding(concern=Concern.STALE_CORRECTION, message=f"{name} was not applied: {cause}")


def unmatched(correction: FactCorrection) -> Finding:
    what = "text" if correction.adds else f"{'such ' * bool(correction.where)}{correction.kind}"
    return stale(correction.name, f"{correction.file} has no {what} at line {correction.line}.")


def idle(name: str, cause: str) -> Finding:
    return Finding(concern=Concern.STALE_CORRECTION, message=f"{name} changes nothing: {cause}")


def evidence(note: str | None) -> str:
    """What the mark of a corrected word says."""
    return "corrections.toml" + (f": {note}" if note else "")
