"""Cuts a text into paragraphs and clauses, and sets each beside its match in another text."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from extract.rules.outline.markers import MARKER
from kb.diff.figures import spelled_alike
from kb.diff.matching import match_pieces
from kb.diff.sequences import common_length
from kb.diff.words import Stretch, WordSequence

_ABSORBED = 0.6  # the share of an unpaired paragraph's words that must match for it to join a neighbouring pair
_SHIFTED = 3  # words that lie on the other side of a break in one text
_MOST_JOINED = 3000  # words; joining is tried again for each paragraph, so it has to stop somewhere


class Block(NamedTuple):
    whole: Stretch
    body: Stretch  # without the marker
    path: str | None = None

    @property
    def marker(self) -> Stretch:
        return Stretch(self.whole.sequence, self.whole.first, self.body.first, self.whole.start, self.body.start)

    def through(self, other: Block) -> Block:
        first = self if self.whole.start <= other.whole.start else other
        whole = self.whole.through(other.whole)
        return Block(whole, whole._replace(first=first.body.first, start=first.body.start), first.path)


@dataclass(slots=True)
class BlockPair:
    """A block and its match. An inserted or deleted block has a single side."""

    old: Block | None
    new: Block | None
    moved: bool = False


def blocks_of(within: Stretch) -> list[Block]:
    """A block for each line, but for the breaks that a scan puts in the middle of a sentence."""
    sequence = within.sequence
    if not sequence.clauses and within.size and "\n" not in sequence.text:
        return [Block(within, within)]
    blocks: list[Block] = []
    start = within.start
    for line in within.text.split("\n"):
        if line.strip():
            block = _block(sequence, sequence.stretch(start, start + len(line)))
            broken = blocks and sequence.scanned and _runs_on(blocks[-1], block)
            blocks.append(blocks.pop().through(block) if broken else block)
        start += len(line) + 1
    return blocks


def pair_blocks(old: Sequence[Block], new: Sequence[Block], rewritten: bool = True) -> list[BlockPair]:
    """In the new text's order. With `rewritten`, unlike blocks that stand in the same place are paired too."""
    if len(old) == len(new) == 1 and rewritten:
        return [BlockPair(old[0], new[0])]
    if rewritten and old and new and _is_unbroken(old, new):
        return [BlockPair(old[0].through(old[-1]), new[0].through(new[-1]))]
    # Two clauses may differ only in their figures, so a figure that is spelled anew must not part a pair.
    staying, moved = match_pieces(*([spelled_alike(block.body.keys) for block in side] for side in (old, new)))
    origins = {match.new: match.old for match in moved}
    gone = set(origins.values())
    pairs: list[BlockPair] = []
    i = j = 0
    for to_i, to_j in [*((match.old, match.new) for match in staying), (len(old), len(new))]:
        following = BlockPair(old[to_i], new[to_j]) if to_i < len(old) else None
        olds, news = list(range(i, to_i)), list(range(j, to_j))
        if olds or news:
            if i:
                _absorb(pairs[-1], old, new, olds, news, gone, origins, end=0)
            if following:
                _absorb(following, old, new, olds, news, gone, origins, end=-1)
        between = _leftovers(
            [old[at] for at in olds if at not in gone], [(at, new[at]) for at in news], origins, rewritten
        )
        pairs += [BlockPair(old[origins[at]], c.new, moved=True) if at in origins else c for at, c in between]
        if following and (olds or news or not pairs or not _rejoined(pairs[-1], following)):
            pairs.append(following)
        i, j = to_i + 1, to_j + 1
    return pairs


def _is_unbroken(old: Sequence[Block], new: Sequence[Block]) -> bool:
    """Whether one text has a paragraph too long to be pieced together from those of the other."""
    shorter, longer = sorted(max(block.whole.size for block in blocks) for blocks in (old, new))
    return longer > max(_MOST_JOINED // 3, 2 * shorter)


def _block(sequence: WordSequence, whole: Stretch) -> Block:
    clauses = sequence.clauses
    if not clauses:
        return Block(whole, whole)
    first_word = sequence.starts[whole.first] if whole.size else whole.start
    place = bisect_left(clauses, first_word + 1, key=lambda clause: clause.start) - 1
    if place < 0 or clauses[place].end <= whole.start:
        return Block(whole, whole)
    end = whole.start
    for clause in clauses[place : place + 8]:  # "(a)(1)" is one label
        if clause.start < whole.start or sequence.text[end : clause.start].strip(' "“'):
            break
        if (marker := MARKER.match(sequence.text, clause.start)) and marker.end() <= whole.end:
            end = marker.end()
    return Block(whole, sequence.stretch(end, whole.end), clauses[place].path)


def _runs_on(before: Block, block: Block) -> bool:
    text, whole = block.whole.sequence.text, block.whole
    if not whole.size or not before.whole.size:
        return True
    if block.body.start > whole.start or "\t" in whole.text:
        return False
    return text[whole.sequence.starts[whole.first]].islower() and text[before.whole.end - 1] not in ".:;"


def _shared(old: Block, new: Block) -> int:
    return common_length(old.body.keys, new.body.keys)


def _absorb(
    pair: BlockPair,
    old: Sequence[Block],
    new: Sequence[Block],
    olds: list[int],
    news: list[int],
    gone: set[int],
    origins: dict[int, int],
    end: int,
) -> None:
    """Joins to `pair` the free blocks at one `end` of a gap, where the other text has them in one paragraph."""
    while pair.old and pair.new and pair.old.body.size + pair.new.body.size <= _MOST_JOINED:
        shared = _shared(pair.old, pair.new)
        if olds and olds[end] not in gone and _fills(old[olds[end]], pair.old, pair.new, shared):
            pair.old = pair.old.through(old[olds.pop(end)])
        elif news and news[end] not in origins and _fills(new[news[end]], pair.new, pair.old, shared):
            pair.new = pair.new.through(new[news.pop(end)])
        else:
            return


def _fills(extra: Block, own: Block, other: Block, shared: int) -> bool:
    needed = max(_ABSORBED * min(extra.body.size, max(other.body.size - shared, 2 * _SHIFTED)), 1)
    return other.body.size - shared >= needed and _shared(own.through(extra), other) - shared >= needed


def _rejoined(pair: BlockPair, following: BlockPair) -> bool:
    """Merges two pairs if the break between them falls differently in the two texts."""
    if not (pair.old and pair.new and following.old and following.new):
        return False
    labelled = following.old.marker.size and following.new.marker.size
    if labelled or abs(pair.old.body.size - pair.new.body.size) < _SHIFTED:
        return False
    old, new = pair.old.through(following.old), pair.new.through(following.new)
    if old.body.size + new.body.size > _MOST_JOINED:
        return False
    if _shared(old, new) - _shared(pair.old, pair.new) - _shared(following.old, following.new) < _SHIFTED:
        return False
    pair.old, pair.new = old, new
    return True


def _leftovers(
    old: list[Block], new: list[tuple[int, Block]], origins: dict[int, int], rewritten: bool
) -> list[tuple[int | None, BlockPair]]:
    """The blocks between two pairs, each new one with its index. Deletions come before insertions."""
    free = [block for at, block in new if at not in origins]
    in_step = (
        rewritten
        and len(old) == len(free)
        and all(a.path == b.path or len(old) == 1 for a, b in zip(old, free, strict=True))
    )
    if not in_step:
        deleted = [(None, BlockPair(block, None)) for block in old]
        return [*deleted, *((at, BlockPair(None, block)) for at, block in new)]
    partners = iter(old)
    return [(at, BlockPair(None if at in origins else next(partners), block)) for at, block in new]
