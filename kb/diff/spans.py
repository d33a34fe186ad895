"""Turns an alignment into spans, each change a phrase with its kind."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import compress, count
from operator import ne

from rapidfuzz.distance import Postfix, Prefix

from extract.model.vocabulary import Part
from kb.diff.alignment import align
from kb.diff.flags import flags_of
from kb.diff.lexicon import FUNCTION_WORDS
from kb.diff.misreading import GUARDED, is_noise
from kb.diff.model import Change, ChangeKind, Flag, Op, Span
from kb.diff.near_matches import WordMatch
from kb.diff.punctuation import DASHES, case_span, change_of, gap_span, is_range, is_suspect
from kb.diff.words import Stretch

_BRIDGE = 3  # unchanged words that one change may take in, to read as a phrase
_BRIDGE_SHARE = 0.2  # of the changed words on either side, so that a change stays close to minimal
_MOST_MARKERS = 3  # in a row, as in "(a)(1)(i)"
_BRIDGING_WORDS = FUNCTION_WORDS - GUARDED

Moves = dict[int, tuple[Stretch, Change]]  # the moved sentences of one side, by their first word


class Comparer:
    """Writes the spans of one row. Whatever it does not show is the same on both sides."""

    def __init__(self, old: Stretch, new: Stretch, part: Part, path: str | None) -> None:
        self._old, self._new, self._part, self._path = old, new, part, path
        self._ours, self._theirs = old.sequence, new.sequence
        self._scanned = (old.sequence.scanned, new.sequence.scanned)
        self._spans: list[Span] = []
        self._old_shown, self._new_shown = old.start, new.start

    def spans(self, excerpt: bool = False) -> tuple[Span, ...]:
        """The first capital and the punctuation around an `excerpt` are the quoter's, and no change."""
        old, new = self._old, self._new
        if old.text != new.text:
            links, moved = align(old, new)
            moves = self._moves(moved) if moved else ()
            i, j = old.first, new.first
            for link in [
                *(links if moved else self._bridged(links)),
                WordMatch(old.last, old.last, new.last, new.last),
            ]:
                at_edge = excerpt and ((i, j) == (old.first, new.first) or link.i == link.to_i)
                if moved and (i < link.i or j < link.j):
                    self._with_moves((_with_gaps(old, i, link.i), _with_gaps(new, j, link.j)), moves)
                elif i < link.i or j < link.j:
                    self._unlinked(_with_gaps(old, i, link.i), _with_gaps(new, j, link.j))
                elif not at_edge:
                    self._gap(i, j)
                if link.kind:
                    self._change(self._ours.words(link.i, link.to_i), self._theirs.words(link.j, link.to_j), link.kind)
                elif link.i < link.to_i:
                    self._same_words(link, skip_capital=at_edge)
                i, j = link.to_i, link.to_j
        self._keep_up_to(old.end, new.end)
        return tuple(self._spans)

    def _bridged(self, links: list[WordMatch]) -> list[WordMatch]:
        """Drops matches of a few function words between two changes, so that the two read as one phrase."""
        old, new = self._old, self._new
        kept = [WordMatch(old.first, old.first, new.first, new.first)]
        spent = 0
        for link, following in zip(
            links, [*links[1:], WordMatch(old.last, old.last, new.last, new.last)], strict=False
        ):
            size = link.to_i - link.i
            if size <= _BRIDGE and not link.kind and _BRIDGING_WORDS.issuperset(self._ours.keys[link.i : link.to_i]):
                left = link.i - kept[-1].to_i + link.j - kept[-1].to_j - 2 * spent
                right = following.i - link.to_i + following.j - link.to_j
                affordable = left and right and spent + size <= max(_BRIDGE_SHARE * (left + right), left + right >= 4)
                if affordable and not (self._is_noise(kept[-1], link) or self._is_noise(link, following)):
                    spent += size
                    continue
            kept.append(link)
            spent = 0
        return kept[1:]

    def _is_noise(self, before: WordMatch, after: WordMatch) -> bool:
        return is_noise(_with_gaps(self._old, before.to_i, after.i), _with_gaps(self._new, before.to_j, after.j))

    def _moves(self, moved: list[tuple[Stretch, Stretch]]) -> tuple[Moves, Moves]:
        sides: tuple[Moves, Moves] = ({}, {})
        for origin, goal in moved:
            change = Change(self._part, Op.MOVE, origin.text, goal.text, ChangeKind.EDITORIAL, (), self._path)
            sides[0][origin.first], sides[1][goal.first] = (origin, change), (goal, change)
        return sides

    def _with_moves(self, holes: tuple[Stretch, Stretch], moves: Sequence[Moves]) -> None:
        """Compares what stands before any moved sentence, then shows those that left and those that came."""
        found = [
            [own[at] for at in range(hole.first, hole.last) if at in own]
            for hole, own in zip(holes, moves, strict=True)
        ]
        old, new = (
            _with_gaps(whole, hole.first, own[0][0].first if own else hole.last)
            for whole, hole, own in zip((self._old, self._new), holes, found, strict=True)
        )
        if old.size or new.size:
            self._unlinked(old, new)
        else:
            self._gap(old.first, new.first)
        reached = [old, new]
        for side, (hole, own) in enumerate(zip(holes, found, strict=True)):
            words = hole.sequence
            for place, (sentence, change) in enumerate(own, 1):
                pair = [each._replace(first=each.last, start=each.end) for each in reached]
                end = words.starts[sentence.last] if sentence.last < hole.last else hole.end
                pair[side] = words.stretch(reached[side].end, end)
                self._show(pair[0].start, pair[1].start, Span(pair[0].text, pair[1].text, change))
                pair[side] = reached[side] = words.stretch(
                    end, words.starts[own[place][0].first] if place < len(own) else hole.end
                )
                if reached[side].size:
                    self._unlinked(*pair)

    def _unlinked(self, old: Stretch, new: Stretch) -> None:
        old, new = _trimmed(old, new)
        if _are_markers(old) and _are_markers(new):
            self._change(old, new, ChangeKind.EDITORIAL)
        elif is_noise(old, new):
            self._change(old, new, ChangeKind.OCR)
        else:
            self._change(old, new, ChangeKind.SUBSTANTIVE, flags_of(old, new))

    def _same_words(self, link: WordMatch, skip_capital: bool) -> None:
        i, to_i, j, to_j, _ = link
        ours, theirs = self._ours.pieces[2 * i + 1 : 2 * to_i], self._theirs.pieces[2 * j + 1 : 2 * to_j]
        done = int(skip_capital and ours[0][1:] == theirs[0][1:])
        for place in compress(count(), map(ne, ours, theirs)):
            step, is_gap = divmod(place, 2)
            if is_gap:
                self._gap(i + step + 1, j + step + 1)
            elif place >= done:
                done = place + 1
                while done < len(ours) and ours[done] == theirs[done] and ours[done + 1] != theirs[done + 1]:
                    done += 2  # a phrase set in capitals is one change
                span = case_span(
                    self._part, self._path, "".join(ours[place:done]), "".join(theirs[place:done]), any(self._scanned)
                )
                self._show(self._ours.starts[i + step], self._theirs.starts[j + step], span)

    def _gap(self, i: int, j: int) -> None:
        """Compares what stands before two words."""
        old_start, old = _gap_before(self._old, i)
        new_start, new = _gap_before(self._new, j)
        if old == new:
            return
        if (old in DASHES or new in DASHES) and is_range(self._ours, i) != is_range(self._theirs, j):
            change = change_of(self._part, self._path, old, new, ChangeKind.SUBSTANTIVE, (Flag.FIGURE,))
            self._show(old_start, new_start, Span(old, new, change))
        else:
            suspect = is_suspect(self._ours, i, old) or is_suspect(self._theirs, j, new)
            head, span = gap_span(self._part, self._path, old, new, self._scanned, suspect)
            self._show(old_start + head, new_start + head, span)

    def _change(self, old: Stretch, new: Stretch, kind: ChangeKind, flags: tuple[Flag, ...] = ()) -> None:
        ours, theirs = old.text, new.text
        self._show(
            old.start, new.start, Span(ours, theirs, change_of(self._part, self._path, ours, theirs, kind, flags))
        )

    def _show(self, old_start: int, new_start: int, span: Span) -> None:
        self._keep_up_to(old_start, new_start)
        self._spans.append(span)
        self._old_shown, self._new_shown = old_start + len(span.old), new_start + len(span.new)

    def _keep_up_to(self, old_end: int, new_end: int) -> None:
        old, new = self._ours.text[self._old_shown : old_end], self._theirs.text[self._new_shown : new_end]
        if old or new:
            self._spans.append(Span(old, new))


