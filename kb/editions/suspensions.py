"""Follows each notice that delays, stays, extends or withdraws another, before notices are placed in time."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from datetime import date, timedelta

from extract.model.amendments import Period, StatedRevision, Stay, Suspends, Suspension
from extract.model.events import StatedEvent
from extract.model.facts import Facts
from extract.model.vocabulary import EventKind, RevisionOutcome, Stage, Status
from kb.records import Concern, Finding

# A single rule is dated by its filing, which comes this long before publication over a holiday weekend.
_FILED_AHEAD = timedelta(days=5)
_EVENTS = {Suspends.DELAYS: EventKind.DELAY, Suspends.WITHDRAWS: EventKind.WITHDRAWAL}


def follow_suspensions(facts: Sequence[Facts]) -> tuple[list[Facts], list[Finding]]:
    """Also gives a finding for each that may bear on a notice in the corpus and could not be followed."""
    result, findings = list(facts), []
    notices = [at for at, own in enumerate(facts) if own.description.amending]
    for at in sorted(notices, key=lambda at: _issued(facts[at]) or date.max):
        own, suspension = result[at], facts[at].suspension
        if suspension is None or any(revision.stay for revision in own.revisions):
            continue
        if (kind := _EVENTS.get(suspension.act)) and (day := _issued(own)):
            result[at] = own = replace(own, events=(*own.events, StatedEvent(day, kind, suspension.words)))
        meant = [other for other in notices if other != at and _may_mean(own, suspension, result[other])]
        if len(meant) == 1 and _is_certain(own, suspension, result[meant[0]]):
            result[meant[0]], result[at] = _followed(result[meant[0]], own, suspension)
        elif meant:
            findings.append(_not_followed(suspension, [facts[other].document.file for other in meant]))
    return result, findings


def _issued(facts: Facts) -> date | None:
    return facts.description.issued or facts.document.metadata.dated


def _may_mean(own: Facts, suspension: Suspension, other: Facts) -> bool:
    ours, theirs = own.description, other.description
    if ours.parts and theirs.parts and not set(ours.parts) & set(theirs.parts):
        return False
    if not any(
        revision.change and (suspension.scope is None or suspension.scope.covers(revision))
        for revision in other.revisions
    ):
        return False
    if suspension.act is not Suspends.WITHDRAWS and theirs.status is not Status.ADOPTED:
        return False
    day, earlier = _issued(own), _issued(other)
    if suspension.published and earlier:
        return suspension.published - _FILED_AHEAD <= earlier <= suspension.published
    return not (day and earlier) or earlier < day


def _is_certain(own: Facts, suspension: Suspension, notice: Facts) -> bool:
    """A delay that names no day may still be plain: it can only be of a notice that has yet to take effect."""
    if suspension.scope is None or (suspension.act is Suspends.EXTENDS and suspension.until is None):
        return False
    effective, day = notice.description.effective, _issued(own)
    is_awaited = bool(effective and day and day <= effective) or any(r.period.pending for r in notice.revisions)
    is_named = (suspension.published and _issued(notice)) or (effective and suspension.was_effective == effective)
    return bool(is_named) or (suspension.act is Suspends.DELAYS and is_awaited and not suspension.was_effective)


def _followed(notice: Facts, own: Facts, suspension: Suspension) -> tuple[Facts, Facts]:
    """The earlier notice and the later one. A stay of what is not yet in force is a delay."""
    scope, until = suspension.scope, suspension.until
    assert scope is not None
    meant = [r for r in notice.revisions if r.stage is not Stage.COUNTERPROPOSAL and scope.covers(r)]
    effective, day = notice.description.effective, own.description.effective or _issued(own)
    is_in_force = bool(effective and day and effective < day) and not any(r.period.pending for r in meant)
    if suspension.act in (Suspends.STAYS, Suspends.LIFTS) and is_in_force:
        stays = {(r.code, r.number): _stay(r, suspension, day) for r in meant}
        return notice, replace(own, revisions=(*own.revisions, *stays.values()))
    until = until or (day if suspension.act is Suspends.LIFTS else None)
    changed = {id(revision): _suspended(revision, suspension, until) for revision in meant}
    notice = replace(notice, revisions=tuple(changed.get(id(revision), revision) for revision in notice.revisions))
    if until and not scope and suspension.act not in (Suspends.EXTENDS, Suspends.WITHDRAWS):
        effective = max(until, effective or date.min)
        notice = replace(notice, description=replace(notice.description, effective=effective, year=effective.year))
    return notice, own


def _suspended(revision: StatedRevision, suspension: Suspension, until: date | None) -> StatedRevision:
    period = revision.period
    if suspension.act is Suspends.WITHDRAWS:
        return replace(revision, outcome=RevisionOutcome.WITHDRAWN)
    if suspension.act is Suspends.EXTENDS:
        return replace(revision, period=replace(period, last=until, words=suspension.words))
    if until is None:
        return replace(revision, period=replace(period, pending=True, words=suspension.words))
    return replace(revision, period=replace(period, first=max(until, period.first or date.min), pending=False))


def _stay(revision: StatedRevision, suspension: Suspension, day: date | None) -> StatedRevision:
    words, last = suspension.words, suspension.until and suspension.until - timedelta(days=1)
    return replace(
        revision,
        change=None,
        stay=Stay(lifts=suspension.act is Suspends.LIFTS),
        period=Period(day, last),
        quote=words.text,
        quote_marks=words.marks,
        source=words.source,
    )


def _not_followed(suspension: Suspension, files: list[str]) -> Finding:
    message = (
        f"This notice {suspension.act} all or part of an earlier one, perhaps "
        f"{' or '.join(dict.fromkeys(files))}, and was not followed: those amendments are compiled as published. "
        "Set `effective` in corpus.toml, or take the earlier file out."
    )
    return Finding(concern=Concern.NOT_APPLIED, message=message, source=suspension.words.source)
