"""What is known of a document as a whole."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date
from enum import StrEnum

from extract.model.vocabulary import Status


class Guess(StrEnum):
    """A field of `Description` that may rest on weak evidence."""

    STATUS = "status"
    YEAR = "year"


@dataclass(frozen=True, slots=True)
class Description:
    """Down to `amending`, these are the fields of a `[[document]]` in corpus.toml. What is unknown is None."""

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
    judgment: bool = False  # a court decides a case in it
    guesses: tuple[Guess, ...] = ()  # for `check` to list, until the user states them

    @property
    def gives_rules(self) -> bool:
        """The texts in it are versions. Those of a judgment are, only if the user puts it in a rule set."""
        return not self.amending and (not self.judgment or self.rule_set is not None)
