"""A rule's page: its versions in time, the changes between them, and the debate beside them."""

from __future__ import annotations

from typing import NamedTuple

from extract.model.vocabulary import Status
from kb.knowledge import grouped
from kb.lineage.fates import Fate
from kb.records import Turn
from site_gen.site.debate import ArgumentCard, EventCard, ExhibitCard, PositionCard, RevisionCard, tally
from site_gen.site.pages.connections import Connections
from site_gen.site.pages.gaps import FindingView
from site_gen.site.paging import Link
from site_gen.site.redline import Redline
from site_gen.site.states import StateLink
from site_gen.site.texts import VersionText, title_of
from site_gen.tables.concordance import has_words


class Remark(NamedTuple):
    words: str
    source: Link | None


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
    leads: list[Remark]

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


class FateView(NamedTuple):
    fate: Fate
    label: Link  # of the proposal; it leads to the comparison with the later text, if both are held
    sources: list[Link]


class RevisionGroup(NamedTuple):
    """The revisions of one proceeding, with the reasons that their author gave."""

    cards: list[RevisionCard]
    reasons: list[ArgumentCard]


class RuleView(NamedTuple):
    number: str
    heading: str | None
    division: str | None
    before: Link | None
    after: Link | None
    timeline: list[TimelineEntry]
    renumberings: list[Remark]
    versions: list[VersionView]  # in order of time
    redlines: list[Redline]  # the first is the one that the page opens on
    revisions: list[RevisionGroup]
    positions: list[PositionCard]
    exchanges: list[Exchange]
    connections: Connections
    findings: list[FindingView]
    fates: list[FateView]
    exhibits: list[ExhibitCard]
    events: list[EventCard]
    reports: list[Link]  # none where the site leaves the report to the command line
    command: str  # that writes the report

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
        return sum(bool(card.revision.problem) for group in self.revisions for card in group.cards)

    @property
    def proceedings(self) -> list[tuple[str, list[PositionCard]]]:
        """The positions of each proceeding by stance, with their tally in words."""
        return [
            (
                ", ".join(f"{count} {stance.words.lower()}" for stance, count in tally(cards)),
                sorted(cards, key=lambda card: card.stance.order),
            )
            for cards in grouped(self.positions, lambda card: card.proceeding.href).values()
        ]

    @property
    def sections(self) -> list[tuple[Link, int]]:
        """Those that the page has, each with its number of entries if that is worth telling."""
        sections = [
            (True, Link("Text", "#text"), 0),
            (self.can_compare, Link("Compare", "#changes"), 0),
            (self.fates, Link("What became of it", "#fates"), 0),
            (self.revisions, Link("Revisions", "#revisions"), sum(len(group.cards) for group in self.revisions)),
            (self.positions, Link("Debate", "#debate"), sum(len(card.arguments) for card in self.positions)),
            (self.exhibits, Link("Exhibits", "#exhibits"), len(self.exhibits)),
            (self.events, Link("Chronology", "#chronology"), 0),
            (self.exchanges, Link("The record", "#record"), 0),
            (self.connections, Link("Connections", "#connections"), 0),
            (self.findings, Link("To review", "#review"), len(self.findings)),
        ]
        return [(link, count) for present, link, count in sections if present]
