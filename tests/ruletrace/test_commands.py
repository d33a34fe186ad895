"""Each command on the invented sample, as a user runs it."""

import json
import shlex
import subprocess
import sys
import tomllib
from urllib.request import urlopen

import pytest

from tests.commands import COMMAND, run, spawn

HEAVY = ("spacy", "sqlalchemy", "whoosh", "jinja2", "alembic", "numpy", "wordfreq", "lxml", "rich")


@pytest.fixture
def ask(sample_kb):
    return lambda *arguments: run(*arguments, "--kb", sample_kb)


def imported(*arguments):
    done = subprocess.run([sys.executable, "-X", "importtime", *COMMAND[1:], *map(str, arguments)], capture_output=True)
    assert done.returncode == 0
    return {line.rpartition("|")[2].strip() for line in done.stderr.decode().splitlines()}.intersection(HEAVY)


def test_build_suggests_commands_that_work(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    built = spawn("build")
    assert built.code == 0
    assert "5 documents" in built.out
    assert "Reading" in built.err
    assert "warning" not in built.err.lower()
    suggested = [
        shlex.split(line, comments=True)[1:] for line in built.out.splitlines() if line.startswith("  ruletrace")
    ]
    assert [words[0] for words in suggested] == "history diff arguments fates search report export check".split()
    assert [run(*words).code for words in suggested] == [0] * 8


def test_history_tells_the_story_in_order(ask):
    story = ask("history", "40.4").words
    events = ["iron guides", "Orpheum Amusement Company", "1938 (printed)", "1954 proposed", "Nora Lindqvist"]
    assert sorted(events, key=story.index) == events


def test_show_gives_the_text_in_force_and_never_a_proposal(ask):
    assert "45 seconds" in ask("show", "40.4", "--as-of", "August 31, 1938").words
    later = ask("show", "40.4", "--as-of", "1955-05-31", "--json").json
    assert (later["year"], later["status"]) == (1938, "adopted")


def test_show_raw_gives_the_scan(ask):
    assert "circ[u]it" in ask("show", "40.5", "--edition", "1921").out
    assert "circnit" in ask("show", "40.5", "--edition", "1921", "--raw").out


def test_a_reconstructed_text_is_labelled_with_its_steps(ask):
    shown = ask("show", "40.8", "--edition", "1954").words
    assert "(reconstructed)" in shown
    assert "Reconstruction, step 1" in shown
    assert "theatre-hearing-1954.txt" not in shown
    assert "once in three months" in shown


def test_diff_reads_without_colour_and_flags_a_modal(ask):
    shown = ask("diff", "40.4", "1938", "1954")
    assert "\x1b" not in shown.out
    assert "[-shall-]" in shown.out
    assert "{+may+}" in shown.out
    assert "Modal: “shall” → “may”" in shown.out


def test_diff_shows_no_noise_as_a_change(ask):
    assert "No change." in ask("diff", "40.5", "1921", "1938").out


def test_diff_takes_a_sponsor(ask):
    found = ask("diff", "40.6", "1954", "Brandvold", "--json").json
    assert found["new"]["status"] == "counterproposal"
    assert [(c["old"].split()[-1], c["new"].split()[-1]) for c in found["changes"] if c["kind"] != "ocr"] == [
        ("fireman", "manager")
    ]


def test_diff_across_rule_sets_says_that_it_uses_a_counterpart(ask):
    found = ask("diff", "40.3", "1938", "GO 12-B", "--json").json
    assert found["new"]["number"] == "3"
    assert "suggested counterpart" in found["remarks"][0]


def test_diff_of_a_new_rule_is_one_insertion(ask):
    found = ask("diff", "40.8", "1921", "1938", "--json").json
    assert found["verdict"] == "added"
    assert {change["op"] for change in found["changes"]} == {"insert"}


def test_compare_follows_renumbering(ask):
    rows = {(row["old_number"], row["new_number"]): row["change"] for row in ask("compare", 1921, 1938, "--json").json}
    assert rows["5", "40.5"] == "unchanged"
    assert rows["8", "40.7"] == "editorial"
    assert rows["3", "40.3"] == "substantive"
    assert (rows["6", None], rows[None, "40.8"]) == ("removed", "added")


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        (["40.8", "--stance", "support"], [("Walter Okafor", "40.8")]),
        (["--witness", "lindqvist"], [("Nora Lindqvist", "40.4"), ("Nora Lindqvist", "40.8")]),
        (
            ["40.4", "--organization", "stage employees"],
            [("Nora Lindqvist", "40.4"), ("Stage Employees Union", "40.4")],
        ),
    ],
)
def test_positions_are_filtered(ask, options, expected):
    assert sorted((p["witness"], p["number"]) for p in ask("positions", *options, "--json").json) == expected


