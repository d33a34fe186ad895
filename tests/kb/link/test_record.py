"""Parties, positions, references and terms, linked over a small invented corpus of dairy rules."""

from dataclasses import replace

import pytest

from corpus.readers.read import read_file
from extract.description.describe import describe
from extract.document_facts import extract_facts
from kb.amend.revisions import link_revisions
from kb.editions.placing import place_documents
from kb.lineage.trace import trace_lineage
from kb.link.record import link_record
from kb.link.references import link_references
from kb.link.terms import link_terms

ORDER = """
# Rules for Dairies

Issued by the Milk Control Board

Adopted May 2, 1931.

These rules replace the rules prescribed by our order of June 1, 1911, and are made under section 3 of the
Pure Food Act.

The Avon, Lea & Western Creamery Company objects to rule 3, which it finds stricter than present Rule 44. The objection
is overruled.

The Alder Dairy objects to rule 2. The objection is sustained.

§ 52.1 Definitions. (a) "Bulk tank" means a tank that holds the milk of one farm.

(b) "Tank" means any closed vessel.

§ 52.2 Cooling. Milk in bulk tanks shall be cooled to 50 degrees, except as provided in §§ 52.3-52.6.

§ 52.3 Washing. (a) Every tank shall be washed daily, and shall then be inspected under § 52.40.

(b) The washing required by paragraph (a) of this section shall be recorded as 21 CFR 131.3 requires.

§ 52.4 Records. The records required by the preceding section shall be kept for a year.

§ 52.6 Lids. As used in this section, "can" means a vessel with a lid. Every can shall be kept shut.

§ 52.7 Carts. No can shall be carried in an open cart.
"""
HEARING = """
# Hearing on Proposed Changes in the Rules for Dairies

Before the Milk Control Board

Notice of the proposed changes in the rules of 1931 was given on March 3, 1948.

§ 52.2 Cooling. Milk in bulk tanks shall be cooled to 40 degrees.

Testimony of Thomas Orr, Plant Manager, Lea.

Q. Do you favor this rule?

A. No. It is stricter than present rule 3.

Testimony of Jane Orr, Chemist, National Cream Council.

Q. Do you favor this rule?

A. Yes, it is overdue.

§ 52.4 Records. The records required by § 52.3 shall be kept for two years.

Testimony of T. Orr, Plant Manager, Lea.

Q. Do you object to this rule?

A. I do, on account of the paper.

Testimony of Jane Orr, Chemist, NCC.

Q. What of this rule?

A. We have no objection to it.

Testimony of Thomas Orr, Plant Manager, Lea.

Q. Have you more to say on rule 2?

A. We ask that the limit be raised to 45 degrees.
"""


def link(files):
    documents = [document for name, data in files.items() for document in read_file(name, data).documents]
    facts = [extract_facts(document, describe(document)) for document in documents]
    knowledge = trace_lineage(place_documents(facts).knowledge, facts, ())
    for step in (link_revisions, link_record, link_references, link_terms):
        knowledge = step(knowledge, facts)
    return knowledge, facts


@pytest.fixture(scope="module")
def linked():
    return link({"order.md": ORDER.encode(), "hearing.md": HEARING.encode()})


@pytest.fixture(scope="module")
def knowledge(linked):
    return linked[0]


def reference(knowledge, text):
    return next(reference for reference in knowledge.references if reference.text == text)


def test_there_is_one_position_for_each_party_rule_and_proceeding(knowledge):
    found = [(knowledge.edition[p.edition].year, p.number, p.witness, p.stance, p.outcome) for p in knowledge.positions]
    assert sorted(found) == [
        (1931, "52.2", "Alder Dairy", "oppose", "accepted"),
        (1931, "52.3", "Avon, Lea & Western Creamery Company", "oppose", "rejected"),
        (1948, "52.2", "Jane Orr", "support", None),
        (1948, "52.2", "Thomas Orr", "amend", None),
        (1948, "52.4", "Jane Orr", "support", None),
        (1948, "52.4", "Thomas Orr", "oppose", None),
    ]


def test_a_position_names_its_organization_in_full(knowledge):
    assert {(p.witness, p.organization) for p in knowledge.positions if p.witness.endswith("Orr")} == {
        ("Jane Orr", "National Cream Council"),
        ("Thomas Orr", "Avon, Lea & Western Creamery Company"),
    }


