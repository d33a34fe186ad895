"""Turns the rules that a pairing names, as people type them, into editions and numbers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from corpus.errors import QueryError
from kb.corrections.model import PairCorrection, stale
from kb.knowledge import Knowledge
from kb.lineage.pairing import Pairing
from kb.link.register import rule_key
from kb.queries.lookup import find_rule
from kb.records import Finding, Rule


def lineage_pairings(
    knowledge: Knowledge, corrections: Sequence[PairCorrection]
) -> tuple[list[Pairing], list[Finding]]:
    """Lineage is not traced yet, so each number of each edition stands as a rule of its own."""
    if not corrections:
        return [], []
    versions = tuple(replace(v, rule=rule_key(v.edition, v.number)) for v in knowledge.versions)
    rules = {
        v.rule: Rule(key=v.rule, rule_set=knowledge.edition[v.edition].rule_set, edition=v.edition, number=v.number)
        for v in versions
    }
    return _pairings(replace(knowledge, versions=versions, rules=tuple(rules.values())), corrections, lineage=True)


def counterpart_pairings(
    knowledge: Knowledge, corrections: Sequence[PairCorrection]
) -> tuple[list[Pairing], list[Finding]]:
    return _pairings(knowledge, corrections, lineage=False)


def _pairings(
    knowledge: Knowledge, corrections: Sequence[PairCorrection], lineage: bool
) -> tuple[list[Pairing], list[Finding]]:
    pairings, findings = [], []
    for correction in corrections:
        try:
            first, second = (find_rule(knowledge, typed) for typed in (correction.first, correction.second))
        except QueryError as error:
            findings.append(stale(correction.name, " ".join(str(error).split())))
            continue
        if cause := _misfit(knowledge, first, second, lineage):
            findings.append(stale(correction.name, cause))
            continue
        old, new = sorted((first, second), key=lambda rule: knowledge.rank[rule.edition])
        pairings.append(Pairing(old.edition, old.number, new.edition, new.number, correction.together))
    return pairings, findings


def _misfit(knowledge: Knowledge, first: Rule, second: Rule, lineage: bool) -> str | None:
    if not (knowledge.versions_of(first.key) and knowledge.versions_of(second.key)):
        return "the corpus does not hold the text of both rules."
    if lineage and (first.rule_set != second.rule_set or first.edition == second.edition):
        return "a pairing is between two editions of one rule set. Across rule sets, use [[counterpart]]."
    if not lineage and first.rule_set == second.rule_set:
        return "counterparts are of different rule sets. Within one, use [[pairing]]."
    return None
