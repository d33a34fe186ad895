"""What is known of a document as a whole."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from corpus.text.reading import Source
from extract.model.vocabulary import Status


class CodePart(NamedTuple):
    code: str  # as "5 CFR"
    number: str

    def __str__(self) -> str:
        return f"{self.code} {self.number}"


@dataclass(frozen=True, slots=True)
class Evidence:
    """Why a field of `Description` has its value."""

    field: str
    words: str  # for the reader
    source: Source | None = None
    weak: bool = False
    value: str | None = None  # where the description leaves the field to be decided among the other documents


@dataclass(frozen=True, slots=True)
class Description:
    """Down to `citation`, these are the fields of a `[[document]]` in corpus.toml. What is unknown is None."""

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
    docket: str | None = None  # as "Docket No. 41", or "Decision No. 907, Case No. 12"
    citation: str | None = None  # never inferred
    judgment: bool = False  # a court decides a case in it
    code: str | None = None  # that it prints or amends, as "5 CFR"
    parts: tuple[CodePart, ...] = ()  # that its captions name
    designation: str | None = None  # as "Special Order No. 7-C"
    published: str | None = None  # as "12 FR 345"
    issued: date | None = None  # the day on which a notice was published or filed, or a hearing held
    evidence: tuple[Evidence, ...] = ()

    @property
    def guesses(self) -> tuple[str, ...]:
        """The fields that rest on weak evidence."""
        return tuple(each.field for each in self.evidence if each.weak)

    @property
    def gives_rules(self) -> bool:
        """The texts in it are versions. Those of a judgment are, only if the user puts it in a rule set."""
        return not self.amending and (not self.judgment or self.rule_set is not None)
