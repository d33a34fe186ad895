"""Whether a proposal's wording stands in a later text. The texts are invented."""

from dataclasses import replace

import pytest

from corpus.text.reading import Source
from extract.model.vocabulary import Action, RevisionOutcome, Stage, Status
from kb.lineage.fates import fates_of
from kb.lineage.leads import leads_of
from kb.records import Revision
from tests.editions import edition, knowledge, version

BASE = "Every ferry shall carry two lamps. The master shall trim them at dusk."
PROPOSAL = "Every ferry shall carry three lamps. The mate shall trim them at dusk."


def story(base, proposal, later, counter=None, **later_fields):
    editions = [
        edition("code/1901", {1: base} if base else {}),
        edition("code/1910", {1: proposal}, status=Status.PROPOSED),
        edition("code/1950", {1: later} if later else {}, **later_fields),
    ]
    if counter:
        editions[1][1].append(version(counter, edition="code/1910", status=Status.COUNTERPROPOSAL, sponsor="Ida Voss"))
    known = knowledge(*editions)
    return replace(known, versions=tuple(replace(each, rule="r") for each in known.versions))


@pytest.mark.parametrize(
    ("base", "proposal", "later", "expected"),
    [
        (BASE, PROPOSAL, PROPOSAL, "kept"),
        (BASE, PROPOSAL, PROPOSAL.replace("dusk", "noon"), "kept"),  # only its own changes count
        (BASE, PROPOSAL, PROPOSAL + " A log shall be kept.", "kept"),
        (BASE, PROPOSAL, PROPOSAL.replace("mate", "master"), "kept in part"),
        (BASE, PROPOSAL, BASE, "not kept"),
        (BASE, BASE.replace(" at dusk", ""), BASE, "not kept"),
        (BASE, BASE.replace(" at dusk", ""), BASE.replace(" at dusk", ""), "kept"),
        (None, PROPOSAL, PROPOSAL, "kept"),
        (None, PROPOSAL, PROPOSAL.replace("shall trim", "shall not trim"), "kept in part"),
        (None, PROPOSAL, "No vessel may leave the wharf in fog without a pilot aboard.", "not kept"),
        (BASE, PROPOSAL, None, "unknown"),
        (BASE, BASE.replace("master", "{pxrsvq}"), BASE.replace("master", "purser"), "unknown"),
    ],
)
def test_judges_a_proposal(base, proposal, later, expected):
    assert [fate.fate for fate in fates_of(story(base, proposal, later), "r")] == [expected]


def test_a_counterproposal_is_judged_by_its_changes_to_the_proposal():
    proposal, counter = fates_of(story(BASE, PROPOSAL, PROPOSAL, PROPOSAL.replace("three", "four")), "r")
    assert (proposal.fate, counter.fate, counter.sponsor) == ("kept", "not kept", "Ida Voss")
    assert [words.told() for words in counter.words] == [
        "“four” for “three” does not stand; the later text has “three”."
    ]


def test_the_reason_names_the_texts_and_claims_no_order():
    (fate,) = fates_of(story(BASE, PROPOSAL, PROPOSAL), "r")
    assert fate.later_edition == "code/1950"
    assert all(words in fate.reason for words in ("1901", "1950", "not what was ordered"))


def test_a_rule_that_a_whole_edition_lacks_was_not_kept():
    assert fates_of(story(None, PROPOSAL, None, complete=True), "r")[0].fate == "not kept"


def test_a_later_figure_is_a_lead_and_is_not_put_in():
    known = story(
        None,
        "Every ferry shall carry {[illegible]<%} lamps at the bow.",
        "Every ferry shall carry three lamps at the bow.",
    )
    (lead,) = leads_of(known, known.versions[0])
    assert (lead.lost, lead.found, lead.later_edition) == ("Every ferry shall carry [illegible]", "three", "code/1950")
    assert "[illegible]" in known.versions[0].text


@pytest.mark.parametrize(("ordered", "expected"), [("electric", "kept"), ("gas", "unknown")])
def test_instructions_without_a_text_are_held_against_the_next_orders(ordered, expected):
    def swap(key, new, stage, outcome):
        place = {"rule": "r", "number": "1", "edition": key, "source": Source("notice.txt", 1, 1)}
        return Revision(**place, action=Action.SUBSTITUTE, old="oil", new=new, stage=stage, outcome=outcome, quote="")

    revisions = (
        swap("code/1910", "electric", Stage.NOTICE, RevisionOutcome.PROPOSED),
        swap("code/1950", ordered, Stage.ORDER, RevisionOutcome.ADOPTED),
    )
    (fate,) = fates_of(replace(story(None, "", None), revisions=revisions), "r")
    assert (fate.fate, fate.later_edition) == (expected, "code/1950")
