"""The workbook and the CSV file, on invented rules for bakeries."""

import csv
from dataclasses import replace
from io import BytesIO, StringIO

import openpyxl
import pytest

from kb.records import RuleSet
from site_gen.exports.write import render
from site_gen.tables.model import EVERYTHING, Format, Table
from tests.bakeries import BAKERIES, DECIDED, FLOUR, RULING, edition, history, knowledge, version, with_words

EXCEL_CELL, EXCEL_ROW_POINTS = 32_767, 409
FORMULAS = ["=1+1", "+SUM(A1)", "-2+3", "@A1", "{=A1}"]


def workbook(knowledge, table=None, **options):
    return openpyxl.load_workbook(BytesIO(render(knowledge, Format.XLSX, EVERYTHING, table)), **options)


def records(knowledge, table=None):
    return list(csv.DictReader(StringIO(render(knowledge, Format.CSV, EVERYTHING, table).decode("utf-8-sig"))))


def test_each_table_has_a_sheet_with_frozen_headings_and_filters():
    book = workbook(BAKERIES)
    assert book.sheetnames == [
        "Concordance",
        "Town rules",
        "Changes",
        "Revisions",
        "Positions",
        "Witness by rule",
        "Key",
        "Documents",
        "Fates",
        "Summary",
    ]
    assert all(sheet.freeze_panes == "B2" and sheet.auto_filter.ref == sheet.dimensions for sheet in book)


def test_insertions_and_deletions_are_rich_text():
    sheet = workbook(BAKERIES, Table.CHANGES, rich_text=True)["Changes"]
    column = [cell.value for cell in sheet[1]].index("Redline")
    blocks = sheet[3][column].value
    assert [block.text for block in blocks if block.font.strike] == ["shall"]
    assert [block.text for block in blocks if block.font.u] == ["may"]


def test_witnesses_stand_against_rules():
    assert list(workbook(BAKERIES, Table.POSITIONS)["Witness by rule"].values) == [
        ("Rule", "Proceeding", "Ida Voss", "Leo Marsh"),
        ("7.5", "1950", "oppose\nrejected", "support"),
        ("7.10", "1950", "support", None),
    ]


@pytest.mark.parametrize("words", [*FORMULAS, "<r><t>x</t></r>", "<r>&</r>", "1.50", "https://example.org"])
def test_text_stays_text_in_a_workbook(words):
    cells = [cell for sheet in workbook(with_words(words)) for row in sheet for cell in row if cell.value]
    assert {cell.data_type for cell in cells} == {"s"}
    assert words in [cell.value for cell in cells]


