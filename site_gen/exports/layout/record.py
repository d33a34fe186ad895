"""Lays out the arguments with their rulings, the fates of proposals, exhibits and events."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from corpus.text.reading import Source
from extract.model.vocabulary import stance_label
from kb.knowledge import Knowledge, grouped
from kb.lineage.fates import Fate, FateKind
from kb.records import Argument, Exhibit
from site_gen.exports.layout.document import Block, Kind, prose, remark, title
from site_gen.exports.layout.grid import (
    DATA_ONLY,
    FOR_FILTERING,
    FOR_READING,
    PAGE_ONLY,
    SHEET_ONLY,
    Box,
    Grid,
    Heading,
    Medium,
    Shading,
    Shape,
    box,
    grid,
    quiet,
    stacked,
    strong,
)
from site_gen.exports.layout.proceedings import certainty_box, proceeding_name, rule_set_name, stance_box
from site_gen.exports.layout.runs import Run, Runs
from site_gen.tables.model import Table
from site_gen.tables.proceedings import (
    by_party,
    capacity_of,
    client_of,
    drops_notes,
    in_table_order,
    ruling_of,
    subject_of,
    with_rulings,
)
from site_gen.tables.provenance import correction_of
from site_gen.tables.sources import Sources

FATE_SHADING = {FateKind.KEPT: Shading.FOR, FateKind.NOT_KEPT: Shading.AGAINST, FateKind.KEPT_IN_PART: Shading.CHANGED}


def arguments_grid(knowledge: Knowledge, medium: Medium, sources: Sources) -> Grid:
    if medium is Medium.PAGE:
        return _arguments_for_a_page(knowledge, sources)
    headings = (
        Heading("Rule", numbers=True),
        Heading("Proceeding"),
        Heading("Witness", FOR_READING),
        *(Heading(name, DATA_ONLY) for name in ("Witness", "Role", "Organization", "Speaks for")),
        Heading("Stance"),
        Heading("Certainty", DATA_ONLY),
        Heading("Outcome"),
        Heading("Argument", FOR_READING),
        Heading("Argument", DATA_ONLY),
        Heading("Ruling", FOR_READING),
        *(Heading(name, DATA_ONLY) for name in ("Ruling", "Source", "Ruling source", "Correction")),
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


def _arguments_for_a_page(knowledge: Knowledge, sources: Sources) -> Grid:
    """A row for each party on each rule, with most of its width for their words."""

    def quotation(name: str, words: str, source: Source, correction: str = "") -> Runs:
        return strong(f"{name}: "), Run(f"{words} "), quiet(f"({sources.short(source)}) {correction}".strip())

    rows = []
    ordered = in_table_order(knowledge, knowledge.arguments)
    for on_rule in grouped(ordered, lambda each: f"{each.edition or each.document}\n{subject_of(each)}").values():
        for own in by_party(on_rule):
            said = []
            for argument, ruling_follows in with_rulings(own):
                stand = "; ".join(filter(None, (stance_label(argument.stance, argument.confidence), argument.outcome)))
                said.append(quotation(stand.capitalize(), argument.cited, argument.source, correction_of(argument)))
                if ruling_follows:
                    said.append(quotation("Ruling", ruling_of(argument), argument.ruling_source or argument.source))
            rule = box(strong(subject_of(own[0])), quiet(proceeding_name(knowledge, own[0].edition)))
            rows.append((rule, box(own[0].witness, quiet(capacity_of(own[0]))), stacked(*said)))
    headings = list(map(Heading, ("Rule", "Witness", "Arguments and rulings")))
    return grid(Table.ARGUMENTS, "Arguments", headings, rows, Medium.PAGE)


def fates_grid(knowledge: Knowledge, fates: Sequence[Fate], medium: Medium, sources: Sources) -> Grid:
    headings = (
        *(Heading(name, PAGE_ONLY) for name in ("Rule", "Fate", "The words that decide it")),
        Heading("Rule", FOR_FILTERING, numbers=True),
        *(Heading(name, FOR_FILTERING) for name in ("Proceeding", "Text", "Fate", "Compared with", "Deciding words")),
        Heading("How it is judged", SHEET_ONLY),
        *(Heading(name, DATA_ONLY) for name in ("How it is judged", "Source", "Later source")),
        Heading("Rule set", FOR_FILTERING),
    )
    return grid(Table.FATES, "Fates", headings, (_fate_row(knowledge, fate, sources) for fate in fates), medium)


def _fate_row(knowledge: Knowledge, fate: Fate, sources: Sources) -> tuple[Box, ...]:
    later = f"{knowledge.edition_label(fate.later_edition)}, § {fate.later_number}" if fate.later_edition else None
    places = "; ".join(sources.short(source) for source in (fate.source, fate.later_source) if source)
    proceeding, shading = proceeding_name(knowledge, fate.edition), FATE_SHADING.get(fate.fate)
    text = fate.status + (f" by {fate.sponsor}" if fate.sponsor else "")
    deciding = [words.told() for words in fate.words]
    deciding += ["Its note is not in the later text."] * drops_notes(knowledge, fate)
    return (
        box(strong(fate.number), quiet(proceeding)),
        box(strong(fate.fate.value), text, shading=shading),
        box(" ".join(deciding), quiet(f"{fate.reason} {places}.")),
        box(strong(fate.number)),
        *map(box, (proceeding, text)),
        box(fate.fate.value, shading=shading),
        box(later),
        box(*deciding),
        box(fate.reason, quiet(places)),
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
            if medium is Medium.SHEET:
                about = exhibit.number, "", None, "", ""  # a long title in every row would make each row tall
    return grid(Table.EXHIBITS, "Exhibits", headings, rows, medium)


def exhibit_blocks(knowledge: Knowledge, sources: Sources) -> Iterator[Block]:
    for exhibit in in_table_order(knowledge, knowledge.exhibits):
        yield title(2, exhibit.title)
        yield remark(f"{exhibit_sentence(knowledge, exhibit)} {sources.short(exhibit.source)}.", leads=True)
        yield from exhibit_contents(exhibit)


def exhibit_sentence(knowledge: Knowledge, exhibit: Exhibit) -> str:
    offered = f", offered by {exhibit.witness}" if exhibit.witness else ""
    document = knowledge.document.get(exhibit.document)
    scanned = bool(exhibit.rows) and not (document and document.born_digital)
    caution = " Its cells are as scanned, so rows may run together and figures may be cut." * scanned
    return f"A {exhibit.kind}{f' on {exhibit.number}' if exhibit.number else ''}{offered}.{caution}"


def exhibit_contents(exhibit: Exhibit) -> Iterator[Block]:
    if exhibit.rows:
        heads = ["\n".join(filter(None, column)) for column in zip(*exhibit.rows[: exhibit.head_rows], strict=True)]
        rows = (tuple(map(box, row)) for row in exhibit.rows[exhibit.head_rows :])
        headings = list(map(Heading, heads or [""] * len(exhibit.rows[0])))
        yield grid(Table.EXHIBITS, "", headings, rows, Medium.PAGE, shape=Shape.FIGURES)
    if exhibit.text:
        yield prose(exhibit.text, kind=Kind.QUOTATION)
