"""Amendments as one document states them."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace
from datetime import date
from enum import StrEnum

from corpus.text.numerals import ORDINALS
from corpus.text.reading import Reading, Source
from extract.model.vocabulary import Action, Part, RevisionOutcome, Stage

_ORDINAL_NAMES = {place: name for name, place in ORDINALS.items()}
LAST = -1
UNSTATED = 0  # "a sentence", "the note": one of them, but not which
EVERY = 0
RESERVED = "[Reserved]"
UNDESIGNATED = "the text"  # what a redesignation starts from, in a rule that has no clauses yet


class Edge(StrEnum):
    BEGINNING = "beginning"
    END = "end"


@dataclass(frozen=True, slots=True)
class UnitRange:
    """`count` sentences, paragraphs or words from the `first`, which counts from 1, or from the end if negative."""

    first: int
    count: int = 1

    def describe(self, noun: str) -> str:
        if self.first == UNSTATED:
            return f"a {noun}"
        if self.count > 1:
            return f"{'last' if self.first < 0 else 'first'} {self.count} {noun}s"
        return f"{_ordinal(self.first)} {noun}"


@dataclass(frozen=True, slots=True)
class Target:
    """Where a change is made. Each field that is given narrows the place; with none, it is the whole rule."""

    number: str | None = None
    part: Part = Part.TEXT
    note: int | None = None
    caption: str | None = None  # the subheading that the clause stands under
    definition: str | None = None  # the term defined
    clause: str | None = None  # a path, as "(b)(2)"
    introductory: bool = False  # without the subclauses
    paragraph: UnitRange | None = None
    sentence: UnitRange | None = None
    words: UnitRange | None = None
    rest: bool = False  # all that follows the words in `after`
    vague: str | None = None  # a place that only the printed page shows, as "third line"
    after: str | None = None
    before: str | None = None
    edge: Edge | None = None
    times: int | None = None  # how often the words occur; EVERY for "wherever it appears"
    occurrence: int | None = None  # "the second time it appears"

    @property
    def is_whole_rule(self) -> bool:
        return self == Target(self.number)

    @property
    def place(self) -> str | None:
        """In words, whatever `number`, `part` and `clause` leave out."""
        pieces = [
            self.note and f"note {self.note}",
            self.caption and f'under "{self.caption}"',
            self.definition and f'definition of "{self.definition}"',
            self.introductory and "introductory text",
            self.paragraph and self.paragraph.describe("paragraph"),
            self.sentence and self.sentence.describe("sentence"),
            self.words and self.words.describe("word"),
            self.vague,
            self.after and f'{"all " * self.rest}after "{self.after}"',
            self.before and f'before "{self.before}"',
            self.edge and f"at the {self.edge}",
            self.times is not None and (f"in {self.times} places" if self.times else "wherever it appears"),
            self.occurrence and f"the {_ordinal(self.occurrence)} time it appears",
        ]
        return ", ".join(piece for piece in pieces if isinstance(piece, str)) or None

    def within(self, outer: Target) -> Target:
        """This place, with whatever it leaves open taken from the place around it."""
        if self.number and outer.number and self.number != outer.number:
            return self
        own = {f.name: getattr(self, f.name) for f in fields(self) if getattr(self, f.name) != f.default}
        if self.clause and outer.clause and _is_relative(self.clause, outer.clause):
            own["clause"] = outer.clause + self.clause
        return replace(outer, **own)


@dataclass(frozen=True, slots=True)
class Provision:
    """The words of a rule, or of a piece of one, with their repair marks."""

    body: Reading
    heading: Reading | None = None
    notes: tuple[Reading, ...] = ()


@dataclass(frozen=True, slots=True)
class Change:
    """What an amendment does to a text."""

    action: Action
    target: Target = Target()
    old: str | None = None
    supplied: Provision | None = None  # the new words
    through: str | None = None  # the change takes in `old` and all that follows it, up to and with these words
    moves: tuple[tuple[str, str], ...] = ()  # the old and new numbers or paths of a redesignation
    reserves: bool = False  # what is removed keeps its number, marked as reserved
    appends: bool = False  # a sentence or clause is "added" with no place named, which means at the end
    reverts: bool = False  # it goes back to the wording in force

    @property
    def new(self) -> str | None:
        if self.moves:
            return ", ".join(new for _, new in self.moves)
        return self.supplied.body.text if self.supplied else None

    @property
    def renumbers(self) -> bool:
        """Whether it gives the whole rule another number."""
        return self.action is Action.REDESIGNATE and self.old == self.target.number

    @property
    def repeals_rule(self) -> bool:
        return self.action is Action.REPEAL and self.target.is_whole_rule

    def repeats(self, other: Change) -> bool:
        """Whether the two are one change, told with more or less of its place."""
        ours, theirs = ((change.action, _letters(change.old), _letters(change.new)) for change in (self, other))
        if ours != theirs:
            return False
        if not (self.old or self.new):
            return self.target == other.target
        return self.target.within(other.target) == other.target.within(self.target)


@dataclass(frozen=True, slots=True)
class Division:
    """A part of a code, or one of its subparts."""

    part: str | None
    subpart: str | None = None

    def __str__(self) -> str:
        names = (self.subpart and f"subpart {self.subpart}", self.part and f"part {self.part}")
        return " of ".join(filter(None, names))


@dataclass(frozen=True, slots=True)
class StatedRevision:
    number: str
    change: Change | None  # None for an instruction that could not be read
    proposer: str | None
    stage: Stage
    outcome: RevisionOutcome
    quote: str  # the sentence that states it
    source: Source
    complete: bool = False  # the document says that nothing else in the rule changes at this stage
    effective: date | None = None  # where an instruction names a day of its own
    clears: Division | None = None  # it repeals every rule there that its instruction does not set out anew
    hints_at_more: bool = False  # its sentence speaks of further changes without giving them
    mentions_proposal: bool = False  # so it may be a change to the proposal, and not to the text in force
    code: str | None = None  # the title that an instruction amends, as "5 CFR", where the notice shows it
    part: str | None = None  # the part of that title, as "7"; an appendix and an unread instruction have one too

    @property
    def action(self) -> Action | None:
        return self.change.action if self.change else None

    @property
    def old(self) -> str | None:
        return self.change.old if self.change else None

    @property
    def new(self) -> str | None:
        return self.change.new if self.change else None


@dataclass(frozen=True, slots=True)
class Suspension:
    """The delay, stay or withdrawal of an earlier notice."""

    withdraws: bool
    published: date | None  # the day of the notice that it acts on
    until: date | None
    whole: bool  # it acts on all of that notice, and not on some sections or on a compliance date
    source: Source


@dataclass(frozen=True, slots=True)
class ExplainedRevision:
    action: Action
    old: str | None
    new: str | None
    part: Part
    number: str | None
    clause: str | None
    place: str | None
    proposer: str | None
    outcome: RevisionOutcome
    wording: str  # the words that it was known by, as "substitute [new words] for [old words]"


@dataclass(frozen=True, slots=True)
class Explanation:
    sentence: str
    revisions: tuple[ExplainedRevision, ...]
    reason: str | None = None  # why nothing is read, or why some of the sentence is not


def _letters(words: str | None) -> str:
    return "".join(filter(str.isalnum, (words or "").casefold())) or words or ""


def _is_relative(inner: str, outer: str) -> bool:
    """ "(2)" within "(b)" is "(b)(2)", but "(b)(2)" and "(c)" are whole paths already."""
    first, outermost = (path[1 : path.find(")")] for path in (inner, outer))
    if first.isdecimal() or outermost.isdecimal():
        return first.isdecimal() != outermost.isdecimal()
    return first.isupper() != outermost.isupper() or (outer.count("(") > 1 and set(first) <= set("ivx"))


def _ordinal(place: int) -> str:
    if place < 0:
        return "last" if place == LAST else f"{_ordinal(-place)} to last"
    return _ORDINAL_NAMES.get(place, f"{place}th")
