"""Knows the names in a document: which are parties, which are one party, and which are no party at all."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache
from itertools import islice

from corpus.text.reading import Source
from extract.arguments.reported.issuer import Issuer
from extract.model.speech import Speaker
from extract.speakers.affiliations import part_affiliation
from extract.speakers.names import (
    JOINING_WORDS,
    ORGANIZATION_WORDS,
    has_honorific,
    is_acronym,
    is_short_name,
    looks_like_person,
    same_organization,
    without_honorifics,
)
from extract.speakers.namings import Naming
from extract.speakers.party_lists import NAME, PARTIES, aliases_in, bare_name, in_brackets, names_in

# A name whose chief noun is one of these is a paper's, a law's or a court's.
_NO_PARTY = frozenset(
    """act acts amendment amendments analysis appendix article assessment bill bulletin chapter circuit circular clause
    code congress constitution convention court courts data decision directive docket document draft evaluation exhibit
    figure form framework guidance guide guideline guidelines handbook law manual memo memorandum model note notice
    opinion order orders paragraph part permit petition plan policy preamble program proposal publication record
    register regulation regulations release report reports request research review rule rulemaking rules section
    standard standards statement statute strategy study subpart summary survey table title nprm anprm snprm""".split()
)
_MONTH = re.compile(r"(?:Jan|Febr)uary|March|April|May|June|July|August|(?:Septem|Octo|Novem|Decem)ber")
_SHORT_NAME = re.compile(r' \((?:the )?"?(?:the )?([A-Z][\w&/-]*[A-Z][\w-]*(?: [A-Z]{2,})?)"?(?:\)| or |,|;)')
_LONG_NAME = re.compile(rf"{NAME}(?:(?:,? and|,) (?:the )?{NAME})*\Z")
_INTRODUCES = re.compile(
    r"(?:(?:omments?|etters?|ubmissions?|etitions?|bjections?)\b[^.\n]{0,80}? (?:from|(?:filed|submitted|provided) by)"
    r"|ommenters?(?:,? includ\w+| were| was|:)) ((?:[^.\n]|\.(?! [A-Z]|\n)){3,1500})"
)
_HAS_COMMENTS = re.compile(
    r"received (?!no |any )(?:[\w,-]+ ){0,4}comment|omments? (?:was|were) (?:received|submitted)"
)
_WORD = re.compile(r"(?<=[a-z,;] )[A-Za-z][a-z]+\b")
_RECENT = 60  # names; a short form recalls only a party heard of late
_LONGEST_NAME = 160  # characters


class Roster:
    def __init__(self, text: str, issuer: str | None, namings: Iterable[Naming]) -> None:
        """`text` is the document's prose, and `namings` the subjects of its verbs of speaking."""
        self._text = text
        self.has_comments = bool(_HAS_COMMENTS.search(text))
        self._full_names = dict(_abbreviations(text))
        self.issuer = Issuer.of(issuer, text, self._full_names)
        self._within_sentences = Counter(_WORD.findall(text))
        self._introductions = "\n".join(_INTRODUCES.findall(text))
        namings = list(namings)
        singles = (bare_name(name) for naming in namings if naming.plural is False for name in naming.names)
        self._whole = frozenset((*self._full_names.values(), *(name for name in singles if name.count(",") < 2)))
        self._times = Counter(self._full_name(name) for naming in namings for name in self._names(naming))
        self._parties: dict[str, Speaker] = {}  # by each of their names, the last heard last

    def candidates(self, naming: Naming, source: Source) -> list[Speaker]:
        """Those of the names that can be a party's, each as the document first gave it."""
        names = list(self._names(naming))
        found = [party for name in names if (party := self._party(name, source))]
        if len(found) == len(names) == 1 and found[0].person and not found[0].organization and _places(naming.after):
            role, organization = part_affiliation(naming.after, self.issuer.name)
            return [replace(found[0], role=role, organization=organization)]
        return list(dict.fromkeys(found))

    def names_issuer(self, naming: Naming) -> bool:
        """In "The Board thanks the commenter", the words before "commenter" describe nobody."""
        described = (self.issuer.pattern.match(words) for words in naming.descriptions if words.count(" ") > 1)
        return any(described) or any(self._is_issuer(bare_name(name)) for name in self._names(naming))

    def admit(self, party: Speaker) -> None:
        for name in (*party.aliases, party.name):
            self._parties.pop(name, None)
            self._parties[name] = party

    def is_known(self, party: Speaker) -> bool:
        """Whether it has been heard already, or is listed among those who commented."""
        return party.name in self._parties or _is_named(party, self._introductions)

    def speaks_often(self, party: Speaker) -> bool:
        return self._times[party.name] > 1

    def _names(self, naming: Naming) -> Iterator[str]:
        for words in naming.names:
            is_one = naming.plural is False and len(naming.names) == 1
            names = names_in(words, single=is_one, several=bool(naming.plural), whole=self._whole)
            # In "Specifically, Alder Farms" the first word only opens the sentence.
            yield from (name for name in names if not self._is_common_word(name))

    def _full_name(self, words: str) -> str:
        name = bare_name(words)
        return self._full_names.get(name, name)

    def _is_issuer(self, name: str) -> bool:
        if self.issuer.is_called(name) or self.issuer.is_called(self._full_names.get(name, name)):
            return True
        return self.issuer.may_be_called(name) and not self._recalled(name)

    def _party(self, words: str, source: Source) -> Speaker | None:
        name = self._full_name(words)
        is_author = re.search(r"\((?:19|20)\d\d[a-z]?\)", words)
        is_class = re.fullmatch("[A-Z]{2,}s?", name) and f" {name.removesuffix('s')}s " in self._text
        if self._is_issuer(bare_name(words)) or _is_no_party(name) or is_author or is_class:
            return None
        if earlier := self._recalled(name):
            return earlier
        if name.lower() in ORGANIZATION_WORDS:
            return None
        who, _, affiliation = name.partition(" of ")
        is_titled = any(f"{title} {who.split()[-1]}" in self._text for title in ("Mr.", "Ms.", "Mrs.", "Dr."))
        is_titled = is_titled or has_honorific(who) or "." in who or _is_organization(affiliation)
        if is_titled and looks_like_person(who) and not re.match(r"[Tt]he |U\.S\.", words):
            role, organization = part_affiliation(affiliation or "".join(in_brackets(words)))
            return Speaker(without_honorifics(who), role, organization, source)
        stated = (short for short, full in self._full_names.items() if full == name)
        aliases = tuple(dict.fromkeys((*aliases_in(words), *stated)))
        return Speaker(name, None, name, source, person=False, aliases=aliases)

    def _recalled(self, name: str) -> Speaker | None:
        if name in self._parties:
            return self._parties[name]
        latest = list(dict.fromkeys(islice(reversed(self._parties.values()), _RECENT)))
        if name.lower() in ORGANIZATION_WORDS:
            # "The Association" is the one last heard from.
            return next((party for party in latest if name in party.name.split()), None)
        fitting = [party for party in latest if _is_short_for(name, party)]
        return fitting[0] if len(fitting) == 1 else None

    def _is_common_word(self, name: str) -> bool:
        """A capital at the head of a sentence is no evidence of a name."""
        if not re.fullmatch("[A-Z][a-z]*", name):
            return False
        as_name, as_word = self._within_sentences[name], self._within_sentences[name.lower()]
        return as_word > as_name or (not as_name and name.lower() in _common_words())


