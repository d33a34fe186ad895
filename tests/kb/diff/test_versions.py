"""Comparing two versions. The texts are invented, on bakeries, ferries and mines."""

import subprocess
import sys
from dataclasses import replace

import pytest

from corpus.errors import QueryError
from corpus.text.reading import Damage
from extract.model.vocabulary import Basis, Part
from kb.diff.model import ChangeKind, Flag, Op, Relation, Verdict
from kb.diff.spelling import VARIANTS, same_words
from kb.diff.versions import diff_versions
from tests.editions import version
from tests.needs import ROOT

LEFT, RIGHT, LETTERS = (frozenset({each}) for each in (Damage.LEFT_MARGIN, Damage.RIGHT_MARGIN, Damage.LETTERS))
DUTIES = [
    "Every ferry shall carry a life belt for each passenger.",
    "The master shall sound the whistle before leaving the slip.",
    "No lamp burning kerosene may be used below the main deck.",
    "Cattle must be penned apart from all foot passengers.",
    "A log of every crossing is to be kept in the wheelhouse.",
    "Gates at both ends remain closed while the boat is under way.",
]
NEW_DUTY = "Two anchors with sufficient chain shall be ready for instant use."


def compare(old, new, *, digital=False, **fields):
    """`fields` are those of the new version."""
    return diff_versions(version(old, born_digital=digital), version(new, born_digital=digital, **fields))


def framed(old, new, **fields):
    return compare(f"The oven room has {old} at all times.", f"The oven room has {new} at all times.", **fields)


def changes(diff, kind=ChangeKind.SUBSTANTIVE):
    return [(change.old, change.new) for change in diff.changes if change.kind is kind]


def lettered(clauses):
    return "\n".join(f"({letter}) {clause}" for letter, clause in zip("abcdefghij", clauses, strict=False))


@pytest.mark.parametrize(("old", "new"), [
    ("a Thermometer", "a thermometer"),
    ("brick, and tile", "brick and tile"),
    ("a fire-proof door", "a fireproof door"),
    ("an 8-inch flue", 'an 8" flue'),
    ("a flue of 8 in. bore", "a flue of eight inches bore"),
    ("two and one-half feet", "2½ ft"),
    ("three-sixteenths inch", '3/16"'),
    ("seven thirty-seconds of an inch", '7/32"'),
    ("thirty (30) vents", "30 vents"),
    ("one hundred and twenty-five vents", "125 vents"),
    ("1,000 bricks", "1000 bricks"),
    ("ten per cent more air", "10% more air"),
    ("$25 worth", "twenty-five dollars worth"),
    ("its twenty-first vent", "its 21st vent"),
    ("a draft of 20 m.p.h.", "a draft of 20 miles per hour"),
    ("brick & tile", "brick and tile"),
    ("a grey colour", "a grey color"),
    ("vents that cannot close", "vents that can not close"),
    ("a subpœna", "a subpoena"),
])  # fmt: skip
@pytest.mark.parametrize("digital", [False, True])
def test_editorial_changes(old, new, digital):
    assert framed(old, new, digital=digital).verdict is Verdict.EDITORIAL


@pytest.mark.parametrize("example", [example for _, _, example in VARIANTS])
def test_each_spelling_variant_fits_its_example(example):
    assert same_words([example[0]], [example[1]])


@pytest.mark.parametrize(("clean", "scanned", "damage"), [
    ("sufficient light", "sufiicient light", frozenset()),
    ("sufficient light", "sudicient light", frozenset()),
    ("modern vents", "modem vents", frozenset()),
    ("the chimney", "tlie chirnney", frozenset()),
    ("vents in which air moves", "vents injwhich air moves", frozenset()),
    ("vents for the smoke", "vents forthe srnoke", frozenset()),
    ("a ventilator", "a venti lator", frozenset()),
    ("a clean floor", "a ‘ clean _ floor", frozenset()),
    ("a clean floor", "a clean j floor", frozenset()),
    ("a proper floor", "a prOper floor", frozenset()),
    ("vents that shall open", "vents that sha11 open", frozenset()),
    ("10 vents", "l0 vents", frozenset()),
    ("twenty-five vents", "twenty-flve vents", frozenset()),
    ("a lawful scale", "a {lawnt} scale", LETTERS),
    ("a selected scale", "a elected scale", LEFT),
    ("a portable scale", "a fortable scale", LEFT),
    ("a thermometer inside", "a thermome inside", RIGHT),
    ("a shelf of slate", "a shelf {}slate", LEFT),
    ("a shelf of slate", "a shelf slate", LEFT),
    ("a bracket for pans", "a {brackelo} pans", LETTERS),
    ("a single door", "a {double<ngle} door", LEFT),
])  # fmt: skip
def test_noise_is_counted_and_is_no_change(clean, scanned, damage):
    diff = framed(clean, scanned, damage=damage)
    assert (diff.verdict, diff.noise > 0) == (Verdict.UNCHANGED, True)


