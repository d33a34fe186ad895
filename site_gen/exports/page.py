"""Writes a report as one HTML file that needs no other."""

from __future__ import annotations

from jinja2 import Environment, PackageLoader, StrictUndefined

from site_gen.exports.layout.report import NOTHING, Report
from site_gen.exports.layout.runs import paragraphs
from site_gen.exports.widths import keep_on_one_page, page_shares


def as_html(report: Report) -> bytes:
    environment = Environment(
        loader=PackageLoader(__package__),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    template = environment.get_template("report.html")
    grids = (*report.grids, report.key, report.documents)
    return template.render(
        report=report,
        grids=grids,
        paragraphs=paragraphs,
        shares=page_shares,
        keep_on_one_page=keep_on_one_page,
        nothing=NOTHING,
    ).encode()
