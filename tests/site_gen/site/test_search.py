"""The search in the browser. All text is invented, apart from the reference corpus, which is read in place."""

import tomllib

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

import ruletrace
from corpus.errors import QueryError
from kb.words import terms
from ruletrace.location import knowledge_folder
from site_gen.site.addresses import Addresses
from site_gen.site.write import write_site
from tests.site_gen.site.conftest import PATIENCE
from tests.site_gen.site.ferries import RULING, code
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
    ("Voss", ["4.1", "88.1"]),
    ("horse OR launch", ["7", "4.5"]),
    ("lock NOT bell", ["4.6"]),
    ("lock -bell", ["4.6"]),
    ("horse AND launch", ["7", "4.5"]),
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
    expect(searching.locator(".results .meta").first).to_contain_text("Ida Voss")


@pytest.mark.parametrize("kind", ["testimony", "position", "discussion"])
def test_an_address_may_ask_for_testimony(tab, site, kind):
    tab.goto(f"{site.as_uri()}/search.html?q=lifeboat&kind={kind}&witness=Ida+Voss&stance=oppose")
    expect(tab.locator(".results .meta").first).to_contain_text("Argument · Ida Voss", timeout=PATIENCE)
    expect(tab.get_by_label("Kind")).to_have_value("testimony")


def test_an_argument_is_found_by_its_ruling_and_quoted_with_its_brackets(searching):
    assert search(searching, "rafts aloft") == ["4.1"]
    expect(searching.locator(".results .snippet")).to_contain_text(["would [c]rowd the deck", RULING])
    search(searching, "oars")
    expect(searching.locator(".results .meta")).to_contain_text("one commenter · oppose (unsure)")


def test_a_respelling_is_told(searching):
    search(searching, "vesel")
    expect(searching.get_by_role("status")).to_contain_text('Read "vesel" as "vessel".')


def test_a_witnesss_name_offers_their_page(searching):
    search(searching, "Mrs. Voss")
    searching.locator(".offered").get_by_role("link", name="Ida Voss").click()
    expect(searching.locator("h1")).to_have_text("Ida Voss")


@pytest.mark.parametrize(
    ("query", "told"),
    [
        ("four lifeboats", ["entered in 1948 proposed", "left in 1948 counter"]),
        ("guard the fog", ["first held in 1931"]),
    ],
)
def test_says_when_words_entered_or_left_and_takes_no_noise_for_that(tab, site, query, told):
    tab.goto(f"{site.as_uri()}/search.html?q={query}&changed=on")
    expect(tab.locator(".results .meta")).to_contain_text(told, timeout=PATIENCE)
    expect(tab.locator(".results .meta")).to_have_count(len(told))


def test_back_restores_the_query_and_the_place(tab, tmp_path):
    write_site(code(["Ring bell {number}."], rules=25), tmp_path)
    tab.goto(f"{tmp_path.as_uri()}/search.html?q=bell")
    tab.get_by_role("button", name="Show more").click()
    tab.locator(".results .title").nth(18).click()
    tab.wait_for_url("**/19.html*")
    tab.go_back()
    expect(tab.locator(".results .title").nth(18)).to_be_in_viewport(timeout=PATIENCE)
    tab.goto(f"{tmp_path.as_uri()}/index.html")
    tab.get_by_role("searchbox").fill("rule 7")
    tab.locator(".results .title").click()
    tab.wait_for_url("**/7.html*")
    tab.go_back()
    expect(tab.locator(".results .title")).to_have_text("7", timeout=PATIENCE)


def test_python_and_the_browser_cut_words_alike(searching):
    text = "Élan ﬁre 1,500.25 12,34 §7.12a-4 ½ o'clock İstanbul ΟΔΟΣ 水道 a_b x² Straße ٣ skies dying yearly agreed"
    assert searching.evaluate("(text) => ruletrace.words.terms(text)", text) == terms(text)


@pytest.fixture(scope="module")
def reference(shared, tmp_path_factory):
    ruletrace.build(shared / "corpus", kb=(folder := tmp_path_factory.mktemp("reference")), workers=1)
    return folder


@pytest.fixture
def on_reference(tab, reference):
    tab.goto(f"{(reference / 'site').as_uri()}/search.html?q=rule")
    tab.wait_for_selector(".results li")
    return tab


def test_the_reference_corpus(on_reference, reference, shared):
    assert broken_links(reference / "site") == []
    cases = tomllib.loads((shared / "gold/links.toml").read_text(encoding="utf-8"))["search"]
    found = {case["query"]: search(on_reference, case["query"])[:5] for case in cases}
    assert [(c, found[c["query"]]) for c in cases if not set(c["numbers"]) <= set(found[c["query"]])] == []
    on_reference.goto((reference / "site/index.html").as_uri())
    assert Axe().run(on_reference).response["violations"] == []


def test_python_and_the_browser_stem_every_word_of_a_corpus_alike(on_reference, shared):
    text = " ".join(sorted({w for path in (shared / "corpus").iterdir() for w in path.read_text("utf-8").split()}))
    assert on_reference.evaluate("(text) => ruletrace.words.terms(text)", text) == terms(text)


QUERIES = (
    """
1,500 feet|1500|500 feet|white|white light|rule no. 305|rule 305|§ 136.303|136.328(a)|Sec. 15|section 20|303|XIV
time locking|time-locking|timelocking|draw bridge|drawbridge|"home signal"|"signal home"|interlock*|de*|derail OR bumper
switch NOT spring|switch -spring -derail|(red OR yellow) AND lamp|NOT signal|signal AND|"unclosed phrase|(unclosed
closed)
semaphor|sempahore|electrik loking|aproach|zeppelin|zeppelin semaphore|the zeppelin of|cab signal fails|three-eighths
Best|Missouri Pacific|expense|safety of operation|1939|GO 33-B 15|Commission|class A|movable bridge rail|$396,884
""".strip()
    .replace("\n", "|")
    .split("|")
)
FOUND = """async (query) => {
  const index = await ruletrace.openIndex();
  const answer = await ruletrace.search(index, query, {}).catch((error) => ({ groups: [], remark: error.message }));
  const entries = await Promise.all(answer.groups.flat().map((entry) => index.entry(entry)));
  return [answer.remark, entries.map((entry) => entry.sourceHref).sort()];
}"""
CHANGED = """async (words) => {
  const { changes } = await ruletrace.changed(await ruletrace.openIndex(), words);
  return changes.map((change) => [change.entry.number, change.movement, change.label, change.since ?? null]);
}"""


def test_the_site_and_the_terminal_find_the_same(on_reference, reference):
    def in_terminal(query):
        try:
            hits = base.search(query, limit=10_000)
        except QueryError as error:
            return [str(error), []]
        places = [place.source for hit in hits for place in (hit, *hit.others)]
        return [(hits and hits[0].remark) or "", sorted(addresses.source(place).href[1:] for place in places)]

    base = ruletrace.open(reference)
    with knowledge_folder(reference, None).database.reading() as reader:
        addresses = Addresses(reader.load())
    expected = {query: in_terminal(query) for query in QUERIES}
    assert len(expected) == 50 and sum(bool(places) for _, places in expected.values()) >= 40
    assert {query: on_reference.evaluate(FOUND, query) for query in QUERIES} == expected
    for words in ("shall", "signal", "stop", "time locking", "restricted speed", "movable point frog", "interlocking"):
        changes = [[change.number, change.movement.value, change.label, change.since] for change in base.changed(words)]
        assert sorted(on_reference.evaluate(CHANGED, words), key=str) == sorted(changes, key=str) != []
