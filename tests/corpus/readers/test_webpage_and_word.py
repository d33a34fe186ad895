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


@pytest.mark.parametrize(
    ("style", "words"),
    [
        ("", '<span style="TEXT-DECORATION: underline line-through">ten </span>'),
        ("<!-- /* old */ .a, .b { text-decoration-line: line-through } -->", '<span class="c b"><i>ten</i></span> '),
        ("@media screen { p > span[data-x=y] { text-decoration: line-through } }", '<span data-x="y">ten</span> '),
        ("body #o {text-decoration: line-through} span {text-decoration: none}", '<span id="o">ten</span> '),
        ("", '<del><span style="text-decoration: none">t</span><s>en</s></del> '),
        ("", '<span class="bill-stricken">ten</span> '),
        (".x {display: none}", '<s>ten</s> <span class="x">Ask <b>counsel.</b></span><span hidden>No.</span>'),
        ("div span, a:hover {display: none} @media print { span {display: none} }", "<span><s>ten</s></span> "),
    ],
)
def test_follows_the_styles_of_a_page(style, words):
    assert shown(page(f"<style>{style}</style><p>Wait {words}six hours.</p>")) == ["Wait [ten] six hours."]


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("<del><p>Cool it.</p><p>Sweep it.</p></del><p>Go.", ["[Cool it.]", "[Sweep it.]", "Go."]),
        ('<p style="text-decoration:line-through">Cool it.<p>Sweep it.', ["[Cool it.]", "Sweep it."]),
        ('<p>Add 5 <font face="Symbol">m</font>g on the 4<sup>th</sup>.', ["Add 5 µg on the 4th."]),
        ('<p>Use 2<span style="vertical-align:super">n</span> of CO<sub>2</sub>.', ["Use 2ⁿ of CO₂."]),
        (
            "<p>Use <math><mfrac><mrow><mi>a</mi><mo>+</mo><mn>1</mn></mrow><msup><mi>b</mi><mn>2</mn></msup></mfrac>"
            "<annotation>x</annotation></math> bricks.",
            ["Use ((a+1)/b²) bricks."],
        ),
        ('<img src="seal.png"><p>Use this: <img src="f.png"></p>', ["Use this: [Graphic]"]),
        (
            '<table><tr><th rowspan="2">Clay<th colspan="2">Heat<th>Hours<tr><th>low<th>high</table>',
            ["table: Clay\tHeat\t\tHours\n\tlow\thigh"],
        ),
        (
            "<style>ol ol {list-style: lower-alpha}</style><ol><li>Vents:<ol><li>one.</ol></ol>",
            ["1. Vents:", "a. one."],
        ),
        ("<style>body {display: none} sup {vertical-align: baseline}</style><p>Use 2<sup>n</sup>.", ["Use 2ⁿ."]),
        (
            "<style>ol {list-style: none} li::before {content: counter(n, lower-roman)}</style><ol><li>Cool it.</ol>",
            ["i. Cool it."],
        ),
        ("<p><![if !supportLists]>(a) <![endif]>Cool it.", ["(a) Cool it."]),
    ],
)
def test_reads_what_a_browser_shows(body, expected):
    assert shown(page(body)) == expected


@pytest.mark.parametrize("body", ["<div hidden>Kilns shall cool.</div>", '<p>Use <img src="f.png"> bricks.</p>'])
def test_names_what_it_does_not_read_of_a_page(body):
    assert [(d.unread, d.source.first_line) for d in read(page(f"<p>Go.</p>\n{body}")).doubts] == [(True, 4)]


def from_parts(body, styles="", numbering=""):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, xml in (("document", body), ("styles", styles), ("numbering", numbering)):
            archive.writestr(f"word/{name}.xml", f"<{name}>{xml}</{name}>")
    return stream.getvalue()


def run(text, look=""):
    return f"<r><rPr>{look}</rPr><t>{text}</t></r>"


STYLES = """<style styleId="Old"><rPr><strike/></rPr></style><style styleId="Older"><basedOn val="Old"/></style>
<style styleId="Hid"><rPr><vanish/></rPr></style><style styleId="Greek"><rPr><rFonts ascii="Symbol"/></rPr></style>
<style styleId="T1"><name val="toc 1"/></style>"""
OLDER, RAISED = '<rStyle val="Older"/>', '<vertAlign val="superscript"/>'


