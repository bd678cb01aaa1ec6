from __future__ import annotations

import copy

from numpy.typing import ArrayLike

from ._calculator import Calculator, Table
from ._description import Described, Parts
from ._session import Session
from ._values import Files


class Fluid(Described):
    """A fluid, from `Host.fluid`. It may also stand for the fluid in `Surface.film` or in an exchanger."""

    def __init__(self, session: Session, description: object) -> None:
        self._session, self._description = session, copy.deepcopy(Files(session).hold({"fluid": description})["fluid"])
        self._calculator = Calculator(session, "fluid")
        parts = self._at(temperature=300, pressure=101325)
        self._calculator.prepare(parts.fixed, parts.numbers, ())

    def __repr__(self) -> str:
        return f"Fluid({self._description!r})"

    def properties(self, temperature: ArrayLike, pressure: ArrayLike = 101325) -> Table:
        """The columns density, specificHeat, viscosity, conductivity, pr, enthalpy, speedOfSound, status and message, at K and Pa.

        The speed of sound is NaN for a fluid that does not know it.
        """
        parts = self._at(temperature=temperature, pressure=pressure)
        return self._calculator.table(parts.fixed, parts.numbers)

    def state(
        self,
        pressure: ArrayLike = 101325,
        *,
        temperature: ArrayLike | None = None,
        enthalpy: ArrayLike | None = None,
        entropy: ArrayLike | None = None,
    ) -> Table:
        """The state at a pressure and one of the other three: temperature, enthalpy, entropy, and the columns of `properties`.

        The entropy is NaN for a fluid that has no equation of state.
        """
        given = {"temperature": temperature, "enthalpy": enthalpy, "entropy": entropy}
        parts = self._at(pressure=pressure, **{name: value for name, value in given.items() if value is not None})
        outputs = [*given, "density", "specificHeat", "viscosity", "conductivity", "pr", "speedOfSound"]
        return self._calculator.table(parts.fixed, parts.numbers, outputs)

    def _at(self, **state: ArrayLike) -> Parts:
        return Parts({"fluid": self._description, **state}, self._session, opens_scalars=True, opens_lists=True)
