"""Amending notices and acts compiled into an invented code for dairies."""

import pytest

from tests.amending import linked, messages, rebuilt

SECTIONS = {
    "52.1": ("Definitions.", "Churn. A drum for making butter.", "Vat. A tank for holding milk."),
    "52.2": (
        "Cans.",
        "(a) Every can shall be of tin. It shall be sealed.",
        "(b) A can shall be:",
        "(1) Washed; and",
        "(2) Dried.",
        "(c) No can shall leak.",
    ),
    "52.3": ("Coolers.", "Milk shall be cooled to 50 degrees within two hours."),
    "52.4": ("Fees.", "The fee is $10 a year."),
}


def section(number, heading, *paragraphs):
    text = "".join("<STARS/>\n" if words == "*" else f"<P>{words}</P>\n" for words in paragraphs)
    return f"<SECTION><SECTNO>§ {number}</SECTNO><SUBJECT>{heading}</SUBJECT>\n{text}</SECTION>"


def code(year=2001, **changed):
    sections = SECTIONS | {number.replace("s", "52."): text for number, text in changed.items()}
    return (
        f"<CFRGRANULE><FDSYS><CFRTITLE>9</CFRTITLE><DATE>{year}-01-01</DATE></FDSYS>\n"
        "<PART><HD SOURCE='HED'>PART 52—DAIRIES</HD>\n"
        + "\n".join(section(number, *text) for number, text in sections.items())
        + "</PART></CFRGRANULE>"
    )


def notice(*items, effective="March 1, 2005", proposed=False):
    tag, action = ("PRORULE", "Proposed rule") if proposed else ("RULE", "Final rule")
    dates = f"Comments are due by {effective}." if proposed else f"This rule is effective {effective}."
    text = "\n".join(item if item.startswith("<") else f"<AMDPAR>{item}</AMDPAR>" for item in items)
    return (
        f"<{tag}><PREAMB><AGENCY>DAIRY BOARD</AGENCY><CFR>9 CFR Part 52</CFR><SUBJECT>Dairies</SUBJECT>\n"
        f"<ACT><HD>ACTION:</HD><P>{action}.</P></ACT><EFFDATE><HD>DATES:</HD><P>{dates}</P></EFFDATE></PREAMB>\n"
        f"<SUPLINF><REGTEXT PART='52' TITLE='9'>\n{text}\n</REGTEXT></SUPLINF>"
        f"<FRDOC>[FR Doc. 1 Filed 1-3-{effective[-2:]}; 8:45 am]</FRDOC></{tag}>"
    )


def compiled(*items):
    knowledge = linked(code_xml=code(), notice_xml=notice(*items))
    return {version.number: version for version in rebuilt(knowledge).values()}, knowledge


def test_only_changed_sections_get_a_version():
    versions, knowledge = compiled(
        "1. The authority citation for part 52 continues to read as follows:",
        "2. In § 52.3, remove “50” and add in its place “45”.",
    )
    assert {number: version.text for number, version in versions.items()} == {
        "52.3": "Milk shall be cooled to 45 degrees within two hours."
    }
    assert [(revision.stage, revision.outcome) for revision in knowledge.revisions] == [("order", "adopted")]
    assert (versions["52.3"].heading, len(versions["52.3"].steps)) == ("Coolers", 2)


def test_a_target_in_two_pieces_is_one_revision():
    versions, knowledge = compiled("1. Paragraph (b)(2) of § 52.2 is removed.")
    assert [(revision.number, revision.clause) for revision in knowledge.revisions] == [("52.2", "(b)(2)")]
    assert [clause.path for clause in versions["52.2"].clauses] == ["(a)", "(b)", "(b)(1)", "(c)"]


def test_sub_instructions_take_their_text_from_among_the_stars():
    versions, _ = compiled(
        "1. Amend § 52.2 as follows:",
        "a. Revise the section heading and the second sentence of paragraph (a);",
        "b. Redesignate paragraph (c) as paragraph (d), and add a new paragraph (c); and",
        "c. Revise paragraph (b)(2).",
        "The revisions and addition read as follows:",
        section(
            "52.2",
            "Cans and pails.",
            "(a) * * * It shall be locked.",
            "(b) * * *",
            "(2) Steamed.",
            "(c) Pails are cans.",
            "*",
        ),
    )
    assert versions["52.2"].heading == "Cans and pails"
    assert versions["52.2"].text.split("\n") == [
        "(a) Every can shall be of tin. It shall be locked.",
        "(b) A can shall be:",
        "(1) Washed; and",
        "(2) Steamed.",
        "(c) Pails are cans.",
        "(d) No can shall leak.",
    ]


