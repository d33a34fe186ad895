"""Single sentences, invented for these tests, from dairies, harbours, mines, schools and other fields."""

from dataclasses import replace

import pytest

from corpus.text.reading import Mark, MarkKind
from extract.amendments.revisions import find_revisions
from extract.citations.numbering import Numbering
from extract.model.description import Description
from tests.amending import brief, remarks, revisions

SUBSTITUTIONS = [
    (
        'The present rule reads "sixty days"; this has been changed to "ninety days".',
        "substitute 3 sixty days > ninety days",
    ),
    (
        'The word "rope" is changed to "cable", "hemp" to "steel", and "weekly" to "daily".',
        "substitute 3 rope > cable",
        "substitute 3 hemp > steel",
        "substitute 3 weekly > daily",
    ),
    (
        'We changed "rope" in the first sentence and in the last sentence to "cable".',
        "substitute 3 [first sentence] rope > cable",
        "substitute 3 [last sentence] rope > cable",
    ),
    (
        "The clearance has been changed from 1 1/2 inches to 2 inches in the proposed rule.",
        "substitute 3 1 1/2 inches > 2 inches",
    ),
    (
        'Change the period at the end to a semicolon and add "provided that it is dry".',
        "substitute 3 [at the end] . > ;",
        "insert 3 [at the end] > provided that it is dry",
    ),
    ('The word "steel" is substituted for the word "tin".', "substitute 3 tin > steel"),
    (
        'The only change is the substitution of "steel" for "tin" in the first sentence.',
        "substitute 3 [first sentence] tin > steel",
    ),
    ('In regulation 5(2), for "30 days" substitute "28 days".', "substitute 5(2) 30 days > 28 days"),
    (
        'The proposal would replace the phrase "clean water" with "potable water".',
        "substitute 3 clean water > potable water",
    ),
    (
        'The term "harbour master" has been replaced in the rule by the words "port captain".',
        "substitute 3 harbour master > port captain",
    ),
    ('The word "pupil" takes the place of "scholar".', "substitute 3 scholar > pupil"),
    ('The term "davy lamp" gives way to "safety lamp".', "substitute 3 davy lamp > safety lamp"),
    ('The only change is that "tin" becomes "steel".', "substitute 3 tin > steel"),
    (
        'The word "tin" in the present rule has been changed in the proposed rule to "steel".',
        "substitute 3 tin > steel",
    ),
    ('In the heading of § 12.4, "Vats" is corrected to read "Tanks".', "substitute 12.4 [heading] Vats > Tanks"),
    ('The word "tin," wherever it occurs, should be "steel."', "substitute 3 [wherever it appears] tin > steel"),
    ('In place of the word "tin" we would use the word "steel".', "substitute 3 tin > steel"),
    ('The time allowed has been changed from "ten days" to "five days".', "substitute 3 ten days > five days"),
    ("In Rule 12 the period of notice is increased from 30 days to 60 days.", "substitute 12 30 days > 60 days"),
    ("The limit in rule 12 has been reduced from 40 to 35 pounds.", "substitute 12 40 > 35"),
    (
        "The only change is that the interval has been extended from six months to twelve months.",
        "substitute 3 six months > twelve months",
    ),
    ("The figures 30 and 60 are changed to 45 and 90, respectively.", "substitute 3 30 > 45", "substitute 3 60 > 90"),
    (
        "The fractions one-half and three-quarters have been changed to five-eighths and "
        "seven-eighths inch, respectively.",
        "substitute 3 one-half > five-eighths",
        "substitute 3 three-quarters > seven-eighths",
    ),
    (
        'We would suggest changing "daily" to "weekly" and "pint" to "quart".',
        "substitute 3 daily > weekly",
        "substitute 3 pint > quart",
    ),
    (
        'Substitute "may" for "shall", and "owner" for "keeper".',
        "substitute 3 shall > may",
        "substitute 3 keeper > owner",
    ),
    (
        'In § 12.4(b), remove the words "milk plant" and add, in their place, the words "dairy plant".',
        "substitute 12.4(b) milk plant > dairy plant",
    ),
    (
        'In § 12.4, in paragraph (c), the word "weekly" is removed and the word "daily" is added in its place.',
        "substitute 12.4(c) weekly > daily",
    ),
    (
        'Section 8 is amended by striking "ten" each place such term appears and inserting "twelve".',
        "substitute 8 [wherever it appears] ten > twelve",
    ),
    (
        'Rule 5 is amended by deleting "$300" in the two places where it occurs and '
        'substituting in each case the following "$420".',
        "substitute 5 [in 2 places] $300 > $420",
    ),
    (
        'Rule 5 is amended by striking out "oak" the second time it appears and inserting in lieu thereof "ash".',
        "substitute 5 [the second time it appears] oak > ash",
    ),
    (
        'Mr. Oakes moved to amend by striking out in line 3 the words "or cream" and '
        'inserting in their stead the words "and butter".',
        "substitute 3 [line 3] or cream > and butter",
    ),
    (
        'Amend § 7.9 by removing the reference "§ 7.2" and adding the reference "§ 7.3" in its place.',
        "substitute 7.9 § 7.2 > § 7.3",
    ),
    (
        'Sections 7.9 and 7.10 are amended by replacing "Chief" with "Director".',
        "substitute 7.9 Chief > Director",
        "substitute 7.10 Chief > Director",
    ),
    (
        'The second sentence has been revised by substituting after "vessel" the words '
        '"at anchor" for the words "at rest".',
        'substitute 3 [second sentence, after "vessel"] at rest > at anchor',
    ),
    (
        'It is now proposed to keep to the old rule and retain the term "wharf" instead of the word "pier".',
        "substitute 3 pier > wharf",
    ),
    (
        'The word "net" is inserted before the word "weigh", and this word is changed to "weight".',
        'insert 3 [before "weigh"] > net',
        "substitute 3 weigh > weight",
    ),
    (
        'In clause (2) under the heading Steam Boilers the figure "150" is changed to "175".',
        'substitute 3(2) [under "Steam Boilers"] 150 > 175',
    ),
]

