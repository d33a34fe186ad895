"""Rules that are only quoted, and renumberings that are stated. All text is invented."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from extract.model.vocabulary import Basis, Era, Status
from tests.orders import facts

TEXT = "Every tug shall carry a spare hawser."
PRINTED = "77.1 Berths.—Berths shall be numbered.\n"
STAFF = "Testimony of Karl Ost, Engineer, Harbor Board.\nQ. What of rule 77.8?\nA. "
PARTY = "Testimony of Ida Voss, President, Pilots Guild.\nQ. What of rule 77.8?\nA. "


def read(text, status):
    return facts(PRINTED + text, status=status, issuer="Harbor Board")


def quoted(text, status=Status.ADOPTED):
    return [rule for rule in read(text, status).rules if rule.basis is Basis.QUOTED]


@pytest.mark.parametrize(
    ("text", "partial"),
    [
        (f'# Rule 8\nThis rule reads as follows: "{TEXT}" Nobody objected.', False),
        (f'Rule 8, to which one owner objected, provides: "{TEXT}"', False),
        (f'We have revised rule 8 to read:\n"{TEXT}"', False),
        (f'Rule 8 is as follows:\n"{TEXT[:-1]}".', False),
        (f"We keep rule 8, which reads as follows:\n{TEXT}", False),
        (f'Rule 8 has been reworded as follows:\n{TEXT}" That meets the point.', False),
        (f'The last sentence of rule 8 reads, "{TEXT}"', True),
        (f'An owner asks that the first sentence of rule 8 be dropped. It reads:\n"{TEXT}"', True),
        (f'Rule 8 in its final form is: "{TEXT}"', False),
        (f'The text of rule 8, against which one owner protested, is:\n"{TEXT}"', False),
        (f'Rule 8 provides in part: "{TEXT}"', True),
        (f'Rule 8 reads: ". . . {TEXT}"', True),
    ],
)
def test_an_order_quotes_its_own_rule(text, partial):
    (rule,) = quoted(text)
    assert (rule.number, rule.body.text, rule.partial) == ("77.8", TEXT, partial)
    assert (rule.status, rule.era) == (Status.ADOPTED, Era.OWN)


def test_a_quotation_may_run_over_paragraphs_and_hold_another():
    (rule,) = quoted(
        'Rule 8 reads:\n"(a) A tug shall show the "towing" flag.\n"(b) It shall carry a hawser."\nSo much.'
    )
    assert rule.body.text == '(a) A tug shall show the "towing" flag.\n(b) It shall carry a hawser.'


def test_a_quotation_may_give_its_number_and_heading():
    (rule,) = quoted(f'The section will then read:\n"§ 77.8 Hawsers.—{TEXT}"')
    assert (rule.number, rule.heading.text, rule.body.text) == ("77.8", "Hawsers", TEXT)


@pytest.mark.parametrize(
    "text",
    [
        f'The Alder Line requests that rule 8 be amended to read "{TEXT}"',
        f'The objection would be met if rule 8 were changed to read: "{TEXT}"',
        f'# Rule 8\nThe owners suggest a new rule reading: "{TEXT}"',
        f'# Rule 8\nThe company\'s own rule book provides: "{TEXT}"',
        f'# Rule 8\nSection 12 of the Navigation Act provides: "{TEXT}"',
        f'# Rule 8\nThe note to the rule reads: "{TEXT}"',
        f'# Rule 8\nWe meet this by adding the following to the rule:\n"{TEXT}"',
        f'# Rule 8\nIt is now proposed to define "tug" as follows: "{TEXT}"',
        f'# Rule 8\nThe pilot said: "{TEXT}"',
        '# Rule 8\nThe rule says "spare hawser".',
    ],
)
def test_other_quotations_are_not_rules(text):
    assert quoted(text) == []


@pytest.mark.parametrize(
    "text",
    [
        f'# Rule 8\nThe rule reads: "Every tug shall carry a hawser." It has been revised to read: "{TEXT}"',
        f'As proposed, rule 8 read: "Tugs shall be well found." It is changed to read as follows: "{TEXT}"',
    ],
)
def test_a_wording_that_an_order_changes_is_its_draft(text):
    assert [rule.status for rule in quoted(text)] == [Status.PROPOSED, Status.ADOPTED]


@pytest.mark.parametrize(
    ("text", "number", "status", "era", "year"),
    [
        (f'{STAFF}The proposed rule reads: "{TEXT}"', "77.8", Status.PROPOSED, Era.OWN, None),
        (f'{STAFF}It is now proposed that the rule read: "{TEXT}"', "77.8", Status.PROPOSED, Era.OWN, None),
        (f'{STAFF}The present rule is changed to read: "{TEXT}"', "77.8", Status.PROPOSED, Era.OWN, None),
        (f'{PARTY}The present rule reads: "{TEXT}"', "77.8", Status.ADOPTED, Era.PRESENT, None),
        (f'{PARTY}The rule now provides: "{TEXT}"', "77.8", Status.ADOPTED, Era.PRESENT, None),
        (f'{PARTY}The rule says: "{TEXT}"', "77.8", Status.ADOPTED, Era.PRESENT, None),
        (f'{PARTY}We ask that the rule read: "{TEXT}"', "77.8", Status.COUNTERPROPOSAL, Era.OWN, None),
        (
            f'{STAFF}It comes from section 30 of the original rules, reading: "{TEXT}"',
            "30",
            "adopted",
            "original",
            None,
        ),
        (f'{STAFF}The 1911 rule read as follows: "{TEXT}"', "77.8", Status.ADOPTED, Era.OWN, 1911),
    ],
)
def test_a_hearing_quotes_several_editions(text, number, status, era, year):
    (rule,) = quoted(text, Status.PROPOSED)
    assert (rule.number, rule.status, rule.era, rule.year) == (number, status, era, year)
    assert rule.sponsor == ("Ida Voss" if status is Status.COUNTERPROPOSAL else None)


@pytest.mark.parametrize(
    ("sentence", "old", "era"),
    [
        ("Section 77.8 is a revision of section 30 of the original rules.", "30", Era.ORIGINAL),
        ("Rule 77.8 replaces old rule 30.", "30", Era.PRESENT),
        ("Rule 77.8 (formerly rule 30) is unchanged.", "30", Era.PRESENT),
        ("Former section 30 has been renumbered as section 77.8.", "30", Era.PRESENT),
        ("This rule is taken from section 30 of the original rules.", "30", Era.ORIGINAL),
        ("Rule 77.8 is based on section 12 of the Navigation Act.", None, None),
        ("Rule 77.8 is the same as rule 77.1.", None, None),
        ("Rule 77.8 is based on rule 77.5.", None, None),
        ("Rule 77.8 refers to old rule 30.", None, None),
    ],
)
def test_reads_renumberings(sentence, old, era):
    found = read(STAFF + sentence, Status.PROPOSED).renumberings
    assert [(item.old_number, item.new_number, item.era) for item in found] == ([(old, "77.8", era)] if old else [])


_PIECES = st.sampled_from(f'Rule 8 |reads|: |"|“|”|\n|{TEXT}|(a) |. . .|formerly |the present rule |77.2 '.split("|"))


@given(st.lists(_PIECES | st.text(max_size=4), max_size=30).map("".join), st.sampled_from(Status))
def test_any_text_gives_real_sources(text, status):
    lines = len((PRINTED + text).strip().split("\n"))
    assert all(rule.body.text and 1 <= rule.source.last_line <= lines for rule in quoted(text, status))
