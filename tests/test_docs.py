"""The docs' examples run, and their reference parts match the code."""

import re
import shlex
import shutil
import sqlite3
from contextlib import closing

import pytest

import ruletrace
from kb.storage import schema
from ruletrace.cli import app
from tests.command_reference import PAGE, reference
from tests.commands import run
from tests.needs import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
RAILWAY = ROOT / "docs" / "railway-signals.md"


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.M | re.S)


def commands(page):
    lines = (line for block in blocks(page, "sh") for line in block.splitlines())
    return [shlex.split(line, comments=True)[1:] for line in lines if line.startswith("ruletrace ")]


def run_commands(page):
    for words in commands(page):
        done = run(*("documents" if word == "YOUR_FOLDER" else word for word in words))
        assert done.code == 0, (words, done.err)


@pytest.fixture
def desk(tmp_path, documents, sample_kb, monkeypatch):
    """A working folder with the sample's documents and their knowledge base."""
    shutil.copytree(sample_kb, tmp_path / "ruletrace-kb")
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize("page", [p for p in PAGES if commands(p) and p != RAILWAY], ids=lambda page: page.name)
def test_the_commands_run(page, desk):
    run_commands(page)


def test_the_railway_commands_run(shared, desk):
    shutil.copytree(shared / "outside" / "today" / "corpus", desk / "signals")
    run_commands(RAILWAY)


def test_the_python_example_runs(desk, capsys):
    (example,) = blocks(ROOT / "docs" / "python.md", "python")
    exec(example, {})
    assert "45 -> 30 figure" in capsys.readouterr().out


def test_the_example_files_match_the_sample(documents, tmp_path):
    for block in (b for page in ("corpus-files.md", "corrections.md") for b in blocks(ROOT / "docs" / page, "toml")):
        (documents / block.split()[1]).write_text(block, "utf-8")
    report = ruletrace.build(documents, tmp_path / "kb", workers=1, site=False)
    assert report.warnings == ()
    assert "9 inches" in ruletrace.open(report.kb).show("1921 6").text


def test_the_example_queries_find_rows(sample_kb):
    queries = blocks(ROOT / "docs" / "schema.md", "sql")
    with closing(sqlite3.connect(sample_kb / "ruletrace.sqlite")) as database:
        assert [bool(database.execute(query).fetchall()) for query in queries] == [True] * 3


def test_the_command_reference_is_current():
    assert PAGE.read_text("utf-8") == reference(), "run `make docs`"
    assert all(command.callback.__doc__ for command in app.registered_commands)


def test_every_table_and_column_is_documented():
    rows = dict(re.findall(r"^\| `(\w+)` \| (.*) \|$", (ROOT / "docs" / "schema.md").read_text("utf-8"), re.M)[::-1])
    short = {"*source*": "`file` `first_line` `last_line` `page`"}
    short["*mark*"] = "`start_offset` `end_offset` `kind` `raw` `evidence` `confidence`"
    for name, table in schema.metadata.tables.items():
        named = set(re.findall(r"`(\w+)`", re.sub(r"\*\w+\*", lambda found: short[found[0]], rows[name])))
        prefixes = tuple(word for word in named if word.endswith("_"))
        assert {c.name for c in table.columns if not c.name.startswith(prefixes)} - {"id"} <= named


def test_every_public_name_exists_and_is_documented():
    page = (ROOT / "docs" / "python.md").read_text("utf-8")
    methods = [name for name in vars(ruletrace.KnowledgeBase) if not name.startswith("_")]
    assert all(getattr(ruletrace, name) for name in ruletrace.__all__)
    assert [name for name in (*ruletrace.__all__, *methods) if not re.search(rf"`{name}\b", page)] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text("utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text("utf-8")
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []
