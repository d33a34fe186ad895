"""How each rule of one edition stands to the same rule in another."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

from corpus.errors import QueryError
from extract.model.vocabulary import RevisionOutcome, Stage, Status
from kb.diff.model import Diff, Flag, Relation, Verdict
from kb.diff.versions import diff_versions
from kb.knowledge import Knowledge, number_order
from kb.queries.lookup import editions_named, find_edition
from kb.records import Edition, Revision, Version

Differ = Callable[[Version, Version], Diff]

NOT_HELD = "not held"
STATED = "changed by the record's word"  # and the texts that are held cannot show how
_DROPPED = (RevisionOutcome.REJECTED, RevisionOutcome.WITHDRAWN)


@dataclass(frozen=True, slots=True)
class Comparison:
    rule: str
    old_number: str | None
    new_number: str | None
    heading: str | None
    change: Verdict
    flags: tuple[Flag, ...] = ()
    diff: Diff | None = None
    stated: bool = False  # the record says that the rule changed, whether or not both texts are held

    @property
    def changed(self) -> bool:
        """By its texts or by the record's word."""
        return self.stated or self.change not in (Verdict.UNCHANGED, Verdict.NOT_HELD)


def absence(knowledge: Knowledge, rule: str, edition: str) -> str:
    """The words for a cell that has no text."""
    version = knowledge.standing(rule, edition)
    if version and version.repealed:
        return "repealed"
    if version and version.reserved:
        return "reserved"
    return "not in this edition" if version is None and lacks(knowledge, rule, edition) else NOT_HELD


def lacks(knowledge: Knowledge, rule: str, edition: str) -> bool:
    """Whether the edition is known not to have the rule, which is more than the corpus not holding its text."""
    if version := knowledge.standing(rule, edition):
        return version.repealed
    return bool(knowledge.versions_of(rule)) and _whole(knowledge, knowledge.edition[edition])


def compare_rule(
    knowledge: Knowledge, rule: str, old_edition: str, new_edition: str, diff: Differ = diff_versions
) -> Comparison:
    """Nothing is called unchanged while the record says otherwise, so `knowledge` needs revisions and positions."""
    row = _by_texts(knowledge, rule, old_edition, new_edition, diff)
    unseen = row.diff is not None and any(each.relation is Relation.NOT_COMPARED for each in row.diff.rows)
    first, last = sorted((old_edition, new_edition), key=knowledge.rank.__getitem__)
    revisions = stated_revisions(knowledge, rule, first, last)
    open_question = unseen or row.change is Verdict.NOT_HELD
    if not revisions and not (open_question and _is_put_forward(knowledge, rule, last)):
        return row
    hidden = row.change is Verdict.UNCHANGED or (row.change is Verdict.EDITORIAL and unseen)
    numbers = (revision.number for revision in revisions if revision.edition == new_edition)
    return replace(
        row,
        change=Verdict.NOT_HELD if hidden else row.change,
        new_number=row.new_number or (next(numbers, None) if row.change is Verdict.NOT_HELD else None),
        stated=True,
    )


def stated_revisions(knowledge: Knowledge, rule: str, first: str, last: str) -> list[Revision]:
    """The issuer's own changes that lead from one edition to a later one. Changes to a draft are not among them."""
    found = []
    for revision in knowledge.revisions_of(rule):
        if revision.edition and knowledge.rank[first] < knowledge.rank[revision.edition] <= knowledge.rank[last]:
            edition = knowledge.edition[revision.edition]
            counts = edition.key == last or edition.status is Status.ADOPTED
            if counts and revision.action and _changes_the_law(knowledge, rule, revision, edition):
                found.append(revision)
    return found


def _changes_the_law(knowledge: Knowledge, rule: str, revision: Revision, edition: Edition) -> bool:
    if revision.stage is Stage.COUNTERPROPOSAL or revision.outcome in _DROPPED:
        return False
    if edition.status is not Status.ADOPTED:
        return edition.status is Status.PROPOSED
    if edition.amends or revision.stage is Stage.NOTICE:
        return revision.outcome is RevisionOutcome.ADOPTED
    # Where a draft was debated, the order's changes are to the draft.
    drafts = (v for v in knowledge.versions_of(rule) if v.edition == edition.key and v.status is Status.PROPOSED)
    debated = any(position.edition == edition.key for position in knowledge.positions_of(rule))
    return revision.stage is Stage.ORDER and not debated and not any(drafts)


def _is_put_forward(knowledge: Knowledge, rule: str, edition: str) -> bool:
    """A proposal that prints only some rules prints those that it would change."""
    proposal = knowledge.edition[edition]
    texts = (v for v in knowledge.versions_of(rule) if v.edition == edition and v.status is Status.PROPOSED)
    return proposal.status is Status.PROPOSED and not proposal.complete and any(texts)


def _by_texts(knowledge: Knowledge, rule: str, old_edition: str, new_edition: str, diff: Differ) -> Comparison:
    old, new = (_in_force(knowledge.standing(rule, edition)) for edition in (old_edition, new_edition))
    heading = (new and new.heading) or (old and old.heading) or knowledge.rule[rule].heading
    row = Comparison(rule, old.number if old else None, new.number if new else None, heading, Verdict.NOT_HELD)
    if old and new:
        if old is new and not old.partial:
            return replace(row, change=Verdict.UNCHANGED)
        found = diff(old, new)
        flags = tuple(flag for flag in Flag if any(flag in change.flags for change in found.changes))
        return replace(row, change=found.verdict, flags=flags, diff=found)
    if new and lacks(knowledge, rule, old_edition):
        return replace(row, change=Verdict.ADDED)
    if old and lacks(knowledge, rule, new_edition):
        return replace(row, change=Verdict.REMOVED)
    return row


def edition_pair(knowledge: Knowledge, old: str, new: str) -> tuple[str, str]:
    """The keys of two editions of one rule set. If one name fits several rule sets, the other name decides."""
    old_sets, new_sets = ({edition.rule_set for edition in editions_named(knowledge, typed)} for typed in (old, new))
    shared = old_sets & new_sets
    before, after = (find_edition(knowledge, typed, min(shared) if len(shared) == 1 else None) for typed in (old, new))
    if before.rule_set != after.rule_set:
        raise QueryError(
            f'"{old}" and "{new}" are editions of different rule sets, so their rules do not follow from each other. '
            "To set counterparts side by side, use `ruletrace diff` or `ruletrace export`."
        )
    return before.key, after.key


def compare_editions(knowledge: Knowledge, old_edition: str, new_edition: str) -> list[Comparison]:
    """A row for each rule that either edition holds or is said to change, in the order of the numbers."""
    rules = knowledge.rules_of(knowledge.edition[old_edition].rule_set)
    rows = (compare_rule(knowledge, rule.key, old_edition, new_edition) for rule in rules)
    held = [row for row in rows if row.old_number or row.new_number]
    return sorted(held, key=lambda row: number_order(row.new_number or row.old_number or ""))


def _in_force(version: Version | None) -> Version | None:
    return None if version is None or version.repealed else version


def _whole(knowledge: Knowledge, edition: Edition) -> bool:
    if edition.amends:
        return _whole(knowledge, knowledge.edition[edition.amends])
    return edition.complete
