"""Solves wet coils tube by tube, without the project's code, and writes wet-coil/tubes.csv. Run it in this folder; it needs SciPy.

Each tube is cut into cells, and the air crosses a cell in several steps. The rows are swept until the water settles.
h is given on both sides. Temperatures are in degC. The partly wet fin is that of docs/method.md.
"""
from math import hypot, log, pi, sqrt

import numpy as np

import surfaces

PRESSURE, CELLS, STEPS, WATER_CP = 101325, 24, 6, 4190
OUTER, BORE, FIN, PITCH, TUBES, H_AIR, H_WATER = 12.7e-3, 11.9e-3, 0.12e-3, 31.75e-3, 24, 60, 4000
COLLAR, DEPTH, SHEETS = OUTER + 2 * FIN, PITCH * sqrt(3) / 2, 10 / 0.0254
FINS = 2 * SHEETS * (PITCH * DEPTH - pi / 4 * COLLAR ** 2)
AREA = FINS + pi * COLLAR * (1 - SHEETS * FIN)
REST = AREA * (1 / (H_WATER * pi * BORE) + log(OUTER / BORE) / (2 * pi * 401))
RING = 1.27 * PITCH / 2 * sqrt(hypot(PITCH / 2, DEPTH) / PITCH - 0.3)
GAINS = np.linspace(1, 8, 141)
EFFICIENCIES = np.array([1 - FINS / AREA * (1 - surfaces.ring_efficiency(500 * COLLAR, 1000 * RING, 0.12, b * H_AIR, 160)) for b in GAINS])
SCALE = np.linspace(0, 50, 5001)


def saturated(t):
    k = t + 273.15
    ps = np.exp(-5800.2206 / k + 1.3914993 - 0.048640239 * k + 4.1764768e-5 * k ** 2 - 1.4452093e-8 * k ** 3 + 6.5459673 * np.log(k))
    return 0.621945 * ps / (PRESSURE - ps)


def enthalpy(t, w):
    return 1006 * t + w * (2501000 + 1860 * t)


def fluxes(air, w, water):
    """The heat, its sensible part, and the condensate, for a unit of area. The heat is found by bisection."""
    cp, dew = 1006 + 1860 * w, np.interp(w, saturated(SCALE), SCALE)
    low, high, b = np.zeros_like(air), np.maximum(air - water, 0) / REST, np.ones_like(air)
    for _ in range(30):
        q = (low + high) / 2
        root = water + q * REST
        for _ in range(3):
            mean = root + q * (1 / np.interp(b, GAINS, EFFICIENCIES) - 1) / (b * H_AIR)
            span = 1.5 * (mean - root) + 1e-12
            u = np.clip((dew - root) / span, 0, 1)
            slope = (saturated(mean + 0.01) - saturated(mean - 0.01)) / 0.02
            b = 1 + u * u * (3 - 2 * u) * (2501000 + 1860 * air - 4186 * mean) * slope / cp
        y, sensible, condensate, latent = 1 - np.sqrt(1 - u), H_AIR * (air - mean), 0, 0
        for z in (0.5 - 0.5 / sqrt(3), 0.5 + 0.5 / sqrt(3)):
            spot = root + span * y * z * (2 - y * z)
            part = y / 2 * H_AIR / cp * np.maximum(0, w - saturated(spot))
            condensate, latent = condensate + part, latent + part * (2501000 + 1860 * air - 4186 * spot)
        low, high = np.where(sensible + latent > q, q, low), np.where(sensible + latent > q, high, q)
    return q, sensible, condensate


def cross(air, w, water, per_flow):
    """Takes lanes of air across one row by the midpoint rule. `per_flow` is a row's area over the dry air's flow."""
    heat, step = 0, per_flow / STEPS
    for _ in range(STEPS):
        _, sensible, condensate = fluxes(air, w, water)
        half_w = w - step / 2 * condensate
        q, sensible, condensate = fluxes(air - step / 2 * sensible / (1006 + 1860 * w), half_w, water)
        air, w, heat = air - step * sensible / (1006 + 1860 * half_w), w - step * condensate, heat + q / STEPS
    return air, w, heat


def coil(rows, passes, air_in, w_in, dry_flow, water_flow, water_in=7):
    """The water starts in the last rows. With more passes than rows, those of one row lie side by side in lanes of their own."""
    in_pass, in_row = max(1, rows // passes), max(1, passes // rows)
    water, duty = np.full((rows, in_row * CELLS), float(water_in)), 0
    while True:
        air, w, heat = np.full(in_row * CELLS, float(air_in)), np.full(in_row * CELLS, w_in), np.zeros_like(water)
        for row in range(rows):
            air, w, heat[row] = cross(air, w, water[row], TUBES * AREA / dry_flow)
        heat *= TUBES * AREA / (in_row * CELLS)
        mixed, before = water_in, duty
        for level in range(rows // in_pass):
            group = slice(rows - (level + 1) * in_pass, rows - level * in_pass)
            rise = heat[group, ::(-1) ** level] * in_pass / (water_flow * WATER_CP)
            water[group] += 0.6 * ((mixed + np.cumsum(rise, axis=1) - rise / 2)[:, ::(-1) ** level] - water[group])
            mixed += rise.sum() / in_pass
        if abs((duty := heat.sum()) - before) < 1e-6 * duty:
            out = (enthalpy(air, w).mean() - 2501000 * w.mean()) / (1006 + 1860 * w.mean())
            return dict(rows=rows, passes=passes, airIn=air_in, W=w_in, dryAirFlow=dry_flow, waterFlow=water_flow, duty=duty, airOut=out,
                        condensate=dry_flow * (w_in - w.mean()))


if __name__ == "__main__":
    surfaces.write("wet-coil/tubes.csv", (coil(*case) for case in (
        (6, 6, 27, 0.0112, 2.2, 2), (4, 4, 27, 0.0095, 2.2, 1.5), (4, 2, 35, 0.018, 2, 2.5), (3, 6, 30, 0.014, 1.2, 0.8),
        (8, 4, 24, 0.0093, 1.5, 1.5), (1, 1, 32, 0.02, 1, 1))))
