"""How well words fit their neighbours, by the corpus's own phrases and failing those by general English."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import cached_property, lru_cache
from itertools import islice, pairwise, takewhile

from corpus.repair.passage import Passage
from corpus.repair.vocabulary import Vocabulary

Phrase = tuple[str, ...]

_DISCOUNT = 0.8  # taken from each phrase's count, and given to the phrases never seen
_RESERVE = 1.5  # further counts for those, which matter where the context itself is rare
_MOST_LIKELY = 0.7
_NEIGHBOURS = 150
_REMEMBERED = 200_000


class Language:
    """An interpolated trigram model. Words that the vocabulary distrusts take no part in it."""

    def __init__(self, vocabulary: Vocabulary, words: Sequence[str]) -> None:
        self.vocabulary = vocabulary
        kept = [word if word in vocabulary.trusted else "" for word in words]
        self.pairs: dict[Phrase, int] = _complete(Counter(pairwise(kept)))
        self.triples: dict[Phrase, int] = _complete(
            Counter(zip(kept, islice(kept, 1, None), islice(kept, 2, None), strict=False))
        )
        self._after_word = Counter(pair[0] for pair in self.pairs)
        self._after_pair = Counter(triple[:2] for triple in self.triples)
        self._association = lru_cache(_REMEMBERED)(vocabulary.english.association)

    def chance(self, earlier: str, previous: str, word: str, own: set[Phrase], pause: bool) -> float:
        """The chance of `word` after the two others. The phrases in `own` count once less than the corpus has them."""
        vocabulary, pair = self.vocabulary, (previous, word)
        chance = vocabulary.probability(word, (word,) in own)
        if not previous:
            return chance
        if not pause:
            chance = min(chance * self._association(previous, word), _MOST_LIKELY)
        uses = vocabulary.trusted.get(previous, 0) - ((previous,) in own)
        if uses <= 0:
            return chance
        count = self.pairs.get(pair, 0)
        chance = _mix(count and count - (pair in own), uses, self._after_word.get(previous, 1), chance)
        context = earlier, previous
        uses = self.pairs.get(context, 0) - (context in own)
        if uses <= 0:
            return chance
        triple = earlier, previous, word
        count = count and self.triples.get(triple, 0)
        return _mix(count and count - (triple in own), uses, self._after_pair.get(context, 1), chance)

    def count(self, phrase: Phrase) -> int:
        """The uses of one, two or three words."""
        if len(phrase) == 1:
            return self.vocabulary.trusted.get(phrase[0], 0)
        return (self.pairs if len(phrase) == 2 else self.triples).get(phrase, 0)

    def has_pair(self, pair: tuple[str, str]) -> bool:
        """Whether the two words are known to go together, in the corpus or outside it."""
        return pair in self.pairs or self.vocabulary.english.is_pair(*pair)

    def followers(self, word: str) -> list[str]:
        return self._neighbours[0].get(word, [])

    def forerunners(self, word: str) -> list[str]:
        return self._neighbours[1].get(word, [])

    @cached_property
    def _neighbours(self) -> tuple[dict[str, list[str]], dict[str, list[str]]]:
        after, before = defaultdict[str, list[str]](list), defaultdict[str, list[str]](list)
        for first, second in sorted(self.pairs, key=self.pairs.__getitem__, reverse=True):
            if len(after[first]) < _NEIGHBOURS:
                after[first].append(second)
            if len(before[second]) < _NEIGHBOURS:
                before[second].append(first)
        return after, before


class Slot:
    """The words `first:last` of a passage, between neighbours as `context` reads them."""

    def __init__(self, language: Language, passage: Passage, context: list[str], first: int, last: int) -> None:
        self._language = language
        start = max(first - 2, 0)
        self.before = ("", "", *context[start:first])[-2:]
        self.after = tuple(takewhile(bool, context[last : last + 2]))
        self._pause_before, self._pause_after = passage.pauses(first), passage.pauses(last)
        scanned = passage.words[start : last + 2]
        self._own: set[Phrase] = {
            *zip(scanned),
            *pairwise(scanned),
            *zip(scanned, scanned[1:], scanned[2:], strict=False),
        }
        inner_pause = last - first > 1 and any(passage.pauses(at) for at in range(first + 1, last))
        self._as_scanned = self._chance(tuple(passage.words[first:last]), inner_pause)

    def gain(self, words: Phrase) -> float:
        """How many times likelier the passage is with these words than with the scan's."""
        return self._chance(words, False) / self._as_scanned

    def attested(self, words: Phrase) -> tuple[Phrase, int]:
        """The longest phrase in which the corpus has these words, with their neighbours, elsewhere; and its count."""
        row = (*self.before, *words, *self.after)
        for size in (3, 2, 1):
            starts = range(3 - size, min(2 + len(words), len(row) - size + 1))
            phrases = [row[at : at + size] for at in starts]
            counts = [self._language.count(phrase) - (phrase in self._own) for phrase in phrases]
            if max(counts, default=0) > 0:
                return phrases[counts.index(max(counts))], max(counts)
        return (), 0

    def _chance(self, words: Phrase, inner_pause: bool) -> float:
        chance, own, size = 1.0, self._own, len(words)
        earlier, previous = self.before
        for at, word in enumerate(words + self.after):
            pause = self._pause_before if at == 0 else self._pause_after if at == size else inner_pause and at < size
            chance *= self._language.chance(earlier, previous, word, own, pause)
            earlier, previous = previous, word
        return chance


def _mix(count: int, uses: int, kinds: int, otherwise: float) -> float:
    spare = _DISCOUNT * (kinds if kinds < uses else uses) + _RESERVE
    return ((count and count - _DISCOUNT) + spare * otherwise) / (uses + _RESERVE)


def _complete(counts: Counter[tuple[str, str]] | Counter[tuple[str, str, str]]) -> dict[Phrase, int]:
    return {phrase: count for phrase, count in counts.items() if "" not in phrase}
