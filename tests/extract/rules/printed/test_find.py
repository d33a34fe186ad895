"""Printed rules: their forms, their numbers, their extent and their standing. All text is invented."""

from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from extract.model.description import Description
from extract.model.vocabulary import Era, Status
from extract.rules.printed.find import find_printed
from tests.orders import document, printing


def numbers(text):
    return [rule.number for rule in printing(text).rules]


def code(marks):
    return "\n".join(f"{mark} The harbor master shall keep {n} books." for n, mark in enumerate(marks.split("|"), 2))


@pytest.mark.parametrize(
    ("text", "number", "heading"),
    [
        ("77.14 Mooring lines.—Lines shall be doubled.", "77.14", "Mooring lines"),
        ("§ 77.14 Mooring lines. Lines shall be doubled.", "77.14", "Mooring lines"),
        ("77.14 Where lines shall be used.—Lines shall be doubled.", "77.14", "Where lines shall be used"),
        ("77.14 Mooring lines.\n—Lines shall be doubled.", "77.14", "Mooring lines"),
        ("77.14 Lines—Lines shall be doubled.", "77.14", "Lines"),
        ("§ 7.12a-4 Mooring lines. Lines shall be doubled.", "7.12a-4", "Mooring lines"),
        ("Sec. 3-101. Mooring lines. Lines shall be doubled.", "3-101", "Mooring lines"),
        ("§ 15. Lines shall be doubled.", "15", None),
        ("SEC. 15. Lines shall be doubled.", "15", None),
        ("Section 15a. Lines shall be doubled.", "15a", None),
        ("Rule IV. Lines shall be doubled.", "IV", None),
        ("# RULE IV.\nLines shall be doubled.", "IV", None),
        ("Rule No. 8—Mooring Lines\nLines shall be doubled.", "8", "Mooring Lines"),
        ("Article 8. Lines shall be doubled.", "8", None),
        ("15. Mooring Lines.\nLines shall be doubled.\n16. Fenders.\nFenders shall be hung.", "15", "Mooring Lines"),
        ("15. Lines shall be doubled.\n16. Fenders shall be hung.", "15", None),
        ("@section § 77.14 Mooring lines.\nLines shall be doubled.\n@credit [9 FR 12]", "77.14", "Mooring lines"),
    ],
)
def test_reads_each_form(text, number, heading):
    rule = printing(text).rules[0]
    assert (rule.number, rule.heading and rule.heading.text) == (number, heading)
    assert rule.body.text == "Lines shall be doubled."


def test_a_rule_without_a_verb_is_not_taken_for_its_heading():
    rules = printing("Rule 1. Speed.—Tugs shall go slow.\nRule 2. Sound the horn at every bend.").rules
    assert (rules[1].heading, rules[1].body.text) == (None, "Sound the horn at every bend.")


def test_a_heading_may_be_the_whole_rule():
    rules = printing("""
        1. Berths.
        Berths shall be numbered.
        2. No Vessel Shall Anchor in the Fairway.
        3. Fenders.
        Fenders shall be hung.
    """).rules
    assert (rules[1].heading.text, rules[1].body.text) == ("No Vessel Shall Anchor in the Fairway", "")
    assert not rules[1].partial


@pytest.mark.parametrize(
    ("line", "reserved"),
    [
        ("§§ 7.20-7.24 [Reserved]", ["7.20", "7.21", "7.22", "7.23", "7.24"]),
        ("@section §§ 7.20—7.22 [Reserved]", ["7.20", "7.21", "7.22"]),
        ("§ 7.20 [Reserved]", ["7.20"]),
        ("Secs. 7-9. [Reserved]", ["7", "8", "9"]),
    ],
)
def test_reserved_numbers_have_no_text(line, reserved):
    rules = printing(line).rules
    assert [rule.number for rule in rules] == reserved
    assert all(rule.reserved and not rule.body.text and not rule.heading for rule in rules)


