"""Writes the whole site: hands out its jobs in three rounds, each of which needs the results of the one before."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from importlib.resources import files
from itertools import chain
from pathlib import Path
from typing import Any

from corpus.packing import Packed
from corpus.runner import INLINE, File, Made, Runner, run
from kb.knowledge import Knowledge, grouped
from kb.parts.divided import Divided
from site_gen.site.diffs import MARKED_COUNTERPARTS
from site_gen.site.downloads import Downloads
from site_gen.site.folder import publish
from site_gen.site.jobs import corpus as corpus_jobs
from site_gen.site.jobs import parts
from site_gen.site.jobs.cards import Deck
from site_gen.site.jobs.rules import Options, Rows, rule_pages
from site_gen.site.page import Masthead
from site_gen.site.pages.concordance import OTHER_TABLES
from site_gen.site.pages.glossary import glossary_hrefs, headword
from site_gen.site.pages.home import HOME_RULE_SETS
from site_gen.site.sitemap import sitemap_files
from site_gen.tables.concordance import Column, columns_of, held_editions
from site_gen.tables.model import EVERYTHING

STYLES = ("site.css", "text.css", "pages.css", "print.css")  # joined in this order, since every page needs all
DEFAULT_TITLE = "Rules and their history"

_Jobs = Iterator[Callable[[], Made[Any]]]


def write_site(corpus: Knowledge | Divided, folder: Path, runner: Runner = INLINE, previous: Path | None = None) -> int:
    """Writes the site into `folder`, touching no file that it did not write, and returns the number of pages."""
    made = _files(corpus if isinstance(corpus, Divided) else Divided.of(corpus), runner)
    return sum(path.endswith(".html") for path in publish(folder, made, previous))


def _files(corpus: Divided, runner: Runner) -> Iterator[File]:
    common, masthead = corpus.common, _masthead(corpus.common)
    # Every job gets the catalog, so it leaves out the line numbers, which change too often.
    catalog = Packed(replace(common, editions=tuple(replace(e, source=None) for e in common.editions), findings=()))
    paths: list[str] = []

    def results(jobs: _Jobs, values: list[Any]) -> Iterator[File]:
        for made in run(runner, jobs):
            values.append(made.value)
            paths.extend(file.path for file in made.files if file.path.endswith(".html"))
            yield from made.files

    surveys: list[parts.Survey] = []
    yield from results((partial(parts.survey, catalog, masthead, part) for part in corpus.parts), surveys)
    plan = _Plan(corpus, catalog, masthead, surveys)
    rows: list[list[Rows] | None] = []
    yield from results(plan.pages(), rows)
    yield from results(plan.tables(grouped(chain.from_iterable(filter(None, rows)), lambda own: own.rule_set)), [])
    if masthead.base_url:
        yield from sitemap_files(masthead.base_url, set(paths).difference(*(own.forwards for own in surveys)))
    yield from _static_files()


def _static_files() -> Iterator[File]:
    # Read as text, so that a checkout with Windows line ends gives the same bytes.
    own = (
        each
        for each in files("site_gen.site").joinpath("static").iterdir()
        if each.name.endswith((".css", ".js", ".svg"))
    )
    texts = {asset.name: asset.read_text(encoding="utf-8") for asset in own}
    texts[STYLES[0]] = "\n".join([texts.pop(name) for name in STYLES])
    return (File(f"static/{name}", text.encode()) for name, text in sorted(texts.items()))


class _Plan:
    """Gives each job what it needs from the surveys of the parts."""

    def __init__(
        self, corpus: Divided, catalog: Packed[Knowledge], masthead: Masthead, surveys: Sequence[parts.Survey]
    ) -> None:
        self._corpus, self._catalog, self._masthead, self._surveys = corpus, catalog, masthead, surveys
        self._common = catalog.get()
        self._cards = {key: card for own in surveys for key, card in own.cards.items()}
        self._files = {name: address for own in surveys for name, address in own.files.items()}
        self._editions = {key: edition for own in surveys for key, edition in own.version_editions.items()}
        self._rules = {key: rules for own in surveys for key, rules in own.rule_sets.items()}
        self._glossary = glossary_hrefs([term for own in surveys for term in own.terms])
        self._incoming = grouped((each for own in surveys for each in own.outgoing), lambda each: each.rule)
        self._findings = grouped(corpus.common.findings, lambda finding: finding.rule)
        cells = sum(len(rules) * len(self._common.editions_of(key)) for key, rules in self._rules.items())
        self._downloads = Downloads.for_corpus(len(self._cards), sum(own.size for own in surveys), cells)
        self._columns: dict[str, tuple[Column, ...]] = {}

    def pages(self) -> _Jobs:
        """The long jobs go first, so that the other workers have short ones to get on with."""
        if self._downloads.formats:
            yield partial(corpus_jobs.whole_downloads, self._corpus, self._downloads)
        yield partial(corpus_jobs.search, self._masthead, [own.search for own in self._surveys], self._common.parties)
        for own, part in zip(self._surveys, self._corpus.parts, strict=True):
            cited = self._deck([each.rule for each in own.outgoing], ())
            glossary = {word: self._glossary[word] for word in map(headword, own.terms)}
            yield partial(parts.editions, self._catalog, self._masthead, part, cited, glossary)
        for own, counterparts in zip(self._surveys, self._corpus.counterparts, strict=True):
            yield from self._rule_pages(own, Knowledge(counterparts=tuple(counterparts.get())))

    def tables(self, rows: dict[str, list[Rows]]) -> _Jobs:
        """The rule set with most editions comes first, and those with no rules last."""
        order = sorted(
            (rule_set.key for rule_set in self._common.rule_sets),
            key=lambda key: -held_editions(self._columns[key]) if key in rows else 1,
        )
        editions = grouped((card for own in self._surveys for card in own.editions), lambda c: c.edition.rule_set)
        outlines = [
            corpus_jobs.Outline(
                key,
                editions.get(key, []),
                len(self._rules[key]),
                [own.map for own in rows.get(key, ()) if place < HOME_RULE_SETS],
                dict(sum((Counter(own.missing) for own in rows.get(key, ())), Counter())),
            )
            for place, key in enumerate(order)
        ]
        briefs = [own.brief for own in self._surveys]
        yield partial(corpus_jobs.corpus_pages, self._corpus.common, self._masthead, briefs, outlines)
        for survey in self._surveys:
            own = [
                parts.Table(key, editions.get(key, []), self._columns.get(key, ()), rows.get(key, []))
                for key in survey.rule_sets
            ]
            yield partial(parts.tables, self._catalog, self._masthead, own, order[:OTHER_TABLES], self._downloads)

    def _rule_pages(self, survey: parts.Survey, pairs: Knowledge) -> _Jobs:
        rule_set_of = {rule: key for key, rules in survey.rule_sets.items() for rule in rules}
        for key, rules in survey.rule_sets.items():
            links = ((self._editions[p.other_version], p.score) for rule in rules for p in pairs.counterparts_of(rule))
            self._columns[key] = columns_of(self._common, EVERYTHING, key, links) if rules else ()
        few = self._corpus.counterpart_count <= MARKED_COUNTERPARTS
        options = Options(self._masthead, few, self._downloads)
        for batch in survey.batches:
            own = set(batch.rules)
            # A pair within the batch is given once. Loading turns it both ways.
            turned = (p for rule in batch.rules for p in pairs.counterparts_of(rule))
            outside = Knowledge(
                counterparts=tuple(p for p in turned if p.other not in own or p.rule < p.other),
                references=tuple(each for rule in batch.rules for each in self._incoming.get(rule, ())),
                findings=tuple(each for rule in batch.rules for each in self._findings.get(rule, ())),
            )
            linked = [*batch.rules, batch.before, batch.after, *batch.linked, *(p.other for p in outside.counterparts)]
            linked += (each.citing_rule for each in outside.references)
            sources = [each.source for each in outside.references]
            sources += filter(None, (s for each in outside.findings for s in (each.source, each.other_source)))
            deck = self._deck(linked, [*batch.files, *(source.file for source in sources)])
            columns = {rule_set_of[rule]: self._columns[rule_set_of[rule]] for rule in batch.rules}
            glossary = {word: self._glossary[word] for word in batch.headwords}
            yield partial(rule_pages, self._catalog, options, batch, deck, outside, columns, glossary)

    def _deck(self, rules: Sequence[str | None], more_files: Sequence[str]) -> Deck:
        return Deck.of((self._cards[key] for key in dict.fromkeys(rules) if key), more_files, self._files)


def _masthead(knowledge: Knowledge) -> Masthead:
    settings = knowledge.settings
    only = knowledge.rule_sets[0].name if len(knowledge.rule_sets) == 1 else None
    base_url = settings.base_url.rstrip("/") if settings.base_url else None
    return Masthead(settings.title or only or DEFAULT_TITLE, settings.description, base_url)
