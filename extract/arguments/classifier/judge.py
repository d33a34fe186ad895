"""Classifies passages with the weights that ship in the package."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

from extract.arguments.classifier.features import features
from extract.arguments.classifier.judgment import Judgment, Passage
from extract.arguments.classifier.network import Network

_BATCH = 500  # passages at a time, which bounds the memory that a long hearing takes
_network = cache(Network.load)


def classify(passages: Sequence[Passage]) -> list[Judgment]:
    """A judgment for each passage, which does not depend on the others. The weights are loaded on first use."""
    judgments: list[Judgment] = []
    for start in range(0, len(passages), _BATCH):
        judgments += _network().judge([features(passage) for passage in passages[start : start + _BATCH]])
    return judgments
