"""The government's XML formats. The markup follows the real schemas; the rules in it are invented."""

from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from corpus.document import Metadata
from corpus.errors import InputError
from tests.corpus.readers.files import assert_sources_are_real, paragraphs, read, shown

ANNUAL = """<?xml version="1.0"?>
<CFRGRANULE><FDSYS><CFRTITLE>9</CFRTITLE><DATE>1999-01-01</DATE>
<ANCESTORS><PARENT HEADING="CHAPTER IX">BEE BOARD</PARENT></ANCESTORS></FDSYS>
<PART><EAR>Pt. 900</EAR><HD SOURCE="HED">PART 900—HIVES</HD>
<CONTENTS><SECTNO>900.1</SECTNO><SUBJECT>Frames.</SUBJECT></CONTENTS>
<AUTH><HD SOURCE="HED">Authority:</HD><P>7 U.S.C. 1.</P></AUTH>
<SECTION><SECTNO>§\u2009900.1</SECTNO><SUBJECT>Frames.</SUBJECT>
<P>(a)<E T="03">Depth.</E>A frame is 9<FR>1/8</FR> inches deep<SU>1</SU> and
shall be <PRTPAGE P="41"/>movable.</P>
<HD SOURCE="HD1">Sizes</HD>
<GPOTABLE><BOXHD><CHED H="1">Box</CHED><CHED H="1">Frames</CHED><CHED H="2">least</CHED><CHED H="2">most</CHED></BOXHD>
<ROW><ENT>Deep</ENT><ENT/><ENT>10</ENT></ROW></GPOTABLE>
<NOTE><HD SOURCE="HED">Note:</HD><P>Skeps are not hives.</P><P>Nor are logs.</P></NOTE>
<CITA>[60 FR 1, Jan. 3, 1995]</CITA>
<EFFDNOT><HD>Effective Date Note:</HD><REVTXT><SECTION><SECTNO>§ 900.1</SECTNO></SECTION></REVTXT></EFFDNOT>
</SECTION></PART></CFRGRANULE>"""

ELECTRONIC = """<DLPSTEXTCLASS><HEADER><IDNO TYPE="title">9</IDNO></HEADER><AMDDATE>Sept. 3, 2021</AMDDATE>
<DIV1 N="9"><HEAD>Title 9—Bees--Volume 1</HEAD><CFRTOC><PTHD>Part</PTHD></CFRTOC>
<DIV3><HEAD>CHAPTER IX—BEE BOARD</HEAD><DIV8><HEAD>§ 900.1   Frames.</HEAD><P>Frames shall be <I>movable</I>.</P>
</DIV8></DIV3></DIV1></DLPSTEXTCLASS>"""


def notice(tag="RULE", number="05-17"):
    return f"""<{tag}><PREAMB><AGENCY>BEE BOARD</AGENCY><CFR>9 CFR Part 900</CFR><SUBJECT>Frames</SUBJECT>
<EFFDATE><HD SOURCE="HED">DATES:</HD><P>Effective May 2, 2005.</P></EFFDATE></PREAMB>
<REGTEXT><AMDPAR>1. Revise &#xA7; 900.1(b).</AMDPAR><SECTION><SECTNO>&sect; 900.1</SECTNO><SUBJECT>Frames.</SUBJECT>
<STARS/><P>(b) Wax is &#x201C;clean&#x201D;.</P></SECTION></REGTEXT>
<FRDOC>[FR Doc. {number} Filed 3-31-05; 8:45 am]</FRDOC><BILCOD>BILLING CODE 1</BILCOD></{tag}>"""


def test_reads_an_annual_edition():
    assert shown(ANNUAL) == [
        "heading: PART 900—HIVES",
        "credit: Authority: 7 U.S.C. 1.",
        "section: § 900.1 Frames.",
        "(a) Depth. A frame is 9 1/8 inches deep¹ and shall be movable.",
        "Sizes",
        "table: Box\tFrames least\tFrames most\nDeep\t\t10",
        "note: Note: Skeps are not hives. Nor are logs.",
        "credit: [60 FR 1, Jan. 3, 1995]",
        "credit: Effective Date Note: § 900.1",
    ]
    [document] = read(ANNUAL).documents
    assert document.born_digital
    assert document.metadata == Metadata("PART 900—HIVES", "BEE BOARD", "9 CFR", date(1999, 1, 1))


def test_sources_are_lines_of_the_file_and_printed_pages():
    found = paragraphs(ANNUAL)
    assert (found[3].source.first_line, found[3].source.last_line, found[3].emphasis) == (8, 9, ("Depth.",))
    assert str(found[4].source) == "order:10 (page 41)"


def test_reads_the_electronic_code():
    assert shown(ELECTRONIC)[2:] == ["section: § 900.1 Frames.", "Frames shall be movable."]
    assert read(ELECTRONIC).documents[0].metadata == Metadata("Title 9—Bees", "BEE BOARD", "9 CFR", date(2021, 9, 3))


def test_reads_a_notice():
    assert shown(notice())[3:-1] == [
        "DATES: Effective May 2, 2005.",
        "instruction: 1. Revise § 900.1(b).",
        "section: § 900.1 Frames.",
        "* * * * *",
        '(b) Wax is "clean".',
    ]
    assert read(notice()).documents[0].metadata == Metadata("Frames", "BEE BOARD", "9 CFR", date(2005, 3, 31), True)


def test_an_issue_gives_a_document_for_each_rule():
    parts = notice() + notice("PRORULE", "05-18") + notice("NOTICE", "05-19")
    documents = read(f"<FEDREG><DATE>Friday, April 1, 2005</DATE>{parts}</FEDREG>").documents
    assert [(d.key, d.metadata.proposed, d.metadata.dated) for d in documents] == [
        ("order#05-17", False, date(2005, 4, 1)),
        ("order#05-18", True, date(2005, 4, 1)),
    ]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_the_encoding_changes_nothing(encoding):
    assert shown(ELECTRONIC.replace("\n", "\r\n").encode(encoding)) == shown(ELECTRONIC)


def test_entities_are_not_expanded(tmp_path):
    (tmp_path / "private").write_text("hidden")
    for declared in ('"text"', f'SYSTEM "{(tmp_path / "private").as_uri()}"'):
        with pytest.raises(InputError, match="entities are not expanded"):
            read(f"<!DOCTYPE RULE [<!ENTITY x {declared}>]><RULE><P>&x;</P></RULE>")


def test_an_outside_definition_is_not_loaded(tmp_path):
    (tmp_path / "rule.dtd").write_text('<!ENTITY x "hidden">')
    assert shown(f'<!DOCTYPE RULE SYSTEM "{(tmp_path / "rule.dtd").as_uri()}"><RULE><P>a &x;</P></RULE>') == ["a &x;"]


TAGS = st.sampled_from(
    ["P", "E", "SU", "HD", "SECTION", "SECTNO", "NOTE", "STARS", "PRTPAGE", "GPOTABLE", "BOXHD", "CHED", "ROW", "ENT"]
)
ELEMENTS = st.recursive(
    st.sampled_from(["", " ", "\n", "bees", "§ 1", "&#10;", "&#173;"]),
    lambda inner: st.builds(lambda tag, parts: f'<{tag} T="03" P="7">{"".join(parts)}</{tag}>', TAGS, st.lists(inner)),
)


@given(st.sampled_from(["RULE", "CFRDOC", "ECFR"]), ELEMENTS)
def test_any_markup_gives_real_sources(root, content):
    assert_sources_are_real(read(f"<{root}><P>Hives.</P>{content}</{root}>"))
