"""The changes: each edition's text against the one before it, and drafts and counterproposals against it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from extract.model.vocabulary import Status
from kb.diff.model import Diff, Flag, Verdict
from kb.knowledge import Knowledge
from kb.queries.comparison import Differ
from kb.records import Rule, Version
from site_gen.tables.concordance import CHANGED, Cell, Column, RuleSetTable
from site_gen.tables.provenance import basis_of, doubts, sentence_of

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
class ChangeRow:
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
        return ", ".join(touched(self.diff)) if self.diff else ""

    @property
    def remarks(self) -> list[str]:
        remarks = list(self.diff.remarks) if self.diff else []
        if self.old.version and self.new.version and self.old.version.number != self.new.version.number:
            remarks.insert(0, f"Numbered {self.old.version.number} in {self.old.label}")
        if self.verdict is Verdict.NOT_HELD:
            remarks.append(f"Not compared: the corpus does not hold the text of {self.old.label}")
        return list(map(sentence_of, remarks))


def touched(diff: Diff) -> list[str]:
    """The legally significant kinds of word that the changes affect, as "a figure" or "a negation"."""
    flags = {flag for change in diff.changes for flag in change.flags}
    return [words for flag, words in FLAG_WORDS.items() if flag in flags]


def change_rows(knowledge: Knowledge, tables: Sequence[RuleSetTable], diff: Differ) -> list[ChangeRow]:
    found = []
    for table in tables:
        for row in table.rows:
            for column, cell in zip(table.columns, row.cells, strict=True):
                if not column.by_counterpart:
                    found += _between_editions(knowledge, row.rule, column, cell)
                    found += _within_edition(knowledge, row.rule, column, cell, diff)
    return found


def _between_editions(knowledge: Knowledge, rule: Rule, column: Column, cell: Cell) -> list[ChangeRow]:
    if not (cell.comparison and cell.since and cell.changed):
        return []
    old = knowledge.standing(rule.key, cell.since.edition.key)
    sides = Side(cell.since.title, None if old and old.repealed else old), Side(column.title, cell.version)
    return [ChangeRow(rule, *sides, cell.comparison.change, cell.comparison.diff)]


def _within_edition(knowledge: Knowledge, rule: Rule, column: Column, cell: Cell, diff: Differ) -> Iterator[ChangeRow]:
    answered = own = Side(column.title, cell.version)
    for version in cell.alternatives:
        side = Side(knowledge.version_label(version), version)
        old, new = (answered, side) if version.status is Status.COUNTERPROPOSAL else (side, own)
        if version.status is not Status.COUNTERPROPOSAL:
            answered = side
        compared = diff(old.version, new.version) if old.version and new.version else None
        if compared is None or compared.verdict is Verdict.NOT_HELD:
            yield ChangeRow(rule, new if old is side else old, side, Verdict.NOT_HELD)
        elif compared.verdict in CHANGED:
            yield ChangeRow(rule, old, new, compared.verdict, compared)
