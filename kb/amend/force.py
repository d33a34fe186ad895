"""When instructions are in force: an edition for each day on which one begins or ends, and their events."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date, timedelta

from corpus.text.quoting import cited
from extract.model.vocabulary import EventKind, Status
from kb.amend.ledger import PendingRevision
from kb.knowledge import Knowledge
from kb.records import Edition, Event

_A_DAY = timedelta(days=1)


def with_own_days(knowledge: Knowledge, entries: Sequence[PendingRevision]) -> Knowledge:
    """Moves each instruction with a day of its own to the edition of that day, and notes where a temporary one ends.

    A rule that is added for a time needs no edition to end it: its event says that it expired.
    """
    editions = list(knowledge.editions)
    keys = [entry.edition.key if entry.edition else None for entry in entries]
    for at, entry in enumerate(entries):
        notice, period = entry.edition, entry.stated.period
        if notice and notice.amends and notice.status is Status.ADOPTED and entry.stated.change:
            if period.first and period.first != day_of(notice):
                keys[at] = _edition_on(editions, notice, period.first) or notice.key
            if period.last and period.last >= day_of(notice) and not (entry.adds_rule or period.pending):
                entry.lapses_in = _edition_on(editions, notice, period.last + _A_DAY)
    if len(editions) > len(knowledge.editions):
        in_force: dict[str, str] = {}
        for at, edition in enumerate(editions):
            if edition.amends:
                editions[at] = replace(edition, amends=in_force[edition.rule_set])
            if edition.status is Status.ADOPTED:
                in_force[edition.rule_set] = edition.key
        knowledge = replace(knowledge, editions=tuple(editions))
    for entry, key in zip(entries, keys, strict=True):
        entry.edition = knowledge.edition[key] if key else None
    return knowledge


def events_of(entry: PendingRevision) -> Iterator[Event]:
    """The stay, lifting, delay or expiry that an instruction states."""
    stated, edition = entry.stated, entry.edition
    if edition is None or edition.status is not Status.ADOPTED or not (stated.stay or stated.change):
        return
    period, words = stated.period, cited(stated.quote, stated.quote_marks)
    first = period.first or edition.effective or edition.adopted or entry.facts.description.issued
    days: list[tuple[date | None, EventKind]] = []
    if stated.stay and stated.stay.lifts:
        days = [(first, EventKind.STAY_LIFTED)]
    elif stated.stay:
        days = [(first, EventKind.STAY), (period.last and period.last + _A_DAY, EventKind.STAY_LIFTED)]
    elif period.pending:
        days = [(first, EventKind.DELAY)]
    elif entry.rule:
        days = [(period.last, EventKind.EXPIRY)]
    for day, kind in days:
        if day:
            yield Event(
                date=day,
                kind=kind,
                text=words if stated.stay or period.words is None else cited(period.words.text, period.words.marks),
                document=entry.facts.document.key,
                edition=edition.key,
                rule=entry.rule,
                number=stated.number,
                clause=stated.stay.clause if stated.stay else None,
                source=stated.source if stated.stay or period.words is None else period.words.source,
            )


def day_of(edition: Edition) -> date:
    return edition.effective or edition.adopted or (date(edition.year, 1, 1) if edition.year else date.min)


def _edition_on(editions: list[Edition], notice: Edition, day: date) -> str | None:
    """The key of the amending edition of that day, which is added if need be. None if the day is before every text."""
    own = [(at, edition) for at, edition in enumerate(editions) if edition.rule_set == notice.rule_set]
    adopted = [edition for _, edition in own if edition.status is Status.ADOPTED]
    if known := next((edition for edition in adopted if edition.amends and edition.effective == day), None):
        return known.key
    if day_of(adopted[0]) > day:
        return None
    key = f"{notice.rule_set}/{day}"
    key += "-2" * any(edition.key == key for _, edition in own)
    after = max(at for at, edition in own if day_of(edition) <= day)
    editions.insert(after + 1, replace(notice, key=key, name=str(day), year=day.year, effective=day))
    return key
