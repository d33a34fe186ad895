"""From the facts of a corpus to its knowledge, a part at a time.

What crosses parts is settled from summaries: rule sets, the labels of editions, parties, citations and counterparts.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from corpus.document import Document, SourceFile
from corpus.packing import Packed
from corpus.runner import Result, Runner, run
from extract.model.description import Description
from extract.model.facts import Facts
from kb.assembly import Context, assemble
from kb.corrections.facts import Corrected
from kb.corrections.model import PairCorrection
from kb.corrections.pairs import lineage_pairings
from kb.editions.members import Grouped
from kb.editions.placing import catalog_of, place_documents
from kb.editions.profiles import Profile
from kb.editions.rule_sets import group_rule_sets
from kb.editions.suspensions import follow_suspensions
from kb.knowledge import Knowledge
from kb.lineage.pairing import Pairing
from kb.lineage.units import Searched, searched
from kb.link.parties import Parties
from kb.link.record import Named, gather_parties
from kb.parts.cited import Citable, Citing, citing, numbered, outline, without_contents
from kb.parts.divided import joined
from kb.parts.division import divide
from kb.records import Finding, Party
from ruletrace.pipeline.cache import Cache
from ruletrace.pipeline.inputs import Inputs
from ruletrace.pipeline.stages import Begin, Bundle, Extracted, extract_corpus, summed_up
from ruletrace.pipeline.workers import Workers


class Part(NamedTuple):
    """The job of linking one."""

    files: list[Packed[SourceFile]]
    facts: list[Packed[Facts]]
    corrected: list[Packed[Corrected]]
    findings: list[Finding]
    context: Context
    parties: Packed[Parties] | None = None
    cited: Packed[Citable] | None = None


class Linked(NamedTuple):
    knowledge: Packed[Knowledge]  # without its findings
    catalog: Knowledge  # its rule sets, editions and findings
    citing: Citing
    documents: Packed[list[Facts]]  # without their contents
    searched: Packed[Searched]


def link_corpus(
    bundles: Sequence[Bundle], pairings: Sequence[PairCorrection], runner: Runner
) -> tuple[list[Linked], tuple[Party, ...], list[Finding]]:
    """Also gives the parties, and a finding for each pairing that names no rules."""
    groups = _grouped(bundles, runner)
    parties, records = _parties(bundles, groups, runner)
    parts = _parts(bundles, groups, parties)
    catalogs = list(run(runner, (partial(_catalog, part.facts, part.context.groups) for part in parts)))
    outlines = list(run(runner, (partial(_placed, part.facts, part.context.groups) for part in parts if pairings)))
    paired, stale = _one(runner, partial(_pairings, outlines, pairings)) if pairings else ([], [])
    label = joined(catalogs).edition_label
    for at, own in enumerate(catalogs):
        labels = {edition.key: label(edition.key) for edition in own.editions}
        context = replace(parts[at].context, labels=labels, pairings=[p for p in paired if p.edition in labels])
        parts[at] = parts[at]._replace(context=context)
    linked = list(runner.map(_link, parts))
    cited = _cited(linked, runner)
    for at, again in zip(cited, runner.map(_link, (parts[at]._replace(cited=cited[at]) for at in cited)), strict=True):
        linked[at] = again
    return linked, records, stale


def descriptions_of(inputs: Inputs, workers: Workers, scans: Cache, begin: Begin) -> list[tuple[Document, Description]]:
    """Inferred just as in a build, so that writing them down changes nothing. The documents have no paragraphs."""
    bundles, _ = extract_corpus(inputs, workers, scans, begin, strict=False)
    parts = _parts(bundles, _grouped(bundles, workers), None)
    found = run(workers, (partial(_described, part.facts, part.context.groups) for part in parts))
    return sorted((each for own in found for each in own), key=lambda each: each[0].file)


def _described(packed: Sequence[Packed[Facts]], groups: Sequence[Grouped] | None) -> list[tuple[Document, Description]]:
    facts = [each.get() for each in packed]
    knowledge = place_documents(facts, groups).knowledge
    return [(replace(own.document, paragraphs=()), _as_placed(own, knowledge)) for own in facts]


def _as_placed(facts: Facts, knowledge: Knowledge) -> Description:
    key = knowledge.document[facts.document.key].edition
    if key is None:
        return facts.description
    edition = knowledge.edition[key]
    rule_set = knowledge.rule_set[edition.rule_set]
    return replace(facts.description, rule_set=rule_set.name, edition=edition.name, complete=edition.complete)


def _grouped(bundles: Sequence[Bundle], runner: Runner) -> list[Grouped]:
    _follow_suspensions(bundles, runner)
    return _one(runner, partial(_group, [own.profile for bundle in bundles for own in bundle.extracted]))


def _one(runner: Runner, job: Callable[[], Result]) -> Result:
    (result,) = run(runner, [job])
    return result


def _follow_suspensions(bundles: Sequence[Bundle], runner: Runner) -> None:
    notices = [(bundle, at) for bundle in bundles for at, own in enumerate(bundle.extracted) if own.amending]
    if any(bundle.extracted[at].suspends for bundle, at in notices):
        changed, findings = _one(runner, partial(_followed, [bundle.extracted[at].facts for bundle, at in notices]))
        for place, own in changed.items():
            notices[place][0].extracted[notices[place][1]] = own
        for place, finding in findings:
            notices[place][0].findings.append(finding)


def _followed(packed: Sequence[Packed[Facts]]) -> tuple[dict[int, Extracted], list[tuple[int, Finding]]]:
    """The notices that changed, and the findings, each by the place of its notice."""
    notices = [each.get() for each in packed]
    followed, findings = follow_suspensions(notices)
    places = {own.document.file: at for at, own in enumerate(notices)}
    changed = {at: summed_up(own) for at, own in enumerate(followed) if own is not notices[at]}
    return changed, [(places[each.source.file] if each.source else 0, each) for each in findings]


def _group(profiles: Sequence[Packed[Profile]]) -> list[Grouped]:
    return group_rule_sets([each.get() for each in profiles])


def _parties(
    bundles: Sequence[Bundle], groups: Sequence[Grouped], runner: Runner
) -> tuple[Packed[Parties] | None, tuple[Party, ...]]:
    scopes = {each.document: rule_set.key for rule_set, own in groups for each in own if each.main}
    named = [(own.named, scopes.get(own.key, own.key)) for bundle in bundles for own in bundle.extracted if own.named]
    return _one(runner, partial(_gathered, named)) if named else (None, ())


def _gathered(named: Sequence[tuple[Packed[Named], str]]) -> tuple[Packed[Parties] | None, tuple[Party, ...]]:
    parties = gather_parties([(own.get(), scope) for own, scope in named])
    return Packed(parties), parties.records


def _parts(bundles: Sequence[Bundle], groups: Sequence[Grouped], parties: Packed[Parties] | None) -> list[Part]:
    homes = {own.key: at for at, bundle in enumerate(bundles) for own in bundle.extracted}
    files = [[homes[each.document] for each in group.memberships] for group in groups]
    parts = []
    for share in divide(files, [(bundle.name, bundle.size) for bundle in bundles]):
        own = [bundles[at] for at in share.files]
        extracted = [each for bundle in own for each in bundle.extracted]
        parts.append(
            Part(
                [file for bundle in own for file in bundle.files],
                [each.facts for each in extracted],
                [each for bundle in own for each in bundle.corrected],
                [finding for bundle in own for finding in bundle.findings],
                Context([groups[at] for at in share.rule_sets]),
                parties if any(each.named or each.sponsored for each in extracted) else None,
            )
        )
    return parts


def _catalog(facts: Sequence[Packed[Facts]], groups: Sequence[Grouped] | None) -> Knowledge:
    return catalog_of([each.get() for each in facts], groups or ())


def _placed(facts: Sequence[Packed[Facts]], groups: Sequence[Grouped] | None) -> Packed[Knowledge]:
    """The part's rules before they are traced, for looking up those that pairings name."""
    return Packed(outline(place_documents([each.get() for each in facts], groups).knowledge))


