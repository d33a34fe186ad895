"""Lays out the arguments with their rulings, the fates of proposals, exhibits and events."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from kb.knowledge import Knowledge
from kb.lineage.fates import Fate, FateKind
from kb.records import Argument, Exhibit
from site_gen.exports.layout.document import Block, Kind, prose, remark, title
from site_gen.exports.layout.grid import (
    FOR_FILTERING,
    FOR_READING,
    Box,
    Grid,
    Heading,
    Medium,
    Shading,
    Shape,
    box,
    grid,
    quiet,
    strong,
)
from site_gen.exports.layout.proceedings import certainty_box, proceeding_name, rule_set_name, stance_box
from site_gen.tables.model import Table
from site_gen.tables.proceedings import capacity_of, client_of, in_table_order, ruling_of, subject_of
from site_gen.tables.provenance import correction_of
from site_gen.tables.sources import Sources

FATE_SHADING = {FateKind.KEPT: Shading.FOR, FateKind.NOT_KEPT: Shading.AGAINST, FateKind.KEPT_IN_PART: Shading.CHANGED}
_DATA = (Medium.DATA,)


def arguments_grid(knowledge: Knowledge, medium: Medium, sources: Sources) -> Grid:
    headings = (
        Heading("Rule", numbers=True),
        Heading("Proceeding"),
        Heading("Witness", FOR_READING),
        *(Heading(name, _DATA) for name in ("Witness", "Role", "Organization", "Speaks for")),
        Heading("Stance"),
        Heading("Certainty", _DATA),
        Heading("Outcome"),
        Heading("Argument", FOR_READING),
        Heading("Argument", _DATA),
        Heading("Ruling", FOR_READING),
        *(Heading(name, _DATA) for name in ("Ruling", "Source", "Ruling source", "Correction")),
        Heading("Rule set", FOR_FILTERING),
    )
    arguments = in_table_order(knowledge, knowledge.arguments)
    rows = (_argument_row(knowledge, argument, medium, sources) for argument in arguments)
    return grid(Table.ARGUMENTS, "Arguments", headings, rows, medium)


def _argument_row(knowledge: Knowledge, argument: Argument, medium: Medium, sources: Sources) -> tuple[Box, ...]:
    ruled_at = argument.ruling_source if argument.ruling else None
    return (
        box(strong(subject_of(argument))),
        box(proceeding_name(knowledge, argument.edition)),
        box(argument.witness, quiet(capacity_of(argument))),
        *map(box, (argument.witness, argument.role, argument.organization, client_of(argument))),
        stance_box(argument, medium),
        certainty_box(argument),
        box(argument.outcome),
        box(argument.cited, quiet(correction_of(argument)), quiet(sources.short(argument.source))),
        box(argument.cited),
        box(ruling_of(argument), quiet(ruled_at and sources.short(ruled_at))),
        *map(box, (ruling_of(argument), str(argument.source), str(ruled_at or ""), correction_of(argument))),
        box(rule_set_name(knowledge, argument.edition)),
    )


def fates_grid(knowledge: Knowledge, fates: Sequence[Fate], medium: Medium, sources: Sources) -> Grid:
    headings = (
        Heading("Rule", numbers=True),
        *map(Heading, ("Proceeding", "Text", "Fate", "Compared with", "Deciding words")),
        Heading("How it is judged", FOR_READING),
        *(Heading(name, _DATA) for name in ("How it is judged", "Source", "Later source")),
        Heading("Rule set", FOR_FILTERING),
    )
    return grid(Table.FATES, "Fates", headings, (_fate_row(knowledge, fate, sources) for fate in fates), medium)


def _fate_row(knowledge: Knowledge, fate: Fate, sources: Sources) -> tuple[Box, ...]:
    later = f"{knowledge.edition_label(fate.later_edition)}, § {fate.later_number}" if fate.later_edition else None
    places = (sources.short(source) for source in (fate.source, fate.later_source) if source)
    return (
        box(strong(fate.number)),
        box(proceeding_name(knowledge, fate.edition)),
        box(fate.status + (f" by {fate.sponsor}" if fate.sponsor else "")),
        box(fate.fate.value, shading=FATE_SHADING.get(fate.fate)),
        box(later),
        box(*(words.told() for words in fate.words)),
        box(fate.reason, quiet("; ".join(places))),
        *map(box, (fate.reason, str(fate.source), str(fate.later_source or ""))),
        box(rule_set_name(knowledge, fate.edition)),
    )


def events_grid(knowledge: Knowledge, medium: Medium, sources: Sources) -> Grid:
    headings = (
        *map(Heading, ("Date", "Step", "Edition")),
        Heading("Rule", numbers=True),
        *map(Heading, ("Words", "Source")),
        Heading("Rule set", FOR_FILTERING),
    )
    rows = (
        (
            box(strong(event.date.isoformat())),
            *map(box, (event.kind.value, proceeding_name(knowledge, event.edition), event.number, event.text)),
            box(str(event.source) if medium is Medium.DATA else quiet(sources.short(event.source))),
            box(rule_set_name(knowledge, event.edition)),
        )
        for event in sorted(knowledge.events, key=lambda event: event.date)
    )
    return grid(Table.EVENTS, "Events", headings, rows, medium)


def exhibits_grid(knowledge: Knowledge, medium: Medium, sources: Sources) -> Grid:
    """A row for each row of a table, and one for a letter or for the notes under a table."""
    across = max((len(row) for exhibit in knowledge.exhibits for row in exhibit.rows), default=0)
    headings = (
        Heading("Rule", numbers=True),
        *map(Heading, ("Exhibit", "Offered by", "Source", "Rule set", "Text")),
        *(Heading(f"Column {number + 1}") for number in range(across)),
    )
    rows = []
    for exhibit in in_table_order(knowledge, knowledge.exhibits):
        source = str(exhibit.source) if medium is Medium.DATA else sources.short(exhibit.source)
        about = exhibit.number, exhibit.title, exhibit.witness, source, rule_set_name(knowledge, exhibit.edition)
        for cells in (*(("", *row) for row in exhibit.rows), *[(exhibit.text,)] * bool(exhibit.text)):
            rows.append((*map(box, (*about, *cells)), *[box()] * (across + 1 - len(cells))))
    return grid(Table.EXHIBITS, "Exhibits", headings, rows, medium)


def exhibit_blocks(knowledge: Knowledge, sources: Sources) -> Iterator[Block]:
    for exhibit in in_table_order(knowledge, knowledge.exhibits):
        yield title(2, exhibit.title)
        yield remark(f"{exhibit_sentence(exhibit)} {sources.short(exhibit.source)}.", leads=True)
        yield from exhibit_contents(exhibit)


def exhibit_sentence(exhibit: Exhibit) -> str:
    offered = f", offered by {exhibit.witness}" if exhibit.witness else ""
    return f"A {exhibit.kind}{f' on {exhibit.number}' if exhibit.number else ''}{offered}."


def exhibit_contents(exhibit: Exhibit) -> Iterator[Block]:
    if exhibit.rows:
        heads = ["\n".join(filter(None, column)) for column in zip(*exhibit.rows[: exhibit.head_rows], strict=True)]
        rows = (tuple(map(box, row)) for row in exhibit.rows[exhibit.head_rows :])
        headings = list(map(Heading, heads or [""] * len(exhibit.rows[0])))
        yield grid(Table.EXHIBITS, "", headings, rows, Medium.PAGE, shape=Shape.FIGURES)
    if exhibit.text:
        yield prose(exhibit.text, kind=Kind.QUOTATION)
