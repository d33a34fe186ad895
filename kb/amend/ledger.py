"""What linking the revisions has found so far: the texts of each rule, and what could not be applied."""

from __future__ import annotations

from dataclasses import dataclass, replace

from extract.model.amendments import Change, StatedRevision
from extract.model.facts import Facts
from extract.model.vocabulary import Action, Status
from kb.knowledge import Knowledge, fullness
from kb.link.register import Register, rule_key
from kb.records import Concern, Edition, Finding, Rule, Version


@dataclass(slots=True)
class PendingRevision:
    """A stated revision on its way to becoming a record."""

    stated: StatedRevision
    facts: Facts
    edition: Edition | None
    rule: str | None = None
    problem: str | None = None
    # Recorded in its stead: one for each rule of a part or subpart, or nothing if it is retold.
    instead: list[PendingRevision] | None = None
    lapses_in: str | None = None  # the edition that takes a temporary change back

    @property
    def records(self) -> list[PendingRevision]:
        return [self] if self.instead is None else self.instead

    @property
    def adds_rule(self) -> bool:
        return self.stated.action is Action.ADD and self.change.target.is_whole_rule

    @property
    def change(self) -> Change:
        assert self.stated.change is not None  # an unread instruction is set aside before any text is touched
        return self.stated.change


class Ledger:
    def __init__(self, knowledge: Knowledge) -> None:
        self.knowledge = knowledge
        self.register = Register(knowledge)
        self._new_rules: dict[str, Rule] = {}
        self._added: dict[tuple[str, str], str] = {}  # by rule set and number
        self.findings = list(knowledge.findings)
        self._versions = {version.key: version for version in knowledge.versions}
        self._keys: dict[tuple[str, str], list[str]] = {}
        for version in knowledge.versions:
            self._keys.setdefault((version.rule, version.edition), []).append(version.key)

    @property
    def versions(self) -> tuple[Version, ...]:
        return tuple(self._versions.values())

    @property
    def rules(self) -> tuple[Rule, ...]:
        """Each with the number and heading of its latest adopted text, where that is a compiled one."""
        rules = {rule.key: rule for rule in self.register.rules} | self._new_rules
        rank = self.knowledge.rank
        for version in self.versions[len(self.knowledge.versions) :]:
            rule = rules[version.rule]
            is_later = version.status is Status.ADOPTED and rank[version.edition] > rank[rule.edition]
            if (is_later or (rule.edition == version.edition and not rule.heading)) and not version.repealed:
                heading = version.heading or rule.heading
                rules[rule.key] = replace(rule, edition=version.edition, number=version.number, heading=heading)
        return tuple(rules.values())

    def new_rule(self, edition: Edition, number: str) -> str:
        key = rule_key(edition.key, number)
        self._new_rules[key] = Rule(key=key, rule_set=edition.rule_set, edition=edition.key, number=number)
        self._added[edition.rule_set, number] = key
        return key

    def find(self, edition: Edition, number: str) -> str | None:
        """A rule that a proposal adds is the one that its final rule adds."""
        return self.register.find(edition.key, number) or self._added.get((edition.rule_set, number))

    def rule_of(self, edition: Edition, number: str) -> str:
        return self.find(edition, number) or self.register.enter(edition.key, number)

    def held(self, rule: str, edition: Edition, status: Status | None = None) -> list[Version]:
        """The edition's own texts of the rule, fullest first. They have the edition's status unless one is given."""
        own = (self._versions[key] for key in reversed(self._keys.get((rule, edition.key), [])))
        return sorted((v for v in own if v.status is (status or edition.status)), key=fullness, reverse=True)

    def standing(self, rule: str, edition: Edition | None) -> Version | None:
        while edition:
            if held := self.held(rule, edition):
                return held[0]
            edition = self.knowledge.edition[edition.amends] if edition.amends else None
        return None

    def number_in(self, rule: str, edition: Edition) -> str | None:
        """The number that a document says the rule had in an edition whose text is not held."""
        stated = (s for s in self.knowledge.successions if (s.rule, s.old_edition) == (rule, edition.key))
        return next((succession.old_number for succession in stated), None)

    def first_step(self, base: Version) -> str:
        return f"Start from the text of {self.knowledge.version_label(base)} ({base.source})."

    def add(self, version: Version) -> Version:
        while version.key in self._versions:
            version = replace(version, key=f"{version.key}+")
        self._versions[version.key] = version
        self._keys.setdefault((version.rule, version.edition), []).append(version.key)
        return version

    def caution(self, version: Version, caveat: str) -> None:
        known = self._versions[version.key]
        self._versions[version.key] = replace(known, caveat=" ".join(filter(None, (known.caveat, caveat))))

    def not_applied(self, entry: PendingRevision, problem: str) -> None:
        entry.problem = problem
        message = f"An amendment of {entry.stated.number or 'the rules'} was not applied: {problem}."
        self.findings.append(
            Finding(concern=Concern.NOT_APPLIED, message=message, rule=entry.rule, source=entry.stated.source)
        )
