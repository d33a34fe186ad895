"""The Word file and its tracked changes, on invented rules for bakeries."""

from dataclasses import replace
from io import BytesIO

import docx
import pytest
from docx.enum.section import WD_ORIENT
from docx.oxml.ns import qn
from docx.shared import Inches
from hypothesis import given, settings
from hypothesis import strategies as st

from corpus.text.reading import Damage
from site_gen.exports.write import render
from site_gen.tables.model import EVERYTHING, Format, Table
from tests.bakeries import BAKERIES, NEW_OVENS, OVENS, edition, history, knowledge, version


def opened(knowledge, table=None):
    return docx.Document(BytesIO(render(knowledge, Format.DOCX, EVERYTHING, table)))


def resolved(document, dropped):
    """The redline's text, as Word leaves it when the changes of one kind are taken out and the others kept."""
    text = ""
    for paragraph in document.element.body.xpath("w:p[w:pPr/w:pStyle/@w:val='RuleText']"):
        for piece in paragraph.xpath(f".//w:r[not(parent::w:{dropped})]/*"):
            text += "\t" if piece.tag == qn("w:tab") else piece.text or ""
        text += "" if paragraph.xpath(f"w:pPr/w:rPr/w:{dropped}") else "\n"
    return text.removesuffix("\n")


def rejected_and_accepted(knowledge):
    document = opened(knowledge, Table.CHANGES)
    return resolved(document, "ins"), resolved(document, "del")


SENTENCES = [
    "Flour shall be sifted before it is weighed.",
    "Flour may be sifted after it is weighed.",
    "No cat shall sleep upon the dough trough.",
    "Ovens shall cool for 12 hours before anyone enters.",
    "Ovens shall cool for 24 hours; before anyone enters.",
    "Every apprentice must wear a clean apron and cap.",
]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (OVENS, NEW_OVENS),
        (NEW_OVENS, OVENS),
        ("\n".join(SENTENCES[1:4]), "\n".join([SENTENCES[3], SENTENCES[0], SENTENCES[2]])),
        (" ".join(SENTENCES[1:4]), "\n".join([SENTENCES[0], *SENTENCES[2:4]])),
        (" ".join(SENTENCES[i] for i in (3, 5, 0, 2)), " ".join(SENTENCES[i] for i in (3, 0, 2, 5))),
        ("Loaf\tWeight\nRye\t2 pounds", "Loaf\tWeight\nRye\t3 pounds"),
        (None, OVENS),
        (OVENS, None),
    ],
)
def test_rejecting_all_gives_the_old_text_and_accepting_all_the_new(old, new):
    assert rejected_and_accepted(history(old, new)) == (old or "", new or "")


TEXTS = st.lists(st.lists(st.sampled_from(SENTENCES), min_size=1, max_size=2).map(" ".join), min_size=1, max_size=4)


@settings(max_examples=25)
@given(TEXTS, TEXTS, st.booleans())
def test_any_rearrangement_can_be_rejected_and_accepted(old, new, lettered):
    def text(lines):
        return "\n".join(f"({letter}) " * lettered + line for letter, line in zip("abcde", lines, strict=False))

    old, new = text([*old, "Sweep daily."]), text([*new, "Sweep weekly."])
    assert rejected_and_accepted(history(old, new)) == (old, new)


def test_headings_and_notes_are_tracked_too():
    first, second = edition(1900), edition(1910)
    versions = [
        version("1", first, "Use rye.", heading="Flour", notes=("Note: Mills are exempt.",)),
        version("1", second, "Use rye.\nSift it.", heading="Flour and meal"),
    ]
    assert rejected_and_accepted(knowledge([first, second], versions)) == (
        "Flour\nUse rye.\nNote: Mills are exempt.",
        "Flour and meal\nUse rye.\nSift it.",
    )


def test_noise_is_not_tracked():
    old, new = "Tbe loaves shall be weighed at 6.", "The loaves shall be weighed at 7."
    body = opened(history(old, new, damage=frozenset({Damage.LETTERS})), Table.CHANGES).element.body
    assert body.xpath("//w:del//w:delText/text()") == ["6"]
    assert body.xpath("//w:ins//w:t/text()") == ["7"]


def texts_side_by_side(document):
    return [table for table in document.tables if table._tbl.xpath(".//w:pStyle[@w:val='CellLabel']")]


def test_each_rule_has_the_pages_width_for_the_texts_that_it_has():
    document = opened(BAKERIES, Table.CONCORDANCE)
    tables = texts_side_by_side(document)
    assert document.sections[0].orientation == WD_ORIENT.LANDSCAPE
    assert [[cell.text for cell in table.rows[0].cells] for table in tables[:3]] == [
        ["1910", "Bylaw 4, 1920 (by counterpart)", "1930"],
        ["1950 proposed", "1950 counterproposal by Ida Voss"],
        ["1910", "1930"],
    ]
    assert all(table.rows[0]._tr.xpath("w:trPr/w:tblHeader") for table in tables)
    assert {round(sum(column.width for column in table.columns) / Inches(1), 1) for table in tables} == {9.8}
    assert tables[0].cell(1, 0).text == f"5 Ovens\n{OVENS}\nPrinted: Order of 1910, line 1."
    assert "Not held: 1899." in [paragraph.text for paragraph in document.paragraphs]


def test_the_concordance_strikes_deletions_and_underlines_insertions():
    runs = texts_side_by_side(opened(BAKERIES, Table.CONCORDANCE))[1].cell(1, 0).paragraphs[2].runs
    assert [run.text for run in runs if run.font.strike] == ["shall"]
    assert [run.text for run in runs if run.font.underline] == ["may"]


def test_many_witnesses_leave_each_heading_room_for_its_words():
    names = [f"{letter}. Featherstonehaugh" for letter in "ABCDEFGHIJKL"]
    positions = tuple(replace(BAKERIES.positions[0], party=name, witness=name) for name in names)
    tables = opened(replace(BAKERIES, positions=positions), Table.POSITIONS).tables
    cells = [cell for table in tables for cell in table.rows[0].cells]
    assert set(names) <= {cell.text for cell in cells}
    # A bold letter of 8.5 points is about 4.8 wide, and a cell's margins take 7.
    assert all(cell.width.pt >= 4.8 * max(map(len, cell.text.split())) + 7 for cell in cells)


def test_each_tracked_change_has_its_own_id_and_names_its_edition():
    changes = opened(BAKERIES).element.body.xpath("//w:ins | //w:del")
    assert len({change.get(qn("w:id")) for change in changes}) == len(changes)
    assert {change.get(qn("w:author")) for change in changes} == {
        "1930",
        "1950 proposed",
        "1950 counterproposal by Ida Voss",
    }
