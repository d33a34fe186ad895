"""Infers what a document is from its content, with its file name as the last hint."""

from __future__ import annotations

from pathlib import PurePosixPath

from corpus.document import Document, ParagraphKind
from extract.description.chronology import earliest_own, read_events, settled
from extract.description.dating import date_document
from extract.description.front import find_title, front_matter, in_title_case, own_designation
from extract.description.issuers import find_issuer, find_legislature, is_public, is_statute
from extract.description.purpose import is_amending, is_judgment
from extract.description.status import InferredStatus, weigh_status
from extract.model.description import Description, Guess
from extract.model.vocabulary import Status


def describe(document: Document) -> Description:
    """`rule_set` and `complete` stay None, and so does `edition` unless the document designates itself."""
    paragraphs = [p for p in document.paragraphs if p.kind is not ParagraphKind.ASIDE and p.text]
    front, stated = front_matter(paragraphs), document.metadata
    statute = not stated.code and is_statute(paragraphs, front)
    if stated.issuer or stated.code:
        issuer = in_title_case(stated.issuer) if stated.issuer else None
    else:
        issuer = find_legislature(paragraphs, front, document.file) if statute else find_issuer(paragraphs, front)
    title = stated.title or find_title(paragraphs, front, issuer)
    marked_up = bool(stated.code) or stated.amending
    judgment = not marked_up and is_judgment(paragraphs)
    events = read_events(document)
    if marked_up or judgment:
        verdict = InferredStatus(Status.PROPOSED if stated.proposed else Status.ADOPTED, sure=True)
    else:
        verdict = weigh_status(paragraphs, front, statute, is_public(issuer), earliest_own(events))
    amending = stated.amending or (not (stated.code or judgment) and is_amending(paragraphs, title or ""))
    designation = None if stated.code or statute or amending else own_designation(paragraphs)
    dating = date_document(document, settled(document, events, verdict.status), verdict.status, amending)
    return Description(
        title=in_title_case(title) if title else PurePosixPath(document.file).stem,
        issuer=issuer,
        edition=designation[0].name if designation else None,
        status=verdict.status,
        year=dating.year,
        adopted=dating.adopted,
        effective=dating.effective,
        amending=amending,
        judgment=judgment,
        guesses=tuple(guess for guess, sure in ((Guess.STATUS, verdict.sure), (Guess.YEAR, dating.sure)) if not sure),
    )
