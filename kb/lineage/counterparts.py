"""Finds the rules of different rule sets that are on one subject, by their closest clauses.

This is the one step that sees every rule of a corpus, and it runs again whenever one changes. So it works on arrays.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from math import log2
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from kb.knowledge import Knowledge
from kb.lineage.pairing import Pairing
from kb.lineage.units import FEWEST_SHARED, JOINTS, Searched, together
from kb.lineage.vectors import Indexes, Vectors, Weights
from kb.records import Counterpart

_PAIR_WEIGHT = 0.5  # drafters who never saw each other's work share more words than phrases
_LEAST = 0.16  # a cosine; rules that share only the words of their trade stay below it
_CLEAR = 2 * _LEAST  # a cosine that needs no second sign
_SAME_HEADING = 0.3  # what two equal headings add to a score
_AGREEING = 0.2  # a cosine of two headings that share a word of some weight
# The more clauses there are, the closer the best of the chance matches comes.
_SMALL_CORPUS = 800
_LEAST_PER_DOUBLING = 0.02
# Beside a much closer counterpart, a distant one is only a neighbour of that. These are shares of the best score.
_OF_THE_BEST_IN_ITS_SET = 0.55
_OF_THE_BEST_ANYWHERE = 0.35
_PER_CLAUSE = 3  # counterparts that one clause keeps in one other rule set
_PER_RULE = 8  # and one rule, whatever its length
_SHORTLIST = 30  # clauses compared in full with each clause, of all other rule sets together
_TERMS = 6  # shown to explain a score
_AT_ONCE = 20_000  # matches that are held as Python objects, or explained


class Decision(NamedTuple):
    """A person's word on a pair of rules."""

    pair: Counterpart  # as it stands if they are together, and neither has a text to compare
    together: bool


class _Matches(NamedTuple):
    """Pairs of units."""

    queries: Indexes
    targets: Indexes
    cosines: Weights
    headings: Weights  # the cosine of the two rules' headings

    @property
    def scores(self) -> Weights:
        return 1 - (1 - self.cosines) * (1 - _SAME_HEADING * self.headings)

    def at(self, places: Indexes) -> _Matches:
        return _Matches(self.queries[places], self.targets[places], self.cosines[places], self.headings[places])


def decisions_of(knowledge: Knowledge, pairings: Sequence[Pairing]) -> list[Decision]:
    numbered = {(version.edition, version.number): version for version in knowledge.versions}
    return [
        Decision(
            Counterpart(
                rule=one.rule, other=other.rule, score=1.0, version=one.key, other_version=other.key, corrected=True
            ),
            pairing.together,
        )
        for pairing in pairings
        if (one := numbered.get((pairing.edition, pairing.number)))
        and (other := numbered.get((pairing.other_edition, pairing.other_number)))
    ]


def counterparts_among(
    parts: Sequence[Searched], decisions: Sequence[Decision]
) -> tuple[Iterator[list[Counterpart]], int]:
    """For each part in turn, the pairs with a rule in it, by the part of their first rule; and how many there are.

    Keeps the best few for each rule in each other rule set, and what `decisions` confirm, add or reject.
    """
    if not decisions and len({unit.rule_set for part in parts for unit in part.units}) < 2:
        return ([] for _ in parts), 0
    search, decided = _Search(together(parts)), {frozenset((d.pair.rule, d.pair.other)): d for d in decisions}
    matches, terms = search.suggested(decision.pair for decision in decided.values())
    confirmed = [search.confirmed(pair) for pair, is_together in decided.values() if is_together]
    homes = {rule: at for at, part in enumerate(parts) for rule in part.rules}
    of_unit = np.repeat(np.arange(len(parts)), [len(part.units) for part in parts])
    ours, theirs = of_unit[matches.queries], of_unit[matches.targets]

    def share(at: int) -> list[Counterpart]:
        own = np.flatnonzero((ours == at) | (theirs == at))
        found = search.records(matches.at(own), terms[own])
        found += (pair for pair in confirmed if at in (homes[pair.rule], homes[pair.other]))
        return sorted(found, key=lambda pair: homes[pair.rule])

    return map(share, range(len(parts))), len(terms) + len(confirmed)


