"""Puts a person's reading in place of the scan's words, before repair, which then leaves it alone."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from corpus.document import Document, Paragraph
from corpus.text.reading import Edit, MarkKind
from kb.corrections.model import ReadingCorrection, stale
from kb.records import Finding


def correct_readings(
    documents: Sequence[Document], corrections: Sequence[ReadingCorrection]
) -> tuple[list[Document], list[Finding]]:
    corrected, findings = list(documents), []
    for correction in corrections:
        words, applied = _pattern(correction.scan), False
        for place, document in enumerate(corrected):
            if document.file == correction.file:
                paragraphs = tuple(_corrected(paragraph, words, correction) for paragraph in document.paragraphs)
                applied |= paragraphs != document.paragraphs
                corrected[place] = replace(document, paragraphs=paragraphs)
        if not applied:
            line = f" at line {correction.line}" if correction.line else ""
            findings.append(stale(correction.name, f'{correction.file} does not have "{correction.scan}"{line}.'))
    return corrected, findings


def _pattern(scan: str) -> re.Pattern[str]:
    """Whole words, however they are spaced."""
    words = r"\s+".join(map(re.escape, scan.split()))
    starts, ends = (scan.strip()[edge].isalnum() for edge in (0, -1))
    return re.compile(r"(?<!\w)" * starts + words + r"(?!\w)" * ends)


def _corrected(paragraph: Paragraph, words: re.Pattern[str], correction: ReadingCorrection) -> Paragraph:
    reading, edits = paragraph.reading, []
    evidence = "corrections.toml" + (f": {correction.note}" if correction.note else "")
    for match in words.finditer(reading.text):
        source = reading.source_of(*match.span())
        if correction.line is None or source.first_line <= correction.line <= source.last_line:
            edits.append(Edit(*match.span(), " ".join(correction.read.split()), MarkKind.CORRECTED, evidence))
    return replace(paragraph, reading=reading.edited(edits)) if edits else paragraph
