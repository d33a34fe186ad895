"""Capitals and hard wrapping leave the paragraphs as they are. All text is invented."""

import textwrap

import pytest

from corpus.layout.paragraphs import lay_out
from corpus.layout.plain import lines_of

PARAGRAPHS = [
    "HARBOR BOARD",
    "RULES FOR TUGS",
    "Sec. 1. Hawsers. Every tug shall carry a spare hawser of manila rope, which the master shall examine before each "
    "voyage and shall renew whenever it is found to be worn, as the owner must do under Part 12 of the harbor code.",
    "Sec. 2. Doors. (a) The door of every engine room shall be so hung that it will close by its own weight within 30 "
    "seconds after it is released, and it shall never be fastened open while the tug is under way in the fairway.",
    "(b) The door shall be tried once in every week by the engineer, who shall enter the result in the log that is "
    "required by section 1 and shall show that log to any inspector of the Board who asks to see it.",
    "Sec. 3. Ashes. No ashes, cinders or sweepings shall be thrown overboard inside the breakwater, nor within one "
    "mile of any beach that the Board has set apart for bathing, at any season of the year or any hour of the day.",
]


@pytest.mark.parametrize("case", [str, str.upper])
@pytest.mark.parametrize("between", ["\n", "\n\n"])
@pytest.mark.parametrize("width", [30, 45, 56, 72, 100])
def test_wrapped_text_has_the_paragraphs_of_the_clean_text(width, between, case):
    text = between.join(textwrap.fill(case(paragraph), width) for paragraph in PARAGRAPHS)
    assert [paragraph.text for paragraph in lay_out("a.txt", lines_of(text))] == [case(each) for each in PARAGRAPHS]
