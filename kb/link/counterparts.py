"""Finds the rules of different rule sets that are on one subject, by their closest clauses."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import log2
from typing import NamedTuple

from extract.vocabulary import Status
from kb.diff.lexicon import MODALS
from kb.knowledge import Knowledge, fullness
from kb.link.pairing import Pairing
from kb.link.vectors import Neighbour, Vectors, content_words
from kb.records import Counterpart, Version
from kb.search.words import term

_PAIR_WEIGHT = 0.5  # drafters who never saw each other's work share more words than phrases
_HEADING_WEIGHT = 2  # times that a heading is counted, since it names the subject
_LEAST = 0.16  # a cosine; rules that share only the words of their trade stay below it
# The more clauses there are, the closer the best of the chance matches comes.
_SMALL_CORPUS = 800
_LEAST_PER_DOUBLING = 0.02
# Beside a much closer counterpart, a distant one is only a neighbour of that. These are shares of the best cosine.
_OF_THE_BEST_IN_ITS_SET = 0.55
_OF_THE_BEST_ANYWHERE = 0.35
_PER_CLAUSE = 3  # counterparts that one clause keeps in one other rule set
_PER_RULE = 8  # and one rule, whatever its length
_SHORTLIST = 30  # clauses compared in full with each clause, of all other rule sets together
_FEWEST_WORDS = 3  # content words; fewer name no subject
_OWN_SUBJECT = 8  # content words; a shorter clause is only an item in its rule's list, unless it has its own modal
_FEWEST_SHARED = 4  # words; with a low cosine, fewer are a coincidence
_TERMS = 6  # shown to explain a score
_JOINTS = (" ", "-", " of ")  # what may stand between the two words of a phrase
_REWRITTEN = 0.7  # a likeness to its successor below which an earlier text is searched too


class _Unit(NamedTuple):
    """A whole rule or one clause, with the heading."""

    version: Version
    clause: str | None
    words: list[str]


def find_counterparts(knowledge: Knowledge, pairings: Sequence[Pairing]) -> Knowledge:
    """Keeps the best few for each rule in each other rule set, and what `pairings` confirm, add or reject."""
    rule_sets = {key: place for place, key in enumerate(dict.fromkeys(rule.rule_set for rule in knowledge.rules))}
    if len(rule_sets) < 2:
        return knowledge
    units = [unit for version in _searched(knowledge) for unit in _units(version)]
    groups = [rule_sets[knowledge.rule[unit.version.rule].rule_set] for unit in units]
    vectors = Vectors([unit.words for unit in units], _PAIR_WEIGHT)
    least = _LEAST + _LEAST_PER_DOUBLING * log2(max(len(units) / _SMALL_CORPUS, 1))
    everything = range(len(units))
    closest = _best_few(units, groups, vectors.nearest(everything, everything, groups, _SHORTLIST, least))
    suggested = zip(closest, _explained(units, vectors, list(closest.values())), strict=True)
    found = {rules: counterpart for rules, counterpart in suggested if _is_borne_out(counterpart)}
    numbered = {(version.edition, version.number): version for version in knowledge.versions} if pairings else {}
    for pairing in pairings:
        one = numbered.get((pairing.edition, pairing.number))
        other = numbered.get((pairing.other_edition, pairing.other_number))
        if one and other and pairing.together:
            found[_either_way(one, other)] = _confirmed(units, vectors, one, other)
        elif one and other:
            found.pop(_either_way(one, other), None)
    return replace(knowledge, counterparts=tuple(found.values()))


def _searched(knowledge: Knowledge) -> Iterator[Version]:
    """Each rule's latest text, and the earlier ones that were much rewritten."""
    rewritten = {(step.rule, step.old_edition) for step in knowledge.successions if step.score < _REWRITTEN}
    for rule in knowledge.rules:
        texts = [v for v in knowledge.versions_of(rule.key) if v.text and v.status is not Status.COUNTERPROPOSAL]
        if texts:
            latest = max(reversed(texts), key=lambda version: fullness(version)[0])
            yield latest
            yield from (v for v in texts if v is not latest and not v.partial and (rule.key, v.edition) in rewritten)


def _units(version: Version) -> Iterator[_Unit]:
    heading, words = content_words(version.heading or "") * _HEADING_WEIGHT, content_words(version.text)
    if len(words) < _FEWEST_WORDS:
        return
    yield _Unit(version, None, heading + words)
    # A clause is searched with its subclauses, as `diff` shows it.
    ends: dict[str, int] = {}
    for clause in version.clauses:
        for at, character in enumerate(clause.path + "("):
            if character == "(" and at:
                ends[clause.path[:at]] = clause.end
    for clause in version.clauses:
        own = content_words(version.text[clause.start : ends.get(clause.path, clause.end)])
        fewest = _OWN_SUBJECT if MODALS.isdisjoint(clause.text.split()) else _FEWEST_SHARED
        if fewest <= len(own) < len(words) - 1:
            yield _Unit(version, clause.path, heading + own)


