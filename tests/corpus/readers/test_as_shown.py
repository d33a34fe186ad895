"""Paged formats and Markdown are read as a person sees them. All the text is invented."""

import io

import pypdfium2 as pdfium
import pytest
from PIL import ImageDraw

from corpus.readers.ink import is_struck
from corpus.readers.legibility import is_garbled
from corpus.readers.read import scanned_pages
from tests.corpus.readers.files import column, picture, read, shown, text_pdf

RULE = "Wait 106 hours before the door of the kiln is\nopened by the keeper."  # on the baselines 720 and 708
WHOLE = RULE.replace("\n", " ")


def drawn(words, place, size=10):
    return f"BT /F {size} Tf {place} Tm ({words}) Tj ET"


@pytest.mark.parametrize(
    "given",
    [
        {"drawing": "102 723 m 114 723 l 114 718.5 m 120 718.5 l S"},
        {"drawing": "102 722.5 12 0.6 re f"},
        {"drawing": "q 2 0 0 2 100 700 cm 1 11 m 7 11 l 1 12 m 7 12 l S Q"},
        {"entries": "/Annots [<< /Subtype /StrikeOut /QuadPoints [102 728 114 728 102 718 114 718] >>]"},
        {"drawing": "69 102 m 69 114 l S", "sideways": True},
    ],
)
def test_a_line_through_letters_strikes_them(given):
    assert shown(text_pdf(column(RULE), **given)) == [WHOLE.replace("106", "[10]6")]


def test_a_strike_runs_over_the_end_of_a_line():
    data = text_pdf(column(RULE), drawing="300 723 m 342 723 l 72 711 m 108 711 l S")
    assert shown(data) == [WHOLE.replace("kiln is opened", "[kiln is opened]")]


@pytest.mark.parametrize(
    "given",
    [
        {"drawing": "72 718.5 m 300 718.5 l S 1 1 0 rg 72 717 100 11 re f"},
        {"drawing": " ".join(f"72 {level} 200 1 re f" for level in range(716, 730))},
        {"drawing": drawn("DRAFT", "0.866 0.5 -0.5 0.866 90 690", 50)},
        {"drawing": "0.8 g " + drawn("DRAFT", "1 0 0 1 90 700", 50)},
        {"drawing": drawn("Wait 106", "1 0 0 1 72.4 720.2") + drawn("opened", "1 0 0 1 72.3 708")},
        {"drawing": drawn("Not for print.", "1 0 0 1 72 100"), "entries": "/CropBox [0 400 612 792]"},
    ],
)
def test_underlines_watermarks_and_unseen_text_change_nothing(given):
    assert shown(text_pdf(column(RULE), **given)) == [WHOLE]


def test_keeps_powers_and_subscripts_of_a_pdf():
    lines = [
        (72, 72, 10, "Use 2"),
        (102, 68, 7, "n"),
        (112, 72, 10, "of CO"),
        (142, 74, 7, "2"),
        (152, 72, 10, "daily."),
    ]
    assert shown(text_pdf(lines)) == ["Use 2ⁿ of CO₂ daily."]


def test_knows_a_wrong_character_map():
    text = f"{RULE}\nEvery keeper shall sweep the floor daily."
    assert not is_garbled(text)
    assert not is_garbled("Harbor Commission Annual Report\nSchedule Landing Charges 1,200.50 3,400.75")
    for shift in (-29, -3, 1, 0x4E00, 0xF000):
        assert is_garbled("".join(chr(ord(letter) + shift) if letter.isalpha() else letter for letter in text))


def with_picture(text, image, height):
    document = pdfium.PdfDocument(text_pdf(column(text, top=20)))
    page, pasted = document[0], pdfium.PdfImage.new(document)
    pasted.set_bitmap(pdfium.PdfBitmap.from_pil(image))
    pasted.set_matrix(pdfium.PdfMatrix().scale(460, height).translate(72, 72))
    page.insert_obj(pasted)
    page.gen_content()
    document.save(stream := io.BytesIO())
    return stream.getvalue()


