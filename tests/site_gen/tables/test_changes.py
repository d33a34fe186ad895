"""The table of changes, on invented rules for bakeries."""

from kb.diff.versions import diff_versions
from site_gen.tables.changes import change_rows
from site_gen.tables.concordance import concordance
from site_gen.tables.model import EVERYTHING
from tests.bakeries import BAKERIES


def test_changes_include_counterproposals_and_leave_out_noise():
    found = change_rows(BAKERIES, concordance(BAKERIES, EVERYTHING), diff_versions)
    assert [(one.number, one.old.label, one.new.label, one.verdict, one.touches) for one in found] == [
        ("7.5", "1910", "1930", "substantive", found[0].touches),
        ("7.5", "1930", "1950 proposed", "substantive", "a modal verb"),
        ("7.5", "1950 proposed", "1950 counterproposal by Ida Voss", "substantive", ""),
        ("7.12a-4", "1910", "1930", "added", ""),
        ("8", "1910", "1930", "removed", ""),
    ]
    assert "a figure" in found[0].touches
