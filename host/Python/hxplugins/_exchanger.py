from __future__ import annotations

import copy
from collections.abc import Mapping
from typing import Any

import numpy as np

from ._calculator import Calculator, Table
from ._description import Parts, merged, to_json
from ._library import ERROR, EXTRAPOLATED, OK, HxError
from ._session import Session

_STATUSES = {"ok": OK, "extrapolated": EXTRAPOLATED, "error": ERROR}


class Exchanger:
    """An exchanger that is to be rated again and again, from `Host.exchanger`. Threads may share it, and run in parallel."""

    def __init__(self, session: Session, description: Mapping[str, Any]) -> None:
        if "exchangers" in description:
            raise HxError('this is a whole job. Give one of its exchangers, such as job["exchangers"][0].')
        self._session, self._description = session, copy.deepcopy(merged({}, description))
        self._calculator = Calculator(session, "exchanger")
        self._flows: dict[str, float] = {}

    def __repr__(self) -> str:
        return f"Exchanger({self._description!r})"

    def rate(self, changes: Mapping[str, Any] | None = None) -> Table:
        """Rates it, or sizes it if it has a target, as `Host.rate` does.

        `changes` holds for this call alone. It is nested like the exchanger, or has paths for keys, such as {"hot.massFlow": 0.2}.
        None removes a key.
        """
        description = self._with_written_flows(merged(self._description, changes or {}), merged({}, changes or {}))
        core = {key: value for key, value in description.items() if key not in ("name", "outputs")}
        parts = Parts(core, self._session, opens_scalars=True, opens_lists=False)
        arrays = {path: value for path, value in parts.numbers.items() if isinstance(value, np.ndarray)}
        if parts.sweeps and arrays:
            raise HxError(
                f"{parts.sweeps[0]} is a list or a range, which gives every combination, but {next(iter(arrays))} is an array, which "
                "broadcasts. Use only one of the two kinds: np.array turns a list of numbers into an array.")
        if parts.sweeps:
            return self._rate_as_job(description)

        outputs = {"outputs": description["outputs"]} if description.get("outputs") else {}
        results = self._calculator.table({**parts.fixed, **outputs}, parts.numbers)
        shape = results["status"].shape
        inputs = {_column_of(path, results): np.broadcast_to(array, shape).copy() for path, array in arrays.items() if path != "ua"}
        return {"case": np.full(shape, description.get("name", "exchanger 1"), dtype=object), **inputs, **results}

    def _with_written_flows(self, changed: dict[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
        """A given drop holds at the flow of the description, as in an FMU, unless the changes give the drop anew."""
        for name, side in changed.items():
            if name.lower() in ("hot", "cold") and name in changes and "pressuredrop" not in _lowered(changes[name]):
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


def _lowered(section: object) -> dict[str, Any]:
    return {key.lower(): value for key, value in section.items()} if isinstance(section, Mapping) else {}


def _column_of(path: str, results: Table) -> str:
    """As in a job, a target that has the name of a result is headed targetDuty and the like."""
    return f"target{path.capitalize()}" if path in results else path
