"""What to export, and as what."""

from __future__ import annotations

from dataclasses import dataclass
from enum import StrEnum


class Format(StrEnum):
    JSON = "json"
    CSV = "csv"
    MD = "md"
    HTML = "html"
    XLSX = "xlsx"
    DOCX = "docx"
    AKN = "akn"

    @property
    def is_text(self) -> bool:
        """Whether it can go to standard output."""
        return self in (Format.JSON, Format.CSV, Format.MD, Format.HTML)


class Table(StrEnum):
    CONCORDANCE = "concordance"
    CHANGES = "changes"
    REVISIONS = "revisions"
    POSITIONS = "positions"
    ARGUMENTS = "arguments"
    FATES = "fates"
    EXHIBITS = "exhibits"
    EVENTS = "events"


@dataclass(frozen=True, slots=True)
class Selection:
    """Editions and rules are given by key. None given means all."""

    editions: tuple[str, ...] = ()
    rules: tuple[str, ...] = ()
    changed_only: bool = False
    reverse: bool = False  # also print the concordance of a rule set that another's shows by counterpart


EVERYTHING = Selection()