@pytest.mark.parametrize(
    ("style", "runs", "expected"),
    [
        (
            "",
            run("ten ", OLDER) + run("long ", "<dstrike/>") + run("six", OLDER + '<strike val="0"/>'),
            "[ten long] six",
        ),
        ("Old", run("ten ") + run("six", OLDER), "[ten] six"),
        ("", run("six") + run(" Ask.", '<rStyle val="Hid"/>'), "six"),
        ("", run("\uf0a3 5 m", '<rStyle val="Greek"/>') + run("g"), "≤ 5 µg"),
        ("", '<r><sym font="Symbol" char="F044"/><sym font="Wingdings" char="F0FC"/></r>' + run("t"), "Δ\ufffdt"),
        ("", run("4") + run("t", RAISED) + run("h", RAISED) + run(" 10") + run("-6", RAISED), "4th 10⁻⁶"),
        ("", run("log") + run("10", '<vertAlign val="subscript"/>'), "log₁₀"),
        (
            "",
            f"<oMath><sSub><e>{run('v')}</e><sub>{run('1')}</sub></sSub>{run('=')}<rad><deg/><e>{run('2')}"
            f"<d><e>{run('a+b')}</e></d></e></rad></oMath>",
            "v₁=√(2(a+b))",
        ),
        ("", run("use ") + "<r><object><imagedata/></object></r>", "use [Graphic]"),
        ("T1", run("Section 1. Gates 4"), "aside: Section 1. Gates 4"),
    ],
)
def test_reads_what_word_shows(style, runs, expected):
    assert shown(from_parts(f'<p><pPr><pStyle val="{style}"/></pPr>{runs}</p>', STYLES)) == [expected]


def numbered(*items, restart=""):
    levels = "".join(
        f'<lvl ilvl="{depth}"><numFmt val="{style}"/><lvlText val="{text}"/>{restart * (depth == 2)}</lvl>'
        for depth, (style, text) in enumerate(LEVELS)
    )
    body = "".join(
        f'<p><pPr><numPr><ilvl val="{depth}"/><numId val="1"/></numPr><rPr>{mark}</rPr></pPr>{runs}</p>'
        for depth, mark, runs in items
    )
    scheme = f'<abstractNum abstractNumId="1">{levels}</abstractNum><num numId="1"><abstractNumId val="1"/></num>'
    return shown(from_parts(body, numbering=scheme))


@pytest.mark.parametrize("change", ["del", "moveFrom"])
def test_a_paragraph_whose_mark_is_gone_takes_no_number(change):
    gone = f"<{change}>{run('Old.')}</{change}>"
    items = [(0, f"<{change}/>", gone), (0, f"<{change}/>", run("Cool ")), (0, "", run("it.")), (0, "", run("Go on."))]
    assert numbered(*items) == ["§ 5.1 Cool it.", "§ 5.2 Go on."]


@pytest.mark.parametrize(("level", "last"), [("0", "(ii) (iii)"), ("1", "(ii) (i)"), ("2", "(i) (i)")])
def test_a_level_restarts_after_the_one_that_it_names(level, last):
    items = [(depth, "", run("Sweep it.")) for depth in (0, 1, 2, 1, 2, 0, 2)]
    markers = [text.split()[0] for text in numbered(*items, restart=f'<lvlRestart val="{level}"/>')]
    assert f"{markers[4]} {markers[6]}" == last


def test_merged_cells_stay_under_their_heads():
    def cell(text, look=""):
        return f"<tc><tcPr>{look}</tcPr><p>{run(text)}</p></tc>"

    rows = [
        cell("Clay", '<vMerge val="restart"/>') + cell("Heat", '<gridSpan val="2"/>') + cell("Hours"),
        cell("Stale", "<vMerge/>") + cell("low") + cell("high"),
        '<trPr><gridBefore val="2"/></trPr>' + cell("900") + cell("6"),
    ]
    table = "".join(f"<tr>{row}</tr>" for row in rows)
    assert shown(from_parts(table)) == ["table: Clay\tHeat\t\tHours\n\tlow\thigh\n\t\t900\t6"]


def test_a_long_row_keeps_the_number_in_its_first_cell():
    text = " ".join(["Kilns shall be swept."] * 30)
    assert shown(page(f"<table><tr><td>12<td>{text}</table>")) == [f"12. {text}"]
    assert shown(from_parts(f"<tr><tc><p>{run(12)}</p></tc><tc><p>{run(text)}</p></tc></tr>")) == [f"12. {text}"]
