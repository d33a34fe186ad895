"""Where everything is on the site. These addresses are a public interface: docs/site.md describes them.

A rule has an address for each edition and the number that it had there. That of its latest adopted text is the page,
and the others forward to it, so a link outlasts a renumbering.
"""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterator
from typing import NamedTuple

from corpus.document import SourceFile
from corpus.text.reading import Source
from extract.model.vocabulary import Basis, Status
from kb.knowledge import Knowledge
from kb.records import Concern, Version
from site_gen.site.names import Names, distinct_slug, slug
from site_gen.site.paging import Link, split

RULE_SECTIONS = ("content", "text", "changes", "revisions", "debate", "connections", "record", "review")
SOURCE_PART = 60_000  # characters of a file on one page, which shows each of them twice
LINE_HTML_BYTES = 25  # the size of a line's anchor


class Forward(NamedTuple):
    """The address of a rule in one edition, where the rule's page has the address of another."""

    href: str
    rule: str
    versions: list[Version]  # the edition's own text first; none if the edition only mentions the rule


def clause_anchor(version_anchor: str, path: str | None) -> str:
    """As "1974(c)(1)"."""
    if not path:
        return version_anchor
    return version_anchor + "".join(c if c.isalnum() or c in "()." else "_" for c in path)


def comparison_anchor(old_anchor: str, new_anchor: str) -> str:
    return f"{old_anchor}..{new_anchor}"


def source_folder(file: str) -> str:
    return f"/sources/{distinct_slug(file)}"


def source_part(file: str, first_line: int) -> str:
    return f"{source_folder(file)}/{'index' if first_line == 1 else f'from-line-{first_line}'}.html"


def _source_cuts(file: SourceFile) -> list[int]:
    """The first line of each page of the file. Only its lines decide these, so that links to them last."""
    cuts = [1]
    for run in split(file.lines, lambda line: len(line) + LINE_HTML_BYTES, SOURCE_PART)[:-1]:
        cuts.append(cuts[-1] + len(run))
    return cuts


def concern_href(concern: Concern) -> str:
    return f"/gaps/{slug(concern)}/index.html"


