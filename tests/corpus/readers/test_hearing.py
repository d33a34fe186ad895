"""Hearings of Congress as the Government Publishing Office sets them."""

import pytest

from tests.hearings import HEARING, document_of


@pytest.fixture(scope="module")
def document():
    return document_of(HEARING)


def test_it_is_born_digital_and_its_title_page_names_the_committee(document):
    stated = document.metadata
    assert str(stated.dated) == "1990-05-04"
    assert (document.born_digital, stated.title, stated.issuer) == (
        True,
        "H.R. 12 AND H.R. 34",
        "HOUSE COMMITTEE ON DAIRIES",
    )


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("STATEMENT OF ADA FINCH, PRESIDENT, VALLEY CREAMERY LEAGUE, DUNMORE, OHIO", "heading"),
        ("Prepared Statement of Ada B. Finch, President, Valley Creamery League", "heading"),
        ("H.R. 34", "heading"),
        ("Our members have cooled their milk since the flood. They ship to nine towns.", "text"),
        ("¹ See the county report.", "aside"),
        ("Statement of Ada Finch, President, Valley Creamery", "aside"),
        ("Tom Orr,", "text"),
    ],
)
def test_paragraphs_follow_the_indents(document, text, kind):
    assert [each.kind for each in document.paragraphs if each.text == text] == [kind]


def test_a_paragraph_keeps_its_lines_with_or_without_the_html(document):
    lines = HEARING.split("\n")
    for each in document.paragraphs:
        assert each.text.split()[-1].strip("_") in lines[each.source.last_line - 1]
    plain = document_of(HEARING[HEARING.index("[House") : HEARING.index("</pre>")])
    assert [each.text for each in plain.paragraphs] == [each.text for each in document.paragraphs]
