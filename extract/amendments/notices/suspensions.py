"""Reads a notice that delays, stays or withdraws an earlier one."""

from __future__ import annotations

import re

from corpus.document import Document, ParagraphKind
from corpus.text.reading import Source
from corpus.text.sentences import sentence_spans
from extract.description.dates import find_dates
from extract.model.amendments import Suspension

_NOTICE = r"(?:rule|rulemaking|regulations?|amendments?|order)"
_WITHDRAWS = re.compile(rf"\b{_NOTICE}\b.* (?:is|are) (?:hereby )?withdrawn\b|\bwithdraw(?:s|ing)\b.* {_NOTICE}\b")
_DELAY = r"(?:delay|postpon|stay|suspend)"
_DELAYS = re.compile(
    rf"\b(?:effective date|{_NOTICE})\b.* (?:is|are) (?:hereby |further )*{_DELAY}ed\b"
    rf"|\b{_DELAY}(?:e?s|ing)\b.{{0,40}} effective date"
)
_PUBLISHED = re.compile(r"\b(?:published|issued)\b")
_NOT_YET = re.compile(r"\b(?:[Ii]f|will|may)\b")
_UNTIL = re.compile(r"\b(?:until|to|date of) \Z")
_IN_PART = re.compile(r"§|\b(?:in part|partial\w*|except|portions?|provisions?|instructions?|sections?|compliance)\b")
_OPENING = 30  # paragraphs; the summary and the dates stand at the head of a notice
_LONGEST_SENTENCE = 1000  # characters


def find_suspension(document: Document) -> Suspension | None:
    """Of the sentences that state it, the one that gives the most."""
    found = [
        suspension
        for paragraph in document.paragraphs[:_OPENING]
        if paragraph.kind is not ParagraphKind.HEADING
        for start, end in sentence_spans(paragraph.text)
        if (suspension := _suspension(paragraph.text[start:end][:_LONGEST_SENTENCE], paragraph.source))
    ]
    return max(found, key=lambda one: (not one.whole, bool(one.published), bool(one.until)), default=None)


def _suspension(sentence: str, source: Source) -> Suspension | None:
    withdraws, published = bool(_WITHDRAWS.search(sentence)), _PUBLISHED.search(sentence)
    if not published or not (withdraws or _DELAYS.search(sentence)) or _NOT_YET.search(sentence):
        return None
    days = list(find_dates(sentence))
    later = [dated for dated in days if _UNTIL.search(sentence[: dated.start])]
    earlier = [dated.day for dated in days if dated.start > published.start() and dated not in later]
    until = later[-1].day if later else None
    return Suspension(withdraws, earlier[0] if earlier else None, until, not _IN_PART.search(sentence), source)
