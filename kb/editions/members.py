"""A document's place in a rule set."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from extract.model.description import CodePart, Evidence
from extract.model.facts import Facts
from kb.editions.profiles import Wording, numbers_of
from kb.records import RuleSet

_COPIED = 0.7  # of a text's word triples, which is what a fair scan leaves


@dataclass(frozen=True, slots=True)
class Membership:
    document: str
    parts: tuple[CodePart, ...] = ()  # of a notice, those that this rule set stands for
    main: bool = True  # a notice has one main rule set, which takes what concerns no one part
    evidence: tuple[Evidence, ...] = ()  # where the rule set is not plain


class Grouped(NamedTuple):
    rule_set: RuleSet
    memberships: tuple[Membership, ...]


@dataclass(frozen=True, eq=False)
class Member:
    """A document, or a notice's share of one rule set."""

    facts: Facts
    membership: Membership

    @cached_property
    def numbers(self) -> frozenset[str]:
        return numbers_of(self.facts)

    @cached_property
    def _wording(self) -> Wording:
        return Wording.of(rule.body.text for rule in self.facts.rules)

    def is_copy_of(self, other: Member) -> bool:
        """As a scan and its transcript are."""
        return self.numbers == other.numbers and self._wording.overlap(other._wording) >= _COPIED
