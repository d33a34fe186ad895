"""Finds the rule that a number means in an edition, and enters the rules that are only mentioned."""

from __future__ import annotations

from kb.knowledge import Knowledge
from kb.records import Rule


def rule_key(edition: str, number: str) -> str:
    """A rule is keyed by its first edition and the number that it had there."""
    return f"{edition}/{number}"


class Register:
    """For use once lineage is traced. A step that calls `enter` returns `rules` with its knowledge."""

    def __init__(self, knowledge: Knowledge) -> None:
        self._knowledge = knowledge
        self._rules = dict(knowledge.rule)
        self._numbered: dict[tuple[str, str], dict[str, str]] = {}
        self._present = {(version.rule, version.edition) for version in knowledge.versions}
        for rule in knowledge.rules:
            self._note(rule.key, rule.edition, rule.number)
        for succession in knowledge.successions:
            self._note(succession.rule, succession.old_edition, succession.old_number)
        for version in knowledge.versions:
            self._note(version.rule, version.edition, version.number)

    @property
    def rules(self) -> tuple[Rule, ...]:
        return tuple(self._rules.values())

    def find(self, edition: str, number: str) -> str | None:
        """The rule with this number in this edition, or else in the nearest edition, earlier ones first.

        A rule that this edition holds under another number is not meant.
        """
        rank = self._knowledge.rank
        holders = self._numbered.get((self._knowledge.edition[edition].rule_set, number), {})
        if edition in holders:
            return holders[edition]
        others = [other for other, rule in holders.items() if (rule, edition) not in self._present]
        nearest = min(others, key=lambda e: (rank[e] > rank[edition], abs(rank[e] - rank[edition])), default=None)
        return holders[nearest] if nearest else None

    def enter(self, edition: str, number: str) -> str:
        """As `find`, but a number that is not known becomes a rule with no versions."""
        if found := self.find(edition, number):
            return found
        key, rule_set = rule_key(edition, number), self._knowledge.edition[edition].rule_set
        self._rules.setdefault(key, Rule(key=key, rule_set=rule_set, edition=edition, number=number))
        self._note(key, edition, number)
        return key

    def _note(self, rule: str, edition: str, number: str) -> None:
        self._numbered.setdefault((self._knowledge.edition[edition].rule_set, number), {})[edition] = rule
