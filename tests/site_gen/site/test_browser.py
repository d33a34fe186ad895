"""The site in real Chromium, from disk and over HTTP under a sub-path. All text is invented."""

import csv
import re

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from site_gen.site.write import write_site
from tests.site_gen.site.conftest import PATIENCE
from tests.site_gen.site.ferries import HOSTILE, code
from tests.site_gen.site.links import read

BOATS = "rules/ferries/1931/4.1.html"
KINDS_OF_PAGE = [
    "index.html",
    "rules.html",
    "rules/ferries/index.html",
    BOATS,
    "rules/ferries/1931/4.5.html",
    "editions/ferries/1931/index.html",
    "concordance.html",
    "witnesses.html",
    "witnesses/ida-voss/index.html",
    "proceedings/ferries/1948/index.html",
    "glossary.html",
    "sources.html",
    "sources/order-1931.txt/index.html?through=3#L1",
    "sources/harbour.tif/index.html",
    "gaps.html",
    "gaps/texts/ferries/index.html",
    "rules/ferries/1948/4.9.html",
    "gaps/inferred-number/index.html",
    "gaps/other-amendments/index.html",
    "search.html?q=lifeboats",
]

expect.set_options(timeout=PATIENCE)


def shown(tab, selector):
    return tab.locator(f".redline {selector} >> visible=true")


def test_a_reader_searches_compares_and_follows_a_fact_to_its_line(tab, root):
    tab.goto(f"{root}/index.html")
    tab.keyboard.press("/")
    tab.keyboard.type("lifeboats pain")
    tab.get_by_role("link", name="4.1 Lifeboats").click()
    expect(tab.locator("h1")).to_have_text("4.1 Lifeboats")
    expect(shown(tab, "ins.substantive")).to_have_text(["four"])

    tab.locator("[name=new]").select_option(label="1948 counterproposal by Ida Voss")
    expect(shown(tab, "ins.substantive")).to_have_text(["three"])
    assert tab.url.endswith("#1931..1948-counterproposal-ida-voss")
    tab.reload()
    expect(shown(tab, "ins.substantive")).to_have_text(["three"])

    tab.locator(".argument.oppose .source").first.click()
    expect(tab.locator(":target")).to_contain_text("Q. Why do you object?")
    expect(tab.locator(".cited").last).to_contain_text("Four lifeboats would crowd")


def test_an_old_number_leads_to_its_own_text(tab, root):
    tab.goto(f"{root}/rules/ferries/1920/12.html")
    expect(tab.locator("[id='1920']")).to_be_visible()
    assert tab.url == f"{root}/{BOATS}#1920"
    tab.goto(f"{root}/rules/ferries/1948/4.1.html#1948(b)(1)")
    expect(tab.locator("[id='1948(b)(1)']")).to_be_in_viewport()


def test_a_rule_is_set_beside_its_counterpart(tab, site):
    tab.goto(f"{site.as_uri()}/{BOATS}")
    tab.locator(".counterpart").get_by_role("link", name="Compare").click()
    expect(shown(tab, "ins").first).to_have_text("launch")
    tab.locator("[name=old]").select_option("1920")
    expect(shown(tab, "td")).to_have_text(["Each ferry shall carry one lifeboat.", re.compile("Each launch")])


def test_reading_comparing_and_the_switches_need_no_script(visitor, site):
    tab = visitor(java_script_enabled=False)
    tab.goto(f"{site.as_uri()}/rules/ferries/1948/4.1.html")
    expect(tab.locator("[id='1948(a)']")).to_be_visible()
    expect(shown(tab, "del")).to_have_text(["two", "white"])
    tab.get_by_label("Inline").check()
    expect(shown(tab, "td + td del")).to_have_text(["two", "white"])
    tab.get_by_label("Editorial").uncheck()
    expect(shown(tab, "del")).to_have_text(["two"])
    tab.get_by_label("Changes only").check()
    expect(shown(tab, "tbody tr")).to_have_count(2)
    tab.get_by_role("link", name="1931 → 1948 counterproposal by Ida Voss").click()
    expect(shown(tab, "ins")).to_have_text(["three"])


def test_noise_is_shown_only_on_request(tab, site):
    tab.goto(f"{site.as_uri()}/rules/ferries/1931/4.2.html")
    expect(shown(tab, ".noise").last).to_have_css("text-decoration-line", "none")
    tab.get_by_label("OCR noise").check()
    expect(shown(tab, ".noise").last).to_have_css("text-decoration-line", "underline")


