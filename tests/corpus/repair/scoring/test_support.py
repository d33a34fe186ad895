"""What a repair must rest on, in invented regulations whose right margin is cut off."""

import pytest

from corpus.text.reading import MarkKind
from tests.corpus.repair.scans import LAMPS, OVENS, REGULATIONS, VISITORS, WRECKS, in_noise, marked, readings
from tests.scanner import scan

CLIPPED = scan(WRECKS, 1, letters=0, spacing=0, margin="right", wrapped=True)
NOTE = "Note. Leave of absence granted by order of the inspector counts to the same extent as any other leave."


def at_the_margin(end, start, elsewhere=""):
    """The reading of a clipped paragraph in which one line closes with `end` and the next opens with `start`."""
    first, second, *rest = CLIPPED.split("\n")
    return readings("\n".join([first, second, end, start, *rest]), f"{REGULATIONS}\n\n{elsewhere}")[0]


def test_a_scrap_is_not_made_a_word_because_that_reads_well():
    reading = at_the_margin("and he may do great harm to the crew by k", "watching from the shore until the morning")
    assert "by k watching" in reading.text
    assert "k" in marked(reading)


def test_a_fragment_that_a_negation_fits_stays_even_in_a_known_phrase():
    line = "and whenever it is dark the boats are n", "ready for the crew of the vessel to use"
    reading = at_the_margin(*line, "Ropes are now ready. Oars are now ready.")
    assert "are n ready" in reading.text
    assert "n" in marked(reading)


def test_a_phrase_printed_elsewhere_bears_a_reading_out():
    line = "and he shall afterwards sound the steam fog si", "twice for the crew of the vessel to hear"
    assert "fog si twice" in at_the_margin(*line).text
    assert "fog siren twice" in at_the_margin(*line, "Each station has a steam fog siren.").text


@pytest.mark.parametrize(("scanned", "true"), [("same extended", "same extent"), ("by of of", "by order of")])
def test_a_standard_note_is_mended_from_its_other_printings(scanned, true):
    note = NOTE.replace(true, scanned)
    others = "\n\n".join([LAMPS, NOTE, VISITORS, NOTE, OVENS, NOTE, WRECKS])
    assert readings(f"{CLIPPED}\n\n{note}", others)[1].text == NOTE
    assert readings(f"{WRECKS}\n\n{note}", others)[1].text == note  # no margin is lost here


def test_a_misread_prefix_is_not_dropped():
    assert "msecure" in in_noise("Where a lamp is msecure the keeper shall report.", "The lamp is secure. " * 3).text


def test_a_word_that_another_edition_lacks_is_no_speck():
    scanned = scan(VISITORS.replace("any part", "a\npart"), 1, letters=0.08, spare=["a", "part"])
    assert " a part" in readings(scanned, VISITORS.replace("any part", "part"))[0].text


def test_confidence_follows_what_a_repair_rests_on():
    def confidence(parallel):
        reading = in_noise("The keeper shall polish every brass doorknoh weekly.", parallel)
        (mark,) = (mark for mark in reading.marks if mark.kind is MarkKind.REPAIRED)
        return mark.confidence

    assert confidence(None) < confidence("The keeper shall polish every brass doorknob weekly.")