def test_stars_keep_text_where_no_paragraph_is_named():
    text = section("52.2", "Cans.", "(a) Every can shall be of steel. * * *", "(b) * * *", "(3) Stacked.", "*")
    versions, _ = compiled("1. Section 52.2 is amended to read as follows:", text)
    assert versions["52.2"].text.split("\n") == [
        "(a) Every can shall be of steel. It shall be sealed.",
        "(b) A can shall be:",
        "(1) Washed; and",
        "(2) Dried.",
        "(3) Stacked.",
        "(c) No can shall leak.",
    ]


def test_definitions_are_added_in_order_and_revised():
    text = section("52.1", "Definitions.", "*", "Pail. An open can.", "Vat. Any tank.")
    versions, _ = compiled(
        "1. In § 52.1, add a definition of “Pail” in alphabetical order and revise the "
        "definition of “Vat” to read as follows:",
        text,
    )
    assert versions["52.1"].text == "Churn. A drum for making butter.\nPail. An open can.\nVat. Any tank."


def test_sections_are_removed_reserved_renumbered_and_added():
    versions, knowledge = compiled(
        "1. Remove and reserve § 52.1.",
        "2. Redesignate §§ 52.3 and 52.4 as §§ 52.4 and 52.5, respectively.",
        "3. Add a new § 52.3 to read as follows:",
        section("52.3", "Pumps.", "Every pump shall be flushed."),
        "4. In newly redesignated § 52.5, remove “$10” and add in its place “$12”.",
    )
    assert (versions["52.1"].repealed, versions["52.1"].reserved, versions["52.1"].text) == (True, True, "")
    assert {n: [own.number for own in knowledge.versions_of(versions[n].rule)] for n in ("52.3", "52.4", "52.5")} == {
        "52.3": ["52.3"],
        "52.4": ["52.3", "52.4"],
        "52.5": ["52.4", "52.5"],
    }
    assert versions["52.5"].text == "The fee is $12 a year."
    assert knowledge.rule[versions["52.5"].rule].number == "52.5"


def test_one_bad_instruction_among_ten_leaves_nine_applied():
    words = ["Milk", "shall", "be", "cooled", "to", "50", "degrees", "within", "two"]
    items = [f"{at}. In § 52.3, remove “{word}” and add in its place “{word}x”." for at, word in enumerate(words, 1)]
    items.insert(4, "10. Section 52.3 is frobnicated in the usual manner.")
    versions, knowledge = compiled(*items)
    assert versions["52.3"].text == " ".join(f"{word}x" for word in words) + " hours."
    assert "could not be read" in versions["52.3"].caveat
    (unread,) = (revision for revision in knowledge.revisions if revision.problem)
    assert (unread.action, unread.rule, len(knowledge.revisions)) == (None, versions["52.3"].rule, 10)
    assert len(messages(knowledge, "amendment not applied")) == 1


def test_a_text_warns_of_an_amendment_that_did_not_apply():
    versions, knowledge = compiled("1. In § 52.4, remove “$20” and add in its place “$25”.")
    assert versions["52.4"].text == "The fee is $10 a year."
    assert '"$20" is not found' in versions["52.4"].caveat
    assert knowledge.revisions[0].problem == '"$20" is not found'


def test_final_rules_apply_in_order_of_effect_and_a_proposal_changes_nothing():
    knowledge = linked(
        a_xml=notice("1. In § 52.4, remove “$12” and add in its place “$15”.", effective="May 1, 2009"),
        b_xml=notice("1. In § 52.4, remove “$12” and add in its place “$99”.", effective="May 1, 2007", proposed=True),
        c_xml=notice("1. In § 52.4, remove “$10” and add in its place “$12”."),
        code_xml=code(),
    )
    history = knowledge.versions_of(knowledge.revisions[0].rule)
    assert [(version.year, version.status, version.text.split()[3]) for version in history] == [
        (2001, "adopted", "$10"),
        (2005, "adopted", "$12"),
        (2007, "proposed", "$99"),
        (2009, "adopted", "$15"),
    ]


