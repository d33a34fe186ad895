"""Counterparts across rule sets. The rules are invented, for the swimming baths of two towns."""

from dataclasses import replace

from kb.lineage.counterparts import counterparts_among, decisions_of
from kb.lineage.pairing import Pairing
from kb.lineage.trace import trace_lineage
from kb.lineage.units import searched
from tests.editions import edition, knowledge

ASHBY = {
    1: ("Fees", "The charge for admission shall be posted at the ticket window and shall not exceed ten cents."),
    2: (
        "Diving boards",
        "A diving board shall be placed only over water at least nine feet deep, and covered with matting.",
    ),
    3: ("Chlorine", "The water shall be dosed with chlorine, and a sample tested for residual chlorine every morning."),
}
BREEN = {
    11: ("Appeals", "Any person aggrieved by an order of the health officer may appeal in writing to the council."),
    12: (
        "Construction and treatment",
        "(a) Walls and floors must be faced with white glazed tile, laid in cement and rounded at all corners.\n"
        "(b) Chlorine must be added to the water, and samples tested daily so that residual chlorine is present.",
    ),
    13: ("Springboards", "No diving board may be erected where the water is less than eight feet deep."),
}


def found(*editions, pairings=()):
    traced = trace_lineage(knowledge(*editions), [], [])
    (pairs,), _ = counterparts_among([searched(traced)], decisions_of(traced, pairings))
    return replace(traced, counterparts=tuple(pairs))


def towns(*pairings):
    return found(edition("ashby/1920", ASHBY), edition("breen/1925", BREEN), pairings=pairings)


def test_pairs_rules_by_their_closest_clauses_and_leaves_the_rest():
    assert [(pair.rule, pair.other, pair.other_clause) for pair in towns().counterparts] == [
        ("ashby/1920/2", "breen/1925/13", None),
        ("ashby/1920/3", "breen/1925/12", "(b)"),
    ]


def test_the_shared_terms_are_words_of_the_text():
    diving, chlorine = towns().counterparts
    assert "diving boards" in diving.terms
    assert any("chlorine" in term for term in chlorine.terms)
    assert all(term in " ".join(ASHBY[3]).lower() for term in chlorine.terms)


def test_editions_of_one_rule_set_are_not_counterparts():
    assert found(edition("ashby/1920", ASHBY), edition("ashby/1925", BREEN)).counterparts == ()


def test_a_person_can_reject_and_add():
    corpus = towns(
        Pairing("breen/1925", "13", "ashby/1920", "2", together=False),
        Pairing("ashby/1920", "1", "breen/1925", "11", together=True),
    )
    assert corpus.counterparts_of("ashby/1920/2") == []
    assert [(pair.other, pair.score, pair.corrected) for pair in corpus.counterparts_of("ashby/1920/1")] == [
        ("breen/1925/11", 1.0, True)
    ]


def test_a_rule_keeps_only_a_few_of_many_copies():
    copies = dict.fromkeys(range(200), ASHBY[3])
    corpus = found(edition("ashby/1920", ASHBY), edition("breen/1925", copies))
    assert 1 <= len(corpus.counterparts_of("ashby/1920/3")) <= 3


def test_rules_without_words_have_none():
    assert found(edition("ashby/1920", {1: ""}), edition("breen/1925", {1: "It is so."})).counterparts == ()
