"""Turns an alignment into spans, each change a phrase with its kind."""

from __future__ import annotations

import re

from rapidfuzz.distance import Postfix, Prefix

from corpus.reading import ILLEGIBLE
from extract.vocabulary import Part
from kb.diff.alignment import Link, align
from kb.diff.figures import is_figure
from kb.diff.flags import flags_of
from kb.diff.lexicon import COMMON
from kb.diff.misreading import GUARDED, is_debris
from kb.diff.model import Change, ChangeKind, Flag, Op, Span
from kb.diff.wording import Stretch

_BRIDGE = 3  # unchanged words that one change may take in, to read as a phrase
_BRIDGE_SHARE = 0.2  # of the changed words on either hand, so that a change stays close to minimal
# What an editor would write between two words. Anything else in a scan is dirt.
_PUNCTUATION = re.compile(
    r"""["'”’)\]]*(?:[.,;:?!]["'”’)\]]*)?(?:\s*[-–—]{1,3}\s*|\s+|\Z|(?=[(\["“]))(?:["“(\[]+|(?<=[("“])['‘])?|[/'’]|["“(\[]+"""
)
_PLAIN_QUOTES = str.maketrans("“”‘’–−", "\"\"''--")


class Comparer:
    """Writes the spans of one row."""

    def __init__(self, old: Stretch, new: Stretch, part: Part, path: str | None) -> None:
        self._old, self._new, self._part, self._path = old, new, part, path
        self._scanned = old.wording.scanned or new.wording.scanned
        self._spans: list[Span] = []
        self._shown = (old.start, new.start)  # how far the spans reach on each side

    def spans(self, excerpt: bool = False) -> tuple[Span, ...]:
        """The first capital and the punctuation around an `excerpt` are the quoter's, and no change."""
        old, new = self._old, self._new
        if old.text != new.text:
            links, moved = align(old, new)
            origins, goals = {a.first: (a, b) for a, b in moved}, {b.first: (a, b) for a, b in moved}
            reached = Link(old.first, old.first, new.first, new.first)
            for link in [*(links if moved else self._bridged(links)), Link(old.last, old.last, new.last, new.last)]:
                before, after = self._between(reached, link)
                if moved:
                    before, after = self._take_moved(before, after, origins, goals)
                at_edge = (reached.to_i, reached.to_j) == (old.first, new.first) or link.i == link.to_i
                if before.size or after.size:
                    self._unlinked(before, after)
                elif not (excerpt and at_edge):
                    self._gap(before, after)
                if link.kind:
                    self._change(old.wording.words(link.i, link.to_i), new.wording.words(link.j, link.to_j), link.kind)
                elif link.i < link.to_i:
                    self._same_words(link, skip_capital=excerpt and at_edge)
                reached = link
        self._keep_up_to(old.end, new.end)
        return tuple(self._spans)

    def _between(self, before: Link, after: Link) -> tuple[Stretch, Stretch]:
        return _hole(self._old, before.to_i, after.i), _hole(self._new, before.to_j, after.j)

    def _bridged(self, links: list[Link]) -> list[Link]:
        """Without the few small words that stand alone between two changes."""
        old, new = self._old, self._new
        kept = [Link(old.first, old.first, new.first, new.first)]
        ends = [*links[1:], Link(old.last, old.last, new.last, new.last)]
        spent = 0
        for link, following in zip(links, ends, strict=False):
            size = link.to_i - link.i
            left = link.i - kept[-1].to_i + link.j - kept[-1].to_j - 2 * spent
            right = following.i - link.to_i + following.j - link.to_j
            affordable = spent + size <= max(_BRIDGE_SHARE * (left + right), left + right >= 4)
            if size <= _BRIDGE and left and right and affordable and self._can_bridge(kept[-1], link, following):
                spent += size
            else:
                kept.append(link)
                spent = 0
        return kept[1:]

    def _can_bridge(self, before: Link, link: Link, after: Link) -> bool:
        keys = self._old.wording.keys[link.i : link.to_i]
        if link.kind or any(key in GUARDED or key not in COMMON for key in keys):
            return False
        holes = (self._between(before, link), self._between(link, after))
        return not any(self._is_noise(*hole) for hole in holes)

    def _take_moved(
        self,
        old: Stretch,
        new: Stretch,
        origins: dict[int, tuple[Stretch, Stretch]],
        goals: dict[int, tuple[Stretch, Stretch]],
    ) -> tuple[Stretch, Stretch]:
        """Shows the moved sentences among unlinked words, and returns what follows the last of them."""
        for leaving, hole in ((True, old), (False, new)):
            for index in range(hole.first, hole.last):
                if pair := (origins if leaving else goals).get(index):
                    sentence, rest = (pair[0], old) if leaving else (pair[1], new)
                    ahead = rest.wording.stretch(rest.start, max(sentence.start, rest.start))
                    other = new if leaving else old
                    nothing = other._replace(last=other.first, end=other.start)
                    if ahead.size:
                        self._unlinked(*((ahead, nothing) if leaving else (nothing, ahead)))
                    change = Change(
                        self._part, Op.MOVE, pair[0].text, pair[1].text, ChangeKind.EDITORIAL, (), self._path
                    )
                    self._show(*((sentence, nothing) if leaving else (nothing, sentence)), change)
                    rest = rest.wording.stretch(min(sentence.end, rest.end), rest.end)
                    old, new = (rest, new) if leaving else (old, rest)
        return old, new

    def _is_noise(self, old: Stretch, new: Stretch) -> bool:
        if not self._scanned:
            return False
        if ILLEGIBLE in old.keys or ILLEGIBLE in new.keys:
            return old.size <= 1 and new.size <= 1 and not GUARDED.intersection(old.keys + new.keys)
        return (not old.size or is_debris(old, new.wording, new.first)) and (
            not new.size or is_debris(new, old.wording, old.first)
        )

    def _unlinked(self, old: Stretch, new: Stretch) -> None:
        old, new = _trimmed(old, new)
        labels = old.wording.clauses or new.wording.clauses
        if labels and all(side.wording.markers.issuperset(range(side.first, side.last)) for side in (old, new)):
            self._change(old, new, ChangeKind.EDITORIAL)
        elif self._is_noise(old, new):
            self._change(old, new, ChangeKind.OCR)
        else:
            self._change(old, new, ChangeKind.SUBSTANTIVE, flags_of(old, new))

    def _same_words(self, link: Link, skip_capital: bool) -> None:
        """Shows the differences of case and punctuation, which are found by halving."""
        ours, theirs = self._old.wording, self._new.wording
        pending = [(link.i, link.to_i)]
        shift = link.j - link.i
        while pending:
            first, last = pending.pop()
            if first == last:
                self._gap(_hole(self._old, first, first), _hole(self._new, first + shift, first + shift))
                continue
            old = ours.text[ours.starts[first] : ours.ends[last - 1]]
            new = theirs.text[theirs.starts[first + shift] : theirs.ends[last + shift - 1]]
            if old == new:
                continue
            if last - first > 1:
                middle = (first + last) // 2
                pending += [(middle, last), (middle, middle), (first, middle)]
            elif not (skip_capital and first == link.i and old[1:] == new[1:]):
                tidy = all(word.islower() or word.isupper() or word.istitle() for word in (old, new))
                kind = ChangeKind.OCR if self._scanned and not tidy else ChangeKind.EDITORIAL
                self._change(ours.words(first, last), theirs.words(first + shift, last + shift), kind)

    def _gap(self, old: Stretch, new: Stretch) -> None:
        ours, theirs = old.text, new.text
        if ours == theirs:
            return
        if "".join(ours.split()) == "".join(theirs.split()):
            self._show(old, new, None)
        elif _is_range(old) != _is_range(new):
            self._change(*_trimmed(old, new), ChangeKind.SUBSTANTIVE, (Flag.FIGURE,))
        else:
            noise = self._scanned and (ours.translate(_PLAIN_QUOTES) == theirs.translate(_PLAIN_QUOTES))
            noise = noise or _is_dirt(old) or _is_dirt(new)
            self._change(*_trimmed(old, new), ChangeKind.OCR if noise else ChangeKind.EDITORIAL)

    def _change(self, old: Stretch, new: Stretch, kind: ChangeKind, flags: tuple[Flag, ...] = ()) -> None:
        ours, theirs = old.text.strip(), new.text.strip()
        op = Op.REPLACE if ours and theirs else Op.DELETE if ours else Op.INSERT
        self._show(old, new, Change(self._part, op, ours, theirs, kind, flags, self._path))

    def _show(self, old: Stretch, new: Stretch, change: Change | None) -> None:
        self._keep_up_to(old.start, new.start)
        self._spans.append(Span(old.text, new.text, change))
        self._shown = (old.end, new.end)

    def _keep_up_to(self, old_end: int, new_end: int) -> None:
        old = self._old.wording.text[self._shown[0] : old_end]
        new = self._new.wording.text[self._shown[1] : new_end]
        if old or new:
            self._spans.append(Span(old, new))


