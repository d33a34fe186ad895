"""The list of rule sets, and each rule set's map of rules by edition."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

from kb.records import Rule, RuleSet, Version
from site_gen.site.addresses import Addresses
from site_gen.site.columns import is_sparse
from site_gen.site.page import Section, WebPage, paginate
from site_gen.site.pages.editions import EditionCard
from site_gen.site.paging import Link, split
from site_gen.site.phrasing import shortened
from site_gen.site.states import StateLink, state_link
from site_gen.tables.concordance import Cell, Column, RuleRow, has_words
from site_gen.tables.states import MEANINGS, State

LONGEST_HEADING = 140
ROW_HTML_BYTES = 250
CELL_HTML_BYTES = 170


class MapRow(NamedTuple):
    rule: Link
    other_numbers: tuple[str, ...]
    division: str
    about: str  # the heading, or the opening words
    cells: tuple[StateLink, ...]
    arguments: int
    revisions: int
    missing: tuple[str, ...]  # the editions whose text of it is not held

    @property
    def weight(self) -> int:
        return ROW_HTML_BYTES + 2 * len(self.about) + CELL_HTML_BYTES * len(self.cells)


@dataclass(frozen=True)
class RuleMap:
    rule_set: RuleSet
    link: Link
    concordance: str
    editions: Sequence[EditionCard]
    rows: Sequence[MapRow]
    rules: int  # in all, of which `rows` may be some
    opening: bool = True  # the first page of the map

    @property
    def sparse(self) -> bool:
        """Whether each row has only the editions that concern its rule."""
        return is_sparse(self.editions)

    @cached_property
    def names(self) -> dict[str, str]:
        return {card.edition.key: card.edition.name for card in self.editions}

    @property
    def chapters(self) -> list[tuple[str, list[MapRow]]]:
        """A rule whose chapter is not printed goes under no heading, unless the rules on both sides share one."""
        runs = [(name, list(run)) for name, run in groupby(self.rows, lambda row: row.division)]
        chapters: list[tuple[str, list[MapRow]]] = []
        for name, rows in runs:
            if len(chapters) > 1 and not chapters[-1][0] and chapters[-2][0] == name:
                between = chapters.pop()[1]
                chapters[-1][1].extend(between + rows)
            else:
                chapters.append((name, rows))
        return chapters

    @property
    def as_amended(self) -> Link | None:
        return next((card.as_amended for card in self.editions if card.as_amended), None)

    @property
    def debated(self) -> bool:
        return any(row.arguments or row.revisions for row in self.rows)

    @property
    def legend(self) -> list[tuple[State, str]]:
        states = {cell.state for row in self.rows for cell in row.cells}
        return [(state, meaning) for state, meaning in MEANINGS.items() if state in states]


def map_row(row: RuleRow, columns: Sequence[Column], addresses: Addresses) -> MapRow:
    knowledge, key, principal = addresses.knowledge, row.rule.key, addresses.principal(row.rule.key)
    about = row.rule.heading or (principal and (principal.heading or principal.text)) or ""
    versions = knowledge.versions_of(key)
    own = [(column, cell) for column, cell in zip(columns, row.cells, strict=True) if not column.by_counterpart]
    return MapRow(
        addresses.rule(key)._replace(title=""),
        other_numbers(row.rule, versions),
        next((version.division for version in reversed(versions) if version.division), ""),
        shortened(about, LONGEST_HEADING),
        tuple(state_link(key, c, cell, addresses) for c, cell in own),
        len(knowledge.arguments_of(key) or knowledge.positions_of(key)),
        len(knowledge.revisions_of(key)),
        tuple(column.edition.key for column, cell in own if _is_missing(cell)),
    )


def _is_missing(cell: Cell) -> bool:
    return cell.state is State.NOT_HELD or (
        cell.state is State.STATED and not (cell.version and has_words(cell.version))
    )


def other_numbers(rule: Rule, versions: Sequence[Version]) -> tuple[str, ...]:
    """Those that a renumbered rule had before, the latest first."""
    return tuple(dict.fromkeys(version.number for version in reversed(versions) if version.number != rule.number))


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
        lambda run: replace(whole, rows=run, opening=not run or run[0] is whole.rows[0]),
    )


def rule_set_index(maps: Sequence[RuleMap]) -> Iterator[WebPage]:
    return paginate(
        WebPage(Section.RULES.link.href, "rules.html", "Rules", None, Section.RULES),
        split((replace(whole, rows=()) for whole in maps), lambda brief: sum(card.weight for card in brief.editions)),
        lambda brief: brief.link.text,
        list,
    )
