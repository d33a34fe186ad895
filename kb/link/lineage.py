"""Follows each rule through the editions of its rule set."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from extract.facts import Facts
from kb.knowledge import Knowledge
from kb.link.pairing import Pairing
from kb.link.register import rule_key
from kb.records import Rule


def trace_lineage(knowledge: Knowledge, facts: Sequence[Facts], pairings: Sequence[Pairing]) -> Knowledge:
    """Gives each version its rule."""
    keys: dict[tuple[str, str], str] = {}
    rules: dict[str, Rule] = {}
    for version in sorted(knowledge.versions, key=lambda v: knowledge.rank[v.edition]):
        rule_set = knowledge.edition[version.edition].rule_set
        key = keys.setdefault((rule_set, version.number), rule_key(version.edition, version.number))
        rules[key] = Rule(
            key=key, rule_set=rule_set, edition=version.edition, number=version.number, heading=version.heading
        )
    versions = (replace(v, rule=keys[knowledge.edition[v.edition].rule_set, v.number]) for v in knowledge.versions)
    return replace(knowledge, rules=tuple(rules.values()), versions=tuple(versions))