@pytest.mark.parametrize(("old", "new", "flags"), [
    ("the vent", "the vents", ()),
    ("the day set", "the days set", ()),
    ("the employer's key", "the employee's key", ()),
    ("a door in the wall", "a door on the wall", ()),
    ("brick and tile", "brick or tile", ()),
    ("a class B oven", "a class H oven", ()),
    ("a fire at 8 a.m.", "a fire at 8 p.m.", ()),
    ("a contract", "a contact", ()),
    ("10 vents", "16 vents", (Flag.FIGURE,)),
    ("10 vents", "l6 vents", (Flag.FIGURE,)),
    ("150 vents", "15 vents", (Flag.FIGURE,)),
    ("1.5 feet", "15 feet", (Flag.FIGURE,)),
    ("a gap of .5 inch", "a gap of 5 inch", (Flag.FIGURE,)),
    ("-5 degrees", "5 degrees", (Flag.FIGURE,)),
    ("8 feet", "8 inches", (Flag.FIGURE,)),
    ("an 8' flue", 'an 8" flue', (Flag.FIGURE,)),
    ("vents 5-10", "vents 5, 10", (Flag.FIGURE,)),
    ("the vents of rule 7.1", "the vents of rule 7.10", (Flag.FIGURE,)),
    ("sixty vents", "six vents", (Flag.FIGURE,)),
    ("a Schedule II oven", "a Schedule III oven", (Flag.FIGURE,)),
    ("vents that shall open", "vents that may open", (Flag.MODAL,)),
    ("vents that shall open", "vents that {rnay} open", (Flag.MODAL,)),
    ("vents that can open", "vents that cannot open", (Flag.NEGATION,)),
    ("vents that do not open", "vents that do open", (Flag.NEGATION,)),
    ("a door with a lock", "a door without a lock", (Flag.NEGATION,)),
    ("an unlocked door", "an {locked} door", (Flag.NEGATION,)),
    ("nonflammable walls", "flammable walls", (Flag.NEGATION,)),
])  # fmt: skip
@pytest.mark.parametrize("damage", [frozenset(), LEFT | RIGHT])
def test_real_changes_are_reported_whatever_the_damage(old, new, flags, damage):
    found = [
        change.flags for change in framed(old, new, damage=damage).changes if change.kind is ChangeKind.SUBSTANTIVE
    ]
    assert found == [flags]


def test_born_digital_texts_have_no_noise():
    diff = framed("modern ‘ vents for the smoke", "modem vents forthe smoke", digital=True)
    assert diff.noise == 0
    assert "modem" in changes(diff)[0][1]


def test_a_clipped_word_is_a_change_where_no_margin_is_clipped():
    assert changes(framed("a selected scale", "a elected scale")) == [("selected", "elected")]


@pytest.mark.parametrize(("old", "new", "expected"), [
    ("Dry the top of the vat.", "Dry the rim of each tub.", [("top of the vat", "rim of each tub")]),
    ("Allow twenty-five loaves.", "Allow twenty-six loaves.", [("twenty-five", "twenty-six")]),
    ("The bell rings. The cage drops.", "The bell rings. The gate shuts. The cage drops.", [("", "The gate shuts.")]),
    ("Notify the owner.", "Notify the agent of the owner.", [("", "agent of the")]),
])  # fmt: skip
def test_changes_read_as_phrases(old, new, expected):
    assert changes(compare(old, new)) == expected


def test_a_phrase_set_in_capitals_is_one_change():
    assert changes(framed("no open flame", "NO OPEN FLAME"), ChangeKind.EDITORIAL) == [
        ("no open flame", "NO OPEN FLAME")
    ]


