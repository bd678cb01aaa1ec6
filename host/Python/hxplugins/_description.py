"""Dicts that are written as in a job, and whose numbers may be arrays."""
from __future__ import annotations

import json
import os
from collections.abc import Mapping
from typing import Any, Union

import numpy as np
from numpy.typing import NDArray

from ._library import HxError
from ._session import Session

Numbers = Union[float, NDArray[np.float64]]


class Described:
    """An object that may stand in a dict for its own description."""

    _description: Any


class Parts:
    """A description, taken apart into what goes to the library as JSON and what goes as arrays.

    fixed:    the JSON
    numbers:  the rest, by paths such as "hot.parameters.finHeight"
    sweeps:   the paths of the lists and ranges that stayed in the JSON
    """

    def __init__(self, description: Mapping[str, Any], session: Session, *, opens_scalars: bool, opens_lists: bool) -> None:
        self.numbers: dict[str, Numbers] = {}
        self.sweeps: list[str] = []
        self._session, self._opens_scalars, self._opens_lists = session, opens_scalars, opens_lists
        self.fixed = self._section(description, "", None)

    def _section(self, section: Mapping[str, Any], prefix: str, model: object) -> dict[str, Any]:
        fixed: dict[str, Any] = {}
        for key, value in section.items():
            path = f"{prefix}{key}"
            if isinstance(value, (str, bool)) or value is None:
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
            elif (array := _as_numbers(path, value)).ndim == 0:
                self._scalar(fixed, key, path, float(array))
            else:
                self.numbers[path] = array
        return fixed

    def _scalar(self, fixed: dict[str, Any], key: str, path: str, value: float) -> None:
        # A fluid whose numbers are open is checked row by row, and cannot be a table.
        if self._opens_scalars and "fluid." not in path:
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
    """The description with some values changed. A key may be a path, a dict is merged unless it is a fluid, and None removes a key."""
    result = dict(description)
    for path, value in changes.items():
        key, _, rest = path.partition(".")
        if rest or (isinstance(value, Mapping) and key != "fluid" and "from" not in value):
            result[key] = merged(_as_section(key, result.get(key)), {rest: value} if rest else value)
        elif value is None:
            result.pop(key, None)
        else:
            result[key] = value
    return result


def to_json(description: object) -> str:
    return json.dumps(description, default=_plain)


def _as_section(key: str, value: object) -> Mapping[str, Any]:
    value = value._description if isinstance(value, Described) else value
    return value if isinstance(value, Mapping) else {"name": value} if key == "fluid" and isinstance(value, str) else {}


def _as_numbers(path: str, value: object) -> NDArray[np.float64]:
    try:
        return np.array(value, dtype=np.float64)
    except (TypeError, ValueError) as error:
        raise HxError(f"{path}: an array must hold plain numbers in SI ({error}).") from None


def _plain(value: object) -> object:
    if isinstance(value, Described):
        return value._description
    if isinstance(value, Mapping):
        return dict(value)
    return os.fspath(value) if isinstance(value, os.PathLike) else np.asarray(value, dtype=float).tolist()
