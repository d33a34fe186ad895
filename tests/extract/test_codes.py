"""A code holds only law, though its words may look like testimony or amendments. All text is invented."""

import pytest

from extract.model.vocabulary import Status, Voice
from tests.orders import facts

SECTIONS = [f"§ {number}. The keeper of lock {number} shall oil its gates." for number in range(1, 121)]


def code(*prose):
    return facts("\n".join([*SECTIONS[:60], *prose, *SECTIONS[60:]]))


@pytest.mark.parametrize(
    "prose",
    [
        ["# WHEN NAMED, LISTED AND SWORN."],
        ["# Ada Finch, duly sworn", "The form of the oath is kept by the clerk."],
        ["# Form of examination", "Q. What is your barge called?", "A. The name."],
    ],
)
def test_nobody_speaks_in_a_code(prose):
    assert {(remark.voice, remark.speaker) for remark in code(*prose).remarks} <= {(Voice.NARRATIVE, None)}


def test_a_witness_is_heard_among_many_rules():
    found = code("# Testimony of Ada Finch, President, Bargemen's League.", "We oppose section 60 as too costly.")
    assert [(each.speaker.name, each.number) for each in found.arguments] == [("Ada Finch", "60")]


def test_a_change_in_a_long_code_must_be_told_as_one():
    assert not code("# Section 60", 'The words "by the gates" are stricken out.').revisions
    assert len(code("# Section 60", 'In section 60 the words "by the gates" are stricken out.').revisions) == 1


def test_what_its_sections_speak_of_is_not_its_standing():
    text = [
        "10. May take a case under advisement.",
        "§ 200. The draft of a barge is proved by testimony.",
        "§ 201. The existing rules of evidence apply.",
    ]
    assert code(*text).description.status is Status.ADOPTED
