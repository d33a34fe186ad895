"""Repair's jobs, on invented regulations for lighthouses and bakeries."""

import gc
import pickle
import weakref
from collections import Counter

import pytest
from hypothesis import given
from hypothesis import strategies as st

from corpus.repair import run
from corpus.repair.evidence import survey
from corpus.repair.evidence.confusions import slips_between
from corpus.repair.evidence.shared_statistics import Shared, batches, forget_shared
from corpus.repair.evidence.vocabulary import Vocabulary
from corpus.repair.evidence.word_ids import number_words
from corpus.repair.run import repair_documents
from tests.corpus.repair.scans import REGULATIONS, document
from tests.scanner import scan


class FreshWorkers:
    """Runs each job as a new worker would, which has only the job's bytes."""

    workers = 1

    def map(self, function, jobs):
        for job in jobs:
            forget_shared()
            yield pickle.loads(pickle.dumps(function(pickle.loads(pickle.dumps(job)))))


def test_the_result_does_not_depend_on_how_the_work_is_shared(monkeypatch):
    corpus = [document(scan(REGULATIONS, seed, letters=0.08), f"{seed}.txt") for seed in range(3)]
    together = repair_documents(corpus)
    monkeypatch.setattr(run, "_LEAST_WORDS", 1)
    monkeypatch.setattr(survey, "_LEAST_FORMS", 20)
    assert repair_documents(corpus, FreshWorkers()) == together != corpus


@pytest.mark.parametrize(
    ("sizes", "expected"),
    [([], []), ([1], [[0]]), ([4, 6, 20, 3], [[0, 1], [2], [3]])],
)
def test_a_share_is_closed_once_it_is_worth_a_job(sizes, expected):
    assert list(batches(range(len(sizes)), sizes, 10)) == expected


def test_the_row_leads_back_to_each_words_line():
    row, _ = number_words([document("The keeper's\nlamp\n\nOil", "a.txt"), document("Bread\nand flour", "b.txt")])
    places = [(word, str(row.lines.locate(at))) for at, word in enumerate(row.words(0, len(row.numbers)))]
    assert places == [
        ("the", "a.txt:1"), ("keeper", "a.txt:1"), ("lamp", "a.txt:2"), ("oil", "a.txt:4"),
        ("bread", "b.txt:1"), ("and", "b.txt:2"), ("flour", "b.txt:2"),
    ]  # fmt: skip


@given(st.text("abc ", max_size=8), st.text("abc ", max_size=8))
def test_slips_account_for_the_difference_in_length(true, seen):
    slips = slips_between(true, seen)
    assert bool(slips) == (true != seen)
    assert sum(len(read) - len(printed) for printed, read in slips) == len(seen) - len(true)


def test_a_cohorts_statistics_are_freed_though_the_collector_is_idle():
    gc.disable()
    try:
        vocabulary = weakref.ref(Shared(Vocabulary, Counter(["lamp", "oil"])).get())
        assert vocabulary()
        forget_shared()
        assert vocabulary() is None
    finally:
        gc.enable()
