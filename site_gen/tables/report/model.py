"""What a report holds."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from corpus.text.reading import Source
from extract.model.vocabulary import Status
from kb.diff.model import Diff
from kb.knowledge import fullness, grouped
from kb.queries.history import Chapter
from kb.records import Argument, Counterpart, Revision, Rule, Version


class Statement(NamedTuple):
    """A sentence or two, and what they rest on."""

    text: str
    sources: tuple[Source | Version, ...] = ()


class Step(NamedTuple):
    when: str
    name: str
    edition: str
    account: Statement


@dataclass(frozen=True, slots=True)
class Text:
    version: Version
    diff: Diff | None  # from the text that it answers or replaces, if the corpus holds that


@dataclass(frozen=True, slots=True)
class Episode:
    """One edition's part in the story."""

    chapter: Chapter
    texts: tuple[Text, ...]  # drafts, then counterproposals, then the adopted text
    instructions: tuple[Revision, ...]  # those that no redline shows
    reasons: tuple[Argument, ...]  # the proponent's
    arguments: tuple[Argument, ...]  # everyone else's

    @property
    def own(self) -> list[Text]:
        """The issuer's fullest text of each status: its proposal, and then what it adopted."""
        by_status = grouped(self.texts, lambda text: text.version.status)
        by_status.pop(Status.COUNTERPROPOSAL, None)
        return [max(reversed(texts), key=lambda text: fullness(text.version)) for texts in by_status.values()]

    @property
    def explained(self) -> Text | None:
        """The text that the proponent's reasons are for."""
        return next(iter(self.own), None)


@dataclass(frozen=True, slots=True)
class RuleReport:
    rule: Rule
    numbers: tuple[str, ...]  # each that it has had, in order of time
    summary: tuple[tuple[Statement, ...], ...]  # paragraphs
    chronology: tuple[Step, ...]
    episodes: tuple[Episode, ...]
    counterparts: tuple[Counterpart, ...]
    gaps: tuple[Statement, ...]
