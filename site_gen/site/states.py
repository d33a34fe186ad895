"""The state of a concordance cell as a link, for the map, the concordance and a rule's timeline."""

from __future__ import annotations

from typing import NamedTuple

from extract.model.vocabulary import Basis
from site_gen.site.addresses import Addresses
from site_gen.tables.concordance import Cell, has_words
from site_gen.tables.states import State


class StateLink(NamedTuple):
    state: State
    words: str
    href: str = ""  # the comparison if there is one, or else the text
    basis: str = ""  # empty for a text that was printed whole


def state_link(cell: Cell, addresses: Addresses) -> StateLink:
    version, diff = cell.version, cell.diff
    if version is None:
        return StateLink(cell.state, cell.state_words)
    if diff and diff.old.key != diff.new.key and has_words(diff.old) and has_words(diff.new):
        href = addresses.comparison_href(diff.old, diff.new)
    else:
        href = addresses.version_href(version, cell.clause)
    basis = [version.basis] * (version.basis is not Basis.PRINTED) + ["partial"] * version.partial
    labelled = cell.state is not State.NOT_HELD and not cell.carried_over
    return StateLink(cell.state, cell.state_words, href, ", ".join(basis) if labelled else "")
