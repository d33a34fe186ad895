"""Aligns two stretches of text: by sentences where much has changed, then by words, then by what is nearly a word."""

from __future__ import annotations

import re
from typing import NamedTuple

from corpus.text.reading import ILLEGIBLE
from corpus.text.sentences import sentence_spans
from kb.diff.figures import LONGEST_FIGURE, NUMBER_WORDS, UNITS, is_figure
from kb.diff.matching import match_pieces
from kb.diff.near_matches import WordMatch, near_links
from kb.diff.sequences import Run, common_runs
from kb.diff.words import Stretch, WordSequence

_SENTENCE = 5  # words; with fewer unmatched on a side, no sentence can have come, gone or moved
_INNER_STOP = re.compile(r"""[.?!]["'”’)]* ["“(]?[A-Z]""")
_SOLID = 3  # matching words in a row; a shorter run may be chance


class Alignment(NamedTuple):
    links: list[WordMatch]  # in order on both sides
    moved: list[tuple[Stretch, Stretch]]  # sentences, whose words are in no link


def align(old: Stretch, new: Stretch) -> Alignment:
    ours, theirs = old.keys, new.keys
    if ours == theirs:
        return Alignment([WordMatch(old.first, old.last, new.first, new.last)] if ours else [], [])
    runs = common_runs(ours, theirs)
    moved: list[tuple[Stretch, Stretch]] = []
    much_changed = runs and min(len(ours), len(theirs)) - _solid(runs) >= _SENTENCE
    if much_changed and _INNER_STOP.search(old.text) and _INNER_STOP.search(new.text):
        by_sentences, strays = _by_sentences(old, new)
        # A lost full stop makes sentences pair badly, so their alignment is used only if it matches as many words.
        if _solid(by_sentences) + sum(origin.size for origin, _ in strays) >= _solid(runs):
            runs, moved = by_sentences, strays
    links = [WordMatch(old.first + i, old.first + i + size, new.first + j, new.first + j + size) for i, j, size in runs]
    links = _with_whole_figures(_at_boundaries(links, old, new), old, new)
    left, came = {origin.first for origin, _ in moved}, {goal.first for _, goal in moved}
    found: list[WordMatch] = []
    i, j = old.first, new.first
    for link in [*links, WordMatch(old.last, old.last, new.last, new.last)]:
        undisturbed = not moved or (left.isdisjoint(range(i, link.i)) and came.isdisjoint(range(j, link.j)))
        if i < link.i and j < link.j and undisturbed:
            found += near_links(old.sequence, new.sequence, i, link.i, j, link.j)
        found.append(link)
        i, j = link.to_i, link.to_j
    return Alignment(found[:-1], moved)


def _solid(runs: list[Run]) -> int:
    return sum([size for _, _, size in runs if size >= _SOLID])


def _by_sentences(old: Stretch, new: Stretch) -> tuple[list[Run], list[tuple[Stretch, Stretch]]]:
    """Pairs the sentences, keeps their long runs of matching words, and aligns the words between those again."""
    ours, theirs = _sentences(old), _sentences(new)
    staying, strays = match_pieces([s.keys for s in ours], [s.keys for s in theirs])
    moved = [(ours[m.old], theirs[m.new]) for m in strays if m.shared >= _SOLID and _same(ours[m.old], theirs[m.new])]
    old_keys, new_keys = old.keys, new.keys
    for origin, goal in moved:
        old_keys[origin.first - old.first : origin.last - old.first] = ["\0old"] * origin.size
        new_keys[goal.first - new.first : goal.last - new.first] = ["\0new"] * goal.size
    held = [
        (ours[match.old].first - old.first + i, theirs[match.new].first - new.first + j, size)
        for match in staying
        for i, j, size in common_runs(ours[match.old].keys, theirs[match.new].keys)
        if size >= _SOLID
    ]
    runs: list[Run] = []
    i = j = 0
    for to_i, to_j, size in [*held, (old.size, new.size, 0)]:
        between = common_runs(old_keys[i:to_i], new_keys[j:to_j]) if i < to_i and j < to_j else []
        for a, b, length in [*((i + a, j + b, length) for a, b, length in between), (to_i, to_j, size)]:
            if runs and (runs[-1][0] + runs[-1][2], runs[-1][1] + runs[-1][2]) == (a, b):
                runs[-1] = (*runs[-1][:2], runs[-1][2] + length)
            elif length:
                runs.append((a, b, length))
        i, j = to_i + size, to_j + size
    return runs, moved


