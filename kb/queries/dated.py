"""The adopted text that was in force on a date, or why the corpus cannot know it."""

from __future__ import annotations

from dataclasses import replace
from datetime import date, timedelta

from corpus.errors import NotHeldError
from corpus.text.reading import Reading
from extract.citations.numbering import part_of
from extract.model.vocabulary import EventKind, Part, Status
from kb.knowledge import Knowledge
from kb.records import Edition, Event, Rule, Version

_OF_STAYS = (EventKind.STAY, EventKind.STAY_LIFTED)
_LONG_GAP = 5  # years; a code in use is seldom left alone for longer
_FILED_AHEAD = timedelta(days=5)  # over a holiday weekend
_LONGEST_NOTICE = timedelta(days=90)  # most rules take effect within 30 or 60 days of publication


def editions_in_force(knowledge: Knowledge, rule_set: str, day: date) -> list[Edition | None]:
    """Each edition that may have been the one in force, latest first. None is the time before the first."""
    possible: list[Edition | None] = []
    for edition in reversed(_adopted(knowledge, rule_set)):
        earliest, latest = _start(edition)
        if earliest <= day:
            possible.append(edition)
        if latest <= day:
            return possible
    return [*possible, None]


def edition_on(knowledge: Knowledge, rule: Rule, day: date) -> Edition:
    """The edition that gives the rule's text on that day. Uncertain dates matter only if the texts differ."""
    name = knowledge.rule_set[rule.rule_set].name
    adopted = _adopted(knowledge, rule.rule_set)
    if not adopted:
        raise NotHeldError(
            f"The corpus holds no adopted edition of {name}, so it cannot say what was in force on {day}."
        )
    latest, *others = editions_in_force(knowledge, rule.rule_set, day)
    if latest is None:
        first = adopted[0]
        raise NotHeldError(
            f"The corpus cannot say what was in force on {day}: the earliest edition of {name} that it knows of "
            f"dates from {first.effective or first.adopted or first.year}."
        )
    text = knowledge.standing(rule.key, latest.key)
    if any(other is None or knowledge.standing(rule.key, other.key) is not text for other in others):
        raise NotHeldError(
            f"The corpus cannot say what was in force on {day}: it does not give the day on which the "
            f"{knowledge.edition_label(latest.key)} edition took effect. "
            "Use --edition, or set `effective` in corpus.toml."
        )
    return latest


def with_date_caveat(knowledge: Knowledge, version: Version, edition: Edition, day: date) -> Version:
    """The text with all that bears on its force on that day. A rule that had expired has none."""
    events = sorted((e for e in knowledge.events if _concerns(knowledge, e, version)), key=lambda event: event.date)
    if expiry := _expiry(knowledge, events, version, day):
        caveat = f"The rule is not in force on {day}: it expired after {expiry.date}. {_told(expiry)}"
        bare = version.reworded(next(iter(version.readings(Part.HEADING)), None), Reading(""), (), ())
        return replace(bare, partial=False, steps=(), caveat=caveat)
    caveats = [*_stays(events, day), *_ends(events, version, day), *filter(None, [version.caveat])]
    if edition.effective is None:
        label = knowledge.edition_label(edition.key)
        caveats.append(f"The corpus does not give the day on which the {label} edition took effect.")
    caveats += _unheld_changes(knowledge, events, version, edition, day)
    return replace(version, caveat=" ".join(caveats) or None)


def _concerns(knowledge: Knowledge, event: Event, version: Version) -> bool:
    """A stay of a part whose sections are not held is kept without a rule."""
    if event.rule or event.kind not in _OF_STAYS or event.edition not in knowledge.edition:
        return event.rule == version.rule
    is_of_part = (event.number or "") == f"part {part_of(version.number)}"
    return is_of_part and knowledge.edition[event.edition].rule_set == knowledge.edition[version.edition].rule_set


def _expiry(knowledge: Knowledge, events: list[Event], version: Version, day: date) -> Event | None:
    """The end of a rule that was added for a time. A temporary change to a lasting rule is taken back by an edition."""
    ended = [event for event in events if event.kind is EventKind.EXPIRY and event.date < day]
    if not ended or version.repealed or _start(knowledge.edition[version.edition])[0] > ended[-1].date:
        return None
    is_extended = any(event.kind is EventKind.EXPIRY and event.date >= day for event in events)
    return None if is_extended else ended[-1]


