"""A printed rule while it is being read."""

from __future__ import annotations

from dataclasses import dataclass, field

from corpus.text.reading import Reading, Source
from extract.rules.printed.editorial import Announcement
from extract.rules.printed.starts import Start


@dataclass(slots=True)
class Draft:
    start: Start
    source: Source
    division: str | None
    announcement: Announcement | None = None
    party: str | None = None  # who has the floor, where the rule is printed again with no word of whose text it is
    heading: Reading | None = None
    lines: list[Reading] = field(default_factory=list)
    notes: list[list[Reading]] = field(default_factory=list)
    note_offsets: list[int] = field(default_factory=list)  # the length of the text that stands before each note
    opens_division: bool = False
    in_note: bool = False
    in_list: bool = False  # a colon has promised lines that need not be sentences
    edited: bool = False  # an editor's bracket stands in it
    superseded: bool = False  # the document goes on to print a new text of the same rule
    abridged: bool = False  # an ellipsis stands in it
    broken_off: bool = False  # something other than a rule came before its last sentence ended

    @property
    def last(self) -> str:
        lines = self.notes[-1] if self.in_note else self.lines
        return lines[-1].text if lines else ""
