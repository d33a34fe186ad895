"""The markup that OCR leaves in text is resolved. All the text is invented."""

import pytest

from tests.corpus.readers.files import paragraphs, shown


@pytest.mark.parametrize(
    ("marked", "plain"),
    [
        ("a *wooden* or **iron** or ***steel*** or _tin_ vat", "a wooden or iron or steel or tin vat"),
        ("a <i>wooden</i> <span class='x'>vat</span><br>or tub", "a wooden vat or tub"),
        ("the 4<sup>th</sup> day", "the 4th day"),
        ("10<sup>2</sup> gallons", "10² gallons"),
        ("2<sup>1</sup>/<sub>2</sub> gallons", "2 1/2 gallons"),
        (r"one-half ( $\frac{1}{2}$ ) pint", "one-half (1/2) pint"),
        (r"$2\frac{3}{4}$ pints at $40^{\circ}$", "2 3/4 pints at 40°"),
        (r"\$5 or \$10", "$5 or $10"),
        ("$5 for a can_lid or $10 for a vat", "$5 for a can_lid or $10 for a vat"),
        ("cream &amp; milk under &sect; 4", "cream & milk under § 4"),
        ("[the act](https://example.org/act)", "the act"),
        ("~~ten~~ twelve days", "[ten] twelve days"),
        ("milk * * * and cream*", "milk * * * and cream*"),
        ("signed ______ on ______", "signed ______ on ______"),
        ("less than <5 and >2 grains", "less than <5 and >2 grains"),
        ("“ﬁne” cream, the dairy’s\xa0own pas\xadteurized", '"fine" cream, the dairy\'s own pasteurized'),
        ("``fine'' cream--not milk", '"fine" cream—not milk'),
    ],
)
def test_resolves_inline_markup(marked, plain):
    assert shown(f"It shall be {marked} only.") == [f"It shall be {plain} only."]


def test_remembers_emphasis_across_lines():
    [paragraph] = paragraphs("**T**HE vat shall be *scalded and\ndried* before it is <b>filled</b> again.")
    assert paragraph.text == "THE vat shall be scalded and dried before it is filled again."
    assert paragraph.emphasis == ("scalded and dried", "filled")


def test_bullets_go_and_their_items_stay_apart():
    assert shown("Each can shall bear:\n- (a) the name\n- the date\n  * the weight\n\n* * *") == [
        "Each can shall bear:",
        "(a) the name",
        "the date",
        "the weight",
        "* * *",
    ]


@pytest.mark.parametrize(
    "table",
    [
        "Grade\tFat\nA\t4\nB\t3",
        "| Grade | Fat |\n|---|--:|\n| A | 4 |\n| B | 3 |",
        "Grade | Fat\n--- | ---\nA | 4\nB | 3",
        "<table><tr><th>Grade</th><th>Fat</th></tr>\n<tr><td>A</td>\n<td>4</td></tr><tr><td>B<td>3</table>",
    ],
)
def test_keeps_tables(table):
    assert shown(f"Milk is graded thus:\n\n{table}\n\nNo other grade is sold.") == [
        "Milk is graded thus:",
        "table: Grade\tFat\nA\t4\nB\t3",
        "No other grade is sold.",
    ]


def test_keeps_a_typed_table():
    assert shown("Cream      18\nMilk........4\nWhey        1") == ["table: Cream\t18\nMilk\t4\nWhey\t1"]


def test_a_tab_after_a_marker_makes_no_table():
    assert shown("Q.\tIs it clean?\nA.\tIt is.\n1.\tScald it.") == ["Q. Is it clean?", "A. It is.", "1. Scald it."]