def _gap_before(whole: Stretch, index: int) -> tuple[int, str]:
    sequence, first, last, start, end = whole
    start = sequence.ends[index - 1] if index > first else start
    return start, sequence.text[start : sequence.starts[index] if index < last else end]


def _with_gaps(whole: Stretch, first: int, last: int) -> Stretch:
    """The words `first:last`, which may be none, with the gaps on both sides."""
    sequence = whole.sequence
    start = sequence.ends[first - 1] if first > whole.first else whole.start
    return Stretch(sequence, first, last, start, sequence.starts[last] if last < whole.last else whole.end)


def _are_markers(words: Stretch) -> bool:
    sequence, first, last, _, _ = words
    return first == last or (last - first <= _MOST_MARKERS and sequence.markers.issuperset(range(first, last)))


def _trimmed(old: Stretch, new: Stretch) -> tuple[Stretch, Stretch]:
    """Both stretches, less the spaces and punctuation that both have at either end."""
    (ours, i, to_i, a, to_a), (theirs, j, to_j, b, to_b) = old, new
    head = Prefix.similarity(
        ours.text[a : ours.starts[i] if i < to_i else to_a], theirs.text[b : theirs.starts[j] if j < to_j else to_b]
    )
    tail = Postfix.similarity(
        ours.text[ours.ends[to_i - 1] if i < to_i else a + head : to_a],
        theirs.text[theirs.ends[to_j - 1] if j < to_j else b + head : to_b],
    )
    return Stretch(ours, i, to_i, a + head, to_a - tail), Stretch(theirs, j, to_j, b + head, to_b - tail)
