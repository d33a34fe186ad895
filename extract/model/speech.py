"""Speech, arguments and exhibits as one document gives them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from corpus.document import ParagraphKind
from corpus.text.reading import Reading, Source
from extract.model.vocabulary import ExhibitKind, PositionOutcome, Stance, Voice


@dataclass(frozen=True, slots=True)
class Speaker:
    name: str
    role: str | None
    organization: str | None
    source: Source  # where the document introduces the speaker
    for_issuer: bool = False  # speaks for the body that makes the rules
    person: bool = True  # otherwise only an organization is named
    aliases: tuple[str, ...] = ()  # short names that the document gives it
    represents: str | None = None  # whom the document says that the speaker appears for; an employer is not a client
    named: bool = True  # otherwise `name` is the document's own description, as "one commenter"


class Subject(NamedTuple):
    proposal: str | None  # as "H.R. 12", where the document tells its proposals apart
    number: str | None  # of a rule or a section; None for the proposal as a whole


class Naming(NamedTuple):
    """The words at `start:end` of a remark take up a subject."""

    start: int
    end: int
    subject: Subject
    in_hand: bool = True  # otherwise it is a bill other than those that the hearing is on


@dataclass(frozen=True, slots=True)
class Remark:
    """A paragraph of prose, or one turn within it without its "Q." or "A.", and what it is about."""

    reading: Reading
    kind: ParagraphKind = ParagraphKind.TEXT
    voice: Voice = Voice.NARRATIVE
    speaker: Speaker | None = None  # the witness on the stand, for questions too
    subject: str | None = None  # the completed number of the rule under discussion
    emphasis: tuple[str, ...] = ()
    on_rule_making: bool = False  # it speaks of a proposal, a hearing, a comment or a change
    level: int = 0  # of a heading, as in `Paragraph`
    proposal: str | None = None  # the bill under discussion
    named: tuple[Naming, ...] = ()
    names_all: bool = False  # `named` has every section of the proposal that it cites, and any other is a statute's
    introduces: bool = False  # it is the heading of a statement or a letter
    in_letter: bool = False


@dataclass(frozen=True, slots=True)
class StatedArgument:
    """One thing that one party urges. Of a party's arguments on a rule, the chief reason comes first."""

    number: str | None  # None where the subject is the whole proposal
    speaker: Speaker
    stance: Stance
    quote: Reading
    source: Source  # the paragraph or few that hold it
    confidence: float | None = None  # the measured chance that the stance is right
    outcome: PositionOutcome | None = None
    ruling: Reading | None = None  # the agency's own words
    proposal: str | None = None  # which of several in the document, as "H.R. 12"
    proponent: bool = False  # the speaker explains the proposal for its author
    gives_reason: bool = True  # otherwise it only takes a side, or offers a wording


@dataclass(frozen=True, slots=True)
class StatedExhibit:
    kind: ExhibitKind
    title: Reading
    speaker: Speaker | None  # who offered it
    number: str | None
    source: Source
    rows: tuple[tuple[Reading, ...], ...] = ()
    head_rows: int = 0
    paragraphs: tuple[Reading, ...] = ()
