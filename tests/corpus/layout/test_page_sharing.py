"""Columns read out of turn are put back, and a neighbouring article is set aside. All the text is invented."""

import pytest

from tests.corpus.readers.files import paragraphs

FILLER = "The inspector shall enter in his book the day on which he saw this done, and by whom it was done. " * 2


def item(marker):
    return f"{marker} Each oven shall be swept. {FILLER}".strip()


COLUMNS = (
    f"{item('1.')}\n\n2. The flour shall be stored",
    f"above the floor. {FILLER}\n\n{item('3.')}\n\n4. The troughs shall be",
    f"scraped daily. {FILLER}\n\n{item('5.')}\n\n6. No person shall sleep in",
    f"the bakehouse.\n\n{item('7.')}",
)


def texts(*parts):
    return [paragraph.text for paragraph in paragraphs("\n\n".join(parts))]


def test_numbering_puts_columns_back_in_order():
    first, second, third, fourth = COLUMNS
    assert texts(first, third, second, fourth) == texts(*COLUMNS)
    assert [text[:2] for text in texts(*COLUMNS)] == ["1.", "2.", "3.", "4.", "5.", "6.", "7."]


def test_a_gap_in_the_numbering_moves_nothing():
    found = texts(*(part.replace("3.", "9.") for part in COLUMNS))
    assert [text[:2] for text in found] == ["1.", "2.", "9.", "4.", "5.", "6.", "7."]


ORDER = "# Bakehouse Rules\n\nTHE board has issued these rules.\n\n§ 1. Ovens shall be swept.\n\nE. Marsh, Secretary."


def aside(text):
    return [paragraph.text for paragraph in paragraphs(text) if paragraph.kind == "aside"]


@pytest.mark.parametrize(
    "neighbour",
    [
        ("Wheat Prices Fall", "THE harvest was large, and millers must wait.", "Rye", "1. Prices held."),
        ("A New Mixer", "**A**N Ohio firm has a new mixer on sale."),
        ("Personal Mention", "Mr. Oakes has joined a firm of millers."),
    ],
)
def test_sets_aside_the_next_article(neighbour):
    assert aside("\n\n".join([ORDER, *neighbour])) == [text.replace("*", "") for text in neighbour]


def test_sets_aside_the_end_of_the_article_before():
    assert aside(f"and so the mill was sold.\n\n{ORDER}") == ["and so the mill was sold."]


@pytest.mark.parametrize(
    "more",
    [
        "Regulations for Pastry Cooks\n\nTHE following are attached.\n\n1. Tins shall be scalded.",
        "APPENDIX A\n\nNames of the bakers who were heard.",
        "CHAPTER II.\n\nTHE word bread includes rolls.",
        "Ovens Built Before This Year\n\nIT IS ORDERED that they be inspected.",
        "Views of Commissioner Hale\n\nI dissent from the sweeping of ovens.",
    ],
)
def test_never_sets_aside_part_of_the_order(more):
    assert aside(f"{ORDER}\n\n{more}") == []
