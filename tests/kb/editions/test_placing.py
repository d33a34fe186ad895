"""Placing documents in rule sets and editions. All text is invented."""

from dataclasses import replace
from datetime import date
from itertools import permutations

import pytest

from extract.model.description import CodePart
from extract.model.vocabulary import Basis, Status
from kb.editions.candidates import Candidates
from kb.editions.placing import place_documents
from kb.editions.profiles import profile
from kb.records import Concern
from tests.orders import document, facts

TUGS = [
    "Every tug shall carry a spare hawser of manila rope.",
    "The master shall sound one long blast before leaving the berth.",
    "No barge shall lie abreast of another within the fairway.",
    "Ashes shall not be thrown overboard inside the breakwater.",
    "Each pilot shall report any buoy that has left its station.",
]
OVENS = [
    "Every oven shall be vented to the open air.",
    "Flour must be stored on racks above the floor.",
    "No person shall sleep in any room where dough is mixed.",
]


def place(documents):
    return place_documents(documents)[:2]


def printed(texts, mark="§ {}."):
    return "".join(f"\n{mark.format(number)} {text}" for number, text in enumerate(texts, 1))


def order(year, texts=TUGS, mark="§ {}.", preamble="", title="Towing Rules", **given):
    text = f"# INLAND WATERS COMMISSION\n# {title}\nAdopted May 4, {year}.\n{preamble}{printed(texts, mark)}"
    return facts(document(text, f"order-{len(texts)}-{year}.txt"), **given)


def act(state, year, texts=TUGS, kind="State"):
    text = f"AN ACT to regulate towing.\nApproved May 4, {year}.\nBe it enacted by the {kind} of {state}:"
    return facts(document(text + printed(texts), f"{state}-{len(texts)}-{year}.txt"))


def hearing(text, file="hearing.txt"):
    return facts(document(f"# IWC Proposes Changes\nAn IWC hearing was held on June 2, 1950.\n{text}", file))


def notice(effective, instruction="1. Section 77.2 is removed.", code="9 CFR", **metadata):
    text = f"DATES: This rule is effective {effective}.\n@instruction {instruction}"
    return facts(document(text, f"{effective}.xml", code=code, amending=True, title="Amendments", **metadata))


def part(number=77, **given):
    text = "".join(f"\n@section § {number}.{at} Towing.\n{rule}" for at, rule in enumerate(TUGS, 1))
    metadata = {"code": "9 CFR", "issuer": "Coast Agency", "title": "Towing", "dated": date(2001, 1, 1)}
    return facts(document(text, f"part-{number}.xml", **metadata), **given)


def editions(*documents):
    knowledge, _ = place(documents)
    return {s.name: [e.name + "?" * (not e.held) for e in knowledge.editions_of(s.key)] for s in knowledge.rule_sets}


QUOTES_ORIGINAL = f"""
    77.2 Signals.—The master shall sound two blasts.
    Testimony of Karl Ost, Engineer, Inland Waters Commission.
    Q. Whence comes rule 77.2?
    A. Section 77.2 is a revision of section 2 of the original rules, reading: "{TUGS[1]}"
"""
LATER = "These rules replace our order of May 4, 1911."


def test_an_acronym_and_a_full_name_are_one_issuer():
    assert editions(order(1931, mark="77.{}"), hearing("77.2 Signals.—Two blasts shall be sounded.")) == {
        "IWC Part 77": ["1931", "1950"]
    }


def test_a_hearing_that_prints_no_rule_joins_the_set_whose_numbers_it_uses():
    talk = hearing("Testimony of Ida Voss, Pilot, Pilots Guild.\nQ. Do you favor rule 5?\nA. We oppose the rule.")
    knowledge, _ = place([order(1931), order(1930, OVENS, title="Bakery Code"), talk])
    towing, baking, heard = (knowledge.edition[entry.edition].rule_set for entry in knowledge.documents)
    assert heard == towing != baking


def test_one_issuers_rules_on_two_subjects_are_two_sets():
    assert editions(order(1931), order(1940, OVENS, title="Bakery Code")) == {
        "Inland Waters Commission": ["1931"],
        "Inland Waters Commission: Bakery Code": ["1940"],
    }


def test_a_territory_and_its_state_are_one_and_two_states_never_are():
    found = editions(act("Oregon", 1854, kind="Territory"), act("Oregon", 1862), act("Maine", 1862))
    assert found == {"Maine": ["1862"], "Oregon": ["1854", "1862"]}


