"""Invented sentences with asides, pronouns and turns of speech, each read by itself as `explain` reads it."""

import pytest

from extract.amendments.explain import explain

KILNS = "No kiln shall be fired at night."

READ = [
    (f'Section 4 of the Code is repealed and reenacted to read: "{KILNS}"', f"adopted restate > {KILNS}"),
    (f'Section 4 is repealed and re-enacted, with amendments, to read: "{KILNS}"', f"adopted restate > {KILNS}"),
    (f'Section 4 is repealed and recreated to read: "{KILNS}"', f"adopted restate > {KILNS}"),
    (f'Rule 8 is rescinded and the following adopted in its stead: "{KILNS}"', f"adopted restate > {KILNS}"),
    ('I move that "five" be stricken and that we insert "six".', "proposed substitute five > six"),
    ('We ask that "daily" be dropped or, failing that, replaced by "weekly".', "proposed substitute daily > weekly"),
    ('We ask you to delete the word "daily" or else change it to "weekly".', "proposed substitute daily > weekly"),
    ('Rule 7 as revised no longer includes the phrase "if feasible".', "adopted delete if feasible"),
    ('In rule 7 the words "or frozen" cease to have effect.', "adopted delete or frozen"),
    ("The fee in rule 4 is raised to $25 from $10.", "adopted substitute $10 > $25"),
    ('The word "tin" ought to be "steel".', "proposed substitute tin > steel"),
    ("The saving clause in rule 4 was stricken.", "adopted delete"),
    ("A cautionary footnote has been added to rule 4.", "adopted add"),
    ('He moved to strike "raw" so as to make rule 4 read "Milk shall be cooled."', "proposed delete raw"),
    ('We have taken the word "promptly" out of the rule.', "adopted delete promptly"),
    ('We would like to see the word "competent" put back in front of "person".', "proposed insert > competent"),
    (
        'Our association recommends that "shall" in the last sentence read "should".',
        "proposed substitute shall > should",
    ),
    ('The words "and sealed" are new.', "adopted insert > and sealed"),
    ("The last sentence is new.", "adopted insert"),
    (
        'In deference to this objection the words "at all times" will be stricken and the words '
        '"while men are underground" used instead.',
        "adopted substitute at all times > while men are underground",
    ),
    ("The committee agreed to withdraw paragraph 12.", "adopted repeal"),
    ("Paragraphs 7 and 8 were ordered stricken from the report.", "adopted repeal", "adopted repeal"),
    ('It was voted to make the word "must" in paragraph 3 "shall".', "adopted substitute must > shall"),
    ('Mr. Orr thought "copper" should be "bronze," and the committee agreed.', "adopted substitute copper > bronze"),
    ("Revise and republish § 12.6 to read as follows:", "adopted restate"),
    (
        'Section 7 is amended by striking "and" and all that follows through the period and inserting a period.',
        "adopted substitute and > .",
    ),
    ('The words "in good order" are surplusage and should come out.', "proposed delete in good order"),
    ('The proposal does away with the words "by hand".', "proposed delete by hand"),
    (
        'The revision consists of the elimination of the word "steam" and the substitution '
        'therefor of the word "power".',
        "adopted substitute steam > power",
    ),
    (
        'We ask that the rule be qualified by the words "where practicable" after "guarded".',
        "proposed insert > where practicable",
    ),
    (
        'I propose that we tack on the words "or equivalent" at the end of paragraph (c).',
        "proposed insert > or equivalent",
    ),
    (
        'The rule as adopted reads "within 48 hours" rather than "immediately".',
        "adopted substitute immediately > within 48 hours",
    ),
    (
        'The Bureau now recommends dropping the qualifier "substantial" from paragraph (a).',
        "proposed delete substantial",
    ),
    ('What we propose is simply to write "two" where the rule now has "three".', "proposed substitute three > two"),
    ('The adjective "automatic" is being deleted as redundant.', "adopted delete automatic"),
    (
        'It was agreed at the conference to add, immediately following the word "tank", a comma '
        'and the words "other than a portable tank".',
        "adopted insert > , other than a portable tank",
    ),
    (
        'To meet this objection the following proviso will be added to the rule: "Provided, That '
        'existing tanks may be continued in use."',
        "adopted insert > Provided, That existing tanks may be continued in use.",
    ),
    ('The title of the section has been shortened to "Guards".', "adopted restate > Guards"),
    ("It was moved, seconded and carried that paragraph 6 be stricken out.", "adopted repeal"),
    (
        'Mr. Noyes suggested the omission of the words "if possible," to which the committee assented.',
        "adopted delete if possible",
    ),
    ('Mr. Bell objected to the word "approved" and it was stricken out.', "adopted delete approved"),
    (
        "In § 30.7, paragraph (c) is redesignated as paragraph (d) and revised to read as follows:",
        "adopted redesignate (c) > (d)",
        "adopted restate",
    ),
    (
        "In § 30.13, designate the existing text as paragraph (a) and add paragraph (b) to read as follows:",
        "adopted redesignate the text > (a)",
        "adopted add",
    ),
    ('In section 5(1), the words from "and any" to "thereof" shall be omitted.', "adopted delete and any"),
    ('We considered and rejected the idea of changing "shall" to "may".', "rejected substitute shall > may"),
    (
        'The staff has no objection to striking "immediately" and putting "promptly" in its stead.',
        "proposed substitute immediately > promptly",
    ),
    ('The word "gasoline" has been broadened to "flammable liquid".', "adopted substitute gasoline > flammable liquid"),
    ('The term "driver" was dropped in favor of "operator".', "adopted substitute driver > operator"),
    ('The change involves merely the removal of two words, "and tested".', "adopted delete and tested"),
    ('We would prefer the word "examined" to the word "inspected".', "proposed substitute inspected > examined"),
    (
        'The maximum of "50 feet" specified in the present rule has been raised to "75 feet".',
        "adopted substitute 50 feet > 75 feet",
    ),
    ('In the exception, "may" has been made "shall".', "adopted substitute may > shall"),
    (
        'The phrase "as soon as possible" is indefinite, and we shall substitute for it "within 24 hours".',
        "adopted substitute as soon as possible > within 24 hours",
    ),
    (
        'The rule has been rephrased and now reads: "Exits shall be kept clear."',
        "adopted restate > Exits shall be kept clear.",
    ),
    ("Rule 15 is hereby vacated and set aside.", "adopted repeal"),
    ("Rule 16 is canceled.", "adopted repeal"),
    (
        'Mr. Ward moved that the clause "unless otherwise ordered" be expunged; lost.',
        "rejected delete unless otherwise ordered",
    ),
    (
        'A suggestion that "tested" be substituted for "inspected" did not meet with favor.',
        "rejected substitute inspected > tested",
    ),
    (
        "In § 8.6, paragraphs (b) and (c) are removed, and paragraph (d) is redesignated as new paragraph (b).",
        "adopted delete",
        "adopted delete",
        "adopted redesignate (d) > (b)",
    ),
    ('Amend § 8.9 by capitalizing the word "state" in paragraph (a).', "adopted substitute state > State"),
    ("In § 8.12, add and reserve paragraph (c).", "adopted add > (c) [Reserved]"),
    ("Section 8.13 is transferred to subpart C and redesignated as § 8.30.", "adopted redesignate 8.13 > 8.30"),
    (
        "The only revision is the deletion of the last sentence of the present rule, which reads: "
        '"Hand pumps may be used."',
        "adopted delete Hand pumps may be used.",
    ),
    (
        "In § 8.6, paragraphs (a)(1), (a)(2), and (c) are revised to read as follows:",
        "adopted restate",
        "adopted restate",
        "adopted restate",
    ),
    (
        "In § 8.6, the introductory text of paragraph (a) and paragraph (b) are revised to read as follows:",
        "adopted restate",
        "adopted restate",
    ),
    (
        'The word "portable" which precedes "ladder" in the present rule has been omitted from the proposed rule.',
        "adopted delete portable",
    ),
    (
        'As now proposed, the words "or other hazard" would be added following the word "fire".',
        "proposed insert > or other hazard",
    ),
    (
        'The Brotherhood proposes that in place of the words "when necessary" there be substituted '
        'the words "at least monthly".',
        "proposed substitute when necessary > at least monthly",
    ),
    ("We have decided to go back to the wording of the present rule.", "adopted restate"),
    (
        'The words "if any" at the end of the second sentence, being superfluous, have been removed.',
        "adopted delete if any",
    ),
    (
        'The phrase "in the opinion of the inspector" is taken out, and the phrase "on test" takes its place.',
        "adopted substitute in the opinion of the inspector > on test",
    ),
    ("The second paragraph of the rule is unnecessary and will be eliminated.", "adopted delete"),
    ('On motion, the words "and sealed" in paragraph 7 were ordered cut out.', "adopted delete and sealed"),
    (
        'The committee accepted Mr. Dale\'s suggestion to say "secured" instead of "bolted."',
        "adopted substitute bolted > secured",
    ),
    ("Mr. Dale's motion that the whole of paragraph 2 be eliminated was laid on the table.", "rejected repeal"),
    ('The word "shall" in the last clause has been softened to "may".', "adopted substitute shall > may"),
    (
        'I would like the rule to read as follows: "Each crane shall have a horn."',
        "proposed restate > Each crane shall have a horn.",
    ),
    (
        'Instead of "every week" the rule will say "every seven days".',
        "adopted substitute every week > every seven days",
    ),
    (
        'The rule will be revised by the deletion of the word "metal" and by the substitution of "shall" for "should".',
        "adopted delete metal",
        "adopted substitute should > shall",
    ),
    ("Rule 22, having been superseded by statute, is revoked.", "adopted repeal"),
    ("The committee withdrew paragraph 16 for further study.", "adopted repeal"),
    ("Paragraph 7c was, on motion, eliminated.", "adopted delete"),
    ('Mr. Shea\'s motion to change the last word of paragraph 2 to "closed" was carried.', "adopted restate > closed"),
    (
        'It was voted that paragraph 12 should read "Poles shall be creosoted."',
        "adopted restate > Poles shall be creosoted.",
    ),
]
NEAR_MISSES = [
    'The growers resisted every effort to strike the word "fresh" from rule 2.',
    'He opposed any attempt to substitute "may" for "shall".',
    'The keeper shall sign the register and insert the word "Closed" beneath it.',
    "The Board has authority to revoke section 4.",
    "Until section 4 is repealed, kilns must be inspected daily.",
    'When the word "daily" is deleted, the rule makes no sense.',
    'The witness denied that the word "daily" had been dropped.',
    'The growers fear that the word "daily" will be dropped.',
    'The present rule says "tin" rather than "steel".',
    'Rule 8 is deleted, its place to be taken by a substitute along the lines of "Kilns shall be swept."',
    "On motion of Mr. Dean, paragraph 14 was referred back to the committee.",
    'Nobody has suggested that the word "approved" be removed.',
    'Deleting the words "in writing" would leave the operator without a record.',
    'The sign reading "Danger" must be removed when the work is finished.',
    'The term "vessel" was added to the statute by Congress in 1936.',
    'Had we substituted "may" for "shall", the rule would be unenforceable.',
    'Is it proposed to delete the word "daily"?',
    'The company replaced its "Model B" pumps with "Model C" pumps last year.',
    'He added that the word "safe" is vague.',
    'The witness changed his answer from "yes" to "no".',
    "The rule has been reworded for clarity, with no change in substance.",
    'The present rule includes the words "where practicable".',
    'The label must include the words "Keep Refrigerated".',
    'Section 4 requires that the label include the words "Keep Refrigerated".',
    'The word "adequate" is vague and has been criticized by many.',
    'The word "approved" is defined in rule 2 and has not been changed.',
    'No one at the conference asked to have the word "daily" removed.',
    'The guard was taken out and replaced by a "temporary" screen.',
    "The Association withdrew its objection to rule 7.",
    "Rule 7 was discussed at length and the report was then amended.",
    'The committee was asked whether the word "steel" might be omitted.',
    'The old rule, before it was amended in 1931, used the word "servant".',
    'Mr. Hart introduced the term "fail safe" in a paper on rule 5.',
    'I see no harm in leaving the word "approved" in the rule.',
    'Under rule 9 a car marked "Bad Order" is removed from the train.',
    "Rule 5 covers scaffolds and was added to the agenda.",
    "Paragraphs 10 and 11 were combined.",
    'The witness said the word "safe" had been added to the poster by a foreman.',
    'It has been suggested from time to time that signs reading "Slow" be replaced by signs reading "Caution".',
    'The effect of deleting "daily" would be to permit monthly tests.',
    'Whether "or" should be changed to "and" is a matter for a later proceeding.',
    'The dictionary adds that "adjacent" means near.',
    "The number of accidents has been reduced from 40 to 12.",
    'Rule 6 has not been amended since the word "motor" was added in 1928.',
    'The commission used the word "vehicle" advisedly.',
    "A motion to transpose paragraphs 4 and 5 was carried.",
    "It was decided to leave paragraph 3 as it stands.",
    'Mr. Dale said that he would not move to strike out "rigid".',
    'The words "Fire Exit" shall be added to each door.',
    'Unless the word "daily" is deleted, small mines will close.',
    'Our members have replaced "open" lights with "closed" lights in all gassy mines.',
    'The proposal does not substitute "may" for "shall", as some have supposed.',
    'Why the word "written" was dropped has never been explained.',
    "The reference to rule 9 is correct.",
    "The permit under rule 4 was canceled.",
    "Paragraph 3 was read and approved without change.",
    'He would prefer "open" shops to "closed" shops.',
    'We are of the opinion that the words "if practicable" should be retained.',
    'Nothing in the proposal removes the word "competent".',
    'I do not know who suggested changing "daily" to "weekly".',
    'The union fears that the Board may later delete the word "daily".',
    'Were the words "or more" omitted, the rule would mean nothing.',
    'The word "Stop" is painted on the pavement.',
    "We replaced the section of pipe described in rule 4.",
    'The witness added the words "so far as I know" to his answer.',
    'The rule uses the word "shall" in two places.',
    "There was a long debate on whether to cut out paragraph 5, but no action was taken.",
    'The proposed rule retains the word "approved".',
    'The operator must change the signal from "Proceed" to "Stop".',
    'It is too early to substitute "must" for "should".',
]


def told(read):
    return " ".join(filter(None, (read.outcome, read.action, read.old, read.new and f"> {read.new}")))


@pytest.mark.parametrize("case", READ, ids=lambda case: case[0])
def test_reads_a_sentence(case):
    sentence, *expected = case
    assert [told(read) for read in explain(sentence).revisions] == expected


@pytest.mark.parametrize("sentence", NEAR_MISSES)
def test_takes_nothing_from_a_near_miss(sentence):
    explanation = explain(sentence)
    assert not explanation.revisions
    assert explanation.reason
