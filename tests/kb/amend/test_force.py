"""Dates of force in notices that amend an invented code for dairies."""

from datetime import date

import pytest

from kb.queries.choice import Choice, choose
from tests.amending import linked
from tests.kb.amend.test_compile import code, in_subparts, notice, section

FEE = "1. In § 52.4, remove “$10” and add in its place “$12”."
COOLERS = "2. In § 52.3, remove “50” and add in its place “45”."
PUMPS = ("1. Add § 52.9 to read as follows:", section("52.9", "Pumps.", "Every pump shall be flushed."))


def dated(dates, *items, filed="1-3-05"):
    return notice(*items).replace("This rule is effective March 1, 2005.", dates).replace("1-3-05", filed)


def on(knowledge, number, day):
    (rule,) = (rule for rule in knowledge.rules if rule.number == number)
    return choose(knowledge, rule, Choice.on(knowledge, date.fromisoformat(day)))


@pytest.mark.parametrize(
    "dates",
    [
        "This rule is effective March 1, 2005, except for amendatory instruction 2, which is effective July 1, 2007.",
        "Effective March 1, 2005, except for the amendment to § 52.3, which takes effect on July 1, 2007.",
        "Effective March 1, 2005. Amendatory instructions 2 through 4 (§ 52.3) are effective July 1, 2007.",
        "Except for § 52.3, this rule is effective March 1, 2005. Section 52.3 is effective July 1, 2007.",
        "The amendment to § 52.3 is effective July 1, 2007. All other amendments are effective March 1, 2005.",
        "Instruction 1 is effective March 1, 2005, and instruction 2 is effective July 1, 2007.",
        "Effective March 1, 2005; the revision of § 52.3 is delayed until July 1, 2007. "
        "Compliance with § 52.4 is required by May 1, 2009.",
    ],
)
def test_an_exception_takes_effect_on_its_own_day(dates):
    knowledge = linked(code_xml=code(), notice_xml=dated(dates, FEE, COOLERS))
    assert "$12" in on(knowledge, "52.4", "2005-03-01").text
    assert "50" in on(knowledge, "52.3", "2007-06-30").text
    assert "45" in on(knowledge, "52.3", "2007-07-01").text


def test_an_amendment_awaits_its_day_until_a_notice_announces_it():
    first = dated("Effective March 1, 2005, except for instruction 2, which is delayed indefinitely.", FEE, COOLERS)
    waiting = on(linked(code_xml=code(), notice_xml=first), "52.3", "2008-01-01")
    assert "50" in waiting.text and "yet to be announced" in waiting.caveat
    later = dated("The amendment to § 52.3 published January 4, 2005, is effective July 1, 2007.", filed="6-1-07")
    knowledge = linked(code_xml=code(), notice_xml=first, later_xml=later)
    assert ["45" in on(knowledge, "52.3", day).text for day in ("2007-06-30", "2007-07-01")] == [False, True]


@pytest.mark.parametrize(
    "dates",
    [
        "This rule is effective from March 1, 2005, through March 5, 2005.",
        "This rule is effective from 8 a.m. on March 1 until 6 p.m. on March 5, 2005.",
        "Effective March 1-5, 2005.",
        "This rule is effective March 1, 2005, and expires on March 5, 2005.",
        "This rule is effective March 1, 2005. Section 52.9 expires March 5, 2005.",
    ],
)
def test_a_temporary_rule_expires(dates):
    knowledge = linked(code_xml=code(), notice_xml=dated(dates, *PUMPS))
    assert on(knowledge, "52.9", "2005-03-05").text == "Every pump shall be flushed."
    expired = on(knowledge, "52.9", "2005-03-06")
    assert not expired.text and "expired" in expired.caveat


def test_a_later_notice_extends_a_temporary_rule():
    first = dated("Effective March 1, 2005, through March 5, 2005.", *PUMPS)
    words = "The effective period of the rule published January 4, 2005, is extended through May 1, 2005."
    knowledge = linked(code_xml=code(), notice_xml=first, later_xml=dated(words, filed="3-2-05"))
    assert [bool(on(knowledge, "52.9", day).text) for day in ("2005-05-01", "2005-05-02")] == [True, False]


def test_the_lasting_text_returns_after_a_temporary_change_with_what_was_changed_meanwhile():
    knowledge = linked(
        code_xml=code(),
        a_xml=dated("Effective March 1, 2005, through March 1, 2007.", FEE),
        b_xml=notice("1. In § 52.4, remove “year” and add in its place “month”.", effective="May 1, 2006"),
    )
    assert on(knowledge, "52.4", "2007-03-01").text == "The fee is $12 a month."
    assert on(knowledge, "52.4", "2007-03-02").text == "The fee is $10 a month."


@pytest.mark.parametrize(
    ("stay", "lift"),
    [
        ("1. Section 52.3 is stayed indefinitely.", "1. Lift the stay of § 52.3."),
        ("1. Suspend §§ 52.3 and 52.4.", "1. The suspension of § 52.3 is lifted."),
        ("1. Subpart B is stayed until further notice.", "1. Lift the stay on subpart B."),
    ],
)
def test_a_stay_lasts_until_it_is_lifted(stay, lift):
    knowledge = linked(code_xml=in_subparts(), a_xml=notice(stay), b_xml=notice(lift, effective="May 1, 2006"))
    days = ("2005-02-28", "2005-03-01", "2006-05-01")
    assert ["is stayed" in (on(knowledge, "52.3", day).caveat or "") for day in days] == [False, True, False]
    assert not knowledge.revisions


@pytest.mark.parametrize(
    "text",
    [
        notice("1. In § 52.2, paragraph (b) is suspended until June 1, 2006."),
        dated("Effective March 1, 2005, 9 CFR 52.2(b) is stayed until June 1, 2006."),
    ],
    ids=["by an instruction", "under DATES"],
)
def test_the_stay_of_a_clause_ends_on_its_day(text):
    knowledge = linked(code_xml=code(), notice_xml=text)
    assert "Paragraph (b) is stayed" in on(knowledge, "52.2", "2006-05-31").caveat
    assert "stayed" not in on(knowledge, "52.2", "2006-06-01").caveat


def test_a_later_notice_delays_one_instruction():
    words = "The effective date of instruction 2 of the rule published January 4, 2005, is delayed until June 1, 2005."
    knowledge = linked(code_xml=code(), a_xml=notice(FEE, COOLERS), b_xml=dated(words, filed="2-20-05"))
    assert "$12" in on(knowledge, "52.4", "2005-04-01").text
    assert ["45" in on(knowledge, "52.3", day).text for day in ("2005-05-31", "2005-06-01")] == [False, True]
