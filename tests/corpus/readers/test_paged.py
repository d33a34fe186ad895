"""PDF, hOCR, ALTO and scans. All the text is invented."""

import io
import shutil
import sys
import textwrap

import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image

from corpus.errors import InputError
from corpus.readers.read import scanned_pages
from tests.corpus.readers.files import (
    assert_sources_are_real,
    column,
    paragraphs,
    picture,
    read,
    saved,
    shown,
    text_pdf,
)
from tests.needs import need

RULES = [
    f"Sec. {number}. The owner of a {thing} shall have it weighed and sealed once a year. The sealer shall then mark "
    "it with the date and enter it in his book."
    for number, thing in enumerate(("scale", "balance", "measure", "pump"), 1)
]


def typed(texts, width):
    return [line for text in texts for line in textwrap.wrap(text, width, initial_indent="   ")]


@pytest.mark.parametrize("drawing", [list, reversed, lambda lines: sorted(lines, key=lambda line: line[1])])
def test_reads_columns_in_order_however_they_were_drawn(drawing):
    lines = typed(RULES, 36)
    page = [
        *column("RULES FOR THE SEALING OF WEIGHTS AND MEASURES", left=160, top=50),
        *column("\n".join(lines[:12]), left=60, top=90),
        *column("\n".join(lines[12:]), left=310, top=90),
    ]
    assert shown(text_pdf(list(drawing(page)))) == ["heading: RULES FOR THE SEALING OF WEIGHTS AND MEASURES", *RULES]


def test_drops_running_heads_and_names_pages():
    lines = typed(RULES, 50)
    pages = [
        column(
            f"Report of the Sealer          {number}\n\n\n"
            + "\n".join(part)
            + "\n\n\nhttps://example.org/rules "
            + f"{number}/9"
        )
        for number, part in enumerate((lines[:6], lines[6:11], lines[11:]), 7)
    ]
    contents = read(text_pdf(*pages))
    [document] = contents.documents
    assert [(p.text, p.source.page) for p in document.paragraphs] == list(zip(RULES, (1, 1, 2, 3), strict=True))
    assert document.born_digital
    assert [page.image for page in contents.file.pages] == [None] * 3
    assert contents.file.lines[document.paragraphs[2].source.first_line - 1].startswith("Sec. 3.")


def test_drops_the_line_numbers_of_a_transcript():
    numbers = column("\n".join(f"{number:2}" for number in range(1, 26)), left=40)
    assert shown(text_pdf(numbers + column("\n".join(typed(RULES, 45))))) == RULES


def test_reads_a_page_that_was_drawn_sideways():
    assert shown(text_pdf(column("\n".join(typed(RULES, 50))), sideways=True)) == RULES


def test_keeps_a_table_in_a_pdf():
    table = "Scale        2 dollars\nBalance      1 dollar\nPump         3 dollars"
    assert shown(text_pdf(column("\n".join([*typed(RULES[:1], 50), "", table])))) == [
        RULES[0],
        "table: Scale\t2 dollars\nBalance\t1 dollar\nPump\t3 dollars",
    ]


def hocr(lines, unsure=""):
    """Each line is (left, top, letter width, words), or several of these side by side."""
    rows = []
    for parts in lines:
        words = []
        for left, top, letter, text in parts:
            for word in text.split():
                box = f"{left} {top} {left + letter * len(word)} {top + 20}"
                words.append(
                    f"<span class='ocrx_word' title='bbox {box}; x_wconf {20 if word == unsure else 95}'>{word}</span>"
                )
                left += letter * (len(word) + 1)
        rows.append(f"<span class='ocr_line'>{' '.join(words)}</span>")
    return f"<html><body><div class='ocr_page'>{''.join(rows)}</div></body></html>"


def test_low_confidence_marks_a_word_doubtful():
    lines = [[(100, 100, 10, "The scale shall be wcighed and")], [(100, 130, 10, "sealed.")]]
    [paragraph] = paragraphs(hocr(lines, unsure="wcighed"))
    [mark] = paragraph.reading.marks
    assert (mark.kind, paragraph.text[mark.start : mark.end], mark.confidence) == ("doubtful", "wcighed", 0.2)


