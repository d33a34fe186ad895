"""Quotations set beside the text that they quote. The rule is invented, for passenger elevators."""

from dataclasses import replace

import pytest

from corpus.text.reading import Damage, MarkKind
from extract.model.vocabulary import Basis, Part, Status
from kb.link.quotations import check_quotations
from kb.records import Concern
from tests.editions import edition, knowledge, version

RULE = (
    "(a) The car gate shall be closed before starting.\n(b) The sill shall clear the landing by {gap} at every floor."
)
CLEAN = RULE.format(gap="three-fourths inch")


def checked(printed, *quoted, damage=frozenset(), **fields):
    corpus = replace(knowledge(edition("code/1901", {})), versions=(version(printed, damage=damage),))
    quotations = [version(text, basis=Basis.QUOTED, **fields) for text in quoted]
    corpus = check_quotations(corpus, quotations)
    return corpus.versions[0], corpus.findings, quotations


def test_a_quotation_gives_a_lost_figure_and_is_named():
    lost = RULE.format(gap='{[illegible]<%}"')
    mended, findings, (quotation,) = checked(lost, "clear the landing by three-fourths inch at every floor")
    assert (mended.text, findings) == (CLEAN, ())
    (mark,) = mended.marks
    assert (mark.kind, mended.text[mark.start : mark.end]) == (MarkKind.REPAIRED, "three-fourths inch")
    assert str(quotation.source) in mark.evidence
    assert mended.readings(Part.TEXT)[0].raw == RULE.format(gap='%"')
    assert mended.clauses[1].text.endswith("three-fourths inch at every floor.")


@pytest.mark.parametrize(("damaged", "damage"), [
    ("{lnndiug}", frozenset()),
    ("land", frozenset({Damage.RIGHT_MARGIN})),
])  # fmt: skip
def test_a_quotation_mends_damaged_words(damaged, damage):
    mended, findings, _ = checked(CLEAN.replace("landing", damaged), CLEAN, damage=damage)
    assert (mended.text, findings) == (CLEAN, ())


def test_a_doubtful_quotation_gives_no_figure():
    mended, _, _ = checked(RULE.format(gap='{[illegible]<%}"'), RULE.format(gap='{3/8}"'))
    assert "[illegible]" in mended.text


def test_a_quotation_of_a_draft_gives_no_figure():
    mended, findings, _ = checked(RULE.format(gap='{[illegible]<%}"'), CLEAN, status=Status.PROPOSED)
    assert ("[illegible]" in mended.text, findings) == (True, ())


@pytest.mark.parametrize(("quoted", "difference"), [
    ("The car gate shall be closed and latched before starting", 'adds "and latched"'),
    ("The car gate may be closed before starting", 'has "may" for "shall"'),
    ("shall clear the landing by one inch at every floor", 'has "one" for "three-fourths"'),
])  # fmt: skip
def test_a_disagreement_is_reported_and_never_mended_away(quoted, difference):
    kept, (finding,), (quotation,) = checked(CLEAN, quoted, damage=frozenset({Damage.LEFT_MARGIN}))
    assert kept.text == CLEAN
    assert finding.concern is Concern.DISAGREEMENT
    assert finding.message == f"1 is printed one way and quoted another, which {difference}."
    assert (finding.source, finding.other_source) == (kept.source, quotation.source)


@pytest.mark.parametrize("quoted", [
    "the car gate shall be closed before starting",
    "The sill shall clear . . . at every floor",
    'The sill shall clear the landing by 3/4" at every floor',
    "The car gate [that is, the inner one] shall be closed",
    "Operators must be eighteen years of age",
])  # fmt: skip
def test_a_fair_quotation_is_no_disagreement(quoted):
    assert checked(CLEAN, quoted)[1] == ()