@pytest.mark.parametrize(
    ("marks", "found", "inferred"),
    [
        ("§ 11.|§ l2.|§ 13.", "11 12 13", "12"),
        ("§ 32.|§ 83.|§ 34.", "32 33 34", "33"),
        ("Sec. 53.|Sec. 5±.|Sec. 55.", "53 54 55", "54"),
        ("§ 503.|§ 504.|§ 605.|§ 606.|§ 607.|§ 508.", "503 504 505 506 507 508", "505 506 507"),
        ("§ 7.|§ 7.|§ 9.", "7 8 9", "8"),
        ("SEC. 7.|Snc. 8.|SEC; 9.|SEC 10|Seo. 11.", "7 8 9 10 11", ""),
        ("§ 7.|8.|§ 9.", "7 8 9", ""),
        ("Rule II.|Rule lII.|Rule IV.", "II III IV", "III"),
        ("§ 14.|§ 17.|§ 30.", "14 17 30", ""),
        ("§ 14.|§ 25.", "14 25", ""),
        ("§ 30.|§ 9.|§ 22.", "30 9 22", ""),
        ("§ 1.|§ 2.|§ 4.|§ 3.|§ 5.|§ 6.", "1 2 4 3 5 6", ""),
        ("§ 6.|§ 6a.|§ 7.", "6 6a 7", ""),
        ("4.|5.|8.|7.|8.", "4 5 6 7 8", "6"),
        ("177.3|77.4|177.9", "177.3 177.4 177.9", "177.4"),
        ("177.3|177.5|77.4|177.9", "177.3 177.5 77.4 177.9", ""),
        ("77.13|77,14|77 15|.16|77.17|77.18|77.19", "77.13 77.14 77.15 77.16 77.17 77.18 77.19", "77.14 77.15 77.16"),
        ("I.|II.|III.", "I II III", ""),
        ("77.13|77.l4|77.15", "77.13 77.14 77.15", "77.14"),
    ],
)
def test_restores_a_number_only_from_its_sequence(marks, found, inferred):
    rules = printing(code(marks)).rules
    assert [rule.number for rule in rules] == found.split()
    assert [rule.number for rule in rules if rule.number_inferred] == inferred.split()


def test_a_clipped_number_is_restored_from_a_citation_of_it():
    assert numbers(code("177.8|177.9|77.4") + "\nQ. What of rule 177.4?") == ["177.8", "177.9", "177.4"]


def test_finds_a_section_that_is_run_into_the_one_before():
    rules = printing("§ 1. Dues shall be paid. § 2. Tugs shall be licensed.\n§ 3. Fines shall be posted.").rules
    assert [rule.body.text for rule in rules] == [
        "Dues shall be paid.",
        "Tugs shall be licensed.",
        "Fines shall be posted.",
    ]


@pytest.mark.parametrize(
    "stray",
    [
        "§ 2. Tugs shall be licensed as provided in\n§ 40. The fee shall be posted.",
        "§ 2. Tugs shall be licensed.\nSection 40 of the charter shall apply.",
        "§ 2. Tugs shall be licensed under § 9. The fee shall be posted.",
    ],
)
def test_a_citation_is_not_a_section(stray):
    assert numbers(f"§ 1. Dues shall be paid.\n{stray}\n§ 3. Fines shall be posted.") == ["1", "2", "3"]


def test_a_quantity_that_opens_a_line_is_not_a_rule():
    assert numbers("7.1 Ramps shall not rise more than\n6.5 Inches in a yard.\n7.2 Rails shall be fitted.") == [
        "7.1",
        "7.2",
    ]


def test_sections_quoted_within_a_section_stay_in_it():
    text = code("§ 1.|§ 2.|§ 3.|§ 4.|§ 5.|§ 6.|§ 7.") + " The lease shall say:\n" + code("§ 1.|§ 2.|§ 8.|§ 9.|§ 10.")
    rules = printing(text).rules
    assert [rule.number for rule in rules] == [str(number) for number in range(1, 11)]
    assert "§ 2." in rules[6].body.text


def test_a_second_act_in_a_file_is_named():
    text = code("§ 1.|§ 2.|§ 3.|§ 4.|§ 5.|§ 6.|§ 7.") + "\n# FERRY DUES\n" + code("§ 1.|§ 2.|§ 3.")
    assert numbers(text)[6:] == ["7", "Ferry dues 1", "Ferry dues 2", "Ferry dues 3"]


def test_numbering_that_restarts_names_its_heading():
    text = f"# USE OF PUMPS\n{code('1.|2.')}\n# USE OF HOSE\n{code('1.|2.')}"
    assert numbers(text) == ["Use of pumps 1", "Use of pumps 2", "Use of hose 1", "Use of hose 2"]


