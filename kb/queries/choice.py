"""Which version a person means by a year, an edition's name, a date or a sponsor."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from corpus.errors import NotHeldError, QueryError
from extract.model.vocabulary import Status
from kb.knowledge import Knowledge, fullness
from kb.queries.comparison import lacks
from kb.queries.dated import edition_on, editions_in_force, with_date_caveat
from kb.queries.lookup import NOT_OF_A_NAME, editions_named, listing, unknown_edition, words_of
from kb.records import Edition, Rule, Version

_STATUS_WORDS = {status.value: status for status in Status} | {"draft": Status.PROPOSED, "proposal": Status.PROPOSED}


class AbsentError(NotHeldError):
    """The edition is known not to have the rule."""

    def __init__(self, message: str, edition: Edition) -> None:
        super().__init__(message)
        self.edition = edition


@dataclass(frozen=True, slots=True)
class Choice:
    """A typed year, edition, date or sponsor, parsed before the rule is looked up."""

    typed: str
    editions: tuple[Edition, ...] = ()  # best first
    status: Status | None = None
    sponsor: frozenset[str] = frozenset()
    day: date | None = None

    @classmethod
    def parse(cls, knowledge: Knowledge, typed: str | date) -> Choice:
        if isinstance(typed, date):
            return cls.on(knowledge, typed)
        if editions := editions_named(knowledge, typed):
            return cls(typed, tuple(editions))
        from extract.description.dates import parse_date

        if day := parse_date(typed):
            return cls.on(knowledge, day)
        words = typed.split()
        cut = next((n for n in range(len(words) - 1, 0, -1) if editions_named(knowledge, " ".join(words[:n]))), 0)
        rest = words_of(" ".join(words[cut:]))
        status = next((_STATUS_WORDS[word] for word in sorted(rest) if word in _STATUS_WORDS), None)
        editions = editions_named(knowledge, " ".join(words[:cut]))
        return cls(typed, tuple(editions), status, rest - {*_STATUS_WORDS, "by", *NOT_OF_A_NAME})

    @classmethod
    def on(cls, knowledge: Knowledge, day: date) -> Choice:
        possible = (editions_in_force(knowledge, rule_set.key, day) for rule_set in knowledge.rule_sets)
        return cls(day.isoformat(), tuple(edition for each in possible for edition in each if edition), day=day)

    def reaches(self, rule: Rule) -> bool:
        """Whether the words can mean a version of the rule's own rule set."""
        return bool(self.day) or not self.editions or any(e.rule_set == rule.rule_set for e in self.editions)


def choose(knowledge: Knowledge, rule: Rule, choice: Choice) -> Version:
    if choice.day:
        edition = edition_on(knowledge, rule, choice.day)
        return with_date_caveat(knowledge, _text_in(knowledge, rule, [edition]), edition, choice.day)
    editions = [edition for edition in choice.editions if edition.rule_set == rule.rule_set]
    if not choice.reaches(rule):
        raise QueryError(
            f'"{choice.typed}" is not an edition of {knowledge.rule_set[rule.rule_set].name}. '
            f"Rule {rule.number} has these versions:{_held(knowledge, rule)}"
        )
    if choice.sponsor or choice.status:
        return _particular(knowledge, rule, choice, editions)
    if not editions:
        raise unknown_edition(knowledge, choice.typed)
    return _text_in(knowledge, rule, editions)


def latest(knowledge: Knowledge, rule: Rule, editions: Sequence[Edition]) -> Version:
    """Of these editions' texts, the last adopted one or, where there is none, the last proposed or recommended."""
    texts = [version for edition in reversed(editions) if (version := knowledge.standing(rule.key, edition.key))]
    texts = texts or knowledge.versions_of(rule.key)[::-1]
    if not texts:
        raise NotHeldError(f"The corpus mentions rule {rule.number}, but holds no text of it.")
    return next((version for version in texts if version.status is Status.ADOPTED), texts[0])


def _text_in(knowledge: Knowledge, rule: Rule, editions: list[Edition]) -> Version:
    keys = {edition.key for edition in editions}
    drafts = [v for v in knowledge.versions_of(rule.key) if v.edition in keys and v.status is Status.PROPOSED]
    standing = (knowledge.standing(rule.key, edition.key) for edition in editions)
    if version := next(filter(None, standing), None) or max(reversed(drafts), key=fullness, default=None):
        return version
    label = knowledge.edition_label(editions[0].key)
    held = f" It holds:{_held(knowledge, rule)}" if knowledge.versions_of(rule.key) else ""
    if lacks(knowledge, rule.key, editions[0].key):
        raise AbsentError(
            f"The corpus has the whole {label} edition, and found no rule in it that matches {rule.number}.{held}",
            editions[0],
        )
    raise NotHeldError(f"The corpus does not hold the {label} text of {rule.number}.{held}")


def _particular(knowledge: Knowledge, rule: Rule, choice: Choice, editions: list[Edition]) -> Version:
    keys = {edition.key for edition in editions}
    found = [
        version
        for version in knowledge.versions_of(rule.key)
        if (not keys or version.edition in keys)
        and choice.status in (None, version.status)
        and choice.sponsor <= words_of(version.sponsor or "")
    ]
    if not found and not keys and not choice.status:
        sponsors = (version.sponsor for version in knowledge.versions_of(rule.key) if version.sponsor)
        raise unknown_edition(knowledge, choice.typed, (f'"{name}"  a counterproposal' for name in sponsors))
    if not found:
        raise NotHeldError(f'Rule {rule.number} has no version "{choice.typed}". It has:{_held(knowledge, rule)}')
    if len({version.sponsor for version in found}) > 1:
        labels = (f'"{knowledge.version_label(version)}"' for version in found)
        raise QueryError(f'"{choice.typed}" fits several versions. Use one of these:{listing(labels)}')
    return max(reversed(found), key=lambda version: (knowledge.rank[version.edition], fullness(version)))


def _held(knowledge: Knowledge, rule: Rule) -> str:
    return listing(f'"{knowledge.version_label(version)}"' for version in knowledge.versions_of(rule.key))
