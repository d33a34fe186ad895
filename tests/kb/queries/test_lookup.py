"""Finding rules and editions by what is typed. All text is invented."""

from dataclasses import replace

import pytest

from corpus.errors import QueryError
from kb.queries.lookup import find_edition, find_rule
from kb.records import Rule, RuleSet
from tests.editions import edition, knowledge

NAMES = {"alder": "Alder", "alder-1901": "Alder (1901)"}


def test_each_name_that_is_offered_can_be_typed():
    plain = knowledge(*(edition(f"{key}/1901", {2: f"The keeper of {key} shall oil the gates."}) for key in NAMES))
    known = replace(
        plain,
        rule_sets=tuple(RuleSet(key=key, name=name) for key, name in NAMES.items()),
        rules=tuple(Rule(key=key, rule_set=key, edition=f"{key}/1901", number="2") for key in NAMES),
        versions=tuple(replace(own, rule=key) for key, own in zip(NAMES, plain.versions, strict=True)),
    )
    with pytest.raises(QueryError, match='"Alder 1901 2"'):
        find_rule(known, "2")
    for key, name in NAMES.items():
        assert find_rule(known, f"{name} 1901 2").key == key
        assert find_edition(known, f"{name} 1901").rule_set == key
