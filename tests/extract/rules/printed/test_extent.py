"""Where a printed rule ends, what form it may have, and whose text it is. All text is invented."""

import pytest

from extract.model.vocabulary import Era, Status
from tests.orders import printing

RUN = "".join(f"77.{n} Berths. Berths shall be numbered.\n" for n in range(1, 5))
LAST = "77.9 Tugs. Tugs shall be licensed."
PROPOSAL = "77.4 Hawsers.—Every tug shall carry a hawser.\n"
RIVAL = "77.4 Hawsers.—Every tug shall carry two hawsers."


@pytest.mark.parametrize(
    "talk",
    [
        "Numbers have been painted on the piers since the war.",
        "Fog is the chief hazard here. Two owners thought the cost too high.",
        "The pilots fought this hard.",
        "One witness felt that the numbers should be larger.",
        "Under this rule, the Pilots Guild says, every pier must be rebuilt.",
        "Small yards may well find it costly.",
        "The owners' complaint is that berths must be repainted yearly.",
        "MR. OST (Pilots Guild): The numbers must be larger.",
        "THE CHAIRMAN: It will be received.",
        "Summary of Testimony: Ida Voss, President, Pilots Guild.",
        "Letter dated May 4, 1950, to all members:",
    ],
)
@pytest.mark.parametrize("after", [LAST, ""])
def test_talk_ends_a_rule(talk, after):
    assert printing(f"{RUN}{talk}\n{after}").rules[3].body.text == "Berths shall be numbered."


@pytest.mark.parametrize(
    "more",
    [
        "Numbers that have faded are to be repainted.",
        "A berth is the space that was assigned to one vessel.",
        "The Board may excuse a berth when, in the opinion of the Board, it is seldom used.",
    ],
)
def test_a_second_paragraph_stays(more):
    assert printing(f"{RUN}{more}\n{LAST}").rules[3].body.text.endswith(more)


@pytest.mark.parametrize("answer", ["A. No.", "A. I would say no."])
def test_a_rule_may_follow_the_answer_no(answer):
    assert printing(f"{RUN}Q. Is it costly?\n{answer}\n{LAST}").rules[-1].number == "77.9"


def test_talk_ends_a_list():
    rules = printing(f"77.1 Gear. A tug shall carry:\n(1) A horn.\n(2) A lamp.\nHorns are cheap.\n{LAST}").rules
    assert rules[0].body.text.endswith("A lamp.")


@pytest.mark.parametrize(
    ("marks", "found"),
    [
        ("SECTION ONE.|SECTION TWO.", "1 2"),
        ("Section twenty-one.|Section twenty-two.", "21 22"),
        ("Rule First:|Rule Second:", "1 2"),
        ("First.|Second.", "1 2"),
        ("A.|B.|C.", "A B C"),
        ("Rule A.|Rule B.", "A B"),
        ("(7)|(8)", "7 8"),
        ("Order 170.|Order 171.", "170 171"),
        ("Q.|A.|Q.|A.", ""),
        ("§ 4.|A.|B.|§ 5.|(1)|(2)", "4 5"),
    ],
)
def test_rarer_forms(marks, found):
    text = "\n".join(f"{mark} Tugs shall be licensed." for mark in marks.split("|"))
    assert [rule.number for rule in printing(text).rules] == found.split()


def test_a_heading_may_stand_under_its_number():
    rules = printing("# RULE I\n# Berths\nBerths shall be numbered.\n# RULE II\n# Tugs\nTugs shall go slow.").rules
    assert [(rule.heading.text, rule.body.text) for rule in rules] == [
        ("Berths", "Berths shall be numbered."),
        ("Tugs", "Tugs shall go slow."),
    ]


@pytest.mark.parametrize(
    "note", ["(Note: Skiffs are exempt.)", "*Note: Skiffs are exempt.", "Footnote.—See below.", "Nore.—See below."]
)
def test_forms_of_note(note):
    (rule,) = printing(f"{LAST}\n{note}").rules
    assert [each.text for each in rule.notes] == [note]


@pytest.mark.parametrize(
    ("between", "sponsor"),
    [
        ("Testimony of Ida Voss, President, Pilots Guild.\nQ. And your remedy?\nA. Exhibit 9.", "Ida Voss"),
        ("MR. OST (Pilots Guild): One is too few.", "Ost"),
        ("(Mrs. Voss submitted this substitute.—Ed.)", "Voss"),
        ("# Pilots Guild Proposal", "Pilots Guild"),
        ("Testimony of Karl Ost, Engineer, Harbor Board.\nQ. And now?\nA. Exhibit 9.", None),
    ],
)
def test_a_rule_printed_again_is_the_text_of_the_party_that_has_the_floor(between, sponsor):
    first, second = printing(f"{PROPOSAL}{between}\n{RIVAL}", Status.PROPOSED).rules
    assert (first.status, second.sponsor) == (Status.PROPOSED, sponsor)
    assert second.status is (Status.COUNTERPROPOSAL if sponsor else Status.PROPOSED)


@pytest.mark.parametrize(
    "text",
    [
        f"{PROPOSAL.strip()} [Present rule.]\n{RIVAL} [Proposed rule.]",
        f"{PROPOSAL}As the Board would amend it:\n{RIVAL}",
        f"{PROPOSAL.strip()} [The Board would rewrite it this way:]\n{RIVAL}",
        "77.4 Hawsers.—[Now reads:] Every tug shall carry a hawser.\n[Would read:] Every tug shall carry two hawsers.",
    ],
)
def test_present_then_proposed(text):
    rules = printing(text, Status.PROPOSED).rules
    assert [(rule.era, rule.body.text[-8:]) for rule in rules] == [(Era.PRESENT, " hawser."), (Era.OWN, "hawsers.")]


def test_a_rule_printed_three_times_keeps_its_number():
    text = "Rule 2. Horns. Tugs shall have {} horns.\n"
    rules = printing("".join(map(text.format, (1, 2, 3))) + "Rule 5. Lamps. Tugs shall have lamps.").rules
    assert [rule.number for rule in rules] == ["2", "2", "2", "5"]


def test_a_heading_of_rule_numbers_ends_a_division():
    rules = printing(f"# Berths\n{RUN}# Rules 9-12\n{LAST}").rules
    assert (rules[0].division, rules[-1].division) == ("Berths", None)


@pytest.mark.parametrize("number", ["Rule {} Lamps", "Section 190.{} Lamps"])
def test_a_comment_under_a_rules_caption_is_not_its_text(number):
    text = f"""
        {number.format(8)}
        The Boatmen's Union opposes the last sentence. Its request is denied.
        {number.format(9)}
        Lamps are dear. The owners asked that one be enough.
        {number.format(10)}
        Every launch shall carry two lamps.
    """
    assert [rule.body.text for rule in printing(text).rules] == ["Every launch shall carry two lamps."]
