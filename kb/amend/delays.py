"""Gives an instruction that names its own effective date the edition of that day."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from datetime import date

from extract.model.vocabulary import Status
from kb.knowledge import Knowledge
from kb.records import Edition


def with_editions_on(knowledge: Knowledge, delays: Iterable[tuple[Edition, date]]) -> Knowledge:
    """Each pair is a notice's edition, and a later day on which one of its instructions takes effect."""
    editions = list(knowledge.editions)
    for notice, day in delays:
        if edition_on(editions, notice, day) is None:
            earlier = [at for at, e in enumerate(editions) if e.rule_set == notice.rule_set and _day_of(e) <= day]
            key = f"{notice.rule_set}/{day}"
            key += "-2" * any(edition.key == key for edition in editions)
            editions.insert(earlier[-1] + 1, replace(notice, key=key, name=str(day), year=day.year, effective=day))
    if len(editions) == len(knowledge.editions):
        return knowledge
    in_force: dict[str, str] = {}
    for at, edition in enumerate(editions):
        if edition.amends:
            editions[at] = replace(edition, amends=in_force[edition.rule_set])
        if edition.status is Status.ADOPTED:
            in_force[edition.rule_set] = edition.key
    return replace(knowledge, editions=tuple(editions))


def edition_on(editions: Iterable[Edition], notice: Edition, day: date) -> Edition | None:
    amending = (e for e in editions if e.rule_set == notice.rule_set and e.amends and e.status is Status.ADOPTED)
    return next((edition for edition in amending if edition.effective == day), None)


def is_delayed(notice: Edition, day: date) -> bool:
    return bool(notice.amends) and notice.status is Status.ADOPTED and day > _day_of(notice)


def _day_of(edition: Edition) -> date:
    return edition.effective or edition.adopted or (date(edition.year, 1, 1) if edition.year else date.min)
