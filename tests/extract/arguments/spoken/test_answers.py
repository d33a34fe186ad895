"""Stances and reasons in a witness's answers on a printed rule. All sentences are invented."""

import tomllib
from pathlib import Path

import pytest

from corpus.text.reading import Source
from extract.arguments.spoken.formulas import FORMULAS, declarations
from extract.model.speech import Speaker
from extract.model.vocabulary import is_unsure
from tests.proceedings import arguments

WITNESS = "@52.4 Milk shall be cooled.\nTestimony of Ada Finch, President, Valley Creamery League.\n"
FINCH = Speaker("Ada Finch", "President", "Valley Creamery League", Source("record.txt", 1, 1))
ANSWERS = tomllib.loads(Path(__file__).with_name("answers.toml").read_text("utf-8"))


def heard(answer, question="What have you to say about the proposed rule?"):
    return arguments(f"{WITNESS}Q. {question}\nA. {answer}")


def declared(sentence):
    return [declaration.stance for declaration in declarations(sentence, (), FINCH)]


@pytest.mark.parametrize("formula", FORMULAS, ids=lambda formula: formula.example)
def test_each_formula_reads_its_example(formula):
    assert declared(formula.example) == [formula.stance]


@pytest.mark.parametrize(
    ("sentence", "stance"),
    [
        ("The League cannot support this amendment.", "oppose"),
        ("The VCL does not object to the proposal.", "support"),
        ("We support the bill with two technical amendments.", "amend"),
        ("We oppose the section unless it is confined to new buildings.", "amend"),
        ("We support the present rule.", "oppose"),
        ("I don't think the revision should be adopted.", "oppose"),
        ("We believe the rule as proposed should be adopted.", "support"),
    ],
)
def test_a_formula_may_be_denied_or_qualified(sentence, stance):
    assert declared(sentence) == [stance]


@pytest.mark.parametrize(
    "sentence",
    [
        "The Carters Union opposes this bill.",
        "The ACLU supports the proposal.",
        "If the Board banned cans altogether, we would oppose that.",
        "I have not decided whether we support it.",
        "I heard the testimony in support of the proposal.",
        'The notice says "we support this change".',
        "These brackets support the tank.",
        "Do we support this bill?",
    ],
)
def test_another_partys_side_or_a_supposed_one_is_no_declaration(sentence):
    assert declared(sentence) == []


@pytest.mark.parametrize(("stance", "least"), [("support", 0.75), ("oppose", 0.65), ("amend", 0.7)])
def test_most_answers_are_read_and_few_are_surely_wrong(stance, least):
    found = [heard(answer) for answer in ANSWERS[stance]]
    right = [own for own in found if stance in {each.stance for each in own}]
    wrong = [own[0] for own in found if own and own not in right and own[0].stance != "unclear"]
    assert len(right) >= least * len(found)
    assert sum(not is_unsure(each.stance, each.confidence) for each in wrong) <= 0.1 * len(found)


def test_answers_that_take_no_side_are_seldom_given_a_sure_one():
    found = [each for answer in ANSWERS["none"] for each in heard(answer) if each.stance != "unclear"]
    assert sum(not is_unsure(each.stance, each.confidence) for each in found) <= 0.06 * len(ANSWERS["none"])


@pytest.mark.parametrize(
    ("question", "answer", "stances"),
    [
        ("Do you favor the amendment?", "I do not.", ["oppose"]),
        ("Do you favor the amendment?", "Most certainly.", ["support"]),
        ("Does your association oppose rule 4?", "It does.", ["oppose"]),
        ("Have you any objection to the proposed rule?", "None whatever.", ["support"]),
        ("Do you object to it?", "No, sir.", ["support"]),
        ("Should the revision be adopted?", "Absolutely not.", ["oppose"]),
        ("Should the revision be adopted?", "In my opinion, yes.", ["support"]),
        ("Are you in favor of it?", "Ves, I am.", ["support"]),
        ("Why do you oppose the revision?", "Because of the freight on the cans.", ["oppose"]),
        ("Are you familiar with the proposed rule?", "Yes.", []),
        ("Have you heard the testimony in support of the rule?", "Yes, I have.", []),
        ("Have you read Mr. Hale's letter in favor of this change?", "Yes, I have.", []),
        ("Does this rule apply only to bottling plants?", "No.", []),
        ("Do you favor or oppose the rule?", "Yes and no.", []),
        ("Is the change desirable?", "I do not know.", []),
        ("Did Mr. Hale oppose the rule?", "Yes.", []),
    ],
)
def test_question_and_answer_are_read_together(question, answer, stances):
    assert [each.stance for each in heard(answer, question)] == stances


def test_the_reason_comes_before_a_bare_declaration():
    found = heard("We oppose this rule.\nIt would close the small dairies, because they cannot pay for a compressor.")
    assert [(each.quote.text.split()[0], each.gives_reason) for each in found] == [("It", True), ("We", False)]


def test_a_supporter_may_ask_for_a_change_too():
    found = heard("We support this rule.\nWe recommend that the rule be amended to exempt hand churns.")
    assert [each.stance for each in found] == ["support", "amend"]


@pytest.mark.parametrize(("owner", "stance"), [("our", "amend"), ("the VCL's", "amend"), ("the NCC's", "oppose")])
def test_a_critic_with_a_proposal_of_her_own_would_amend(owner, stance):
    found = heard(
        f"This rule is arbitrary and would ruin the small dairies. The figures behind {owner} proposal show it."
    )
    assert found[0].stance == stance


def test_a_long_sentence_is_cut_at_a_clause():
    (found,) = heard("We oppose this rule, " + "because the ice that we buy in the town is dear, " * 12 + "and scarce.")
    assert 60 < len(found.quote.text.split()) <= 90
    assert found.quote.text.endswith("is dear")


def test_the_authors_witness_gives_the_reason_for_the_change():
    (found,) = arguments("""
        @52.4 Milk shall be cooled.
        Testimony of Tom Orr, Inspector, State Milk Control Board.
        Q. Does this rule apply to goats?
        A. It does.
        Q. What are the reasons for the proposed change?
        A. The figure was lowered in order to keep the milk sweet on long hauls.
    """)
    assert (found.stance, found.proponent, found.quote.text.split()[1]) == ("support", True, "figure")


def test_a_witness_may_withdraw_an_objection():
    (found,) = heard("We opposed this rule as too costly. We now withdraw our objection.")
    assert (found.outcome, found.ruling) == ("withdrawn", None)
