"""The reference measures, on the documents in ../shared, so that none can slip back."""

import shlex
import subprocess
import sys

import pytest

import ruletrace
from tests.commands import COMMAND, run


@pytest.fixture(scope="module")
def railway(shared, tmp_path_factory):
    return ruletrace.build(shared / "corpus", tmp_path_factory.mktemp("railway") / "kb", site=False, strict=True).kb


def score(shared, *arguments):
    command = [sys.executable, shared / "score", "-v", "--command", shlex.join(COMMAND), *arguments]
    done = subprocess.run(command, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stdout + done.stderr


@pytest.mark.parametrize(
    "group", "rules repair diff positions revisions history links search reasons citing concordance".split()
)
def test_the_reference_measures_hold(shared, railway, group):
    score(shared, "--kb", railway, group)


@pytest.mark.parametrize("name", ["practice-acts", "cfr-447", "comments", "hearings", "today", "register"])
def test_the_measures_hold_in_other_fields(shared, tmp_path, name):
    folder = shared / "outside" / name
    score(
        shared, "--set", folder, "--kb", ruletrace.build(folder / "corpus", tmp_path / "kb", site=False, strict=True).kb
    )


def test_every_faulty_input_is_read_rightly(shared):
    done = subprocess.run(
        [sys.executable, shared / "try-faults", "--command", shlex.join(COMMAND)], capture_output=True, encoding="utf-8"
    )
    assert done.returncode == 0, done.stdout + done.stderr


def test_a_history_reaches_back_to_an_edition_that_is_only_quoted(railway):
    chapters = ruletrace.open(railway).history("136.328").chapters
    assert [(v.year, v.number, v.status) for chapter in chapters for v in chapter.versions] == [
        (1939, "332", "adopted"),
        (1950, "136.328", "adopted"),
        (1962, "136.328", "proposed"),
    ]


def test_a_text_that_the_corpus_lacks_is_said_to_be_missing(railway):
    done = run("diff", "136.305", 1939, 1950, "--kb", railway)
    assert done.code == 1
    assert "does not hold the 1939 text" in done.err


def test_a_counterproposal_and_a_counterpart_can_be_compared(railway):
    base = ruletrace.open(railway)
    assert "Clark" in base.diff("136.305", 1962, "Clark").new.sponsor
    assert [row.new_path for row in base.diff("136.10", 1950, "GO 33-B").rows if row.new_path] == ["(c)"]


def test_check_finds_where_the_record_disagrees_with_itself(railway):
    messages = [finding.message for finding in ruletrace.open(railway).check("disagreement")]
    assert [message for message in messages if "136.405" in message and "opposing" in message]
    assert [message for message in messages if "33-B" in message]
