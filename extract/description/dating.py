"""Chooses a document's year and its days of adoption and of effect from its dated events.

Of two days in one year for one event the more frequent is used. A document that tells of no year stays undated.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from datetime import date
from pathlib import PurePosixPath
from typing import NamedTuple

from corpus.document import Document
from extract.description.dates import YEAR
from extract.description.jurisdictions import state_in_file_name
from extract.model.events import Dated, Event
from extract.model.vocabulary import Status

# Four figures among hexadecimal digits are part of a hash.
_YEAR_IN_NAME = re.compile(rf"(?<![0-9a-f]){YEAR}(?![0-9])(?![a-f][0-9a-f])|(?<=[a-z]{{2}}){YEAR}(?![0-9a-z])")
_REPRINTED = 10  # years; a report so much older than the magazine is reprinted, and not a forerunner of the one in hand
_LONGEST_PROCEEDING = 4  # years; a hearing longer ago than this was part of another proceeding


class Dating(NamedTuple):
    year: int | None
    adopted: date | None = None
    effective: date | None = None
    sure: bool = True  # False where the year is only that of the last thing that the document tells of


def date_document(document: Document, events: Sequence[Dated], status: Status, amending: bool) -> Dating:
    stated, named = document.metadata.dated, _year_in_name(document.file)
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
    made = _of(events, Event.ADOPTED, Event.AMENDED)
    if amending:  # the rules that it speaks of are those that it amends
        made = [dated for dated in made if dated.firm and dated.event is Event.ADOPTED]
    year = max(_years(made), default=None)
    amended = [dated.day for dated in made if dated.event is Event.AMENDED and dated.day and dated.year == year]
    adopted = max(amended, default=None) or _most_stated([dated for dated in made if dated.year == year])
    in_force = [dated for dated in _of(events, Event.EFFECTIVE) if (dated.year or 0) >= (year or 0)]
    if amending and not in_force:  # an amendment may reach back
        in_force = _of(events, Event.EFFECTIVE)
    effective = _most_stated(in_force)
    if amended and adopted and effective and effective < adopted:
        effective = None
    if amending and effective:
        return Dating(effective.year, adopted, effective)
    # Rules were adopted by the time that they came into force, and by the time that they were printed.
    printed = [stated.year] if stated else _years(_of(events, Event.DATELINE))[:1]
    if not year and not in_force and _is_last_years_news(events):
        return Dating(printed[0] - 1, sure=False)
    limits = [*([effective.year] if effective else _years(in_force)[:1]), *printed]
    return Dating(year or min(limits, default=None), adopted, effective)


def _is_last_years_news(events: Sequence[Dated]) -> bool:
    """It is a January issue, and tells only of the year before."""
    issue = next(iter(_of(events, Event.DATELINE)), None)
    told = max(_years(_of(events, Event.STEP, Event.PASSING)), default=0)
    return issue is not None and (issue.year, issue.month, issue.day) == (told + 1, 1, None)


def _year_of_paper(events: Sequence[Dated], status: Status) -> int | None:
    """A proposal is dated by the first step of its proceeding, and a recommendation by its own date."""
    last_edition = max(_years(_of(events, Event.EARLIER)), default=0)
    dates = _years(_of(events, Event.DATELINE))[:1] or _years(_of(events, Event.ADOPTED))[-1:]
    steps = [year for year in _years(_of(events, Event.STEP)) if year >= last_edition]
    if status is Status.PROPOSED:
        latest = max([*steps, *dates], default=0)
        return min((year for year in (*steps, *dates) if latest - year <= _LONGEST_PROCEEDING), default=None)
    reports = _of(events, Event.REPORTED)
    made = max(_years([dated for dated in reports if dated.firm]), default=None)
    if made and (not dates or dates[0] - made > _REPRINTED):
        return made
    return next(iter(dates), None) or max(_years(reports) or steps, default=None)


def _of_last_event(events: Sequence[Dated]) -> Dating:
    """A document is no older than the last step or meeting that it tells of, and seldom much younger."""
    last_edition = max(_years(_of(events, Event.EARLIER)), default=0)
    years = [year for year in _years(_of(events, Event.STEP, Event.REPORTED, Event.PASSING)) if year > last_edition]
    return Dating(max(years, default=None), sure=not years)


def _of(events: Sequence[Dated], *kinds: Event) -> list[Dated]:
    return [dated for dated in events if dated.event in kinds]


def _years(events: Sequence[Dated]) -> list[int]:
    return [dated.year for dated in events if dated.year]


def _most_stated(events: Sequence[Dated]) -> date | None:
    days = Counter(dated.day for dated in events if dated.day)
    return days.most_common(1)[0][0] if days else None


def _year_in_name(file: str) -> int | None:
    years = set(_YEAR_IN_NAME.findall(PurePosixPath(file).stem.casefold()))
    return int(years.pop()) if len(years) == 1 else None
