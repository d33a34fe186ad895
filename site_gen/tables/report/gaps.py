"""What the corpus lacks of a rule's history, and what in it is uncertain."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from extract.model.vocabulary import Basis, EventKind, Stance, Status, is_unsure
from kb.knowledge import Knowledge
from kb.queries.comparison import NOT_HELD
from kb.queries.history import History
from site_gen.tables.provenance import doubts, guessed_year, sentence_of
from site_gen.tables.report.model import Episode, Statement
from site_gen.tables.report.phrasing import counted, day, edition_name, listed, quoted, text_name

MOST_EDITIONS_NAMED = 6


def gaps_of(knowledge: Knowledge, history: History, episodes: Sequence[Episode]) -> Iterator[Statement]:
    missing = [edition_name(knowledge, c.edition.key) for c in history.chapters if c.absence == NOT_HELD]
    if missing:
        many = len(missing) > MOST_EDITIONS_NAMED
        editions = (
            counted(len(missing), "edition")
            if many
            else f"the edition{'s' * (len(missing) > 1)} {listed(map(quoted, missing))}"
        )
        yield Statement(
            f"The corpus holds no text of this rule from {editions}. That does not show that there was none."
        )
    yield from _amendments(knowledge, history)
    yield from guessed_years(knowledge, episodes)
    for episode in episodes:
        yield from _of_texts(knowledge, episode)
        yield from _of_record(knowledge, episode)
    if unsure := sum(is_unsure(each.stance, each.confidence) for episode in episodes for each in episode.arguments):
        yield Statement(f"The stance of {counted(unsure, 'argument')} is unsure. Read the passage before citing it.")


def guessed_years(knowledge: Knowledge, episodes: Sequence[Episode]) -> Iterator[Statement]:
    for edition in (episode.chapter.edition for episode in episodes):
        if guess := guessed_year(knowledge, edition.key):
            words = f"The year {edition.year} is only a guess at the date of its document: {guess.evidence}"
            yield Statement(sentence_of(words), (guess.source,) if guess.source else ())


def _amendments(knowledge: Knowledge, history: History) -> Iterator[Statement]:
    held = {when for edition in knowledge.editions if edition.held for when in (edition.adopted, edition.effective)}
    for event in (event for chapter in history.chapters for event in chapter.events):
        if event.kind is EventKind.AMENDMENT and event.date not in held:
            words = f"The amendment of {day(event.date)} is known only from a source note. Its own text is not held."
            yield Statement(words, (event.source,))


def _of_texts(knowledge: Knowledge, episode: Episode) -> Iterator[Statement]:
    offers = (text for text in episode.texts if text.version.status is Status.COUNTERPROPOSAL)
    for version in (text.version for text in (*episode.own, *offers) if not text.version.repealed):
        name = text_name(knowledge, version)
        if version.basis is Basis.RECONSTRUCTED:
            yield Statement(f"No document that is held prints {name} whole. It is reconstructed from amendments.")
        if version.partial:
            yield Statement(f"Only part of {name} is held." if version.text else f"The body of {name} is not held.")
        if doubtful := doubts(version):
            yield Statement(sentence_of(f"{name} has {doubtful}"))
        if version.year is None:
            yield Statement(f"Nothing in the corpus dates {name}.")
    for lead in episode.chapter.leads:
        yield Statement(lead.told(edition_name(knowledge, lead.later_edition)), (lead.source,))


def _of_record(knowledge: Knowledge, episode: Episode) -> Iterator[Statement]:
    chapter = episode.chapter
    label = edition_name(knowledge, chapter.edition.key)
    proposed = any(text.version.status is Status.PROPOSED for text in episode.texts)
    if proposed and not any(reason.gives_reason for reason in episode.reasons):
        yield Statement(f"No reason of the proponent’s was found for the {label} proposal.")
    contested = [argument for argument in episode.arguments if argument.stance is not Stance.SUPPORT]
    if unanswered := sum(not (argument.ruling or argument.outcome) for argument in contested):
        which = "the arguments" if unanswered == len(contested) else f"{unanswered} of the arguments"
        yield Statement(f"No ruling was found on {which} in the {label} proceeding.")
