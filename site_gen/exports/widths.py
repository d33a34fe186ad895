"""Shares out a table's width by what its columns hold, so that rows are short and no word is broken."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from site_gen.exports.layout.grid import Box, Grid, Shape

# All in characters. A landscape and a portrait page hold about this many in the type of the tables.
PAGE_WIDTH, PORTRAIT_WIDTH = 165, 115
# Capitals, bold type and the cell's margins need more than the count of a word's letters.
WORD_MARGIN = 4
LONGEST_WHOLE_WORD = 20
# A column that has a paragraph, even in one row only, must be wide enough to read it.
PARAGRAPH, NARROWEST_PARAGRAPH = 150, 24
# Longer lines are hard to read.
WIDEST = 125
# Keeping a row with a longer cell on one page would often leave half a page empty.
LONGEST_UNBROKEN = 500


def least_width(texts: Iterable[str]) -> int:
    """Of a column in which no word of these is broken."""
    return min(max((len(word) for text in texts for word in text.split()), default=0), LONGEST_WHOLE_WORD) + WORD_MARGIN


def widths(grid: Grid, total: int, spare: int = 0) -> list[int]:
    """Gives each column its minimum width, then shares out the rest of `total`, or `spare` if that is more."""
    least, most, weights = [], [], []
    for at, heading in enumerate(grid.headings):
        texts = [heading.name, *(row[at].text for row in grid.rows)]
        line = max(len(line) for text in texts for line in text.split("\n"))
        least.append(max(least_width(texts), NARROWEST_PARAGRAPH * (line > PARAGRAPH)))
        most.append(max(min(line + WORD_MARGIN, WIDEST), least[-1]))
        # The longest cell sets a row's height, so long cells count for more than many short ones.
        weights.append(sum(len(text) ** 2 for text in texts) ** 0.5)
    found = least.copy()
    for _ in range(max(total - sum(least), spare)):
        growing = [at for at, width in enumerate(found) if width < most[at]]
        if growing:
            found[max(growing, key=lambda at: weights[at] / found[at] ** 1.5)] += 1
    return found


def keep_on_one_page(grid: Grid, row: Sequence[Box]) -> bool:
    if grid.shape is Shape.TEXTS:
        return sum(len(box.text) for box in row) < LONGEST_UNBROKEN * len(grid.headings) + PAGE_WIDTH * 4
    return all(len(box.text) < LONGEST_UNBROKEN for box in row)


def page_shares(grid: Grid, landscape: bool) -> list[float]:
    """Each column's part of the width of a page."""
    found = widths(grid, PAGE_WIDTH if landscape else PORTRAIT_WIDTH)
    return [width / sum(found) for width in found]
