"""The small grammar of a report's sentences."""

from __future__ import annotations

from collections.abc import Iterable
from datetime import date

from extract.model.vocabulary import Status
from kb.knowledge import Knowledge
from kb.records import Version
from site_gen.tables.provenance import guessed_year

_MONTHS = "January February March April May June July August September October November December".split()
_BODIES = set("Administration Agency Association Authority Board Bureau Commission Committee Council Service".split())


def day(when: date) -> str:
    """In English whatever the locale."""
    return f"{_MONTHS[when.month - 1]} {when.day}, {when.year}"


def listed(items: Iterable[str], conjunction: str = "and") -> str:
    *others, last = items
    return f"{', '.join(others)} {conjunction} {last}" if others else last


def counted(count: int, noun: str) -> str:
    return f"{'one' if count == 1 else count} {noun}{'s' * (count != 1)}"


def quoted(words: str) -> str:
    """On one line, in quotation marks. Pairs of them within it become single."""
    inner = " ".join(words.split()).translate(str.maketrans("“”", "‘’"))
    if inner.count('"') % 2:
        return f"“{inner}”"
    signs = (
        ("‘" if not at or inner[at - 1] in " ([—" else "’") if sign == '"' else sign for at, sign in enumerate(inner)
    )
    return f"“{''.join(signs)}”"


def body_name(name: str) -> str:
    """With the article that a name such as "Board of Health" or "Harbor Commission" takes."""
    words = name.split()
    takes_article = "of" in words or not _BODIES.isdisjoint(words[-1:])
    return f"the {name}" if takes_article and words[0].casefold() != "the" else name


def section(number: str) -> str:
    """Some rules are known by a heading, and take no section sign."""
    return f"§ {number}" if number[:1].isdecimal() else number


def edition_name(knowledge: Knowledge, edition: str) -> str:
    """Without its rule set, which the report names. A question mark follows a year that is a guess."""
    own = knowledge.edition[edition]
    return own.name + "?" * bool(own.name == str(own.year) and guessed_year(knowledge, edition))


def text_name(knowledge: Knowledge, version: Version) -> str:
    """As "the 1974 text", "the 1974 proposal" or "the counterproposal of Ida Voss"."""
    label = edition_name(knowledge, version.edition)
    if version.status is Status.COUNTERPROPOSAL:
        return f"the counterproposal of {version.sponsor}" if version.sponsor else f"a counterproposal of {label}"
    noun = {Status.PROPOSED: "proposal", Status.RECOMMENDED: "recommendation"}.get(version.status, "text")
    return f"the {label} {noun}"
