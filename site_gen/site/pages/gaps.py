"""What the corpus lacks, and what a person should review."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from kb.knowledge import Knowledge, grouped
from kb.records import Concern, Finding
from site_gen.site.addresses import Addresses, concern_href
from site_gen.site.debate import RevisionCard
from site_gen.site.page import Section, WebPage, paginate
from site_gen.site.pages.editions import EditionCard
from site_gen.site.pages.overview import RuleMap
from site_gen.site.paging import Link, split
from site_gen.site.phrasing import shortened

FIRST_FINDINGS = 8  # of each concern, on the overview
LONGEST_MESSAGE = 1_500  # characters; the lines themselves are a link away
FINDING_HTML_BYTES = 450
MEANINGS = {
    Concern.STALE_CORRECTION: "Corrections that no longer match anything in the documents.",
    Concern.SKIPPED_FILE: "Files that could not be read. Nothing in them is on this site.",
    Concern.UNREAD_TEXT: "Parts of files that could not be read.",
    Concern.WEAK_INFERENCE: "A year, a status or an issuer that rests on weak evidence.",
    Concern.NO_ARGUMENTS: "Documents that discuss comments, in which no argument was found.",
    Concern.UNSURE_STANCE: "Arguments whose stance may have been misjudged.",
    Concern.ILLEGIBLE_FIGURE: "Figures that the scan lost. None has been guessed.",
    Concern.DISAGREEMENT: "Places where two witnesses to one text or date differ.",
    Concern.NOT_APPLIED: "Amendments that could not be carried into the text.",
    Concern.UNSURE_PAIRING: "Rules of two editions that may or may not be one rule.",
    Concern.INFERRED_NUMBER: "Numbers that could not be read, and were inferred from their context.",
    Concern.NUMBERING_GAP: "Rules or clauses that the numbering skips.",
    Concern.DOUBTFUL_READING: "Words that look misread.",
    Concern.NOT_HELD: "Texts that the documents mention but do not give.",
    Concern.DUPLICATE_FILE: "Exact copies of other files, which were read once.",
}


class FindingView(NamedTuple):
    concern: Concern
    message: str
    rule: Link | None
    sources: tuple[Link, ...]
    entry: str  # for corrections.toml or corpus.toml

    @classmethod
    def of(cls, finding: Finding, addresses: Addresses) -> FindingView:
        return cls(
            finding.concern,
            shortened(finding.message, LONGEST_MESSAGE),
            addresses.rule(finding.rule) if finding.rule in addresses.knowledge.rule and finding.rule else None,
            tuple(addresses.source(source) for source in (finding.source, finding.other_source) if source),
            finding.toml or "",
        )


@dataclass(frozen=True, slots=True)
class FindingGroup:
    link: Link
    meaning: str
    count: int
    shown: list[FindingView]


class MissingTexts(NamedTuple):
    """How many texts the map of one rule set shows as not held."""

    link: Link
    editions: list[tuple[str, int]]


@dataclass(frozen=True, slots=True)
class GapsView:
    editions: list[EditionCard]  # those that are not held whole
    missing: Sequence[MissingTexts]
    concerns: list[FindingGroup]
    strays: int  # amendments to rule sets that are not held


def gaps_pages(
    knowledge: Knowledge, addresses: Addresses, editions: list[EditionCard], missing: Sequence[MissingTexts]
) -> Iterator[WebPage]:
    findings = grouped((FindingView.of(finding, addresses) for finding in knowledge.findings), lambda f: f.concern)
    overview = []
    for concern in Concern:
        own = findings.get(concern, [])
        link = Link(concern.capitalize(), concern_href(concern))
        overview.append(FindingGroup(link, MEANINGS.get(concern, ""), len(own), own[:FIRST_FINDINGS]))
        yield from _concern_pages(overview[-1], own)
    strays = [RevisionCard.of(revision, addresses) for revision in knowledge.revisions if revision.rule is None]
    first = WebPage("/gaps/other-amendments/index.html", "strays.html", "Amendments to other rules", None, Section.GAPS)
    yield from paginate(first, split(strays, lambda card: card.weight), lambda card: card.rule.text, list)
    wanting = [card for card in editions if not card.whole]
    runs = split(wanting, lambda card: card.weight)
    first = WebPage(Section.GAPS.link.href, "gaps.html", "Gaps", None, Section.GAPS)
    yield from paginate(
        first,
        runs,
        lambda card: card.link.text,
        lambda run: GapsView(list(run), missing if run is runs[0] else (), overview, len(strays)),
    )


def missing_pages(whole: RuleMap, href: str) -> Iterator[WebPage]:
    """The rules of which the map shows a text as not held, each with those editions. No page if there are none."""
    findings = [
        FindingView(
            Concern.NOT_HELD, f"{row.rule.text} {row.about}".strip() + f": not held in {names}.", row.rule, (), ""
        )
        for row in whole.rows
        if (names := ", ".join(whole.names[key] for key in row.missing))
    ]
    meaning = "The documents lack these rules' texts in the editions named, which may not have had them at all."
    summary = FindingGroup(Link(f"Texts not held · {whole.link.text}", href), meaning, len(findings), [])
    return _concern_pages(summary, findings) if findings else iter(())


def _concern_pages(summary: FindingGroup, findings: list[FindingView]) -> Iterator[WebPage]:
    runs = split(enumerate(findings, 1), lambda item: len(item[1].message) + FINDING_HTML_BYTES)
    return paginate(
        WebPage(summary.link.href, "concern.html", summary.link.text, None, Section.GAPS),
        runs,
        lambda item: f"{item[0]:,}",
        lambda run: FindingGroup(summary.link, summary.meaning, summary.count, [finding for _, finding in run]),
    )
