"""The changes: each edition's text against the one before it, and drafts and counterproposals against it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from extract.model.vocabulary import Status
from kb.diff.model import Diff, Flag, Verdict
from kb.knowledge import Knowledge
from kb.queries.comparison import Differ
from kb.records import Rule, Version
from site_gen.tables.concordance import CHANGED, Cell, Column, Concordance
from site_gen.tables.grid import FOR_FILTERING, Box, Grid, Heading, Medium, box, grid, quiet, strong, styled
from site_gen.tables.model import Table
from site_gen.tables.provenance import basis_of, doubts, sentence_of
from site_gen.tables.redline import redline, whole
from site_gen.tables.runs import Run, Runs, Tracked, cut, text_of

FLAG_WORDS = {Flag.FIGURE: "a figure", Flag.MODAL: "a modal verb", Flag.NEGATION: "a negation"}


@dataclass(frozen=True, slots=True)
class Side:
    label: str
    version: Version | None

    @property
    def origin(self) -> str:
        if self.version is None:
            return ""
        return ", ".join(filter(None, (basis_of(self.version), str(self.version.source), doubts(self.version))))


@dataclass(frozen=True, slots=True)
class Alteration:
    rule: Rule
    old: Side
    new: Side
    verdict: Verdict
    diff: Diff | None = None

    @property
    def number(self) -> str:
        version = self.new.version or self.old.version
        return version.number if version else self.rule.number

    @property
    def touches(self) -> str:
        flags = {flag for change in self.diff.changes for flag in change.flags} if self.diff else set()
        return ", ".join(words for flag, words in FLAG_WORDS.items() if flag in flags)

    @property
    def redline(self) -> Runs:
        if self.diff:
            return redline(self.diff)
        if self.new.version:
            return whole(self.new.version, Tracked.INSERTED if self.verdict is Verdict.ADDED else None)
        return whole(self.old.version, Tracked.DELETED) if self.old.version else ()

    @property
    def remarks(self) -> list[str]:
        remarks = list(self.diff.remarks) if self.diff else []
        if self.old.version and self.new.version and self.old.version.number != self.new.version.number:
            remarks.insert(0, f"Numbered {self.old.version.number} in {self.old.label}")
        if self.verdict is Verdict.NOT_HELD:
            remarks.append(f"Not compared: the corpus does not hold the text of {self.old.label}")
        return list(map(sentence_of, remarks))


def alterations(knowledge: Knowledge, concordance: Concordance, diff: Differ) -> list[Alteration]:
    found = []
    for table in concordance.tables:
        for row in table.rows:
            for column, cell in zip(table.columns, row.cells, strict=True):
                if not column.by_counterpart:
                    found += _between_editions(knowledge, row.rule, column, cell)
                    found += _within_edition(knowledge, row.rule, column, cell, diff)
    return found


def _between_editions(knowledge: Knowledge, rule: Rule, column: Column, cell: Cell) -> list[Alteration]:
    if not (cell.comparison and cell.since and cell.comparison.change in CHANGED):
        return []
    old = knowledge.standing(rule.key, cell.since.edition.key)
    sides = Side(cell.since.title, None if old and old.repealed else old), Side(column.title, cell.version)
    return [Alteration(rule, *sides, cell.comparison.change, cell.comparison.diff)]


def _within_edition(knowledge: Knowledge, rule: Rule, column: Column, cell: Cell, diff: Differ) -> Iterator[Alteration]:
    answered = own = Side(column.title, cell.version)
    for version in cell.alternatives:
        side = Side(knowledge.version_label(version), version)
        old, new = (answered, side) if version.status is Status.COUNTERPROPOSAL else (side, own)
        if version.status is not Status.COUNTERPROPOSAL:
            answered = side
        compared = diff(old.version, new.version) if old.version and new.version else None
        if compared is None or compared.verdict is Verdict.NOT_HELD:
            yield Alteration(rule, new if old is side else old, side, Verdict.NOT_HELD)
        elif compared.verdict in CHANGED:
            yield Alteration(rule, old, new, compared.verdict, compared)


def changes_grid(knowledge: Knowledge, found: Sequence[Alteration], medium: Medium) -> Grid:
    page, data = (Medium.PAGE,), (Medium.DATA,)
    headings = (
        Heading("Rule", page),
        Heading("Rule", FOR_FILTERING, numbers=True),
        Heading("Heading", FOR_FILTERING),
        Heading("From"),
        Heading("To"),
        Heading("Change"),
        Heading("Touches", FOR_FILTERING),
        Heading("Redline"),
        Heading("Sources and remarks", (Medium.PAGE, Medium.SHEET)),
        Heading("Old source", data),
        Heading("New source", data),
        Heading("Remarks", data),
        Heading("Rule set", FOR_FILTERING),
    )
    rows = (_row(knowledge, alteration, medium) for alteration in found)
    return grid(Table.CHANGES, "Changes", headings, rows, medium)


def _row(knowledge: Knowledge, alteration: Alteration, medium: Medium) -> tuple[Box, ...]:
    old, new, marked = alteration.old, alteration.new, alteration.redline
    touches = f"Touches {alteration.touches}" if alteration.touches and medium is Medium.PAGE else ""
    origins: list[Run] = [quiet(f"{side.label}: {side.origin}") for side in (old, new) if side.version]
    return (
        box(strong(alteration.number), alteration.rule.heading),
        box(strong(alteration.number)),
        box(alteration.rule.heading),
        box(old.label),
        box(new.label),
        box(alteration.verdict.value, quiet(touches)),
        box(alteration.touches),
        styled(cut(marked, [len(text_of(marked).rstrip("\n"))])[0]),
        box(*origins, *map(quiet, alteration.remarks)),
        box(old.origin),
        box(new.origin),
        box(" ".join(alteration.remarks)),
        box(knowledge.rule_set[alteration.rule.rule_set].name),
    )
