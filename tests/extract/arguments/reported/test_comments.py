"""Arguments in a final rule that answers comments. All text is invented."""

import pytest

from extract.arguments.reported.quotations import LONGEST_QUOTE, count_words
from extract.arguments.reported.stretches import discussion_in
from tests.orders import facts
from tests.proceedings import arguments, remarks

CAPTION = "7 CFR Part 52\nAGENCY: Dairy Inspection Service (DIS).\n"


def read(text, heading="III. Discussion of Comments"):
    return arguments(f"{CAPTION}# {heading}\n{text}")


def who(text, **more):
    return [(each.speaker.name, each.speaker.named) for each in read(text, **more)]


@pytest.mark.parametrize(
    ("sentence", "description"),
    [
        ("One commenter opposed the rule as too costly.", "one commenter"),
        ("Several industry commenters, on the other hand, asked for a later date.", "several industry commenters"),
        ("Nine of the twelve commenters supported the rule.", "nine of the twelve commenters"),
        ("Seven commenters¹² objected to the fee.", "seven commenters"),
        ("One commenter, a trade association for small dairies, opposed the fee.", "one commenter"),
        ("A consumer group urged DIS to lower the limit.", "a consumer group"),
        ("DIS received two comments opposing the fee.", "two comments"),
        ("We received a request to delay the rule by a year.", "a request"),
        ("Commenter 0412 argued that the rule is unlawful.", "Commenter 0412"),
        ("Specifically, commenters requested that we drop the fee.", "commenters"),
        ("A commenter from Ohio opposed the fee.", "a commenter"),
    ],
)
def test_a_commenter_with_no_name_counts(sentence, description):
    assert who(sentence) == [(description, False)]


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        (
            "Alder Farms, Birch Dairy, and an individual opposed the fee.",
            ["Alder Farms", "Birch Dairy", "an individual"],
        ),
        ("Many commenters, including Alder Farms, opposed the fee.", ["Alder Farms", "many commenters"]),
        ("DIS received comments from Alder Farms, which supported the rule.", ["Alder Farms"]),
        ("In its comments, Alder Farms requested that DIS lower the fee.", ["Alder Farms"]),
        ("While most commenters supported the rule, a few objected to its cost.", ["most commenters", "a few"]),
        ("Commenter Jane Orr asked that DIS lower the fee.\nMs. Orr also opposed the test.", ["Jane Orr", "Jane Orr"]),
    ],
)
def test_lists_of_parties(sentence, expected):
    assert [name for name, _ in who(sentence)] == expected


@pytest.mark.parametrize(
    "sentence",
    [
        "Specifically, DIS proposed a lower limit.",
        "The Service agrees with the commenters.",
        "First, the Pure Food Act requires a fee.",
        "Rather, the Report recommended a lower limit.",
        "Congress urged a lower limit.",
        "Commenters should submit only what they wish to make public.",
        "Do commenters support a lower limit?",
        "No commenter opposed the fee.",
        "Comments on the burden estimates are requested.",
        "DIS acknowledges commenters' concern that the fee is high.",
        "The comment proposes a change that the rule cannot do without.",
    ],
)
def test_no_party_is_invented(sentence):
    assert who(sentence) == []


def test_a_document_with_no_discussion_gives_nothing():
    assert read("The Cream Council recommended a lower limit in March.", heading="I. Background") == ()


def test_a_full_name_and_its_initials_are_one_party():
    found = read("""
        DIS received comments from the Cheese and Butter Makers Association (CBMA) and two individuals.
        CBMA opposed the fee. DIS disagrees.
        The commenter also requested that DIS allow wooden vats. DIS declines to do so.
    """)
    assert [(each.speaker.name, each.speaker.aliases) for each in found] == [
        ("Cheese and Butter Makers Association", ("CBMA",))
    ] * 2


def test_they_are_the_parties_last_heard():
    found = read("Alder Farms and Birch Dairy opposed the fee. They also requested that DIS allow wooden vats.")
    assert [(each.speaker.name, each.stance) for each in found] == [
        ("Alder Farms", "oppose"),
        ("Birch Dairy", "oppose"),
        ("Alder Farms", "amend"),
        ("Birch Dairy", "amend"),
    ]


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("One commenter opposed the rule.", None),
        ("One commenter opposed § 52.4.", "52.4"),
        ("One commenter opposed the limit in 7 CFR 52.4.", "52.4"),
        ("# A. Section 52.7 Vats\n# Comments\nOne commenter opposed the limit.", "52.7"),
        ("# A. Section 52.7 Vats\nOne commenter opposed § 52.4.", "52.4"),
        ("# A. Section 52.7 Vats\nThe section is new.\n# B. General Comments\nOne commenter opposed the rule.", None),
        ("One commenter opposed the fee. We agree, and have revised § 52.9.", "52.9"),
        ("One commenter argued that the rule violates section 129 of the Act.", None),
        ("One commenter argued that the rule violates section 4.", None),
        ("One commenter opposed the rule as stricter than 21 CFR 131.3.", None),
    ],
)
def test_the_subject(text, number):
    assert [each.number for each in read(text)] == [number]


