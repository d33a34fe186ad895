"""Groups documents into rule sets.

An acronym and the full name are one issuer, and so are a territory and the later state. Two states or cities never
share a set. A notice that amends several sets joins the one that it amends most.
"""

from __future__ import annotations

from collections.abc import Sequence

from rapidfuzz import fuzz

from extract.citations.numbering import part_of
from extract.description.issuers import body_of, same_issuer
from extract.model.events import Event
from extract.model.vocabulary import Era
from kb.editions.members import SAMPLED, WORD, Group, Member
from kb.editions.rule_set_names import name_groups, slug
from kb.records import RuleSet

# Shares of the smaller text's word triples that the larger has too. Editions of one code share a fifth or more, even
# through bad scans; different subjects of one issuer share only formulas, a few in a hundred.
_RELATED = 0.12
_SAME_TEXT = 0.3  # enough to join documents whose issuers or numbers do not show it
_COPIED = 0.7  # what a fair scan leaves of a text
_TRACE = 0.02  # enough where one document also names the other's year
_SAME_WORDS = 85  # out of 100; allows for a bad scan

_HELD_SHARE = 0.5  # of the numbers that a hearing discusses


def group_documents(members: Sequence[Member]) -> list[tuple[RuleSet, list[Member]]]:
    """A document that has no rules and says nothing of any that are held is in no set."""
    groups: list[Group] = []
    printing = [member for member in members if member.facts.rules]
    for member in sorted(printing, key=lambda m: (not m.facts.description.rule_set, -len(m.facts.rules))):
        _join(groups, member)
    for member in members:
        description = member.facts.description
        if not member.facts.rules and (description.rule_set or member.discussed):
            _follow(groups, member)
    order = {member: place for place, member in enumerate(members)}
    return [(rule_set, sorted(group.members, key=order.__getitem__)) for rule_set, group in name_groups(groups)]


def _join(groups: list[Group], member: Member) -> None:
    """A document may bridge two groups, as the middle one of three editions does."""
    name = member.facts.description.rule_set
    own = Group([member], name)
    for group in list(groups):
        if own.given_name and group.given_name:
            joins = slug(own.given_name) == slug(group.given_name)
        else:
            joins = not name and _may_join(own, group) and any(_related(member, other) for other in group.members)
        if joins:
            groups.remove(group)
            own = Group([*group.members, *own.members], group.given_name or own.given_name)
    groups.append(own)


def _may_join(one: Group, other: Group) -> bool:
    return len({member.place for member in (*one.members, *other.members)} - {None}) <= 1


def _related(one: Member, other: Member) -> bool:
    codes = {member.facts.document.metadata.code for member in (one, other)} - {None}
    issuers = [issuer for member in (one, other) if (issuer := member.facts.description.issuer)]
    same_part = one.part is not None and one.part == other.part
    if len(codes) > 1 or (codes and one.part and other.part and not same_part):
        return False
    if len(issuers) == 2 and not same_issuer(*issuers):
        return _related_across_issuers(one, other, issuers, same_part)
    if _recalls(one, other) or _recalls(other, one):
        return True
    shared = one.numbers & other.numbers
    if same_part and (len(one.part or "") > 1 and (len(issuers) == 2 or shared or _overlap(one, other) >= _TRACE)):
        return True
    if _either_names(one, other, by_day=True):
        return True
    if len(issuers) < 2:
        return _overlap(one, other) >= _SAME_TEXT
    if one.family and one.family == other.family:
        return True
    numbered_apart = (one.part and other.part and not same_part) or (one.family and other.family)
    if _same_title(one, other) or _either_names(one, other, by_day=False):
        titles = (member.facts.description.title for member in (one, other))
        alike = fuzz.token_set_ratio(*(slug(title).replace("-", " ") for title in titles)) >= _SAME_WORDS
        return _overlap(one, other) >= _TRACE or (alike and not numbered_apart)
    return _overlap(one, other) >= (_SAME_TEXT if numbered_apart else _RELATED)


