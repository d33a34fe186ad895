"""Values as compressed bytes, so that a process can pass on, compare and keep much more than it could hold."""

from __future__ import annotations

import copyreg
import io
import pickle
from collections.abc import Callable
from dataclasses import fields, is_dataclass
from hashlib import sha256
from itertools import repeat
from operator import attrgetter
from typing import Any, Generic, TypeVar, cast

import zstandard

Value = TypeVar("Value", covariant=True)
_Reducer = Callable[[Any], Any]

LEVEL = 3  # zstd's default: about a fifth of the pickle's size, at several times the speed of pickling


class Packed(Generic[Value]):
    """A value that is unpacked only by the job that needs it. A job's key counts only its digest."""

    __slots__ = ("data", "digest")

    def __init__(self, value: Value) -> None:
        plain = pickled(value)
        self.digest, self.data = sha256(plain).digest(), zstandard.compress(plain, LEVEL)

    def get(self) -> Value:
        return cast(Value, unpacked(self.data))


def pickled(value: object) -> bytes:
    return _dump(value, _REDUCERS)


def unpacked(data: bytes) -> Any:
    """Only for bytes that this user's own ruletrace made."""
    return pickle.loads(zstandard.decompress(data))


def digest_of(value: object) -> str:
    """Values with equal digests are equal. Equal values nearly always have equal digests."""
    return sha256(_dump(value, _KEY_REDUCERS)).hexdigest()[:32]


def _dump(value: object, reducers: _Reducers) -> bytes:
    stream = io.BytesIO()
    pickler = pickle.Pickler(stream, pickle.HIGHEST_PROTOCOL)
    pickler.dispatch_table = reducers
    pickler.dump(value)
    return stream.getvalue()


class _Reducers(dict[type, _Reducer]):
    """Packs a frozen record as its fields alone. The usual way costs twice as much, and keeps cached properties."""

    def __missing__(self, kind: type) -> _Reducer:
        if kind in copyreg.dispatch_table:
            return copyreg.dispatch_table[kind]
        if issubclass(kind, tuple) and hasattr(kind, "_fields"):
            self[kind] = lambda record: (kind, (*record,))
        elif is_dataclass(kind) and cast(Any, kind).__dataclass_params__.frozen and len(fields(kind)) > 1:
            names = tuple(field.name for field in fields(kind))
            values = attrgetter(*names)
            self[kind] = lambda record: (_record, (kind, names, *values(record)))
        else:
            raise KeyError(kind)
        return self[kind]


def _record(kind: type, names: tuple[str, ...], *values: object) -> object:
    record: object = object.__new__(kind)
    any(map(object.__setattr__, repeat(record), names, values))
    return record


_REDUCERS = _Reducers()
_KEY_REDUCERS = _Reducers({Packed: lambda packed: (bytes, (packed.digest,))})
