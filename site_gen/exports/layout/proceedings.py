"""Lays out the revisions, the positions, and the stances by witness and rule."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from corpus.text.quoting import cited
from extract.model.vocabulary import PositionOutcome, Stance, is_unsure, stance_label
from kb.knowledge import Knowledge, grouped
from kb.records import Argument, Position, Revision
from site_gen.exports.layout.grid import (
    DATA_ONLY,
    FOR_FILTERING,
    FOR_READING,
    PAGE_ONLY,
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
from site_gen.exports.widths import PAGE_WIDTH, least_width
from site_gen.tables.model import Table
from site_gen.tables.proceedings import (
    action_of,
    capacity_of,
    client_of,
    ground_of,
    in_table_order,
    place_of,
    ruling_of,
    stance_table,
)
from site_gen.tables.provenance import correction_of
from site_gen.tables.sources import Sources

STANCE_SHADING = {Stance.SUPPORT: Shading.FOR, Stance.OPPOSE: Shading.AGAINST, Stance.AMEND: Shading.CHANGED}
MOST_IN_A_SHEET = 100  # columns of witnesses; nobody would scroll through more


def revisions_grid(knowledge: Knowledge, medium: Medium, sources: Sources) -> Grid:
    headings = (
        Heading("Rule", PAGE_ONLY),
        Heading("Rule", FOR_FILTERING, numbers=True),
        Heading("Proceeding", FOR_FILTERING),
        Heading("Action", PAGE_ONLY),
        Heading("Action", FOR_FILTERING),
        Heading("Where", FOR_FILTERING),
        Heading("Words", PAGE_ONLY),
        Heading("Old words", FOR_FILTERING),
        Heading("New words", FOR_FILTERING),
        Heading("Proposer", FOR_FILTERING),
        Heading("Outcome", FOR_FILTERING),
        Heading("As stated", FOR_READING),
        Heading("As stated", DATA_ONLY),
        Heading("Problem", DATA_ONLY),
        Heading("Source", DATA_ONLY),
        Heading("Rule set", FOR_FILTERING),
        Heading("Correction", DATA_ONLY),
    )
    revisions = in_table_order(knowledge, knowledge.revisions)
    pairs = zip(revisions, [None, *revisions], strict=False)
    rows = (_revision_row(knowledge, revision, before, medium, sources) for revision, before in pairs)
    return grid(Table.REVISIONS, "Revisions", headings, rows, medium)


def _revision_row(
    knowledge: Knowledge, revision: Revision, before: Revision | None, medium: Medium, sources: Sources
) -> tuple[Box, ...]:
    action, where = action_of(revision), place_of(revision)
    marked = medium is not Medium.DATA
    old = Run(cited(revision.old or "", revision.old_marks), edit=Tracked.DELETED if marked else None)
    new = Run(cited(revision.new or "", revision.new_marks), edit=Tracked.INSERTED if marked else None)
    quote, correction = cited(revision.quote, revision.quote_marks), correction_of(revision)
    if medium is Medium.PAGE and before and (before.quote, before.source) == (revision.quote, revision.source):
        quote = "As above."
    problem = f"Not applied: {sources.retold(revision.problem)}" if revision.problem else None
    return (
        box(strong(revision.number), quiet(proceeding_name(knowledge, revision.edition))),
        box(strong(revision.number)),
        box(proceeding_name(knowledge, revision.edition)),
        box(f"{action}; {revision.outcome}", quiet("; ".join(filter(None, (where, revision.proposer))))),
        box(action),
        box(where),
        box(old, new),
        box(old),
        box(new),
        box(revision.proposer),
        box(revision.outcome.value),
        box(quote, quiet(problem), quiet(correction), quiet(sources.short(revision.source))),
        box(quote),
        box(revision.problem),
        box(str(revision.source)),
        box(rule_set_name(knowledge, revision.edition)),
        box(correction),
    )


def positions_grid(knowledge: Knowledge, medium: Medium, sources: Sources) -> Grid:
    headings = (
        Heading("Rule", numbers=True),
        Heading("Proceeding"),
        Heading("Witness", PAGE_ONLY),
        Heading("Witness", FOR_FILTERING),
        Heading("Role", FOR_FILTERING),
        Heading("Organization", FOR_FILTERING),
        Heading("Stance"),
        Heading("Outcome"),
        Heading("Quotation", FOR_READING),
        Heading("Quotation", DATA_ONLY),
        Heading("Ground", DATA_ONLY),
        Heading("Ruling"),
        Heading("Source", DATA_ONLY),
        Heading("Rule set", FOR_FILTERING),
        Heading("Speaks for", FOR_FILTERING),
        Heading("Certainty", DATA_ONLY),
        Heading("Correction", DATA_ONLY),
    )
    positions = in_table_order(knowledge, knowledge.positions)
    rows = (_position_row(knowledge, position, medium, sources) for position in positions)
    return grid(Table.POSITIONS, "Positions", headings, rows, medium)


def _position_row(knowledge: Knowledge, position: Position, medium: Medium, sources: Sources) -> tuple[Box, ...]:
    quote, ground = position.cited or position.quote, cited(position.ground or "", position.ground_marks)
    remarks = (f"Ground: {ground}" * bool(ground_of(position)), correction_of(position), sources.short(position.source))
    return (
        box(strong(position.number)),
        box(proceeding_name(knowledge, position.edition)),
        box(position.witness, quiet(capacity_of(position))),
        box(position.witness),
        box(position.role),
        box(position.organization),
        stance_box(position, medium),
        box(position.outcome),
        box(quote, *map(quiet, remarks)),
        box(quote),
        box(ground),
        box(ruling_of(position)),
        box(str(position.source)),
        box(rule_set_name(knowledge, position.edition)),
        box(client_of(position)),
        certainty_box(position),
        box(correction_of(position)),
    )


def stance_box(said: Argument | Position, medium: Medium) -> Box:
    """An unsure stance has no colour. In CSV the word "unsure" has a column of its own."""
    words = said.stance.value if medium is Medium.DATA else stance_label(said.stance, said.confidence)
    return box(words, shading=None if is_unsure(said.stance, said.confidence) else STANCE_SHADING.get(said.stance))


def certainty_box(said: Argument | Position) -> Box:
    return box("unsure" * is_unsure(said.stance, said.confidence))


def stance_grids(knowledge: Knowledge, medium: Medium) -> Iterator[Grid]:
    """A row for each rule in each proceeding and a column for each witness, in as many grids as fit the medium."""
    positions = in_table_order(knowledge, knowledge.positions)
    widest = least_width([*(position.witness for position in positions), *PositionOutcome])
    stub = least_width([position.number for position in positions]) + least_width(
        ["Proceeding", *(proceeding_name(knowledge, position.edition) for position in positions)]
    )
    batches = list(_batches(positions, (PAGE_WIDTH - stub) // widest if medium is Medium.PAGE else MOST_IN_A_SHEET))
    for batch in batches:
        table = stance_table(batch)
        headings = [Heading("Rule"), Heading("Proceeding"), *(Heading(first.witness) for first in table.witnesses)]
        rows = [
            (
                box(strong(row.first.number)),
                box(proceeding_name(knowledge, row.first.edition)),
                *(_stances(cell, medium) for cell in row.cells),
            )
            for row in table.rows
        ]
        proceedings = ", ".join(dict.fromkeys(proceeding_name(knowledge, position.edition) for position in batch))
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


def _stances(positions: Sequence[Position], medium: Medium) -> Box:
    lines = (line for position in positions for line in (stance_box(position, medium).text, quiet(position.outcome)))
    return box(*lines, shading=stance_box(positions[0], medium).shading if positions else None)


def proceeding_name(knowledge: Knowledge, edition: str | None) -> str:
    return knowledge.edition_label(edition) if edition else ""


def rule_set_name(knowledge: Knowledge, edition: str | None) -> str:
    return knowledge.rule_set[knowledge.edition[edition].rule_set].name if edition else ""