def test_a_new_clause_is_one_insertion_and_the_rest_is_relettered():
    diff = compare(lettered(DUTIES), lettered([DUTIES[0], NEW_DUTY, *DUTIES[1:]]))
    assert changes(diff) == [("", f"(b) {NEW_DUTY}")]
    assert [row.relation for row in diff.rows] == [Relation.PAIRED, Relation.INSERTED, *[Relation.RELETTERED] * 5]
    assert [(c.old, c.new) for c in diff.changes if c.op is Op.MOVE] == [
        (f"({old})", f"({new})") for old, new in zip("bcdef", "cdefg", strict=True)
    ]


def test_a_relettered_clause_still_shows_its_own_change():
    diff = compare(lettered(DUTIES[:3]), lettered([DUTIES[1], DUTIES[2].replace("may", "shall")]))
    assert changes(diff) == [(f"(a) {DUTIES[0]}", ""), ("may", "shall")]


def test_a_moved_clause_is_shown_as_moved():
    diff = compare(lettered(DUTIES), lettered([*DUTIES[1:], DUTIES[0]]))
    assert diff.verdict is Verdict.EDITORIAL
    assert [(r.old_path, r.new_path, r.old_index) for r in diff.rows if r.relation is Relation.MOVED] == [
        ("(a)", "(f)", 0)
    ]


def test_a_clause_moved_under_another_has_changed_in_substance():
    day, night = "(a) By day, in clear weather:", "(b) By night, or in fog or falling snow:"
    old = f"{day}\n(1) {DUTIES[0]}\n(2) {DUTIES[1]}\n{night}\n(1) {DUTIES[2]}\n(2) {DUTIES[3]}"
    new = f"{day}\n(1) {DUTIES[0]}\n{night}\n(1) {DUTIES[2]}\n(2) {DUTIES[3]}\n(3) {DUTIES[1]}"
    assert [(change.op, change.kind) for change in compare(old, new).changes] == [(Op.MOVE, ChangeKind.SUBSTANTIVE)]


def test_a_moved_sentence_is_one_move():
    diff = compare(" ".join(DUTIES[:4]), " ".join([*DUTIES[1:4], DUTIES[0]]))
    assert [(change.op, change.old) for change in diff.changes] == [(Op.MOVE, DUTIES[0])]


def test_a_change_does_not_hide_in_a_moved_sentence():
    diff = compare(" ".join(DUTIES[:4]), " ".join([*DUTIES[1:4], DUTIES[0].replace("shall", "may")]))
    assert any(Flag.MODAL in change.flags for change in diff.changes)


@pytest.mark.parametrize("broken", [
    "\n".join(DUTIES),
    " ".join(DUTIES[:2]) + "\n" + " ".join(DUTIES[2:]),
    " ".join(DUTIES).replace("the slip", "the\nslip"),
])  # fmt: skip
def test_paragraph_breaks_are_no_change(broken):
    assert compare(" ".join(DUTIES[:4]) + "\n" + " ".join(DUTIES[4:]), broken).changes == ()


def test_a_run_in_list_is_renumbered_without_a_change_of_figure():
    old = "The boiler is tested: (1) yearly; (2) after repairs; and (3) on demand."
    new = "The boiler is tested: (1) yearly; (2) when moved; (3) after repairs; and (4) on demand."
    assert [change.flags for change in compare(old, new).changes if change.kind is ChangeKind.SUBSTANTIVE] == [()]


def test_a_run_in_list_that_is_set_out_is_editorial():
    old = f"These rules apply: {DUTIES[0]} {DUTIES[1]}"
    assert compare(old, f"These rules apply:\n{lettered(DUTIES[:2])}").verdict is Verdict.EDITORIAL


def test_headings_and_notes_are_compared():
    old = version(DUTIES[0], heading="Life belts", notes=("Cork is approved.", DUTIES[4]))
    new = version(DUTIES[0], heading="Life jackets", notes=(DUTIES[4],))
    found = [(change.part, change.old, change.new) for change in diff_versions(old, new).changes]
    assert found == [(Part.HEADING, "belts", "jackets"), (Part.NOTE, "Cork is approved.", "")]


@pytest.mark.parametrize("basis", [Basis.QUOTED, Basis.RECONSTRUCTED])
def test_a_heading_or_notes_that_are_not_held_are_not_deletions(basis):
    diff = diff_versions(version(DUTIES[0], heading="Belts", notes=("Cork.",)), version(DUTIES[0], basis=basis))
    assert (diff.verdict, diff.changes) == (Verdict.UNCHANGED, ())
    assert diff.remarks == ("The heading and notes of the new text are not held, and so not compared.",)


