"""The dated steps in a rule's life."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from datetime import date

from extract.model.vocabulary import EventKind, Status
from kb.knowledge import Knowledge
from kb.queries.history import Chapter, History
from site_gen.tables.provenance import guessed_year
from site_gen.tables.report.model import Episode, Statement, Step
from site_gen.tables.report.phrasing import day, edition_name, quoted


def chronology_of(knowledge: Knowledge, history: History, episodes: Sequence[Episode]) -> tuple[Step, ...]:
    """The events of every proceeding, and the dates of those editions in which something is known of the rule."""
    concerned = {episode.chapter.edition.key for episode in episodes}
    steps: list[tuple[date, Step]] = []
    for chapter in history.chapters:
        steps += _steps(knowledge, chapter, chapter.edition.key in concerned)
    return tuple(dict.fromkeys(step for _, step in sorted(steps, key=lambda each: each[0])))


def _steps(knowledge: Knowledge, chapter: Chapter, concerned: bool) -> Iterator[tuple[date, Step]]:
    edition = chapter.edition
    label = edition_name(knowledge, edition.key)
    for event in chapter.events:
        words = quoted(event.text + " …" * event.text[-1:].islower())  # a sentence that breaks off
        yield event.date, Step(day(event.date), event.kind.capitalize(), label, Statement(words, (event.source,)))
    if not concerned:
        return
    sources = (edition.source,) if edition.source else ()
    told = {event.date for event in chapter.events}
    issued = "issued" if edition.status is not Status.ADOPTED else "adopted"
    for when, kind, verb in (
        (edition.adopted, EventKind.ORDER if edition.status is Status.ADOPTED else edition.status, f"is {issued}"),
        (edition.effective, EventKind.EFFECTIVE, "takes effect"),
    ):
        if when and when not in told:
            yield when, Step(day(when), kind.capitalize(), label, Statement(f"The {label} edition {verb}.", sources))
    undated = not (edition.adopted or edition.effective or told)
    if undated and chapter.versions and edition.year and not guessed_year(knowledge, edition.key):
        account = Statement(f"The {label} edition has the rule. No day is given.", (chapter.versions[0],))
        yield date(edition.year, 12, 31), Step(str(edition.year), f"Text {edition.status}", label, account)
