"""Repair as a whole, on invented regulations for lighthouses and bakeries."""

import re
import textwrap
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from rapidfuzz.distance import Levenshtein

from corpus.document import Document, Paragraph, ParagraphKind
from corpus.repair.evidence.english import english
from corpus.repair.run import repair_documents
from corpus.text.operative_words import OPERATIVE
from corpus.text.reading import Damage, Edit, MarkKind
from tests.corpus.repair.scans import (
    LAMPS,
    NOISE,
    OVENS,
    REGULATIONS,
    VISITORS,
    document,
    in_noise,
    marked,
    readings,
    repaired,
)
from tests.scanner import scan

SCANNERS = {
    "letters": {"letters": 0.08, "spacing": 0.03},
    "left": {"letters": 0, "spacing": 0, "margin": "left"},
    "right": {"letters": 0, "spacing": 0, "margin": "right"},
    "left, wrapped": {"letters": 0, "spacing": 0, "margin": "left", "wrapped": True},
    "right, wrapped": {"letters": 0, "spacing": 0, "margin": "right", "wrapped": True},
}


def words(text):
    return re.findall(r"[a-z0-9]+", text.lower())


def errors(text):
    return Levenshtein.distance(words(REGULATIONS), words(text))


@pytest.mark.parametrize("scanner", SCANNERS)
def test_a_parallel_removes_nearly_all_errors(scanner):
    scanned = scan(REGULATIONS, 1, **SCANNERS[scanner])
    assert errors(repaired(scanned, parallel=REGULATIONS)) <= errors(scanned) / 5


# So short a text has few phrases to bear out a cut word, which then stays as scanned.
@pytest.mark.parametrize(
    ("scanner", "left_over"),
    [("letters", 0.3), ("left", 0.75), ("left, wrapped", 0.75), ("right", 0.8), ("right, wrapped", 0.8)],
)
def test_one_short_document_is_repaired_alone(scanner, left_over):
    scanned = scan(REGULATIONS, 2, **SCANNERS[scanner])
    assert errors(repaired(scanned)) <= errors(scanned) * left_over


@pytest.mark.parametrize("scanner", SCANNERS)
def test_every_change_has_a_mark_and_every_non_word_that_is_left_is_doubted(scanner):
    scanned = scan(REGULATIONS, 2, **SCANNERS[scanner])
    for before, after in zip(document(scanned).paragraphs, readings(scanned), strict=True):
        assert after.raw == before.text
        left = {word for word in re.findall(r"\b[a-z]+", after.text) if not english().is_word(word)}
        assert left <= set(words(" ".join(marked(after))))


@pytest.mark.parametrize(
    ("scanner", "damage"),
    [("letters", Damage.LETTERS), ("left", Damage.LEFT_MARGIN), ("right, wrapped", Damage.RIGHT_MARGIN)],
)
def test_says_how_each_passage_is_damaged(scanner, damage):
    damaged, clean = readings(f"{scan(LAMPS, 3, **SCANNERS[scanner])}\n\n{OVENS}")
    assert damaged.damage - {Damage.SPACING} == {damage}
    assert (clean.text, clean.marks, clean.damage) == (OVENS, (), frozenset())


@pytest.mark.parametrize(
    "text",
    [
        REGULATIONS,
        "The employe shall indorse the cheque, and despatch it to-day to the nonresident garnishee.",
        "Writs of fieri facias and mesne process shall enure to the benefit of any one of the obligees.",
        "Write to ofsh@lights.example or see www.lights.example/keeperforms (b) for the LHEs and the R&D fund.",
        "Mr. Smythe and Mr. Smyth gave 100 g of sperm oil to Keeper Thorpe at 8 ft above the datum.",
    ],
)
def test_clean_text_is_untouched(text):
    corpus = [document(text), document(REGULATIONS, "other.txt")]
    assert repair_documents(corpus) == corpus


@pytest.mark.parametrize(
    ("scanned", "expected"),
    [
        ("The keeper shall clean the lenscs daily.", "The keeper shall clean the lenses daily."),
        ("The keeper shall clean the lan tern daily.", "The keeper shall clean the lantern daily."),
        ("The keeper shall clean thelantern daily.", "The keeper shall clean the lantern daily."),
        ("The keeper shall clean the'lantern daily.", "The keeper shall clean the lantern daily."),
        ("The keeper sha11 clean the lantern daily.", "The keeper shall clean the lantern daily."),
        ("N o visitor shall touch the lantern.", "No visitor shall touch the lantern."),
        ("Tbe Inspeetor of the district has a key.", "The Inspector of the district has a key."),
    ],
)
def test_repairs_confused_split_and_fused_words(scanned, expected):
    assert in_noise(scanned).text == expected


