"""Rules, editions and dates as people type them. The records are invented."""

from datetime import date

import pytest

from corpus.errors import NotHeldError, QueryError
from corpus.text.reading import Source
from extract.model.vocabulary import Basis, Status
from kb.knowledge import Knowledge
from kb.queries.choice import AbsentError, Choice, choose, latest
from kb.queries.comparison import compare_editions
from kb.queries.lookup import editions_numbering, find_edition, find_rule
from kb.records import Edition, Rule, RuleSet, Version


def edition(key, name, year, status=Status.ADOPTED, **more):
    return Edition(key=key, rule_set=key.split("/")[0], name=name, year=year, status=status, **more)


def version(rule, key, number, text, status=Status.ADOPTED, sponsor=None):
    source = Source("order.txt", 1, 1)
    common = {"rule": rule, "edition": key, "number": number, "year": None, "basis": Basis.PRINTED, "source": source}
    return Version(key=text, text=text, status=status, sponsor=sponsor, **common)


VERSIONS = (
    version("fans", "mines/1911", "6", "Fans of 1911."),
    version("lamps", "mines/1911", "7", "Lamps of 1911."),
    version("fans", "mines/1931", "70.7", "Draft fans of 1931.", Status.PROPOSED),
    version("fans", "mines/1931", "70.7", "Fans of 1931."),
    version("doors", "mines/1931", "70.31", "Doors of 1931."),
    version("doors", "mines/1940", "70.31", "Doors of 1940."),
    version("fans", "mines/1974", "70.7", "Fans proposed.", Status.PROPOSED),
    version("fans", "mines/1974", "70.7", "Ida's fans.", Status.COUNTERPROPOSAL, "Ida Voss"),
    version("fans", "mines/1974", "70.7", "Otto's fans.", Status.COUNTERPROPOSAL, "Otto Voss"),
    version("pits", "quarries/so-9-a", "6", "Pits."),
    version("ropes", "quarries/so-9-a", "Hoists 2", "Ropes."),
)
KNOWLEDGE = Knowledge(
    rule_sets=(RuleSet(key="mines", name="Mine Rules"), RuleSet(key="quarries", name="Safety Order 9")),
    editions=(
        edition("mines/1890", "1890", 1890, held=False),
        edition("mines/1911", "1911", 1911, complete=True),
        edition("mines/1931", "1931", 1931, complete=True, adopted=date(1931, 2, 1), effective=date(1931, 6, 1)),
        edition("mines/1940", "1940", 1940, amends="mines/1931"),
        edition("mines/1974", "1974", 1974, Status.PROPOSED),
        edition("quarries/so-9-a", "SO 9-A", 1931),
    ),
    rules=tuple(
        {
            v.rule: Rule(key=v.rule, rule_set=v.edition.split("/")[0], edition=v.edition, number=v.number)
            for v in VERSIONS
        }.values()
    ),
    versions=VERSIONS,
)


def chosen(rule, typed):
    return choose(KNOWLEDGE, KNOWLEDGE.rule[rule], Choice.parse(KNOWLEDGE, typed))


@pytest.mark.parametrize(
    ("typed", "rule"),
    [
        ("70.31", "doors"),
        ("§ 70.31", "doors"),
        ("§70.31(a)(2)", "doors"),
        ("Rule 31", "doors"),
        ("sec. 31.", "doors"),
        ("1911 6", "fans"),
        ("1911 § 7", "lamps"),
        ("1940 70.7", "fans"),
        ("SO 9-A 6", "pits"),
        ("Safety Order No. 9-A section 6", "pits"),
        ("mine rules 6", "fans"),
        ("hoists 2", "ropes"),
        ("SO 9-A Hoists 2", "ropes"),
    ],
)
def test_finds_a_rule_as_people_type_it(typed, rule):
    assert find_rule(KNOWLEDGE, typed).key == rule


@pytest.mark.parametrize(("typed", "candidates"), [("6", ["1911 6", "SO 9-A 6"]), ("rule 7", ["1911 7", "1974 70.7"])])
def test_an_ambiguous_number_lists_names_that_work(typed, candidates):
    with pytest.raises(QueryError) as error:
        find_rule(KNOWLEDGE, typed)
    assert all(f'"{name}"' in str(error.value) for name in candidates)
    assert len({find_rule(KNOWLEDGE, name).key for name in candidates}) == 2


def test_a_number_is_looked_up_in_the_old_edition_first():
    old, new = ([KNOWLEDGE.edition[key]] for key in ("mines/1911", "mines/1931"))
    assert find_rule(KNOWLEDGE, "7", [old, new]).key == "lamps"
    assert find_rule(KNOWLEDGE, "7", [new, old]).key == "fans"


def test_a_year_that_two_rule_sets_share_is_ambiguous():
    with pytest.raises(QueryError, match="several editions"):
        find_edition(KNOWLEDGE, "1931")


@pytest.mark.parametrize(
    ("typed", "text"),
    [
        ("1931", "Fans of 1931."),
        ("1931 proposed", "Draft fans of 1931."),
        ("1940", "Fans of 1931."),
        ("1974", "Fans proposed."),
        ("Ida Voss", "Ida's fans."),
        ("1974 counterproposal by Otto Voss", "Otto's fans."),
        ("1931-05-31", "Fans of 1911."),
        ("June 1, 1931", "Fans of 1931."),
        ("1940-07-01", "Fans of 1931."),
        ("1990-01-01", "Fans of 1931."),
    ],
)
def test_chooses_a_version(typed, text):
    assert chosen("fans", typed).text == text


@pytest.mark.parametrize(
    ("rule", "typed", "error", "message"),
    [
        ("fans", "1890", NotHeldError, "does not hold the 1890 text"),
        ("doors", "1974", NotHeldError, "does not hold the 1974 text"),
        ("lamps", "1931", AbsentError, "whole 1931 edition"),
        ("fans", "1880-01-01", NotHeldError, "earliest edition"),
        ("doors", "1940-07-01", NotHeldError, "does not give the day"),
        ("fans", "Voss", QueryError, "several versions"),
        ("fans", "Nobody", QueryError, "Ida Voss"),
        ("fans", "SO 9-A", QueryError, "not an edition of Mine Rules"),
    ],
)
def test_says_why_there_is_no_version(rule, typed, error, message):
    with pytest.raises(error, match=message):
        chosen(rule, typed)


def test_a_date_after_the_last_edition_carries_a_caveat():
    assert "cannot know of later changes" in chosen("fans", "1990-01-01").caveat
    assert chosen("fans", "1935-01-01").caveat is None


@pytest.mark.parametrize(
    ("typed", "text"), [("70.7", "Fans of 1931."), ("1911 6", "Fans of 1911."), ("1974 70.7", "Fans proposed.")]
)
def test_the_default_version_is_the_last_adopted_with_that_number(typed, text):
    rule = find_rule(KNOWLEDGE, typed)
    assert latest(KNOWLEDGE, rule, editions_numbering(KNOWLEDGE, rule, typed)).text == text


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("1911", "1931", {"fans": "substantive", "lamps": "removed", "doors": "added"}),
        ("1931", "1940", {"fans": "unchanged", "doors": "substantive"}),
        ("1931", "1974", {"fans": "substantive", "doors": "not held"}),
        ("1890", "1911", {"fans": "not held", "lamps": "not held"}),
    ],
)
def test_only_a_whole_edition_adds_or_removes(old, new, expected):
    assert {row.rule: row.change for row in compare_editions(KNOWLEDGE, f"mines/{old}", f"mines/{new}")} == expected