INSERTIONS = [
    (
        'The words "or chain" were, at the request of the builders, inserted after "cable".',
        'insert 3 [after "cable"] > or chain',
    ),
    ('The words "by hand", left out by mistake, are restored after "worked".', 'insert 3 [after "worked"] > by hand'),
    ("The proposal adds a sentence providing that no rope shall be spliced.", "insert 3 [a sentence]"),
    ('The words "or goat" have been added following the word "cow".', 'insert 3 [after "cow"] > or goat'),
    (
        'The only change in Rule 9 is the addition of the words "or goat" after the word "cow".',
        'insert 9 [after "cow"] > or goat',
    ),
    ('In regulation 5, after "cows" insert "or goats".', 'insert 5 [after "cows"] > or goats'),
    (
        'We recommend that the words "at least" be placed before the word "twice".',
        'insert 3 [before "twice"] > at least',
    ),
    ('We ask that the words "at least" be put in ahead of "twice".', 'insert 3 [before "twice"] > at least'),
    (
        'Insert "properly" between the words "be" and "ventilated".',
        'insert 3 [after "be", before "ventilated"] > properly',
    ),
    ("Insert the word iron before the word ladder.", 'insert 3 [before "ladder"] > iron'),
    ("He moved to insert the words wrought iron before the word ladder.", 'insert 3 [before "ladder"] > wrought iron'),
    ('Add the words "or goat" to the end of the first sentence.', "insert 3 [first sentence, at the end] > or goat"),
    (
        'Section 4 is amended by inserting after the word "cows" a comma and the word "goats".',
        'insert 4 [after "cows"] > , goats',
    ),
    (
        'Section 4 is amended by inserting immediately before "by weight" the following: "(as packed)".',
        'insert 4 [before "by weight"] > (as packed)',
    ),
    (
        'Section 4 is amended by adding thereto the following proviso: "Provided, that cream is exempt."',
        "insert 4 [at the end] > Provided, that cream is exempt.",
    ),
    (
        'A new sentence is added at the end of rule 4, reading "Every vat shall be covered."',
        "insert 4 [a sentence, at the end] > Every vat shall be covered.",
    ),
    (
        'The objection is met by adding the following to the note: "Small dairies are exempt from this rule."',
        "insert 3 [note, at the end] > Small dairies are exempt from this rule.",
    ),
    ('The rule has been changed by inserting the word "raw" so that it reads "raw milk".', "insert 3 > raw"),
    (
        'Strike "hourly" and insert "each shift" after "inspected".',
        "delete 3 hourly",
        'insert 3 [after "inspected"] > each shift',
    ),
]