def test_marked_numbering_that_restarts_names_its_heading():
    text = f"# PUMPS\n{code('Rule 1.|Rule 2.')}\n# HOSE\n{code('Rule 1.|Rule 2.')}\n# TANKS\n{code('Rule 1.')}"
    assert numbers(text) == ["Pumps 1", "Pumps 2", "Hose 1", "Hose 2", "Tanks 1"]


def test_a_section_with_no_subsections_is_a_rule_beside_theirs():
    text = f"Section 1—Berths\n{code('1.1|1.2')}\nSection 2—Tugs\n{code('2.1')}\nSection 3—Fines\nFines may be waived."
    rules = printing(text).rules
    assert [(rule.number, rule.body.text.count("\n")) for rule in rules] == [
        ("1.1", 0),
        ("1.2", 0),
        ("2.1", 0),
        ("3", 0),
    ]


def test_a_rule_book_may_command_without_a_modal():
    text = "# Rules for Deckhands\n1. Coil every line.\n2. Do not stand in a bight.\n3. Report all leaks."
    assert numbers(text) == ["1", "2", "3"]


def test_a_code_in_plain_text_keeps_its_definitions_and_drops_its_credits():
    text = (
        "§ 7.1 Definitions.\nRamp. A hinged deck.\nSlip. A berth.\n[9 FR 120, Jan. 4, 1944]\n§ 7.2 Ramps shall be lit."
    )
    assert printing(text).rules[0].body.text == "Ramp. A hinged deck.\nSlip. A berth."


def test_a_column_out_of_order_rejoins_its_list():
    rules = printing("""
        # PUMPS
        1. Pumps must be primed.
        2. Pumps must be drained.
        # TANKS
        1. Tanks must be full.
        2. Tanks must be shut.
        3. Tanks must be clean.
        4. Tanks must be level.
        3. Pumps must be oiled.
        # HOSE
        1. Hose must be lined.
        2. Hose must be coupled.
    """).rules
    stray = next(rule for rule in rules if "oiled" in rule.body.text)
    assert (stray.number, stray.number_inferred) == ("Pumps 3", True)


def test_a_numbered_list_within_a_rule_is_its_clauses():
    rules = printing("""
        1. Berths shall be numbered.
        2. A log shall show:
        1. The date.
        2. The tide.
        3. The draft.
        3. Fenders shall be hung.
    """).rules
    assert [rule.number for rule in rules] == ["1", "2", "3"]
    assert rules[1].body.text.endswith("3. The draft.")


@pytest.mark.parametrize(
    "text",
    [
        "The delays had two causes.\n1. The tide was late.\n2. The pilot was ill.",
        "We find:\n1. That the rules should be revised.\n2. That the fees should stand.",
        "The owners give three reasons:\n1. Tugs must wait.\n2. Crews must be paid.",
        "1. In view of that, what should the pilot do?",
        "# Rule 4\nThe Alder Towing Company objects to this rule.\n# Rule 5\nNo objection was made.",
        '# Rule 7.8\nThe notice proposes to amend § 7.8 by striking out "daily".',
        "# Rule 4. Mooring Lines\nThe main concern was the cost. Lines must be bought abroad.",
        "I. Background\nThe harbor is old.\nII. Discussion\nThe rules should be revised.",
        "Rule 12 requires that a tug stand by.",
        "12.5 Per cent of the barges sank.",
    ],
)
def test_prose_is_not_a_rule(text):
    found = printing(text)
    assert not found.rules
    assert len(found.prose) == len(document(text).paragraphs)


@pytest.mark.parametrize("mark", ["Sec. {}.", "77.{}", "{}."])
def test_a_table_of_contents_is_not_rules(mark):
    headings = {mark.format(number): heading for number, heading in enumerate(["Berths", "Tugs", "Fines"], 1)}
    contents = "\n".join(f"{number} {heading}." for number, heading in headings.items())
    rules = "\n".join(f"{number} {heading}.\n{heading} shall be posted." for number, heading in headings.items())
    assert [rule.body.text for rule in printing(f"{contents}\n{rules}").rules] == [
        "Berths shall be posted.",
        "Tugs shall be posted.",
        "Fines shall be posted.",
    ]


