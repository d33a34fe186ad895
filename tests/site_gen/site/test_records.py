"""Arguments, fates, marks and the other records, as the pages show them. All text is invented."""

import csv
import io
import tomllib
from dataclasses import replace
from zipfile import ZipFile

import pytest

from corpus.document import SourceFile
from corpus.own_files import is_own
from corpus.text.quoting import cited
from corpus.text.reading import ILLEGIBLE, Mark, MarkKind
from extract.model.vocabulary import Stage, Status
from kb.corrections.entries import stance_entry
from kb.records import DocumentEntry, Term
from site_gen.site import downloads
from site_gen.site.wording import marked_runs
from site_gen.site.write import write_site
from tests.site_gen.site.ferries import ORDER, REASON, RULING, at, code, edition, ferries, rules_of, version
from tests.site_gen.site.links import broken_links, contents, read, words

BOATS, BELL = "rules/ferries/1931/4.1.html", "rules/ferries/1931/4.2.html"
PROCEEDING = "proceedings/ferries/1948/index.html"


def with_versions(knowledge, *versions, **fields):
    return replace(knowledge, versions=versions, rules=rules_of(versions), **fields)


@pytest.mark.parametrize(
    ("page", "phrase"),
    [
        *((page, f"Ruling. {RULING}") for page in (BOATS, PROCEEDING, "witnesses/ida-voss/index.html")),
        *((page, "Against (unsure) One commenter Oars are dear.") for page in (BOATS, PROCEEDING)),
        (BOATS, "1 for, 1 against, 1 against (unsure)"),
        (BOATS, "Master; speaks for Ferry Owners' League"),
        (PROCEEDING, "The proposal as a whole Against One commenter The whole scheme is hasty."),
        ("rules/ferries/1948/4.9.html", "Ruling. Pens are added."),
        *((page, "March 2, 1948 hearing") for page in (BOATS, PROCEEDING, "editions/ferries/1948/index.html")),
        (BOATS, "The 1948 proposal unknown The corpus holds no later adopted text"),
        (BOATS, "substantive compared with 1931"),
        (BOATS, "Suggested for (a); both speak of lifeboats"),
        ("concordance.html", "7 suggested"),
        ("rules/ferries/1931/4.6.html", "The editor notes: “Read from the plate.”"),
        ("index.html", "4 editions of 2 rule sets, from 1920 to 1948. Some were issued by River Board."),
        ("index.html", "What changed 1948, proposed Ferry Rules 1 substantive, 1 removed"),
        ("rules/ferries/index.html", "4.1 was 12"),
        ("gaps.html", "Ferry Rules lacks 5 texts of 1920"),
        ("gaps/texts/ferries/index.html", "4.2 Fog bell: not held in 1920."),
        ("glossary.html", "Used in 4.1 (1920, 1931, 1948)"),
    ],
)
def test_says_plainly(site, page, phrase):
    assert phrase in words(read(site / page))


def test_a_counterpart_has_no_score(site):
    assert "0.6" not in words(read(site / BOATS).get_element_by_id("connections"))


def test_a_hearing_on_a_text_that_is_not_held_has_a_page(site):
    href = read(site / "witnesses.html").xpath("//a[contains(., 'who argued what')]/@href")[0]
    assert "Bill 3 Against One commenter The bill would sink us." in words(read(site / href))


def test_a_body_is_credited_only_with_what_is_said_for_it(site):
    page = words(read(site / "witnesses/league/index.html"))
    assert "Represented by Ida Voss" in page and "would crowd the deck" in page
    assert "Named with Tom Reed" in page and REASON not in page


def test_a_reason_stands_beside_the_change_that_it_explains_and_no_other(site):
    reasons = {own.get("id"): words(own).partition("Why, ")[2] for own in read(site / BOATS).find_class("redline")}
    assert reasons["1931..1948"].startswith(f"in the words of Tom Reed: “{REASON}”")
    assert reasons["1931..1948-counterproposal-ida-voss"].startswith("in the words of Ida Voss")
    assert reasons["1920..1948"] == reasons["1920..1931"] == ""