def _pairings(
    outlines: Sequence[Packed[Knowledge]], corrections: Sequence[PairCorrection]
) -> tuple[list[Pairing], list[Finding]]:
    return lineage_pairings(joined(each.get() for each in outlines), corrections)


def _link(part: Part) -> Linked:
    knowledge, placed = assemble(
        [each.get() for each in part.files],
        [each.get() for each in part.facts],
        replace(part.context, parties=_opened(part.parties), cited=_opened(part.cited)),
        [each.get() for each in part.corrected],
        part.findings,
    )
    return Linked(
        Packed(replace(knowledge, findings=(), labels={})),
        Knowledge(rule_sets=knowledge.rule_sets, editions=knowledge.editions, findings=knowledge.findings),
        citing(knowledge, placed),
        Packed(list(map(without_contents, placed))),
        Packed(searched(knowledge)),
    )


def _opened(packed: Packed[Result] | None) -> Result | None:
    return packed.get() if packed else None


def _cited(linked: Sequence[Linked], runner: Runner) -> dict[int, Packed[Citable]]:
    """For each part that cites another, the rules that it may mean."""
    homes: dict[tuple[str, ...], list[int]] = {}
    for at, own in enumerate(linked):
        for work in own.citing.own_works:
            homes.setdefault(work, []).append(at)
    others = {
        at: sorted(found)
        for at, own in enumerate(linked)
        if own.citing.numbers and (found := {home for work in own.citing.works for home in homes.get(work, ())} - {at})
    }
    wanted = sorted({other for own in others.values() for other in own})
    outlines = dict(zip(wanted, runner.map(outline_of, (linked[at].knowledge for at in wanted)), strict=True))
    jobs = (
        partial(_numbered, [(outlines[other], linked[other].documents) for other in own], linked[at].citing.numbers)
        for at, own in others.items()
    )
    return {at: found for at, found in zip(others, run(runner, jobs), strict=True) if found}


def outline_of(knowledge: Packed[Knowledge]) -> Packed[Knowledge]:
    return Packed(outline(knowledge.get()))


def _numbered(
    others: Sequence[tuple[Packed[Knowledge], Packed[list[Facts]]]], numbers: Sequence[str]
) -> Packed[Citable] | None:
    found = numbered((Citable(rules.get(), documents.get()) for rules, documents in others), numbers)
    return Packed(found) if found else None
