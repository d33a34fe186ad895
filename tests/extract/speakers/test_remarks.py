"""Who speaks, and about which rule. All text is invented."""

from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from corpus.text.reading import Damage
from extract.speakers.remarks import find_remarks
from tests.proceedings import DESCRIPTION, NUMBERING, arguments, printing, remarks

HEADING = "Testimony of Ada Finch, President, Valley Creamery League."


def positions(text):
    """Each speaker's first argument on each rule."""
    return tuple({(each.speaker.name, each.number): each for each in reversed(arguments(text))}.values())[::-1]


def turns(text):
    return [(remark.voice.value[0].upper(), remark.reading.text) for remark in remarks(f"{HEADING}\n{text}")[1:]]


def subjects(text, damage=()):
    return [remark.subject for remark in remarks(text, damage)]


@pytest.mark.parametrize(
    ("heading", "name", "role", "organization"),
    [
        (
            "Abstract of Testimony, A. B. Finch, Herd Manager, Alder Farms.",
            "A. B. Finch",
            "Herd Manager",
            "Alder Farms",
        ),
        (
            "bstract of Testirnony, Ada Finch, Cheesemaker, Avon, Lea and Western.",
            "Ada Finch",
            "Cheesemaker",
            "Avon, Lea and Western",
        ),
        (
            "STATEMENT OF THE HONORABLE ADA McFINCH, PRESIDENT AND CEO, BANK OF DUNMORE",
            "Ada McFinch",
            "President and CEO",
            "Bank of Dunmore",
        ),
        ("TESTIMONY OF DR. ADA FINCH, DUNMORE, OHIO", "Ada Finch", None, None),
        (
            "STATEMENT OF TOM ORR, JR., SECRETARY, CARTERS UNION, TOLEDO, OHIO",
            "Tom Orr, Jr.",
            "Secretary",
            "Carters Union",
        ),
        (
            "Prepared Statement of Ada Finch, Counsel, on behalf of the Cream Council",
            "Ada Finch",
            "Counsel",
            "Cream Council",
        ),
        ("Statement of Mr. Tom Orr, representing the Carters Union", "Tom Orr", None, "Carters Union"),
        ("Testimony of Tom Orr, President of the Guild of Coopers", "Tom Orr", "President", "Guild of Coopers"),
        ("Testimony of Tom Orr of Alder Farms, Inc.", "Tom Orr", None, "Alder Farms, Inc."),
        (
            "Summary of Evidence: T. Orr, Director of Research, Alder Farms",
            "T. Orr",
            "Director of Research",
            "Alder Farms",
        ),
        (
            "Direct Testimony of Tom Orr, Chief, Division of Sanitation, County Health Department",
            "Tom Orr",
            "Chief, Division of Sanitation",
            "County Health Department",
        ),
        ("Verified Statement of Tom Orr (Alder Farms)", "Tom Orr", None, "Alder Farms"),
        ("Witness: Tom Orr, Veterinarian", "Tom Orr", "Veterinarian", None),
        (
            "TOM ORR, called as a witness on behalf of the Carters Union, being duly sworn, testified as follows:",
            "Tom Orr",
            None,
            "Carters Union",
        ),
        (
            "Tom Orr, chief chemist of the Alder Company, was sworn and testified:",
            "Tom Orr",
            "chief chemist",
            "Alder Company",
        ),
        (
            "Testimony of Tom Orr, Vice President, Operations, Alder Farms",
            "Tom Orr",
            "Vice President, Operations",
            "Alder Farms",
        ),
        (
            "Testimony of Tom Orr, Bottler, Local 12, Dairy Workers Union",
            "Tom Orr",
            "Bottler",
            "Local 12, Dairy Workers Union",
        ),
        ("act of Testimony, Tom Orr, Carter, Alder Farms", "Tom Orr", "Carter", "Alder Farms"),
        ("Testimony of Tom Orr, Manager, Cans & Crates, Alder", "Tom Orr", "Manager, Cans & Crates", "Alder"),
        ("Testimony of Tom Orr, Chief, ests, Bureau of Milk, DOA", "Tom Orr", "Chief, ests, Bureau of Milk", "DOA"),
        ("TESTIMONY OF TOM ORR", "Tom Orr", None, None),
        ("Testimony of Tom Orr, Professor, University of Dunmore", "Tom Orr", "Professor", "University of Dunmore"),
        ("Abstract of Testimony—Tom Orr, Plant Manager, Alder Milk Co.", "Tom Orr", "Plant Manager", "Alder Milk Co."),
    ],
)
def test_headings_introduce_witnesses(heading, name, role, organization):
    speaker = remarks(f"{heading}\nWe make cheese.")[-1].speaker
    assert (speaker.name, speaker.role, speaker.organization) == (name, role, organization)


