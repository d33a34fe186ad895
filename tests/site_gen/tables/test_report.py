"""What a report says, on invented rules for bakeries."""

from dataclasses import replace

import pytest

from extract.model.vocabulary import Basis, EventKind, Status
from kb.records import Inference
from site_gen.tables.report.phrasing import body_name, quoted
from site_gen.tables.report.rule import rule_report
from tests.bakeries import BAKERIES, DECIDED, edition, history, knowledge, version


def summary(knowledge, rule="7.5"):
    return " ".join(said.text for paragraph in rule_report(knowledge, rule).summary for said in paragraph)


def gaps(knowledge, rule="7.5"):
    return " ".join(gap.text for gap in rule_report(knowledge, rule).gaps)


@pytest.mark.parametrize(
    "sentence",
    [
        "The earliest wording that the corpus holds is the 1910 text (§ 5).",
        "A change was proposed by Leo Marsh in the 1950 proceeding.",
        "The 1950 proposal differs in substance from the 1930 text. It has “may” for “shall”.",
        "Leo Marsh, speaking for the Board of Bread, gave this reason: “We favor it. A thermometer cracks in a week.”",
        "Ida Voss opposed the proposal: “We object, for a baker cannot judge the heat without a thermometer.” "
        "That was rejected.",
        "The next adopted wording that the corpus holds is the 1960 text, § 9.5.",
        "The wording of the proposal was kept in it. The wording of the counterproposal of Ida Voss was not kept",
        "not what was ordered at the time.",
    ],
)
def test_the_summary_says_what_changed_who_asked_who_fought_it_and_how_it_ended(sentence):
    assert sentence in summary(DECIDED)


def test_an_employer_is_not_credited_with_a_witnesss_stance():
    assert "Elm Bakery" not in summary(DECIDED)


def test_an_unsure_stance_is_unsure():
    assert "Ida Voss seems to have supported the proposal (the stance is unsure)" in summary(DECIDED, "7.10")
    assert "The stance of one argument is unsure." in gaps(DECIDED, "7.10")


def test_with_no_later_text_the_ending_is_unknown():
    assert "is unknown. The corpus holds no later adopted text of this rule." in summary(BAKERIES)
    assert "kept" not in summary(BAKERIES)


def test_a_guessed_year_is_called_a_guess():
    guess = Inference(document="1960.txt", field="year", value="1960", evidence="a note", weak=True)
    guessed = replace(DECIDED, inferences=(guess,))
    caution = "The year 1960 is only a guess at the date of its document: a note."
    assert "the 1960? text" in summary(guessed) and caution in summary(guessed) and caution in gaps(guessed)
    assert rule_report(guessed, "7.5").chronology[-1].when == "March 6, 1950"


def test_a_kept_proposal_is_not_said_to_have_kept_its_note():
    versions = (*DECIDED.versions[:-1], replace(DECIDED.versions[-1], notes=()))
    assert "The proposal’s note is not in it." in summary(replace(DECIDED, versions=versions))
    assert "note is not" not in summary(DECIDED)


def test_a_reconstructed_text_is_labelled():
    rules = history("Use rye.", basis=Basis.RECONSTRUCTED)
    assert "(§ 7.1, reconstructed)" in summary(rules, "7.1")
    assert "No document that is held prints the 1900 text whole." in gaps(rules, "7.1")


def test_a_rule_that_is_added_and_repealed():
    editions = [edition(1900), edition(1910), edition(1920)]
    texts = [version("1", editions[1], "Use rye."), version("1", editions[2], "", repealed=True)]
    told = summary(knowledge(editions, texts), "1")
    assert "The 1910 text (§ 1) added the rule." in told and "The 1920 text (§ 1) repeals the rule." in told


def test_a_rule_that_a_whole_edition_drops():
    assert "The 1930 edition is held whole, and does not have the rule." in summary(BAKERIES, "8")


def test_what_the_corpus_lacks_is_said():
    amendment = replace(DECIDED.events[0], kind=EventKind.AMENDMENT)
    told = gaps(
        replace(DECIDED, events=(amendment,), arguments=(replace(DECIDED.arguments[1], ruling=None, outcome=None),))
    )
    assert "no text of this rule from the edition “1899”" in told
    assert "The amendment of March 6, 1950 is known only from a source note." in told
    assert "No reason of the proponent’s was found" in told and "No ruling was found" in told


def test_the_chronology_is_in_order_of_time():
    assert [(step.when, step.name) for step in rule_report(DECIDED, "7.5").chronology] == [
        ("1910", "Text adopted"),
        ("April 2, 1930", "Order"),
        ("July 1, 1930", "Effective"),
        ("March 6, 1950", "Hearing"),
        ("1960", "Text adopted"),
    ]


def test_each_text_is_compared_with_the_one_that_it_answers_or_replaces():
    texts = [text for episode in rule_report(DECIDED, "7.5").episodes for text in episode.texts]
    assert [text.diff and DECIDED.version_label(text.diff.old) for text in texts] == [
        None,
        "1910",
        "1930",
        "1950 proposed",
        "1950 proposed",
    ]


def test_phrasing():
    assert quoted('the word "rye" goes') == "“the word ‘rye’ goes”"
    assert [body_name(name) for name in ("Board of Bread", "Elm Bakery")] == ["the Board of Bread", "Elm Bakery"]


def test_nothing_is_called_unchanged_while_the_record_says_otherwise():
    first, second = edition(1900), edition(1950, status=Status.PROPOSED, complete=False)
    texts = [version("7.5", of, "Use rye.") for of in (first, second)]
    told = summary(knowledge([first, second], texts, revisions=BAKERIES.revisions))
    assert "The record says that the rule was to change in 1950" in told and "no change" not in told


def test_unnamed_parties_are_counted_after_the_first():
    unnamed = replace(DECIDED.arguments[1], party=None, named=False, witness="one baker")
    told = summary(replace(DECIDED, arguments=(unnamed,) * 5))
    assert told.count("One baker opposed") == 1 and "The record has 4 other arguments (4 rejected)." in told
