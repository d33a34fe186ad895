"""Plain text becomes whole paragraphs. All the text is invented."""

import textwrap

import pytest
from hypothesis import given
from hypothesis import strategies as st

from corpus.errors import InputError
from tests.corpus.readers.files import assert_sources_are_real, paragraphs, read, shown

OPENS = "Every keeper of a ferry shall keep the landing on each bank in good repair, and"
CLOSES = "shall light it from dusk until the last boat is moored."
WHOLE = f"{OPENS} {CLOSES}"


@pytest.mark.parametrize(
    ("broken", "joined"),
    [
        ("hand-\noperated", "hand-operated"),
        ("inter-\nlocking", "interlocking"),
        ("move-\n\n214 THE GAZETTE\n\nments", "movements"),
        ("sure-\nties", "sureties"),
        ("steam-\n\nheated", "steam-heated"),
        ("com-\nplaiut", "complaiut"),
        ("12-\ninch", "12-inch"),
        ("Anglo-\nIrish", "Anglo-Irish"),
        ("two-\nand three-phase", "two- and three-phase"),
        ("occu\xad\npant", "occupant"),
        ("occu¬\npant", "occupant"),
        ("co-operative or co-\noperative", "co-operative or co-operative"),
        ("sluicegate or sluice-\ngate", "sluicegate or sluicegate"),
    ],
)
def test_rejoins_words(broken, joined):
    assert shown(f"The keeper shall record all {broken} in the book.") == [
        f"The keeper shall record all {joined} in the book."
    ]


def test_keeps_hyphens_where_no_word_is_ever_divided():
    compounds = ["flat-bottomed", "cable-driven", "two-deck", "water-cooled", "iron-shod"]
    text = " or ".join(["Boats", *compounds]) + " are licensed."
    assert shown(text.replace("-", "-\n")) == [text]


def test_rejoins_words_where_the_ocr_dropped_every_hyphen():
    halves = ["sher\niff", "prop\nerty", "defend\nant", "pursu\nance", "judg\nment", "execu\ntion", "in\nto"]
    assert shown(" of the ".join(["Notice", *halves]) + " court.") == [
        "Notice of the sheriff of the property of the defendant of the pursuance of the judgment of the execution "
        "of the in to court."
    ]


@pytest.mark.parametrize(
    "between",
    [
        "\n",
        "\n\n\n\n",
        "\n\nDigitized by Example\n\n",
        "\n\nDigitized by\nExample\nOriginal from\nUNIVERSITY OF NOWHERE\n\n",
        "\n\n58 THE FERRYMAN\n\n",
        "\nTHE FERRYMAN 59\n",
        "\n\nMarch, 1931 River Traffic 59\n\n",
        "\n\n- 7 -\n\n",
        "\n\n17\n\n",
        "\n\n[[Page 17]]\n\n",
        "\n\n(Continued on page 90)\n\n",
        "\n\n---\n\n<!-- page 2 -->\n\n![](img-0.jpeg)\n\n",
        "\n\f",
    ],
)
def test_drops_what_belongs_to_the_page(between):
    assert shown(OPENS + between + CLOSES) == [WHOLE]


@pytest.mark.parametrize(
    ("between", "kept"),
    [
        ("T. R. Ashdown", "aside: T. R. Ashdown"),
        ("The new landing at low water", "aside: The new landing at low water"),
        ("Fig. 3—A cable ferry. The cable lies slack.", "aside: Fig. 3—A cable ferry. The cable lies slack."),
        ("Foot\t5 cents\nCart\t25 cents", "table: Foot\t5 cents\nCart\t25 cents"),
    ],
)
def test_puts_what_broke_into_a_paragraph_after_it(between, kept):
    assert shown(f"{OPENS}\n\n{between}\n\n{CLOSES}") == [WHOLE, kept]


@pytest.mark.parametrize(
    "parts",
    [
        ("The license shall be renewed each year within", "30", "days after the ice has left the river."),
        ("The keeper is subject to the penalty in section", "12", "of the act under which he is licensed."),
        ("The fare shall be posted as ordered by the", "County Commissioners at their spring session."),
        ("The rope shall be not shorter than two hundred", "(200) feet, and shall be tarred."),
        ("Q. Did you see the notice on the mill.", "door before you crossed?"),
        ("The boat shall draw not more than 3 ft.", "when it is laden."),
        ("7.2 Landings, lighting of.", "—Every landing shall be lit."),
        ("The keeper shall be licensed as is provided in", "section 2. He shall give bond."),
        ("§ 14.", "Every landing shall be lit."),
    ],
)
def test_joins_across_blank_lines(parts):
    assert shown("\n\n".join(parts)) == [" ".join(parts).replace(" —", "—")]


