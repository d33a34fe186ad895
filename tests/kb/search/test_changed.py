"""When words entered or left invented rules for bakeries."""

import pytest

from corpus.errors import QueryError
from corpus.text.reading import Damage
from kb.search.changed import changed_words
from tests.bakeries import BAKERIES, history


def story(knowledge, words):
    return [(change.label, change.movement, change.since) for change in changed_words(knowledge, words)]


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("time lock", [("1910", "first held", None)]),
        ("90 days", [("1910", "first held", None), ("1930", "left", "1910")]),
        ("thermometers shall", [("1930", "entered", "1910"), ("1950 proposed", "left", "1930")]),
        ("pyrometer", [("1950 counterproposal by Ida Voss", "entered", "1950 proposed")]),
        ("horse", [("1910", "first held", None), ("1930", "left", "1910")]),
        ("1500 pounds", [("1930", "entered", "1910")]),
        ("brick oven", [("1930", "entered", "1910")]),
        ("above the floor", [("1910", "first held", None)]),
        ("lock time", []),
    ],
)
def test_tells_when_words_came_and_went(words, expected):
    assert story(BAKERIES, words) == expected


def test_words_that_leave_are_quoted_from_the_text_that_had_them():
    left = changed_words(BAKERIES, "90 days")[-1]
    ((start, end),) = left.highlights
    assert (left.snippet[start:end], left.source.file, left.number) == ("90 days", "1910.txt", "7.5")


def test_words_may_return():
    knowledge = history("Use rye flour.", "Use oat flour.", None, "Use rye flour.")
    assert [movement for _, movement, _ in story(knowledge, "rye")] == ["first held", "left", "entered"]


def test_a_misreading_between_two_good_scans_is_no_change():
    good = "Loaves shall be weighed in the shop."
    knowledge = history(good, good.replace("weighed", "weigbed"), good, damage=frozenset({Damage.LETTERS}))
    assert story(knowledge, "weighed") == [("1900", "first held", None)]


def test_a_partial_quotation_does_not_show_that_words_left():
    assert story(history("Use rye flour.", "Use", partial=True), "rye") == [("1900", "first held", None)]


def test_needs_words():
    with pytest.raises(QueryError, match="no words"):
        changed_words(BAKERIES, "--")
