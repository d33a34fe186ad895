"""Citations that lean on earlier words. All text is invented."""

import pytest

from extract.citations.find import find_citations
from extract.citations.numbering import Numbering
from tests.orders import facts

PLAIN = Numbering.of(str(number) for number in range(1, 30))


@pytest.mark.parametrize(
    ("text", "own"),
    [
        ("The Kiln Act applies, and section 3 thereof governs.", ""),
        ("Under the Penal Code a fine is due, as sections 3 and 4 of that Code provide.", ""),
        ("Title 12 applies, save section 3 of that title.", ""),
        ("The Kiln Act aside, these rules apply, and section 3 thereof governs.", "3"),
        ("The rules are amended by striking section 3 thereof.", "3"),
        ("Section 4 of the Kiln Act applies, save paragraph (b) thereof.", ""),
        ("Section 4 applies, save paragraph (b) thereof.", "4 4(b)"),
        ("Section 4 applies, save paragraph (b) of that section.", "4 4(b)"),
        ("See 12 U.S.C. § 9. Fines are high. Id. § 4; id. at § 5(a).", ""),
        ("Ibid., sec. 4.", ""),
        ("See section 2. Fines are high. Id. § 4.", "2 4"),
        ("The Kiln Act, 12 U.S.C. § 9 et seq. (1950). See also §§ 3, 4(a).", ""),
        ("12 U.S.C. § 9; § 3, § 4.", ""),
        ("12 U.S.C. § 9 applies. Owners shall obey §§ 3, 4.", "3 4"),
        ("12 U.S.C. § 9. See § 3 of these rules.", "3"),
        ("It breaks section 3 or section 12 of the Penal Code.", ""),
        ("It breaks section 12 of the Penal Code or section 3.", "3"),
        ("The Kiln Act (section 3) applies.", ""),
    ],
)
def test_tells_own_rules_from_outside_law(text, own):
    found = find_citations(text, PLAIN)
    assert found
    assert " ".join((c.number or "") + (c.clause or "") for c in found if not c.outside) == own


def test_a_short_number_is_a_statutes_where_rules_are_cited_in_full():
    text = "§ 7.1 Vats. Vats shall meet § 7.2, § 7.3 and section 553.\n§ 7.2 Lids. Lids shall meet § 7.1 and section 1."
    assert [at.citation.number for at in facts(text).citations if at.citation.outside] == ["553"]
