"""The state of a concordance cell as a link, for the map, the concordance and a rule's timeline."""

from __future__ import annotations

from typing import NamedTuple

from extract.model.vocabulary import Basis
from site_gen.site.addresses import Addresses
from site_gen.tables.concordance import Cell, Column, has_words
from site_gen.tables.states import State

CHANGES = (State.CHANGED, State.STATED, State.ADDED, State.REMOVED)  # of substance


class StateLink(NamedTuple):
    edition: str  # a key
    state: State
    words: str
    number: str  # of the rule in this edition, if it has a text there
    since: str  # the name of the edition that it is compared with
    href: str = ""  # the comparison if there is one, or else the text
    basis: str = ""  # empty for a text that was printed whole


def state_link(rule: str, column: Column, cell: Cell, addresses: Addresses) -> StateLink:
    version, diff, since = cell.version, cell.diff, cell.since.edition if cell.since else None
    link = StateLink(column.edition.key, cell.state, cell.state_words, cell.number, since.name if since else "")
    if cell.state is State.STATED and addresses.knowledge.revisions_of(rule) and not (version and has_words(version)):
        return link._replace(href=addresses.rule(rule, anchor="revisions").href)
    if version is None:
        last = addresses.knowledge.standing(rule, since.key) if since and cell.state is State.REMOVED else None
        return link._replace(href=addresses.version_href(last) if last else "")
    if diff and diff.old.key != diff.new.key and has_words(diff.old) and has_words(diff.new):
        href = addresses.comparison_href(diff.old, diff.new)
    else:
        href = addresses.version_href(version, cell.clause)
    basis = [version.basis] * (version.basis is not Basis.PRINTED) + ["partial"] * version.partial
    labelled = cell.state is not State.NOT_HELD and not cell.carried_over
    return link._replace(href=href, basis=", ".join(basis) if labelled else "")
