"""What is inferred of a document as a whole. All text is invented."""

from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from extract.description.describe import describe
from extract.description.issuers import same_issuer
from extract.model.vocabulary import Status
from tests.orders import document

RULES = "\n§ 1. Berths shall be numbered.\n§ 2. Tugs shall be licensed."
ACT = "\n§ 1. This act shall bind every ferry.\n§ 2. Fines under this act shall go to the schools."


def described(text, file="scan.txt", **metadata):
    return describe(document(text, file, **metadata))


@pytest.mark.parametrize(
    ("text", "title"),
    [
        ("# STATE OF ALDER\n# HARBOR BOARD\n# RULES FOR TUGS AND TOWS", "Rules for Tugs and Tows"),
        ("[A copy from the county archive.]\n# Wharf Regulations", "Wharf Regulations"),
        ("# AN ACT\nto regulate ferries.\nApproved May 4, 1871.", "An Act to regulate ferries"),
        ("§ 1. This act shall be known as the ferry code of Alder.", "Ferry code of Alder"),
        ("Case No. 12.\n# SAFETY ORDER NO. 7-C", "Safety Order No. 7-C"),
        ("and the master shall see to it.", "scan"),
    ],
)
def test_title(text, title):
    assert described(text + RULES).title == title


@pytest.mark.parametrize(
    ("text", "file", "issuer"),
    [
        ("# BEFORE THE HARBOR BOARD OF THE CITY OF ALDER" + RULES, "a.txt", "Harbor Board, City of Alder"),
        ("# STATE OF ALDER\n# BUREAU OF MINES" + RULES, "a.txt", "Bureau of Mines, State of Alder"),
        ("The Inland Waters Commission has issued new rules." + RULES, "a.txt", "Inland Waters Commission"),
        ("# IWC PROPOSES CHANGES\nAn IWC hearing was held." + RULES, "a.txt", "IWC"),
        ("An IWC hearing heard the Inland Waters Commission." + RULES, "a.txt", "Inland Waters Commission"),
        ("# CITY OF ALDER\n# Wharf Regulations" + RULES, "a.txt", "City of Alder"),
        ("# STATE OF MAINE\n# Hearing on the Wharf Rules" + RULES, "a.txt", None),
        ("# Rules for Tugs Calling at the City of Alder" + RULES, "a.txt", None),
        ("# Tug Rules\nIda Voss, for the Tug Owners Association." + RULES, "a.txt", None),
        ("Be it enacted by the Legislature of the Territory of Oregon:" + ACT, "WA1871.txt", "Territory of Oregon"),
        ("The People of the State of Orcgon do enact:" + ACT, "a.txt", "State of Oregon"),
        (ACT + "\n§ 3. Deeds made in the State of Maine shall be good.", "OR1871.txt", "Oregon"),
        (ACT, "west-virginia-code.txt", "West Virginia"),
        (ACT, "a.txt", None),
    ],
)
def test_issuer(text, file, issuer):
    assert described(text, file).issuer == issuer


@pytest.mark.parametrize(
    ("one", "other", "same"),
    [
        ("IWC", "Inland Waters Commission", True),
        ("I. W. C.", "Inland Waters Commission", True),
        ("Inland Waters Cornmission", "Inland Waters Commission", True),
        ("Board of Health", "Health Board", True),
        ("Bureau of Mines", "Bureau of Mines, Department of Labor", True),
        ("Territory of Oregon", "State of Oregon", True),
        ("Oregon", "State of Oregon", True),
        ("State of Oregon", "State of Maine", False),
        ("Harbor Board, City of Alder", "Harbor Board, City of Birch", False),
        ("Oregon Bureau of Mines", "State of Oregon", False),
        ("IWC", "Harbor Board", False),
    ],
)
def test_same_issuer(one, other, same):
    assert same_issuer(one, other) is same_issuer(other, one) is same


MAY, JULY = date(1931, 5, 4), date(1931, 7, 1)


