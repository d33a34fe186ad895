"""The sentence and the rule are invented."""

from dataclasses import replace

from corpus.readers.read import read_file
from corpus.text.reading import Edit, MarkKind
from extract.description.describe import describe
from extract.document_facts import extract_facts
from kb.amend.revisions import link_revisions
from kb.editions.placing import place_documents
from kb.lineage.trace import trace_lineage
from tests.amending import rebuilt
from tests.kb.amend.test_compile import code, notice


def repaired(paragraph):
    spots = [(at, word) for word in ("tin", "steel", "sealed") if (at := paragraph.text.find(word)) >= 0]
    edits = [Edit(at, at + len(word), word, MarkKind.REPAIRED) for at, word in spots]
    return replace(paragraph, reading=paragraph.reading.edited(edits))


def test_a_revision_and_the_text_that_it_gives_keep_their_repair_marks():
    facts = []
    for name, text in (("code.xml", code()), ("notice.xml", notice("1. In § 52.2, remove “tin” and add “steel”."))):
        (document,) = read_file(name, text.encode()).documents
        document = replace(document, paragraphs=tuple(map(repaired, document.paragraphs)))
        facts.append(extract_facts(document, describe(document)))
    knowledge, _, facts = place_documents(facts)
    knowledge = link_revisions(trace_lineage(knowledge, facts, ()), facts)
    (revision,), (version,) = knowledge.revisions, rebuilt(knowledge).values()
    marks = (revision.quote_marks, revision.old_marks, revision.new_marks)
    assert [[mark.raw for mark in own] for own in marks] == [["tin", "steel"], ["tin"], ["steel"]]
    assert [version.text[mark.start : mark.end] for mark in version.marks] == ["steel", "sealed"]
