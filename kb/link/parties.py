"""Gathers the spellings and short names of each person and organization into one party."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from operator import attrgetter

from rapidfuzz.fuzz import ratio

from extract.model.speech import Speaker
from extract.speakers.names import (
    FORMS,
    ORGANIZATION_WORDS,
    PersonName,
    initials_of,
    is_acronym,
    is_short_name,
    organization_words,
    person_name,
    same_organization,
    same_person,
    spelling_keys,
)
from kb.records import Party

# Per cent alike. A clipped word or a lost comma stays above it, and an added "Vice" falls below.
_SAME_ROLE = 93


@dataclass(frozen=True, slots=True)
class Appearance:
    """A speaker in a document. Short names reach only as far as `scope`: a rule set, or else the document."""

    speaker: Speaker
    document: str
    scope: str


@dataclass(slots=True, eq=False)
class _Group:
    person: bool
    place: int  # in the order of making, which decides between equals
    names: Counter[str] = field(default_factory=Counter)  # full spellings
    roles: Counter[str] = field(default_factory=Counter)
    short_names: set[str] = field(default_factory=set)
    documents: set[str] = field(default_factory=set)
    circles: set[str] = field(default_factory=set)
    employers: list[_Group] = field(default_factory=list)

    @property
    def name(self) -> str:
        return max(self.names, key=self._merit)

    def _merit(self, name: str) -> tuple[int, int, int, int, str]:
        """The fullest spelling, then the commonest. A clipped word has fewer letters, and a broken one a hyphen."""
        if self.person:
            fullness = sum(min(len(word), 2) for word in person_name(name).given)
        else:
            fullness = sum(word in ORGANIZATION_WORDS for word in name.lower().split())
        return fullness, self.names[name], sum(map(str.isalpha, name)), -len(name), name


class _Index:
    """The groups that have a word, in any spelling that could be a misreading of it."""

    def __init__(self) -> None:
        self._groups: dict[str, set[_Group]] = {}

    def add(self, group: _Group, keys: Iterable[str]) -> None:
        for key in keys:
            self._groups.setdefault(key, set()).add(group)

    def having(self, *words: Iterable[str]) -> set[_Group]:
        """Those with the rarest of the words, each given by its keys. A group that has all the words is among them."""
        choices = ([self._groups[key] for key in keys if key in self._groups] for keys in words)
        return set[_Group]().union(*min(choices, key=lambda found: sum(map(len, found)), default=[]))


class Parties:
    def __init__(self, appearances: Sequence[Appearance], issuers: Iterable[tuple[str, str, str]] = ()) -> None:
        """`issuers` gives a name, its document and its scope: a full name for a staff witness's acronym."""
        self._groups: list[_Group] = []
        self._organizations: dict[tuple[str, str], _Group] = {}
        self._people: dict[tuple[str, str, str | None], _Group] = {}
        self._by_word, self._by_letters, self._by_surname = _Index(), _Index(), _Index()
        self._gather_organizations(appearances, issuers)
        self._gather_people([appearance for appearance in appearances if appearance.speaker.person])
        self._records = self._keyed(appearances)

    @property
    def records(self) -> tuple[Party, ...]:
        return tuple(sorted(self._records.values(), key=lambda party: party.key))

    def party(self, speaker: Speaker, document: str) -> Party:
        return self._records[self._group(speaker, document)]

    def organization(self, speaker: Speaker, document: str) -> Party | None:
        if speaker.organization:
            return self._records[self._organizations[speaker.organization, document]]
        employers = self._group(speaker, document).employers
        return self._records[employers[0]] if len(employers) == 1 and document in employers[0].documents else None

    def client(self, speaker: Speaker, document: str) -> str | None:
        """Whom the speaker appears for, under that party's name if it is one."""
        party = self.organization_named(speaker.represents, document) if speaker.represents else None
        return party.name if party else speaker.represents

    def role(self, speaker: Speaker, document: str) -> str | None:
        """The commonest spelling of the role, where several headings give it."""
        if speaker.role is None:
            return None
        roles = self._group(speaker, document).roles
        alike = [role for role in roles if ratio(role, speaker.role) >= _SAME_ROLE]
        return max(alike, key=lambda role: (roles[role], len(role), role), default=speaker.role)

    def organization_named(self, name: str, document: str) -> Party | None:
        """The party that a document means by a name that need not be a speaker's."""
        name = name.removeprefix("the ").removeprefix("The ")
        group = self._organizations.get((name, document)) or self._organization_like(name, document, "")
        return self._records.get(group) if group else None

    def _group(self, speaker: Speaker, document: str) -> _Group:
        if speaker.person:
            return self._people[speaker.name, document, speaker.organization]
        return self._organizations[speaker.name, document]

    def _gather_organizations(self, appearances: Sequence[Appearance], issuers: Iterable[tuple[str, str, str]]) -> None:
        uses = Counter((a.speaker.organization, a.document, a.scope) for a in appearances if a.speaker.organization)
        uses.update(issuers)
        stated = {(alias, a.document): a.speaker.name for a in appearances for alias in a.speaker.aliases}
        # Full names first, so that a short name has all of its candidates before it.
        for name, document, scope in sorted(
            uses, key=lambda use: ((use[0], use[1]) in stated, -len(organization_words(use[0])), -len(use[0]), use)
        ):
            group = self._organizations.get((stated.get((name, document), name), document))
            group = group or self._organization_like(name, document, scope) or self._new(person=False)
            if not group.names or any(same_organization(name, other) for other in group.names):
                group.names[name] += uses[name, document, scope]
                words = organization_words(name)
                self._by_word.add(group, (key for word in words for key in spelling_keys(word)))
                self._by_letters.add(group, ("".join(words), *(letters.upper() for letters in initials_of(name))))
            group.short_names.add(name)
            group.documents.add(document)
            group.circles.add(scope)
            self._organizations[name, document] = group
        for (alias, document), name in stated.items():
            self._organizations.setdefault((alias, document), self._organizations[name, document]).short_names.add(
                alias
            )

    def _organization_like(self, name: str, document: str, scope: str) -> _Group | None:
        words, letters = organization_words(name), re.sub(r"^[Tt]he |[\W_]", "", name)
        alike = self._by_word.having(*map(spelling_keys, words)) | self._by_letters.having(("".join(words), letters))
        groups = sorted(alike, key=attrgetter("place"))
        for group in groups:
            if any(same_organization(name, other) for other in group.names):
                return group
        # A name that ends in "Company" is whole, unless its own document gives a longer one.
        whole = name.rstrip(".").rpartition(" ")[2].lower() in FORMS
        fitting = [g for g in groups if any(is_acronym(name, full) or is_short_name(name, full) for full in g.names)]
        return _only(fitting, lambda g: document in g.documents, lambda g: scope in g.circles and not whole)

    def _gather_people(self, appearances: Sequence[Appearance]) -> None:
        for appearance in sorted(appearances, key=_fullest_first):
            speaker, document = appearance.speaker, appearance.document
            employer = self._organizations[speaker.organization, document] if speaker.organization else None
            key = speaker.name, document, speaker.organization
            group = self._people.get(key) or self._person_like(appearance, employer) or self._new(person=True)
            group.names[speaker.name] += 1
            group.roles.update(filter(None, [speaker.role]))
            group.documents.add(document)
            group.circles.add(appearance.scope)
            if employer and employer not in group.employers:
                group.employers.append(employer)
            self._people[key] = group
            self._by_surname.add(group, _person_keys(person_name(speaker.name), entering=True))

    def _person_like(self, appearance: Appearance, employer: _Group | None) -> _Group | None:
        name = person_name(appearance.speaker.name)
        fitting = []
        for group in sorted(self._by_surname.having(_person_keys(name, entering=False)), key=attrgetter("place")):
            others = [person_name(other) for other in group.names]
            # Two misreadings of a surname may each be near the true one, and not near each other.
            agrees = all(same_person(replace(name, surname=other.surname), other) for other in others)
            if agrees and any(same_person(name, other) for other in others):
                if name.given and name in others:
                    return group
                # Names that only might be the same are two people if they speak for two bodies.
                if employer is None or not group.employers or employer in group.employers:
                    fitting.append(group)
        return _only(
            fitting,
            lambda group: employer in group.employers,
            lambda group: appearance.document in group.documents,
            lambda group: appearance.scope in group.circles and bool(name.given),
        )

    def _new(self, person: bool) -> _Group:
        self._groups.append(_Group(person, len(self._groups)))
        return self._groups[-1]

    def _keyed(self, appearances: Sequence[Appearance]) -> dict[_Group, Party]:
        used = {self._group(a.speaker, a.document) for a in appearances}
        used |= {self._organizations[a.speaker.organization, a.document] for a in appearances if a.speaker.organization}
        records: dict[_Group, Party] = {}
        taken: Counter[str] = Counter()
        for group in sorted((g for g in self._groups if g in used), key=lambda g: (g.name, sorted(g.documents))):
            slug = "-".join(re.findall(r"[^\W_]+", group.name.casefold().replace("'", ""))) or "party"
            taken[slug] += 1
            aliases = tuple(sorted({*group.names, *group.short_names} - {group.name}))
            key = slug if taken[slug] == 1 else f"{slug}--{taken[slug]}"
            records[group] = Party(key=key, name=group.name, person=group.person, aliases=aliases)
        return records


def _person_keys(name: PersonName, entering: bool) -> list[str]:
    """The surname with the first initial, since many share a surname. A bare surname may be anybody's."""
    own = name.given[0][0] if name.given else ""
    initials = [own, "*"] if entering else [own, ""] if own else ["*"]
    return [f"{initial} {key}" for initial in initials for key in spelling_keys(name.surname)]


def _fullest_first(appearance: Appearance) -> tuple[int, int, bool, str, str]:
    speaker = appearance.speaker
    name = person_name(speaker.name)
    return -len("".join(name.given)), -len(name.surname), not speaker.organization, speaker.name, appearance.document


def _only(groups: list[_Group], *tests: Callable[[_Group], bool]) -> _Group | None:
    """The one group that passes the first test that any passes. Between two, nothing is guessed."""
    for test in tests:
        if passing := [group for group in groups if test(group)]:
            return passing[0] if len(passing) == 1 else None
    return None