DELETIONS = [
    ('The proposed rule omits the words "where practicable".', "delete 3 where practicable"),
    (
        'I would strike the words "where practicable" from the second sentence.',
        "delete 3 [second sentence] where practicable",
    ),
    ('The words "daily" and "thoroughly" are deleted.', "delete 3 daily", "delete 3 thoroughly"),
    (
        'The phrase "or cream," which appears in the second sentence, has been deleted.',
        "delete 3 [second sentence] or cream",
    ),
    (
        'The one change is the omission from the present rule of the phrase "and at every landing".',
        "delete 3 and at every landing",
    ),
    ('The word "said" has been dropped before the word "teacher".', 'delete 3 [before "teacher"] said'),
    ('It was decided to delete the words "in general" in the title of the rule.', "delete 3 [heading] in general"),
    ('[Words "or by lantern" deleted in the proposal.]', "delete 3 or by lantern"),
    ('Amend § 7.9 by removing "and" after the semicolon in paragraph (a)(1).', 'delete 7.9(a)(1) [after ";"] and'),
    ("The note to rule 4 is deleted.", "delete 4 [note]"),
    ("Footnote 2 has been eliminated, since its date has passed.", "delete 3 [note, note 2]"),
    (
        "Delete the second and third sentences of paragraph (b).",
        "delete 3(b) [third sentence]",
        "delete 3(b) [second sentence]",
    ),
    ("The last two words of rule 8 were cut out.", "delete 8 [last 2 words]"),
    ("Paragraph (b)(2) of § 7.9 is removed.", "delete 7.9(b)(2)"),
    ("In § 7.9, paragraph (b) is removed and reserved.", "delete 7.9(b)"),
    (
        'In § 7.9, remove the definitions of "Vat" and "Churn".',
        'delete 7.9 [definition of "Vat"]',
        'delete 7.9 [definition of "Churn"]',
    ),
    ('Rule 4 is amended by striking out all after the word "vat".', 'delete 4 [all after "vat"]'),
    ("Sections 4, 5 and 9 are repealed.", "repeal 4", "repeal 5", "repeal 9"),
    ("On motion of Dr. Amery, paragraph 12 was stricken out.", "repeal 12"),
    ("Omit regulation 7.", "repeal 7"),
]

