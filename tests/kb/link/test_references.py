"""Which cited numbers become rules. All text is invented."""

from dataclasses import replace

import pytest

from kb.link.references import link_references
from kb.records import Concern, Rule
from tests.editions import edition, knowledge


@pytest.mark.parametrize(("size", "entered", "doubted"), [(40, {"17"}, 1), (20, {"17", "85"}, 0)])
def test_a_number_past_the_end_of_a_whole_code_is_no_rule(size, entered, doubted):
    rules = {number: "Vats shall be shut." for number in range(1, size + 1) if number != 17}
    known = knowledge(edition("code/1901", rules | {1: "Vats shall meet sections 17 and 85."}))
    versions = tuple(replace(version, rule=f"code/1901/{version.number}") for version in known.versions)
    held = tuple(Rule(key=v.rule, rule_set="code", edition=v.edition, number=v.number) for v in versions)
    linked = link_references(replace(known, versions=versions, rules=held), ())
    assert {rule.number for rule in linked.rules if rule not in held} == entered
    assert [finding.concern for finding in linked.findings] == [Concern.DOUBTFUL_READING] * doubted
