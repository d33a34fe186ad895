"""Stances that only the drift of a witness's words, or the shape of the hearing, gives. All text is invented."""

import pytest

from tests.proceedings import positions

RULE = "@52.4 Milk shall be cooled.\n"
FINCH = "Testimony of Ada Finch, President, Valley Creamery League.\n"
ORR = "Testimony of Thomas Orr, Secretary, Carters Local 12.\n"
EFFECT = "What is the effect of the proposed change?"


def stances(text):
    return [(position.speaker.name, position.number, position.stance) for position in positions(text)]


@pytest.mark.parametrize(
    ("question", "answer", "expected"),
    [
        (EFFECT, "An owner would be allowed to fire the kiln unattended.", "oppose"),
        (EFFECT, "The revision would let a helper sign the log without seeing the boiler.", "oppose"),
        (EFFECT, "We would have to rebuild every dock.", "oppose"),
        (EFFECT, "The diver would get no warning.", "oppose"),
        (EFFECT, "The present rule insures a second look. It protects the men below.", "oppose"),
        (EFFECT, "The forms will be simpler, and the clinics will save a day each month.", "support"),
        (EFFECT, "The present rule is confusing. It wastes a day each month.", "support"),
        (EFFECT, "The gauge insures a true reading. The valve protects the line.", "unclear"),
        (EFFECT, "There was a fire in the loft, and two men were hurt.", "unclear"),
        (EFFECT, "It moves the date of the test to the first of May.", "unclear"),
        (EFFECT, "Some say that the cream would spoil.", "unclear"),
        (EFFECT, "The limit should be twelve.", "amend"),
        ("Would open lamps endanger the crew?", "Not in the least.", "support"),
        ("Would open lamps endanger the crew?", "Yes.", "oppose"),
        ("Can the small plants meet this figure?", "Not in August.", "oppose"),
        ("Would a yearly test be as safe as a monthly one?", "It would.", "support"),
        ("Is there any good reason to exempt them?", "I know of none.", "oppose"),
        ("Ought the rule to be left as it is?", "It should.", "oppose"),
        ("What do you propose?", "Sixty days for the farms and thirty for the rest.", "amend"),
        ("Is one guard enough for two belts?", "No.", "oppose"),
        ("What difficulty do you find with rule 4?", "Our wells run warm in August.", "oppose"),
        ("Do you urge the adoption of rule 4?", 'We do, with the addition of "or brine".', "amend"),
        (EFFECT, "The cream would stand all night. Nobody looks at it before six.", "oppose"),
        (EFFECT, "It would not apply to us. We have never sold cream.", "unclear"),
        ("What is a flash cooler?", "A set of thin plates.", "unclear"),
    ],
)
def test_good_and_harm(question, answer, expected):
    assert stances(f"{RULE}{FINCH}Q. {question}\nA. {answer}") == [("Ada Finch", "52.4", expected)]


def test_a_name_and_an_address_are_no_position():
    assert stances(f"{RULE}{FINCH}Q. Where do you live?\nA. At Dunmore.") == []


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        ("We oppose it.", "Q. Do you agree with Mrs. Finch?\nA. I do.", "oppose"),
        ("We support it.", "Q. Do you share her view?\nA. I certainly do not.", "oppose"),
        ("We support it.", "Q. And you?\nA. I concur in the testimony of Mrs. Finch.", "support"),
        ("We oppose it.", "Q. Do you agree with Mrs. Finch?\nA. No.", "unclear"),
        ("We oppose it.", "Q. Do you agree with Mr. Hale?\nA. Yes, I do.", "unclear"),
        ("We oppose it.", "Q. And you?\nA. I agree with Mrs. Finch about the size of the herds.", "unclear"),
    ],
)
def test_a_witness_may_side_with_an_earlier_one(first, second, expected):
    assert stances(f"{RULE}{FINCH}Q. Your view?\nA. {first}\n{ORR}{second}")[1] == ("Thomas Orr", "52.4", expected)


@pytest.mark.parametrize(("body", "expected"), [("Bureau of Dairying", "support"), ("Alder Creamery", "unclear")])
def test_an_official_who_is_heard_first_on_each_rule_speaks_for_the_proposals(body, expected):
    turn = f"Testimony of Ida Voss, Chemist, {body}.\nQ. What does it do?\nA. It sets a new figure for cream.\n"
    found = stances(f"{RULE}{turn}@52.5 Cans shall be scalded.\n{turn}")
    assert [stance for _, _, stance in found] == [expected, expected]


def test_petitions_for_relief_do_not_make_the_proposal_anothers():
    assert stances(f"""{RULE}Testimony of Ida Voss, Chemist, State Milk Control Board.
        Q. What does it do?
        A. We have granted forty petitions for relief, and the rule now says as much.
    """) == [("Ida Voss", "52.4", "support")]