def meant_in(words: str, parties: Iterable[Speaker]) -> set[Speaker]:
    """Those that the words name. A short form will do, as "the Brewers" for the "Association of Small Brewers"."""
    shorts = {bare_name(short) for short in re.findall(PARTIES, words)} - {"We", "The", "It"}
    return {
        party
        for party in parties
        if party.named
        and (_is_named(party, words) or any(_is_short_for(x, party) or party.name.endswith(f" {x}") for x in shorts))
    }


def _is_named(party: Speaker, words: str) -> bool:
    names = (party.name.split()[-1] if party.person else party.name, *party.aliases)
    return any(name in words and re.search(rf"\b{re.escape(name)}(?!\w)", words) for name in names)


def _is_short_for(name: str, party: Speaker) -> bool:
    if party.person:
        return without_honorifics(name) in (party.name, party.name.split()[-1])
    if re.fullmatch(r"(?:Senator|Representative|Governor|Mayor) \S+", name):
        return set(name.split()) <= set(party.name.split())
    # "Alder of Dunmore" is another body than "Dunmore".
    is_part = is_short_name(name, party.name) and f" of {name}" not in party.name
    return is_part or same_organization(name, party.name) or is_acronym(name, party.name)


def _abbreviations(text: str) -> Iterator[tuple[str, str]]:
    for short in _SHORT_NAME.finditer(text):
        before = _LONG_NAME.search(text, max(short.start() - _LONGEST_NAME, 0), short.start())
        if before and (full := _spelled_out(short[1], before[0])):
            yield short[1], full


def _spelled_out(short: str, words: str) -> str | None:
    """The fewest last words whose initials hold the abbreviation's, or else the last name if it opens as that does."""
    capitals = ".*".join(letter for letter in short if letter.isupper())
    for word in reversed(list(re.finditer(rf"(?<!\S){short[0]}", words))):
        name = words[word.start() :]
        if re.match(capitals, "".join(initial.upper() for initial in re.findall(r"\b\w|[A-Z]", name))):
            return (
                re.split(r"(?:,? and|,) ", words[: word.start()])[-1].removeprefix("The ").removeprefix("the ") + name
            )
    last = bare_name(re.split(r",? and |, ", words)[-1])
    return last if last[0] == short[0] and " " in last else None


def _is_no_party(name: str) -> bool:
    words = re.findall(r"[a-z]+", re.split(r" (?:of|for|on|to) ", name)[0].lower())
    is_numbered = re.search(r"\d{3}", name) and ORGANIZATION_WORDS.isdisjoint(words)
    return (
        not words or words[-1] in _NO_PARTY or words[0] in JOINING_WORDS or bool(is_numbered or _MONTH.fullmatch(name))
    )


def _is_organization(name: str) -> bool:
    return " " in name and not ORGANIZATION_WORDS.isdisjoint(re.findall(r"\w+", name.lower()))


def _places(after: str) -> bool:
    """Whether the words after a person's name give a post or an employer."""
    return bool(re.fullmatch(r", (?:of|for|an?|the|representing) [^.]{3,90},", after))


@cache
def _common_words() -> frozenset[str]:
    from wordfreq import get_frequency_dict  # slow to import, and most documents never need it

    return frozenset(get_frequency_dict("en", "small"))
