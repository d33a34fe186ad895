"""Follows each rule through the editions of its rule set: by corrections, by what documents say, then by evidence."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from corpus.text.reading import Source
from extract.model.facts import Facts
from extract.model.vocabulary import Status
from kb.knowledge import Knowledge, fullness, grouped, number_order
from kb.lineage.descent import Join, Lineages, NumberedRule
from kb.lineage.pairing import Pairing
from kb.lineage.succession import Matcher, UnsurePair
from kb.lineage.vectors import Vectors, content_words
from kb.link.register import rule_key
from kb.records import Concern, Finding, Grounds, Rule, Succession, Version

_PAIR_WEIGHT = 0.7  # a redrafted rule keeps its words better than their order
_NEAR = 50  # editions; a longer series is of orders that each print a few rules, and most have nothing in common
_LIKE = 0.2  # a cosine below which a distant edition's rule of another number is not worth weighing
_LIKEST = 30  # texts of any edition that are looked up for each, of which some will be later ones

Place = tuple[str, str]  # an edition and a number


def trace_lineage(knowledge: Knowledge, facts: Sequence[Facts], pairings: Sequence[Pairing]) -> Knowledge:
    """Gives each version its rule, and records why two numbers are taken for one rule."""
    stated = list(_stated(knowledge, facts))
    entries = _entries(knowledge, stated)
    lines = Lineages(entries.values())
    doubts = _obey(knowledge, lines, entries, pairings)
    for old, new, source in stated:
        if not lines.join(Join(entries[old], entries[new], Grounds.STATED, 1.0, source)):
            reason = "a document says that one succeeds the other: one of them already continues another rule"
            doubts.append(UnsurePair(entries[old], entries[new], False, reason))
    doubts += _match_each_set(lines, entries.values())
    doubts = [doubt for doubt in doubts if doubt.joined or lines.line(doubt.old) is not lines.line(doubt.new)]

    rules: dict[str, Rule] = {}
    keys: dict[NumberedRule, str] = {}
    for entry in entries.values():
        if entry not in keys:
            rule = _rule(sorted(lines.line(entry).values(), key=lambda member: knowledge.rank[member.edition.key]))
            rules[rule.key] = rule
            keys.update(dict.fromkeys(lines.line(entry).values(), rule.key))
    return replace(
        knowledge,
        rules=tuple(rules.values()),
        versions=tuple(replace(v, rule=keys[entries[v.edition, v.number]]) for v in knowledge.versions),
        successions=tuple(_succession(join, keys[join.new]) for join in lines.joins),
        findings=(*knowledge.findings, *(_finding(knowledge, doubt, keys[doubt.new]) for doubt in doubts)),
    )


def _stated(knowledge: Knowledge, facts: Sequence[Facts]) -> Iterator[tuple[Place, Place, Source]]:
    for own in facts:
        document = knowledge.document.get(own.document.key)
        if document and document.edition:
            for said in own.renumberings:
                earlier = knowledge.edition_meant(document.edition, said.era, said.year)
                if earlier and earlier.key != document.edition:
                    yield (earlier.key, said.old_number), (document.edition, said.new_number), said.source


def _entries(knowledge: Knowledge, stated: list[tuple[Place, Place, Source]]) -> dict[Place, NumberedRule]:
    """In order of edition and number. Each is counted from 0 within its rule set."""
    held: dict[Place, list[Version]] = {}
    for version in knowledge.versions:
        held.setdefault((version.edition, version.number), []).append(version)
    sources = {place: source for old, new, source in stated for place in (old, new)}
    entries: dict[Place, NumberedRule] = {}
    counts: dict[str, int] = {}
    for place in sorted(held.keys() | sources.keys(), key=lambda p: (knowledge.rank[p[0]], number_order(p[1]), p[1])):
        edition = knowledge.edition[place[0]]
        fullest = max(held.get(place, ()), key=lambda v: (fullness(v), v.status is edition.status), default=None)
        index = counts[edition.rule_set] = counts.get(edition.rule_set, -1) + 1
        entries[place] = (
            NumberedRule(index, edition, place[1], fullest.source, fullest.heading, fullest.text, fullest.partial)
            if fullest
            else NumberedRule(index, edition, place[1], sources[place])
        )
    return entries


def _obey(
    knowledge: Knowledge, lines: Lineages, entries: dict[Place, NumberedRule], pairings: Sequence[Pairing]
) -> list[UnsurePair]:
    doubts = []
    for pairing in sorted(pairings, key=lambda pairing: pairing.together):
        places = ((pairing.edition, pairing.number), (pairing.other_edition, pairing.other_number))
        if all(place in entries for place in places):
            old, new = (entries[place] for place in sorted(places, key=lambda place: knowledge.rank[place[0]]))
            if not pairing.together:
                lines.set_apart(old, new)
            elif not lines.join(Join(old, new, Grounds.CORRECTION, 1.0)):
                doubts.append(
                    UnsurePair(old, new, False, "corrections.toml pairs them: another of its entries conflicts")
                )
    return doubts


def _match_each_set(lines: Lineages, entries: Iterable[NumberedRule]) -> list[UnsurePair]:
    """Makes the joins that the evidence supports."""
    sets = grouped(entries, lambda entry: entry.edition.rule_set).values()
    return [doubt for own in sets if own[0].edition.key != own[-1].edition.key for doubt in _match(lines, own)]


def _match(lines: Lineages, entries: list[NumberedRule]) -> list[UnsurePair]:
    editions = list(grouped(entries, lambda entry: entry.edition.key).values())
    vectors = Vectors([content_words(f"{entry.heading or ''} {entry.text}") for entry in entries], _PAIR_WEIGHT)
    groups = [place for place, own in enumerate(editions) for _ in own]
    doubts = []
    for new, earlier in _with_earlier(lines, editions, vectors, groups):
        matcher = Matcher(lines, vectors, earlier, new)
        matcher.run(groups)
        doubts += matcher.doubts
    return doubts


def _with_earlier(
    lines: Lineages, editions: list[list[NumberedRule]], vectors: Vectors, groups: list[int]
) -> Iterator[tuple[list[NumberedRule], list[list[NumberedRule]]]]:
    """Each edition but the first, with the earlier ones that it may continue, so that the work stays linear.

    Those are the nearest, the last complete one, and any with a rule of a like text or the same last figures.
    """
    entries, likest = [entry for own in editions for entry in own], defaultdict[int, list[int]](list)
    if len(editions) > _NEAR:
        for query, target, _ in vectors.nearest(range(len(entries)), range(len(entries)), groups, _LIKEST, _LIKE):
            likest[query].append(target)
    places = {own[0].edition.key: place for place, own in enumerate(editions)}
    numbered: dict[str, NumberedRule] = {}
    complete = 0
    for place, new in enumerate(editions):
        keys = [key for entry in new for key in (entry.number, entry.number.rpartition(".")[2])]
        kin = [*(entries[at] for entry in new for at in likest[entry.index]), *filter(None, map(numbered.get, keys))]
        chosen = {complete, *range(max(place - _NEAR, 0), place), *(places[key] for e in kin for key in lines.line(e))}
        if place:
            yield new, [editions[at] for at in sorted(chosen) if at < place]
        numbered.update((key, entry) for entry in new for key in (entry.number, entry.number.rpartition(".")[2]))
        if new[0].edition.complete and new[0].edition.status is not Status.PROPOSED:
            complete = place


def _rule(line: Sequence[NumberedRule]) -> Rule:
    first, last = line[0], line[-1]
    headings = (entry.heading for entry in reversed(line) if entry.heading)
    return Rule(
        key=rule_key(first.edition.key, first.number),
        rule_set=last.edition.rule_set,
        edition=last.edition.key,
        number=last.number,
        heading=next(headings, None),
    )


def _succession(join: Join, rule: str) -> Succession:
    return Succession(
        rule=rule,
        old_edition=join.old.edition.key,
        old_number=join.old.number,
        new_edition=join.new.edition.key,
        new_number=join.new.number,
        grounds=join.grounds,
        score=join.score,
        source=join.source,
    )


def _finding(knowledge: Knowledge, doubt: UnsurePair, rule: str) -> Finding:
    old, new = (f"{entry.number} of {knowledge.edition_label(entry.edition.key)}" for entry in (doubt.old, doubt.new))
    taken = "is taken to continue" if doubt.joined else "is not taken to continue"
    return Finding(
        concern=Concern.UNSURE_PAIRING,
        message=f"{new} {taken} {old}, though {doubt.reason}.",
        rule=rule,
        source=doubt.new.source,
        other_source=doubt.old.source,
    )
