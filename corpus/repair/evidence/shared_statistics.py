"""Sends a cohort's statistics along with many jobs, at the cost of packing and opening them once."""

from __future__ import annotations

import pickle
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, Generic, TypeVar, cast

Contents = TypeVar("Contents")
Item = TypeVar("Item")

_last_opened: dict[bytes, object] = {}


class Parcel(Generic[Contents]):
    """Holds `make(*arguments)`, which a process works out the first time that it opens the parcel."""

    def __init__(self, make: Callable[..., Contents], *arguments: Any) -> None:
        self._packed = pickle.dumps((make, arguments), pickle.HIGHEST_PROTOCOL)

    def open(self) -> Contents:
        contents = _last_opened.get(self._packed)
        if contents is None:
            forget_parcels()
            make, arguments = pickle.loads(self._packed)
            contents = _last_opened[self._packed] = make(*arguments)
        return cast(Contents, contents)


def forget_parcels() -> None:
    _last_opened.clear()


def shares(items: Sequence[Item], sizes: Iterable[int], least: int) -> Iterator[list[Item]]:
    """The items in order. Each share but the last comes to a size of `least` or more."""
    share, filled = list[Item](), 0
    for item, size in zip(items, sizes, strict=True):
        share.append(item)
        filled += size
        if filled >= least:
            yield share
            share, filled = [], 0
    if share:
        yield share
