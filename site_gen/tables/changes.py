"""The changes: each edition's text against the one before it, and drafts and counterproposals against it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from corpus.text.reading import Source
from extract.model.vocabulary import Status
from kb.diff.model import Diff, Flag, Verdict
from kb.knowledge import Knowledge
from kb.queries.comparison import Differ
from kb.records import Rule, Version
from site_gen.tables.concordance import Cell, Column, RuleSetTable
from site_gen.tables.provenance import basis_of, correction_of, doubts, sentence_of
from site_gen.tables.states import MEANINGS, State

FLAG_WORDS = {Flag.FIGURE: "a figure", Flag.MODAL: "a modal verb", Flag.NEGATION: "a negation"}


@dataclass(frozen=True, slots=True)
class Side:
    label: str
    version: Version | None

    def origin(self, place: Callable[[Source], str]) -> str:
        """`place` puts a source into words."""
        if (version := self.version) is None:
            return ""
        facts = basis_of(version), place(version.source), doubts(version), correction_of(version).removesuffix(".")
        return ", ".join(filter(None, facts))


@dataclass(frozen=True, slots=True)
class ChangeRow:
    rule: Rule
    old: Side
    new: Side
    verdict: Verdict
    diff: Diff | None = None
    stated: bool = False  # only the record's word shows the change
    stated_number: str | None = None  # the rule's number in the record, which may print no text of it

    @property
    def change(self) -> str:
        return State.STATED.value if self.stated else self.verdict.value

    @property
    def number(self) -> str:
        version = self.new.version or self.old.version
        return version.number if version else self.stated_number or self.rule.number

    @property
    def touches(self) -> str:
        return ", ".join(touched(self.diff)) if self.diff else ""

    @property
    def remarks(self) -> list[str]:
        remarks = list(self.diff.remarks) if self.diff else []
        if self.old.version and self.new.version and self.old.version.number != self.new.version.number:
            remarks.insert(0, f"Numbered {self.old.version.number} in {self.old.label}")
        if self.stated:
            remarks.append(MEANINGS[State.STATED])
        elif self.verdict is Verdict.NOT_HELD:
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
    found = cell.comparison
    return [ChangeRow(rule, *sides, found.change, found.diff, cell.state is State.STATED, found.new_number)]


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
        elif compared.verdict is not Verdict.UNCHANGED:
            yield ChangeRow(rule, old, new, compared.verdict, compared)
