"""Tells that two files hold one text, however it is spaced, wrapped, capitalised or marked up."""

from __future__ import annotations

import re
from hashlib import sha256
from pathlib import PurePosixPath

from corpus.document import Document, ParagraphKind

# Punctuation counts only within a figure, where "1.5" is not "15".
_FORM = re.compile(r"(?<!\d)[\W_]+|[\W_]+(?!\d)|\s+")
_YEAR = re.compile(r"(?<!\d)(?:1[5-9]|20)\d\d(?!\d)")


def fingerprint(document: Document) -> str:
    """One changed letter or figure gives another, and so does another date in the markup or the file's name."""
    text = " ".join(each.text for each in document.paragraphs if each.kind is not ParagraphKind.ASIDE)
    dated = document.metadata.dated, _YEAR.findall(PurePosixPath(document.file).stem)
    return sha256(f"{dated} {_FORM.sub('', text).casefold()}".encode(errors="replace")).hexdigest()
