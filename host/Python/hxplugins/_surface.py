from __future__ import annotations

import copy
import ctypes
import functools
import math
import os
import reprlib
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._calculator import Calculator, Table, common_shape
from ._description import Bound, Numbers, Parts, as_numbers, merged, to_json, with_measured_sizes
from ._fluid import Fluid
from ._frames import is_series
from ._interrupt import is_main_thread
from ._library import FAILED, OK, last_message
from ._session import Handle, Session
from ._values import Files, with_units

_SCALARS = (float, int, np.floating, np.integer)
_Point = ctypes.c_double * 4


class Result(NamedTuple):
    """Fanning f, Colburn j and status as arrays; the message explains the first point with the worst status."""

    f: NDArray[np.float64]
    j: NDArray[np.float64]
    status: NDArray[np.uint8]
    message: str


class Surface(Bound):
    """A model bound to one geometry, or to an array of them, from `Host.bind`. Threads may share it, and run in parallel.

    It may stand as the model of a side of an exchanger, for its model, parameters, blending and measured points.
    """

    # Whether a single point has been evaluated on the main thread. A solver does most of its work for the first.
    _has_answered = False

    def __init__(self, session: Session, description: Mapping[str, Any]) -> None:
        self._files = Files(session)
        parts = Parts(self._files.hold(description), session, opens_scalars=False, opens_lists=True)
        self._session, self._fixed, self._arrays = session, copy.deepcopy(with_units(parts.fixed, session)), parts.numbers
        self._calculator = Calculator(session, "surface")

        # Whatever is wrong with the description is raised now.
        if self._arrays:
            common_shape(self._arrays)
            self._calculator.prepare(self._fixed, self._arrays, ["dh"])
        else:
            self._bound

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name not in ("_bound", "_has_answered")}

    def __repr__(self) -> str:
        parameters = "".join(f", {name}={reprlib.repr(value)}" for name, value in self._fixed["parameters"].items())
        arrays = "".join(f", {path.removeprefix('parameters.')}=<array {np.shape(value)}>" for path, value in self._arrays.items())
        return f"Surface({self._fixed['model']!r}{parameters}{arrays})"

    @property
    def shape(self) -> tuple[int, ...]:
        """That of its parameters, broadcast against each other."""
        return common_shape(self._arrays)

    @property
    def hydraulic_diameter(self) -> float | NDArray[np.float64]:
        """The length in Re and Nu, in m. For an array of geometries it is an array, with NaN for any that is impossible."""
        if self._arrays:
            diameters: NDArray[np.float64] = self._calculator.rows(self._fixed, self._arrays, ["dh"]).values[0]
            return diameters

        diameter: float = self._session.library.hx_hydraulic_diameter(self._bound.value)
        if math.isnan(diameter):
            raise self._session.error()
        return diameter

    def with_measured(self, measured: str | os.PathLike[str] | Mapping[str, Any] | Sequence[Mapping[str, Any]]) -> Surface:
        """This surface scaled to measurements: a path, a DataFrame, or columns such as {"re": [500, 5000], "f": [0.07, 0.03]}."""
        return Surface(self._session, {**merged(self._fixed, self._arrays), "measured": measured})

    def evaluate(self, re: ArrayLike, pr: ArrayLike, out: Result | None = None) -> Result:
        """f and j. With `out`, an earlier Result of the same shape, its arrays are used again."""
        if self._arrays or not (isinstance(re, _SCALARS) and isinstance(pr, _SCALARS) and out is None):
            has_mask = any(isinstance(array, np.ma.MaskedArray) for array in (re, pr, out and out[0]))
            return self._evaluate_rows(re, pr, out) if self._arrays or has_mask else self._evaluate_points(re, pr, out)

        # NumPy's way to an array's address costs more than the whole of this.
        library, point = self._session.library, _Point(float(re), float(pr))
        at = ctypes.addressof(point)
        arguments = self._bound.value, 1, at, at + 8, 1, at + 16, at + 24, None
        if not self._has_answered or (status := library.hx_evaluate(*arguments)) == FAILED:
            if (status := self._session.call(library.hx_evaluate, *arguments)) == FAILED:
                raise self._session.error()
            self._has_answered = is_main_thread()
        return Result(np.array(point[2]), np.array(point[3]), np.array(status, np.uint8), last_message(library) if status else "")

    def slopes(self, re: ArrayLike, pr: ArrayLike) -> Table:
        """The columns fSlope and jSlope, which are d ln f / d ln Re and d ln j / d ln Re, with status and message."""
        return self._table({"re": re, "pr": pr}, ["fSlope", "jSlope"])

    def bands(self, re: ArrayLike, pr: ArrayLike) -> Table:
        """The columns fLow, fHigh, jLow and jHigh, which hold nine results in ten and are NaN if unknown, with status and message."""
        return self._table({"re": re, "pr": pr}, ["fLow", "fHigh", "jLow", "jHigh"])

    def table(self, re: ArrayLike, pr: ArrayLike, outputs: Sequence[str] = ()) -> Table:
        """The columns re, pr, f, j, nu and dh, any further `outputs` such as fLow or the model's own, status and message."""
        return self._table({"re": re, "pr": pr}, ["re", "pr", "f", "j", "nu", "dh", *outputs])

    def film(
        self,
        fluid: Fluid | str | Mapping[str, Any],
        temperature: ArrayLike,
        pressure: ArrayLike,
        massFlux: ArrayLike,
        wallTemperature: ArrayLike | None = None,
        outputs: Sequence[str] = (),
    ) -> Table:
        """The columns h, dpdx, re, pr, f, j, nu, any further `outputs`, status and message. The flow may be zero or negative."""
        flow = {**self._files.hold({"fluid": fluid}), "temperature": temperature, "pressure": pressure, "massFlux": massFlux}
        wall = {} if wallTemperature is None else {"wallTemperature": wallTemperature}
        return self._table({**flow, **wall}, ["h", "dpdx", "re", "pr", "f", "j", "nu", *outputs])

    @functools.cached_property
    def _bound(self) -> Handle:
        library = self._session.library
        value = self._session.call(library.hx_bind, self._session.handle, to_json(self._fixed).encode())
        handle = Handle(self._session, value, library.hx_release)

        # From Python 3.12 two threads may be here at once, and the second must not free the handle that the first is using.
        first: Handle = vars(self).setdefault("_bound", handle)
        return first

    def _keys(self) -> dict[str, Any]:
        return with_measured_sizes({key: value for key, value in merged(self._fixed, self._arrays).items() if key != "blending" or value})

    def _table(self, flow: Mapping[str, Any], outputs: Sequence[str]) -> Table:
        parts = Parts(flow, self._session, opens_scalars=True, opens_lists=True)
        return self._calculator.table({**self._fixed, **parts.fixed}, {**self._arrays, **parts.numbers}, outputs)

    def _evaluate_points(self, re: ArrayLike, pr: ArrayLike, out: Result | None) -> Result:
        re, pr = (as_numbers("re or pr", each) if is_series(each) else each for each in (re, pr))
        shape = np.broadcast_shapes(np.shape(re), np.shape(pr))
        res = np.ascontiguousarray(np.broadcast_to(re, shape), dtype=np.float64)
        prs = np.ascontiguousarray(pr if np.size(pr) == 1 else np.broadcast_to(pr, shape), dtype=np.float64)
        f, j, status = _arrays_for(shape, out)
        evaluate, addresses = self._session.library.hx_evaluate, (f.ctypes.data, j.ctypes.data, status.ctypes.data)
        if self._session.call(evaluate, self._bound.value, res.size, res.ctypes.data, prs.ctypes.data, prs.size, *addresses) < OK:
            raise self._session.error()
        return Result(f, j, status, last_message(self._session.library))

    def _evaluate_rows(self, re: ArrayLike, pr: ArrayLike, out: Result | None) -> Result:
        numbers: dict[str, Numbers] = {**self._arrays, "re": as_numbers("re", re), "pr": as_numbers("pr", pr)}
        _, (f, j), status, _ = self._calculator.rows(self._fixed, numbers, ["f", "j"])
        result = Result(f, j, status, self._explain_worst(numbers, status) if status.any() else "")
        if out is None:
            return result

        kept = _arrays_for(status.shape, out)
        kept[0][...], kept[1][...], kept[2][...] = f, j, status
        return Result(*kept, result.message)

    def _explain_worst(self, numbers: Mapping[str, Numbers], status: NDArray[np.uint8]) -> str:
        worst = int(status.argmax())
        point = {path: float(np.broadcast_to(value, status.shape).flat[worst]) for path, value in numbers.items()}
        return f"point {worst + 1} of {status.size}: {self._calculator.table(self._fixed, point, ['f', 'j'])['message'][0]}"


def _arrays_for(shape: tuple[int, ...], out: Result | None) -> tuple[NDArray[np.float64], NDArray[np.float64], NDArray[np.uint8]]:
    if out is None:
        # The allocator keeps one freed block for the next call. Two would go back to the system, and cost more to touch than to fill.
        both = np.empty((2, *shape))
        return both[0, ...], both[1, ...], np.empty(shape, np.uint8)

    kinds: list[tuple[NDArray[Any], type]] = [(out[0], np.float64), (out[1], np.float64), (out[2], np.uint8)]
    if not all(array.shape == shape and array.dtype == kind and array.flags.carray for array, kind in kinds):
        raise ValueError(f"out must be an earlier Result of shape {shape}")
    return out[0], out[1], out[2]