@pytest.mark.parametrize(("quoted", "expected"), [
    ("sound the whistle before leaving", []),
    ("No lamp burning kerosene may be used", []),
    ("The master shall sound . . . before leaving the slip", []),
    (f"{DUTIES[0]} * * * {DUTIES[4]}", []),
    ("lamp burning gasoline may be used below the main deck", [("kerosene", "gasoline")]),
    ("Cattle must be penned apart from all horses.", [("foot passengers.", "horses.")]),
])  # fmt: skip
@pytest.mark.parametrize("full", [" ".join(DUTIES), lettered(DUTIES)])
def test_a_partial_quotation_is_compared_only_with_what_it_covers(full, quoted, expected):
    diff = compare(full, quoted, partial=True, basis=Basis.QUOTED)
    assert [(c.old.strip("."), c.new.strip(".")) for c in diff.changes] == [
        (a.strip("."), b.strip(".")) for a, b in expected
    ]
    assert diff.verdict is (Verdict.SUBSTANTIVE if expected else Verdict.NOT_HELD)
    assert "Only part of the new text" in diff.remarks[0]


def test_a_version_without_a_body_is_compared_by_its_notes():
    diff = compare(DUTIES[0], "", partial=True, notes=("Cork is approved.",))
    assert [(change.part, change.op) for change in diff.changes] == [(Part.NOTE, Op.INSERT)]


@pytest.mark.parametrize("other", ['3/8"', "three-eighths inch", '[illegible]"'])
def test_a_lost_figure_is_neither_changed_nor_unchanged(other):
    diff = framed(f"a gap of {other}", 'a gap of [illegible]"')
    assert (diff.verdict, changes(diff)) == (Verdict.NOT_HELD, [])
    assert any("a gap of" in remark and "is not known" in remark for remark in diff.remarks)


def test_a_doubtful_word_within_a_change_is_named():
    remarks = framed("a vent", "a {ste} lined vent", damage=RIGHT).remarks
    assert remarks == ('A change includes what the scan of the new text may have misread: "ste".',)


def test_a_doubtful_word_is_noise_against_the_reading_that_repair_suspected():
    damaged = version("The door {is} the oven is shut.")
    mark = replace(damaged.marks[0], evidence='seems cut off; perhaps "of"')
    assert changes(diff_versions(version("The door of the oven is shut."), damaged)) == [("of", "is")]
    assert changes(diff_versions(version("The door of the oven is shut."), replace(damaged, marks=(mark,)))) == []


def test_a_lost_figure_does_not_hide_a_changed_unit():
    assert changes(framed("a gap of 3 feet", "a gap of [illegible] inches")) == [("feet", "inches")]


def test_one_clause_is_compared_with_a_whole_rule():
    old = version(lettered(DUTIES), heading="Ferries")
    diff = diff_versions(old, version(DUTIES[1].replace("whistle", "bell"), heading="Signals"), old_clause="(b)")
    assert changes(diff) == [("whistle", "bell")]
    with pytest.raises(QueryError, match=r"no clause \(z\)"):
        diff_versions(old, old, old_clause="(z)")


def test_a_repeal_is_a_removal():
    assert compare(DUTIES[0], "", repealed=True).verdict is Verdict.REMOVED


@pytest.mark.parametrize("joint", [" ", "\n"])
def test_one_change_is_found_in_a_very_long_text(joint):
    lines = [f"Level {number} of the mine shall have {number % 7 + 2} ladders." for number in range(3000)]
    changed = [*lines[:1700], lines[1700].replace("shall", "may"), *lines[1701:2500], *lines[2501:]]
    assert changes(compare(joint.join(lines), joint.join(changed))) == [("shall", "may"), (lines[2500], "")]


def test_imports_nothing_heavy():
    script = "import sys, kb.diff.versions; print(*{'numpy', 'spacy', 'wordfreq'} & set(sys.modules))"
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True, cwd=ROOT)
    assert not done.stdout.strip()


def test_a_very_long_paragraph_is_compared_with_its_many_lines():
    lines = [f"Level {number} of the mine shall have a ladder." for number in range(600)]
    assert changes(
        compare("\n".join(lines), " ".join(lines).replace("300 of the mine shall", "300 of the mine may"))
    ) == [("shall", "may")]
