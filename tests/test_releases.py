"""What users stored with each released format still opens, whole.

A folder of `releases` has the sample's knowledge base as that release built it, with the corpus.toml and
corrections.toml that it was built with and its `export json`. They are never regenerated.
"""

import gzip
import json
import shutil
import sqlite3
from contextlib import closing

import pytest

import ruletrace
from kb.storage import schema
from tests.needs import ROOT

RELEASES = sorted((ROOT / "tests" / "releases").iterdir())
released = pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.name)


def covers(now, then):
    """Later releases may add keys."""
    if isinstance(then, dict):
        return all(key in now and covers(now[key], value) for key, value in then.items())
    if isinstance(then, list):
        return len(now) == len(then) and all(map(covers, now, then))
    return now == then


def test_the_current_format_has_a_fixture():
    assert f"format-{schema.FORMAT}" in [release.name for release in RELEASES]


@released
def test_the_knowledge_base_opens_whole(release, tmp_path):
    (tmp_path / ".ruletrace").touch()
    (tmp_path / "ruletrace.sqlite").write_bytes(gzip.decompress((release / "ruletrace.sqlite.gz").read_bytes()))
    base = ruletrace.open(tmp_path)
    assert covers(
        json.loads(base.export("json")), json.loads(gzip.decompress((release / "export.json.gz").read_bytes()))
    )
    assert base.search("fusible links")[0].number == "40.4"
    assert "Theatre safety in Calloway" in base.site().read_text("utf-8")


@released
def test_the_users_files_still_apply(release, documents, tmp_path):
    for name in ("corpus.toml", "corrections.toml"):
        shutil.copy(release / name, documents)
    report = ruletrace.build(documents, tmp_path / "kb", workers=1, site=False)
    assert report.warnings == ()
    assert "9 inches" in ruletrace.open(report.kb).show("1921 6").text


def test_format_1_gains_an_argument_for_each_position_and_the_marks_of_its_quotations(tmp_path):
    old = tmp_path / "old.sqlite"
    old.write_bytes(gzip.decompress((RELEASES[0] / "ruletrace.sqlite.gz").read_bytes()))
    with closing(sqlite3.connect(old)) as database, database:
        # None of the sample's own quotations is damaged, so one is pointed at a repaired paragraph.
        words = "keep a fireman on the stage throughout"
        place = "file = 'theatre-hearing-1954.txt', first_line = 44, last_line = 47"
        database.execute(f"UPDATE positions SET quote = ?, {place} WHERE id = 1", [words])
    base = ruletrace.open(old)
    positions, arguments = base.positions(), base.arguments()
    assert [(a.party, a.rule, a.stance, a.quote, a.ruling) for a in arguments] == [
        (p.party, p.rule, p.stance, p.quote, p.ruling) for p in positions
    ]
    assert arguments[0].cited == positions[0].cited == "keep a fireman on the sta[ge] throughout"
    assert {argument.confidence for argument in arguments} == {None}
