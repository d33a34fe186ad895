"""Where everything is on the site. These addresses are a public interface: docs/site.md describes them.

A rule has an address for each edition and the number that it had there. That of its latest adopted text is the page,
and the others forward to it, so a link outlasts a renumbering.
"""

from __future__ import annotations

from bisect import bisect_right, insort
from collections.abc import Iterator, Mapping
from functools import lru_cache
from operator import itemgetter
from typing import NamedTuple

from corpus.document import SourceFile
from corpus.text.reading import Source
from extract.model.vocabulary import Basis, Status
from kb.knowledge import Knowledge, grouped
from kb.queries.citation import Citations
from kb.records import Argument, Concern, DocumentEntry, Event, Exhibit, Inference, Position, Version
from site_gen.site.names import Names, distinct_slug, slug
from site_gen.site.paging import Link, split
from site_gen.site.phrasing import shortened

RULE_SECTIONS = "content text changes fates revisions debate exhibits chronology connections record review".split()
LONGEST_TITLE = 60  # characters of a document's title beside its lines
SOURCE_PART = 60_000  # characters of a file on one page, which shows each of them twice
LINE_HTML_BYTES = 25  # the size of a line's anchor


class Forward(NamedTuple):
    """The address of a rule in one edition, where the rule's page has the address of another."""

    href: str
    rule: str
    versions: list[Version]  # the edition's own text first; none if the edition only mentions the rule


class RuleAddress(NamedTuple):
    href: str
    anchors: dict[str, str]  # for each version's key
    numbered: dict[tuple[str, str], str]  # an address for each edition and the number that the rule has there


class FileAddress(NamedTuple):
    cuts: list[int]  # the first line of each page that shows the file
    lines: int
    titles: list[tuple[int, str]]  # the line at which each of its documents starts, and what a reader calls that
    documents: list[DocumentEntry]
    guesses: list[Inference]  # the weak ones about its documents, which a citation must flag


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


def _file_addresses(knowledge: Knowledge) -> dict[str, FileAddress]:
    citations = Citations(knowledge)
    guesses = grouped((each for each in knowledge.inferences if each.weak), lambda each: each.document)
    addresses = {file.name: FileAddress(_source_cuts(file), len(file.lines), [], [], []) for file in knowledge.files}
    for document in knowledge.documents:
        title = shortened(citations.short_title(document), LONGEST_TITLE)
        for place in document.spans or [Source(document.file, 1, 1)]:
            if own := addresses.get(place.file):
                # Each file of a document counts its own lines, so the title alone would not place them.
                file = f", {place.file.rpartition('/')[2]}" if len(document.spans) > 1 else ""
                insort(own.titles, (place.first_line, title + file))
                own.documents.append(document)
                own.guesses.extend(guesses.get(document.key, ()))
    return addresses


@lru_cache(maxsize=1 << 12)
def _edition_path(key: str) -> str:
    return "/".join(map(distinct_slug, key.split("/", 1)))


def party_href(key: str) -> str:
    return f"/witnesses/{distinct_slug(key)}/index.html"


def concern_href(concern: Concern) -> str:
    return f"/gaps/{slug(concern)}/index.html"


