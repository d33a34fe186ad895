"""Groups documents into rule sets.

Documents that print rules are grouped first. Those that only amend or discuss rules then join the set that they mean,
or found one. Two states or cities never share a set. A notice has a share in the set of each part that it amends.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import product, starmap

from extract.citations.numbering import part_of
from extract.description.issuers import same_issuer
from extract.model.description import CodePart, Evidence
from kb.editions.candidates import Candidates
from kb.editions.kinship import are_rivals, names_earlier, related
from kb.editions.members import Grouped, Membership
from kb.editions.profiles import WORD, Group, Profile
from kb.editions.rule_set_names import name_groups, slug
from kb.editions.transfers import Transfer, find_transfers

_HELD_SHARE = 0.5  # of the numbers that a hearing discusses
_TITLE_SHARE = 0.8  # of a title's words


def group_rule_sets(profiles: Sequence[Profile]) -> list[Grouped]:
    """A document that has no rules, and neither amends nor debates any, is in no set."""
    grouping = _Grouping()
    printing = [own for own in profiles if own.rule_count and not own.borne_on]
    for own in sorted(printing, key=lambda own: (not own.description.rule_set, -own.rule_count)):
        grouping.join(own)
    successors = {
        min(each.new.members, key=lambda own: own.year or 0): each for each in find_transfers(grouping.groups)
    }
    for successor, transfer in successors.items():
        grouping.merge([transfer.old.members[0], successor])
    # Notices come before the letters and hearings that answer them.
    shares = {share: seat for own in profiles if own.borne_on for share, seat in grouping.share_out(own)}
    for own in profiles:
        if not (own.rule_count or own.borne_on):
            grouping.follow(own)

    def membership(member: Profile, name: str) -> Membership:
        if member in successors:
            return Membership(member.key, evidence=(_evidence(successors[member], name),))
        return shares.get(member) or Membership(member.key)

    order = {own.key: place for place, own in enumerate(profiles)}
    return [
        Grouped(
            rule_set, tuple(membership(m, rule_set.name) for m in sorted(group.members, key=lambda m: order[m.key]))
        )
        for rule_set, group in name_groups(grouping.groups)
    ]


def _evidence(transfer: Transfer, name: str) -> Evidence:
    words = f"{transfer.alike} of the {transfer.shared} sections that it shares with the earlier part read alike"
    return Evidence("rule_set", words, value=name)


class _Grouping:
    def __init__(self) -> None:
        self._groups: dict[Group, None] = {}
        self._group_of: dict[Profile, Group] = {}
        self._named: dict[str, Profile] = {}  # a member of each set that the user named
        self._amending: dict[CodePart, Profile] = {}  # a member of each part's set
        self._candidates = Candidates()

    @property
    def groups(self) -> list[Group]:
        return list(self._groups)

    def join(self, member: Profile) -> None:
        """A document may bridge two groups, as the middle one of three editions does."""
        others = [] if member.description.rule_set else self._candidates.like(member)
        self._enter(member)
        for other in others:
            own, theirs = self._group_of[member], self._group_of[other]
            apart = own is not theirs and not (own.given_name and theirs.given_name)
            if apart and _may_join(own.place, theirs) and related(member, other) and not _clash(own, theirs):
                self.merge([member, other])

    def merge(self, members: Iterable[Profile]) -> None:
        """The largest group takes in the others."""
        kept, *others = sorted(dict.fromkeys(self._group_of[m] for m in members), key=lambda g: -len(g.members))
        for group in others:
            kept.members += group.members
            kept.given_name, kept.place = kept.given_name or group.given_name, kept.place or group.place
            self._group_of.update(dict.fromkeys(group.members, kept))
            del self._groups[group]

    def follow(self, member: Profile) -> None:
        """Places a document that only amends or discusses rules."""
        meant = None if member.description.rule_set else self._meant(member)
        if meant or member.description.rule_set or member.debates:
            self._enter(member, meant)

    def share_out(self, notice: Profile) -> Iterator[tuple[Profile, Membership]]:
        """The user's `rule_set` is for the main share: that set's part, or else the most amended that is held."""
        meant = {part: self._amending.get(part) or self._meant(notice.share(part)) for part in notice.borne_on}
        shares: dict[Group | CodePart, list[CodePart]] = {}
        for part, other in meant.items():
            shares.setdefault(self._group_of[other] if other else part, []).append(part)
        given = slug(notice.description.rule_set or "")

        def precedence(target: Group | CodePart) -> tuple[bool, bool]:
            group = target if isinstance(target, Group) else Group([])
            named = given in (slug(group.given_name or str(shares[target][0])), slug(str(shares[target][0])))
            return not named, not any(other.numbers for other in group.members[:1])

        others = replace(notice, description=replace(notice.description, rule_set=None, edition=None))
        for at, target in enumerate(sorted(shares, key=precedence)):
            parts = shares[target]
            member = (others if at else notice).share(parts[0])
            self._enter(member, meant[parts[0]])
            for part in parts:
                self._amending.setdefault(part, member)
            yield member, Membership(notice.key, tuple(parts), main=not at)

    def _enter(self, member: Profile, beside: Profile | None = None) -> None:
        name = member.description.rule_set
        group = self._group_of[member] = Group([member], name, member.place)
        self._groups[group] = None
        self._candidates.add(member)
        if other := self._named.setdefault(slug(name), member) if name else beside:
            self.merge([other, member])

    def _meant(self, member: Profile) -> Profile | None:
        """A member of the group whose rules best account for the numbers that a document uses."""
        kin: dict[Group, list[Profile]] = {}
        for other in self._candidates.like(member):
            if _may_join(member.place, self._group_of[other]):
                kin.setdefault(self._group_of[other], []).append(other)
        claim = _claim_on_part if member.cited else _claim
        best = max(kin.values(), key=lambda others: claim(others, member), default=None)
        return best[0] if best and claim(best, member) else None


def _may_join(place: str | None, group: Group) -> bool:
    return place is None or group.place in (None, place)


def _clash(one: Group, other: Group) -> bool:
    """A later code may take in both of two acts, and so be akin to each."""
    bound = ([member for member in group.members if member.volume] for group in (one, other))
    return any(starmap(are_rivals, product(*bound)))


def _agrees(member: Profile, others: Sequence[Profile]) -> bool | None:
    """Whether its issuer is theirs; None where either is unknown."""
    issuer = member.description.issuer
    issuers = [name for other in others if (name := other.description.issuer)]
    return any(same_issuer(issuer, name) for name in issuers) if issuer and issuers else None


def _claim_on_part(others: Sequence[Profile], member: Profile) -> float:
    """Every title of a code has a part 1, so a text that names no title needs the issuer or a section to agree."""
    holders = [other for other in others if member.part in other.parts and other.code in (None, member.code)]
    if any(other.code for other in holders):
        return 3.0
    agrees = _agrees(member, holders)
    held = any(other.numbers & member.discussed for other in holders)
    return 2.0 if agrees else float(agrees is None and held)


def _claim(others: Sequence[Profile], member: Profile) -> float:
    """How well a group's rules account for the numbers that a document uses; 0 if they are another body's."""
    own, agrees = member.description, _agrees(member, others)
    codes = {other.code for other in others} - {None}
    if member.code and codes and member.code not in codes:
        return 0.0
    parts = {part for other in others for part in other.parts}
    in_part = sum(part_of(number) in parts for number in member.discussed)
    # A short docket number is used by many bodies, and a letter's issuer is often taken to be its writer.
    docket = own.docket if agrees or (own.docket or "").count("-") > 1 else None
    if docket and any(other.description.docket == docket for other in others):
        return 2.0 + len(member.discussed)
    # Any work may have a § 5.05, so a short part proves nothing unless a number of it is held.
    sure = not codes and any(len(part) > 1 and part == member.part for part in parts)
    sure = sure or any(other.numbers & member.discussed for other in others)
    if in_part and (agrees or member.code in codes or (sure and agrees is None)):
        return 1.0 + in_part
    held = {number.rpartition(".")[2] for other in others for number in other.numbers or other.discussed}
    share = sum(number in held for number in member.discussed) / max(len(member.discussed), 1)
    named = bool(member.discussed) and any(names_earlier(member, o, by_day) for o in others for by_day in (True, False))
    if (agrees and (share >= _HELD_SHARE or named)) or (named and not own.issuer and share >= _HELD_SHARE):
        words = set(WORD.findall(own.title.casefold()))
        titles = {word for other in others for word in WORD.findall(other.description.title.casefold())}
        alike = len(words & titles) / max(len(words), 1)
        # Every bill has a section 2, so two hearings on texts that are not held must also have one subject.
        if named or any(other.numbers for other in others) or alike >= _TITLE_SHARE:
            return share + named + alike
    return 0.0
