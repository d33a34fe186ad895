"""Solves the depth of each clause over a rule's whole sequence of markers.

"(i)" may follow "(h)" or open a list, and only the markers after it can tell. So every reading of each marker is
priced, and the cheapest outline wins.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from corpus.limits import MAX_OUTLINE_DEPTH
from corpus.text.numerals import letter, roman
from extract.diction import is_normative
from extract.model.rules import Clause
from extract.rules.outline.markers import MARKER, Marker, Ordinal, Series, markers_of, places_of, read_marker, stem_of

# The prices of what a tidy outline does not do. Only their order matters.
_CLOSE_LEVEL = 0.05  # the innermost list that fits is the likeliest
_INSERTION = 0.3  # (a-1) after (a)
_LIST_OF_ONE = 0.6
_UNKEPT_COLON = 0.8  # "as follows:" promises a subclause
_SERIES_REUSED = 1.5  # as in (a)(1)(i)(a), unless a colon calls for it
_OTHER_BRACKETS = 2.0  # "(1)" and then "2."
_GAP = 3.0
_GAP_PER_MARKER = 0.1
_LATE_START = 3.2
_RESTART = 3.5
_SERIES_IN_ITSELF = 4.0
_NOT_A_MARKER = 3.7  # for a marker without brackets, which may be an initial or a figure that ends a sentence
_MARKER_IGNORED = 37.0  # for any other; dearer than every way to keep it

_BEAM = 8  # outlines kept at each marker; ambiguity rarely spans more than three markers
_LONGEST_CAPTION = 60  # characters
_LAST_LETTER = 26
_CAPITALS_DEPTH = 3  # of the (A) in (a)(1)(i)(A)

Stack = tuple[Ordinal, ...]


class _Step(NamedTuple):
    cost: float
    depth: int | None  # None where the marker is taken for plain text
    before: _Step | None


def clauses_of(body: str) -> tuple[Clause, ...]:
    """Paths are unique: where a list starts again, its second "(a)" is "(a)[2]".

    A typescript in capitals has the paths that it would have in mixed case.
    """
    in_capitals = body.isupper() and is_normative(body)
    markers = markers_of(body)
    kept = [(marker, depth) for marker, depth in zip(markers, _solve(body, markers), strict=True) if depth is not None]
    clauses: list[Clause] = []
    parents: list[str] = []
    seen: Counter[str] = Counter()
    for index, (marker, depth) in enumerate(kept):
        label = marker.label.lower() if in_capitals and depth != _CAPITALS_DEPTH else marker.label
        path = (parents[depth - 1] if depth else "") + f"({label})"
        seen[path] += 1
        path += f"[{seen[path]}]" if seen[path] > 1 else ""
        parents[depth:] = [path]
        end = kept[index + 1][0].start if index + 1 < len(kept) else _end_of_last(body, marker)
        text = body[marker.start : end].rstrip()
        clauses.append(Clause(path, text, marker.start, marker.start + len(text)))
    return tuple(clauses)


def outline_gaps(clauses: Iterable[Clause]) -> list[str]:
    """The paths that an outline skips."""
    lists: dict[str, list[tuple[str, int]]] = {}
    for clause in clauses:
        if last := re.search(r"\((\w{1,6})\)\Z", clause.path):
            marker = (match := MARKER.match(clause.text)) and read_marker(match)
            lists.setdefault(clause.path[: last.start()], []).append((last[1], marker.span if marker else 0))
    return [f"{parent}({label})" for parent, items in lists.items() for label in _skipped(items)]


def reaches_limit(clauses: Iterable[Clause]) -> bool:
    """The outline is as deep as one may be, so that deeper clauses may have been flattened."""
    return any(clause.path.count("(") >= MAX_OUTLINE_DEPTH for clause in clauses)


def _skipped(items: list[tuple[str, int]]) -> list[str]:
    """The labels missing from one list, in the series that leaves the fewest."""
    labels = {label for label, _ in items}
    if "z" not in labels and not labels.isdisjoint(map(stem_of, labels)):
        items = [item for item in items if stem_of(item[0]) not in labels]
    values = [{place.series: place.value for place in places_of(label, True)} for label, _ in items]
    readings = []
    for series in Series:
        if all(series in value for value in values):
            spans = [(value[series], span) for value, (_, span) in zip(values, items, strict=True)]
            held = {first + step for first, span in spans for step in range(span + 1)}
            readings.append([_label(series, value) for value in range(1, max(held)) if value not in held])
    return min(readings, key=len, default=[])


def _label(series: Series, value: int) -> str:
    if series is Series.FIGURES:
        return str(value)
    if series is Series.DOUBLED:
        return 2 * letter(value)
    label = roman(value) if series in (Series.ROMAN, Series.ROMAN_CAPITALS) else letter(value)
    return label.upper() if series in (Series.CAPITALS, Series.ROMAN_CAPITALS) else label


def _solve(body: str, markers: list[Marker]) -> list[int | None]:
    beam: dict[Stack, _Step] = {(): _Step(0.0, None, None)}
    for marker in markers:
        promised = body[max(marker.start - 3, 0) : marker.start].rstrip().endswith((":", "—"))
        reached: dict[Stack, _Step] = {}
        for stack, step in beam.items():
            for after, depth, cost in _moves(stack, marker, promised):
                if after not in reached or step.cost + cost < reached[after].cost:
                    reached[after] = _Step(step.cost + cost, depth, step)
        beam = dict(sorted(reached.items(), key=lambda item: item[1].cost)[:_BEAM])
    _, last = min(beam.items(), key=lambda item: item[1].cost + _closing(item[0]))
    depths: list[int | None] = []
    while last.before:
        depths.append(last.depth)
        last = last.before
    return depths[::-1]


def _moves(stack: Stack, marker: Marker, promised: bool) -> Iterator[tuple[Stack, int | None, float]]:
    certain = any(place.bracketed or place.series is Series.ORDINALS for place in marker.places)
    yield stack, None, _MARKER_IGNORED if certain else _NOT_A_MARKER
    for depth, level in enumerate(() if marker.run_in else stack):
        if any(_takes_insertion(level, place) for place in marker.inserted_after):
            yield stack[: depth + 1], depth, _INSERTION + _closing(stack[depth + 1 :]) + _UNKEPT_COLON * promised
    for place in marker.places:
        last = place._replace(value=place.value + marker.span)
        if len(stack) < MAX_OUTLINE_DEPTH:
            yield (*stack, last), len(stack), _opening(stack, place, promised)
        elif place.value == 1:  # past the limit, a list stays in the text of its parent
            yield stack, None, 0.0
        for depth, level in enumerate(() if marker.run_in else stack):
            if level.series is place.series:
                cost = _following(level, place) + _closing(stack[depth + 1 :]) + _UNKEPT_COLON * promised
                yield (*stack[:depth], last), depth, cost


def _takes_insertion(level: Ordinal, stem: Ordinal) -> bool:
    """Past (z), a list may also run (aa), (ab), (ac), where each label counts as an insertion."""
    past_z = level.series is Series.LETTERS and level.value > _LAST_LETTER
    return level.series is stem.series and (level.value == stem.value or past_z)


def _opening(stack: Stack, place: Ordinal, promised: bool) -> float:
    cost = _LATE_START + _GAP_PER_MARKER * (place.value - 1) if place.value > 1 else 0.0
    alike = [level.series is place.series and level.bracketed == place.bracketed for level in stack]
    if any(alike):
        cost += _SERIES_IN_ITSELF if alike[-1] else _SERIES_REUSED * (not promised)
    return cost


def _following(level: Ordinal, place: Ordinal) -> float:
    cost = _OTHER_BRACKETS * (level.bracketed != place.bracketed)
    skipped = place.value - level.value - 1
    if skipped < 0:
        return cost + _RESTART + _GAP_PER_MARKER * (place.value - 1)
    return cost + (_GAP + _GAP_PER_MARKER * skipped if skipped else 0.0)


def _closing(levels: Stack) -> float:
    return sum(_CLOSE_LEVEL + _LIST_OF_ONE * (level.value == 1) for level in levels)


def _end_of_last(body: str, marker: Marker) -> int:
    """A paragraph after the last clause closes the whole rule, unless that clause is a caption or is unfinished."""
    end = body.find("\n", marker.end)
    while end >= 0:
        following = body.find("\n", end + 1)
        is_row = "\t" in body[end : following if following >= 0 else len(body)]
        is_caption = end - marker.end <= _LONGEST_CAPTION and body[marker.end : end].count(" ") <= 3
        if body[max(end - 3, 0) : end].rstrip("\"”') ").endswith(".") and not is_row and not is_caption:
            return end
        end = following
    return len(body)
