"""Sentence boundaries. All text is invented."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from corpus.text.sentences import quotation_spans, sentence_spans


@pytest.mark.parametrize(
    "sentences",
    [
        ["The valve leaks.", "It must be packed."],
        ["Mr. J. A. Voss of the Alder Co. spoke.", "Dr. Ost did not."],
        ["Ida P. Voss cited p. 12.", "Nobody answered."],
        ["It was sold to the Alder Co.", "The price was low."],
        ["See Sec. 4 and No. 5.", "Is it right?", "No.", "It is not."],
        ["The tug may not exceed 8 m.p.h. in the basin.", "It may make 12 m.p.h.", "The pilot decides."],
        ['He read "Stop. Wait. Go." from the card.', "Then he left."],
        ['The sign says "Keep out."', "Nobody does."],
        ['The pipe is 8" long.', 'The rod is 3" long.'],
        ["1. Every hatch shall be closed.", "(a) Covers shall be lashed."],
        ["§ 7.12. Hatches shall be closed.", "So shall ports."],
        ["It was filed on Jan. 4, 1931, under 12 Stat. 44.", "None objected."],
        ['He said "it was never closed.', "The mate denied it."],
    ],
)
def test_finds_sentences(sentences):
    text = " ".join(sentences)
    assert [text[start:end] for start, end in sentence_spans(text)] == sentences


def test_a_line_end_closes_a_sentence():
    assert sentence_spans("as follows:\n(a) one") == [(0, 11), (12, 19)]


@pytest.mark.parametrize(
    ("text", "quoted"),
    [
        ('Put "oak" for "pine".', ['"oak"', '"pine"']),
        ('"Show the "stop" flag" it says', ['"Show the "stop" flag"']),
        ('"a plank 2" thick" is meant', ['"a plank 2" thick"']),
        ('a 6" pipe and a 4" pipe', []),
        ('an "open mark and “a closed one”', ["“a closed one”"]),
    ],
)
def test_finds_quotations(text, quoted):
    assert [text[start:end] for start, end in quotation_spans(text)] == quoted


@given(st.text(alphabet='aA1 .?"“”()\n§', max_size=80) | st.text(max_size=80))
def test_sentences_cover_every_word_once(text):
    pieces = [text[start:end] for start, end in sentence_spans(text)]
    assert all(piece and piece == piece.strip() for piece in pieces)
    assert "".join("".join(pieces).split()) == "".join(text.split())


def test_a_footnote_mark_ends_a_sentence_with_its_stop():
    text = 'One baker objects.¹⁰ He calls it "needless."⁴ The Board agrees.'
    assert [text[start:end] for start, end in sentence_spans(text)] == [
        "One baker objects.¹⁰",
        'He calls it "needless."⁴',
        "The Board agrees.",
    ]
