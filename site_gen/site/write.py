"""Writes the whole site."""

from __future__ import annotations

from pathlib import Path

from jinja2 import Environment, PackageLoader

from corpus.runner import INLINE, Runner
from kb.knowledge import Knowledge
from site_gen.site.folder import File, publish


def write_site(knowledge: Knowledge, folder: Path, runner: Runner = INLINE) -> int:
    """Returns the number of pages."""
    template = Environment(loader=PackageLoader("site_gen.site"), autoescape=True).get_template("home.html")
    return len(publish(folder, [File("index.html", template.render(knowledge=knowledge).encode())]))
