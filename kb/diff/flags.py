"""Tells whether a change touches a figure, a modal or a negation."""

from __future__ import annotations

from kb.diff.figures import COMPARATORS, NUMBER_WORDS, UNITS, is_figure, is_roman
from kb.diff.lexicon import COMMON, MODALS, NEGATIONS, NEGATIVE_PREFIXES, opposite_of
from kb.diff.misreading import guarded_word
from kb.diff.model import Flag
from kb.diff.spelling import figures_of
from kb.diff.wording import Stretch

_MEASURES = NUMBER_WORDS.union(UNITS)


def flags_of(old: Stretch, new: Stretch) -> tuple[Flag, ...]:
    ours, theirs = _meant(old), _meant(new)
    both = ours + theirs
    flags = []
    plain = _MEASURES.isdisjoint(both) and "".join(both).isalpha()
    if (not plain and _quantities(old) != _quantities(new)) or (
        len(both) == 2 and is_roman(old.text) and is_roman(new.text)
    ):
        flags.append(Flag.FIGURE)
    if not MODALS.isdisjoint(both) and _among(ours, MODALS) != _among(theirs, MODALS):
        flags.append(Flag.MODAL)
    negated = not NEGATIONS.isdisjoint(both) and _among(ours, NEGATIONS) != _among(theirs, NEGATIONS)
    if negated or (ours and theirs and (_negates(ours, theirs) or _negates(theirs, ours))):
        flags.append(Flag.NEGATION)
    return tuple(flags)


def _meant(words: Stretch) -> list[str]:
    wording = words.wording
    keys = words.keys
    if wording.scanned and (wording.damage or not "".join(keys).isalpha()):
        keys = [key if key in COMMON else guarded_word(key, wording.damage) for key in keys]
    return " ".join(keys).replace("cannot", "can not").split() if "cannot" in keys else keys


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


def _negates(ours: list[str], theirs: list[str]) -> bool:
    prefixed = [word for word in ours if word.startswith(NEGATIVE_PREFIXES) and len(word) > 4]
    others = set(theirs) if prefixed else ()
    return bool(prefixed) and any(word not in others and opposite_of(word) in others for word in prefixed)
