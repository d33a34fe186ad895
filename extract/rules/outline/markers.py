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
    DOUBLED = auto()  # (aa), (bb), as a level of their own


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
    # It may be inserted after one of these, as "(a-1)", "(2A)" and "(za)" are.
    inserted_after: tuple[Ordinal, ...] = ()


_LABEL = r"\d{1,3}|[a-z]{1,6}|[A-Z]{1,6}"
_INSERTED = r"(?:\d{1,3}|[a-z]{1,2}|[A-Z])[-.]\d{1,2}|\d{1,3}-?[A-Za-z]{1,2}|[a-z]\d{1,2}"
_STEM = re.compile(r"\d+(?=\D)|[A-Za-z]+(?=[-.\d])|[a-z](?=[a-z]\Z)")  # of an inserted label
_ORDINAL_WORD = "|".join(sorted(ORDINALS, key=lambda word: (-len(word), word)))
_FORMS = (
    rf"\( ?(?P<bracketed>{_LABEL}|{_INSERTED}) ?\)"  # (a), (a-1)
    rf"(?: ?[-–—] ?\((?P<last>{_LABEL})\)(?= ?\[))?\.?",  # (b)-(d) [Reserved]
    r"(?P<figure>\d{1,2}(?=st|[nr]?d|th)|[lI](?=st)|[1l](?=et\. [A-Z]))[a-z]{1,2}(?:\.?—|[.,:]|(?= [A-Z]))",  # 1st. 2d,
    r"(?P<capital_figure>\d{1,2})(?:ST|[NR]?D|TH)(?:\.?—|[.,:])",  # 1ST.
    rf"(?=[A-Z])(?P<word>(?i:{_ORDINAL_WORD}))(?i:ly)?(?:\.? ?(?:—|-+(?![a-z]))|[.,:])",  # First, Second.—
    r"(?P<dotted>\d{1,2}|[a-zA-Z]|[ivx]{2,5}|[IVX]{2,5})[.)](?= )(?! [A-Z]\.)",  # 1. a) IV.
)
MARKER = re.compile("|".join(_FORMS))
# What may stand between a marker and its first subclause on one line: nothing, or a caption.
_CAPTION = re.compile(r" ?(?:[^.:;—(\n][^.:;—\n]{0,120}(?:\.[—–]|[.—–]) ?)?(?=\((?:1|a|i|A|I)\))")
_MOST_ON_A_LINE = 6  # one for each level of the deepest outlines
_LINE_START = re.compile(r"""^[ "“]{0,4}""", re.MULTILINE)


def markers_of(body: str) -> list[Marker]:
    return [marker for line in _LINE_START.finditer(body) for marker in _markers_at(body, line.end())]


def read_marker(match: re.Match[str], run_in: bool = False) -> Marker | None:
    """The marker that `MARKER` matched, unless it is a word in brackets."""
    if (figure := match["figure"] or match["capital_figure"]) or match["word"]:
        # A scanner often reads the "1" of "1st" as a letter.
        value = (int(figure) if figure.isdecimal() else 1) if figure else ORDINALS.get(match["word"].casefold(), 0)
        return Marker(*match.span(), str(value), (Ordinal(Series.ORDINALS, False, value),)) if value else None
    label = match["bracketed"] or match["dotted"]
    places = places_of(label, bool(match["bracketed"]))
    ends = {place.series: place.value for place in places_of(match["last"] or "", True)}
    spans = [ends[place.series] - place.value for place in places if ends.get(place.series, 0) > place.value]
    after = places_of(stem_of(label), True) if match["bracketed"] else ()
    return Marker(*match.span(), label, places, min(spans, default=0), run_in, after) if places or after else None


def stem_of(label: str) -> str:
    """The label that an inserted one is made from, or "": "a" for "a-1" and for "ab"."""
    stem = None if roman_value(label) else _STEM.match(label)
    return stem[0] if stem else ""


def places_of(label: str, bracketed: bool) -> tuple[Ordinal, ...]:
    if label.isdecimal():
        return (Ordinal(Series.FIGURES, bracketed, int(label)),) if int(label) else ()
    letters, numerals = (Series.LETTERS, Series.ROMAN) if label.islower() else (Series.CAPITALS, Series.ROMAN_CAPITALS)
    doubled = letter_value(label[0]) if len(label) == 2 and label[0] == label[1] and label.islower() else None
    values = ((letters, letter_value(label)), (numerals, roman_value(label)), (Series.DOUBLED, doubled))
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
