"""The phrases that only drafted instructions use: tables, their entries, appendices, lists of paths, and periods."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from corpus.text.reading import Reading
from extract.amendments.provisions.names import APPENDIX, appendices_named
from extract.citations.items import read_items
from extract.citations.numbering import Numbering
from extract.description.dates import MONTH
from extract.model.amendments import Edge, Target


class Phrase(NamedTuple):
    symbol: str
    start: int
    end: int
    targets: tuple[Target, ...] = ()


_TIME = r"(?:(?:\d{1,2}(?::\d\d)? ?[ap]\.m\.|noon|midnight)(?: [A-Za-z.]{3,7}(?: time)?)??,?(?: on)? )"
_DAY = rf"{_TIME}?{MONTH} \d{{1,2}}(?:, \d{{4}})?"
_END = rf"(?:(?:through|until) {_DAY}|indefinitely|until further notice)"
PERIOD = re.compile(
    rf"\b(?:(?:effective|beginning|from)(?: on| from| as of)? {_DAY}(?:,? (?:and )?(?:{_END}|to {_DAY}))?"
    rf"|(?:effective |delayed )?{_END})",
    re.IGNORECASE,
)

# In masked text, a quotation is a run of "x" in angle brackets.
_QUOTE = r"<x*>"
_QUOTES = rf"{_QUOTE}(?:(?:[,;]|[,;]? and)? {_QUOTE})*"
_ORDER = r",? in (?:\w+ )?(?:alphabetical|alphanumeric(?:al)?|numeric(?:al)?|chronological) (?:order|sequence),?"
_NAME = r"[A-Z][\w-]*(?: (?:and |of |for )?[A-Z][\w-]*)*"
_TABLE_LABEL = r"(?:\d{1,3}[A-Za-z]?|[A-Z]{1,4})(?:[-.]\d{1,3})*\b"
_ARTICLE = r"(?:(?i:the|an?) )?(?:(?:newly )?(?:re)?designated |new )?"
_LIST = rf"(?i:the) (?:List|Table|Schedule) of {_NAME}"
_TABLE = (
    rf"\b(?:{_LIST}|{_ARTICLE}(?P<kind>(?i:table|figure))s? (?P<labels>{_TABLE_LABEL}(?:(?:,|,? and) {_TABLE_LABEL})*)"
    rf"(?![a-z])|(?i:the|an?(?: new)?) table(?: that(?= immediately follows| follows))?(?: {_NAME}"
    rf"|,? (?:en)?titled,? {_QUOTE})?(?! of (?:contents|sections)))"
)
_ENDS_KEY = (
    r"(?=,? (?:to read|as follows|in (?:\w+ order|the table|table|paragraph|its place)|(?:under|after|before"
    r"|by|is|are)\b"
    r"|(?:to|from) (?:the table|table)|and (?:by )?(?:add|revis|remov))|, (?:add|revis|remov|to read)|;|:"
    r"|,? and\Z|\.?\Z)"
)
_ENTRY = (
    r"\b(?:(?i:the|an?|two|three|four|five|six) )?(?:following )?(?:new |existing )?"
    rf"(?:(?:entry|entries|rows?|listings?)(?:{_ORDER})?(?: (?:to|in) {_LIST})?"
    rf"(?:(?: for| of| titled)?(?: the \w+)? (?P<keys>{_QUOTES})| for (?P<key>[^<;:]{{1,200}}?){_ENDS_KEY}|\b)"
    rf"|(?P<before>{_QUOTE}) (?:entry|row)\b)"
)
# A unit that is known by a label of its own, as "Airworthiness Directive 2001-02-03" and "paragraph S4.2" are.
_CITED = r"(?:, [A-Z][a-z]+ [\d -]*\d)?(?: \([^()]{1,80}\))*"
_LABELLED = (
    rf"(?<=[ ])(?P<key>(?!Section|Sec\.|Paragraph|Part|Subpart|Note|Rule|Article|Example)(?:[A-Z][a-z]+ ){{2,3}}"
    rf"(?:\([A-Z]+\) )?\d[\w-]*){_CITED}"
    r"|\b[Pp]aragraphs? (?P<labels>(?:S\d[\d.]*\d|\d+\.\d+[A-Z]\w*)(?:(?:,|,? and) (?:S\d[\d.]*\d|\d+\.\d+[A-Z]\w*))*)"
)
_PATH = re.compile(r"(?:\(\w{1,5}\))+")
_OPENS_CLAUSE = (" as ", " is ", " are ")


def drafted_phrases(sentence: Reading, masked: str, numbering: Numbering) -> Iterator[Phrase]:
    """In order of precedence, where two begin at one place."""
    for pattern, read in _FORMS:
        for found in pattern.finditer(masked):
            symbol, targets = read(found, sentence.text)
            yield Phrase(symbol, *found.span(), targets)
    yield from _paths(masked, numbering)


def _appendix(found: re.Match[str], _: str) -> tuple[str, tuple[Target, ...]]:
    return "UNIT", tuple(Target(name) for name in appendices_named(found["name"]))


def _table(found: re.Match[str], text: str) -> tuple[str, tuple[Target, ...]]:
    if found["labels"]:
        names = [f"{found['kind'].lower()} {label}" for label in re.findall(_TABLE_LABEL, found["labels"])]
    else:
        names = [text[found.start() : found.end()].partition(" ")[2].removeprefix("new ").removesuffix(" that")]
    return "UNIT", tuple(Target(table=name) for name in names)


def _entry(found: re.Match[str], text: str) -> tuple[str, tuple[Target, ...]]:
    start, end = found.span("keys" if found["keys"] else "before")
    quotes = re.compile(_QUOTE).finditer(found.string, start, end) if start >= 0 else ()
    keys = [text[quote.start() + 1 : quote.end() - 1] for quote in quotes] or [found["key"] or ""]
    return "UNIT", tuple(Target(entry=key.strip().rstrip(",;")) for key in keys)


def _labelled(found: re.Match[str], _: str) -> tuple[str, tuple[Target, ...]]:
    if found["key"]:
        return "UNIT", (Target(entry=found["key"]),)
    return "UNIT", tuple(Target(label=label) for label in re.split(r",? and |, ", found["labels"]))


def _under(found: re.Match[str], text: str) -> tuple[str, tuple[Target, ...]]:
    return "PLACE", (Target(caption=text[found.start("name") : found.end()].strip("\"',")),)


def _paths(masked: str, numbering: Numbering) -> Iterator[Phrase]:
    """A list or range of paths with no "paragraphs" before it, as after "as"."""
    for path in _PATH.finditer(masked):
        items = [item for item in read_items(masked, path.start(), numbering, plural=True) if item.number is None]
        if items and masked.endswith(" as ", 0, path.start()) and masked.startswith(_OPENS_CLAUSE, items[-1].end):
            items.pop()  # it is the first of the next pair
        if len(items) > 1:
            yield Phrase("PATH", path.start(), items[-1].end, tuple(Target(clause=item.path) for item in items))


_Reader = Callable[[re.Match[str], str], tuple[str, tuple[Target, ...]]]
_ROWS: tuple[tuple[str, _Reader], ...] = (
    (rf"(?:\b(?i:the|an?) )?(?:new )?(?P<name>{APPENDIX.pattern})(?:—[^:]{{1,200}}?(?= to read))?", _appendix),
    (r"\b\d+ CFR (?i:part) \d+\b(?!\.\d)", lambda found, _: ("UNIT", (Target(vague=found[0]),))),
    (_ENTRY, _entry),
    (_TABLE, _table),
    (rf"(?i:{PERIOD.pattern})", lambda found, _: ("ADVERB", ())),
    (_LABELLED, _labelled),
    (rf"\bunder (?:the (?:\w+ )?(?:heading|category) )?(?P<name>{_QUOTE}|{_NAME})", _under),
    (
        r"\b(?:as set (?:forth|out) below|in (?:\w+ )?(?:alphanumerical|numeric|chronological) order)",
        lambda found, _: ("ADVERB", ()),
    ),
    (r"\b(?:immediately )?follows(?= paragraph)", lambda found, _: ("in", ())),
    (r"\bat the end of the (?:table|list)\b", lambda found, _: ("PLACE", (Target(edge=Edge.END),))),
    (r"\bthe (?:table|figure) (?:heading|title)\b", lambda found, _: ("UNIT", (Target(vague="heading of the table"),))),
    (
        r"\b[Tt]he incorporation by reference in (?:\d+ CFR |§ ?)(?P<number>\d[\w.-]*\w) of [^:]*?(?=,? is amended)",
        lambda found, _: ("UNIT", (Target(found["number"], vague="the matter incorporated by reference"),)),
    ),
    (
        rf"(?:(?<=\b[Aa]mend )|(?<=\b[Rr]evise )|(?<=\b[Rr]emove )|(?<=\b[Aa]dd )|(?<=\b[Ii]n ))"
        rf"(?:(?P<number>\d+\.\d[\w.-]*(?<![.-]))(?P<path>{_PATH.pattern})?(?! (?:CFR|percent))"
        rf"|(?P<lone>{_PATH.pattern})(?= to read))",
        lambda found, _: ("UNIT", (Target(found["number"], clause=found["path"] or found["lone"]),)),
    ),
)
_FORMS = tuple((re.compile(pattern), read) for pattern, read in _ROWS)
