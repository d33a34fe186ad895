"""Places each document in a rule set and an edition, and each rule text in the edition that it belongs to."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from corpus.limits import MAX_OUTLINE_DEPTH
from extract.citations.numbering import part_of
from extract.model.facts import Facts
from extract.model.rules import RuleText
from extract.model.vocabulary import Era
from extract.rules.outline.clauses import clauses_of, reaches_limit
from kb.editions.entries import document_entry, doubts, inferences
from kb.editions.members import Grouped, Member, Membership
from kb.editions.profiles import profile
from kb.editions.repeats import parted, second_copies, with_clashes
from kb.editions.rule_sets import group_rule_sets
from kb.editions.shares import share_of
from kb.editions.timeline import lay_out
from kb.knowledge import Knowledge
from kb.records import Concern, Edition, Finding, Version


class Placing(NamedTuple):
    knowledge: Knowledge
    quotations: tuple[Version, ...]  # and second copies, of texts that are held already; they are no versions
    facts: tuple[Facts, ...]  # with their editions: one for each document and each rule set that it bears on


def catalog_of(facts: Sequence[Facts], groups: Sequence[Grouped]) -> Knowledge:
    """The rule sets and editions alone."""
    editions = tuple(edition for key, own in _members(facts, groups)[1].items() for edition, _ in lay_out(key, own))
    used = {edition.rule_set for edition in editions}
    return Knowledge(rule_sets=tuple(rule_set for rule_set, _ in groups if rule_set.key in used), editions=editions)


def place_documents(facts: Sequence[Facts], groups: Sequence[Grouped] | None = None) -> Placing:
    """`groups` are for a caller that has grouped a larger corpus. They hold every rule set of each document here."""
    groups = group_rule_sets([profile(own) for own in facts]) if groups is None else groups
    members, sets = _members(facts, groups)
    placed = [pair for key, own in sets.items() for pair in lay_out(key, own)]
    edition_of = {member: edition for edition, own in placed for member in own}
    documents = [(member, edition_of.get(member)) for member in members if member.membership.main]
    used = Counter(edition.rule_set for edition, _ in placed)
    printed = {edition.rule_set for edition, _ in placed if edition.held and not edition.amends}
    knowledge = Knowledge(
        rule_sets=tuple(rule_set for rule_set, _ in groups if used[rule_set.key]),
        editions=tuple(edition for edition, _ in placed),
        documents=tuple(document_entry(*each) for each in documents),
        inferences=tuple(inference for member, _ in documents for inference in inferences(member)),
        findings=tuple(
            finding
            for member, edition in documents
            if edition
            for finding in doubts(member, edition, used[edition.rule_set] == 1, edition.rule_set in printed)
        ),
    )
    unprefixed = {
        edition.key
        for edition, own in placed
        if any(member.numbers for member in own) and not any("." in n for member in own for n in member.numbers)
    }
    texts = [
        (version, version.edition != edition_of[member].key)
        for member in members
        if member in edition_of
        for rule in member.facts.rules
        if (version := _version(knowledge, edition_of[member], member.facts, rule, unprefixed))
    ]
    versions, quotations = parted(texts)
    versions, clashes = with_clashes(versions)
    copies = {copy: original for _, own in placed if len(own) > 1 for copy, original in second_copies(own)}
    findings = (*knowledge.findings, *_too_deep(versions), *clashes, *(_copied(*pair) for pair in copies.items()))
    shares = (
        replace(
            member.facts,
            edition=edition_of[member].key if member in edition_of else None,
            revisions=() if member in copies else member.facts.revisions,
        )
        for member in members
    )
    return Placing(replace(knowledge, versions=versions, findings=findings), quotations, tuple(shares))


def _copied(copy: Member, original: Member) -> Finding:
    message = f"{copy.facts.document.key} makes the same amendments as {original.facts.document.key}; they count once."
    return Finding(concern=Concern.DUPLICATE_FILE, message=message, source=copy.facts.revisions[0].source)


def _members(facts: Sequence[Facts], groups: Sequence[Grouped]) -> tuple[list[Member], dict[str, list[Member]]]:
    """In the order of their documents, with a notice's main share first; and the same by rule set."""
    seats: dict[str, list[tuple[str, Membership]]] = {}
    for rule_set, memberships in groups:
        for membership in memberships:
            seats.setdefault(membership.document, []).append((rule_set.key, membership))
    members: list[Member] = []
    sets: dict[str, list[Member]] = {rule_set.key: [] for rule_set, _ in groups}
    for own in facts:
        held = sorted(seats.get(own.document.key, []), key=lambda seat: not seat[1].main)
        every = [part for _, membership in held for part in membership.parts]
        for key, membership in held:
            share = share_of(own, membership.parts, every, membership.main) if len(held) > 1 else own
            members.append(Member(share, membership))
            sets[key].append(members[-1])
        if not held:
            members.append(Member(own, Membership(own.document.key)))
    return members, sets


def _too_deep(versions: Sequence[Version]) -> Iterator[Finding]:
    for version in versions:
        if reaches_limit(version.clauses):
            yield Finding(
                concern=Concern.NUMBERING_GAP,
                message=(
                    f"§ {version.number}: the outline reaches the limit of {MAX_OUTLINE_DEPTH} levels. "
                    "Its text is whole, but a deeper clause has no path of its own or a wrong one."
                ),
                source=version.source,
            )


def _version(knowledge: Knowledge, own: Edition, facts: Facts, rule: RuleText, unprefixed: set[str]) -> Version | None:
    """`unprefixed` holds the editions whose numbers have no part, though a later document may cite them with one."""
    edition = knowledge.edition_meant(own.key, rule.era, rule.year)
    if edition is None:
        return None
    number = _number_in(facts, rule)
    version = Version(
        key="",
        rule="",
        edition=edition.key,
        number=number.partition(".")[2] if edition.key in unprefixed and part_of(number) else number,
        year=edition.year,
        status=rule.status,
        basis=rule.basis,
        partial=rule.partial,
        sponsor=rule.sponsor,
        source=rule.source,
        division=rule.division if edition is own else None,
        number_inferred=rule.number_inferred,
        reserved=rule.reserved,
        born_digital=facts.document.born_digital,
    )
    worded = version.reworded(rule.heading, rule.body, rule.notes, clauses_of(rule.body.text))
    return replace(worded, note_offsets=rule.note_offsets)


def _number_in(facts: Facts, rule: RuleText) -> str:
    """An earlier text that is quoted under its successor's number gets its own, where the document gives it."""
    if rule.era is not Era.OWN:
        for renumbering in facts.renumberings:
            if (renumbering.new_number, renumbering.era) == (rule.number, rule.era):
                return renumbering.old_number
    return rule.number
