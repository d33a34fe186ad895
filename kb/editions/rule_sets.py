"""Groups documents into rule sets.

Documents that print rules are grouped first. Those that only amend or discuss rules then join the set that they mean,
or found one. Two states or cities never share a set. A notice has a share in the set of each part that it amends.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from extract.citations.numbering import part_of
from extract.description.issuers import same_issuer
from extract.model.description import CodePart, Evidence
from extract.model.facts import Facts
from extract.model.vocabulary import Voice
from kb.editions.candidates import Candidates
from kb.editions.kinship import names_earlier, related
from kb.editions.members import WORD, Group, Member
from kb.editions.rule_set_names import name_groups, slug
from kb.editions.shares import parts_borne_on, share_of
from kb.editions.transfers import Transfer, find_transfers
from kb.records import RuleSet

_HELD_SHARE = 0.5  # of the numbers that a hearing discusses


def group_documents(facts: Sequence[Facts]) -> tuple[list[Member], list[tuple[RuleSet, list[Member]]]]:
    """The members, in the order of their documents and with each notice's main share first, and their rule sets.

    A document that has no rules, and neither amends nor debates any, is in no set.
    """
    grouping = _Grouping()
    placed = {at: [Member(own)] for at, own in enumerate(facts)}
    printing = [at for at, own in enumerate(facts) if own.rules and not _is_on_parts(own)]
    for at in sorted(printing, key=lambda at: (not facts[at].description.rule_set, -len(facts[at].rules))):
        grouping.join(placed[at][0])
    transfers = list(find_transfers(grouping.groups))
    successors = [min(transfer.new.members, key=lambda member: member.year or 0) for transfer in transfers]
    for forerunner, successor in [(t.old.members[0], member) for t, member in zip(transfers, successors, strict=True)]:
        grouping.merge([forerunner, successor])
    # Notices come before the letters and hearings that answer them.
    for at in sorted(placed.keys() - printing, key=lambda at: (not _is_on_parts(facts[at]), at)):
        if _is_on_parts(facts[at]) and (parts := parts_borne_on(facts[at])):
            placed[at] = grouping.share_out(facts[at], parts)
        else:
            grouping.follow(placed[at][0])
    members = [member for own in placed.values() for member in own]
    order = {member: place for place, member in enumerate(members)}
    named = name_groups(grouping.groups)
    names = {member: rule_set.name for rule_set, group in named for member in group.members}
    for transfer, successor in zip(transfers, successors, strict=True):
        successor.evidence.append(_evidence(transfer, names[successor]))
    return members, [(rule_set, sorted(group.members, key=order.__getitem__)) for rule_set, group in named]


def _is_on_parts(facts: Facts) -> bool:
    """It amends or discusses parts of a code that it names."""
    coded = facts.description.code or any(revision.code for revision in facts.revisions)
    return bool(coded) and (facts.description.amending or not facts.rules)


def _evidence(transfer: Transfer, name: str) -> Evidence:
    words = f"{transfer.alike} of the {transfer.shared} sections that it shares with the earlier part read alike"
    return Evidence("rule_set", words, value=name)


class _Grouping:
    def __init__(self) -> None:
        self._groups: dict[Group, None] = {}
        self._group_of: dict[Member, Group] = {}
        self._named: dict[str, Member] = {}  # a member of each set that the user named
        self._amending: dict[CodePart, Member] = {}  # a member of each part's set
        self._candidates = Candidates()

    @property
    def groups(self) -> list[Group]:
        return list(self._groups)

    def join(self, member: Member) -> None:
        """A document may bridge two groups, as the middle one of three editions does."""
        others = [] if member.facts.description.rule_set else self._candidates.like(member)
        self._enter(member)
        for other in others:
            own, theirs = self._group_of[member], self._group_of[other]
            apart = own is not theirs and not (own.given_name and theirs.given_name)
            if apart and _may_join(own.place, theirs) and related(member, other):
                self.merge([member, other])

    def merge(self, members: Iterable[Member]) -> None:
        """The largest group takes in the others."""
        kept, *others = sorted(dict.fromkeys(self._group_of[m] for m in members), key=lambda g: -len(g.members))
        for group in others:
            kept.members += group.members
            kept.given_name, kept.place = kept.given_name or group.given_name, kept.place or group.place
            self._group_of.update(dict.fromkeys(group.members, kept))
            del self._groups[group]

    def follow(self, member: Member) -> None:
        """Places a document that only amends or discusses rules."""
        meant = None if member.facts.description.rule_set else self._meant(member)
        if meant or member.facts.description.rule_set or _founds_a_set(member.facts):
            self._enter(member, meant)

    def share_out(self, facts: Facts, parts: Sequence[CodePart]) -> list[Member]:
        """The user's `rule_set` is for the main share: that set's part, or else the most amended that is held."""
        meant = {part: self._amending.get(part) or self._meant(Member(facts, part)) for part in parts}
        shares: dict[Group | CodePart, list[CodePart]] = {}
        for part, other in meant.items():
            shares.setdefault(self._group_of[other] if other else part, []).append(part)
        given = slug(facts.description.rule_set or "")

        def precedence(target: Group | CodePart) -> tuple[bool, bool]:
            group = target if isinstance(target, Group) else Group()
            named = given in (slug(group.given_name or str(shares[target][0])), slug(str(shares[target][0])))
            return not named, not any(other.numbers for other in group.members[:1])

        members: list[Member] = []
        for target in sorted(shares, key=precedence):
            own = shares[target]
            member = Member(share_of(facts, own, parts, main=not members) if len(shares) > 1 else facts, own[0])
            self._enter(member, None if member.facts.description.rule_set else meant[own[0]])
            for part in own:
                self._amending.setdefault(part, member)
            members.append(member)
        return members

    def _enter(self, member: Member, beside: Member | None = None) -> None:
        name = member.facts.description.rule_set
        group = self._group_of[member] = Group([member], name, member.place)
        self._groups[group] = None
        self._candidates.add(member)
        if other := self._named.setdefault(slug(name), member) if name else beside:
            self.merge([other, member])

    def _meant(self, member: Member) -> Member | None:
        """A member of the group whose rules best account for the numbers that a document uses."""
        kin: dict[Group, list[Member]] = {}
        for other in self._candidates.like(member):
            if _may_join(member.place, self._group_of[other]):
                kin.setdefault(self._group_of[other], []).append(other)
        claim = _claim_on_part if member.cited else _claim
        best = max(kin.values(), key=lambda others: claim(others, member), default=None)
        return best[0] if best and claim(best, member) else None


def _may_join(place: str | None, group: Group) -> bool:
    return place is None or group.place in (None, place)


def _founds_a_set(facts: Facts) -> bool:
    """It amends or debates rules, so that what it says needs rules to stand under, held or not."""
    if facts.description.judgment:
        return False
    return bool(facts.arguments or facts.revisions) or any(remark.voice is Voice.ANSWER for remark in facts.remarks)


def _agrees(member: Member, others: Sequence[Member]) -> bool | None:
    """Whether its issuer is theirs; None where either is unknown."""
    issuer = member.facts.description.issuer
    issuers = [name for other in others if (name := other.facts.description.issuer)]
    return any(same_issuer(issuer, name) for name in issuers) if issuer and issuers else None


def _claim_on_part(others: Sequence[Member], member: Member) -> float:
    """Every title of a code has a part 1, so a text that names no title needs the issuer or a section to agree."""
    holders = [other for other in others if member.part in other.parts and other.code in (None, member.code)]
    if any(other.code for other in holders):
        return 3.0
    agrees = _agrees(member, holders)
    held = any(other.numbers & member.discussed for other in holders)
    return 2.0 if agrees else float(agrees is None and held)


def _claim(others: Sequence[Member], member: Member) -> float:
    """How well a group's rules account for the numbers that a document uses; 0 if they are another body's."""
    own, agrees = member.facts.description, _agrees(member, others)
    codes = {other.code for other in others} - {None}
    if member.code and codes and member.code not in codes:
        return 0.0
    parts = {part for other in others for part in other.parts}
    in_part = sum(part_of(number) in parts for number in member.discussed)
    # A short docket number is used by many bodies, and a letter's issuer is often taken to be its writer.
    docket = own.docket if agrees or (own.docket or "").count("-") > 1 else None
    if docket and any(other.facts.description.docket == docket for other in others):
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
        titles = {word for other in others for word in WORD.findall(other.facts.description.title.casefold())}
        return share + named + len(words & titles) / max(len(words), 1)
    return 0.0
