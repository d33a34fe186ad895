"""How well words fit their neighbours, by the corpus's own phrases and failing those by general English."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import cached_property, lru_cache
from itertools import pairwise, takewhile

import numpy as np

from corpus.repair.evidence.tokens import Phrase, Tokenized
from corpus.repair.evidence.vocabulary import Vocabulary
from corpus.repair.evidence.word_ids import WordIds

USUAL = 3  # a pair of words that the corpus has this often is not questioned
_DISCOUNT = 0.8  # taken from each phrase's count, and given to the phrases never seen
_RESERVE = 1.5  # further counts for those, which matter where the context itself is rare
_MOST_LIKELY = 0.7
_NEIGHBOURS = 150
_REMEMBERED = 60_000
_RECENT_SLOTS = 1_000


class LanguageModel:
    """An interpolated trigram model. Words that the vocabulary distrusts take no part in it."""

    def __init__(self, vocabulary: Vocabulary, row: WordIds) -> None:
        self.vocabulary = vocabulary
        forms, base, numbers = np.array(row.forms, object), len(row.forms), row.numbers.astype(np.int64)
        is_trusted = np.fromiter(map(vocabulary.trusted.__contains__, row.forms), bool, base)[numbers]
        has_pair = is_trusted[:-1] & is_trusted[1:]
        keys = numbers[:-1] * base + numbers[1:]
        pairs, places, counts = np.unique(keys[has_pair], return_inverse=True, return_counts=True)
        first, second = forms[pairs // base], forms[pairs % base]
        phrases = list(zip(first.tolist(), second.tolist(), strict=True))
        self.pairs: dict[Phrase, int] = dict(zip(phrases, counts.tolist(), strict=True))
        self._after_word = Counter(first.tolist())
        self._is_seldom = np.zeros(len(numbers), bool)
        self._is_seldom[:-1][has_pair] = counts[places] < USUAL
        keys[has_pair] = places
        keys = (keys[:-1] * base + numbers[2:])[has_pair[:-1] & is_trusted[2:]]
        triples, counts = np.unique(keys, return_counts=True)
        contexts = triples // base
        words = zip(first[contexts].tolist(), second[contexts].tolist(), forms[triples % base].tolist(), strict=True)
        self.triples: dict[Phrase, int] = dict(zip(words, counts.tolist(), strict=True))
        kinds = np.bincount(contexts, minlength=len(pairs))
        self._after_pair: dict[Phrase, int] = dict(zip(phrases, kinds.tolist(), strict=True))
        self._association = lru_cache(_REMEMBERED)(vocabulary.english.association)

    def chance(self, before: Phrase, words: Phrase, pauses: Iterable[bool], own: set[Phrase]) -> float:
        """The chance of `words` after the two others. The phrases in `own` count once less than the corpus has them."""
        probability, trusted, pairs = self.vocabulary.probability, self.vocabulary.trusted, self.pairs
        context, previous, total = before, before[1], 1.0
        word_uses = trusted.get(previous, 0) - ((previous,) in own)
        pair_uses = pairs.get(context, 0) - (context in own)
        for word, pause in zip(words, pauses, strict=False):
            pair, is_own = (previous, word), (word,) in own
            chance, count = probability(word, is_own), pairs.get(pair, 0)
            others = count and count - (pair in own)
            if previous and not pause:
                chance *= self._association(previous, word)
                chance = chance if chance < _MOST_LIKELY else _MOST_LIKELY
            if word_uses > 0:
                chance = _mix(others, word_uses, self._after_word.get(previous, 1), chance)
                if pair_uses > 0:
                    triple = context[0], previous, word
                    count = count and self.triples.get(triple, 0)
                    chance = _mix(count and count - (triple in own), pair_uses, self._after_pair[context] or 1, chance)
            total *= chance
            context, previous, word_uses, pair_uses = pair, word, trusted.get(word, 0) - is_own, others
        return total

    def seldom_paired(self, passage: Tokenized) -> list[int]:
        """The words that the corpus trusts, and seldom has before the word that follows them here."""
        is_seldom = self._is_seldom[passage.start : passage.start + len(passage.words) - 1]
        return list(is_seldom.nonzero()[0].tolist())

    def count(self, phrase: Phrase) -> int:
        """The uses of one, two or three words."""
        if len(phrase) == 1:
            return self.vocabulary.trusted.get(phrase[0], 0)
        return (self.pairs if len(phrase) == 2 else self.triples).get(phrase, 0)

    def has_pair(self, pair: tuple[str, str]) -> bool:
        """Whether the two words are known to go together, in the corpus or outside it."""
        return pair in self.pairs or self.vocabulary.english.is_pair(*pair)

    def followers(self, word: str) -> list[str]:
        return self._neighbours[0].get(word, [])[:_NEIGHBOURS]

    def predecessors(self, word: str) -> list[str]:
        return self._neighbours[1].get(word, [])[:_NEIGHBOURS]

    @cached_property
    def _neighbours(self) -> tuple[dict[str, list[str]], dict[str, list[str]]]:
        after, before = defaultdict[str, list[str]](list), defaultdict[str, list[str]](list)
        for first, second in sorted(self.pairs, key=self.pairs.__getitem__, reverse=True):
            after[first].append(second)
            before[second].append(first)
        return after, before


class Slot:
    """The words `first:last` of a passage, between neighbours as `context` reads them."""

    def __init__(self, language: LanguageModel, passage: Tokenized, context: list[str], first: int, last: int) -> None:
        self._language, self._passage, self._first, self._last = language, passage, first, last
        start = max(first - 2, 0)
        self.before = ("", "", *context[start:first])[-2:]
        self.after = tuple(takewhile(bool, context[last : last + 2]))
        self._pause_before, self._pause_after = passage.pauses(first), passage.pauses(last)
        self._scanned = tuple(passage.words[start : last + 2])
        inner_pause = last - first > 1 and any(map(passage.pauses, range(first + 1, last)))
        self._as_scanned = self._chance(tuple(passage.words[first:last]), inner_pause)

    def gain(self, words: Phrase) -> float:
        """How many times likelier the passage is with these words than with the scan's."""
        return self._chance(words, False) / self._as_scanned

    def attested(self, words: Phrase) -> tuple[Phrase, int]:
        """The longest phrase in which the corpus has these words, with their neighbours, elsewhere; and its count."""
        passage = self._passage  # words of another sentence are no part of the phrase
        before = ("", "") if passage.opens_sentence(self._first) else self.before
        row = (*before, *words, *(() if passage.opens_sentence(self._last) else self.after))
        own = _phrases_in(self._scanned)
        for size in (3, 2, 1):
            starts = range(3 - size, min(2 + len(words), len(row) - size + 1))
            phrases = [row[at : at + size] for at in starts]
            counts = [self._language.count(phrase) - (phrase in own) for phrase in phrases]
            if max(counts, default=0) > 0:
                return phrases[counts.index(max(counts))], max(counts)
        return (), 0

    def _chance(self, words: Phrase, inner_pause: bool) -> float:
        inner = (inner_pause,) * (len(words) - 1)
        pauses = (self._pause_before, *inner, self._pause_after, False) if words else (self._pause_before, False)
        return self._language.chance(self.before, words + self.after, pauses, _phrases_in(self._scanned))


def _mix(count: int, uses: int, kinds: int, otherwise: float) -> float:
    spare = _DISCOUNT * (kinds if kinds < uses else uses) + _RESERVE
    return ((count and count - _DISCOUNT) + spare * otherwise) / (uses + _RESERVE)


@lru_cache(maxsize=_RECENT_SLOTS)
def _phrases_in(words: Phrase) -> set[Phrase]:
    """Not kept with each slot, since a badly damaged document has slots for most of its words at once."""
    return {*zip(words), *pairwise(words), *zip(words, words[1:], words[2:], strict=False)}
