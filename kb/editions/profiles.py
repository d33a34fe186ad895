"""The little that is needed of each document to group a whole corpus into rule sets."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property
from pathlib import PurePosixPath
from typing import NamedTuple
from zlib import crc32

from corpus.document import ParagraphKind
from corpus.layout.hyphens import is_common_word
from extract.citations.numbering import Numbering, part_of
from extract.description.front import find_designations
from extract.description.jurisdictions import jurisdiction_of
from extract.model.description import CodePart, Description
from extract.model.events import DateRole
from extract.model.facts import Facts
from extract.model.vocabulary import Era, Voice
from kb.editions.shares import parts_borne_on

WORD = re.compile(r"[a-z]{3,}")
_REDESIGNATED = re.compile(r"\bredesignated\b|\btransferred\b", re.IGNORECASE)
_COMMON = frozenset(
    "shall must should which where when that this than such with from each every will have been other same".split()
)

_SAMPLED = 400  # characters of each rule that give its triples
_OPENING = 200  # characters of each rule that are kept
_NAMING_WORDS = 12  # of a title, which is as many as a rule set's name takes
_MOST_TRIPLES = 4096  # the overlap of two long codes is then measured to within two in a hundred


@dataclass(frozen=True)
class Wording:
    """The runs of three words in some texts, as hashes. Of long texts only the lowest are kept: a bottom-k sketch."""

    triples: tuple[int, ...]  # in ascending order

    @staticmethod
    def of(texts: Iterable[str]) -> Wording:
        found: set[int] = set()
        for text in texts:
            # A string's own hash differs from process to process.
            words = [crc32(word.encode()) for word in WORD.findall(text[:_SAMPLED].casefold())]
            found.update(map(hash, zip(words, words[1:], words[2:], strict=False)))
        return Wording(tuple(sorted(found)[:_MOST_TRIPLES]))

    def shared(self, other: Wording) -> int:
        return len(set(self.triples).intersection(other.triples))

    def overlap(self, other: Wording) -> float:
        """The share of the smaller text's triples that the larger has too."""
        both = (self.triples, other.triples)
        if ceilings := [triples[-1] for triples in both if len(triples) == _MOST_TRIPLES]:
            both = (both[0][: bisect_right(both[0], min(ceilings))], both[1][: bisect_right(both[1], min(ceilings))])
        return len(set(both[0]).intersection(both[1])) / max(min(map(len, both)), 1)


class EarlierEdition(NamedTuple):
    """As a document mentions it."""

    year: int | None
    day: date | None
    designation: str | None


@dataclass(frozen=True, eq=False)
class Profile:
    key: str
    description: Description
    subject: str  # its title or, if it has none, a name made of its commonest word
    legible: bool  # the subject is a title that the scanner has spared
    rule_count: int
    numbers: frozenset[str]  # of the rules whose text it gives
    discussed: frozenset[str]
    part: str | None  # the "77" of its numbers, unless they are the decimals of an outline, as 1.1 and 2.1 are
    code: str | None
    printed: Mapping[str, str]  # the opening of each of its own rules, by number
    recalled: Mapping[str, str]  # and of each earlier rule that it quotes
    wording: Wording
    earlier: tuple[EarlierEdition, ...]
    borne_on: tuple[CodePart, ...]  # the parts of a code that it amends or discusses, if it prints none of its own
    debates: bool  # it amends or debates rules, so what it says needs rules to stand under, held or not
    moved: bool  # its notes say that its sections had other numbers
    volume: str | None = None  # the file that it shares with other documents
    cited: CodePart | None = None  # of a notice's share

    def share(self, part: CodePart) -> Profile:
        return replace(self, cited=part, part=part.number, code=part.code)

    @property
    def year(self) -> int | None:
        return self.description.year

    @cached_property
    def parts(self) -> set[str]:
        """Of the rules that it prints, or else of those that it discusses."""
        if self.cited:
            return {self.cited.number}
        return {part for number in self.numbers or self.discussed if (part := part_of(number))}

    @cached_property
    def place(self) -> str | None:
        """The state or city of its issuer."""
        found = jurisdiction_of(self.description.issuer or "")
        return found.name if found else None

    @cached_property
    def family(self) -> str | None:
        """The "SO 7" of the edition "SO 7-C"."""
        edition = self.description.edition or ""
        short = re.fullmatch(r"([A-Z][A-Za-z]* \d+)(?:-[A-Z])?", edition)
        return short[1] if short else next((found.family for found in find_designations(edition)), None)


