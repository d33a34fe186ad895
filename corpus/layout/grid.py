"""Lays out the cells of a table so that each stays under its head, whatever is spanned before it."""

from __future__ import annotations

from collections.abc import Iterable

_WIDEST_SPAN = 100  # columns; a wider span is damage, or an author's way to say "all the rest"


class Grid:
    """Takes the rows of one table from the top down."""

    def __init__(self) -> None:
        self._covered: dict[int, int] = {}  # for each column, the further rows that a cell above it spans

    def columns(self, spans: Iterable[tuple[int, int]]) -> list[int]:
        """The column in which each cell of the next row begins, given the columns and the rows that each spans."""
        taken = set(self._covered)
        self._covered = {column: rows - 1 for column, rows in self._covered.items() if rows > 1}
        columns, column = [], 0
        for across, down in spans:
            while column in taken:
                column += 1
            columns.append(column)
            end = column + min(max(across, 1), _WIDEST_SPAN)
            if down > 1:
                self._covered.update(dict.fromkeys(range(column, end), down - 1))
            column = end
        return columns

    def row(self, cells: Iterable[tuple[str, int, int]]) -> str:
        """The next row with tabs between its columns. A cell's words stand once, in the first place that it spans."""
        given = list(cells)
        texts = dict(zip(self.columns(cell[1:] for cell in given), (cell[0] for cell in given), strict=True))
        return "\t".join(texts.get(column, "") for column in range(max(texts, default=-1) + 1))
