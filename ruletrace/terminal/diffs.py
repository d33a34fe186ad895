"""Two versions side by side, and two editions a row for each rule."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from corpus.text.quoting import cited
from kb.diff.model import ChangeKind, Diff, Relation, Row, Span, Verdict
from kb.queries.comparison import STATED, Comparison
from ruletrace.terminal.screen import Label, Piece, Style, quoted, say, side_by_side, source_of, table
from ruletrace.terminal.versions import part_name, qualities

LONGEST_FLAGGED = 60  # characters; enough to find the change in the columns above
_VERDICTS = {Verdict.SUBSTANTIVE: Style.WARNING, Verdict.ADDED: Style.INSERTED, Verdict.REMOVED: Style.DELETED}


def show_diff(diff: Diff, label: Label, noise: bool) -> None:
    sides = (diff.old, diff.new)
    heads: list[list[Piece]] = [
        [(f"§ {version.number}, {label(version)}", Style.BOLD), f" ({qualities(version)})\n", source_of(version, label)]
        for version in sides
    ]
    side_by_side(heads, [[_side(row, old, noise) for old in (True, False)] for row in diff.rows])
    say()
    _summary(diff, noise)
    for remark in (*diff.remarks, *(f"{label(version)}: {version.caveat}" for version in sides if version.caveat)):
        say((remark, Style.WARNING))


def show_comparison(rows: Sequence[Comparison], old_label: str, new_label: str) -> None:
    cells: list[list[Piece]] = [
        [
            row.old_number or "-",
            row.new_number or "-",
            (_verdict(row) + _qualified(row), _VERDICTS.get(row.change, Style.PLAIN)),
            row.heading or "",
        ]
        for row in rows
    ]
    table([old_label, new_label, "Change", "Heading"], cells)
    counts = Counter(map(_verdict, rows))
    say()
    say(
        ", ".join(f"{counts[verdict]} {verdict}" for verdict in (*Verdict, STATED) if counts[verdict])
        or "No rules are held",
        ".",
    )


def _verdict(row: Comparison) -> str:
    return STATED if row.stated and row.change is Verdict.NOT_HELD else row.change


def _side(row: Row, old: bool, noise: bool) -> list[Piece]:
    pieces = [piece for span in row.spans for piece in _marked(span, old, noise)]
    text = "".join(span.old if old else span.new for span in row.spans)
    if not text:
        return [("(not covered by this text)", Style.FAINT)] if row.relation is Relation.NOT_COMPARED else []
    moved = row.relation in (Relation.MOVED, Relation.RELETTERED) and not old
    return [part_name(row.part, text), *pieces, *([(f" ({row.relation})", Style.FAINT)] if moved else [])]


def _marked(span: Span, old: bool, noise: bool) -> list[Piece]:
    text = cited(span.old, span.old_marks) if old else cited(span.new, span.new_marks)
    words = text.strip()
    if not words or span.change is None or (span.change.kind is ChangeKind.OCR and not noise):
        return [text]
    before, _, after = text.partition(words)
    if span.change.kind is ChangeKind.OCR:
        return [before, (f"~{words}~", Style.FAINT), after]
    return [before, (f"[-{words}-]", Style.DELETED) if old else (f"{{+{words}+}}", Style.INSERTED), after]


def _summary(diff: Diff, noise: bool) -> None:
    counts = Counter(change.kind for change in diff.changes)
    real = [f"{counts[kind]} {kind}" for kind in (ChangeKind.SUBSTANTIVE, ChangeKind.EDITORIAL) if counts[kind]]
    if diff.verdict is Verdict.NOT_HELD:
        say(("The corpus does not hold enough of both texts to say whether the rule changed.", Style.WARNING))
    if real:
        say((f"Changes: {', '.join(real)}.", Style.BOLD), " [-Deleted-] and {+inserted+} words are marked.")
    elif diff.verdict is not Verdict.NOT_HELD:
        say(("No change.", Style.BOLD))
    for span in (span for row in diff.rows for span in row.spans):
        if not (change := span.change) or not change.flags:
            continue
        sides = (cited(span.old, span.old_marks), cited(span.new, span.new_marks))
        old, new = (quoted(words, LONGEST_FLAGGED) for words in sides)
        words = f"{old} → {new}" if old and new else f"{old} deleted" if old else f"{new} inserted"
        say((f"{', '.join(change.flags).capitalize()}: ", Style.WARNING), words, indent=2, hang=2)
    if diff.noise:
        shown = "is marked ~so~" if noise else "is not marked; --noise shows it"
        say((f"Scanner noise ({diff.noise} {'place' if diff.noise == 1 else 'places'}) {shown}.", Style.FAINT))


def _qualified(row: Comparison) -> str:
    """The flags of a change or, where none is seen, what could not be compared."""
    rows = row.diff.rows if row.diff and row.change in (Verdict.UNCHANGED, Verdict.EDITORIAL) else ()
    unseen = dict.fromkeys(f"{each.part} not compared" for each in rows if each.relation is Relation.NOT_COMPARED)
    return f" ({', '.join([*row.flags, *unseen])})" if row.flags or unseen else ""
