"""Arguments that an order or a report of a meeting ascribes to parties. All text is invented."""

import pytest

from tests.proceedings import arguments


def parties(text):
    return [(each.speaker.name, each.number, each.stance) for each in arguments(text) if each.speaker.named]


@pytest.mark.parametrize(
    ("sentence", "names"),
    [
        ("The Alder Creamery objects to rule 4.", ["Alder Creamery"]),
        ("Rule 4 is opposed by the Alder Creamery and the Birch Dairy.", ["Alder Creamery", "Birch Dairy"]),
        ("Objections to section 52.4 came from Alder, Birch, and Cedar Farms.", ["Alder", "Birch", "Cedar Farms"]),
        ("The sole objector to rule 4 is the Avon, Lea & Western.", ["Avon, Lea & Western"]),
        ("The Avon, Lea and Western objects to rule 4.", ["Avon, Lea and Western"]),
        (
            "Exceptions to rule 4 were filed by the Avon, Lea & Western and the Tri-County.",
            ["Avon, Lea & Western", "Tri-County"],
        ),
        ("An objection to rule 4 was made by Harbor Ice and Storage Company.", ["Harbor Ice and Storage Company"]),
        ("Alder Farms, Inc., and Birch Bros. protest rule 4.", ["Alder Farms, Inc.", "Birch Bros."]),
        ("Both the Alder and the Birch take exception to rule 4.", ["Alder", "Birch"]),
        ("Only the Guild of Cheese and Butter Makers opposes rule 4.", ["Guild of Cheese and Butter Makers"]),
        ("Rule 4 was objected to by the Guild of Coopers and Carters.", ["Guild of Coopers and Carters"]),
        ("Three dairies object to rule 4: the Alder, the Birch and the Cedar.", ["Alder", "Birch", "Cedar"]),
        ("Two companies, the Alder and the Birch, object to rule 4.", ["Alder", "Birch"]),
        ("The objectors to rule 4 are Alder Creamery and Birch Dairy.", ["Alder Creamery", "Birch Dairy"]),
        ("At the hearing the Alder Creamery opposed rule 4.", ["Alder Creamery"]),
        ("In March, the Alder Creamery filed a written protest against rule 4.", ["Alder Creamery"]),
        ("Counsel for the Alder Creamery objected to rule 4.", ["Alder Creamery"]),
        ("As to rule 4, the Alder Creamery, which has nine plants, objects.", ["Alder Creamery"]),
        ("The Alder Creamery's objection to rule 4 is the expense.", ["Alder Creamery"]),
        ("The National Cream Council (NCC) and Birch Dairy opposed § 52.4.", ["National Cream Council", "Birch Dairy"]),
        ("The Alder Creamery does not support rule 4.", ["Alder Creamery"]),
        ("The City of Dunmore argues that rule 4 is unnecessary.", ["City of Dunmore"]),
        ("The Alder Creamery asks that rule 4 be withdrawn.", ["Alder Creamery"]),
        ("Mr. J. T. Orr, of the Alder Creamery, spoke against rule 4.", ["J. T. Orr"]),
        ("Carters Local No. 12 objects to rule 4.", ["Carters Local No. 12"]),
        ("Rule 4 drew objections from the Alder and the Birch.", ["Alder", "Birch"]),
        ("The Alder Creamery, joined by the Birch Dairy, objects to rule 4.", ["Alder Creamery", "Birch Dairy"]),
        ("Objection to rule 4 is made by two dairies, the Alder and the Birch.", ["Alder", "Birch"]),
        ("The only dairy to object to rule 4 was Alder Farms.", ["Alder Farms"]),
        ("The Alder Creamery alone objects to rule 4.", ["Alder Creamery"]),
        ("The only criticism of rule 4 came from the Alder Company.", ["Alder Company"]),
        ("The Alder Company is alone in opposing rule 4.", ["Alder Company"]),
        ("Rule 4 is unopposed except by the City of Dunmore.", ["City of Dunmore"]),
        ("The Alder Creamery finds fault with rule 4.", ["Alder Creamery"]),
        ("The Alder Creamery fears that rule 4 could be read to cover goats.", ["Alder Creamery"]),
        ("Alder Creamery's witness objected to rule 4.", ["Alder Creamery"]),
        ("One commenter, Alder Farms, opposed § 52.4.", ["Alder Farms"]),
        (
            "Several commenters, including Alder Farms and the Birch Dairy, objected to § 52.4.",
            ["Alder Farms", "Birch Dairy"],
        ),
        ("Two commenters (Alder Farms and NCC) opposed § 52.4.", ["Alder Farms", "NCC"]),
        (
            "Objections to rule 4 were filed by the Alder, North Shore, Birch and Green Valley.",
            ["Alder", "North Shore", "Birch", "Green Valley"],
        ),
    ],
)
def test_each_objector_is_found(sentence, names):
    assert parties(sentence) == [(name, "52.4", "oppose") for name in names]


