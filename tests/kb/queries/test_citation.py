"""Citations for footnotes. All text is invented."""

from dataclasses import replace
from datetime import date

from corpus.text.reading import Source
from kb.editions.placing import place_documents
from kb.queries.citation import Citations
from tests.orders import document, facts

ORDER = """
    Decision No. 907.
    # HARBOR BOARD OF THE STATE OF MARLOW
    # SAFETY ORDER NO. 7-C
    Approved May 4, 1931.
    § 1. Tugs shall be lit.
    § 2. Tugs shall carry a bell.
"""
HEARING = """
    # Harbor Board Proposes Changes
    A hearing was held on June 2, 1950.
    Present rule:
    77.1 Hawsers.—Tugs shall carry one hawser.
    Proposed rule:
    77.1 Hawsers.—Tugs shall carry two hawsers.
"""


def cited(own, clause=None):
    knowledge = place_documents([own]).knowledge
    return [Citations(knowledge).of_version(version, clause) for version in knowledge.versions]


def test_an_order_is_named_once_with_its_date_and_number():
    assert cited(facts(ORDER), "(b)")[1] == (
        "Harbor Board of the State of Marlow, Safety Order No. 7-C, § 2(b) (May 4, 1931), Decision No. 907"
    )


def test_the_users_own_form_wins():
    assert cited(facts(ORDER, citation="12 Marlow Reports 345"))[0] == "12 Marlow Reports 345, § 1"
    assert cited(facts(ORDER, docket="Case 5"))[0].endswith("(May 4, 1931), Case 5")


def test_a_proposal_and_a_text_at_second_hand_say_so():
    present, proposed = cited(facts(HEARING))
    assert proposed == "Harbor Board, Harbor Board Proposes Changes, proposed § 77.1 (1950)"
    assert (
        present
        == "Harbor Board, § 77.1 (before 1950), as printed in Harbor Board, Harbor Board Proposes Changes (1950)"
    )


def test_a_code_is_cited_by_title_and_section():
    part = document("@section § 77.2 Bells.\nTugs shall carry a bell.", code="9 CFR", dated=date(2001, 1, 1))
    assert cited(facts(part), "(b)") == ["9 CFR 77.2(b) (2001)"]


def test_a_guessed_year_is_shown_as_a_guess():
    assert cited(facts("§ 77.1 Tugs shall be lit.\n[12 FR 345, May 4, 1947]"))[0].endswith("(1947?)")


def test_a_source_is_shown_by_the_short_title_of_the_document_at_its_line():
    knowledge = place_documents([facts(ORDER)]).knowledge
    first = replace(knowledge.documents[0], spans=(Source("a.txt", 1, 9),))
    second = replace(first, key="2", year=1940, spans=(Source("a.txt", 10, 20), Source("b.txt", 1, 5)))
    citations = Citations(replace(knowledge, documents=(first, second)))
    assert citations.short(Source("a.txt", 5, 6)) == "Safety Order No. 7-C (1931), lines 5-6"
    assert citations.short(Source("b.txt", 2, 2)) == "Safety Order No. 7-C (1940), b.txt, line 2"
    assert citations.of_source(Source("a.txt", 5, 5, 2)).endswith("Decision No. 907, page 2, line 5")
    assert citations.short(Source("c.txt", 1, 1)) == "c.txt, line 1"
