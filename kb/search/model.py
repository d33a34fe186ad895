"""What a search takes and what it returns."""

from __future__ import annotations

from dataclasses import dataclass
from enum import StrEnum

from corpus.errors import StorageError
from corpus.text.reading import Source
from extract.model.vocabulary import PositionOutcome, Stance, Status


class DamagedIndexError(StorageError):
    """The index is missing, damaged or of another format. It can be written again from the database."""


class Kind(StrEnum):
    RULE = "rule"
    REVISION = "revision"
    TESTIMONY = "testimony"  # questions, answers, an order's discussion, and arguments with their rulings
    OTHER = "other"  # a paragraph that is none of these, such as a neighbouring article


@dataclass(frozen=True, slots=True)
class Filters:
    edition: str | None = None  # a key
    year: int | None = None
    kind: Kind | None = None
    witness: str | None = None  # a person or an organization, as typed: any of the words of one name
    stance: Stance | None = None


@dataclass(frozen=True, slots=True)
class Place:
    """Another text that matched, folded into a hit."""

    label: str
    number: str | None
    source: Source


@dataclass(frozen=True, slots=True, kw_only=True)
class Hit:
    """The matching versions of one rule, or what one speaker says of one rule."""

    rule: str | None
    number: str | None
    heading: str | None
    kind: Kind
    edition: str | None  # a key
    label: str  # for the reader: "1974 proposed", or the title of a document that has no edition
    year: int | None
    witness: str | None  # also the proposer of a revision
    stance: Stance | None
    snippet: str  # one line; whatever is not in the scan stands in square brackets
    highlights: tuple[tuple[int, int], ...]  # ranges of the snippet
    source: Source
    score: float
    others: tuple[Place, ...] = ()
    remark: str | None = None  # how the query was read, if not as typed; the same for every hit
    confidence: float | None = None  # of the stance
    outcome: PositionOutcome | None = None  # of an argument
    ruling: str | None = None  # the part of an argument's ruling that matches, or else its opening
    ruling_highlights: tuple[tuple[int, int], ...] = ()


class Movement(StrEnum):
    FIRST_HELD = "first held"  # in the earliest text held, so they may be older
    ENTERED = "entered"
    LEFT = "left"


@dataclass(frozen=True, slots=True, kw_only=True)
class WordChange:
    """A moment at which some words came into a rule or went out of it."""

    rule: str
    number: str
    heading: str | None
    movement: Movement
    edition: str  # a key
    label: str  # of the text in which they first appear, or are first missing
    status: Status
    year: int | None
    since: str | None  # the label of the text that this one is compared with
    snippet: str  # from the side that has the words
    highlights: tuple[tuple[int, int], ...]
    source: Source  # of the snippet
