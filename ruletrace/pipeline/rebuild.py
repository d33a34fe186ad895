"""All that the workers do in a build, from reading the files to the rows of the database."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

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
from kb.storage.save import Rows, common_rows, part_rows, rows_of
from ruletrace.pipeline.cache import Cache
from ruletrace.pipeline.inputs import Inputs
from ruletrace.pipeline.linking import Linked, link_corpus, outline_of
from ruletrace.pipeline.report import Step
from ruletrace.pipeline.site import prepare_site
from ruletrace.pipeline.stages import Begin, extract_corpus
from ruletrace.pipeline.workers import Workers


def prepare(
    inputs: Inputs, home: KnowledgeFolder, stamp: Stamp, workers: Workers, begin: Begin, *, site: bool, strict: bool
) -> list[Rows]:
    """Writes the index and the site where they wait for the database, and gives its rows."""
    bundles, findings = extract_corpus(inputs, workers, Cache(home.cache / "scans"), begin, strict)
    begin(Step.LINK)
    linked, parties, stale = link_corpus(bundles, inputs.corrections.pairings, workers)
    del bundles
    decisions, more = _decisions(linked, inputs.corrections.counterparts, workers)
    common = joined(own.catalog for own in linked)
    findings += (*stale, *more, *common.findings)
    common = replace(common, settings=inputs.manifest.settings, parties=parties, findings=ranked(findings))
    begin(Step.INDEX)
    parts = [own.knowledge for own in linked]
    # The search for counterparts is one long job. Meanwhile the other workers turn the parts into rows.
    jobs: list[Callable[[], Any]] = [partial(_counterparts, [own.searched for own in linked], decisions)]
    jobs += (partial(_part_rows, part) for part in parts)
    (counterparts, count), *rows = run(workers, jobs)
    corpus = Divided(common, parts, [own.catalog.editions for own in linked], counterparts, count)
    indexer = workers.reusing(home.last_index())
    home.write_whole(home.index(stamp.fingerprint), partial(write_index, corpus.labelled(), parties, runner=indexer))
    own_pairs = zip(counterparts, (own.searched for own in linked), strict=True)
    jobs = [partial(common_rows, common), *(partial(_counterpart_rows, *each) for each in own_pairs)]
    rows += run(workers, jobs)
    if site:
        begin(Step.SITE)
    prepare_site(home, stamp.fingerprint, corpus if site else None, workers.reusing(home.site))
    return rows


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
    parts: Sequence[Packed[Searched]], decisions: Sequence[Decision]
) -> tuple[list[Packed[Sequence[Counterpart]]], int]:
    found, count = counterparts_among([each.get() for each in parts], decisions)
    return list(map(Packed, found)), count


def _part_rows(part: Packed[Knowledge]) -> Rows:
    return part_rows(part.get())


def _counterpart_rows(pairs: Packed[Sequence[Counterpart]], part: Packed[Searched]) -> Rows:
    """Each pair is stored with the part of its first rule."""
    own = set(part.get().rules)
    return rows_of(Knowledge(counterparts=tuple(pair for pair in pairs.get() if pair.rule in own)), ["counterparts"])
