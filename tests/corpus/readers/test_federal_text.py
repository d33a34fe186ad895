"""The markup follows GPO's schemas; the rules in it are invented."""

import pytest

from tests.corpus.readers.files import paragraphs, shown


def section(number, inner):
    return f"<SECTION><SECTNO>§ {number}</SECTNO><SUBJECT>Hives.</SUBJECT>{inner}</SECTION>"


def sections(xml):
    return [line.removeprefix("section: ") for line in shown(f"<PART>{xml}</PART>") if line.startswith("section")]


@pytest.mark.parametrize(
    ("markup", "text"),
    [
        ('<P>5 × 10<E T="51">−3</E> or 3<SU>n</SU></P>', ["5 × 10⁻³ or 3ⁿ"]),
        ('<P>CO\n<E T="52">2</E> and log<sub>2</sub>8</P>', ["CO₂ and log₂8"]),
        ('<P>2<SU>3</SU>/<E T="52">4</E> inches</P>', ["2 3/4 inches"]),
        ('<P>a re<AC T="1"/>sume\n<AC T="1"/> from Nin<AC T="6"/>o</P>', ["a résumé from Niño"]),
        ('<img src="/graphics/a1.gif"/><a href="/graphics/pdfs/a1.pdf">View PDF</a>', ["[Graphic a1.gif]"]),
        ("<MATH><MID>B2.004</MID></MATH>", ["[Graphic B2.004]"]),
        ("<LDRWK><FL-2>(1) A queen</FL-2><LDRFIG>$4</LDRFIG></LDRWK>", ["(1) A queen $4"]),
        (
            '<TABLE><TR><TD rowspan="2">Deep</TD><TD>8</TD><TD>9</TD></TR><TR><TD>6</TD><TD>7</TD></TR>'
            '<TR><TD colspan="2">Any</TD><TD>5</TD></TR></TABLE>',
            ["table: Deep\t8\t9\n\t6\t7\nAny\t\t5"],
        ),
        ('<GPOTABLE><ROW><ENT A="L01">Any</ENT><ENT>5</ENT></ROW></GPOTABLE>', ["table: Any\t\t5"]),
    ],
)
def test_keeps_what_the_markup_means(markup, text):
    assert shown(section("9.1", markup))[1:] == text


def test_sections_swallowed_by_a_note_are_found_and_its_coming_text_is_not():
    coming = section("9.1", "<P>New.</P>") + section("9.7", "<P>Added.</P>")
    swallowed = (
        section("9.2", "<P>Old.</P>") + f"<SUBPART><HD>Subpart B—Wax</HD>{section('9.3', '<P>A.</P>')}</SUBPART>"
    )
    note = f"<EFFDNOT><P>It was revised and § 9.7 was added.</P><REVTXT>{coming}{swallowed}</REVTXT></EFFDNOT>"
    assert sections(section("9.1", f"<P>Old.</P>{note}")) == ["§ 9.1 Hives.", "§ 9.2 Hives.", "§ 9.3 Hives."]


def test_a_coming_subpart_stays_in_its_note():
    note = f"<EFFDNOT><P>Subpart B was added.</P><REVTXT>{section('9.5', '<P>New.</P>')}</REVTXT></EFFDNOT>"
    assert sections(section("9.1", "<P>Old.</P>") + note) == ["§ 9.1 Hives."]


def test_a_list_of_sections_is_no_text():
    listed = "<SECHD>Sec.</SECHD><SECTNO>9.1</SECTNO><SUBJECT>Hives.</SUBJECT>" + section("9.1", "")
    assert shown(f"<PART>{listed}{section('9.1', '<P>Keep bees.</P>')}</PART>") == [
        "section: § 9.1 Hives.",
        "Keep bees.",
    ]


def test_an_appendix_is_a_section():
    appendix = "<APPENDIX><EAR>Pt. 9, App. A</EAR><HD>Appendix A to Part 9—Forms</HD><P>Use form 1.</P></APPENDIX>"
    assert sections(appendix) == ["Appendix A to Part 9—Forms"]


def test_an_instruction_knows_its_title_and_part():
    (instruction,) = paragraphs(
        '<RULE><REGTEXT TITLE="9" PART="900"><AMDPAR>1. Remove § 900.1.</AMDPAR></REGTEXT></RULE>'
    )
    assert (instruction.code, instruction.part) == ("9 CFR", "900")
