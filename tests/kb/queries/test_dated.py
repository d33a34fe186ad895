"""Warnings on the text that is given for a date. The code for dairies is invented."""

from dataclasses import replace
from datetime import date

from extract.model.vocabulary import EventKind
from kb.records import Event
from tests.amending import linked
from tests.kb.amend.test_compile import code, notice
from tests.kb.amend.test_force import FEE, on


def amended(knowledge, day):
    """With the entry of a source note on 52.4."""
    (rule,) = (rule for rule in knowledge.rules if rule.number == "52.4")
    source = knowledge.versions[0].source
    event = Event(date=day, kind=EventKind.AMENDMENT, text="70 FR 12", document="", rule=rule.key, source=source)
    return replace(knowledge, events=(event,))


def test_warns_of_an_amendment_between_the_text_and_the_date():
    knowledge = amended(linked(old_xml=code(2001), new_xml=code(2020)), date(2003, 1, 4))
    assert "amended after" not in (on(knowledge, "52.4", "2003-01-03").caveat or "")
    assert "amended after the 2001 edition (2003-01-04)" in on(knowledge, "52.4", "2004-01-01").caveat
    assert "amended after" not in on(knowledge, "52.4", "2021-01-01").caveat


def test_an_amendment_that_is_compiled_is_no_cause_for_warning():
    knowledge = amended(linked(code_xml=code(), notice_xml=notice(FEE)), date(2005, 1, 4))
    assert "amended after" not in on(knowledge, "52.4", "2006-01-01").caveat


def test_warns_of_a_long_gap_between_editions():
    knowledge = linked(old_xml=code(2001), new_xml=code(2020))
    assert "years older" not in (on(knowledge, "52.4", "2002-06-01").caveat or "")
    assert "14 years older" in on(knowledge, "52.4", "2015-06-01").caveat
