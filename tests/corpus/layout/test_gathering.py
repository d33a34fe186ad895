"""Joining, parting and dropping files. All text is invented."""

import textwrap

import pytest

import ruletrace
from corpus.readers.read import read_file
from extract.description.describe import describe
from kb.corrections.model import Corrections
from ruletrace.config.manifest import read_manifest
from ruletrace.pipeline.gathering import gather, related_files, sketch
from tests.needs import SHARED, need

HEAD = "STATE OF MARLOW\n\nHARBOR BOARD\n\nRULES FOR TUGS\n\nAdopted May 4, 1931.\n\n"
PAGES = [
    HEAD + "Sec. 1. Hawsers. Every tug shall carry a spare hawser, which the master shall examine at the begin-\n",
    "ning of each voyage and shall renew whenever it is found to be worn.\n\n"
    "Sec. 2. Lamps. Every tug shall show 2 lamps.\n",
    "Sec. 3. Ashes. No ashes shall be thrown overboard inside the breakwater.\n\nBy order of the Board.\n",
]
TUGS = "".join(PAGES)
KILNS = (
    "STATE OF MARLOW\n\nBOARD OF HEALTH\n\nRULES FOR KILNS\n\nAdopted June 2, 1950.\n\n"
    "Sec. 1. Vents. Every kiln shall be vented to the open air.\n\nSec. 2. Doors. Kiln doors shall open outward.\n"
)
ACT = "CHAPTER {}\n\nAN ACT TO TAX {}.\n\nBe it enacted by the State of Ohio:\n\nSection 1. A tax shall be paid.\n\n"
SECTIONS = {f"77/section-77.{n}.md": f"## § 77.{n} Item {n}.\n\nTugs shall carry {n} lamps.\n" for n in (10, 2, 9)}


