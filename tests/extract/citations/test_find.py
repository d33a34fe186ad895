"""Citations in invented sentences, from a code whose rules are numbered 7.1, 7.2 and so on."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from corpus.text.numerals import value_of
from extract.citations.find import find_citations
from extract.citations.numbering import Numbering
from extract.model.vocabulary import Era

DOTTED = Numbering.of(f"7.{number}" for number in range(1, 30))
PLAIN = Numbering.of(str(number) for number in range(1, 300))


def cited(text, numbering=DOTTED):
    return [(c.number or "") + (c.clause or "") for c in find_citations(text, numbering) if not c.outside]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("See § 7.3.", "7.3"),
        ("as §7.3(b)(2) requires", "7.3(b)(2)"),
        ("Section 7.3 (b) applies", "7.3(b)"),
        ("under rule 14", "7.14"),
        ("RULE NO. 14", "7.14"),
        ("Regulation 3 and Sec. 4", "7.3 7.4"),
        ("a vat described in 7.12 shall", "7.12"),
        ("§§ 7.3-7.6", "7.3 7.4 7.5 7.6"),
        ("§ 7.12a-4", "7.12a-4"),
        ("§§ 7.3–7.5 and 7.9", "7.3 7.4 7.5 7.9"),
        ("§§ 7.3-5", "7.3 7.4 7.5"),
        ("§ 7.3-5", "7.3-5"),
        ("Rules 8-10", "7.8 7.9 7.10"),
        ("§§ 7.08 through 7.10", "7.08 7.09 7.10"),
        ("sections 3 to 5, inclusive, and 9", "7.3 7.4 7.5 7.9"),
        ("sections 7.1, 7.4, or 7.9", "7.1 7.4 7.9"),
        ("§ 7.1 or 7.4", "7.1 7.4"),
        ("§ 7.4(a) and (b)", "7.4(a) 7.4(b)"),
        ("§ 7.4(b)(1) through (3)", "7.4(b)(1) 7.4(b)(2) 7.4(b)(3)"),
        ("Paragraph (b)(2) of § 7.9 is removed.", "7.9(b)(2)"),
        ("paragraphs (a) and (c) of rule 9", "7.9(a) 7.9(c)"),
        ("Items 1 and 2 of Sub-section 9(f)", "7.9(f)(1) 7.9(f)(2)"),
        ("clause (ii) of subparagraph (1) of paragraph (b) of section 9", "7.9(b)(1)(ii)"),
        ("section 9, paragraph (b), is", "7.9(b)"),
        ("paragraph 4b was dropped", "7.4(b)"),
        ("paragraph (b) of this section", "(b)"),
        ("paragraph 2 of this rule", "(2)"),
        ("paragraphs (a)(1)(i) through (iii)", "(a)(1)(i) (a)(1)(ii) (a)(1)(iii)"),
        ("paragraphs (a)(2) and (c)", "(a)(2) (c)"),
        ("rule 4 of these regulations", "7.4"),
        ("rule 4 of the Board's rules", "7.4"),
        ("section 4 of Article II", "7.4"),
        ("Section 7.4 of the Dairy Code", "7.4"),
        ("within rule 4, 30 days are allowed", "7.4"),
        ("under rules 4 and 5, 30 days are allowed", "7.4 7.5"),
        ("under rules 4 and 5, 30 plants closed", "7.4 7.5"),
        ("rule 4, and (2) the vat", "7.4"),
    ],
)
def test_citations(text, expected):
    assert cited(text) == expected.split()


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("as provided in section two hundred and ten", "210"),
        ("in Section One Hundred and Twenty-Six, or", "126"),
        ("by sections forty-one and forty-two of this act", "41 42"),
        ("sections one hundred and two hundred", "100 200"),
        ("section fortyeight", "48"),
        ("the ninety-first section of this act", "91"),
        ("the second subdivision of section eighty", "80(2)"),
        ("subdivisions one and four of section twelve", "12(1) 12(4)"),
        ("Rule 10b-5", "10b-5"),
        ("sections 2-101 to 2-103", "2-101 2-102 2-103"),
        ("sections 1 to 9000", "1 9000"),
        ("Rule XII", "12"),
        ("Regulations IV and V", "4 5"),
    ],
)
def test_citations_where_rules_have_plain_numbers(text, expected):
    assert cited(text, PLAIN) == expected.split()


def test_roman_numbers_stay_so_where_the_rules_have_them():
    assert cited("under Rule XII", Numbering.of(["XI", "XII"])) == ["XII"]


@pytest.mark.parametrize(
    "text",
    [
        "a section 20 feet long",
        "As a rule 40 men are at work.",
        "Under this rule two inspectors must sign.",
        "the rule one must follow",
        "The line runs 7.4 mi. north.",
        "a fee of $7.12",
        "It weighs 17.3 or 7.45 in all.",
        "the next section of pipe",
        "the following rule:",
        "the intersection 4 blocks away",
        "This is the rule. 4 plants object.",
        "on 16 Jan. 1950 at 10 A.M. 30 men met",
        "paragraph 3 of the letter",
        "part 2 is a history",
        "the first section of this chapter",
        "the rule I proposed",
        "as Section IV of this report explains",
        "within 30 sec. 4 times",
        "the rules 1950 brought",
        "Serial No. 4 is a 2 H.P. 220 volt motor",
        "as Table 7.3 shows",
        "in Docket No. 7.12",
    ],
)
def test_what_is_no_citation(text):
    assert find_citations(text, DOTTED) == []


@pytest.mark.parametrize(
    "text",
    [
        "section 4 of the Pure Food Act",
        "section 4(b) of the act",
        "sections 3 and 4 of said statute",
        "section four of an act entitled",
        "Penal Code, § 4",
        "Rev. Stat. § 4",
        "Rule 4 of the Rules of Practice",
        "Rule 4 of the Standard Code of the Dairy Guild",
        "rule 4 of the company's book of rules",
        "rule 4 of its own regulations",
        "Operating Rule 4",
        "section 4 of title 21, United States Code",
        "section 3(a) of Executive Order 12988",
        "21 U.S.C. 4",
        "21 CFR 131.110",
        "21 CFR part 4",
        "12 Stat. 4",
        "140 F.2d 4",
        "33 N. Y. 4",
        "Section 4 of the Dairy Act was passed. The purpose of section 4 is plain.",
        "paragraph (b) of section 4 of the Harbors Act of 1901",
        "section 4, chapter 112, Laws of 1899",
        "Pub. L. 104-13, sec. 4",
        "their safety rule 4",
        "the employer's rule 4",
        "rule 4 in our company manual",
    ],
)
def test_outside_law(text):
    citations = find_citations(text, DOTTED)
    assert citations
    assert all(citation.outside for citation in citations)


@pytest.mark.parametrize(
    ("text", "number", "era", "year"),
    [
        ("under present Rule 5", "7.5", Era.PRESENT, None),
        ("rule 5 of the existing regulations", "7.5", Era.PRESENT, None),
        ("section 5 of the rules now in force", "7.5", Era.PRESENT, None),
        ("section 51 of the original rules", "51", Era.ORIGINAL, None),
        ("section 51 of the Original Rules and Regulations", "51", Era.ORIGINAL, None),
        ("rule 51 of the 1911 rules", "51", Era.OWN, 1911),
        ("section 51 of the code of 1911", "51", Era.OWN, 1911),
        ("proposed rule 5", "7.5", Era.OWN, None),
    ],
)
def test_the_edition_meant(text, number, era, year):
    (citation,) = find_citations(text, DOTTED)
    assert (citation.number, citation.era, citation.year, citation.outside) == (number, era, year, False)


@pytest.mark.parametrize(
    ("text", "step", "clause"),
    [
        ("as in the last section, the", -1, None),
        ("the next section", 1, None),
        ("item 2 of the preceding rule", -1, "(2)"),
    ],
)
def test_neighbouring_sections(text, step, clause):
    (citation,) = find_citations(text, PLAIN)
    assert (citation.number, citation.step, citation.clause) == (None, step, clause)


@pytest.mark.parametrize(
    ("words", "value"),
    [("nineteen", 19), ("Sixty-Fourth", 64), ("one thousand two hundred and six", 1206), ("22d", 22)],
)
def test_numbers_in_words(words, value):
    assert value_of(words) == value


PIECES = [
    "§",
    "§§",
    "rule",
    "sections",
    "paragraph",
    "of",
    "the",
    "last",
    "this",
    "7.3",
    "4",
    "-",
    "(b)",
    "(1)",
    "and",
    "to",
]
PIECES += [",", "two", "hundred", "Act", "present", "second", "subdivision", "21 CFR", "XII", "9" * 30, "٤", "ſection"]


@given(st.lists(st.sampled_from(PIECES) | st.text(max_size=4), max_size=30), st.sampled_from([" ", ""]))
def test_any_text_gives_real_spans(pieces, joint):
    text = joint.join(pieces)
    for citation in find_citations(text, DOTTED):
        assert citation.text
        assert text[citation.start : citation.end] == citation.text


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("under § 18.2-31.7:1.", "18.2-31.7:1"),
        ("§§ 4B:11-3 and 4B:11-4(a)", "4B:11-3 4B:11-4(a)"),
        ("§ 3.207(a)(2)-1T(b)(1)", "3.207(a)(2)-1T(b)(1)"),
        ("§ 9.T05-0012 and § 9.14c2-1", "9.T05-0012 9.14c2-1"),
        ("§ 7.4(a-1)(2A)", "7.4(a-1)(2A)"),
        ("§ 7.4(f)(Y) through (BB)", "7.4(f)(Y) 7.4(f)(Z) 7.4(f)(AA) 7.4(f)(BB)"),
    ],
)
def test_reads_the_numbers_of_modern_codes(text, expected):
    assert cited(text) == expected.split()


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Vol. 9, No. 4 / Rules and Regulations 40112", ""),
        ("§§ 7.1, 7.2, 12 FR 3456, 3460", "7.1 7.2"),
        ("§§ 7.1, 7.2, 40112", "7.1 7.2"),
        ("the final rule 12 FR 3456", ""),
        ("under KFA section 18(d), and section 4", "7.4"),
    ],
)
def test_pages_volumes_and_statutes_are_no_rules(text, expected):
    assert cited(text) == expected.split()