def test_sets_side_notes_aside():
    notes = {0: "Scales to be", 1: "sealed yearly.", 6: "Measures."}
    lines = [
        [(20, 100 + 30 * place, 7, notes.get(place, "")), (200 + 30 * line.startswith(" "), 100 + 30 * place, 10, line)]
        for place, line in enumerate(typed(RULES, 60))
    ]
    assert shown(hocr(lines)) == [*RULES, "aside: Scales to be sealed yearly. Measures."]


def test_reads_alto():
    def line(top, words, end=""):
        strings = "".join(
            f'<String CONTENT="{word}" HPOS="{100 + 80 * place}" VPOS="{top}" WIDTH="70" HEIGHT="20" '
            f'WC="{0.1 if word == "ycar." else 0.7}"/><SP/>'
            for place, word in enumerate(words.split())
        )
        return f"<TextLine>{strings}{end}</TextLine>"

    body = line(100, "Each scale shall be exam", '<HYP CONTENT="-"/>') + line(130, "ined once a ycar.")
    [paragraph] = paragraphs(
        '<alto xmlns="http://www.loc.gov/standards/alto/ns-v4#"><Layout><Page PHYSICAL_IMG_NR="12">'
        f"<TopMargin>{line(20, 'Weights')}</TopMargin><PrintSpace>{body}</PrintSpace></Page></Layout></alto>"
    )
    assert (paragraph.text, str(paragraph.source)) == (
        "Each scale shall be examined once a ycar.",
        "order:1-2 (page 12)",
    )
    assert [mark.raw for mark in paragraph.reading.marks] == ["ycar."]


PLACES = st.integers(0, 400)
WORDS = st.sampled_from(["1", "-", "• a", "seal-", "Sec. 2.", "the owner of a scale shall have it sealed"])


@given(st.lists(st.tuples(PLACES, PLACES, st.integers(0, 12), WORDS), max_size=25))
def test_any_placing_of_words_gives_real_sources(lines):
    lines = [(10, 500, 10, "The sealer shall keep a book of all that he seals."), *lines]
    assert_sources_are_real(read(hocr([[line] for line in lines], unsure="seal-")))
    assert_sources_are_real(read(text_pdf(lines)))


@pytest.fixture
def tesseract():
    need(shutil.which("tesseract"), "Tesseract")


SCANNED = ("The owner of a scale shall have it weighed and", "sealed once in every year.")


@pytest.mark.parametrize(("format", "options"), [("PDF", {"resolution": 300}), ("TIFF", {"compression": "tiff_lzw"})])
def test_reads_a_scan_of_several_pages(tesseract, format, options):
    contents = read(saved(format, *map(picture, SCANNED), **options))
    [paragraph] = contents.documents[0].paragraphs
    assert paragraph.text == " ".join(SCANNED)
    assert [anchor.page for anchor in paragraph.reading.anchors] == [1, 2]
    assert [Image.open(io.BytesIO(page.image)).format for page in contents.file.pages] == ["JPEG", "JPEG"]
    assert not contents.documents[0].born_digital


def test_turns_a_page_that_was_scanned_upside_down(tesseract):
    assert shown(saved("PNG", picture("\n".join(typed(RULES, 70))).rotate(180))) == RULES


def test_a_page_is_known_by_its_content():
    data = saved("PDF", *map(picture, SCANNED))
    digests = [page.digest for page in scanned_pages("a.pdf", data)]
    assert digests == [page.digest for page in scanned_pages("renamed.pdf", data)]
    assert len(set(digests)) == 2


def test_says_what_to_install(monkeypatch, tmp_path):
    data = saved("PNG", picture(SCANNED[0]))
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(InputError, match="apt install tesseract-ocr"):
        read(data)
    monkeypatch.setitem(sys.modules, "pytesseract", None)
    with pytest.raises(InputError, match=r"extra ruletrace\[ocr\].*pip install"):
        read(data)


def test_a_scanned_page_says_where_each_line_lies(tesseract):
    contents = read(saved("PNG", picture("Every gate shall be kept shut.\nA lamp shall burn at the gate by night.")))
    first, second = ([int(edge) for edge in box.split(",")] for box in contents.file.pages[0].boxes.split())
    assert 0 < first[0] < first[2] < second[2] < 1000
    assert 0 < first[1] < first[3] <= second[1] < second[3] < 1000
