"""A build that has something to do, from reading the files to the database that makes it current."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, partial

from corpus.packing import Packed
from corpus.runner import Runner, run
from kb.corrections.model import PairCorrection
from kb.corrections.pairs import counterpart_pairings
from kb.knowledge import Knowledge
from kb.lineage.counterparts import Decision, counterparts_among, decisions_of
from kb.lineage.units import Searched
from kb.parts.divided import Divided, joined
from kb.records import Counterpart, Finding
from kb.review import ranked
from kb.search.index import write_index
from kb.storage.folder import KnowledgeFolder
from kb.storage.load import Stamp
from kb.storage.save import Rows, common_rows, part_rows, rows_of, save
from ruletrace.pipeline.cache import Cache
from ruletrace.pipeline.inputs import Inputs
from ruletrace.pipeline.linking import Linked, link_corpus, outline_of
from ruletrace.pipeline.report import Progress, Step
from ruletrace.pipeline.site import prepare_site
from ruletrace.pipeline.stages import extract_corpus
from ruletrace.pipeline.workers import Workers


def rebuild(
    inputs: Inputs,
    home: KnowledgeFolder,
    stamp: Stamp,
    workers: Workers,
    progress: Progress,
    *,
    site: bool,
    strict: bool,
) -> None:
    bundles, findings = extract_corpus(inputs, workers, Cache(home.cache / "scans"), progress.begin, strict)
    progress.begin(Step.LINK)
    linked, parties, stale = link_corpus(bundles, inputs.corrections.pairings, workers)
    del bundles
    decisions, more = _decisions(linked, inputs.corrections.counterparts, workers)
    common = joined(own.catalog for own in linked)
    findings += (*stale, *more, *common.findings)
    common = replace(common, settings=inputs.manifest.settings, parties=parties, findings=ranked(findings))
    corpus = Divided(common, [own.knowledge for own in linked], [own.catalog.editions for own in linked], (), 0)

    progress.begin(Step.INDEX)
    # One long job. Meanwhile the other workers index the parts, and this process stores them.
    counterparts = cache(workers.ahead(_counterparts, ([own.searched for own in linked], decisions)))
    indexer = workers.reusing(home.last_index())
    home.write_whole(home.index(stamp.fingerprint), partial(write_index, corpus.labelled(), parties, runner=indexer))

    def rows() -> Iterator[Rows]:
        yield from run(workers, [partial(common_rows, common), *(partial(_part_rows, part) for part in corpus.parts)])
        shares = zip(counterparts()[0], linked, strict=True)
        yield from run(workers, (partial(_counterpart_rows, pairs, own.searched) for pairs, own in shares))

    progress.begin(Step.STORE)
    # The database is committed only once the site is whole too.
    with home.database.replacing() as connection:
        save(connection, stamp, common.settings, rows())
        corpus = replace(corpus, counterparts=counterparts()[0], counterpart_count=counterparts()[1])
        if site:
            progress.begin(Step.SITE)
        prepare_site(home, stamp.fingerprint, corpus if site else None, workers.reusing(home.site))


def _decisions(
    linked: Sequence[Linked], corrections: Sequence[PairCorrection], runner: Runner
) -> tuple[list[Decision], list[Finding]]:
    if not corrections:
        return [], []
    outlines = list(runner.map(outline_of, (own.knowledge for own in linked)))
    (found,) = run(runner, [partial(_decided, outlines, corrections)])
    return found


def _decided(
    outlines: Sequence[Packed[Knowledge]], corrections: Sequence[PairCorrection]
) -> tuple[list[Decision], list[Finding]]:
    knowledge = joined(each.get() for each in outlines)
    pairings, stale = counterpart_pairings(knowledge, corrections)
    return decisions_of(knowledge, pairings), stale


def _counterparts(
    job: tuple[Sequence[Packed[Searched]], Sequence[Decision]],
) -> tuple[list[Packed[Sequence[Counterpart]]], int]:
    parts, decisions = job
    found, count = counterparts_among([each.get() for each in parts], decisions)
    return list(map(Packed, found)), count


def _part_rows(part: Packed[Knowledge]) -> Rows:
    return part_rows(part.get())


def _counterpart_rows(pairs: Packed[Sequence[Counterpart]], part: Packed[Searched]) -> Rows:
    """Each pair is stored with the part of its first rule."""
    own = set(part.get().rules)
    return rows_of(Knowledge(counterparts=tuple(pair for pair in pairs.get() if pair.rule in own)), ["counterparts"])