def _stays(events: list[Event], day: date) -> list[str]:
    stays: list[Event] = []
    for event in (event for event in events if event.kind in _OF_STAYS and event.date <= day):
        if event.kind is EventKind.STAY:
            stays = [*(stay for stay in stays if stay.clause != event.clause), event]
            continue
        # A stay that has run its term does not end a later one, which extended it.
        is_term = any(other.kind is EventKind.STAY and other.source == event.source for other in events)
        own = [stay for stay in stays if stay.source == event.source] if is_term else stays
        stays = [stay for stay in stays if stay not in own or not (stay.clause or "").startswith(event.clause or "")]
        if event.clause and any(event.clause.startswith(stay.clause or "") for stay in stays) and not is_term:
            stays.append(event)
    return [_stay_told(event) for event in stays]


def _stay_told(event: Event) -> str:
    if event.kind is EventKind.STAY_LIFTED:
        return f"The stay of paragraph {event.clause} was lifted on {event.date}."
    is_of_notice = " published " in event.text
    subject = (
        f"Paragraph {event.clause}"
        if event.clause
        else "The notice that gave this text"
        if is_of_notice
        else "The rule"
    )
    return f"{subject} is stayed from {event.date}. {_told(event)}"


def _ends(events: list[Event], version: Version, day: date) -> list[str]:
    ends = (e for e in events if e.kind is EventKind.EXPIRY and e.edition == version.edition and e.date >= day)
    return [f"This text is temporary: its last day is {event.date}." for event in ends][:1]


def _unheld_changes(
    knowledge: Knowledge, events: list[Event], version: Version, edition: Edition, day: date
) -> list[str]:
    """The amendments since the text that the corpus knows of and lacks, or else how long it may have gone unwatched."""
    adopted, label = _adopted(knowledge, edition.rule_set), knowledge.edition_label(edition.key)
    printed = edition
    while printed.amends:
        printed = knowledge.edition[printed.amends]
    since = _start(printed)[1] if printed.held else _start(knowledge.edition[version.edition])[1]
    held = [
        own for own in adopted if own.amends and any(v.edition == own.key for v in knowledge.versions_of(version.rule))
    ]
    missed = [
        event
        for event in events
        if event.kind in (EventKind.AMENDMENT, EventKind.ORDER)
        and since < event.date <= day
        and not any(_is_of(event, own) for own in held)
    ]
    if missed:
        days = ", ".join(dict.fromkeys(str(event.date) for event in missed))
        return [
            f"This may not be the text of {day}: the rule was amended after the {label} edition ({days}), "
            f"and the corpus does not hold the result for that day. {_told(missed[0])}"
        ]
    start, later = _start(edition)[1], adopted[adopted.index(edition) + 1 :]
    if not later:
        return [f"The corpus holds no adopted edition after {label}, and cannot know of later changes."] * (day > start)
    if (years := day.year - start.year) >= _LONG_GAP:
        return [
            f"This text is {years} years older than {day}. The corpus holds no adopted edition between {label} and "
            f"{knowledge.edition_label(later[0].key)}, and cannot know of changes in that time."
        ]
    return []


def _is_of(amendment: Event, notice: Edition) -> bool:
    """A source note gives the day of publication, which lies between a notice's filing and its taking effect."""
    first, last = notice.adopted or _start(notice)[0] - _LONGEST_NOTICE, _start(notice)[1]
    return first <= amendment.date <= max(last, first + _FILED_AHEAD)


def _told(event: Event) -> str:
    return f'See {event.source}: "{event.text}"'


def _adopted(knowledge: Knowledge, rule_set: str) -> list[Edition]:
    return [edition for edition in knowledge.editions_of(rule_set) if edition.status is Status.ADOPTED]


def _start(edition: Edition) -> tuple[date, date]:
    """The first and last day on which the edition may have come into force."""
    if day := edition.effective or edition.adopted:
        return day, day
    if edition.year:
        return date(edition.year, 1, 1), date(edition.year, 12, 31)
    return date.min, date.max
