"""How a document's lines were set: their width, indents and spacing."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import median

from corpus.layout.lines import Line, Role

_MIN_WRAPPED_SHARE = 0.15  # of lines that run on; with a paragraph to a line, only the ends of columns do
_MIN_EVIDENCE = 4  # lines that run on across a blank; fewer may all be the ends of pages
_MAX_WIDTH = 160  # characters; no page is set wider
FULL_SHARE = 0.85  # of the usual width; proportional type varies about this much from line to line
_LONGEST_WORD = 30  # characters
_MIN_DOUBLE_SPACED_SHARE = 0.7
_MIN_INDENTED_SHARE = 0.05  # of lines, where every paragraph begins with an indent
_MIN_INDENT = 2  # one space is an accident of OCR
_MIN_PROSE_WIDTH = 20  # below this, the OCR has put a word or two on each line


def runs_on(line: Line, following: Line) -> bool:
    """Whether a sentence plainly goes on from one to the other."""
    return following.text[0].islower() and line.text[-1] not in ".:;?"


@dataclass(frozen=True, slots=True)
class Typesetting:
    width: float | None  # of a full line in characters, or None if lines are not wrapped
    flush: int  # the indent of a line within a paragraph
    spacing: int  # blank lines between the lines of a paragraph
    indents: bool  # whether paragraphs begin away from the flush margin

    @classmethod
    def of(cls, lines: Sequence[Line]) -> Typesetting:
        prose = [line for line in lines if line.role is Role.PLAIN]
        run_on = [(a, b) for a, b in pairwise(prose) if runs_on(a, b)]
        if len(run_on) < _MIN_EVIDENCE:
            run_on = [(a, b) for a, b in run_on if not b.gap]
        lengths = [len(line.text) for line, _ in run_on if line.full is None] or [len(line.text) for line, _ in run_on]
        width = median(lengths) if lengths else _MAX_WIDTH + 1
        if len(run_on) < _MIN_WRAPPED_SHARE * len(prose) or width > _MAX_WIDTH:
            return cls(None, 0, 0, False)
        flush = Counter(line.indent for _, line in run_on).most_common(1)[0][0]
        spaced = sum(line.gap > 0 for _, line in run_on) > max(_MIN_DOUBLE_SPACED_SHARE * len(run_on), _MIN_EVIDENCE)
        indented = sum(abs(line.indent - flush) >= _MIN_INDENT for line in prose)
        return cls(width, flush, int(spaced), indented > _MIN_INDENTED_SHARE * len(prose))

    @property
    def fragmented(self) -> bool:
        return self.width is not None and self.width < _MIN_PROSE_WIDTH

    def is_full(self, line: Line, following: Line) -> bool:
        """Whether the line ended for want of room for the next word."""
        if line.full is not None:
            return line.full
        if self.width is None:
            return False
        next_word = following.text[:_LONGEST_WORD].partition(" ")[0]
        needed = max(line.indent - self.flush, 0) + len(line.text) + 1 + len(next_word)
        return self.fragmented or needed >= FULL_SHARE * self.width

    def is_indented(self, line: Line) -> bool:
        return abs(line.indent - self.flush) >= _MIN_INDENT
