"""Adds, restates and removes a table or its entries, and the paragraphs that have a label of their own."""

from __future__ import annotations

from itertools import pairwise

from corpus.text.reading import Edit, Reading
from extract.amendments.provisions.tables import Table, entries_for, sort_key
from extract.amendments.provisions.units import STARS, labelled_lines, lines_of
from extract.model.amendments import Change, Edge, Target
from extract.model.vocabulary import Action
from kb.amend.edit.locate import Location, NotApplicableError, entry_of, table_of, unit_of
from kb.amend.edit.splice import NOTHING


def with_table_changed(body: Reading, change: Change) -> Reading:
    target, new = change.target, change.supplied.body if change.supplied else NOTHING
    if target.label:
        is_new = change.action is Action.ADD
        return _with_rows(body, _place_of_label(body.text, target.label) if is_new else unit_of(body.text, target), new)
    if target.entry is None:
        return _with_table(body, change, new)
    table = table_of(body.text, target)
    rows = _in_rows(new, table) if new.text else new
    if change.action is not Action.ADD:
        return _with_rows(body, entry_of(table, target.entry), rows)
    if target.entry and any(sort_key(row.cells[0]) == sort_key(target.entry) for row in table.rows):
        raise NotApplicableError(f'the table already has an entry for "{target.entry}"')
    if not target.entry and "\n" in rows.text and not (target.after or target.before or target.edge):
        for row in lines_of(rows):
            at = _place_of_entry(table_of(body.text, target), target, row.text)
            body = _with_rows(body, Location(at, at), row)
        return body
    at = _place_of_entry(table, target, rows.text)
    return _with_rows(body, Location(at, at), rows)


def _with_table(body: Reading, change: Change, new: Reading) -> Reading:
    target = change.target
    if change.action is Action.ADD:
        end = unit_of(body.text, Target(clause=target.clause)).end
        return _with_rows(body, Location(end, end), new)
    table = table_of(body.text, target)
    if change.action is Action.REDESIGNATE:
        if table.title:
            name = len(target.table or "") * table.title.lower().startswith((target.table or "").lower())
            if not name or not any(map(str.isdecimal, target.table or "")):
                raise NotApplicableError("it is not clear how the title of the table is to read")
            return body.edited([Edit(table.start, table.start + name, new.text.capitalize())])
        return _with_rows(body, Location(table.start, table.start), Reading(new.text.capitalize()))
    if new.text and "\t" not in new.text:
        raise NotApplicableError("the notice does not show where the rows of its table end")
    if STARS.search(new.text):
        raise NotApplicableError("it is not clear which rows of the table the stars keep")
    is_titled = "\t" not in new.text.partition("\n")[0]
    return _with_rows(body, Location(table.start if is_titled else table.rows[0].start, table.end), new)


def _in_rows(new: Reading, table: Table) -> Reading:
    """A notice saved as text has a line for each cell. They make a row only if there is one for each column."""
    if "\t" in new.text:
        return new
    if new.text.count("\n") + 1 != len(table.rows[0].cells):
        raise NotApplicableError("the notice does not show which columns its entry fills")
    return Reading.join(lines_of(new), "\t")


def _place_of_entry(table: Table, target: Target, new: str) -> int:
    """Beside the entry that is named, at the end, or in its order where the table keeps one."""
    if target.after or target.before:
        neighbour = entry_of(table, target.after or target.before or "")
        return neighbour.end if target.after else neighbour.start
    if target.edge:
        return table.end if target.edge is Edge.END else table.rows[0].end
    rows = [row for row in table.rows[1:] if row.cells[0]]
    if target.caption and (heads := entries_for(table, target.caption)):
        rows = [row for row in rows if row.start > heads[0][0]]
        rows = rows[: next((at for at, row in enumerate(rows) if not any(row.cells[1:])), None)]
    keys, own = [sort_key(row.cells[0]) for row in rows], sort_key(new.partition("\t")[0])
    if any(first > second for first, second in pairwise(keys)):
        raise NotApplicableError("the table is in no order that shows where the entry is to stand")
    later = [row for row, key in zip(rows, keys, strict=True) if key > own]
    return later[0].start if later else entry_of(table, rows[-1].cells[0]).end if rows else table.end


def _place_of_label(body: str, label: str) -> Location:
    labels = labelled_lines(body)
    if not labels or label in dict(labels):
        raise NotApplicableError(f"the text already has {label}" if labels else f"it is not clear where {label} stands")
    at = next((start for own, start in labels if sort_key(own) > sort_key(label)), len(body))
    return Location(at, at)


def _with_rows(body: Reading, span: Location, rows: Reading) -> Reading:
    """Whole lines in place of the span. An empty cell at the edge of a row stays."""
    parts = (body.cut(0, span.start).strip("\n"), rows, body.cut(span.end).strip("\n"))
    return Reading.join([Reading(part.text, marks=part.marks, damage=part.damage) for part in parts if part.text], "\n")
