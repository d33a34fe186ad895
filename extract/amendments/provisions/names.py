"""The names of the units of a code that have no section number: appendices, supplements and a part's own tables."""

from __future__ import annotations

import re

_KIND = r"(?i:appendi(?:x(?:es)?|ces)|supplements?|schedules?|exhibits?|annex)"
_LABEL = r"(?:[A-Z]{1,4}|\d{1,3}[A-Za-z]?)(?:-\w{1,3})?\b(?: \([A-Za-z]{3,}\))?"
_LABELS = rf"(?:No\. ?)?{_LABEL}(?:(?:,|,? and) {_LABEL})*"
_SUBPART = r"(?i:subpart) \w{1,5}"
_HOLDER = rf" (?i:to|of) (?:{_SUBPART}(?: (?i:of)|,) )?(?:\d+ CFR )?(?i:part) \d+(?:-\d+)?(?:, {_SUBPART}\b)?"
APPENDIX = re.compile(
    rf"\b(?:{_KIND}(?: {_LABELS}(?:{_HOLDER}| (?i:to) {_SUBPART}\b)?|{_HOLDER})"
    rf"|(?i:tables?|figures?) {_LABELS}{_HOLDER})"
)
_PART = re.compile(r"(?i:\bpart) (\d+(?:-\d+)?)")
_IN_SUBPART = re.compile(r"(?i:subpart) (\w+)")
_ENDS_LABELS = re.compile(r" (?i:to|of) ")


def appendices_named(words: str, part: str | None = None) -> list[str]:
    """Each appendix that a match of APPENDIX names, in one form: "Appendix A to Subpart B of Part 7"."""
    kind, _, labels = _ENDS_LABELS.split(words)[0].partition(" ")
    kind = "Appendix" if kind.lower().startswith("appendi") else kind.capitalize().removesuffix("s")
    subpart, part = _IN_SUBPART.search(words), part_named(words) or part
    holder = " of ".join(filter(None, (subpart and f"Subpart {subpart[1].upper()}", part and f"Part {part}")))
    own = re.findall(_LABEL, labels.removeprefix("No.")) or [""]
    names = (re.sub(r"\(\w+", lambda side: side[0].title(), f"{kind} {label}".strip()) for label in own)
    return [f"{name} to {holder}" if holder else name for name in names]


def appendix_headed(text: str, part: str | None = None) -> tuple[str, int] | None:
    """The name with which a heading opens, and where its title begins."""
    found = APPENDIX.match(text)
    rest = re.compile(r" ?(?:—|-+) ?| ?(?=\[)|\.?\Z").match(text, found.end()) if found else None
    return (appendices_named(found[0], part)[0], rest.end()) if found and rest else None


def part_named(words: str) -> str | None:
    found = _PART.search(words)
    return found[1] if found else None
