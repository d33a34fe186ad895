"""Finds the numbers by which a document is cited: its docket, its decision, its place in the Federal Register."""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

from corpus.document import Document, Paragraph
from corpus.text.numerals import valid_date
from corpus.text.reading import Reading
from extract.description.captions import Stated

_NUMBER = r"(?:[A-Z][A-Za-z.]{0,9}[-–/]){0,4}[A-Z]{0,4}\d[\w./–-]*(?<![./–-])"
_KINDS = ("decision", "docket", "ex parte", "case")  # in the order in which they are cited
_DOCKET = re.compile(
    rf"\b(?P<kind>(?:[A-Z]{{2,3}} )?(?i:{'|'.join(_KINDS)}))(?i: ID)?(?i: Nos?\.?| Number)?:? ?(?P<number>{_NUMBER})"
)
_BRACKETED = re.compile(r"\[(?P<number>[A-Z]{2,}(?:[-–]\w+){2,})[;,\]]")  # as "[ABC-2020-0001; …]"
_SUBJECT_LINE = re.compile(r"(?i:re|subject):")
_FILING = re.compile(r"FR Doc\.? ?(?P<number>[\w–-]+) Filed (\d\d?)[-–](\d\d?)[-–](\d\d)\b")

_FIRST_VOLUME = 1936  # the Register has a volume for each year
_LAST_SAFE_DAY = (12, 23)  # a document that is filed later may be published in the next volume
_READ = 20  # paragraphs in which a caption gives its numbers
_LONGEST_LINE = 200  # characters; a longer paragraph cites the dockets of others
_LEAD = 4  # characters, such as a bracket, before a number that heads its line
_CLOSING = 6  # paragraphs


class Filing(NamedTuple):
    day: date
    number: str
    words: Reading


def find_docket(paragraphs: Sequence[Paragraph]) -> Stated[str] | None:
    """From lines that open with such a number, as "Decision No. 907, Case No. 12"."""
    found: dict[str, tuple[str, Reading]] = {}
    for paragraph in paragraphs[:_READ]:
        text = paragraph.text
        named = list(_DOCKET.finditer(text)) if len(text) <= _LONGEST_LINE else []
        if named and (named[0].start() <= _LEAD or text[0] == "[" or _SUBJECT_LINE.match(text)):
            for each in named:
                kind = next(kind for kind in _KINDS if each["kind"].casefold().endswith(kind))
                name = each["kind"][: -len(kind)] + kind.title()
                found.setdefault(kind, (f"{name} No. {each['number']}", paragraph.reading))
        elif bare := _BRACKETED.match(text):
            found.setdefault("docket", (f"Docket No. {bare['number']}", paragraph.reading))
    cited = [found[kind] for kind in _KINDS if kind in found]
    return Stated(", ".join(name for name, _ in cited).replace("–", "-"), cited[0][1]) if cited else None


def find_filing(paragraphs: Sequence[Paragraph]) -> Filing | None:
    """The line with which each document of the Federal Register ends."""
    for paragraph in reversed(paragraphs[-_CLOSING:]):
        if found := _FILING.search(paragraph.text):
            year = _FIRST_VOLUME + (int(found[4]) - _FIRST_VOLUME) % 100
            if day := valid_date(year, int(found[2]), int(found[3])):
                return Filing(day, found["number"].replace("–", "-"), paragraph.reading.cut(*found.span()))
    return None


def register_citation(document: Document, filing: Filing) -> str:
    """As "12 FR 345". Page numbers are marked where a page turns, so what precedes the first is on the page before."""
    anchors = (anchor for paragraph in document.paragraphs for anchor in paragraph.reading.anchors)
    first = next(anchors)
    page = first.page or next((anchor.page - 1 for anchor in anchors if anchor.page), None)
    # Only the Register's own formats give its pages. Those of a PDF or a scan are counted from 1.
    printed = document.metadata.amending or document.metadata.code
    if not (page and printed) or (filing.day.month, filing.day.day) > _LAST_SAFE_DAY:
        return f"FR Doc. {filing.number}"
    return f"{filing.day.year - _FIRST_VOLUME + 1} FR {page}"