def _hole(whole: Stretch, first: int, last: int) -> Stretch:
    """The words `first:last`, which may be none, with the gaps on both hands."""
    wording = whole.wording
    start = wording.ends[first - 1] if first > whole.first else whole.start
    return Stretch(wording, first, last, start, wording.starts[last] if last < whole.last else whole.end)


def _trimmed(old: Stretch, new: Stretch) -> tuple[Stretch, Stretch]:
    """Without the spaces and punctuation that both have at either end."""
    heads = [
        side.wording.text[side.start : side.wording.starts[side.first] if side.size else side.end]
        for side in (old, new)
    ]
    head = Prefix.similarity(*heads)
    tails = [
        side.wording.text[side.wording.ends[side.last - 1] if side.size else side.start + head : side.end]
        for side in (old, new)
    ]
    tail = Postfix.similarity(*tails)
    return (
        Stretch(old.wording, old.first, old.last, old.start + head, old.end - tail),
        Stretch(new.wording, new.first, new.last, new.start + head, new.end - tail),
    )


def _is_range(gap: Stretch) -> bool:
    """Whether the gap is the dash of "5-10"."""
    if gap.text.strip() not in ("-", "–", "—"):
        return False
    around = gap.wording.keys[max(gap.first - 1, 0) : gap.first + 1]
    return len(around) == 2 and all(is_figure(key) and not key.isalpha() and "/" not in key for key in around)


def _is_dirt(gap: Stretch) -> bool:
    """Whether the gap holds what no editor would write there, or lies where the scan is damaged."""
    wording, text = gap.wording, gap.text
    if not wording.scanned:
        return False
    if wording.marks and wording.damage and wording.marks_touching(gap.start, gap.end):
        return True
    if not _PUNCTUATION.fullmatch(re.sub(r" (?=[;:?!])", "", text)):
        return True
    following = wording.text[gap.end : gap.end + 1]
    if text in ("'", "’"):
        return wording.keys[gap.first : gap.first + 1] not in (["s"], ["clock"])
    return text[:2] == ". " and following.islower() and wording.keys[gap.first - 1] in COMMON
