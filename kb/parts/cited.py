"""Lets one part cite the rules of another. A part says what it may cite, and is linked again with just those rules."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import fields, replace
from typing import Any, NamedTuple

from extract.citations.numbering import part_of
from extract.model.facts import Facts
from extract.speakers.names import organization_words
from kb.knowledge import Knowledge
from kb.link.references import link_references
from kb.parts.divided import bare, joined
from kb.records import Reach

Work = tuple[str, ...]  # the words of a name by which a rule set can be cited


class Citing(NamedTuple):
    own_works: tuple[Work, ...]
    works: tuple[Work, ...]  # that it names, with its own, since one part of a code cites another by number alone
    numbers: tuple[str, ...]  # that it cites and does not hold


class Citable(NamedTuple):
    """Rules without their wording, and documents without their contents."""

    knowledge: Knowledge
    facts: Sequence[Facts]


def citing(knowledge: Knowledge, facts: Sequence[Facts]) -> Citing:
    citations = [at.citation for own in facts for at in own.citations]
    codes = (own.description.code or own.document.metadata.code for own in facts)
    own_works = _works([*(each.name for each in knowledge.rule_sets), *(e.name for e in knowledge.editions), *codes])
    numbers = {each.number for each in knowledge.references if each.number and each.reach is not Reach.HELD}
    numbers |= {each.printed for each in citations if each.printed and part_of(each.printed)}
    return Citing(own_works, (*own_works, *_works(each.work for each in citations)), tuple(sorted(numbers)))


def without_contents(facts: Facts) -> Facts:
    blank: dict[str, Any] = {each.name: () for each in fields(facts) if type(getattr(facts, each.name)) is tuple}
    return replace(facts, **blank, document=replace(facts.document, paragraphs=()))


def outline(knowledge: Knowledge) -> Knowledge:
    """Enough to find a rule by its name and number."""
    return Knowledge(
        rule_sets=knowledge.rule_sets,
        editions=knowledge.editions,
        rules=knowledge.rules,
        versions=tuple(map(bare, knowledge.versions)),
        successions=knowledge.successions,
    )


def numbered(others: Iterable[Citable], numbers: Sequence[str]) -> Citable | None:
    """The rules of `others` that have one of the numbers in some edition, if there are any."""
    wanted, found, facts = set(numbers), [], []
    for knowledge, documents in others:
        rules = {version.rule for version in knowledge.versions if version.number in wanted}
        sets = {knowledge.rule[key].rule_set for key in rules}
        found.append(
            Knowledge(
                rule_sets=tuple(each for each in knowledge.rule_sets if each.key in sets),
                editions=tuple(each for each in knowledge.editions if each.rule_set in sets),
                rules=tuple(each for each in knowledge.rules if each.key in rules),
                versions=tuple(each for each in knowledge.versions if each.rule in rules),
                successions=tuple(each for each in knowledge.successions if each.rule in rules),
            )
        )
        facts += [own for own in documents if own.edition in found[-1].edition]
    return Citable(joined(found), facts) if any(each.rules for each in found) else None


def link_references_beside(knowledge: Knowledge, facts: Sequence[Facts], others: Citable | None) -> Knowledge:
    if others is None:
        return link_references(knowledge, facts)
    linked = link_references(joined([knowledge, others.knowledge]), [*facts, *others.facts])
    return replace(
        linked,
        rule_sets=knowledge.rule_sets,
        editions=knowledge.editions,
        successions=knowledge.successions,
        rules=tuple(rule for rule in linked.rules if rule.rule_set in knowledge.rule_set),
        versions=tuple(version for version in linked.versions if version.edition in knowledge.edition),
    )


def _works(names: Iterable[str | None]) -> tuple[Work, ...]:
    """A name of one word is too little to cite by."""
    return tuple(sorted({words for name in set(names) if name and len(words := organization_words(name)) > 1}))