def test_a_letterhead_that_names_only_a_city_keeps_its_rules_with_that_city():
    def wharf_rules(letterhead, year):
        text = f"{letterhead}\n# Wharf Regulations\nAdopted May 4, {year}.{printed(TUGS)}"
        return facts(document(text, f"{year}.txt"))

    found = editions(
        wharf_rules("# CITY OF ALDER", 1911),
        wharf_rules("# CITY OF BIRCH", 1920),
        wharf_rules("# CITY OF ALDER\n# HARBOR BOARD", 1931),
    )
    assert found == {"Alder": ["1911", "1931"], "Birch": ["1920"]}


def test_a_mentioned_edition_is_not_held_until_its_order_is_added():
    later, talk = order(1931, mark="77.{}", preamble=LATER), hearing(QUOTES_ORIGINAL)
    before, _ = place([later, talk])
    assert (before.editions[0].held, before.editions[0].adopted) == (False, date(1911, 5, 4))
    assert [(v.number, v.basis) for v in before.versions if v.year == 1911] == [("2", Basis.QUOTED)]
    after, quotations = place([later, talk, order(1911)])
    assert [edition.key for edition in after.editions] == [edition.key for edition in before.editions]
    assert (after.editions[0].held, after.editions[0].complete) == (True, True)
    assert [(quotation.year, quotation.number) for quotation in quotations] == [(1911, "2")]


def test_the_order_of_the_documents_does_not_matter():
    documents = [order(1911), order(1931, mark="77.{}", preamble=LATER), hearing(QUOTES_ORIGINAL), act("Maine", 1862)]
    assert len({place(each)[0].editions for each in permutations(documents)}) == 1


def test_editions_that_nothing_dates_stay_undated():
    text = "77.1 Hawsers.—Tugs shall carry one. [Proposed revision follows:]\n77.1 Hawsers.—Tugs shall carry two."
    knowledge, _ = place([hearing(text + QUOTES_ORIGINAL)])
    assert [(e.name, e.year, e.held) for e in knowledge.editions] == [
        ("original", None, False),
        ("before 1950", None, False),
        ("1950", 1950, True),
    ]


def test_designations_name_editions():
    text = "# HARBOR BOARD\n# SAFETY ORDER NO. 7-C\nThis supersedes Safety Order No. 7-B, approved June 2, 1911."
    knowledge, _ = place([facts(f"{text}\nApproved May 4, 1931.{printed(TUGS)}")])
    assert [(edition.name, edition.year) for edition in knowledge.editions] == [("SO 7-B", 1911), ("SO 7-C", 1931)]


def test_two_instalments_of_one_proceeding_share_an_edition():
    second = facts(
        document("# IWC Proposes Changes\nThe IWC hearing went on.\n77.4 Ashes.—Ashes shall be landed.", "b.txt")
    )
    assert editions(hearing("77.2 Signals.—Two blasts shall be sounded."), second) == {"IWC Part 77": ["1950"]}


def test_notices_amend_the_part_in_order_of_effect():
    documents = [notice("June 2, 2009"), notice("May 4, 2009"), notice("May 4, 2005"), part()]
    knowledge, _ = place(documents)
    assert [(edition.name, edition.amends) for edition in knowledge.editions] == [
        ("2001", None),
        ("2005", "9-cfr-77/2001"),
        ("2009-05-04", "9-cfr-77/2005-05-04"),
        ("2009-06-02", "9-cfr-77/2009-05-04"),
    ]


@pytest.mark.parametrize(
    ("stranger", "expected"),
    [
        (("May 4, 2005", "1. Section 12.2 is removed."), {"9 CFR 12": ["before 2005?", "2005"]}),
        (("May 4, 2005", "1. Section 77.2 is removed.", "40 CFR"), {"40 CFR 77": ["before 2005?", "2005"]}),
        (("May 4, 1995",), {"9 CFR 77": ["before 1995?", "1995", "2001"]}),
    ],
)
def test_a_notice_whose_base_is_not_held_still_has_an_edition(stranger, expected):
    assert editions(part(), notice(*stranger)) == {"9 CFR 77": ["2001"]} | expected


def test_a_document_that_says_nothing_of_rules_has_no_edition():
    knowledge, _ = place([part(), facts("The regatta was won by the Alder crew.")])
    assert [entry.edition for entry in knowledge.documents] == ["9-cfr-77/2001", None]


