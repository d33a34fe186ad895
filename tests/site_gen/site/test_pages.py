"""What the pages say, where they are, and how they grow. All text is invented."""

import os
import pickle
import subprocess
import sys
from dataclasses import replace

import pytest
from lxml import etree

from corpus.document import SourceFile
from extract.model.vocabulary import Basis
from kb.knowledge import Knowledge
from kb.records import Concern, Finding, Settings
from site_gen.site.write import write_site
from tests.needs import ROOT
from tests.site_gen.site.ferries import HOSTILE, ORDER, at, code, edition, ferries, rules_of, version
from tests.site_gen.site.links import broken_links, contents, read, words

BOATS, BELL = "rules/ferries/1931/4.1.html", "rules/ferries/1931/4.2.html"


def test_no_link_or_anchor_is_broken(site):
    assert broken_links(site) == []


def test_a_corpus_with_no_rules_still_has_a_whole_site(tmp_path):
    assert write_site(Knowledge(), tmp_path) == len(list(tmp_path.rglob("*.html")))
    assert broken_links(tmp_path) == []
    assert "No rules were found" in words(read(tmp_path / "index.html"))


@pytest.mark.parametrize(
    ("page", "phrase"),
    [
        (BOATS, "Known from a quotation"),
        (BOATS, "Only part of the text is held"),
        (BOATS, "No document prints this text"),
        (BOATS, 'Put "three" for "four".'),
        (BOATS, "1 amendment could not be applied"),
        (BOATS, 'Not applied. "teak" is not in the text.'),
        (BOATS, "12 of 1920 is taken to be 4.1 of 1931, because a document says so."),
        (BOATS, "Cite as order-1931.txt, § 4.1 (n.d.)."),
        (BOATS, "effective May 1, 1931"),
        (BELL, "1920 adopted edition not held"),
        (BELL, "Cited by 4.1"),
        ("rules/ferries/1931/4.5.html", "number inferred"),
        ("rules/ferries/1931/4.5.html", "This edition removed the rule."),
        ("rules/ferries/1931/4.6.html", "Corrected by the editor"),
        ("rules/harbour/1925/7.html", "born digital"),
        ("rules/ferries/1948/4.9.html", "Not held. The documents mention this rule"),
        ("editions/ferries/1920/index.html", "No document of this edition is among the sources."),
        ("proceedings/ferries/1948/index.html", "Against rejected"),
        ("witnesses/league/index.html", "Four lifeboats would crowd the deck"),
        ("witnesses/ida-voss/index.html", "Revisions put forward"),
        ("glossary.html", "A boat for hire."),
        ("gaps/other-amendments/index.html", "88.1 · Substitute"),
        ("gaps.html", "4.5 was inferred."),
        ("sources/order-1931.txt/index.html", "repaired: clipped at the right margin"),
    ],
)
def test_says_plainly(site, page, phrase):
    assert phrase in words(read(site / page))


def test_the_first_comparison_is_the_latest_change_of_substance(site):
    (redline,) = read(site / BOATS).xpath("//div[@class='redline first']")
    assert redline.get("id") == "1931..1948"
    assert redline.xpath(".//td[1]/del[@class='substantive']/text()") == ["two"]
    assert redline.xpath(".//td[2]/ins[contains(@class, 'substantive')]/text()") == ["four"]


def test_noise_is_counted_and_not_marked_as_a_change(site):
    redline = read(site / BELL).get_element_by_id("1931..1948")
    assert not redline.xpath(".//ins | .//del")
    assert "1 difference is OCR noise" in words(redline)


def test_citations_and_terms_are_linked_in_the_text(site):
    clause = read(site / BOATS).get_element_by_id("1931(a)")
    assert {link.text: link.get("href") for link in clause.xpath("a")} == {
        "(a)": "#1931(a)",
        "ferry": "../../../glossary.html#term-ferry",
        "section 4.2": f"../../../{BELL}#1931",
    }


def test_a_cell_of_the_map_leads_to_its_comparison(site):
    (row,) = read(site / "index.html").xpath("//table[@class='map']//tr[th/a='4.1']")
    assert row.xpath("td[4]/a[.='substantive']/@href") == [f"{BOATS}#1931..1948"]


def test_the_concordance_has_a_column_for_the_counterpart(site):
    page = read(site / "concordance.html")
    assert page.xpath("//thead//a/text()") == ["1920", "1925", "1931", "1948"]
    assert "Each launch shall carry two lifeboats." in words(page.xpath("//tbody/tr[1]/td[2]")[0])
    assert b"Each launch shall carry" in (site / "downloads/concordance.csv").read_bytes()


def test_each_scanned_page_has_its_image_beside_its_lines(site):
    sheets = read(site / "sources/harbour.tif/index.html").find_class("scanned")
    assert [(s.xpath(".//img/@alt"), s.xpath(".//p/@id")) for s in sheets] == [
        (["Scan of page 1"], ["L1"]),
        (["Scan of page 2"], ["L2"]),
    ]


def test_text_from_documents_stays_text(site):
    for path, data in contents(site).items():
        if path.endswith((".html", ".js")):
            assert b"<script>" not in data and b"<img src=x" not in data, path
    assert f"Notices read {HOSTILE}" in words(read(site / "rules/ferries/1931/4.7.html"))


