"""Lays out the summary of what changed."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from textwrap import shorten

from kb.knowledge import grouped
from site_gen.exports.layout.document import Block, prose
from site_gen.exports.layout.grid import SHEET_ONLY, Grid, Heading, Medium, box, grid, strong
from site_gen.tables.summary import Step

# What one page holds: lines, characters of a heading on one line, and numbers in one cell.
MOST_LINES, LONGEST_HEADING, MOST_NUMBERS = 27, 56, 24
NO_CHANGE = "The texts and the record show no change between these editions."


def summary_blocks(steps: Sequence[Step]) -> Iterator[Block]:
    """A line for each rule where that fits on the page, or else one for each kind of change."""
    if not steps:
        yield prose(NO_CHANGE)
    elif sum(len(step.rules) + 2 for step in steps) <= MOST_LINES:
        for step in steps:
            yield prose(strong(f"From {step.old} to {step.new}: "), f"{step.counts}.", leads=True)
            yield summary_grid([step], Medium.PAGE)
    else:
        yield from _by_kind(steps)


def summary_grid(steps: Sequence[Step], medium: Medium) -> Grid:
    headings = [Heading("Rule"), Heading("Heading"), Heading("From", SHEET_ONLY), Heading("To", SHEET_ONLY)]
    headings += map(Heading, ("Change", "Touches", "Contested"))
    rows = []
    for step in steps:
        for each in step.rules:
            heading = each.rule.heading or ""
            heading = shorten(heading, LONGEST_HEADING, placeholder=" …") if medium is Medium.PAGE else heading
            facts = heading, step.old, step.new, each.state.value, each.touches, each.contest
            rows.append((box(strong(each.number)), *map(box, facts)))
    return grid(None, "Summary", headings, rows, medium)


def _by_kind(steps: Sequence[Step]) -> Iterator[Block]:
    rows = []
    for step in steps:
        for state, rules in grouped(step.rules, lambda rule: rule.state.value).items():
            numbers = ", ".join(rule.number for rule in rules[:MOST_NUMBERS])
            more = f" and {len(rules) - MOST_NUMBERS} more" * (len(rules) > MOST_NUMBERS)
            rows.append(tuple(map(box, (f"{step.old} to {step.new}", state, str(len(rules)), numbers + more))))
    most = MOST_LINES // 2  # a row may take two lines
    yield grid(None, "Summary", list(map(Heading, ("Editions", "Change", "Count", "Rules"))), rows[:most], Medium.PAGE)
    if rest := sum(int(row[2].text) for row in rows[most:]):
        yield prose(f"The tables that follow have {rest} more change{'s' * (rest > 1)}.")
