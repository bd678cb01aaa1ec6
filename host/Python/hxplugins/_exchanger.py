from __future__ import annotations

import contextlib
import copy
import inspect
import json
import os
from collections.abc import Mapping
from typing import Any, Callable, TypeVar, overload

import numpy as np
from numpy.typing import NDArray

from ._calculator import Calculator, Table
from ._description import Parts, masked, merged, to_json, with_measured_sizes
from ._frames import is_frame, is_series, rate_frame, rate_row
from ._library import ERROR, EXTRAPOLATED, OK, HxError
from ._session import Session
from ._values import Files, with_units

_STATUSES = {"ok": OK, "extrapolated": EXTRAPOLATED, "error": ERROR}
_SIDES = ("hot", "cold")

# A side gives its flow by one key of the first, and its humidity by one of the second.
_MEASURES = ({"massflow", "volumeflow", "facevelocity"}, {"relativehumidity", "humidityratio", "dewpoint", "wetbulb"})

_KEYS = """
The keys of an exchanger:
    the core      name, hot, cold, arrangement, ua, length, segments, nominal, outputs
    hardware      construction, parameters, find
    the wall      wallResistance, wallThickness, wallConductivity, wallArea, wallDensity, conductionArea
    a target      duty, effectiveness, pinch

The keys of hot and of cold:
    the stream    fluid, massFlow, volumeFlow, faceVelocity, inletTemperature, pressure, saturationTemperature, saturated
    humid air     relativeHumidity, humidityRatio, dewPoint, wetBulb
    the surface   model, parameters, blending, measured, finConductivity, hFactor, frictionFactor, fouling; or h, area
    its size      flowArea, channels, layers, width, length, frontalArea, passes
    its drop      entranceLoss, exitLoss, pressureDrop, pressureDropFlow
    a target      outletTemperature, maxPressureDrop

`Host.models`, `Host.fluids` and `Host.constructions` list the parameters of each.
"""

_Method = TypeVar("_Method", bound=Callable[..., Any])


def names_the_keys(method: _Method) -> _Method:
    """Adds them to its help."""
    method.__doc__ = f"{inspect.getdoc(method)}\n{_KEYS}"
    return method


