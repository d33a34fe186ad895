"""The words of the corpus in hand, and how likely each is, whether or not the corpus uses it."""

from __future__ import annotations

from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Collection
from functools import cached_property

from corpus.repair.english import english, stems
from corpus.repair.passage import is_opaque

_TERM_USES = 2  # an unlisted word that recurs is a term of art, unless it is known for a recurring misreading
_EQUAL_WEIGHT = 4_000  # a corpus of this many words says as much about its next word as general English does
_MOST_WEIGHT = 0.9
_DISCOUNT = 0.7  # a word used once is less likely to recur than its share suggests
_DERIVED = 0.002  # how much rarer than the corpus's word for its stem a derived word is
# A misreading often spells a rare word, or a short one.
_RARE, _SHORT, _RARE_IF_SHORT = 3e-6, 3, 1e-4


class Vocabulary:
    """`misread` are the forms that the corpus has only because of the scanner, however often."""

    def __init__(self, counts: Counter[str], misread: Collection[str] = ()) -> None:
        self.english = english()
        self.counts = counts
        self.trusted = {
            word: count
            for word, count in counts.items()
            if word not in misread
            and (self.english.is_word(word) or is_opaque(word) or (count >= _TERM_USES and _may_be_term(word)))
        }
        total = counts.total()
        self._weight = min(total / (total + _EQUAL_WEIGHT), _MOST_WEIGHT)
        self._per_use = self._weight / max(total, 1)
        self._general: dict[str, float] = {}

    def is_real(self, word: str) -> bool:
        return word in self.trusted or self.english.is_word(word)

    def is_questionable(self, word: str) -> bool:
        """Whether the word is odd enough in itself to look for another reading, wherever it stands."""
        if is_opaque(word):
            return False
        rare = _RARE_IF_SHORT if len(word) <= _SHORT else _RARE
        return not self.english.is_word(word) or self.english.probability(word) < rare

    def is_plausible(self, word: str) -> bool:
        """Whether a careful writer might have used the word."""
        return word in self.trusted or self.is_plausible_alone(word)

    def is_plausible_alone(self, word: str) -> bool:
        """The same, giving the word no credit for recurring."""
        return self.english.is_word(word) or self.is_formed(word)

    def is_formed(self, word: str) -> bool:
        """Whether it is a known word with a prefix or an ending."""
        is_listed = self.english.is_listed(word)
        return any(stem in self.trusted or (is_listed and not self.is_questionable(stem)) for stem in stems(word))

    def probability(self, word: str, discounted: int = 0) -> float:
        """`discounted` uses are left out of the count, so that a word under examination does not vouch for itself."""
        general = self._general.get(word)
        if general is None:
            general = (1 - self._weight) * self.english.probability(word)
            if word not in self.trusted and not self.english.is_word(word):
                general += _DERIVED * self._per_use * max((self.trusted.get(s, 0) for s in stems(word)), default=0)
            self._general[word] = general
        count = self.trusted.get(word, 0) - discounted
        return general + self._per_use * (count - _DISCOUNT) if count > 0 else general

    def lengthened(self, word: str) -> list[str]:
        """The corpus's words that have one letter more."""
        return self._shortened.get(word, [])

    @cached_property
    def _shortened(self) -> dict[str, list[str]]:
        index = defaultdict[str, list[str]](list)
        for word in filter(str.isalpha, self.trusted):
            for short in {word[:at] + word[at + 1 :] for at in range(len(word))} & self.counts.keys():
                index[short].append(word)
        return index

    @cached_property
    def readings(self) -> list[str]:
        """The words worth proposing, the likeliest first."""
        chances = {word: (1 - self._weight) * frequency for word, frequency in self.english.common.items()}
        chances.update({word: self.probability(word) for word in self.trusted if word.isalpha()})
        return sorted(chances, key=chances.__getitem__, reverse=True)


class Stems:
    """Finds words by how they begin, the likeliest first."""

    def __init__(self, ranked: list[str]) -> None:
        self._ranks = {word: rank for rank, word in enumerate(ranked)}
        self._sorted = sorted(ranked)
        self._found: dict[str, list[str]] = {}

    def extending(self, stem: str) -> list[str]:
        if stem not in self._found:
            words = self._sorted[bisect_right(self._sorted, stem) : bisect_right(self._sorted, stem + "~")]
            self._found[stem] = sorted(words, key=self._ranks.__getitem__)
        return self._found[stem]


def _may_be_term(word: str) -> bool:
    return len(word) > 1 and word.isalpha()