@pytest.mark.parametrize(
    "parts",
    [
        ("The boat was overloaded, as the report shows.", "he keeper denied it, nd the board believed him."),
        ("The return shall state:", "the number of crossings made"),
        ("Q. Would it be safe to run without the", "A. It would not."),
        ("The keeper shall display a lamp on the", "The board heard no objection."),
        ("The matter being ready for decision,", "The Board finds that a ferry is needed."),
        ("(a) a boat hook", "(b) a lantern"),
    ],
)
def test_keeps_paragraphs_apart(parts):
    assert shown("\n\n".join(parts)) == list(parts)


@pytest.mark.parametrize(
    "opening",
    [
        *["§ 8. The", "SEC. 8. The", "Seo. 8. The", "8ec. 8. The", "f 8. The", "Rule IV. The", "21.8 Lamps. The"],
        *["Q. The", "A. The", "MR. VANCE: The", "(b) The", "2d. The", "Second. The", "Note: The", "' 3. The"],
    ],
)
def test_an_opening_begins_a_paragraph_without_a_blank_line(opening):
    first = textwrap.fill(WHOLE, 46)
    assert shown(f"{first}\n{opening} lamp shall be red.")[1:] == [f"{opening} lamp shall be red."]


@pytest.mark.parametrize(
    ("ending", "start"),
    [
        ("as it is provided in", "Section 4. The lamp"),
        ("under the terms of rule", "21.4 Lamps, and the lamp"),
        ("subject to paragraphs (a) and", "(c) of this rule, and the lamp"),
        ("for not fewer than two", "(2) hours, and the lamp"),
        ("as was ordered by Mr.", "A. Vance, and the lamp"),
        ("from the first of May,", "1931. The lamp"),
    ],
)
def test_a_citation_at_the_start_of_a_line_does_not(ending, start):
    text = f"The keeper shall keep the landing on each\nbank in good repair and lit {ending}\n{start} shall be red."
    assert shown(text) == [text.replace("\n", " ")]


def test_reads_a_word_or_two_on_each_line():
    text = "§ 3. The|keeper|of the||County Ferry||shall|pay||20||dollars|to the|clerk.|§ 4. He|shall|keep|a|lamp."
    text = text.replace("|", "\n")
    assert shown(text) == [
        "§ 3. The keeper of the County Ferry shall pay 20 dollars to the clerk.",
        "§ 4. He shall keep a lamp.",
    ]


def test_indents_begin_the_paragraphs_of_a_hearing():
    turns = [
        "Mr. Vance. Thank you. I have kept the ferry for nine years, and I have never lost a cart or a beast in all "
        "that time. Nobody has said that I did.",
        "The rule would close me down for a third of the year, and the town with me, as I told the gentleman.",
        "The Chairman. We thank you for coming.",
    ]
    assert shown("\n".join(textwrap.fill(turn, 62, initial_indent="    ") for turn in turns)) == turns


def test_takes_line_numbers_off_a_double_spaced_transcript():
    turns = [f"{mark} {WHOLE}" for mark in ("Q.", "A.") * 6]
    lines = [line for turn in turns for line in textwrap.wrap(turn, 50, initial_indent="     ")]
    pages = [lines[:25], lines[25:]]
    text = "\n".join(
        f"{'':50}{page}\n\n" + "".join(f"{number:2}   {line}\n\n" for number, line in enumerate(content, 1))
        for page, content in enumerate(pages, 41)
    )
    assert shown(text) == turns


def test_keeps_the_numbers_of_a_long_list():
    items = [f"{number} Landing at mile {number}" for number in range(1, 26)]
    assert " ".join(p.text for p in paragraphs("\n".join(items))) == " ".join(items)


def test_drops_a_head_that_recurs_between_paragraphs():
    text = "".join(f"{page} RIVER LAWS\n\n{WHOLE}\n\n" for page in (10, 12, 14))
    assert shown(text) == [WHOLE] * 3


@pytest.mark.parametrize(
    "heads", [("58 RIVER LAWS", "RIVER LAWS 59"), ("May, 1931 THE PILOT 7",), ("9 THE FERRY GAZETTE",)]
)
def test_drops_a_head_that_is_seen_once_or_twice(heads):
    assert shown(WHOLE + "".join(f"\n\n{head}\n\n{WHOLE}" for head in heads)) == [WHOLE] * (len(heads) + 1)


def test_the_words_of_a_sign_are_no_heading():
    assert shown(f"The sign shall read:\n\nRING FOR THE FERRY\n\n{WHOLE}")[1] == "RING FOR THE FERRY"