def test_a_notice_has_a_share_in_each_part_that_it_amends():
    instructions = "1. Section 12.2 is removed.\n@instruction 2. Sections 12.3 and 77.4 are removed."
    placing = place_documents([notice("May 4, 2005", instructions), part()])
    shares = {own.edition: [revision.number for revision in own.revisions] for own in placing.facts[:-1]}
    assert shares == {"9-cfr-77/2005-05-04": ["77.4"], "9-cfr-12/2005-05-04": ["12.2", "12.3"]}
    assert [entry.edition for entry in placing.knowledge.documents] == ["9-cfr-77/2005-05-04", "9-cfr-77/2001"]


def test_a_hearing_on_rules_that_are_not_held_founds_a_set():
    talk = hearing("Testimony of Ida Voss, Pilot, Pilots Guild.\nQ. Do you favor rule 77.5?\nA. We oppose the rule.")
    assert editions(talk) == {"IWC Part 77": ["1950"]}


def test_a_proposed_notice_is_a_proposed_edition():
    knowledge, _ = place([part(), notice("May 4, 2005", proposed=True, dated=date(2004, 3, 1))])
    assert (knowledge.editions[1].status, knowledge.editions[1].year) == (Status.PROPOSED, 2004)


def test_a_part_is_followed_to_another_agency_and_number_by_its_texts():
    knowledge, _ = place([order(1931, mark="77.{}"), part(177)])
    assert [edition.key for edition in knowledge.editions] == ["iwc-part-77/1931", "iwc-part-77/2001"]
    assert [each.value for each in knowledge.inferences if each.field == "rule_set"] == ["IWC Part 77"]


@pytest.mark.parametrize(
    "older",
    [
        lambda: order(1931, TUGS[::-1], mark="77.{}"),  # its sections have other numbers
        lambda: order(2001, mark="77.{}"),  # both were in force at once
        lambda: order(1931, mark="77.{}", issuer="Harbor Board, State of Maine"),
        lambda: part(77, year=1990),  # two agencies may print one text side by side
    ],
)
def test_like_words_alone_do_not_join_two_parts(older):
    assert len(editions(older(), part(177))) == 2


def test_one_rule_set_line_joins_a_part_that_was_rewritten_when_it_moved():
    old = order(1931, OVENS, mark="77.{}")
    assert len(editions(old, part(177))) == 2
    assert editions(old, part(177, rule_set="iwc part 77")) == {"IWC Part 77": ["1931", "2001"]}


def test_what_the_user_gives_wins():
    first = order(1931)
    given = replace(first.description, rule_set="Harbor", edition="Blue Book", year=1932, complete=False)
    knowledge, _ = place([replace(first, description=given), order(1940, OVENS, title="Ovens", rule_set="Harbor")])
    assert [(e.key, e.year, e.complete) for e in knowledge.editions] == [
        ("harbor/blue-book", 1932, False),
        ("harbor/1940", 1940, True),
    ]
    assert len(editions(order(1931, rule_set="One"), order(1940, rule_set="Two"))) == 2


def test_a_new_document_joins_a_set_that_the_user_has_named():
    assert editions(order(1931, TUGS[:4], rule_set="Harbor"), order(1940)) == {"Harbor": ["1931", "1940"]}


def test_writing_the_inferred_names_back_changes_nothing():
    documents = [order(1931, mark="77.{}", preamble=LATER), hearing(QUOTES_ORIGINAL), part(12)]
    knowledge, _ = place(documents)
    named = []
    for own, entry in zip(documents, knowledge.documents, strict=True):
        edition = knowledge.edition[entry.edition]
        given = {"rule_set": knowledge.rule_set[edition.rule_set].name, "edition": edition.name}
        named.append(replace(own, description=replace(own.description, **given)))
    assert replace(place(named)[0], inferences=()) == replace(knowledge, inferences=())


def test_an_abstract_is_not_complete():
    knowledge, _ = place([order(1931, mark="77.{}4")])
    assert not knowledge.editions[0].complete


def test_the_first_pages_of_a_long_edition_are_not_complete():
    knowledge, _ = place([order(1931, TUGS * 4), order(1940)])
    assert [edition.complete for edition in knowledge.editions] == [True, False]


def test_two_dates_for_one_order_are_a_finding():
    text = (
        f"# Towing Rules\nApproved May 4, 1931.{printed(TUGS)}\nApproved and dated at Alder, this 9th day of May, 1931."
    )
    (finding,) = place([facts(text)])[0].findings
    assert finding.concern is Concern.DISAGREEMENT
    assert "May 4, 1931 and May 9, 1931" in finding.message
    assert (finding.source.first_line, finding.other_source.first_line) == (2, 8)


