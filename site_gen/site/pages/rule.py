"""Gathers what each rule's page shows."""

from __future__ import annotations

import shlex
from collections.abc import Iterator, Sequence
from itertools import groupby

from extract.model.vocabulary import Era, Stage, Status
from kb.diff.model import Verdict
from kb.knowledge import Knowledge, grouped
from kb.lineage.fates import Fate, fates_of
from kb.lineage.leads import leads_of
from kb.queries.citation import Citations
from kb.records import Event, Grounds, Rule, Succession, Version
from site_gen.site.addresses import Addresses, comparison_anchor
from site_gen.site.debate import ArgumentCard, ExhibitCard, RevisionCard, event_cards, exchanges, position_cards
from site_gen.site.diffs import Diffs, Pair, counterpart_pairs, first_alike, version_pairs
from site_gen.site.page import Section, WebPage
from site_gen.site.pages.connections import CounterpartView, connections_of, counterpart_side
from site_gen.site.pages.gaps import FindingView
from site_gen.site.pages.rule_view import (
    Exchange,
    FateView,
    Remark,
    RevisionGroup,
    RuleView,
    TimelineEntry,
    VersionView,
)
from site_gen.site.paging import Link
from site_gen.site.redline import Redline, RedlineSide
from site_gen.site.states import state_link
from site_gen.site.texts import Texts
from site_gen.tables.concordance import Column, RuleRow, has_words
from site_gen.tables.provenance import caution_words, cautions
from site_gen.tables.report.phrasing import day

