"""The concordance: each rule's texts in a row, with the editions in columns."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from site_gen.site.addresses import Addresses
from site_gen.site.columns import is_sparse
from site_gen.site.diffs import Diffs, Pair
from site_gen.site.downloads import Downloads, download_link, rule_set_link
from site_gen.site.page import Section, WebPage, paginate
from site_gen.site.pages.overview import other_numbers
from site_gen.site.paging import Link, split
from site_gen.site.redline import RedlineRow
from site_gen.site.states import StateLink, state_link
from site_gen.site.texts import excerpt_blocks
from site_gen.site.wording import TextBlock
from site_gen.tables.concordance import Cell, Column, RuleRow
from site_gen.tables.states import State

LONGEST_CELL = 3_000  # characters; a longer text is cut short, and read on its rule's page
LONGEST_COUNTERPART = 300  # in a large corpus, where each text would otherwise be repeated in several tables
ANY_CHANGE = "changed"
CELL_HTML_BYTES = 420
LINE_HTML_BYTES = 90
OTHER_TABLES = 24  # links to other rule sets above a table; rules.html lists them all


class ConcordanceCell(NamedTuple):
    state_link: StateLink
    column: str  # its edition's label
    label: Link | None = None  # the number, if it is not the row's
    standing: str = ""  # of a counterpart
    blocks: Sequence[TextBlock] = ()
    marked: Sequence[RedlineRow] = ()  # shown in place of the blocks
    source: Link | None = None
    weight: int = CELL_HTML_BYTES


class ConcordanceLine(NamedTuple):
    rule: Link
    other_numbers: tuple[str, ...]
    changed: bool  # by its texts or by the record's word
    entries: tuple[ConcordanceCell, ...]

    @property
    def states(self) -> str:
        """For the filters."""
        states = [entry.state_link.state.value for entry in self.entries] + [ANY_CHANGE] * self.changed
        states += [word for entry in self.entries for word in entry.state_link.basis.split(", ") if word]
        return "|".join(dict.fromkeys(states))


@dataclass(frozen=True, slots=True)
class ConcordanceView:
    name: str
    tables: Sequence[Link]
    downloads: Sequence[Link]
    own_download: Link | None  # of this rule set alone, where the whole is too large for some formats
    columns: Sequence[tuple[Column, Link]] = ()  # none where each row has only the editions that concern its rule
    lines: Sequence[ConcordanceLine] = ()

    @property
    def states(self) -> list[str]:
        found = {state for line in self.lines for state in line.states.split("|")}
        return sorted(found - {State.HELD, State.ABSENT})


def empty_concordance() -> WebPage:
    view = ConcordanceView("", (), (), None)
    return WebPage(Section.CONCORDANCE.link.href, "concordance.html", "Concordance", view, Section.CONCORDANCE)


def concordance_pages(
    rule_set: str,
    columns: Sequence[Column],
    lines: Sequence[ConcordanceLine],
    order: Sequence[str],
    downloads: Downloads,
    addresses: Addresses,
) -> list[WebPage]:
    """The pages of one rule set. The section's own page repeats the first page of the first of `order`."""
    name, front = addresses.rule_set(rule_set).text, empty_concordance()
    sparse = is_sparse(addresses.knowledge.editions_of(rule_set))
    view = ConcordanceView(
        name,
        [Link(addresses.rule_set(key).text, addresses.concordance_href(key)) for key in order],
        list(map(download_link, downloads.formats)),
        rule_set_link(rule_set) if downloads.by_rule_set and lines else None,
        [
            (column, addresses.edition(column.edition.key)._replace(title=column.rule_set_name))
            for column in columns
            if not sparse
        ],
    )
    first = replace(front, href=addresses.concordance_href(rule_set), title=f"Concordance · {name}")
    runs = split(lines, lambda line: sum(entry.weight for entry in line.entries))
    pages = list(paginate(first, runs, lambda line: line.rule.text, lambda run: replace(view, lines=run)))
    return [*pages, replace(pages[0], href=front.href)] if rule_set == order[0] else pages


def concordance_line(row: RuleRow, columns: Sequence[Column], addresses: Addresses, diffs: Diffs) -> ConcordanceLine:
    entries = tuple(_entry(row, *pair, addresses, diffs) for pair in zip(columns, row.cells, strict=True))
    numbers = other_numbers(row.rule, addresses.knowledge.versions_of(row.rule.key))
    return ConcordanceLine(addresses.rule(row.rule.key), numbers, row.changed, entries)


def _entry(row: RuleRow, column: Column, cell: Cell, addresses: Addresses, diffs: Diffs) -> ConcordanceCell:
    state, version = state_link(row.rule.key, column, cell, addresses), cell.version
    if version is None or cell.carried_over:
        return ConcordanceCell(state, column.label)
    text, diff = cell.text_with_notes, cell.diff
    short = diff and len(text) + len(diff.old.text) <= 2 * LONGEST_CELL
    marked = diffs.of(Pair(diff.old, diff.new)) if diff and short else None
    renamed = cell.counterpart or version.number != row.rule.number
    longest = LONGEST_COUNTERPART if cell.counterpart and not diffs.marks_counterparts else LONGEST_CELL
    weight = CELL_HTML_BYTES + min(len(text), longest) + LINE_HTML_BYTES * (text.count("\n") + len(version.marks))
    return ConcordanceCell(
        state,
        column.label,
        Link(cell.number, addresses.version_href(version, cell.clause)) if renamed else None,
        cell.counterpart.standing if cell.counterpart else "",
        () if marked and marked.inline else excerpt_blocks(version, cell.clause, longest),
        marked.inline if marked else (),
        addresses.source(version.source),
        weight + (marked.weight if marked else 0),
    )
