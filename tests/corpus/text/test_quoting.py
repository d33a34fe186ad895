"""Quotations with their repairs in brackets. The texts are invented."""

import pytest

from corpus.text.quoting import as_scanned, cited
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
        ("cxrtn", "cxrtn", MarkKind.DOUBTFUL, "the cxrtn[?] falls"),
        ("%", ILLEGIBLE, MarkKind.ILLEGIBLE, "the [illegible] falls"),
    ],
)
def test_what_is_not_in_the_scan_is_bracketed(raw, read, kind, expected):
    reading = Reading(f"the {raw} falls").edited([Edit(4, 4 + len(raw), read, kind)])
    assert cited(reading.text, reading.marks) == expected
    assert as_scanned(reading.text, reading.marks) == f"the {raw} falls"
