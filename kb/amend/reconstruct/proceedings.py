"""Settles each rule of each proceeding: checks the stated changes against the texts, and rebuilds what is missing."""

from __future__ import annotations

from collections.abc import Sequence

from extract.model.amendments import Change
from extract.model.vocabulary import Action, Stage, Status
from kb.amend.edit.locate import occurrences
from kb.amend.ledger import Ledger, PendingRevision
from kb.amend.narration import quoted, told
from kb.amend.reconstruct.backwards import rebuild_earlier
from kb.amend.reconstruct.cases import Case, cases_of
from kb.amend.reconstruct.corroboration import contradiction, lacks
from kb.amend.reconstruct.forwards import build_amended, build_counterproposal, build_missing
from kb.amend.texts import is_whole
from kb.knowledge import grouped
from kb.records import Concern, Version


def reconstruct(ledger: Ledger, entries: Sequence[PendingRevision]) -> None:
    """`entries` are the revisions that testimony, reasons and motions state."""
    for case in cases_of(ledger, entries):
        if case.made and case.held and is_whole(case.held[0]):
            _cross_check(case, case.held[0])
            rebuild_earlier(case, case.held[0])
            build_amended(case, case.held[0])
        elif case.made:
            build_missing(case)
        for sponsor, asked in grouped(case.asked, lambda entry: entry.stated.proposer).items():
            build_counterproposal(case, sponsor, asked)


def _cross_check(case: Case, printed: Version) -> None:
    """A proposal must show the changes of its notice, and an adopted text those of its order."""
    disagreements = (f for f in case.ledger.findings if f.concern is Concern.DISAGREEMENT and f.rule == case.rule)
    reported = [source for finding in disagreements for source in (finding.source, finding.other_source) if source]
    shown = (Stage.ORDER, Stage.COUNTERPROPOSAL) if printed.status is Status.ADOPTED else (Stage.NOTICE,)
    for at, entry in enumerate(case.perhaps_made):
        stated, change = entry.stated, entry.change
        if change.action is Action.RESTATE and any(stated.source.overlaps(s) for s in (*reported, printed.source)):
            continue
        is_final = not any(_touches(later.change, change) for later in case.perhaps_made[at + 1 :])
        version, fault = printed, contradiction(printed, change) if is_final and stated.stage in shown else None
        if not fault and case.earlier and stated.stage is Stage.NOTICE and lacks(case.earlier, change):
            version, fault = case.earlier, f'does not have "{quoted(change.old or "")}"'
        if fault:
            label = case.ledger.knowledge.version_label(version)
            message = f"{case.number}: the stated change is to {told(change)}, but the text of {label} {fault}."
            case.report(Concern.DISAGREEMENT, message, entry, version)


def _touches(later: Change, change: Change) -> bool:
    """Whether a later change may have overwritten an earlier one."""
    if later.target.part is not change.target.part:
        return False
    if not (later.old or later.action is Action.INSERT):
        return True
    words = change.new or change.old or ""
    theirs = (later.old, later.target.after, later.target.before, None if change.new else later.new)
    return any(occurrences(words, other) or occurrences(other, words) for other in theirs if other)
