"""The pages that lead from a rule's number in one edition to the rule's own page."""

from __future__ import annotations

from collections.abc import Iterator

from site_gen.site.addresses import Addresses
from site_gen.site.page import WebPage
from site_gen.site.paging import Link


def forward_pages(addresses: Addresses) -> Iterator[WebPage]:
    for forward in addresses.forwards():
        rule, label = addresses.rule(forward.rule), addresses.knowledge.version_label
        links = [(addresses.anchor(v), Link(label(v), addresses.version_href(v))) for v in forward.versions]
        yield WebPage(forward.href, "forward.html", rule.text, links or [("rule", rule)])
