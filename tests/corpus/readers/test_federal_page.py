"""The notice is invented."""

from corpus.readers.read import read_file

PAGE = """Document Headings
Document headings vary by document type.
for more details.
Dairy Board
7 CFR Part 77
AGENCY:
Dairy Board.
DATES:
This rule is effective June 1, 2021.
SUPPLEMENTARY INFORMATION:
I. Comments
Comment 1:
A creamery said that the rule conflicts with
5 U.S.C. 553
, and
(
printed page 901)
asked for more time.
[
1
]
Response:
We agree.
List of Subjects in
7 CFR Part 77
For these reasons, the Board amends
7 CFR part 77
as follows:
PART 77—DAIRIES
1.
Amend § 77.2 by:
a.
Revising paragraph (b)(1)(i)(A)(
1
).
§ 77.2
Vats.
*
*
*
*
*
(b)
Lids.
Each vat shall have a lid.
Size
Lid in
            inches
Small
10
Ada Finch,
Chief Inspector.
Footnotes
1.
Letter of May 2.
Back to Citation
[
FR Doc. 2021-100
Filed 4-30-21; 8:45 am]
BILLING CODE 1000-01-P
"""


def read():
    return read_file("notice.txt", PAGE.encode()).documents[0].paragraphs


def test_rejoins_the_runs_of_each_paragraph_and_tells_its_kind():
    assert [f"{paragraph.kind}: {paragraph.text}" for paragraph in read()] == [
        "heading: Dairy Board",
        "heading: 7 CFR Part 77",
        "text: AGENCY: Dairy Board.",
        "text: DATES: This rule is effective June 1, 2021.",
        "heading: SUPPLEMENTARY INFORMATION:",
        "heading: I. Comments",
        "text: Comment 1: A creamery said that the rule conflicts with 5 U.S.C. 553, and asked for more time.¹",
        "text: Response: We agree.",
        "heading: List of Subjects in 7 CFR Part 77",
        "text: For these reasons, the Board amends 7 CFR part 77 as follows:",
        "heading: PART 77—DAIRIES",
        "instruction: 1. Amend § 77.2 by:",
        "instruction: a. Revising paragraph (b)(1)(i)(A)(1).",
        "section: § 77.2 Vats.",
        "text: * * * * *",
        "text: (b) Lids. Each vat shall have a lid.",
        "table: Size\nLid in inches\nSmall\n10",
        "credit: Ada Finch, Chief Inspector.",
        "aside: Footnotes",
        "aside: 1. Letter of May 2.",
        "credit: [FR Doc. 2021-100 Filed 4-30-21; 8:45 am]",
    ]


def test_words_keep_their_lines_and_printed_pages():
    comment, response = (paragraph for paragraph in read() if paragraph.text.startswith(("Comment", "Response")))
    assert (comment.source.first_line, comment.source.last_line, response.source.page) == (12, 19, 901)
