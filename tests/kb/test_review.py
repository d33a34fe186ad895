"""What `check` lists first. The texts are invented."""

from dataclasses import replace

import pytest

from kb.records import Rule
from kb.review import review
from ruletrace.terminal.findings import show_findings
from tests.editions import edition, knowledge


def findings(*texts):
    known = knowledge(edition("code/1901", dict(enumerate(texts, 1))))
    versions = tuple(replace(each, rule=each.number) for each in known.versions)
    rules = tuple(Rule(key=v.number, rule_set="code", edition=v.edition, number=v.number) for v in versions)
    return review(replace(known, rules=rules, versions=versions)).findings


@pytest.mark.parametrize(
    ("text", "priority"),
    [
        ("A lamp shall burn for {3O} hours.", "could change an answer"),
        ("A lamp shall {not<uot} be hidden.", "could change an answer"),
        ("A lamp {shall<sball} burn.", "could change an answer"),
        ("A {lxmp} shall burn.", "worth a look"),
        ("Trim {the<t} lamp.", "minor"),
    ],
)
def test_a_doubt_is_ranked_by_what_it_could_change(text, priority):
    assert [finding.priority for finding in findings(text)] == [priority]


def test_the_gravest_come_first_and_repeats_are_grouped(capsys):
    found = findings("Trim {the<t} lamp.", "A {lxmp} burns.", "The {lxmp} smokes.", "It burns {3O} hours.")
    assert [finding.rule for finding in found] == ["4", "2", "3", "1"]
    show_findings(found, 25)
    shown = capsys.readouterr().out
    assert shown.count("lxmp") == 1
    assert "The same in 1 more: § 3" in shown