@pytest.mark.parametrize(
    ("sentence", "stance"),
    [
        ("The Alder Creamery supports rule 4.", "support"),
        ("Rule 4 was endorsed by the Alder Creamery.", "support"),
        ("The Alder Creamery has no objection to rule 4.", "support"),
        ("The Alder Creamery does not oppose rule 4.", "support"),
        ("The Alder Creamery urged the adoption of rule 4.", "support"),
        ("The Alder Creamery stated that § 52.4 would improve safety.", "support"),
        ("The Alder Creamery requests that rule 4 be limited to new plants.", "amend"),
        ("The Alder Creamery suggested a longer period in rule 4.", "amend"),
        ("The Alder Creamery objects to rule 4. It asks that the limit be raised.", "amend"),
        ("The Alder Creamery objects to rule 4 and asks for a further hearing.", "oppose"),
        ("The Alder Creamery contends that rule 4 is beyond our power. We disagree.", "oppose"),
        ("Rule 4 is assailed as unreasonable by the Alder Creamery.", "oppose"),
        ("The Alder Creamery objected to the requirement in rule 4 that cans be scalded.", "oppose"),
        ("The Alder Creamery asks to be relieved from rule 4.", "amend"),
        ("The Alder Creamery requests five years to comply with rule 4.", "amend"),
        ("An objection to rule 4 was interposed on behalf of the Alder Creamery.", "oppose"),
        ("The Alder Creamery believes rule 4 should be limited to cities.", "amend"),
        ("In its brief the Alder Creamery renews its objection to rule 4.", "oppose"),
        ("Rule 4 was the subject of an objection by the Alder Creamery, which was sustained.", "oppose"),
    ],
)
def test_stances(sentence, stance):
    assert parties(sentence) == [("Alder Creamery", "52.4", stance)]


@pytest.mark.parametrize(
    "sentence",
    [
        "No objection to rule 4 was made by the Alder Creamery.",
        "Nobody objects to rule 4.",
        "Under rule 4, a ruling that is excepted to by the County Treasurer shall be entered in the minutes.",
        "The Cream Association furnished data on rule 4. The rule is adopted as proposed.",
        "Rule 4 was prompted by a fire at the Alder Company. There were no objections.",
        "Rule 4 drew no protest from the Alder Company.",
        "Several commenters opposed rule 4.",
        "The Board proposed rule 4 in March.",
        "The State Milk Control Board favors rule 4.",
        "The SMCB proposed to amend rule 4.",
        "Experience suggests that rule 4 is sound.",
        "If the Alder Creamery objects to rule 4, it may ask for a hearing.",
        "Rule 4 applies to the Alder Creamery.",
        "The Alder Creamery operates nine plants under rule 4.",
        "The Alder Creamery stated that rule 4 covers nine of its plants.",
        "The Alder Creamery objects to section 4 of the Pure Food Act.",
        "The Alder Creamery objects to the place of the hearing.",
        "The protest against rule 4 was filed late.",
        "Rule 4 requires cooling. To keep teeth sound, the Dental Society recommends that children drink milk.",
        "It is not known whether the Alder Creamery opposes rule 4.",
        "Neither the Alder nor the Birch objects to rule 4.",
        "DOA received nine letters on rule 4. DOA proposed the rule in May, and DOA believes it is sound.",
    ],
)
def test_near_misses_yield_nothing(sentence):
    assert parties(sentence) == []


