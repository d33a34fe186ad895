"""Finds the clause markers of a rule's body, each with every value that it may have."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

from corpus.text.numerals import ORDINALS, letter_value, roman_value


class Series(Enum):
    FIGURES = auto()
    LETTERS = auto()
    ROMAN = auto()
    CAPITALS = auto()
    ROMAN_CAPITALS = auto()
    ORDINALS = auto()


class Ordinal(NamedTuple):
    """A place in a series. "(1)" and "1." count in different lists, so the brackets are part of it."""

    series: Series
    bracketed: bool
    value: int


@dataclass(frozen=True, slots=True)
class Marker:
    start: int
    end: int
    label: str  # as it stands in a path
    places: tuple[Ordinal, ...]
    span: int = 0  # further labels that it covers, as in "(b)-(d) [Reserved]"
    run_in: bool = False  # on the line of the marker before it, and so beneath that one


_LABEL = r"\d{1,3}|[a-z]{1,6}|[A-Z]{1,6}"
_ORDINAL_WORD = "|".join(sorted(ORDINALS, key=lambda word: (-len(word), word)))
_FORMS = (
    rf"\( ?(?P<bracketed>{_LABEL}) ?\)(?: ?[-–—] ?\((?P<last>{_LABEL})\)(?= ?\[))?\.?",  # (a), (b)-(d) [Reserved]
    r"(?P<figure>\d{1,2}(?=st|[nr]?d|th)|[lI](?=st)|[1l](?=et\. [A-Z]))[a-z]{1,2}(?:\.?—|[.,:]|(?= [A-Z]))",  # 1st. 2d,
    rf"(?=[A-Z])(?P<word>(?i:{_ORDINAL_WORD}))(?:ly)?(?:\.? ?(?:—|-+(?![a-z]))|[.,:])",  # First, Second.—
    r"(?P<dotted>\d{1,2}|[a-zA-Z]|[ivx]{2,5}|[IVX]{2,5})[.)](?= )(?! [A-Z]\.)",  # 1. a) IV.
)
MARKER = re.compile("|".join(_FORMS))
# What may stand between a marker and its first subclause on one line: nothing, or a caption.
_CAPTION = re.compile(r" ?(?:[^.:;—(\n][^.:;—\n]{0,120}(?:\.—|[.—]) ?)?(?=\((?:1|a|i|A)\))")
_MOST_ON_A_LINE = 6  # one for each level of the deepest outlines
_LINE_START = re.compile(r"""^[ "“]{0,4}""", re.MULTILINE)


def markers_of(body: str) -> list[Marker]:
    return [marker for line in _LINE_START.finditer(body) for marker in _markers_at(body, line.end())]


def read_marker(match: re.Match[str], run_in: bool = False) -> Marker | None:
    """The marker that `MARKER` matched, unless it is a word in brackets."""
    if match["figure"] or match["word"]:
        figure = match["figure"]  # a scanner often reads the "1" of "1st" as a letter
        value = (int(figure) if figure.isdecimal() else 1) if figure else ORDINALS.get(match["word"].casefold(), 0)
        return Marker(*match.span(), str(value), (Ordinal(Series.ORDINALS, False, value),)) if value else None
    label = match["bracketed"] or match["dotted"]
    places = places_of(label, bool(match["bracketed"]))
    ends = {place.series: place.value for place in places_of(match["last"] or "", True)}
    spans = [ends[place.series] - place.value for place in places if ends.get(place.series, 0) > place.value]
    return Marker(*match.span(), label, places, min(spans, default=0), run_in) if places else None


def places_of(label: str, bracketed: bool) -> tuple[Ordinal, ...]:
    if label.isdecimal():
        return (Ordinal(Series.FIGURES, bracketed, int(label)),) if int(label) else ()
    letters, numerals = (Series.LETTERS, Series.ROMAN) if label.islower() else (Series.CAPITALS, Series.ROMAN_CAPITALS)
    values = ((letters, letter_value(label)), (numerals, roman_value(label)))
    return tuple(Ordinal(series, bracketed, value) for series, value in values if value)


def _markers_at(body: str, at: int) -> Iterator[Marker]:
    for place in range(_MOST_ON_A_LINE):
        marker = (match := MARKER.match(body, at)) and read_marker(match, run_in=place > 0)
        if not marker:
            return
        yield marker
        if body.startswith("(", marker.end):
            at = marker.end
        elif caption := _CAPTION.match(body, marker.end):
            at = caption.end()
        else:
            return
