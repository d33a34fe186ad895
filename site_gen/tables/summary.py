"""What changed in a concordance, briefly enough for one page."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from extract.model.vocabulary import Stance, is_unsure
from kb.knowledge import Knowledge, number_order
from kb.records import Rule
from site_gen.tables.changes import touched
from site_gen.tables.concordance import Cell, RuleSetTable
from site_gen.tables.states import State


@dataclass(frozen=True, slots=True)
class ChangedRule:
    rule: Rule
    number: str  # in the later edition
    state: State
    touches: str
    contest: str  # as "opposed by 2, 1 counterproposal"


@dataclass(frozen=True, slots=True)
class Step:
    """The rules that changed from one edition to a later one."""

    old: str
    new: str
    rules: tuple[ChangedRule, ...]

    @property
    def counts(self) -> str:
        """As "3 substantive, 1 added"."""
        counts = Counter(rule.state for rule in self.rules)
        return ", ".join(f"{counts[state]} {state}" for state in State if counts[state])


def steps_of(knowledge: Knowledge, table: RuleSetTable) -> Iterator[Step]:
    for at, column in enumerate(table.columns):
        by_earlier: dict[str, list[ChangedRule]] = {}
        for row in table.rows:
            if (cell := row.cells[at]).changed and cell.since and cell.comparison:
                number = cell.comparison.new_number or cell.comparison.old_number or row.rule.number
                touches = ", ".join(touched(cell.diff)) if cell.diff else ""
                contest = _contest(knowledge, row.rule, column.edition.key, cell)
                changed = ChangedRule(row.rule, number, cell.state, touches, contest)
                by_earlier.setdefault(cell.since.title, []).append(changed)
        yield from (
            Step(old, column.title, tuple(sorted(rules, key=lambda rule: number_order(rule.number))))
            for old, rules in by_earlier.items()
        )


def _contest(knowledge: Knowledge, rule: Rule, edition: str, cell: Cell) -> str:
    """Only named parties are counted, since two unnamed ones may be one."""
    against = [p for p in knowledge.positions_of(rule.key) if p.edition == edition and p.stance is Stance.OPPOSE]
    unsure = sum(is_unsure(position.stance, position.confidence) for position in against)
    offered = len({version.sponsor for version in cell.counterproposals})
    facts = (
        f"opposed by {len(against)}{f' ({unsure} unsure)' * bool(unsure)}" * bool(against),
        f"{offered} counterproposal{'s' * (offered > 1)}" * bool(offered),
    )
    return ", ".join(filter(None, facts))
