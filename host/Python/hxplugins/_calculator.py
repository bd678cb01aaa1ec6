"""Arrays through hx_prepare and hx_compute."""
from __future__ import annotations

import ctypes
import functools
import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ._description import Numbers, identity, masked, to_json
from ._library import OK, HxError
from ._session import Handle, Session

Table = dict[str, NDArray[Any]]

# A scalar is never spread over more rows than this.
_PIECE = 4096
_MOST_PREPARED = 64


class Prepared(NamedTuple):
    handle: Handle
    outputs: list[str]


class Rows(NamedTuple):
    """`values` has a first axis for the outputs. `messages` is None unless it was asked for."""

    outputs: list[str]
    values: NDArray[np.float64]
    status: NDArray[np.uint8]
    messages: NDArray[np.object_] | None


class Calculator:
    """Computes one kind of thing, and keeps what it has prepared, so that only the numbers cross in a repeated call."""

    def __init__(self, session: Session, kind: str) -> None:
        self._session, self._kind = session, kind
        self._prepared: dict[tuple[str, str, str], Prepared] = {}

    def __reduce__(self) -> tuple[type[Calculator], tuple[Session, str]]:
        return Calculator, (self._session, self._kind)

    def prepare(self, fixed: Mapping[str, Any], numbers: Mapping[str, Numbers], outputs: Sequence[str]) -> Prepared:
        """With no outputs, they are the columns that a job would have."""
        key = identity(fixed), ",".join(numbers), ",".join(outputs)
        if (prepared := self._prepared.get(key)) is not None:
            return prepared

        if odd := [name for name in [*numbers, *outputs] if "," in name or len(name.split()) != 1]:
            raise HxError(f"{odd[0]!r} is not a name. Give one word for each key or output.")

        library = self._session.library
        texts = (text.encode() for text in (self._kind, to_json(fixed), *key[1:]))
        value = self._session.call(library.hx_prepare, self._session.handle, *texts)
        handle = Handle(self._session, value, library.hx_discard)
        self._session.pass_on_notes()
        if len(self._prepared) >= _MOST_PREPARED:
            self._prepared.clear()
        prepared = self._prepared[key] = Prepared(handle, library.hx_outputs(value).decode().split(","))
        return prepared

    def rows(self, fixed: Mapping[str, Any], numbers: Mapping[str, Numbers], outputs: Sequence[str], explain: bool = False) -> Rows:
        (handle, names), shape = self.prepare(fixed, numbers, outputs), common_shape(numbers)
        count, width = math.prod(shape), len(names)
        scalars = np.array([0 if isinstance(value, np.ndarray) else value for value in numbers.values()], dtype=np.float64)
        arrays = {i: np.broadcast_to(value, shape).reshape(-1) for i, value in enumerate(numbers.values()) if isinstance(value, np.ndarray)}
        values, status = np.empty((width, count)), np.empty(count, np.uint8)
        messages = np.full(count, "", dtype=object) if explain else None
        for start in range(0, count, _PIECE):
            piece = slice(start, min(start + _PIECE, count))
            inputs = np.repeat(scalars[:, None], piece.stop - start, axis=1)
            for i, array in arrays.items():
                inputs[i] = array[piece]
            values[:, piece] = self._compute(handle, inputs, width, status[piece], None if messages is None else messages[piece])
        found: list[Any] = [values.reshape(width, *shape), status.reshape(shape), None if messages is None else messages.reshape(shape)]
        if masks := [value.mask for value in numbers.values() if isinstance(value, np.ma.MaskedArray)]:
            found = [None if array is None else masked(array, functools.reduce(np.logical_or, masks)) for array in found]
        return Rows(names, *found)

    def table(self, fixed: Mapping[str, Any], numbers: Mapping[str, Numbers], outputs: Sequence[str] = ()) -> Table:
        """The outputs, status and message as columns. Even one row is an array, which is what a DataFrame needs."""
        names, values, status, messages = self.rows(fixed, numbers, outputs, explain=True)
        assert messages is not None
        shape = status.shape or (1,)
        columns = dict(zip(names, values.reshape(len(names), *shape)))
        return {**columns, "status": status.reshape(shape), "message": messages.reshape(shape)}

    def _compute(
        self, handle: Handle, inputs: NDArray[np.float64], width: int, status: NDArray[np.uint8], messages: NDArray[np.object_] | None
    ) -> NDArray[np.float64]:
        outputs, pointers = np.empty((width, status.size)), np.empty(status.size, np.uintp)
        addresses = inputs.ctypes.data, outputs.ctypes.data, status.ctypes.data, None if messages is None else pointers.ctypes.data
        worst = self._session.call(self._session.library.hx_compute, handle.value, status.size, *addresses)
        if worst < OK:
            raise self._session.error()
        if worst != OK and messages is not None:
            distinct, which = np.unique(pointers, return_inverse=True)
            messages[:] = np.array([ctypes.string_at(pointer).decode() for pointer in distinct.tolist()], dtype=object)[which]
        # Only a call that is ok brings the notes of its rows, and one with no rows is.
        if self._kind == "exchanger" and (worst == OK or self._session.library.hx_compute(handle.value, 0, None, None, None, None) == OK):
            self._session.pass_on_notes()
        return outputs


def common_shape(numbers: Mapping[str, Numbers]) -> tuple[int, ...]:
    shapes = {path: value.shape for path, value in numbers.items() if isinstance(value, np.ndarray)}
    try:
        return np.broadcast_shapes(*shapes.values()) if shapes else ()
    except ValueError:
        listed = ", ".join(f"{path} {shape}" for path, shape in shapes.items())
        raise ValueError(f"these shapes do not broadcast: {listed}. For every combination, give each array an axis of its own.") from None
