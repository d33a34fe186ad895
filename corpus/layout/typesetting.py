"""How a document's lines were set: their width, indents and spacing."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from statistics import median

from corpus.layout.cues import SHORTEST_PROSE, is_capitals
from corpus.layout.lines import Line, Role
from corpus.layout.openings import opening_of

_MIN_WRAPPED_SHARE = 0.15  # of lines that run on; with a paragraph to a line, only the ends of columns do
_MIN_EVIDENCE = 4  # lines that run on across a blank; fewer may all be the ends of pages
_MAX_WIDTH = 160  # characters; no page is set wider
FULL_SHARE = 0.85  # of the usual width; proportional type varies about this much from line to line
_LONGEST_WORD = 30  # characters
_MIN_DOUBLE_SPACED_SHARE = 0.7
_MIN_INDENTED_SHARE = 0.05  # of lines, where every paragraph begins with an indent
_MIN_INDENT = 2  # one space is an accident of OCR
_MIN_PROSE_WIDTH = 20  # below this, the OCR has put a word or two on each line
_CAPITALS_SHARE = 0.9  # of the text; a typescript may have a printed letterhead or a clerk's stamp
_MIN_RUN_ON_SHARE = 0.8  # of the usual width
_MIN_SHARP_EVIDENCE = 8  # lines that run on
_MIN_SHARP_SHARE = 0.97  # of those, whose next word would not have fitted, where a program did the wrapping


def runs_on(line: Line, following: Line) -> bool:
    """Whether a sentence plainly goes on from one to the other."""
    return following.text[0].islower() and line.text[-1] not in ".:;?"


def _runs_on_in_capitals(line: Line, following: Line) -> bool:
    """No small letter shows it, so the line must be long and open, and the next must bear no number."""
    is_open = len(line.text) >= SHORTEST_PROSE and line.text[-1] not in '.:;?)]"'
    return is_open and not following.gap and opening_of(following.text) is None


def _needed(line: Line, following: Line) -> int:
    """The length that the line would have had with the next word on it."""
    return len(line.text) + 1 + len(following.text[:_LONGEST_WORD].partition(" ")[0])


def _sharp_margin(run_on: Sequence[tuple[Line, Line]]) -> int | None:
    if len(run_on) < _MIN_SHARP_EVIDENCE or any(line.full is not None for line, _ in run_on):
        return None
    margin = max(line.indent + len(line.text) for line, _ in run_on)
    filled = sum(line.indent + _needed(line, following) > margin for line, following in run_on)
    return margin if filled >= _MIN_SHARP_SHARE * len(run_on) else None


@dataclass(frozen=True, slots=True)
class Typesetting:
    width: float | None  # of a full line in characters, or None if lines are not wrapped
    flush: int  # the indent of a line within a paragraph
    spacing: int  # blank lines between the lines of a paragraph
    indents: bool  # whether paragraphs begin away from the flush margin
    margin: int | None = None  # the column that no line passes, where a program wrapped the text
    capitals: bool = False  # the whole text is in capitals, so they mark no heading and no new sentence

    @classmethod
    def of(cls, lines: Sequence[Line]) -> Typesetting:
        prose = [line for line in lines if line.role is Role.PLAIN]
        lower = accumulate(len(line.text) for line in prose if not is_capitals(line.text))
        most = (1 - _CAPITALS_SHARE) * sum(len(line.text) for line in prose)
        capitals = not any(length > most for length in lower)
        run_on = [(a, b) for a, b in pairwise(prose) if (_runs_on_in_capitals if capitals else runs_on)(a, b)]
        if capitals and run_on:  # a heading is open too, but short
            shortest = _MIN_RUN_ON_SHARE * median(len(line.text) for line, _ in run_on)
            run_on = [(a, b) for a, b in run_on if len(a.text) >= shortest]
        if len(run_on) < _MIN_EVIDENCE:
            run_on = [(a, b) for a, b in run_on if not b.gap]
        lengths = [len(line.text) for line, _ in run_on if line.full is None] or [len(line.text) for line, _ in run_on]
        width = median(lengths) if lengths else _MAX_WIDTH + 1
        margin = _sharp_margin(run_on)
        if not margin and (len(run_on) < _MIN_WRAPPED_SHARE * len(prose) or width > _MAX_WIDTH):
            return cls(None, 0, 0, False, capitals=capitals)
        flush = Counter(line.indent for _, line in run_on).most_common(1)[0][0]
        spaced = sum(line.gap > 0 for _, line in run_on) > max(_MIN_DOUBLE_SPACED_SHARE * len(run_on), _MIN_EVIDENCE)
        indented = sum(abs(line.indent - flush) >= _MIN_INDENT for line in prose)
        return cls(width, flush, int(spaced), indented > _MIN_INDENTED_SHARE * len(prose), margin, capitals)

    @property
    def fragmented(self) -> bool:
        return self.width is not None and not self.margin and self.width < _MIN_PROSE_WIDTH

    def is_full(self, line: Line, following: Line) -> bool:
        """Whether the line ended for want of room for the next word."""
        if line.full is not None:
            return line.full
        if self.width is None:
            return False
        if self.margin:
            return line.indent + _needed(line, following) > self.margin
        needed = max(line.indent - self.flush, 0) + _needed(line, following)
        return self.fragmented or needed >= FULL_SHARE * self.width

    def is_indented(self, line: Line) -> bool:
        return abs(line.indent - self.flush) >= _MIN_INDENT
