"""Follows a part of a code to the agency and the part number that took it over.

Sections keep their numbers after the point when a part moves, as 77.14 becomes 177.14, and most keep their words.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from extract.citations.numbering import part_of
from kb.editions.profiles import Group, Wording

_ALIKE = 0.3  # of a section's word triples; decades of amendment leave that many, and a shared formula gives fewer
_FEWEST_ALIKE = 3  # sections; any two parts may have one scope clause and one penalty clause
_ALIKE_SHARE = 0.5  # of the sections that both have
_LOOKED_UP = 4  # triples of each section; a part is found through any section that keeps one of them
_RIVALS = 4  # parts that one triple of one section is looked up in


class Transfer(NamedTuple):
    old: Group
    new: Group
    alike: int  # sections
    shared: int


def find_transfers(groups: Sequence[Group]) -> Iterator[Transfer]:
    """A part has at most one forerunner and one successor."""
    parted = [group for group in groups if any(member.part for member in group.members)]
    sections = {group: _sections(group) for group in parted} if len(parted) > 1 else {}
    holders: defaultdict[tuple[str, int], list[Group]] = defaultdict(list)
    pairs: list[Transfer] = []
    for group, own in sections.items():
        keys = [(suffix, triple) for suffix, wording in own.items() for triple in wording.triples[:_LOOKED_UP]]
        votes = Counter(other for key in keys for other in holders.get(key, ())[-_RIVALS:])
        for other, _ in votes.most_common(_RIVALS):
            shared = own.keys() & sections[other].keys()
            alike = sum(own[suffix].overlap(sections[other][suffix]) >= _ALIKE for suffix in shared)
            if alike >= max(_FEWEST_ALIKE, _ALIKE_SHARE * len(shared)):
                both_ways = ((group, other), (other, group))
                pairs += [Transfer(old, new, alike, len(shared)) for old, new in both_ways if _may_follow(old, new)]
        for key in keys:
            holders[key].append(group)
    olds, news = set[Group](), set[Group]()
    for transfer in sorted(pairs, key=lambda pair: (_years(pair.new) or [0])[0] - _years(pair.old)[-1]):
        if transfer.old not in olds and transfer.new not in news:
            olds.add(transfer.old)
            news.add(transfer.new)
            yield transfer


def _sections(group: Group) -> dict[str, Wording]:
    texts: defaultdict[str, list[str]] = defaultdict(list)
    for member in group.members:
        for number, text in (*member.printed.items(), *member.recalled.items()) if member.part else ():
            if part_of(number) == member.part:
                texts[number.partition(".")[2]].append(text)
    return {suffix: Wording.of(own) for suffix, own in texts.items()}


def _may_follow(old: Group, new: Group) -> bool:
    """A state that borrows federal rules, like two agencies that issue one text side by side, takes nothing over."""
    earlier, later = _years(old), _years(new)
    if not earlier or (later and later[0] <= earlier[-1]) or (old.given_name and new.given_name):
        return False
    if old.place != new.place and (new.place or new.issuer):
        return False
    if all(any(member.code for member in group.members) for group in (old, new)):
        return any(member.moved for member in new.members)
    return True


def _years(group: Group) -> list[int]:
    return sorted(member.year for member in group.members if member.year)
