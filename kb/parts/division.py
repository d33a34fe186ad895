"""Divides a corpus into parts. Rule sets that share a file are in one part, since neither can be linked alone."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple
from zlib import crc32

# Characters. Each part adds to every build and to every search, so smaller ones are batched.
PART_SIZE = 100_000


class Share(NamedTuple):
    """The places of a part's rule sets and files."""

    rule_sets: list[int]
    files: list[int]


def divide(rule_sets: Sequence[Sequence[int]], files: Sequence[tuple[str, int]]) -> list[Share]:
    """Each rule set is given as the places of its files, and each file as its name and size.

    Where a batch ends depends on the name of its last file, so a change to one batch seldom moves the others' ends.
    """
    parts: list[Share] = []
    filled, is_open = 0, False
    for share in _connected(rule_sets, len(files)):
        size = sum(files[at][1] for at in share.files)
        if not is_open or size >= PART_SIZE:
            parts.append(Share([], []))
            filled = 0
        parts[-1].rule_sets.extend(share.rule_sets)
        parts[-1].files.extend(share.files)
        filled += size
        luck = crc32(files[share.files[0]][0].encode()) / 2**32
        is_open = filled < PART_SIZE / 2 or luck >= size / PART_SIZE
    return [Share(sorted(part.rule_sets), sorted(part.files)) for part in parts]


def _connected(rule_sets: Sequence[Sequence[int]], count: int) -> Iterator[Share]:
    """In the order of the rule sets, and then the files that are in none."""
    sets_of: list[list[int]] = [[] for _ in range(count)]
    for place, own in enumerate(rule_sets):
        for file in own:
            sets_of[file].append(place)
    seen: set[int] = set()
    for first in range(len(rule_sets)):
        if first not in seen:
            seen.add(first)
            found, files = [first], dict[int, None]()
            for place in found:
                for file in (file for file in rule_sets[place] if file not in files):
                    files[file] = None
                    found += (new := [other for other in dict.fromkeys(sets_of[file]) if other not in seen])
                    seen.update(new)
            yield Share(found, list(files))
    yield from (Share([], [file]) for file in range(count) if not sets_of[file])
