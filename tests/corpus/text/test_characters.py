"""Superscripts, subscripts and struck words in plain text."""

import pytest

from corpus.text.characters import lowered, raised, struck


@pytest.mark.parametrize(
    ("form", "text", "expected"),
    [
        (raised, "n", "ⁿ"),
        (raised, "-6", "⁻⁶"),
        (raised, "1, 2", "¹, ²"),
        (raised, "1.5", "^(1.5)"),
        (raised, "N", "^(N)"),
        (raised, "th", "th"),
        (raised, "†", "†"),
        (lowered, "10", "₁₀"),
        (lowered, "ref", "_(ref)"),
        (struck, " ten days ", " [ten days] "),
        (struck, "One.\n\nTwo.", "[One.]\n\n[Two.]"),
        (struck, " ", " "),
    ],
)
def test_keeps_what_the_type_shows(form, text, expected):
    assert form(text) == expected
