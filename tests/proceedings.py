"""Builds the remarks and arguments of a short invented proceeding, a paragraph to a line."""

import re

from corpus.document import Paragraph, ParagraphKind
from corpus.text.reading import Anchor, Reading
from extract.arguments.find import find_arguments
from extract.citations.numbering import Numbering
from extract.model.description import Description
from extract.model.rules import Printing, RuleText
from extract.model.vocabulary import Status
from extract.speakers.remarks import find_remarks

DESCRIPTION = Description(title="Dairy rules", issuer="State Milk Control Board")
NUMBERING = Numbering.of(f"52.{number}" for number in range(1, 30))


def reading(text, line=1, damage=()):
    return Reading(text, "record.txt", (Anchor(0, line),), damage=frozenset(damage))


def printing(text, damage=()):
    """A line that starts with "# " is a heading, and one that starts with "@52.4 " is that rule as printed."""
    rules, prose = [], []
    for line, words in enumerate(map(str.strip, text.strip().split("\n")), 1):
        if printed := re.match(r"@(\S+) (.*)", words):
            body = reading(printed[2], line)
            rules.append(RuleText(printed[1], None, body, (), body.source, Status.PROPOSED))
        elif words:
            kind = ParagraphKind.HEADING if words.startswith("# ") else ParagraphKind.TEXT
            prose.append(Paragraph(reading(words.removeprefix("# "), line, damage), kind))
    return Printing(tuple(rules), tuple(prose))


def remarks(text, damage=()):
    return find_remarks(printing(text, damage), NUMBERING, DESCRIPTION)


def arguments(text, rules=(), revisions=()):
    return find_arguments(remarks(text), (*printing(text).rules, *rules), revisions, NUMBERING, DESCRIPTION)