def test_any_two_of_many_versions_stand_side_by_side(tab, tmp_path):
    write_site(code([f"(a) Carry {count} boats." for count in (1, 1, 2, 3, 4, 5, 6, 7, 8, 9)]), tmp_path)
    page = f"{tmp_path.as_uri()}/rules/ferries/1910/1.html"
    tab.goto(f"{page}#1902..1906")
    expect(shown(tab, ".verdict")).to_contain_text("1902 has the same words as 1901.")
    expect(shown(tab, "ins")).to_have_text(["5"])
    tab.goto(f"{page}#1904..1907")
    expect(shown(tab, "td")).to_have_text(["(a) Carry 3 boats.", "(a) Carry 6 boats."])
    expect(shown(tab, ".verdict")).to_contain_text("differences not marked")


def test_a_citation_is_copied_with_its_permanent_link(visitor, root):
    tab = visitor(permissions=["clipboard-read", "clipboard-write"])
    tab.goto(f"{root}/{BOATS}")
    tab.get_by_role("button", name="Copy", exact=True).click()
    expect(tab.get_by_role("button", name="Copied")).to_be_visible()
    assert tab.evaluate("navigator.clipboard.readText()").endswith(f"(n.d.). {root}/{BOATS}#1931")


def test_the_concordance_is_filtered(tab, site):
    tab.goto(f"{site.as_uri()}/concordance.html")
    rules = tab.locator("tbody th a >> visible=true")
    tab.locator("[name=state]").select_option("changed")
    tab.get_by_label("1925").uncheck()
    tab.reload()
    expect(rules).to_have_text(["4.1", "4.5"])
    expect(tab.locator("thead a >> visible=true")).to_have_text(["1920", "1931", "1948"])
    tab.locator("[name=state]").select_option("")
    tab.get_by_label("Words or number").fill("fog bell")
    expect(rules).to_have_text(["4.2"])


@pytest.mark.parametrize(
    ("query", "numbers"),
    [
        ("§ 4.1", ["4.1"]),
        ("rule 2", ["4.2"]),
        ("Sec. 12(a)", ["4.1"]),
        ('"time lock"', ["4.2"]),
        ("time lock", ["4.2", "4.6"]),
        ('"carry four lifeboats"', ["4.1"]),
        ("lifeb", ["4.1"]),
    ],
)
def test_the_concordance_takes_numbers_and_phrases(tab, site, query, numbers):
    tab.goto(f"{site.as_uri()}/concordance.html")
    tab.get_by_label("Words or number").fill(query)
    expect(tab.locator("tbody th a >> visible=true")).to_have_text(numbers)


def test_the_download_is_the_table_on_the_screen(tab, site):
    tab.goto(f"{site.as_uri()}/concordance.html?words=shall&hide=1920&hide=1925")
    with tab.expect_download() as download:
        tab.get_by_role("button", name="CSV").click()
    with download.value.path().open(encoding="utf-8-sig", newline="") as file:
        head, boats, bell = csv.reader(file)
    assert head == ["Rule", "1931 adopted", "1948 proposed"]
    assert "[-two-]{+four+}" in boats[2] and "vesse[l]" in bell[1]
    with tab.expect_download() as download:
        tab.get_by_role("button", name="Web page").click()
    assert len(read(download.value.path()).xpath("//tbody/tr")) == 2


def test_the_pair_that_is_chosen_is_shown_and_its_link_and_back_keep_the_switches(tab, root):
    tab.goto(f"{root}/{BOATS}")
    tab.locator("[name=old]").select_option("1948-counterproposal-ida-voss")
    tab.locator("[name=new]").select_option("1920")
    expect(shown(tab, "th > a:first-child")).to_have_text(["1920", "1948 counterproposal by Ida Voss"])
    expect(tab.locator("[name=old]")).to_have_value("1948-counterproposal-ida-voss")
    assert tab.locator("[name=old]").bounding_box()["width"] > 200
    tab.get_by_label("Inline").check()
    link = shown(tab, ".verdict a").evaluate("link => link.href")
    tab.go_back()
    expect(tab.get_by_label("Inline")).not_to_be_checked()
    tab.go_back()
    expect(tab.locator("[name=new]")).to_have_value("1948")
    tab.goto(link)
    expect(tab.get_by_label("Inline")).to_be_checked()
    expect(shown(tab, "th > a").first).to_have_text("1920")


