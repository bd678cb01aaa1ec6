"""Dicts that are written as in a job, and whose numbers may be arrays."""
from __future__ import annotations

import json
import os
import warnings
from collections.abc import Mapping
from typing import Any, Union

import numpy as np
from numpy.typing import NDArray

from ._frames import is_series
from ._library import HxError, Note
from ._session import Session
from ._values import File

Numbers = Union[float, NDArray[np.float64]]


class Described:
    """An object that may stand in a dict for its own description."""

    _description: Any


class Bound:
    """An object that may stand as the model of a side, for the keys that describe it."""

    def _keys(self) -> dict[str, Any]:
        raise NotImplementedError


class Parts:
    """A description, taken apart into what goes to the library as JSON and what goes as arrays.

    fixed:    the JSON
    numbers:  the rest, by paths such as "hot.parameters.finHeight"
    sweeps:   the paths of the lists and ranges that stayed in the JSON

    A number of `written` stays in the JSON for as long as it has that value.
    """

    def __init__(
        self, description: Mapping[str, Any], session: Session, *, opens_scalars: bool, opens_lists: bool, written: Mapping[str, float] = {}
    ) -> None:
        self._written = written
        self._first_series: tuple[str, Any] | None = None
        self.numbers: dict[str, Numbers] = {}
        self.sweeps: list[str] = []
        self._session, self._opens_scalars, self._opens_lists = session, opens_scalars, opens_lists
        self.fixed = self._section(description, "", None)

    def _section(self, section: Mapping[str, Any], prefix: str, model: object) -> dict[str, Any]:
        fixed: dict[str, Any] = {}
        for key, value in section.items():
            path = f"{prefix}{key}"
            if isinstance(value, (str, bool, File)) or value is None:
                fixed[key] = value
            elif isinstance(value, (float, int)):
                self._scalar(fixed, key, path, value)
            elif isinstance(value, Described):
                fixed.update(self._section({key: value._description}, prefix, model))
            elif isinstance(value, os.PathLike) or self._is_one_value(model, key, value):
                fixed[key] = value
            elif isinstance(value, Mapping) and "from" not in value:
                fixed[key] = self._section(value, path + ".", section.get("model") if key == "parameters" else None)
            elif self._is_sweep(value):
                fixed[key] = value
                self.sweeps.append(path)
            elif (array := as_numbers(path, value)).ndim == 0 and not isinstance(array, np.ma.MaskedArray):
                self._scalar(fixed, key, path, float(array))
            else:
                self.numbers[path] = array
                self._check_index(path, value)
        return fixed

    def _check_index(self, path: str, value: Any) -> None:
        if is_series(value):
            first, index = self._first_series = self._first_series or (path, value.index)
            if len(index) == len(value) and not index.equals(value.index):
                warnings.warn(f"{first} and {path} have different indexes, but are paired by position. Put them in one DataFrame.", Note)

    def _scalar(self, fixed: dict[str, Any], key: str, path: str, value: float) -> None:
        # A fluid whose numbers are open is checked row by row, and cannot be a table.
        if self._opens_scalars and "fluid." not in path and self._written.get(path) != value:
            self.numbers[path] = value
        else:
            fixed[key] = value

    def _is_one_value(self, model: object, key: str, value: object) -> bool:
        """The vertices of a polygon and the columns of a table do not broadcast."""
        kind = self._session.parameter_kinds(model).get(key.lower()) if isinstance(model, str) else None
        is_measured = model is None and key.lower() == "measured"
        return is_measured or kind in ("polygon", "polygons") or (kind == "table" and isinstance(value, Mapping))

    def _is_sweep(self, value: object) -> bool:
        if isinstance(value, (list, tuple)):
            return not self._opens_lists or any(isinstance(item, (str, Mapping)) for item in value)
        return isinstance(value, Mapping)


def merged(description: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
    """The description with some values changed. A key may be a path, and None removes a key.

    A dict is merged, unless it is a fluid or measured points. A surface replaces the side's own, and the other changes apply to it.
    """
    result = dict(description)
    for path, value in sorted(changes.items(), key=lambda item: not _brings_surface(item[1])):
        key, _, rest = path.partition(".")
        key = key if key in result else next((known for known in description if known.lower() == key.lower()), key)
        if not rest and isinstance(value, Bound):
            if key != "model":
                raise HxError(f'a surface cannot stand as {key}. Give it as the model of a side, like "hot": {{"model": fin, ...}}.')
            result = {**{name: old for name, old in result.items() if name not in ("parameters", "blending", "measured")}, **value._keys()}
        elif rest or (isinstance(value, Mapping) and key not in ("fluid", "measured") and "from" not in value):
            result[key] = merged(_as_section(key, result.get(key)), {rest: value} if rest else value)
        elif value is None:
            result.pop(key, None)
        else:
            result[key] = value
    return result


def to_json(description: object) -> str:
    return json.dumps(description, default=_plain)


def identity(description: object) -> str:
    """Like the JSON, but short, however large its tables are."""
    return json.dumps(description, default=lambda value: [value.name, value.digest] if isinstance(value, File) else _plain(value))


def with_measured_sizes(side: Mapping[str, Any]) -> dict[str, Any]:
    """Says that the measured points are of the side's present parameters, so that they are not fitted anew to changed ones."""
    measured, parameters = side.get("measured"), side.get("parameters")
    measured = {"table": measured} if isinstance(measured, File) else measured
    if not isinstance(measured, Mapping) or not isinstance(parameters, Mapping):
        return dict(side)
    said = measured.get("parameters", {})
    single = {key: value for key, value in parameters.items() if np.isscalar(value) or isinstance(value, File)}
    return {**side, "measured": {**measured, "parameters": merged(single, said)}}


def _brings_surface(value: object) -> bool:
    return isinstance(value, Bound) or (isinstance(value, Mapping) and isinstance(value.get("model"), Bound))


def _as_section(key: str, value: object) -> Mapping[str, Any]:
    value = value._description if isinstance(value, Described) else value
    return value if isinstance(value, Mapping) else {"name": value} if key == "fluid" and isinstance(value, str) else {}


def as_numbers(path: str, value: Any) -> NDArray[np.float64]:
    """A copy, with NaN for what is missing. A masked array keeps its mask."""
    try:
        if isinstance(value, np.ma.MaskedArray):
            mask = np.broadcast_to(value.mask, value.shape)
            return masked(np.where(mask, np.nan, value.data).astype(np.float64), mask)
        return np.array(value.to_numpy(float, na_value=np.nan) if is_series(value) else value, dtype=np.float64)
    except (TypeError, ValueError) as error:
        raise HxError(f"{path}: an array must hold plain numbers in SI ({error}).") from None


def masked(array: NDArray[Any], mask: NDArray[np.bool_]) -> NDArray[Any]:
    result: NDArray[Any] = np.ma.MaskedArray(array, np.broadcast_to(mask, array.shape).copy())  # type: ignore[no-untyped-call]
    return result


def _plain(value: object) -> object:
    if isinstance(value, File):
        return value.uri
    if isinstance(value, Described):
        return value._description
    if isinstance(value, Mapping):
        return dict(value)
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    array = np.asarray(as_numbers("a table", value))
    return np.where(np.isnan(array), np.array(None), array).tolist()
