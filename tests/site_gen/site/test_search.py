"""The search in the browser. All text is invented, apart from the reference corpus, which is read in place."""

import tomllib

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

import ruletrace
from kb.search.entries import entries as terminal_entries
from ruletrace.location import knowledge_folder
from site_gen.site.addresses import Addresses
from site_gen.site.search.entries import entries
from site_gen.site.search.index import words_of
from tests.site_gen.site.conftest import PATIENCE
from tests.site_gen.site.links import broken_links

CASES = [
    ("4.2", ["4.2", "4.1"]),
    ("rule 5", ["4.5"]),
    ("sec.12", ["12"]),
    ("§ 4.1(b)", ["4.1"]),
    ("4.9", ["4.9"]),
    ('"class A"', ["4.2"]),
    ("class A", ["4.2", "4.6"]),
    ("class B", ["4.6"]),
    ("time lock", ["4.2", "4.6"]),
    ("time-lock", ["4.2", "4.6"]),
    ('"time lock"', ["4.2"]),
    ("“lock time”", []),
    ("guarding bells", ["4.2"]),
    ("vesel gaurd", ["4.2"]),
    ("bessel", ["4.2"]),
    ("laun", ["7"]),
    ("CAFE", ["4.6"]),
    ("1500 cents", ["4.5"]),
    ("1501", []),
    ("Voss", ["4.1"]),
    ("horse OR launch", ["7", "4.5"]),
    ("lock NOT bell", ["4.6"]),
    ("lock -bell", ["4.6"]),
    ("horse AND launch", []),
    ("horse zeppelin", ["4.5"]),
    ('"unclosed ( OR', []),
    ("constructor __proto__", []),
]


def search(tab, query):
    tab.get_by_role("searchbox").fill(query)
    expect(tab.locator("form[aria-busy]")).to_have_count(0, timeout=PATIENCE)
    assert "failed" not in tab.get_by_role("status").text_content()
    return tab.locator(".results .title .number").all_text_contents()


@pytest.fixture
def searching(tab, site):
    tab.goto(f"{site.as_uri()}/search.html?q=ferry")
    tab.wait_for_selector(".results li")
    return tab


def test_queries(searching):
    assert [(query, search(searching, query)) for query, _ in CASES] == CASES


def test_a_cited_clause_is_led_to(searching):
    search(searching, "§ 4.1(b)(1)")
    assert searching.locator(".results .title").first.get_attribute("href").endswith("4.1.html#1931(b)(1)")


def test_filters_narrow_the_results_and_stay_in_the_address(searching):
    searching.get_by_label("Stance").select_option("oppose")
    assert search(searching, "lifeboat") == ["4.1"]
    assert searching.url.endswith("search.html?q=lifeboat&stance=oppose")
    searching.reload()
    expect(searching.locator(".snippet mark")).to_have_text(["lifeboats"], timeout=PATIENCE)
    expect(searching.locator(".results .meta")).to_contain_text("Ida Voss")


@pytest.mark.parametrize("kind", ["testimony", "position", "discussion"])
def test_an_address_may_ask_for_testimony(tab, site, kind):
    tab.goto(f"{site.as_uri()}/search.html?q=lifeboat&kind={kind}&witness=Ida+Voss&stance=oppose")
    expect(tab.locator(".results .meta").first).to_contain_text("Testimony · Ida Voss", timeout=PATIENCE)
    expect(tab.get_by_label("Kind")).to_have_value("testimony")


def test_the_site_has_the_entries_of_the_terminal(sample_kb):
    with knowledge_folder(sample_kb, None).database.reading() as reader:
        knowledge = reader.load()
    on_site = sorted(entry.text for entry in entries(knowledge, Addresses(knowledge)))
    assert on_site == sorted(indexed.entry.text for indexed in terminal_entries(knowledge))
    hit = ruletrace.open(sample_kb).search("40.21")[0]
    assert (hit.number, hit.kind, hit.label.endswith("not held")) == ("40.21", "rule", True)


def test_python_and_the_browser_cut_words_alike(searching):
    text = "Élan ﬁre 1,500.25 12,34 §7.12a-4 ½ o'clock İstanbul ΟΔΟΣ 水道 a_b x² Straße ٣"
    assert searching.evaluate("(text) => ruletrace.words.wordsOf(text)", text) == words_of(text)


def test_the_reference_corpus(tab, shared, tmp_path):
    ruletrace.build(shared / "corpus", kb=tmp_path, workers=1)
    assert broken_links(tmp_path / "site") == []
    tab.goto((tmp_path / "site/index.html").as_uri())
    assert Axe().run(tab).response["violations"] == []
    tab.goto(f"{(tmp_path / 'site').as_uri()}/search.html?q=rule")
    tab.wait_for_selector(".results li")
    cases = tomllib.loads((shared / "gold/links.toml").read_text(encoding="utf-8"))["search"]
    found = {case["query"]: search(tab, case["query"])[:5] for case in cases}
    assert [(c, found[c["query"]]) for c in cases if not set(c["numbers"]) <= set(found[c["query"]])] == []
