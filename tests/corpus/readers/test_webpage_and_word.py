"""HTML and DOCX. All the text is invented."""

import io
import zipfile

import docx
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from hypothesis import given
from hypothesis import strategies as st

from tests.corpus.readers.files import assert_sources_are_real, paragraphs, read, shown


def page(body):
    return f"<!DOCTYPE html>\n<html><head><title>Kiln Rules</title></head>\n<body>{body}</body></html>"


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("<nav>Home</nav><h2>Kilns</h2><style>p{}</style><p>Fire &amp; ash.", ["heading: Kilns", "Fire & ash."]),
        ("<p>Cool it.\nQ. is a mark.</p><!-- <p>No.</p> -->", ["Cool it. Q. is a mark."]),
        ("<p>Q. Is it hot?<br>A. It is.</p>", ["Q. Is it hot?", "A. It is."]),
        (
            '<ol start="4"><li><p>Vents:</p><ol type="a"><li>one;<li>two.</ol><li>Doors.</ol><ul><li>ash</ul>',
            ["4. Vents:", "a. one;", "b. two.", "5. Doors.", "ash"],
        ),
        ("<table><tr><th>Clay<th>Heat<tr><td>Red<td><p>900</table>", ["table: Clay\tHeat\nRed\t900"]),
        ("<table><tr><td><p>Cool it.</p><p>Sweep it.</p></td></tr></table>", ["Cool it.", "Sweep it."]),
        ("<p>Wait <del>ten</del> <ins>six</ins> hours.<sup>2</sup></p>", ["Wait [ten] six hours.²"]),
    ],
)
def test_reads_html(body, expected):
    assert shown(page(body)) == expected


def test_html_sources_are_lines_of_the_file():
    text = page(
        "<p>Cool\nthe <b>kiln</b>.</p>\n<pre>\n    Mr. Orr. I have fired\nbricks.\n    Ms. Li. So have I.</pre>"
    )
    assert [(p.text, p.source.first_line, p.source.last_line, p.emphasis) for p in paragraphs(text)] == [
        ("Cool the kiln.", 3, 4, ("kiln",)),
        ("Mr. Orr. I have fired bricks.", 6, 7, ()),
        ("Ms. Li. So have I.", 8, 8, ()),
    ]
    assert read(text).documents[0].metadata.title == "Kiln Rules"


PIECES = st.sampled_from(
    [
        *(
            "<p>",
            "</p>",
            "<pre>",
            "</pre>",
            "<br>",
            "<ol type=''>",
            "<li>",
            "</ol>",
            "<table>",
            "<tr>",
            "<td>",
            "</table>",
        ),
        *("<h1>", "<a\n", ">", "<![", "<!--", "-->", "&#10;", "\n", "\t", " ", "kiln", "Ash."),
    ]
)


@given(st.lists(PIECES | st.text("ab<>&/\"'\f\xad", max_size=4), max_size=30).map("".join))
def test_any_html_gives_real_sources(body):
    assert_sources_are_real(read(page(f"<p>Kilns shall be swept.</p>{body}")))


W = nsdecls("w")
LEVELS = (("decimal", "§ 5.%1"), ("lowerLetter", "(%2)"), ("lowerRoman", "(%3)"))


def word_file(fill):
    document = docx.Document()
    levels = "".join(
        f'<w:lvl w:ilvl="{depth}"><w:start w:val="1"/><w:numFmt w:val="{style}"/><w:lvlText w:val="{text}"/></w:lvl>'
        for depth, (style, text) in enumerate(LEVELS)
    )
    restart = '<w:lvlOverride w:ilvl="0"><w:startOverride w:val="20"/></w:lvlOverride>'
    for definition in (
        f'<w:abstractNum {W} w:abstractNumId="70">{levels}</w:abstractNum>',
        f'<w:num {W} w:numId="70"><w:abstractNumId w:val="70"/></w:num>',
        f'<w:num {W} w:numId="71"><w:abstractNumId w:val="70"/>{restart}</w:num>',
    ):
        document.part.numbering_part.element.append(parse_xml(definition))
    fill(document)
    stream = io.BytesIO()
    document.save(stream)
    return stream.getvalue()


