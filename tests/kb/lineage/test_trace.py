"""Following rules through editions. The rules are invented, for a municipal market."""

from types import SimpleNamespace

import pytest

from corpus.text.reading import Source
from extract.model.rules import Renumbering
from extract.model.vocabulary import Era, Status
from kb.lineage.pairing import Pairing
from kb.lineage.trace import trace_lineage
from kb.records import Concern, DocumentEntry, Grounds
from tests.editions import edition, knowledge
from tests.scanner import scan

SCALES = "Every scale used in weighing goods for sale shall be tested and stamped by the sealer once in each year."
FISH = "Fish and oysters shall be kept upon ice, in trays that drain directly into the sewer beneath the stall."
DOGS = "No person shall bring a dog within the market house, whether led by a cord or carried in the arms."
WAGONS = "Wagons shall be backed to the curb, and the horses taken out and stabled before the opening bell."
RENT = "Rent for a stand is payable quarterly in advance to the clerk, who shall give a numbered receipt."
SMOKING = "The smoking of pipes or cigars is forbidden in those aisles where straw or paper is stored."
POULTRY = "Live poultry must be confined in roomy coops and supplied with clean water throughout the day."


def traced(*editions, pairings=(), stated=None):
    corpus, facts = knowledge(*editions), []
    if stated:
        document = DocumentEntry(key="order", file="order", title="An order", edition=corpus.editions[-1].key)
        corpus = type(corpus)(editions=corpus.editions, versions=corpus.versions, documents=(document,))
        facts = [SimpleNamespace(document=document, renumberings=(Renumbering(*stated, Source("order", 3, 3)),))]
    return trace_lineage(corpus, facts, pairings)


def lines(corpus):
    """The numbers of each rule that has more than one version."""
    numbers = ([version.number for version in corpus.versions_of(rule.key)] for rule in corpus.rules)
    return sorted(tuple(own) for own in numbers if len(own) > 1)


def numbered(*texts, prefix=""):
    return {f"{prefix}{number}": text for number, text in enumerate(texts, 1)}


def test_follows_the_text_through_a_renumbering_and_a_scanner():
    new = numbered(*(scan(text, 1, letters=0.1) for text in (SMOKING, SCALES, DOGS, WAGONS, FISH)))
    corpus = traced(edition("m/1901", numbered(SCALES, FISH, DOGS, WAGONS, RENT)), edition("m/1910", new))
    assert lines(corpus) == [("1", "2"), ("2", "5"), ("3", "3"), ("4", "4")]
    assert corpus.rule["m/1901/2"].number == "5"


def test_the_same_number_is_no_proof():
    corpus = traced(edition("m/1901", numbered(SCALES, FISH, DOGS)), edition("m/1910", numbered(SCALES, RENT, DOGS)))
    assert lines(corpus) == [("1", "1"), ("3", "3")]
    (finding,) = corpus.findings
    assert finding.concern is Concern.UNSURE_PAIRING
    assert finding.message == "2 of 1910 is not taken to continue 2 of 1901, though their numbers agree."


def test_a_rule_rewritten_under_its_number_and_heading_continues():
    rewritten = "Animals of every kind, save those offered by a licensed dealer, are excluded from the premises."
    corpus = traced(edition("m/1901", {4: ("Dogs", DOGS)}), edition("m/1910", {4: ("Dogs", rewritten)}))
    assert lines(corpus) == [("4", "4")]


@pytest.mark.parametrize("text", ["", "Repealed as needless.", RENT])
def test_a_proposal_continues_the_rule_in_force_whatever_its_text(text):
    proposal = edition("m/1910", {2: text}, status=Status.PROPOSED)
    assert lines(traced(edition("m/1901", numbered(SCALES, FISH, DOGS), complete=True), proposal)) == [("2", "2")]


def test_a_proposal_is_not_taken_for_its_twin_in_another_part():
    proposal = edition("m/1910", {"7.402": FISH.replace("stall", "wagon")}, status=Status.PROPOSED)
    assert lines(traced(edition("m/1901", {"7.302": FISH, "7.303": DOGS}), proposal)) == []


def test_twins_keep_their_own_numbers():
    rules = {"7.302": FISH, "7.303": DOGS, "7.402": FISH}
    assert lines(traced(edition("m/1901", rules), edition("m/1910", rules))) == [(n, n) for n in rules]


def test_a_rule_may_skip_a_partial_edition():
    corpus = traced(
        edition("m/1901", numbered(SCALES, FISH)),
        edition("m/1905", {1: SCALES}),
        edition("m/1910", numbered(SCALES, FISH)),
    )
    assert lines(corpus) == [("1", "1", "1"), ("2", "2")]