def test_turns_hold_testimony_and_discussion_but_no_rule_text(knowledge):
    turns = {turn.text: (turn.number, turn.party, turn.voice) for turn in knowledge.turns}
    assert turns["We have no objection to it."] == ("52.4", "jane-orr", "answer")
    assert turns["The Alder Dairy objects to rule 2. The objection is sustained."] == ("52.2", None, "narrative")
    assert not any("shall be" in text for text in turns)


def test_a_citation_in_a_rule_can_be_found_in_its_text(knowledge):
    in_rules = [reference for reference in knowledge.references if reference.citing_version]
    assert len(in_rules) > 5
    assert all(reference.text in knowledge.version[reference.citing_version].text for reference in in_rules)


def test_a_range_cites_the_rules_in_it_that_exist(knowledge):
    cooling = next(version for version in knowledge.versions if (version.number, version.year) == ("52.2", 1931))
    assert [r.number for r in knowledge.references if r.citing_version == cooling.key] == ["52.3", "52.4", "52.6"]


@pytest.mark.parametrize(
    ("text", "number", "clause", "year", "reach"),
    [
        ("rule 3", "52.3", None, 1931, "held"),
        ("paragraph (a) of this section", "52.3", "(a)", 1931, "held"),
        ("the preceding section", "52.3", None, 1931, "held"),
        ("§ 52.40", "52.40", None, 1931, "not held"),
        ("present rule 3", "52.3", None, 1931, "held"),
        ("present Rule 44", "52.44", None, 1911, "not held"),
    ],
)
def test_citations_resolve_in_the_right_edition(knowledge, text, number, clause, year, reach):
    found = reference(knowledge, text)
    assert (found.number, found.clause, knowledge.edition[found.edition].year, found.reach) == (
        number,
        clause,
        year,
        reach,
    )
    assert found.rule in knowledge.rule


@pytest.mark.parametrize("text", ["section 3 of the Pure Food Act", "21 CFR 131.3"])
def test_outside_law_is_never_linked(knowledge, text):
    assert (reference(knowledge, text).rule, reference(knowledge, text).reach) == (None, "outside law")


def test_a_version_that_no_document_prints_has_its_citations_and_terms(linked):
    knowledge, facts = linked
    text = '"Pail" means an open vessel used under § 52.7.'
    rebuilt = replace(knowledge.versions[0], key="rebuilt", basis="reconstructed", text=text, number="52.90")
    knowledge = replace(knowledge, versions=(*knowledge.versions, rebuilt))
    assert [r.number for r in link_references(knowledge, facts).references if r.citing_version == "rebuilt"] == ["52.7"]
    assert "Pail" in [term.term for term in link_terms(knowledge, facts).terms]


def test_terms_know_the_rules_that_use_them(knowledge):
    users = {term.term: [knowledge.rule[rule].number for rule in term.used_by] for term in knowledge.terms}
    assert users == {"Bulk tank": ["52.2"], "Tank": ["52.3"], "can": []}


def test_a_hearing_that_prints_no_rule_takes_its_numbers_from_the_rule_set():
    hearing = HEARING[: HEARING.index("§ 52.2")] + "Testimony of Jane Orr, Chemist, Alder Dairy.\n\nWe oppose rule 4.\n"
    knowledge, _ = link({"order.md": ORDER.encode(), "hearing.md": hearing.encode()})
    (position,) = (position for position in knowledge.positions if position.witness == "Jane Orr")
    assert (position.number, knowledge.rule[position.rule].heading) == ("52.4", "Records")


def test_a_real_hearing_from_another_field_has_witnesses_and_no_rules(shared):
    name = "CHRG-111hhrg53242.htm"
    knowledge, _ = link({name: (shared / "outside" / "formats" / name).read_bytes()})
    people = {party.key: party.name.split()[-1] for party in knowledge.parties if party.person}
    assert sorted(people.values()) == ["Baker", "Brodsky", "Lassus", "Lowenstein", "Nichols", "Snook", "Stevens"]
    assert len(knowledge.parties) == 2 * len(people)
    assert {turn.party for turn in knowledge.turns if turn.voice == "answer"} == set(people)
    assert (knowledge.rules, knowledge.versions, knowledge.positions) == ((), (), ())
