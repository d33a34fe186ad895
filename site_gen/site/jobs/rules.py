"""The jobs for a batch of rules: their pages and reports, and their rows of the map and the concordance."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby
from typing import Any, NamedTuple

from corpus.packing import Packed
from corpus.runner import File, Made
from kb.knowledge import Knowledge, grouped
from kb.parts.divided import joined
from kb.records import Rule
from site_gen.site.columns import EditionChoice, is_sparse
from site_gen.site.diffs import Diffs
from site_gen.site.downloads import Downloads, csv_rows, report_files
from site_gen.site.jobs.cards import Deck
from site_gen.site.page import Masthead, render
from site_gen.site.pages.concordance import ConcordanceLine, concordance_line
from site_gen.site.pages.glossary import headword
from site_gen.site.pages.overview import MapRow, map_row
from site_gen.site.pages.rule import RulePages
from site_gen.site.paging import split
from site_gen.site.texts import Texts
from site_gen.tables.concordance import Column, RuleSetTable, row_of

# A changed rule has the batch of each of its counterparts redone, so batches are small, though each has an overhead.
RULES_PER_JOB = 40
_BY_RULE = ("successions", "revisions", "positions", "arguments", "exhibits", "events")


class Batch(NamedTuple):
    rules: tuple[str, ...]  # by rule set, and then by number
    before: str | None  # the rules next to them in their rule sets
    after: str | None
    linked: tuple[str, ...]  # the rules that their records name
    files: tuple[str, ...]  # that their records stand in
    headwords: tuple[str, ...]  # of the terms that they use
    records: Packed[Knowledge]  # all that concerns them, but the rules and versions themselves


class Rows(NamedTuple):
    """Some rows of one rule set."""

    rule_set: str
    map: Packed[list[MapRow]]
    concordance: Packed[tuple[list[ConcordanceLine], tuple[bytes, bytes] | None]]  # as pages, and as a download
    missing: dict[str, int]  # for each edition, how many of these rules' texts are not held


class Options(NamedTuple):
    masthead: Masthead
    mark_counterparts: bool
    downloads: Downloads


def batches(part: Knowledge) -> Iterator[Batch]:
    ordered = [rule for rule_set in part.rule_sets for rule in part.rules_of(rule_set.key)]
    runs = [run for run in split(ordered, lambda _: 1, RULES_PER_JOB) if run]
    steps = grouped(part.events, lambda e: part.edition[e.edition].rule_set if e.edition and not e.rule else None)
    for place, (run, own) in enumerate(zip(runs, _share_out(part, runs), strict=True)):
        own["events"] += (e for key in dict.fromkeys(rule.rule_set for rule in run) for e in steps.get(key, ()))
        sourced = [*(v for rule in run for v in part.versions_of(rule.key)), *(r for rs in own.values() for r in rs)]
        files = dict.fromkeys(record.source.file for record in sourced if record.source)
        files |= dict.fromkeys(each.ruling_source.file for each in own["arguments"] if each.ruling_source)
        fields: dict[str, Any] = {name: tuple(found) for name, found in own.items()}
        records = Knowledge(**fields)
        linked = [key for each in records.references for key in (each.rule, each.citing_rule) if key]
        yield Batch(
            tuple(rule.key for rule in run),
            runs[place - 1][-1].key if place else None,
            runs[place + 1][0].key if place + 1 < len(runs) else None,
            tuple(dict.fromkeys([*linked, *(term.rule for term in records.terms if term.rule)])),
            tuple(files),
            tuple(dict.fromkeys(map(headword, records.terms))),
            Packed(records),
        )


def _share_out(part: Knowledge, runs: Sequence[Sequence[Rule]]) -> list[dict[str, list[Any]]]:
    shares: list[dict[str, list[Any]]] = [{n: [] for n in (*_BY_RULE, "references", "terms", "turns")} for _ in runs]
    place: dict[str | None, int] = {rule.key: at for at, run in enumerate(runs) for rule in run}
    for name in _BY_RULE:
        for record in getattr(part, name):
            if record.rule in place:
                shares[place[record.rule]][name].append(record)
    for reference in part.references:
        for at in {place[key] for key in (reference.rule, reference.citing_rule) if key in place}:
            shares[at]["references"].append(reference)
    for term in part.terms:
        users: dict[int, list[str]] = {place[term.rule]: []} if term.rule in place else {}
        for rule in term.used_by:
            users.setdefault(place[rule], []).append(rule)
        for at, rules in users.items():
            shares[at]["terms"].append(replace(term, used_by=tuple(rules)))
    for batch, run in groupby(part.turns, lambda turn: place.get(turn.rule)):
        if batch is not None:
            # A blank turn stands for those that are left out, so that two exchanges are not taken for one.
            shares[batch]["turns"] += [*(turns := list(run)), replace(turns[-1], rule=None, text="", marks=())]
    return shares


def rule_pages(
    catalog: Packed[Knowledge],
    options: Options,
    batch: Batch,
    deck: Deck,
    from_outside: Knowledge,
    columns: Mapping[str, tuple[Column, ...]],
    glossary: Mapping[str, str],
) -> Made[list[Rows]]:
    """`from_outside` has the rules' counterparts and findings, and the citations of them in other parts."""
    addresses = deck.beside(catalog, joined([batch.records.get(), from_outside]))
    knowledge, diffs = addresses.knowledge, Diffs(options.mark_counterparts)
    pages = RulePages(knowledge, addresses, Texts(knowledge, addresses, glossary), diffs)
    files: list[File] = []
    made = []
    order = [batch.before, *batch.rules, batch.after]
    for key, run in groupby(enumerate(batch.rules), lambda item: knowledge.rule[item[1]].rule_set):
        editions = knowledge.editions_of(key)
        choice, column = EditionChoice(editions), {own.edition.key: own for own in columns[key]}
        on_map, lines, tables = [], [], []
        for at, rule in run:
            own = tuple(column[e.key] for e in choice.of(knowledge, rule)) if is_sparse(editions) else columns[key]
            row = row_of(knowledge, knowledge.rule[rule], own, diffs.plain)
            before, after = (r if r and knowledge.rule[r].rule_set == key else None for r in order[at : at + 3 : 2])
            reports = dict(report_files(rule, addresses, options.downloads, diffs.plain))
            files += (File(link.href[1:], data) for link, data in reports.items())
            files += render(options.masthead, [pages.of(row, own, before, after, list(reports))])
            lines.append(concordance_line(row, own, addresses, diffs))
            on_map.append(map_row(row, own, addresses))
            tables.append(RuleSetTable(knowledge.rule_set[key], own, (row,)))
        csv = csv_rows(tables, is_sparse(editions)) if options.downloads.by_rule_set else None
        missing = Counter(edition for row in on_map for edition in row.missing)
        made.append(Rows(key, Packed(on_map), Packed((lines, csv)), dict(missing)))
    return Made(files, made)
