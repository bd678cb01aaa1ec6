"""rib/james with an H1 wall in NumPy and SciPy: Newton's method with solve_banded, on a grid like the plugin's.

ribbed_tube.py COUNT TOLERANCE    prints the seconds a point, then f and Nu at each of COUNT Reynolds numbers
"""
import sys
import timeit

import numpy as np
from scipy.linalg import solve_banded

RADIUS = 36.83 / 2
K, L, W, GAMMA, PR = 0.7366 / RADIUS, 7.366 / RADIUS, 0.38 / RADIUS, 4, 5.1
CREST = 112

WALL_STEPS = np.arange(80) / 80
OUTER_NODES = np.concatenate([np.geomspace(0.2 * K, 1.1 * K, 33)[:-1], np.geomspace(1.1 * K, 1 + 0.1 * K, 65)]) - 0.1 * K
IN_RIBS = np.arange(176) < CREST


def at_nodes(cells):
    """Sums each node's two cells. The wall node is known, and left out."""
    nodes = cells.copy()
    nodes[:-1] += cells[1:]
    return nodes


def solve(conductance, sink, source):
    bands = np.zeros((3, source.size))
    bands[0, 1:] = bands[2, :-1] = -conductance[1:]
    bands[1] = at_nodes(conductance) + sink
    return solve_banded((1, 1), bands, source, overwrite_ab=True, overwrite_b=True, check_finite=False)


def james(re, tolerance):
    f0 = 0.0625 / np.log10(5.74 / re**0.9) ** 2
    smooth = re / 2 * np.sqrt(f0 / 2)
    nodes = np.concatenate([2 / smooth * ((1 + 0.05 * K * smooth) ** WALL_STEPS - 1), OUTER_NODES])
    h = nodes[1:] - nodes[:-1]
    y = nodes[1:] - h / 2
    r, core = 1 - y, y > 0.5
    rb = r * (1 - IN_RIBS * (W + (GAMMA + 1) * (K - y)) / L)
    damping = 26 - 11 * min(K * smooth / 5, 1)
    cd = IN_RIBS * (2846 * (L / K) ** -0.5 * (np.log10(K * smooth) - 0.4) * f0 / 2 / 1.224**2) * y ** (-2 / 7)
    drag, volume = at_nodes(cd * r * h / (4 * L)), at_nodes(rb * h)

    # u is in wall units, and R+ follows it in the same iteration.
    u = np.concatenate([[0], 2.5 * np.log1p(nodes[1:] / (0.25 * K + 2.5 / smooth))])
    change = 1
    while change > tolerance:
        radius_plus = re / (2 * (volume @ u[1:]))
        slope, cap = (u[1:] - u[:-1]) / h, 0.4 / 6 * radius_plus
        inner = 0.16 * radius_plus * (y * np.expm1(y * (-radius_plus / damping))) ** 2 * np.abs(slope)
        capped = core | (inner > cap)
        e = np.where(capped, cap, inner)
        flux, resistance = rb * (1 + e) * slope, radius_plus * drag * u[1:]
        residual = radius_plus * volume - resistance * u[1:] - flux
        residual[:-1] += flux[1:]
        step = solve(rb * (1 + np.where(capped, e, 2 * e)) / h, 2 * resistance, residual)
        u[1:] += step
        change = np.abs(step).max() / u[-1]

    mean = volume @ u[1:]
    rib_nusselt = 3 * 0.023 * re**0.8 * PR**0.4
    sink = at_nodes(IN_RIBS * r * h * (rib_nusselt / (2 * L)))
    sink[CREST - 1] += rib_nusselt * W * (1 - K) / (2 * L)
    heating = at_nodes(rb * h * (u[1:] + u[:-1])) / (4 * mean)
    t = solve(r * (1 - IN_RIBS * (W / L)) * (1 + e * (PR / 0.7)) / h, sink, heating.copy())
    return 2 / mean**2, 1 / (2 * (heating @ t))


def main(count, tolerance):
    reynolds = np.geomspace(1e4, 1e5, count)
    print(min(timeit.repeat(lambda: [james(re, tolerance) for re in reynolds], number=1, repeat=600)) / reynolds.size)
    for re in reynolds:
        print(*james(re, tolerance))


main(int(sys.argv[1]), float(sys.argv[2]))