def test_a_scan_within_margins_goes_to_ocr_and_a_drawing_does_not(monkeypatch):
    monkeypatch.setattr("corpus.readers.pdf.can_recognize", lambda: True)
    scan, drawing = picture("\n".join([WHOLE] * 20)), picture("\n" * 19)
    ImageDraw.Draw(drawing).ellipse((200, 100, 1900, 1400), fill="grey")
    assert [len(list(scanned_pages("a", with_picture("Filed 4 May", i, 330)))) for i in (scan, drawing)] == [1, 0]


def test_names_a_small_picture_of_print_on_a_page_of_text():
    data = with_picture("\n".join([RULE] * 8), picture("\n".join([WHOLE] * 4)), 100)
    assert [(doubt.unread, doubt.source.page) for doubt in read(data).doubts] == [(True, 1)]


def test_sees_a_stroke_through_a_scanned_word():
    image = picture("hundred")
    box = image.point(lambda value: 255 - value).getbbox()
    assert not is_struck(image.crop(box))
    ImageDraw.Draw(image).line((box[0], (box[1] + box[3]) // 2, box[2], (box[1] + box[3]) // 2), "black", 3)
    assert is_struck(image.crop(box))


def alto(blocks, head=""):
    lines = "".join(
        f'<TextBlock ID="b{top}" {given}><TextLine><String CONTENT="{words}" HPOS="0" VPOS="{top}" WIDTH="300" '
        'HEIGHT="9"/></TextLine></TextBlock>'
        for top, given, words in blocks
    )
    return f"<alto>{head}<Layout><Page><PrintSpace>{lines}</PrintSpace></Page></Layout></alto>"


ORDER = '<ReadingOrder><OrderedGroup><ElementRef REF="b10 b20"/><ElementRef REF="b30"/></OrderedGroup></ReadingOrder>'


@pytest.mark.parametrize(("head", "first", "second"), [(ORDER, "", ""), ("", 'IDNEXT="b20"', 'IDNEXT="b30"')])
def test_follows_the_reading_order_of_alto(head, first, second):
    blocks = [(10, first, "Wait for the"), (30, "", "is cool."), (20, second, "kiln until it")]
    assert shown(alto(blocks, head)) == ["Wait for the kiln until it is cool."]


def test_follows_the_styles_of_alto():
    blocks = [(10, "", "Wait for the"), (20, 'STYLEREFS="old"', "large red"), (30, "", "kiln to cool.")]
    styles = '<Styles><TextStyle ID="old" FONTSTYLE="bold strikethrough"/></Styles>'
    assert shown(alto(blocks, styles)) == ["Wait for the [large red] kiln to cool."]


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        ('<span class="alternatives"><ins class="alt">30</ins><del class="alt">80</del></span>', "30"),
        ('30<span class="ocrx_cinfo" id="lstm_choices_1"><span id="choice_1">8</span></span>', "30"),
        ("<del>30</del>60", "[30]60"),
        ("10<sup>3</sup>", "10³"),
    ],
)
def test_takes_the_chosen_reading_of_hocr(word, expected):
    words = "".join(f'<span class="ocrx_word">{each}</span>' for each in ("Wait", word, "days."))
    page = f'<html><div class="ocr_page"><span class="ocr_line" title="bbox 0 0 300 9">{words}</span></div></html>'
    assert shown(page) == [f"Wait {expected} days."]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ('Wait <span style="text-decoration:line-through"><b>ten</b></span> hours.', "Wait [ten] hours."),
        ("Pay ~~$5~~ $6 at once.", "Pay [$5] $6 at once."),
        ("Wait t\u0336e\u0336n\u0336 six hours.", "Wait [ten] six hours."),
        (r"Use $2^n \Delta v_{10}$ of CO<sub>2</sub> at $9^\circ$.", "Use 2ⁿ Δ v₁₀ of CO₂ at 9°."),
        (
            'Use it.\n\n<table><tr><td rowspan="2">Clay</td><td>low</td></tr>\n<tr><td>high</td></tr></table>',
            "table: Clay\tlow\n\thigh",
        ),
    ],
)
def test_reads_the_same_in_markdown(text, expected):
    assert shown(text)[-1] == expected
