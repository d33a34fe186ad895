"""Gathers the runs of text that a marked-up format gives into lines for the layout."""

from __future__ import annotations

from corpus.layout.lines import Line, Role
from corpus.text.characters import normalize

LONGEST_CELL = 400  # characters; a table with more in one cell only lays out the page


class ParagraphWriter:
    """Text is written a piece at a time, and becomes lines when its paragraph ends."""

    def __init__(self) -> None:
        self.lines: list[Line] = []
        self.role = Role.PLAIN
        self.level = 0
        self._pieces: list[tuple[int, list[str]]] = []
        self._emphasis: list[list[str]] = []
        self._emphatic = False
        self._gap = 1

    @property
    def is_blank(self) -> bool:
        return not self._pieces

    def write(self, text: str, number: int, emphatic: bool = False) -> None:
        """`number` is the line of the file on which the text stands."""
        if not self._pieces and not text.strip() and self.role is not Role.ROW:
            return
        if not self._pieces or (self._pieces[-1][0] != number and self.role is not Role.ROW):
            self._pieces.append((number, []))
        self._pieces[-1][1].append(text)
        if emphatic and not self._emphatic:
            self._emphasis.append([])
        if emphatic:
            self._emphasis[-1].append(text)
        self._emphatic = emphatic

    def end_line(self) -> None:
        """A break within a paragraph. The layout decides whether a new paragraph begins there."""
        phrases = (" ".join(normalize("".join(phrase)).split()) for phrase in self._emphasis)
        emphasis = tuple(phrase for phrase in phrases if len(phrase) > 1)
        role, written = self.role, len(self.lines)
        for number, pieces in self._pieces:
            text = normalize("".join(pieces))
            cells = text.split("\t") if self.role is Role.ROW else [text]
            if (text := "\t".join(" ".join(cell.split()) for cell in cells).rstrip("\t")).strip():
                self.lines.append(Line(text, number, gap=self._gap, role=role, level=self.level, emphasis=emphasis))
                role, emphasis, self._gap = Role.RUN_ON, (), 0
        if len(self.lines) == written and self.role is not Role.ROW:
            self._gap = max(self._gap, 1)
        self._pieces, self._emphasis, self._emphatic = [], [], False

    def end_paragraph(self) -> None:
        self.end_line()
        self.role, self.level, self._gap = Role.PLAIN, 0, 2
