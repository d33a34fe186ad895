"""Takes off the line numbers that run down the margin of a transcript or a bill."""

from __future__ import annotations

import re
from collections import Counter

from corpus.text.honorifics import ABBREVIATED

_NUMBER = re.compile(r"[\f ]{0,20}(\d{1,2})(?:[ \t]|$)")
_TURN_OPENINGS = ("Q.", "A.", "Q ", *(f"{title.upper()}." for title in ABBREVIATED))
_MIN_LINES_ON_PAGE = 20  # numbered pages hold 22 to 28 lines
_MIN_LINES_ON_EQUAL_PAGES = 8  # a list seldom ends twice on the same number
MAX_CAPITALISED_SHARE = 0.8  # nearly every item of a numbered list begins with a capital; wrapped lines do not
_MAX_LINES_BETWEEN = 3  # double spacing, or an unnumbered line of a quotation


def without_line_numbers(lines: list[str]) -> list[str]:
    """The lines with spaces in place of their numbers, so that indents stay. Unnumbered pages come back as they are."""
    runs = [run for run in _runs(lines) if len(run) > 1]
    lengths = Counter(len(run) for run in runs)
    pages = [
        run
        for run in runs
        if len(run) >= (_MIN_LINES_ON_EQUAL_PAGES if lengths[len(run)] > 1 else _MIN_LINES_ON_PAGE)
        and _is_running_text([lines[index][end:].strip() for index, end in run])
    ]
    if not pages:
        return lines
    cleared = list(lines)
    for run in runs:
        width = max(end for _, end in run)
        for index, end in run:
            cleared[index] = "\f" * (index == run[0][0]) + " " * min(width, end) + lines[index][end:]
    return cleared


def _runs(lines: list[str]) -> list[list[tuple[int, int]]]:
    """Lines numbered 1, 2, 3 and so on, each as its index and the end of its number."""
    runs: list[list[tuple[int, int]]] = []
    for index, line in enumerate(lines):
        if not (found := _NUMBER.match(line)):
            continue
        if int(found[1]) == 1:
            runs.append([(index, found.end(1))])
        elif runs and int(found[1]) == len(runs[-1]) + 1 and index - runs[-1][-1][0] <= _MAX_LINES_BETWEEN:
            runs[-1].append((index, found.end(1)))
    return runs


def _is_running_text(texts: list[str]) -> bool:
    spoken = sum(text.startswith(_TURN_OPENINGS) for text in texts)
    capitalised = sum(not text[:1].islower() for text in texts if text) - spoken
    return capitalised <= MAX_CAPITALISED_SHARE * len(texts)