@pytest.mark.parametrize(
    ("text", "year", "adopted", "effective"),
    [
        ("Adopted May 4, 1931. Effective July 1, 1931.", 1931, MAY, JULY),
        ("Dated at Alder, Oregon, this 4th day of May, 1931.", 1931, MAY, None),
        ("At a session of the Harbor Board held at its office on the 4th day of May, 1931.", 1931, MAY, None),
        ("These rules, which replace our order of June 2, 1911, take effect on July 1, 1931.", 1931, None, JULY),
        ("Section 2 shall become effective July 1, 1933.\nApproved May 4, 1931.", 1931, MAY, None),
        ("Revised as of July 1, 1931", 1931, None, JULY),
        ("Adopted June 2, 1911.\nAs amended: Decision 12, May 4, 1931, effective June 1, 1931.", 1931, MAY, None),
        ("# Tug Rules of the Harbor, 1931", 1931, None, None),
        (
            "A barge sank on May 4, 1931, with 1900 tons of coal aboard, and the tug that towed it was lost "
            "with its crew of five, in sight of the pier.",
            None,
            None,
            None,
        ),
    ],
)
def test_dates_of_an_order(text, year, adopted, effective):
    found = described(text + RULES)
    assert (found.status, found.year, found.adopted, found.effective) == (Status.ADOPTED, year, adopted, effective)


@pytest.mark.parametrize(
    ("file", "year"),
    [("tugs-1931.txt", 1931), ("OR1931.txt", 1931), ("0a1931bf77.txt", None), ("1911-1931.txt", None)],
)
def test_the_file_name_is_the_last_hint(file, year):
    assert described(RULES, file).year == year
    assert described("Adopted May 4, 1930." + RULES, file).year == 1930


def test_a_compilation_is_dated_by_its_last_amendment():
    found = described(
        "# AN ACT TO REGULATE FERRIES.\nAs passed May 4, 1871, and amended June 2, 1873; July 1, 1880." + ACT
    )
    assert (found.year, found.adopted) == (1880, date(1880, 7, 1))


def test_a_proposal_is_dated_by_the_first_step_of_its_proceeding():
    found = described("""
        # Hearing on Proposed Tug Rules
        # The Harbor Gazette, June 1932
        The present rules were adopted in 1911. A conference was held November 9, 1931.
        The hearing opened in room 2014 on March 3, 1932. A letter dated May 1, 1930 was read.
    """)
    assert (found.status, found.year, found.adopted) == (Status.PROPOSED, 1931, None)


@pytest.mark.parametrize(
    ("text", "status"),
    [
        ("# Notice of Proposed Rule Making\nIt is ordered that comments be filed.", Status.PROPOSED),
        ("# A BILL to regulate ferries.", Status.PROPOSED),
        ("The proposed rules were heard in May.\nIt is ordered that they be observed.", Status.ADOPTED),
        ("# Report of the Committee on Towing", Status.RECOMMENDED),
        ("The committee recommends these.\nThey go to letter ballot.", Status.RECOMMENDED),
    ],
)
def test_status(text, status):
    assert described(text + RULES).status is status


@pytest.mark.parametrize(
    ("text", "edition"),
    [
        ("# SAFETY ORDER NO. 7-C\n(Superseding Safety Order No. 7-B)", "SO 7-C"),
        ("We cancel Safety Order No. 7-B and adopt a new one, designated as Safety Order No. 7-C.", "SO 7-C"),
        ("# Circular 12", "Circular 12"),
        ("Safety Order No. 7-B has worked well.", None),
    ],
)
def test_designation(text, edition):
    assert described(text + RULES).edition == edition


@pytest.mark.parametrize(
    ("text", "amending"),
    [
        ("AN ACT to amend the ferry act.\nSec. 1. Section 4 of said act is hereby repealed.", True),
        ("1. Rule 4 is amended by striking out the word.\n2. Rule 5 is revised to read:", True),
        ("@instruction 2. Remove § 7.4.", True),
        (RULES + "\n§ 3. All earlier rules are hereby repealed.", False),
        ("Q. What is changed?\nA. Rule 4 is amended by striking out the word.", False),
    ],
)
def test_amending(text, amending):
    assert described(text).amending is amending


