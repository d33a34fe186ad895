"""Narrows a knowledge base to a selection."""

from __future__ import annotations

from dataclasses import replace

from kb.diff.versions import diff_versions
from kb.knowledge import Knowledge
from kb.lineage.fates import Fate, fates_of
from kb.queries.comparison import Differ
from kb.records import Event
from site_gen.tables.concordance import chosen_rules, concordance
from site_gen.tables.model import EVERYTHING, Selection


def narrowed(knowledge: Knowledge, selection: Selection, diff: Differ = diff_versions) -> Knowledge:
    """The records of the chosen rules in the chosen editions. Documents, editions and parties are all kept."""
    if replace(selection, reverse=False) == EVERYTHING:
        return knowledge
    if selection.changed_only:
        rules = {row.rule.key for table in concordance(knowledge, selection, diff) for row in table.rows}
    else:
        rules = {rule.key for key in knowledge.rule_set for rule in chosen_rules(knowledge, selection, key)}
    every_rule = not selection.rules and not selection.changed_only

    def chosen(rule: str | None, edition: str | None) -> bool:
        return (every_rule or rule in rules) and (not selection.editions or edition in selection.editions)

    standing = (knowledge.standing(rule, edition) for rule in rules for edition in selection.editions)
    carried = {version.key for version in standing if version}
    versions = tuple(v for v in knowledge.versions if chosen(v.rule, v.edition) or v.key in carried)
    turns = tuple(turn for turn in knowledge.turns if chosen(turn.rule, knowledge.document[turn.document].edition))
    sources = [version.source for version in versions] + [turn.source for turn in turns]
    lines = {(source.file, line) for source in sources for line in range(source.first_line, source.last_line + 1)}
    rule_sets = {knowledge.rule[rule].rule_set for rule in rules}

    def concerns(event: Event) -> bool:
        """A step of a whole proceeding is a step of each of its rules."""
        if event.rule or every_rule or event.edition is None:
            return chosen(event.rule, event.edition)
        in_edition = not selection.editions or event.edition in selection.editions
        return in_edition and knowledge.edition[event.edition].rule_set in rule_sets

    return replace(
        knowledge,
        rules=tuple(rule for rule in knowledge.rules if rule.key in rules),
        versions=versions,
        turns=turns,
        passages=tuple(p for p in knowledge.passages if (p.source.file, p.source.first_line) in lines),
        references=tuple(r for r in knowledge.references if (r.source.file, r.source.first_line) in lines),
        successions=tuple(step for step in knowledge.successions if chosen(step.rule, step.new_edition)),
        revisions=tuple(revision for revision in knowledge.revisions if chosen(revision.rule, revision.edition)),
        positions=tuple(position for position in knowledge.positions if chosen(position.rule, position.edition)),
        arguments=tuple(argument for argument in knowledge.arguments if chosen(argument.rule, argument.edition)),
        exhibits=tuple(exhibit for exhibit in knowledge.exhibits if chosen(exhibit.rule, exhibit.edition)),
        events=tuple(filter(concerns, knowledge.events)),
        terms=tuple(t for t in knowledge.terms if any(chosen(rule, t.edition) for rule in (t.rule, *t.used_by))),
        counterparts=tuple(pair for pair in knowledge.counterparts if pair.rule in rules or pair.other in rules),
        findings=tuple(finding for finding in knowledge.findings if finding.rule in rules),
    )


def chosen_fates(knowledge: Knowledge, chosen: Knowledge, selection: Selection) -> list[Fate]:
    """Those of the rules in `chosen`. They are judged on all of `knowledge`, since the later text may not be chosen."""
    rules = (rule for rule_set in chosen.rule_sets for rule in chosen.rules_of(rule_set.key))
    fates = (fate for rule in rules for fate in fates_of(knowledge, rule.key))
    return [fate for fate in fates if not selection.editions or fate.edition in selection.editions]
