"""Tells whether a change touches a figure, a modal or a negation."""

from __future__ import annotations

from kb.diff.figures import COMPARATORS, NUMBER_WORDS, UNITS, is_figure, is_roman
from kb.diff.lexicon import MODALS, NEGATIONS, NEGATIVE_PREFIXES, opposite_of
from kb.diff.misreading import guarded_word
from kb.diff.model import Flag
from kb.diff.spelling import figures_of
from kb.diff.words import Stretch

_VERBAL = MODALS | NEGATIONS
_WATCHED = NUMBER_WORDS.union(UNITS, _VERBAL)


def flags_of(old: Stretch, new: Stretch) -> tuple[Flag, ...]:
    ours, theirs = old.keys, new.keys
    both = ours + theirs
    flags = []
    if len(ours) == len(theirs) == 1 and is_roman(old.text) and is_roman(new.text):
        return (Flag.FIGURE,)
    is_doubted = any(not side.sequence.doubted.isdisjoint(range(side.first, side.last)) for side in (old, new))
    if is_doubted or not (_WATCHED.isdisjoint(both) and "".join(both).isalpha()):
        before, after = _watched(old, ours), _watched(new, theirs)
        if any(key not in _VERBAL for _, key in before + after) and _differ_in_quantity(old, before, new, after):
            flags.append(Flag.FIGURE)
        for flag, table in ((Flag.MODAL, MODALS), (Flag.NEGATION, NEGATIONS)):
            if [key for _, key in before if key in table] != [key for _, key in after if key in table]:
                flags.append(flag)
    if ours and theirs and Flag.NEGATION not in flags and _are_opposed(ours, theirs):
        flags.append(Flag.NEGATION)
    return tuple(flags)


def _watched(words: Stretch, keys: list[str]) -> list[tuple[int, str]]:
    """The words that may raise a flag, each with its place, and read as what they seem to be."""
    sequence, found = words.sequence, []
    for index, key in enumerate(keys, words.first):
        if key in _WATCHED:
            found += [(index, "can"), (index, "not")] if key == "cannot" else [(index, key)]
        elif index in sequence.doubted or not key.isalpha():
            found.append((index, guarded_word(key, sequence.damage) if sequence.scanned else key))
    return found


def _differ_in_quantity(
    old: Stretch, before: list[tuple[int, str]], new: Stretch, after: list[tuple[int, str]]
) -> bool:
    ours, theirs = _figures(old, before), _figures(new, after)
    if bool(ours) != bool(theirs) or (ours != theirs and figures_of(ours) != figures_of(theirs)):
        return True
    return _units(old, before) != _units(new, after)


def _figures(words: Stretch, watched: list[tuple[int, str]]) -> list[str]:
    return [key for index, key in watched if is_figure(key) and index not in words.sequence.markers]


def _units(words: Stretch, watched: list[tuple[int, str]]) -> list[str]:
    """The units and comparators that stand beside a figure."""
    keys = words.sequence.keys
    return [
        UNITS.get(key, key)
        for index, key in watched
        if (key in UNITS or key in COMPARATORS) and any(map(is_figure, keys[max(index - 2, 0) : index + 2]))
    ]


def _are_opposed(ours: list[str], theirs: list[str]) -> bool:
    """Whether a word of one side is a word of the other with a negative prefix."""
    prefixed = [word for word in ours + theirs if len(word) > 4 and word.startswith(NEGATIVE_PREFIXES)]
    if not prefixed:
        return False
    sides = set(ours), set(theirs)
    return any(word not in side and opposite_of(word) in side for word in prefixed for side in sides)
