"""The dated events that one document tells of."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date
from enum import Enum, auto

from corpus.text.reading import Reading, Source
from extract.model.vocabulary import EventKind


class DateRole(Enum):
    """What a date in a sentence is the date of."""

    ADOPTED = auto()
    EFFECTIVE = auto()
    AMENDED = auto()  # in the heading of a compilation
    STEP = auto()  # a notice, a conference or a hearing
    REPORTED = auto()  # a report was made, or a meeting held
    EARLIER = auto()  # the adoption of an earlier edition
    DATELINE = auto()  # a masthead, an imprint or the date of a letter
    PASSING = auto()  # something else that had happened when the document was written


@dataclass(frozen=True, slots=True)
class Dated:
    role: DateRole
    year: int | None
    day: date | None
    source: Source
    designation: str | None = None  # of an earlier edition
    firm: bool = True  # its sentence says whose event it is
    month: int | None = None
    words: Reading | None = None  # its sentence, or as much of a long one as bears on the date
    at: int = 0  # where the date begins in `words`


@dataclass(frozen=True, slots=True)
class StatedEvent:
    """A step that the document dates to the day, to be kept and shown."""

    day: date
    kind: EventKind
    words: Reading
    number: str | None = None  # of the one rule that it concerns
    edition_of: date | None = None  # where it is a step of an earlier edition, the day by which that one is named
