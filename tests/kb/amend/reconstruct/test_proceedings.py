"""Texts rebuilt from stated changes, over an invented order and hearing on dairies."""

import pytest

from tests.amending import linked, messages, rebuilt

ORDER = """
STATE MILK CONTROL BOARD

Order prescribing rules for dairies. Adopted March 3, 1961. The following extracts are the chief rules.

52.1 Cans.—Every can shall be of tin and shall be sealed before it leaves the farm.

52.2 Coolers.—Milk shall be cooled to 50 degrees within two hours after milking.
"""
HEARING = """
STATE MILK CONTROL BOARD

Hearing on proposed changes in the rules for dairies

The notice of proposed rule making was issued on May 2, 1974.

{rule}

Testimony of Ada Finch, Chief Inspector, State Milk Control Board.

Q. What changes are proposed in this rule?

A. {staff}

Testimony of Omar Reyes, Manager, Valley Creamery.

Q. What is your view of it?

A. {witness}
"""
VATS = "52.7 Vats.—Every steel vat shall be washed twice daily with potable water."
CANS = "52.1 Cans.—Every can shall be of steel and shall be sealed before it leaves the farm."


def heard(rule, staff, witness="I have no view."):
    return linked(order=ORDER, hearing=HEARING.format(rule=rule, staff=staff, witness=witness))


@pytest.mark.parametrize(
    ("staff", "earlier"),
    [
        (
            'The only change is the substitution of "potable" for "clean".',
            "Every steel vat shall be washed twice daily with clean water.",
        ),
        (
            'The only change is that "tin" becomes "steel". Hill Farms suggested inserting "twice" before "daily".',
            "Every tin vat shall be washed daily with potable water.",
        ),
        (
            'It differs in two respects. First, "steel" replaces "tin". Second, the word "twice" is put in.',
            "Every tin vat shall be washed daily with potable water.",
        ),
        (
            'Except for the substitution of "steel" for "tin", the rule is identical with the present one.',
            "Every tin vat shall be washed twice daily with potable water.",
        ),
        (
            'None, except that "steel" takes the place of "tin".',
            "Every tin vat shall be washed twice daily with potable water.",
        ),
        (
            'The sole change is the omission of the word "open", which in the present rule follows the word "Every".',
            "Every open steel vat shall be washed twice daily with potable water.",
        ),
        (
            'The only change is the deletion of the last sentence of the rule, which reads: "Pails are exempt."',
            "Every steel vat shall be washed twice daily with potable water. Pails are exempt.",
        ),
        (
            'The only change is the insertion of the word "twice" before "daily".',
            "Every steel vat shall be washed daily with potable water.",
        ),
        (
            'The only change is the deletion of the words "and scalded" after "washed".',
            "Every steel vat shall be washed and scalded twice daily with potable water.",
        ),
        (
            'The word "tin" is changed to "steel". The word "twice" is inserted. There are no other changes.',
            "Every tin vat shall be washed daily with potable water.",
        ),
        (
            'The only change is that "tin" becomes "iron". It is now proposed to change "iron" to "steel".',
            "Every tin vat shall be washed twice daily with potable water.",
        ),
    ],
)
def test_rebuilds_the_text_in_force_from_the_proposal(staff, earlier):
    ((label, version),) = rebuilt(heard(VATS, staff)).items()
    assert (label, version.text, version.heading) == ("52.7 1961", earlier, "Vats")
    assert (version.source.file, version.source.first_line) == ("hearing.txt", 13)
    assert version.steps[0].startswith("Start from the text of 1974 proposed")
    assert version.steps[1].startswith("Undo the change at hearing.txt:13")


@pytest.mark.parametrize(
    ("staff", "reason"),
    [
        ('The word "clean" has been changed to "potable".', "are the only ones"),
        ('The only change is the deletion of the words "and scalded".', "does not say where"),
        ("The only change is the deletion of the last sentence.", "former words are not given"),
        ('The only change is the substitution of "boiled" for "clean".', '"boiled" is not found'),
    ],
)
def test_says_why_the_text_in_force_cannot_be_given(staff, reason):
    knowledge = heard(VATS, staff)
    assert not rebuilt(knowledge)
    assert any("52.7 (1961) cannot be rebuilt" in f.message and reason in f.message for f in knowledge.findings)


def test_an_editors_note_shows_where_deleted_words_stood():
    rule = f'{VATS} [Words "or with steam" deleted in the proposal.]'
    version = rebuilt(heard(rule, 'The only change is the deletion of the phrase "or with steam".'))["52.7 1961"]
    assert version.text == "Every steel vat shall be washed twice daily with potable water or with steam."


def test_does_not_claim_a_heading_that_does_not_follow():
    staff = 'The only change is the insertion of "twice". It is now proposed to delete "in general" from the heading.'
    version = rebuilt(heard(VATS, staff))["52.7 1961"]
    assert version.heading is None
    assert "heading was also changed" in version.caveat


def test_builds_a_proposal_whose_body_is_not_printed():
    rule = "52.2 Cooling.—[Proposed addition:]\n\nNote.—Goat dairies are exempt from this rule."
    knowledge = heard(rule, 'The only changes are the substitution of "45" for "50" and the addition of a note.')
    version = rebuilt(knowledge)["52.2 1974 proposed"]
    assert version.text == "Milk shall be cooled to 45 degrees within two hours after milking."
    assert (version.heading, len(version.notes)) == ("Cooling", 1)
    assert [own.basis for own in knowledge.versions_of(version.rule)] == ["printed", "printed", "reconstructed"]