class Addresses:
    """Links to the records of one corpus."""

    def __init__(self, knowledge: Knowledge) -> None:
        self.knowledge = knowledge
        self._editions = {e.key: "/".join(map(distinct_slug, e.key.split("/", 1))) for e in knowledge.editions}
        self._cuts = {file.name: _source_cuts(file) for file in knowledge.files}
        self._lengths = {file.name: len(file.lines) for file in knowledge.files}
        self._party_keys = {name: party.key for party in knowledge.parties for name in party.aliases}
        self._party_keys |= {party.name: party.key for party in knowledge.parties}
        self._party_names = {party.key: party.name for party in knowledge.parties}
        self._own = {v.key for v in knowledge.versions if knowledge.standing(v.rule, v.edition) is v}
        self._anchors = dict(self._version_anchors())
        self._numbered = self._number_addresses()
        self._principals = {rule.key: self._principal(rule.key) for rule in knowledge.rules}
        self._rules = {rule.key: self._home_of(rule.key) for rule in knowledge.rules}

    def principal(self, rule: str) -> Version | None:
        """The text that a rule's page opens on: the latest adopted one, or failing that the latest proposed."""
        return self._principals[rule]

    def is_own(self, version: Version) -> bool:
        """Whether it is its edition's own text of the rule, and not a draft or a second, weaker copy."""
        return version.key in self._own

    def rule_href(self, rule: str) -> str:
        return self._rules[rule]

    def rule(self, key: str, number: str | None = None, anchor: str = "") -> Link:
        rule = self.knowledge.rule[key]
        return Link(number or rule.number, self._rules[key] + (f"#{anchor}" if anchor else ""), rule.heading or "")

    def anchor(self, version: Version) -> str:
        return self._anchors[version.key]

    def version_href(self, version: Version, clause: str | None = None) -> str:
        held = clause if clause and any(own.path == clause for own in version.clauses) else None
        return f"{self._rules[version.rule]}#{clause_anchor(self.anchor(version), held)}"

    def comparison_href(self, old: Version, new: Version) -> str:
        return f"{self._rules[new.rule]}#{comparison_anchor(self.anchor(old), self.anchor(new))}"

    def permanent_href(self, version: Version) -> str:
        """By the version's own edition and number, which no later document can change."""
        href = self._numbered[version.rule, version.edition, version.number]
        return f"{href}#{self.anchor(version)}"

    def forwards(self) -> Iterator[Forward]:
        for (rule, edition, _), href in self._numbered.items():
            if href != self._rules[rule]:
                own = [version for version in self.knowledge.versions_of(rule) if version.edition == edition]
                yield Forward(href, rule, sorted(own, key=lambda version: not self.is_own(version)))

    def rule_set(self, key: str) -> Link:
        return Link(self.knowledge.rule_set[key].name, f"/rules/{distinct_slug(key)}/index.html")

    def concordance_href(self, rule_set: str) -> str:
        return f"/concordance/{distinct_slug(rule_set)}/index.html"

    def edition(self, key: str) -> Link:
        return Link(self.knowledge.edition_label(key), f"/editions/{self._editions[key]}/index.html")

    def as_amended(self, rule_set: str) -> Link:
        return Link("As last amended", f"/editions/{distinct_slug(rule_set)}/as-amended.html")

    def proceeding(self, edition: str) -> Link:
        return Link(self.edition(edition).text, f"/proceedings/{self._editions[edition]}/index.html")

    def party(self, key: str) -> Link:
        return Link(self._party_names[key], f"/witnesses/{distinct_slug(key)}/index.html")

    def named(self, name: str | None) -> Link | None:
        """A party by its name, or the bare name if no party has it."""
        if not name:
            return None
        return self.party(self._party_keys[name])._replace(text=name) if name in self._party_keys else Link(name)

    def source_cuts(self, file: str) -> list[int]:
        """The first line of each page that shows the file."""
        return self._cuts[file]

    def source(self, source: Source) -> Link:
        """Its text gives the lines and its title the file. A place in a file that was not read has no href."""
        first, last = source.first_line, source.last_line
        lines = f"line {first}" if first == last else f"lines {first}–{last}"
        text = f"page {source.page}, {lines}" if source.page else lines
        if not 1 <= first <= self._lengths.get(source.file, 0):
            return Link(f"{source.file}, {text}")
        cuts = self._cuts[source.file]
        part = source_part(source.file, cuts[bisect_right(cuts, first) - 1])
        return Link(text, f"{part}{f'?through={last}' if last > first else ''}#L{first}", source.file)

    def _principal(self, rule: str) -> Version | None:
        return max(
            reversed(self.knowledge.versions_of(rule)),
            key=lambda v: (bool(v.text) or v.repealed, v.status is Status.ADOPTED, self.is_own(v)),
            default=None,
        )

    def _version_anchors(self) -> Iterator[tuple[str, str]]:
        for rule in self.knowledge.rules:
            names = Names(*RULE_SECTIONS)
            for version in self.knowledge.versions_of(rule.key):
                name = self._editions[version.edition].rpartition("/")[2]
                if not self.is_own(version):
                    same = version.status is self.knowledge.edition[version.edition].status
                    name += "-" + slug(f"{version.basis if same else version.status} {version.sponsor or ''}")
                yield version.key, names.claim(name)

    def _number_addresses(self) -> dict[tuple[str, str, str], str]:
        """An address for each number that a rule has in each edition. A printed rule has first claim to its number."""
        knowledge, names = self.knowledge, Names()
        versions = sorted(
            knowledge.versions, key=lambda v: (v.basis is not Basis.PRINTED, v.number != v.number.lower())
        )
        needed = [(v.rule, v.edition, v.number) for v in versions]
        needed += [(rule.key, rule.edition, rule.number) for rule in knowledge.rules]
        hrefs = {
            (rule, edition, number): names.claim(f"{self._editions[edition]}/{slug(number)}")
            for rule, edition, number in dict.fromkeys(needed)
        }
        # A rule that is only mentioned has its page under the edition that mentions it. That address must last.
        mentions = [(r.rule, r.edition, r.number) for r in knowledge.references]
        mentions += [(r.rule, r.edition, r.number) for r in knowledge.revisions]
        mentions += [(p.rule, p.edition, p.number) for p in knowledge.positions]
        for rule, edition, number in mentions:
            if rule and edition and number and (name := f"{self._editions[edition]}/{slug(number)}") not in names:
                hrefs[rule, edition, number] = names.claim(name)
        return {place: f"/rules/{name}.html" for place, name in hrefs.items()}

    def _home_of(self, key: str) -> str:
        holder = self.principal(key) or self.knowledge.rule[key]
        return self._numbered[key, holder.edition, holder.number]