@pytest.mark.parametrize(
    ("comment", "response"),
    [
        ("Comment:", "Response:"),
        ("Comment 12:", "DIS Response:"),
        ("(3) Comment:", "Our response:"),
        ("(Comment 4)", "(Response)"),
        ("Issue.", "Response."),
        ("Comments:", "Discussion:"),
    ],
)
def test_a_response_answers_its_own_comment_and_makes_none(comment, response):
    found = read(f"""
        {comment} One commenter asked that we lower the fee.
        {response} We agree, and have revised the fee.
        {comment} Two commenters opposed the weekly test.
        {response} Some commenters argue that a monthly test would do. We disagree.
    """)
    assert [(each.quote.text, each.outcome) for each in found] == [
        ("One commenter asked that we lower the fee.", "accepted"),
        ("Two commenters opposed the weekly test.", "rejected"),
    ]
    assert found[0].ruling.text == "We agree, and have revised the fee."


def test_a_caption_is_no_response_where_no_comment_is_labelled():
    assert who("Discussion. One commenter opposed the fee. We disagree.") == [("one commenter", False)]


def test_a_label_may_name_the_commenter_or_stand_for_one():
    assert who("""
        Alder Farms comment 1: The commenter opposes the fee.
        Response: We disagree.
        Comment 2: The weekly test is far too costly for a small dairy, and should be dropped from the rule.
        Response: We disagree.
    """) == [("Alder Farms", True), ("Comment 2", False)]


@pytest.mark.parametrize(
    ("reply", "outcome"),
    [
        ("DIS declines to lower it.", "rejected"),
        ("DIS agrees and has revised the fee.", "accepted"),
        ("The Service agrees in part.", "partly accepted"),
        ("This request is outside the scope of this rulemaking.", "rejected"),
        ("DIS agrees that the fee is high. However, the statute fixes it.", "rejected"),
        ("DIS sets the fee by the cost of each visit.", "rejected"),
        ("DIS will consider this in a future rulemaking.", None),
    ],
)
def test_outcomes(reply, outcome):
    (argument,) = read(f"One commenter requested that DIS lower the fee.\n{reply}")
    assert argument.outcome == outcome


def test_each_comment_of_a_group_gets_the_ruling_on_its_own_matter():
    found = read("""
        One commenter asked that DIS allow wooden vats for cheese curds.
        Another commenter asked that DIS lower the inspection charge for small creameries.
        # DIS Response
        DIS declines to lower the inspection charge for small creameries.
        DIS has revised the rule to allow wooden vats for cheese curds.
    """)
    assert [each.outcome for each in found] == ["accepted", "rejected"]


def test_the_answer_to_a_critic_is_not_given_to_a_supporter():
    found = read("Two commenters supported the rule. One commenter opposed the fee. DIS disagrees.")
    assert [(each.stance, each.outcome) for each in found] == [("support", None), ("oppose", "rejected")]


def test_the_agencys_half_of_a_sentence_is_the_ruling():
    (argument,) = read("One commenter asked for a later date, but DIS declines to delay the rule.")
    assert argument.quote.text == "One commenter asked for a later date"
    assert (argument.outcome, argument.ruling.text) == ("rejected", "DIS declines to delay the rule.")


def test_a_long_quotation_is_cut_and_stays_exact():
    text = f"One commenter opposed the fee because {'it is too high for a dairy, ' * 30}and for no other reason."
    (argument,) = read(text)
    assert text.startswith(argument.quote.text)
    assert LONGEST_QUOTE / 2 < count_words(argument.quote.text) <= LONGEST_QUOTE


def test_discussion_is_noticed_where_no_argument_is_read():
    assert discussion_in(remarks("The rule is new.\nWe received nine comments on the proposal.")).first_line == 2
    assert discussion_in(remarks("We received no comments on the proposal.")) is None


def test_a_proposal_that_only_invites_comments_reports_none():
    notice = (
        f"{CAPTION}ACTION: Proposed rule.\n# Posting of Comments\nAnything that a commenter sends is made public.\n"
        "# Background\nThe Milk Research Council recommended that DIS lower the limit."
    )
    assert not facts(notice).arguments
    assert facts(f"{notice} One commenter on an earlier notice opposed any limit.").arguments