def test_the_same_records_give_the_same_bytes_whatever_the_hash_seed(site, tmp_path):
    script = (
        "import pathlib, sys; from site_gen.site.write import write_site;"
        "from tests.site_gen.site.ferries import ferries;"
        "write_site(ferries(), pathlib.Path(sys.argv[1]))"
    )
    subprocess.run(
        [sys.executable, "-c", script, tmp_path], check=True, cwd=ROOT, env={**os.environ, "PYTHONHASHSEED": "7"}
    )
    assert contents(tmp_path) == contents(site)


def test_jobs_need_nothing_but_their_own_pickle(site, tmp_path):
    class Afar:
        workers = 2

        def map(self, function, jobs):
            for job in jobs:
                copied, work = pickle.loads(pickle.dumps((function, job)))
                yield pickle.loads(pickle.dumps(copied(work)))

    write_site(ferries(), tmp_path, Afar())
    assert contents(tmp_path) == contents(site)


def test_addresses_outlast_an_edition_that_renumbers(site, tmp_path):
    old = ferries()
    added = (
        version("boats", "ferries/1960", "4.2", "Each ferry shall carry rafts."),
        version("bell", "ferries/1960", "4.1", "A horn shall be sounded."),
        version("unheld", "ferries/1960", "8.8", "Cattle travel last."),
    )
    versions = old.versions + added
    editions = (*old.editions[:3], edition("1960"), old.editions[3])
    write_site(replace(old, editions=editions, versions=versions, rules=rules_of(versions)), tmp_path)
    pages = {path for path in contents(site) if path.endswith(".html") and not path.startswith("reports/")}
    assert pages <= set(contents(tmp_path))
    assert read(tmp_path / BOATS).xpath("//a/@href") == ["../../../rules/ferries/1960/4.2.html#1931"]
    anchors = set(read(site / BOATS).xpath("//@id"))
    assert anchors <= set(read(tmp_path / "rules/ferries/1960/4.2.html").xpath("//@id"))


def test_an_amended_rule_set_can_be_read_whole(tmp_path):
    base = code(["Rule {number} as printed."], rules=2)
    notice = edition("1905", amends="ferries/1901")
    versions = (*base.versions, version("r2", notice.key, "2", "Rule 2 as amended.", basis=Basis.RECONSTRUCTED))
    write_site(replace(base, editions=(*base.editions, notice), versions=versions, rules=rules_of(versions)), tmp_path)

    def texts(page):
        return [words(text) for text in read(tmp_path / "editions/ferries" / page).find_class("wording")]

    assert texts("1905/index.html") == ["Rule 2 as amended."]
    assert texts("as-amended.html") == ["Rule 1 as printed.", "Rule 2 as amended."]
    assert [words(cell) for cell in read(tmp_path / "index.html").xpath("//tbody/tr/td[3]")] == [
        "unchanged",
        "substantive reconstructed",
    ]
    assert broken_links(tmp_path) == []


def test_numbers_that_differ_only_in_case_get_a_page_each(tmp_path):
    versions = tuple(version(number, "ferries/1901", number, "Text.") for number in ("7A", "7a", "nul", "../x"))
    write_site(replace(code(["Text."]), versions=versions, rules=rules_of(versions)), tmp_path)
    pages = {path.name: words(read(path).find(".//h1/span")) for path in (tmp_path / "rules/ferries/1901").iterdir()}
    assert pages == {"7a.html": "7a", "7a--2.html": "7A", "_nul.html": "nul", "x.html": "../x"}


def test_a_base_url_gives_a_sitemap_of_real_pages(site, tmp_path):
    settings = Settings(title="Ferry law", base_url="https://example.org/law/")
    write_site(replace(ferries(), settings=settings), tmp_path)
    urls = etree.parse(tmp_path / "sitemap.xml").xpath("//*[local-name()='loc']/text()")
    assert f"https://example.org/law/{BOATS}" in urls
    assert "https://example.org/law/rules/ferries/1920/12.html" not in urls
    assert all((tmp_path / url.removeprefix("https://example.org/law/")).is_file() for url in urls)
    assert read(tmp_path / "index.html").findtext(".//h1") == "Ferry law"
    assert not (site / "sitemap.xml").exists()


def test_a_rules_page_grows_in_step_with_its_versions(tmp_path):
    def size(versions):
        write_site(
            code([f"Each ferry shall carry {count} boats." for count in range(versions)]), tmp_path / str(versions)
        )
        return sum(path.stat().st_size for path in (tmp_path / str(versions) / "rules").rglob("1.html"))

    assert size(40) < 2.2 * size(20)


def test_long_lists_and_files_are_split(tmp_path):
    text = "Ferry {number} shall keep a log of every crossing, and show it on demand. " * 12
    lines = tuple(f"Line {number} of a long order. " * 4 for number in range(1, 2001))
    findings = tuple(Finding(concern=Concern.NOT_HELD, message=line * 4, source=at(ORDER, 2000)) for line in lines)
    knowledge = code([text, text.replace("demand", "request", 1)], rules=400)
    write_site(replace(knowledge, files=(SourceFile(ORDER, "text", lines),), findings=findings), tmp_path)
    for folder in (
        "rules/ferries",
        "concordance/ferries",
        "editions/ferries/1901",
        f"sources/{ORDER}",
        "gaps/not-held",
    ):
        assert len(list((tmp_path / folder).glob("*.html"))) > 1, folder
    assert max(path.stat().st_size for path in tmp_path.rglob("*.html")) < 500_000
    assert broken_links(tmp_path) == []
