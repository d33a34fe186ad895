"""Decides whether a difference between two texts can be the scanner's doing.

Any scan may have look-alike letters, split or fused words and specks. A passage with confused letters may also have
one other slip in a long word. At a clipped margin a word may lack that end, and one short word may be lost. A doubtful
word may be any that shares most of its letters, and a repaired word any that the scan's own letters fit.
"""

from __future__ import annotations

import re
from enum import IntEnum
from functools import lru_cache

from rapidfuzz.distance import Indel, Levenshtein, Prefix
from rapidfuzz.fuzz import ratio
from rapidfuzz.process import extract

from corpus.text.look_alikes import as_digits
from corpus.text.reading import ILLEGIBLE, Damage, MarkKind
from kb.diff.edit_cost import CLOSE, LOOSE, UNLIKE, looks_like
from kb.diff.figures import NUMBER_WORDS, is_figure, is_roman
from kb.diff.lexicon import COMMON, FUNCTION_WORDS, MODALS, NEGATIONS, opposite_of
from kb.diff.words import Stretch, WordSequence

GUARDED = MODALS | NEGATIONS | NUMBER_WORDS

_MODALS_AND_NEGATIONS = sorted(MODALS | NEGATIONS, key=lambda word: (len(word), word))
_LONG_WORD = 9  # letters; the allowance for slips grows no further
_LONGEST_GUARD = 8  # letters
_MARGINS = frozenset({Damage.LEFT_MARGIN, Damage.RIGHT_MARGIN})
_INFLECTIONS = frozenset({"s", "es", "d", "ed"})
_AS_DIGITS = as_digits("loisbzg")
_DIGITS = re.compile(r"\d+")
_STROKES = frozenset("ijlfrt")  # what a speck or the edge of a page is read as
_SPECKS = frozenset("=+<>°¢£×±")
_MOST_LOST = 5  # letters; a clipped margin seldom takes more from one line
_QUANTIFIERS = frozenset({"all", "any"})
_LOST_UNSEEN = frozenset(word for word in FUNCTION_WORDS if len(word) <= 3) - _QUANTIFIERS
_PART_LINE = 20  # characters; less than a line of the narrowest column
_FAINTEST = 0.3  # the share of letters that a word and its misreading still have in common
_GARBLED = 0.6  # the same, for a word known to be misread, whatever the shapes


class _Doubt(IntEnum):
    """How much reason there is to think that words were misread."""

    NONE = 0
    SCANNED = 1
    DAMAGED = 2  # the passage shows confused letters
    MARKED = 3  # these very words are doubtful


def is_misreading(old: Stretch, new: Stretch) -> bool:
    """Whether the same words may have been printed on both sides."""
    if not (old.sequence.scanned or new.sequence.scanned):
        return False
    ours, theirs = old.keys, new.keys
    if not (GUARDED.isdisjoint(ours) or GUARDED.isdisjoint(theirs)) and _guarded(ours) != _guarded(theirs):
        return False
    if (old.first in old.sequence.marked and _raw_text_fits(old, new)) or (
        new.first in new.sequence.marked and _raw_text_fits(new, old)
    ):
        return True
    if any(map(is_figure, ours + theirs)):
        return _same_figure(old, new) or _same_figure(new, old)
    return _is_misreading_of(old, new) or _is_misreading_of(new, old)


def is_clipped(sequence: WordSequence) -> bool:
    return sequence.scanned and not _MARGINS.isdisjoint(sequence.damage)


def is_noise(old: Stretch, new: Stretch) -> bool:
    """Whether words with no match on the other side can still be the scanner's doing."""
    ours, theirs = old.keys, new.keys
    if ILLEGIBLE in ours or ILLEGIBLE in theirs:
        return len(ours) <= 1 and len(theirs) <= 1 and GUARDED.isdisjoint(ours + theirs)
    if len(ours) == len(theirs) == 1 and len(ours[0]) == len(theirs[0]) == 1 and (ours[0] + theirs[0]).isalpha():
        return False  # a label, as in "class a"
    return (not ours or _is_speck_or_lost(old, ours, new.sequence, new.first)) and (
        not theirs or _is_speck_or_lost(new, theirs, old.sequence, old.first)
    )


