"""Builds a text that a proceeding gives only as changes to another: a proposal, a counterproposal or an order's."""

from __future__ import annotations

from dataclasses import replace

from corpus.text.reading import Reading
from extract.model.amendments import Change
from extract.model.vocabulary import Action, Part, Stage, Status
from kb.amend.edit.apply import applied
from kb.amend.edit.locate import NotApplicableError
from kb.amend.ledger import PendingRevision
from kb.amend.narration import step, told
from kb.amend.reconstruct.cases import INCOMPLETE, Case
from kb.amend.reconstruct.corroboration import Showing, showing
from kb.amend.texts import NO_TEXT, is_whole, provision_of, reconstructed
from kb.records import Concern, Version

_LATER = (Stage.PROCEEDING, Stage.COUNTERPROPOSAL, Stage.ORDER)


class _StoppedError(Exception):
    def __init__(self, entry: PendingRevision, problem: str) -> None:
        super().__init__(problem)
        self.entry, self.problem = entry, problem


def build_missing(case: Case) -> None:
    """The edition's own text, of which the corpus holds a part at most."""
    last = case.made[-1]
    if last.change.repeals_rule:
        if last.stated.stage is Stage.ORDER and case.earlier and case.earlier.number == case.number and not case.held:
            steps = [step(last.change, last.stated.source)]
            version = reconstructed(case.rule, case.number, case.edition, NO_TEXT, last.stated.source, steps, None)
            case.ledger.add(replace(version, repealed=True))
        return
    way = _base_and_changes(case)
    if way is None:
        reason = INCOMPLETE if case.earlier or case.proposal else "the corpus does not hold the text that is changed"
        for entry in case.made:
            entry.problem = reason
        if case.held or case.earlier:
            case.cannot_give(case.edition, case.made[0], reason)
        return
    try:
        _add(case, _built(case, *way))
    except _StoppedError as stop:
        stop.entry.problem = stop.problem
        case.cannot_give(
            case.edition, stop.entry, f"a change does not apply, since {stop.problem}", Concern.NOT_APPLIED
        )


def _base_and_changes(case: Case) -> tuple[Version | None, list[PendingRevision]] | None:
    """The text to start from, and the changes that are known to be all that lead from it."""
    restated = [at for at, entry in enumerate(case.made) if _restates(entry.change)]
    if restated and not any(version.source.overlaps(case.made[restated[-1]].stated.source) for version in case.held):
        return None, case.made[restated[-1] :]
    if case.earlier and case.claim:
        return case.earlier, case.made
    ordered = case.at(*_LATER) if case.edition.status is Status.ADOPTED else []
    is_all = any(entry.stated.complete or ordered[0].facts.adopts_proposal for entry in ordered)
    if is_all and case.proposal and not any(entry.stated.hints_at_more for entry in ordered):
        return case.proposal, ordered
    return None


def build_amended(case: Case, printed: Version) -> None:
    """The printed proposal, with the later changes that it does not show."""
    later = [entry for entry in case.at(*_LATER) if not entry.change.repeals_rule]
    if printed.status is Status.ADOPTED or not later or any(entry.stated.hints_at_more for entry in later):
        return
    shown = [showing(provision_of(printed), entry.change, not printed.born_digital) for entry in later]
    missing = [entry for entry, state in zip(later, shown, strict=True) if state is Showing.NOT_MADE]
    if Showing.MADE not in shown and printed.status is Status.RECOMMENDED:
        missing = later  # a report is printed as it came to the floor
    elif Showing.UNCLEAR in shown or not missing:
        return
    try:
        version = _built(case, printed, missing)
    except _StoppedError as stop:
        case.ledger.not_applied(stop.entry, stop.problem)
    else:
        if not any(other.text == version.text for other in case.held[1:]):
            _add(case, version)


def build_counterproposal(case: Case, sponsor: str, entries: list[PendingRevision]) -> None:
    source = entries[0].stated.source
    printed = case.ledger.held(case.rule, case.edition, Status.COUNTERPROPOSAL)
    if any(
        is_whole(version) and (version.sponsor == sponsor or version.source.overlaps(source)) for version in printed
    ):
        return
    if any(entry.change.repeals_rule or entry.change.reverts for entry in entries):
        return
    stands_alone = _restates(entries[0].change)
    if not stands_alone and case.proposal is None:
        for entry in entries:
            entry.problem = "the corpus does not hold the proposal that it would change"
        return
    try:
        case.ledger.add(_built(case, None if stands_alone else case.proposal, entries, sponsor))
    except _StoppedError as stop:
        case.ledger.not_applied(stop.entry, stop.problem)


def _built(case: Case, base: Version | None, entries: list[PendingRevision], sponsor: str | None = None) -> Version:
    """A heading or a note that cannot be changed does not keep the body of the issuer's text from being given."""
    text = provision_of(base) if base else NO_TEXT
    steps = [case.ledger.first_step(base)] if base else []
    caveats = []
    for entry in entries:
        change = entry.change
        try:
            is_return = change.reverts and change.target.is_whole_rule and not change.old
            text = provision_of(case.earlier) if is_return and case.earlier else applied(text, change)
            steps.append(step(change, entry.stated.source))
        except NotApplicableError as error:
            if change.target.part is Part.TEXT or sponsor:
                raise _StoppedError(entry, str(error)) from error
            if not _printed_apart(case, change.target.part):
                entry.problem = str(error)
                caveats.append(f"The change to {told(change)} is not made: {error}.")
    source = next((entry for entry in entries if entry.stated.complete), entries[0]).stated.source
    status = Status.COUNTERPROPOSAL if sponsor else None
    version = reconstructed(case.rule, case.number, case.edition, text, source, steps, base, status, sponsor)
    return replace(version, caveat=" ".join(caveats) or None)


def _printed_apart(case: Case, part: Part) -> tuple[Reading, ...]:
    """The heading or the notes of a printing that has no body."""
    return next((version.readings(part) for version in case.held if not version.text), ())


def _add(case: Case, version: Version) -> None:
    text = provision_of(version)
    heading = next(iter(_printed_apart(case, Part.HEADING)), text.heading)
    notes = _printed_apart(case, Part.NOTE)
    if any(entry.change.action is Action.ADD and entry.change.target.part is Part.NOTE for entry in case.made):
        notes = (*(note for note in text.notes if all(note.text != own.text for own in notes)), *notes)
    case.ledger.add(version.reworded(heading, text.body, notes or text.notes, version.clauses))
    for bodiless in (held for held in case.held if not held.text):
        case.ledger.caution(bodiless, "The body is not printed. It is given as a reconstructed version.")


def _restates(change: Change) -> bool:
    return change.action in (Action.RESTATE, Action.ADD) and change.target.is_whole_rule and bool(change.supplied)