def _sentences(whole: Stretch) -> list[Stretch]:
    cut = (whole.sequence.stretch(whole.start + start, whole.start + end) for start, end in sentence_spans(whole.text))
    return [sentence for sentence in cut if sentence.size]


def _same(old: Stretch, new: Stretch) -> bool:
    """A sentence that was also reworded is shown as taken out and put in, so that no change hides in a move."""
    i, j = old.first, new.first
    for link in align(old, new).links:
        if (link.i, link.j) != (i, j):
            return False
        i, j = link.to_i, link.to_j
    return (i, j) == (old.last, new.last)


def _at_boundaries(links: list[WordMatch], old: Stretch, new: Stretch) -> list[WordMatch]:
    """Where an insertion or a deletion can slide along repeated words, it is put between marks of punctuation."""
    for place in range(len(links) - 1):
        before, after = links[place], links[place + 1]
        if before.to_i == after.i:
            sequence, first, last = new.sequence, before.to_j, after.j
        elif before.to_j == after.j:
            sequence, first, last = old.sequence, before.to_i, after.i
        else:
            continue
        keys, back, ahead = sequence.keys, 0, 0
        while back < before.to_i - before.i - 1 and keys[first - back - 1] == keys[last - back - 1]:
            back += 1
        while ahead < after.to_i - after.i - 1 and keys[first + ahead] == keys[last + ahead]:
            ahead += 1
        if back or ahead:
            _, by = max(
                (_pause(sequence, first + by) + _pause(sequence, last + by), by) for by in range(-back, ahead + 1)
            )
            links[place] = WordMatch(before.i, before.to_i + by, before.j, before.to_j + by)
            links[place + 1] = WordMatch(after.i + by, after.to_i, after.j + by, after.to_j)
    return links


def _pause(sequence: WordSequence, index: int) -> int:
    gap = sequence.gap_before(index)
    return 3 if "." in gap or "\n" in gap else 2 if ";" in gap or ":" in gap else 1 if "," in gap else 0


def _with_whole_figures(links: list[WordMatch], old: Stretch, new: Stretch) -> list[WordMatch]:
    """A figure that changes in part, as "twenty-five" to "twenty-six" or "8-inch" to `8"`, changes as a whole."""
    ours, theirs = old.sequence.keys, new.sequence.keys
    kept = []
    for link in links:
        i, to_i, j, to_j, _ = link
        ends = ours[i], ours[to_i - 1]
        if "".join(ends).isalpha() and NUMBER_WORDS.isdisjoint(ends):
            kept.append(link)
            continue
        if _in_figure(ours[i]):
            while i < to_i and (_joined(ours, i, old) or _joined(theirs, j, new)):
                i, j = i + 1, j + 1
        if _in_figure(ours[to_i - 1]):
            while i < to_i and (_joined(ours, to_i, old) or _joined(theirs, to_j, new)):
                to_i, to_j = to_i - 1, to_j - 1
        if max(i - link.i, link.to_i - to_i) > LONGEST_FIGURE:  # a table, and not one figure
            kept.append(link)
        elif i < to_i:
            kept.append(WordMatch(i, to_i, j, to_j))
    return kept


def _in_figure(key: str) -> bool:
    return key == ILLEGIBLE or is_figure(key)


def _joined(keys: list[str], index: int, within: Stretch) -> bool:
    """Whether the word at `index` carries on the figure before it."""
    if not within.first < index < within.last or not (_in_figure(keys[index - 1]) or keys[index - 1] == "$"):
        return False
    if within.sequence.gap_before(index) not in ("", " ", "-", " ("):
        return False
    key = keys[index]
    if key in UNITS or key == "in":
        return not key.isalpha() or within.sequence.gap_before(index) == "-" or key == "in"
    return _in_figure(key) and (key.isalpha() or keys[index - 1].isalpha() or "/" in key or keys[index - 1] == "$")
