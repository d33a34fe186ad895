"""Which texts use a defined term. All text is invented."""

import pytest

from kb.link.terms import texts_using
from kb.records import Term
from tests.site_gen.site.ferries import ORDER, at, code


def term(name, definition="A thing.", year=1901):
    return Term(term=name, definition=definition, edition=f"ferries/{year}", source=at(ORDER, 1))


@pytest.mark.parametrize(
    ("defined", "text", "used"),
    [
        (term("Ferry"), "All ferries shall stop.", True),
        (term("Class"), "There are two classes.", True),
        (term("Boatman"), "Two boatmen shall row.", True),
        (term("Master of a ferry"), "Masters of a ferry shall sign.", True),
        (term("Bell, fog"), "Ring the fog bell.", True),
        (term("Landing stage", 'Landing stage (or "stage") means a pier.'), "Keep the stages clear.", True),
        (term("Iron tug", "Iron tug (IT) means a tug."), "An IT may tow.", True),
        (term("Iron tug", "Iron tug (IT) means a tug."), "Then it may tow.", False),
        (term("Ferry"), "A ferryboat shall stop.", False),
    ],
)
def test_finds_plurals_and_short_forms(defined, text, used):
    assert [bool(versions) for _, versions in texts_using(code([text]), [defined])] == [used]


def test_a_text_counts_for_the_definition_of_its_time_or_else_for_the_first():
    uses = texts_using(code(["A ferry."] * 5), [term("Ferry", year=1902), term("Ferry", year=1904)])
    assert [[version.year for version in versions] for _, versions in uses] == [[1901, 1902, 1903], [1904, 1905]]
