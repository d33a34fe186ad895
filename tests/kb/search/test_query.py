"""Searching an index of invented rules for bakeries."""

import pickle
import shutil
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from corpus.errors import QueryError
from corpus.packing import Packed
from corpus.runner import INLINE
from corpus.text.reading import Source
from extract.model.vocabulary import Stance
from kb.knowledge import Knowledge
from kb.search import index
from kb.search.model import DamagedIndexError, Filters, Kind
from kb.search.query import search
from ruletrace.terminal.hits import show_hits
from tests.bakeries import BAKERIES, edition, knowledge, version
from tests.site_gen.site.ferries import RULING, ferries

RULES = Filters(kind=Kind.RULE)


def write_index(knowledge, folder, runner=INLINE):
    index.write_index([(Packed(knowledge), {})], knowledge.parties, folder, runner)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    write_index(BAKERIES, folder := tmp_path_factory.mktemp("bakeries") / "index")
    return folder


def marked(hit):
    return [hit.snippet[start:end] for start, end in hit.highlights]


@pytest.mark.parametrize(
    ("query", "rules"),
    [
        ("flues swept", {"7.5", "3"}),
        ("FLUE", {"7.5", "3"}),
        ("storing bin", {"7.10"}),
        ("stables", {"8"}),
        ("exempt", {"7.5"}),
        ("cafe", {"3"}),
        ('"time lock"', {"7.5"}),
        ("“lock in time”", {"7.12a-4"}),
        ('"swept flues"', set()),
        ('"1932 ovens"', set()),
        ("flues AND yeast", {"3"}),
        ("horse OR yeast", {"8", "3"}),
        ("flues NOT yeast", {"7.5"}),
        ("flues -yeast", {"7.5"}),
        ("flues AND NOT (yeast OR oven)", set()),
        ("flues NOT yeest", {"7.5", "3"}),
        ("(horse OR flour) stabled", {"8"}),
        ("thermo*", {"7.5"}),
        ("class A", {"7.10", "7.12a-4"}),
        ('"class A"', {"7.10"}),
        ("1500 pounds", {"7.12a-4"}),
        ("60 days", {"7.5"}),
        ("bake house", {"8"}),
        ("timelock", {"7.5"}),
        ("thermomiter dampre", {"7.5"}),
        ("61", set()),
        ("zebra", set()),
    ],
)
def test_finds_rules(folder, query, rules):
    assert {hit.rule for hit in search(folder, query, RULES)} == rules


@pytest.mark.parametrize(
    ("query", "number"),
    [
        ("7.5", "7.5"),
        ("§ 7.5(b)", "7.5"),
        ("§7.10", "7.10"),
        ("rule 10", "7.10"),
        ("Sec. 6", "6"),
        ("rule 5", "7.5"),
        ("section 7.12a-4", "7.12a-4"),
        ("Bylaw 4 3", "3"),
        ("class A", "7.10"),
        ("class B", "7.12a-4"),
        ("time lock", "7.5"),
    ],
)
def test_ranks_the_rule_that_is_meant_first(folder, query, number):
    first = search(folder, query)[0]
    assert (first.kind, first.number) == (Kind.RULE, number)


def test_a_number_also_finds_the_talk_about_the_rule_and_its_mentions(folder):
    assert [hit.source.first_line for hit in search(folder, "rule 10")] == [2, 7, 5]


def test_a_hyphen_is_a_space(folder):
    assert search(folder, "time-lock") == search(folder, "time lock") != []


def test_versions_are_grouped_under_the_latest_that_is_an_editions_own(folder):
    (hit,) = search(folder, "oven door", RULES)
    assert hit.label == "1950 proposed"
    assert [other.label for other in hit.others] == ["1910", "1930", "1950 counterproposal by Ida Voss"]


def test_a_hit_quotes_its_words_and_names_its_source(folder):
    (hit,) = search(folder, "judging heat")
    assert (hit.kind, hit.rule, hit.witness, hit.stance) == (Kind.TESTIMONY, "7.5", "Ida Voss", Stance.OPPOSE)
    assert (marked(hit), hit.source, hit.remark) == (["judge", "heat"], Source("1950.txt", 4, 4), None)


