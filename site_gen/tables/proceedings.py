"""What was asked for and by whom: revisions, positions, and stances by witness and rule."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import TypeVar

from corpus.text.quoting import cited
from extract.model.vocabulary import Part
from kb.knowledge import Knowledge, grouped, number_order
from kb.lineage.fates import Fate, FateKind
from kb.records import Argument, Exhibit, Position, Revision

Record = TypeVar("Record", Argument, Exhibit, Position, Revision)


@dataclass(frozen=True, slots=True)
class StanceRow:
    first: Position  # names the row's rule and proceeding
    cells: list[list[Position]]  # one for each witness


@dataclass(frozen=True, slots=True)
class StanceTable:
    witnesses: list[Position]  # each one's first position, with those of one organization together
    rows: list[StanceRow]


def stance_table(positions: Sequence[Position]) -> StanceTable:
    """A row for each rule in each proceeding, in the order given, and a column for each witness."""
    firsts = {position.party: position for position in reversed(positions)}
    witnesses = sorted(firsts.values(), key=lambda first: (first.organization or first.witness, first.witness))
    rows = []
    for on_rule in grouped(positions, lambda position: f"{position.edition}\n{position.rule}").values():
        by_party = grouped(on_rule, lambda position: position.party)
        rows.append(StanceRow(on_rule[0], [by_party.get(witness.party, []) for witness in witnesses]))
    return StanceTable(witnesses, rows)


def in_table_order(knowledge: Knowledge, records: Iterable[Record]) -> list[Record]:
    """By proceeding, then by rule number. Those of no known proceeding come last."""
    last = len(knowledge.editions)
    return sorted(
        records, key=lambda r: (knowledge.rank[r.edition] if r.edition else last, number_order(r.number or ""))
    )


def by_party(arguments: Iterable[Argument]) -> list[list[Argument]]:
    """Two unnamed parties may share a description, so theirs are never gathered."""
    groups = grouped(enumerate(arguments), lambda each: each[1].party or f"\n{each[0]}")
    return [[argument for _, argument in group] for group in groups.values()]


def with_rulings(arguments: Sequence[Argument]) -> Iterator[tuple[Argument, bool]]:
    """Whether to print its ruling after each. One that answers several in a row is printed once, after the last."""
    for argument, following in zip(arguments, [*arguments[1:], None], strict=True):
        yield argument, bool(argument.ruling) and not (following and following.ruling == argument.ruling)


def drops_notes(knowledge: Knowledge, fate: Fate) -> bool:
    """Whether the later text lacks the proposal's notes, which a fate of "kept" would not lead a reader to expect."""
    if fate.fate is not FateKind.KEPT or not (fate.version and fate.later_version):
        return False
    later = knowledge.version[fate.later_version]
    return bool(knowledge.version[fate.version].notes) and not (later.notes or later.partial)


def action_of(revision: Revision) -> str:
    return revision.action.value if revision.action else "not read"


def place_of(revision: Revision) -> str:
    """Where in the rule it acts, as "note, (b)". Empty for the body as a whole."""
    part = None if revision.part is Part.TEXT else revision.part.value
    return ", ".join(filter(None, (part, revision.clause, revision.place)))


def client_of(said: Argument | Position) -> str | None:
    """Whom the witness speaks for, if not only for itself."""
    return said.represents if said.represents != said.witness else None


def capacity_of(said: Argument | Position) -> str:
    """As "Foreman, Elm Bakery; for the Guild". An employer is named with the role, and only a client after "for"."""
    client = client_of(said)
    employer = said.organization if said.organization not in (said.witness, client) else None
    return "; ".join(filter(None, (", ".join(filter(None, (said.role, employer))), client and f"for {client}")))


def subject_of(argument: Argument) -> str:
    return argument.number or argument.proposal or "The proposal as a whole"


def ruling_of(said: Argument | Position) -> str:
    return cited(said.ruling or "", said.ruling_marks)


def ground_of(position: Position) -> str | None:
    """None if the quotation already includes the ground."""
    return position.ground if position.ground and position.ground not in position.quote else None
