"""Gathers what each rule's page shows."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby

from corpus.text.reading import Source
from extract.model.vocabulary import Basis
from kb.diff.model import Verdict
from kb.knowledge import Knowledge, grouped
from kb.records import Grounds, Rule, Succession, Version
from site_gen.site.addresses import Addresses, comparison_anchor
from site_gen.site.debate import PositionCard, RevisionCard
from site_gen.site.diffs import Diffs, Pair, counterpart_pairs, first_alike, version_pairs
from site_gen.site.page import Section, WebPage
from site_gen.site.pages.connections import CounterpartView, connections_of, counterpart_side
from site_gen.site.pages.gaps import FindingView
from site_gen.site.pages.rule_view import Exchange, RenumberingNote, RuleView, TimelineEntry, VersionView
from site_gen.site.paging import Link
from site_gen.site.phrasing import long_date
from site_gen.site.redline import Redline, RedlineSide
from site_gen.site.states import state_link
from site_gen.site.texts import Texts
from site_gen.tables.concordance import RuleRow, RuleSetTable, has_words
from site_gen.tables.provenance import caution_words, cautions

GROUNDS_WORDS = {
    Grounds.STATED: "a document says so",
    Grounds.NUMBER: "the numbers correspond",
    Grounds.TEXT: "their texts match",
    Grounds.CORRECTION: "the editor says so",
}


class RulePages:
    def __init__(self, knowledge: Knowledge, addresses: Addresses, texts: Texts, diffs: Diffs) -> None:
        self._knowledge, self._addresses, self._texts, self._diffs = knowledge, addresses, texts, diffs
        self._successions = grouped(knowledge.successions, lambda succession: succession.rule)
        self._documents = grouped(knowledge.documents, lambda document: document.file)
        self._findings = grouped(knowledge.findings, lambda finding: finding.rule)
        self._exchanges: dict[str | None, list[Exchange]] = {}
        for (rule, _, party), run in groupby(knowledge.turns, lambda turn: (turn.rule, turn.document, turn.party)):
            turns = tuple(run)
            source = addresses.source(turns[0].source.through(turns[-1].source))
            self._exchanges.setdefault(rule, []).append(
                Exchange(addresses.party(party) if party else None, source, turns)
            )

    def of(self, table: RuleSetTable, before: str | None, after: str | None) -> Iterator[WebPage]:
        """`table` has some of a rule set's rows, which lie between the rules `before` and `after`."""
        trail = (self._addresses.rule_set(table.rule_set.key),)
        keys = (before, *(row.rule.key for row in table.rows), after)
        links = [self._addresses.rule(key) if key else None for key in keys]
        for index, row in enumerate(table.rows):
            view = self._view(table, row, links[index], links[index + 2])
            title = f"{view.number} {view.title}".strip() + f" · {table.rule_set.name}"
            yield WebPage(self._addresses.rule_href(row.rule.key), "rule.html", title, view, Section.RULES, trail)

    def _view(self, table: RuleSetTable, row: RuleRow, before: Link | None, after: Link | None) -> RuleView:
        knowledge, addresses, rule = self._knowledge, self._addresses, row.rule
        principal = addresses.principal(rule.key)
        connections = connections_of(rule, addresses, self._texts)
        positions = sorted(knowledge.positions_of(rule.key), key=lambda position: -knowledge.rank[position.edition])
        revisions = sorted(knowledge.revisions_of(rule.key), key=lambda r: knowledge.rank.get(r.edition or "", 0))
        return RuleView(
            number=principal.number if principal else rule.number,
            heading=(principal and principal.heading) or rule.heading,
            division=principal.division if principal else None,
            before=before,
            after=after,
            timeline=list(self._timeline(table, row)),
            renumberings=[
                self._renumbering(s) for s in self._successions.get(rule.key, []) if s.old_number != s.new_number
            ],
            versions=list(self._versions(rule, principal)),
            redlines=[*self._redlines(row), *self._counterpart_redlines(rule.key, connections.counterparts)],
            revisions=[RevisionCard.of(revision, addresses) for revision in revisions],
            positions=[PositionCard.of(position, addresses) for position in positions],
            exchanges=self._exchanges.get(rule.key, []),
            connections=connections,
            findings=[FindingView.of(finding, addresses) for finding in self._findings.get(rule.key, [])],
        )

    def _timeline(self, table: RuleSetTable, row: RuleRow) -> Iterator[TimelineEntry]:
        versions = grouped(self._knowledge.versions_of(row.rule.key), lambda version: version.edition)
        renumbered = len({version.number for own in versions.values() for version in own}) > 1
        for column, cell in zip(table.columns, row.cells, strict=True):
            edition = column.edition
            if column.by_counterpart or (edition.amends and edition.key not in versions):
                continue
            state = state_link(cell, self._addresses)
            own = self._knowledge.standing(row.rule.key, edition.key)
            if own is None:
                # A bare "adopted" over "not held" would read as if the rule itself were known to be adopted.
                yield TimelineEntry(Link(edition.name), edition.status, f"{edition.status} edition", state)
            for version in versions.get(edition.key, []):
                about = [version.status + (f" by {version.sponsor}" if version.sponsor else "")]
                about += [f"as {version.number}"] * renumbered + [label.text for label in cautions(version)]
                label = Link(edition.name, f"#{self._addresses.anchor(version)}")
                local = state._replace(href="".join(state.href.partition("#")[1:]), basis="")
                yield TimelineEntry(label, version.status, ", ".join(about), local if version is own else None)

    def _renumbering(self, succession: Succession) -> RenumberingNote:
        old, new = (self._knowledge.edition[key].name for key in (succession.old_edition, succession.new_edition))
        return RenumberingNote(
            f"Rule {succession.old_number} of {old} is taken to be {succession.new_number} of {new}, "
            f"because {GROUNDS_WORDS[succession.grounds]}.",
            self._addresses.source(succession.source) if succession.source else None,
        )

    def _versions(self, rule: Rule, principal: Version | None) -> Iterator[VersionView]:
        addresses, versions = self._addresses, self._knowledge.versions_of(rule.key)
        alike = first_alike(versions)
        for version in versions:
            edition = self._knowledge.edition[version.edition]
            text = self._texts.of(version, addresses.anchor(version))
            in_force = edition.effective if version.status is edition.status else None
            yield VersionView(
                text,
                self._label(version),
                addresses.edition(version.edition),
                addresses.named(version.sponsor),
                long_date(in_force) if in_force else "",
                self._citation(version, text.source),
                addresses.permanent_href(version),
                addresses.anchor(alike[version.key]),
                version is principal,
            )

    def _label(self, version: Version) -> str:
        """Without the rule set's name, which the page has already."""
        label = self._knowledge.version_label(version)
        edition = self._knowledge.edition[version.edition]
        return edition.name + label.removeprefix(self._addresses.edition(edition.key).text)

    def _citation(self, version: Version, lines: Link) -> str:
        rule_set = self._knowledge.rule_set[self._knowledge.edition[version.edition].rule_set]
        issuer, name = rule_set.issuer or "", rule_set.name
        authority = [name] if issuer in name else [issuer] if name in issuer else [issuer, name]
        verb = {Basis.PRINTED: "printed in", Basis.QUOTED: "quoted in", Basis.RECONSTRUCTED: "reconstructed from"}
        number = f"§ {version.number}" if version.number[:1].isdecimal() else version.number
        place = f"{'in part, ' * version.partial}as {verb[version.basis]} {self._work(version.source)}, {lines.text}"
        return ", ".join([*authority, f"{number} ({self._label(version)})", place]) + "."

    def _work(self, source: Source) -> str:
        """A file that holds one document is cited by that document's title too."""
        titles = [document.title for document in self._documents.get(source.file, [])]
        return f"“{titles[0]}” ({source.file})" if len(titles) == 1 and titles[0] not in source.file else source.file

    def _side(self, version: Version, clause: str | None = None) -> RedlineSide:
        anchor = self._addresses.anchor(version)
        label = Link(self._label(version) + (f", {clause}" if clause else ""), f"#{anchor}")
        return RedlineSide(label, anchor, self._addresses.source(version.source), caution_words(version))

    def _redlines(self, row: RuleRow) -> list[Redline]:
        """The latest change of substance from one edition to the next comes first."""
        if len(self._knowledge.versions_of(row.rule.key)) < 2:
            return []
        diffs = [cell.diff for cell in reversed(row.cells) if cell.diff]
        diffs.sort(key=lambda diff: diff.verdict is not Verdict.SUBSTANTIVE)
        steps = [Pair(d.old, d.new) for d in diffs if d.old.key != d.new.key and has_words(d.old) and has_words(d.new)]
        pairs = {pair.key: pair for pair in [*steps, *version_pairs(self._knowledge, row.rule.key)]}
        sides = {version.key: self._side(version) for version in self._knowledge.versions_of(row.rule.key)}
        return [_redline(sides[p.old.key], sides[p.new.key], self._diffs, p) for p in pairs.values()]

    def _counterpart_redlines(self, rule: str, views: Sequence[CounterpartView]) -> Iterator[Redline]:
        for counterpart, view in zip(self._knowledge.counterparts_of(rule), views, strict=True):
            for pair in (
                counterpart_pairs(self._knowledge, counterpart) if view.text and self._diffs.marks_counterparts else ()
            ):
                side = counterpart_side(pair.new, pair.new_clause, self._addresses)._replace(anchor=view.anchor)
                yield _redline(self._side(pair.old, pair.old_clause), side, self._diffs, pair)


def _redline(old: RedlineSide, new: RedlineSide, diffs: Diffs, pair: Pair) -> Redline:
    return Redline(comparison_anchor(old.anchor, new.anchor), old, new, diffs.of(pair), pair.old.rule != pair.new.rule)
