"""A person's readings of a text that is already repaired. The texts are invented."""

import pytest

from corpus.document import Document, Paragraph
from corpus.text.quoting import cited
from corpus.text.reading import ILLEGIBLE, Anchor, Edit, MarkKind, Reading
from kb.corrections.model import ReadingCorrection
from kb.corrections.readings import correct_readings

SCAN = "The keeper trim tbe lan tern for hours, and cxean it."
REPAIRS = [
    Edit(11, 11, "shall ", MarkKind.REPAIRED),
    Edit(16, 19, "the", MarkKind.REPAIRED),
    Edit(20, 28, "lantern", MarkKind.REPAIRED),
    Edit(33, 33, f"{ILLEGIBLE} ", MarkKind.ILLEGIBLE),
    Edit(44, 44, "", MarkKind.DOUBTFUL),
    Edit(44, 49, "cxean", MarkKind.DOUBTFUL),
]
REPAIRED = Reading(SCAN, "a.txt", (Anchor(0, 1),)).edited(REPAIRS)
CITED = "The keeper [shall] trim [the] lantern for [illegible] hours, and […?] cxean[?] it."


@pytest.mark.parametrize(
    ("scan", "read", "old", "new"),
    [
        ("tbe", "one", "[the]", "[one]"),
        ("the lantern", "one lantern", "[the]", "[one]"),
        ("tern", "yard", "lantern", "lan [yard]"),
        ("keeper trim", "keeper trim", "[shall] ", ""),
        ("trim", "may trim", "[shall]", "[may]"),
        ("for hours", "for 2 hours", "[illegible]", "[2]"),
        ("cxean", "cxean", "cxean[?]", "cxean"),
        ("cxean", "then clean", "[…?] cxean[?]", "[then cl]ean"),
    ],
)
def test_a_reading_replaces_only_the_marks_on_its_own_words(scan, read, old, new):
    correction = ReadingCorrection("entry", "a.txt", 1, scan, read)
    (document,), findings = correct_readings([Document("a.txt", (Paragraph(REPAIRED),))], [correction])
    reading = document.paragraphs[0].reading
    assert (cited(reading.text, reading.marks), reading.raw, findings) == (CITED.replace(old, new), SCAN, [])
