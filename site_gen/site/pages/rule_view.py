"""A rule's page: its versions in time, the changes between them, and the debate beside them."""

from __future__ import annotations

from typing import NamedTuple

from extract.model.vocabulary import Status
from kb.knowledge import grouped
from kb.records import Turn
from site_gen.site.debate import STANCE_WORDS, PositionCard, RevisionCard, tally
from site_gen.site.pages.connections import Connections
from site_gen.site.pages.gaps import FindingView
from site_gen.site.paging import Link
from site_gen.site.redline import Redline
from site_gen.site.states import StateLink
from site_gen.site.texts import VersionText, title_of
from site_gen.tables.concordance import has_words


class TimelineEntry(NamedTuple):
    """A version, or an edition that has none."""

    label: Link
    status: Status
    about: str
    state_link: StateLink | None = None


class VersionView(NamedTuple):
    text: VersionText
    label: str
    edition: Link
    sponsor: Link | None
    effective: str
    citation: str
    permanent_href: str
    alike: str  # the anchor of the first version with the very same words
    principal: bool

    @property
    def name(self) -> str:
        """The label without the status, for where a badge gives that."""
        status = self.text.version.status
        return self.label.replace(f" {status} by ", ", ", 1).removesuffix(f" {status}")


class Exchange(NamedTuple):
    """An unbroken stretch of the record on this rule, with one witness on the stand."""

    speaker: Link | None
    source: Link
    turns: tuple[Turn, ...]


class RenumberingNote(NamedTuple):
    words: str
    source: Link | None


class RuleView(NamedTuple):
    number: str
    heading: str | None
    division: str | None
    before: Link | None
    after: Link | None
    timeline: list[TimelineEntry]
    renumberings: list[RenumberingNote]
    versions: list[VersionView]  # in order of time
    redlines: list[Redline]  # the first is the one that the page opens on
    revisions: list[RevisionCard]
    positions: list[PositionCard]
    exchanges: list[Exchange]
    connections: Connections
    findings: list[FindingView]

    @property
    def title(self) -> str:
        return title_of(self.number, self.heading)

    @property
    def comparable(self) -> list[VersionView]:
        return [view for view in self.versions if has_words(view.text.version)]

    @property
    def can_compare(self) -> bool:
        return bool(self.comparable) and len(self.comparable) + len(self.connections.quoted_counterparts) > 1

    @property
    def unapplied(self) -> int:
        return sum(bool(card.revision.problem) for card in self.revisions)

    @property
    def proceedings(self) -> list[tuple[str, list[PositionCard]]]:
        """The positions of each proceeding by stance, with their tally in words."""
        stances = list(STANCE_WORDS)
        return [
            (
                ", ".join(f"{count} {words.lower()}" for _, words, count in tally(cards)),
                sorted(cards, key=lambda card: stances.index(card.position.stance)),
            )
            for cards in grouped(self.positions, lambda card: card.position.edition).values()
        ]

    @property
    def sections(self) -> list[tuple[Link, int]]:
        """Those that the page has, each with its number of entries if that is worth telling."""
        sections = [
            (True, Link("Text", "#text"), 0),
            (self.can_compare, Link("Compare", "#changes"), 0),
            (self.revisions, Link("Revisions", "#revisions"), len(self.revisions)),
            (self.positions, Link("Debate", "#debate"), len(self.positions)),
            (self.exchanges, Link("The record", "#record"), 0),
            (self.connections, Link("Connections", "#connections"), 0),
            (self.findings, Link("To review", "#review"), len(self.findings)),
        ]
        return [(link, count) for present, link, count in sections if present]