def test_markup_outranks_inference():
    found = described("Adopted May 4, 1931." + RULES, title="Tugs", issuer="HARBOR BOARD", code="9 CFR", dated=JULY)
    assert (found.title, found.issuer, found.adopted, found.effective) == ("Tugs", "Harbor Board", None, JULY)


_PIECES = st.sampled_from(
    "Harbor |Board |of |State of |AN ACT |Order No. 7|Approved |May 4, |1931|. |\n|\n# ".split("|")
)


@given(st.lists(_PIECES | st.text(max_size=4), max_size=30).map("".join))
def test_any_text_has_a_title_and_no_invented_year(text):
    found = described(text)
    assert found.title
    assert found.year is None or str(found.year) in text


@pytest.mark.parametrize(
    ("text", "adopted", "effective"),
    [
        ("On May 4, 1931, after hearings, the Board adopted a new code. It becomes operative June 1, 1931.", 4, 1),
        ("The Board adopted revised rules for tugs on May 4, 1931.", 4, None),
        ("Cancels Safety Order No. 2, effective June 9, 1922\nAND NOW, May 4, 1931, it is ordered:", 4, None),
        ("Towing Regulations, dated May 4, 1931.\nThese regulations shall apply from June 1, 1931.", 4, 1),
        ("These rules replace the rules prescribed by our order of June 9, 1911.\nAdopted May 4, 1931.", 4, None),
        ("By the Board at Alder, this fourth day of May, 1931.\nIt will govern all tows from June 1, 1931.", 4, 1),
        ("WITNESS the Harbor Board this 4th day of May, 1931.", 4, None),
        ("These rules were adopted at Alder on 5/14/1931, effective 6/1/1931.", 14, None),
    ],
)
def test_more_ways_to_date_an_order(text, adopted, effective):
    found = described(text + RULES)
    assert (found.year, found.adopted) == (1931, date(1931, 5, adopted))
    assert found.effective == (effective and date(1931, 6, effective))


@pytest.mark.parametrize(
    ("text", "status"),
    [
        ("# New Towing Rules\nOn May 4, 1931, we gave notice of proposed rules. Six owners excepted.", Status.ADOPTED),
        ("The proposed rules were sent to all owners, and few objected.", Status.ADOPTED),
        ("# New Towing Rules\nThe Harbor Board proposes these rules.", Status.PROPOSED),
        ("# New Towing Rules" + "\nQ. Why?\nA. Fog." * 2, Status.PROPOSED),
    ],
)
def test_an_order_that_recalls_its_notice_is_no_proposal(text, status):
    assert described(text + RULES).status is status


def test_a_proposal_is_dated_by_its_draft_and_not_by_the_magazine():
    text = (
        "# Tug Hearing, June 1956\nOn May 4, 1955, the Harbor Board circulated a draft. It had adopted rules in 1946."
    )
    found = described(text + RULES)
    assert (found.year, found.issuer) == (1955, "Harbor Board")


@pytest.mark.parametrize(
    "cue",
    [
        "Our recommendations are as follows:",
        "The report went to letter ballot.",
        "Mr. Ost moved to print it.",
        "His recommendations are reprinted here.",
        "The convention voted to accept it.",
    ],
)
def test_one_plain_word_makes_a_recommendation(cue):
    assert described(cue + RULES).status is Status.RECOMMENDED


@pytest.mark.parametrize(
    ("news", "status"),
    [
        ("The Mine Bureau has promulgated revised ventilation standards.", Status.ADOPTED),
        ("The inspectors have issued a final rule.", Status.ADOPTED),
        ("The Mine Bureau has issued new draft rules.", Status.PROPOSED),
        ("One colliery has adopted new fans.", Status.PROPOSED),
    ],
)
def test_only_news_of_rules_made_outweighs_a_proposals_title(news, status):
    assert described(f"# Proposed Ventilation Rules\n{news}{RULES}").status is status
