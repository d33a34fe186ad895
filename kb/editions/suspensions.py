"""Follows each notice that delays or withdraws another, before the notices are placed in order of time."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from datetime import date, timedelta

from extract.model.amendments import Suspension
from extract.model.facts import Facts
from extract.model.vocabulary import RevisionOutcome, Stage
from kb.records import Concern, Finding

# A single rule in XML is dated by its filing, which comes this long before publication over a holiday weekend.
_FILED_AHEAD = timedelta(days=5)


def follow_suspensions(facts: Sequence[Facts]) -> tuple[list[Facts], list[Finding]]:
    """Also gives a finding for each that may bear on a notice in the corpus and could not be followed."""
    result, findings = list(facts), []
    notices = [at for at, own in enumerate(facts) if own.description.amending]
    for at in sorted(notices, key=lambda at: facts[at].document.metadata.dated or date.max):
        if (suspension := facts[at].suspension) is None:
            continue
        meant = [other for other in notices if other != at and _may_mean(facts[at], suspension, result[other])]
        if len(meant) == 1 and (followed := _followed(result[meant[0]], suspension)):
            result[meant[0]] = followed
        elif meant:
            findings.append(_not_followed(suspension, [facts[other].document.file for other in meant]))
    return result, findings


def _may_mean(own: Facts, suspension: Suspension, other: Facts) -> bool:
    ours, theirs = own.document.metadata, other.document.metadata
    if not other.revisions or (ours.code and theirs.code and ours.code != theirs.code):
        return False
    if suspension.published and theirs.dated:
        return suspension.published - _FILED_AHEAD <= theirs.dated <= suspension.published
    return not (ours.dated and theirs.dated) or theirs.dated < ours.dated


def _followed(notice: Facts, suspension: Suspension) -> Facts | None:
    if not (suspension.whole and suspension.published and notice.document.metadata.dated):
        return None
    if suspension.withdraws:
        revisions = (
            revision
            if revision.stage is Stage.COUNTERPROPOSAL
            else replace(revision, outcome=RevisionOutcome.WITHDRAWN)
            for revision in notice.revisions
        )
        return replace(notice, revisions=tuple(revisions))
    if suspension.until is None:
        return None
    effective = max(suspension.until, notice.description.effective or date.min)
    return replace(notice, description=replace(notice.description, effective=effective, year=effective.year))


def _not_followed(suspension: Suspension, files: list[str]) -> Finding:
    message = (
        f"This notice {'withdraws' if suspension.withdraws else 'delays'} all or part of an earlier one, perhaps "
        f"{' or '.join(dict.fromkeys(files))}, and was not followed: those amendments are compiled as published. "
        "Set `effective` in corpus.toml, or take the earlier file out."
    )
    return Finding(concern=Concern.NOT_APPLIED, message=message, source=suspension.source)
