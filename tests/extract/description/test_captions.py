"""What a notice's own captions and numbers say of it. The text is invented, but for the measure on real notices."""

import tomllib
from datetime import date

import pytest

from corpus.readers.read import read_file
from extract.description.describe import describe
from extract.model.vocabulary import Status
from tests.needs import SHARED, need
from tests.orders import document


def notice(action="Final rule.", dates="This rule is effective June 1, 2021.", agency="Ferry Office (FO), DOW."):
    return describe(
        document(f"""
            # DEPARTMENT OF WATERWAYS
            # Ferry Safety Administration
            9 CFR Parts 77, 78, and 80
            [Docket No. FSA-2020-0012]
            # Ferry Landings
            AGENCY: {agency}
            ACTION: {action}
            DATES: {dates}
            SUPPLEMENTARY INFORMATION: The rules adopted on May 4, 1999 took effect on July 1, 1999.
            [FR Doc. 2021-100 Filed 4-30-21; 8:45 am]
        """)
    )


def test_a_notice_says_what_it_is():
    found = notice()
    assert (found.title, found.issuer, found.year) == ("Ferry Landings", "Ferry Safety Administration", 2021)
    assert (found.docket, found.published, found.amending) == ("Docket No. FSA-2020-0012", "FR Doc. 2021-100", True)
    assert [str(part) for part in found.parts] == ["9 CFR 77", "9 CFR 78", "9 CFR 80"]
    evidence = {each.field: (each.words, each.source.first_line) for each in found.evidence}
    assert evidence["status"] == ('its caption reads "Final rule."', 7)
    assert not found.guesses


@pytest.mark.parametrize(
    ("action", "dates", "status"),
    [
        ("Interim final rule; request for comments.", "Comments are due May 4, 2021.", Status.ADOPTED),
        ("Proposed temporary rule.", "It would be effective May 4, 2021.", Status.PROPOSED),
        ("Correction.", "Effective May 4, 2021.", Status.ADOPTED),
        ("Correction.", "Comments are due May 4, 2021.", Status.PROPOSED),
    ],
)
def test_the_action_gives_the_status(action, dates, status):
    assert notice(action, dates).status is status


@pytest.mark.parametrize(
    ("dates", "effective"),
    [
        ("Comments are due May 4, 2021. The rule takes effect June 1, 2021, except § 77.2.", date(2021, 6, 1)),
        ("This rule is effective from 9 a.m. on December 30 through January 2, 2022.", date(2021, 12, 30)),
        ("The effective date of the rule published March 1, 2021 is delayed until July 1, 2021.", date(2021, 7, 1)),
        ("This rule is effective 30 days after Congress has sat.", None),
    ],
)
def test_the_one_effective_date(dates, effective):
    assert notice(dates=dates).effective == effective


def test_another_publishers_captions():
    found = describe(
        document("""
            1) Issuing agency: Bureau of Weights, Measures, and Scales (BWMS)
            2) Type of action: Adoption
            3) Date adopted: 4 May 1988
            4) Effective date: 1 July 1988
            Section 1. Scales shall be sealed.
        """)
    )
    assert (found.issuer, found.status) == ("Bureau of Weights, Measures, and Scales", Status.ADOPTED)
    assert (found.adopted, found.effective, found.amending) == (date(1988, 5, 4), date(1988, 7, 1), False)


def test_a_code_is_as_new_as_its_latest_source_note_but_that_is_a_guess():
    found = describe(
        document("§ 77.1 Tugs shall be lit.\n[12 FR 345, May 4, 1947, as amended at 20 FR 6, June 2, 1955]")
    )
    assert (found.status, found.year, found.guesses) == (Status.ADOPTED, 1955, ("year",))


def test_a_state_in_the_files_name_outranks_the_courts_that_its_code_speaks_of():
    text = "§ 1. The Circuit Court shall sit.\n§ 2. The Circuit Court may adjourn.\n§ 3. The Circuit Court has a seal."
    found = describe(document(text, "OH1850.txt"))
    assert (found.issuer, "issuer" in found.guesses) == ("Ohio", True)


def test_real_notices():
    folder = SHARED / "outside" / "register"
    need(folder.is_dir(), "the saved notices")
    for gold in tomllib.loads((folder / "gold" / "documents.toml").read_text("utf-8"))["document"][::8]:
        found = describe(read_file(gold["file"], (folder / "corpus" / gold["file"]).read_bytes()).documents[0])
        assert (found.status, found.effective) == (gold["status"], gold.get("effective", found.effective))
        assert found.year in gold["year"]