def test_copying_gives_the_brackets_and_correct_this_an_entry(visitor, site):
    tab = visitor(permissions=["clipboard-read", "clipboard-write"])
    tab.goto(f"{site.as_uri()}/rules/ferries/1931/4.2.html")
    tab.locator("[id='1931'] .wording p").first.select_text()
    tab.keyboard.press("Control+c")
    assert tab.evaluate("navigator.clipboard.readText()").strip().endswith("every class A vesse[l].")
    tab.locator("summary", has_text="1948").click()
    tab.locator("[id='1948'] .doubtful").focus()
    tab.keyboard.press("Tab")
    tab.keyboard.press("Enter")
    expect(tab.locator(".bubble")).to_contain_text("Copied")
    assert 'scan = "shall gnard the"' in tab.evaluate("navigator.clipboard.readText()")
    tab.goto(f"{site.as_uri()}/{BOATS}")
    for place, kind in ((".argument", "[[argument]]"), (".counterpart", "[[counterpart]]")):
        tab.locator(place).get_by_role("button", name="Correct this").first.click()
        expect(tab.locator(place).first).to_contain_text("Copied")
        assert tab.evaluate("navigator.clipboard.readText()").startswith(kind)


@pytest.mark.parametrize("width", [1280, 375])
def test_cited_lines_are_outlined_on_the_scan_beside_their_text(visitor, site, width):
    tab = visitor(viewport={"width": width, "height": 800})
    tab.goto(f"{site.as_uri()}/sources/harbour.tif/index.html#L2")
    expect(tab.locator(".scan .box")).to_be_in_viewport()
    expect(tab.locator("#L2")).to_be_in_viewport()
    box, image = tab.locator(".scan .box").bounding_box(), tab.get_by_alt_text("page 2").bounding_box()
    assert (box["y"] - image["y"]) / image["height"] == pytest.approx(0.8, abs=0.01)


@pytest.mark.parametrize("width", [1280, 375])
def test_the_map_keeps_its_headings_in_view(visitor, tmp_path, width):
    write_site(code(["Ring.", "Ring twice."], rules=50), tmp_path)
    tab = visitor(viewport={"width": width, "height": 600})
    tab.goto(f"{tmp_path.as_uri()}/rules/ferries/index.html")
    tab.locator(".map-frame").evaluate("frame => frame.scrollIntoView()")
    tab.get_by_role("link", name="45", exact=True).scroll_into_view_if_needed()
    expect(tab.locator("thead").get_by_role("link", name="1902")).to_be_in_viewport()


def test_hostile_text_is_found_and_shown_as_text(tab, root):
    tab.goto(f"{root}/search.html?q=hacked")
    expect(tab.locator(".offered")).to_contain_text(HOSTILE)
    expect(tab.locator(".results .title", has_text="4.7")).to_contain_text(HOSTILE)
    tab.locator(".results summary").click()
    expect(tab.locator(".results ul li")).to_be_visible()
    assert tab.evaluate("window.hacked") is None
    tab.goto(f"{root}/rules/ferries/1931/4.7.html")
    tab.locator(".version .source").click()
    expect(tab.locator(":target")).to_contain_text(HOSTILE)
    assert tab.evaluate("window.hacked") is None


@pytest.mark.parametrize(("scheme", "width"), [("light", 1280), ("dark", 375)])
def test_every_kind_of_page_is_accessible_and_fits_the_screen(visitor, site, scheme, width):
    tab, axe = visitor(color_scheme=scheme, viewport={"width": width, "height": 800}), Axe()
    faults = []
    for page in KINDS_OF_PAGE:
        tab.goto(f"{site.as_uri()}/{page}")
        if page.startswith("search"):
            expect(tab.locator(".results > li").first).to_be_visible()
        tab.evaluate("document.querySelectorAll('details').forEach((fold) => (fold.open = true))")
        faults += [(page, fault["id"], fault["nodes"][0]["html"]) for fault in axe.run(tab).response["violations"]]
        if tab.evaluate("document.documentElement.scrollWidth") > width:
            faults.append((page, "too wide"))
    assert faults == []
