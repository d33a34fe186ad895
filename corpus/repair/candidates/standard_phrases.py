"""Proposes the word of a standard phrase for a real word that an OCR engine made of its stump.

A short paragraph in a clipped column may show no other sign of the cut, so its neighbours vouch for the damage.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from rapidfuzz.distance import Postfix, Prefix

from corpus.repair.candidates.margins import Break
from corpus.repair.evidence.tokens import Proposal
from corpus.repair.scoring.guards import is_operative
from corpus.repair.scoring.scorer import Scorer
from corpus.repair.scoring.support import is_standard, printings
from corpus.text.reading import Damage

_REACH = 2  # paragraphs on each side of a clipped one that are taken to stand in its column
_ODDS = 20.0  # such a reading is likely, but a better one that keeps more of the scan still wins
_STEM = 3  # letters that the two words share, where no parallel text pairs them
_UNIDIOMATIC = 20.0  # how many times likelier general English finds the other word here


def sides_cut(number: int, clipped: Mapping[int, Sequence[Break]]) -> list[Damage]:
    """The margins that are lost in this passage or next to it."""
    nearby = range(number - _REACH, number + _REACH + 1)
    return sorted({found.side for at in nearby for found in clipped.get(at, ())})


def standard_readings(scorer: Scorer, sides: Sequence[Damage]) -> Iterator[Proposal]:
    if not sides:
        return
    words, seldom = scorer.passage.words, scorer.language.seldom_paired(scorer.passage)
    for at in sorted({first + 1 for first in seldom}.intersection(seldom)):
        if is_operative(words[at]) or scorer.is_label(at):
            continue
        variants = {each.words[0]: each for each in scorer.variants_at(at, at + 1) if len(each.words) == 1}
        for word in dict.fromkeys([*variants, *scorer.language.followers(words[at - 1])]):
            side = next((side for side in sides if _is_made_of(words[at], word, side, word in variants)), None)
            if not side or is_operative(word) or _are_cognates(scorer, words[at], word):
                continue
            if is_standard(scorer, at, word) or _is_idiom(scorer, at, word):
                yield Proposal(at, at + 1, (word,), _ODDS, side, variants.get(word))


def _is_made_of(seen: str, word: str, side: Damage, is_parallel: bool) -> bool:
    """Whether they differ only towards the cut. A word and its longer form are left to the evidence of line breaks."""
    shared: int = (Prefix if side is Damage.RIGHT_MARGIN else Postfix).similarity(seen, word)
    is_stump = is_parallel and len(seen) < _STEM < len(word)
    return (1 if is_stump else _STEM) <= shared < min(len(seen), len(word)) and len(seen) - shared <= _STEM


def _are_cognates(scorer: Scorer, seen: str, word: str) -> bool:
    """Writers do put one form of a word for another, as "lighting" for "lights"."""
    shared = Prefix.similarity(seen, word)
    return any(size > _STEM and scorer.vocabulary.english.is_word(word[:size]) for size in (shared, shared - 1))


def _is_idiom(scorer: Scorer, at: int, word: str) -> bool:
    """One other printing is enough where general English, too, has the word here and hardly the scan's."""
    association = scorer.vocabulary.english.association
    before, seen, after = scorer.passage.words[at - 1 : at + 2]
    ours, theirs = (association(before, each) * association(each, after) for each in (seen, word))
    return printings(scorer, at, at + 1, (word,)) > 0 and theirs >= _UNIDIOMATIC * ours