def test_a_proposal_that_cannot_be_built_says_so():
    rule = "52.2 Cooling.—[Proposed addition:]\n\nNote.—Goat dairies are exempt from this rule."
    knowledge = heard(rule, 'The only change is the substitution of "45" for "55".')
    (revision,) = knowledge.revisions
    assert not rebuilt(knowledge)
    assert revision.problem == '"55" is not found'
    assert '"55" is not found' in knowledge.versions_of(revision.rule)[-1].caveat


def test_builds_the_proposal_as_amended_at_the_hearing():
    version = rebuilt(heard(VATS, 'It is now proposed to delete the word "twice".'))["52.7 1974 proposed"]
    assert version.text == "Every steel vat shall be washed daily with potable water."


def test_an_announced_text_may_be_a_printed_rule():
    rule = f"Rule 52.7 is revised to read as follows:\n\n{VATS}\n\nThe staff then spoke to it."
    (revision,) = heard(rule, "It is a good rule.").revisions
    assert (revision.action, revision.new) == ("restate", VATS.partition("—")[2])


def test_builds_a_counterproposal_with_its_sponsor():
    witness = 'We ask that the word "twice" be deleted and that the words "or steam" be added after "water".'
    version = rebuilt(heard(VATS, "It is a good rule.", witness))["52.7 1974 counterproposal by Omar Reyes"]
    assert version.text == "Every steel vat shall be washed daily with potable water or steam."
    assert len(version.steps) == 3


@pytest.mark.parametrize(
    ("staff", "fault"),
    [
        ('The word "tin" has been changed to "steel".', None),
        ('The word "tin" was changed to "copper". Hill Farms suggested that "copper" be changed to "steel".', None),
        ('The word "tin" has been changed to "copper".', 'the text of 1974 proposed does not have "copper"'),
        ('The word "zinc" has been changed to "steel".', 'the text of 1961 does not have "zinc"'),
        ('The words "before it leaves the farm" have been deleted.', 'still has "before it leaves the farm"'),
        ('The word "tin" was changed to "copper". It is now proposed to change "copper" to "steel".', None),
    ],
)
def test_reports_a_stated_change_that_the_texts_do_not_bear_out(staff, fault):
    found = messages(heard(CANS, staff), "disagreement")
    assert [fault in message for message in found] == ([True] if fault else [])


@pytest.mark.parametrize(("verdict", "count"), [("was carried", 1), ("was lost", 0)])
def test_only_a_motion_that_carries_changes_a_report(verdict, count):
    report = f"""
    Report of the Committee on Creameries, 1922

    Your committee recommends the following requisites for submission to letter ballot.

    1. Every vat shall be of tin and shall be washed daily.

    2. Every can shall be sealed before it leaves the farm.

    3. Every cooler shall have a thermometer.

    Discussion

    Mr. Vail moved to strike out the last five words of paragraph 2. The motion {verdict}.
    """
    assert [version.text for version in rebuilt(linked(report=report)).values()] == [
        "Every can shall be sealed."
    ] * count


DECISION = """
STATE MILK CONTROL BOARD

Report and order revising the rules for dairies. Adopted June 5, 1975.

52.9 Pumps.—Every pump shall be flushed after each use.

Hill Farms objects to rule 52.7, and asks that the word "twice" be deleted. The request is granted.

Rule 52.2 is hereby repealed.

{closing}

It is ordered, That the rules shall become effective July 1, 1975.
"""


@pytest.mark.parametrize(
    ("closing", "expected"),
    [
        (
            "The proposed rules, with these changes, are adopted.",
            "Every steel vat shall be washed daily with potable water.",
        ),
        ("We thank the parties.", None),
    ],
)
def test_an_order_that_adopts_the_proposal_with_changes_gives_its_text(closing, expected):
    hearing = HEARING.format(rule=VATS, staff="It is a good rule.", witness="I have no view.")
    versions = rebuilt(linked(order=ORDER, hearing=hearing, decision=DECISION.format(closing=closing)))
    assert (versions["52.7 1975"].text if "52.7 1975" in versions else None) == expected
    assert versions["52.2 1975"].repealed


def test_fewer_changes_than_were_announced_rebuild_nothing():
    assert not rebuilt(heard(VATS, 'There are two changes. The word "steel" replaces "tin". The other is slight.'))


def test_a_question_that_is_confirmed_states_the_change():
    hearing = HEARING.replace(
        "What changes are proposed in this rule?", 'Is the only change that "tin" becomes "steel"?'
    )
    (version,) = rebuilt(linked(order=ORDER, hearing=hearing.format(rule=VATS, staff="Yes.", witness="None."))).values()
    assert version.text == "Every tin vat shall be washed twice daily with potable water."


def test_a_sentence_that_was_added_is_taken_off_though_it_is_not_quoted():
    knowledge = heard(f"{VATS} A log shall be kept.", "The only change is the addition of the last sentence.")
    (version,) = rebuilt(knowledge).values()
    assert version.text == "Every steel vat shall be washed twice daily with potable water."


@pytest.mark.parametrize(
    ("added", "ending"),
    [("and shall be kept covered", "water and shall be kept covered."), ("or brine", None)],
)
def test_a_clause_that_is_added_with_no_place_goes_at_the_end(added, ending):
    versions = rebuilt(heard(VATS, "It is new.", f'We ask the Board to add "{added}".')).values()
    assert [version.text.partition("potable ")[2] for version in versions] == ([ending] if ending else [])


def test_a_change_that_one_document_tells_twice_is_recorded_once():
    knowledge = heard(VATS, 'The word "raw" has been deleted. The only change is the deletion of the word "raw".')
    assert [revision.quote[:8] for revision in knowledge.revisions] == ["The only"]
