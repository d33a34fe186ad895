"""The shipped classifier, on invented sentences that it was not trained on."""

import subprocess
import sys

import pytest

from extract.arguments.classifier import Judgment, Kind, Passage, classify, overall
from extract.arguments.classifier.features import features
from extract.arguments.classifier.network import WEIGHTS
from tests.needs import ROOT
from training.examples import invented_examples

STANCES = [
    ("We think the rule is a sensible one and hope you adopt it.", "support"),
    ("If this regulation is not adopted, children will be hurt.", "support"),
    ("I don't object to it.", "support"),
    ("Four dairies welcomed the proposal.", "support"),
    ("If this regulation is adopted, children will be hurt.", "oppose"),
    ("The ranchers can't support this bill.", "oppose"),
    ("Two airlines stated that the rule would be too costly.", "oppose"),
    ("WE OPPOSE THIS RULE.", "oppose"),
    ("We support the bill but ask that the deadline be extended.", "amend"),
    ("A pilot requested that we revise the applicability.", "amend"),
]
ANSWERS = [
    ("Do you favor this section?", "Yes, I do.", "support"),
    ("Do you favor this section?", "No, sir, I don't.", "oppose"),
    ("Do you object to this section?", "No, sir.", "support"),
    ("Do you object to this section?", "Yes, sir.", "oppose"),
]
OUTCOMES = [
    ("We agree, and have revised the paragraph.", "accepted"),
    ("We agree in part.", "partly accepted"),
    ("The agency declines to make this change.", "rejected"),
    ("We are not persuaded by this objection.", "rejected"),
]
NEITHER = [
    "I have worked at the mill for nine years.",
    "The bill would establish a commission of nine members.",
    "What is the cost of the test, and who would pay it?",
    "Thank you for inviting me.",
    "",
]


def judged(*texts):
    return classify([Passage(text) for text in texts])


def test_the_sentences_here_are_not_in_training():
    tried = {Passage(text) for text in [*dict(STANCES), *dict(OUTCOMES), *NEITHER]}
    tried |= {Passage(text, question) for question, text, _ in ANSWERS}
    assert not tried & {example.passage for example in invented_examples()}


@pytest.mark.parametrize(("text", "stance"), STANCES)
def test_reads_a_stance(text, stance):
    (judgment,) = judged(text)
    assert (judgment.kind, judgment.stance, judgment.outcome) == (Kind.ARGUES, stance, None)


@pytest.mark.parametrize(("question", "text", "stance"), ANSWERS)
def test_reads_a_short_answer_by_its_question(question, text, stance):
    (judgment,) = classify([Passage(text, question)])
    assert (judgment.kind, judgment.stance) == (Kind.ARGUES, stance)


@pytest.mark.parametrize(("text", "outcome"), OUTCOMES)
def test_reads_a_ruling(text, outcome):
    (judgment,) = judged(text)
    assert (judgment.kind, judgment.outcome) == (Kind.RULES, outcome)


@pytest.mark.parametrize("text", NEITHER)
def test_other_sentences_do_neither(text):
    assert judged(text)[0].kind is Kind.NEITHER


def test_names_numbers_and_quotations_do_not_sway_it():
    one = Passage('Then the Alder Dairy Guild asked that "whey" be added to section 4.12(b).')
    other = Passage("Then the BCA asked that “unsafe curds” be added to section 9.")
    assert features(one) == features(other)


def test_a_very_unsure_stance_is_unclear():
    even = (1 / 3,) * 3
    assert Judgment.of(even, (0.4, 0.35, 0.25), even).stance == "unclear"
    assert Judgment.of(even, (0.2, 0.7, 0.1), even).stance == "oppose"


def test_the_sentence_that_argues_decides_for_its_neighbours():
    assert overall(judged("I run a bakery.", "We oppose this bill.", "Thank you for your time.")).stance == "oppose"


def test_a_request_outweighs_its_reason():
    argument = judged("One baker said that the test is costly.", "She asked that the interval be extended.")
    assert [each.stance for each in argument] == ["oppose", "amend"]
    assert overall(argument).stance == "amend"


def test_a_reply_that_accepts_and_rejects_accepts_in_part():
    accepts, rejects, explains = judged(
        "We agree, and have revised the paragraph.", "We decline to extend the deadline.", "The test takes an hour."
    )
    assert overall([accepts, rejects]).outcome == "partly accepted"
    assert overall([explains, accepts]).outcome == "accepted"
    assert overall([rejects, explains]).outcome == "rejected"


def test_a_judgment_does_not_depend_on_its_batch():
    texts = list(dict(STANCES))
    assert judged(*texts * 60) == [judged(text)[0] for text in texts] * 60


def test_spacy_is_not_loaded_until_there_is_something_to_judge():
    code = "import sys; from extract.arguments.classifier import classify; classify([]); print('spacy' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, text=True).strip() == "False"


def test_the_weights_fit_in_five_megabytes():
    assert WEIGHTS.stat().st_size <= 5_000_000
