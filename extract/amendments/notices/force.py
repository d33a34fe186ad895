"""Gives each instruction the period that DATES sets for it, and reads the stays that stand only there."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from extract.amendments.notices.periods import Term
from extract.citations.numbering import part_of
from extract.model.amendments import Period, StatedRevision, Stay
from extract.model.description import Description
from extract.model.vocabulary import RevisionOutcome, Stage


def with_terms(revisions: Sequence[StatedRevision], terms: Sequence[Term], about: Description) -> list[StatedRevision]:
    stayed = {revision.number for revision in revisions if revision.stay}
    stays = [stay for term in terms for stay in _stays(term, about) if stay.number not in stayed]
    return [*(_dated(revision, terms, about) for revision in revisions), *stays]


def _dated(revision: StatedRevision, terms: Sequence[Term], about: Description) -> StatedRevision:
    """What the instruction itself says comes first, then the last term that singles it out, then the general ones."""
    fitting = [term for term in terms if revision.stay or not (term.stays or term.lifts)]
    own = [term.period for term in reversed(fitting) if term.scope and term.scope.covers(revision)]
    general = [term.period for term in fitting if not term.scope]
    words = next((period.words for period in (revision.period, *own, *general) if period.last or period.pending), None)
    periods = [revision.period, *own]
    last = next((period.last for period in (*periods, *general) if period.last), None)
    first = next((period.first for period in periods if period.first), None)
    if first is None and about.effective and any(t.scope and t.period.first == about.effective for t in terms):
        first = next((period.first for period in general if period.first), None)  # DATES opens with an exception
    is_dated = first is not None or (not any(period.pending for period in periods) and about.effective is not None)
    pending = not (is_dated or revision.stay) and any(period.pending for period in (*periods, *general))
    if last and first and last < first:
        last = None  # an amendment that follows a temporary one is not temporary itself
    return replace(revision, period=Period(first, last, pending, words), caveat=_narrower(revision, fitting))


def _narrower(revision: StatedRevision, terms: Sequence[Term]) -> str | None:
    """DATES may single out one clause of a text that is set out whole."""
    clause = revision.change.target.clause or "" if revision.change else ""
    for term in terms:
        paths = (target.clause or "" for target in term.scope.targets if target.number == revision.number)
        if not term.scope.items and any(path != clause and path.startswith(clause) for path in paths):
            return f'Part of this text has a date of its own: "{term.words.text}" ({term.words.source}).'
    return None


def _stays(term: Term, about: Description) -> Iterator[StatedRevision]:
    words = term.words
    # The stay of an earlier notice's amendment leaves the rule itself in force.
    is_of_rules = (term.stays or term.lifts) and not any(word in words.text for word in ("amendment", "effective date"))
    for target in term.scope.targets if is_of_rules else ():
        yield StatedRevision(
            target.number or "",
            None,
            about.issuer,
            Stage.ORDER,
            RevisionOutcome.ADOPTED,
            words.text,
            words.source,
            complete=True,
            period=replace(term.period, pending=False),
            part=part_of(target.number or ""),
            stay=Stay(target.clause, term.lifts),
            quote_marks=words.marks,
        )
