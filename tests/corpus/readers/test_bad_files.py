"""A file that cannot be read is refused with its cause."""

import gzip
import io
import struct
import zipfile
import zlib

import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image

from corpus.errors import InputError
from corpus.readers import pdf, word
from corpus.readers.read import read_file, scanned_pages
from tests.corpus.readers.files import assert_sources_are_real, column, read, saved, text_pdf

PDF = text_pdf(column("Wells shall be covered."))
PNG = saved("PNG", Image.effect_mandelbrot((200, 200), (-2, -1, 1, 1), 50))
LOCK = b"/Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O <%b> /U <%b> >> /ID [<00> <00>] /Root" % (
    b"11" * 32,
    b"22" * 32,
)


def archive(name, content="<document><p><r><t>Wells shall be covered.</t></r></p></document>"):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as made:
        made.writestr(zipfile.ZipInfo(name), content)
    return stream.getvalue()


def png_claiming(side):
    header = b"IHDR" + struct.pack(">II", side, side) + PNG[24:29]
    return PNG[:12] + header + struct.pack(">I", zlib.crc32(header)) + PNG[33:]


DOCX = archive("word/document.xml")
BAD_FILES = {
    "empty": (b"", "empty"),
    "blank": (b" \r\n\r\n", "no text"),
    "binary": (bytes(range(256)) * 8, "not text"),
    "cut PDF": (PDF[:200], "truncated"),
    "locked PDF": (PDF.replace(b"/Root", LOCK), "encrypted"),
    "blank PDF": (text_pdf([]), "no text"),
    "cut image": (PNG[: len(PNG) // 2], "truncated"),
    "large image": (png_claiming(12_500), "limit"),
    "huge image": (png_claiming(90_000), "limit"),
    "cut DOCX": (DOCX[:-30], "truncated"),
    "locked DOCX": (b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "encrypted"),
    "old Word": (b"\xd0\xcf\x11\xe0\xa1\xb1", "save it as DOCX"),
    "RTF": (rb"{\rtf1 Wells}", "RTF"),
    "ZIP": (archive("order.txt"), "unpack"),
    "gzip": (gzip.compress(b"Wells"), "unpack"),
    "JSON": (b'{"text": "Wells"}', "JSON"),
    "cut XML": (b"<RULE>\n<P>Wells", "truncated.*line 2"),
    "crossed XML": (b"<RULE><P></E></RULE>", "damaged at line 1"),
    "deep XML": (b"<RULE>" + b"<P>" * 5000, "limit is 100"),
    "other XML": (b'<?xml version="1.0"?><invoice/>', "<invoice>"),
    "issue without rules": (b"<FEDREG><NOTICE><P>Wells.</P></NOTICE></FEDREG>", "no rule"),
    "cut hOCR": (b"<html><div class='ocr_page'><span", "truncated"),
}


@pytest.mark.parametrize(("data", "cause"), BAD_FILES.values(), ids=BAD_FILES)
def test_names_the_cause(data, cause):
    with pytest.raises(InputError, match=cause):
        read(data)


@pytest.mark.parametrize(
    ("module", "limit", "data"), [(pdf, "MAX_PAGES", PDF), (word, "MAX_TEXT_BYTES", DOCX)], ids=["pages", "unpacked"]
)
def test_refuses_what_is_past_a_limit(monkeypatch, module, limit, data):
    assert read(data).documents[0].paragraphs[0].text == "Wells shall be covered."
    monkeypatch.setattr(module, limit, 0)
    with pytest.raises(InputError, match="the limit is 0"):
        read(data)


@given(st.sampled_from([PDF, DOCX, saved("TIFF", Image.new("1", (8, 8)))]), st.integers(0, 999), st.binary(max_size=8))
def test_a_damaged_file_is_read_or_refused(data, place, noise):
    place %= len(data)
    damaged = data[:place] + noise + data[place + len(noise) :]
    try:
        list(scanned_pages("order", damaged))
        contents = read_file("order", damaged)
    except InputError:
        return
    assert_sources_are_real(contents)
