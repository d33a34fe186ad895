"""The labels resolve in the public documents, and the shipped weights belong to them."""

from collections import Counter
from statistics import mean

import pytest

from extract.arguments.classifier import classify
from tests.needs import SHARED, need
from training.examples import real_examples
from training.folds import FOLDS, folds_of_files

DOCUMENTS = SHARED / "outside"


@pytest.fixture(autouse=True)
def _documents():
    need(DOCUMENTS.is_dir(), "../shared/outside")


@pytest.mark.parametrize("table", ["labels.csv", "paragraphs.csv", "cue_answers.csv"])
def test_offsets_give_whole_sentences_of_the_training_sets(table):
    examples = real_examples(DOCUMENTS, table)
    assert {example.file.split("/")[0] for example in examples} == {"register", "more-hearings"}
    for example in examples:
        text = example.passage.text
        assert text[-1] in ".?!”\"'" and not text[0].islower(), example


def test_every_label_is_well_filled():
    counts = Counter(example.label for example in real_examples(DOCUMENTS))
    assert counts.total() >= 3000
    assert min(counts[label] for label in ("support", "oppose", "amend", "accepted", "rejected", "neither")) >= 250


def test_an_agency_stays_in_one_fold():
    folds = folds_of_files(real_examples(DOCUMENTS), DOCUMENTS)
    heads = {file: (DOCUMENTS / file).read_text("utf-8")[:1000] for file in folds}
    assert set(folds.values()) == set(range(FOLDS))
    for agency in ("Environmental Protection Agency", "Federal Aviation Administration", "National Oceanic"):
        assert len({fold for file, fold in folds.items() if agency in heads[file]}) == 1


def test_the_weights_were_made_from_these_labels_and_features():
    sample = real_examples(DOCUMENTS)[::5]
    judgments = classify([example.passage for example in sample])
    assert mean(example.kind is judgment.kind for example, judgment in zip(sample, judgments, strict=True)) > 0.93
