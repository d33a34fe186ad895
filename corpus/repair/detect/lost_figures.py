"""Finds the places where a scan has lost a figure. No figure is ever supplied."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from corpus.text.reading import ILLEGIBLE, Edit, MarkKind

_BOUND = r"(?:(?:more|less|greater|fewer)\ than|at\ (?:least|most)|exceeds?|exceeding|in\ excess\ of)"
_BEFORE_MEASURE = rf"\b(?:{_BOUND}|within)"
_AFTER_MEASURE = (
    r"(?:or\ (?:more|less|larger|smaller|greater|over|under)|in\ (?:diameter|length|width|depth|height)"
    r"|wide|long|thick|deep|high|square|apart)\b"
)
_PREPOSITION = r"(?:of|from|above|below|beyond|behind|past|outside|inside|between)\b"
_INCH_MARK = r"""(?:["”″]|'')"""
_LENGTH = r"(?:inch(?:es)?\b|in\.|ft\b|feet\b|miles?\b)"
_PLURAL_UNIT = (
    r"(?:inches|feet|ft|yards|miles|mph|meters|metres|pounds|lbs|tons|gallons|volts|degrees|dollars|cents"
    r"|per\ ?cent|seconds|minutes|hours|days|weeks|months|years)\b"
)
# What a scanner makes of a fraction set as one small glyph: its slash and dots, or its denominator after a speck.
_GARBLED_FRACTION = r"(?:[%‰?*^\ufffd]{1,2}[0-9s]?|[/⁄]\d{1,2}|\d[/⁄])"
_LONE_DENOMINATOR = r"""["“'‘](?:2|4|8|16|32)"""


class Loss(NamedTuple):
    """The group `lost` of the pattern is what stands in the figure's place, and may be empty."""

    cues: Sequence[str]  # a text without one of these need not be searched
    pattern: str
    evidence: str
    confidence: float
    like_a_quotation: bool = False  # then it counts only in a passage that gives other measures with an inch mark


_LOSSES = (
    # a gap of %" ; a % inch bolt
    Loss(
        "%‰?*^\ufffd/⁄",
        rf"(?<![^\s(])(?<!\d\ )(?P<lost>{_GARBLED_FRACTION})(?={_INCH_MARK}(?!\w)|[-\ ]{_LENGTH})",
        "a fraction was read as a symbol",
        0.95,
    ),
    # a plate 1%" thick
    Loss(
        "%",
        rf"""(?<![^\s(])(?P<lost>\d{{1,2}}\ ?%)(?=[-\ ](?:inch(?:es)?|ft|feet)\b|{_INCH_MARK}\ {_AFTER_MEASURE})""",
        "a fraction was read as a percent sign",
        0.85,
    ),
    # a gap of "4" or more
    Loss(
        ('"', "”", "″", "''"),
        rf"(?<!\S)(?P<lost>{_LONE_DENOMINATOR})(?={_INCH_MARK}\ (?:{_AFTER_MEASURE}|{_PREPOSITION}))",
        "only the denominator of a fraction is left",
        0.7,
        like_a_quotation=True,
    ),
    # set "from the edge: the mark has drifted to the next word, as if to open a quotation that never closes
    Loss(
        (' "',),
        rf"""(?<=[a-z]\ )(?P<lost>)(?="(?:{_AFTER_MEASURE}|{_PREPOSITION})(?![^"]*[^\d\s"]"))""",
        "an inch mark has no number",
        0.8,
        like_a_quotation=True,
    ),
    # within " of the edge
    Loss(
        (' "', " ”", " ″", " ''"),
        rf"{_BEFORE_MEASURE}\ (?P<lost>)(?={_INCH_MARK}(?:[\ ,.;]|$))",
        "an inch mark has no number",
        0.9,
    ),
    # not more than feet
    Loss(
        ("than ", "at least", "at most", "exceed", "excess"),
        rf"\b{_BOUND}\ (?P<lost>)(?={_PLURAL_UNIT})",
        "a unit has no number",
        0.8,
    ),
)
_INCHES = re.compile(rf"""(?<![^\s(])\d[\d./]{{0,8}}{_INCH_MARK}""")


def lost_figures(text: str) -> list[Edit]:
    """Edits that put ILLEGIBLE where a figure should stand, in order."""
    found: dict[int, Edit] = {}
    for loss in _LOSSES:
        if any(map(text.__contains__, loss.cues)) and (not loss.like_a_quotation or _INCHES.search(text)):
            for match in re.finditer(loss.pattern, text, re.VERBOSE):
                found.setdefault(match.start("lost"), _edit(text, *match.span("lost"), loss))
    edits: list[Edit] = []
    for start in sorted(found):
        if not edits or edits[-1].end <= start:
            edits.append(found[start])
    return edits


def _edit(text: str, start: int, end: int, loss: Loss) -> Edit:
    """The word that follows is kept apart from the figure and its inch mark."""
    mark = '"' if text[end] == '"' and text[end + 1 : end + 2].isalpha() else ""
    spacer = " " if start == end and text[end + len(mark)].isalpha() else ""
    return Edit(start, end + len(mark), ILLEGIBLE + mark + spacer, MarkKind.ILLEGIBLE, loss.evidence, loss.confidence)
