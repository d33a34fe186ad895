"""Lays out the revisions, the positions, and the stances by witness and rule."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from extract.model.vocabulary import Stance
from kb.knowledge import Knowledge, grouped
from kb.records import Position, Revision
from site_gen.exports.layout.grid import (
    FOR_FILTERING,
    FOR_READING,
    Box,
    Grid,
    Heading,
    Medium,
    Shading,
    box,
    grid,
    quiet,
    strong,
)
from site_gen.exports.layout.runs import Run, Tracked
from site_gen.tables.model import Table
from site_gen.tables.proceedings import action_of, ground_of, in_table_order, organization_of, place_of, stance_table

STANCE_SHADING = {Stance.SUPPORT: Shading.FOR, Stance.OPPOSE: Shading.AGAINST, Stance.AMEND: Shading.CHANGED}
# Columns of witnesses that fit a landscape page, and that anyone would scroll through.
MOST_WITNESSES = {Medium.PAGE: 10, Medium.SHEET: 100}
_PAGE, _DATA = (Medium.PAGE,), (Medium.DATA,)


def revisions_grid(knowledge: Knowledge, medium: Medium) -> Grid:
    headings = (
        Heading("Rule", numbers=True),
        Heading("Proceeding"),
        Heading("Action", _PAGE),
        Heading("Action", FOR_FILTERING),
        Heading("Where", FOR_FILTERING),
        Heading("Words", _PAGE),
        Heading("Old words", FOR_FILTERING),
        Heading("New words", FOR_FILTERING),
        Heading("Proposer"),
        Heading("Outcome"),
        Heading("As stated", FOR_READING),
        Heading("As stated", _DATA),
        Heading("Problem", _DATA),
        Heading("Source", _DATA),
        Heading("Rule set", FOR_FILTERING),
    )
    revisions = in_table_order(knowledge, knowledge.revisions)
    rows = (_revision_row(knowledge, revision, medium) for revision in revisions)
    return grid(Table.REVISIONS, "Revisions", headings, rows, medium)


def _revision_row(knowledge: Knowledge, revision: Revision, medium: Medium) -> tuple[Box, ...]:
    action, where = action_of(revision), place_of(revision)
    marked = medium is not Medium.DATA
    old = Run(revision.old or "", edit=Tracked.DELETED if marked else None)
    new = Run(revision.new or "", edit=Tracked.INSERTED if marked else None)
    problem = f"Not applied: {revision.problem}" if revision.problem else None
    return (
        box(strong(revision.number)),
        box(_proceeding(knowledge, revision.edition)),
        box(action, quiet(where)),
        box(action),
        box(where),
        box(old, new),
        box(old),
        box(new),
        box(revision.proposer),
        box(revision.outcome.value),
        box(revision.quote, quiet(problem), quiet(revision.source)),
        box(revision.quote),
        box(revision.problem),
        box(str(revision.source)),
        box(_rule_set(knowledge, revision.edition)),
    )


def positions_grid(knowledge: Knowledge, medium: Medium) -> Grid:
    headings = (
        Heading("Rule", numbers=True),
        Heading("Proceeding"),
        Heading("Witness", _PAGE),
        Heading("Witness", FOR_FILTERING),
        Heading("Role", FOR_FILTERING),
        Heading("Organization", FOR_FILTERING),
        Heading("Stance"),
        Heading("Outcome"),
        Heading("Quotation", FOR_READING),
        Heading("Quotation", _DATA),
        Heading("Ground", _DATA),
        Heading("Ruling"),
        Heading("Source", _DATA),
        Heading("Rule set", FOR_FILTERING),
    )
    rows = (_position_row(knowledge, position) for position in in_table_order(knowledge, knowledge.positions))
    return grid(Table.POSITIONS, "Positions", headings, rows, medium)


def _position_row(knowledge: Knowledge, position: Position) -> tuple[Box, ...]:
    organization, ground = organization_of(position), ground_of(position)
    return (
        box(strong(position.number)),
        box(_proceeding(knowledge, position.edition)),
        box(position.witness, quiet(", ".join(filter(None, (position.role, organization))))),
        box(position.witness),
        box(position.role),
        box(position.organization),
        box(position.stance.value, shading=STANCE_SHADING.get(position.stance)),
        box(position.outcome),
        box(position.quote, quiet(ground and f"Ground: {ground}"), quiet(position.source)),
        box(position.quote),
        box(position.ground),
        box(position.ruling),
        box(str(position.source)),
        box(_rule_set(knowledge, position.edition)),
    )


def stance_grids(knowledge: Knowledge, medium: Medium) -> Iterator[Grid]:
    """A row for each rule in each proceeding and a column for each witness, in as many grids as fit the medium."""
    batches = list(_batches(in_table_order(knowledge, knowledge.positions), MOST_WITNESSES[medium]))
    for batch in batches:
        table = stance_table(batch)
        headings = [Heading("Rule"), Heading("Proceeding"), *(Heading(first.witness) for first in table.witnesses)]
        rows = [
            (box(strong(row.first.number)), box(_proceeding(knowledge, row.first.edition)), *map(_stances, row.cells))
            for row in table.rows
        ]
        proceedings = ", ".join(dict.fromkeys(_proceeding(knowledge, position.edition) for position in batch))
        yield grid(Table.POSITIONS, "Witness by rule", headings, rows, medium, proceedings * (len(batches) > 1))


def _batches(positions: Sequence[Position], most: int) -> Iterator[list[Position]]:
    """Groups with at most `most` witnesses each. A proceeding is split only if it alone has more."""
    batch: list[Position] = []
    for held in grouped(positions, lambda position: position.edition).values():
        parties = list(dict.fromkeys(position.party for position in held))
        for start in range(0, len(parties), most):
            some = set(parties[start : start + most])
            if len(some.union(position.party for position in batch)) > most:
                yield batch
                batch = []
            batch += [position for position in held if position.party in some]
    if batch:
        yield batch


def _stances(positions: Sequence[Position]) -> Box:
    lines = (line for position in positions for line in (position.stance.value, quiet(position.outcome)))
    return box(*lines, shading=STANCE_SHADING.get(positions[0].stance) if positions else None)


def _proceeding(knowledge: Knowledge, edition: str | None) -> str:
    return knowledge.edition_label(edition) if edition else ""


def _rule_set(knowledge: Knowledge, edition: str | None) -> str:
    return knowledge.rule_set[knowledge.edition[edition].rule_set].name if edition else ""
