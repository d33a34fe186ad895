"""Picks the few earlier documents that a document is compared with, so that grouping grows with the corpus."""

from __future__ import annotations

from collections import Counter, defaultdict, deque
from collections.abc import Hashable, Iterator

from extract.description.issuers import body_of, initials
from kb.editions.profiles import Profile
from kb.editions.rule_set_names import slug

# A rule set is found through any one of its documents, so a few of each kind are enough.
_FOR_EACH_KEY = 8
_BY_WORDING = 8


class Candidates:
    """An index of documents by what `kinship` looks at."""

    def __init__(self) -> None:
        self._order: dict[Profile, int] = {}
        self._by_key: defaultdict[Hashable, deque[Profile]] = defaultdict(lambda: deque(maxlen=_FOR_EACH_KEY))
        self._last_holder: dict[int, Profile] = {}  # of each triple of words

    def add(self, member: Profile) -> None:
        self._order[member] = len(self._order)
        self._last_holder.update(dict.fromkeys(member.wording.triples, member))
        for key in set(_keys(member, filed=True)):
            self._by_key[key].append(member)

    def like(self, member: Profile) -> list[Profile]:
        """In the order in which they were added."""
        shared = Counter(filter(None, map(self._last_holder.get, member.wording.triples)))
        closest = sorted(shared, key=lambda other: (-shared[other], self._order[other]))[:_BY_WORDING]
        keyed = (other for key in _keys(member, filed=False) for other in self._by_key.get(key, ()))
        return sorted({*closest, *keyed}, key=self._order.__getitem__)


def _keys(member: Profile, filed: bool) -> Iterator[Hashable]:
    """A document is filed under what it is and what it mentions, and looks for those the other way round."""
    own = member.description
    issuer = member.place, initials(body_of(own.issuer or ""))
    yield "issuer", issuer
    yield "place", member.place
    yield "title", issuer, slug(own.title)
    if member.family:
        yield "family", member.place, member.family
    if own.docket:
        yield "docket", own.docket
    for part in member.parts:
        yield from (("part", part), ("part", part, member.code), ("part", part, issuer))
    yield from ((filed, name) for name in (own.adopted, own.edition, own.year and (issuer, own.year)) if name)
    for other in member.earlier:
        yield from ((not filed, name) for name in (other.day, other.designation, (issuer, other.year)) if name)
