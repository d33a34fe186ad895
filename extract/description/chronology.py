"""Lists the dated events of a document: its adoption, its force, the steps of its proceeding, its earlier editions."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date
from typing import NamedTuple

from corpus.document import Document, Paragraph, ParagraphKind
from corpus.text.sentences import sentence_spans
from extract.bodies import BODY
from extract.description.captions import read_captions
from extract.description.date_roles import DRAFTED, NEW, REPLACES, RULES, Meaning, meaning_of
from extract.description.dates import DAY, MONTH, YEAR, find_dates, find_figure_dates, month_number
from extract.description.front import find_designations, front_matter
from extract.description.issuers import is_statute
from extract.description.misreadings import legible
from extract.description.source_notes import is_source_note
from extract.diction import is_binding, is_normative
from extract.model.events import Dated, DateRole
from extract.model.vocabulary import Status


class _When(NamedTuple):
    start: int
    end: int
    year: int
    month: int | None = None
    day: date | None = None


_UNITS = r"feet|ft|pounds|lbs?|volts|gallons|tons|miles|dollars"
_YEAR = re.compile(
    rf"(?:\b(?P<month>(?i:{MONTH}))(?:,| of)? )?(?<![\d.,$§/-])(?P<year>{YEAR})\b(?![.,]\d|-\d{{3}})(?! (?:{_UNITS})\b)"
)
_YEARLESS = re.compile(
    rf"(?:(?<=[Oo]n )|(?<=[Ll]ast )|(?<=[Ii]n )|(?<=of ))(?=[A-Z])(?P<month>(?i:{MONTH}))(?: {DAY}\b)?(?!,? (?:of )?\d)"
)
_HAS_DATE = re.compile(rf"[1lI][5-9]\w\w|2[0O]\w\w|hundred|\b(?=[A-Z])(?i:{MONTH})")
_NUMBER_MARK = re.compile(r"(?i)\b(?:no|part|section|sec|rule|room|page|p|docket|form|chapter|box)\.? \Z|§ ?\Z")
_BEFORE_YEAR = re.compile(r"(?i)\b(?:in|of|for|from|since|to|amended|revised|adopted) \Z")
_NAMES_EDITION = re.compile(rf" {RULES}\b", re.I)
_NOT_EARLIER = re.compile(rf"(?i)\b(?:{NEW}|{DRAFTED}) \Z")
_FUTURE = re.compile(r"\b(?:will|would|to be|next)\b")
_SUPERSEDES = re.compile(rf"\b{REPLACES}(?: of)? (?:the |our |its )?\Z", re.I)
_HISTORY = re.compile(r"\W?(?:as )?amended(?::| by\b)", re.I)
_SENTENCE_WORD = re.compile(r"\b(?:is|are|was|were|has|have|had|will|would)\b")
_PLACE = re.compile(r"(?:[A-Z][\w.]*,? ){1,4}")  # with which a newspaper opens its story
_SOURCE_NOTE = re.compile(r"\. [(\[][^()\[\]]*\Z")  # in a compilation, it dates one section
_SESSION_LAWS = re.compile(r"\W*(?:\w+ ){0,2}(?:laws|acts|statutes)\b", re.I)
_IN_FORCE = re.compile(r"\b(?:effect|force|operative)[^,]{0,16}\Z", re.I)
_OF_RULES = re.compile(rf"\b(?:{RULES}|{BODY})\b", re.I)
_MAKING = (DateRole.ADOPTED, DateRole.AMENDED, DateRole.EFFECTIVE)
_SIGNED = ("Dated", "Approved", "Signed", "Issued", "Done")

_REACH = 250  # characters on each side of a date that may say what it is the date of
_NEAR = 70  # characters before a date that may hold a designation or a tense
_LONGEST = 2000  # characters of a paragraph that are searched for a designation
_MOST_DATES = 200  # in one paragraph; more is a table
_LONGEST_LINE = 130  # characters of a masthead or an imprint
_CLOSING = 6  # paragraphs at the end of a document that may date it
_PREAMBLE = 40  # paragraphs of an amending notice; later dates are those of the sections that it amends
_NEWS = 2  # years within which rules come into force and are reported


def own_chronology(document: Document, status: Status | None) -> list[Dated]:
    return settled(document, read_events(document), status)


def read_events(document: Document) -> list[Dated]:
    """As each sentence alone gives them. The dates within a code's sections are of other laws, and are left out."""
    paragraphs = _own_paragraphs(document)
    notice = document.metadata.amending or read_captions(paragraphs).is_notice
    if document.metadata.code and not notice:
        return []
    front = front_matter(paragraphs)
    closing = paragraphs[max(len(front), len(paragraphs) - _CLOSING) :]
    if notice:
        paragraphs = [p for at, p in enumerate(paragraphs) if at < _PREAMBLE or p.text.startswith(_SIGNED)]
    elif is_statute(paragraphs, front):
        paragraphs = [*front, *closing]
    edges = {id(paragraph) for paragraph in (*front, *closing)}
    found: list[Dated] = []
    masthead: Dated | None = None
    for paragraph in paragraphs:
        if paragraph.kind is not ParagraphKind.TABLE:
            own = list(_dated_in(paragraph, id(paragraph) in edges, masthead))
            masthead = masthead or next(
                (dated for dated in own if dated.role is DateRole.DATELINE and dated.month), None
            )
            found += [*own, *_superseded(paragraph)]
    return found