def test_an_order_outranks_a_hearing_that_reprints_its_rule():
    heard = hearing(f"Present rule:\n77.1 {TUGS[0]}\nProposed rule:\n77.1 Every tug shall carry two hawsers.")
    knowledge, copies = place([heard, order(1940, mark="77.{}")])
    assert [copy.source.file for copy in copies] == ["hearing.txt"]
    assert {v.source.file for v in knowledge.versions if v.year == 1940} == {"order-5-1940.txt"}


def test_a_bureau_named_for_its_commission_does_not_split_the_set():
    knowledge, _ = place([order(1940, mark="77.{}"), order(1950, TUGS[:2], "77.{}", issuer="Bureau of Towing")])
    assert len(knowledge.rule_sets) == 1


@pytest.mark.parametrize(("levels", "reported"), [(6, False), (9, True)])
def test_an_outline_at_the_limit_of_depth_is_reported(levels, reported):
    clauses = "".join(f"\n({label}) The master shall see to the following:" for label in ("a1iA" * 3)[:levels])
    knowledge, _ = place([order(1940, [f"Tugs shall be sound.{clauses}"])])
    assert any("limit of 8 levels" in finding.message for finding in knowledge.findings) is reported


def test_a_judgment_that_cites_a_like_number_is_no_edition():
    judgment = facts(document("Decided June 3, 1960.\n# Section 77.40\nThe compact's section 77.40 is plain.", "j.txt"))
    knowledge, _ = place([order(1940, mark="77.{}"), judgment])
    assert [edition.year for edition in knowledge.editions] == [1940]


def test_two_copies_of_an_undated_order_are_one_edition():
    knowledge, _ = place([facts(document(printed(TUGS), file)) for file in ("scan.txt", "transcript.txt")])
    assert (len(knowledge.editions), len(knowledge.versions)) == (1, len(TUGS))


def test_a_judgment_founds_no_rule_set():
    opinion = "# SUPREME COURT\n# OST v. BIRCH\nAppeal from the harbor court.\nThe owner objects to rule 4."
    assert editions(facts(opinion + printed(TUGS, "{}."))) == {}


def test_the_health_boards_of_two_states_have_a_rule_set_each():
    boards = [facts(document(f"# BOARD OF HEALTH OF {state}{printed(OVENS)}", state)) for state in ("OHIO", "IOWA")]
    assert list(editions(*boards)) == ["Iowa Board of Health", "Ohio Board of Health"]


ORDINANCE = (
    "# CITY OF ALDER\nAn ordinance to amend the Bakery Code.\nAdopted June 1, 1955.\nSec. 1. Section 2 is repealed."
)


def test_an_ordinance_joins_its_citys_code():
    code = facts(document("# ORDINANCES OF THE CITY OF ALDER\nAdopted May 4, 1950." + printed(OVENS), "code.txt"))
    assert editions(code, facts(ORDINANCE)) == {"Alder": ["1950", "1955"]}


def test_an_amendment_of_rules_that_are_not_held_is_reported():
    knowledge, _ = place([facts(ORDINANCE)])
    assert [finding.concern for finding in knowledge.findings] == [Concern.NOT_APPLIED]


def test_a_scan_of_an_amending_order_and_its_transcript_amend_once():
    order = (
        "# CITY OF ALDER\nAn ordinance to amend the Bakery Code.\nAdopted June 1, 1955.\nSec. 1. Section 2 is amended"
    )

    def revisions(*insertions):
        texts = (f'{order} by inserting "{words}" after "racks".' for words in insertions)
        return [len(own.revisions) for own in place_documents([facts(document(t, t[-40:])) for t in texts]).facts]

    assert revisions("painted white", "painted wbite") == [1, 0]
    assert revisions("6 feet high", "8 feet high") == [1, 1]


def test_two_notices_that_set_out_other_texts_under_one_instruction_both_amend():
    revising = "1. Section 77.2 is revised to read as follows:\n@section § 77.2 Towing.\n"
    first, second = (notice("May 4, 2005", revising + text) for text in TUGS[:2])
    second = replace(second, document=replace(second.document, file="other.xml"))
    assert [len(own.revisions) for own in place_documents([first, second]).facts] == [1, 1]


