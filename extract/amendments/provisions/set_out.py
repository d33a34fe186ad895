"""Takes from the text that a notice sets out the piece that each instruction means."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import takewhile

from corpus.text.reading import Reading
from corpus.text.sentences import sentence_spans
from extract.amendments.provisions.tables import entries_for, sort_key, tables_of, titled
from extract.amendments.provisions.units import STARS, caption_end, definition_span, labelled_span, lines_of, own_words
from extract.model.amendments import Change, Provision, Target
from extract.model.vocabulary import Action, Part
from extract.rules.outline.clauses import clauses_of
from extract.rules.outline.markers import markers_of

_TRAILING_STARS = re.compile(r"(?:\n[* ]++)++\Z")
_LEADING_STARS = re.compile(r"\A(?:[* ]+\n)+")
_LONGEST_STARS = 100  # characters; several rows of them
_LABELS = re.compile(r"\((\w+)\)")


def needs_text(change: Change) -> bool:
    return change.supplied is None and change.action in (Action.RESTATE, Action.ADD, Action.INSERT, Action.SUBSTITUTE)


def supply(changes: Sequence[Change], text: Provision) -> list[Change]:
    """The changes of one rule, with their new words. One whose words are not set out stays as it is."""
    starts = _starts(text.body.text, sorted({change.target.clause for change in changes if change.target.clause}))
    return [
        replace(change, supplied=_piece(change, changes, text, starts)) if needs_text(change) else change
        for change in changes
    ]


def _piece(change: Change, changes: Sequence[Change], text: Provision, starts: dict[str, int]) -> Provision | None:
    target = change.target
    if target.is_whole_rule:
        return text
    if target.part is Part.HEADING and not target.clause:
        return Provision(text.heading) if text.heading else None
    if target.part is Part.NOTE:
        return _note(text)
    if target.table or target.entry is not None:
        piece = _of_table(target, text.body, starts)
        return Provision(piece) if piece and piece.text.strip("* \n") else None
    unit = _unit(target, text.body, starts)
    if unit and target.sentence:
        alike = [other for other in changes if needs_text(other) and _is_beside(other.target, target)]
        unit = _sentence(unit, sorted(alike, key=_sentence_order).index(change), len(alike))
    elif unit and target.part is Part.HEADING:
        unit = next(iter(_between_stars(unit)), None)
        unit = unit and unit.cut(0, caption_end(unit.text, 0) or None).strip()
    return Provision(unit) if unit and unit.text.strip("* \n") else None


def _note(text: Provision) -> Provision | None:
    notes = text.notes or [line for line in lines_of(text.body) if line.text.strip("* ")]
    return Provision(notes[0]) if len(notes) == 1 else None


def _of_table(target: Target, body: Reading, starts: dict[str, int]) -> Reading | None:
    """A table, or the rows of an entry."""
    start = starts.get(target.clause or "", 0)
    tables = [table for table in tables_of(body.text) if table.end > start]
    if not tables:
        return _of_cells(target, body.cut(start))
    tables = titled(tables, target.table or "") or tables
    if target.entry is None:
        return body.cut(tables[0].start, tables[0].end)
    spans = [span for table in tables for span in entries_for(table, target.entry)]
    if not target.entry:
        spans = [(row.start, row.end) for row in tables[0].rows[1:] if not row.is_stars]
    return Reading.join((body.cut(*span) for span in spans), "\n")


def _of_cells(target: Target, body: Reading) -> Reading | None:
    """Where a table has a line for each cell, an entry runs from its name to the next stars."""
    lines = lines_of(body)
    name = sort_key(target.entry or target.table or "")
    first = next((at for at, line in enumerate(lines) if name and sort_key(line.text)[: len(name)] == name), None)
    if first is None:
        return None
    return Reading.join(takewhile(lambda line: line.text.strip("* "), lines[first:]), "\n")


def _is_beside(other: Target, target: Target) -> bool:
    return bool(other.sentence) and (other.clause, other.definition) == (target.clause, target.definition)


def _sentence_order(change: Change) -> tuple[bool, int]:
    first = change.target.sentence.first if change.target.sentence else 0
    return first <= 0, first


def _unit(target: Target, body: Reading, starts: dict[str, int]) -> Reading | None:
    if target.definition or target.label:
        text = body.text
        span = (
            definition_span(text, target.definition) if target.definition else labelled_span(text, target.label or "")
        )
        if span is None:
            return None
        body = body.cut(*span)
        starts = _starts(body.text, [target.clause] if target.clause else [])
        if target.definition and target.clause and target.clause[1].islower() and target.clause not in starts:
            target = replace(target, clause=None)  # it is the clause in which the definition stands
    if target.clause:
        if target.clause not in starts:
            return None
        body = body.cut(starts[target.clause], _end(body.text, target.clause, starts)).strip()
    else:
        body = body.strip("* \n") if not target.sentence else body
    if target.introductory or target.sentence or target.part is Part.HEADING:
        first = len(body.text) - len(_LEADING_STARS.sub("", body.text))
        inner = [marker.start for marker in markers_of(body.text) if marker.start > first]
        body = body.cut(first, inner[0] if inner else None).strip()
    stars = _TRAILING_STARS.search(body.text, max(len(body.text) - _LONGEST_STARS, 0))
    return body.cut(0, stars.start()) if stars else body


def _starts(body: str, paths: Sequence[str]) -> dict[str, int]:
    """Where each path, and each path above it, begins. With most clauses left out, the outline alone may mislead."""
    outlined = {clause.path: clause.start for clause in clauses_of(body)}
    markers = markers_of(body)
    starts: dict[str, int] = {}
    for path in paths:
        at, above = -1, ""
        for label in _LABELS.findall(path):
            above += f"({label})"
            following = (
                m.start for m in markers if m.label == label and m.start > at and m.start not in starts.values()
            )
            start = starts.get(above, outlined.get(above))
            if (start := next(following, None) if start is None else start) is None:
                continue
            starts[above] = at = start
    return starts


def _end(body: str, path: str, starts: dict[str, int]) -> int:
    start = starts[path]
    end = min((at for other, at in starts.items() if at > start and not other.startswith(path)), default=len(body))
    clauses = clauses_of(body[start:end])
    return next((start + clause.start for clause in clauses if not clause.path.startswith(clauses[0].path)), end)


def _between_stars(unit: Reading) -> list[Reading]:
    start = own_words(unit.text, 0)
    edges = [start, *(edge for stars in STARS.finditer(unit.text, start) for edge in stars.span()), len(unit.text)]
    pieces = (unit.cut(first, last).strip() for first, last in zip(edges[::2], edges[1::2], strict=True))
    return [piece for piece in pieces if piece.text]


def _sentence(unit: Reading, index: int, count: int) -> Reading | None:
    """One of the `count` sentences that stand among the stars. A caption is printed only to show the way."""
    pieces = _between_stars(unit)
    if pieces and (end := caption_end(pieces[0].text, 0)) and (len(pieces) > 1 or end < len(pieces[0].text)):
        pieces[:1] = [piece for piece in [pieces[0].cut(end).strip()] if piece.text]
    if len(pieces) != count:
        pieces = [piece.cut(*span) for piece in pieces for span in sentence_spans(piece.text)]
    return pieces[index] if len(pieces) == count else None