def test_an_instruction_may_take_effect_on_a_day_of_its_own():
    first = notice(
        "1. In § 52.4, remove “$10” and add in its place “$12”.",
        "2. Effective July 1, 2008, amend § 52.4 as follows:",
        "a. Remove “$13” and add in its place “$20”.",
    )
    second = notice("1. In § 52.4, remove “$12” and add in its place “$13”.", effective="May 1, 2006")
    knowledge = linked(code_xml=code(), a_xml=first, b_xml=second)
    history = knowledge.versions_of(knowledge.revisions[0].rule)[1:]
    assert [(str(knowledge.edition[version.edition].effective), version.text.split()[3]) for version in history] == [
        ("2005-03-01", "$12"),
        ("2006-05-01", "$13"),
        ("2008-07-01", "$20"),
    ]


def test_subparts_are_added_and_removed_by_their_sections():
    versions, knowledge = compiled(
        "1. Remove subpart B, consisting of §§ 52.3 through 52.6.",
        "2. Add subpart C, consisting of §§ 52.10 through 52.15, to read as follows:",
        section("52.10", "Pumps.", "Every pump shall be flushed."),
        section("52.15", "Hoses.", "Every hose shall be drained."),
        "3. Revise the heading of subpart A to read as set forth above.",
        "4. Remove appendix A to part 52.",
    )
    assert {number: version.repealed for number, version in versions.items()} == {
        "52.3": True,
        "52.4": True,
        "52.10": False,
        "52.15": False,
    }
    (message,) = messages(knowledge, "amendment not applied")
    assert "Appendix A to Part 52" in message


def test_a_later_printing_is_compared_with_the_compiled_text():
    later = code(
        2010,
        s3=("Coolers.", "Milk shall be cooled to 45 degrees within two hours."),
        s4=("Fees.", "The fee is $30 a year."),
    )
    knowledge = linked(
        code_xml=code(), later_xml=later, notice_xml=notice("1. In § 52.3, remove “50” and add in its place “45”.")
    )
    (message,) = messages(knowledge, "disagreement")
    assert message.startswith("52.4 as compiled to 2005") and "30" in message


ACT = """
An Act to regulate ferries. Approved April 2, 1901.

Be it enacted by the Legislature of the State of Calloway:

Section 1. No person shall keep a ferry without a license from the county.

Sec. 2. The toll shall not exceed ten cents for each passenger.

Sec. 3. Every ferry shall carry:

(a) A lantern;

(b) A bell.

Sec. 4. No ferry shall run on Sunday.

Sec. 5. Every keeper shall post the tolls at each landing.
"""
AMENDING_ACT = """
An Act to amend an act entitled "An Act to regulate ferries," approved April 2, 1901.

Be it enacted by the Legislature of the State of Calloway:

Section 1. That section one of said act be, and the same is hereby, amended so as to read as follows:

Section 1. No person shall keep a ferry without a license from the State.

Sec. 2. Section two is amended by striking out the word "ten" and inserting in lieu thereof the word "twelve."

Sec. 3. Section 3 is amended—

(1) in subsection (a), by striking "A lantern" and inserting "Two lanterns"; and

(2) by adding at the end the following:

"(c) A life boat."

Sec. 4. Section four of said act is hereby repealed.

Sec. 5. All acts and parts of acts inconsistent with this act are hereby repealed.

Sec. 6. This act shall take effect on July 1, 1911.

Approved March 9, 1911.
"""


def test_a_plain_amending_act_is_compiled_too():
    knowledge = linked(act=ACT, amending=AMENDING_ACT)
    assert {version.number: version.text for version in rebuilt(knowledge).values()} == {
        "1": "No person shall keep a ferry without a license from the State.",
        "2": "The toll shall not exceed twelve cents for each passenger.",
        "3": "Every ferry shall carry:\n(a) Two lanterns;\n(b) A bell.\n(c) A life boat.",
        "4": "",
    }
    assert not any(revision.problem for revision in knowledge.revisions)


