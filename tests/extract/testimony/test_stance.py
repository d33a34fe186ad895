"""Stances judged from a witness's words. All sentences are invented, and come from many trades."""

import pytest

from extract.testimony.cues import CUES, PREMISES, QUESTION_CUES
from extract.testimony.stance import Sentence, sign_of_exchange, signs_in
from tests.proceedings import positions

WITNESS = "@52.4 Milk shall be cooled.\nTestimony of Ada Finch, President, Valley Creamery League.\n"


def stance(answer, question="What have you to say about the proposed rule?"):
    (position,) = positions(f"{WITNESS}Q. {question}\nA. {answer}")
    return position.stance


def sentence(text):
    return Sentence(text, 0, len(text))


@pytest.mark.parametrize("cue", CUES, ids=lambda cue: cue.example)
def test_each_cue_reads_its_example(cue):
    assert (cue.stance, cue.strength) in [(sign.stance, sign.strength) for sign in signs_in(sentence(cue.example))]


@pytest.mark.parametrize("cue", QUESTION_CUES + PREMISES, ids=lambda cue: cue.example)
def test_each_question_cue_reads_its_example(cue):
    assert sign_of_exchange(sentence(cue.example), sentence("Yes, for many reasons.")).stance is cue.stance


@pytest.mark.parametrize(
    "answer",
    [
        "We have no objection to it.",
        "The growers heartily endorse the amendment.",
        "I am in favor of the change.",
        "We do not oppose section 4.",
        "We don't object to the new wording.",
        "Our members are not opposed to this requirement.",
        "I can see no objection to the revision.",
        "It is long overdue.",
        "In my judgment the proposed rule is sound and workable.",
        "The hospital association concurs in the proposal.",
        "We urge the Board to adopt it without delay.",
        "I recommend that it be adopted as written.",
        "The change would greatly improve the safety of the crews.",
        "It will save lives.",
        "This amendment would prevent a great many scaffold accidents.",
        "I do not believe that the change would impair safety.",
        "It would not work any hardship on the small canneries.",
        "The present rule is obsolete, and this one is a real improvement.",
        "Some dealers oppose the rule, but we support it.",
        "The pilots are wholly in accord with the proposed section.",
        "We can live with it.",
        "The proposal has the unanimous support of our locals.",
        "I appear here in support of rule 4.",
        "We are glad to see this change, and hope the Board will approve it.",
        "We asked for this amendment two years ago.",
        "The requirement is not unreasonable.",
        "I am all for it.",
        "I think it is a good rule.",
        "We commend the Board for proposing it.",
        "The revision is a step in the right direction.",
        "The brewers have no quarrel with this section.",
        "We believe the rule as proposed should be adopted.",
        "I would like to see it adopted.",
        "Safety would not be adversely affected by the change.",
        "That suits us very well, and we have nothing against it.",
    ],
)
def test_support(answer):
    assert stance(answer) == "support"


@pytest.mark.parametrize(
    "answer",
    [
        "We are unalterably opposed to it.",
        "The bakers cannot support this amendment.",
        "I do not favor the change.",
        "We object most strenuously.",
        "The union is against the proposal.",
        "It should not be adopted.",
        "I don't think the revision should be approved.",
        "We ask that the proposal be withdrawn.",
        "We urge the Board not to adopt it.",
        "The existing rule should be kept as it is.",
        "We support the present rule.",
        "There is no justification for this change.",
        "The proposed section is arbitrary and unworkable.",
        "I do not think it is necessary.",
        "It would weaken the protection that divers now have.",
        "The change would impose a crushing burden on the rural clinics.",
        "Half of the quarries would be driven out of business.",
        "We support the goal, but we must oppose the rule.",
        "Although the staff favors it, we take strong exception to this requirement.",
        "The present rule has worked well for thirty years.",
        "It would let a helper fire the boiler without any supervision. There would be no check on the water level.",
        "If this goes through, there is a real danger that a cage will drop.",
        "Our opposition rests on the cost.",
        "I see no need for it.",
        "That would be a serious mistake.",
        "The relaxation is dangerous.",
        "We strongly disagree with the proposed revision.",
        "I appear in opposition to section 52.4.",
        "We cannot go along with that.",
        "The rule ought to be left as it is.",
        "Men will be killed if this change is made.",
        "The cost would be prohibitive.",
        "We protest against lengthening the interval.",
        "The Board should reject this amendment.",
        "The proposal is neither necessary nor wise.",
        "We do not want this rule.",
    ],
)
def test_opposition(answer):
    assert stance(answer) == "oppose"


@pytest.mark.parametrize(
    "answer",
    [
        'We suggest that "weekly" be changed to "monthly".',
        "We support the rule, but ask that small vats be exempted.",
        "The second sentence should be deleted.",
        'The words "or his agent" ought to be stricken.',
        "I would substitute forty degrees for fifty.",
        "We would accept it provided that existing plants are given three years.",
        "We oppose the section unless it is confined to new buildings.",
        "The league proposes the following language.",
        "The rule should read as follows.",
        "We recommend inserting a definition of a tank.",
        "We favor the proposal with one modification.",
        "I urge the Board to extend the deadline.",
        "We ask for an exemption for farms of ten cows or fewer.",
        "We would have no objection if the limit were raised to sixty.",
        "It needs to be clarified.",
        "Our suggestion is to add a proviso for emergencies.",
        "An exception should be made for ferries.",
        "We ask that the section be made applicable only to new kilns.",
        "It would be better to say thirty days.",
    ],
)
def test_other_wording(answer):
    assert stance(answer) == "amend"


