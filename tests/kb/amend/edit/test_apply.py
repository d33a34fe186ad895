"""The apply step, forwards and backwards, on invented rules for dairies."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from corpus.text.reading import Mark, MarkKind, Reading
from extract.model.amendments import Change, Provision, Target
from extract.model.vocabulary import Action
from kb.amend.edit.apply import applied, inverse
from kb.amend.edit.locate import NotApplicableError
from tests.amending import revisions

PLAIN = "Every tin vat shall be washed daily. The vat shall be of tin, and shall be covered."
OUTLINE = (
    "A dairy shall keep:\n(a) Vats. A vat shall be covered. It shall be washed daily.\n(b) Cans, which shall be:\n"
    "(1) Of tin; and\n(2) Sealed.\n(c) A cooler."
)
TERMS = "In this part:\nChurn means a drum for butter.\nVat means:\n(1) A tank; or\n(2) A tub.\nWhey means the residue."
LETTERS = "\n".join(f"({letter}) Item {letter.upper()}." for letter in "abcdefgh")


def amended(body, sentence, **parts):
    text = Provision(Reading(body), **parts)
    found = revisions(sentence)
    assert found
    for revision in found:
        text = applied(text, revision.change)
    return text


@pytest.mark.parametrize(
    ("body", "sentence", "was", "now"),
    [
        (PLAIN, 'Change "daily" to "weekly".', "daily", "weekly"),
        (PLAIN, 'In the second sentence change "tin" to "steel".', "of tin", "of steel"),
        (PLAIN, 'Change "tin" to "steel" after "Every".', "Every tin", "Every steel"),
        (PLAIN, 'Change "tin" to "steel" wherever it appears.', "tin", "steel"),
        (PLAIN, 'Change "tin" to "steel" in both places.', "tin", "steel"),
        (PLAIN, 'Change "tin" to "steel" the second time it appears.', "of tin", "of steel"),
        (PLAIN, 'Change "every" to "each".', "Every", "Each"),
        (PLAIN, 'Insert "well" before "covered".', "be covered", "be well covered"),
        (PLAIN, 'Insert "or copper" after "of tin".', "of tin,", "of tin or copper,"),
        (PLAIN, 'Insert "not" between "shall" and "be covered".', "shall be covered", "shall not be covered"),
        (PLAIN, 'Add the words "at night" at the end.', "covered.", "covered at night."),
        (PLAIN, 'Add the following sentence: "No lid shall leak."', "covered.", "covered. No lid shall leak."),
        (PLAIN, 'Delete "daily".', " daily", ""),
        (PLAIN, 'Delete the words "and shall be covered".', ", and shall be covered", ""),
        (PLAIN, "Delete the first sentence.", "Every tin vat shall be washed daily. ", ""),
        (PLAIN, "Strike out the last four words.", ", and shall be covered", ""),
        (PLAIN, 'Strike all after "of tin".', ", and shall be covered", ""),
        (PLAIN, 'Strike "of tin" and all that follows through "shall be".', "of tin, and shall be ", ""),
        (
            PLAIN,
            'The first sentence is revised to read: "Wash every vat."',
            "Every tin vat shall be washed daily.",
            "Wash every vat.",
        ),
        ("A hand-operated churn is exempt.", 'Change "hand operated" to "small".', "hand-operated", "small"),
        ('Mark it "raw milk" in red.', 'Change "raw milk" to "cream".', "raw milk", "cream"),
        ("Cool to 5 degrees in 15 or 2.5 hours.", 'Change "5" to "4".', "to 5", "to 4"),
        (
            "Milk is tested (1) by taste; (2) by taste and smell.",
            'In clause (2) change "taste" to "sight".',
            "(2) by taste",
            "(2) by sight",
        ),
        (OUTLINE, 'In the first sentence of paragraph (a) change "shall" to "may".', "A vat shall", "A vat may"),
        (OUTLINE, 'In the introductory text of paragraph (b) change "shall" to "must".', "which shall", "which must"),
        (OUTLINE, 'Remove "and" at the end of paragraph (b)(1).', "tin; and", "tin;"),
        (OUTLINE, "Paragraph (b)(2) is removed.", "\n(2) Sealed.", ""),
        (
            OUTLINE,
            "Paragraph (b) is removed and reserved.",
            "Cans, which shall be:\n(1) Of tin; and\n(2) Sealed.",
            "[Reserved]",
        ),
        (
            OUTLINE,
            'Paragraph (c) is revised to read: "Two coolers and a pump."',
            "A cooler.",
            "Two coolers and a pump.",
        ),
        (OUTLINE, 'Add paragraph (b)(3) to read: "(3) Clean."', "Sealed.", "Sealed.\n(3) Clean."),
        (OUTLINE, 'Add the following new paragraph: "(d) A pump."', "cooler.", "cooler.\n(d) A pump."),
        (
            OUTLINE,
            'Redesignate paragraph (c) as paragraph (d), and add a new paragraph (c) to read: "(c) A pump."',
            "(c) A cooler.",
            "(c) A pump.\n(d) A cooler.",
        ),
        (
            LETTERS,
            'Redesignate paragraph (h) as paragraph (i), and add a new paragraph (h) to read: "(h) New."',
            "(h) Item H.",
            "(h) New.\n(i) Item H.",
        ),
        (
            LETTERS,
            "Redesignate paragraphs (a) and (b) as paragraphs (b) and (a).",
            "A.\n(b) Item B.",
            "B.\n(b) Item A.",
        ),
        (TERMS, 'In the definition of "Vat" change "tub" to "trough".', "tub", "trough"),
        (TERMS, 'Remove the definition of "Vat".', "Vat means:\n(1) A tank; or\n(2) A tub.\n", ""),
        (
            TERMS,
            'Add a definition of "Curd" to read: "Curd means the solids."',
            "butter.",
            "butter.\nCurd means the solids.",
        ),
    ],
)
def test_makes_a_change_and_touches_nothing_else(body, sentence, was, now):
    assert was in body
    assert amended(body, sentence).body.text == body.replace(was, now)


@pytest.mark.parametrize(
    ("body", "sentence", "problem"),
    [
        (PLAIN, 'Change "tin" to "steel".', "stands in 2 places"),
        (PLAIN, 'Change "tin" to "steel" in the three places where it appears.', "stands in 2 places"),
        (PLAIN, 'Change "cover" to "lid".', "is not found"),
        (PLAIN, 'In the second sentence delete "daily".', "not found at the place named"),
        (PLAIN, 'Insert the word "raw".', "does not say where"),
        (PLAIN, "Delete the fifth sentence.", "no fifth sentence"),
        (PLAIN, "Strike out the last two words in the third line.", "cannot be told"),
        (PLAIN, "Delete the footnote.", "no such note"),
        (OUTLINE, "Paragraph (f) is removed.", "no clause (f)"),
        (OUTLINE, 'Add a new paragraph (c) to read: "(c) A pump."', "already has a clause (c)"),
        (OUTLINE, "Redesignate paragraph (a) as paragraph (c).", "already has a clause (c)"),
        (TERMS, 'Remove the definition of "Curd".', 'definition of "Curd"'),
    ],
)
def test_refuses_to_guess(body, sentence, problem):
    with pytest.raises(NotApplicableError) as raised:
        amended(body, sentence)
    assert problem in str(raised.value)


def test_changes_headings_and_notes():
    parts = {"heading": Reading("Vats in general"), "notes": (Reading("Goats are exempt."), Reading("Until May."))}
    text = amended(PLAIN, 'The words "in general" in the heading are deleted, and note 2 is deleted.', **parts)
    assert (text.heading.text, [note.text for note in text.notes]) == ("Vats", ["Goats are exempt."])
    assert text.body.text == PLAIN


def test_repair_marks_stay_on_their_words():
    at = PLAIN.index("covered")
    body = Reading(PLAIN, marks=(Mark(at, at + len("covered"), MarkKind.REPAIRED, "covcred", "a test", 0.9),))
    new = Reading("twice a day", marks=(Mark(0, 5, MarkKind.DOUBTFUL, "twice", "a test", 0.5),))
    result = applied(Provision(body), Change(Action.SUBSTITUTE, Target(), "daily", Provision(new))).body
    assert [result.text[mark.start : mark.end] for mark in result.marks] == ["twice", "covered"]


@pytest.mark.parametrize(
    "sentence",
    ['Delete "daily".', "Delete the first sentence.", 'The rule is revised to read: "Every vat shall be washed."'],
)
def test_cannot_go_back_where_the_old_words_or_their_place_are_unknown(sentence):
    (revision,) = revisions(sentence)
    with pytest.raises(NotApplicableError):
        applied(amended(PLAIN, sentence), inverse(revision.change))


WORDS = "milk cream butter curd whey vat can lid pump hose".split()


@given(st.permutations(WORDS), st.integers(1, 7), st.sampled_from([Action.SUBSTITUTE, Action.INSERT, Action.DELETE]))
def test_a_change_and_its_inverse_cancel(words, at, action):
    *kept, spare = words
    text = Provision(Reading(" ".join(kept) + "."))
    old = None if action is Action.INSERT else kept[at]
    new = None if action is Action.DELETE else Provision(Reading(spare))
    change = Change(action, Target(after=kept[at - 1]), old, new)
    changed = applied(text, change)
    assert changed != text
    assert applied(changed, inverse(change)) == text
