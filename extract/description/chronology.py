"""Reads what a document's dates are dates of: its adoption, its force, its proceeding, or an earlier edition."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date
from enum import Enum, auto

from corpus.reading import Reading, Source
from extract.description.dates import YEAR, find_dates, find_figure_dates
from extract.description.front import find_designations


class Event(Enum):
    ADOPTED = auto()
    EFFECTIVE = auto()
    AMENDED = auto()  # in the heading of a compilation
    STEP = auto()  # a notice, a conference or a hearing
    EARLIER = auto()  # the adoption of an earlier edition


@dataclass(frozen=True, slots=True)
class Dated:
    event: Event
    year: int | None
    day: date | None
    source: Source
    designation: str | None = None  # of an earlier edition


_RULES = r"(?:rules?|regulations|standards|instructions|requirements|orders?|code|edition|revision|by-?laws)"
_MADE = r"(?:adopted|approved|issued|prescribed|promulgated|made|dated|entered|passed|published|laid down|last revised)"
_ON = r"(?: (?:on|in|as of|from|on and after|from and after))?(?: (?:the|this))?"
_PLACE = r"(?: (?:at|in) [A-Z][^;:]{2,60}?,?)?"
_BY_WHOM = r"(?: by (?:order of )?(?:the|this|our|us)(?: [\w']+){0,6}?,?)?"
_WHICH = r"(?:,? (?:(?:which|that) (?:was|were) |as |first |originally ))?,? ?"
_OLD = r"(?:present|existing|current|former|original|old|earlier|previous|prior)"

_THESE_RULES = rf"\b(?:this|these|the foregoing|the following) (?:\w+ )?{_RULES}"
_AUXILIARIES = r"(?:(?:is|are|was|were|has|have|been|be|being|hereby|duly|\w+ly) ){0,3}"
_ISSUED = rf"\b(?<!new )(?<!proposed ){_RULES}"
_IN_FORCE = (
    r"(?:effective(?: date(?: is| of \w+ \w+ is)?)?|(?:takes?|into|in) effect"
    r"|in(?:to)? (?:full )?force(?: and effect)?|operative|into operation)"
)
_REPLACES = r"(?:supersed|cancel|replac|revok|rescind|repeal|vacat|in (?:lieu|place) of)\w*"
_SIGNED = rf"(?:{_MADE}|done|decided|enacted|signed|given)"
# The words that end just before the date. The first row that matches decides.
_LEADS = (
    (None, r"\b(?:letter|memorandum|petition|statement|exhibit|application|accident|report)\b[^.;]{0,30}"),
    (None, r"\b(?:went|came|gone|been) in(?:to)? (?:effect|force)\b[^.;]{0,20}"),
    (None, r"\b(?:provisions? of|paragraph|(?:section|rule|§) ?\d)[^;]{0,80}\b(?:effective|effect)\b[^.;]{0,25}"),
    (Event.ADOPTED, rf"{_THESE_RULES},? {_AUXILIARIES}{_MADE}{_BY_WHOM}{_PLACE}{_ON}"),
    (Event.ADOPTED, rf"\A(?!the |our |its |by |in )(?:(?-i:[A-Z])\w+ ){{1,4}}(?-i:(?=[A-Z])){_RULES},? dated"),
    (Event.EARLIER, rf"(?:{_ISSUED}|\bthose) of"),
    (Event.EARLIER, rf"\bhad {_MADE}{_ON}"),
    (Event.EARLIER, rf"\A\W?{_REPLACES} (?:(?!and |is |shall )[\w-]+,? |No\. ){{1,10}}(?:{_MADE}|effective){_ON}"),
    (Event.EARLIER, rf"(?:{_ISSUED}|\bthose)(?:,| (?:No\.? ?)?\d[\w-]*)?{_WHICH}{_MADE}{_BY_WHOM}{_ON}"),
    (Event.EARLIER, rf"\b{_OLD} {_RULES}[^.;]{{0,60}} (?:was|were|dates?) (?:{_MADE})?{_BY_WHOM}{_ON}"),
    (Event.EARLIER, rf"\b(?:{_RULES}|which|they) (?:now in \w+ )?(?:dates? (?:back to|from)|go(?:es)? back to)"),
    (Event.EARLIER, rf"\b(?:{_RULES}|which|those) (?:\w+ ){{0,3}}(?:in (?:force|effect)|stood|unchanged) since"),
    (Event.EARLIER, rf"\b(?:were|was) (?:last revised|(?:first|originally) {_MADE}){_BY_WHOM}{_ON}"),
    (Event.EFFECTIVE, rf"\b{_IN_FORCE}:?{_ON}"),
    (Event.EFFECTIVE, rf"{_THESE_RULES}(?: \w+){{0,5}} shall (?:be \w+ed|apply) (?:from|on and after)(?: the)?"),
    (Event.EFFECTIVE, r"\b(?:compliance is required|mandatory|binding) (?:beginning|from|on and after)"),
    (Event.EFFECTIVE, r"\b(?:will|to) (?:govern|apply)\b[^.;]{0,50} (?:beginning|from|on (?:and|or) after)"),
    (Event.EFFECTIVE, r"\b(?:revised|current|up to date) as of"),
    (Event.AMENDED, r"\b(?:amended|revised|amendments)(?: to| through| up to)?,?"),
    (Event.STEP, r"\b(?:notice|proposed rule ?making|hearings?|conference|comments?)\b(?:[^;.]|\.(?! [A-Z]\w)){0,90}"),
    (Event.ADOPTED, rf"(?:\A\W*|[.;\[(] ?|\b(?:and|as) ){_SIGNED}[:,]?{_BY_WHOM}{_PLACE}{_ON}"),
    (Event.ADOPTED, rf"\b{_RULES} (?:bears (?:the )?date(?: of)?|is dated)"),
    (Event.ADOPTED, r"\bthis(?: the)?"),  # "this 4th day of May" is the day of signing
    (Event.ADOPTED, r"\Aand now,?(?: to[- ]wit[,:]?)?(?: this)?"),
    (Event.ADOPTED, rf"\b(?:at a (?:\w+ )?(?:session|meeting)\b[^;]{{0,160}}|held at its office[^;]{{0,60}}){_ON}"),
)
_COMPILED = tuple((event, re.compile(rf"(?:{lead}),? \Z", re.IGNORECASE)) for event, lead in _LEADS)
_BARE_YEAR = re.compile(rf"(?<![\d.,$§-]){YEAR}\b(?![.,-]\d)(?! (?:feet|ft|pounds|lb|volts|gallons|tons|miles))")
_MONTH_BEFORE = re.compile(r"(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*\.?,? \Z")
_RULES_AFTER = re.compile(rf" {_RULES}\b", re.IGNORECASE)
_SUPERSEDES = re.compile(rf"\b{_REPLACES}(?: of)? (?:the |our |its )?\Z", re.IGNORECASE)
_STEP = r"\b(?:notice|hearings?|conference|propos(?:ed|als?)|draft|oral argument|inquiry|witnesses|testimony)\b"
_STEP_AFTER = re.compile(rf",? [^.;]{{0,90}}{_STEP}", re.IGNORECASE)
_STEP_BEFORE = re.compile(rf"{_STEP}(?:(?!shall|must)[^.;]){{0,90}} (?:on|dated|published|issued) \Z", re.IGNORECASE)
# "On May 4, 1931, the Board adopted a new code" and "The Board adopted a new code on May 4, 1931".
_ADOPTED_RULES = (
    r"\b(?:adopted|approved|issued|prescribed|promulgated|handed down) "
    rf"(?:(?:an?|its|the|these|new|revised|amended|following) )+"
    rf"(?:(?!propos|tentative|draft|notice)\w+ ){{0,3}}{_RULES}"
)
_ADOPTED_AFTER = re.compile(rf",? (?:[^.;]|\.(?! [A-Z]\w)){{0,160}}?{_ADOPTED_RULES}", re.IGNORECASE)
_ADOPTED_BEFORE = re.compile(rf"{_ADOPTED_RULES}(?: (?!propos|hearing|notice)[\w-]+){{0,8}} (?:on|in) \Z")
_NEW_EDITION = re.compile(r"\b(?:new|revised|amended|following|these)\b", re.IGNORECASE)
_HISTORY = re.compile(r"\W?(?:as )?amended(?::| by\b)", re.IGNORECASE)
_LEAD = 200  # characters before a date
_MOST_DATES = 200  # in one paragraph; more is a table


def read_chronology(readings: Iterable[Reading]) -> list[Dated]:
    return [dated for reading in readings for dated in _dated_in(reading)]


def _dated_in(reading: Reading) -> Iterator[Dated]:
    text = reading.text
    places: list[tuple[int, int, date | None]] = [(found.start, found.end, found.day) for found in find_dates(text)]
    places += find_figure_dates(text)
    ends = {end for _, end, _ in places}
    places += [(*year.span(), None) for year in _BARE_YEAR.finditer(text) if year.end() not in ends]
    last: tuple[Event | None, int] = (None, 0)
    for start, end, day in sorted(places, key=lambda place: place[0])[:_MOST_DATES]:
        lead = text[max(start - _LEAD, 0) : start]
        lead = lead if day else _MONTH_BEFORE.sub("", lead)
        event = _event_of(lead, text, end, year_alone=text[start:end].isdecimal())
        if last[0] is Event.AMENDED and start - last[1] < 40 and event is None:
            event = Event.AMENDED
        if _HISTORY.match(text):
            event = None if event is Event.EFFECTIVE else Event.AMENDED
        last = (event, end)
        if event:
            named = find_designations(lead[-70:]) if event is Event.EARLIER else []
            year = day.year if day else int(text[end - 4 : end])
            yield Dated(event, year, day, reading.source_of(start, end), named[-1].name if named else None)
    for found in find_designations(text[: _LEAD * 10]):
        if _SUPERSEDES.search(text[max(found.start - 40, 0) : found.start]):
            yield Dated(Event.EARLIER, None, None, reading.source_of(found.start, found.end), found.name)


def _event_of(lead: str, text: str, end: int, year_alone: bool) -> Event | None:
    if (
        year_alone
        and lead.casefold().endswith(("the ", "our ", "its ", "original ", "old ", "present "))
        and _RULES_AFTER.match(text, end)
    ):
        return Event.EARLIER
    if year_alone and not lead.casefold().endswith(("in ", "of ", "from ", "to ", "amended ", "revised ", "adopted ")):
        return None
    fronted = lead.endswith(("On ", "In ", "Last "))
    adoption = _ADOPTED_AFTER.match(text, end) if fronted else _ADOPTED_BEFORE.search(lead)
    if adoption and _NEW_EDITION.search(adoption[0]):
        return Event.ADOPTED
    for event, pattern in _COMPILED:
        if pattern.search(lead):
            return event
    step = _STEP_AFTER.match(text, end) if fronted else _STEP_BEFORE.search(lead)
    return Event.STEP if step and not year_alone else None