def _is_speck_or_lost(extra: Stretch, keys: list[str], other: WordSequence, at: int) -> bool:
    """Whether words that only one side has are specks there, or were lost before word `at` of the other side."""
    sequence = extra.sequence
    suspect = sequence.scanned and (len(keys[0]) == 1 or extra.first in sequence.marked) and keys[0] != "a"
    clipped = is_clipped(other)
    if not (suspect or clipped) or any(key in GUARDED or is_figure(key) for key in keys):
        return False
    if suspect and all(_is_speck(sequence, index) for index in range(extra.first, extra.last)):
        return True
    letters = len("".join(keys))
    if not clipped or letters > _MOST_LOST:
        return False
    start = other.ends[at - 1] if at else 0
    touching = other.marks_touching(start, start + len(other.gap_before(at)))
    if touching:
        return any(mark.kind is MarkKind.DOUBTFUL or _is_at_margin(other, at, mark.start < start) for mark in touching)
    # A whole short word leaves no trace, but it stood at the margin, and so not close to another clipping.
    return (
        keys[0] in _LOST_UNSEEN and len(keys) == 1 and not other.marks_touching(start - _PART_LINE, start + _PART_LINE)
    )


@lru_cache(maxsize=8192)
def guarded_word(key: str, damage: frozenset[Damage]) -> str:
    """The modal or negation that a scanned word seems to be a misreading of; otherwise the word itself."""
    if len(key) > _LONGEST_GUARD or key in COMMON:
        return key
    near = extract(key, _MODALS_AND_NEGATIONS, scorer=ratio, score_cutoff=50, limit=3)
    return next((guard for guard, _, _ in near if _passes_for(key, guard, damage, _Doubt.SCANNED)), key)


def _guarded(keys: list[str]) -> list[str]:
    return [key for key in keys if key in GUARDED]


def _is_at_margin(sequence: WordSequence, at: int, before: bool) -> bool:
    """Whether the repaired word beside a gap stood at the clipped margin, on the side of that gap."""
    return (Damage.RIGHT_MARGIN if before else Damage.LEFT_MARGIN) in sequence.damage and at < len(sequence.keys)


def _is_speck(sequence: WordSequence, index: int) -> bool:
    word = sequence.words(index, index + 1)
    text = word.text
    if text in _SPECKS:
        return not any(map(is_figure, sequence.keys[max(index - 1, 0) : index + 2]))
    if text in _STROKES:
        return not (sequence.gap_before(index).endswith(("(", ".")) or sequence.gap_before(index + 1)[:1] == ".")
    for mark in word.marks:
        if mark.kind is MarkKind.REPAIRED and not mark.raw.strip():
            return True  # a repair supplied the word, and the other text does not bear it out
        if mark.kind is MarkKind.DOUBTFUL and text.lower() not in COMMON:
            return len(text) <= 3 or Damage.MARGINALIA in sequence.damage
    return False


def _same_figure(seen: Stretch, meant: Stretch) -> bool:
    """Letters may stand for digits and digits for letters, but one figure never stands for another."""
    ours, theirs = "".join(seen.keys), "".join(meant.keys)
    if not seen.sequence.scanned or ours in NUMBER_WORDS:
        return False
    if not _DIGITS.search(theirs):
        if ours.isdecimal() and (theirs in NUMBER_WORDS or (len(ours) > 1 and _doubt(seen) < _Doubt.MARKED)):
            return False
        if any(key in NUMBER_WORDS and key not in meant.keys for key in seen.keys) and ours != theirs:
            return False
        return _is_misreading_of(seen, meant)
    if seen.size != meant.size:  # "5days", but never "1 0" or "1. 5"
        return ours == theirs and _DIGITS.findall(seen.text) == _DIGITS.findall(meant.text)
    return len(ours) == len(theirs) and all(
        a == b or (a.isalpha() and (a.translate(_AS_DIGITS) == b or looks_like(a, b, CLOSE * b.isalpha())))
        for a, b in zip(ours, theirs, strict=True)
    )


def _doubt(words: Stretch) -> _Doubt:
    sequence = words.sequence
    if not sequence.scanned:
        return _Doubt.NONE
    kinds = [mark.kind for mark in words.marks] if sequence.marks else ()
    if MarkKind.CORRECTED in kinds:
        return _Doubt.NONE
    if MarkKind.DOUBTFUL in kinds:
        return _Doubt.MARKED
    return _Doubt.DAMAGED if Damage.LETTERS in sequence.damage else _Doubt.SCANNED


def _is_misreading_of(seen: Stretch, meant: Stretch) -> bool:
    doubt = _doubt(seen)
    ours, theirs = "".join(seen.keys), "".join(meant.keys)
    if not doubt or ours == theirs:
        return bool(doubt)
    fused = seen.size == 1 and meant.size == 2 and _is_fused(ours, *meant.keys)
    if not (fused or _passes_for(ours, theirs, seen.sequence.damage, doubt)):
        return False
    if (
        any(key not in theirs for key in _guarded(seen.keys))
        or _is_label(seen.text, meant.text)
        or opposite_of(ours) == theirs
        or opposite_of(theirs) == ours
    ):
        return False
    return fused or seen.size == meant.size or not (_is_spare(seen, theirs) or _is_spare(meant, ours))


