"""Cohorts, on invented regulations for lighthouses and bakeries."""

import pickle
import random
import string

from hypothesis import given
from hypothesis import strategies as st

from corpus.repair.evidence.cohorts import cohorts, sketch
from corpus.repair.run import repair_documents
from tests.corpus.repair.scans import LAMPS, OVENS, VISITORS, WRECKS, document
from tests.scanner import scan


def prose(seed, length=1000):
    """Texts of one seed begin alike, and share no phrase with those of another."""
    chance = random.Random(seed)
    clauses = (
        " ".join(["of", *("".join(chance.choices(string.ascii_lowercase, k=4)) for _ in range(6))])
        for _ in range(length)
    )
    return sketch([" ".join(clauses)[:length]])


def test_a_corpus_that_fits_is_one_cohort():
    assert cohorts([prose(seed) for seed in range(5)], 5000) == [[0, 1, 2, 3, 4]]
    assert cohorts([]) == [[]]


def test_documents_that_share_text_are_together_wherever_they_are_filed():
    assert cohorts([prose(number % 2) for number in range(8)], 5000) == [[0, 2, 4, 6], [1, 3, 5, 7]]


def test_unrelated_documents_are_taken_in_order():
    assert cohorts([prose(seed) for seed in range(8)], 5000) == [[0, 1, 2, 3, 4], [5, 6, 7]]


def test_the_editions_of_a_code_meet_however_long_it_is():
    assert cohorts([prose(number % 2, 9000) for number in range(6)], 5000) == [[0, 2, 4], [1, 3, 5]]


def test_a_short_quotation_joins_its_source_even_in_a_full_cohort():
    texts = [*[prose(0)] * 5, *[prose(1)] * 5, prose(0, 300)]
    assert cohorts(texts, 5000) == [[0, 1, 2, 3, 4, 10], [5, 6, 7, 8, 9]]


@given(st.lists(st.tuples(st.integers(0, 3), st.integers(0, 1000)), max_size=40))
def test_each_document_is_in_one_cohort_of_bounded_size(shapes):
    found = cohorts([prose(*shape) for shape in shapes], 5000)
    assert sorted(number for cohort in found for number in cohort) == list(range(len(shapes)))
    assert all(sum(shapes[number][1] for number in cohort) <= 10_000 for cohort in found)


class Recorder:
    workers = 1

    def __init__(self):
        self.jobs = set()

    def map(self, function, jobs):
        for job in jobs:
            self.jobs.add(pickle.dumps(job))
            yield function(job)


def corpus(first):
    texts = [f"{first}\n\n{WRECKS}", f"{OVENS}\n\n{VISITORS}"] * 4
    return [document(scan(text, seed), f"{seed}.txt") for seed, text in enumerate(texts)]


def test_each_cohort_is_repaired_as_if_it_were_alone():
    documents = corpus(LAMPS)
    repaired = repair_documents(documents, cohort_size=3000)
    assert repaired[::2] == repair_documents(documents[::2]) != documents[::2]
    assert repaired[1::2] == repair_documents(documents[1::2]) != documents[1::2]


def test_a_change_leaves_the_jobs_of_the_other_cohorts_as_they_were():
    before, after = Recorder(), Recorder()
    repair_documents(corpus(LAMPS), before, 3000)
    repair_documents(corpus(LAMPS.replace("a soft cloth", "a piece of buckskin")), after, 3000)
    assert len(before.jobs & after.jobs) == len(before.jobs - after.jobs) > 0


def test_a_cohort_that_was_born_digital_is_passed_over():
    documents = [document(f"{LAMPS}\n\n{WRECKS}", f"{number}.html", born_digital=True) for number in range(4)]
    documents += corpus(LAMPS)[1::2]
    assert repair_documents(documents, cohort_size=3000) == documents[:4] + repair_documents(documents[4:])
