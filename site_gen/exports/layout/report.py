"""Gathers the tables of an export, with the notes that a reader needs to cite them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache

from kb.knowledge import Knowledge
from kb.queries.comparison import Differ
from site_gen.exports.layout.changes import changes_grid
from site_gen.exports.layout.concordance import concordance_grids
from site_gen.exports.layout.grid import Grid, Heading, Medium, box, grid
from site_gen.exports.layout.proceedings import positions_grid, revisions_grid, stance_grids
from site_gen.exports.layout.runs import Run, TextStyle, Tracked, printable
from site_gen.tables.changes import ChangeRow, change_rows
from site_gen.tables.concordance import concordance
from site_gen.tables.model import Selection, Table
from site_gen.tables.selection import narrowed

DEFAULT_TITLE = "The rules and their history"
NOTHING = "There is nothing to list for this selection."
# More rules than this are counted in the line that says what was chosen, not named.
MOST_RULES_NAMED = 12

KEY: tuple[tuple[Run, str], ...] = (
    (Run("inserted", edit=Tracked.INSERTED), "Words that the earlier text does not have."),
    (Run("deleted", edit=Tracked.DELETED), "Words that the later text does not have."),
    (Run("substantive"), "The wording differs. Differences that the scanner made are never marked or counted."),
    (Run("editorial"), "Only case, punctuation, spelling or lettering differs."),
    (Run("modal verb"), "Shall, may, must or the like."),
    (Run("printed, quoted"), "A document sets the text out, or quotes it in discussion. Its file and lines follow."),
    (Run("reconstructed"), "No document gives the text. It is worked out from another text and a stated amendment."),
    (Run("not held", TextStyle.ABSENT), "The documents lack this text. That says nothing of whether the rule existed."),
    (Run("counterpart"), "A rule of another rule set on the same subject: a suggestion, not a source of the rule."),
    (Run("outcome"), "What became of a proposed revision, or of a witness's objection or request."),
    (Run("[illegible]"), "The scan has lost a figure."),
)


@dataclass(frozen=True, slots=True)
class Report:
    title: str
    scope: str  # a sentence on what was chosen
    grids: tuple[Grid, ...]
    change_rows: tuple[ChangeRow, ...]  # the rows of the table of changes
    key: Grid
    documents: Grid


def report(knowledge: Knowledge, selection: Selection, table: Table | None, medium: Medium, diff: Differ) -> Report:
    """All the tables, or only `table`."""
    wanted = {table} if table else set(Table)
    diff = cache(diff) if selection.changed_only else diff
    compared = wanted & {Table.CONCORDANCE, Table.CHANGES}
    tables = concordance(knowledge, selection, diff) if compared else []
    chosen = narrowed(knowledge, selection, diff)
    grids: list[Grid] = []
    found: list[ChangeRow] = []
    if Table.CONCORDANCE in wanted:
        empty = grid(Table.CONCORDANCE, "Concordance", [Heading("Rule"), Heading("Heading")], (), medium)
        grids += [part for one in tables for part in concordance_grids(one, medium)] or [empty]
    if Table.CHANGES in wanted:
        found = change_rows(knowledge, tables, diff)
        grids.append(changes_grid(knowledge, found, medium))
    if Table.REVISIONS in wanted:
        grids.append(revisions_grid(chosen, medium))
    if Table.POSITIONS in wanted:
        grids.append(positions_grid(chosen, medium))
        grids += stance_grids(chosen, medium) if medium is not Medium.DATA else ()
    key = [(box(term), box(meaning)) for term, meaning in KEY]
    return Report(
        title=printable(knowledge.settings.title or DEFAULT_TITLE),
        scope=printable(_scope(knowledge, selection)),
        grids=tuple(grids),
        change_rows=tuple(found),
        key=grid(None, "Key", [Heading("In the tables"), Heading("Meaning")], key, medium),
        documents=_documents(knowledge, medium),
    )


def _scope(knowledge: Knowledge, selection: Selection) -> str:
    numbers = [knowledge.rule[rule].number for rule in selection.rules]
    if len(numbers) > MOST_RULES_NAMED:
        rules = f"{len(numbers)} chosen rules"
    else:
        rules = f"Rule{'s' * (len(numbers) > 1)} {', '.join(numbers)}" if numbers else "All rules"
    editions = [knowledge.edition_label(key) for key in knowledge.edition if key in selection.editions]
    within = f"edition{'s' * (len(editions) > 1)} {', '.join(editions)}" if editions else "all editions"
    return f"{rules}, in {within}.{' Only rules that changed are listed.' * selection.changed_only}"


def _documents(knowledge: Knowledge, medium: Medium) -> Grid:
    headings = [Heading(name) for name in ("File", "Title", "Issuer", "Year", "Edition")]
    rows = [
        (
            box(document.file),
            box(document.title),
            box(document.issuer),
            box(str(document.year or "undated")),
            box(knowledge.edition_label(document.edition) if document.edition else None),
        )
        for document in knowledge.documents
    ]
    return grid(None, "Documents", headings, rows, medium)
