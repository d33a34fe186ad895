"""The rules and clauses among which counterparts are sought, as arrays that a large corpus can hold and compare."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import chain, pairwise
from typing import NamedTuple

import numpy as np

from extract.model.vocabulary import Status
from kb.diff.lexicon import MODALS
from kb.knowledge import Knowledge, fullness
from kb.lineage.vectors import Indexes, Words, content_words
from kb.records import Version

JOINTS = (" ", "-", " of ")  # what may stand between the two words of a phrase
FEWEST_SHARED = 4  # words; with a low cosine, fewer are a coincidence
_HEADING_WEIGHT = 2  # times that a heading is counted, since it names the subject
_FEWEST_WORDS = 3  # content words; fewer name no subject
_OWN_SUBJECT = 8  # content words; a shorter clause is only an item in its rule's list, unless it has its own modal
_REWRITTEN = 0.7  # a likeness to its successor below which an earlier text is searched too


class Unit(NamedTuple):
    """A whole rule or one clause, with the heading."""

    rule_set: str
    rule: str
    version: str
    clause: str | None


class Searched(NamedTuple):
    """All that the search needs of some rules, so that no other change makes it run again."""

    rules: list[str]
    units: list[Unit]
    words: Words  # of each unit
    joints: Indexes  # for each word, the place in JOINTS of what makes a phrase of it and the next, or else -1
    versions: list[str]
    headings: Words  # of each version


def searched(knowledge: Knowledge) -> Searched:
    versions, units, texts, joints = list(_versions(knowledge)), [], [], list[int]()
    for version in versions:
        wording = f"{version.heading or ''}\n{version.text}".lower()
        known: dict[tuple[str, str], int] = {}
        for clause, words in _units(version):
            units.append(Unit(knowledge.rule[version.rule].rule_set, version.rule, version.key, clause))
            texts.append(words)
            known.update((pair, _joint(pair, wording)) for pair in pairwise(words) if pair not in known)
            joints += (*map(known.__getitem__, pairwise(words)), -1)
    headings = Words.of([content_words(version.heading or "") for version in versions])
    keys = [version.key for version in versions]
    return Searched(list(knowledge.rule), units, Words.of(texts), np.array(joints, np.int8), keys, headings)


def together(parts: Sequence[Searched]) -> Searched:
    return Searched(
        list(chain.from_iterable(part.rules for part in parts)),
        list(chain.from_iterable(part.units for part in parts)),
        Words.joined(part.words for part in parts),
        np.concatenate([part.joints for part in parts]),
        list(chain.from_iterable(part.versions for part in parts)),
        Words.joined(part.headings for part in parts),
    )


def _versions(knowledge: Knowledge) -> Iterator[Version]:
    """Each rule's latest text, and the earlier ones that were much rewritten."""
    rewritten = {(step.rule, step.old_edition) for step in knowledge.successions if step.score < _REWRITTEN}
    for rule in knowledge.rules:
        texts = [v for v in knowledge.versions_of(rule.key) if v.text and v.status is not Status.COUNTERPROPOSAL]
        if texts:
            latest = max(reversed(texts), key=lambda version: fullness(version)[0])
            yield latest
            yield from (v for v in texts if v is not latest and not v.partial and (rule.key, v.edition) in rewritten)


def _units(version: Version) -> Iterator[tuple[str | None, list[str]]]:
    heading, words = content_words(version.heading or "") * _HEADING_WEIGHT, content_words(version.text)
    if len(words) < _FEWEST_WORDS:
        return
    yield None, heading + words
    # A clause is searched with its subclauses, as `diff` shows it.
    ends: dict[str, int] = {}
    for clause in version.clauses:
        for at, character in enumerate(clause.path + "("):
            if character == "(" and at:
                ends[clause.path[:at]] = clause.end
    for clause in version.clauses:
        own = content_words(version.text[clause.start : ends.get(clause.path, clause.end)])
        fewest = _OWN_SUBJECT if MODALS.isdisjoint(clause.text.split()) else FEWEST_SHARED
        if fewest <= len(own) < len(words) - 1:
            yield clause.path, heading + own


def _joint(pair: tuple[str, str], wording: str) -> int:
    for place, joint in enumerate(JOINTS):
        if joint.join(pair) in wording:
            return place
    return -1
