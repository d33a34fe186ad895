"""A rule's history, edition by edition."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from extract.model.vocabulary import Stage, Status
from kb.queries.comparison import STATED
from ruletrace.terminal.arguments import show_by_party, show_exhibit
from ruletrace.terminal.fates import show_fate
from ruletrace.terminal.lists import edition_dates
from ruletrace.terminal.revisions import show_revision
from ruletrace.terminal.screen import Label, Style, quoted, say, source_of
from ruletrace.terminal.versions import provenance, show_text, title

if TYPE_CHECKING:
    from kb.queries.history import Chapter, History

LONGEST_EVENT = 180  # characters of the sentence that dates a step
_STAGES = {
    Stage.NOTICE: "Changes proposed",
    Stage.PROCEEDING: "Changes during the proceeding",
    Stage.COUNTERPROPOSAL: "Changes asked for",
    Stage.ORDER: "Changes ordered",
}


def show_history(history: History, label: Label) -> None:
    say((f"§ {history.number} {history.heading or ''}", Style.BOLD))
    for chapter in history.chapters:
        say()
        say((f"── {label(chapter.edition.key)} ──", Style.BOLD), f" {edition_dates(chapter.edition)}")
        _chapter(chapter, label)


def _chapter(chapter: Chapter, label: Label) -> None:
    """In the order of a proceeding: the proposal and its reasons, counterproposals, arguments, the order."""

    def section(name: str, items: Sequence[object]) -> None:
        if items:
            say()
            say((name, Style.BOLD), indent=2)

    def texts(*statuses: Status) -> None:
        for version in (version for version in chapter.versions if version.status in statuses):
            say()
            say(*provenance(version, label), indent=2, hang=2)
            say((title(version), Style.BOLD), indent=4)
            show_text(version, indent=4)
            for lead in (lead for lead in chapter.leads if lead.version == version.key):
                say((lead.told(label(lead.later_edition)), Style.WARNING), indent=4)

    def changes(*stages: Stage) -> None:
        for stage in stages:
            section(_STAGES[stage], own := [revision for revision in chapter.revisions if revision.stage is stage])
            for revision in own:
                show_revision(revision, label)

    def arguments(name: str, proponent: bool) -> None:
        section(name, own := [argument for argument in chapter.arguments if argument.proponent == proponent])
        show_by_party(own, label, indent=4)

    if chapter.compared_with:
        verdict = chapter.change or f"{STATED}; the texts that are held cannot show how"
        say(
            f"{label(chapter.edition.key)} compared with {label(chapter.compared_with)}: {verdict}.",
            indent=2,
        )
    if chapter.absence:
        say((f"Text: {chapter.absence}.", Style.WARNING), indent=2)
    section("Events", chapter.events)
    for event in chapter.events:
        words = f"• {event.date}, {event.kind}: {quoted(event.text, LONGEST_EVENT)}  "
        say(words, source_of(event, label), indent=4, hang=2)
    texts(Status.PROPOSED, Status.RECOMMENDED)
    changes(Stage.NOTICE, Stage.PROCEEDING)
    arguments("Reasons given for it", proponent=True)
    changes(Stage.COUNTERPROPOSAL)
    texts(Status.COUNTERPROPOSAL)
    arguments("Arguments", proponent=False)
    for exhibit in chapter.exhibits:
        say()
        show_exhibit(exhibit, label, indent=2)
    changes(Stage.ORDER)
    texts(Status.ADOPTED)
    section("What became of it", chapter.fates)
    for fate in chapter.fates:
        show_fate(fate, label, indent=4)
