"""Infers what a document is: from its markup, then its own captions, then its wording, and last its file's name."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import PurePosixPath

from corpus.document import Document, Paragraph, ParagraphKind
from extract.description.captions import Captions, read_captions
from extract.description.chronology import earliest_own, read_events, settled
from extract.description.dating import date_document
from extract.description.evidence import MARKUP, quoting
from extract.description.front import find_title, front_matter, in_title_case, own_designation
from extract.description.issuers import InferredIssuer, find_issuer, find_legislature, is_public, is_statute
from extract.description.numbers import find_docket, find_filing, register_citation
from extract.description.purpose import is_amending, is_judgment
from extract.description.source_notes import note_entries
from extract.description.status import weigh_status
from extract.model.description import Description, Evidence
from extract.model.vocabulary import Status


def describe(document: Document) -> Description:
    """`rule_set` and `complete` stay None, and so does `edition` unless the document designates itself."""
    paragraphs = [p for p in document.paragraphs if p.kind is not ParagraphKind.ASIDE and p.text]
    front, stated = front_matter(paragraphs), document.metadata
    captions, filing, docket = read_captions(paragraphs), find_filing(document.paragraphs), find_docket(paragraphs)
    code = stated.code or next((part.code for part in captions.parts), None)
    notice = stated.amending or (captions.is_notice and bool(code or filing))
    statute = not (stated.code or notice) and is_statute(paragraphs, front)
    judgment = not (stated.code or notice) and is_judgment(paragraphs)
    issuer = _issuer(document, paragraphs, captions, statute)
    name = issuer.name if issuer else None
    title = stated.title or captions.title or find_title(paragraphs, front, name)
    amending = notice or (not (stated.code or judgment) and is_amending(paragraphs, title or ""))
    events = read_events(document)

    if stated.amending or stated.proposed or (stated.code and not notice):
        status, standing = Status.PROPOSED if stated.proposed else Status.ADOPTED, Evidence("status", MARKUP)
    elif captions.status:
        status, standing = captions.status.value, quoting("status", captions.status.words, "its caption reads")
    elif judgment:
        status, standing = Status.ADOPTED, Evidence("status", "it is the judgment of a court")
    else:
        status, sure, words = weigh_status(paragraphs, front, statute, is_public(name), earliest_own(events))
        standing = quoting("status", words) if words else Evidence("status", "it says nothing else of its standing")
        standing = replace(standing, weak=not sure)
        if not sure and (note := next(note_entries(paragraphs), None)):
            status, standing = Status.ADOPTED, quoting("status", note.words, "it has a code's source notes, as")

    dating = date_document(document, settled(document, events, status), status, amending, captions, filing)
    designation = None if code or statute or amending else own_designation(paragraphs)
    evidence = (standing, issuer and issuer.evidence, *dating.evidence, docket and quoting("docket", docket.words))
    return Description(
        title=in_title_case(title) if title else PurePosixPath(document.file).stem,
        issuer=name,
        edition=designation[0].name if designation else None,
        status=status,
        year=dating.year,
        adopted=dating.adopted,
        effective=dating.effective,
        amending=amending,
        docket=docket.value if docket else None,
        judgment=judgment,
        code=code,
        parts=captions.parts,
        designation=designation[1] if designation else None,
        published=register_citation(document, filing) if filing else None,
        issued=stated.dated or (filing.day if filing else None),
        evidence=tuple(filter(None, evidence)),
    )


def _issuer(
    document: Document, paragraphs: Sequence[Paragraph], captions: Captions, statute: bool
) -> InferredIssuer | None:
    if stated := document.metadata.issuer:
        return InferredIssuer(in_title_case(stated), Evidence("issuer", MARKUP))
    if captions.issuer:
        return InferredIssuer(captions.issuer.value, quoting("issuer", captions.issuer.words, "its caption reads"))
    if document.metadata.code:
        return None
    front = front_matter(paragraphs)
    if statute:
        return find_legislature(paragraphs, front, document.file)
    return find_issuer(paragraphs, front, document.file)
