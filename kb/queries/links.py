"""What a rule cites, what cites it, its defined terms and its counterparts."""

from __future__ import annotations

from dataclasses import dataclass

from kb.knowledge import Knowledge
from kb.records import Counterpart, Reference, Rule, Term


@dataclass(frozen=True, slots=True)
class Links:
    rule: str
    number: str
    cites: tuple[Reference, ...]  # in its text, or in the discussion of it
    cited_by: tuple[Reference, ...]
    terms: tuple[Term, ...]  # that it defines or uses
    counterparts: tuple[Counterpart, ...]  # best first; `other` is the counterpart
    rules: tuple[Rule, ...]  # every rule that the above name by key


def links_of(knowledge: Knowledge, rule: Rule, linked: tuple[Rule, ...]) -> Links:
    """`linked` are the rules that `rules_linked` names."""
    return Links(
        rule=rule.key,
        number=rule.number,
        cites=tuple(each for each in knowledge.cites(rule.key) if each.rule != rule.key or each.citing_version),
        cited_by=tuple(knowledge.cited_by(rule.key)),
        terms=tuple(term for term in knowledge.terms if rule.key in (term.rule, *term.used_by)),
        counterparts=tuple(knowledge.counterparts_of(rule.key)),
        rules=linked,
    )


def rules_linked(knowledge: Knowledge, rule: Rule) -> set[str]:
    return {
        rule.key,
        *(reference.rule for reference in knowledge.cites(rule.key) if reference.rule),
        *(reference.citing_rule for reference in knowledge.cited_by(rule.key) if reference.citing_rule),
        *(pair.other for pair in knowledge.counterparts_of(rule.key)),
    }