def _either_way(one: Version, other: Version) -> tuple[str, str]:
    return min(one.rule, other.rule), max(one.rule, other.rule)


def _best_few(
    units: Sequence[_Unit], groups: Sequence[int], neighbours: Iterator[Neighbour]
) -> dict[tuple[str, str], Neighbour]:
    """The closest clauses of each pair of rules that is kept."""
    kept: dict[tuple[str, str], Neighbour] = {}
    best: dict[tuple[int, int], float] = {}
    best_anywhere: dict[int, float] = {}
    of_clause: dict[tuple[int, int], int] = {}
    of_rule: dict[tuple[str, int], int] = {}
    for pair in sorted(neighbours, key=lambda pair: (-pair.cosine, pair.query, pair.target)):
        ends = ((pair.query, groups[pair.target]), (pair.target, groups[pair.query]))
        in_its_set = max([best.setdefault(end, pair.cosine) for end in ends])
        anywhere = max([best_anywhere.setdefault(unit, pair.cosine) for unit, _ in ends])
        if pair.cosine < max(_OF_THE_BEST_IN_ITS_SET * in_its_set, _OF_THE_BEST_ANYWHERE * anywhere):
            continue
        rules = _either_way(units[pair.query].version, units[pair.target].version)
        wholes = [(units[unit].version.rule, group) for unit, group in ends]
        if rules in kept or any(of_clause.get(end, 0) >= _PER_CLAUSE for end in ends):
            continue
        if all(of_rule.get(whole, 0) < _PER_RULE for whole in wholes):
            kept[rules] = pair
            for end, whole in zip(ends, wholes, strict=True):
                of_clause[end], of_rule[whole] = of_clause.get(end, 0) + 1, of_rule.get(whole, 0) + 1
    return dict(sorted(kept.items(), key=lambda item: sorted(item[1][:2])))


def _explained(units: Sequence[_Unit], vectors: Vectors, pairs: Sequence[Neighbour]) -> Iterator[Counterpart]:
    ends = [sorted((pair.query, pair.target)) for pair in pairs]
    shared = vectors.shared_terms([second for _, second in ends], [first for first, _ in ends], 3 * _TERMS)
    for pair, (first, second), terms in zip(pairs, ends, shared, strict=True):
        one, other = units[first], units[second]
        yield Counterpart(
            rule=one.version.rule,
            other=other.version.rule,
            score=round(pair.cosine, 3),
            version=one.version.key,
            other_version=other.version.key,
            clause=one.clause,
            other_clause=other.clause,
            terms=_readable(one, terms),
        )


def _is_borne_out(counterpart: Counterpart) -> bool:
    words = " ".join(counterpart.terms).replace("-", " ").split()
    return counterpart.score > 2 * _LEAST or len(words) >= _FEWEST_SHARED


def _readable(unit: _Unit, terms: list[slice]) -> tuple[str, ...]:
    """The terms as the text spells them. A pair is shown only if it is a phrase there, and no word is shown twice."""
    text = f"{unit.version.heading or ''}\n{unit.version.text}".lower()
    shown: list[str] = []
    used: set[str] = set()
    for place in terms:
        words = unit.words[place]
        if used.isdisjoint(stems := list(map(term, words))):
            for joint in _JOINTS:
                if (phrase := joint.join(words)) in text:
                    shown.append(phrase)
                    used.update(stems)
                    break
            if len(shown) == _TERMS:
                break
    return tuple(shown)


def _confirmed(units: Sequence[_Unit], vectors: Vectors, one: Version, other: Version) -> Counterpart:
    """A person's counterpart comes first, and is shown by its closest clauses like any other."""
    ours, theirs = ([at for at, unit in enumerate(units) if unit.version.rule == own.rule] for own in (one, other))
    queries, targets = [at for at in ours for _ in theirs], theirs * len(ours)
    pairs = map(Neighbour, queries, targets, vectors.cosines(queries, targets))
    if closest := max(pairs, key=lambda pair: pair.cosine, default=None):
        return replace(next(_explained(units, vectors, [closest])), score=1.0, corrected=True)
    return Counterpart(
        rule=one.rule, other=other.rule, score=1.0, version=one.key, other_version=other.key, corrected=True
    )
