"""A rule's story, edition by edition."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TypeVar

from extract.model.vocabulary import Stage, Status
from kb.diff.model import Verdict
from kb.knowledge import Knowledge
from kb.lineage.fates import Fate, fates_of
from kb.lineage.leads import Lead, leads_of
from kb.queries.comparison import absence, compare_rule
from kb.records import Argument, Edition, Event, Exhibit, Position, Revision, Rule, Version

InEdition = TypeVar("InEdition", Version, Revision, Position, Argument, Exhibit, Fate)


@dataclass(frozen=True, slots=True)
class Chapter:
    """What one edition, and the proceeding that led to it, did with the rule."""

    edition: Edition
    change: Verdict | None  # from the edition `compared_with`, if the corpus holds both texts
    absence: str | None  # why the edition has no text of the rule, if it has none
    versions: tuple[Version, ...]
    revisions: tuple[Revision, ...]
    positions: tuple[Position, ...]
    compared_with: str | None = None  # the edition that `change` and `stated` start from
    stated: bool = False  # the record says that the rule changed
    arguments: tuple[Argument, ...] = ()
    exhibits: tuple[Exhibit, ...] = ()
    events: tuple[Event, ...] = ()
    fates: tuple[Fate, ...] = ()  # of this chapter's proposal and counterproposals
    leads: tuple[Lead, ...] = ()


@dataclass(frozen=True, slots=True)
class History:
    rule: str
    number: str
    heading: str | None
    rule_set: str
    chapters: tuple[Chapter, ...]


def history_of(knowledge: Knowledge, rule: Rule) -> History:
    stages = list(Stage)
    fates = fates_of(knowledge, rule.key)
    chapters: list[Chapter] = []
    before: str | None = None
    for edition in knowledge.editions_of(rule.rule_set):
        versions = _in(edition, knowledge.versions_of(rule.key))
        revisions = _in(edition, knowledge.revisions_of(rule.key))
        arguments = _in(edition, knowledge.arguments_of(rule.key))
        events = tuple(knowledge.events_of(edition.key, rule.key))
        if edition.amends and not (versions or revisions or arguments or any(event.rule for event in events)):
            continue
        standing = knowledge.standing(rule.key, edition.key)
        row = compare_rule(knowledge, rule.key, before, edition.key) if before else None
        change = row.change if row and row.change is not Verdict.NOT_HELD else None
        chapters.append(
            Chapter(
                edition=edition,
                change=change,
                absence=None if standing and not standing.repealed else absence(knowledge, rule.key, edition.key),
                versions=versions,
                revisions=tuple(sorted(revisions, key=lambda revision: stages.index(revision.stage))),
                positions=_in(edition, knowledge.positions_of(rule.key)),
                compared_with=before if change or (row and row.stated) else None,
                stated=bool(row and row.stated),
                arguments=arguments,
                exhibits=_in(edition, knowledge.exhibits_of(rule.key)),
                events=events,
                fates=_in(edition, fates),
                leads=tuple(lead for version in versions for lead in leads_of(knowledge, version)),
            )
        )
        if edition.status is Status.ADOPTED:
            before = edition.key
    return History(rule.key, rule.number, rule.heading, rule.rule_set, tuple(chapters))


def _in(edition: Edition, records: Iterable[InEdition]) -> tuple[InEdition, ...]:
    return tuple(record for record in records if record.edition == edition.key)
