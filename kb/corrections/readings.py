"""Puts a person's reading in place of the scan's words. It follows repair, so that no other repair depends on it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from corpus.document import Document, Paragraph
from corpus.text.emending import emended, place_of
from corpus.text.reading import Edit, MarkKind, Reading
from kb.corrections.model import ReadingCorrection, evidence, idle, stale
from kb.records import Finding


def correct_readings(
    documents: Sequence[Document], corrections: Sequence[ReadingCorrection]
) -> tuple[list[Document], list[Finding]]:
    """`documents` are repaired already. One that no correction names is given back as the same object."""
    corrected, findings = list(documents), []
    for correction in corrections:
        found = changed = False
        for place, document in enumerate(corrected):
            if document.file != correction.file:
                continue
            paragraphs = list(document.paragraphs)
            for number, paragraph in _at_lines(paragraphs, correction):
                edits = _edits(paragraph.reading, correction)
                found |= bool(edits)
                if edits := [edit for edit in edits if _changes(paragraph.reading, edit)]:
                    paragraphs[number] = replace(paragraph, reading=emended(paragraph.reading, edits))
                    changed = True
            corrected[place] = replace(document, paragraphs=tuple(paragraphs))
        if not found:
            line = f" at line {correction.line}" if correction.line else ""
            findings.append(stale(correction.name, f'{correction.file} does not have "{correction.scan}"{line}.'))
        elif not changed:
            findings.append(idle(correction.name, f'the text already reads "{correction.read}".'))
    return corrected, findings


def whole_words(words: str) -> re.Pattern[str]:
    """Finds the words however they are spaced, but not as part of longer ones."""
    starts, ends = (words.strip()[edge].isalnum() for edge in (0, -1))
    return re.compile(r"(?<!\w)" * starts + r"\s+".join(map(re.escape, words.split())) + r"(?!\w)" * ends)


def _at_lines(paragraphs: Sequence[Paragraph], correction: ReadingCorrection) -> Iterator[tuple[int, Paragraph]]:
    return ((number, each) for number, each in enumerate(paragraphs) if correction.reaches(each.source))


def _edits(reading: Reading, correction: ReadingCorrection) -> list[Edit]:
    """The words are looked for as scanned and, failing that, as repaired."""
    words, raw, read = whole_words(correction.scan), reading.raw, " ".join(correction.read.split())
    places = [place_of(reading, *match.span()) for match in words.finditer(raw)]
    edits: list[Edit] = []
    for start, end in places or [match.span() for match in words.finditer(reading.text)]:
        if correction.reaches(reading.source_of(start, end)) and (not edits or edits[-1].end <= start):
            # A repair that the words only cut into is undone, so the rest of its scan stands beside the reading.
            scanned = _scan_of(reading, start, end)
            rest = words.search(scanned) if places else None
            text = scanned[: rest.start()] + read + scanned[rest.end() :] if rest else read
            edit = Edit(start, end, text, MarkKind.CORRECTED, evidence(correction.note))
            edits.append(_with_supplied_words(reading, edit, correction.scan.split(), read.split()))
    return edits


def _scan_of(reading: Reading, start: int, end: int) -> str:
    inside = (mark.moved(-start) for mark in reading.marks if mark.start < end and mark.end > start)
    return Reading(reading.text[start:end], marks=tuple(inside)).raw


def _with_supplied_words(reading: Reading, edit: Edit, scan: list[str], read: list[str]) -> Edit:
    """A reading that adds words at one end takes the place of those that repair supplied there."""
    if len(read) > len(scan):
        for mark in (mark for mark in reading.marks if not mark.raw):
            if mark.end == edit.start and read[0] != scan[0]:
                edit = edit._replace(start=mark.start)
            elif mark.start == edit.end and read[-1] != scan[-1]:
                edit = edit._replace(end=mark.end)
    return edit


def _changes(reading: Reading, edit: Edit) -> bool:
    """To confirm a repair or a doubtful word is a change too."""
    old = reading.cut(edit.start, edit.end)
    return old.text != edit.text or any(mark.kind is not MarkKind.CORRECTED for mark in old.marks)
