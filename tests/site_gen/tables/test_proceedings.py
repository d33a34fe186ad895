"""The table of stances, on an invented proceeding."""

from dataclasses import replace

from site_gen.tables.proceedings import stance_table
from tests.bakeries import BAKERIES


def test_witnesses_of_one_organization_stand_together_and_no_position_is_lost():
    spoken = [("Ames", "Millers", "1"), ("Bell", "Bakers", "1"), ("Cole", "Millers", "2"), ("Ames", "Millers", "1")]
    table = stance_table(
        [
            replace(BAKERIES.positions[0], party=name, witness=name, organization=body, rule=rule)
            for name, body, rule in spoken
        ]
    )
    assert [first.witness for first in table.witnesses] == ["Bell", "Ames", "Cole"]
    assert [[len(cell) for cell in row.cells] for row in table.rows] == [[1, 2, 0], [0, 0, 1]]