def written(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(text.encode())
    return folder


@pytest.fixture
def documents_of(tmp_path):
    def gathered(files, toml=""):
        manifest = read_manifest(written(tmp_path, {"corpus.toml": toml}))
        contents = [read_file(name, text.encode()) for name, text in sorted(files.items())]
        groups = related_files([sketch(each) for each in contents], manifest)
        return [
            d for group in groups for d in gather([contents[at] for at in group], manifest, Corrections()).documents
        ]

    return gathered


def paged(name, pages=PAGES):
    return {name.format(number): text for number, text in enumerate(pages, 9)}


def keys(documents):
    return sorted(document.key for document in documents)


@pytest.mark.parametrize("name", ["page-{}.txt", "scans/{:04}.txt"])
def test_numbered_pages_are_one_document(documents_of, name):
    (document,) = documents_of(paged(name))
    assert [span.file for span in document.spans] == list(paged(name))
    assert any("at the beginning of each voyage" in paragraph.text for paragraph in document.paragraphs)


def test_pages_in_another_format_keep_the_sentence_that_crosses(documents_of):
    pages = ["<html><body><p>" + page.strip().replace("\n\n", "</p>\n<p>") + "</p></body></html>" for page in PAGES]
    (document,) = documents_of(paged("page-{}.html", pages))
    assert any("at the beginning of each voyage" in paragraph.text for paragraph in document.paragraphs)


def test_numbered_orders_are_not_pages(documents_of):
    assert len(documents_of(paged("order-{}.txt", [TUGS, KILNS]))) == 2


def test_an_order_that_begins_among_the_pages_is_parted_from_them(documents_of):
    _, second = documents_of(paged("page-{}.txt", [*PAGES[:2], f"{PAGES[2]}\n{KILNS}"]))
    assert (second.key, second.spans[0].first_line, second.paragraphs[0].source.first_line) == ("page-11.txt#2", 4, 5)


def test_sources_and_corrections_use_each_pages_own_lines(tmp_path):
    correction = '[[reading]]\nfile = "page-10.txt"\nline = 3\nscan = "2 lamps"\nread = "3 lamps"\n'
    folder = written(tmp_path / "in", paged("page-{}.txt") | {"corrections.toml": correction})
    base = ruletrace.open(ruletrace.build(folder, tmp_path / "kb", workers=1, site=False).kb)
    assert [str(base.show(number).source) for number in "123"] == ["page-9.txt:9", "page-10.txt:3", "page-11.txt:1"]
    assert base.show("2").text == "Every tug shall show 3 lamps."


def test_init_writes_one_entry_for_a_folder_of_sections(tmp_path):
    folder = written(tmp_path / "in", SECTIONS)
    assert ruletrace.init(folder, tmp_path / "kb") == ("77/section-77.2.md",)
    assert list(read_manifest(folder).entries) == [("77/section-77.*.md", "")]
    assert ruletrace.init(folder, tmp_path / "kb") == ()


def test_each_folder_of_sections_keeps_the_sections_that_did_not_change(documents_of):
    later = {f"later/{name}": text.replace("9 lamps", "8 lamps") for name, text in SECTIONS.items()}
    assert [len(document.spans) for document in documents_of(SECTIONS | later)] == [3, 3]


@pytest.mark.parametrize(
    ("toml", "expected"),
    [
        ('file = "page-*.txt"\njoin = false', ["page-10.txt", "page-11.txt", "page-9.txt"]),
        ('file = "page-11.txt"\ntitle = "Ashes"', ["page-11.txt", "page-9.txt"]),
        ('file = "page-9.txt"\ntitle = "Tugs"', ["page-9.txt"]),
        ('file = "**/page-1?.txt"\nskip = true', ["page-9.txt"]),
    ],
)
def test_the_user_says_where_documents_begin(documents_of, toml, expected):
    assert keys(documents_of(paged("page-{}.txt"), f"[[document]]\n{toml}")) == expected


def test_the_user_joins_files_of_any_names(documents_of):
    files = dict(zip(("a.txt", "b.txt", "c.txt"), PAGES, strict=True))
    assert keys(documents_of(files, '[[document]]\nfile = "*.txt"\njoin = true')) == ["a.txt"]


def test_a_files_own_entry_wins_over_a_pattern_key_by_key(tmp_path):
    toml = (
        '[[document]]\nfile = "a [1].txt"\nyear = 1931\n[[document]]\nfile = "a [*].txt"\nyear = 1950\nissuer = "B"\n'
    )
    manifest = read_manifest(written(tmp_path, {"corpus.toml": toml}))
    assert manifest.entry("a [1].txt").stated == {"year": 1931, "issuer": "B"}
    assert manifest.entry("sub/a [1].txt").stated == {}
    assert manifest.unmatched(["a [2].txt"]) == ["a [1].txt"]


@pytest.mark.parametrize(
    ("text", "count"),
    [
        (f"{TUGS}\n{KILNS}", 2),
        (f"{TUGS}\n{TUGS.replace('1931', '1940')}", 2),
        (ACT.format(1, "FERRIES") + ACT.format(2, "PEDDLERS"), 2),
        (f"{TUGS}\nHARBOR BOARD\n\nSec. 4. Bells. A bell shall be rung in fog.\n", 1),
        (f"{TUGS}\nAPPENDIX\n\n{KILNS}", 1),
        (f"{TUGS}\nIt is ordered that the attached rules be observed.\n\n{KILNS}", 1),
    ],
)
def test_orders_and_acts_in_one_file_are_parted(documents_of, text, count):
    assert len(documents_of({"all.txt": text})) == count


def test_a_file_that_the_user_describes_stays_whole(documents_of):
    assert len(documents_of({"all.txt": f"{TUGS}\n{KILNS}"}, '[[document]]\nfile = "all.txt"\nyear = 1931')) == 1


def test_two_real_orders_in_one_file_keep_their_own_dates(documents_of):
    need((SHARED / "corpus").is_dir(), "the reference corpus")
    text = "\n".join(path.read_text("utf-8") for path in sorted((SHARED / "corpus").glob("00[14]*")))
    assert [describe(document).year for document in documents_of({"both.txt": text})] == [1950, 1936]


@pytest.mark.parametrize(
    ("name", "text", "count"),
    [
        ("kilns (1).txt", KILNS.replace("\n", "\r\n"), 1),
        ("old/kilns.txt", "\n\n".join(textwrap.fill(each, 40) for each in KILNS.split("\n\n")), 1),
        ("kilns.html", "<html><body><p>" + KILNS.replace("\n\n", "</p><p>") + "</p></body></html>", 1),
        ("other.txt", KILNS.replace("shall open", "shall not open"), 2),
        ("other.txt", KILNS.replace("June 2", "June 3"), 2),
        ("kilns-1960.txt", KILNS + "\n", 2),
    ],
)
def test_a_copy_is_read_once_and_an_edition_is_no_copy(documents_of, name, text, count):
    assert len(documents_of({"kilns.txt": KILNS, name: text})) == count


def test_each_notice_of_an_issue_in_xml_knows_its_lines(documents_of):
    rule = "<RULE><PREAMB><SUBJECT>{}</SUBJECT>\n<P>Text.</P></PREAMB></RULE>\n"
    documents = documents_of({"issue.xml": f"<FEDREG>\n{rule.format('Tugs')}{rule.format('Kilns')}</FEDREG>"})
    assert [str(document.spans[0]) for document in documents] == ["issue.xml:2-3", "issue.xml:4-5"]


@pytest.mark.parametrize(
    "text",
    [
        "Dear Sir:\n\nWe oppose rule {0}.\n\nIda Voss, for the pilots and the masters of the tugs in Alder harbor\n",
        "HARBOR BOARD\n\nAdopted May {0}, 1931.\n\nSec. {0}. Lamps. Every tug shall show a lamp.\n",
    ],
)
def test_numbered_letters_and_orders_of_one_rule_stay_apart(documents_of, text):
    assert len(documents_of({f"{number}.txt": text.format(number) for number in (1, 2, 3)})) == 3
