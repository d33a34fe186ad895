"""What a reader makes of a file: its raw lines, and its documents as paragraphs."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date
from enum import StrEnum

from corpus.text.reading import Reading, Source


class ParagraphKind(StrEnum):
    TEXT = "text"
    HEADING = "heading"
    TABLE = "table"  # a line for each row, with tabs between the cells
    ASIDE = "aside"  # a neighbouring article, a caption or a marginal note: kept, but no fact is taken from it
    # The rest come only from formats whose markup says so.
    SECTION = "section"  # a rule's number and heading, as "§ 7.1 Scope."
    NOTE = "note"
    INSTRUCTION = "instruction"  # an amending instruction
    CREDIT = "credit"  # a note of authority or of history


@dataclass(frozen=True, slots=True)
class Paragraph:
    """A whole paragraph on one line, free of markup, rejoined across lines, columns and pages."""

    reading: Reading
    kind: ParagraphKind = ParagraphKind.TEXT
    level: int = 0  # a heading's depth where the markup gives it, from 1; otherwise 0
    emphasis: tuple[str, ...] = ()  # the phrases that were set in italics or bold
    code: str | None = None  # the title that an instruction's markup says it amends, as "5 CFR"
    part: str | None = None  # and the part of that title, as "7"

    @property
    def text(self) -> str:
        return self.reading.text

    @property
    def source(self) -> Source:
        return self.reading.source


@dataclass(frozen=True, slots=True)
class Metadata:
    """What the markup of a structured format states about a document."""

    title: str | None = None
    issuer: str | None = None
    code: str | None = None  # the code that it is part of or amends, as "5 CFR"
    dated: date | None = None  # published, or current as of
    amending: bool = False  # a notice that amends a code, and prints no edition of its own
    proposed: bool = False


@dataclass(frozen=True, slots=True)
class Document:
    file: str
    paragraphs: tuple[Paragraph, ...]
    born_digital: bool = False  # known never to have passed through a scanner, and so never repaired
    part: str = ""  # tells apart the documents of one file
    metadata: Metadata = Metadata()
    # The lines of each file that it takes up, unless that is the whole of `file`. If there are several files, its
    # readings count their lines as though all stood in `file`, one after another.
    spans: tuple[Source, ...] = ()

    @property
    def key(self) -> str:
        return f"{self.file}#{self.part}" if self.part else self.file


@dataclass(frozen=True, slots=True)
class Page:
    number: int
    first_line: int
    last_line: int
    image: bytes | None = None  # a JPEG for reading on screen, if the page is a scan
    boxes: str = ""  # with an image: "left,top,right,bottom" of each line, in thousandths of it, parted by spaces


@dataclass(frozen=True, slots=True)
class SourceFile:
    """The lines that sources count: those of the file itself if it is text, otherwise those read from it."""

    name: str
    format: str
    lines: tuple[str, ...]
    pages: tuple[Page, ...] = ()


@dataclass(frozen=True, slots=True)
class Doubt:
    """A place that may have been read wrongly, and what to do about it."""

    source: Source
    message: str
    unread: bool = False  # words of the file are missing from what was read


@dataclass(frozen=True, slots=True)
class Contents:
    """One file as read. Most hold one document; an issue of a gazette holds many."""

    file: SourceFile
    documents: tuple[Document, ...]
    doubts: tuple[Doubt, ...] = ()