def test_a_number_that_was_dropped_and_used_again_is_a_new_rule():
    first, second = numbered(SCALES, FISH), {1: SCALES}
    corpus = traced(
        edition("m/1901", first), edition("m/1905", second, complete=True), edition("m/1910", {2: "Keep out."})
    )
    assert lines(corpus) == [("1", "1")]


@pytest.mark.parametrize(("old", "new"), [("7.", "9."), ("", "7.")])
def test_a_change_of_prefix_is_evidence(old, new):
    corpus = traced(
        edition("m/1901", numbered(SCALES, FISH, prefix=old)),
        edition("m/1910", numbered(SCALES, "Use ice.", prefix=new)),
    )
    assert lines(corpus) == [(f"{old}1", f"{new}1"), (f"{old}2", f"{new}2")]


def test_neighbours_vouch_for_a_rewritten_rule():
    rewritten = "Dealers in oysters, clams or other fish must provide ice sufficient to chill the stock of each stall."
    old = edition("m/1901", numbered(SCALES, FISH, DOGS, WAGONS), complete=True)
    between = edition("m/1910", numbered(RENT, SMOKING, SCALES, rewritten, DOGS, WAGONS), complete=True)
    elsewhere = edition("m/1910", numbered(rewritten, RENT, SMOKING, POULTRY, SCALES, DOGS, WAGONS), complete=True)
    assert ("2", "4") in lines(traced(old, between))
    assert ("2", "1") not in lines(traced(old, elsewhere))


def test_a_stated_renumbering_joins_across_an_edition_between():
    corpus = traced(
        edition("m/1901", {32: FISH}),
        edition("m/1905", {"7.8": RENT}),
        edition("m/1910", {"7.8": RENT}),
        stated=("32", "7.8", Era.ORIGINAL, None),
    )
    assert lines(corpus) == [("32", "7.8", "7.8")]
    assert {step.grounds for step in corpus.successions} == {Grounds.STATED, Grounds.NUMBER}


def test_a_rule_keeps_the_key_of_a_stated_forerunner_that_is_not_held():
    corpus = traced(edition("m/1901", {}), edition("m/1910", {8: RENT}), stated=("32", "8", Era.PRESENT, None))
    assert [version.rule for version in corpus.versions] == ["m/1901/32"]


@pytest.mark.parametrize(("pairing", "expected"), [
    (Pairing("m/1901", "1", "m/1910", "1", together=False), [("2", "2")]),
    (Pairing("m/1910", "2", "m/1901", "1", together=True), [("1", "2")]),
])  # fmt: skip
def test_a_pairing_overrides_the_evidence(pairing, expected):
    rules = numbered(SCALES, FISH)
    assert lines(traced(edition("m/1901", rules), edition("m/1910", rules), pairings=[pairing])) == expected


def test_rule_sets_never_share_a_rule():
    assert lines(traced(edition("m/1901", {1: FISH}), edition("n/1910", {1: FISH}))) == []


def test_editions_without_words_are_followed_by_number():
    assert lines(traced(edition("m/1901", {1: ""}), edition("m/1910", {1: "", 2: "§"}))) == [("1", "1")]


def test_follows_a_new_part_number_past_a_proposal_and_a_reserved_number():
    old = numbered(SCALES, FISH, DOGS, WAGONS, prefix="4.")
    new = {"9.1": SCALES, "9.2": f"{FISH} Crabs and lobsters may lie in wet seaweed.", "9.3": "", "9.4": WAGONS}
    corpus = traced(
        edition("code/1901", old),
        edition("code/1910", {"4.2": FISH.replace("ice", "clean ice")}, status=Status.PROPOSED),
        edition("code/1950", new | {"9.7": f"{DOGS} Guide animals are admitted at the north gate on market days."}),
    )
    assert lines(corpus) == [("4.1", "9.1"), ("4.2", "4.2", "9.2"), ("4.3", "9.7"), ("4.4", "9.4")]


def test_a_rule_is_followed_across_a_long_series_of_other_orders():
    between = [edition(f"market/{1802 + n}", {100 + n: f"Stall {n}{n} opens at {n}."}) for n in range(90)]
    first, last = edition("market/1801", {1: SCALES, 2: FISH}), edition("market/1901", {2: FISH})
    traced = trace_lineage(knowledge(edition("market/1800", {9: DOGS}), first, *between, last), [], [])
    assert [step.old_edition for step in traced.successions if step.new_edition == "market/1901"] == ["market/1801"]