def test_a_plain_amending_order_is_compiled_too():
    rules = """
    STATE MILK CONTROL BOARD

    Rules for dairies, adopted March 3, 1961.

    52.1 Cans.—Every can shall be of tin and shall be sealed.

    52.2 Coolers.—Milk shall be cooled to 50 degrees within two hours.

    52.3 Fees.—The fee shall be $10 a year.
    """
    order = """
    STATE MILK CONTROL BOARD

    Order amending the rules for dairies

    It is ordered, That rule 1 is amended by deleting the words "and shall be sealed".

    It is further ordered, That § 52.2 be, and it is hereby, amended to read as follows:

    52.2 Cooling.—Milk shall be cooled to 45 degrees within one hour.

    It is further ordered, That this order shall become effective June 1, 1966.

    By the Board.
    """
    assert {v.number: (v.heading, v.text) for v in rebuilt(linked(rules=rules, order=order)).values()} == {
        "52.1": ("Cans", "Every can shall be of tin."),
        "52.2": ("Cooling", "Milk shall be cooled to 45 degrees within one hour."),
    }


@pytest.mark.parametrize(
    ("items", "number", "text"),
    [
        (
            [
                "1. In § 52.4, designate the existing text as paragraph (a) and add paragraph (b) to read as follows:",
                section("52.4", "Fees.", "*", "(b) It is due in May."),
            ],
            "52.4",
            "(a) The fee is $10 a year.\n(b) It is due in May.",
        ),
        (
            [
                "1. In § 52.2, paragraphs (b) and (c) are removed.",
                "2. In § 52.2, remove the paragraph (a) designation.",
            ],
            "52.2",
            "Every can shall be of tin. It shall be sealed.",
        ),
        (
            [
                "1. In § 52.2, paragraph (b) is removed, and paragraph (c) is redesignated as (b) and revised:",
                section("52.2", "Cans.", "*", "(b) No can shall drip."),
            ],
            "52.2",
            "(a) Every can shall be of tin. It shall be sealed.\n(b) No can shall drip.",
        ),
        (["1. Amend § 52.4 by capitalizing the word “fee”."], "52.4", "The Fee is $10 a year."),
    ],
)
def test_compiles_changes_of_form(items, number, text):
    assert compiled(*items)[0][number].text == text


def in_subparts():
    first, second = ("".join(section(n, *SECTIONS[n]) for n in own) for own in (("52.1", "52.2"), ("52.3", "52.4")))
    head = code().partition("<SECTION>")[0]
    return (
        f"{head}<SUBPART><HD SOURCE='HED'>Subpart A—Vessels</HD>{first}</SUBPART>\n"
        f"<SUBPART><HD SOURCE='HED'>Subpart B—Plants</HD>{second}</SUBPART></PART></CFRGRANULE>"
    )


COOLERS = section("52.3", "Coolers.", "Milk shall be cooled at once.")


@pytest.mark.parametrize(
    ("items", "repealed"),
    [
        (["1. Revise subpart B to read as follows:", COOLERS], ["52.4"]),
        (["1. Subpart B of part 52 is revised to read as follows:", COOLERS], ["52.4"]),
        (["1. Revise and republish part 52 to read as follows:", COOLERS], ["52.1", "52.2", "52.4"]),
        (["1. Part 52 is revised to read as follows:", COOLERS], ["52.1", "52.2", "52.4"]),
        (["<P>For the reasons stated, the Board removes and reserves 9 CFR part 52.</P>"], list(SECTIONS)),
        (["<P>Accordingly, parts 52 and 53 of title 9 are removed.</P>"], list(SECTIONS)),
        (["1. Remove and reserve subpart A."], ["52.1", "52.2"]),
        (["1. Subpart B, consisting of §§ 52.3 and 52.4, is removed."], ["52.3", "52.4"]),
        (["1. In subpart B, revise § 52.3 to read as follows:", COOLERS], []),
        (["1. Revise the heading of subpart B to read as set forth above."], []),
        (["1. Section 52.3 in subpart B is removed."], ["52.3"]),
        (["1. Remove subpart B of part 61."], []),
    ],
)
def test_a_division_that_is_replaced_loses_the_sections_left_out(items, repealed):
    knowledge = linked(code_xml=in_subparts(), notice_xml=notice(*items, "2. In § 52.9, remove “x”."))
    assert [version.number for version in rebuilt(knowledge).values() if version.repealed] == repealed
    assert [r.number for r in knowledge.revisions if r.action == "repeal" and r.rule] == repealed


