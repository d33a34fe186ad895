"""Turns jobs and their results into bytes, and takes nothing but records back from bytes that were stored."""

from __future__ import annotations

import copyreg
import io
import pickle
import sys
from collections.abc import Callable
from dataclasses import fields, is_dataclass
from enum import Enum
from operator import attrgetter, methodcaller
from typing import Any

PACKAGES = ("corpus", "extract", "kb", "site_gen", "ruletrace")
_HARMLESS = {
    ("builtins", "list"),
    ("builtins", "int"),
    ("collections", "Counter"),
    ("collections", "defaultdict"),
    ("datetime", "date"),
}

_Reducer = Callable[[Any], Any]


def packed(value: object) -> bytes:
    stream = io.BytesIO()
    pickler = pickle.Pickler(stream, pickle.HIGHEST_PROTOCOL)
    pickler.dispatch_table = _REDUCERS
    pickler.dump(value)
    return stream.getvalue()


def records_in(stored: bytes) -> Any:
    """Raises `pickle.UnpicklingError` for anything else."""
    return _RecordsOnly(io.BytesIO(stored)).load()


class _Reducers(dict[type, _Reducer]):
    """Packs a record as a call of its class. The usual way looks up the fields anew for each, at twice the cost."""

    def __missing__(self, kind: type) -> _Reducer:
        if kind in copyreg.dispatch_table:
            return copyreg.dispatch_table[kind]
        if issubclass(kind, tuple) and hasattr(kind, "_fields"):
            self[kind] = lambda record: (kind, (*record,))
        elif not is_dataclass(kind):
            raise KeyError(kind)
        elif len(own := fields(kind)) > 1 and all(field.init and not field.kw_only for field in own):
            values = attrgetter(*(field.name for field in own))
            self[kind] = lambda record: (kind, values(record))
        else:
            self[kind] = methodcaller("__reduce_ex__", pickle.HIGHEST_PROTOCOL)
        return self[kind]


_REDUCERS = _Reducers()


class _RecordsOnly(pickle.Unpickler):
    """A knowledge base may come from somebody else, so its cache may load record classes but no other callable."""

    def find_class(self, module: str, name: str) -> Any:
        if (module, name) in _HARMLESS:
            return super().find_class(module, name)
        if module.partition(".")[0] in PACKAGES:
            found = getattr(sys.modules.get(module), name, None)
            if isinstance(found, type) and (is_dataclass(found) or issubclass(found, Enum | tuple)):
                return found
        raise pickle.UnpicklingError(f"{module}.{name} is not a record")
