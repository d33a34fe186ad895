"""Renumbered cross-references, and the marks that a diff keeps. The texts are invented."""

import pytest

from corpus.text.quoting import cited
from kb.diff.versions import diff_versions
from tests.editions import version


@pytest.mark.parametrize(
    ("new_number", "cited_now", "same_rule", "expected"),
    [
        ("9.4", "§ 9.12", False, "editorial"),  # the whole part moved
        ("9.4", "§ 9.13", False, "substantive"),
        ("7.4", "7.15", True, "editorial"),  # lineage says that 7.12 became 7.15
        ("7.4", "7.15", False, "substantive"),
    ],
)
def test_a_cross_reference_that_follows_a_renumbering_is_editorial(new_number, cited_now, same_rule, expected):
    old = version("Lamps shall be lit as 7.12 requires.", number="7.4", cites=(("7.12", "lamps"),))
    cites = ((cited_now.lstrip("§ "), "lamps" if same_rule else "bells"),)
    new = version(f"Lamps shall be lit as {cited_now} requires.", number=new_number, cites=cites)
    assert diff_versions(old, new).verdict == expected


def test_spans_keep_their_marks():
    old = version("Each {ferry<fer} shall carry two {lxmps} at the bow.")
    (row,) = diff_versions(old, version("Each ferry shall carry six lamps at the bow.")).rows
    assert "".join(cited(span.old, span.old_marks) for span in row.spans) == cited(old.text, old.marks)
    assert "fer[ry]" in cited(old.text, old.marks)


def test_twin_clauses_whose_figures_are_respelled_do_not_change_places():
    text = (
        "(a) Tugs.\n(1) A rope shall be {} long.\n(2) A bell.\n(b) Barges.\n(1) A pump.\n(2) A rope shall be {} long."
    )
    found = diff_versions(version(text.format("six feet", "6 ft")), version(text.format("6 ft", "six feet")))
    assert found.verdict == "editorial"
    assert {row.relation for row in found.rows} == {"paired"}
