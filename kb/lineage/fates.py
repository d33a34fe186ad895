"""What became of each proposal and counterproposal: whether its wording stands in the next adopted text that is held.

That text shows whose wording survives in it. It does not show what the issuer ordered in between.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum

from corpus.text.quoting import cited
from corpus.text.reading import Source
from extract.model.vocabulary import Era, RevisionOutcome, Stage, Status
from kb.diff.survival import Proposed, Survival, survival
from kb.diff.words import words_in
from kb.knowledge import Knowledge, fullness, grouped
from kb.records import Revision, Version

SURVIVAL_ONLY = "That text shows whose wording survives, not what was ordered at the time."
_ANSWERED_WITHIN = 3  # years


class FateKind(StrEnum):
    KEPT = "kept"
    KEPT_IN_PART = "kept in part"
    NOT_KEPT = "not kept"
    UNKNOWN = "unknown"


@dataclass(frozen=True, slots=True, kw_only=True)
class Fate:
    rule: str
    number: str
    edition: str  # of the proposal
    year: int | None
    status: Status  # proposed or counterproposal
    sponsor: str | None  # of a counterproposal
    fate: FateKind
    reason: str  # sentences for the reader, which name the texts that were compared
    words: tuple[Proposed, ...] = ()  # the words that decide it
    version: str | None = None  # None if the corpus has only the proposal's instructions
    later_version: str | None = None
    later_edition: str | None = None
    later_number: str | None = None
    source: Source
    later_source: Source | None = None


def fates_of(knowledge: Knowledge, rule: str) -> list[Fate]:
    """In order of time, each proposal before its counterproposals."""
    offered = (v for v in knowledge.versions_of(rule) if v.status in (Status.PROPOSED, Status.COUNTERPROPOSAL))
    groups = grouped(offered, lambda v: f"{v.edition}\n{v.status}\n{v.status is Status.COUNTERPROPOSAL and v.sponsor}")
    texts = [max(reversed(own), key=fullness) for own in groups.values()]
    worded = [text for text in texts if text.text or text.repealed]
    fates = {(fate.edition, fate.sponsor): fate for fate in _by_instructions(knowledge, rule, worded)}
    # A version with no body, as one that is only a note, gives way to instructions that decide the matter.
    for fate in (_fate(knowledge, text, texts) for text in texts):
        other = fates.get((fate.edition, fate.sponsor))
        if other is None or (other.fate is FateKind.UNKNOWN and fate.words):
            fates[fate.edition, fate.sponsor] = fate
    return sorted(
        fates.values(), key=lambda fate: (knowledge.rank[fate.edition], fate.status is Status.COUNTERPROPOSAL)
    )


def _fate(knowledge: Knowledge, text: Version, offered: Sequence[Version]) -> Fate:
    later = _next_adopted(knowledge, text.rule, text.edition)
    kind, reason, words = _judged(knowledge, text, _base(knowledge, text, offered), later)
    return Fate(
        rule=text.rule,
        number=text.number,
        edition=text.edition,
        year=text.year,
        status=text.status,
        sponsor=text.sponsor if text.status is Status.COUNTERPROPOSAL else None,
        fate=kind,
        reason=reason,
        words=tuple(words),
        version=text.key,
        later_version=later.key if later else None,
        later_edition=later.edition if later else None,
        later_number=later.number if later else None,
        source=text.source,
        later_source=later.source if later else None,
    )


def _judged(
    knowledge: Knowledge, text: Version, base: Version | None, later: Version | None
) -> tuple[FateKind, str, Sequence[Proposed]]:
    if later is None:
        if whole := _whole_edition_after(knowledge, text.edition):
            label = knowledge.edition_label(whole)
            kind = FateKind.KEPT if text.repealed else FateKind.NOT_KEPT
            return kind, f"The corpus has the whole {label} edition, and found no such rule in it.", ()
        return FateKind.UNKNOWN, "The corpus holds no later adopted text of this rule.", ()
    guessed = " (a guessed year)" if later.edition in knowledge.guessed_years else ""
    name = f"§ {later.number} of {knowledge.edition_label(later.edition)}{guessed}"
    if text.repealed or later.repealed:
        kind = FateKind.KEPT if text.repealed == later.repealed else FateKind.NOT_KEPT
        return kind, f"{name} is {'repealed' if later.repealed else 'still in force'}.", ()
    words, against_base = survival(base, text, later)
    scope = (
        f"Its changes to the {knowledge.version_label(base)} text are looked for in {name}."
        if base and against_base
        else f"Its whole wording is looked for in {name}, since "
        + ("it changes no word of the earlier text." if base else "the text that it would change is not held.")
    )
    if text.partial and not text.text:
        return FateKind.UNKNOWN, f"Its body is not held, so it cannot be compared with {name}.", words
    if text.partial:
        scope += " Only part of it is held."
    return _summed([each.survival for each in words]), scope + _in_between(knowledge, text, later), words


def _summed(each: Sequence[Survival]) -> FateKind:
    """A change that cannot be judged leaves room for "kept in part", so it rules out the two firm answers."""
    seen = set(each)
    if Survival.ALTERED in seen or {Survival.STANDS, Survival.GONE} <= seen:
        return FateKind.KEPT_IN_PART
    if len(seen) != 1 or Survival.UNKNOWN in seen:
        return FateKind.UNKNOWN
    return FateKind.KEPT if Survival.STANDS in seen else FateKind.NOT_KEPT


def _in_between(knowledge: Knowledge, text: Version, later: Version) -> str:
    """The answer to a proposal comes within a few years, and an edition that amends another is an order itself."""
    edition = knowledge.edition[later.edition]
    soon = text.year is not None and later.year is not None and later.year - text.year <= _ANSWERED_WITHIN
    if later.edition == text.edition or (soon and (edition.amends or edition.adopted)):
        return ""
    return f" {SURVIVAL_ONLY}"


def _next_adopted(knowledge: Knowledge, rule: str, edition: str) -> Version | None:
    """A text that is only carried over from before the proposal says nothing of its fate, and is not counted."""
    adopted = (
        version
        for version in knowledge.versions_of(rule)
        if version.status is Status.ADOPTED and knowledge.rank[version.edition] >= knowledge.rank[edition]
    )
    first = next((version for version in adopted if version.text or version.repealed), None)
    return knowledge.standing(rule, first.edition) if first else None


def _whole_edition_after(knowledge: Knowledge, edition: str) -> str | None:
    own = knowledge.edition[edition]
    later = (e for e in knowledge.editions_of(own.rule_set) if knowledge.rank[e.key] >= knowledge.rank[edition])
    return next((e.key for e in later if e.status is Status.ADOPTED and e.complete and not e.amends), None)


def _base(knowledge: Knowledge, text: Version, offered: Sequence[Version]) -> Version | None:
    """What the text would change: for a counterproposal the proposal, and otherwise the rule in force."""
    if text.status is Status.COUNTERPROPOSAL:
        for other in offered:
            if other.edition == text.edition and other.status is Status.PROPOSED and other.text:
                return other
    before = knowledge.edition_meant(text.edition, Era.PRESENT)
    base = knowledge.standing(text.rule, before.key) if before else None
    return base if base and base.text else None


def _by_instructions(knowledge: Knowledge, rule: str, texts: Sequence[Version]) -> Iterator[Fate]:
    """Proposals that the corpus has only as instructions are held against those of the next order on the rule."""
    held = {(text.edition, text.sponsor if text.status is Status.COUNTERPROPOSAL else None) for text in texts}
    offered: dict[tuple[str, str | None], list[Revision]] = {}
    for revision in knowledge.revisions_of(rule):
        sponsor = revision.proposer if revision.stage is Stage.COUNTERPROPOSAL else None
        if revision.edition and _is_offered(knowledge, revision, revision.edition):
            offered.setdefault((revision.edition, sponsor), []).append(revision)
    for (edition, sponsor), own in offered.items():
        if (edition, sponsor) in held:
            continue
        later, ordered = _next_order(knowledge, rule, edition)
        words = tuple(_as_ordered(revision, ordered) for revision in own) if later else ()
        compared = (
            f"They are compared with what the order of {knowledge.edition_label(later)} changed." if later else ""
        )
        yield Fate(
            rule=rule,
            number=own[0].number,
            edition=edition,
            year=knowledge.edition[edition].year,
            status=Status.COUNTERPROPOSAL if sponsor else Status.PROPOSED,
            sponsor=sponsor,
            fate=_summed([each.survival for each in words]),
            reason=f"The corpus has only the changes that it asked for. {compared}".strip(),
            words=words,
            later_edition=later,
            later_number=ordered[0].number if ordered else None,
            source=own[0].source,
            later_source=ordered[0].source if ordered else None,
        )


def _next_order(knowledge: Knowledge, rule: str, edition: str) -> tuple[str | None, list[Revision]]:
    made = (r for r in knowledge.revisions_of(rule) if r.stage is Stage.ORDER and r.outcome is RevisionOutcome.ADOPTED)
    by_edition = grouped(made, lambda revision: revision.edition)
    later = (key for key in by_edition if knowledge.rank[key] >= knowledge.rank[edition])
    first = min(later, key=knowledge.rank.__getitem__, default=None)
    return first, by_edition[first] if first else []


def _as_ordered(proposed: Revision, ordered: Sequence[Revision]) -> Proposed:
    """An order that does not repeat an instruction may still have made the change in other words."""

    def change(revision: Revision) -> tuple[object, ...]:
        return revision.action, revision.clause, words_in(revision.old or ""), words_in(revision.new or "")

    worded = bool(proposed.old or proposed.new)
    state = Survival.STANDS if worded and change(proposed) in map(change, ordered) else Survival.UNKNOWN
    old, new = cited(proposed.old or "", proposed.old_marks), cited(proposed.new or "", proposed.new_marks)
    return Proposed(proposed.part, old, new if worded else cited(proposed.quote, proposed.quote_marks), state)


def _is_offered(knowledge: Knowledge, revision: Revision, edition: str) -> bool:
    if revision.stage is Stage.COUNTERPROPOSAL:
        return revision.proposer is not None
    return knowledge.edition[edition].status is Status.PROPOSED
