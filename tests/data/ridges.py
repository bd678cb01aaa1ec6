"""Writes ridges.csv: the conductance of a printed-circuit stack, by two-dimensional conduction on finite volumes.

The stack repeats one cold plate and one or two hot ones. Each has semi-elliptic channels etched into its upper face, and the same h
holds on every wall. The result is per metre of length, for one cold channel and the hot ones that go with it.
"""
import itertools

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.linalg import spsolve

K = 16


def conductance(width: float, depth: float, pitch: float, plate: float, h: float, hot_plates: int, step: float) -> float:
    columns, rows = round(pitch / 2 / step), round(plate / step)
    x, y = np.meshgrid((np.arange(columns) + 0.5) * step, (np.arange(rows) + 0.5) * step)
    channel = (x / (width / 2)) ** 2 + (y / depth) ** 2 < 1

    # A stepped wall is longer than the true one by |nx| + |ny|, so each of its faces counts for that much less.
    nx, ny = x / (width / 2) ** 2, y / depth ** 2
    slant = np.hypot(nx, ny) / (nx + ny)
    fluid = np.vstack([np.where(channel, t, np.nan) for t in [0] + [1] * hot_plates])
    slant, is_top = np.vstack([slant] * (1 + hot_plates)), np.vstack([y < step] * (1 + hot_plates))
    metal = np.isnan(fluid)
    index = np.cumsum(metal).reshape(metal.shape) - 1
    entries, walls = [], []
    for axis, shift in itertools.product((0, 1), (1, -1)):
        inside = np.ones(metal.shape, bool)
        if axis == 1:
            inside[:, 0 if shift == 1 else -1] = False
        joined = metal & inside & np.roll(metal, shift, axis)
        here, there = index[joined], np.roll(index, shift, axis)[joined]
        entries += [(here, here, np.full(here.size, K)), (here, there, np.full(here.size, -K))]
        wet = metal & inside & ~np.roll(metal, shift, axis)
        is_flat = np.roll(is_top, shift, axis) & (axis == 0 and shift == -1)
        film = h * step * np.where(is_flat, 1, np.roll(slant, shift, axis))[wet]
        walls.append((index[wet], 1 / (1 / film + 0.5 / K), np.roll(fluid, shift, axis)[wet]))
    cell, g, t = (np.concatenate(part) for part in zip(*walls))
    i, j, value = (np.concatenate(part) for part in zip(*entries, (cell, cell, g)))
    metal_temperature = spsolve(coo_matrix((value, (i, j))).tocsc(), np.bincount(cell, g * t, metal.sum()))
    return float(2 * np.sum((g * metal_temperature[cell])[t == 0]))


print("channelWidth,channelDepth,channelPitch,plateThickness,hotPlates,h,conductance")
for sizes in [(2, 1, 2.6, 1.6), (2, 1, 2.4, 1.5), (1.5, 0.75, 2.5, 2), (1, 0.5, 1.3, 1), (3, 1, 3.6, 1.5), (2, 0.6, 2.5, 1)]:
    for hot, h in itertools.product((1, 2), (1500, 14926)):
        w, d, p, t = (size / 1000 for size in sizes)
        print(f"{w:g},{d:g},{p:g},{t:g},{hot},{h},{conductance(w, d, p, t, h, hot, 1e-5):.4g}")