@pytest.mark.parametrize(
    "after",
    [
        "The only carrier objecting to this rule is the Alder Line.",
        "Objections to rule 14 were filed by two owners.",
        "The owners contend that they must have more time.",
        "In the opinion of the board, lines must be stouter.",
        "We have considered the matter, and the rule should stand.",
        "Counsel for the pilots spoke in favor of it.",
        "The purpose of this rule is to keep ships at their berths.",
        "Q. Should lines be doubled?",
        "Testimony of Ida Voss, Pilot.",
        "Mr. Ost moved that the rule be dropped.",
        "# Discussion",
        "Dated at Alder, this 4th day of May, 1931.",
        "It is further ordered that the old rules shall lapse.",
        "Amos T. Pell, Secretary.",
    ],
)
def test_what_follows_a_rule_is_not_part_of_it(after):
    found = printing(f"77.14 Lines.—Lines shall be doubled.\n{after}")
    assert found.rules[0].body.text == "Lines shall be doubled."
    assert len(found.prose) == 1


@pytest.mark.parametrize(
    "after",
    [
        "An owner who objects to a berth shall say so in writing.",
        "If the master objects to the berth, he may appeal.",
        "Objections to the berth shall be filed within a day.",
        "Exception: A launch needs only one line.",
        "(a) Of manila, or of wire.",
        "A spring line may be left off in calm weather.",
    ],
)
def test_a_rule_may_have_more_paragraphs(after):
    assert printing(f"77.14 Lines.—Lines shall be doubled.\n{after}").rules[0].body.text.endswith(f"\n{after}")


def test_notes_are_kept_apart_and_the_clauses_go_on_after_one():
    rule = printing("""
        77.14 Lines.—(a) Lines shall be doubled.
        Note 1.—Old ships shall conform by these dates:
        Half by May 1, 1932.
        The rest by May 1, 1933.
        (b) Lines shall be of manila.
        NOTE 2: Relief may be granted.
    """).rules[0]
    assert rule.body.text == "(a) Lines shall be doubled.\n(b) Lines shall be of manila."
    assert [note.text.count("\n") for note in rule.notes] == [2, 0]
    assert (rule.source.first_line, rule.source.last_line) == (1, 6)


def test_only_a_table_that_a_rule_speaks_of_is_part_of_it():
    first, second = printing("""
        77.1 Dues.—Dues shall be as follows:
        @table Barge\t2
        77.2 Tugs.—Tugs shall be licensed.
        @table High water\t6
    """).rules
    assert first.body.text.endswith("\nBarge\t2")
    assert second.body.text == "Tugs shall be licensed."


def test_definitions_before_the_first_rule_are_a_rule():
    rule = printing(f'# DEFINITIONS\n"Tug" means a towing vessel.\n# GENERAL\n{code("1.|2.|3.|4.|5.")}').rules[0]
    assert (rule.number, rule.body.text) == ("Definitions", '"Tug" means a towing vessel.')


def test_a_rule_knows_its_chapter():
    rules = printing(
        f"# CHAPTER I.\n# Of Pilots.\n{code('§ 1.|§ 2.')}\n# CHAPTER II.\n# Of Tugs.\n{code('§ 3.')}"
    ).rules
    assert [rule.division for rule in rules] == ["CHAPTER I. Of Pilots"] * 2 + ["CHAPTER II. Of Tugs"]


def test_a_rule_that_breaks_off_is_partial():
    rules = printing("4. Tugs shall be licensed.\n5. A pilot shall not\n# Discussion").rules
    assert [rule.partial for rule in rules] == [False, True]


OLD, NEW = "Lines shall be single.", "Lines shall be doubled."


@pytest.mark.parametrize(
    "text",
    [
        f"77.4 Lines.—{OLD} [Proposed revision is as follows:]\n77.4 Lines.—{NEW}",
        f"77.4 Lines.—{OLD}\n[It is proposed to change this to read:]\n77.4 Mooring.—{NEW}",
        f"77.4 Lines.—{OLD} [The proposed rule reads:] {NEW}",
        f"Rule 4. Lines.—{OLD}\nThe proposed rule is as follows:\nRule 4. Lines.—{NEW}",
        f"77.4 Lines.—{OLD} [Proposed revision is as follows:\n77.4 Lines.—{NEW}",
        f"77.4 Lines.—{OLD} roposed revision is as follows:]\n77.4 Lines.—{NEW}",
        f"77.4 Lines.—{OLD}\n77.4 Lines.—{NEW}",
        f"Rule 4. Lines.\nPresent: {OLD}\nProposed: {NEW}",
        f"# Existing Rule\nRule 4. {OLD}\n# Proposed Rule\nRule 4. {NEW}",
        f"The rule now in force is as follows:\n§ 4. {OLD}\nAs revised:\n§ 4. {NEW}",
        f"4. {OLD} [Proposed revision follows.]\n4. {NEW}\n5. Tugs shall be licensed.",
    ],
)
def test_tells_the_present_text_from_the_proposal(text):
    rules = printing(text, Status.PROPOSED).rules
    assert [(rule.body.text, rule.status, rule.era) for rule in rules[:2]] == [
        (OLD, Status.ADOPTED, Era.PRESENT),
        (NEW, Status.PROPOSED, Era.OWN),
    ]
    assert rules[0].number == rules[1].number


