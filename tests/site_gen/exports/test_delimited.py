import csv

from site_gen.exports.delimited import LONGEST_CELL, as_csv
from site_gen.exports.layout.grid import Grid, Heading, box


def table(names, *rows):
    return Grid(None, "", tuple(map(Heading, names)), tuple(tuple(map(box, row)) for row in rows))


def test_each_table_fills_only_its_own_columns():
    grids = [
        table(["Rule", "Wharves"], ["A", "moor"]),
        table(["Rule", "Markets", "Wharves"], ["B", "x" * LONGEST_CELL + "yz", "land"], ["C", "weigh", ""]),
        table(["Rule", "Ferries"], ["D", "cross"]),
    ]
    assert list(csv.reader(as_csv(grids).decode("utf-8-sig").splitlines())) == [
        ["Rule", "Wharves", "Markets", "Ferries"],
        ["A", "moor", "", ""],
        ["B", "land", "x" * LONGEST_CELL, ""],
        ["B (continued)", "", "yz", ""],
        ["C", "", "weigh", ""],
        ["D", "", "", "cross"],
    ]