class Addresses:
    """Links to the records of one corpus."""

    def __init__(
        self,
        knowledge: Knowledge,
        rules: Mapping[str, RuleAddress] | None = None,
        files: Mapping[str, FileAddress] | None = None,
    ) -> None:
        """Addresses can be worked out only from whole rule sets and files. For less, give `rules` and `files`."""
        self.knowledge = knowledge
        self._party_keys = {name: party.key for party in knowledge.parties for name in party.aliases}
        self._party_keys |= {party.name: party.key for party in knowledge.parties}
        self._party_names = {party.key: party.name for party in knowledge.parties}
        self.rules = self._rule_addresses() if rules is None else rules
        self.files = files or _file_addresses(knowledge)

    def principal(self, rule: str) -> Version | None:
        """The text that a rule's page opens on: the latest adopted one, or failing that the latest proposed."""
        return max(
            reversed(self.knowledge.versions_of(rule)),
            key=lambda v: (bool(v.text) or v.repealed, v.status is Status.ADOPTED, self.is_own(v)),
            default=None,
        )

    def is_own(self, version: Version) -> bool:
        """Whether it is its edition's own text of the rule, and not a draft or a second, weaker copy."""
        standing = self.knowledge.standing(version.rule, version.edition)
        return standing is not None and standing.key == version.key

    def rule_href(self, rule: str) -> str:
        return self.rules[rule].href

    def rule(self, key: str, number: str | None = None, anchor: str = "") -> Link:
        rule = self.knowledge.rule[key]
        return Link(number or rule.number, self.rules[key].href + (f"#{anchor}" if anchor else ""), rule.heading or "")

    def anchor(self, version: Version) -> str:
        return self.rules[version.rule].anchors[version.key]

    def version_href(self, version: Version, clause: str | None = None) -> str:
        held = clause if clause and any(own.path == clause for own in version.clauses) else None
        return f"{self.rule_href(version.rule)}#{clause_anchor(self.anchor(version), held)}"

    def comparison_href(self, old: Version, new: Version) -> str:
        return f"{self.rule_href(new.rule)}#{comparison_anchor(self.anchor(old), self.anchor(new))}"

    def permanent_href(self, version: Version) -> str:
        """By the version's own edition and number, which no later document can change."""
        href = self.rules[version.rule].numbered[version.edition, version.number]
        return f"{href}#{self.anchor(version)}"

    def forwards(self) -> Iterator[Forward]:
        for rule, address in self.rules.items():
            for (edition, _), href in address.numbered.items():
                if href != address.href:
                    own = [version for version in self.knowledge.versions_of(rule) if version.edition == edition]
                    yield Forward(href, rule, sorted(own, key=lambda version: not self.is_own(version)))

    def rule_set(self, key: str) -> Link:
        return Link(self.knowledge.rule_set[key].name, f"/rules/{distinct_slug(key)}/index.html")

    def concordance_href(self, rule_set: str) -> str:
        return f"/concordance/{distinct_slug(rule_set)}/index.html"

    def edition(self, key: str) -> Link:
        return Link(self.knowledge.edition_label(key), f"/editions/{_edition_path(key)}/index.html")

    def as_amended(self, rule_set: str) -> Link:
        return Link("As last amended", f"/editions/{distinct_slug(rule_set)}/as-amended.html")

    def proceeding(self, edition: str) -> Link:
        return Link(self.edition(edition).text, f"/proceedings/{_edition_path(edition)}/index.html")

    def proceeding_of(self, record: Argument | Position | Exhibit | Event) -> Link:
        """A hearing that belongs to no edition is a proceeding by itself."""
        if record.edition or isinstance(record, Position):
            return self.proceeding(record.edition or "")
        document = self.knowledge.document[record.document]
        return Link(document.short_title or document.title, f"/proceedings/{distinct_slug(document.key)}/index.html")

    def missing_href(self, rule_set: str) -> str:
        return f"/gaps/texts/{distinct_slug(rule_set)}/index.html"

    def party(self, key: str) -> Link:
        return Link(self._party_names[key], party_href(key))

    def named(self, name: str | None) -> Link | None:
        """A party by its name, or the bare name if no party has it."""
        if not name:
            return None
        return self.party(self._party_keys[name])._replace(text=name) if name in self._party_keys else Link(name)

    def source_cuts(self, file: str) -> list[int]:
        """The first line of each page that shows the file."""
        return self.files[file].cuts

    def source(self, source: Source) -> Link:
        """Its text gives the document and lines, and its title the file. A file that was not read has no href."""
        first, last = source.first_line, source.last_line
        lines = f"line {first}" if first == last else f"lines {first}–{last}"
        text = f"page {source.page}, {lines}" if source.page else lines
        file = self.files.get(source.file)
        if file is None or not 1 <= first <= file.lines:
            return Link(f"{source.file}, {text}")
        begun = file.titles[: max(bisect_right(file.titles, first, key=itemgetter(0)), 1)]
        part = source_part(source.file, file.cuts[bisect_right(file.cuts, first) - 1])
        href = f"{part}{f'?through={last}' if last > first else ''}#L{first}"
        return Link(f"{begun[-1][1] if begun else source.file}, {text}", href, source.file)

    def _rule_addresses(self) -> dict[str, RuleAddress]:
        numbered: dict[str, dict[tuple[str, str], str]] = {}
        for (key, edition, number), href in self._number_addresses().items():
            numbered.setdefault(key, {})[edition, number] = href
        addresses = {}
        for rule in self.knowledge.rules:
            holder, own = self.principal(rule.key) or rule, numbered[rule.key]
            addresses[rule.key] = RuleAddress(own[holder.edition, holder.number], dict(self._anchors(rule.key)), own)
        return addresses

    def _anchors(self, rule: str) -> Iterator[tuple[str, str]]:
        names = Names(*RULE_SECTIONS)
        for version in self.knowledge.versions_of(rule):
            name = _edition_path(version.edition).rpartition("/")[2]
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
            (rule, edition, number): names.claim(f"{_edition_path(edition)}/{slug(number)}")
            for rule, edition, number in dict.fromkeys(needed)
        }
        # A rule that is only mentioned has its page under the edition that mentions it. That address must last.
        mentions = [(r.rule, r.edition, r.number) for r in knowledge.references]
        mentions += [(r.rule, r.edition, r.number) for r in knowledge.revisions]
        mentions += [(p.rule, p.edition, p.number) for p in knowledge.positions]
        for rule, edition, number in mentions:
            if rule and rule in knowledge.rule and edition and number:
                name = f"{_edition_path(edition)}/{slug(number)}"
                if name not in names:
                    hrefs[rule, edition, number] = names.claim(name)
        return {place: f"/rules/{name}.html" for place, name in hrefs.items()}