@pytest.mark.parametrize(
    ("lead", "sponsor"),
    [
        ("Editor's Note: The following rule was offered by Mrs. Voss. Italics show her changes. ", "Voss"),
        ("Capt. Ida Voss submitted the following substitute:\n", "Ida Voss"),
        ("The Pilots Guild offered this wording in its place:\n", "Pilots Guild"),
        ("[Counterproposal of the Pilots Guild:]\n", "Pilots Guild"),
        ("Testimony of Ida Voss, President, Pilots Guild.\nWe propose the following instead:\n", "Ida Voss"),
        ("The Board then proposed the following revision:\n", None),
    ],
)
def test_a_text_of_a_party_is_a_counterproposal(lead, sponsor):
    text = f"77.4 Lines.—{NEW}\nQ. Is that enough?\nA. No.\n{lead}77.4 Lines.—Lines shall be trebled."
    last = printing(text, Status.PROPOSED).rules[-1]
    assert (last.body.text, last.sponsor) == ("Lines shall be trebled.", sponsor)
    assert last.status is (Status.COUNTERPROPOSAL if sponsor else Status.PROPOSED)


@pytest.mark.parametrize(
    "lead",
    [
        "The Wharf Committee submitted the following rules:",
        "The following rules replace the present rules:",
        "The proposed rules, as modified, are adopted as follows:",
        "# Revised Rules",
    ],
)
def test_the_words_that_bring_in_an_order_leave_it_adopted(lead):
    rules = printing(f"{lead}\n{code('§ 1.|§ 2.')}").rules
    assert [(rule.status, rule.era) for rule in rules] == [(Status.ADOPTED, Era.OWN)] * 2


def test_a_bracket_in_place_of_the_body_leaves_a_partial_text():
    found = printing("77.4 Lines.—[Proposed addition:]\nNote.—Relief may be granted.", Status.PROPOSED)
    (rule,) = found.rules
    assert (rule.body.text, rule.partial, len(rule.notes), rule.status) == ("", True, 1, Status.PROPOSED)
    assert [paragraph.text for paragraph in found.prose] == ["[Proposed addition:]"]


def test_only_an_editors_bracket_is_cut_out():
    found = printing('77.4 Lines.—Lines [of] manila shall be doubled. [Words "at night" deleted.]', Status.PROPOSED)
    assert (found.rules[0].body.text, found.rules[0].partial) == ("Lines [of] manila shall be doubled.", False)
    assert [paragraph.text for paragraph in found.prose] == ['[Words "at night" deleted.]']


def test_an_amending_document_prints_no_rules_and_an_aside_gives_none():
    text = f"§ 1. {NEW}\n@aside § 2. {OLD}"
    assert numbers(text) == ["1"]
    assert find_printed(document(text), Description("Test", amending=True)).rules == ()


_PIECES = st.sampled_from(
    "§ |§§ |Sec. |Rule |1|2|3|l4|77.|IV|. |.—|\n|\n# |\n@section |\n@table |Note: |(a) |Tugs shall go. |Heading. "
    '|[Proposed:]|[Reserved]|Present: |Q. |-|"|: |CHAPTER I.|٣|²'.split("|")
)


@given(st.lists(_PIECES | st.text(max_size=4), max_size=40).map("".join), st.sampled_from(Status))
def test_any_text_gives_real_sources(text, status):
    lines = len(text.strip().split("\n"))
    found = printing(text, status)
    assert all(rule.number for rule in found.rules)
    assert all(1 <= item.source.first_line <= item.source.last_line <= lines for item in (*found.rules, *found.prose))


