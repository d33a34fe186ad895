"""Builders for tests of amendment language. All text that passes through them is invented."""

import textwrap
from dataclasses import replace

from corpus.document import Paragraph, ParagraphKind
from corpus.readers.read import read_file
from corpus.text.reading import Anchor, Reading, Source
from extract.amendments.revisions import find_revisions
from extract.citations.numbering import Numbering
from extract.description.describe import describe
from extract.document_facts import extract_facts
from extract.model.description import Description
from extract.model.speech import Remark, Speaker
from extract.model.vocabulary import Basis, Status, Voice
from kb.amend.revisions import link_revisions
from kb.editions.placing import place_documents
from kb.editions.suspensions import follow_suspensions
from kb.lineage.trace import trace_lineage

ISSUER = "Dairy Board"
SUBJECT = "3"  # the rule under discussion, unless a sentence names another
STAFF = Speaker("Ada Finch", "Chief Inspector", ISSUER, Source("record.txt", 1, 1), for_issuer=True)
WITNESS = Speaker("Omar Reyes", "Manager", "Valley Creamery", Source("record.txt", 1, 1))


def remarks(*paragraphs, speaker=None, subject=SUBJECT, emphasis=()):
    """A paragraph that opens with "Q. " is a question. One given as a pair has that kind."""
    made = []
    for at, paragraph in enumerate(paragraphs):
        kind, text = paragraph if isinstance(paragraph, tuple) else (ParagraphKind.TEXT, paragraph)
        voice = Voice.QUESTION if text.startswith("Q. ") else Voice.ANSWER if speaker else Voice.NARRATIVE
        reading = Reading(text.removeprefix("Q. "), "record.txt", (Anchor(0, 2 * at + 1),))
        made.append(Remark(reading, kind, voice, speaker, subject, emphasis))
    return made


def revisions(*paragraphs, status=Status.ADOPTED, amending=False, numbers=(), **setting):
    about = Description("Milk rules", ISSUER, status=status, year=1974, amending=amending)
    told = remarks(*paragraphs, **setting)
    return find_revisions(told, (), Numbering.of(numbers), about, [Paragraph(own.reading, own.kind) for own in told])


def brief(revision):
    """As 'substitute 3(b) [second sentence] tin > steel', so that a table of cases reads at a glance."""
    if revision.change is None:
        return f"unread {revision.number}"
    target = revision.change.target
    place = ", ".join(filter(None, (target.part.value if target.part != "text" else None, target.place)))
    words = " ".join(filter(None, (revision.old, revision.new and f"> {revision.new}")))
    unit = f"{revision.number}{target.clause or ''}"
    return " ".join(filter(None, (revision.action.value, unit, place and f"[{place}]", words)))


def linked(**files):
    """The knowledge of some documents, as far as revisions. A name that ends in "_xml" is an XML file."""
    facts = []
    for name, text in files.items():
        file = name.replace("_xml", ".xml") if name.endswith("_xml") else f"{name}.txt"
        for document in read_file(file, textwrap.dedent(text).strip().encode()).documents:
            facts.append(extract_facts(document, describe(document)))
    facts, findings = follow_suspensions(facts)
    knowledge, _, facts = place_documents(facts)
    knowledge = replace(knowledge, findings=(*knowledge.findings, *findings))
    return link_revisions(trace_lineage(knowledge, facts, ()), facts)


def rebuilt(knowledge):
    """The reconstructed versions, by number and label."""
    found = (version for version in knowledge.versions if version.basis is Basis.RECONSTRUCTED)
    return {f"{version.number} {knowledge.version_label(version)}": version for version in found}


def messages(knowledge, concern):
    return [finding.message for finding in knowledge.findings if finding.concern == concern]
