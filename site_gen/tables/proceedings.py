"""The tables of what was asked for and by whom: revisions, positions, and stances by witness and rule."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from extract.model.vocabulary import Part, Stance
from kb.knowledge import Knowledge, grouped, number_order
from kb.records import Position, Revision
from site_gen.tables.grid import (
    FOR_FILTERING,
    FOR_READING,
    Box,
    Grid,
    Heading,
    Medium,
    Tone,
    box,
    grid,
    quiet,
    strong,
)
from site_gen.tables.model import Table
from site_gen.tables.runs import Run, Tracked

STANCE_TONES = {Stance.SUPPORT: Tone.FOR, Stance.OPPOSE: Tone.AGAINST, Stance.AMEND: Tone.CHANGED}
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
    revisions = sorted(knowledge.revisions, key=lambda r: _order(knowledge, r.edition, r.number))
    rows = (_revision_row(knowledge, revision, medium) for revision in revisions)
    return grid(Table.REVISIONS, "Revisions", headings, rows, medium)


def _revision_row(knowledge: Knowledge, revision: Revision, medium: Medium) -> tuple[Box, ...]:
    action = revision.action.value if revision.action else "not read"
    part = None if revision.part is Part.TEXT else revision.part.value
    where = ", ".join(filter(None, (part, revision.clause, revision.place)))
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
    rows = (_position_row(knowledge, position) for position in _positions(knowledge))
    return grid(Table.POSITIONS, "Positions", headings, rows, medium)


def _position_row(knowledge: Knowledge, position: Position) -> tuple[Box, ...]:
    organization = position.organization if position.organization != position.witness else None
    ground = position.ground if position.ground and position.ground not in position.quote else None
    return (
        box(strong(position.number)),
        box(_proceeding(knowledge, position.edition)),
        box(position.witness, quiet(", ".join(filter(None, (position.role, organization))))),
        box(position.witness),
        box(position.role),
        box(position.organization),
        box(position.stance.value, tone=STANCE_TONES.get(position.stance)),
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
    batches = list(_batches(_positions(knowledge), MOST_WITNESSES[medium]))
    for batch in batches:
        witnesses = {position.party: position.witness for position in batch}
        headings = [Heading("Rule"), Heading("Proceeding"), *(Heading(name) for name in witnesses.values())]
        rows = []
        for held in grouped(batch, lambda position: f"{position.edition}\n{position.rule}").values():
            stances = {position.party: _stance_box(position) for position in held}
            start = box(strong(held[0].number)), box(_proceeding(knowledge, held[0].edition))
            rows.append((*start, *(stances.get(party, Box()) for party in witnesses)))
        proceedings = ", ".join(dict.fromkeys(_proceeding(knowledge, position.edition) for position in batch))
        yield grid(Table.POSITIONS, "Witness by rule", headings, rows, medium, proceedings * (len(batches) > 1))


def _batches(positions: Sequence[Position], most: int) -> Iterator[list[Position]]:
    """Whole proceedings while their witnesses fit; a proceeding with too many is parted."""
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


def _stance_box(position: Position) -> Box:
    return box(position.stance.value, quiet(position.outcome), tone=STANCE_TONES.get(position.stance))


def _positions(knowledge: Knowledge) -> list[Position]:
    return sorted(knowledge.positions, key=lambda position: _order(knowledge, position.edition, position.number))


def _order(knowledge: Knowledge, edition: str | None, number: str) -> tuple[int, tuple[tuple[int, str], ...]]:
    return knowledge.rank[edition] if edition else len(knowledge.editions), number_order(number)


def _proceeding(knowledge: Knowledge, edition: str | None) -> str:
    return knowledge.edition_label(edition) if edition else ""


def _rule_set(knowledge: Knowledge, edition: str | None) -> str:
    return knowledge.rule_set[knowledge.edition[edition].rule_set].name if edition else ""
