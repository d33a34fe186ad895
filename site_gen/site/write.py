"""Writes the whole site."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from importlib.resources import files
from itertools import chain
from pathlib import Path

from corpus.runner import INLINE, Runner
from kb.knowledge import Knowledge, grouped
from site_gen.site.addresses import Addresses
from site_gen.site.diffs import Diffs
from site_gen.site.downloads import download_files
from site_gen.site.folder import File, publish
from site_gen.site.page import Masthead, WebPage, render
from site_gen.site.pages.concordance import concordance_pages
from site_gen.site.pages.editions import edition_cards, edition_pages, own_versions
from site_gen.site.pages.forwards import forward_pages
from site_gen.site.pages.gaps import gaps_pages
from site_gen.site.pages.glossary import Glossary
from site_gen.site.pages.overview import map_pages, overview_pages, rule_map
from site_gen.site.pages.rule import RulePages
from site_gen.site.pages.search import search_page
from site_gen.site.pages.sources import SourcePages, page_images
from site_gen.site.pages.witnesses import witness_pages
from site_gen.site.paging import split
from site_gen.site.search.entries import entries
from site_gen.site.search.index import index_files
from site_gen.site.sitemap import sitemap_files
from site_gen.site.texts import Texts
from site_gen.tables.concordance import RuleSetTable, concordance
from site_gen.tables.model import EVERYTHING

PAGES_PER_JOB = 200  # long enough to be worth sending to a worker, short enough to share a rule set among several
DEFAULT_TITLE = "Rules and their history"


def write_site(knowledge: Knowledge, folder: Path, runner: Runner = INLINE, previous: Path | None = None) -> int:
    """Writes the site into `folder`, touching no file that it did not write, and returns the number of pages."""
    return sum(path.endswith(".html") for path in publish(folder, _files(knowledge, runner), previous))


def _files(knowledge: Knowledge, runner: Runner) -> Iterator[File]:
    masthead, addresses, diffs = _masthead(knowledge), Addresses(knowledge), Diffs(knowledge, runner)
    searchable = list(entries(knowledge, addresses))
    forwards = list(forward_pages(addresses))
    groups = chain(_groups(knowledge, addresses, diffs, masthead.title), [[search_page(searchable)], forwards])
    runs = (run for pages in groups for run in split(pages, lambda _: 1, PAGES_PER_JOB) if run)
    # The index is much the longest job. It goes first, so that the other workers have pages to get on with.
    jobs = chain([partial(index_files, searchable)], (partial(render, masthead, run) for run in runs))
    paths: list[str] = []
    for made in runner.map(_run, jobs):
        paths += (file.path for file in made if file.path.endswith(".html"))
        yield from made
    if masthead.base_url:
        yield from sitemap_files(masthead.base_url, set(paths).difference(page.href[1:] for page in forwards))
    yield from download_files(knowledge)
    yield from page_images(knowledge)
    for asset in sorted(files("site_gen.site").joinpath("static").iterdir(), key=lambda asset: asset.name):
        if asset.name.endswith((".css", ".js", ".svg")):
            # Read as text, so that a checkout with Windows line ends gives the same bytes.
            yield File(f"static/{asset.name}", asset.read_text(encoding="utf-8").encode())


def _run(job: Callable[[], list[File]]) -> list[File]:
    return job()


def _groups(knowledge: Knowledge, addresses: Addresses, diffs: Diffs, title: str) -> Iterator[Iterable[WebPage]]:
    """The pages, grouped by rule set or source file, so that a change to one leaves the others' cached jobs valid."""
    glossary = Glossary(knowledge, addresses)
    texts = Texts(knowledge, addresses, glossary.hrefs)
    rules, sources = RulePages(knowledge, addresses, texts, diffs), SourcePages(knowledge, addresses)
    versions = own_versions(addresses)
    editions = edition_cards(knowledge, addresses, versions)
    editions_of = grouped(editions, lambda card: card.edition.rule_set)
    tables = _tables(knowledge, diffs)
    maps = [rule_map(table, editions_of.get(table.rule_set.key, []), addresses) for table in tables]
    for table, whole in zip(tables, maps, strict=True):
        yield rules.of(table)
        yield map_pages(whole)
        yield edition_pages(whole.editions, versions, addresses, texts)
    yield from (sources.of(file) for file in knowledge.files)
    yield from concordance_pages(tables, addresses, diffs)
    yield overview_pages(knowledge, addresses, maps, title)
    yield witness_pages(knowledge, addresses, editions)
    yield glossary.pages()
    yield sources.index()
    yield gaps_pages(knowledge, addresses, editions)


def _tables(knowledge: Knowledge, diffs: Diffs) -> list[RuleSetTable]:
    """One for every rule set, even one of which no rule is known."""
    tables = concordance(knowledge, EVERYTHING, diffs.outline)
    filled = {table.rule_set.key for table in tables}
    return [*tables, *(RuleSetTable(own, (), ()) for own in knowledge.rule_sets if own.key not in filled)]


def _masthead(knowledge: Knowledge) -> Masthead:
    settings = knowledge.settings
    only = knowledge.rule_sets[0].name if len(knowledge.rule_sets) == 1 else None
    base_url = settings.base_url.rstrip("/") if settings.base_url else None
    return Masthead(settings.title or only or DEFAULT_TITLE, settings.description, base_url)
