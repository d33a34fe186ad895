"""Links the unmatched words of two texts that are the same but for spelling or the scanner."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from rapidfuzz.fuzz import ratio

from corpus.reading import ILLEGIBLE
from kb.diff.figures import LONGEST_FIGURE, is_figure
from kb.diff.misreading import is_misreading
from kb.diff.model import ChangeKind
from kb.diff.spelling import RESPELLED, same_words
from kb.diff.wording import Stretch, Wording

_SHAPES = ((1, 2), (2, 1), (2, 2), (1, 3), (3, 1))  # words on each side of a split or a fusion
_LOOK_AHEAD = 6  # words skipped in search of a misread one
# Percentages of letters in common. Words less alike are taken as changed, unless a mark or a figure is among them.
_SLIPPED = 50
_AMID_CHANGES = 65
_RESPACED = 70


class Link(NamedTuple):
    """The words `i:to_i` of the old text answer to `j:to_j` of the new. With no kind, they are the same words."""

    i: int
    to_i: int
    j: int
    to_j: int
    kind: ChangeKind | None = None


def near_links(old: Wording, new: Wording, i: int, to_i: int, j: int, to_j: int) -> list[Link]:
    """Tries the words as a whole, then those at each end, then those between."""
    several = to_i - i + to_j - j > 2
    whole = several and to_i - i <= LONGEST_FIGURE >= to_j - j and _is_respelled(old.keys[i:to_i], new.keys[j:to_j])
    if whole and (kind := _kind(old.words(i, to_i), new.words(j, to_j), misread=False)):
        return [Link(i, to_i, j, to_j, kind)]
    head: list[Link] = []
    tail: list[Link] = []
    while i < to_i and j < to_j and (link := _link_at(old, new, i, j, to_i - i, to_j - j, at_end=False)):
        head.append(link)
        i, j = link.to_i, link.to_j
    while i < to_i and j < to_j and to_i - i + to_j - j > 2:
        if not (link := _link_at(old, new, to_i, to_j, to_i - i, to_j - j, at_end=True)):
            head += _inner_links(old, new, i, to_i, j, to_j)
            break
        tail.append(link)
        to_i, to_j = link.i, link.j
    return head + tail[::-1]


def _is_respelled(ours: list[str], theirs: list[str]) -> bool:
    """A quick test of whether they may be the same words."""
    left, right = "".join(ours), "".join(theirs)
    if ratio(left, right) >= _RESPACED:
        return True
    return not (left.isalpha() and RESPELLED.isdisjoint(ours)) and not (
        right.isalpha() and RESPELLED.isdisjoint(theirs)
    )


def _link_at(old: Wording, new: Wording, i: int, j: int, old_room: int, new_room: int, at_end: bool) -> Link | None:
    """The link of the words that start, or end, at `i` and `j` which leaves the fewest letters unexplained."""
    a, b = i - at_end, j - at_end
    left, right = old.keys[a], new.keys[b]
    if left == right:
        return Link(a, a + 1, b, b + 1)
    likeness = ratio(left, right)
    worth_a_look = likeness >= _SLIPPED or a in old.marked or b in new.marked or _is_respelled([left], [right])
    options = [(-likeness, a, a + 1, b, b + 1)] if worth_a_look or old.damage or new.damage else []
    if old_room + new_room > 2 and (likeness >= _SLIPPED or left[-at_end] == right[-at_end] or worth_a_look):
        for ours, theirs in _SHAPES:
            if ours <= old_room and theirs <= new_room:
                a, b = (i - ours, j - theirs) if at_end else (i, j)
                left_keys, right_keys = old.keys[a : a + ours], new.keys[b : b + theirs]
                joined = ratio("".join(left_keys), "".join(right_keys))
                # Two words against two are a shifted space; otherwise each pair has to stand by itself.
                respaced = joined == 100 if ours == theirs else joined >= _RESPACED and joined > likeness
                if respaced or (_are_figures(left_keys) and _are_figures(right_keys)):
                    options.append((-joined, a, a + ours, b, b + theirs))
        options.sort()
    for _, a, to_a, b, to_b in options:
        if kind := _kind(old.words(a, to_a), new.words(b, to_b)):
            return Link(a, to_a, b, to_b, kind)
    return None


def _are_figures(keys: list[str]) -> bool:
    return keys[0] == ILLEGIBLE or keys[0] == "$" or is_figure(keys[0])


def _inner_links(old: Wording, new: Wording, i: int, to_i: int, j: int, to_j: int) -> Iterator[Link]:
    if to_i - i < 3 and to_j - j < 3 and to_i - i + to_j - j < 4:
        return
    for a in range(i, to_i):
        if len(key := old.keys[a]) > 3:
            for b, other in enumerate(new.keys[j : min(j + _LOOK_AHEAD + min(a - i, _LOOK_AHEAD), to_j)], j):
                alike = _AMID_CHANGES <= ratio(key, other) < 100
                if alike and (kind := _kind(old.words(a, a + 1), new.words(b, b + 1))):
                    yield Link(a, a + 1, b, b + 1, kind)
                    i, j = a + 1, b + 1
                    break


def _kind(old: Stretch, new: Stretch, misread: bool = True) -> ChangeKind | None:
    """How two phrases differ, unless it is in substance."""
    ours, theirs = old.keys, new.keys
    if ILLEGIBLE in ours or ILLEGIBLE in theirs:
        return ChangeKind.OCR if _hides(ours, theirs) or _hides(theirs, ours) else None
    if same_words(ours, theirs):
        spacing = "".join(ours) == "".join(theirs) and "-" not in old.text + new.text and "cannot" not in ours + theirs
        return ChangeKind.OCR if spacing and (old.wording.scanned or new.wording.scanned) else ChangeKind.EDITORIAL
    return ChangeKind.OCR if misread and is_misreading(old, new) else None


def _hides(lost: list[str], other: list[str]) -> bool:
    """Whether the lost figure may be the other side's, with the same unit."""
    if ILLEGIBLE not in lost or not any(key == ILLEGIBLE or is_figure(key) for key in other):
        return False
    units = ([key for key in keys if not is_figure(key) and key not in (ILLEGIBLE, "and")] for keys in (lost, other))
    return same_words(*units)