@pytest.mark.parametrize(
    ("ruling", "outcome"),
    [
        ("The objection is overruled.", "rejected"),
        ("We see no reason to change the rule.", "rejected"),
        ("We are not persuaded.", "rejected"),
        ("The rule will be adopted as proposed.", "rejected"),
        ("The request must be denied.", "rejected"),
        ("The rule will not be changed.", "rejected"),
        ("The objection is not well taken.", "rejected"),
        ("We cannot accept this contention.", "rejected"),
        ("No modification of the rule appears to be necessary.", "rejected"),
        ("The record does not justify any change.", "rejected"),
        ("The rule is reasonable and will be retained.", "rejected"),
        ("We agree that the cost is real, but we decline to relax the rule.", "rejected"),
        ("We do not think that the rule should be changed.", "rejected"),
        ("The Authority declines to relax the rule.", "rejected"),
        ("The Minister has accepted this suggestion.", "accepted"),
        ("The vats were changed last year. The objection is overruled.", "rejected"),
        ("The objection is sustained.", "accepted"),
        ("We agree, and have revised the rule accordingly.", "accepted"),
        ("The point is well taken, and the sentence will be deleted.", "accepted"),
        ("The rule has been amended to meet this objection.", "accepted"),
        ("The request is reasonable and is granted.", "accepted"),
        ("We will strike the second sentence.", "accepted"),
        ("The suggested change is adopted.", "accepted"),
        ("This objection has merit.", "accepted"),
        ("The final rule exempts such vats, as the creamery asked.", "accepted"),
        ("The request is granted in part.", "partly accepted"),
        ("We will not drop the rule, but the period has been extended by a year.", "partly accepted"),
        ("The objection is sustained as to paragraph (a) and overruled as to paragraph (b).", "partly accepted"),
        ("The rule stands, but the creamery will be allowed until June to comply.", "partly accepted"),
        ("For clarity the last sentence has been reworded.", "partly accepted"),
        ("It later withdrew its objection.", "withdrawn"),
        ("After the rule was explained, the objection was withdrawn.", "withdrawn"),
        ("This objection was not pressed at the hearing.", "withdrawn"),
        ("If the rule were changed, small plants would suffer.", None),
        ("It argues that the limit was raised without notice.", None),
        ("Its vats were modified in the spring.", None),
        ("The matter is reserved for a later report.", None),
        ("Its fears are groundless, and the rule will remain as proposed.", "rejected"),
        ("Upon further consideration this requirement has been eliminated.", "accepted"),
        ("Such relief will be granted.", "accepted"),
        ("The objection appears to be based on a misunderstanding, and no change is called for.", "rejected"),
        ("To meet this objection a note has been added.", "accepted"),
        ("The rule, as revised herein, meets the objection.", "accepted"),
        ("At the hearing its counsel stated that the objection was being withdrawn.", "withdrawn"),
        ("Safety requires the rule, and it will not be modified.", "rejected"),
        ("We are of the opinion that the request should be denied.", "rejected"),
        ("We conclude that the rule should be so amended.", "accepted"),
        ("This will be done.", "accepted"),
        ("The change is not justified.", "rejected"),
        ("We find no basis for the objection.", "rejected"),
        ("We agree, and the rule is not adopted.", "accepted"),
        ("It is overruled.", "rejected"),
        ("We cannot sanction wooden vats.", "rejected"),
        ("Cooling is essential. The question is deferred to a later report.", None),
        ("One year is ample, and that much will be allowed.", "partly accepted"),
        ("It now advises that it is satisfied.", "withdrawn"),
        ("When this was explained the objection was abandoned.", "withdrawn"),
        ("It did not press the matter.", "withdrawn"),
        ("We adopt that suggestion.", "accepted"),
        ("The objection must fail.", "rejected"),
        ("A change in the rule is not warranted.", "rejected"),
        ("The rule is clear and will be left unchanged.", "rejected"),
        ('Accordingly, the words "at once" have been deleted.', "accepted"),
        ("We find its arguments unconvincing.", "rejected"),
        ("The date will be postponed six months, but the rule is otherwise unchanged.", "partly accepted"),
        ("The same objection to the rule was raised last year.", None),
    ],
)
def test_outcomes(ruling, outcome):
    (argument,) = arguments(f"The Alder Creamery objects to rule 4. {ruling}")
    assert argument.outcome == outcome


