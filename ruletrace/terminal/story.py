"""A rule's history, the revisions and positions in it, and how one amendment is read."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from extract.model.vocabulary import Action, Part, Stage, Stance, Status
from kb.knowledge import grouped
from kb.records import Edition, Position, Revision, Version
from ruletrace.terminal.screen import Style, quoted, say
from ruletrace.terminal.versions import provenance, show_text, title

if TYPE_CHECKING:
    from extract.model.amendments import ExplainedRevision, Explanation
    from kb.queries.history import Chapter, History

Label = Callable[[Version | str], str]

LONGEST_QUOTE = 200  # characters of a revision's words; a restated rule is shown whole as a version
_STANCES = {
    Stance.SUPPORT: ("supports", Style.INSERTED),
    Stance.OPPOSE: ("opposes", Style.DELETED),
    Stance.AMEND: ("would amend", Style.WARNING),
    Stance.UNCLEAR: ("stance unclear", Style.PLAIN),
}
_STAGES = {
    Stage.NOTICE: "Changes proposed",
    Stage.PROCEEDING: "Changes during the proceeding",
    Stage.COUNTERPROPOSAL: "Changes asked for",
    Stage.ORDER: "Changes ordered",
}


def edition_dates(edition: Edition) -> str:
    dates = [f"{name} {day}" for name, day in (("adopted", edition.adopted), ("effective", edition.effective)) if day]
    return ", ".join(dates if edition.adopted else [edition.status.value, *dates])


def show_history(history: History, label: Label) -> None:
    say((f"§ {history.number} {history.heading or ''}", Style.BOLD))
    for chapter in history.chapters:
        change = f"; against the edition before: {chapter.change}" if chapter.change else ""
        say()
        say((f"── {label(chapter.edition.key)} ──", Style.BOLD), f" {edition_dates(chapter.edition)}{change}")
        _chapter(chapter, label)


def show_positions(positions: Sequence[Position], label: Label) -> None:
    if not positions:
        say("No position matches.")
    groups = grouped(positions, lambda position: f"{position.edition}\n{position.rule}")
    for place, group in enumerate(groups.values()):
        say(("\n" * bool(place) + f"§ {group[0].number}, {label(group[0].edition)}", Style.BOLD))
        for position in group:
            _position(position, indent=2)


def show_explanation(explanation: Explanation) -> None:
    for revision in explanation.revisions:
        say((_instruction(revision), Style.BOLD))
        facts = {"rule": revision.number, "proposer": revision.proposer, "outcome": revision.outcome}
        for name, value in (facts | {"read as": revision.wording}).items():
            if value:
                say((f"{name}: ", Style.FAINT), value, indent=2)
    if explanation.reason:
        say(("" if explanation.revisions else "No revision is read. ", Style.BOLD), explanation.reason)


def _chapter(chapter: Chapter, label: Label) -> None:
    """Proposal, changes during the proceeding, counterproposals, positions, outcome."""

    def texts(*statuses: Status) -> None:
        for version in (version for version in chapter.versions if version.status in statuses):
            say()
            say(*provenance(version, label(version)), indent=2)
            say((title(version), Style.BOLD), indent=4)
            show_text(version, indent=4)

    def changes(*stages: Stage) -> None:
        for stage in stages:
            if own := [revision for revision in chapter.revisions if revision.stage is stage]:
                say()
                say((_STAGES[stage], Style.BOLD), indent=2)
                for revision in own:
                    _revision(revision)

    if chapter.absence:
        say((f"Text: {chapter.absence}.", Style.WARNING), indent=2)
    texts(Status.PROPOSED, Status.RECOMMENDED)
    changes(Stage.NOTICE, Stage.PROCEEDING, Stage.COUNTERPROPOSAL)
    texts(Status.COUNTERPROPOSAL)
    if chapter.positions:
        say()
        say(("Positions", Style.BOLD), indent=2)
    for position in chapter.positions:
        _position(position, indent=4)
    changes(Stage.ORDER)
    texts(Status.ADOPTED)


def _revision(revision: Revision) -> None:
    facts = [revision.proposer, revision.outcome.value, "corrected" if revision.corrected else None]
    words = _instruction(revision) if revision.action else f"Not read: {quoted(revision.quote, LONGEST_QUOTE)}"
    say(f"• {words} ({'; '.join(filter(None, facts))})  ", (str(revision.source), Style.FAINT), indent=4, hang=2)
    if revision.problem:
        say((f"Not applied: {revision.problem}", Style.WARNING), indent=6)


def _instruction(revision: Revision | ExplainedRevision) -> str:
    old, new = (quoted(words or "", LONGEST_QUOTE) for words in (revision.old, revision.new))
    words = (
        f"{new} for {old}"
        if old and new and revision.action is Action.SUBSTITUTE
        else " as ".join(filter(None, (old, new)))
    )
    place = ", ".join(
        filter(None, [None if revision.part is Part.TEXT else revision.part.value, revision.clause, revision.place])
    )
    return f"{(revision.action or '').capitalize()} {words}".strip() + (f" [{place}]" if place else "")


def _position(position: Position, indent: int) -> None:
    about = ", ".join(fact for fact in (position.role, position.organization) if fact and fact != position.witness)
    outcome = (f"; {position.outcome}" if position.outcome else "") + ("; corrected" if position.corrected else "")
    who = f" ({about}): " if about else ": "
    source = (str(position.source), Style.FAINT)
    say(
        "• ",
        (position.witness, Style.BOLD),
        who,
        _STANCES[position.stance],
        f"{outcome}  ",
        source,
        indent=indent,
        hang=2,
    )
    say(f"“{position.quote}”", indent=indent + 2)
    for name, sentence in (("Ground", position.ground), ("Ruling", position.ruling)):
        if sentence and sentence != position.quote:
            say((f"{name}: ", Style.FAINT), f"“{sentence}”", indent=indent + 2)
