"""Spanned cells."""

from corpus.layout.grid import Grid


def test_cells_stay_under_their_heads():
    grid = Grid()
    rows = [
        [("Clay", 1, 2), ("Heat", 2, 1), ("Hours", 1, 1)],
        [("low", 1, 1), ("high", 1, 1)],
        [("Red", 3, 1), ("9", 1, 1)],
    ]
    assert [grid.row(row) for row in rows] == ["Clay\tHeat\t\tHours", "\tlow\thigh", "Red\t\t\t9"]
