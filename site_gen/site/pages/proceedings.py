"""Each proceeding: its dated steps, the grid of witnesses by rule, and every argument and exhibit."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import NamedTuple

from kb.knowledge import Knowledge, grouped, number_order
from kb.records import Position
from site_gen.site.addresses import Addresses
from site_gen.site.debate import ArgumentCard, EventCard, ExhibitCard, PositionCard, event_cards
from site_gen.site.page import Section, WebPage, paginate
from site_gen.site.paging import Link, span, split
from site_gen.tables.proceedings import in_table_order, stance_table

GRID_RULES = 60  # with GRID_WITNESSES, bounds a page however the positions are spread
GRID_WITNESSES = 60
GRID_POSITIONS = 600


class GridRow(NamedTuple):
    rule: Link
    cells: list[list[ArgumentCard]]


class Grid(NamedTuple):
    witnesses: list[ArgumentCard]
    rows: list[GridRow]


@dataclass(frozen=True, slots=True)
class ProceedingView:
    link: Link
    edition: Link | None  # None for a hearing on a text that is in no rule set
    rule_set: Link | None
    events: Sequence[EventCard] = ()
    grid: Grid | None = None
    cards: Sequence[PositionCard | ExhibitCard] = ()

    @property
    def subjects(self) -> list[tuple[Link, list[PositionCard]]]:
        positions = (card for card in self.cards if isinstance(card, PositionCard))
        return [(subject, list(run)) for subject, run in groupby(positions, lambda card: card.subject)]

    @property
    def exhibits(self) -> list[ExhibitCard]:
        return [card for card in self.cards if isinstance(card, ExhibitCard)]

    @property
    def label(self) -> str:
        """For the pager."""
        if self.grid:
            return span(self.grid.rows[0].rule.text, self.grid.rows[-1].rule.text)
        return f"Arguments from {self.subjects[0][0].text}" if self.subjects else "Exhibits"


def proceedings_of(knowledge: Knowledge, addresses: Addresses, cards: Sequence[PositionCard]) -> list[ProceedingView]:
    """Each whole, and without its grid."""
    held: dict[Link, tuple[str | None, list[PositionCard | ExhibitCard]]] = {}
    for card in sorted(cards, key=lambda card: (card.first.rule is not None, number_order(card.subject.text))):
        held.setdefault(card.proceeding, (card.first.edition, []))[1].append(card)
    for exhibit in knowledge.exhibits:
        own = held.setdefault(addresses.proceeding_of(exhibit), (exhibit.edition, []))[1]
        own.append(ExhibitCard.of(exhibit, addresses))
    events = grouped((e for e in knowledge.events if not e.rule), lambda event: addresses.proceeding_of(event).href)
    return [
        ProceedingView(
            link,
            addresses.edition(key) if key else None,
            addresses.rule_set(knowledge.edition[key].rule_set) if key else None,
            event_cards(events.get(link.href, ()), addresses),
            cards=own,
        )
        for link, (key, own) in sorted(
            held.items(), key=lambda item: (knowledge.rank.get(item[1][0] or "", -1), item[0])
        )
    ]


def proceeding_pages(proceedings: Sequence[ProceedingView], addresses: Addresses) -> Iterator[WebPage]:
    knowledge = addresses.knowledge
    positions = grouped(in_table_order(knowledge, knowledge.positions), lambda p: addresses.proceeding_of(p).href)
    for whole in proceedings:
        blank = replace(whole, events=(), cards=())
        views = [replace(blank, grid=_grid(run, addresses)) for run in _grid_runs(positions.get(whole.link.href, []))]
        first, *rest = split(whole.cards, lambda card: card.weight)
        views[-1:] = [replace((views or [blank])[-1], cards=first), *(replace(blank, cards=run) for run in rest)]
        views[0] = replace(views[0], events=whole.events)
        title = f"The {whole.link.text} proceeding" if whole.edition else whole.link.text
        page = WebPage(whole.link.href, "proceeding.html", title, None, Section.WITNESSES)
        yield from paginate(page, [[view] for view in views], lambda view: view.label, lambda run: run[0])


def _grid(positions: Sequence[Position], addresses: Addresses) -> Grid:
    def cards(some: Sequence[Position]) -> list[ArgumentCard]:
        return [ArgumentCard.of(position, addresses) for position in some]

    table = stance_table(positions)
    rows = [
        GridRow(addresses.rule(row.first.rule, row.first.number, "debate"), list(map(cards, row.cells)))
        for row in table.rows
    ]
    return Grid(cards(table.witnesses), rows)


def _grid_runs(positions: Sequence[Position]) -> list[list[Position]]:
    runs: list[list[Position]] = []
    rules: set[str] = set()
    parties: set[str] = set()
    for position in positions:
        rules.add(position.rule)
        parties.add(position.party)
        if not runs or len(rules) > GRID_RULES or len(parties) > GRID_WITNESSES or len(runs[-1]) >= GRID_POSITIONS:
            runs.append([])
            rules, parties = {position.rule}, {position.party}
        runs[-1].append(position)
    return runs
