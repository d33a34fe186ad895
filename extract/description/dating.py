"""Chooses a document's year and its days of adoption and of effect from its dated events.

Of two days in one year for one event the more frequent is used. A document that tells of no year stays undated.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date
from pathlib import PurePosixPath
from typing import NamedTuple

from corpus.document import Document
from corpus.text.reading import Reading
from extract.description.captions import Captions
from extract.description.dates import YEAR
from extract.description.evidence import MARKUP, quoting
from extract.description.jurisdictions import state_in_file_name
from extract.description.numbers import Filing
from extract.description.source_notes import note_entries
from extract.model.description import Evidence
from extract.model.events import Dated, DateRole
from extract.model.vocabulary import Status

# Four figures among hexadecimal digits are part of a hash.
_YEAR_IN_NAME = re.compile(rf"(?<![0-9a-f]){YEAR}(?![0-9])(?![a-f][0-9a-f])|(?<=[a-z]{{2}}){YEAR}(?![0-9a-z])")
_REPRINTED = 10  # years; a report so much older than the magazine is reprinted, and not a forerunner of the one in hand
LONGEST_PROCEEDING = 4  # years; a hearing longer ago than this was part of another proceeding
_SIGNATURE = re.compile(r"(?:Dated|Approved|Signed|Issued|Done)\b(?::| in\b| at\b| on\b| this\b)")
_TELLING = (  # the dates that may give a document its year, the most telling first
    DateRole.AMENDED,
    DateRole.ADOPTED,
    DateRole.EFFECTIVE,
    DateRole.STEP,
    DateRole.DATELINE,
    DateRole.REPORTED,
    DateRole.PASSING,
)


class Dating(NamedTuple):
    year: int | None
    adopted: date | None = None
    effective: date | None = None
    sure: bool = True  # False where the year is only that of the last thing that the document tells of
    evidence: tuple[Evidence, ...] = ()


def date_document(
    document: Document,
    events: Sequence[Dated],
    status: Status,
    amending: bool,
    captions: Captions,
    filing: Filing | None,
) -> Dating:
    if captions.is_notice:
        # Its preamble tells of many other rules, so only its captions, its signature and its filing date it.
        events = [dated for dated in events if dated.words and _SIGNATURE.match(dated.words.text)]
    if status is Status.ADOPTED:
        for role, caption in ((DateRole.ADOPTED, captions.adopted), (DateRole.EFFECTIVE, captions.effective)):
            if caption:
                events = [_dated(role, *caption), *(dated for dated in events if dated.role is not role)]
    if filing:
        events = [_dated(DateRole.DATELINE, filing.day, filing.words), *events]
    dating = _chosen(document, events, status, amending, document.metadata.dated or (filing.day if filing else None))
    # A compilation is no older than its sections, whatever day it gives for the first of them.
    compiled = status is Status.ADOPTED and not (amending or document.metadata.dated)
    last = max(note_entries(document.paragraphs) if compiled else (), key=lambda entry: entry.day, default=None)
    if last and last.day.year > (dating.year or 0):
        why = quoting("year", last.words, "it does not date itself, and its latest source note is")
        return Dating(last.day.year, evidence=(replace(why, weak=True),))
    return dating._replace(evidence=tuple(_evidence(document, dating, events)))


def _dated(role: DateRole, day: date, words: Reading) -> Dated:
    return Dated(role, day.year, day, words.source, words=words)


def _evidence(document: Document, dating: Dating, events: Sequence[Dated]) -> Iterator[Evidence]:
    telling = [dated for role in _TELLING for dated in _of(events, role)]
    if dating.year:
        basis = next((dated for dated in telling if dated.year == dating.year), None)
        if basis and basis.words:
            lead = "it says" if dating.sure else "it does not date itself, and the last thing that it tells of is"
            yield replace(quoting("year", basis.words, lead, basis.at), weak=not dating.sure)
        else:
            yield Evidence("year", MARKUP if document.metadata.dated else "the file's name gives it")
    for field, day in (("adopted", dating.adopted), ("effective", dating.effective)):
        own = (dated for dated in telling if (dated.role is DateRole.EFFECTIVE) == (field == "effective"))
        basis = next((dated for dated in own if dated.day == day), None)
        if day:
            yield quoting(field, basis.words, at=basis.at) if basis and basis.words else Evidence(field, MARKUP)


def _chosen(document: Document, events: Sequence[Dated], status: Status, amending: bool, stated: date | None) -> Dating:
    named = _year_in_name(document.file)
    if document.metadata.code and not amending:
        return Dating(stated.year if stated else named, effective=stated)
    if status is Status.ADOPTED:
        dating = _of_order(events, amending, stated)
    else:
        dating = Dating(stated.year if stated else _year_of_paper(events, status))
    if dating.year is None:
        return Dating(named) if named else _of_last_event(events)
    # A compilation keeps the heading of the act that it grew from, so only its name tells when it was made.
    compiled = status is Status.ADOPTED and named and named > dating.year + 1 and state_in_file_name(document.file)
    return Dating(named) if compiled else dating


def _of_order(events: Sequence[Dated], amending: bool, stated: date | None) -> Dating:
    made = _of(events, DateRole.ADOPTED, DateRole.AMENDED)
    if amending:  # the rules that it speaks of are those that it amends
        made = [dated for dated in made if dated.firm and dated.role is DateRole.ADOPTED]
    year = max(_years(made), default=None)
    amended = [dated.day for dated in made if dated.role is DateRole.AMENDED and dated.day and dated.year == year]
    adopted = max(amended, default=None) or _most_stated([dated for dated in made if dated.year == year])
    in_force = [dated for dated in _of(events, DateRole.EFFECTIVE) if (dated.year or 0) >= (year or 0)]
    if amending and not in_force:  # an amendment may reach back
        in_force = _of(events, DateRole.EFFECTIVE)
    effective = _most_stated(in_force)
    if amended and adopted and effective and effective < adopted:
        effective = None
    if amending and effective:
        return Dating(effective.year, adopted, effective)
    # Rules were adopted by the time that they came into force, and by the time that they were printed.
    printed = [stated.year] if stated else _years(_of(events, DateRole.DATELINE))[:1]
    if not year and not in_force and _is_last_years_news(events):
        return Dating(printed[0] - 1, sure=False)
    limits = [*([effective.year] if effective else _years(in_force)[:1]), *printed]
    return Dating(year or min(limits, default=None), adopted, effective)


def _is_last_years_news(events: Sequence[Dated]) -> bool:
    """It is a January issue, and tells only of the year before."""
    issue = next(iter(_of(events, DateRole.DATELINE)), None)
    told = max(_years(_of(events, DateRole.STEP, DateRole.PASSING)), default=0)
    return issue is not None and (issue.year, issue.month, issue.day) == (told + 1, 1, None)


def _year_of_paper(events: Sequence[Dated], status: Status) -> int | None:
    """A proposal is dated by the first step of its proceeding, and a recommendation by its own date."""
    last_edition = max(_years(_of(events, DateRole.EARLIER)), default=0)
    dates = _years(_of(events, DateRole.DATELINE))[:1] or _years(_of(events, DateRole.ADOPTED))[-1:]
    steps = [year for year in _years(_of(events, DateRole.STEP)) if year >= last_edition]
    if status is Status.PROPOSED:
        latest = max([*steps, *dates], default=0)
        return min((year for year in (*steps, *dates) if latest - year <= LONGEST_PROCEEDING), default=None)
    reports = _of(events, DateRole.REPORTED)
    made = max(_years([dated for dated in reports if dated.firm]), default=None)
    if made and (not dates or dates[0] - made > _REPRINTED):
        return made
    return next(iter(dates), None) or max(_years(reports) or steps, default=None)


def _of_last_event(events: Sequence[Dated]) -> Dating:
    """A document is no older than the last step or meeting that it tells of, and seldom much younger."""
    last_edition = max(_years(_of(events, DateRole.EARLIER)), default=0)
    years = [
        year for year in _years(_of(events, DateRole.STEP, DateRole.REPORTED, DateRole.PASSING)) if year > last_edition
    ]
    return Dating(max(years, default=None), sure=not years)


def _of(events: Sequence[Dated], *kinds: DateRole) -> list[Dated]:
    return [dated for dated in events if dated.role in kinds]


def _years(events: Sequence[Dated]) -> list[int]:
    return [dated.year for dated in events if dated.year]


def _most_stated(events: Sequence[Dated]) -> date | None:
    days = Counter(dated.day for dated in events if dated.day)
    return days.most_common(1)[0][0] if days else None


def _year_in_name(file: str) -> int | None:
    years = set(_YEAR_IN_NAME.findall(PurePosixPath(file).stem.casefold()))
    return int(years.pop()) if len(years) == 1 else None
