"""The diff of one rule between two choices, which may lie in different rule sets."""

from __future__ import annotations

from dataclasses import replace

from corpus.errors import NotHeldError
from corpus.text.reading import Reading
from kb.diff.model import Diff
from kb.diff.versions import diff_versions
from kb.knowledge import Knowledge
from kb.queries.choice import AbsentError, Choice, choose
from kb.records import Counterpart, Rule, Version


def diff_rule(knowledge: Knowledge, rule: Rule, old: Choice, new: Choice, clause: str | None = None) -> Diff:
    """`clause` is a clause of `rule`; it picks among counterparts."""
    if old.reaches(rule) == new.reaches(rule):
        return _within_rule_set(knowledge, rule, old, new)
    own, far = (old, new) if old.reaches(rule) else (new, old)
    pair = _counterpart(knowledge, rule, far, clause)
    mine, theirs = choose(knowledge, rule, own), choose(knowledge, knowledge.rule[pair.other], far)
    sides = [(mine, _known(mine, clause or pair.clause)), (theirs, _known(theirs, pair.other_clause))]
    (first, first_clause), (second, second_clause) = sides if own is old else reversed(sides)
    found = diff_versions(first, second, first_clause, second_clause)
    remark = (
        f"These are rules of different rule sets. {knowledge.edition_label(theirs.edition)} § {theirs.number}"
        f"{pair.other_clause or ''} is a {pair.standing} counterpart of {mine.number}: "
        "a rule on the same subject, not an earlier or later text."
    )
    return replace(found, remarks=(remark, *found.remarks))


def _within_rule_set(knowledge: Knowledge, rule: Rule, old: Choice, new: Choice) -> Diff:
    """Always of the whole rule, since a clause's letter may mean another clause in the other edition."""
    try:
        before = choose(knowledge, rule, old)
    except AbsentError as absent:
        after = choose(knowledge, rule, new)
        before = _nothing(after, absent)
    else:
        try:
            after = choose(knowledge, rule, new)
        except AbsentError as absent:
            after = _nothing(before, absent)
    return diff_versions(before, after)


def _nothing(other: Version, absent: AbsentError) -> Version:
    """An empty version, to diff against an edition that does not have the rule."""
    edition = absent.edition
    empty = other.reworded(None, Reading(""), (), ())
    caveat = "This edition has no such rule."
    return replace(
        empty,
        key="",
        edition=edition.key,
        year=edition.year,
        status=edition.status,
        sponsor=None,
        repealed=True,
        steps=(),
        caveat=caveat,
        source=edition.source or other.source,
    )


def _counterpart(knowledge: Knowledge, rule: Rule, far: Choice, clause: str | None) -> Counterpart:
    pairs = [pair for pair in knowledge.counterparts_of(rule.key) if far.reaches(knowledge.rule[pair.other])]
    if not pairs:
        raise NotHeldError(
            f'"{far.typed}" is an edition of another rule set, and {rule.number} has no counterpart there. '
            "corrections.toml can add one."
        )

    def fit(pair: Counterpart) -> tuple[bool, bool]:
        held = any(knowledge.standing(pair.other, edition.key) for edition in far.editions)
        return held, bool(clause and pair.clause and pair.clause.startswith(clause))

    return max(pairs, key=fit)


def _known(version: Version, clause: str | None) -> str | None:
    return clause if any(own.path == clause for own in version.clauses) else None