@pytest.mark.parametrize("page", [BOATS, PROCEEDING, "witnesses/ida-voss/index.html"])
def test_an_exhibit_is_a_table(site, page):
    (table,) = read(site / page).xpath("//figure//table")
    assert (table.xpath(".//th/text()"), table.xpath(".//td/text()")) == (["Boats", "Cost"], ["Four", "$90"])


def test_comparisons_and_the_concordance_keep_the_marks(site):
    redline, concordance = read(site / BELL).get_element_by_id("1931..1948"), read(site / "concordance.html")
    assert redline.xpath(".//@data-cited") == concordance.xpath("//@data-cited") == ["vesse[l]", "gnard[?]"]


@pytest.mark.parametrize(("start", "end"), [(0, 0), (4, 4), (4, 8), (13, 13)])
def test_runs_are_cited_as_the_terminal_cites_them(start, end):
    text, marks = "The bell rang", [Mark(start, end, MarkKind.DOUBTFUL, "bell" * (end > start), "", 0.1)]
    assert "".join(run.text if run.cited is None else run.cited for run in marked_runs(text, marks)) == cited(
        text, marks
    )


def test_doubtful_words_stances_and_counterparts_carry_their_entries(site):
    entries = read(site / BOATS).xpath("//@data-fix") + read(site / BELL).xpath("//@data-fix")
    assert {kind for entry in entries for kind in tomllib.loads(entry)} == {"reading", "argument", "counterpart"}
    assert stance_entry(ferries().arguments[0]) in entries


def test_a_note_stands_where_it_is_printed_and_a_lost_figure_has_its_lead(tmp_path):
    base = code(
        [f"(a) Moor within {ILLEGIBLE} feet of the pier.\n(b) Ring.", "(a) Moor within 30 feet of the pier.\n(b) Ring."]
    )
    old = replace(base.versions[0], notes=("Rafts are exempt.",), note_offsets=(base.versions[0].text.index("(b)"),))
    write_site(with_versions(base, old, base.versions[1]), tmp_path)
    text = words(read(tmp_path / "rules/ferries/1902/1.html").get_element_by_id("1901"))
    assert "pier. Rafts are exempt. (b) Ring." in text
    assert "§ 1 of 1902 has “30”" in text


def test_a_change_by_the_records_word_is_kept_by_the_changed_filter(tmp_path):
    base = code(["Ring the bell."])
    revision = replace(
        ferries().revisions[0], rule="r1", number="1", edition="ferries/1905", stage=Stage.NOTICE, proposer=None
    )
    editions = (*base.editions, edition("1905", status=Status.PROPOSED))
    write_site(replace(base, editions=editions, revisions=(revision,)), tmp_path)
    (row,) = read(tmp_path / "concordance.html").xpath("//tbody/tr")
    assert "changed by the record's word" in words(row) and "changed" in row.get("data-states").split("|")
    assert row.xpath(".//a[contains(@class, 'stated')]/@href") == ["rules/ferries/1901/1.html#revisions"]


def test_the_map_groups_by_chapter_and_links_a_removed_rule(tmp_path):
    base = code(["Ring.", "Ring."], rules=3)
    kept = [replace(v, division="Bells" if v.number < "3" else "Horns") for v in base.versions[:-1]]
    write_site(with_versions(base, *kept), tmp_path)
    page = read(tmp_path / "rules/ferries/index.html")
    assert [body.xpath("tr/th//text()") for body in page.xpath("//tbody")] == [["Bells", "1", "2"], ["Horns", "3"]]
    assert page.xpath("//td/a[.='removed']/@href") == ["../../rules/ferries/1901/3.html#1901"]


def test_the_home_page_names_the_subjects_of_the_headings(tmp_path):
    base = code(["Text."], rules=3)
    headings = ["General rule on anchors", "General rule for an anchor", "Anchors in general"]
    write_site(
        with_versions(base, *(replace(v, heading=h) for v, h in zip(base.versions, headings, strict=True))), tmp_path
    )
    assert "speak most of anchors." in words(read(tmp_path / "index.html"))


