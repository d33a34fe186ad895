"""Dividing a corpus into parts."""

from kb.parts.division import PART_SIZE, Share, divide


def files(*sizes):
    return [(f"{number}.txt", size) for number, size in enumerate(sizes)]


def test_rule_sets_that_share_a_file_are_one_part():
    assert divide([[0, 3], [1], [2, 3]], files(*[PART_SIZE] * 5)) == [
        Share([0, 2], [0, 2, 3]),
        Share([1], [1]),
        Share([], [4]),
    ]


def test_a_small_corpus_is_one_part():
    assert divide([[1], [0]], files(900, 900, 900)) == [Share([0, 1], [0, 1, 2])]


def test_a_new_file_leaves_most_batches_as_they_were():
    before, after = (divide([], files(*[PART_SIZE // 10] * 400)[start:]) for start in (1, 0))
    moved = [Share([], [place + 1 for place in part.files]) for part in before]
    assert 15 < len(after) < 60
    assert sum(part not in moved for part in after) <= 2
