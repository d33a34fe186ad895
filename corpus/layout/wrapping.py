"""Finds the line ends that are accidents of wrapping, although they look like the ends of paragraphs."""

from __future__ import annotations

import re
from collections.abc import Sequence
from statistics import median

from corpus.layout.lines import Line, Role
from corpus.layout.typesetting import FULL_SHARE, runs_on

_MAX_STUB_SHARE = 0.6  # of the line above; a wrapped line that runs on is hardly ever shorter
_MIN_STUBS = 5
_MIN_REWRAPPED_SHARE = 0.25  # of lines that run on; nearly half are stubs if every line was broken again
_MIN_EVEN_SHARE = 0.8  # of stubs that make up the same width with the line above; a bad scan's do not
_LIST_REACH = 6  # lines; the items of a list that runs on within a paragraph are short

_MARKER = re.compile(r"\((\d{1,2}|[a-z]|[ivx]{2,4})\) ")
# After a full stop, an earlier marker may only follow a caption, as in "(a) Scope. (1) …".
_EARLIER_MARKER = re.compile(rf"(?<!\))[,;:](?: and| or)? {_MARKER.pattern}")
_LATER_MARKER = re.compile(rf"(?<!\))[,;:.](?: and| or)? {_MARKER.pattern}")
_NUMERALS = "i ii iii iv v vi vii viii ix x".split()


def with_stubs_full(lines: Sequence[Line]) -> Sequence[Line]:
    """Marks as full the short lines (stubs) left by wrapping a text twice, as mail does, so they end no paragraph."""
    widths = {
        at: len(lines[at - 1].text) + 1 + len(line.text)
        for at, line in enumerate(lines[1:-1], 1)
        if line.full is None and not line.gap and len(line.text) < _MAX_STUB_SHARE * len(lines[at - 1].text)
    }
    sure = [width for at, width in widths.items() if runs_on(lines[at], lines[at + 1])]
    if len(sure) < _MIN_STUBS or len(sure) < _MIN_REWRAPPED_SHARE * sum(map(runs_on, lines, lines[1:])):
        return lines
    usual = median(sure)
    if sum(FULL_SHARE <= width / usual <= 1 / FULL_SHARE for width in sure) < _MIN_EVEN_SHARE * len(sure):
        return lines
    return [
        line._replace(full=True) if widths.get(at, 0) >= FULL_SHARE * usual else line for at, line in enumerate(lines)
    ]


def is_run_in(lines: Sequence[Line], at: int) -> bool:
    """Whether the line opens with an item of a list whose next or last item stands within a line."""
    if lines[at].gap or lines[at].role is not Role.PLAIN or not (marker := _MARKER.match(lines[at].text)):
        return False
    first = last = at
    while first > max(at - _LIST_REACH, 0) and not lines[first].gap:
        first -= 1
    while last + 1 < min(at + _LIST_REACH, len(lines)) and not lines[last + 1].gap:
        last += 1
    above = (label for line in lines[first:at] for label in _EARLIER_MARKER.findall(line.text))
    below = (label for line in lines[at : last + 1] for label in _LATER_MARKER.findall(line.text))
    return any(_follows(label, marker[1]) for label in above) or any(_follows(marker[1], label) for label in below)


def _follows(label: str, following: str) -> bool:
    if label.isdecimal() or following.isdecimal():
        return label.isdecimal() and following == str(int(label) + 1)
    if label in _NUMERALS[:-1] and following == _NUMERALS[_NUMERALS.index(label) + 1]:
        return True
    return len(label) == 1 and following == chr(ord(label) + 1)
