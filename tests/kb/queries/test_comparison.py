"""Rules that the record says were changed. The texts are invented."""

from dataclasses import replace

import pytest

from corpus.text.reading import Source
from extract.model.vocabulary import Action, RevisionOutcome, Stage, Status
from kb.knowledge import number_order
from kb.queries.comparison import compare_rule
from kb.records import Revision, Rule
from tests.editions import edition, knowledge

TEXT = "Every ferry shall carry two lamps."


def compared(old, new, stage=None, outcome=RevisionOutcome.PROPOSED, status=Status.PROPOSED):
    known = knowledge(edition("code/1901", {1: old} if old else {}), edition("code/1910", {1: new}, status=status))
    revision = stage and Revision(
        rule="r",
        number="1",
        edition="code/1910",
        action=Action.ADD,
        stage=stage,
        outcome=outcome,
        quote="A note is added.",
        source=Source("1910.txt", 1, 1),
    )
    known = replace(
        known,
        rules=(Rule(key="r", rule_set="code", edition="code/1910", number="1"),),
        versions=tuple(replace(each, rule="r") for each in known.versions),
        revisions=(revision,) if revision else (),
    )
    row = compare_rule(known, "r", "code/1901", "code/1910")
    return row.change, row.stated, row.changed


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ((TEXT, TEXT), ("unchanged", False, False)),
        ((TEXT, TEXT, Stage.NOTICE), ("not held", True, True)),
        ((TEXT, TEXT, Stage.NOTICE, RevisionOutcome.WITHDRAWN), ("unchanged", False, False)),
        ((TEXT, TEXT, Stage.COUNTERPROPOSAL), ("unchanged", False, False)),
        ((None, TEXT), ("not held", True, True)),
        ((None, TEXT, None, None, Status.ADOPTED), ("not held", False, False)),
        ((TEXT, TEXT.replace("two", "six"), Stage.NOTICE), ("substantive", True, True)),
    ],
)
def test_nothing_is_unchanged_while_the_record_says_otherwise(arguments, expected):
    assert compared(*arguments) == expected


@pytest.mark.parametrize("numbers", ["IV V VIII IX X XL", "A B C D E H I J L M", "7.9 7.9a 7.10", "II.3 IX.1"])
def test_numbers_sort_as_they_count(numbers):
    assert sorted(set(numbers.split()), key=number_order) == numbers.split()
