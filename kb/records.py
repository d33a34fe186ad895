"""What the knowledge base holds. Field names are the JSON keys, and records name each other by key."""

from __future__ import annotations

from dataclasses import dataclass, replace
from datetime import date
from enum import StrEnum

from corpus.document import ParagraphKind
from corpus.text.reading import Damage, Mark, Reading, Source
from extract.model.rules import Clause
from extract.model.vocabulary import (
    Action,
    Basis,
    EventKind,
    ExhibitKind,
    Part,
    PositionOutcome,
    RevisionOutcome,
    Stage,
    Stance,
    Status,
    Voice,
)


@dataclass(frozen=True, slots=True, kw_only=True)
class RuleSet:
    """One issuer's body of rules over time."""

    key: str  # a readable slug that stays the same when documents are added
    name: str
    issuer: str | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Edition:
    """A rule set at one moment. It may be known only because a document mentions it."""

    key: str  # "<rule set>/<slug>", as stable as the rule set's key
    rule_set: str
    name: str  # short, and unique within the rule set: a year, a date or a designation
    status: Status
    year: int | None = None
    adopted: date | None = None
    effective: date | None = None
    held: bool = True  # the corpus has a document of this edition's own
    complete: bool = False  # every rule is held, so a rule that is absent was not in it
    amends: str | None = None  # the edition whose versions stand wherever this one has none
    source: Source | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class DocumentEntry:
    key: str
    file: str
    title: str
    year: int | None = None
    issuer: str | None = None
    edition: str | None = None  # the edition that it adopts, proposes or discusses: its proceeding
    born_digital: bool = False
    status: Status | None = None
    adopted: date | None = None  # the day on which it was issued
    effective: date | None = None
    short_title: str | None = None  # what a reader sees beside a line number
    designation: str | None = None  # as "Special Order No. 7-C"
    docket: str | None = None  # as "Docket No. 41" or "Decision No. 907"
    published: str | None = None  # as "12 FR 345"
    citation: str | None = None  # the user's own form of citation, which wins over the fields above
    spans: tuple[Source, ...] = ()  # the lines of each file that it takes up, if that is not just the whole of `file`


@dataclass(frozen=True, slots=True, kw_only=True)
class Inference:
    """Why a document is taken to have a status, a year, an issuer or a date."""

    document: str
    field: str  # a key of corpus.toml
    value: str
    evidence: str  # in words, for the reader
    weak: bool = False
    source: Source | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Passage:
    """A paragraph, cleaned and repaired."""

    document: str
    text: str
    kind: ParagraphKind
    marks: tuple[Mark, ...] = ()
    source: Source


@dataclass(frozen=True, slots=True, kw_only=True)
class Rule:
    """One provision through time. It has no version if the corpus only mentions it."""

    key: str  # opaque
    rule_set: str
    edition: str  # the latest edition known to have it, which gives `number` and `heading`
    number: str
    heading: str | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Version:
    """A rule's text in one edition."""

    key: str  # opaque
    rule: str
    edition: str
    number: str
    year: int | None
    status: Status
    basis: Basis
    partial: bool = False  # only part of the body is held; none of it, if `text` is empty
    sponsor: str | None = None
    heading: str | None = None
    text: str = ""  # a line for each paragraph, clause and table row; tabs between cells
    notes: tuple[str, ...] = ()
    clauses: tuple[Clause, ...] = ()
    source: Source
    division: str | None = None
    number_inferred: bool = False
    reserved: bool = False
    repealed: bool = False  # the edition removed the rule, and there is no text
    steps: tuple[str, ...] = ()  # how a reconstructed text was reached, a sentence for each step
    caveat: str | None = None  # what is missing from the text, and why
    corrected: bool = False
    born_digital: bool = False
    damage: frozenset[Damage] = frozenset()
    marks: tuple[Mark, ...] = ()
    heading_marks: tuple[Mark, ...] = ()
    note_marks: tuple[tuple[Mark, ...], ...] = ()  # for each note
    # For each note, the offset in `text` at which it is printed. Empty where all notes follow the text.
    note_offsets: tuple[int, ...] = ()
    correction: str | None = None  # the note of the entry in corrections.toml
    cites: tuple[tuple[str, ...], ...] = ()  # each number that the text cites, with the rule that it means

    def readings(self, part: Part) -> tuple[Reading, ...]:
        """The heading if there is one, the body, or each note, with their marks."""
        if part is Part.TEXT:
            return (Reading(self.text, marks=self.marks, damage=self.damage),)
        if part is Part.HEADING:
            return (Reading(self.heading, marks=self.heading_marks, damage=self.damage),) if self.heading else ()
        marks = self.note_marks or ((),) * len(self.notes)
        return tuple(Reading(note, marks=own, damage=self.damage) for note, own in zip(self.notes, marks, strict=True))

    def reworded(
        self, heading: Reading | None, body: Reading, notes: tuple[Reading, ...], clauses: tuple[Clause, ...]
    ) -> Version:
        return replace(
            self,
            heading=heading.text if heading else None,
            heading_marks=heading.marks if heading else (),
            text=body.text,
            marks=body.marks,
            damage=body.damage.union(*(part.damage for part in (heading, *notes) if part)),
            notes=tuple(note.text for note in notes),
            note_marks=tuple(note.marks for note in notes),
            note_offsets=self.note_offsets if (body.text, len(notes)) == (self.text, len(self.notes)) else (),
            clauses=clauses,
        )


