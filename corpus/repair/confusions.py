"""How likely a scanner is to read one string as another: by the shapes of letters, and by what it was seen to do."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from functools import cached_property, lru_cache
from itertools import permutations
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

# Strings of like shape in print. This is where learning starts; it says nothing about any word.
_SHAPES = (
    "i l 1 ! | j", "i l t f", "r t f", "r i", "c e o", "a o e", "a s", "o 0", "s 5 8", "b h", "h k", "h n", "n u",
    "a n u", "v y", "g q", "u v", "b 6", "g 9", "m rn in ni iii nn rr", "n ri ii", "u ii ti li", "h li ii lr", "w vv",
    "d cl ol el", "k lc", "ll u", "ll 11 ii",
)  # fmt: skip
_LOOKALIKES = frozenset(pair for group in _SHAPES for pair in permutations(group.split(), 2))
_TAKEN_FOR = {
    seen: sorted(true for true, other in _LOOKALIKES if other == seen and true.isalpha()) for _, seen in _LOOKALIKES
}
_LIGATURES = ("ff", "fi", "fl", "ffi")

# The chance of each kind of slip at a given place in a word that is known to be misread.
_LOOKALIKE, _LIGATURE, _DROPPED, _SPECK, _SPLIT, _FUSED, _ARBITRARY = 0.025, 0.02, 0.012, 0.02, 0.02, 0.1, 0.0006
_FURTHER_DROPPED, _FURTHER_ARBITRARY = 0.08, 0.04
_FURTHER_SLIP = 0.15  # faults cluster: the chance of one more in a word that has one
_CORPUS_WEIGHT = 0.3  # other documents went through other scanners
_HABIT_FORMS, _HABIT_RATE = 3, 0.002  # a slip is a habit once it is seen in this many other words, this often
_MOST_HABITS = 40
_REMEMBERED = 50_000
_MOST_LIKELY = 0.5


class Slip(NamedTuple):
    true: str
    seen: str


Slips = tuple[Slip, ...]


def slips_between(true: str, seen: str) -> Slips:
    slips, true_done, seen_done = [], 0, 0
    for true_at, seen_at, size in Levenshtein.editops(true, seen).as_matching_blocks():
        if true_at > true_done or seen_at > seen_done:
            slips.append(Slip(true[true_done:true_at], seen[seen_done:seen_at]))
        true_done, seen_done = true_at + size, seen_at + size
    return tuple(slips)


def looks_alike(slip: Slip) -> bool:
    """Whether shape alone accounts for the slip."""
    true, seen = slip
    if true in _LIGATURES:
        return len(seen) <= len(true) + 1
    return slip in _LOOKALIKES or (true in ("", " ") and len(seen) <= 1 and not seen.isalnum())


def is_telltale(slip: Slip) -> bool:
    """Whether it is a slip that a scanner makes and a typist does not."""
    return looks_alike(slip) and bool(slip.true.strip()) and bool(slip.seen)


def with_ligatures(form: str) -> list[str]:
    """What the form would be if one or two of its letters were a misread ligature."""
    ends = [(form[:at], form[at + size :]) for at in range(len(form)) for size in (1, 2)]
    return [head + ligature + tail for head, tail in ends for ligature in _LIGATURES]


def with_lookalikes(form: str) -> list[str]:
    """What the form would be if a letter or two stood for others of like shape."""
    spans = [(at, at + size) for size in (1, 2, 3) for at in range(len(form) - size + 1)]
    return [form[:start] + true + form[end:] for start, end in spans for true in _TAKEN_FOR.get(form[start:end], ())]


@lru_cache(maxsize=_REMEMBERED)
def _by_shape(slip: Slip) -> float:
    true, seen = slip
    if true == " " and looks_alike(slip):
        return _FUSED
    if not true and looks_alike(slip):
        return _SPLIT if seen == " " else _SPECK
    if looks_alike(slip):
        return _LIGATURE if true in _LIGATURES else _LOOKALIKE
    if not seen:
        return _DROPPED * _FURTHER_DROPPED ** (len(true) - 1)
    if len(true) == len(seen) > 1:
        return _by_shape(Slip(true[0], seen[0])) * _by_shape(Slip(true[1:], seen[1:]))
    chance = _ARBITRARY * _FURTHER_ARBITRARY ** (max(len(true), len(seen)) - 1)
    # A writer's slip or an old spelling gives another letter; only a scanner gives a digit or a symbol.
    return chance if seen.isalpha() else chance * 8


class Confusions:
    """The slips seen in one text. `misreadings` gives each misread form its slips and its number of uses."""

    def __init__(
        self, text: str, rate: float, misreadings: Mapping[str, tuple[Slips, int]], corpus: Confusions | None = None
    ) -> None:
        self.rate = rate  # the share of the text's words that are misread
        self._text, self._misreadings, self._corpus = text, misreadings, corpus
        self._uses, self._forms = Counter[Slip](), Counter[Slip]()
        for slips, uses in misreadings.values():
            for slip in slips:
                self._uses[slip] += uses
                self._forms[slip] += 1
        self._occasions: dict[str, int] = {}
        self._rates: dict[Slip, float] = {}
        self._further_rate = max(rate, _FURTHER_SLIP)

    def chance(self, slips: Iterable[Slip], form: str) -> float:
        """The chance that a word is read with these slips, as `form`."""
        total, rate, own = 1.0, self.rate, self._own_slips(form)
        for slip in slips:
            learnt = self._pooled(slip, form) if slip in own else self._rates.get(slip)
            if learnt is None:
                learnt = self._rates[slip] = self._pooled(slip, "")
            chance = rate * _by_shape(slip) + learnt
            total *= chance if chance < _MOST_LIKELY else _MOST_LIKELY
            rate = self._further_rate
        return total

    def is_habit(self, slip: Slip, form: str = "") -> bool:
        others = self._forms.get(slip, 0) - (slip in self._misreadings.get(form, ((), 0))[0])
        return others >= _HABIT_FORMS and self._learnt(slip, form) >= _HABIT_RATE

    def undo(self, form: str, most_habits: int = _MOST_HABITS) -> list[str]:
        """What `form` would be without one habitual slip that left something to see."""
        words = []
        for true, seen in self._habits[:most_habits]:
            at = form.find(seen)
            while at >= 0:
                words.append(form[:at] + true + form[at + len(seen) :])
                at = form.find(seen, at + 1)
        return words

    @cached_property
    def _habits(self) -> list[Slip]:
        return [slip for slip, _ in self._uses.most_common() if slip.seen and " " not in slip and self.is_habit(slip)]

    def _own_slips(self, form: str) -> Slips:
        own = self._misreadings[form][0] if form in self._misreadings else ()
        return own + self._corpus._own_slips(form) if self._corpus else own

    def _pooled(self, slip: Slip, form: str) -> float:
        learnt = self._learnt(slip, form)
        if self._corpus:
            learnt += _CORPUS_WEIGHT * self._corpus._learnt(slip, form) * min(self.rate / self._corpus.rate, 1)
        return learnt

    def _learnt(self, slip: Slip, form: str) -> float:
        """A form is no evidence for its own slips, or a term of art would teach the slip that explains it away."""
        uses, forms = self._uses.get(slip, 0), self._forms.get(slip, 0)
        own_slips, own_uses = self._misreadings.get(form, ((), 0))
        if slip in own_slips:
            uses, forms = uses - own_uses, forms - 1
        if forms <= 0:
            return 0.0
        if slip.true not in self._occasions:
            self._occasions[slip.true] = self._text.count(slip.true)
        return uses * (forms / (forms + 2)) ** 2 / (self._occasions[slip.true] + uses)
