"""The home page, the list of rule sets, and each rule set's map of rules by edition."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from math import inf
from typing import NamedTuple

from kb.knowledge import Knowledge
from kb.records import RuleSet
from site_gen.site.addresses import Addresses
from site_gen.site.page import Section, WebPage, paginate
from site_gen.site.pages.editions import EditionCard
from site_gen.site.paging import PAGE_WEIGHT, Link, split
from site_gen.site.phrasing import counted, shortened
from site_gen.site.states import StateLink, state_link
from site_gen.tables.concordance import RuleRow, RuleSetTable
from site_gen.tables.states import MEANINGS, State

HOME_RULE_SETS = 12
HOME_EDITIONS = 36
HOME_ROWS = 120  # a map that is longer than this is sampled on the home page, and read on its own
HOME_SAMPLE = 12
MOST_DEBATED = 6
LONGEST_HEADING = 140
ROW_HTML_BYTES = 250
CELL_HTML_BYTES = 170


class MapRow(NamedTuple):
    rule: Link
    about: str  # the heading, or the opening words
    cells: tuple[StateLink, ...]
    positions: int
    revisions: int

    @property
    def weight(self) -> int:
        return ROW_HTML_BYTES + 2 * len(self.about) + CELL_HTML_BYTES * len(self.cells)


@dataclass(frozen=True, slots=True)
class RuleMap:
    rule_set: RuleSet
    link: Link
    concordance: str
    editions: Sequence[EditionCard]
    rows: Sequence[MapRow]
    rules: int  # in all, of which `rows` may be some

    @property
    def as_amended(self) -> Link | None:
        return next((card.as_amended for card in self.editions if card.as_amended), None)

    @property
    def debated(self) -> bool:
        return any(row.positions or row.revisions for row in self.rows)

    @property
    def legend(self) -> list[tuple[State, str]]:
        states = {cell.state for row in self.rows for cell in row.cells}
        return [(state, meaning) for state, meaning in MEANINGS.items() if state in states]


@dataclass(frozen=True, slots=True)
class HomeView:
    scope: str
    figures: list[tuple[str, Link]]
    editions: list[EditionCard]
    maps: list[RuleMap]
    more_rule_sets: int
    debated: list[tuple[Link, int]]


def map_row(table: RuleSetTable, row: RuleRow, addresses: Addresses) -> MapRow:
    key, principal = row.rule.key, addresses.principal(row.rule.key)
    about = row.rule.heading or (principal and (principal.heading or principal.text)) or ""
    cells = zip(table.columns, row.cells, strict=True)
    return MapRow(
        addresses.rule(key)._replace(title=""),
        shortened(about, LONGEST_HEADING),
        tuple(state_link(cell, addresses) for column, cell in cells if not column.by_counterpart),
        len(addresses.knowledge.positions_of(key)),
        len(addresses.knowledge.revisions_of(key)),
    )


def rule_map(
    key: str, editions: Sequence[EditionCard], rows: Sequence[MapRow], rules: int, addresses: Addresses
) -> RuleMap:
    rule_set = addresses.knowledge.rule_set[key]
    return RuleMap(rule_set, addresses.rule_set(key), addresses.concordance_href(key), editions, rows, rules)


def map_pages(whole: RuleMap) -> Iterator[WebPage]:
    return paginate(
        WebPage(whole.link.href, "rule_set.html", whole.link.text, None, Section.RULES),
        split(whole.rows, lambda row: row.weight),
        lambda row: row.rule.text,
        lambda run: replace(whole, rows=run),
    )


def overview_pages(
    knowledge: Knowledge, addresses: Addresses, maps: Sequence[RuleMap], title: str
) -> Iterator[WebPage]:
    yield WebPage("/index.html", "home.html", title, _home(knowledge, addresses, maps))
    yield from paginate(
        WebPage(Section.RULES.link.href, "rules.html", "Rules", None, Section.RULES),
        split((replace(whole, rows=()) for whole in maps), lambda brief: sum(card.weight for card in brief.editions)),
        lambda brief: brief.link.text,
        list,
    )


def _home(knowledge: Knowledge, addresses: Addresses, maps: Sequence[RuleMap]) -> HomeView:
    shown = maps[:HOME_RULE_SETS]
    editions = _in_time(shown)
    counts = [
        (len(knowledge.rules), "rule", Section.RULES),
        (len(knowledge.versions), "text", Section.CONCORDANCE),
        (len(knowledge.positions), "position", Section.WITNESSES),
        (len(knowledge.files), "source file", Section.SOURCES),
    ]
    debated = Counter(position.rule for position in knowledge.positions).most_common(MOST_DEBATED)
    return HomeView(
        _scope(knowledge),
        [(f"{count:,}", Link(noun + "s" * (count != 1), place.link.href)) for count, noun, place in counts if count],
        editions if len(editions) <= HOME_EDITIONS else [],
        list(_samples(shown)),
        len(maps) - len(shown),
        [(addresses.rule(rule, anchor="debate"), count) for rule, count in debated if count > 1],
    )


def _in_time(maps: Sequence[RuleMap]) -> list[EditionCard]:
    """An undated edition goes just before the next dated one of its rule set, or else last."""
    years: dict[str, float] = {}
    for whole in maps:
        year = inf
        for card in reversed(whole.editions):
            year = years[card.edition.key] = card.edition.year or year
    return sorted((card for whole in maps for card in whole.editions), key=lambda card: years[card.edition.key])


def _samples(maps: Sequence[RuleMap]) -> Iterator[RuleMap]:
    """Short maps of several editions whole, and a few rows of the others, changed ones if there are any."""
    room = PAGE_WEIGHT
    for whole in maps:
        rows = whole.rows
        if len(whole.editions) == 1 or len(rows) > HOME_ROWS:
            rows = ([row for row in rows if any(c.state is State.CHANGED for c in row.cells)] or rows)[:HOME_SAMPLE]
        rows = [row for row in rows if (room := room - row.weight) > 0]
        yield replace(whole, rows=rows)


def _scope(knowledge: Knowledge) -> str:
    if not knowledge.rules:
        return "No rules were found in these documents."
    years = sorted({edition.year for edition in knowledge.editions if edition.year})
    period = f", from {years[0]} to {years[-1]}" if len(years) > 1 else ""
    debate = ", who asked for the change, and who fought it" if knowledge.positions else ""
    said = "What each rule said, when it changed" if debate else "What each rule said and when it changed"
    editions, rule_sets = counted(len(knowledge.editions), "edition"), counted(len(knowledge.rule_sets), "rule set")
    return f"{said}{debate}: {editions} of {rule_sets}{period}. Every fact leads to the lines that it was read from."
