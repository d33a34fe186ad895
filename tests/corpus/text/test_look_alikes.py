import pytest

from corpus.text.look_alikes import LOOK_ALIKES, Likeness, as_digits, shape_of


@pytest.mark.parametrize(
    ("one", "other", "likeness"),
    [("rn", "m", Likeness.CLOSE), ("c", "e", Likeness.CLOSE), ("a", "s", Likeness.FAIR), ("x", "m", None)],
)
def test_a_pair_has_its_closest_likeness_in_either_order(one, other, likeness):
    assert LOOK_ALIKES.get((one, other)) is LOOK_ALIKES.get((other, one)) is likeness


def test_only_the_letters_asked_for_are_read_as_digits():
    assert "l9Os".translate(as_digits("lO")) == "190s"


def test_a_misreading_has_the_shape_of_its_word():
    assert shape_of("Hcar1ng") == shape_of("hearing") != shape_of("bearing")
