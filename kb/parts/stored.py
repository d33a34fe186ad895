"""Loads a stored corpus a part at a time."""

from __future__ import annotations

from dataclasses import replace

from corpus.packing import Packed
from kb.parts.divided import Divided
from kb.records import Counterpart
from kb.storage.load import COMMON, Reader


def load_divided(reader: Reader, counterparts: bool = True) -> Divided:
    common = reader.load(COMMON)
    parts, editions, homes = [], [], dict[str, int]()
    for at, part in enumerate(reader.parts()):
        parts.append(Packed(replace(part, parties=common.parties)))
        editions.append(part.editions)
        homes.update(dict.fromkeys(part.rule, at))
    pairs = reader.load(["counterparts"]).counterparts if counterparts else ()
    shares: list[list[Counterpart]] = [[] for _ in parts]
    for pair in pairs:
        for at in {homes[pair.rule], homes[pair.other]}:
            shares[at].append(pair)
    return Divided(common, parts, editions, [Packed(own) for own in shares], len(pairs))