def test_parties_are_known_again_by_one_word_of_their_names():
    found = arguments("""
        The Alder Creamery and the Cream Association object to rule 4. The Association's objection is sustained.
        Alder also argues that rule 5 is needless.
    """)
    assert [(p.speaker.name, p.number, p.outcome) for p in found] == [
        ("Alder Creamery", "52.4", None),
        ("Cream Association", "52.4", "accepted"),
        ("Alder Creamery", "52.5", None),
    ]


def test_the_ground_and_the_ruling_are_quoted():
    (argument,) = arguments("""
        The only objection to rule 4 is by the Alder Creamery. It contends that ice cannot be had in August.
        Other plants manage it. The objection is overruled.
    """)
    assert argument.quote.text.endswith("by the Alder Creamery. It contends that ice cannot be had in August.")
    assert argument.ruling.text == "The objection is overruled."
    assert (argument.source.first_line, argument.source.last_line, argument.ruling.source.first_line) == (1, 1, 2)


def test_an_objection_after_a_run_of_rules_goes_to_the_rule_that_it_names():
    assert parties("""
        @52.4 Milk shall be cooled.
        @52.5 Cans shall be scalded.
        @52.6 Floors shall be drained.
        The Alder Creamery objects to rule 4, which it finds stricter than rule 6.
        The Birch Dairy also objects to this rule.
    """) == [("Alder Creamery", "52.4", "oppose"), ("Birch Dairy", "52.4", "oppose")]


def test_a_heading_or_a_printed_rule_gives_the_rule():
    assert parties("""
        # Rule 7
        The only dairy objecting is the Alder.
        @52.8 Lids shall be tight.
        The Birch Dairy objects to this rule.
    """) == [("Alder", "52.7", "oppose"), ("Birch Dairy", "52.8", "oppose")]


def test_one_sentence_may_take_sides_on_several_rules():
    assert parties("The Alder Creamery objects to rules 4 and 5, but supports rule 9.") == [
        ("Alder Creamery", "52.4", "oppose"),
        ("Alder Creamery", "52.5", "oppose"),
        ("Alder Creamery", "52.9", "support"),
    ]


def test_each_party_gets_its_own_ruling():
    found = arguments("""
        The Alder Creamery objects to rule 4. The Birch Dairy asks that goats be exempted from the rule.
        The request of the Birch Dairy is granted. The objection of the Alder Creamery is overruled.
        The Cedar Company objects to the second sentence. We are not persuaded.
    """)
    assert [(argument.speaker.name, argument.outcome) for argument in found] == [
        ("Alder Creamery", "rejected"),
        ("Birch Dairy", "accepted"),
        ("Cedar Company", "rejected"),
    ]


def test_a_modern_notice_with_comments_and_responses():
    found = arguments("""
        # Section 52.4 Cooling
        Comment: The National Cream Council (NCC) recommended that the limit be 45 degrees.
        Response: DOA agrees with NCC and has revised the rule.
        Comment: Alder Farms opposed the requirement because of its cost.
        Response: DOA disagrees. DOA is adopting the section as proposed.
    """)
    assert [(p.speaker.name, p.speaker.aliases, p.stance, p.outcome) for p in found] == [
        ("National Cream Council", ("NCC",), "amend", "accepted"),
        ("Alder Farms", (), "oppose", "rejected"),
    ]


