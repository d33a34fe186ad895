"""Rule texts as one document gives them."""

from __future__ import annotations

from dataclasses import dataclass

from corpus.document import Paragraph
from corpus.text.reading import Reading, Source
from extract.model.vocabulary import Basis, Era, Status


@dataclass(frozen=True, slots=True)
class Clause:
    """`text` is `body[start:end]`: the clause's marker and its own words, without its subclauses."""

    path: str  # as "(c)(1)"
    text: str
    start: int
    end: int


@dataclass(frozen=True, slots=True)
class RuleText:
    number: str  # completed, without "§" or "Rule"; where numbering restarts, it also names its heading
    heading: Reading | None
    body: Reading  # a line for each paragraph, clause and table row; tabs between cells
    notes: tuple[Reading, ...]
    source: Source
    status: Status
    basis: Basis = Basis.PRINTED
    era: Era = Era.OWN
    year: int | None = None  # of the edition, where the document states it
    partial: bool = False
    sponsor: str | None = None
    division: str | None = None  # the chapter or heading that it stands under
    number_inferred: bool = False
    reserved: bool = False
    note_offsets: tuple[int, ...] = ()  # where in `body` each note is printed; empty if all follow it


@dataclass(frozen=True, slots=True)
class Printing:
    """A document parted into its printed rules and everything else."""

    rules: tuple[RuleText, ...]
    prose: tuple[Paragraph, ...]  # in order, with editors' insertions cut out of the rules, and without asides


@dataclass(frozen=True, slots=True)
class Renumbering:
    """A document's statement that one of its own rules succeeds a rule of an earlier edition."""

    old_number: str
    new_number: str
    era: Era
    year: int | None
    source: Source


@dataclass(frozen=True, slots=True)
class EditorsNote:
    """Words in square brackets, and their place in the text."""

    text: str
    after: str  # the last few words before the bracket
    source: Source  # of the paragraph