class Exchanger:
    """An exchanger that is to be rated again and again, from `Host.exchanger`. Threads may share it, and run in parallel.

    It reads each table once and keeps it, as do its copies and pickles. To read a file that has changed, make a new one.
    """

    def __init__(self, session: Session, description: Mapping[str, Any], folder: str = "") -> None:
        if "exchangers" in description:
            raise HxError('this is a whole job. Give its path, or one of its exchangers, such as job["exchangers"][0].')
        self._session, self._files, self._calculator = session, Files(session), Calculator(session, "exchanger")
        self._flows: dict[str, float] = {}
        description = merged({}, description)

        # A name that is wrong is raised by rate, unless the changes correct it.
        with contextlib.suppress(HxError):
            description = self._files.hold(description, folder)
        sides = {name: with_measured_sizes(description[name]) for name in _SIDES if isinstance(description.get(name), Mapping)}
        self._description = copy.deepcopy({**description, **sides})

    def __repr__(self) -> str:
        return f"Exchanger({self._description!r})"

    @overload
    def rate(self, changes: Mapping[str, Any] | None = None) -> Table: ...

    @overload
    def rate(self, changes: object) -> Any: ...

    @names_the_keys
    def rate(self, changes: Any = None) -> Any:
        """Rates it, or sizes it if it has a target, as `Host.rate` does.

        `changes` holds for this call alone. It is nested like the exchanger, or has paths for keys, such as {"hot.massFlow": 0.2}.
        None removes a key. A DataFrame with paths for columns gives a DataFrame with its index, and one of its rows gives a Series.
        """
        if is_frame(changes) or is_series(changes):
            return (rate_frame if is_frame(changes) else rate_row)(lambda row: self._rate(row, has_index=True), changes)
        if changes and not isinstance(changes, Mapping):
            raise TypeError(f"the changes must be a dict, a DataFrame or a row from loc or iterrows, and not {type(changes).__name__}.")
        return self._rate(changes or {}, has_index=False)

    def _rate(self, changes: Mapping[str, Any], has_index: bool) -> Table:
        nested = _lowered(merged({}, changes))
        description = merged(_without_replaced(self._description, nested), changes)
        description = self._with_written_flows(self._files.hold(description), nested)
        parts = self._parts(description)
        arrays = {path: value for path, value in parts.numbers.items() if isinstance(value, np.ndarray)}
        if has_index and (others := [*parts.sweeps, *(path for path in arrays if path.lower() not in _lowered(changes))]):
            raise HxError(f"{others[0]} has several values, but each row must have one result. Give it one value, or a column.")
        if parts.sweeps and arrays:
            raise HxError(
                f"{parts.sweeps[0]} is a list or a range, which gives every combination, but {next(iter(arrays))} is an array, which "
                "broadcasts. Use only one of the two kinds: np.array turns a list of numbers into an array.")
        if parts.sweeps:
            return self._rate_as_job(with_units(description, self._session))

        outputs = {"outputs": description["outputs"]} if description.get("outputs") else {}
        results = self._calculator.table({**parts.fixed, **outputs}, parts.numbers)
        shape = results["status"].shape
        shown = changes if has_index else arrays
        inputs = {_column_of(path, results): _spread(value, shape) for path, value in shown.items() if path not in ("ua", "name")}
        return {"case": np.full(shape, description.get("name", "exchanger 1"), dtype=object), **inputs, **results}

    def _parts(self, description: Mapping[str, Any]) -> Parts:
        def taken_apart(whole: Mapping[str, Any], written: Mapping[str, float]) -> Parts:
            core = {key: value for key, value in whole.items() if key not in ("name", "outputs")}
            return Parts(core, self._session, opens_scalars=True, opens_lists=False, written=written)

        if not any(isinstance(side := description.get(name), Mapping) and "measured" in side for name in _SIDES):
            return taken_apart(description, {})

        # Measured points are of one surface, so the library must see that its sizes do not vary.
        own = taken_apart(self._description, {}).numbers
        parts = taken_apart(description, {path: value for path, value in own.items() if not isinstance(value, np.ndarray)})
        parts.fixed = with_units(parts.fixed, self._session)
        return parts

    def _with_written_flows(self, changed: dict[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
        """A given drop holds at the flow of the description, as in an FMU, unless the changes give the drop anew."""
        for name, side in changed.items():
            if name.lower() in _SIDES and name.lower() in changes and "pressuredrop" not in _lowered(changes[name.lower()]):
                if "pressuredrop" in _lowered(side) and "pressuredropflow" not in _lowered(side) and (flow := self._written_flow(name)):
                    changed[name] = {**side, "pressureDropFlow": flow}
        return changed

    def _written_flow(self, name: str) -> float:
        """In kg/s; 0 unless the description gives that side exactly one flow."""
        if name not in self._flows:
            side = _lowered(self._description.get(name))
            stream = {key: side[key] for key in ("fluid", "massflow", "volumeflow", "inlettemperature", "pressure") if key in side}
            flows = np.zeros(1)
            if "massflow" in stream or "volumeflow" in stream:
                # The host knows the units, and the density that a volume flow needs.
                stream = {"fluid": "water", "inlettemperature": "300 K", "massflow": side["massflow"]} if "massflow" in stream else stream
                probe = {"arrangement": "parallel", "ua": 0, "hot": stream, "cold": stream, "outputs": ["hotMassFlow"]}
                flows = np.unique(np.abs(Exchanger(self._session, probe).rate()["hotMassFlow"]))
            self._flows[name] = float(flows[0]) if flows.size == 1 and flows[0] > 0 else 0.0
        return self._flows[name]

    def _rate_as_job(self, description: Mapping[str, Any]) -> Table:
        rows = self._session.query("rate", to_json({"exchangers": [description]}))
        table: Table = {}
        for name in rows[0]:
            cells = [row[name] for row in rows]
            if name == "status":
                table[name] = np.array([_STATUSES[cell] for cell in cells], dtype=np.uint8)
            elif name == "message" or any(isinstance(cell, str) for cell in cells):
                table[name] = np.array(["" if cell is None else cell for cell in cells], dtype=object)
            else:
                table[name] = np.array(cells, dtype=np.float64)
        return table


def open_job(session: Session, path: str, name: str | None) -> Exchanger:
    """A job may write a key in any letter case. Those that this package looks for are all in lower case."""
    own = ("hot", "cold", "outputs", "construction", "model", "parameters", "blending", "measured", "fluid", "from", "to")
    exchangers = json.loads(
        json.dumps(session.query("exchangers", path)),
        object_hook=lambda item: {key.lower() if key.lower() in own else key: value for key, value in item.items()})
    chosen = [each for each in exchangers if name in (None, each["name"])]
    if len(chosen) != 1:
        names = ", ".join(repr(each["name"]) for each in exchangers)
        raise HxError(f"{path} has the exchangers {names}. Choose one by a name of its own, as in host.exchanger(path, name).")
    return Exchanger(session, chosen[0], os.path.dirname(path))


def _without_replaced(description: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
    """A change that gives a side's flow or humidity replaces the description's, in whichever measure that is written."""
    result = dict(description)
    for name, side in description.items():
        given = _lowered(changes.get(name.lower())).keys()
        if given and name.lower() in _SIDES and isinstance(side, Mapping):
            replaced = {key for measures in _MEASURES if given & measures for key in measures - given}
            result[name] = {key: value for key, value in side.items() if key.lower() not in replaced}
    return result


def _spread(value: Any, shape: tuple[int, ...]) -> NDArray[Any]:
    column = np.empty(shape, np.float64 if isinstance(value, (np.ndarray, float)) else object)
    if isinstance(value, np.ndarray):
        column[...] = value
    else:
        column.fill(value)
    return masked(column, value.mask) if isinstance(value, np.ma.MaskedArray) else column


def _lowered(section: object) -> dict[str, Any]:
    return {key.lower(): value for key, value in section.items()} if isinstance(section, Mapping) else {}


def _column_of(path: str, results: Table) -> str:
    """As in a job, a target that has the name of a result is headed targetDuty and the like."""
    return f"target{path.capitalize()}" if path in results else path
