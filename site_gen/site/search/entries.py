"""What can be found: every version, revision, position and passage of discussion, with where it leads."""

from __future__ import annotations

from collections.abc import Iterator
from enum import StrEnum
from typing import NamedTuple

from corpus.text.reading import Source
from extract.model.vocabulary import Status
from kb.knowledge import Knowledge
from site_gen.site.addresses import Addresses
from site_gen.site.paging import split

LONGEST_ENTRY = 12_000  # characters; a result loads its whole entry to make a snippet


class Kind(StrEnum):
    RULE = "rule"
    REVISION = "revision"
    POSITION = "position"
    DISCUSSION = "discussion"


class Facets(NamedTuple):
    """What the filters look at. An empty value matches no filter."""

    kind: Kind
    edition: str = ""
    year: str = ""
    witness: str = ""
    stance: str = ""


class BrowserEntry(NamedTuple):
    group: str  # the entries of one rule make one result
    href: str
    number: str
    heading: str
    label: str
    text: str
    source_text: str
    source_href: str
    facets: Facets
    emphasis: str  # words that count for more than those of the text: a rule's heading, a speaker's name
    context: str = ""  # words that find the entry without being in it


def entries(knowledge: Knowledge, addresses: Addresses) -> Iterator[BrowserEntry]:
    for entry in (*_versions(knowledge, addresses), *_debate(knowledge, addresses)):
        if len(entry.text) <= LONGEST_ENTRY:
            yield entry
        else:
            for words in split(entry.text.split(" "), lambda word: len(word) + 1, LONGEST_ENTRY):
                yield entry._replace(text=" ".join(words))


def _versions(knowledge: Knowledge, addresses: Addresses) -> Iterator[BrowserEntry]:
    for rule in knowledge.rules:
        rule_set = knowledge.rule_set[rule.rule_set].name
        if not knowledge.versions_of(rule.key):
            href, heading = addresses.rule_href(rule.key), rule.heading or ""
            facets = Facets(Kind.RULE, addresses.edition(rule.edition).text)
            yield BrowserEntry(
                rule.key, href, rule.number, heading, f"{rule_set} · not held", "", "", "", facets, heading
            )
        # Of texts that match equally well, the first is shown.
        adopted_last = sorted(knowledge.versions_of(rule.key), key=lambda v: v.status is Status.ADOPTED)
        for version in reversed(adopted_last):
            edition, source = addresses.edition(version.edition).text, addresses.source(version.source)
            label = knowledge.version_label(version)
            yield BrowserEntry(
                rule.key,
                addresses.version_href(version),
                version.number,
                version.heading or rule.heading or "",
                label if rule_set in label else f"{rule_set} · {label}",
                "\n".join([version.text, *version.notes]).strip(),
                source.text,
                source.href,
                Facets(Kind.RULE, edition, str(version.year or ""), version.sponsor or ""),
                emphasis=version.heading or "",
                context=label if version.number.replace(".", "").isdecimal() else f"{label} {version.number}",
            )


def _debate(knowledge: Knowledge, addresses: Addresses) -> Iterator[BrowserEntry]:
    def entry(
        facets: Facets, rule: str | None, number: str | None, edition: str | None, text: str, source: Source
    ) -> BrowserEntry:
        link = addresses.source(source)
        if edition:
            year = knowledge.edition[edition].year
            facets = facets._replace(edition=addresses.edition(edition).text, year=str(year or ""))
        section = {Kind.REVISION: "#revisions", Kind.POSITION: "#debate"}.get(facets.kind)
        return BrowserEntry(
            rule or str(source),
            addresses.rule_href(rule) + section if rule and section else link.href,
            (number or knowledge.rule[rule].number) if rule else "",
            (knowledge.rule[rule].heading or "") if rule else source.file,
            " · ".join(filter(None, [facets.kind.capitalize(), facets.witness, facets.edition])),
            text,
            link.text,
            link.href,
            facets,
            emphasis=facets.witness,
        )

    for r in knowledge.revisions:
        yield entry(Facets(Kind.REVISION, witness=r.proposer or ""), r.rule, r.number, r.edition, r.quote, r.source)
    for p in knowledge.positions:
        facets = Facets(Kind.POSITION, witness=p.witness, stance=p.stance)
        yield entry(facets, p.rule, p.number, p.edition, p.quote, p.source)._replace(context=p.organization or "")
    stances = {(p.rule, p.party, p.edition): p.stance for p in knowledge.positions}
    for turn in knowledge.turns:
        edition = knowledge.document[turn.document].edition
        witness = addresses.party(turn.party).text if turn.party else ""
        stance = stances.get((turn.rule or "", turn.party or "", edition or ""), "")
        facets = Facets(Kind.DISCUSSION, witness=witness, stance=stance)
        yield entry(facets, turn.rule, turn.number, edition, turn.text, turn.source)
