"""A corpus of several parts gives what one part would, and a change redoes only its own. All text is invented."""

import json
import shutil

import pytest

import ruletrace
from kb.parts import division
from kb.search import index
from ruletrace.pipeline import linking
from ruletrace.pipeline.build import SAMPLE
from site_gen.site.jobs import rules
from tests.ruletrace.test_build import ORDER, count_calls, tree
from tests.site_gen.site.links import broken_links

MORE = {
    "kiln-code.txt": """
        Rule 1. Kilns. Each kiln shall have a lined flue.

        Rule 2. Exits. A kiln house shall have exits as required by section 3 of the Harbor Ferry Code.

        Rule 3. Ashes. Ashes shall be removed daily.""",
    "ferry-code.txt": """
        Rule 1. Boats. Each ferry shall carry two boats.

        Rule 2. Bells. A bell shall be rung in fog.

        Rule 3. Gangways. Each gangway shall be kept clear.""",
    "second-hearing.txt": """
        HEARING ON THE PROPOSED KILN CODE

        Rule 1. Kilns. Each kiln shall have two lined flues.

        Testimony of Nora Lindqvist, Business Agent, Stage Employees Union.

        Q. Does your union agree with rule 1?

        A. It does not. We are opposed to the proposed rule. One flue is enough.""",
    "corpus.toml": """
        [[document]]
        file = "kiln-code.txt"
        rule_set = "Kiln Code"
        year = 1938
        [[document]]
        file = "ferry-code.txt"
        rule_set = "Harbor Ferry Code"
        year = 1930
        [[document]]
        file = "second-hearing.txt"
        rule_set = "Kiln Code"
        year = 1956""",
}


def build(folder, kb, part_size=1, **options):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(division, "PART_SIZE", part_size)
        patch.setattr(rules, "RULES_PER_JOB", 3 if part_size == 1 else 1000)
        return ruletrace.build(folder, kb, workers=1, **options).kb


@pytest.fixture(scope="module")
def root(tmp_path_factory):
    """Holds `documents`, and their `kb` with each rule set as a part."""
    root = tmp_path_factory.mktemp("parts")
    shutil.copytree(SAMPLE, root / "documents")
    for name, text in MORE.items():
        (root / "documents" / name).write_text("\n".join(map(str.strip, text.splitlines())))
    build(root / "documents", root / "kb")
    return root


def records(kb):
    exported = json.loads(ruletrace.open(kb).export("json"))
    return {name: sorted(map(str, found)) for name, found in exported.items() if isinstance(found, list)}


def pages(kb):
    """Without those that list records of several parts, whose order is that of the parts."""
    return {
        path: data for path, data in tree(kb / "site").items() if path.parts[0] in ("rules", "concordance", "sources")
    }


def test_several_parts_give_what_one_does(root, tmp_path):
    whole = build(root / "documents", tmp_path / "kb", part_size=10**9)
    assert len(list((root / "kb" / "index").glob("*/*/*.toc"))) == 4
    assert records(root / "kb") == records(whole)
    assert pages(root / "kb") == pages(whole)
    assert broken_links(root / "kb" / "site") == []
    hits = [{(hit.rule, hit.score) for hit in ruletrace.open(kb).search("exits")} for kb in (root / "kb", whole)]
    assert hits[0] == hits[1] != set()


def test_citations_and_parties_cross_parts(root):
    base = ruletrace.open(root / "kb")
    (citation,) = base.refs("Harbor Ferry Code 3").cited_by
    assert citation.source.file == "kiln-code.txt"
    files = {}
    for position in base.positions():
        files.setdefault(position.party, set()).add(position.source.file)
    assert {"theatre-hearing-1954.txt", "second-hearing.txt"} in files.values()


def test_the_stored_parts_give_the_same_site_and_index(root, tmp_path):
    kb = shutil.copytree(root / "kb", tmp_path / "kb", ignore=shutil.ignore_patterns("index", "site"))
    ruletrace.open(kb).site()
    ruletrace.open(kb).search("exits")
    assert tree(kb / "site") == tree(root / "kb" / "site")
    assert tree(kb / "index") == tree(root / "kb" / "index")


def test_a_change_redoes_its_own_part_and_gives_a_clean_builds_bytes(root, tmp_path, monkeypatch):
    documents, kb = (shutil.copytree(root / name, tmp_path / name) for name in ("documents", "kb"))
    (documents / "ferry-code.txt").write_text((documents / "ferry-code.txt").read_text().replace("two", "three"))
    with monkeypatch.context() as patch:
        linked, indexed = count_calls(patch, linking, "assemble"), count_calls(patch, index, "entries")
        rendered = count_calls(patch, rules, "concordance_line")
        build(documents, kb)
    assert [[file.name for file in files] for files in linked] == [["ferry-code.txt"]]
    assert len(indexed) == 1
    assert ORDER not in {cell.version.source.file for row in rendered for cell in row.cells if cell.version}
    clean = build(documents, tmp_path / "clean")
    assert (kb / "ruletrace.sqlite").read_bytes() == (clean / "ruletrace.sqlite").read_bytes()
    assert all(tree(kb / name) == tree(clean / name) for name in ("site", "index"))


def test_postgres_holds_the_same_parts(root, tmp_path, postgres):
    kb = build(root / "documents", shutil.copytree(root / "kb", tmp_path / "kb"), database=postgres, site=False)
    assert ruletrace.open(kb, database=postgres).export("json") == ruletrace.open(root / "kb").export("json")
