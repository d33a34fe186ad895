"""Gives each rule set a name and a key that people can type."""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from datetime import MAXYEAR
from functools import lru_cache
from itertools import count, islice

from extract.description.issuers import body_of, initials
from extract.description.jurisdictions import jurisdiction_of
from kb.editions.profiles import Group, Profile
from kb.records import RuleSet

_LONGEST_NAME = 48  # characters
_LONGEST_KEY = 60
_VERBS = r"to \w+(?:(?:,? and|,)(?: to)? \w+)*(?: out| for| into effect)? "  # "to alter and amend", "to provide for"
_BEFORE_SUBJECT = re.compile(rf"(?i)\A(?:the |an act (?:{_VERBS}|\w+ing (?:to )?)?(?:an? |the )?)")


@lru_cache(maxsize=1 << 14)  # each edition's label is compared with those of its neighbours
def slug(name: str) -> str:
    plain = "".join(c for c in unicodedata.normalize("NFKD", name.casefold()) if not unicodedata.combining(c))
    return "-".join(re.findall(r"[^\W_]+", plain))[:_LONGEST_KEY].strip("-") or "rules"


def name_groups(groups: Iterable[Group]) -> list[tuple[RuleSet, Group]]:
    """The set with the oldest document keeps a plain name. A name that the user gave joins the set that has it."""
    by_key: dict[str, tuple[str, Group]] = {}
    numbers: defaultdict[str, Iterator[int]] = defaultdict(lambda: count(2))
    for group in sorted(groups, key=lambda group: (group.given_name is not None, _age(group))):
        name = group.given_name or next(name for name in _names_for(group, numbers) if slug(name) not in by_key)
        by_key.setdefault(slug(name), (name, Group([])))[1].members.extend(group.members)
    return [(RuleSet(key=key, name=name, issuer=group.issuer), group) for key, (name, group) in sorted(by_key.items())]


def _age(group: Group) -> tuple[bool, int, str]:
    """One act out of a volume yields to a document that has a file to itself."""
    return min((bool(member.volume), member.description.year or MAXYEAR, member.key) for member in group.members)


def _names_for(group: Group, numbers: Mapping[str, Iterator[int]]) -> Iterable[str]:
    """A part that moved keeps its first name, so that adding a later text changes no address."""
    members = sorted(group.members, key=lambda m: (not m.rule_count, m.description.year or MAXYEAR))
    first = members[0]
    full = next((name for m in members if (name := m.description.issuer)), "")
    issuer = _short(full)
    printing = [member for member in members if member.rule_count and not member.cited] or members
    part = next(
        (m.part for m in members if m.part and (m.code or len(m.part) > 1) and (m in printing or not m.cited)), None
    )
    code = next((member.code for member in printing if member.code and member.part in (part, None)), None)
    family = next((member.family for member in members if member.family), None)
    if code:
        name = f"{code} {part or ''}"
    elif family or part:
        name = f"{issuer} {family or f'Part {part}'}"
    else:
        name = _spelled_out(full) or _subject(first)
    yield name.strip()
    if issuer or code:
        subjects = (_of_place(_subject(member), first.place) for member in members if member.legible)
        yield from (f"{name.strip()}: {subject}" for subject in islice(filter(None, subjects), 1))
    if first.year:
        yield f"{name.strip()} ({first.year})" if issuer or code else f"{name} {first.year}"
    yield from (f"{name.strip()} ({place})" for place in numbers[name])


def _short(issuer: str) -> str:
    place, body = jurisdiction_of(issuer), body_of(issuer)
    if place:
        return place.name
    return initials(body) if len(initials(body)) > 2 else body


def _spelled_out(issuer: str) -> str:
    place, body = jurisdiction_of(issuer), body_of(issuer)
    name = f"{place.name if place else ''} {body}".strip()
    if len(name) <= _LONGEST_NAME or "committee" in name.casefold():  # nobody knows a committee by its initials
        return shortened(name)
    return f"{place.name if place else ''} {initials(body)}".strip()


def _subject(member: Profile) -> str:
    return shortened(_BEFORE_SUBJECT.sub("", member.subject)) or "Rules"


def _of_place(subject: str, place: str | None) -> str:
    """Without the place, which the name has already. Empty if nothing else is said."""
    ending = rf"(?i),? (?:of|for|in) (?:(?:the|this)(?: (?:state|territory)\b.*)?\Z|{re.escape(place or 'this')}\b.*)"
    subject = re.sub(ending, "", subject)
    return "" if subject.casefold().removeprefix("an ") in ("act", "rules") else subject[0].upper() + subject[1:]


def shortened(title: str) -> str:
    """Cut after a whole word that can end a phrase."""
    if len(title) <= _LONGEST_NAME:
        return title
    cut = title[: _LONGEST_NAME + 1].rpartition(" ")[0] or title[:_LONGEST_NAME]
    return re.sub(r"(?i)(?:[,;:]? (?:of|the|this|an?|and|or|in|for|to|on|by|with|from|at))+\Z|[,;:]\Z", "", cut)
