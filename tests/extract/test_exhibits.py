"""Tables and letters put in evidence. All text is invented."""

from dataclasses import replace

import pytest

from corpus.document import ParagraphKind
from extract.exhibits import find_exhibits
from extract.speakers.remarks import find_remarks
from tests.hearings import HEARING, facts_of
from tests.proceedings import DESCRIPTION, NUMBERING, printing

TESTIMONY = """
    @52.4 Milk shall be cooled.
    Testimony of Ada Finch, President, Valley Creamery League.
    # COST OF COOLING
    TABLE
    Total cost = $900
    Letter dated May 5, 1948. To all members:
    Please tell us what a compressor would cost you.
    Yours truly, Ada Finch
"""


def exhibits(table):
    printed = printing(TESTIMONY)
    prose = [
        replace(each, reading=replace(each.reading, text=table), kind=ParagraphKind.TABLE)
        if each.text == "TABLE"
        else each
        for each in printed.prose
    ]
    return find_exhibits(find_remarks(replace(printed, prose=tuple(prose)), NUMBERING, DESCRIPTION))


@pytest.fixture(scope="module")
def found():
    return exhibits("Farm\tTanks\tCost\n(1)\t(2)\nAlder\t2\t$600\nLea\t1\t$300\n3\t$900\n3\t$900")


def test_column_numbers_and_totals_stay_over_and_under_their_columns(found):
    assert [[cell.text for cell in row] for row in found[0].rows] == [
        ["Farm", "Tanks", "Cost"],
        ["", "(1)", "(2)"],
        ["Alder", "2", "$600"],
        ["Lea", "1", "$300"],
        ["", "3", "$900"],
    ]
    assert (found[0].title.text, found[0].head_rows) == ("COST OF COOLING", 2)


def test_each_is_tied_to_its_witness_and_rule(found):
    assert [(each.kind, each.speaker.name, each.number, each.paragraphs[0].text[:10]) for each in found] == [
        ("table", "Ada Finch", "52.4", "Total cost"),
        ("letter", "Ada Finch", "52.4", "Please tel"),
    ]


def test_a_table_whose_columns_were_not_told_apart_is_left_out():
    assert [each.kind for each in exhibits("Farm\tTanks\tCost\nAlder two\t$600\nLea\tone $300")] == ["letter"]


def test_a_letter_for_the_record_is_its_writers_exhibit():
    (letter,) = facts_of(HEARING).exhibits
    assert (letter.speaker.name, letter.paragraphs[0].text[:6]) == ("Tom Orr", "I urge")