def test_a_subpart_whose_sections_are_unknown_is_reported():
    _, knowledge = compiled("1. Revise subpart B to read as follows:", COOLERS)
    (message,) = messages(knowledge, "amendment not applied")
    assert "subpart B of part 52" in message


def suspended(sentence):
    later = notice().replace("This rule is effective March 1, 2005.", sentence).replace("1-3-05", "2-20-05")
    return linked(code_xml=code(), notice_xml=notice("1. In § 52.3, remove “50” and add “45”."), later_xml=later)


def test_a_delay_moves_the_day_on_which_a_notice_takes_effect():
    knowledge = suspended(
        "As of February 21, 2005, the effective date of the rule published at 70 FR 12 on January 4, 2005, is delayed "
        "until June 1, 2005."
    )
    (version,) = rebuilt(knowledge).values()
    assert str(knowledge.edition[version.edition].effective) == "2005-06-01"
    assert not knowledge.findings


def test_a_notice_that_is_withdrawn_changes_nothing():
    knowledge = suspended("The direct final rule published January 4, 2005, is withdrawn as of February 21, 2005.")
    assert not rebuilt(knowledge)
    assert [revision.outcome for revision in knowledge.revisions] == ["withdrawn"]


@pytest.mark.parametrize(
    ("sentence", "flagged"),
    [
        ("The effective date of the rule published January 4, 2005, is delayed indefinitely.", True),
        ("The amendment to § 52.3 published January 4, 2005, is delayed until June 1, 2005.", False),
        ("Some provisions of the rule published January 4, 2005, are delayed until June 1, 2005.", True),
        ("The rule published at 70 FR 12 is withdrawn.", True),
        ("The rule published November 9, 2004, is withdrawn.", False),
        ("If anyone objects, the rule published January 4, 2005, is withdrawn.", False),
    ],
)
def test_a_suspension_that_cannot_be_followed_is_reported(sentence, flagged):
    knowledge = suspended(sentence)
    assert len(rebuilt(knowledge)) == 1
    assert len(messages(knowledge, "amendment not applied")) == flagged


@pytest.mark.parametrize("words", ["the introductory text of paragraph (b)", "paragraph (b)"])
def test_revising_the_words_that_lead_to_a_list_keeps_the_list(words):
    text = section("52.2", "Cans.", "*", "(b) A pail shall be:", "*")
    versions, _ = compiled(f"1. In § 52.2, revise {words} to read as follows:", text)
    assert "(b) A pail shall be:\n(1) Washed; and\n(2) Dried." in versions["52.2"].text


def test_an_instruction_is_known_by_its_words_and_a_rule_by_its_own():
    versions, knowledge = compiled(
        "<P>1. Section 52.4 is removed.</P>",
        "2. Revise § 52.3 to read as follows:",
        section("52.3", "Coolers.", "(a) Milk shall be cooled."),
        "(b) It shall be kept cold.",
        "<P>3. In § 52.2, remove “tin” and add in its place “steel”.</P>",
    )
    assert versions["52.4"].repealed and "steel" in versions["52.2"].text
    assert versions["52.3"].text == "(a) Milk shall be cooled.\n(b) It shall be kept cold."
    assert len(knowledge.revisions) == 3


def test_each_instruction_amends_its_own_title():
    other = "</REGTEXT><REGTEXT PART='52' TITLE='14'>"
    knowledge = linked(code_xml=code(), notice_xml=notice("1. Remove § 52.4.", other, "2. Remove § 52.3."))
    names = {r.number: knowledge.rule_set[knowledge.rule[r.rule].rule_set].name for r in knowledge.revisions}
    assert names == {"52.4": "9 CFR 52", "52.3": "14 CFR 52"}


