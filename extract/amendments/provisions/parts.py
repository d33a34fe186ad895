"""Splits the text that an amendment sets out into number, heading, body and notes."""

from __future__ import annotations

import re
from collections.abc import Sequence

from corpus.text.reading import Reading
from extract.amendments.provisions.units import FINITE_VERB, lines_of
from extract.model.amendments import Provision

_WORD = r"(?:§+|(?i:section|sec\.|rule|regulation|article))"
_NUMBER = r"\d(?:[\w.-]|\(\w{1,3}\)(?=[-(])){0,30}?"
_LABEL = re.compile(rf"{_WORD} ?(?P<number>{_NUMBER})(?P<stop>\.?—|\.?\Z|\.? ++(?=[A-Z(\[\"*]))")
_BARE_LABEL = re.compile(rf"(?P<number>{_NUMBER})\.?(?:—| ++)")
_DASHED_HEADING = re.compile(r"(?P<heading>[^\n]{2,200}?)\.? ?(?:(?<=\.)—|(?<=\. )—|\.--|\.-(?=[A-Z]))\s*+")
_PLAIN_HEADING = re.compile(r"(?P<heading>[A-Z][^\n.:]{1,120})\.(?:\s++|\Z)")
_NOTE = re.compile(r"(?i:(?:foot)?note)(?: \d{1,2})?(?: to [^:\n]{1,40})?[.:—]+ *+")


def numbered(text: str, headed: bool = False) -> str | None:
    """The number of the rule that the text opens with, as in "Sec. 9. Every …". A known heading needs no "Sec."."""
    label = _LABEL.match(text) or (_BARE_LABEL.match(text) if headed else None)
    return label["number"] if label else None


def provision_of(paragraphs: Sequence[Reading], number: str | None, headed: bool = False) -> Provision:
    """If `headed`, the first paragraph is known to hold the number and the heading alone."""
    lines = [line for text in paragraphs for line in lines_of(text)]
    heading = None
    if lines and (label := _label(lines[0].text, number)):
        heading, rest = _headed(lines[0].cut(label.end()), headed)
        lines[:1] = [rest] if rest.text else []
    notes = [line.cut(note.end()) for line in lines if (note := _NOTE.match(line.text))]
    body = [line for line in lines if not _NOTE.match(line.text)]
    return Provision(Reading.join(body, "\n"), heading, tuple(notes))


def unlabelled(note: Reading) -> Reading:
    label = _NOTE.match(note.text)
    return note.cut(label.end()) if label else note


def _label(text: str, number: str | None) -> re.Match[str] | None:
    bare = _BARE_LABEL.match(text)
    return _LABEL.match(text) or (bare if bare and bare["number"] == number else None)


def _headed(line: Reading, headed: bool) -> tuple[Reading | None, Reading]:
    if headed:
        return (line.strip(". ") if line.text else None), line.cut(0, 0)
    for pattern in (_DASHED_HEADING, _PLAIN_HEADING):
        found = pattern.match(line.text)
        if found and (pattern is _DASHED_HEADING or not FINITE_VERB.search(found["heading"])):
            return line.cut(*found.span("heading")).strip(". "), line.cut(found.end())
    return None, line
