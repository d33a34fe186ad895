"""The adopted text that was in force on a date, or why the corpus cannot know it."""

from __future__ import annotations

from dataclasses import replace
from datetime import date

from corpus.errors import NotHeldError
from extract.model.vocabulary import Status
from kb.knowledge import Knowledge
from kb.records import Edition, Rule, Version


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
    """The caveat that names the edition and dates from which the text for that day was chosen."""
    label = knowledge.edition_label(edition.key)
    caveats = [version.caveat] if version.caveat else []
    if edition.effective is None:
        caveats.append(f"The corpus does not give the day on which the {label} edition took effect.")
    if edition == _adopted(knowledge, edition.rule_set)[-1] and day > _start(edition)[1]:
        caveats.append(f"The corpus holds no adopted edition after {label}, and cannot know of later changes.")
    return replace(version, caveat=" ".join(caveats) or None)


def _adopted(knowledge: Knowledge, rule_set: str) -> list[Edition]:
    return [edition for edition in knowledge.editions_of(rule_set) if edition.status is Status.ADOPTED]


def _start(edition: Edition) -> tuple[date, date]:
    """The first and last day on which the edition may have come into force."""
    if day := edition.effective or edition.adopted:
        return day, day
    if edition.year:
        return date(edition.year, 1, 1), date(edition.year, 12, 31)
    return date.min, date.max
