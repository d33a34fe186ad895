"""Finds the rules of different rule sets that are on one subject, by their closest clauses and their headings.

An empty cell is better than a wrong one. Rules of one trade share many words, so a pair whose words are only somewhat
alike needs a second sign: their headings agree, or each rule is the other's closest in its rule set.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import log2
from operator import attrgetter
from typing import NamedTuple

from extract.model.rules import Clause
from extract.model.vocabulary import Status
from kb.diff.lexicon import MODALS
from kb.knowledge import Knowledge, fullness
from kb.lineage.pairing import Pairing
from kb.lineage.vectors import Vectors, content_words
from kb.records import Counterpart, Version
from kb.words import term

_PAIR_WEIGHT = 0.5  # drafters who never saw each other's work share more words than phrases
_HEADING_WEIGHT = 2  # times that a heading is counted, since it names the subject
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
_FEWEST_WORDS = 3  # content words; fewer name no subject
_OWN_SUBJECT = 8  # content words; a shorter clause is only an item in its rule's list, unless it has its own modal
_FEWEST_SHARED = 4  # words; with a low cosine, fewer are a coincidence
_TERMS = 6  # shown to explain a score
_JOINTS = (" ", "-", " of ")  # what may stand between the two words of a phrase
_REWRITTEN = 0.7  # a likeness to its successor below which an earlier text is searched too


class _Text(NamedTuple):
    """As much of a version as the search needs, so that nothing else makes it run again."""

    key: str
    rule: str
    rule_set: str
    heading: str
    text: str
    clauses: tuple[Clause, ...]


class _Unit(NamedTuple):
    """A whole rule or one clause, with the heading."""

    version: _Text
    clause: str | None
    words: list[str]


class _Match(NamedTuple):
    query: int
    target: int
    cosine: float
    headings: float = 0.0  # the cosine of the two rules' headings

    @property
    def score(self) -> float:
        return 1 - (1 - self.cosine) * (1 - _SAME_HEADING * self.headings)


class Decision(NamedTuple):
    """A person's word on two rules, each given by one of its versions."""

    one: _Text
    other: _Text
    together: bool


class Searched(NamedTuple):
    """What the search needs of one part of a corpus."""

    rules: list[str]
    texts: list[_Text]


def find_counterparts(knowledge: Knowledge, pairings: Sequence[Pairing]) -> Knowledge:
    """For a corpus that is one part."""
    (found,), _ = counterparts_among([searched(knowledge)], decisions_of(knowledge, pairings))
    return replace(knowledge, counterparts=tuple(found))


def searched(knowledge: Knowledge) -> Searched:
    return Searched(list(knowledge.rule), [_text_of(knowledge, version) for version in _searched(knowledge)])


def decisions_of(knowledge: Knowledge, pairings: Sequence[Pairing]) -> list[Decision]:
    numbered = {(version.edition, version.number): version for version in knowledge.versions}
    return [
        Decision(_text_of(knowledge, one), _text_of(knowledge, other), pairing.together)
        for pairing in pairings
        if (one := numbered.get((pairing.edition, pairing.number)))
        and (other := numbered.get((pairing.other_edition, pairing.other_number)))
    ]


def counterparts_among(parts: Sequence[Searched], decisions: Sequence[Decision]) -> tuple[list[list[Counterpart]], int]:
    """For each part, the pairs with a rule in it; and how many there are in all.

    Keeps the best few for each rule in each other rule set, and what `decisions` confirm, add or reject.
    """
    texts = [text for part in parts for text in part.texts]
    homes = {rule: at for at, part in enumerate(parts) for rule in part.rules}
    found = _search(texts, decisions) if decisions or len({text.rule_set for text in texts}) > 1 else ()
    shares: list[list[Counterpart]] = [[] for _ in parts]
    for pair in sorted(found, key=lambda pair: homes[pair.rule]):
        for at in {homes[pair.rule], homes[pair.other]}:
            shares[at].append(pair)
    return shares, len(found)


def _text_of(knowledge: Knowledge, own: Version) -> _Text:
    return _Text(own.key, own.rule, knowledge.rule[own.rule].rule_set, own.heading or "", own.text, own.clauses)


def _search(texts: Sequence[_Text], decisions: Sequence[Decision]) -> tuple[Counterpart, ...]:
    units = [unit for text in texts for unit in _units(text)]
    numbers: dict[str, int] = {}
    groups = [numbers.setdefault(unit.version.rule_set, len(numbers)) for unit in units]
    vectors = Vectors([unit.words for unit in units], _PAIR_WEIGHT)
    least = _LEAST + _LEAST_PER_DOUBLING * log2(max(len(units) / _SMALL_CORPUS, 1))
    everything = range(len(units))
    near = list(vectors.nearest(everything, everything, groups, _SHORTLIST, least))
    headings = Vectors([content_words(text.heading) for text in texts], _PAIR_WEIGHT)
    place = {text.key: at for at, text in enumerate(texts)}
    of_unit = [place[unit.version.key] for unit in units]
    agreements = headings.cosines([of_unit[pair.query] for pair in near], [of_unit[pair.target] for pair in near])
    matches = [_Match(*pair, agreement) for pair, agreement in zip(near, agreements, strict=True)]
    closest = _best_few(units, groups, matches)
    mutual = _mutual(units, closest)
    suggested = zip(closest.items(), _explained(units, vectors, list(closest.values())), strict=True)
    found = {rules: pair for (rules, match), pair in suggested if _is_borne_out(match, pair, rules in mutual)}
    for one, other, together in decisions:
        if together:
            found[_either_way(one, other)] = _confirmed(units, vectors, one, other)
        else:
            found.pop(_either_way(one, other), None)
    return tuple(found.values())


