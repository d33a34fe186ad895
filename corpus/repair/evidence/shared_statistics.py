"""Batches the work of repair, and shares a cohort's statistics among its jobs without rebuilding them for each."""

from __future__ import annotations

import gc
import pickle
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, Generic, TypeVar, cast

Contents = TypeVar("Contents")
Item = TypeVar("Item")

_last_opened: dict[bytes, object] = {}


class Shared(Generic[Contents]):
    """The value of `make(*arguments)`: pickled once, and computed once in each process that asks for it."""

    def __init__(self, make: Callable[..., Contents], *arguments: Any) -> None:
        self._packed = pickle.dumps((make, arguments), pickle.HIGHEST_PROTOCOL)

    def get(self) -> Contents:
        contents = _last_opened.get(self._packed)
        if contents is None:
            forget_shared()
            make, arguments = pickle.loads(self._packed)
            contents = _last_opened[self._packed] = make(*arguments)
        return cast(Contents, contents)


def forget_shared() -> None:
    """Collects at once. Statistics that cache their own methods are cycles, which would pile up cohort after cohort."""
    if _last_opened:
        _last_opened.clear()
        gc.collect()


def batches(items: Sequence[Item], sizes: Iterable[int], least: int) -> Iterator[list[Item]]:
    """The items in order, in batches. The sizes in each batch but the last add up to `least` or more."""
    batch, filled = list[Item](), 0
    for item, size in zip(items, sizes, strict=True):
        batch.append(item)
        filled += size
        if filled >= least:
            yield batch
            batch, filled = [], 0
    if batch:
        yield batch