def settled(document: Document, events: Sequence[Dated], status: Status | None) -> list[Dated]:
    """Rules that were made before the document's own proceeding, or long before its date, are an earlier edition."""
    unsure = [dated for dated in events if dated.role in _MAKING and not dated.firm]
    floor = max([earliest_own(events), *(dated.year or 0 for dated in unsure if dated.role is not DateRole.EFFECTIVE)])
    older = {id(dated) for dated in unsure if status not in (Status.ADOPTED, None) or (dated.year or 0) < floor}
    events = [replace(dated, role=DateRole.EARLIER) if id(dated) in older else dated for dated in events]
    own = [dated for dated in events if dated.role is not DateRole.EARLIER]
    if len(own) == len(events) or document.metadata.amending:
        return own
    # What an act repeals, like what a notice amends, is seldom an earlier edition of it.
    paragraphs = _own_paragraphs(document)
    return own if is_statute(paragraphs, front_matter(paragraphs)) else list(events)


def earliest_own(events: Sequence[Dated]) -> int:
    """The earliest year in which the document's own rules can have been adopted; 0 if nothing shows it."""
    years = [0]
    for dated in events:
        if dated.role is DateRole.STEP or (dated.firm and dated.role in (DateRole.ADOPTED, DateRole.AMENDED)):
            years.append(dated.year or 0)
        elif dated.role in (DateRole.EFFECTIVE, DateRole.DATELINE):
            years.append((dated.year or 0) - _NEWS)
    return max(years)


def _own_paragraphs(document: Document) -> list[Paragraph]:
    kept = (p for p in document.paragraphs if p.kind not in (ParagraphKind.ASIDE, ParagraphKind.CREDIT))
    return [paragraph for paragraph in kept if not is_source_note(paragraph.text)]


