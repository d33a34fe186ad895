"""Citations for footnotes, and the short form in which a source is shown."""

from __future__ import annotations

import re
from collections import Counter
from datetime import date

from corpus.text.reading import Source
from extract.model.vocabulary import Basis, Status
from kb.knowledge import Knowledge
from kb.records import DocumentEntry, Version

NEEDS = ("documents", "inferences")  # the fields of `Knowledge` that are read, besides the catalog

_MONTHS = "Jan. Feb. Mar. Apr. May June July Aug. Sept. Oct. Nov. Dec.".split()
_CODE = re.compile(r"\d+ CFR\b")
_PLACE = re.compile(r", (?=(?:State|Territory|Commonwealth|Province|City|County|Town|Village|Borough) of )")


class Citations:
    def __init__(self, knowledge: Knowledge) -> None:
        self._knowledge = knowledge
        self._guessed = {each.document for each in knowledge.inferences if each.weak and each.field == "year"}
        self._titles = Counter(_short_title(each) for each in knowledge.documents)
        self._dated_titles = Counter((_short_title(each), each.year) for each in knowledge.documents)
        self._in_file: dict[str, list[tuple[int, DocumentEntry]]] = {}
        for document in knowledge.documents:
            for file, line in [(span.file, span.first_line) for span in document.spans] or [(document.file, 1)]:
                self._in_file.setdefault(file, []).append((line, document))

    def document_at(self, source: Source, edition: str | None = None) -> DocumentEntry | None:
        """A file may hold several documents, and a document may take up several files.

        `edition` decides among documents that share a line, as they do in XML without line ends.
        """
        starts = self._in_file.get(source.file, [])
        begun = [start for start in starts if start[0] <= source.first_line] or starts[:1]
        return max(begun, key=lambda start: (start[0], start[1].edition == edition))[1] if begun else None

    def short(self, source: Source) -> str:
        """As "Special Order No. 7-C, lines 12-14"."""
        document = self.document_at(source)
        return f"{self.short_title(document) if document else source.file}, {_pinpoint(source, document)}"

    def short_title(self, document: DocumentEntry) -> str:
        """Titles that are alike are told apart by the year, or else by the file."""
        title = _short_title(document)
        if self._titles[title] <= 1:
            return title
        by_year = document.year and self._dated_titles[title, document.year] == 1
        return f"{title} ({document.year if by_year else document.key})"

    def of_source(self, source: Source) -> str:
        document = self.document_at(source)
        return f"{self.of_document(document) if document else source.file}, {_pinpoint(source, document)}"

    def of_document(self, document: DocumentEntry) -> str:
        named = _listed(_issuer(document.issuer), _name(document))
        return document.citation or _listed(f"{named} ({self._when(document)})", document.docket, document.published)

    def of_version(self, version: Version, clause: str | None = None) -> str:
        """`clause` is a path, as "(c)(1)". A text that its own edition does not print is cited with where it is."""
        edition = self._knowledge.edition[version.edition]
        rule_set = self._knowledge.rule_set[edition.rule_set]
        document = self.document_at(version.source, version.edition)
        own = document if document and document.edition == edition.key else None
        code = _CODE.match(rule_set.name)
        number = version.number + (clause or "")
        rule = f"{code[0]} {number}" if code else f"§ {number}" if _is_numbered(version) else number
        if version.status is Status.COUNTERPROPOSAL:
            rule = f"counterproposal{f' by {version.sponsor}' if version.sponsor else ''} to {rule}"
        elif version.status is not Status.ADOPTED:
            rule = f"{version.status} {rule}"
        if own and version.basis is not Basis.RECONSTRUCTED and not edition.amends:
            if own.citation:
                return f"{own.citation}, {rule}"
            if code and version.status is Status.ADOPTED:
                return f"{rule} ({self._year(own)})"
            named = _listed(_issuer(own.issuer), _name(own), rule)
            return _listed(f"{named} ({self._when(own)})", own.docket, own.published)
        issuer = None if code else _issuer((document and document.issuer) or rule_set.issuer)
        label = None if edition.name[0].isdecimal() or edition.name[0].islower() else edition.name
        when = _dated(edition.adopted, edition.effective, str(edition.year or edition.name), edition.amends is not None)
        cited = f"{_listed(issuer, label, rule)} ({when})"
        if document is None:
            return cited
        how = "amended by" if edition.amends else "reconstructed from" if version.basis is Basis.RECONSTRUCTED else None
        return f"{cited}, as {how or f'{version.basis} in'} {self.of_document(document)}"

    def _when(self, document: DocumentEntry) -> str:
        return _dated(document.adopted, document.effective, self._year(document))

    def _year(self, document: DocumentEntry) -> str:
        if document.year is None:
            return "n.d."
        return f"{document.year}?" if document.key in self._guessed else str(document.year)


def _dated(adopted: date | None, effective: date | None, year: str, by_effect: bool = False) -> str:
    if effective and (by_effect or not adopted):
        return f"effective {_day(effective)}"
    return _day(adopted) if adopted else year


def _day(day: date) -> str:
    return f"{_MONTHS[day.month - 1]} {day.day}, {day.year}"


def _issuer(issuer: str | None) -> str | None:
    return _PLACE.sub(" of the ", issuer) if issuer else None


def _short_title(document: DocumentEntry) -> str:
    return document.short_title or document.title


def _name(document: DocumentEntry) -> str:
    return document.designation or document.title


def _is_numbered(version: Version) -> bool:
    """Some rules are known by a heading, as "Use of pumps 2" is."""
    return version.number[0].isdecimal() or re.fullmatch(r"[A-Z]+[\d.-]*", version.number) is not None


def _pinpoint(source: Source, document: DocumentEntry | None) -> str:
    """Names the file too where the document has several, since each counts its own lines."""
    one_line = source.first_line == source.last_line
    lines = f"line {source.first_line}" if one_line else f"lines {source.first_line}-{source.last_line}"
    several = document is not None and len(document.spans) > 1
    return _listed(
        source.file.rpartition("/")[2] if several else None, f"page {source.page}" if source.page else None, lines
    )


def _listed(*parts: str | None) -> str:
    return ", ".join(filter(None, parts))
