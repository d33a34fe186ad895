"""The people and organizations of the record, and the grid of witnesses by rule for each proceeding."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import NamedTuple

from extract.model.vocabulary import Stance
from kb.knowledge import Knowledge, grouped
from kb.records import Party, Position
from site_gen.site.addresses import Addresses
from site_gen.site.debate import PositionCard, RevisionCard, tally
from site_gen.site.page import Section, WebPage, paginate
from site_gen.site.pages.editions import EditionCard
from site_gen.site.paging import Link, split
from site_gen.tables.proceedings import in_table_order, stance_table

PARTY_HTML_BYTES = 600
GRID_RULES = 60  # with GRID_WITNESSES, bounds a page however the positions are spread
GRID_WITNESSES = 60
GRID_POSITIONS = 600


@dataclass(frozen=True, slots=True)
class Profile:
    party: Party
    link: Link
    roles: list[str]
    affiliations: list[Link]  # a person's organizations, or an organization's witnesses
    tally: list[tuple[Stance, str, int]]


@dataclass(frozen=True, slots=True)
class PartyView:
    profile: Profile
    texts: list[Link]  # the versions that it sponsored
    appearances: list[tuple[Link | None, Link]]  # the rule spoken of, and where
    cards: Sequence[PositionCard | RevisionCard] = ()

    @property
    def positions(self) -> list[PositionCard]:
        return [card for card in self.cards if isinstance(card, PositionCard)]

    @property
    def revisions(self) -> list[RevisionCard]:
        return [card for card in self.cards if isinstance(card, RevisionCard)]


@dataclass(frozen=True, slots=True)
class WitnessesView:
    proceedings: list[EditionCard]
    profiles: Sequence[Profile]

    @property
    def groups(self) -> list[tuple[str, list[Profile]]]:
        groups = grouped(self.profiles, lambda profile: "People" if profile.party.person else "Organizations")
        return list(groups.items())


class GridRow(NamedTuple):
    rule: Link
    cells: list[list[PositionCard]]


@dataclass(frozen=True, slots=True)
class GridView:
    card: EditionCard
    witnesses: list[PositionCard]
    rows: list[GridRow]


def witness_pages(knowledge: Knowledge, addresses: Addresses, editions: Sequence[EditionCard]) -> Iterator[WebPage]:
    positions = [PositionCard.of(position, addresses) for position in knowledge.positions]
    views = sorted(_party_views(knowledge, addresses, positions), key=lambda view: _filing_order(view.profile.party))
    proceedings = [card for card in editions if card.proceeding]
    yield from paginate(
        WebPage(Section.WITNESSES.link.href, "witnesses.html", "Witnesses", None, Section.WITNESSES),
        split((view.profile for view in views), lambda profile: PARTY_HTML_BYTES * (1 + len(profile.affiliations))),
        lambda profile: profile.link.text,
        lambda run: WitnessesView(proceedings, run),
    )
    for view in views:
        yield from _party_pages(view)
    by_edition = grouped(in_table_order(knowledge, knowledge.positions), lambda position: position.edition)
    for card in proceedings:
        yield from _grid_pages(card, by_edition[card.edition.key], addresses)


def _filing_order(party: Party) -> tuple[bool, str, str]:
    """People first, by surname."""
    surname = party.name.split(",")[0].rpartition(" ")[2] if party.person else ""
    return not party.person, surname.casefold(), party.name.casefold()


def _party_views(knowledge: Knowledge, addresses: Addresses, positions: list[PositionCard]) -> Iterator[PartyView]:
    own = grouped(positions, lambda card: card.witness.href)
    of_members = grouped(positions, lambda card: card.organization.href if card.organization else None)
    revisions = (RevisionCard.of(revision, addresses) for revision in knowledge.revisions if revision.proposer)
    proposed = grouped(revisions, lambda card: card.proposer.href if card.proposer else None)
    sponsored = grouped(knowledge.versions, lambda v: link.href if (link := addresses.named(v.sponsor)) else None)
    appearances: dict[str | None, list[tuple[Link | None, Link]]] = {}
    for (speaker, rule, _), run in groupby(knowledge.turns, lambda turn: (turn.party, turn.rule, turn.document)):
        turns = list(run)
        source = addresses.source(turns[0].source.through(turns[-1].source))
        appearances.setdefault(speaker, []).append((addresses.rule(rule) if rule else None, source))
    for party in knowledge.parties:
        link = addresses.party(party.key)
        spoken, represented = own.get(link.href, []), of_members.get(link.href, [])
        affiliations = [card.organization for card in spoken if card.organization] + [c.witness for c in represented]
        profile = Profile(
            party,
            link,
            list(dict.fromkeys(card.position.role for card in spoken if card.position.role)),
            list(dict.fromkeys(affiliations)),
            tally([*spoken, *represented]),
        )
        texts = [
            Link(f"{v.number}, {knowledge.version_label(v)}", addresses.version_href(v))
            for v in sponsored.get(link.href, [])
        ]
        cards: list[PositionCard | RevisionCard] = [*spoken, *represented, *proposed.get(link.href, [])]
        yield PartyView(profile, texts, appearances.get(party.key, []), cards)


def _party_pages(view: PartyView) -> Iterator[WebPage]:
    def part(run: Sequence[PositionCard | RevisionCard]) -> PartyView:
        opening = not run or run[0] is view.cards[0]
        return replace(view, cards=run) if opening else PartyView(view.profile, [], [], run)

    first = WebPage(view.profile.link.href, "party.html", view.profile.link.text, None, Section.WITNESSES)
    return paginate(first, split(view.cards, lambda card: card.weight), lambda card: card.rule.text, part)


def _grid_pages(card: EditionCard, positions: list[Position], addresses: Addresses) -> Iterator[WebPage]:
    def cards(some: list[Position]) -> list[PositionCard]:
        return [PositionCard.of(position, addresses) for position in some]

    def view(run: Sequence[Position]) -> GridView:
        table = stance_table(run)
        rows = [GridRow(PositionCard.of(row.first, addresses).rule, list(map(cards, row.cells))) for row in table.rows]
        return GridView(card, cards(table.witnesses), rows)

    runs: list[list[Position]] = [[]]
    rules: set[str] = set()
    parties: set[str] = set()
    for position in positions:
        rules.add(position.rule)
        parties.add(position.party)
        if len(rules) > GRID_RULES or len(parties) > GRID_WITNESSES or len(runs[-1]) >= GRID_POSITIONS:
            runs.append([])
            rules, parties = {position.rule}, {position.party}
        runs[-1].append(position)
    link = addresses.proceeding(card.edition.key)
    first = WebPage(link.href, "proceeding.html", f"The {link.text} proceeding", None, Section.WITNESSES)
    return paginate(first, runs, lambda position: position.number, view)