def test_arguments_are_filtered_and_come_with_their_rulings(ask):
    rejected = ask("arguments", "--outcome", "rejected", "--json").json
    assert {(each["witness"], each["number"]) for each in rejected} == {("Calloway Theatre Owners Association", "40.3")}
    assert "The objection is overruled" in ask("arguments", "40.3").words.partition("Ruling:")[2]
    assert {each["witness"] for each in ask("arguments", "--witness", "okafor", "--json").json} == {"Walter Okafor"}
    assert "Use one of: accepted" in ask("arguments", "--outcome", "won").err


def test_fates_name_the_text_that_decides(ask):
    fates = {(each["number"], each["sponsor"]): each["fate"] for each in ask("fates", "--json").json}
    assert fates == {
        ("40.4", None): "kept in part",
        ("40.6", None): "kept",
        ("40.6", "Thomas Brandvold"): "kept",
        ("40.8", None): "unknown",
    }
    shown = ask("fates", "40.4").words
    assert "§ 40.4 of 1955" in shown
    assert "“may” for “shall” does not stand" in shown


def test_history_says_which_texts_a_verdict_compares_and_takes_raw(ask):
    assert "1955 compared with 1938: substantive." in ask("history", "40.4").words
    assert "sta[ge] throughout" in ask("history", "40.6").words
    assert "on the sta throughout" in ask("history", "40.6", "--raw").words


def test_cite_takes_a_clause_that_exists(ask):
    cited = ask("cite", "40.4(c)", "--edition", "1938").out
    assert all(words in cited for words in ("Board of Fire Prevention", "§ 40.4(c)", "1938"))
    assert "has no clause (k)" in ask("cite", "40.4(k)").err


def test_check_takes_a_rule_or_a_rule_set_and_prints_entries(ask):
    assert {each["concern"] for each in ask("check", "1921 6", "--json").json} == {"illegible figure"}
    assert {each["rule_set"] for each in ask("check", "--rule-set", "Port Ellery GO 12", "--json").json} == {
        "port-ellery-go-12"
    }
    entries = tomllib.loads(ask("check", "--toml").out)["reading"]
    assert any("[illegible]" in entry["read"] for entry in entries)


def test_report_goes_by_the_files_ending(ask, sample, tmp_path):
    assert "Brandvold" in ask("report", "40.6", "40.4").out
    assert ask("report", "40.6", "-o", tmp_path / "fire.docx").code == 0
    assert (tmp_path / "fire.docx").read_bytes() == sample.report("40.6", format="docx")
    assert "docx" in ask("report", "40.6", "-o", tmp_path / "fire.pdf").err


def test_refs_lists_citations_and_counterparts(ask):
    shown = ask("refs", "40.4").words
    assert "§ 40.6" in shown.partition("Cited by")[2]
    assert "(GO 12-B) Stage Curtain" in shown.partition("Counterparts")[2]


def test_check_puts_a_lost_figure_first_and_names_what_is_not_held(ask):
    findings = ask("check", "--json").json
    assert findings[0]["concern"] == "illegible figure"
    assert findings[0]["source"]["file"] == "theatre-rules-1921.txt"
    assert "40.21" in ask("check", "--concern", "not held").out


