"""Statements and letters on bills and proposed rules that the record does not print. All text is invented."""

import pytest

from tests.hearings import HEARING, facts_of

LETTER = """March 2, 2020

Ms. Ida Hale, Secretary
State Milk Control Board

Re: Docket No. 41, Proposed Rule on Cooling

Dear Ms. Hale,

The Valley Creamery League (VCL) appreciates the opportunity to comment on the proposed rule.

1. Thermometers

VCL supports proposed § 52.3, because it would keep warm milk off the market.

2. Section 52.7 Fees

We oppose this provision. Section 9 of the Pure Food Act gives no power to levy it.

3. Ice

We urge the Board to allow ice in place of a compressor, and to clarify that wells are exempt.

Sincerely,

Ada Finch, President
"""


@pytest.fixture(scope="module")
def facts():
    return facts_of(HEARING)


def said_by(facts, name):
    return {(each.proposal, each.number, each.stance) for each in facts.arguments if name in each.speaker.name}


def test_two_bills_and_their_sections_are_kept_apart_and_a_statutes_section_is_none(facts):
    assert said_by(facts, "Finch") == {
        ("H.R. 12", None, "support"),
        ("H.R. 12", "3", "support"),
        ("H.R. 12", "5", "support"),
        ("H.R. 12", "6", "support"),
        ("H.R. 34", None, "oppose"),
        ("H.R. 34", "3", "oppose"),
    }


def test_a_statement_or_a_letter_is_its_own_authors(facts):
    assert said_by(facts, "Wexford Tribe") == {("H.R. 34", None, "oppose")}
    assert said_by(facts, "National Guild of Coopers") == {("H.R. 12", None, "unclear")}
    assert said_by(facts, "Tom Orr") == {("H.R. 34", None, "support")}


def test_neither_the_chair_nor_an_unnamed_answerer_nor_a_body_spoken_of_is_a_party(facts):
    speakers = {(each.speaker.name, each.speaker.represents) for each in facts.arguments}
    assert speakers == {
        ("Ada Finch", "Valley Creamery League"),
        ("Wexford Tribe", None),
        ("National Guild of Coopers", None),
        ("Tom Orr", "Alder Farms Company"),
    }


def test_a_hearing_prints_no_rule_and_rules_on_nothing(facts):
    assert facts.rules == ()
    assert {(each.outcome, each.ruling) for each in facts.arguments} == {(None, None)}


def test_a_statutes_section_is_not_cited_as_the_bills(facts):
    assert {each.citation.number for each in facts.citations if not each.citation.outside} <= {"3", "5", "6"}


def test_each_quotation_is_in_its_lines(facts):
    lines = HEARING.split("\n")
    for each in facts.arguments:
        assert each.quote.text in " ".join(" ".join(lines[each.source.first_line - 1 : each.source.last_line]).split())


def test_a_sponsor_is_a_proponent_and_a_member_of_the_witnesss_name_is_not_the_witness():
    facts = facts_of("""The Committee met, pursuant to notice, on H.R. 12.

STATEMENT OF HON. IDA PIKE, A REPRESENTATIVE IN CONGRESS FROM THE STATE OF OHIO

Ms. Pike. My bill would end the sale of warm milk.

STATEMENT OF ADA FINCH-ORR, PRESIDENT, VALLEY CREAMERY LEAGUE

Ms. Finch. We support H.R. 12.

Mr. Finch of Iowa. I oppose H.R. 12.
""")
    assert [(each.speaker.name, each.stance, each.proponent) for each in facts.arguments] == [
        ("Ida Pike", "support", True),
        ("Ada Finch-Orr", "support", False),
    ]


def test_minutes_keep_the_rules_that_they_print():
    text = "The committee met at 10 a.m.\n\nRule 1. Milk shall be cooled.\n\nRule 2. Cans shall be shut.\n"
    assert [rule.number for rule in facts_of(text).rules] == ["1", "2"]


def test_a_comment_letter_is_read_by_its_headings():
    facts = facts_of(LETTER)
    assert [(each.number, each.stance) for each in facts.arguments] == [
        ("52.3", "support"),
        ("52.7", "oppose"),
        (None, "amend"),
    ]
    assert {(each.speaker.name, each.speaker.represents) for each in facts.arguments} == {
        ("Ada Finch", "Valley Creamery League")
    }
    assert (facts.rules, facts.exhibits) == ((), ())


def test_an_unsigned_letter_has_no_named_party():
    (found,) = facts_of("Docket No. 41\n\nI strongly oppose this proposed rule.\n").arguments
    assert (found.speaker.named, found.number, found.stance) == (False, None, "oppose")


@pytest.mark.parametrize(
    "text",
    [
        "ACTION: Proposed rule.\n\nWe urge all who oppose the proposed rule to comment.\n",
        "Gentlemen:\n\nWe submit the proposed rules for comment.\n\n1. Milk shall be cooled.\n\n2. Cans "
        "shall be shut.\n",
        "Sec. 1. The notice shall be in this form:\n\nDear Sir: I object to the proposed sale.\n\nYours "
        "truly,\n\nJohn Doe\n",
    ],
)
def test_a_notice_a_report_or_a_form_is_no_comment_letter(text):
    assert facts_of(text).arguments == ()


def test_a_real_hearing_on_five_bills(shared):
    facts = facts_of((shared / "outside/more-hearings/house-natural-2010-feb-25.txt").read_text("utf-8"))
    sides = {(each.speaker.name.split()[-1], each.proposal, each.stance) for each in facts.arguments if not each.number}
    assert sides >= {
        ("Whitesell", "H.R. 3425", "oppose"),
        ("Whitesell", "H.R. 4491", "support"),
        ("Otero", "H.R. 2100", "oppose"),
        ("Cunningham", "H.R. 2100", "support"),
    }
    assert {each.number for each in facts.arguments} <= {None, "4", "5"}
