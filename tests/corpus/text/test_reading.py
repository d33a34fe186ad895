"""A reading keeps its raw words and its lines through cuts, joins and edits. The text is invented."""

from hypothesis import given
from hypothesis import strategies as st

from corpus.text.reading import Anchor, Edit, MarkKind, Reading, Source


def lines(*texts):
    return Reading.join(Reading(text, "order.txt", (Anchor(0, number),)) for number, text in enumerate(texts, 1))


def repaired():
    return lines("Tbe valve", "sha open", "at once.").edited(
        [Edit(0, 3, "The", MarkKind.REPAIRED), Edit(10, 13, "shall", MarkKind.REPAIRED)]
    )


def test_an_edit_keeps_the_raw_words():
    assert (repaired().text, repaired().raw) == ("The valve shall open at once.", "Tbe valve sha open at once.")


def test_a_cut_after_an_edit_leads_to_its_own_lines():
    reading = repaired()
    assert reading.cut(reading.text.index("at once")).source == Source("order.txt", 3, 3)
    assert reading.cut(4, 20).source == Source("order.txt", 1, 2)
    assert reading.cut(4, 20).raw == "valve sha open"


def test_an_edit_drops_the_mark_on_the_words_that_it_replaces():
    reading = repaired().edited([Edit(10, 15, "may")])
    assert (reading.text, reading.raw) == ("The valve may open at once.", "Tbe valve may open at once.")


@given(st.lists(st.text("ab ", min_size=1), min_size=1, max_size=5), st.data())
def test_marked_edits_can_always_be_undone(texts, data):
    reading = lines(*texts)
    cuts = sorted(data.draw(st.sets(st.integers(0, len(reading.text)), max_size=6)))
    spans = zip(cuts[::2], cuts[1::2], strict=False)
    edited = reading.edited(Edit(*span, data.draw(st.text("xy", max_size=4)), MarkKind.REPAIRED) for span in spans)
    assert edited.raw == reading.text
    assert edited.source == reading.source
    assert list(edited.anchors) == sorted(edited.anchors)
