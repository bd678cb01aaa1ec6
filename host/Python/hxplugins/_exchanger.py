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
        description = self._with_written_flows(merged(self._description, changes or {}))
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

    def _with_written_flows(self, changed: dict[str, Any]) -> dict[str, Any]:
        """A given drop holds at the flow that is written beside it, also where a change moves that flow."""
        for name in ("hot", "cold"):
            was, now = self._description.get(name), changed.get(name)
            if not (isinstance(was, Mapping) and isinstance(now, Mapping) and "pressureDrop" in was) or "pressureDropFlow" in now:
                continue
            moved = [key for key in ("massFlow", "volumeFlow", "pressureDrop") if now.get(key) is not was.get(key)]
            if moved and "pressureDrop" not in moved and (flow := self._written_flow(name)):
                changed[name] = {**now, "pressureDropFlow": flow}
        return changed

    def _written_flow(self, side: str) -> float:
        """In kg/s; 0 unless the description has exactly one."""
        if side not in self._flows:
            try:
                flows = np.unique(np.abs(self.rate({"outputs": [f"{side}MassFlow"]})[f"{side}MassFlow"]))
                self._flows[side] = float(flows[0]) if flows.size == 1 and flows[0] > 0 else 0.0
            except HxError:
                self._flows[side] = 0.0
        return self._flows[side]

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


def _column_of(path: str, results: Table) -> str:
    """As in a job, a target that has the name of a result is headed targetDuty and the like."""
    return f"target{path.capitalize()}" if path in results else path
