"""A document's status and year, across the genres that print rules. All text is invented."""

from datetime import date

import pytest

from extract.description.chronology import own_chronology
from extract.description.cues import CUES
from extract.description.date_roles import Meaning, meaning_of
from extract.description.describe import describe
from extract.description.misreadings import legible
from extract.model.events import DateRole
from extract.model.vocabulary import Status
from tests.orders import document, facts

RULES = "\n§ 1. Kilns shall be vented.\n§ 2. Glazes shall be labelled.\n"
ADOPTED, PROPOSED, RECOMMENDED = Status.ADOPTED, Status.PROPOSED, Status.RECOMMENDED
OPINION = """
    # SUPREME COURT OF ALDER
    # OST v. CITY OF BIRCH
    Argued March 3, 1925. Decided April 17, 1925.
    VOSS, J., delivered the opinion of the court.
    1. A city may license potters, but it must do so within its charter.
    2. An exemption shall be liberally construed.
    The judgment is reversed.
"""


@pytest.mark.parametrize("cue", [cue for cues in CUES.values() for cue in cues], ids=lambda cue: cue.example)
def test_each_cue_finds_its_example(cue):
    assert cue.example.lower() in cue.sentences_in(f"kilns.\n{cue.example.lower()}\nglazes.")


@pytest.mark.parametrize(
    ("sentence", "meaning"),
    [
        ("Approved @.", Meaning(DateRole.ADOPTED)),
        ("At a meeting held under the act, these rules were adopted on @.", Meaning(DateRole.ADOPTED)),
        ("Given under my hand this @.", Meaning(DateRole.ADOPTED)),
        ("The rules issued on @ cover kilns.", Meaning(DateRole.ADOPTED, firm=False)),
        ("The present rules were issued on @.", Meaning(DateRole.EARLIER)),
        ("They supersede the code adopted @.", Meaning(DateRole.EARLIER)),
        ("The rules have not been touched since @.", Meaning(DateRole.EARLIER)),
        ("Notice of a change in the rules was issued on @.", Meaning(DateRole.STEP)),
        ("On @, the Board issued a tentative code.", Meaning(DateRole.STEP)),
        ("The old rules are revoked, effective @.", Meaning(DateRole.EFFECTIVE)),
        ("They are made under the act approved @.", None),
        ("The rule published May 4, 1931, is delayed to @.", Meaning(DateRole.PASSING, firm=False)),
        ("This rule establishes a regatta zone on @.", Meaning(DateRole.PASSING, firm=False)),
        ("Views may be filed until @.", None),
        ("Kilns shall be inspected on @.", None),
        ("Section 2 takes effect on @.", None),
    ],
)
def test_a_date_is_read_by_its_verb_and_the_verbs_noun(sentence, meaning):
    assert meaning_of(*sentence.split("@")) == meaning


@pytest.mark.parametrize(
    ("head", "foot", "status", "year"),
    [
        (
            "# In the Matter of Proposed Kiln Rules\nHeard May 4, 1930. It is ordered:",
            "Done June 2, 1931.",
            ADOPTED,
            1931,
        ),
        ("Originally adopted 1911; amended 1920.\nRepealed and new code adopted May 4, 1931.", "", ADOPTED, 1931),
        ("# Clay News, March 1932\nOn October 9 last the Board handed down its revised code.", "", ADOPTED, 1931),
        ("Adoptcd Scptember 8, l93l. Effcctive January 1, 1932.", "", ADOPTED, 1931),
        ("# CITY CODE, 1931", "§ 3. Clay shall be kept damp. (Ord. 4, adopted May 4, 1911.)", ADOPTED, 1931),
        ("# POTTERY BOARD\nOn motion of Mr. Ost, the following rules were adopted on May 4, 1931.", "", ADOPTED, 1931),
        ("Introduced May 4, 1931. Referred to the committee.\nBe it enacted:", "", PROPOSED, 1931),
        ("Introduced May 4, 1930.\nBe it ordained:", "Passed and approved January 4, 1931.", ADOPTED, 1931),
        (
            "# Board Would Curb Kilns\nIt took evidence on May 4 and 5, 1931. No decision is expected.",
            "",
            PROPOSED,
            1931,
        ),
        (
            "It is ordered that potters show cause why these should not be adopted.",
            "Dated May 4, 1931.",
            PROPOSED,
            1931,
        ),
        ("These rules were adopted in 1911. The Board now proposes changes.", "Dated May 4, 1931.", PROPOSED, 1931),
        ("# Testimony on Kilns, 1931", "Statement of Ida Voss.\nWe have adopted new standards.", PROPOSED, 1931),
        ("# A MODEL KILN ORDINANCE\nAlder, 1931\nBe it ordained by the Council:", "", RECOMMENDED, 1931),
        (
            "# Committee on Kilns\nYour committee submits these proposed rules.",
            "Alder, May 4, 1931.",
            RECOMMENDED,
            1931,
        ),
        ("# Clay News, May 1961\nThe report, made in 1931, had recommendations as follows.", "", RECOMMENDED, 1931),
    ],
)
def test_status_and_year(head, foot, status, year):
    found = describe(document(head + RULES + foot))
    assert (found.status, found.year) == (status, year)


def test_rules_that_only_advise_are_recommended():
    assert describe(document(RULES.replace("shall", "should"))).status is RECOMMENDED


def test_a_documents_other_dates_tell_whose_rules_a_sentence_dates():
    said = "The rules for kilns, adopted May 4, 1911, are printed here." + RULES
    assert describe(document(said)).adopted == date(1911, 5, 4)
    later = document(said + "Approved June 2, 1931.")
    assert [(dated.role, dated.year) for dated in own_chronology(later, ADOPTED)] == [
        (DateRole.EARLIER, 1911),
        (DateRole.ADOPTED, 1931),
    ]


@pytest.mark.parametrize(
    ("head", "year", "guesses"),
    [
        ("Adopted May 4, 1931.", 1931, ()),
        ("# Kiln Rules, 1931", 1931, ("status",)),
        ("A hearing was held on May 4, 1931. It is ordered:", 1931, ("year",)),
        ("It is ordered:", None, ()),
    ],
)
def test_weak_evidence_makes_a_guess(head, year, guesses):
    found = describe(document(head + RULES))
    assert (found.year, found.guesses) == (year, guesses)


def test_a_scanners_slips_are_read_through_and_real_words_are_left():
    assert legible("Propcsed by the COMMlSSION, Jannary 19O9") == "Proposed by the COMMISSION, January 1909"
    assert legible("A bearing on the board, 1OO tons") == "A bearing on the board, 1OO tons"


def test_a_judgment_makes_no_rules_unless_the_user_says_so():
    assert facts(OPINION).rules == ()
    assert len(facts(OPINION, rule_set="Potters").rules) == 2


def test_a_courts_own_rules_are_rules():
    assert len(facts("# SUPREME COURT OF ALDER\nAdopted May 4, 1931. See Ost v. Birch." + RULES).rules) == 2
