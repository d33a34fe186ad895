"""Holds each row of the grammar to its example, and `explain` to its reasons. The sentences are invented."""

import subprocess
import sys
from pathlib import Path

import pytest

from corpus.text.reading import Reading
from extract.amendments.explain import explain
from extract.amendments.grammar.parse import parse
from extract.amendments.grammar.tokens import HouseStyle
from extract.amendments.grammar.wordings import WORDINGS, Effect
from extract.amendments.passages import sentences_of
from extract.citations.numbering import Numbering
from tests.amending import revisions

TEXT = "Valves shall be tested."
MEANINGS = {
    Effect.SUBSTITUTE: ("substitute", "brass", "bronze"),
    Effect.DELETE: ("delete", "brass", None),
    Effect.INSERT: ("insert", None, "bronze"),
    Effect.REMOVE: ("delete", None, None),
    Effect.REPEAL: ("repeal", None, None),
    Effect.RESERVE: ("repeal", None, None),
    Effect.ADD: ("add", None, TEXT),
    Effect.RESTATE: ("restate", None, TEXT),
    Effect.REDESIGNATE: ("redesignate", "(b)", "(c)"),
    Effect.DESIGNATE: ("redesignate", "the text", "(a)"),
    Effect.UNDESIGNATE: ("redesignate", "(a)", "the text"),
    Effect.ADD_RESERVED: ("add", None, "(c) [Reserved]"),
    Effect.CAPITALIZE: ("substitute", "brass", "Brass"),
    Effect.REVERT: ("restate", None, None),
    Effect.FRAME: ("delete", "brass", None),
}


@pytest.mark.parametrize("wording", WORDINGS, ids=lambda wording: wording.example)
def test_each_wording_reads_its_example(wording):
    (read,) = explain(wording.example).revisions
    assert (read.action, read.old, read.new) == MEANINGS[wording.effect]
    assert read.wording.islower()
    (sentence,) = sentences_of(Reading(wording.example))
    (statement,) = parse(sentence.reading, sentence.quotations, HouseStyle(Numbering())).statements
    assert read.number == "4" if wording.effect is Effect.FRAME else statement.wording == wording


def test_says_in_plain_words_what_it_went_by():
    (read,) = explain('In rule 4, strike out "tin" and insert in lieu thereof "steel".').revisions
    assert read.wording == "strike out [old words] and insert in lieu thereof [new words]"


@pytest.mark.parametrize("wording", WORDINGS, ids=lambda wording: wording.example)
def test_each_example_passes_the_cheap_cue_test(wording):
    assert [revision.action for revision in revisions(wording.example)] == [MEANINGS[wording.effect][0]]


def test_explains_the_whole_target():
    sentence = 'Mr. Vail moved to insert "raw" before "milk" in the second sentence of § 7.9(b). The motion was lost.'
    (read,) = explain(sentence).revisions
    assert (read.number, read.clause, read.part, read.place) == ("7.9", "(b)", "text", 'second sentence, before "milk"')
    assert (read.proposer, read.outcome) == ("Mr. Vail", "rejected")


@pytest.mark.parametrize(
    ("sentence", "reason"),
    [
        ("", "no verb of amendment"),
        ("Every vat shall be covered.", "no verb of amendment"),
        ("The pump should be replaced.", "quotes no words"),
        ("Rule 4 was revised to make it clearer.", "none of the known wordings"),
        ("The section was removed.", "speak of things"),
        ('He did not propose to strike out "daily".', "negated"),
        ('If "daily" were deleted, the vats would go unwashed.', "only supposed"),
        ('Should the word "daily" be deleted?', "only asked about"),
        ('The inspector shall insert the word "Condemned" on the tag.', "does not change a rule"),
    ],
)
def test_says_why_nothing_is_read(sentence, reason):
    explanation = explain(sentence)
    assert not explanation.revisions
    assert reason in explanation.reason


def test_says_which_part_of_an_instruction_is_not_understood():
    explanation = explain('Amend § 7.9 by removing "raw" and by revising the third column of the chart.')
    assert [read.old for read in explanation.revisions] == ["raw"]
    assert '"revising"' in explanation.reason


def test_prose_without_a_cue_does_not_load_spacy():
    script = (
        "import sys; from tests.amending import revisions; "
        "assert not revisions('Every vat shall be covered.', 'The pump was replaced.'); "
        "assert 'spacy' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", script], check=True, cwd=Path(__file__).parents[3])