@dataclass(eq=False)
class Group:
    """A rule set while its documents are gathered."""

    members: list[Profile]
    given_name: str | None = None  # by the user
    place: str | None = None  # of its members' issuers, which is never two

    @property
    def issuer(self) -> str | None:
        """The latest that is spelled out."""
        named = [member.description for member in self.members if member.description.issuer]
        best = max(named, key=lambda d: (" " in (d.issuer or ""), not d.amending, d.year or 0), default=None)
        return best.issuer if best else None


def numbers_of(facts: Facts) -> frozenset[str]:
    """Of the rules whose text it gives."""
    return frozenset(rule.number for rule in facts.rules if rule.era is not Era.ORIGINAL)


def profile(facts: Facts) -> Profile:
    description, numbers = facts.description, numbers_of(facts)
    discussed = numbers | {revision.number for revision in facts.revisions}
    discussed |= {argument.number for argument in facts.arguments if argument.number}
    discussed |= {remark.subject for remark in facts.remarks if remark.subject}
    own = {rule.number for rule in facts.rules if rule.era is Era.OWN and not rule.year}
    spoken = any(remark.voice is Voice.ANSWER for remark in facts.remarks)
    credits = (paragraph.text for paragraph in facts.document.paragraphs if paragraph.kind is ParagraphKind.CREDIT)
    return Profile(
        key=facts.document.key,
        description=replace(description, evidence=()),
        subject=_subject(facts),
        legible=_is_legible(facts),
        rule_count=len(facts.rules),
        numbers=numbers,
        discussed=discussed,
        part=Numbering.of(own or numbers or discussed).prefix,
        code=description.code,
        printed={rule.number: rule.body.text[:_OPENING] for rule in facts.rules if rule.era is Era.OWN},
        recalled={rule.number: rule.body.text[:_OPENING] for rule in facts.rules if rule.era is not Era.OWN},
        wording=Wording.of(rule.body.text for rule in facts.rules),
        earlier=tuple(
            EarlierEdition(dated.year, dated.day, dated.designation)
            for dated in facts.chronology
            if dated.role is DateRole.EARLIER
        ),
        borne_on=tuple(parts_borne_on(facts)) if description.amending or description.parts or not facts.rules else (),
        debates=not description.judgment and bool(facts.arguments or facts.revisions or spoken),
        moved=any(map(_REDESIGNATED.search, credits)),
        volume=facts.document.file if facts.document.part else None,
    )


def _is_legible(facts: Facts) -> bool:
    title = facts.description.title
    if title == PurePosixPath(facts.document.file).stem:
        return " " in title.replace("-", " ").replace("_", " ")
    words = (word.lstrip("\"'(").rstrip("\"').,;:") for word in re.split(r"[ —-]+", title)[:_NAMING_WORDS])
    return facts.document.born_digital or all(
        len(w) < 2 or w.isdecimal() or is_common_word(w.casefold()) for w in words
    )


def _subject(facts: Facts) -> str:
    """A file that is named by a hash or a number tells nothing."""
    title = facts.description.title
    if title != PurePosixPath(facts.document.file).stem or not re.search(r"\d[a-f]+\d|\A[\W\d]*\Z", title):
        return title
    words = Counter(word for rule in facts.rules for word in re.findall(r"[a-z]{4,}", rule.body.text.casefold()))
    return f"Untitled {next((word for word, _ in words.most_common() if word not in _COMMON), 'untitled')} rules"