class Grounds(StrEnum):
    STATED = "stated"
    NUMBER = "number"
    TEXT = "text"
    CORRECTION = "correction"


@dataclass(frozen=True, slots=True, kw_only=True)
class Succession:
    """Why two numbers of two editions are taken for one rule."""

    rule: str
    old_edition: str
    old_number: str
    new_edition: str
    new_number: str
    grounds: Grounds
    score: float
    source: Source | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Revision:
    """One amendment stated in words."""

    rule: str | None  # None if it amends a rule set that the corpus does not hold
    number: str
    edition: str | None  # the proceeding
    action: Action | None  # None for an instruction that could not be read
    old: str | None = None
    new: str | None = None
    part: Part = Part.TEXT
    clause: str | None = None
    place: str | None = None  # the sentence, definition and anchor words: 'second sentence, before "valve"'
    proposer: str | None = None
    stage: Stage
    outcome: RevisionOutcome
    quote: str
    problem: str | None = None  # why it could not be applied, if it should have been
    corrected: bool = False
    source: Source
    quote_marks: tuple[Mark, ...] = ()
    old_marks: tuple[Mark, ...] = ()
    new_marks: tuple[Mark, ...] = ()
    correction: str | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Party:
    """A person or an organization, under all of its spellings."""

    key: str  # a readable slug
    name: str
    person: bool
    aliases: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True, kw_only=True)
class Turn:
    """A question, an answer or a paragraph of discussion, with the rule that it is about."""

    document: str
    rule: str | None
    number: str | None
    party: str | None  # the witness on the stand
    voice: Voice
    text: str
    source: Source
    marks: tuple[Mark, ...] = ()


@dataclass(frozen=True, slots=True, kw_only=True)
class Argument:
    """One thing that one party urges, and the ruling that answers it. `source` is the paragraph or few that hold it.

    A party's arguments on a rule come with its chief reason first.
    """

    document: str
    edition: str | None  # the proceeding
    rule: str | None  # None where the subject is the whole proposal
    number: str | None
    proposal: str | None = None  # which of several in one document, as "H.R. 12"
    party: str | None  # None where the document names nobody
    witness: str  # the party's name, or the document's own description, as "one commenter"
    named: bool
    role: str | None = None
    organization: str | None = None  # the body named with the witness, who need not speak for it
    represents: str | None = None
    proponent: bool = False  # speaks for the author of the proposal, and so gives the reason for a change
    gives_reason: bool = True  # otherwise it only takes a side, as in "X objects to rule 4"
    stance: Stance
    confidence: float | None = None  # the measured chance that the stance is right
    outcome: PositionOutcome | None = None
    quote: str
    cited: str  # `quote`, with whatever is not in the scan in square brackets
    ruling: str | None = None  # the agency's own words
    corrected: bool = False
    correction: str | None = None
    source: Source
    ruling_source: Source | None = None
    quote_marks: tuple[Mark, ...] = ()
    ruling_marks: tuple[Mark, ...] = ()


@dataclass(frozen=True, slots=True, kw_only=True)
class Position:
    """The sum of a named party's arguments on one rule in one proceeding. `source` is the whole passage."""

    rule: str
    number: str
    edition: str  # the proceeding
    party: str
    witness: str  # the party's name
    role: str | None = None
    organization: str | None = None  # the name of a `Party`
    stance: Stance
    outcome: PositionOutcome | None = None
    quote: str
    ground: str | None = None
    ruling: str | None = None
    corrected: bool = False
    source: Source
    cited: str = ""  # `quote`, with whatever is not in the scan in square brackets
    represents: str | None = None
    confidence: float | None = None
    correction: str | None = None
    quote_marks: tuple[Mark, ...] = ()
    ground_marks: tuple[Mark, ...] = ()
    ruling_marks: tuple[Mark, ...] = ()


