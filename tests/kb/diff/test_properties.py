"""What holds of every diff, on generated texts and under a simulated scanner. The texts are invented."""

import random
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from corpus.document import Document, Paragraph
from corpus.repair.run import repair_documents
from corpus.text.reading import Anchor, Damage, Reading
from extract.model.vocabulary import Part
from kb.diff.model import ChangeKind, Flag, Relation
from kb.diff.versions import diff_versions
from tests.editions import version
from tests.scanner import scan

RULES = [
    "Every hoisting engine used for lowering persons into a mine shall be fitted with a brake sufficient to hold the "
    "loaded cage at any point in the shaft, and the engineer shall not leave the levers while the cage is moving. The "
    "rope must be examined throughout its whole length at least once in every 24 hours by a competent person.",
    "The superintendent shall cause the working places to be supplied with not less than 150 cubic feet of fresh air "
    "each minute for every person employed underground. Where inflammable gas has been found within the preceding "
    "three months, the fire boss must travel each entry before the beginning of the shift and record what he finds.",
    "Explosives shall not be stored within 200 feet of any opening, boiler house or dwelling, and the magazine must "
    "be built of brick or stone with a door that can be locked from the outside. A miner may take into the workings "
    "only such quantity of powder as is reasonably required for the shots of a single day.",
    "A stretcher, blankets and a supply of bandages shall be kept in good condition near the entrance of every mine "
    "where more than 12 persons are employed. The foreman must report each serious injury to the district inspector "
    "without delay, and the place of the accident shall not be disturbed until the inspector has viewed it.",
]
SCANNERS = {
    "letters": {"letters": 0.06, "spacing": 0.02, "specks": 0.02},
    "left": {"margin": "left", "letters": 0.01},
    "right": {"margin": "right", "letters": 0.01},
}
PLANTED = [
    (" shall ", " may ", Flag.MODAL),
    (" must ", " should ", Flag.MODAL),
    (" not ", " ", Flag.NEGATION),
    (" must ", " must not ", Flag.NEGATION),
    ("2", "7", Flag.FIGURE),
    ("0 ", " ", Flag.FIGURE),
    (" three ", " thirty ", Flag.FIGURE),
]
DAMAGE = {"letters": Damage.LETTERS, "left": Damage.LEFT_MARGIN, "right": Damage.RIGHT_MARGIN}
SEEDS = range(12)
MOST_FALSE = 0.01  # substantive changes for each word, where about one word in ten is damaged

SENTENCES = [f"{sentence.rstrip('.')}." for rule in RULES for sentence in rule.replace(", and t", ". T").split(". ")]
PIECES = [*SENTENCES, *'shall may not 8" one-half 1,000 [illegible] the , ; . ‘ ... - (a) (b) (1) 2d. The'.split()]
pieces = st.one_of(
    st.sampled_from(PIECES), st.sampled_from(["\n", "\n(a)", "\n(b)", "\n(1)", "\t"]), st.text(max_size=6)
)
texts = st.lists(pieces, max_size=14).map(" ".join)


@st.composite
def related_texts(draw):
    old = draw(st.lists(pieces, max_size=14))
    new = list(draw(st.permutations(old)) if draw(st.booleans()) else old)
    for _ in range(draw(st.integers(0, 3))):
        at = draw(st.integers(0, len(new)))
        new[at : at + draw(st.integers(0, 2))] = draw(st.lists(pieces, max_size=2))
    return " ".join(old), " ".join(new)


def squeezed(text):
    return "".join(text.split())


def scanned(text, seed, scanner, spare=()):
    """A version that was not repaired, and of which only the kind of damage is known."""
    return version(scan(text, seed, spare=spare, **SCANNERS[scanner]), damage=frozenset({DAMAGE[scanner]}))


def substantive(old, new):
    return [change for change in diff_versions(old, new).changes if change.kind is ChangeKind.SUBSTANTIVE]


@given(st.one_of(related_texts(), st.tuples(texts, texts)), st.booleans())
def test_the_changes_rebuild_the_new_text_from_the_old(pair, digital):
    old, new = pair
    diff = diff_versions(
        version(old.replace("{", ""), born_digital=digital), version(new.replace("{", ""), born_digital=digital)
    )
    old_rows = sorted((row for row in diff.rows if row.old_index is not None), key=lambda row: row.old_index)
    assert squeezed("".join(span.old for row in old_rows for span in row.spans)) == squeezed(diff.old.text)
    rebuilt = "".join(span.new if span.change else span.old for row in diff.rows for span in row.spans)
    assert squeezed(rebuilt) == squeezed(diff.new.text)
    assert set(diff.changes) == {span.change for row in diff.rows for span in row.spans} - {None}
    assert not (digital and any(c.kind is ChangeKind.OCR and "[illegible]" not in c.old + c.new for c in diff.changes))


@given(related_texts(), st.booleans(), st.booleans())
def test_the_rows_of_partial_texts_are_real_text(pair, old_partial, new_partial):
    old, new = (version(t.replace("{", ""), partial=p) for t, p in zip(pair, (old_partial, new_partial), strict=True))
    for row in diff_versions(old, new).rows:
        assert row.part is Part.TEXT
        assert "".join(span.old for span in row.spans) in old.text
        assert "".join(span.new for span in row.spans) in new.text
        assert row.relation is not Relation.NOT_COMPARED or not any(span.change for span in row.spans)


@pytest.mark.parametrize("scanner", SCANNERS)
def test_a_scan_has_next_to_no_substantive_changes_against_its_own_text(scanner):
    cases = [(rule, scanned(rule, seed, scanner)) for seed in SEEDS for rule in RULES]
    changes = [(c.old, c.new) for rule, damaged in cases for c in substantive(version(rule), damaged)]
    assert len(changes) <= sum(len(rule.split()) for rule, _ in cases) * MOST_FALSE, changes


def test_a_repaired_scan_has_next_to_no_substantive_changes_against_its_own_text():
    rules = RULES * len(SCANNERS)
    scans = [scan(rule, line, **SCANNERS[[*SCANNERS][line // len(RULES)]]) for line, rule in enumerate(rules)]
    paragraphs = tuple(Paragraph(Reading(text, "scan.txt", (Anchor(0, line),))) for line, text in enumerate(scans, 1))
    (document,) = repair_documents([Document("scan.txt", paragraphs)])
    repaired = [version("").reworded(None, paragraph.reading, (), ()) for paragraph in document.paragraphs]
    changes = [
        (c.old, c.new) for rule, own in zip(rules, repaired, strict=True) for c in substantive(version(rule), own)
    ]
    assert len(changes) <= sum(len(rule.split()) for rule in rules) * MOST_FALSE, changes


@pytest.mark.parametrize("scanner", SCANNERS)
@pytest.mark.parametrize(("before", "after", "flag"), PLANTED)
def test_a_planted_edit_is_always_reported(scanner, before, after, flag):
    """The planted word is spared, since a margin that takes all of it takes the edit too. Its neighbours are not."""
    for seed, rule in product(SEEDS, (rule for rule in RULES if before in rule)):
        at = random.Random(seed).choice([at for at in range(len(rule)) if rule.startswith(before, at)])
        damaged = scanned(rule[:at] + after + rule[at + len(before) :], seed, scanner, spare=after.split())
        assert any(flag in change.flags for change in substantive(version(rule), damaged)), (seed, damaged.text)
