"""The public documents in ../shared, read in place."""

import re
import shutil

import pytest
from rapidfuzz.distance import Levenshtein

from tests.corpus.readers.files import assert_sources_are_real, paragraphs, read
from tests.needs import need


@pytest.mark.parametrize(
    ("name", "format", "documents", "phrase", "furniture"),
    [
        ("ECFR-title1-2024.xml", "eCFR XML", 1, "§ 1.1 Definitions.", "chapter iii—"),
        ("FR-2016-04-15-whole-issue.xml", "Federal Register XML", 13, "DATES: The correction is", "BILLING CODE"),
        ("CHRG-111hhrg53242.htm", "GPO hearing", 1, "reduce risk and improve market efficiency", "TIFF OMITTED"),
        ("federal-register-2020-17221.pdf", "PDF", 1, "a specific portion of the proposal, explain", "VerDate"),
        ("scotus-transcript-p1.pdf", "PDF", 1, "came on for oral argument before the Supreme Court", " 14 "),
        ("illapp-1887-p22.alto.xml", "ALTO", 1, "on the grounds of former recovery.", "Home Ins"),
        ("chronicling-america-seq3.hocr.html", "hOCR", 1, "Notice is hereby given", "bbox"),
    ],
)
def test_reads_real_files(shared, name, format, documents, phrase, furniture):
    contents = read((shared / "outside/formats" / name).read_bytes())
    text = "\n".join(paragraph.text for document in contents.documents for paragraph in document.paragraphs)
    assert (contents.file.format, len(contents.documents)) == (format, documents)
    assert phrase in text
    assert furniture not in text
    assert_sources_are_real(contents)


def test_a_typed_page_is_within_three_per_cent_of_its_transcript(shared):
    need(shutil.which("tesseract"), "Tesseract")
    folder = shared / "outside/formats"
    wanted = re.findall(r"\w+", (folder / "eo9981.transcript.txt").read_text("utf-8").replace("-\n", "").lower())
    found = re.findall(r"\w+", " ".join(p.text for p in paragraphs((folder / "eo9981.jpg").read_bytes())).lower())
    assert Levenshtein.distance(wanted, found) <= 0.03 * len(wanted)