@dataclass(frozen=True, slots=True, kw_only=True)
class Exhibit:
    """A table or a letter put in evidence. Whatever is not in the scan stands in square brackets."""

    document: str
    edition: str | None  # the proceeding
    kind: ExhibitKind
    title: str
    party: str | None  # who offered it
    witness: str | None  # that party's name
    rule: str | None
    number: str | None
    rows: tuple[tuple[str, ...], ...] = ()  # of a table, all of one length
    head_rows: int = 0  # how many of the rows head the columns
    text: str = ""  # of a letter, or the notes under a table; a line for each paragraph
    source: Source


@dataclass(frozen=True, slots=True, kw_only=True)
class Event:
    """A dated step of a proceeding, or of one rule."""

    date: date
    kind: EventKind
    text: str  # the words that give it, with whatever is not in the scan in square brackets
    document: str
    edition: str | None = None  # the edition that it is a step of
    rule: str | None = None  # None where it concerns the whole edition
    number: str | None = None
    clause: str | None = None  # where a stay concerns one clause of the rule
    source: Source


class Reach(StrEnum):
    HELD = "held"
    NOT_HELD = "not held"
    OUTSIDE = "outside law"


@dataclass(frozen=True, slots=True, kw_only=True)
class Reference:
    """A citation. `text` is its words as printed; the rest, up to `citing_rule`, is what it cites."""

    text: str
    rule: str | None  # None for outside law
    number: str | None
    clause: str | None = None
    edition: str | None = None
    reach: Reach
    citing_rule: str | None = None  # the rule in whose text or discussion it stands
    citing_version: str | None = None  # if it stands in a rule's text
    corrected: bool = False
    source: Source


@dataclass(frozen=True, slots=True, kw_only=True)
class Term:
    term: str
    definition: str
    edition: str
    rule: str | None = None  # the rule that defines it, if a rule does
    used_by: tuple[str, ...] = ()  # rules
    source: Source
    marks: tuple[Mark, ...] = ()  # of the definition


@dataclass(frozen=True, slots=True, kw_only=True)
class Counterpart:
    """Rules of two rule sets on one subject, by their closest clauses. Each pair is kept once, in either order."""

    rule: str
    other: str
    score: float
    version: str
    other_version: str
    clause: str | None = None  # None for the whole rule
    other_clause: str | None = None
    terms: tuple[str, ...] = ()  # the shared words that explain the score
    corrected: bool = False

    @property
    def standing(self) -> str:
        """What readers see in place of the score."""
        return "confirmed" if self.corrected else "suggested"

    def reversed(self) -> Counterpart:
        return Counterpart(
            rule=self.other,
            other=self.rule,
            score=self.score,
            version=self.other_version,
            other_version=self.version,
            clause=self.other_clause,
            other_clause=self.clause,
            terms=self.terms,
            corrected=self.corrected,
        )


class Concern(StrEnum):
    """What a person should review, most important first."""

    STALE_CORRECTION = "stale correction"
    SKIPPED_FILE = "skipped file"
    UNREAD_TEXT = "unread text"
    WEAK_INFERENCE = "weak inference"
    NO_ARGUMENTS = "no arguments found"
    ILLEGIBLE_FIGURE = "illegible figure"
    DISAGREEMENT = "disagreement"
    NOT_APPLIED = "amendment not applied"
    UNSURE_STANCE = "unsure stance"
    UNSURE_PAIRING = "unsure pairing"
    INFERRED_NUMBER = "inferred number"
    NUMBERING_GAP = "gap in numbering"
    DOUBTFUL_READING = "doubtful reading"
    NOT_HELD = "not held"
    DUPLICATE_FILE = "duplicate file"


class Priority(StrEnum):
    """What follows if a finding is left alone, gravest first."""

    ANSWER = "could change an answer"
    WORTH_A_LOOK = "worth a look"
    MINOR = "minor"


_RANKS = {member: place for members in (Priority, Concern) for place, member in enumerate(members)}


@dataclass(frozen=True, slots=True, kw_only=True)
class Finding:
    concern: Concern
    message: str
    rule: str | None = None
    source: Source | None = None
    other_source: Source | None = None  # the second of two places that disagree or were paired
    priority: Priority = Priority.ANSWER
    rule_set: str | None = None
    toml: str | None = None  # an entry for corrections.toml or corpus.toml that would settle it

    @property
    def rank(self) -> tuple[int, int]:
        return _RANKS[self.priority], _RANKS[self.concern]


@dataclass(frozen=True, slots=True, kw_only=True)
class Settings:
    """The `[site]` table of corpus.toml."""

    title: str | None = None
    description: str | None = None
    base_url: str | None = None
