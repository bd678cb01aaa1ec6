"""The values that JSON cannot carry as they are: tables, which are read once, and plain numbers that a job wants a unit for."""
from __future__ import annotations

import base64
import contextlib
import hashlib
import numbers
import os
import re
from collections.abc import Mapping
from typing import Any, Callable

from ._frames import is_frame, to_csv
from ._session import Session

# A file that is larger has too many rows for a table, and is left for the library to refuse.
_MOST_BYTES = 1 << 28

_TEMPERATURES = ("inlettemperature", "outlettemperature", "saturationtemperature", "dewpoint", "wetbulb")
_KINDS = {"table": "table", "measured": "table", "fluid": "fluid", **dict.fromkeys(_TEMPERATURES, "K")}
_UNITS = ("K", "rad")

# Other text may be the vertices themselves, or one coordinate.
_POLYGON_FILE = re.compile(r"[^|]*\.[A-Za-z][^ .|]{2,}")


class File:
    """The bytes of a table. They go with every copy and pickle, and the library is given them in place of a path."""

    def __init__(self, data: bytes, name: str | None = None) -> None:
        self.digest = hashlib.sha256(data).hexdigest()
        self.name = name or f"DataFrame {self.digest[:6]}"
        self.uri = f"data:;base64,{base64.b64encode(data).decode()}#{self.name}"

    def __repr__(self) -> str:
        return f"<{self.name}>"


class Files:
    """The tables of one surface, fluid or exchanger. Each path is read the first time that it is seen, and never again."""

    def __init__(self, session: Session) -> None:
        self._session = session
        self._read: dict[str, File] = {}

    def hold(self, description: Mapping[str, Any], folder: str = "") -> dict[str, Any]:
        """The description with a File in place of each path and each DataFrame."""
        def held(kind: str, value: Any) -> Any:
            if kind in ("table", "fluid") and is_frame(value):
                return File(to_csv(value)) if kind == "table" else {"table": File(to_csv(value))}
            if not isinstance(value, (str, os.PathLike)):
                return value
            path = os.fsdecode(value).strip()
            is_path = kind == "table" or (kind.startswith("polygon") and _POLYGON_FILE.fullmatch(path))
            return self._file(path, folder) if is_path else value

        return _rewritten(description, held, self._session, {})

    def _file(self, path: str, folder: str) -> File | str:
        """A path that cannot be read stays, so that the library says what is wrong with it."""
        for full in (os.path.join(folder, path), os.path.join(folder, path.replace("\\", os.sep))):
            if path not in self._read and os.path.isfile(full) and os.path.getsize(full) <= _MOST_BYTES:
                with contextlib.suppress(OSError), open(full, "rb") as file:
                    self._read.setdefault(path, File(file.read(), path))
        return self._read.get(path, path)


def with_units(description: Mapping[str, Any], session: Session) -> dict[str, Any]:
    """The description with "K" or "rad" beside each plain number that a job would refuse without it."""
    def written(kind: str, value: Any) -> Any:
        is_plain = isinstance(value, numbers.Real) and not isinstance(value, bool)
        return f"{float(value)!r} {kind}" if kind in _UNITS and is_plain else value

    return _rewritten(description, written, session, {})


def _rewritten(
    section: Mapping[str, Any], change: Callable[[str, Any], Any], session: Session, of_parameters: Mapping[str, str], within: str = ""
) -> dict[str, Any]:
    """Each value is changed according to its kind, which is a parameter's kind or unit, or one of _KINDS; else it is empty."""
    for key, topic in ("construction", "constructions"), ("model", "models"):
        names = section.get(key)
        for name in names if isinstance(names, (list, tuple)) else [names]:
            of_parameters = {**of_parameters, **session.parameter_kinds(name, topic)} if isinstance(name, str) else of_parameters

    def new(name: str, kind: str, value: Any) -> Any:
        if isinstance(value, (list, tuple)):
            return [new(name, kind, item) for item in value]
        if isinstance(value, Mapping) and kind in _UNITS:
            return {key: change(kind, item) if key in ("from", "to") else item for key, item in value.items()}
        return _rewritten(value, change, session, of_parameters, name) if isinstance(value, Mapping) else change(kind, value)

    kinds = of_parameters if within == "parameters" else {} if within == "columns" else _KINDS
    return {key: new(str(key).lower(), kinds.get(str(key).lower(), ""), value) for key, value in section.items()}
