"""The rows and columns of the concordance, on invented rules for bakeries."""

from dataclasses import replace

import pytest

from extract.model.vocabulary import Stage, Status
from kb.records import Counterpart
from site_gen.tables.concordance import concordance
from site_gen.tables.model import EVERYTHING, Selection
from tests.bakeries import BAKERIES, edition, history, knowledge, version


def verdicts(row):
    return [cell.comparison and cell.comparison.change for cell in row.cells]


def test_columns_are_in_order_of_time_with_the_counterpart_among_them():
    state, town = concordance(BAKERIES, EVERYTHING)
    assert [(column.title, column.by_counterpart) for column in state.columns] == [
        ("1899", False),
        ("1910", False),
        ("Bylaw 4", True),
        ("1930", False),
        ("1950 proposed", False),
    ]
    assert [column.label for column in town.columns] == ["Bylaw 4", "1930"]


def test_a_cell_has_a_text_or_says_why_not():
    rows = {row.rule.key: row for row in concordance(BAKERIES, EVERYTHING)[0].rows}
    assert [cell.absence for cell in rows["8"].cells] == [
        "not held",
        None,
        "no counterpart",
        "not in this edition",
        "not held",
    ]
    assert rows["7.5"].cells[2].text == "(b) Flues shall be swept monthly."
    assert verdicts(rows["7.5"]) == [None, None, None, "substantive", "substantive"]
    assert verdicts(rows["7.10"]) == [None, None, None, "unchanged", None]


@pytest.mark.parametrize(
    ("selection", "rules", "columns"),
    [
        (Selection(rules=("7.10",)), ["7.10"], ["1899", "1910", "Bylaw 4", "1930", "1950"]),
        (Selection(editions=("state/1950", "state/1930")), ["7.5", "7.10", "7.12a-4"], ["1930", "1950"]),
        (Selection(editions=("state/1930", "state/1950"), changed_only=True), ["7.5"], ["1930", "1950"]),
        (
            Selection(editions=("state/1910", "state/1930"), changed_only=True),
            ["7.5", "7.12a-4", "8"],
            ["1910", "1930"],
        ),
        (Selection(editions=("town/1920",), rules=("7.5",)), ["7.5"], ["Bylaw 4"]),
    ],
)
def test_selects(selection, rules, columns):
    (table,) = concordance(BAKERIES, selection)
    assert ([row.rule.key for row in table.rows], [column.label for column in table.columns]) == (rules, columns)


def test_a_rule_is_removed_once_and_may_come_back():
    (table,) = concordance(history("Sift it.", None, None, "Sift it."), EVERYTHING)
    assert verdicts(table.rows[0]) == [None, "removed", None, "added"]


def test_an_edition_after_a_proposal_is_compared_with_the_text_in_force():
    editions = [edition(1900), edition(1905, status=Status.PROPOSED), edition(1910)]
    versions = [
        version("1", of, text) for of, text in zip(editions, ["Use rye.", "Use oats.", "Use rye."], strict=True)
    ]
    (table,) = concordance(knowledge(editions, versions), EVERYTHING)
    assert verdicts(table.rows[0]) == [None, "substantive", "unchanged"]


def test_many_rule_sets_do_not_widen_a_table():
    editions = [edition(1900 + n, f"town{n}") for n in range(12)]
    versions = [version(f"r{n}", of, "Use rye.") for n, of in enumerate(editions)]
    pairs = [
        Counterpart(rule=one.rule, other=other.rule, score=0.9, version=one.key, other_version=other.key)
        for at, one in enumerate(versions)
        for other in versions[:at]
    ]
    tables = concordance(replace(knowledge(editions, versions), counterparts=tuple(pairs)), EVERYTHING)
    assert [len(table.columns) for table in tables] == [3] * 12


def test_a_cell_says_what_became_of_the_rule():
    (table,) = concordance(history("Sift it.", "Sift it.", "Weigh it.", None, None), EVERYTHING)
    cells = table.rows[0].cells
    assert [cell.state_words for cell in cells] == [
        "held",
        "unchanged",
        "substantive",
        "removed",
        "not in this edition",
    ]
    assert cells[0].change_sentence == ""
    assert cells[2].change_sentence == f"Substantive change from {table.columns[1].label}."


def test_a_change_by_the_records_word_is_shown_once_and_kept_by_the_filter():
    editions = [edition(1900, complete=False), edition(1910, complete=False), edition(1920, complete=False)]
    stated = replace(BAKERIES.revisions[0], rule="1", number="1", edition="state/1910", stage=Stage.ORDER)
    texts = [version("1", editions[0], "Use rye."), version("2", editions[0], "Use oats.")]
    (table,) = concordance(knowledge(editions, texts, revisions=(stated,)), Selection(changed_only=True))
    (row,) = table.rows
    assert [cell.state_words for cell in row.cells] == ["held", "changed by the record's word", "not held"]
    assert row.cells[1].change_sentence == "Changed by the record's word since 1900."
