"""Proposers, stages, outcomes and completeness, over invented hearings, orders and floor debates on milk."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from extract.model.vocabulary import Status
from tests.amending import ISSUER, STAFF, WITNESS, brief, revisions

HEARING = {"status": Status.PROPOSED}
STAFFS = {**HEARING, "speaker": STAFF}
WITNESSES = {**HEARING, "speaker": WITNESS}
ORDER = {"status": Status.ADOPTED}
FLOOR = {"status": Status.RECOMMENDED}


@pytest.mark.parametrize(
    ("setting", "paragraphs", "proposer", "stage", "outcome"),
    [
        (STAFFS, ['The word "raw" has been deleted.'], ISSUER, "notice", "proposed"),
        (STAFFS, ['It is now proposed to delete the word "raw".'], ISSUER, "proceeding", "proposed"),
        (
            STAFFS,
            ["Q. Are any further changes proposed?", 'Yes, we would delete the word "raw".'],
            ISSUER,
            "proceeding",
            "proposed",
        ),
        (
            STAFFS,
            ['Counsel for the Cheese Guild suggested that the word "raw" be deleted.'],
            "Cheese Guild",
            "proceeding",
            "proposed",
        ),
        (STAFFS, ['We proposed to delete the word "raw". That proposal is withdrawn.'], ISSUER, "notice", "withdrawn"),
        (WITNESSES, ['We ask that the word "raw" be deleted.'], "Omar Reyes", "counterproposal", "proposed"),
        (WITNESSES, ['The word "raw" should be deleted.'], "Omar Reyes", "counterproposal", "proposed"),
        (WITNESSES, ['Simply strike the word "raw".'], "Omar Reyes", "counterproposal", "proposed"),
        (
            WITNESSES,
            ['If the rule is adopted, we ask that the word "raw" be deleted.'],
            "Omar Reyes",
            "counterproposal",
            "proposed",
        ),
        (
            WITNESSES,
            ['I urge that "raw" be deleted. That change should be adopted.'],
            "Omar Reyes",
            "counterproposal",
            "proposed",
        ),
        (WITNESSES, ['The proposal would delete the word "raw".'], ISSUER, "notice", "proposed"),
        (WITNESSES, ['We object to the deletion of the word "raw".'], ISSUER, "notice", "proposed"),
        (WITNESSES, ['We support the proposal to delete the word "raw".'], ISSUER, "notice", "proposed"),
        (WITNESSES, ['The Board proposes to delete the word "raw".'], ISSUER, "notice", "proposed"),
        (ORDER, ['The word "raw" will be deleted.'], ISSUER, "order", "adopted"),
        (ORDER, ['We find that the word "raw" should be deleted.'], ISSUER, "order", "adopted"),
        (ORDER, ['The notice proposed to delete the word "raw".'], ISSUER, "notice", "proposed"),
        (ORDER, ['The word "raw" is deleted, as requested by Hill Farms.'], "Hill Farms", "order", "adopted"),
        (
            ORDER,
            ['Hill Farms objects to the rule. It asks that the word "raw" be deleted.'],
            "Hill Farms",
            "counterproposal",
            "proposed",
        ),
        (
            ORDER,
            ['Hill Farms asks that "raw" be deleted.', "Heated milk is safe. The request is granted."],
            "Hill Farms",
            "counterproposal",
            "adopted",
        ),
        (
            ORDER,
            ['Hill Farms asks that "raw" be deleted. We do not agree.'],
            "Hill Farms",
            "counterproposal",
            "rejected",
        ),
        (
            ORDER,
            ['The request of Hill Farms that the word "raw" be deleted is denied.'],
            "Hill Farms",
            "counterproposal",
            "rejected",
        ),
        (
            ORDER,
            ['We do not adopt the suggestion that the word "raw" be deleted.'],
            None,
            "counterproposal",
            "rejected",
        ),
        (
            ORDER,
            ['One commenter suggested removing the word "raw". We decline to do so.'],
            "one commenter",
            "counterproposal",
            "rejected",
        ),
        (
            ORDER,
            ['All would be content if the word "raw" were deleted. That change will be made.'],
            ISSUER,
            "order",
            "adopted",
        ),
        (
            FLOOR,
            ['Mr. Vail moved to strike out "raw".', "A long debate followed.", "The motion was carried."],
            "Mr. Vail",
            "proceeding",
            "adopted",
        ),
        (FLOOR, ['Mr. Vail moved to strike out "raw"; which was agreed to.'], "Mr. Vail", "proceeding", "adopted"),
        (FLOOR, ['Mr. Vail moved to strike out "raw," which motion was lost.'], "Mr. Vail", "proceeding", "rejected"),
        (
            FLOOR,
            ['Senator Vail offered an amendment to strike "raw"; the amendment was withdrawn.'],
            "Senator Vail",
            "proceeding",
            "withdrawn",
        ),
        (ORDER, ['At the request of Hill Farms the word "raw" has been deleted.'], "Hill Farms", "order", "adopted"),
        (
            ORDER,
            ['We heard the Cheese Guild. The Guild would strike the word "raw". The exception is overruled.'],
            "Cheese Guild",
            "counterproposal",
            "rejected",
        ),
        (ORDER, ['The brewers ask that the word "raw" be deleted.'], "the brewers", "counterproposal", "proposed"),
        (STAFFS, ['After some negotiation the word "raw" was deleted.'], "Dairy Board", "proceeding", "proposed"),
        (FLOOR, ['The word "raw" was stricken on motion of Dr. Amery.'], "Dr. Amery", "proceeding", "adopted"),
        (FLOOR, ['A proposal to omit the word "raw" was not adopted.'], None, "proceeding", "rejected"),
        (FLOOR, ['It was moved and seconded that "raw" be deleted. Carried.'], None, "proceeding", "adopted"),
        (
            FLOOR,
            ['Mr. Vail moved to strike out "raw".', "The meeting adjourned."],
            "Mr. Vail",
            "proceeding",
            "proposed",
        ),
    ],
)
def test_says_who_asked_and_what_came_of_it(setting, paragraphs, proposer, stage, outcome):
    (revision,) = revisions(*paragraphs, **setting)
    assert (brief(revision), revision.proposer, revision.stage, revision.outcome) == (
        "delete 3 raw",
        proposer,
        stage,
        outcome,
    )


@pytest.mark.parametrize(
    ("paragraphs", "complete"),
    [
        (['The only change is the deletion of the word "raw".'], True),
        (['The rule is unchanged except for the deletion of the word "raw".'], True),
        (['The word "raw" has been deleted. The rule is otherwise unchanged.'], True),
        (['The word "raw" has been deleted.', "Q. Is that the only change?", "Yes, it is."], True),
        (['The word "raw" has been deleted.', "Q. Are there any other changes?", "No."], True),
        (['The notice proposes to amend rule 3 by deleting the word "raw".'], True),
        (['The word "raw" has been deleted.'], False),
        (['The word "raw" has been deleted.', "Q. Is that the only change?", "No, there are more."], False),
        (['The only change in the first sentence is the deletion of the word "raw".'], False),
        (['The only change of substance is the deletion of the word "raw".'], False),
        (['The only changes are the deletion of the word "raw" and the insertion of an exception for goats.'], False),
        (['The only changes are the deletion of the word "raw" and a new exception for goats.'], False),
        (['Apart from the new exception, the only change is the deletion of the word "raw".'], False),
        (['The only change is in paragraph (b), where "raw" is deleted.'], True),
        (['The rule differs in one respect only: "raw" is deleted.'], True),
        (['The only change is that "raw" is deleted, with "fresh" creeping in lower down.'], False),
        (['Among other changes, rule 3 is amended by deleting the word "raw".'], False),
        (['Rule 3 is amended by deleting the word "raw". There are also several minor changes.'], False),
    ],
)
def test_knows_when_the_changes_are_all_that_were_made(paragraphs, complete):
    assert [revision.complete for revision in revisions(*paragraphs, **STAFFS)] == [complete]


@pytest.mark.parametrize(
    ("paragraphs", "expected"),
    [
        (
            ["The rule is revised to read as follows:", '"Every vat shall be covered."', "That is clearer."],
            ["restate 3 > Every vat shall be covered."],
        ),
        (
            ["The rule is revised to read as follows:", '"Every vat shall be covered.', "Hill Farms objects."],
            ["restate 3 > Every vat shall be covered."],
        ),
        (["The rule is revised to read:", 'Every vat shall be covered."'], ["restate 3 > Every vat shall be covered."]),
        (
            ["The rule is revised to read:", '"(a) Cover each vat.', '"(b) Wash each can."'],
            ["restate 3 > (a) Cover each vat.\n(b) Wash each can."],
        ),
        (
            ["The rule is revised to read:", '"Every vat shall be', 'covered at night."'],
            ["restate 3 > Every vat shall be covered at night."],
        ),
        (['We substitute the word "steel" for the term', '"tin" in the rule.'], ["substitute 3 tin > steel"]),
        (['The word "raw" was called vague. We have taken it out.'], ["delete 3 raw"]),
        (["Rule 8 duplicates rule 4 and is therefore eliminated."], ["repeal 8"]),
        (['The trouble lies in the words "and also". These words will be deleted.'], ["delete 3 and also"]),
        (
            ["The second sentence is obscure.", 'The sentence is reworded as follows: "Every vat shall be covered."'],
            ["restate 3 [second sentence] > Every vat shall be covered."],
        ),
        (['As to rule 9, nobody objects. The word "raw" is deleted.'], ["delete 9 raw"]),
        (['To agree with rule 9, the word "raw" is deleted.'], ["delete 3 raw"]),
        (["Changes were accepted in rules 6 and 7; and rule 8 was struck out."], ["repeal 8"]),
        (['Q. You would delete the word "raw".'], []),
        (
            ['The word "tin" was changed to "steel". It is now proposed to revert to the present wording.'],
            ["substitute 3 tin > steel", "substitute 3 steel > tin"],
        ),
        (
            [
                "We ask that the period at the end be omitted and a comma be substituted for it, "
                'and that the following be added thereafter: "unless it is empty."'
            ],
            ["substitute 3 [at the end] . > ,", "insert 3 [at the end] > unless it is empty."],
        ),
    ],
)
def test_reads_across_sentences_and_paragraphs(paragraphs, expected):
    assert [brief(revision) for revision in revisions(*paragraphs, **STAFFS)] == expected


ASKS = 'The Cheese Guild asks that the word "raw" be deleted.'
ALSO_ASKS = 'It also asks that "tin" be changed to "steel".'


@pytest.mark.parametrize(
    ("setting", "sentences", "outcomes"),
    [
        (ORDER, [ASKS, "The point is well taken."], ["adopted"]),
        (ORDER, [ASKS, "The evidence supports it, and the rule has been modified accordingly."], ["adopted"]),
        (ORDER, [ASKS, "The objection is sustained."], ["adopted"]),
        (ORDER, [ASKS, "The word is plainly needless and will be deleted."], ["adopted"]),
        (ORDER, [ASKS, "We are not persuaded."], ["rejected"]),
        (ORDER, [ASKS, "The rule will not be changed."], ["rejected"]),
        (ORDER, [ASKS, "We see no reason to disturb the wording."], ["rejected"]),
        (ORDER, [ASKS, "It is inexpedient to alter this section."], ["rejected"]),
        (ORDER, [ASKS, "We do not think it wise, and the rule will stand as proposed."], ["rejected"]),
        (ORDER, [ASKS, "Cream is covered elsewhere, and the deletion is unnecessary."], ["rejected"]),
        (ORDER, [ASKS, "It urges that the rule be revised accordingly."], ["proposed"]),
        (ORDER, [ASKS, ALSO_ASKS, "The first request is granted and the second denied."], ["adopted", "rejected"]),
        (ORDER, [ASKS, ALSO_ASKS, "Both requests are denied."], ["rejected", "rejected"]),
        (ORDER, [ASKS, ALSO_ASKS, "This request is granted."], ["proposed", "adopted"]),
        (ORDER, ['The notice proposed to delete the word "raw".', "The objection is sustained."], ["proposed"]),
        (FLOOR, ['Mr. Vail moved to strike out "raw".', "Decided in the negative."], ["rejected"]),
        (FLOOR, ['Mr. Vail moved to strike out "raw".', "The vote stood: ayes 21, noes 4."], ["adopted"]),
        (FLOOR, ['Mr. Vail moved to strike out "raw".', "The vote was 4 in favor and 21 against."], ["rejected"]),
        (
            FLOOR,
            ['Mr. Vail moved to strike out "raw".', "The chair said the committee would accept this."],
            ["adopted"],
        ),
    ],
)
def test_a_later_sentence_gives_the_verdict(setting, sentences, outcomes):
    assert [revision.outcome for revision in revisions(" ".join(sentences), **setting)] == outcomes


@pytest.mark.parametrize(
    ("paragraph", "expected"),
    [
        ('The Guild objects to the word "raw". The word has been deleted.', "delete 3 raw"),
        (
            'The Guild objects to the words "at once". It is right, and "daily" is substituted.',
            "substitute 3 at once > daily",
        ),
        (
            'The Guild objects to the word "tin". It rusts. The word "steel" is used instead.',
            "substitute 3 tin > steel",
        ),
        ('The rule calls for "three" vats. We have changed this to "two".', "substitute 3 three > two"),
        ('The rule has the word "raw" before "milk". This word is deleted.', 'delete 3 [before "milk"] raw'),
        ('The rule ends with the words "or cream". We have dropped them.', "delete 3 [at the end] or cream"),
        ('The label says "Raw". It has been removed.', None),
    ],
)
def test_follows_words_that_point_back(paragraph, expected):
    assert [brief(revision) for revision in revisions(paragraph)] == ([expected] if expected else [])


@pytest.mark.parametrize(
    "opening",
    [
        "However,",
        "Because no one sells such milk any more",
        "In order not to burden small farms",
        "As a protection against fraud",
        "It may be noted that",
        "In deference to this objection",
        "Second,",
    ],
)
def test_an_opening_phrase_does_not_change_what_is_stated(opening):
    (revision,) = revisions(f'{opening} the word "raw" has been deleted.')
    assert (brief(revision), revision.outcome) == ("delete 3 raw", "adopted")


def test_a_source_covers_the_sentence_and_its_quotation():
    (revision,) = revisions(
        "Vats matter.", "The rule is revised to read:", '"Every vat shall be covered."', "So be it."
    )
    assert (revision.source.first_line, revision.source.last_line) == (3, 5)


def test_a_numbered_paragraph_is_a_clause_where_rules_have_numbers_of_their_own():
    found = revisions("Paragraph 2 is deleted.", "Rule 9 is repealed.", numbers=["77.3", "77.9"], subject="77.3")
    assert [brief(revision) for revision in found] == ["delete 77.3(2)", "repeal 77.9"]


FRAGMENTS = [
    *"strike insert substitute for with to by and or in of after before between the word".split(),
    *"words a comma following".split(),
    *'" " \' “ ” : ; , . ? ( ) (a) (b)(2) § rule 4 7.9 paragraph sentence first last note heading 30 ten'.split(),
    *[
        "is amended",
        "to read",
        "as follows",
        "* * *",
        "in its place",
        "redesignate",
        "as",
        "Sec. 2.",
        '"tin"',
        "definition of",
    ],
]
PARAGRAPHS = st.lists(
    st.lists(st.sampled_from(FRAGMENTS), max_size=16).map(" ".join) | st.text(max_size=40), max_size=5
)


@given(PARAGRAPHS, st.booleans())
def test_any_text_gives_revisions_with_real_sources(paragraphs, amending):
    for revision in revisions(*paragraphs, amending=amending):
        assert 1 <= revision.source.first_line <= revision.source.last_line < 2 * len(paragraphs)


def test_a_note_is_added_though_its_purpose_is_told_first():
    told = "The old note has been deleted and the usual footnote allowing relief to small dairies, has been added."
    assert brief(revisions(told, **STAFFS)[-1]) == "add 3 [note]"


def test_a_supposed_change_is_a_request_if_somebody_asked_for_it():
    told = 'If the rule were revised to omit the word "raw" as requested by the Cheese Guild, cream would be covered.'
    (revision,) = revisions(told, **ORDER)
    assert (brief(revision), revision.proposer, revision.stage) == ("delete 3 raw", "Cheese Guild", "counterproposal")