def test_two_short_acts_are_not_joined_by_their_formulas():
    formulas = ["All laws in conflict with this act are repealed.", "This act shall take effect on its passage."]

    def short_act(subject, rule):
        text = f"AN ACT to license {subject}.\nApproved May 4, 1931.\nBe it enacted by the State of Ohio:"
        return facts(document(text + printed([rule, *formulas]), subject))

    found = editions(short_act("baking bread for sale", OVENS[2]), short_act("towing in the harbors", TUGS[1]))
    assert list(found) == ["Ohio", "Ohio: Towing in the harbors"]


def test_a_misread_title_gives_way_to_the_year_in_a_name():
    assert list(editions(order(1931), order(1940, OVENS, title="Bakcrv Codc"))) == [
        "Inland Waters Commission",
        "Inland Waters Commission (1940)",
    ]


def test_a_letter_joins_the_proposal_of_its_docket():
    base = notice("May 4, 2005", proposed=True, dated=date(2004, 3, 1))
    proposal = replace(base, description=replace(base.description, docket="Docket No. CA-2004-12"))
    letter = facts(document("June 2, 2004\nRe: Docket No. CA-2004-12\nDear Sir:\nWe oppose the proposal.", "l.txt"))
    knowledge, _ = place([letter, proposal])
    assert [entry.edition for entry in knowledge.documents] == ["9-cfr-77/2004"] * 2


def test_a_weak_inference_comes_with_the_entry_that_would_settle_it():
    knowledge, _ = place([facts(f"# Towing Rules, 1931{printed(TUGS)}")])
    (finding,) = knowledge.findings
    assert (finding.concern, finding.toml) == (
        Concern.WEAK_INFERENCE,
        '[[document]]\nfile = "order.txt"\nstatus = "adopted"',
    )
    assert {each.field: each.weak for each in knowledge.inferences} == {"status": True, "year": False}


def test_each_document_is_compared_with_a_bounded_number_of_others():
    candidates, one = Candidates(), profile(order(1931))
    for number in range(200):
        candidates.add(replace(one, key=str(number)))
    assert 0 < len(candidates.like(one)) < 20


def test_the_captions_outrank_a_wrong_title_in_an_instructions_markup():
    base = notice("May 4, 2005")
    revisions = tuple(replace(revision, code="90 CFR", part="77") for revision in base.revisions)
    slip = replace(base, revisions=revisions, description=replace(base.description, parts=(CodePart("9 CFR", "77"),)))
    assert list(editions(slip)) == ["9 CFR 77"]


def test_one_bodys_hearings_on_two_subjects_are_two_sets():
    def heard(subject):
        text = f"# HARBOR BOARD\n# Hearing on {subject}\nTestimony of Ida Voss, Pilot, Pilots Guild.\n"
        return facts(document(text + "Q. Do you favor section 2?\nA. We oppose section 2.", f"{subject}.txt"))

    assert len(editions(heard("Towing"), heard("Wharf Dues"))) == 2


@pytest.mark.parametrize(("opening", "name"), [("Dear Sir:", "9 CFR 77"), ("It is ordered:", "Harbor Board")])
def test_only_a_letters_subject_line_names_the_part_that_it_is_on(opening, name):
    text = f"# HARBOR BOARD\nRe: Comments on 9 CFR Part 77\n{opening}{printed(TUGS)}"
    assert list(editions(facts(text))) == [name]


def test_two_acts_of_one_volume_stay_apart_though_a_later_code_takes_in_both():
    def bound(part, texts):
        own = act("Ohio", 1931, texts)
        return replace(own, document=replace(own.document, file="laws.txt", part=part))

    knowledge, _ = place([act("Ohio", 1940, TUGS + OVENS), bound("1", TUGS), bound("2", OVENS)])
    places = [(version.edition, version.number) for version in knowledge.versions]
    assert len(places) == len(set(places)) == 16
    assert len(knowledge.rule_sets) == 2


def test_one_number_on_two_sections_is_flagged_and_is_no_proposal():
    numbers = [1, 2, 3, 3, 4]
    text = "".join(f"\n§ {number}. Duty. {rule}" for number, rule in zip(numbers, TUGS, strict=True))
    knowledge, _ = place([facts(f"# INLAND WATERS COMMISSION\nAdopted May 4, 1931.{text}")])
    assert {version.status for version in knowledge.versions} == {Status.ADOPTED}
    assert [version.text for version in knowledge.versions if version.caveat] == TUGS[2:4]
    assert [f.message[:4] for f in knowledge.findings if f.concern is Concern.DISAGREEMENT] == ["§ 3:"]