@pytest.mark.parametrize(
    "heading",
    [
        "STATEMENT OF PURPOSE",
        "Statement of Energy Effects",
        "STATEMENT OF THE CASE",
        "Statement of Financial Condition, Alder Farms",
        "Testimony of Tom Orr showed that the vats leak.",
        "Statement of Tom Orr, President, Alder Farms........ 14",
        "OPENING STATEMENT OF HON. TOM ORR, A U.S. SENATOR FROM OHIO",
        "Evidence of Good Character",
        "The witness was sworn.",
        "Examination of Milk Samples",
    ],
)
def test_other_headings_introduce_nobody(heading):
    assert [remark.speaker for remark in remarks(f"{heading}\nMilk is sold by weight.")] == [None, None]


@pytest.mark.parametrize(
    ("organization", "staff"),
    [
        ("Inspector, State Milk Control Board", True),
        ("Chief, Bureau of Tests, SMCB", True),
        ("Chief, Bureau of Tests State Milk Control Board", True),
        ("Counsel for the Board", True),
        ("Inspector, State Milk trol Board", True),
        ("Chairman of the Board, Alder Farms", False),
        ("Secretary, State Milk Dealers Association", False),
    ],
)
def test_the_issuers_staff_is_known(organization, staff):
    assert remarks(f"Testimony of Tom Orr, {organization}")[0].speaker.for_issuer is staff


@pytest.mark.parametrize(
    "text",
    [
        "Q. Do you cool it?\nA. Yes, we do.",
        "Q: Do you cool it?\nA: Yes, we do.",
        "Question. Do you cool it?\nAnswer. Yes, we do.",
        "Q. Do you cool it? A. Yes, we do.",
        "Q. (By Mr. Hale) Do you cool it?\nA Yes, we do.",
        "12. Q. Do you cool it?\nA, Yes, we do.",
        "O. Do you cool it?\nA. Yes, we do.",
        "Q. Do you cool it?\n4. Yes, we do.",
        "Q. Do you cool it?\n. Yes, we do.",
        "Q. Do you cool it?\nYes, we do.",
        "Q. Do you cool it? Yes, we do.",
        "Do you cool it?\nA. Yes, we do.",
        "Mr. HALE. Do you cool it?\nMs. FINCH. Yes, we do.",
        "The CHAIRMAN. Do you cool it?\nTHE WITNESS: Yes, we do.",
        "HEARING OFFICER HALE: Do you cool it?\nMS. FINCH: Yes, we do.",
        "Senator Hale. Do you cool it?\nMs. Finch. Yes, we do.",
    ],
)
def test_turns_in_every_style(text):
    assert turns(text) == [("Q", "Do you cool it?"), ("A", "Yes, we do.")]


def test_turns_that_run_together_are_parted():
    found = remarks(f"{HEADING} Q. Is it cooled A. It is. Q. By whom? A. By John A. Smith, as Exhibit A. It shows.")
    assert [remark.reading.text for remark in found] == [
        HEADING,
        "Is it cooled",
        "It is.",
        "By whom?",
        "By John A. Smith, as Exhibit A. It shows.",
    ]


def test_an_answer_goes_on_through_its_own_questions_and_lists():
    text = "Q. Why?\nA. For two reasons.\nWhy cool it? Because it sours. It always has.\n1. The cans are warm."
    assert [voice for voice, _ in turns(text)] == ["Q", "A", "A", "A"]


def test_members_of_the_committee_are_not_witnesses():
    found = positions("""
        Mr. Hale. I oppose rule 4.
        STATEMENT OF ADA FINCH, PRESIDENT, CREAM COUNCIL; ACCOMPANIED BY TOM ORR, CHEMIST, ALDER FARMS
        Ms. Finch. We support rule 4.
        Mr. Hale. I still oppose it. What does your chemist say?
        Mr. Orr. The rule is unworkable.
    """)
    assert [(p.speaker.name, p.stance) for p in found] == [("Ada Finch", "support"), ("Tom Orr", "oppose")]


def test_on_a_floor_everybody_but_the_chair_takes_part():
    found = positions("""
        The President: We come to rule 4. I favor it.
        T. Orr (Alder Farms): I am opposed to this rule.
        Mr. Pike: I think it is a good rule.
    """)
    assert [(p.speaker.name, p.speaker.organization, p.stance) for p in found] == [
        ("T. Orr", "Alder Farms", "oppose"),
        ("Pike", None, "support"),
    ]


