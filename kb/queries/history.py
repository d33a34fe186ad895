"""A rule's story, edition by edition."""

from __future__ import annotations

from dataclasses import dataclass

from extract.model.vocabulary import Stage, Status
from kb.diff.model import Verdict
from kb.knowledge import Knowledge
from kb.queries.comparison import absence, compare_rule
from kb.records import Edition, Position, Revision, Rule, Version


@dataclass(frozen=True, slots=True)
class Chapter:
    """What one edition, and the proceeding that led to it, did with the rule."""

    edition: Edition
    change: Verdict | None  # from the adopted edition before it, if the corpus holds both texts
    absence: str | None  # why the edition has no text of the rule, if it has none
    versions: tuple[Version, ...]
    revisions: tuple[Revision, ...]
    positions: tuple[Position, ...]


@dataclass(frozen=True, slots=True)
class History:
    rule: str
    number: str
    heading: str | None
    rule_set: str
    chapters: tuple[Chapter, ...]


def history_of(knowledge: Knowledge, rule: Rule) -> History:
    stages = list(Stage)
    chapters: list[Chapter] = []
    before: Edition | None = None
    for edition in knowledge.editions_of(rule.rule_set):
        versions = tuple(version for version in knowledge.versions_of(rule.key) if version.edition == edition.key)
        revisions = [revision for revision in knowledge.revisions_of(rule.key) if revision.edition == edition.key]
        positions = tuple(position for position in knowledge.positions_of(rule.key) if position.edition == edition.key)
        if edition.amends and not (versions or revisions or positions):
            continue
        standing = knowledge.standing(rule.key, edition.key)
        change = compare_rule(knowledge, rule.key, before.key, edition.key).change if before else None
        chapters.append(
            Chapter(
                edition=edition,
                change=None if change is Verdict.NOT_HELD else change,
                absence=None if standing and not standing.repealed else absence(knowledge, rule.key, edition.key),
                versions=versions,
                revisions=tuple(sorted(revisions, key=lambda revision: stages.index(revision.stage))),
                positions=positions,
            )
        )
        if edition.status is Status.ADOPTED:
            before = edition
    return History(rule.key, rule.number, rule.heading, rule.rule_set, tuple(chapters))
