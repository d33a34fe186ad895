"""Dated steps, from their sentences to their editions. All text is invented."""

import pytest

from kb.editions.placing import place_documents
from kb.lineage.trace import trace_lineage
from kb.link.events import link_events
from tests.orders import facts

HEAD = "# HARBOR BOARD\n# Towing Rules\nAdopted May 4, 1931.\n"
RULES = "\n§ 77.1 Lamps. Tugs shall be lit.\n§ 77.2 Bells. Tugs shall carry a bell."
OWN = ("1931-05-04", "order", "1931", None)


def events(text):
    placing = place_documents([facts(text)])
    knowledge = link_events(trace_lineage(placing.knowledge, placing.facts, ()), placing.facts)
    return {(str(e.date), e.kind, knowledge.edition[e.edition].name, e.number) for e in knowledge.events}


@pytest.mark.parametrize(
    ("sentence", "day", "kind"),
    [
        ("On January 6, 1931, we issued a notice of proposed rule making.", "1931-01-06", "notice"),
        ("A pre-hearing conference was held on February 2, 1931.", "1931-02-02", "conference"),
        ("After notice, a public hearing was held at Alder on March 3, 1931.", "1931-03-03", "hearing"),
        ("Letter dated April 1, 1931. To all masters:", "1931-04-01", "letter"),
        ("These rules take effect on July 1, 1931.", "1931-07-01", "effective"),
    ],
)
def test_a_step_has_its_kind(sentence, day, kind):
    assert events(HEAD + sentence + RULES) == {OWN, (day, kind, "1931", None)}


@pytest.mark.parametrize(
    "sentence",
    [
        "A hearing will be held on March 3, 1931.",
        "A hearing was held on March 3, 1911.",
        "In another proceeding a hearing was held on March 3, 1931.",
        "Objections to the notice must be filed before March 3, 1931.",
        "The tug sank on March 3, 1931.",
    ],
)
def test_other_dates_are_no_events(sentence):
    assert events(HEAD + sentence + RULES) == {OWN}


def test_an_earlier_order_and_its_vacating_are_steps_of_that_edition():
    vacating = "The Board's order of June 2, 1911, be, and it is hereby, vacated effective July 1, 1931."
    found = events(HEAD + vacating + RULES)
    assert {("1911-06-02", "order", "1911", None), ("1931-07-01", "vacating", "1911", None)} < found


def test_a_source_note_gives_events_of_its_own_rule():
    note = "\n[12 FR 345, May 4, 1947, as amended at 20 FR 6, June 2, 1955]"
    subpart = (
        "\n# Subpart B—Barges\nSource: 15 FR 1, Jan. 3, 1950, unless otherwise noted.\n§ 77.3 Barges shall be lit."
    )
    assert events(RULES + note + subpart) == {
        ("1947-05-04", "order", "1955", "77.2"),
        ("1955-06-02", "amendment", "1955", "77.2"),
    }
