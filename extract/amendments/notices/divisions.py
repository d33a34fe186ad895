"""Reads an instruction that revises or removes a whole part or subpart, and tells which rules stand in one."""

from __future__ import annotations

import re
from collections.abc import Iterable

from corpus.document import Paragraph, ParagraphKind
from extract.amendments.provisions.parts import numbered
from extract.model.amendments import Division

_NAME = r"(?P<kind>(?:sub)?part) (?P<label>\w{1,5})\b(?: (?:of|to|in) (?:\d+ CFR )?part (?P<part>\d+))?"
_GOES = r"(?:remov|revok|rescind|repeal)"
_REPLACES = tuple(
    re.compile(form, re.IGNORECASE)
    for form in (
        rf"\b(?:revis|(?P<removes>{_GOES}))(?:e?s?|ing)(?: and (?:reserv|republish)\w*)?(?: \d+ CFR)? {_NAME}"
        r"(?=[.;,]|\Z| \(| to read| as follows| and)",
        rf"\A(?:in part \d+, |\d+ CFR )?{_NAME}(?:, [^:]{{1,120}},| \([^:]{{1,120}}\))? is (?:hereby )?"
        rf"(?:revised|(?P<removes>{_GOES})ed)\b",
    )
)
IN_PART = re.compile(r"\bpart (\d+)", re.IGNORECASE)
_HEADING = re.compile(r"subpart (?P<subpart>\w{1,5})\b|part \d", re.IGNORECASE)


def division_replaced(words: str, part: str | None) -> tuple[Division, bool] | None:
    """The division, and whether it is removed. `part` is the one that the notice is dealing with at that point."""
    found = next(filter(None, (form.search(words) for form in _REPLACES)), None)
    if found is None:
        return None
    if found["kind"].lower() == "part":
        return Division(found["label"]), bool(found["removes"])
    named = IN_PART.search(words)
    return Division(named[1] if named else part, found["label"].upper()), bool(found["removes"])


def part_headed(text: str) -> str | None:
    """The number in a heading such as "PART 7—DAIRIES"."""
    found = IN_PART.match(text)
    return found[1] if found else None


def subparts_of(paragraphs: Iterable[Paragraph]) -> dict[str, str]:
    """The subpart of each rule that a code prints, or a notice sets out, under the heading of one."""
    subparts: dict[str, str] = {}
    subpart = None
    for paragraph in paragraphs:
        if paragraph.kind is ParagraphKind.INSTRUCTION:
            subpart = None
        elif paragraph.kind is ParagraphKind.HEADING and (heading := _HEADING.match(paragraph.text)):
            subpart = heading["subpart"]
        elif subpart and (number := numbered(paragraph.text)):
            subparts[number] = subpart.upper()
    return subparts
