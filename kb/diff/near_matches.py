"""Links the unmatched words of two texts that are the same but for spelling or the scanner."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from rapidfuzz.distance import LCSseq
from rapidfuzz.fuzz import ratio
from rapidfuzz.process import extractOne

from corpus.text.reading import ILLEGIBLE
from kb.diff.figures import LONGEST_FIGURE, UNITS, is_figure
from kb.diff.lexicon import COMMON, FUNCTION_WORDS
from kb.diff.misreading import GUARDED, is_clipped, is_misreading
from kb.diff.model import ChangeKind
from kb.diff.spelling import RESPELLED, same_words
from kb.diff.words import Stretch, WordSequence

# The (old, new) word counts to try for a split or a fusion: if the old word is the longer, and if it is the shorter.
_SHAPES = (((1, 2), (1, 3), (2, 2)), ((2, 1), (3, 1), (2, 2)))
_SWALLOWED = frozenset(word for word in FUNCTION_WORDS - GUARDED if len(word) <= 4)
_LOOK_AHEAD = 6  # words skipped in search of a misread one
# Percentages of letters in common. Words less alike are taken as changed, unless a mark or a figure is among them.
_SLIPPED = 50
_AMID_CHANGES = 65
_RESPACED = 70


class WordMatch(NamedTuple):
    """The words `i:to_i` of the old text match `j:to_j` of the new. With no kind, they are the same words."""

    i: int
    to_i: int
    j: int
    to_j: int
    kind: ChangeKind | None = None


def near_links(old: WordSequence, new: WordSequence, i: int, to_i: int, j: int, to_j: int) -> list[WordMatch]:
    """Tries the words as a whole, then those at each end, then those between."""
    several = to_i - i + to_j - j > 2
    whole = several and to_i - i <= LONGEST_FIGURE >= to_j - j and _is_respelled(old.keys[i:to_i], new.keys[j:to_j])
    if whole and (kind := _kind(old.words(i, to_i), new.words(j, to_j), misread=False)):
        return [WordMatch(i, to_i, j, to_j, kind)]
    head: list[WordMatch] = []
    tail: list[WordMatch] = []
    while i < to_i and j < to_j and (link := _link_at(old, new, i, j, to_i - i, to_j - j, at_end=False)):
        if link.kind is ChangeKind.OCR:
            link = _with_swallowed_word(old, new, link, to_i, to_j)
        head.append(link)
        i, j = link.to_i, link.to_j
    while i < to_i and j < to_j and to_i - i + to_j - j > 2:
        if not (link := _link_at(old, new, to_i, to_j, to_i - i, to_j - j, at_end=True)):
            break
        tail.append(link)
        to_i, to_j = link.i, link.j
    if i < to_i or j < to_j:
        for links in (head, tail):
            while links and not links[-1].kind:  # the unchanged part of a changed figure
                links.pop()
        if i < to_i and j < to_j and to_i - i + to_j - j > 3:
            head += _inner_links(old, new, i, to_i, j, to_j)
    return head + tail[::-1]


def _with_swallowed_word(old: WordSequence, new: WordSequence, link: WordMatch, to_i: int, to_j: int) -> WordMatch:
    """A garbled word may also hold what is left of the short word after it."""
    i, end_i, j, end_j, _ = link
    if j in new.doubted and end_i < to_i and _swallows(new.keys[j], *old.keys[end_i - 1 : end_i + 1]):
        return link._replace(to_i=end_i + 1)
    if i in old.doubted and end_j < to_j and _swallows(old.keys[i], *new.keys[end_j - 1 : end_j + 1]):
        return link._replace(to_j=end_j + 1)
    return link


def _swallows(garbled: str, word: str, following: str) -> bool:
    fits_better = LCSseq.similarity(garbled, word + following) > LCSseq.similarity(garbled, word)
    return following in _SWALLOWED and len(garbled) > len(word) and fits_better


def _is_respelled(ours: list[str], theirs: list[str]) -> bool:
    """A quick test of whether they may be the same words."""
    left, right = "".join(ours), "".join(theirs)
    if ratio(left, right) >= _RESPACED:
        return True
    return not (left.isalpha() and RESPELLED.isdisjoint(ours)) and not (
        right.isalpha() and RESPELLED.isdisjoint(theirs)
    )


def _link_at(
    old: WordSequence, new: WordSequence, i: int, j: int, old_room: int, new_room: int, at_end: bool
) -> WordMatch | None:
    """The link of the words that start, or end, at `i` and `j` which leaves the fewest letters unexplained."""
    a, b = i - at_end, j - at_end
    left, right = old.keys[a], new.keys[b]
    special = (left in RESPELLED or not left.isalpha()) and (right in RESPELLED or not right.isalpha())
    figures = False
    if special and (ours := _figure_at(old, a, old_room, at_end)) and (theirs := _figure_at(new, b, new_room, at_end)):
        figures = ours.keys != theirs.keys  # if they differ as wholes, only a misreading can join their parts
        if figures and (kind := _kind(ours, theirs, misread=False)):
            return WordMatch(ours.first, ours.last, theirs.first, theirs.last, kind)
    if left == right:
        return WordMatch(a, a + 1, b, b + 1)
    likeness = ratio(left, right)
    alike = likeness >= _SLIPPED and not (left in COMMON and right in COMMON and left[1:] != right[1:])
    suspect = _is_suspect(old, a, right) or _is_suspect(new, b, left)
    options = [(-likeness, a, a + 1, b, b + 1)] if alike or special or suspect else []
    if old_room + new_room > 2 and (options or left[-at_end] == right[-at_end]):
        for wide, across in _SHAPES[len(left) < len(right)]:
            if wide <= old_room and across <= new_room:
                a, b = (i - wide, j - across) if at_end else (i, j)
                joined = ratio("".join(old.keys[a : a + wide]), "".join(new.keys[b : b + across]))
                # Two words match two only if just the space has moved, as in "th elamp".
                if joined == 100 if wide == across else joined >= _RESPACED and joined > likeness:
                    options.append((-joined, a, a + wide, b, b + across))
        options.sort()
    for _, a, to_a, b, to_b in options:
        kind = _kind(old.words(a, to_a), new.words(b, to_b))
        if kind and (kind is ChangeKind.OCR or not figures):
            return WordMatch(a, to_a, b, to_b, kind)
    return None


def _is_suspect(sequence: WordSequence, index: int, other: str) -> bool:
    """Whether a word may be a misreading of `other`, however little they are alike."""
    key = sequence.keys[index]
    if index in sequence.doubted or not key.isalpha():
        return True
    return bool(sequence.damage) and (key in other or (index in sequence.marked and is_clipped(sequence)))


def _figure_at(sequence: WordSequence, at: int, room: int, at_end: bool) -> Stretch | None:
    """The figure, with its unit, that starts or ends with a word."""
    keys, step, size = sequence.keys, -1 if at_end else 1, 0
    while size < min(room, LONGEST_FIGURE):
        key = keys[at + step * size]
        if not (key in UNITS or key == ILLEGIBLE or is_figure(key) or (key == "and" and 0 < size < room - 1)):
            break
        size += 1
    size -= size > 0 and keys[at + step * (size - 1)] == "and"
    first = at - size + 1 if at_end else at
    return sequence.words(first, first + size) if size else None


def _inner_links(old: WordSequence, new: WordSequence, i: int, to_i: int, j: int, to_j: int) -> Iterator[WordMatch]:
    for a in range(i, to_i):
        if len(key := old.keys[a]) > 3 and key not in COMMON:
            ahead = new.keys[j : min(j + _LOOK_AHEAD + min(a - i, _LOOK_AHEAD), to_j)]
            best = extractOne(key, ahead, scorer=ratio, score_cutoff=_AMID_CHANGES)
            if best and best[0] != key and (kind := _kind(old.words(a, a + 1), new.words(b := j + best[2], b + 1))):
                yield WordMatch(a, a + 1, b, b + 1, kind)
                i, j = a + 1, b + 1


def _kind(old: Stretch, new: Stretch, misread: bool = True) -> ChangeKind | None:
    """Whether two phrases differ editorially or by OCR; None if they differ in substance."""
    ours, theirs = old.keys, new.keys
    if ILLEGIBLE in ours or ILLEGIBLE in theirs:
        return ChangeKind.OCR if _hides(ours, theirs) or _hides(theirs, ours) else None
    if same_words(ours, theirs):
        spacing = "".join(ours) == "".join(theirs) and "-" not in old.text + new.text and "cannot" not in ours + theirs
        return ChangeKind.OCR if spacing and (old.sequence.scanned or new.sequence.scanned) else ChangeKind.EDITORIAL
    return ChangeKind.OCR if misread and is_misreading(old, new) else None


def _hides(lost: list[str], other: list[str]) -> bool:
    """Whether the lost figure may be the other side's, with the same unit."""
    if ILLEGIBLE not in lost or not any(key == ILLEGIBLE or is_figure(key) for key in other):
        return False
    ours, theirs = (
        [key for key in keys if not is_figure(key) and key not in (ILLEGIBLE, "and")] for keys in (lost, other)
    )
    return same_words(ours, theirs) or not (ours or any(map(str.isalpha, theirs)))  # a unit's sign is lost with it
