"""Quotations with their repairs in brackets. The texts are invented."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from corpus.text.quoting import as_scanned, cited, excerpts
from corpus.text.reading import ILLEGIBLE, Edit, MarkKind, Reading


@pytest.mark.parametrize(
    ("raw", "read", "kind", "expected"),
    [
        ("curta", "curtain", MarkKind.REPAIRED, "the curta[in] falls"),
        ("rtain", "curtain", MarkKind.REPAIRED, "the [cu]rtain falls"),
        ("curlain", "curtain", MarkKind.REPAIRED, "the cur[t]ain falls"),
        ("c", "curtain", MarkKind.REPAIRED, "the [curtain] falls"),
        ("cur tain", "curtain", MarkKind.REPAIRED, "the curtain falls"),
        ("curtains", "curtain", MarkKind.REPAIRED, "the curtain[] falls"),
        ("curtain", "fire curtain", MarkKind.CORRECTED, "the [fire] curtain falls"),
        ("'rtain", "curtain", MarkKind.REPAIRED, "the [cu]rtain falls"),
        ("cur_tain", "curtain", MarkKind.REPAIRED, "the curtain falls"),
        ("curtain", "curtain.", MarkKind.REPAIRED, "the curtain[.] falls"),
        ("firecurta", "fire curtain", MarkKind.REPAIRED, "the fire curta[in] falls"),
        ("old iron curtan", "new iron curtain", MarkKind.CORRECTED, "the [new] iron curta[in] falls"),
        ("curtain Fire drills. then", "curtain then", MarkKind.CORRECTED, "the curtain […] then falls"),
        ("cxrtn", "cxrtn", MarkKind.DOUBTFUL, "the cxrtn[?] falls"),
        ("%", ILLEGIBLE, MarkKind.ILLEGIBLE, "the [illegible] falls"),
    ],
)
def test_what_is_not_in_the_scan_is_bracketed(raw, read, kind, expected):
    reading = Reading(f"the {raw} falls").edited([Edit(4, 4 + len(raw), read, kind)])
    assert cited(reading.text, reading.marks) == expected
    assert as_scanned(reading.text, reading.marks) == f"the {raw} falls"


@pytest.mark.parametrize(
    ("at", "expected"), [(0, "[…?] the curtain."), (4, "the […?] curtain."), (11, "the curtain […?].")]
)
def test_a_place_where_words_seem_lost_stands_apart(at, expected):
    reading = Reading("the curtain.").edited([Edit(at, at, "", MarkKind.DOUBTFUL)])
    assert cited(reading.text, reading.marks) == expected
    assert as_scanned(reading.text, reading.marks) == "the curtain."


PIECE = st.text("abA1 .'-_", max_size=7)
KINDS = st.sampled_from([None, MarkKind.REPAIRED, MarkKind.CORRECTED, MarkKind.DOUBTFUL, MarkKind.ILLEGIBLE])


@settings(max_examples=400)
@given(st.lists(st.tuples(PIECE, PIECE, KINDS), max_size=4))
def test_outside_brackets_stand_only_the_scans_letters_in_order(pieces):
    scan, edits = "", []
    for raw, read, kind in pieces:
        read = {MarkKind.DOUBTFUL: raw, MarkKind.ILLEGIBLE: ILLEGIBLE + read}.get(kind, read)
        if kind:
            edits.append(Edit(len(scan), len(scan) + len(raw), read, kind))
        scan += raw
    reading = Reading(scan).edited(edits)
    shown, left = cited(reading.text, reading.marks), iter(scan)
    assert all(sign in left for sign in re.sub(r"\[[^\]]*\]|\s", "", shown))
    assert re.sub(r"\[…?\??\]|[\[\] ]", "", shown) == re.sub(r"[\[\] ]", "", reading.text)
    assert "".join(excerpt.text for excerpt in excerpts(reading.text, reading.marks)) == reading.text
    assert as_scanned(reading.text, reading.marks) == scan
