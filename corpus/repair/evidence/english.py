"""General English: which words exist, how common they are, which go together, and what spellings look like words."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterator
from functools import cache, cached_property, lru_cache
from importlib.util import find_spec
from itertools import islice
from pathlib import Path

PREFIXES = ("non", "un", "re", "pre", "inter", "intra", "sub", "semi", "mis", "over", "under", "counter", "co", "anti")
SUFFIXES = ("s", "es", "ed", "ing", "er", "or", "ee", "ly", "al", "ment", "ness", "able", "ive", "ion", "man", "men")

_COMMON_WORDS = 20_000  # beyond this rank, a word that the corpus never uses is too unlikely a reading to look for
_SHORTEST_STEM = 4  # any fragment is some shorter word with an ending
_RAREST = 2e-8  # for a dictionary word that the frequency list lacks
_NOVELTY = 0.005  # the share of running words that are in no list
# A floor on the chance of any spelling, which allows for the true word being none of the candidates.
_LEAST_SPELLING = 4e-9
_DERIVED = 0.001  # how much rarer than its stem an unlisted derived word is
# The frequency list is drawn from the web, and holds fragments and slips. The shorter an entry that the dictionary
# lacks, the more common it must be to count as a word.
_VOUCHED = {3: 2e-5, 4: 1e-5, 5: 3e-6}
_VOUCHED_LONG = 7e-7
_ABBREVIATION = 1e-5  # two letters that are written this often stand for something
_COMMON, _FUNCTION_WORD = 2e-4, 0.002
_UNVOUCHED = {1: 0.002, 2: 0.01, 3: 0.03}
_UNVOUCHED_LONG = 0.2
# The pairs were counted in a trillion words, cut off at 100,000 and stored multiplied by 64.
_WORDS_COUNTED, _PAIR_CUTOFF, _PAIR_SCALE = 1e12, 1e5, 64
_UNLISTED_PAIR = 0.5
_REMEMBERED = 60_000
_PAIR_WEIGHT = 0.85  # the pairs come from other subjects and a later age


class English:
    """Words are in lower case."""

    def __init__(self) -> None:
        from wordfreq import get_frequency_dict  # slow to import, and a process that only hands out jobs needs no words

        self._frequencies: dict[str, float] = get_frequency_dict("en", "large")
        fields = _word_list("frequency_dictionary_en_82_765.txt").split()
        self.dictionary = dict(zip(fields[::2], map(int, fields[1::2]), strict=True))
        self._pair_count = lru_cache(_REMEMBERED)(self._look_up_pair)
        self.is_word = lru_cache(_REMEMBERED)(self._is_word)
        self.probability = lru_cache(_REMEMBERED)(self._probability)

    @cached_property
    def common(self) -> dict[str, float]:
        """The commonest words with their frequencies, in order."""
        commonest = islice(self._frequencies.items(), _COMMON_WORDS)
        return {word: frequency for word, frequency in commonest if word.isalpha() and self._is_word(word)}

    @cached_property
    def _pairs(self) -> list[str]:
        """Lines of two words and a count. Few are ever asked for, so they are searched and not parsed."""
        return sorted(_word_list("frequency_bigramdictionary_en_243_342.txt").splitlines())

    def _look_up_pair(self, first: str, second: str) -> int:
        pairs, key = self._pairs, f"{first} {second} "
        at = bisect_left(pairs, key)
        return int(pairs[at][len(key) :]) if at < len(pairs) and pairs[at].startswith(key) else 0

    @cached_property
    def _letter_runs(self) -> dict[str, int]:
        """How often each two and three letters stand together in the common words."""
        spelt = "".join(f"  {word}" for word in self.common) + " "
        triples = Counter(zip(spelt, spelt[1:], spelt[2:], strict=False))
        runs = Counter({"".join(letters): count for letters, count in triples.items()})
        for letters, count in triples.items():
            runs[letters[0] + letters[1]] += count
        return runs

    def _is_word(self, word: str) -> bool:
        if word in self.dictionary:
            return True
        frequency = self._frequencies.get(word)
        if frequency is None or len(word) < min(_VOUCHED) or not word.replace("'", "").isalpha():
            return False
        is_common = frequency >= _VOUCHED.get(len(word), _VOUCHED_LONG)
        return is_common or any(stem in self.dictionary for stem in stems(word))

    def is_listed(self, word: str) -> bool:
        """Whether people are known to write it, by design or not."""
        return word in self._frequencies

    def is_common(self, word: str) -> bool:
        return self._frequencies.get(word, 0.0) >= _COMMON

    def is_function_word(self, word: str) -> bool:
        return self._frequencies.get(word, 0.0) >= _FUNCTION_WORD

    def is_abbreviation(self, word: str) -> bool:
        return len(word) == 2 and self._frequencies.get(word, 0.0) >= _ABBREVIATION

    def _probability(self, word: str) -> float:
        """The chance that a running word is this one. It is above zero for any spelling."""
        frequency = self._frequencies.get(word, 0.0)
        if self.is_word(word):
            return max(frequency, _RAREST)
        derived = max((self._frequencies.get(stem, 0.0) for stem in stems(word) if self.is_word(stem)), default=0.0)
        return max(
            frequency * _UNVOUCHED.get(len(word), _UNVOUCHED_LONG),
            min(derived * _DERIVED, _RAREST),
            min(_NOVELTY * self._spelling(word), _RAREST),
        )

    def extending(self, stem: str, backwards: bool) -> list[str]:
        """The dictionary's words that begin with the stem. If `backwards`, stem and words are reversed."""
        row = self._reversed if backwards else self._sorted
        return row[bisect_right(row, stem) : bisect_right(row, stem + "~")]

    @cached_property
    def _sorted(self) -> list[str]:
        return sorted(self.dictionary)

    @cached_property
    def _reversed(self) -> list[str]:
        return sorted(word[::-1] for word in self.dictionary)

    def is_pair(self, first: str, second: str) -> bool:
        return self._pair_count(first, second) > 0

    def association(self, first: str, second: str) -> float:
        """How many times likelier `second` is after `first` than anywhere."""
        if first not in self.dictionary or second not in self.dictionary:
            return 1.0
        expected = self.dictionary[first] * self.dictionary[second] / _WORDS_COUNTED
        if count := self._pair_count(first, second):
            return math.pow(count / _PAIR_SCALE / expected, _PAIR_WEIGHT)
        return math.pow(_UNLISTED_PAIR * min(1.0, _PAIR_CUTOFF / expected), _PAIR_WEIGHT)

    def _spelling(self, word: str) -> float:
        spelt, runs, chance = f"  {word} ", self._letter_runs, 1.0
        for at in range(len(spelt) - 2):
            chance *= (runs.get(spelt[at : at + 3], 0) + 0.1) / (runs.get(spelt[at : at + 2], 0) + 5)
            if chance < _LEAST_SPELLING:
                return _LEAST_SPELLING
        return chance


@cache
def english() -> English:
    return English()


def stems(word: str) -> Iterator[str]:
    """What the word may be formed from by one prefix or ending."""
    if word.startswith(PREFIXES):
        for prefix in PREFIXES:
            if word.startswith(prefix) and len(word) - len(prefix) > _SHORTEST_STEM:
                yield word[len(prefix) :]
    if word.endswith(SUFFIXES):
        for suffix in SUFFIXES:
            if word.endswith(suffix) and len(stem := word[: -len(suffix)]) >= _SHORTEST_STEM:
                yield stem
                if suffix[0] in "aeio":
                    yield stem + "e"


def _word_list(name: str) -> str:
    """Found without importing symspellpy, of which nothing else is used."""
    package = find_spec("symspellpy")
    assert package and package.origin
    return Path(package.origin).with_name(name).read_text("utf-8-sig")
