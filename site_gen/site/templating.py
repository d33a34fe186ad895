"""The Jinja environment of the site's templates."""

from __future__ import annotations

from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined

from corpus.own_files import MARK
from site_gen.site.phrasing import counted
from site_gen.site.wording import marked_runs
from site_gen.tables.report.phrasing import day


@cache
def templates() -> Environment:
    environment = Environment(
        loader=PackageLoader("site_gen.site"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.filters.update(
        counted=counted, long_date=day, css=lambda name: name.replace(" ", "-").replace("_", "-")
    )
    environment.filters.update(marked=marked_runs)
    environment.globals.update(generator=MARK)
    return environment
