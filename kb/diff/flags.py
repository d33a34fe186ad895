"""Tells whether a change touches a figure, a modal or a negation."""

from __future__ import annotations

from kb.diff.figures import COMPARATORS, UNITS, is_figure, is_roman
from kb.diff.lexicon import MODALS, NEGATIONS, NEGATIVE_PREFIXES
from kb.diff.misreading import guarded_word
from kb.diff.model import Flag
from kb.diff.spelling import figures_of
from kb.diff.wording import Stretch

# Words that only look like the opposite of another.
_NOT_OPPOSITES = frozenset(
    "inform inflammable invaluable inside intake input import impart impress depart detail define defer delay "
    "depress design determine deposition disclose display dispose disposition dissolve deliver invest income".split()
)


def flags_of(old: Stretch, new: Stretch) -> tuple[Flag, ...]:
    ours, theirs = _meant(old), _meant(new)
    touched = {
        Flag.FIGURE: _quantities(old) != _quantities(new) or (is_roman(old.text) and is_roman(new.text)),
        Flag.MODAL: _among(ours, MODALS) != _among(theirs, MODALS),
        Flag.NEGATION: _among(ours, NEGATIONS) != _among(theirs, NEGATIONS) or _opposed(ours, theirs),
    }
    return tuple(flag for flag, raised in touched.items() if raised)


def _meant(words: Stretch) -> list[str]:
    wording = words.wording
    keys = words.keys
    if wording.scanned and (wording.damage or wording.marks or not "".join(keys).isalpha()):
        keys = [guarded_word(wording.words(index, index + 1)) for index in range(words.first, words.last)]
    return [part for key in keys for part in (("can", "not") if key == "cannot" else (key,))]


def _among(keys: list[str], table: frozenset[str]) -> list[str]:
    return [key for key in keys if key in table]


def _quantities(words: Stretch) -> list[str]:
    """The figures, and the units and comparators that stand beside one."""
    keys, markers = words.wording.keys, words.wording.markers
    own = [index for index in range(words.first, words.last) if index not in markers]
    measures = [index for index in own if keys[index] in UNITS or keys[index] in COMPARATORS]
    units = [UNITS.get(keys[i], keys[i]) for i in measures if any(map(is_figure, keys[max(i - 2, 0) : i + 2]))]
    figures = figures_of([keys[index] for index in own]) if any(map(is_figure, words.keys)) else []
    return figures + units


def _opposed(ours: list[str], theirs: list[str]) -> bool:
    """As "lawful" and "unlawful" are."""
    for plain, negated in ((set(ours), set(theirs)), (set(theirs), set(ours))):
        for word in negated - plain - _NOT_OPPOSITES:
            stems = (word[len(prefix) :] for prefix in NEGATIVE_PREFIXES if word.startswith(prefix))
            if any(len(stem) > 2 and stem in plain for stem in stems):
                return True
    return False
