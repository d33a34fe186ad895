"""One rule in one proceeding: the changes stated, and the texts that they lead from and to."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from extract.model.vocabulary import Basis, Era, RevisionOutcome, Stage, Status
from kb.amend.ledger import Ledger, PendingRevision
from kb.amend.texts import is_whole
from kb.records import Concern, Edition, Finding, Version

INCOMPLETE = "the record does not say that the changes it states are the only ones"
_COMPARED = 50  # of the latest changes; one that is told again was told lately


class Case:
    def __init__(self, ledger: Ledger, rule: str, edition: Edition, entries: list[PendingRevision]) -> None:
        self.ledger, self.rule, self.edition = ledger, rule, edition
        self.number = entries[0].stated.number
        self.asked = [entry for entry in entries if entry.stated.stage is Stage.COUNTERPROPOSAL]
        in_order = sorted(entries, key=lambda entry: list(Stage).index(entry.stated.stage))
        self.made = [entry for entry in in_order if _counts(entry)]
        # A printed proposal may have taken up what others suggested, without the record saying so.
        self.perhaps_made = [entry for entry in in_order if _counts(entry) or _is_suggested(entry)]
        self.held = ledger.held(rule, edition)
        self.before = ledger.knowledge.edition_meant(edition.key, Era.PRESENT)
        earlier = ledger.standing(rule, self.before)
        self.earlier = earlier if earlier and is_whole(earlier) else None

    def at(self, *stages: Stage) -> list[PendingRevision]:
        return [entry for entry in self.made if entry.stated.stage in stages]

    @property
    def claim(self) -> PendingRevision | None:
        """The statement that the changes lead all the way from the text in force."""
        ordered = [entry for entry in self.at(Stage.ORDER) if not entry.stated.mentions_proposal]
        return next((entry for entry in self.at(Stage.NOTICE) or ordered if entry.stated.complete), None)

    @property
    def proposal(self) -> Version | None:
        """The proposal that the proceeding is about, as last amended."""
        places = [(self.edition, self.edition.status)]
        if self.edition.status is Status.ADOPTED:
            editions = self.ledger.knowledge.editions_of(self.edition.rule_set)
            last = editions[: editions.index(self.edition)][-1:]
            places = [(self.edition, Status.PROPOSED), *((e, e.status) for e in last if e.status is not Status.ADOPTED)]
        for edition, status in places:
            if whole := [version for version in self.ledger.held(self.rule, edition, status) if is_whole(version)]:
                return next((version for version in whole if version.basis is Basis.RECONSTRUCTED), whole[0])
        return None

    def report(self, concern: Concern, message: str, entry: PendingRevision, version: Version | None = None) -> None:
        source, other = entry.stated.source, version.source if version else None
        finding = Finding(concern=concern, message=message, rule=self.rule, source=source, other_source=other)
        self.ledger.findings.append(finding)

    def cannot_give(
        self, edition: Edition, entry: PendingRevision, reason: str, concern: Concern = Concern.NOT_HELD
    ) -> None:
        self.report(concern, f"The text of {self.number} ({edition.name}) cannot be rebuilt: {reason}.", entry)
        for version in self.ledger.held(self.rule, edition)[:1]:
            self.ledger.caution(version, f"The whole text cannot be rebuilt: {reason}.")


def cases_of(ledger: Ledger, entries: Sequence[PendingRevision]) -> Iterator[Case]:
    """In order of time, so that one may start from a text that an earlier one rebuilt."""
    groups: dict[tuple[int, str], list[PendingRevision]] = {}
    for entry in entries:
        if entry.edition and entry.rule and entry.stated.change:
            groups.setdefault((ledger.knowledge.rank[entry.edition.key], entry.rule), []).append(entry)
    for (rank, rule), own in sorted(groups.items(), key=lambda group: group[0][0]):
        yield Case(ledger, rule, ledger.knowledge.editions[rank], _once(own))


def _once(entries: list[PendingRevision]) -> list[PendingRevision]:
    """A change that is told twice is made once, with all that is said of its place."""
    kept: list[PendingRevision] = []
    for entry in entries:
        recent = range(max(len(kept) - _COMPARED, 0), len(kept))
        at = next((at for at in recent if _is_retold(kept[at], entry)), None)
        if at is None:
            kept.append(entry)
            continue
        is_fuller = entry.stated.complete and not kept[at].stated.complete
        kept[at], other = (entry, kept[at]) if is_fuller else (kept[at], entry)
        change = replace(kept[at].change, target=kept[at].change.target.within(other.change.target))
        kept[at].stated = replace(kept[at].stated, change=change)
        if _is_one_telling(kept[at], other):
            other.instead = []
    return kept


def _is_retold(known: PendingRevision, entry: PendingRevision) -> bool:
    sponsors = {one.stated.proposer if one.stated.stage is Stage.COUNTERPROPOSAL else "" for one in (known, entry)}
    return len(sponsors) == 1 and _counts(known) == _counts(entry) and known.change.repeats(entry.change)


def _is_one_telling(kept: PendingRevision, other: PendingRevision) -> bool:
    """A second telling is worth a record of its own if it adds a document, a proposer, a stage or an outcome."""
    ours, theirs = kept.stated, other.stated
    is_alike = (ours.stage, ours.outcome) == (theirs.stage, theirs.outcome) and theirs.proposer in (None, ours.proposer)
    return is_alike and kept.facts is other.facts


def _is_suggested(entry: PendingRevision) -> bool:
    return (entry.stated.stage, entry.stated.outcome) == (Stage.PROCEEDING, RevisionOutcome.PROPOSED)


def _counts(entry: PendingRevision) -> bool:
    """Whether the change is part of what the issuer proposes or adopts."""
    stated, about = entry.stated, entry.facts.description
    if stated.outcome is not RevisionOutcome.PROPOSED:
        return stated.outcome is RevisionOutcome.ADOPTED
    is_the_authors = about.status is Status.PROPOSED and stated.proposer == about.issuer
    return stated.stage is Stage.NOTICE or (stated.stage is Stage.PROCEEDING and is_the_authors)
