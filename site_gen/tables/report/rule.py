"""Puts one rule's report together."""

from __future__ import annotations

from kb.diff.versions import diff_versions
from kb.knowledge import Knowledge
from kb.queries.comparison import Differ
from kb.queries.history import history_of
from site_gen.tables.report.chronology import chronology_of
from site_gen.tables.report.episodes import episodes_of
from site_gen.tables.report.gaps import gaps_of
from site_gen.tables.report.model import RuleReport
from site_gen.tables.report.summary import summary_of

MOST_COUNTERPARTS = 3  # the closest; a rule may have one in each of hundreds of rule sets


def rule_report(knowledge: Knowledge, key: str, diff: Differ = diff_versions) -> RuleReport:
    rule = knowledge.rule[key]
    history = history_of(knowledge, rule)
    episodes = tuple(episodes_of(history, diff))
    held = [pair for pair in knowledge.counterparts_of(key) if pair.other_version in knowledge.version]
    return RuleReport(
        rule=rule,
        numbers=tuple(dict.fromkeys([*(version.number for version in knowledge.versions_of(key)), rule.number])),
        summary=summary_of(knowledge, episodes),
        chronology=chronology_of(knowledge, history, episodes),
        episodes=episodes,
        counterparts=tuple(sorted(held, key=lambda pair: not pair.corrected)[:MOST_COUNTERPARTS]),
        gaps=tuple(dict.fromkeys(gaps_of(knowledge, history, episodes))),
    )
