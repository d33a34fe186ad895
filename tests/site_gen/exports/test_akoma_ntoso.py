"""Akoma Ntoso files of invented rules for bakeries."""

from dataclasses import replace
from io import BytesIO
from zipfile import ZipFile

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from site_gen.exports.akoma_ntoso import NAMESPACE
from site_gen.exports.write import render
from site_gen.tables.model import EVERYTHING, Format, Selection
from tests.bakeries import BAKERIES, edition, history, knowledge, version, with_words


@pytest.fixture(scope="module")
def schema(shared):
    return etree.XMLSchema(etree.parse(shared / "outside/akn/akomantoso30.xsd"))


def documents(knowledge, selection=EVERYTHING):
    with ZipFile(BytesIO(render(knowledge, Format.AKN, selection))) as archive:
        return {name: etree.fromstring(archive.read(name)) for name in archive.namelist()}


def found(document, path):
    return document.xpath(path, namespaces={"a": NAMESPACE})


def test_each_edition_with_a_text_is_a_valid_file(schema):
    files = documents(BAKERIES)
    kinds = {name: etree.QName(document[0]).localname for name, document in files.items()}
    assert kinds == {"state-1910.xml": "act", "state-1930.xml": "act", "state-1950.xml": "bill", "town-1920.xml": "act"}
    for document in files.values():
        schema.assertValid(document)


def test_a_section_has_its_clauses_notes_dates_and_source():
    (document,) = documents(BAKERIES, Selection(editions=("state/1930",), rules=("7.5",))).values()
    assert found(document, "//a:body//@eId") == ["sec_7.5", *(f"sec_7.5__subsec_{c}" for c in "abc"), "sec_7.5__note_1"]
    assert found(document, "//a:subsection[3]//*/text()[normalize-space()]") == [
        "(c)",
        "Flues shall be swept every 60 days.",
    ]
    assert found(document, "//a:FRBRExpression/a:FRBRdate/@date") == ["1930-04-02", "1930-07-01"]
    assert found(document, "//a:note[@placementBase='#sec_7.5']/a:p/text()") == ["Printed: 1930.txt:1."]


def test_an_amending_edition_is_compiled_and_odd_sections_stay_valid(schema):
    base, later = edition(1900), replace(edition(1905, amends="state/1900"), year=None)
    versions = [
        version("1", base, "Use rye."),
        version("twin", base, "Loaf\tWeight\nRye\t2", "1"),
        version("2", base, "Use oats."),
        version("2", later, "", repealed=True),
        version("3", later, "", reserved=True),
        version("4", later, "bran", partial=True),
    ]
    document = documents(knowledge([base, later], versions))["state-1905.xml"]
    schema.assertValid(document)
    assert [(section.get("eId"), section.get("status")) for section in found(document, "//a:section")] == [
        ("sec_1", None),
        ("sec_1_2", None),
        ("sec_2", "removed"),
        ("sec_3", None),
        ("sec_4", "incomplete"),
    ]
    assert found(document, "//a:tr[2]/a:td/a:p/text()") == ["Rye", "2"]


@given(
    st.lists(
        st.sampled_from(
            ["(a) Rye", "(b) Oat", "(1) Malt", "(2)", "(i) Bran", "(a)(1) Salt", "1. Yeast", "Sift.", "a\tb"]
        )
    )
)
def test_any_outline_is_valid_and_loses_no_word(schema, lines):
    (document,) = documents(history(text := "\n".join(lines))).values()
    schema.assertValid(document)
    assert "".join("".join(found(document, "//a:body//text()")).split()) == "7.1" + "".join(text.split())


@given(st.text(min_size=1))
def test_any_words_are_valid(schema, words):
    for document in documents(with_words(words)).values():
        schema.assertValid(document)
