"""The jobs for the pages about the whole corpus, which work from a brief of each part."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from corpus.packing import Packed
from corpus.runner import Made
from kb.knowledge import Knowledge
from kb.parts.divided import Divided, joined, within
from kb.records import Party
from site_gen.site.addresses import Addresses
from site_gen.site.downloads import Downloads, download_files
from site_gen.site.jobs.parts import Brief
from site_gen.site.page import Masthead, render
from site_gen.site.pages.concordance import empty_concordance
from site_gen.site.pages.editions import EditionCard
from site_gen.site.pages.gaps import MissingTexts, gaps_pages
from site_gen.site.pages.glossary import glossary_pages
from site_gen.site.pages.home import home_page
from site_gen.site.pages.overview import MapRow, rule_map, rule_set_index
from site_gen.site.pages.search import search_page
from site_gen.site.pages.sources import source_index
from site_gen.site.pages.witnesses import witness_pages
from site_gen.site.search.index import PartIndex, index_files


class Outline(NamedTuple):
    """A rule set as the home page and the list of rule sets show it."""

    rule_set: str
    editions: Sequence[EditionCard]
    rules: int
    rows: Sequence[Packed[list[MapRow]]]  # only for those on the home page
    missing: dict[str, int]  # for each edition, how many texts are not held


def corpus_pages(
    common: Knowledge, masthead: Masthead, packed: Sequence[Packed[Brief]], outlines: Sequence[Outline]
) -> Made[None]:
    briefs = [brief.get() for brief in packed]
    knowledge = replace(within(common, joined(brief.knowledge for brief in briefs)), findings=common.findings)
    addresses = Addresses(
        knowledge,
        {key: address for brief in briefs for key, address in brief.rules.items()},
        {name: address for brief in briefs for name, address in brief.files.items()},
    )
    maps = [
        rule_map(own.rule_set, own.editions, [row for rows in own.rows for row in rows.get()], own.rules, addresses)
        for own in outlines
    ]
    editions = sorted((card for own in outlines for card in own.editions), key=lambda c: knowledge.rank[c.edition.key])
    missing = [
        MissingTexts(
            addresses.rule_set(own.rule_set)._replace(href=addresses.missing_href(own.rule_set)),
            [
                (card.edition.name, own.missing[card.edition.key])
                for card in own.editions
                if card.edition.key in own.missing
            ],
        )
        for own in outlines
        if own.missing
    ]
    pages = [
        home_page(knowledge, addresses, maps, masthead.title),
        *rule_set_index(maps),
        *witness_pages(knowledge, addresses),
        *glossary_pages(knowledge, addresses, {key: own for brief in briefs for key, own in brief.uses.items()}),
        *source_index(sorted((card for brief in briefs for card in brief.file_cards), key=lambda c: c.link.text)),
        *gaps_pages(knowledge, addresses, editions, missing),
        *([] if outlines else [empty_concordance()]),
    ]
    return Made(render(masthead, pages), None)


def search(masthead: Masthead, packed: Sequence[Packed[PartIndex]], parties: Sequence[Party]) -> Made[None]:
    files, facets = index_files((part.get() for part in packed), parties)
    return Made([*files, *render(masthead, [search_page(facets)])], None)


def whole_downloads(corpus: Divided, downloads: Downloads) -> Made[None]:
    return Made(list(download_files(corpus.whole(), downloads)), None)