@pytest.mark.parametrize(
    ("minutes", "expected"),
    [
        ("Mr. Orr moved to amend paragraph 4 by adding goats. The motion was lost.", ("Orr", "amend", "rejected")),
        ("Dr. A. Pike moved that section 4 be stricken out. Carried.", ("A. Pike", "oppose", "accepted")),
        ("On motion of Mrs. Lund, rule 4 was adopted.", ("Lund", "support", "accepted")),
        ("Mr. Orr moved a change in rule 4, but withdrew his motion.", ("Orr", "amend", "withdrawn")),
        ("A motion by Mr. Orr to reword article 4 was voted down.", ("Orr", "amend", "rejected")),
        ("It was moved by Mr. Orr, and seconded by Mr. Pike, that rule 4 be amended.", ("Orr", "amend", None)),
        ("Mr. Orr moved to amend rule 4. A proposal to drop rule 5 was defeated.", ("Orr", "amend", None)),
        ("T. Orr (Alder Creamery) moved to amend rule 4. The motion prevailed.", ("T. Orr", "amend", "accepted")),
        ("Mr. Orr moved to amend rule 4. Seconded by Mr. Pike and carried.", ("Orr", "amend", "accepted")),
        ("A motion by Mr. Orr to strike out paragraph 4 was lost.", ("Orr", "oppose", "rejected")),
        ("Mr. Orr wanted the limit in rule 4 raised, but his motion found no second.", ("Orr", "amend", "rejected")),
        ("Mr. Orr offered an amendment to rule 4, which he afterwards withdrew.", ("Orr", "amend", "withdrawn")),
    ],
)
def test_floor_motions(minutes, expected):
    (argument,) = arguments(minutes)
    assert (argument.speaker.name, argument.stance, argument.outcome) == expected
    assert argument.number == "52.4"


def test_after_a_run_of_rules_even_a_passing_citation_gives_the_rule():
    assert parties("""
        @52.4 Milk shall be cooled.
        @52.5 Cans shall be scalded.
        The Alder Creamery objects to rule 5.
        The Birch Dairy objects to the icing required by rule 4.
    """) == [("Alder Creamery", "52.5", "oppose"), ("Birch Dairy", "52.4", "oppose")]


def test_an_objection_goes_only_to_those_who_raise_it():
    found = arguments("""
        Objections to rule 4 were filed by the Alder, the Birch and the Cedar.
        One objection is that the rule forbids ice. It does not, and no change is necessary.
        Another objection is based on the cost of brine. The objection is raised by the Cedar. It is well taken.
        All of the objections would be removed if the rule were changed to read:
        "Milk shall be cooled by any means."
        Such change will be made.
    """)
    reasons = [(each.speaker.name, each.outcome) for each in found if each.gives_reason]
    assert sorted(reasons) == [("Cedar", "accepted"), ("one objection", "rejected")]
    (alder,) = (each for each in found if each.speaker.name == "Alder")
    assert "by any means" in alder.ruling.text


def test_the_agencys_reason_is_not_the_partys():
    (argument,) = arguments("""
        The Alder Creamery objects to rule 4.
        The limit was chosen because warm milk sours. The objection is overruled.
    """)
    assert (argument.quote.text, argument.gives_reason) == ("The Alder Creamery objects to rule 4.", False)


def test_a_ruling_runs_through_the_wording_that_it_announces():
    (argument,) = arguments("""
        The Alder Creamery requests that rule 4 be clarified.
        To clarify this point the sentence has been reworded as follows:
        "Milk shall be cooled by ice or brine."
    """)
    assert argument.ruling.text.endswith('as follows: "Milk shall be cooled by ice or brine."')


def test_an_objection_with_no_ruling_does_not_get_the_next_ones():
    found = arguments("""
        The Alder Creamery objects to rule 4. The rule has stood since 1911.
        The Birch Dairy objects to rule 5. The objection is sustained.
    """)
    assert [each.outcome for each in found] == [None, "accepted"]
