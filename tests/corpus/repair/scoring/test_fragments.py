"""Repairs that would drop, supply or double a word, on invented regulations for lighthouses."""

import pytest

from tests.corpus.repair.scans import NOISE, REGULATIONS, in_noise, marked, repaired

SENTENCE = "The inspector shall enter in the book {} and the hour at which the lamps were lighted on that day."


@pytest.mark.parametrize(
    ("scanned", "parallel", "kept"),
    [
        ("the name of thekeeper'and the date", "the name of the date", "keeper"),
        ("the name of anyvessel in sight", "the name of vessel in sight", "any"),
        ("the names of twovessels in sight", "the names of vessels in sight", "two"),
        ("what the keeper mayalso report", "what the keeper also report", "may"),
        ("the cost of 12 tbe wicks", "the cost of the wicks", "12"),
        ("the oil wrongfuly applied by him", "the oil wrongfully misapplied by him", " applied"),
        ("the wicks, oill, larnps used by him", "the wicks, oil, lamps used by him", ", lamps"),
    ],
)
def test_a_parallel_that_differs_takes_no_word_away(scanned, parallel, kept):
    assert kept in in_noise(SENTENCE.format(scanned), SENTENCE.format(parallel)).text


def test_a_parallel_supplies_no_word_beside_a_misread_one():
    reading = in_noise(SENTENCE.format("the oil consurned him"), SENTENCE.format("the oil consumed by him"))
    assert " by " not in reading.text


@pytest.mark.parametrize("scanned", ["the state of the appa-~ 7 ratus", "the state of the appa 7 ratus"])
def test_a_broken_word_is_not_completed_twice(scanned):
    text = in_noise(SENTENCE.format(scanned), SENTENCE.format("the state of the apparatus")).text
    assert (text.count("appa"), text.count("ratus")) == (1, 1)


def test_a_misread_first_part_is_not_completed_either():
    reading = in_noise(SENTENCE.format("the state of the appnr- 7 atus"), SENTENCE.format("the state of the apparatus"))
    assert reading.text.count("atus") == 1


def test_a_paragraph_that_begins_inside_a_word_is_not_completed():
    whole = SENTENCE.format("the name of the vessel")
    assert "inspector" not in repaired(f"ector {whole.partition('inspector ')[2]} {NOISE}", whole).partition(".")[0]


@pytest.mark.parametrize("scrap", ["some r of the wind", 'the sta:-"tbe of the wind'])
def test_a_scrap_is_not_made_a_word(scrap):
    assert scrap in in_noise(SENTENCE.format(scrap)).text


def test_a_short_word_that_lost_its_middle_letter_is_rejoined():
    assert in_noise("The keeper shall clean t e lenses.").text == "The keeper shall clean the lenses."


def test_three_words_run_together_round_a_speck_are_parted():
    assert "clean the lantern and the" in in_noise("The keeper shall clean thelantern'and the lenses.").text


def test_a_stroke_read_as_a_capital_gives_no_capital():
    assert in_noise("The keeper shall clean the Iantern daily.").text == "The keeper shall clean the lantern daily."


def test_a_compound_of_the_writers_stays_whole():
    reading = in_noise("The keeper shall renew the soundproofing of the fog signal.", REGULATIONS)
    assert "soundproofing" in reading.text
    assert marked(reading) in ([], ["soundproofing"])
