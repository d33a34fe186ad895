"""The features by which documents are grouped into rule sets: rule numbers, part, place, designation, wording."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from functools import cached_property
from zlib import crc32

from extract.citations.numbering import Numbering, part_of
from extract.description.front import find_designations
from extract.description.jurisdictions import jurisdiction_of
from extract.model.description import CodePart, Evidence
from extract.model.facts import Facts
from extract.model.vocabulary import Era

SAMPLED = 400  # characters of each rule
WORD = re.compile(r"[a-z]{3,}")


@dataclass(frozen=True, eq=False)
class Member:
    """A document, or a notice's share of one rule set, with what shows where it belongs."""

    facts: Facts
    cited: CodePart | None = None  # the part that a notice's share amends or discusses
    evidence: list[Evidence] = field(default_factory=list)  # for its rule set, where that is not plain

    @property
    def code(self) -> str | None:
        return self.cited.code if self.cited else self.facts.description.code

    @property
    def year(self) -> int | None:
        return self.facts.description.year

    @cached_property
    def parts(self) -> set[str]:
        """Of the rules that it prints, or else of those that it discusses."""
        if self.cited:
            return {self.cited.number}
        return {part for number in self.numbers or self.discussed if (part := part_of(number))}

    @cached_property
    def numbers(self) -> set[str]:
        """Of the rules whose text it gives."""
        return {rule.number for rule in self.facts.rules if rule.era is not Era.ORIGINAL}

    @cached_property
    def discussed(self) -> set[str]:
        stated = {item.number for item in self.facts.revisions} | {a.number for a in self.facts.arguments if a.number}
        return stated | self.numbers | {remark.subject for remark in self.facts.remarks if remark.subject}

    @cached_property
    def part(self) -> str | None:
        """The "77" of its numbers, unless they are the decimals of an outline, as 1.1 and 2.1 are."""
        if self.cited:
            return self.cited.number
        own = {rule.number for rule in self.facts.rules if rule.era is Era.OWN and not rule.year}
        return Numbering.of(own or self.numbers or self.discussed).prefix

    @cached_property
    def place(self) -> str | None:
        """The state or city of its issuer."""
        found = jurisdiction_of(self.facts.description.issuer or "")
        return found.name if found else None

    @cached_property
    def family(self) -> str | None:
        """The "SO 7" of the edition "SO 7-C"."""
        edition = self.facts.description.edition or ""
        short = re.fullmatch(r"([A-Z][A-Za-z]* \d+)(?:-[A-Z])?", edition)
        return short[1] if short else next((found.family for found in find_designations(edition)), None)

    @cached_property
    def triples(self) -> set[int]:
        return {triple for rule in self.facts.rules for triple in triples_of(rule.body.text)}


def triples_of(text: str) -> set[int]:
    """The runs of three words in the opening of a rule, as numbers that are the same in every process."""
    words = [crc32(word.encode()) for word in WORD.findall(text[:SAMPLED].casefold())]
    return set(map(hash, zip(words, words[1:], words[2:], strict=False)))


def overlap(one: set[int], other: set[int]) -> float:
    """The share of the smaller text's triples that the larger has too."""
    return len(one & other) / max(min(len(one), len(other)), 1)


@dataclass(eq=False)
class Group:
    members: list[Member] = field(default_factory=list)
    given_name: str | None = None  # by the user
    place: str | None = None  # of its members' issuers, which is never two

    @property
    def issuer(self) -> str | None:
        """The latest that is spelled out."""
        named = [m.facts.description for m in self.members if m.facts.description.issuer]
        best = max(named, key=lambda d: (" " in (d.issuer or ""), not d.amending, d.year or 0), default=None)
        return best.issuer if best else None