def test_words_are_changed_throughout_a_subpart():
    item = "1. In subpart B, remove the word “shall” wherever it appears and add in its place the word “must”."
    versions = rebuilt(linked(code_xml=in_subparts(), notice_xml=notice(item)))
    assert [version.text for version in versions.values()] == ["Milk must be cooled to 50 degrees within two hours."]


def test_a_transfer_and_a_reservation_are_read():
    versions, knowledge = compiled("1. Transfer § 52.3 to subpart C.", "2. Amend § 52.2 by reserving paragraph (d).")
    assert (versions["52.3"].division, versions["52.3"].text) == ("Subpart C", SECTIONS["52.3"][1])
    assert versions["52.2"].text.endswith("\n(d) [Reserved]")
    assert not any(revision.problem for revision in knowledge.revisions)


def table(*rows):
    lines = "".join("<ROW>" + "".join(f"<ENT>{cell}</ENT>" for cell in row.split("|")) + "</ROW>" for row in rows)
    return f"<GPOTABLE>{lines}</GPOTABLE>"


def fees(*rows):
    return section("52.4", "Fees.", "The fees are:").replace("</SECTION>", table("Kind|Fee", *rows) + "</SECTION>")


@pytest.mark.parametrize(
    ("items", "rows"),
    [
        (
            ["add an entry for “Goat” in alphabetical order to read as follows:", fees("* * *", "Goat|$2")],
            "Cow Goat Yak",
        ),
        (["add an entry for “Ass” after the entry for “Yak” to read as follows:", fees("Ass|$2")], "Cow Yak Ass"),
        (["revise the entry for “Cow” to read as follows:", fees("Cow, any|$2", "* * *")], "Cow, Yak"),
        (["remove the entry for “Cow”."], "Yak"),
        (["in the entry for “Yak”, remove “Yak” and add in its place “Ox”."], "Cow Ox"),
    ],
)
def test_the_entries_of_a_table_are_amended(items, rows):
    printed = code().replace(section("52.4", *SECTIONS["52.4"]), fees("Cow|$5", "Yak|$5"))
    knowledge = linked(code_xml=printed, notice_xml=notice(f"1. In § 52.4, in the table, {items[0]}", *items[1:]))
    (version,) = rebuilt(knowledge).values()
    assert " ".join(line.split()[0] for line in version.text.split("\n")[2:]) == rows


def test_a_table_of_old_and_new_numbers_redesignates():
    versions, _ = compiled("1. Redesignate the sections as follows:", table("Old|New", "52.3|52.30", "52.4|52.40"))
    assert set(versions) == {"52.30", "52.40"}


def test_an_appendix_is_amended():
    appendix = "<APPENDIX><HD>Appendix A to Part 52—Tests</HD><P>1.1 Shake the can.</P><P>1.2 Smell it.</P></APPENDIX>"
    items = (
        "1. In appendix A to part 52, remove “Shake” and add in its place “Open”.",
        "2. Amend appendix A by revising section 1.2 to read as follows:",
        "<HD>Appendix A to Part 52—Tests</HD><STARS/><P>1.2 Taste it.</P>",
    )
    knowledge = linked(code_xml=code().replace("</PART>", f"{appendix}</PART>"), notice_xml=notice(*items))
    assert [version.text for version in rebuilt(knowledge).values()] == ["1.1 Open the can.\n1.2 Taste it."]


def test_a_proposal_and_its_final_rule_are_versions_of_one_rule_though_the_code_is_not_held():
    def items(metal):
        piece = section("52.2", "Cans.", "*", f"(b) Cans shall be of {metal}.")
        whole = section("52.9", "Pails.", f"Pails shall be of {metal}.")
        return "1. Revise § 52.2(b) to read as follows:", piece, "2. Add § 52.9 to read as follows:", whole

    knowledge = linked(
        a_xml=notice(*items("tin"), effective="May 1, 2004", proposed=True), b_xml=notice(*items("steel"))
    )
    told = {
        rule.number: [(own.status, own.partial, own.text.split()[-1]) for own in knowledge.versions_of(rule.key)]
        for rule in knowledge.rules
    }
    assert told == {
        "52.2": [("proposed", True, "tin."), ("adopted", True, "steel.")],
        "52.9": [("proposed", False, "tin."), ("adopted", False, "steel.")],
    }
    assert not messages(knowledge, "amendment not applied")