@pytest.mark.parametrize("text", ["Knead well. " * 6000, "x" * 70_000, "🍞" * 40_000, "Sift.\n" * 100], ids=len)
def test_a_long_text_is_continued_in_the_next_rows(text):
    knowledge = history(text := text.strip())
    sheet = workbook(knowledge, Table.CONCORDANCE)["Concordance"]
    in_workbook = [row[1] for row in list(sheet.values)[1:]]
    in_csv = [row["1900"] for row in records(knowledge)]
    assert text in "".join(in_workbook) and text == "".join(in_csv)
    assert all(len(piece.encode("utf-16-le")) // 2 <= EXCEL_CELL for piece in in_workbook + in_csv)
    assert sheet["A3"].value == "7.1\n(continued)"
    assert all(row.height <= EXCEL_ROW_POINTS for row in sheet.row_dimensions.values())


def test_any_rule_sets_name_makes_a_sheets_name():
    names = ["First", "Key", "History", "a/b: [c]?", "'", "Long " * 20, "LONG " * 20, "🍞" * 40]
    editions = [edition(1900, f"s{n}") for n in range(len(names))]
    base = knowledge(editions, [version(of.key, of, "Use rye.") for of in editions])
    sets = tuple(RuleSet(key=f"s{n}", name=name) for n, name in enumerate(names))
    sheets = workbook(replace(base, rule_sets=sets), Table.CONCORDANCE).sheetnames
    assert len({name.casefold() for name in sheets} - {"history"}) == len(names) + 2
    assert all(len(name.encode("utf-16-le")) // 2 <= 31 for name in sheets)


def test_csv_has_one_fact_in_each_cell_and_a_byte_order_mark():
    assert render(BAKERIES, Format.CSV, EVERYTHING).startswith("\ufeffRule,Heading,".encode())
    flour = records(BAKERIES)[1]
    assert flour["Rule"] == "§ 7.10"
    assert [flour[f"1930{fact}"] for fact in ("", " basis", " source", " change")] == [
        FLOUR,
        "printed",
        "1930.txt:2",
        "unchanged",
    ]
    assert (flour["1950"], flour["Bylaw 4"]) == ("not held", "no counterpart")


@pytest.mark.parametrize(
    ("table", "row", "column", "words"),
    [
        (Table.CHANGES, 1, "Redline", "thermometer [-shall-]{+may+} be"),
        (Table.REVISIONS, 0, "Source", "1950.txt:3"),
        (Table.POSITIONS, 1, "Organization", "Master Bakers Guild"),
    ],
)
def test_csv_gives_any_one_table(table, row, column, words):
    assert words in records(BAKERIES, table)[row][column]


@pytest.mark.parametrize("table", [table for table in Table if table is not Table.FATES])
@pytest.mark.parametrize("words", [*FORMULAS[:4], " =1", "1.50", "3/4"])
def test_text_stays_text_in_csv(words, table):
    values = [value for record in records(with_words(words), table) for pair in record.items() for value in pair]
    assert f"'{words}" in values
    assert not any(value.lstrip().startswith(tuple("=+-@")) for value in values)


def test_released_csv_columns_come_before_new_ones():
    names = list(records(BAKERIES)[0])
    assert names[:4] == ["Rule", "Heading", "Rule set", "1899"] and names[-1] == "Counterproposals"
    assert "by Ida Voss" in records(BAKERIES)[0]["Counterproposals"]
    assert ",".join(records(BAKERIES, Table.POSITIONS)[0]).startswith(
        "Rule,Proceeding,Witness,Role,Organization,Stance,Outcome,Quotation,Ground,Ruling,Source,Rule set,"
    )
    assert ",".join(records(BAKERIES, Table.REVISIONS)[0]).startswith(
        "Rule,Proceeding,Action,Where,Old words,New words,Proposer,Outcome,As stated,Problem,Source,Rule set,"
    )


def test_arguments_come_with_their_rulings_and_credit_no_employer():
    whole, marsh, voss, unsure = records(DECIDED, Table.ARGUMENTS)
    assert (whole["Rule"], whole["Witness"]) == ("The proposal as a whole", "one baker")
    assert (voss["Outcome"], voss["Ruling"], voss["Ruling source"]) == ("rejected", RULING, "1960.txt:8")
    assert (voss["Organization"], voss["Speaks for"], marsh["Speaks for"]) == ("Elm Bakery", "", "Board of Bread")
    assert (unsure["Stance"], unsure["Certainty"], voss["Certainty"]) == ("support", "unsure", "")
    assert "support (unsure)" in [cell for row in workbook(DECIDED)["Arguments"].values for cell in row]


def test_a_fate_names_the_text_compared():
    found = [(row["Text"], row["Fate"], row["Compared with"]) for row in records(DECIDED, Table.FATES)]
    assert found == [("proposed", "kept", "1960, § 9.5"), ("counterproposal by Ida Voss", "not kept", "1960, § 9.5")]


def test_exhibits_keep_their_columns_and_events_their_dates():
    rows = records(DECIDED, Table.EXHIBITS)
    assert [(row["Column 1"], row["Column 2"], row["Text"]) for row in rows][2:] == [
        ("Oak", "37", ""),
        ("", "", "Total 1,241"),
    ]
    assert [(row["Date"], row["Step"]) for row in records(DECIDED, Table.EVENTS)] == [("1950-03-06", "hearing")]


def test_a_sheets_cell_keeps_its_text_whole_and_strikes_deletions_after_it():
    sheet = workbook(BAKERIES, Table.CONCORDANCE, rich_text=True)["Concordance"]
    blocks = sheet["F2"].value
    assert "thermometer may be" in str(blocks) and "counterproposal by Ida Voss" in str(blocks)
    assert [block.text for block in blocks if block.font.strike] == ["shall"]


def test_no_sheet_is_shrunk_past_reading_to_print():
    printable_points, points_per_width = 10.2 * 72, 5.25
    for sheet in workbook(DECIDED):
        width = sum((own.max - own.min + 1) * own.width for own in sheet.column_dimensions.values())
        pages = sheet.page_setup.fitToWidth or 1
        assert 9 * pages * printable_points / (width * points_per_width) > 6.5, sheet.title
