"""Defined terms in invented rules and testimony."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from extract.citations.definitions import definitions_in_rule, find_definitions
from tests.proceedings import remarks


def defined(body, heading=None, division=None):
    return {term: body[start:end] for term, start, end in definitions_in_rule(heading, body, division)}


@pytest.mark.parametrize(
    ("body", "terms"),
    [
        ('"Vat" means an open tank.', ["Vat"]),
        ('(a) The term "raw milk," as used in this order, shall be defined as milk not heated.', ["raw milk"]),
        ('The word "person" includes a firm.', ["person"]),
        ('The words "can" and "pail" shall be construed to include any vessel.', ["can", "pail"]),
        ("The word writing includes printing.", ["writing"]),
        ("Holding time means the time spent at full heat.", ["Holding time"]),
        ("For the purposes of this rule, a dealer means one who sells milk.", ["dealer"]),
        ("A herd is defined as two or more cows, and a flock is defined as ten hens.", ["herd", "flock"]),
        ('By "sweet cream" is meant cream that has not soured.', ["sweet cream"]),
        ('"Board" has the meaning given in the act.', ["Board"]),
        ('In this rule "night" means the hours after sunset, and "day" means the rest.', ["night", "day"]),
    ],
)
def test_styles_of_definition(body, terms):
    assert list(defined(body)) == terms


@pytest.mark.parametrize(
    "body",
    [
        "Milk shall be cooled by means of ice.",
        "Suitable means shall be provided for drainage.",
        "Mechanical means for stirring shall be used.",
        "Automatic means must stop the pump.",
        "Use all practicable means to keep out flies.",
        "This means that the vat is empty.",
        "The plant includes a boiler.",
        "Cooling. Milk shall be cooled at once.",
        "The limits shall be defined by the inspector.",
        'A label reading "raw" shall be attached.',
        "The mean temperature shall be recorded.",
        "Daily mean temperature shall be recorded.",
        'The term "dealer" does not include a farmer.',
    ],
)
def test_what_defines_nothing(body):
    assert defined(body) == {}


def test_a_list_of_definitions_may_use_run_in_headings_and_dashes():
    body = (
        "As used in this part:\n"
        "Bulk tank. A tank that holds the milk of one farm. It may be fixed or not.\n"
        "(b) Churn—A vessel for making butter.\n"
        "Grade A (GA) means milk that:\n(1) Is cooled; and\n(2) Is tested.\n"
        "Whey includes any liquid left by curd."
    )
    assert defined(body, "Definitions.") == {
        "Bulk tank": "Bulk tank. A tank that holds the milk of one farm. It may be fixed or not.",
        "Churn": "(b) Churn—A vessel for making butter.",
        "Grade A": "Grade A (GA) means milk that:\n(1) Is cooled; and\n(2) Is tested.",
        "Whey": "Whey includes any liquid left by curd.",
    }


def test_a_list_inside_another_rule_ends_with_its_clause():
    body = (
        "(a) Definitions. For purposes of this section:\n(1) Copy. One sheet of a record.\n"
        "(2) Board or Agency means the Milk Board.\n(b) Fees charged. The Board charges a dime for a copy."
    )
    assert list(defined(body, "Fees.")) == ["Copy", "Board", "Agency"]


def test_a_term_may_have_a_rule_of_its_own():
    assert defined("A tank on wheels.", "Tanker.", "Subpart G—Definitions") == {"Tanker": "A tank on wheels."}


def test_definitions_in_prose():
    found = find_definitions(
        remarks("""
            We would define them thus: "Can—A vessel with a lid." "Pail—A vessel with none."
            Remember that warm milk means sour milk.
            Cold milk means money to us.
        """),
        (),
    )
    assert [(each.term, each.text, each.source.first_line) for each in found] == [
        ("Can", "Can—A vessel with a lid.", 1),
        ("Pail", "Pail—A vessel with none.", 1),
    ]


PIECES = ['"', "means", "The term", "Vat", "is defined as", "—", "A", ".", ":", "\n", "(a)", ",", "includes"]


@given(st.lists(st.sampled_from(PIECES) | st.text(max_size=4), max_size=30).map(" ".join), st.booleans())
def test_any_text_gives_real_spans(body, glossary):
    for term, start, end in definitions_in_rule("Definitions" if glossary else None, body, None):
        assert 0 <= start < end <= len(body)
        assert term in body[start:end]
