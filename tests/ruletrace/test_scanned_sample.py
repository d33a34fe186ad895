"""The invented sample, printed to image-only PDFs, gives the same law as its text."""

import json
import re
import shutil
import textwrap

import pypdfium2
import pytest

import ruletrace
from tests.corpus.readers.files import column, saved, text_pdf
from tests.needs import ROOT, need

SAMPLE = ROOT / "ruletrace" / "sample"
LINES_ON_PAGE = 44
DOTS = 200
EDITIONS = ((1921, 1938), (1938, 1954))


def printed_and_scanned(text):
    unmarked = re.sub(r"(?m)^#+ |^- |\*+", "", text)
    lines = [part for line in unmarked.split("\n") for part in textwrap.wrap(line, 85) or [""]]
    pages = ["\n".join(lines[start : start + LINES_ON_PAGE]) for start in range(0, len(lines), LINES_ON_PAGE)]
    with pypdfium2.PdfDocument(text_pdf(*(column(page, size=12) for page in pages), font="Times-Roman")) as printed:
        images = [page.render(scale=DOTS / 72, grayscale=True).to_pil().convert("L") for page in printed]
    return saved("PDF", *images, resolution=DOTS)


@pytest.fixture(scope="module")
def bases(tmp_path_factory, sample_kb):
    need(shutil.which("tesseract"), "Tesseract")
    scans, folder = tmp_path_factory.mktemp("scans"), tmp_path_factory.mktemp("scans-kb")
    for path in [*SAMPLE.glob("*.txt"), *SAMPLE.glob("*.md")]:
        (scans / f"{path.stem}.pdf").write_bytes(printed_and_scanned(path.read_text("utf-8")))
    ruletrace.build(scans, folder, site=False, strict=True, workers=1)
    return ruletrace.open(sample_kb), ruletrace.open(folder)


@pytest.mark.parametrize(
    ("table", "keys"),
    [
        ("versions", ("number", "year", "status", "basis", "sponsor", "heading")),
        ("positions", ("number", "witness", "organization", "stance", "outcome")),
    ],
)
def test_gives_the_same_records(bases, table, keys):
    from_text, from_scans = (
        sorted([str(row[key]) for key in keys] for row in json.loads(base.export("json"))[table]) for base in bases
    )
    assert from_text
    assert from_scans == from_text


def substantive_changes(base):
    found = []
    for old, new in EDITIONS:
        for row in base.compare(old, new):
            if row.change in ("added", "removed"):
                found.append((row.old_number, row.new_number, row.change))
            elif row.change == "substantive":
                changes = [c for c in base.diff(row.old_number, old, new).changes if c.kind == "substantive"]
                found += [(row.old_number, row.new_number, re.findall(r"\w+", f"{c.old} {c.new}")) for c in changes]
    return found


def test_gives_the_same_substantive_changes(bases):
    from_text, from_scans = map(substantive_changes, bases)
    assert from_text
    assert from_scans == from_text