@pytest.mark.parametrize(
    ("scanned", "kept"),
    [
        ("The keeper shall n accept any payment from a visitor.", "n"),
        ("The keeper m accept any payment from a visitor.", "m"),
        ("The oil shall be measured within sixt days.", "sixt"),
        ("The oil shall be measured within l5 days.", "l5"),
    ],
)
def test_a_figure_a_modal_or_a_negation_is_doubted_and_not_guessed(scanned, kept):
    reading = in_noise(scanned)
    assert reading.text == scanned
    assert marked(reading) == [kept]


def test_a_changed_capital_in_brackets_is_no_fragment():
    sentence = 'The rule says that "[n]o visitor shall touch the lamps" and "[t]he keeper shall report".'
    assert in_noise(sentence).text == sentence


def test_a_name_does_not_change_on_statistics():
    sentence = "The journal was signed by Mr. Keepar and Mr. Statiou."
    assert in_noise(sentence).text == sentence


@pytest.mark.parametrize("scanner", ["letters", "left", "right"])
@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("shall not accept", "shall accept"),
        ("Visitors may be", "Visitors shall be"),
        ("nine and four", "nine and five"),
        ("the inspector of", "the collector of"),
        ("the employer shall", "the employee shall"),
    ],
)
def test_an_amendment_survives_a_bad_scan_and_its_parallel(scanner, old, new):
    scanned = scan(REGULATIONS.replace(old, new), 4, spare=new.lower().split(), **SCANNERS[scanner])
    assert new in repaired(scanned, parallel=REGULATIONS)


@pytest.mark.parametrize(
    ("old", "new"), [("the wicks", "the wick"), ("or an assistant", "or assistant"), ("soft", "sort")]
)
def test_a_clean_passage_may_differ_from_its_parallel(old, new):
    text = f"{REGULATIONS.replace(old, new)}\n\n{NOISE}"
    assert [reading.marks for reading in readings(text, parallel=REGULATIONS)[:-1]] == [()] * 4


def test_a_compound_is_not_split_to_match_its_parallel():
    text = f"{REGULATIONS.replace('soft cloth', 'softcloth')}\n\n{NOISE}"
    assert "softcloth" in repaired(text, parallel=REGULATIONS)


def clipped_lamps(lost):
    """Each line has lost its first letter, and one has lost the word that begins it."""
    first, *lines = textwrap.wrap(LAMPS, 48)
    assert any(line.startswith(lost) for line in lines)
    return " ".join([first, *(line.removeprefix(lost) if line.startswith(lost) else line[1:] for line in lines)])


def test_a_parallel_restores_a_lost_word_and_is_named():
    (reading,) = readings(clipped_lamps("the "), parallel=f"{VISITORS}\n\n{LAMPS}")
    restored = [mark for mark in reading.marks if not mark.raw]
    assert reading.text == LAMPS
    assert {mark.evidence for mark in restored} == {"cut off at the left margin; parallel text at twin.txt:3"}


def test_a_lost_negation_is_never_restored():
    lines = ["Visitors may be admitted to the tower betw", "the hours of nine and four, provided that th",
             "keeper or an assistant remains with them throu", "the visit. No visitor shall touch any part o",
             "the apparatus or enter the room in whic", "the oil is stored. The keeper shall",
             "accept any payment from a visitor, and shall repo", "to the inspector of the district."]  # fmt: skip
    (reading,) = readings("\n".join(lines), parallel=VISITORS)
    assert "shall accept" in reading.text
    assert reading.text.index("accept") in [mark.start for mark in reading.marks if mark.start == mark.end]


def test_a_parallel_gives_a_clipped_modal():
    scanned = scan(VISITORS, 1, **SCANNERS["right, wrapped"]).replace("shal\n", "sha\n")
    assert "sha\n" in scanned
    assert "The keeper shall not accept" in repaired(scanned, parallel=VISITORS)


def test_a_figure_at_a_lost_margin_is_doubted():
    lines = ["The keeper shall send a written statement to the", "nspector of the district within the following",
             "5 days, showing the quantity of oil that was", "onsumed and the state of the lamps and of the",
             "uildings, together with a copy of the station's", "ournal for the same period."]  # fmt: skip
    (reading,) = readings("\n".join(lines))
    assert "following 5 days" in reading.text
    assert marked(reading) == ["5"]


def test_specks_go_and_quotations_stay():
    scanned = "The ' keeper shall _ keep the. visitors' book, marked 'private', in ~the tower. '"
    assert in_noise(scanned).text == "The keeper shall keep the visitors' book, marked 'private', in the tower."


