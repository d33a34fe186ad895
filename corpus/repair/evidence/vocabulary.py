"""The words of the corpus in hand, and how likely each is, whether or not the corpus uses it."""

from __future__ import annotations

from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Collection
from functools import cache, cached_property, lru_cache
from itertools import chain, islice

from corpus.repair.evidence.english import english, stems
from corpus.repair.evidence.near_spellings import Spellings
from corpus.repair.evidence.tokens import is_opaque
from corpus.text.look_alikes import LIGATURES

_TERM_USES = 2  # an unlisted word that recurs is a term of art, unless it is known for a recurring misreading
_EQUAL_WEIGHT = 4_000  # a corpus of this many words says as much about its next word as general English does
_MOST_WEIGHT = 0.9
_DISCOUNT = 0.7  # a word used once is less likely to recur than its share suggests
_DERIVED = 0.002  # how much rarer than the corpus's word for its stem a derived word is
# A misreading often spells a rare word, or a short one.
_RARE, _SHORT, _RARE_IF_SHORT = 3e-6, 3, 1e-4
# A corpus of more words than this has most of its subject's vocabulary itself, and needs a smaller share of English's.
_AMPLE, _LEAST_SHARE = 200_000, 0.25
_WHOLE_TO_PIECE = 10  # how much commoner a word is than a piece that a scanner keeps breaking off it
_REMEMBERED = 200_000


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
        remembered = lru_cache(_REMEMBERED)
        self.is_real, self.is_questionable = remembered(self._is_real), remembered(self._is_questionable)
        self.is_ordinary, self.is_formed = remembered(self._is_ordinary), remembered(self._is_formed)
        self.probability = remembered(self._probability)

    def _is_real(self, word: str) -> bool:
        return word in self.trusted or self.english.is_word(word)

    def _is_questionable(self, word: str) -> bool:
        """Whether the word is odd enough in itself to look for another reading, wherever it stands."""
        if is_opaque(word):
            return False
        rare = _RARE_IF_SHORT if len(word) <= _SHORT else _RARE
        return not self.english.is_word(word) or self.english.probability(word) < rare

    def _is_ordinary(self, word: str) -> bool:
        """Whether it is a word that one would expect to find run together with another."""
        if not word.isalpha() or not self.english.is_word(word):
            return False
        return len(word) > _SHORT or not self.is_questionable(word) or self.trusted.get(word, 0) > _TERM_USES

    def is_plausible(self, word: str) -> bool:
        """Whether a careful writer might have used the word."""
        return word in self.trusted or self.is_plausible_alone(word)

    def is_plausible_alone(self, word: str) -> bool:
        """The same, giving the word no credit for recurring."""
        return self.english.is_word(word) or self.is_formed(word)

    def _is_formed(self, word: str) -> bool:
        """Whether it is a known word with a prefix or an ending."""
        is_listed = self.english.is_listed(word)
        return any(stem in self.trusted or (is_listed and not self.is_questionable(stem)) for stem in stems(word))

    def _probability(self, word: str, discounted: int = 0) -> float:
        """`discounted` uses are left out of the count, so that a word under examination does not vouch for itself."""
        general = (1 - self._weight) * self.english.probability(word)
        if not self.is_real(word):
            general += _DERIVED * self._per_use * max((self.trusted.get(s, 0) for s in stems(word)), default=0)
        count = self.trusted.get(word, 0) - discounted
        return general + self._per_use * (count - _DISCOUNT) if count > 0 else general

    def is_a_piece(self, word: str) -> bool:
        """Whether it is the beginning or the end of a word that the corpus uses far more."""
        least = _WHOLE_TO_PIECE * self.counts[word]
        wholes = chain(
            self.by_beginning.extending(word), (whole[::-1] for whole in self.by_ending.extending(word[::-1]))
        )
        return any(self.counts[whole] >= least for whole in wholes)

    @cached_property
    def by_beginning(self) -> PrefixIndex:
        return PrefixIndex(self.readings)

    @cached_property
    def by_ending(self) -> PrefixIndex:
        """Finds words by their endings. Queries and results are spelt backwards."""
        return PrefixIndex([word[::-1] for word in self.readings])

    def lengthened(self, word: str) -> list[str]:
        """The corpus's words that have one letter more."""
        return [other for other in self._shortened.get(word, ()) if len(other) == len(word) + 1]

    def bridging(self, head: str, tail: str) -> list[str]:
        """The corpus's words that have a letter or a ligature between the two parts."""
        words = self._shortened.get(head + tail, ())
        between = ((word, word[len(head) : len(word) - len(tail)]) for word in words)
        return [word for word, lost in between if word == head + lost + tail and (len(lost) == 1 or lost in LIGATURES)]

    def with_ligatures(self, form: str) -> list[str]:
        """The corpus's words that have a ligature for one or two of the form's letters."""
        index = self._by_ligature
        heads = (at for at in range(len(form)) if form[:at] in index)
        return [word for at in heads for size in (1, 2) for word in index[form[:at]].get(form[at + size :], ())]

    @cached_property
    def _shortened(self) -> dict[str, list[str]]:
        index = defaultdict[str, list[str]](list)
        for word in filter(str.isalpha, self.trusted):
            shortened = [word[:at] + word[at + 1 :] for at in range(len(word))]
            for short in dict.fromkeys(shortened + [head + tail for head, tail in _around_ligatures(word)]):
                index[short].append(word)
        return index

    @cached_property
    def _by_ligature(self) -> dict[str, dict[str, list[str]]]:
        """Words by what stands before a ligature, and then by what stands after it."""
        index: dict[str, dict[str, list[str]]] = {}
        for word in self.trusted:
            for head, tail in _around_ligatures(word):
                index.setdefault(head, {}).setdefault(tail, []).append(word)
        return index

    @cached_property
    def spellings(self) -> Spellings:
        return Spellings(self.readings)

    @cached_property
    def readings(self) -> list[str]:
        """The words worth proposing, the likeliest first."""
        share = max(min(_AMPLE / max(self.counts.total(), 1), 1), _LEAST_SHARE)
        general = islice(self.english.common.items(), int(share * len(self.english.common)))
        chances = {word: (1 - self._weight) * frequency for word, frequency in general}
        chances.update({word: self.probability(word) for word in self.trusted if word.isalpha()})
        return sorted(chances, key=chances.__getitem__, reverse=True)


class PrefixIndex:
    """Finds words by how they begin, the likeliest first."""

    def __init__(self, ranked: list[str]) -> None:
        self._ranks = {word: rank for rank, word in enumerate(ranked)}
        self._sorted = sorted(ranked)
        self.extending = cache(self._extending)

    def _extending(self, stem: str) -> list[str]:
        words = self._sorted[bisect_right(self._sorted, stem) : bisect_right(self._sorted, stem + "~")]
        return sorted(words, key=self._ranks.__getitem__)


def _around_ligatures(word: str) -> list[tuple[str, str]]:
    if "f" not in word:
        return []
    places = ((at, ligature) for at in range(len(word)) for ligature in LIGATURES if word.startswith(ligature, at))
    return [(word[:at], word[at + len(ligature) :]) for at, ligature in places]


def _may_be_term(word: str) -> bool:
    return len(word) > 1 and word.isalpha()