@pytest.mark.parametrize(
    ("query", "filters", "lines"),
    [
        ("thermometer", Filters(edition="state/1930"), {("1930.txt", 1)}),
        ("flues", Filters(year=1920), {("1920.txt", 1)}),
        ("strike", Filters(kind=Kind.REVISION), {("1950.txt", 3)}),
        ("thermometer", Filters(witness="Mr. marsh"), {("1950.txt", 6)}),
        ("thermometer", Filters(witness="bakers guild"), set()),
        ("batch", Filters(witness="Vosz", stance=Stance.OPPOSE), {("1950.txt", 5)}),
        ("thermometer", Filters(witness="Voss", stance=Stance.SUPPORT), set()),
        ("", Filters(stance=Stance.SUPPORT), {("1950.txt", 6), ("1950.txt", 7)}),
        ("Marsh", Filters(), {("1950.txt", 6), ("1950.txt", 3)}),
        ("wheat", Filters(), {("1930.txt", 9)}),
        ("storeroom", Filters(year=1930), {("1930.txt", 2)}),
    ],
)
def test_filters(folder, query, filters, lines):
    hits = search(folder, query, filters)
    assert sorted((hit.source.file, hit.source.first_line) for hit in hits) == sorted(lines)


@pytest.mark.parametrize(
    ("query", "remark"),
    [
        ('"flues swept', "a quotation mark is never closed"),
        ("(flues", "a parenthesis is never closed"),
        ("flues)", "a parenthesis is never opened"),
        ("flues AND", "it ends where a word should follow"),
        ("OR flues", "OR follows no word"),
        ("(" * 500 + "flues" + ")" * 500, "nested too deeply"),
        ("fleus", 'Read "fleus" as "flues"'),
        ("cool swept flue yeast cafe door", "Nothing has all of the words"),
        ("flues zebra", "Nothing has all of the words"),
        ("flues 45", "Nothing has all of the words"),
    ],
)
def test_says_when_a_query_is_not_read_as_typed(folder, query, remark):
    hits = search(folder, query, RULES)
    assert {hit.rule for hit in hits} == {"7.5", "3"}
    assert remark in hits[0].remark


@pytest.mark.parametrize(
    ("query", "filters", "message"),
    [
        ("", Filters(), "no words"),
        ("§ ***", Filters(), "no words"),
        ("NOT flues", Filters(), "NOT needs"),
        ("flues " * 500, Filters(), "too long"),
        ("flues", Filters(witness="Nobody"), "Ida Voss; Leo Marsh"),
    ],
)
def test_explains_what_it_cannot_search(folder, query, filters, message):
    with pytest.raises(QueryError, match=message):
        search(folder, query, filters)


PIECES = st.sampled_from([*'"()-*§:', "AND", "OR", "NOT", "rule", "7.5", "5", "(a)", "flues", "a", "ovn", "ß", "ﷺ"])


@given(st.lists(PIECES | st.text(max_size=6), max_size=8), st.sampled_from(["", " "]))
def test_any_query_is_answered_or_explained(folder, pieces, space):
    try:
        hits = search(folder, space.join(pieces))
    except QueryError as error:
        assert str(error).endswith(".")
    else:
        assert all(0 <= start < end <= len(hit.snippet) for hit in hits for start, end in hit.highlights)


class Remote:
    """A runner that shares nothing with its caller."""

    workers = 3

    def map(self, function, jobs):
        return (pickle.loads(pickle.dumps(function(pickle.loads(pickle.dumps(job))))) for job in jobs)


GRAINS = ["rye", "oat", "malt", "bran"]
LOAVES = [[GRAINS[(n >> shift) % 4] for shift in (0, 2, 4, 6, 7)] for n in range(400)]
EXPRESSIONS = st.recursive(
    st.lists(st.sampled_from(GRAINS), min_size=1, max_size=3).map(lambda words: ("phrase", " ".join(words), None)),
    lambda inner: st.tuples(st.sampled_from(["AND", "OR", "NOT"]), inner, inner),
    max_leaves=4,
)


@pytest.fixture(scope="module")
def loaves(tmp_path_factory):
    versions = [version(f"r{n}", edition(1900), " ".join(loaf), line=n + 1) for n, loaf in enumerate(LOAVES)]
    folder = tmp_path_factory.mktemp("loaves")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(index, "LARGEST_SEGMENT", 2_000)
        write_index(knowledge([edition(1900)], versions), folder, Remote())
    assert len(list(folder.glob("*/*.toc"))) > 1
    return folder


def evaluated(expression):
    operator, left, right = expression
    if operator == "phrase":
        return f'"{left}"', {f"r{n}" for n, loaf in enumerate(LOAVES) if left in " ".join(loaf)}
    (first, these), (second, those) = evaluated(left), evaluated(right)
    return f"({first} {operator} {second})", {"AND": these & those, "OR": these | those, "NOT": these - those}[operator]


@given(EXPRESSIONS)
def test_operators_and_phrases_are_exact_across_parts(loaves, expression):
    query, expected = evaluated(expression)
    assert {hit.rule for hit in search(loaves, query, limit=1000)} == expected