def test_search_says_when_words_entered(ask):
    assert "entered in 1938" in ask("search", "--changed", "fusible links").words


@pytest.mark.parametrize(
    "arguments",
    [
        ["editions"],
        ["search", "exit", "doors"],
        ["history", "40.6"],
        ["show", "40.6"],
        ["diff", "40.6", "1921", "1954"],
        ["compare", "1938", "1954"],
        ["positions"],
        ["refs", "40.8"],
        ["check"],
        ["explain", 'Strike out "brass" and insert "bronze".'],
    ],
)
def test_every_query_prints_text_or_only_json(ask, arguments):
    assert ask(*arguments, "--json").json
    done = ask(*arguments)
    assert (done.code, done.err) == (0, "")
    assert done.out.strip()


@pytest.mark.parametrize(
    ("arguments", "code", "message"),
    [
        (["history", "40.99"], 1, "The nearest are"),
        (["history", ""], 1, "No rule is numbered"),
        (["history", "\udcff"], 1, "No rule is numbered"),
        (["history", "%"], 1, "No rule is numbered"),
        (["history", "4"], 1, '"GO 12-B 4"'),
        (["show", "40.21"], 1, "holds no text"),
        (["show", "40.4", "--as-of", "soon"], 1, "not a date"),
        (["show", "40.4", "--as-of", "1900-01-01"], 1, "cannot say"),
        (["diff", "40.3", "1938", "1954"], 1, "does not hold the 1954 text"),
        (["diff", "40.3", "1938", "1999"], 1, '"1921"'),
        (["compare", "1938", "GO 12-B"], 1, "different rule sets"),
        (["positions", "--witness", "Nobody"], 1, "Nora Lindqvist"),
        (["positions", "--stance", "cross"], 1, "support, oppose"),
        (["export", "pdf"], 2, "json, csv"),
        (["export", "xlsx"], 2, "-o"),
        (["show"], 2, "RULE"),
    ],
)
def test_a_mistake_gets_one_message_and_a_next_step(ask, arguments, code, message):
    done = ask(*arguments)
    assert (done.code, done.out) == (code, "")
    assert message in done.err


def test_a_query_before_any_build_says_what_to_do_and_makes_no_folder(tmp_path):
    done = spawn("search", "door", cwd=tmp_path)
    assert done.code == 1
    assert "Run `ruletrace build" in done.err
    assert "Traceback" not in done.err
    assert not list(tmp_path.iterdir())


def test_the_environment_names_the_knowledge_base(sample_kb, monkeypatch):
    monkeypatch.setenv("RULETRACE_KB", str(sample_kb))
    assert json.loads(run("export", "json").out)["format"] == 1


def test_a_document_cannot_steer_the_terminal(tmp_path):
    (folder := tmp_path / "in").mkdir()
    (folder / "\x9b[2J.txt").write_text("§ 1. Fans. A fan shall run.\n\n§ 2. Lamps. None shall burn.")
    run("build", folder, "--kb", tmp_path / "kb", "--no-site", "--workers", 1)
    shown = run("show", "1", "--kb", tmp_path / "kb").out
    assert "[2J" in shown
    assert "\x9b" not in shown


def test_help_imports_no_heavy_library():
    assert imported("--help") == set()


@pytest.mark.parametrize("arguments", [["show", "40.4"], ["diff", "40.4", "1921", "1938"], ["search", "door"]])
def test_a_query_imports_no_library_of_the_build(sample_kb, arguments):
    assert imported(*arguments, "--kb", sample_kb) <= {"sqlalchemy", "whoosh", "rich"}


def test_serve_previews_the_site_on_loopback(sample_kb):
    with subprocess.Popen([*COMMAND, "serve", "--port", "0", "--kb", sample_kb], stdout=subprocess.PIPE) as server:
        try:
            address = server.stdout.readline().split()[1].decode()
            assert address.startswith("http://127.0.0.1:")
            with urlopen(address, timeout=30) as page:
                assert page.read() == (sample_kb / "site" / "index.html").read_bytes()
        finally:
            server.kill()
