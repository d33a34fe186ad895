"""Lost figures are marked and never supplied. The sentences are invented."""

import pytest

from corpus.repair.detect.lost_figures import lost_figures
from corpus.text.reading import MarkKind, Reading


def read(text):
    return Reading(text).edited(lost_figures(text))


@pytest.mark.parametrize(
    ("scanned", "expected"),
    [
        ('The wick shall stand %" above the burner.', 'The wick shall stand [illegible]" above the burner.'),
        ("Use a % inch bolt.", "Use a [illegible] inch bolt."),
        ("The plate shall be 1% inches thick.", "The plate shall be [illegible] inches thick."),
        ('The gap is /16" at most.', 'The gap is [illegible]" at most.'),
        ('A 2" rod shall project "4" or more.', 'A 2" rod shall project [illegible]" or more.'),
        ('Drill 1" holes "8" from the edge.', 'Drill 1" holes [illegible]" from the edge.'),
        ('Hang it "below the 3" rail.', 'Hang it [illegible]" below the 3" rail.'),
        ('Set the pane within " of the frame.', 'Set the pane within [illegible]" of the frame.'),
        ("The rail shall be not less than inches high.", "The rail shall be not less than [illegible] inches high."),
        ('Bars 2" wide, set "apart on the sill.', 'Bars 2" wide, set [illegible]" apart on the sill.'),
    ],
)
def test_marks_a_lost_figure(scanned, expected):
    reading = read(scanned)
    assert reading.text == expected
    assert [mark.kind for mark in reading.marks] == [MarkKind.ILLEGIBLE]
    assert reading.raw == scanned


@pytest.mark.parametrize(
    "text",
    [
        "Prices rose 5% in the year, or 2 % in. the half.",
        'Strike out "2" and insert "4".',
        'The words "at least" and "of the tower" stay.',
        'A 3/8" bolt, or one of ½" or more.',
        'The sign reads "100%" in red.',
        'Flour shall be graded "4" or more.',
        'The 2" bars are marked "of iron" on the end.',
        "The oil was gone within days.",
        "It weighs not more than 40 pounds.",
    ],
)
def test_leaves_whole_figures_and_quotations_alone(text):
    assert lost_figures(text) == []
