"""Positions and revisions get their outcomes from one reader. The sentences are invented."""

import pytest

from extract.amendments.explain import explain
from extract.rulings.read import rulings_in, verdict_of
from extract.rulings.wordings import WORDINGS


@pytest.mark.parametrize("wording", WORDINGS, ids=lambda wording: wording.example)
def test_each_wording_reads_its_example(wording):
    (ruling,) = rulings_in(wording.example.lower())
    assert (ruling.outcome, ruling.firm) == (wording.outcome, wording.firm)


@pytest.mark.parametrize(
    ("sentence", "of_position", "of_revision"),
    [
        ("The request is granted.", "accepted", "adopted"),
        ("The request is granted in part.", "partly accepted", "proposed"),
        ("The petition is dismissed.", "rejected", "rejected"),
        ("The request was not pressed.", "withdrawn", "withdrawn"),
        ("Ayes 21, noes 4.", "accepted", "adopted"),
        ("The motion was negatived.", "rejected", "rejected"),
        ("The sentence has been reworded.", "accepted", None),
    ],
)
def test_positions_and_revisions_agree(sentence, of_position, of_revision):
    (ruling,) = rulings_in(sentence.lower())
    assert (ruling.outcome, verdict_of(sentence)) == (of_position, of_revision)


@pytest.mark.parametrize("ending", [". The request is granted in part.", ", which is granted in part."])
def test_words_granted_in_part_are_not_shown_as_adopted(ending):
    (revision,) = explain(f'Mr. Vail asked to insert "raw" before "milk" in rule 4{ending}').revisions
    assert revision.outcome == "proposed"


def test_what_a_party_calls_unnecessary_is_not_thereby_rejected():
    sentence = "The creamery opposed the change as unnecessary."
    assert rulings_in(sentence.lower(), by_party=True) == []