def test_keeps_numbered_headings_that_recur():
    text = "".join(f"Rule {number}\n\n{WHOLE}\n\n{number}01 GENERAL DUTIES\n\n{WHOLE}\n\n" for number in (1, 2, 3))
    assert len(shown(text)) == 12


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("## Tolls", "heading: Tolls"),
        ("Tolls\n=====", "heading: Tolls"),
        ("TOLLS AND FARES", "heading: TOLLS AND FARES"),
        ("Tolls on Market Days", "heading: Tolls on Market Days"),
        ("**Tolls on market days**", "heading: Tolls on market days"),
        ("O R D E R", "heading: ORDER"),
        ("Chapter 3—Tolls", "heading: Chapter 3—Tolls"),
        ("4. Tolls on Market Days.", "4. Tolls on Market Days."),
        ("T. R. Ashdown", "T. R. Ashdown"),
        ("Rule 9", "heading: Rule 9"),
        ("Secs. 7-9. [Reserved]", "Secs. 7-9. [Reserved]"),
        ("NO BOAT SHALL CROSS IN FOG.", "NO BOAT SHALL CROSS IN FOG."),
    ],
)
def test_tells_headings_from_text(line, expected):
    assert shown(f"{WHOLE}\n\n{line}\n\n{WHOLE}") == [WHOLE, expected, WHOLE]


@pytest.mark.parametrize("title", ["BOARD WEIGHS NEW FERRY RULES", "The Proposed Rule", "Toll Table"])
@pytest.mark.parametrize("between", ["\n", "\n\n"])
def test_a_title_may_end_in_a_word_that_leads_to_a_number(title, between):
    text = "Keepers were heard on the first of May."
    assert shown(title + between + text) == [f"heading: {title}", text]


def test_a_chapter_takes_the_next_line_as_its_title():
    assert shown(f"CHAPTER II.\n0f ferries and tolls.\n§ 5. {WHOLE}") == [
        "heading: CHAPTER II.",
        "heading: 0f ferries and tolls.",
        f"§ 5. {WHOLE}",
    ]


def test_every_word_leads_to_its_line():
    [paragraph] = paragraphs("\nThe keeper shall record all move-\n\n214 THE GAZETTE\n\nments of the\nboat.")
    lines = {w: paragraph.reading.source_of(at := paragraph.text.index(w), at + len(w)) for w in ("movements", "boat")}
    assert {word: (s.first_line, s.last_line) for word, s in lines.items()} == {"movements": (2, 6), "boat": (7, 7)}


@pytest.mark.parametrize("width", [45, 72, 100])
def test_wrapping_changes_nothing(width):
    written = ["FERRY RULES", f"§ 1. Landings. {WHOLE} {WHOLE}", f"(a) {WHOLE}", "Q. Is it lit?", f"A. Yes. {WHOLE}"]
    assert shown("\n\n".join(textwrap.fill(text, width) for text in written)) == shown("\n\n".join(written))


@pytest.mark.parametrize("width", range(40, 81, 4))
def test_a_list_that_runs_on_is_not_parted_where_a_line_happens_to_end(width):
    listed = (
        "§ 2. The keeper shall give warning of fog by one of these means: (1) a bell that is rung once in each "
        "minute; (2) a horn; or (3) a lamp that is swung from the end of the landing."
    )
    written = [f"§ 1. {WHOLE}", listed, f"§ 3. {WHOLE}"]
    assert shown("\n\n".join(textwrap.fill(text, width) for text in written)) == written


def test_wrapping_a_second_time_changes_nothing():
    cited = "[Ord. 12, 31 GZ 4410, May 2, 1931, as it was amended by the T.B. ORD-14, 32 GZ 118, June 9, 1932]"
    written = [f"§ {number}. {WHOLE} It is so. Nobody shall hinder him. {WHOLE}" for number in range(1, 5)] + [
        cited
    ] * 3
    lines = "\n\n".join(textwrap.fill(text, 72) for text in written).split("\n")
    assert shown("\n".join(textwrap.fill(line, 60) for line in lines)) == written


PIECES = st.sampled_from(
    [
        *(
            "\n",
            "\n\n",
            "\f",
            "\t",
            " ",
            "    ",
            "-",
            "—",
            "*",
            "**",
            "_",
            "#",
            "|",
            "$",
            "\\frac",
            "{",
            "}",
            ".",
            ":",
            '"',
        ),
        *("<table>", "<tr>", "<td>", "</table>", "<i>", "</i>", "<sup>", "<!--", "-->", "&#10;", "&#9;", ".....", "> "),
        *("§ 1.", "(a)", "Q.", "12", "1", "CHAPTER I.", "THE GAZETTE", "the keeper shall light the", "Tolls", WHOLE),
    ]
)


@given(st.lists(PIECES | st.text(max_size=6), max_size=40).map("".join))
def test_any_text_gives_real_sources(text):
    try:
        contents = read(text)
    except InputError:
        return
    assert_sources_are_real(contents)