def test_a_subclause_after_a_caption_and_a_dash_has_its_own_line():
    (rule,) = printing(
        "§ 7.1 Doors.\n(a) Hatches—(1) Width. They shall be wide.\nNote: See the plan.\n(b) Bolts shall hold."
    ).rules
    assert rule.body.text == "(a) Hatches—\n(1) Width. They shall be wide.\n(b) Bolts shall hold."
    assert [rule.body.text[offset:] for offset in rule.note_offsets] == ["\n(b) Bolts shall hold."]


def test_a_note_after_the_text_has_no_offset():
    assert printing("§ 7.1 Doors. Bolts shall hold.\nNote: See the plan.").rules[0].note_offsets == ()


@pytest.mark.parametrize("gap", [" ", "\n"])
@pytest.mark.parametrize(
    "note", ["[9 FR 12, Jan. 4, 1944, as amended at 11 FR 7, May 2, 1946]", "(Source: P.A. 1-23, eff. 1-1-70.)"]
)
def test_a_source_note_is_no_part_of_the_rule(note, gap):
    found = printing(f"§ 7.1 Doors. Bolts shall hold.{gap}{note}")
    assert [(rule.body.text, rule.partial) for rule in found.rules] == [("Bolts shall hold.", False)]
    assert [(paragraph.kind, paragraph.text) for paragraph in found.prose] == [("credit", note)]


def test_a_command_in_capitals_is_no_heading():
    rules = printing("SEC. 1. EVERY TUG SHALL GO SLOW. IT SHALL WHISTLE.\nSEC. 2. LAMPS (A) A LAMP SHALL BURN.").rules
    assert [(rule.heading and rule.heading.text, rule.body.text) for rule in rules] == [
        (None, "EVERY TUG SHALL GO SLOW. IT SHALL WHISTLE."),
        ("LAMPS", "(A) A LAMP SHALL BURN."),
    ]


@pytest.mark.parametrize(
    "marks",
    [
        "18.2-31.7|18.2-31.7:1|18.2-31.10",
        "4B:11-3|4B:11-3.1|4B:11-4",
        "3.207(a)(2)-1|3.207(m)-1|3.207(m)-1T|3.208-1",
        "12-34-567|12-34-567.1|12-34-568",
        "9.14c2-1|9.14Ad-22|9.T05-0012",
        "62-4.070|62-4.080",
    ],
)
def test_reads_the_numbers_of_modern_codes(marks):
    assert numbers(code("|".join(f"§ {mark}." for mark in marks.split("|")))) == marks.split("|")


@pytest.mark.parametrize(
    "contents", ["Sec. 1. Gates.\nSec. 2. Who is liable.", "Sec. 1. Gates. Sec. 2. Who is liable."]
)
def test_a_short_table_of_contents_is_not_the_first_section(contents):
    text = f"# CHAPTER I\n{contents}\nSec. 1. Gates. Gates shall shut.\nSec. 2. Who is liable. The owner shall be."
    assert [(rule.number, rule.body.text) for rule in printing(text).rules] == [
        ("1", "Gates shall shut."),
        ("2", "The owner shall be."),
    ]


@pytest.mark.parametrize("mark", ["", "Rule ", "§ 7."])
def test_reads_rules_that_are_set_in_a_table(mark):
    rows = ["No.\tSubject\tText", f"{mark}1\tGates\tGates shall shut.", f"{mark}2\tBells\t(a) A bell shall ring."]
    source = document("@table x")
    table = replace(source.paragraphs[0].reading, text="\n".join([*rows, "\t(b)\tIt shall be loud."]))
    source = replace(source, paragraphs=(replace(source.paragraphs[0], reading=table),))
    assert [(rule.heading.text, rule.body.text) for rule in find_printed(source, Description("Test")).rules] == [
        ("Gates", "Gates shall shut."),
        ("Bells", "(a) A bell shall ring.\n(b) It shall be loud."),
    ]


def test_a_schedule_within_a_rule_stays_a_table():
    rules = printing("Rule 1. Tugs shall obey this table:\n@table 1\tThey shall stop.\nRule 2. Bells shall ring.").rules
    assert [rule.body.text for rule in rules] == [
        "Tugs shall obey this table:\n1\tThey shall stop.",
        "Bells shall ring.",
    ]


def test_an_appendix_is_numbered_by_its_name():
    assert numbers("@section Appendix A to Part 77—Forms\nForms shall be white.") == ["Appendix A to Part 77"]
