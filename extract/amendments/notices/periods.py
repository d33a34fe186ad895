"""Reads when a notice and each of its instructions are in force, from its DATES and from the instructions."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date, timedelta
from itertools import pairwise
from typing import NamedTuple

from corpus.document import Paragraph, ParagraphKind
from corpus.text.numerals import valid_date
from corpus.text.reading import Reading
from corpus.text.sentences import sentence_spans
from extract.amendments.provisions.names import APPENDIX, appendices_named
from extract.citations.find import find_citations
from extract.citations.numbering import Numbering
from extract.description.dates import MONTH, YEAR, month_number
from extract.model.amendments import Period, Scope, Target


class Term(NamedTuple):
    """One clause under DATES."""

    scope: Scope
    period: Period
    words: Reading
    stays: bool = False
    lifts: bool = False


_CAPTION = re.compile(r"(?:EFFECTIVE )?DATES?(?::|\Z)")
_NEXT_CAPTION = re.compile(r"[A-Z][A-Z ]{5,}(?::|\Z)")
_HEAD = 60  # paragraphs within which DATES stands
_DAY = re.compile(rf"\b(?P<month>{MONTH}) (?P<day>\d\d?)\b(?:[-–](?P<last>\d\d?))?(?:,? (?P<year>{YEAR}))?", re.I)
_TIME = re.compile(r"\d{1,2}(?::\d\d)? ?[ap]\.m\.|\bnoon\b|\bmidnight\b", re.IGNORECASE)
_ENDS = re.compile(
    r"\b(?:through|thru|until|to|expir\w+|terminat\w+|ends?|ending|ceases?|sunsets?)\b(?! (?:§|\(|\d+\b(?! ?[ap:])))",
    re.I,
)
_OF_FORCE = re.compile(r"\b(?:effective|effect|expir\w+|terminates?|sunsets?|delayed|stayed|suspended|lifted)\b", re.I)
_OTHER_MATTER = re.compile(
    r"\b(?:compl(?:y|iance)|comments?|applicab\w+|appl(?:y|ies)|incorporation by reference|enforce\w*|objections?)\b",
    re.I,
)
_PENDING = re.compile(
    r"\bindefinitely\b|\bfurther notice\b|\bnot (?:yet )?(?:be |become |take )?effect|\bannounc\w+ (?:\w+ ){1,3}date"
    r"|\b(?:until|upon|after|pending|subject to) (?:\w+ ){0,6}approv",
    re.IGNORECASE,
)
_STAYED = re.compile(r"\b(?:is|are) (?:hereby |further )?(?:stayed|suspended)\b")
_LIFTED = re.compile(r"\b(?:stay|suspension)\b.* (?:is|are) (?:hereby )?(?:lifted|terminated)\b")
_EXCEPT = r"(?:[Ee]xcept(?: for| that| as)?|[Ww]ith the exception of|other than|but|[Hh]owever,)"
_BREAK = re.compile(
    rf"\b(?={_EXCEPT} )|; |(?<=\d{{4}}),? and (?=(?:the |amendatory )?(?:§|[Ss]ection|instruction|amendment"
    r"|\w+ (?:of|to) §))"
    r"|, (?=(?:this|the) (?:\w+ ){0,2}rule (?:is|takes|becomes|will))"
)
_ITEM = r"\d{1,3}(?:\.?[a-z]\b|\([a-z]\))?"
_ITEMS = re.compile(
    rf"\b(?:[Ii]nstructions?|[Aa]mendments?|[Ii]tems?) (?:[Nn]os?\. |numbers? )?"
    rf"(?P<items>{_ITEM}(?:\.?(?: \([^()]*(?:\(\w+\)[^()]*)*\))?(?:,|,? and| through| to"
    rf"|[-–]) ?{_ITEM})*)(?![\d.]\d| CFR)"
)
_PARTS = re.compile(r"\b[Pp]arts? (\d+(?:(?:,|,? and) \d+)*)")
_LONGEST_RANGE = 500  # instructions


def terms_of(paragraphs: Sequence[Paragraph]) -> Iterator[Term]:
    """In order. An exception with no day of its own is pending, unless a later term gives it one."""
    for sentence in _sentences(paragraphs):
        edges = sorted({0, *(found.end() for found in _BREAK.finditer(sentence.text)), len(sentence.text)})
        speaks_of_force = False
        for start, end in pairwise(edges):
            text = sentence.text[start:end]
            force, other = _OF_FORCE.search(text), _OTHER_MATTER.search(text)
            if other and (force is None or other.start() < force.start()):
                speaks_of_force = False
                continue
            is_exception = bool(re.match(_EXCEPT, text)) and (speaks_of_force or start == 0)
            scope, period = scope_in(text), period_in(text[: other.start()] if other else text)
            if force or is_exception or (speaks_of_force and scope and period.first):
                period = Period(pending=True) if is_exception and scope and period == Period() else period
                if scope or not is_exception:
                    yield Term(
                        scope,
                        replace(period, words=sentence),
                        sentence,
                        bool(_STAYED.search(text)),
                        bool(_LIFTED.search(text)),
                    )
                speaks_of_force = True


def period_in(text: str) -> Period:
    """A stay "until" a day has ended on it. A rule that is in force until a day is taken to include it."""
    first = last = None
    done = 0
    for found, day, through in _days(text):
        lead, done = text[done : found.start()], found.end()
        ends = [word[0].lower() for word in _ENDS.finditer(lead)]
        if re.search(r"\b(?:published|issued|dated|FR \d+)\b[^,;]{0,30},? \(?(?:on )?\Z", lead):
            continue
        if ends and re.search(r"\b(?:delayed|postponed)\b", text[: found.start()], re.IGNORECASE):
            first = day
        elif ends and (first or ends != ["to"] or _TIME.search(lead)):
            is_one_day = first is None and len(_TIME.findall(lead)) > 1
            is_stay = ends[-1] == "until" and re.search(r"(?i)\b(?:stay|suspend)", text)
            first, last = day if is_one_day else first, day - timedelta(days=1) if is_stay else day
        elif first is None:
            first, last = day, through or last
    return Period(first, last, pending=first is None and bool(_PENDING.search(text)))


def scope_in(text: str) -> Scope:
    items: list[str] = []
    for found in _ITEMS.finditer(text):
        listed = re.sub(r" \([^()]*(?:\(\w+\)[^()]*)*\)", "", found["items"])
        for low, letter, high in re.findall(r"(\d+)[.(]?([a-z]\b)?\)?(?: ?(?:through|to|[-–]) ?(\d+))?", listed):
            numbers = range(int(low), min(int(high or low), int(low) + _LONGEST_RANGE) + 1)
            items += [f"{low}.{letter}"] if letter else map(str, numbers)
    cited = [one for one in find_citations(text, Numbering()) if one.number and "." in one.number]
    targets = [Target(one.number, clause=one.clause) for one in cited]
    targets += [Target(name) for found in APPENDIX.finditer(text) for name in appendices_named(found[0])]
    parts = [] if targets else [part for found in _PARTS.findall(text) for part in re.findall(r"\d+", found)]
    return Scope(tuple(items), tuple(targets), tuple(parts))


def _days(text: str) -> Iterator[tuple[re.Match[str], date, date | None]]:
    """In "June 1 through June 5, 2021" the year serves both."""
    found = list(_DAY.finditer(text))
    for at, own in enumerate(found):
        dated = next((later for later in found[at:] if later["year"]), None)
        if dated is None:
            return
        month = month_number(own["month"])
        year = int(dated["year"]) - (month > month_number(dated["month"]))
        if day := valid_date(year, month, int(own["day"])):
            yield own, day, valid_date(year, month, int(own["last"])) if own["last"] else None


def _sentences(paragraphs: Sequence[Paragraph]) -> Iterator[Reading]:
    is_open = False
    for paragraph in paragraphs[:_HEAD]:
        caption = _CAPTION.match(paragraph.text)
        if (
            is_open
            and not caption
            and (_NEXT_CAPTION.match(paragraph.text) or paragraph.kind is ParagraphKind.INSTRUCTION)
        ):
            return
        is_open = is_open or bool(caption)
        if is_open:
            words = paragraph.reading.cut(caption.end() if caption and caption[0].startswith("DATE") else 0).strip()
            yield from (words.cut(*span) for span in sentence_spans(words.text))
