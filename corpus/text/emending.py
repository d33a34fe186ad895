"""Edits a text that may have been repaired already, so that each mark still gives the scan's own words."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace
from itertools import accumulate
from operator import attrgetter

from rapidfuzz.distance import Indel

from corpus.text.reading import ILLEGIBLE, Edit, Mark, MarkKind, Reading

_TOKEN = re.compile(rf"{re.escape(ILLEGIBLE)}|\w+|.", re.DOTALL)


def emended(reading: Reading, edits: Iterable[Edit]) -> Reading:
    """Applies edits that do not overlap. Each takes the place of the marks within it, and of any that it cuts into."""
    for edit in sorted(edits, key=attrgetter("start", "end"), reverse=True):
        taken = [mark for mark in reading.marks if _is_taken(mark, edit)]
        start = min([edit.start, *(mark.start for mark in taken)])
        end = max([edit.end, *(mark.end for mark in taken)])
        text = reading.text[start : edit.start] + edit.text + reading.text[edit.end : end]
        raw = Reading(reading.text[start:end], marks=tuple(mark.moved(-start) for mark in taken)).raw
        own = Mark(start, start + len(text), edit.kind or MarkKind.REPAIRED, raw, edit.evidence, edit.confidence)
        others = [mark for mark in reading.marks if mark not in taken]
        marks = (
            *(mark for mark in others if mark.end <= start),
            own,
            *(mark.moved(own.end - end) for mark in others if mark.end > start),
        )
        reading = replace(reading.edited([Edit(start, end, text)]), marks=marks)
    return reading


def _is_taken(mark: Mark, edit: Edit) -> bool:
    """A doubt that words are lost is settled by an edit beside it that makes the text longer."""
    if mark.start == mark.end and mark.kind is MarkKind.DOUBTFUL and len(edit.text) > edit.end - edit.start:
        return edit.start <= mark.start <= edit.end
    return mark.start < edit.end and mark.end > edit.start


def place_of(reading: Reading, start: int, end: int) -> tuple[int, int]:
    """Where `reading.raw[start:end]` stands in the text, with the whole of any mark that it cuts into."""
    first, last, longer = start, end, 0  # `longer`: by how much the text so far exceeds the scan
    for mark in reading.marks:
        raw_start = mark.start - longer
        raw_end = raw_start + len(mark.raw)
        longer = mark.end - raw_end
        if raw_end <= start:
            first = start + longer
        elif raw_start <= start:
            first = mark.start
        if raw_start < end:
            last = max(end + longer, mark.end)
    return first, last


def rewritten(reading: Reading, text: str, kind: MarkKind, evidence: str) -> Reading:
    """The reading changed to `text`. Only the words that differ are marked, and the others keep their marks."""
    edits = (Edit(old.start, old.stop, text[new], kind, evidence) for old, new in differences(reading.text, text))
    return emended(reading, edits)


def differences(old: str, new: str) -> list[tuple[slice, slice]]:
    """The runs of whole words and signs in which two texts differ."""
    ours, theirs = _TOKEN.findall(old), _TOKEN.findall(new)
    our_edges, their_edges = ([0, *accumulate(map(len, tokens))] for tokens in (ours, theirs))
    found: list[tuple[slice, slice]] = []
    for step in Indel.opcodes(ours, theirs):
        if step.tag != "equal":
            start, other_start = our_edges[step.src_start], their_edges[step.dest_start]
            if found and not old[found[-1][0].stop : start].strip(" "):
                start, other_start = (side.start for side in found.pop())
            found.append((slice(start, our_edges[step.src_end]), slice(other_start, their_edges[step.dest_end])))
    return found
