"""Writes steam-states.csv and steam-saturation.csv from python3-iapws, in SI.

    python3 tests/data/steam.py

The states are the corners of the range, seeded random ones over all of it, and more round the critical point and the peak of cp.
"""
import warnings
from pathlib import Path

import numpy as np
from iapws import IAPWS95

HERE = Path(__file__).parent
TC, PC = 647.096, 22.064e6
PROPERTIES = ["density", "specificHeat", "viscosity", "conductivity", "enthalpy", "speedOfSound", "entropy"]


def properties(phase):
    return [phase.rho, 1e3 * phase.cp, phase.mu, phase.k, 1e3 * phase.h, phase.w, 1e3 * phase.s]


def write(file, header, rows):
    lines = [header, *([cell if isinstance(cell, str) else f"{cell:.11g}" for cell in row] for row in rows)]
    (HERE / file).write_text("".join(",".join(line) + "\n" for line in lines))


def states():
    random = np.random.default_rng(1)
    yield from [(273.16, 100), (273.16, 1e3), (273.16, 100e6), (1173.15, 100), (1173.15, 100e6), (473.15, 1e5)]
    for count, (cold, hot), (low, high) in [
        (90, (273.16, 1173.15), (500, 100e6)),
        (50, (500, 900), (5e6, 100e6)),
        (40, (640, 665), (20e6, 27e6)),
        (15, (647.5, 650), (22.3e6, 22.8e6)),
    ]:
        for across, up in random.random((count, 2)):
            yield round(cold * (hot / cold) ** across, 2), round(low * (high / low) ** up)


def state_row(t, p):
    state = IAPWS95(T=t, P=p / 1e6)
    phase = "Supercritical" if p >= PC else "Liquid" if t < TC and state.rho > state.rhoc else "Gas"
    return [t, p, phase, *properties(state)]


def saturation_rows(t):
    """iapws solves for equal Gibbs energy only when it is given the temperature; given the pressure, it uses fitted densities."""
    state = IAPWS95(T=t, x=0.5)
    for name, phase in [("Liquid", state.Liquid), ("Gas", state.Gas)]:
        yield [t, 1e6 * state.P, name, *properties(phase), 1e3 * (state.Gas.h - state.Liquid.h)]


warnings.simplefilter("ignore")
COLUMNS = ["temperature", "pressure", "phase", *PROPERTIES]
write("steam-states.csv", COLUMNS, [state_row(t, p) for t, p in states()])
BOILING_POINTS = [273.17, *range(280, 641, 20), 323.15, 373.15, 644, 646]
write("steam-saturation.csv", [*COLUMNS, "latentHeat"], [row for t in sorted(BOILING_POINTS) for row in saturation_rows(t)])
