"""A position as the sum of a party's arguments. All text is invented."""

from types import SimpleNamespace

import pytest

from corpus.text.reading import Source
from extract.model.vocabulary import PositionOutcome, Stance
from kb.link.arguments import unread_discussions
from kb.link.positions import positions_of
from kb.records import Argument, Concern


def argument(quote, stance="oppose", outcome=None, line=1, **more):
    own = {"rule": "r4", "party": "alder", "confidence": 0.95, "ruling": outcome and f"It is {outcome}."} | more
    return Argument(
        document="order.txt",
        edition="1950",
        number="4",
        witness="Alder",
        named=bool(own["party"]),
        stance=Stance(stance),
        outcome=outcome and PositionOutcome(outcome),
        quote=quote,
        cited=quote,
        source=Source("order.txt", line, line),
        **own,
    )


def test_the_ground_is_the_chief_reason_and_the_source_the_passage():
    (position,) = positions_of(
        [
            argument("Ice is dear.", line=5),
            argument("It objects.", line=3, gives_reason=False),
            argument("Far.", line=900),
        ]
    )
    assert (position.quote, position.ground) == ("It objects.", "Ice is dear.")
    assert position.source == Source("order.txt", 3, 5)


def test_a_bare_declaration_is_no_ground():
    assert positions_of([argument("It objects.", gives_reason=False)])[0].ground is None


def test_a_position_needs_a_name_and_a_rule():
    assert positions_of([argument("No.", party=None), argument("No.", rule=None)]) == ()


@pytest.mark.parametrize(("confidence", "stance"), [(0.9, "amend"), (0.5, "oppose")])
def test_a_request_says_more_than_an_objection_unless_it_is_a_guess(confidence, stance):
    assert positions_of([argument("No."), argument("Change it.", "amend", confidence=confidence)])[0].stance == stance


@pytest.mark.parametrize(
    ("outcomes", "outcome", "ruling"),
    [
        (["rejected", "accepted"], "partly accepted", "It is accepted."),
        ([None, "rejected"], "rejected", "It is rejected."),
        (["withdrawn", "rejected"], "rejected", "It is rejected."),
        (["withdrawn"], "withdrawn", "It is withdrawn."),
    ],
)
def test_outcomes_are_summed(outcomes, outcome, ruling):
    (position,) = positions_of([argument("No.", outcome=each) for each in outcomes])
    assert (position.outcome, position.ruling) == (outcome, ruling)


def test_discussion_with_no_argument_is_a_finding():
    source = Source("rule.txt", 7, 7)
    (finding,) = unread_discussions(SimpleNamespace(unread_discussion=each) for each in (None, source))
    assert (finding.concern, finding.source) == (Concern.NO_ARGUMENTS, source)