RESTATEMENTS = [
    ('The title of the rule is changed to "Cables".', "restate 3 [heading] > Cables"),
    (
        'We suggest that the rule be reworded in this way: "Each cable shall be greased."',
        "restate 3 > Each cable shall be greased.",
    ),
    (
        'It is proposed to add the following note: "Note.—Hand hoists are exempt."',
        "add 3 [note] > Hand hoists are exempt.",
    ),
    (
        'Add a new paragraph reading as follows: "Each cable shall be greased."',
        "add 3 [at the end] > Each cable shall be greased.",
    ),
    ("It is proposed to renumber this rule as 14.", "redesignate 3 3 > 14"),
    ("Subdivisions 3 and 4 are renumbered 2 and 3.", "redesignate 3 (3), (4) > (2), (3)"),
    (
        'Rule 4 is rewritten as follows: "Every vat shall be kept covered."',
        "restate 4 > Every vat shall be kept covered.",
    ),
    (
        'To clarify the rule, the last sentence is changed to read "Every vat shall be covered".',
        "restate 3 [last sentence] > Every vat shall be covered.",
    ),
    (
        "Section twelve is hereby amended so as to read as follows: Every vat shall be covered.",
        "restate 12 > Every vat shall be covered.",
    ),
    (
        'We propose the following wording for rule 4: "§ 4. Vats.—Every vat shall be covered."',
        "restate 4 > Every vat shall be covered.",
    ),
    ('He moved that rule 4 read "No boy shall work below ground."', "restate 4 > No boy shall work below ground."),
    (
        'It was agreed that rule 4 should read "Each shaft shall, where possible," etc.',
        "restate 4 [part of the text] > Each shaft shall, where possible ...",
    ),
    (
        "Section 2 is amended by deleting clause (b) in its entirety and inserting in "
        'lieu thereof the following: "(b) Each vat shall be covered."',
        "restate 2(b) > (b) Each vat shall be covered.",
    ),
    (
        'Rule 4 is amended by striking out all after the word "vat" and inserting "shall be covered".',
        'restate 4 [all after "vat"] > shall be covered',
    ),
    (
        'The code is amended by adding after section 13 the following new section: "Sec. '
        '13a. Vats.—No vat shall be of zinc."',
        "add 13a > No vat shall be of zinc.",
    ),
    (
        "The code is amended by adding a section, to be numbered 14, which section reads "
        'as follows: "No vat shall be of zinc."',
        "add 14 > No vat shall be of zinc.",
    ),
    (
        "Section 4 is amended by adding at the end thereof the following new subsection: "
        '"(d) No vat shall be of zinc."',
        "add 4(d) > (d) No vat shall be of zinc.",
    ),
    ("A footnote has been added.", "add 3 [note]"),
    (
        "Sections 4 and 5 are renumbered as sections 5 and 6, respectively.",
        "redesignate 4 4 > 5",
        "redesignate 5 5 > 6",
    ),
    (
        "Amend § 7.9 by redesignating paragraphs (b) through (d) as paragraphs (c) through (e).",
        "redesignate 7.9 (b), (c), (d) > (c), (d), (e)",
    ),
]

QUOTED_IN_OTHER_WAYS = [
    ("The word “daily” is replaced by “weekly.”", "substitute 3 daily > weekly"),
    ("The word 'daily' is replaced by 'weekly'.", "substitute 3 daily > weekly"),
    ("The words ‘owners’ agents’ are replaced by ‘brokers’.", "substitute 3 owners’ agents > brokers"),
    ("The words ``daily'' and ``nightly'' are struck out.", "delete 3 daily", "delete 3 nightly"),
    ('Strike out "daily and insert "weekly".', "substitute 3 daily > weekly"),
    ('Substitute the word weekly" for the word "daily".', "substitute 3 daily > weekly"),
    ('Substitute the word "weekly\' for the word "daily".', "substitute 3 daily > weekly"),
    ('The words "or cream have been deleted.', "delete 3 or cream"),
    ('Strike the words "marked "Grade A" in red".', 'delete 3 marked "Grade A" in red'),
    ('Change "a 6" pipe" to "an 8" pipe".', 'substitute 3 a 6" pipe > an 8" pipe'),
    ('Strike the words "shall not be replaced or removed".', "delete 3 shall not be replaced or removed"),
]