def test_writes_out_automatic_numbers():
    def fill(document):
        for list_id, depth in ((70, 0), (70, 1), (70, 2), (70, 2), (70, 1), (70, 0), (70, 1), (71, 0), (71, 0)):
            numbering = f'<w:numPr {W}><w:ilvl w:val="{depth}"/><w:numId w:val="{list_id}"/></w:numPr>'
            document.add_paragraph("Sweep it.")._p.get_or_add_pPr().append(parse_xml(numbering))
        for style in ("List Number", "List Number", "List Bullet"):
            document.add_paragraph("Sweep it.", style)

    markers = [text.removesuffix("Sweep it.").strip() for text in shown(word_file(fill))]
    assert markers == ["§ 5.1", "(a)", "(i)", "(ii)", "(b)", "§ 5.2", "(a)", "§ 5.20", "§ 5.21", "1.", "2.", ""]


def test_reads_headings_tables_and_tracked_changes():
    def fill(document):
        document.add_heading("Kilns", 2)
        paragraph = document.add_paragraph("Wait ")
        paragraph._p.append(parse_xml(f"<w:del {W}><w:r><w:delText>ten</w:delText></w:r></w:del>"))
        paragraph._p.append(parse_xml(f"<w:ins {W}><w:r><w:t>six</w:t></w:r></w:ins>"))
        paragraph.add_run(" hours.").italic = True
        for row, texts in zip(document.add_table(2, 2).rows, (("Clay", "Heat"), ("Red", "900")), strict=True):
            row.cells[0].text, row.cells[1].text = texts

    data = word_file(fill)
    assert shown(data) == ["heading: Kilns", "Wait six hours.", "table: Clay\tHeat\nRed\t900"]
    assert paragraphs(data)[1].emphasis == ("hours.",)
    assert read(data).file.lines == ("Kilns", "Wait six hours.", "Clay\tHeat", "Red\t900")


def with_xml(words, xml):
    """A file of two paragraphs. The first has the words, and then the XML."""

    def fill(document):
        spaces = f'{nsdecls("w", "m")} xmlns:mc="urn:compatibility"'
        document.add_paragraph(words)._p.extend(parse_xml(f"<w:p {spaces}>{xml}</w:p>"))
        document.add_paragraph("Sweep it.")

    return word_file(fill)


def box(words):
    content = f"<w:txbxContent><w:p><w:r><w:t>{words}</w:t></w:r></w:p></w:txbxContent>"
    new, old = f"<w:drawing>{content}</w:drawing>", f"<w:pict>{content}</w:pict>"
    forms = f"<mc:Choice>{new}</mc:Choice><mc:Fallback>{old}</mc:Fallback>"
    return f"<w:r><mc:AlternateContent>{forms}</mc:AlternateContent></w:r>"


@pytest.mark.parametrize(
    ("words", "xml", "expected"),
    [
        ("", box("Keep the door shut."), ["Keep the door shut."]),
        ("Fire it.", box("Keep the door shut."), ["Fire it.", "aside: Keep the door shut."]),
        ("Fire it.", box("§ 5.2 Doors. Keep them shut."), ["Fire it.", "§ 5.2 Doors. Keep them shut."]),
        ("Fire it.", f"<w:del>{box('Keep the door shut.')}</w:del>", ["Fire it."]),
    ],
)
def test_reads_a_text_box_once(words, xml, expected):
    assert shown(with_xml(words, xml)) == [*expected, "Sweep it."]


def test_figures_in_an_equation_do_not_run_together():
    one, two = (f"<m:r><m:t>{figure}</m:t></m:r>" for figure in "12")
    half = f"<m:oMath><m:f><m:num>{one}</m:num><m:den>{two}</m:den></m:f></m:oMath>"
    degree = '<w:r><w:sym w:font="Symbol" w:char="F0B0"/><w:t>.</w:t></w:r>'
    assert shown(with_xml("Tilt it 3", half + degree))[0] == "Tilt it 3 1/2°."


def test_sets_an_endnote_aside():
    stream = io.BytesIO(with_xml("Fire it.", '<w:r><w:endnoteReference w:id="2"/></w:r>'))
    with zipfile.ZipFile(stream, "a") as archive:
        note = '<w:endnote w:id="2"><w:p><w:r><w:t>Not in May.</w:t></w:r></w:p></w:endnote>'
        archive.writestr("word/endnotes.xml", f"<w:endnotes {W}>{note}</w:endnotes>")
    assert shown(stream.getvalue()) == ["Fire it.¹", "Sweep it.", "aside: ¹ Not in May."]
