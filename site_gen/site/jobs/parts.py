"""The jobs for one part of the corpus: the pages of its files and editions, and its rule sets' tables."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from corpus.packing import Packed
from corpus.runner import Made
from kb.knowledge import Knowledge, grouped
from kb.parts.divided import bare, within
from kb.records import Reference, Term
from site_gen.site.addresses import Addresses, FileAddress, RuleAddress
from site_gen.site.downloads import Downloads, rule_set_download
from site_gen.site.jobs.cards import Card, Deck, card_of
from site_gen.site.jobs.rules import Batch, Rows, batches
from site_gen.site.page import Masthead, render
from site_gen.site.pages.concordance import concordance_pages
from site_gen.site.pages.editions import EditionCard, edition_cards, edition_pages, own_versions
from site_gen.site.pages.forwards import forward_pages
from site_gen.site.pages.gaps import missing_pages
from site_gen.site.pages.glossary import Uses, uses_of
from site_gen.site.pages.overview import map_pages, rule_map
from site_gen.site.pages.sources import FileCard, SourcePages, page_images
from site_gen.site.search.entries import entries
from site_gen.site.search.index import PartIndex, part_index
from site_gen.site.texts import Texts
from site_gen.tables.concordance import Column


class Brief(NamedTuple):
    """What the pages about the whole corpus need of a part."""

    knowledge: Knowledge  # without the wording of files, versions and turns, and without passages and references
    rules: Mapping[str, RuleAddress]
    files: Mapping[str, FileAddress]
    file_cards: Sequence[FileCard]
    uses: Uses


class Survey(NamedTuple):
    """What the other jobs need of a part."""

    rule_sets: dict[str, list[str]]  # each with its rules, in order
    cards: dict[str, Card]
    version_editions: dict[str, str]
    files: Mapping[str, FileAddress]
    batches: list[Batch]
    outgoing: list[Reference]  # to the rules of other parts
    terms: Sequence[Term]
    editions: list[EditionCard]
    forwards: list[str]  # the paths of pages that only lead to others
    size: int  # characters of rule text
    brief: Packed[Brief]
    search: Packed[PartIndex]


def survey(catalog: Packed[Knowledge], masthead: Masthead, packed: Packed[Knowledge]) -> Made[Survey]:
    """Also makes the pages that need nothing from another part."""
    part = packed.get()
    addresses = Addresses(knowledge := within(catalog.get(), part))
    sources, forwards = SourcePages(knowledge, addresses), list(forward_pages(addresses))
    name = [*(rule_set.key for rule_set in part.rule_sets), *(file.name for file in part.files), ""][0]
    index = part_index(name, list(entries(knowledge, addresses)))
    files = [*index.files, *render(masthead, forwards), *page_images(knowledge)]
    for file in part.files:
        files += render(masthead, list(sources.of(file)))
    light = replace(
        part,
        files=tuple(replace(file, lines=(), pages=()) for file in part.files),
        versions=tuple(map(bare, part.versions)),
        turns=tuple(replace(turn, text="", marks=()) for turn in part.turns),
        passages=(),
        references=(),
        parties=(),
        labels={},
    )
    found = Survey(
        {own.key: [rule.key for rule in part.rules_of(own.key)] for own in part.rule_sets},
        {rule.key: card_of(rule.key, addresses) for rule in part.rules},
        {version.key: version.edition for version in part.versions},
        addresses.files,
        list(batches(part)),
        [reference for reference in part.references if reference.rule and reference.rule not in part.rule],
        part.terms,
        edition_cards(part, addresses, own_versions(addresses)),
        [page.href[1:] for page in forwards],
        sum(len(version.text) for version in part.versions),
        Packed(Brief(light, addresses.rules, addresses.files, sources.cards, uses_of(part))),
        Packed(index.value),
    )
    return Made(files, found)


def editions(
    catalog: Packed[Knowledge], masthead: Masthead, packed: Packed[Knowledge], cited: Deck, glossary: Mapping[str, str]
) -> Made[None]:
    part = packed.get()
    addresses = cited.beside(catalog, part)
    versions, texts = own_versions(addresses), Texts(addresses.knowledge, addresses, glossary)
    by_rule_set = grouped(edition_cards(part, addresses, versions), lambda card: card.edition.rule_set)
    pages = (page for cards in by_rule_set.values() for page in edition_pages(cards, versions, addresses, texts))
    return Made(render(masthead, list(pages)), None)


class Table(NamedTuple):
    rule_set: str
    editions: Sequence[EditionCard]
    columns: tuple[Column, ...]
    rows: Sequence[Rows]


def tables(
    catalog: Packed[Knowledge], masthead: Masthead, own: Sequence[Table], order: Sequence[str], downloads: Downloads
) -> Made[None]:
    """The map, the concordance and the download of each rule set. `order` has the first few of the corpus."""
    addresses, files = Addresses(catalog.get()), []
    for table in own:
        on_map = [row for rows in table.rows for row in rows.map.get()]
        pieces = [rows.concordance.get() for rows in table.rows]
        lines = [line for some, _ in pieces for line in some]
        whole = rule_map(table.rule_set, table.editions, on_map, len(on_map), addresses)
        pages = [*map_pages(whole), *missing_pages(whole, addresses.missing_href(table.rule_set))]
        pages += concordance_pages(table.rule_set, table.columns, lines, order, downloads, addresses)
        files += render(masthead, pages)
        if csv := [rows for _, rows in pieces if rows]:
            files.append(rule_set_download(table.rule_set, csv))
    return Made(files, None)
