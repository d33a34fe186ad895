"""The forms of instruction that the Document Drafting Handbook allows, in invented sentences."""

import pytest

from corpus.document import ParagraphKind
from corpus.text.reading import Reading
from extract.amendments.grammar.parse import parse
from extract.amendments.grammar.tokens import HouseStyle
from extract.amendments.grammar.wordings import DRAFTED_WORDINGS
from extract.citations.numbering import Numbering
from tests.amending import brief, linked, rebuilt, revisions
from tests.kb.amend.test_compile import code


def read(*instructions):
    return revisions(*((ParagraphKind.INSTRUCTION, words) for words in instructions), amending=True, subject=None)


@pytest.mark.parametrize("wording", DRAFTED_WORDINGS, ids=lambda wording: wording.example)
def test_each_wording_reads_its_example(wording):
    (statement,) = parse(Reading(wording.example), [], HouseStyle(Numbering(), formal=True)).statements
    assert statement.wording == wording


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        (
            "In § 7.2, revise the introductory text of paragraphs (a) and (b).",
            ["restate 7.2(a) [introductory text]", "restate 7.2(b) [introductory text]"],
        ),
        (
            "In § 7.2, redesignate paragraphs (b)(3) through (4) as (b)(2) through (3).",
            ["redesignate 7.2 (b)(3), (b)(4) > (b)(2), (b)(3)"],
        ),
        (
            "In § 7.2, the introductory text of paragraph (a) and the introductory text of paragraph (b) are revised.",
            ["restate 7.2(a) [introductory text]", "restate 7.2(b) [introductory text]"],
        ),
        ('In § 7.1, remove the definition of "Vat" and add it after the definition of "Urn".', ["unread 7.1"]),
        ("In § 7.2, republish paragraph (a) and remove paragraph (b).", ["delete 7.2(b)"]),
        ("In § 7.2, revise table 1 to paragraph (c).", ["restate 7.2(c) [table 1]"]),
        ('In § 7.2, remove the "Cows" entry from the table.', ['delete 7.2 [table, entry for "Cows"]']),
        ("Remove appendixes A and B to part 7.", ["repeal Appendix A to Part 7", "repeal Appendix B to Part 7"]),
        ("Revise the heading of subpart B of part 7.", ["restate subpart B of part 7 [heading]"]),
        ("The authority citation for 9 CFR part 7 is revised.", ["restate part 7 [authority citation]"]),
        ("The authority citation for part 7 continues to read as follows:", []),
        ("For these reasons, the Board amends 9 CFR part 7 as follows:", []),
        ("Remove subpart 7.40 of part 7.", ["repeal subpart 7.40 of part 7"]),
        ("Add temporary § 7.T01-5.", ["add 7.T01-5"]),
        ("Section 7.2 is put right in the usual way.", ["unread 7.2"]),
    ],
)
def test_reads_an_instruction(words, expected):
    assert [brief(revision) for revision in read(f"1. {words}")] == expected


def test_items_are_numbered_under_their_instructions():
    found = read(
        "Par. 2. Section 7.2 is amended by:",
        "1. Removing paragraph (a).",
        "Par. 3. Amend § 7.3 as follows:",
        "a. In paragraph (b):",
        "i. Remove the last sentence.",
        "b. Remove paragraph (c).",
    )
    assert [(revision.item, brief(revision)) for revision in found] == [
        ("2.1", "delete 7.2(a)"),
        ("3.a.i", "delete 7.3(b) [last sentence]"),
        ("3.b", "delete 7.3(c)"),
    ]


PLAIN = """DAIRY BOARD

9 CFR Part 52

14 CFR Part 52

AGENCY: Dairy Board.

ACTION: Final rule.

DATES: This rule is effective March 1, 2005.

For these reasons, the Board amends 9 CFR part 52 as follows:

0
1. In Sec.  52.4, remove ``$10'' and add in its place ``$12''.

Title 14--Aeronautics

PART 52--TOWERS

0
2. Amend Sec.  52.3 by:
0
a. Adding paragraph (d).
    The addition reads as follows:

Sec.  52.3  Towers.

* * * * *
    (d) Each tower shall be lit.

Ada Finch,
Chief Inspector.
[FR Doc. 05-1 Filed 1-3-05; 8:45 am]
"""


def test_a_notice_in_plain_text_amends_each_title_apart():
    knowledge = linked(code_xml=code(), notice=PLAIN)
    assert [version.text for version in rebuilt(knowledge).values()] == ["The fee is $12 a year."]
    assert knowledge.revisions[-1].new == "(d) Each tower shall be lit."