def test_a_typo_that_a_scanner_also_made_is_still_a_typo(tmp_path):
    versions = [version("1", edition(1900), "Clean the scrapcr."), version("2", edition(1900), "A steel scraper.")]
    write_index(knowledge([edition(1900)], versions), tmp_path)
    (hit,) = search(tmp_path, "steel scrapcr")
    assert (hit.rule, hit.remark) == ("2", 'Read "scrapcr" as "scrapcr" or "scraper".')


def test_a_witness_is_shown_by_the_answer_that_takes_a_stance(folder):
    hits = search(folder, "Voss", Filters(kind=Kind.TESTIMONY))
    assert {hit.snippet[:9] for hit in hits} == {"We object", "The bins "}


def test_a_reported_stance_goes_to_the_party_that_the_paragraph_quotes(tmp_path):
    turns = tuple(replace(turn, party=None) for turn in BAKERIES.turns)
    positions = tuple(replace(position, source=Source("1950.txt", 4, 7)) for position in BAKERIES.positions)
    write_index(replace(BAKERIES, turns=turns, positions=positions), tmp_path)
    (hit,) = search(tmp_path, "cracks")
    assert (hit.witness, hit.stance) == ("Leo Marsh", Stance.SUPPORT)


def test_a_limit_keeps_the_best(loaves):
    assert search(loaves, "rye oat", limit=3) == search(loaves, "rye oat")[:3]


def test_a_long_text_is_quoted_where_it_has_most_of_the_words(tmp_path):
    text = "Rye " + "and so on " * 50 + "until rye is ground " + "and so on " * 50
    write_index(knowledge([edition(1900)], [version("1", edition(1900), text)]), tmp_path)
    (hit,) = search(tmp_path, "ground rye")
    assert marked(hit) == ["rye", "ground"]
    assert hit.snippet[0] == hit.snippet[-1] == "…"


def test_an_amending_edition_has_the_rules_that_it_leaves_standing(tmp_path):
    base, later = edition(1900), edition(1905, amends="state/1900")
    versions = [version("1", base, "Rye bread."), version("2", base, "Oat bread."), version("2", later, "Oat cake.")]
    write_index(knowledge([base, later], versions), tmp_path)
    assert [hit.rule for hit in search(tmp_path, "bread", Filters(edition=later.key))] == ["1"]


def test_an_index_is_replaced_and_may_be_empty(folder, tmp_path):
    shutil.copytree(folder, copy := tmp_path / "index")
    write_index(Knowledge(), copy)
    assert search(copy, "flues") == []


@pytest.mark.parametrize("name", ["manifest", "words.txt", "*/*.pst", "*/*.toc"])
@pytest.mark.parametrize("harm", [None, lambda data: data[: len(data) // 2], lambda data: data[::-1], lambda _: b"[]"])
def test_notices_damage(folder, tmp_path, name, harm):
    shutil.copytree(folder, copy := tmp_path / "index")
    (file,) = copy.glob(name)
    file.write_bytes(harm(file.read_bytes())) if harm else file.unlink()
    with pytest.raises(DamagedIndexError):
        search(copy, "flues")


@pytest.fixture(scope="module")
def ferry_folder(tmp_path_factory):
    write_index(ferries(), folder := tmp_path_factory.mktemp("ferries") / "index")
    return folder


def test_an_argument_is_found_by_its_ruling(ferry_folder):
    (hit,) = search(ferry_folder, "rafts aloft")
    assert (hit.witness, hit.outcome, hit.ruling) == ("Ida Voss", "rejected", RULING)
    assert [hit.ruling[start:end] for start, end in hit.ruling_highlights] == ["rafts", "aloft"]
    assert search(ferry_folder, "hasty")[0].witness == "one commenter"


def test_a_snippet_has_the_brackets_and_highlights_a_repaired_word_whole(ferry_folder):
    (hit,) = search(ferry_folder, "crowd deck")
    assert (hit.snippet, marked(hit)) == (
        "Four lifeboats would [c]rowd the deck of a small ferry.",
        ["[c]rowd", "deck"],
    )
    assert "gnard[?] the" in search(ferry_folder, "gnard")[0].snippet


def test_a_body_is_found_only_with_what_is_said_for_it(ferry_folder):
    assert {hit.witness for hit in search(ferry_folder, "", Filters(witness="League"))} == {"Ida Voss"}


def test_the_terminal_prints_the_ruling_and_an_unsure_stance(ferry_folder, capsys):
    show_hits(search(ferry_folder, "aloft OR oars"), "", str)
    printed = " ".join(capsys.readouterr().out.split())
    assert (
        "Ida Voss, oppose, rejected" in printed
        and "Ruling: The Board finds that rafts can be stowed *aloft*." in printed
    )
    assert "one commenter, oppose (unsure)" in printed
