"""Gathers the tables of an export, with the notes that a reader needs to cite them."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache, cached_property

from kb.knowledge import Knowledge
from kb.lineage.fates import Fate
from kb.queries.comparison import Differ
from site_gen.exports.layout.changes import change_blocks, changes_grid
from site_gen.exports.layout.concordance import concordance_grids
from site_gen.exports.layout.document import NOTHING, Block, Document, prose, remark, title
from site_gen.exports.layout.grid import Grid, Heading, Medium, box, grid
from site_gen.exports.layout.proceedings import positions_grid, revisions_grid, stance_grids
from site_gen.exports.layout.record import arguments_grid, events_grid, exhibit_blocks, exhibits_grid, fates_grid
from site_gen.exports.layout.runs import Run, TextStyle, Tracked, printable
from site_gen.exports.layout.side_by_side import concordance_blocks
from site_gen.exports.layout.summary import summary_blocks, summary_grid
from site_gen.tables.changes import change_rows
from site_gen.tables.concordance import RuleSetTable, concordance, is_reverse
from site_gen.tables.model import Selection, Table
from site_gen.tables.provenance import sentence_of
from site_gen.tables.selection import chosen_fates, narrowed
from site_gen.tables.sources import Sources
from site_gen.tables.states import MEANINGS, State
from site_gen.tables.summary import Step, steps_of

DEFAULT_TITLE = "The rules and their history"
# A workbook always has these sheets, in this order. It has the others, after its key, if they have rows.
STANDING_TABLES = (Table.CONCORDANCE, Table.CHANGES, Table.REVISIONS, Table.POSITIONS)
_RECORD_GRIDS = {
    Table.REVISIONS: revisions_grid,
    Table.ARGUMENTS: arguments_grid,
    Table.EXHIBITS: exhibits_grid,
    Table.EVENTS: events_grid,
}
# More rules than this are counted in the line that says what was chosen, not named.
MOST_RULES_NAMED = 12

KEY: tuple[tuple[Run, str], ...] = (
    (Run("inserted", edit=Tracked.INSERTED), "Words that the earlier text does not have."),
    (Run("deleted", edit=Tracked.DELETED), "Words that the later text does not have."),
    *((Run(state.value), sentence_of(MEANINGS[state])) for state in (State.CHANGED, State.EDITORIAL, State.STATED)),
    (Run("unchanged"), "The same words. Differences that the scanner made are never marked or counted."),
    (Run("modal verb"), "Shall, may, must or the like."),
    (Run("printed, quoted"), "A document sets the text out, or quotes it in discussion. Its title and lines follow."),
    (Run("reconstructed"), "No document gives the text. It is worked out from another text and a stated amendment."),
    (Run("not held", TextStyle.ABSENT), "The documents lack this text. That says nothing of whether the rule existed."),
    (Run("counterpart"), "A rule of another rule set on the same subject: suggested by its words, or confirmed."),
    (Run("outcome"), "What became of a proposed revision, or of a witness's objection or request."),
    (Run("fate"), "Whether a proposal's wording stands in the next adopted text that is held."),
    (Run("(unsure)"), "The stance is a guess. Read the passage before citing it."),
    (Run("[words]"), "Not in the scan, but supplied. [?] follows a doubtful word, and […?] marks lost words."),
    (Run("[illegible]"), "The scan has lost a figure."),
)


class Export:
    """All the tables of a selection, or only `table`. Each is worked out when it is first wanted."""

    def __init__(self, knowledge: Knowledge, selection: Selection, table: Table | None, diff: Differ) -> None:
        self.title = printable(knowledge.settings.title or DEFAULT_TITLE)
        self.scope = printable(_scope(knowledge, selection))
        self._knowledge = knowledge
        self._selection = selection
        self._table = table
        self._diff = cache(diff)
        self._sources = Sources(knowledge)

    @cached_property
    def chosen(self) -> Knowledge:
        return narrowed(self._knowledge, self._selection, self._diff)

    @cached_property
    def fates(self) -> list[Fate]:
        return chosen_fates(self._knowledge, self.chosen, self._selection)

    def grids(self, medium: Medium) -> list[Grid]:
        """For a workbook or for CSV."""
        first = [self._table] if self._table else STANDING_TABLES
        grids = [own for table in first for own in self._grids(table, medium)]
        if medium is Medium.DATA:
            return grids
        grids += [_key(medium), _documents(self._knowledge, medium, self._sources)]
        if self._table is None:
            others = [own for table in Table if table not in first for own in self._grids(table, medium)]
            grids += [own for own in (*others, summary_grid(self._steps, medium)) if own.rows]
        return grids

    def document(self) -> Document:
        blocks: list[Block] = []
        if self._table in (None, Table.CONCORDANCE, Table.CHANGES):
            blocks += [title(1, "What changed"), *summary_blocks(self._steps)]
        for table in [self._table] if self._table else Table:
            blocks += self._blocks(table)
        for own in (_key(Medium.PAGE), _documents(self._knowledge, Medium.PAGE, self._sources)):
            blocks += [title(1, own.title), own]
        return Document(self.title, self.scope, tuple(blocks), landscape=True, has_contents=True)

    @cached_property
    def _concordances(self) -> list[RuleSetTable]:
        return concordance(self._knowledge, self._selection, self._diff)

    @cached_property
    def _steps(self) -> list[Step]:
        return [step for table in self._concordances for step in steps_of(self._knowledge, table)]

    def _grids(self, table: Table, medium: Medium) -> list[Grid]:
        sources = self._sources
        match table:
            case Table.CONCORDANCE:
                empty = grid(table, "Concordance", list(map(Heading, ("Rule", "Heading", "Rule set"))), (), medium)
                return [own for one in self._concordances for own in concordance_grids(one, medium, sources)] or [empty]
            case Table.CHANGES:
                found = change_rows(self._knowledge, self._concordances, self._diff)
                return [changes_grid(self._knowledge, found, medium, sources)]
            case Table.POSITIONS:
                stances = stance_grids(self.chosen, medium) if medium is not Medium.DATA else ()
                return [positions_grid(self.chosen, medium, sources), *stances]
            case Table.FATES:
                return [fates_grid(self._knowledge, self.fates, medium, sources)]
        return [_RECORD_GRIDS[table](self.chosen, medium, sources)]

    def _blocks(self, table: Table) -> Iterator[Block]:
        """A table with no rows is left out, unless it was asked for."""
        parts: list[tuple[str, list[Block]]]
        if table is Table.CONCORDANCE:
            parts = self._concordance_parts()
        elif table is Table.CHANGES:
            found = change_rows(self._knowledge, self._concordances, self._diff)
            parts = [("Changes", list(change_blocks(found, self._sources)))]
        elif table is Table.EXHIBITS:
            parts = [("Exhibits", list(exhibit_blocks(self.chosen, self._sources)))]
        else:
            grids = self._grids(table, Medium.PAGE)
            if table is Table.POSITIONS and self._table is None and _are_all_argued(self.chosen):
                del grids[0]
            parts = [(own.full_title, [own] if own.rows else []) for own in grids]
        for at, (name, blocks) in enumerate(parts):
            if blocks or self._table:
                after_summary = not at and (table is Table.CONCORDANCE or table is self._table is Table.CHANGES)
                yield title(1, name, new_page=after_summary)
                yield from blocks or [prose(NOTHING)]

    def _concordance_parts(self) -> list[tuple[str, list[Block]]]:
        printed: list[RuleSetTable] = []
        left_out = []
        for table in self._concordances:
            if is_reverse(table, printed, self._selection):
                left_out.append(table.rule_set.name)
            else:
                printed.append(table)
        parts = [
            (
                f"Concordance: {one.rule_set.name}",
                [*concordance_blocks(self._knowledge, one, self._sources, self._diff)],
            )
            for one in printed
        ]
        if left_out:
            words = (
                f"Of {', '.join(left_out)}, only the counterparts are printed. Export with --reverse for every rule."
            )
            parts[0][1].insert(0, remark(words))
        return parts or [("Concordance", [])]


def _are_all_argued(knowledge: Knowledge) -> bool:
    """Whether the table of arguments quotes all that the table of positions would."""
    argued = {(argument.party, argument.rule, argument.edition) for argument in knowledge.arguments}
    return all((p.party, p.rule, p.edition) in argued and not p.corrected for p in knowledge.positions)


def _key(medium: Medium) -> Grid:
    rows = [(box(term), box(meaning)) for term, meaning in KEY]
    return grid(None, "Key", [Heading("In the tables"), Heading("Meaning")], rows, medium)


def _scope(knowledge: Knowledge, selection: Selection) -> str:
    numbers = [knowledge.rule[rule].number for rule in selection.rules]
    if len(numbers) > MOST_RULES_NAMED:
        rules = f"{len(numbers)} chosen rules"
    else:
        rules = f"Rule{'s' * (len(numbers) > 1)} {', '.join(numbers)}" if numbers else "All rules"
    editions = [knowledge.edition_label(key) for key in knowledge.edition if key in selection.editions]
    within = f"edition{'s' * (len(editions) > 1)} {', '.join(editions)}" if editions else "all editions"
    return f"{rules}, in {within}.{' Only rules that changed are listed.' * selection.changed_only}"


def _documents(knowledge: Knowledge, medium: Medium, sources: Sources) -> Grid:
    headings = [Heading(name) for name in ("File", "Title", "Issuer", "Year", "Edition", "Cited as")]
    rows = [
        (
            box(document.file),
            box(document.title),
            box(document.issuer),
            box(str(document.year or "undated")),
            box(knowledge.edition_label(document.edition) if document.edition else None),
            box(sources.short_title(document)),
        )
        for document in knowledge.documents
    ]
    return grid(None, "Documents", headings, rows, medium)
