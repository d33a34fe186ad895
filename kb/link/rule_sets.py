"""Groups documents into rule sets, and names each set."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import PurePosixPath

from rapidfuzz import fuzz

from extract.description.chronology import Dated, Event
from extract.description.describe import own_chronology
from extract.description.front import find_designations
from extract.description.issuers import body_of, initials, same_issuer
from extract.description.jurisdictions import jurisdiction_of
from extract.facts import Facts
from extract.rules.numbering import Numbering, part_of
from extract.vocabulary import Era
from kb.records import RuleSet

# Shares of the smaller text's word triples that the larger has too. Editions of one code share a fifth or more, even
# through bad scans; different subjects of one issuer share only formulas, a few in a hundred.
_RELATED = 0.12
_SAME_TEXT = 0.3  # enough to join documents whose issuers or numbers do not show it
_COPIED = 0.7  # what a fair scan leaves of a text
_TRACE = 0.02  # enough where one document also names the other's year
_SAME_WORDS = 85  # out of 100; allows for a bad scan
_SAMPLED = 400  # characters of each rule
_HELD_SHARE = 0.5  # of the numbers that a hearing discusses
_LONGEST_NAME = 48  # characters
_WORD = re.compile(r"[a-z]{3,}")
_COMMON = frozenset(
    "shall must should which where when that this than such with from each every will have been other same".split()
)


@dataclass(frozen=True, eq=False)
class Member:
    """A document, with what shows where it belongs."""

    facts: Facts

    @cached_property
    def chronology(self) -> list[Dated]:
        return own_chronology(self.facts.document)

    @cached_property
    def numbers(self) -> set[str]:
        """Of the rules whose text it gives."""
        return {rule.number for rule in self.facts.rules if rule.era is not Era.ORIGINAL}

    @cached_property
    def discussed(self) -> set[str]:
        stated = {item.number for item in self.facts.revisions} | {item.number for item in self.facts.positions}
        return stated | self.numbers | {remark.subject for remark in self.facts.remarks if remark.subject}

    @cached_property
    def part(self) -> str | None:
        """The "77" of its numbers, unless they are the decimals of an outline, as 1.1 and 2.1 are."""
        own = {rule.number for rule in self.facts.rules if rule.era is Era.OWN and not rule.year}
        return Numbering.of(own or self.numbers or self.discussed).prefix

    @cached_property
    def family(self) -> str | None:
        """The "SO 7" of the edition "SO 7-C"."""
        edition = self.facts.description.edition or ""
        short = re.fullmatch(r"([A-Z][A-Za-z]* \d+)(?:-[A-Z])?", edition)
        return short[1] if short else next((found.family for found in find_designations(edition)), None)

    @cached_property
    def triples(self) -> set[tuple[str, ...]]:
        found: set[tuple[str, ...]] = set()
        for rule in self.facts.rules:
            words = _WORD.findall(rule.body.text[:_SAMPLED].casefold())
            found.update(zip(words, words[1:], words[2:], strict=False))
        return found


@dataclass(eq=False)
class Group:
    members: list[Member] = field(default_factory=list)
    given_name: str | None = None  # by the user

    @property
    def issuer(self) -> str | None:
        """The latest that is spelled out."""
        named = [m.facts.description for m in self.members if m.facts.description.issuer]
        best = max(named, key=lambda d: (" " in (d.issuer or ""), not d.amending, d.year or 0), default=None)
        return best.issuer if best else None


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
    return [(rule_set, sorted(group.members, key=order.__getitem__)) for rule_set, group in _named(groups)]


def slug(name: str) -> str:
    plain = "".join(c for c in unicodedata.normalize("NFKD", name.casefold()) if not unicodedata.combining(c))
    return "-".join(re.findall(r"[^\W_]+", plain))[:60].strip("-") or "rules"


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
    issuers = (member.facts.description.issuer or "" for member in (*one.members, *other.members))
    return len({place.name for issuer in issuers if (place := jurisdiction_of(issuer))}) <= 1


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
    if len(issuers) < 2:
        return _names(one, other, by_day=True) or _names(other, one, by_day=True) or _overlap(one, other) >= _SAME_TEXT
    if (one.family and one.family == other.family) or _names(one, other, True) or _names(other, one, True):
        return True
    numbered_apart = (one.part and other.part and not same_part) or (one.family and other.family)
    titled_alike = slug(one.facts.description.title) == slug(other.facts.description.title)
    if titled_alike or _names(one, other, by_day=False) or _names(other, one, by_day=False):
        titles = (member.facts.description.title for member in (one, other))
        alike = fuzz.token_set_ratio(*(slug(title).replace("-", " ") for title in titles)) >= _SAME_WORDS
        return _overlap(one, other) >= _TRACE or (alike and not numbered_apart)
    return _overlap(one, other) >= (_SAME_TEXT if numbered_apart else _RELATED)


def _related_across_issuers(one: Member, other: Member, issuers: list[str], same_part: bool) -> bool:
    """A bureau may be named for its commission. Between a state and another body, only the text can tell."""
    if sum(jurisdiction_of(issuer) is not None for issuer in issuers) == 1:
        return same_part and _overlap(one, other) >= _SAME_TEXT
    pairs = ((one, other), (other, one))
    if any(_recalls(later, earlier) or _names(later, earlier, by_day=True) for later, earlier in pairs):
        return True
    dated = any(_names(later, earlier, by_day=False) for later, earlier in pairs)
    return same_part and _overlap(one, other) >= (_TRACE if dated else _RELATED)


def _names(later: Member, earlier: Member, by_day: bool) -> bool:
    """One document mentions the other as an earlier edition."""
    own = earlier.facts.description
    mentions = [dated for dated in later.chronology if dated.event is Event.EARLIER]
    if by_day:
        return any(
            (d.day and d.day == own.adopted) or (d.designation and d.designation == own.edition) for d in mentions
        )
    return own.year is not None and any(dated.year == own.year for dated in mentions)


def _recalls(later: Member, earlier: Member) -> bool:
    """One document quotes an earlier rule that the other prints under that number."""
    quoted = {rule.number: rule.body.text[:_SAMPLED] for rule in later.facts.rules if rule.era is not Era.OWN}
    printed = (rule for rule in earlier.facts.rules if rule.era is Era.OWN and rule.number in quoted) if quoted else ()
    return any(fuzz.ratio(quoted[rule.number] or "?", rule.body.text[:_SAMPLED]) >= _SAME_WORDS for rule in printed)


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
    elif not description.amending and (member.facts.positions or member.facts.revisions):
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
        words = set(_WORD.findall(member.facts.description.title.casefold()))
        titles = {w for other in group.members for w in _WORD.findall(other.facts.description.title.casefold())}
        return share + named + len(words & titles) / max(len(words), 1)
    return 0.0


def _named(groups: Iterable[Group]) -> list[tuple[RuleSet, Group]]:
    """The set with the oldest document keeps a plain name. A name that the user gave joins the set that has it."""
    by_key: dict[str, tuple[str, Group]] = {}
    for group in sorted(groups, key=lambda group: (group.given_name is not None, _age(group))):
        name = group.given_name or next(name for name in _names_for(group) if slug(name) not in by_key)
        by_key.setdefault(slug(name), (name, Group()))[1].members.extend(group.members)
    return [(RuleSet(key=key, name=name, issuer=group.issuer), group) for key, (name, group) in sorted(by_key.items())]


def _age(group: Group) -> tuple[int, str]:
    return min((member.facts.description.year or 9999, member.facts.document.key) for member in group.members)


def _names_for(group: Group) -> Iterable[str]:
    members = sorted(group.members, key=lambda m: (not m.facts.rules, m.facts.description.year or 9999))
    first = members[0]
    full = next((name for m in members if (name := m.facts.description.issuer)), "")
    issuer = _short(full)
    code = next((code for m in members if m.facts.rules and (code := m.facts.document.metadata.code)), None)
    part = next((member.part for member in members if member.part and (code or len(member.part) > 1)), None)
    family = next((member.family for member in members if member.family), None)
    if code:
        name = f"{code} {part or ''}"
    elif family or part:
        name = f"{issuer} {family or f'Part {part}'}"
    else:
        name = _spelled_out(full) or _subject(first)
    yield name.strip()
    yield f"{name.strip()}: {_subject(first)}" if issuer or code else f"{name} {first.facts.description.year or 2}"
    yield from (f"{name.strip()} ({count})" for count in range(2, 100_000))


def _short(issuer: str) -> str:
    place, body = jurisdiction_of(issuer), body_of(issuer)
    if place:
        return place.name
    return initials(body) if len(initials(body)) > 2 else body


def _spelled_out(issuer: str) -> str:
    place, body = jurisdiction_of(issuer), body_of(issuer)
    name = f"{place.name if place else ''} {body}".strip()
    return name if len(name) <= _LONGEST_NAME else f"{place.name if place else ''} {initials(body)}".strip()


def _subject(member: Member) -> str:
    """The title, or the commonest words of the rules where the document has none."""
    title = member.facts.description.title
    if title == PurePosixPath(member.facts.document.file).stem and re.search(r"\d[a-f]+\d|\A[\W\d]*\Z", title):
        words = Counter(w for rule in member.facts.rules for w in re.findall(r"[a-z]{4,}", rule.body.text.casefold()))
        commonest = next((word for word, _ in words.most_common() if word not in _COMMON), "untitled")
        return f"Untitled {commonest} rules"
    title = re.sub(r"(?i)\A(?:the |an act (?:to \w+ |\w+ing (?:to )?)?(?:an? |the )?)", "", title)
    cut = title if len(title) <= _LONGEST_NAME else title[: _LONGEST_NAME + 1].rpartition(" ")[0]
    return re.sub(r"(?:,? (?:of|the|and|in|for|to|on))+\Z|,\Z", "", cut) or "Rules"