def _raw_text_fits(seen: Stretch, meant: Stretch) -> bool:
    """Whether the other text fits the raw letters of a repaired word, or the guess noted for a doubtful one."""
    marks = seen.marks
    if marks[0] is not marks[-1] or seen.size != meant.size:
        return False
    mark, text, ours, theirs = marks[0], seen.sequence.text, "".join(seen.keys), "".join(meant.keys)
    if mark.kind is not MarkKind.REPAIRED:
        return mark.evidence.lower().endswith(f'perhaps "{theirs}"') and ours.isalpha() and ours not in GUARDED
    if ours in (f"{theirs}s", theirs.removesuffix("s")) and mark.raw[-1:] == ours[-1] and not is_clipped(seen.sequence):
        return False  # the scan shows the ending
    raw = "".join(filter(str.isalnum, text[seen.start : mark.start] + mark.raw + text[mark.end : seen.end])).lower()
    if not (raw + theirs).isalpha() or raw in GUARDED or mark.start < seen.start - 1 or mark.end > seen.end + 1:
        return False
    return raw == theirs or _passes_for(raw, theirs, seen.sequence.damage, _Doubt.MARKED)


def _is_label(one: str, other: str) -> bool:
    """As in "class B", "paragraph (c)" or "Schedule IV", where one letter is the whole meaning."""
    return (len(one) == len(other) == 1 and (one + other).isalpha()) or (is_roman(one) and is_roman(other))


def _is_spare(words: Stretch, other: str) -> bool:
    """Whether the first or last of several words adds nothing to their likeness to `other`."""
    keys = words.keys
    if len(keys) < 2:
        return False
    whole = Levenshtein.distance("".join(keys), other)
    return min(Levenshtein.distance("".join(keys[1:]), other), Levenshtein.distance("".join(keys[:-1]), other)) <= whole


def _is_fused(word: str, first: str, second: str) -> bool:
    """A speck read as a letter may stand where the space was."""
    return word not in COMMON and word.startswith(first) and word[len(first) + 1 :] == second


def _passes_for(seen: str, meant: str, damage: frozenset[Damage], doubt: _Doubt) -> bool:
    likeness = Indel.normalized_similarity(seen, meant)
    if damage and _is_remnant(seen, meant, damage, doubt):
        return True
    if likeness < _FAINTEST and len(meant) > 3:
        return False
    if seen in COMMON:
        return meant in COMMON and seen[1:] == meant[1:] and {seen[0], meant[0]} == {"h", "b"}
    if doubt is _Doubt.MARKED and likeness >= _GARBLED:
        return True
    if seen.startswith(meant) or meant.startswith(seen):
        return False  # an ending gained or lost is grammar
    return abs(len(seen) - len(meant)) <= 3 and looks_like(seen, meant, _allowance(seen, meant, doubt))


def _allowance(seen: str, meant: str, doubt: _Doubt) -> int:
    """The edit cost allowed. It grows with length, since few real words are spelt nearly like a long one."""
    size = min(max(len(seen), len(meant)), _LONG_WORD)
    if doubt is _Doubt.MARKED:
        return max(UNLIKE, 2 * size) if size > 2 else LOOSE
    if not seen.isalpha():
        return CLOSE * (1 + size // 2)
    if doubt is _Doubt.DAMAGED and size >= 7 and seen[:2] == meant[:2] and seen[-2:] == meant[-2:]:
        return UNLIKE + LOOSE * (size >= 9)
    if size >= 6:
        return CLOSE + (LOOSE if size >= 8 else CLOSE)
    likely = doubt is _Doubt.DAMAGED or size == 5 or (meant in FUNCTION_WORDS and meant not in GUARDED)
    return LOOSE if likely else CLOSE


def _is_remnant(seen: str, meant: str, damage: frozenset[Damage], doubt: _Doubt) -> bool:
    """Whether `seen` is `meant` with one end cut off. The letter at the cut is often misread."""
    for margin, ours, theirs in ((Damage.LEFT_MARGIN, seen[::-1], meant[::-1]), (Damage.RIGHT_MARGIN, seen, meant)):
        kept = Prefix.similarity(ours, theirs)
        if margin not in damage or len(theirs) - kept > _MOST_LOST + 2 * (doubt is _Doubt.MARKED):
            continue
        garbled, lost = len(ours) - kept, theirs[kept:]
        if doubt is _Doubt.MARKED:
            if kept >= min(garbled + 1, 3) and garbled <= 4:
                return True
        elif margin is Damage.RIGHT_MARGIN and (garbled or lost in _INFLECTIONS):
            continue  # another ending makes another word
        elif lost and ((not garbled and (kept >= 2 or meant not in _QUANTIFIERS)) or (garbled == 1 and kept >= 4)):
            return True
    return False