def test_a_witness_may_give_her_own_name_and_post():
    (position,) = positions("""
        HEARING OFFICER HALE: Who is next?
        MS. FINCH: My name is Ada Finch, and I am the president of the Cream Council. We oppose rule 4.
    """)
    speaker = position.speaker
    assert (speaker.name, speaker.role, speaker.organization) == ("Ada Finch", "president", "Cream Council")


def test_a_witness_speaks_to_several_rules():
    found = positions(f"""
        {HEADING}
        We support rules 4 and 5 but oppose rule 6.
        Turning to section 52.9, the fee is excessive. It should be reduced to a dollar.
        Rule 11 is another matter. It would work a hardship on every farm.
    """)
    assert sorted((p.number, p.stance) for p in found) == [
        ("52.11", "oppose"),
        ("52.4", "support"),
        ("52.5", "support"),
        ("52.6", "oppose"),
        ("52.9", "amend"),
    ]


@pytest.mark.parametrize(
    "words",
    [
        "A. Rule 9 already requires a thermometer.",
        "A. It is the same test as in rule 9.",
        "A. Under section 52.9 we keep a log. That is enough.",
        "Q. Is that consistent with rule 9?",
        "Q. Doesn't rule 9 already cover that?",
        "Q. How does this rule differ from rule 9?",
        "Q. Do your reasons for changing rule 9 apply to rule 4?",
        'A. The notice says "we now turn to rule 9".',
        "A. I oppose section 9 of the Pure Food Act.",
    ],
)
def test_a_passing_mention_does_not_change_the_subject(words):
    assert set(subjects(f"{HEADING}\nQ. What of rule 4?\n{words}")[1:]) == {"52.4"}


@pytest.mark.parametrize(
    "words",
    [
        "Q. Have you read rule 9?",
        "Q. Leaving rule 4, please turn to rule 9.",
        "Q. What does the present rule 9 require?",
        "A. As to rule 9, it is too strict.",
        "A. We also object to the proposed revision of § 52.9.",
        "# Rule 9",
    ],
)
def test_the_subject_changes(words):
    assert subjects(f"{HEADING}\nQ. What of rule 4?\n{words}")[-1] == "52.9"


def test_an_abstract_may_report_the_witness_in_the_third_person():
    found = positions(f"{HEADING}\nMs. Finch said that she opposes rule 4. She had no objection to rule 5.")
    assert [(p.number, p.stance) for p in found] == [("52.4", "oppose"), ("52.5", "support")]


def test_after_a_run_of_rules_a_witness_is_not_taken_to_speak_of_the_last():
    found = positions(f"@52.4 Cool it.\n@52.5 Wash it.\n{HEADING}\nI keep nine cows. Rule 4 is unworkable.")
    assert [(p.number, p.stance) for p in found] == [("52.4", "oppose")]


def test_an_editors_heading_ends_an_answer():
    found = remarks(f"{HEADING}\nQ. And rule 4?\nA. We like it.\n# Rule 5\nThe notice proposes to drop it.")
    assert (found[-1].voice, found[-1].speaker, found[-1].subject) == ("narrative", None, "52.5")


def test_a_statute_that_speaks_of_witnesses_has_none():
    found = remarks("Fourth. Disobedience of a summons, or refusing to be sworn, or to answer as a witness.")
    assert found[0].speaker is None


def test_a_clipped_number_is_still_the_subject():
    assert subjects(f"@52.14 Lids.\n{HEADING}\nQ. Does this rule [52.1] cover pails?")[-1] == "52.14"
    assert subjects(f"@52.314 Lids.\n{HEADING}\nQ. Is rule 52.31 new?", [Damage.RIGHT_MARGIN])[-1] == "52.314"


def test_the_next_witness_starts_from_the_printed_rule():
    text = f"@52.4 Cool it.\n{HEADING}\nQ. And rule 9?\nA. Too strict.\nTestimony of Tom Orr, Carter\nI like it."
    assert subjects(text)[-1] == "52.4"


def test_prose_after_a_rule_is_not_about_it_unless_it_says_so():
    assert subjects("@52.4 Cool it.\nThe county has many herds.\nThe fair was amended.") == [None, None]


def test_the_staff_witness_supports_the_proposal_whatever_harms_are_named():
    (position,) = positions("""
        @52.4 Milk shall be cooled.
        Testimony of Tom Orr, Inspector, State Milk Control Board.
        Q. Go on.
        A. Warm milk is dangerous. The rule was revised in order to end that. The word "ice" should be added.
    """)
    assert (position.stance, position.proponent) == ("support", True)
    assert position.quote.text.endswith("The rule was revised in order to end that.")


