"""Real builds that are killed, interrupted, starved of disk or run twice at once. The documents are the sample."""

import os
import shutil
import signal
import subprocess
import sys
from contextlib import contextmanager

import psutil
import pytest

import ruletrace
from ruletrace.pipeline.build import SAMPLE
from tests.commands import spawn

OLD, NEW = "than 42 inches", "than 57 inches"

# The real command, which stops and waits just before or after one function of the build.
PAUSED_BUILD = """
import importlib, signal, sys
from ruletrace.cli import main

signal.signal(signal.SIGINT, signal.default_int_handler)  # a shell's background job starts with Ctrl-C ignored
place, when = sys.argv.pop(1), sys.argv.pop(1)
module, _, name = place.rpartition(".")
module = importlib.import_module(module)
original = getattr(module, name)

def pause(moment):
    if moment == when:
        print("paused", flush=True)
        sys.stdin.readline()

def paused(*arguments):
    pause("before")
    result = original(*arguments)
    pause("after")
    return result

setattr(module, name, paused)
main()
"""
LINKING = ("ruletrace.pipeline.rebuild.link_corpus", "before")
SITE_WRITTEN = ("ruletrace.pipeline.site.write_site", "after")
ROWS_WRITTEN = ("kb.storage.save.save", "after")
COMMITTED = ("kb.storage.database._replace", "after")


@pytest.fixture
def kb(sample_kb, tmp_path):
    return shutil.copytree(sample_kb, tmp_path / "kb")


@pytest.fixture
def changed(documents):
    order = documents / "theatre-rules-1938.md"
    order.write_bytes(order.read_bytes().replace(OLD.encode(), NEW.encode()))
    return documents


@contextmanager
def paused_build(moment, *arguments):
    command = [sys.executable, "-c", PAUSED_BUILD, *moment, "build", *map(str, arguments)]
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen(command, encoding="utf-8", start_new_session=True, **pipes) as process:
        try:
            assert process.stdout.readline() == "paused\n", process.stderr.read()
            yield process
        finally:
            process.kill()


def wording(kb, database=None):
    """What the database, the index and the site each say, if they agree."""
    base = ruletrace.open(kb, database=database)
    pages = "".join(page.read_text("utf-8") for page in (kb / "site").rglob("*.html"))
    stored = {words for words in (OLD, NEW) if words in base.show("40.3").text}
    assert stored == {words for words in (OLD, NEW) if base.search(f'"{words}"')}
    assert stored == {words for words in (OLD, NEW) if words in pages}
    return stored.pop()


@pytest.mark.parametrize(("moment", "expected"), [(SITE_WRITTEN, OLD), (ROWS_WRITTEN, OLD), (COMMITTED, NEW)])
def test_a_killed_build_leaves_one_whole_state(kb, changed, moment, expected):
    with paused_build(moment, changed, "--kb", kb, "--workers", 1):
        pass
    assert wording(kb) == expected
    ruletrace.build(changed, kb, workers=1)
    assert wording(kb) == NEW
    assert not [path for path in kb.iterdir() if path.name == ".waiting" or path.suffix == ".part"]
    assert len(list((kb / "index").iterdir())) == 1


def test_a_build_killed_within_its_transaction_leaves_postgres_as_it_was(postgres, changed, tmp_path):
    ruletrace.build(SAMPLE, tmp_path / "kb", database=postgres, workers=1)
    with paused_build(ROWS_WRITTEN, changed, "--kb", tmp_path / "kb", "--database", postgres, "--workers", 1):
        assert wording(tmp_path / "kb", postgres) == OLD
        with pytest.raises(ruletrace.StorageError, match="Another build"):
            ruletrace.build(changed, tmp_path / "other", database=postgres, workers=1, site=False)
    assert wording(tmp_path / "kb", postgres) == OLD


def test_workers_end_with_a_killed_build(kb, changed):
    with paused_build(LINKING, changed, "--kb", kb, "--workers", 2) as process:
        workers = psutil.Process(process.pid).children(recursive=True)
    _, alive = psutil.wait_procs(workers, timeout=20)
    assert workers
    assert [worker for worker in alive if worker.status() != psutil.STATUS_ZOMBIE] == []


@pytest.mark.skipif(os.name != "posix", reason="sends Ctrl-C to a process group")
def test_an_interrupted_build_ends_quietly(kb, changed):
    with paused_build(SITE_WRITTEN, changed, "--kb", kb, "--workers", 2) as process:
        os.killpg(process.pid, signal.SIGINT)
        _, errors = process.communicate(timeout=60)
    assert process.returncode not in (0, None)
    assert "Traceback" not in errors
    assert not (kb / ".waiting").exists()
    assert wording(kb) == OLD


def test_during_a_build_readers_see_the_old_state_and_a_second_build_is_told(kb, changed):
    with paused_build(ROWS_WRITTEN, changed, "--kb", kb, "--workers", 1) as process:
        assert wording(kb) == OLD
        second = spawn("build", changed, "--kb", kb)
        assert (second.code, second.err) == (1, f"Another build is running in {kb}. Try again when it has ended.\n")
        process.communicate("\n", timeout=60)
    assert process.returncode == 0
    assert wording(kb) == NEW


@pytest.mark.parametrize("share", [0.001, 0.95])
def test_a_build_that_runs_out_of_room_says_so_and_loses_nothing(kb, changed, share):
    """A limit on the size of files makes writes fail as a full disk does: at once, or only for the database."""
    resource = pytest.importorskip("resource")
    room = int((kb / "ruletrace.sqlite").stat().st_size * share)
    limit = lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room))  # noqa: E731
    environment = os.environ | {"PYTHONDONTWRITEBYTECODE": "1"}
    done = spawn("build", changed, "--kb", kb, "--workers", 1, preexec_fn=limit, env=environment)
    assert done.code == 1
    assert "Cannot write" in done.err
    assert "Traceback" not in done.err
    assert wording(kb) == OLD