def _searched(knowledge: Knowledge) -> Iterator[Version]:
    """Each rule's latest text, and the earlier ones that were much rewritten."""
    rewritten = {(step.rule, step.old_edition) for step in knowledge.successions if step.score < _REWRITTEN}
    for rule in knowledge.rules:
        texts = [v for v in knowledge.versions_of(rule.key) if v.text and v.status is not Status.COUNTERPROPOSAL]
        if texts:
            latest = max(reversed(texts), key=lambda version: fullness(version)[0])
            yield latest
            yield from (v for v in texts if v is not latest and not v.partial and (rule.key, v.edition) in rewritten)


def _units(version: _Text) -> Iterator[_Unit]:
    heading, words = content_words(version.heading) * _HEADING_WEIGHT, content_words(version.text)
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


def _either_way(one: _Text, other: _Text) -> tuple[str, str]:
    return (one.rule, other.rule) if one.rule < other.rule else (other.rule, one.rule)


def _best_few(
    units: Sequence[_Unit], groups: Sequence[int], matches: Sequence[_Match]
) -> dict[tuple[str, str], _Match]:
    """The closest clauses of each pair of rules that is kept."""
    kept: dict[tuple[str, str], _Match] = {}
    best: dict[tuple[int, int], float] = {}
    best_anywhere: dict[int, float] = {}
    of_clause, of_rule = defaultdict[tuple[int, int], int](int), defaultdict[tuple[str, str], int](int)
    for pair in sorted(sorted(matches), key=attrgetter("score"), reverse=True):
        query, target, score = pair.query, pair.target, pair.score
        there, back = (query, groups[target]), (target, groups[query])
        in_its_set = max(best.setdefault(there, score), best.setdefault(back, score))
        anywhere = max(best_anywhere.setdefault(query, score), best_anywhere.setdefault(target, score))
        if score < _OF_THE_BEST_IN_ITS_SET * in_its_set or score < _OF_THE_BEST_ANYWHERE * anywhere:
            continue
        one, other = units[query].version, units[target].version
        if (rules := _either_way(one, other)) in kept or max(of_clause[there], of_clause[back]) >= _PER_CLAUSE:
            continue
        whole_there, whole_back = (one.rule, other.rule_set), (other.rule, one.rule_set)
        if max(of_rule[whole_there], of_rule[whole_back]) < _PER_RULE:
            kept[rules] = pair
            of_clause[there] += 1
            of_clause[back] += 1
            of_rule[whole_there] += 1
            of_rule[whole_back] += 1
    return dict(sorted(kept.items(), key=lambda item: sorted(item[1][:2])))


def _explained(units: Sequence[_Unit], vectors: Vectors, pairs: Sequence[_Match]) -> Iterator[Counterpart]:
    ends = [sorted((pair.query, pair.target)) for pair in pairs]
    shared = vectors.shared_terms([second for _, second in ends], [first for first, _ in ends], 3 * _TERMS)
    for pair, (first, second), terms in zip(pairs, ends, shared, strict=True):
        one, other = units[first], units[second]
        yield Counterpart(
            rule=one.version.rule,
            other=other.version.rule,
            score=round(pair.score, 3),
            version=one.version.key,
            other_version=other.version.key,
            clause=one.clause,
            other_clause=other.clause,
            terms=_readable(one, terms),
        )


def _mutual(units: Sequence[_Unit], closest: dict[tuple[str, str], _Match]) -> set[tuple[str, str]]:
    """The pairs of rules of which each is the other's best in its rule set."""
    taken: set[tuple[str, str]] = set()
    mutual = set()
    for rules, match in sorted(closest.items(), key=lambda item: -item[1].score):
        one, other = units[match.query].version, units[match.target].version
        places = {(one.rule, other.rule_set), (other.rule, one.rule_set)}
        if taken.isdisjoint(places):
            mutual.add(rules)
        taken |= places
    return mutual


def _is_borne_out(match: _Match, counterpart: Counterpart, mutual: bool) -> bool:
    words = " ".join(counterpart.terms).replace("-", " ").split()
    return match.cosine > _CLEAR or match.headings >= _AGREEING or (mutual and len(words) >= _FEWEST_SHARED)


def _readable(unit: _Unit, terms: list[slice]) -> tuple[str, ...]:
    """The terms as the text spells them. A pair is shown only if it is a phrase there, and no word is shown twice."""
    text = f"{unit.version.heading}\n{unit.version.text}".lower()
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


def _confirmed(units: Sequence[_Unit], vectors: Vectors, one: _Text, other: _Text) -> Counterpart:
    """A person's counterpart comes first, and is shown by its closest clauses like any other."""
    ours, theirs = ([at for at, unit in enumerate(units) if unit.version.rule == own.rule] for own in (one, other))
    queries, targets = [at for at in ours for _ in theirs], theirs * len(ours)
    pairs = map(_Match, queries, targets, vectors.cosines(queries, targets))
    if closest := max(pairs, key=lambda pair: pair.cosine, default=None):
        return replace(next(_explained(units, vectors, [closest])), score=1.0, corrected=True)
    return Counterpart(
        rule=one.rule, other=other.rule, score=1.0, version=one.key, other_version=other.key, corrected=True
    )