class _Search:
    def __init__(self, corpus: Searched) -> None:
        self._corpus, self._units = corpus, corpus.units
        self._vectors = Vectors(corpus.words, _PAIR_WEIGHT)
        self._rule_numbers = {rule: number for number, rule in enumerate(corpus.rules)}
        self._rules = np.array([self._rule_numbers[unit.rule] for unit in corpus.units], np.int64)
        self._groups = np.unique([unit.rule_set for unit in corpus.units], return_inverse=True)[1]
        self._stems, self._starts = corpus.words.stem_numbers(), np.cumsum(corpus.words.sizes) - corpus.words.sizes

    def suggested(self, left_out: Iterable[Counterpart]) -> tuple[_Matches, Indexes]:
        """The closest clauses of each pair of rules, the earlier as the query; and the terms that explain them."""
        matches = self._best_few(self._matches())
        ends = np.sort([matches.queries, matches.targets], axis=0)
        matches = _Matches(ends[0], ends[1], matches.cosines, matches.headings).at(np.lexsort(ends[::-1]))
        terms, words = self._terms(matches)
        borne_out = (matches.cosines > _CLEAR) | (matches.headings >= _AGREEING)
        borne_out |= self._mutual(matches) & (words >= FEWEST_SHARED)
        numbers = [(self._rule_numbers[pair.rule], self._rule_numbers[pair.other]) for pair in left_out]
        decided = self._pair_keys(*np.array(numbers, np.int64).reshape(-1, 2).T)
        borne_out &= ~np.isin(self._pair_keys(self._rules[matches.queries], self._rules[matches.targets]), decided)
        return matches.at(np.flatnonzero(borne_out)), terms[borne_out]

    def confirmed(self, pair: Counterpart) -> Counterpart:
        """A person's counterpart comes first, and is shown by its closest clauses like any other."""
        ours, theirs = (np.flatnonzero(self._rules == self._rule_numbers[rule]) for rule in (pair.rule, pair.other))
        if not (len(ours) and len(theirs)):
            return pair
        queries, targets = np.repeat(ours, len(theirs)), np.tile(theirs, len(ours))
        best = [int(self._vectors.cosine_array(queries, targets).argmax())]
        first, second = np.sort([queries[best], targets[best]], axis=0)
        match = _Matches(first, second, np.ones(1), np.zeros(1))
        return replace(self.records(match, self._terms(match)[0])[0], corrected=True)

    def records(self, matches: _Matches, terms: Indexes) -> list[Counterpart]:
        codes, which = np.unique(terms, return_inverse=True)
        spelled = list(map(self._spelled, codes.tolist()))
        rows: Any = which.reshape(terms.shape).tolist()
        ends = ([self._units[at] for at in own.tolist()] for own in (matches.queries, matches.targets))
        return [
            Counterpart(
                rule=one.rule,
                other=other.rule,
                score=round(score, 3),
                version=one.version,
                other_version=other.version,
                clause=one.clause,
                other_clause=other.clause,
                terms=tuple(filter(None, map(spelled.__getitem__, own))),
            )
            for one, other, score, own in zip(*ends, matches.scores.tolist(), rows, strict=True)
        ]

    def _matches(self) -> _Matches:
        least = _LEAST + _LEAST_PER_DOUBLING * log2(max(len(self._units) / _SMALL_CORPUS, 1))
        every = np.arange(len(self._units))
        queries, targets, cosines = self._vectors.nearest_arrays(
            every, every, self._groups, most=_SHORTLIST, least=least
        )
        places = {key: at for at, key in enumerate(self._corpus.versions)}
        versions = np.array([places[unit.version] for unit in self._units], np.int32)
        headings = Vectors(self._corpus.headings, _PAIR_WEIGHT).cosine_array(versions[queries], versions[targets])
        return _Matches(queries, targets, cosines, headings)

    def _best_few(self, matches: _Matches) -> _Matches:
        """Takes the matches from the best down, one for each pair of rules, while both sides have room."""
        matches = matches.at(np.lexsort((matches.targets, matches.queries, -matches.scores)))
        scores, ends = matches.scores, np.array([matches.queries, matches.targets])
        clauses = self._facing(ends, ends)
        near = scores >= _OF_THE_BEST_IN_ITS_SET * _best(clauses, scores)
        near &= scores >= _OF_THE_BEST_ANYWHERE * _best(ends, scores)
        places, ends, clauses = np.flatnonzero(near), ends[:, near], clauses[:, near]
        rules, pairs = self._facing(self._rules[ends], ends), _numbered(self._pair_keys(*self._rules[ends]))
        taken, of_clause, of_rule = (bytearray(int(each.max(initial=0)) + 1) for each in (pairs, clauses, rules))
        kept = []
        for start in range(0, len(places), _AT_ONCE):
            columns = (each[start : start + _AT_ONCE].tolist() for each in (places, pairs, *clauses, *rules))
            for place, pair, there, back, whole_there, whole_back in zip(*columns, strict=True):
                if taken[pair] or of_clause[there] >= _PER_CLAUSE or of_clause[back] >= _PER_CLAUSE:
                    continue
                if of_rule[whole_there] < _PER_RULE and of_rule[whole_back] < _PER_RULE:
                    kept.append(place)
                    taken[pair] = 1
                    of_clause[there] += 1
                    of_clause[back] += 1
                    of_rule[whole_there] += 1
                    of_rule[whole_back] += 1
        return matches.at(np.array(kept, np.int64))

    def _mutual(self, matches: _Matches) -> NDArray[np.bool_]:
        """Whether each of the two rules is the other's best in its rule set."""
        ends, merit = np.array([matches.queries, matches.targets]), np.zeros(len(matches.cosines))
        merit[np.argsort(-matches.scores, kind="stable")] = np.arange(len(merit), 0, -1)
        return np.asarray(merit == _best(self._facing(self._rules[ends], ends), merit))

    def _facing(self, owners: Indexes, ends: Indexes) -> Indexes:
        """A number for each end's clause or rule, together with the rule set of the other end."""
        return _numbered(owners.astype(np.int64) * len(self._units) + self._groups[ends[::-1]])

    def _pair_keys(self, one: Indexes, other: Indexes) -> Indexes:
        return np.asarray(np.minimum(one, other) * len(self._rule_numbers) + np.maximum(one, other))

    def _terms(self, matches: _Matches) -> tuple[Indexes, Indexes]:
        """For each match, the terms to show as its query spells them, and their count of words.

        A pair of words is shown only if it is a phrase there, and no stem is shown twice.
        """
        terms, words = np.zeros((len(matches.cosines), _TERMS), np.int64), np.zeros(len(matches.cosines), np.int64)
        numbers, width = self._corpus.words.numbers.astype(np.int64), len(self._corpus.words.spellings)
        for start in range(0, len(words), _AT_ONCE):
            queries, targets = (each[start : start + _AT_ONCE] for each in (matches.queries, matches.targets))
            places, lengths = self._vectors.shared_terms(targets, queries, 3 * _TERMS)
            shown, used = np.zeros(len(queries), np.int64), np.full((len(queries), 2, _TERMS), -1, np.int32)
            for first, length in zip(places.T + self._starts[queries], lengths.T, strict=True):
                last = first + (length == 2)
                joint, stems = np.where(length == 2, self._corpus.joints[first], -1), self._stems[[first, last]].T
                is_new = (used[:, :, :, None] != stems[:, None, None, :]).all(axis=(1, 2, 3))
                rows = np.flatnonzero(((length == 1) | (joint >= 0)) & (shown < _TERMS) & is_new)
                codes = ((joint[rows].astype(np.int64) + 1) * width + numbers[first[rows]]) * width + numbers[
                    last[rows]
                ]
                terms[start + rows, shown[rows]], used[rows, :, shown[rows]] = codes + 1, stems[rows]
                words[start + rows] += length[rows] + (joint[rows] == JOINTS.index(" of "))
                shown[rows] += 1
        return terms, words

    def _spelled(self, code: int) -> str:
        """A term is kept as one number, made of its joint and its first and last word. Zero is none."""
        spellings = self._corpus.words.spellings
        rest, last = divmod(code - 1, len(spellings))
        joint, first = divmod(rest, len(spellings))
        return "" if not code else spellings[first] + (JOINTS[joint - 1] + spellings[last] if joint else "")


def _numbered(keys: Indexes) -> Indexes:
    return np.unique(keys, return_inverse=True)[1].reshape(keys.shape).astype(np.int32)


def _best(ends: Indexes, scores: Weights) -> Weights:
    """For each match, the highest score of any match that shares an end with it."""
    best = np.zeros(int(ends.max(initial=0)) + 1)
    for own in ends:
        np.maximum.at(best, own, scores)
    return np.asarray(best[ends].max(axis=0))