def test_a_marginal_note_that_a_parallel_lacks_is_taken_out():
    (reading,) = readings(LAMPS.replace("clean the lenses", "clean Care of lenses. the lenses"), parallel=LAMPS)
    assert (reading.text, reading.damage) == (LAMPS, {Damage.MARGINALIA})
    assert marked(reading, MarkKind.REPAIRED) == ["Care of lenses. "]


def test_marginal_notes_are_known_by_their_form_where_there_are_several():
    scanned = REGULATIONS
    for note, before in (("Trimming wicks.", "with fresh oil"), ("Hours for visits.", "the tower between"),
                         ("Report on wrecks.", "the station, the"), ("Storing flour.", "the floor. No")):  # fmt: skip
        scanned = scanned.replace(before, f"{note} {before}")
    assert repaired(scanned) == REGULATIONS


def test_born_digital_documents_tables_and_corrections_are_left_alone():
    digital = document(NOISE, "digital.xml", born_digital=True)
    reading = document(NOISE).paragraphs[0].reading
    corrected = reading.edited([Edit(0, 3, "Tbe", MarkKind.CORRECTED, "so printed")])
    scanned = Document("scan.txt", (Paragraph(reading, ParagraphKind.TABLE), Paragraph(corrected)))
    first, second, _ = repair_documents([digital, scanned, document(REGULATIONS, "other.txt")])
    table, prose = second.paragraphs
    assert (first, table) == (digital, scanned.paragraphs[0])
    assert prose.text.startswith("Tbe inspector shall")
    assert prose.reading.marks[0] == corrected.marks[0]


def test_a_repair_settles_the_engines_doubt():
    scanned = document(REGULATIONS.replace("the lamps", "the larnps"))
    reading = scanned.paragraphs[0].reading
    start = reading.text.index("larnps")
    unsure = reading.edited([Edit(start, start + 6, "larnps", MarkKind.DOUBTFUL, "low confidence", 0.3)])
    (result,) = repair_documents([replace(scanned, paragraphs=(Paragraph(unsure), *scanned.paragraphs[1:]))])
    assert [(mark.kind, mark.raw) for mark in result.paragraphs[0].reading.marks] == [(MarkKind.REPAIRED, "larnps")]


def test_an_empty_corpus():
    assert repair_documents([Document("empty.txt", ())]) == [Document("empty.txt", ())]
    assert repair_documents([]) == []


@settings(max_examples=6, deadline=None)
@given(st.integers(0, 10_000), st.sampled_from(sorted(SCANNERS)))
def test_no_operative_word_is_lost_or_invented(seed, scanner):
    scanned = scan(REGULATIONS, seed, spare=OPERATIVE, **SCANNERS[scanner])
    kept = [[word for word in words(text) if word in OPERATIVE] for text in (scanned, repaired(scanned, REGULATIONS))]
    assert kept[0] == kept[1]


FRAGMENTS = [
    *words(NOISE),
    "the",
    "shall",
    "t",
    "nspector",
    "statio",
    "0",
    '%"',
    "'",
    "_",
    ".",
    "Note.",
    "§",
    "İ",
    "\n",
    "\n\n",
]


@settings(max_examples=40, deadline=None)
@given(st.text(max_size=80) | st.lists(st.sampled_from(FRAGMENTS), max_size=60).map(" ".join))
def test_any_text_keeps_its_raw_words_and_its_lines(text):
    scanned = document(text)
    (result,) = repair_documents([scanned])
    for before, after in zip(scanned.paragraphs, result.paragraphs, strict=True):
        edges = [edge for mark in after.reading.marks for edge in (mark.start, mark.end)]
        assert (after.reading.raw, after.source) == (before.text, before.source)
        assert edges == sorted(edges)
        assert all(mark.evidence and 0 <= mark.confidence <= 1 for mark in after.reading.marks)


def test_a_word_in_capitals_is_rejoined_in_capitals():
    assert in_noise("See K EEPER of the station.").text == "See KEEPER of the station."


def test_a_scanned_numeral_is_not_made_a_word():
    parallel = f"{NOISE} Under article It the keeper shall trim the wicks and fill the reservoirs."
    assert (
        "article Il the"
        in in_noise("Under article Il the keeper shall trim the wicks and fill the reservoirs.", parallel).text
    )


def test_capitals_inside_words_are_lowered_where_a_scan_has_several():
    reading = in_noise("The rOom and its prOperty are eXamined on an iPhoneX.")
    assert reading.text == "The room and its property are examined on an iPhoneX."
    assert marked(reading, MarkKind.REPAIRED) == ["rOom", "prOperty", "eXamined"]
    assert in_noise("Reports go by eXpress.").text == "Reports go by eXpress."