def _dated_in(paragraph: Paragraph, at_edge: bool, masthead: Dated | None) -> Iterator[Dated]:
    if not _HAS_DATE.search(paragraph.text):
        return
    text = legible(paragraph.text)
    whens = _whens(text, masthead)
    is_line = at_edge and len(text) < _LONGEST_LINE and not (is_normative(text) or _SENTENCE_WORD.search(text))
    for first, last in sentence_spans(text) if whens else ():
        recalled = False
        for when in (when for when in whens if first <= when.start < last):
            lead, tail = text[max(when.start - _REACH, first) : when.start], text[when.end : last][:_REACH]
            heads = at_edge and not first and _PLACE.fullmatch(lead) and tail.lstrip(" .").startswith(("—", "-"))
            meaning = _meaning(when, lead, tail, is_line or bool(heads))
            if meaning and _SOURCE_NOTE.search(text, max(when.start - _REACH, 0), when.start) and is_binding(text):
                meaning = Meaning(DateRole.PASSING)
            if meaning and _HISTORY.match(text):
                meaning = None if meaning.role is DateRole.EFFECTIVE else Meaning(DateRole.AMENDED)
            # "Adopted in 1911 and in force since 1912" is one edition.
            if not meaning or (recalled and _IN_FORCE.search(lead) and meaning != Meaning(DateRole.EFFECTIVE)):
                continue
            recalled = meaning.role is DateRole.EARLIER
            named = find_designations(lead[-_NEAR:]) if recalled or not meaning.firm else []
            source = paragraph.reading.source_of(when.start, when.end)
            designation = named[-1].name if named else None
            start = first if when.start - first <= _REACH else text.find(" ", when.start - _REACH, when.start) + 1
            end = last if last - when.end <= _REACH else text.rfind(" ", when.end, when.end + _REACH)
            start = start or when.start - len(lead)
            words, at = paragraph.reading.cut(start, max(end, when.end)), when.start - start
            yield Dated(meaning.role, when.year, when.day, source, designation, meaning.firm, when.month, words, at)


def _whens(text: str, masthead: Dated | None) -> list[_When]:
    whens = [_When(found.start, found.end, found.day.year, found.day.month, found.day) for found in find_dates(text)]
    whens += [
        _When(start, end, int(text[end - 4 : end]), day.month if day else None, day)
        for start, end, day in find_figure_dates(text)
    ]
    ends = {when.end for when in whens}
    for found in _YEAR.finditer(text):
        if found.end() not in ends:
            whens.append(_When(*found.span(), int(found["year"]), month_number(found["month"] or "?") or None))
    # A magazine gives no year for what happened in the twelve months before its own date.
    if masthead and masthead.year and masthead.month:
        for found in list(_YEARLESS.finditer(text))[:_MOST_DATES]:
            dated = any(when.start <= found.start() < when.end for when in whens)
            if not dated and not _FUTURE.search(text[max(found.start() - _NEAR, 0) : found.start()]):
                whens.append(_When(*found.span(), masthead.year - (month_number(found["month"]) > masthead.month)))
    return sorted(whens, key=lambda when: when.start)[:_MOST_DATES]


def _meaning(when: _When, lead: str, tail: str, is_line: bool) -> Meaning | None:
    year_alone = when.end - when.start == len(str(when.year)) and not when.month
    if year_alone and _NUMBER_MARK.search(lead):
        return None
    if year_alone and not is_line and _NAMES_EDITION.match(tail):
        return None if _NOT_EARLIER.search(lead) else Meaning(DateRole.ADOPTED, firm=False)
    if year_alone and not is_line and not _BEFORE_YEAR.search(lead):
        return None
    meaning = meaning_of(lead, tail)
    role = meaning.role if meaning else None
    if is_line:
        titled = (year_alone and role is DateRole.STEP) or (not role and _SESSION_LAWS.match(lead))
        return Meaning(DateRole.DATELINE) if titled or role in (DateRole.PASSING, DateRole.REPORTED) else meaning
    unrelated = meaning == Meaning(DateRole.PASSING, firm=False) and not _OF_RULES.search(f"{lead} {tail}")
    return None if unrelated else meaning


def _superseded(paragraph: Paragraph) -> Iterator[Dated]:
    """Earlier editions that are named without a date."""
    for found in find_designations(paragraph.text[:_LONGEST]):
        if _SUPERSEDES.search(paragraph.text[max(found.start - _NEAR, 0) : found.start]):
            yield Dated(DateRole.EARLIER, None, None, paragraph.reading.source_of(found.start, found.end), found.name)
