"""The labels and sentences on a text's provenance. All text is invented."""

from dataclasses import replace

import pytest

from site_gen.tables.provenance import caution_sentences, cautions
from tests.bakeries import edition, version


@pytest.mark.parametrize(
    ("facts", "label"),
    [
        ({"number_inferred": True}, "number inferred"),
        ({"corrected": True}, "corrected"),
        ({"partial": True, "text": ""}, "not held"),
    ],
)
def test_a_label_on_the_site_is_a_sentence_in_an_export(facts, label):
    text = replace(version("1", edition(1900), "Sift it."), **facts)
    (found,) = cautions(text)
    assert found.text == label
    assert caution_sentences(text) == [found.meaning]
