"""Dates as people spell them."""

from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from corpus.errors import InputError
from extract.description.dates import find_dates, parse_date, spell_date


@pytest.mark.parametrize(
    "text",
    [
        "1874-03-21",
        "1874/3/21",
        "18740321",
        "3/21/1874",
        "21.03.1874",
        "March 21, 1874",
        "mar. 21st 1874",
        " MARCH 21 — 1874. ",
        "21 March 1874",
        "21-Mar-1874",
        "the 21st day of March, A. D. 1874",
        "March twenty-first, eighteen hundred and seventy-four",
        "the twenty first of March, one thousand eight hundred and seventy-four",
    ],
)
def test_reads_a_date(text):
    assert parse_date(text) == date(1874, 3, 21)


@pytest.mark.parametrize("text", ["", "1874", "March 1874", "February 30, 1874", "13/13/1874", "3/21/74", "soon"])
def test_what_is_no_date_is_none(text):
    assert parse_date(text) is None


def test_an_ambiguous_date_is_refused():
    with pytest.raises(InputError, match="January 2, 1974 or February 1, 1974"):
        parse_date("01/02/1974")


@given(st.dates(date(1500, 1, 1), date(2099, 12, 31)))
def test_a_spelled_date_reads_back(day):
    assert parse_date(spell_date(day)) == parse_date(day.isoformat()) == day


@given(st.lists(st.sampled_from(["May ", "4", ", ", "1931", "first ", "hundred ", "ten "]) | st.text(max_size=3)))
def test_found_dates_are_where_they_are_said_to_be(pieces):
    text = "".join(pieces)
    assert all(parse_date(text[found.start : found.end]) == found.day for found in find_dates(text))
