"""What is known of a document as a whole."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date

from extract.vocabulary import Status


@dataclass(frozen=True, slots=True)
class Description:
    """These are the fields of a `[[document]]` in corpus.toml. What is unknown is None."""

    title: str
    issuer: str | None = None
    rule_set: str | None = None
    edition: str | None = None
    status: Status | None = None
    year: int | None = None  # of the edition; a proposal is dated by the earliest step of its own proceeding
    adopted: date | None = None
    effective: date | None = None
    complete: bool | None = None  # it prints every rule of its edition
    amending: bool = False  # it amends an edition, and prints none of its own
