"""Turns jobs and their results into bytes."""

from __future__ import annotations

import copyreg
import io
import pickle
from collections.abc import Callable
from dataclasses import fields, is_dataclass
from operator import attrgetter, methodcaller
from typing import Any

_Reducer = Callable[[Any], Any]


def packed(value: object) -> bytes:
    stream = io.BytesIO()
    pickler = pickle.Pickler(stream, pickle.HIGHEST_PROTOCOL)
    pickler.dispatch_table = _REDUCERS
    pickler.dump(value)
    return stream.getvalue()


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
