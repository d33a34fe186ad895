"""Clause outlines and the completion of numbers. All text is invented."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from corpus.text.reading import Reading
from extract.citations.numbering import Numbering
from extract.rules.outline.clauses import clauses_of, outline_gaps
from extract.rules.outline.run_in import break_clauses


def outline(markers):
    return clauses_of("\n".join(f"{marker} The kiln shall be swept daily." for marker in markers.split()))


@pytest.mark.parametrize(
    ("markers", "paths"),
    [
        ("(g) (h) (i) (j)", "(g) (h) (i) (j)"),
        ("(h) (1) (i) (ii) (2)", "(h) (h)(1) (h)(1)(i) (h)(1)(ii) (h)(2)"),
        ("(h) (1) (2) (i)", "(h) (h)(1) (h)(2) (i)"),
        ("(h) (1) (i) (ii) (i) (j)", "(h) (h)(1) (h)(1)(i) (h)(1)(ii) (i) (j)"),
        ("(a) (1) (i) (a) (b) (ii)", "(a) (a)(1) (a)(1)(i) (a)(1)(i)(a) (a)(1)(i)(b) (a)(1)(ii)"),
        ("(a) (1) (ii) (iii)", "(a) (a)(1) (a)(1)(ii) (a)(1)(iii)"),
        ("(a) (1) (i) (A) (B) (ii) (b)", "(a) (a)(1) (a)(1)(i) (a)(1)(i)(A) (a)(1)(i)(B) (a)(1)(ii) (b)"),
        ("(u) (1) (2) (v) (w)", "(u) (u)(1) (u)(2) (v) (w)"),
        ("(y) (z) (aa) (bb)", "(y) (z) (aa) (bb)"),
        ("(a) 1. 2. (b) 1. 2.", "(a) (a)(1) (a)(2) (b) (b)(1) (b)(2)"),
        ("1. (1) (2) 2.", "(1) (1)(1) (1)(2) (2)"),
        ("(a)(1) (2) (b)", "(a) (a)(1) (a)(2) (b)"),
        ("1st. 2d. 3d. 4th.", "(1) (2) (3) (4)"),
        ("lst. 2nd.", "(1) (2)"),
        ("First, Second. Third—", "(1) (2) (3)"),
        ("(a) (b) (a) (b)", "(a) (b) (a)[2] (b)[2]"),
        ("(a) 40. (b)", "(a) (b)"),
        ("(Seal) First-class", ""),
    ],
)
def test_solves_depth_over_the_whole_sequence(markers, paths):
    assert [clause.path for clause in outline(markers)] == paths.split()


@pytest.mark.parametrize(
    ("markers", "gaps"),
    [
        ("(a) (1) (ii) (iii)", ["(a)(1)(i)"]),
        ("(a) (b) (d)", ["(c)"]),
        ("(a) (b) (c) (d) (e) (f) (g) (h) (j)", ["(i)"]),
        ("(a) (1) (2) (4) (b)", ["(a)(3)"]),
        ("(a) (1) (i) (ii) (b)", []),
    ],
)
def test_lists_gaps(markers, gaps):
    assert outline_gaps(outline(markers)) == gaps


def test_a_reserved_range_of_clauses_is_no_gap():
    clauses = clauses_of("(a) Kilns shall be swept.\n(b)-(d) [Reserved]\n(e) Flues shall be lined.")
    assert [clause.path for clause in clauses] == ["(a)", "(b)", "(e)"]
    assert outline_gaps(clauses) == []


def test_a_subclause_may_run_in_after_a_caption():
    clauses = clauses_of("(a) Down-draft (DD) kilns. (1) Doors shall be bricked.\n(2) Flues shall be lined.")
    assert [(clause.path, clause.text) for clause in clauses[:2]] == [
        ("(a)", "(a) Down-draft (DD) kilns."),
        ("(a)(1)", "(1) Doors shall be bricked."),
    ]


def test_a_closing_paragraph_is_not_part_of_the_last_clause():
    body = (
        "A kiln shall be:\n(a) swept out on every day; and\n(b) relined when it has cracked.\nThis binds lessees too."
    )
    assert clauses_of(body)[-1].text == "(b) relined when it has cracked."


@pytest.mark.parametrize(
    "body",
    [
        "Notice is given:\nFirst. By letter.\nSecond. By posting.",
        "Notice is given:\n1st, by letter;\n2d, by posting.",
        "A log shall show:\n(a) the date;\n(b) the heat; and\n(c) the fuel.",
        "(a) Kilns shall be swept.\n(b) Flues shall be lined.",
        "Use one of these: (1) oak, (2) ash, or (3) elm.",
        "See paragraph (a) and then (b) of rule 4.",
        "The fee is due. First, however, the kiln is seen.",
    ],
)
def test_gives_run_in_clauses_their_lines(body):
    assert break_clauses(Reading(body.replace("\n", " "))).text == body


@pytest.mark.parametrize(
    ("numbers", "number", "completed"),
    [
        (["77.1", "77.14"], "14", "77.14"),
        (["77.1", "77.14"], "78.2", "78.2"),
        (["77.1", "77.14"], "IV", "IV"),
        (["1.1", "2.1", "3.1"], "2", "2"),
        (["1", "2"], "14", "14"),
        ([], "14", "14"),
    ],
)
def test_completes_numbers(numbers, number, completed):
    assert Numbering.of(numbers).complete(number) == completed


_LINES = st.sampled_from(["(a) x", "(i) x", "(1)(a)", "(ii)", "2. x", "First, x", "(b)-(z) [Reserved]", "x:", ""])


@given(st.lists(_LINES | st.text(max_size=12), max_size=25).map("\n".join))
def test_clauses_are_real_ranges_with_unique_paths(body):
    clauses = clauses_of(body)
    assert all(clause.text and clause.text == body[clause.start : clause.end] for clause in clauses)
    assert len({clause.path for clause in clauses}) == len(clauses)
    assert not set(outline_gaps(clauses)) & {clause.path for clause in clauses}


@pytest.mark.parametrize(
    ("markers", "paths"),
    [
        ("(a) (a-1) (1) (2) (b)", "(a) (a-1) (a-1)(1) (a-1)(2) (b)"),
        ("(a) (1) (1A) (1B) (2) (2.5) (b)", "(a) (a)(1) (a)(1A) (a)(1B) (a)(2) (a)(2.5) (b)"),
        ("(a) (aa) (ab) (b)", "(a) (aa) (ab) (b)"),
        ("(y) (z) (za) (zb)", "(y) (z) (za) (zb)"),
        ("(z) (aa) (1) (2) (ab) (ac)", "(z) (aa) (aa)(1) (aa)(2) (ab) (ac)"),
        ("(z) (z-1) (aa) (bb) (cc)", "(z) (z-1) (aa) (bb) (cc)"),
        ("(gg) (hh) (ii) (jj)", "(gg) (hh) (ii) (jj)"),
        ("(a) (1) (aa) (bb) (2)", "(a) (a)(1) (a)(1)(aa) (a)(1)(bb) (a)(2)"),
        ("(a) (or) (b)", "(a) (b)"),
    ],
)
def test_inserted_clauses_stand_beside_their_neighbours(markers, paths):
    assert " ".join(clause.path for clause in outline(markers)) == paths


def test_an_inserted_clause_leaves_no_gap():
    assert outline_gaps(outline("(a) (aa) (b) (b-1) (d)")) == ["(c)"]


@pytest.mark.parametrize("markers", ["(a) (1) (i) (A) (B) (ii) (2) (b)", "1st. 2d. 3rd.", "(h) (i) (j)"])
def test_a_typescript_in_capitals_has_the_same_paths(markers):
    body = "\n".join(f"{marker} The kiln shall be swept." for marker in markers.split())
    assert [clause.path for clause in clauses_of(body.upper())] == [clause.path for clause in clauses_of(body)]