MOST_REASONS = 2  # beside one change; the debate has the rest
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
        self._citations = Citations(knowledge)
        self._events = grouped(knowledge.events, lambda event: event.rule)
        self._findings = grouped(knowledge.findings, lambda finding: finding.rule)
        self._exchanges: dict[str | None, list[Exchange]] = {}
        for source, turns in exchanges(knowledge.turns):
            speaker = addresses.party(turns[0].party) if turns[0].party else None
            self._exchanges.setdefault(turns[0].rule, []).append(Exchange(speaker, addresses.source(source), turns))

    def of(
        self, row: RuleRow, columns: Sequence[Column], before: str | None, after: str | None, reports: list[Link]
    ) -> WebPage:
        """`before` and `after` are the rules next to it."""
        knowledge, addresses, rule = self._knowledge, self._addresses, row.rule
        principal = addresses.principal(rule.key)
        connections = connections_of(rule, addresses, self._texts, large=not self._diffs.marks_counterparts)
        positions = position_cards(knowledge.arguments_of(rule.key), knowledge.positions_of(rule.key), addresses)
        redlines = self._redlines(row)
        view = RuleView(
            number=principal.number if principal else rule.number,
            heading=(principal and principal.heading) or rule.heading,
            division=principal.division if principal else None,
            before=addresses.rule(before) if before else None,
            after=addresses.rule(after) if after else None,
            timeline=list(self._timeline(columns, row)),
            renumberings=[
                self._renumbering(s) for s in self._successions.get(rule.key, []) if s.old_number != s.new_number
            ],
            versions=list(self._versions(rule, principal)),
            redlines=[*redlines, *self._counterpart_redlines(rule.key, connections.counterparts)],
            revisions=list(self._revisions(rule.key, shown=redlines[0].reasons if redlines else ())),
            positions=sorted(positions, key=lambda card: -knowledge.rank.get(card.first.edition or "", -1)),
            exchanges=self._exchanges.get(rule.key, []),
            connections=connections,
            findings=[FindingView.of(finding, addresses) for finding in self._findings.get(rule.key, [])],
            fates=list(map(self._fate, fates_of(knowledge, rule.key))),
            exhibits=[ExhibitCard.of(exhibit, addresses) for exhibit in knowledge.exhibits_of(rule.key)],
            events=event_cards([*self._events.get(rule.key, ()), *self._steps(rule.key)], addresses),
            reports=reports,
            command=shlex.join(["ruletrace", "report", f"{rule.edition} {rule.number}", "-o", "report.docx"]),
        )
        rule_set = addresses.rule_set(rule.rule_set)
        title = f"{view.number} {view.title}".strip() + f" · {rule_set.text}"
        return WebPage(addresses.rule_href(rule.key), "rule.html", title, view, Section.RULES, (rule_set,))

    def _steps(self, rule: str) -> Iterator[Event]:
        """Those of the proceedings that revised or debated the rule."""
        knowledge = self._knowledge
        editions = [each.edition for each in knowledge.revisions_of(rule)]
        editions += (each.edition for each in knowledge.arguments_of(rule))
        editions += (each.edition for each in knowledge.versions_of(rule) if editions)
        return (event for edition in dict.fromkeys(editions) if edition for event in knowledge.events_of(edition))

    def _revisions(self, rule: str, shown: Sequence[ArgumentCard]) -> Iterator[RevisionGroup]:
        """`shown` are the reasons that the page opens with already."""
        in_time = sorted(self._knowledge.revisions_of(rule), key=lambda r: self._knowledge.rank.get(r.edition or "", 0))
        for (edition, party), run in groupby(
            in_time, lambda r: (r.edition, r.stage is Stage.COUNTERPROPOSAL and (r.proposer or "?"))
        ):
            reasons = [card for card in self._reasons(rule, edition, party or None) if card not in shown]
            shown = [*shown, *reasons]
            yield RevisionGroup([RevisionCard.of(revision, self._addresses) for revision in run], reasons)

    def _reasons_for(self, pair: Pair) -> list[ArgumentCard]:
        """Only where the old side is what the new one would replace, since the reason explains no other change."""
        old, new, knowledge = pair.old, pair.new, self._knowledge
        replaced = knowledge.edition_meant(new.edition, Era.PRESENT)
        base = knowledge.standing(new.rule, replaced.key) if replaced else None
        if new.status is Status.COUNTERPROPOSAL:
            answers = old is base or (old.edition == new.edition and old.status is Status.PROPOSED)
            return self._reasons(new.rule, new.edition, new.sponsor) if answers and new.sponsor else []
        return self._reasons(new.rule, new.edition, None) if old is base else []

    def _reasons(self, rule: str, edition: str | None, party: str | None) -> list[ArgumentCard]:
        """The chief reasons of the named party, or else of the proposal's author."""
        given = (a for a in self._knowledge.arguments_of(rule) if a.edition == edition and a.gives_reason)
        own = [a for a in given if (a.witness == party if party else a.proponent)]
        return [ArgumentCard.of(argument, self._addresses) for argument in own[:MOST_REASONS]]

    def _fate(self, fate: Fate) -> FateView:
        knowledge, addresses = self._knowledge, self._addresses
        text, later = (knowledge.version.get(key or "") for key in (fate.version, fate.later_version))
        name = f"The {knowledge.edition[fate.edition].name} " + (
            "proposal"
            if fate.status is Status.PROPOSED
            else "counterproposal" + f" by {fate.sponsor}" * bool(fate.sponsor)
        )
        anchor = addresses.anchor(text) if text else ""
        if text and later and Pair(text, later) in version_pairs(knowledge, fate.rule):
            anchor = comparison_anchor(anchor, addresses.anchor(later))
        sources = [addresses.source(source) for source in (fate.source, fate.later_source) if source]
        return FateView(fate, Link(name, anchor and f"#{anchor}"), sources)

    def _timeline(self, columns: Sequence[Column], row: RuleRow) -> Iterator[TimelineEntry]:
        versions = grouped(self._knowledge.versions_of(row.rule.key), lambda version: version.edition)
        renumbered = len({version.number for own in versions.values() for version in own}) > 1
        for column, cell in zip(columns, row.cells, strict=True):
            edition = column.edition
            if column.by_counterpart or (edition.amends and edition.key not in versions and not cell.changed):
                continue
            state = state_link(row.rule.key, column, cell, self._addresses)
            own = self._knowledge.standing(row.rule.key, edition.key)
            if own is None or own.edition != edition.key:
                # A bare "adopted" over "not held" would read as if the rule itself were known to be adopted.
                yield TimelineEntry(Link(edition.name), edition.status, f"{edition.status} edition", state)
            for version in versions.get(edition.key, []):
                about = [version.status + (f" by {version.sponsor}" if version.sponsor else "")]
                about += [f"as {version.number}"] * renumbered + [label.text for label in cautions(version)]
                label = Link(edition.name, f"#{self._addresses.anchor(version)}")
                local = state._replace(href="".join(state.href.partition("#")[1:]), basis="")
                yield TimelineEntry(label, version.status, ", ".join(about), local if version is own else None)

    def _renumbering(self, succession: Succession) -> Remark:
        old, new = (self._knowledge.edition[key].name for key in (succession.old_edition, succession.new_edition))
        return Remark(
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
                day(in_force) if in_force else "",
                f"{self._citations.of_version(version)}.",
                addresses.permanent_href(version),
                addresses.anchor(alike[version.key]),
                version is principal,
                [
                    Remark(lead.told(self._knowledge.edition_label(lead.later_edition)), addresses.source(lead.source))
                    for lead in leads_of(self._knowledge, version)
                ],
            )

    def _label(self, version: Version) -> str:
        """Without the rule set's name, which the page has already."""
        label = self._knowledge.version_label(version)
        edition = self._knowledge.edition[version.edition]
        return edition.name + label.removeprefix(self._addresses.edition(edition.key).text)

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
        redlines = (_redline(sides[p.old.key], sides[p.new.key], self._diffs, p) for p in pairs.values())
        return [own._replace(reasons=self._reasons_for(p)) for own, p in zip(redlines, pairs.values(), strict=True)]

    def _counterpart_redlines(self, rule: str, views: Sequence[CounterpartView]) -> Iterator[Redline]:
        for counterpart, view in zip(self._knowledge.counterparts_of(rule), views, strict=True):
            for pair in (
                counterpart_pairs(self._knowledge, counterpart) if view.text and self._diffs.marks_counterparts else ()
            ):
                side = counterpart_side(pair.new, pair.new_clause, self._addresses)._replace(anchor=view.anchor)
                yield _redline(self._side(pair.old, pair.old_clause), side, self._diffs, pair)


def _redline(old: RedlineSide, new: RedlineSide, diffs: Diffs, pair: Pair) -> Redline:
    return Redline(comparison_anchor(old.anchor, new.anchor), old, new, diffs.of(pair), pair.old.rule != pair.new.rule)
