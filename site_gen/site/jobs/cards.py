"""Each rule packed by itself, so that a job can be given just the rules that its pages show or link to."""

from __future__ import annotations

import pickle
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import NamedTuple

from corpus.packing import Packed, pickled
from kb.knowledge import Knowledge
from kb.parts.divided import within
from site_gen.site.addresses import Addresses, FileAddress


class Card(NamedTuple):
    data: bytes  # the rule, its versions and its address
    files: tuple[str, ...]  # in which its versions stand


def card_of(rule: str, addresses: Addresses) -> Card:
    knowledge = addresses.knowledge
    versions = knowledge.versions_of(rule)
    files = dict.fromkeys(version.source.file for version in versions)
    return Card(pickled((knowledge.rule[rule], versions, addresses.rules[rule])), tuple(files))


class Deck(NamedTuple):
    """Some rules of any parts, and the files that they or a job's other records stand in."""

    cards: tuple[bytes, ...]
    files: dict[str, FileAddress]

    @classmethod
    def of(cls, cards: Iterable[Card], more_files: Iterable[str], files: Mapping[str, FileAddress]) -> Deck:
        cards = list(cards)
        names = dict.fromkeys([*more_files, *(name for card in cards for name in card.files)])
        return cls(tuple(card.data for card in cards), {name: files[name] for name in names if name in files})

    def beside(self, catalog: Packed[Knowledge], records: Knowledge) -> Addresses:
        """The addresses, and through them the knowledge, of `records` and these rules together."""
        own, cards = Addresses(within(catalog.get(), records)), [pickle.loads(data) for data in self.cards]
        files = {**own.files, **self.files}
        knowledge = replace(
            own.knowledge,
            rules=(*records.rules, *(rule for rule, _, _ in cards)),
            versions=(*records.versions, *(version for _, versions, _ in cards for version in versions)),
            documents=tuple({each.key: each for file in files.values() for each in file.documents}.values()),
            inferences=tuple(dict.fromkeys(each for file in files.values() for each in file.guesses)),
        )
        rules = {**own.rules, **{rule.key: address for rule, _, address in cards}}
        return Addresses(knowledge, rules, files)