def test_the_staff_witness_may_oppose_a_petition():
    (position,) = positions("""
        Testimony of Tom Orr, Inspector, State Milk Control Board.
        Q. What of the change in rule 4 that the dealers' petition seeks?
        A. It would reduce safety.
    """)
    assert position.stance == "oppose"


def test_a_bare_answer_is_quoted_with_its_question():
    (position,) = positions(f"{HEADING}\nQ. Do you favor rule 4?\nA. No.")
    assert position.quote.text == "Do you favor rule 4? No."


def test_a_witness_who_says_nothing_of_the_rule_has_no_position():
    assert positions(f"@52.4 Cool it.\n{HEADING}\nQ. Where do you live?\nA. In Dunmore, by the bridge.") == ()


def test_a_long_passage_is_narrowed_to_the_paragraph_of_the_quotation():
    filler = "We keep cows.\n" * 150
    (position,) = positions(f"@52.4 Cool it.\n{HEADING}\n{filler}We oppose this rule.\n{filler}")
    assert (position.source.first_line, position.source.last_line) == (153, 153)


PIECES = [
    "Q.",
    "A.",
    "\n",
    "\n# ",
    "\n@52.4 x\n",
    HEADING,
    "Mr. Orr.",
    "rule 4",
    "rules 5-7",
    "?",
    ".",
    ",",
    '"',
    "(",
    "and",
]
PIECES += ["We oppose", "The Alder", "objects to", "No.", "moved", "is denied", "Testimony of", "by", "the", "It asks"]


@given(st.lists(st.sampled_from(PIECES) | st.text(max_size=6), max_size=40).map(" ".join))
def test_any_text_gives_remarks_and_quotations_from_its_own_lines(text):
    lines = text.strip().split("\n")
    found = remarks(text)
    for remark in found:
        source = remark.reading.source
        assert all(
            word in " ".join(lines[source.first_line - 1 : source.last_line]) for word in remark.reading.text.split()
        )
    covered = {line for r in found for line in range(r.reading.source.first_line, r.reading.source.last_line + 1)}
    assert covered >= {paragraph.source.first_line for paragraph in printing(text).prose}
    for position in positions(text):
        passage = " ".join(lines[position.source.first_line - 1 : position.source.last_line])
        assert all(word in passage for word in position.quote.text.split())


@pytest.mark.parametrize(
    "note", ["[Proposed addition:]", "Editor's Note: The italics are ours.", "To be continued in the next issue."]
)
def test_an_editors_note_is_nobodys_testimony(note):
    found = remarks(f"{HEADING}\nQ. And rule 4?\nA. We like it.\n{note}")[-1]
    assert (found.voice, found.speaker) == ("narrative", None)


@pytest.mark.parametrize(
    ("post", "client"),
    [
        ("Carter, Alder Farms", None),
        ("Chemist, Alder Farms, on behalf of the Cream Council", "Cream Council"),
        ("President, Carters Union", "Carters Union"),
        ("Director, Dairy Laboratory, University of Dunmore", None),
        ("Inspector, State Milk Control Board", "State Milk Control Board"),
    ],
)
def test_an_employer_is_not_a_client(post, client):
    assert remarks(f"Testimony of Tom Orr, {post}")[0].speaker.represents == client


def test_a_notice_is_its_issuers_own_prose_throughout():
    text = "Statement of Commissioner T. Orr\nQuestion: Must I cool it?\nAnswer: Yes."
    found = find_remarks(printing(text), NUMBERING, replace(DESCRIPTION, amending=True))
    assert {(remark.voice, remark.speaker) for remark in found} == {("narrative", None)}


def test_a_typescript_in_capitals_has_the_parties_of_the_clean_one():
    text = f"@52.4 Cool it.\n{HEADING}\nMs. Finch. We oppose rule 4, because ice is dear in our county."
    (clean,), (typed,) = arguments(text), arguments(text.upper())
    assert replace(typed, quote=clean.quote) == clean
    assert typed.quote.text == clean.quote.text.upper()


@pytest.mark.parametrize("line", ["I. Appeal: When It Lies. An appeal should be refused.", "MS. Dec. Ky."])
def test_a_caption_in_a_code_is_no_speaker(line):
    found = remarks(f"{line}\nThe rule is unjust and must be rejected.")
    assert [(remark.speaker, remark.voice) for remark in found] == [(None, "narrative")] * 2
