"""Gives a line of its own to each clause that the printer ran into a paragraph."""

from __future__ import annotations

import re

from corpus.text.reading import Edit, Reading
from extract.rules.outline.markers import MARKER, Ordinal, Series, markers_of, read_marker

_BREAK = re.compile(r"""\A|\n|(?P<stop>[.:;—,])["'”]?(?: (?:and|or),?)?(?P<space> )""")
_FEWEST = 2  # one marker alone is a citation or a figure


def break_clauses(body: Reading) -> Reading:
    """Breaks before markers that count up from the first, each after a stop. An enumeration with commas stays whole."""
    lists: list[list[int | None]] = []
    awaited: dict[Ordinal, list[int | None]] = {}
    for found in _BREAK.finditer(body.text):
        marker = (match := MARKER.match(body.text, found.end())) and read_marker(match)
        for place in marker.places if marker else ():
            if found["stop"] == "," and place.series is not Series.ORDINALS:
                continue
            if found["stop"] and not place.bracketed and place.series not in (Series.ORDINALS, Series.FIGURES):
                continue
            if place.value == 1 or (not found["stop"] and place not in awaited):
                lists.append([])
                awaited[place] = lists[-1]
            if (spaces := awaited.pop(place, None)) is not None:
                spaces.append(found.start("space") if found["stop"] else None)
                awaited[place._replace(value=place.value + 1)] = spaces
    breaks = {space for spaces in lists if len(spaces) >= _FEWEST for space in spaces if space is not None}
    return body.edited(Edit(space, space + 1, "\n") for space in sorted(breaks)) if breaks else body


def run_in_subclauses(body: str) -> list[int]:
    """Where a first subclause follows its parent's caption and a dash, as in "(b) Doors—(1) Width."."""
    return [marker.start for marker in markers_of(body) if marker.run_in and body[marker.start - 1] in "—–"]