NEAR_MISSES = [
    "The pump should be replaced.",
    "The worn section of pipe was removed in March.",
    "The section was removed and replaced with copper.",
    "The temperature was raised from 140 to 145 degrees.",
    "Rule 4 requires that the temperature be raised from 140 to 145 degrees.",
    "Under rule 4 the speed must be reduced from 30 to 20 miles per hour.",
    "The permit may be revoked under rule 4.",
    'The inspector shall insert the word "Condemned" on the tag.',
    'The words "Grade A" shall be removed from the can.',
    'The "Grade A" label shall be removed at once.',
    'The label "Grade A" was replaced by "Grade B" on every can.',
    'Remove the "Danger" sign when the blast is over.',
    'The lamp changes from "red" to "green" when the gate closes.',
    'The dial is changed from "off" to "on".',
    'The sign was changed to read "Closed".',
    'The addition of "preservatives" to milk is forbidden.',
    'They put "Fresh Today" on every bottle.',
    'This rule eliminates the need for "double inspection".',
    'The rule would eliminate the "small producer".',
    "He added a note of caution.",
    'He added, "The rule is a good one."',
    'The witness added "that is all I have to say."',
    "The company removed the title from the deed.",
    "Anyone who removes the note is liable to a fine.",
    "The court struck the sentence and ordered a new trial.",
    "I move to strike the last word.",
    "I move to strike the answer as not responsive.",
    "Rule 4 adds nothing to safety.",
    "Rule 4 was revised to make it clearer.",
    'Rule 4 reads "Every vat shall be kept covered."',
    'Rule 4 will then read as follows: "Every vat shall be kept covered."',
    'The word "daily" is retained.',
    'He did not propose to strike out "daily".',
    'He did not propose to strike out "daily" or to insert "weekly".',
    'We do not ask that the word "daily" be deleted.',
    'The word "daily" has not been deleted.',
    'The word "daily" should never be changed to "weekly".',
    'I don\'t think we should substitute "may" for "shall".',
    "No one has suggested that rule 4 be repealed.",
    "There is no reason to delete the last sentence.",
    "Nothing in this order repeals rule 4.",
    'It is unnecessary to insert the word "raw".',
    'Instead of deleting the word "daily", we have left the rule alone.',
    'The deletion of the word "daily" is not intended.',
    'We oppose striking out the word "daily".',
    'If the word "daily" were deleted, the vats would go unwashed.',
    'If the Board agrees, the word "daily" will be deleted.',
    'Suppose we substitute "may" for "shall".',
    'Deleting the word "daily" would weaken the rule.',
    'To strike out "daily" would be a mistake.',
    "Repeal of rule 4 would be unwise.",
    'The word "daily" could be deleted without harm.',
    'One might change "pint" to "quart".',
    'We considered replacing "tin" with "steel".',
    'Should the word "daily" be deleted?',
    'Why was "tin" changed to "steel"',
    'The chairman asked whether "daily" should be changed to "weekly".',
    'When the rules were last revised the word "daily" was deleted.',
    'In 1952 the word "nightly" was changed to "daily".',
    'Section 9 of the Harbors Act was amended by striking "tug".',
    'Section 5 of the act entitled "An Act to regulate ferries" is hereby repealed.',
    "§ 68. The court may amend any pleading by striking out the last paragraph.",
    'Strike "tin" and insert something better.',
]


@pytest.mark.parametrize(
    "case", [*SUBSTITUTIONS, *INSERTIONS, *DELETIONS, *RESTATEMENTS, *QUOTED_IN_OTHER_WAYS], ids=lambda case: case[0]
)
def test_reads_a_sentence(case):
    sentence, *expected = case
    assert [brief(revision) for revision in revisions(sentence)] == expected


@pytest.mark.parametrize("sentence", NEAR_MISSES)
def test_takes_nothing_from_a_near_miss(sentence):
    assert [brief(revision) for revision in revisions(sentence)] == []


def test_reads_a_verb_that_the_scan_damaged():
    text = 'The word "rope" has been chanqed to "cable".'
    at = text.index("chanqed")
    (remark,) = remarks(text)
    reading = replace(remark.reading, marks=(Mark(at, at + 7, MarkKind.DOUBTFUL, "chanqed", "not a word", 0.1),))
    found = find_revisions([replace(remark, reading=reading)], (), Numbering(), Description("Hoists"), ())
    assert [brief(revision) for revision in found] == ["substitute 3 rope > cable"]


def test_bare_figures_count_in_answer_to_a_question_on_changes():
    answer = "The distance of 10 feet has been changed to 12 feet."
    assert not revisions(answer)
    assert [brief(found) for found in revisions("Q. What change is made?", answer)] == [
        "substitute 3 10 feet > 12 feet"
    ]


def test_reads_italics_as_quotations():
    found = revisions("He moved to substitute dry chemical for soda acid.", emphasis=("dry chemical", "soda acid"))
    assert [brief(revision) for revision in found] == ["substitute 3 soda acid > dry chemical"]