@pytest.mark.parametrize(
    "answer",
    [
        "The rule applies to all pasteurizing plants.",
        "I have read it.",
        "We take no position on the proposal.",
        "We neither support nor oppose it.",
        "Some of the dealers oppose the change.",
        "Mr. Hale supports the amendment.",
        "Critics say that the rule is unworkable.",
        "It has been argued that the proposal is unnecessary.",
        "Those who object to it have not been heard.",
        "I have not decided whether we support it.",
        "The beam supports the floor of the loft.",
        "These brackets support the tank.",
        "The object of the test is to find leaks.",
        "A foreign object was found in the churn.",
        "The two valves are on opposing sides.",
        "We support the goal of clean milk.",
        "We all favor safety.",
        "The ladder was leaning against the wall.",
        "There were two accidents last year.",
        "Under the present rule an inspector can prevent accidents by closing the plant.",
        'The notice says "the change is desirable".',
        "It is necessary to drain the vat first.",
        "The milk should be cooled within two hours.",
        "The filter should be changed every morning.",
        "I was asked to describe the process.",
        "We adopted that practice in our own plant.",
        "If the Board banned cans altogether, we would oppose that.",
        "We originally opposed it.",
        "I heard the testimony in support of the proposal.",
        "I do not know if it would improve safety.",
        "The figures support this estimate.",
        "Is it desirable? That is for the Board to say.",
        "We do not ask that the rule be amended.",
        "I agree with Mr. Hale about the size of the herds.",
        "The inspector approves the plans before work starts.",
        "We accept deliveries until noon.",
        "It would cost about ninety dollars.",
        "It is difficult to say.",
        "We support it in some ways, and in others we oppose it.",
        "The water must be replaced daily.",
        "The weather was bad that winter.",
        "A plant may ask for a hearing.",
        "The seal resists the acid.",
        "I cannot say that the rule is good or bad.",
        "The application was rejected by the county.",
        "It was a good year for hay.",
        "The load should not be increased while the hoist is moving.",
        "Defective cans should be rejected at the dock.",
        "Every scale must be approved by the sealer.",
        "My approval is needed for each purchase.",
    ],
)
def test_near_misses_decide_nothing(answer):
    assert stance(answer) == "unclear"


@pytest.mark.parametrize(
    ("question", "answer", "expected"),
    [
        ("Is it desirable?", "No.", "oppose"),
        ("Is this change desirable?", "Yes, it is.", "support"),
        ("Do you favor the amendment?", "I do not.", "oppose"),
        ("Do you favor the amendment?", "Most certainly.", "support"),
        ("Does your association oppose rule 4?", "It does.", "oppose"),
        ("Have you any objection to the proposed rule?", "None whatever.", "support"),
        ("Do you object to it?", "No, sir.", "support"),
        ("You don't support this proposal, do you?", "No, I don't.", "oppose"),
        ("Should the revision be adopted?", "Absolutely not.", "oppose"),
        ("Should the revision be adopted?", "In my opinion, yes.", "support"),
        ("Would the change cause any hardship?", "Yes, a great deal.", "oppose"),
        ("Would safety be impaired by the new rule?", "Not at all.", "support"),
        ("Will the proposed rule make the pits safer?", "It will not.", "oppose"),
        ("Is the existing rule adequate?", "Yes.", "oppose"),
        ("Is the existing rule adequate?", "No, it is not.", "support"),
        ("Are you in favor of it?", "Ves, I am.", "support"),
        ("Do you consider the requirement reasonable?", "I do.", "support"),
        ("Why do you oppose the revision?", "Because of the freight on the cans.", "oppose"),
        ("What is your position on rule 4?", "Opposed.", "oppose"),
        ("Does your union agree with that?", "It does not.", "oppose"),
        ("Do you think the rule should be changed as proposed?", "No.", "oppose"),
        ("Do you see any need for this amendment?", "I do not.", "oppose"),
        ("What are the reasons for the proposed change?", "The old thermometers are no longer made.", "support"),
        ("Is the proposal a good one?", "I don't think so.", "oppose"),
        ("Are you familiar with the proposed rule?", "Yes.", "unclear"),
        ("Have you heard the testimony in support of the rule?", "Yes, I have.", "unclear"),
        ("Does this rule apply only to bottling plants?", "No.", "unclear"),
        ("Do you favor or oppose the rule?", "Yes and no.", "unclear"),
        ("Is the change desirable?", "I do not know.", "unclear"),
        ("Under this rule, is it necessary to keep a log?", "Yes.", "unclear"),
        ("Did Mr. Hale oppose the rule?", "Yes.", "unclear"),
        ("Is the change desirable?", "No one has studied that.", "unclear"),
    ],
)
def test_question_and_answer_are_judged_together(question, answer, expected):
    assert stance(answer, question) == expected