def test_a_source_is_named_by_its_document_whichever_file_holds_it(tmp_path):
    base = code(["Ring."], rules=3)
    places = [at("a.txt", 1), at("a.txt", 2), at("b.txt", 1)]
    documents = (
        DocumentEntry(key="a.txt#1", file="a.txt", title="First", spans=(places[0],)),
        DocumentEntry(key="a.txt#2", file="a.txt", title="The second", short_title="Second", spans=tuple(places[1:])),
    )
    files = tuple(SourceFile(name, "text", ("One.", "Two.")) for name in ("a.txt", "b.txt"))
    versions = (replace(own, source=place) for own, place in zip(base.versions, places, strict=True))
    write_site(with_versions(base, *versions, files=files, documents=documents), tmp_path)
    sources = read(tmp_path / "editions/ferries/1901/index.html").find_class("source")
    assert [(own.text, own.get("title")) for own in sources] == [
        ("First, line 1", "a.txt"),
        ("Second, a.txt, line 2", "a.txt"),
        ("Second, b.txt, line 1", "b.txt"),
    ]
    assert "The second" in words(read(tmp_path / "sources/b.txt/index.html"))


def test_a_cited_range_that_crosses_a_page_stays_whole(tmp_path):
    base = code(["Ring."])
    files = (SourceFile(ORDER, "text", ("x" * 975,) * 100),)
    write_site(with_versions(base, replace(base.versions[0], source=at(ORDER, 58, 64)), files=files), tmp_path)
    assert (tmp_path / f"sources/{ORDER}/from-line-61.html").is_file()
    assert {f"L{line}" for line in range(58, 65)} <= set(read(tmp_path / f"sources/{ORDER}/index.html").xpath("//@id"))


def test_a_rule_offers_its_report(site, tmp_path, monkeypatch):
    page, word = read(site / BOATS).xpath("//p[contains(@class, 'report')]/a/@href")
    assert RULING in words(read((site / BOATS).parent / page)) and word.endswith("reports/ferries/1931/4.1.docx")
    monkeypatch.setattr(downloads, "MOST_RULES_WITH_REPORTS", 0)
    write_site(ferries(), tmp_path)
    assert "ruletrace report 'ferries/1948 4.2'" in words(read(tmp_path / BELL))


def test_every_page_is_known_as_ruletraces_own(site):
    assert [path for path, data in contents(site).items() if path.endswith(".html") and not is_own(data)] == []


def test_the_glossary_names_the_editions_that_use_a_term(tmp_path):
    base = code(["Ferries shall ring.", "Boats shall ring.", "A ferry shall ring."])
    term = Term(term="Ferry", definition="A boat.", edition="ferries/1902", used_by=("r1",), source=at(ORDER, 1))
    write_site(replace(base, terms=(term,)), tmp_path)
    assert "Used in 1 (1901, 1903)" in words(read(tmp_path / "glossary.html"))


def test_a_site_of_one_rule_editions_grows_in_step_with_them(tmp_path, monkeypatch):
    def size(count):
        editions = tuple(edition(str(1001 + step)) for step in range(count))
        versions = (version(f"r{n}", own.key, str(n), "Ring the bell.") for n, own in enumerate(editions, 1))
        write_site(with_versions(code([]), *versions, editions=editions), tmp_path / str(count))
        return sum(len(data) for path, data in contents(tmp_path / str(count)).items() if not path.startswith("static"))

    monkeypatch.setattr(downloads, "MOST_CELLS", 100)
    assert size(80) < 4.2 * size(20)
    assert broken_links(tmp_path / "20") == []
    with ZipFile(tmp_path / "20/downloads/ferries/concordance.zip") as archive:
        rows = list(csv.reader(io.StringIO(archive.read("ferries.csv").decode("utf-8-sig"))))
    assert (len(rows), rows[2]) == (21, ["Ferry Rules", "§ 2", "1002", "held", "Ring the bell."])


def test_among_many_editions_a_rule_is_still_shown_added_and_removed(tmp_path):
    base = code(["Ring."] * 14, rules=2)
    write_site(with_versions(base, *(v for v in base.versions if v.number == "1" or v.year == 1905)), tmp_path)
    (row,) = read(tmp_path / "rules/ferries/index.html").xpath("//tr[th/a='2']/td[2]")
    assert words(row) == "1904 not in this edition 1905 added 1906 removed"
