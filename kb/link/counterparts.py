"""Finds the rules of different rule sets that are on one subject."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from kb.knowledge import Knowledge
from kb.link.pairing import Pairing
from kb.records import Counterpart


def find_counterparts(knowledge: Knowledge, pairings: Sequence[Pairing]) -> Knowledge:
    """Enters the counterparts that a person has named."""
    numbered = {(version.edition, version.number): version for version in knowledge.versions}
    found = [
        Counterpart(rule=a.rule, other=b.rule, score=1.0, version=a.key, other_version=b.key, corrected=True)
        for pairing in pairings
        if pairing.together
        and (a := numbered.get((pairing.edition, pairing.number)))
        and (b := numbered.get((pairing.other_edition, pairing.other_number)))
        and knowledge.edition[a.edition].rule_set != knowledge.edition[b.edition].rule_set
    ]
    return replace(knowledge, counterparts=tuple(found))
