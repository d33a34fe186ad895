"""Follows which title and part of a code each instruction of a notice amends."""

from __future__ import annotations

import re
from collections.abc import Sequence

from corpus.document import Paragraph, ParagraphKind
from extract.amendments.provisions.names import part_named

_CAPTION = re.compile(r"(?:List of Subjects in )?(\d{1,2}) CFR Parts? ([\d, and-]+)\Z", re.IGNORECASE)
_TITLE = re.compile(r"\b(\d{1,2}) CFR\b|\b[Tt]itle (\d{1,2})\b(?!,? (?:of the )?(?:U\.?S\.?C|United States))")
_TITLE_HEADING = re.compile(r"(?i:title) (\d{1,2})\b|(\d{1,2}) CFR\b")
_PART_HEADING = re.compile(r"(?:\d+ CFR )?(?i:part) \d")
_ISSUES = re.compile(r"\b(?:amend|add|revis|remov|stay)\w*\b.*(?::|below\.|follows\.)\Z")
_NUMBERED_IN = re.compile(r"(\d+[a-z]?(?:-\d+)?)\.")
_LONGEST_ISSUANCE = 800  # characters


class Titles:
    """Takes a notice's paragraphs in order. `code` and `part` are those under which the last one stands."""

    def __init__(self, paragraphs: Sequence[Paragraph]) -> None:
        self.code: str | None = None
        self.part: str | None = None
        self.captioned: dict[str, set[str]] = {}
        for found in filter(None, (_CAPTION.match(paragraph.text) for paragraph in paragraphs)):
            for part in re.findall(r"\d+(?:-\d+)?", found[2]):
                self.captioned.setdefault(part, set()).add(f"{found[1]} CFR")

    def follow(self, paragraph: Paragraph) -> None:
        text = paragraph.text
        if paragraph.kind is ParagraphKind.HEADING or text.startswith("PART "):
            title = _TITLE_HEADING.match(text)
            self.code = f"{title[1] or title[2]} CFR" if title else self.code
            self.part = part_named(text) if _PART_HEADING.match(text) else self.part
        elif len(text) < _LONGEST_ISSUANCE and (_ISSUES.search(text) or "authority citation" in text):
            self.code = code_cited(text) or self.code
            self.part = part_named(text) or self.part if code_cited(text) or "authority" in text else self.part
        self.code, self.part = paragraph.code or self.code, paragraph.part or self.part

    def code_of(self, part: str | None, running: str | None) -> str | None:
        """The captions settle it, unless they name the part in two titles."""
        named = self.captioned.get(part or "", set())
        return next(iter(named)) if len(named) == 1 else running


def code_cited(text: str) -> str | None:
    """The one title that the words name."""
    titles = {first or second for first, second in _TITLE.findall(text)}
    return f"{titles.pop()} CFR" if len(titles) == 1 else None


def part_holding(number: str) -> str | None:
    """Of a section, an appendix or a subpart."""
    found = _NUMBERED_IN.match(number)
    return found[1] if found else part_named(number)
