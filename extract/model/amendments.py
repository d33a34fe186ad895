"""Amendments as one document states them."""

from __future__ import annotations

from dataclasses import dataclass, field, fields, replace
from datetime import date
from enum import StrEnum

from corpus.text.numerals import ORDINALS
from corpus.text.reading import Mark, Reading, Source
from extract.model.vocabulary import Action, Part, RevisionOutcome, Stage

_ORDINAL_NAMES = {place: name for name, place in ORDINALS.items()}
_APPENDICES = ("Appendix ", "Supplement ")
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
    label: str | None = None  # of a paragraph that is numbered in a style of its own, as "S4.2"
    definition: str | None = None  # the term defined
    clause: str | None = None  # a path, as "(b)(2)"
    introductory: bool = False  # without the subclauses
    table: str | None = None  # as it is called: "table 2", "figure 1", or only "table"
    entry: str | None = None  # the name of a table's row; "" where the instruction gives none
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
            self.label,
            self.definition and f'definition of "{self.definition}"',
            self.introductory and "introductory text",
            self.table,
            self.entry is not None and (f'entry for "{self.entry}"' if self.entry else "an entry"),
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
            is_its_section = outer.number.startswith(_APPENDICES) and self.number[0].isdecimal()
            return replace(self, number=outer.number, label=self.label or self.number) if is_its_section else self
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
    old_marks: tuple[Mark, ...] = field(default=(), compare=False)

    @property
    def new(self) -> str | None:
        if self.moves:
            return ", ".join(new for _, new in self.moves)
        return self.supplied.body.text if self.supplied else None

    @property
    def renumbers(self) -> bool:
        """Whether it gives the whole rule another number."""
        return self.action is Action.REDESIGNATE and bool(self.moves) and self.old == self.target.number

    @property
    def transfers(self) -> bool:
        """Whether it moves the rule to another subpart, under the same number."""
        return self.action is Action.REDESIGNATE and not self.moves and self.target.is_whole_rule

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
class Period:
    """When an amendment or a stay is in force. Without a first day, it begins with its notice."""

    first: date | None = None
    last: date | None = None
    pending: bool = False  # it awaits a day that is yet to be announced
    words: Reading | None = field(default=None, compare=False)  # that end or delay it, if its instruction does not


@dataclass(frozen=True, slots=True)
class Stay:
    """A rule or a clause keeps its words, and loses its force or regains it."""

    clause: str | None = None
    lifts: bool = False


@dataclass(frozen=True, slots=True)
class StatedRevision:
    number: str
    change: Change | None  # None for a stay, and for an instruction that could not be read
    proposer: str | None
    stage: Stage
    outcome: RevisionOutcome
    quote: str  # the sentence that states it
    source: Source
    complete: bool = False  # the document says that nothing else in the rule changes at this stage
    period: Period = Period()
    division: Division | None = None  # it acts on a whole part or subpart, and not on one rule
    hints_at_more: bool = False  # its sentence speaks of further changes without giving them
    mentions_proposal: bool = False  # so it may be a change to the proposal, and not to the text in force
    code: str | None = None  # the title that an instruction amends, as "5 CFR", where the notice shows it
    part: str | None = None  # the part of that title, as "7"; an appendix and an unread instruction have one too
    item: str = ""  # the number of its instruction, as "2" or "2.b"
    stay: Stay | None = None
    set_out: Provision | None = None  # all that its instruction prints of the rule, with stars for the rest
    caveat: str | None = None  # what the notice says of its force that the text cannot show
    quote_marks: tuple[Mark, ...] = ()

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
class Scope:
    """The instructions, rules and parts that a sentence about dates singles out. With none, it is the whole notice."""

    items: tuple[str, ...] = ()
    targets: tuple[Target, ...] = ()
    parts: tuple[str, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.items or self.targets or self.parts)

    def covers(self, revision: StatedRevision) -> bool:
        """An instruction's number is the surer guide, since two instructions may amend one rule."""
        if self.items:
            return any(f"{revision.item}.".startswith(f"{item}.") for item in self.items)
        own = revision.stay or (revision.change.target if revision.change else Target())
        paths = [target.clause or "" for target in self.targets if target.number == revision.number]
        return not self or revision.part in self.parts or any((own.clause or "").startswith(path) for path in paths)


class Suspends(StrEnum):
    DELAYS = "delays"  # or announces the day that was awaited
    STAYS = "stays"
    LIFTS = "lifts the stay of"
    EXTENDS = "extends"  # a temporary rule, or ends it early
    WITHDRAWS = "withdraws"


@dataclass(frozen=True, slots=True)
class Suspension:
    """What a notice does to the force of an earlier one."""

    act: Suspends
    published: date | None  # the day of the notice that it acts on
    was_effective: date | None  # the day that that notice gave
    until: date | None
    scope: Scope | None  # None if it acts on a part of that notice which cannot be told
    words: Reading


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
