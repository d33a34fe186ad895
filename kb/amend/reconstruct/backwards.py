"""Rebuilds the text in force from a later text and the changes that led to it."""

from __future__ import annotations

from dataclasses import replace

from extract.model.amendments import Change, Provision, Target
from extract.model.vocabulary import Action, Part, Stage
from kb.amend.edit.apply import applied, inverse
from kb.amend.edit.locate import NotApplicableError, occurrences
from kb.amend.ledger import PendingRevision
from kb.amend.narration import told
from kb.amend.reconstruct.cases import INCOMPLETE, Case
from kb.amend.reconstruct.corroboration import Showing, showing
from kb.amend.texts import provision_of, reconstructed
from kb.records import Concern, Version


def rebuild_earlier(case: Case, printed: Version) -> None:
    before, claim, ledger = case.before, case.claim, case.ledger
    is_new = any(entry.change.target.is_whole_rule and entry.change.action is Action.ADD for entry in case.made)
    if before is None or case.earlier or is_new:
        return
    known = ledger.held(case.rule, before)
    if before.complete and not known:
        return
    if claim is None:
        for entry in case.at(Stage.NOTICE)[:1]:
            case.cannot_give(before, entry, INCOMPLETE)
        return
    text, steps = provision_of(printed), [ledger.first_step(printed)]
    unknown: set[Part] = set()
    for entry in reversed(case.perhaps_made):
        try:
            if entry.stated.stage is claim.stated.stage or _is_shown(text, entry.change, printed):
                change = _placed_by_editor(entry, printed)
                text = applied(text, inverse(change))
                reason = ", where the editor's note stands" if change != entry.change else ""
                steps.append(f"Undo the change at {entry.stated.source}: {told(inverse(change))}{reason}.")
        except NotApplicableError as error:
            if entry.change.target.part is Part.TEXT:
                entry.problem = f"it cannot be undone, since {error}"
                case.cannot_give(before, entry, f"a change cannot be undone, since {error}", Concern.NOT_APPLIED)
                return
            unknown.add(entry.change.target.part)
    steps.append(f"By {claim.stated.source}, nothing else was changed.")
    if before.year and printed.year and printed.year > before.year:
        steps[-1] += (
            f" This gives the text in force in {printed.year}; the corpus knows of no change since {before.year}."
        )
    text = Provision(
        text.body, None if Part.HEADING in unknown else text.heading, () if Part.NOTE in unknown else text.notes
    )
    number = known[0].number if known else ledger.number_in(case.rule, before) or case.number
    version = reconstructed(case.rule, number, before, text, claim.stated.source, steps, printed)
    caveats = [f"The {part} was also changed, and its earlier words cannot be told." for part in sorted(unknown)]
    ledger.add(replace(version, caveat=" ".join(caveats) or None))


def _is_shown(text: Provision, change: Change, printed: Version) -> bool:
    """A proposal may be printed as it was first noticed, or with the changes made since."""
    state = showing(text, change, not printed.born_digital)
    if state is Showing.UNCLEAR:
        raise NotApplicableError("it is not clear whether the printed text shows a later change")
    return state is Showing.MADE


def _placed_by_editor(entry: PendingRevision, printed: Version) -> Change:
    """An editor who notes in brackets that words were deleted puts the note where they stood."""
    change, target = entry.change, entry.change.target
    if change.action is not Action.DELETE or not change.old or target.after or target.before or target.edge:
        return change
    for note in entry.facts.editors_notes:
        if note.source.overlaps(printed.source) and occurrences(note.text, change.old):
            after = note.after if change.old[0].isupper() else note.after.rstrip(".")
            return replace(change, target=Target(target.number, after=after))
    return change
