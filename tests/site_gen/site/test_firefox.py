"""Each script of the site in real Firefox, driven through Marionette. All text is invented."""

import shutil

import pytest
from marionette_driver import By, Wait
from marionette_driver.keys import Keys
from marionette_driver.marionette import Marionette

from tests.needs import need
from tests.site_gen.site.conftest import PATIENCE

BOATS = "rules/ferries/1931/4.1.html"


@pytest.fixture(scope="module")
def firefox(tmp_path_factory):
    program = shutil.which("firefox-esr") or shutil.which("firefox")
    need(program, "Firefox on the PATH")
    folder = tmp_path_factory.mktemp("firefox")
    browser = Marionette(bin=program, headless=True, port=0, gecko_log=str(folder / "log"), workspace=str(folder))
    browser.start_session()
    yield browser
    profile = browser.instance.profile
    browser.quit(in_app=False)
    browser.cleanup()
    profile.cleanup()


@pytest.fixture
def visit(firefox, site):
    return lambda page: firefox.navigate(f"{site.as_uri()}/{page}")


def find(firefox, selector):
    return firefox.find_element(By.CSS_SELECTOR, selector)


def shows(firefox, selector, expected):
    """Waits until the visible elements have these words."""
    script = """return [...document.querySelectorAll(arguments[0])]
        .filter((part) => part.checkVisibility()).map((part) => part.textContent.trim())"""
    Wait(firefox, PATIENCE / 1000).until(
        lambda _: firefox.execute_script(script, [selector]) == expected, message=f"{selector}: {expected}"
    )


def test_searching_and_coming_back(firefox, visit):
    visit("search.html")
    find(firefox, "[name=q]").send_keys("vesel gaurd")
    shows(firefox, ".results .title", ["4.2 Fog bell"])
    find(firefox, ".results .title").click()
    shows(firefox, "h1", ["4.2 Fog bell"])
    firefox.go_back()
    shows(firefox, ".results .title", ["4.2 Fog bell"])
    visit("search.html?q=four+lifeboats&changed=on")
    shows(firefox, ".results .badge", ["entered", "left"])


def test_comparing(firefox, visit):
    visit(BOATS)
    find(firefox, "[name=new] [value='1948-counterproposal-ida-voss']").click()
    shows(firefox, ".redline ins.substantive", ["three"])
    find(firefox, "[name=inline]").click()
    shows(firefox, ".redline td + td del", ["two"])
    assert firefox.get_url().endswith("?inline=on#1931..1948-counterproposal-ida-voss")
    firefox.go_back()
    shows(firefox, ".redline td + td del", [])


def test_filtering_the_concordance(firefox, visit):
    visit("concordance.html")
    find(firefox, "[name=words]").send_keys("rule 2")
    shows(firefox, "tbody th a", ["4.2"])


def test_copying_gives_the_brackets_and_correct_this_an_entry(firefox, visit):
    def pasted():
        box = find(firefox, "[name=q]")
        box.clear()
        box.send_keys(Keys.CONTROL + "v")
        return box.get_property("value")

    visit(BOATS)
    firefox.execute_script("getSelection().selectAllChildren(document.querySelector('.argument.oppose blockquote'))")
    firefox.actions.sequence("key", "keys").key_down(Keys.CONTROL).send_keys("c").key_up(Keys.CONTROL).perform()
    assert pasted().strip() == "Four lifeboats would [c]rowd the deck of a small ferry."
    visit(BOATS)
    find(firefox, ".counterpart button").click()
    shows(firefox, ".counterpart button", ["Copied: paste it into the TOML file, and edit it"])
    assert pasted().startswith("[[counterpart]]")


def test_an_old_address_leads_on_and_a_scan_outlines_the_cited_line(firefox, visit):
    visit("rules/ferries/1920/12.html")
    shows(firefox, "[id='1920'] .wording", ["Each ferry shall carry one lifeboat."])
    visit("sources/harbour.tif/index.html#L2")
    shows(firefox, ".scan .box", [""])
