"""Makes small files of each format, and reads them back."""

import io

from PIL import Image, ImageDraw, ImageFont

from corpus.readers.read import read_file, recognize, scanned_pages

PAGE_WIDTH, PAGE_HEIGHT = 612, 792


def read(data):
    data = data.encode() if isinstance(data, str) else data
    return read_file("order", data, [recognize(page) for page in scanned_pages("order", data)])


def paragraphs(data):
    return read(data).documents[0].paragraphs


def shown(data):
    """Each paragraph's text, after its kind unless that is plain text."""
    return [p.text if p.kind == "text" else f"{p.kind}: {p.text}" for p in paragraphs(data)]


def assert_sources_are_real(contents):
    for document in contents.documents:
        for paragraph in document.paragraphs:
            reading = paragraph.reading
            offsets = [anchor.offset for anchor in reading.anchors]
            assert paragraph.text.strip()
            assert offsets[0] == 0
            assert offsets == sorted(offsets)
            assert 1 <= paragraph.source.first_line <= paragraph.source.last_line <= len(contents.file.lines)
            assert all(reading.text[mark.start : mark.end] == mark.raw for mark in reading.marks)
            assert paragraph.kind == "table" or not {"\n", "\t"} & set(paragraph.text)


def column(text, left=72, top=72, size=10):
    """The lines of `text` as (left, top, size, words). Leading spaces indent."""
    return [
        (left + (len(line) - len(line.lstrip())) * 0.6 * size, top + 1.2 * size * place, size, line.strip())
        for place, line in enumerate(text.split("\n"))
        if line.strip()
    ]


def text_pdf(*pages, sideways=False, font="Courier", drawing="", entries=""):
    """A PDF that draws the lines of each page in the order given, then `drawing`. `entries` go in each page."""
    objects = [
        "<< /Type /Catalog /Pages 2 0 R >>",
        "",
        f"<< /Type /Font /Subtype /Type1 /BaseFont /{font} /Encoding /WinAnsiEncoding >>",
    ]
    for lines in pages:
        drawn = "\n".join(
            f"BT /F {size} Tf {f'0 1 -1 0 {top} {left}' if sideways else f'1 0 0 1 {left} {PAGE_HEIGHT - top}'} Tm "
            f"<{words.encode('cp1252').hex()}> Tj ET"
            for left, top, size, words in lines
        )
        drawn += f"\n{drawing}"
        objects += [
            f"<< /Type /Page /Parent 2 0 R /MediaBox [0 0 {PAGE_WIDTH} {PAGE_HEIGHT}] {entries} "
            f"/Resources << /Font << /F 3 0 R >> >> /Contents {len(objects) + 2} 0 R >>",
            f"<< /Length {len(drawn)} >>\nstream\n{drawn}\nendstream",
        ]
    kids = " ".join(f"{4 + 2 * place} 0 R" for place in range(len(pages)))
    objects[1] = f"<< /Type /Pages /Kids [{kids}] /Count {len(pages)} >>"
    body, table = "%PDF-1.4\n", "0000000000 65535 f \n"
    for number, content in enumerate(objects, 1):
        table += f"{len(body):010} 00000 n \n"
        body += f"{number} 0 obj\n{content}\nendobj\n"
    count = len(objects) + 1
    trailer = f"trailer\n<< /Size {count} /Root 1 0 R >>\nstartxref\n{len(body)}\n%%EOF\n"
    return f"{body}xref\n0 {count}\n{table}{trailer}".encode()


def picture(text):
    """The lines as a strip of a page scanned at 300 dots to the inch."""
    lines = text.split("\n")
    image = Image.new("L", (2100, 200 + 64 * len(lines)), "white")
    for place, line in enumerate(lines):
        ImageDraw.Draw(image).text((100, 100 + 64 * place), line, "black", ImageFont.load_default(46))
    return image


def saved(format, first, *others, **options):
    stream = io.BytesIO()
    first.save(stream, format, **options, **({"save_all": True, "append_images": others} if others else {}))
    return stream.getvalue()