def _related_across_issuers(one: Member, other: Member, issuers: list[str], same_part: bool) -> bool:
    """A bureau may be named for its commission. Between a state and another body, only the text can tell."""
    if (one.place is None) != (other.place is None):
        return same_part and _overlap(one, other) >= _SAME_TEXT
    if _recalls(one, other) or _recalls(other, one) or _either_names(one, other, by_day=True):
        return True
    if not all(map(body_of, issuers)) and _same_title(one, other):  # one letterhead names only the place
        return _overlap(one, other) >= _RELATED
    dated = _either_names(one, other, by_day=False)
    return same_part and _overlap(one, other) >= (_TRACE if dated else _RELATED)


def _same_title(one: Member, other: Member) -> bool:
    return slug(one.facts.description.title) == slug(other.facts.description.title)


def _either_names(one: Member, other: Member, by_day: bool) -> bool:
    return _names(one, other, by_day) or _names(other, one, by_day)


def _names(later: Member, earlier: Member, by_day: bool) -> bool:
    """One document mentions the other as an earlier edition."""
    own = earlier.facts.description
    mentions = [dated for dated in later.facts.chronology if dated.event is Event.EARLIER]
    if by_day:
        return any(
            (d.day and d.day == own.adopted) or (d.designation and d.designation == own.edition) for d in mentions
        )
    return own.year is not None and any(dated.year == own.year for dated in mentions)


def _recalls(later: Member, earlier: Member) -> bool:
    """One document quotes an earlier rule that the other prints under that number."""
    quoted = {rule.number: rule.body.text[:SAMPLED] for rule in later.facts.rules if rule.era is not Era.OWN}
    printed = (rule for rule in earlier.facts.rules if rule.era is Era.OWN and rule.number in quoted) if quoted else ()
    return any(fuzz.ratio(quoted[rule.number] or "?", rule.body.text[:SAMPLED]) >= _SAME_WORDS for rule in printed)


def is_copy(one: Member, other: Member) -> bool:
    """As a scan and its transcript are."""
    return one.numbers == other.numbers and _overlap(one, other) >= _COPIED


def _overlap(one: Member, other: Member) -> float:
    return len(one.triples & other.triples) / max(min(len(one.triples), len(other.triples)), 1)


def _follow(groups: list[Group], member: Member) -> None:
    """Places a document that only amends or discusses rules."""
    description = member.facts.description
    if description.rule_set:
        groups.append(Group([member], description.rule_set))
        return
    best = max(groups, key=lambda group: _claim(group, member), default=None)
    if best and _claim(best, member):
        best.members.append(member)
    elif description.gives_rules and (member.facts.arguments or member.facts.revisions):
        groups.append(Group([member]))


def _claim(group: Group, member: Member) -> float:
    """How well a group's rules account for the numbers that a document uses; 0 if they are another body's."""
    issuer, code = member.facts.description.issuer, member.facts.document.metadata.code
    codes = {other.facts.document.metadata.code for other in group.members} - {None}
    if not _may_join(group, Group([member])) or (code and codes and code not in codes):
        return 0.0
    issuers = [name for other in group.members if (name := other.facts.description.issuer)]
    agreed = bool(issuer) and any(same_issuer(issuer or "", name) for name in issuers)
    parts = {
        part for other in group.members for number in other.numbers or other.discussed if (part := part_of(number))
    }
    in_part = sum(part_of(number) in parts for number in member.discussed)
    # Any work may have a § 5.05, so a short part proves nothing unless a number of it is held.
    sure = not codes and any(len(part) > 1 and part == member.part for part in parts)
    sure = sure or any(other.numbers & member.discussed for other in group.members)
    if in_part and (agreed or code in codes or (sure and not (issuer and issuers))):
        return 1.0 + in_part
    held = {number.rpartition(".")[2] for other in group.members for number in other.numbers or other.discussed}
    share = sum(number in held for number in member.discussed) / max(len(member.discussed), 1)
    named = any(_names(member, other, by_day) for other in group.members for by_day in (True, False))
    if (agreed and (share >= _HELD_SHARE or named)) or (named and not issuer and share >= _HELD_SHARE):
        words = set(WORD.findall(member.facts.description.title.casefold()))
        titles = {w for other in group.members for w in WORD.findall(other.facts.description.title.casefold())}
        return share + named + len(words & titles) / max(len(words), 1)
    return 0.0
