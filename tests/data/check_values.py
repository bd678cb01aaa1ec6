"""Prints check-values.csv: the models of ducts, ribs, strip fins, turbulators and tables, worked out from their published equations.

It shares no code with the plugins, and takes its elliptic integrals and its interpolation from SciPy.
"""
import csv
from pathlib import Path

import numpy as np
from scipy.interpolate import PchipInterpolator
from scipy.linalg import solve_banded
from scipy.special import ellipe


def join(n, *terms):
    return sum(term**n for term in terms) ** (1 / n)


def muzychka_duct():
    """Muzychka 1999, 4.34-4.38, on the root of the area: a 2 x 1 mm rectangle, 50 mm long, with T walls."""
    aspect, root_area, dh, length, pr = 0.5, np.sqrt(2), 4 / 3, 50, 0.71
    re = 500 * root_area / dh
    z_plus = length / (root_area * re)
    z_star = z_plus / pr
    f_re = 8 * np.sqrt(np.pi) * np.pi / 4 * (1 + aspect**2) / (np.sqrt(aspect) * ellipe(1 - aspect**2))
    developed = 3.01 * f_re / (8 * np.sqrt(np.pi) * aspect**0.1)
    leveque, plate = 1.5 * 0.409 * (f_re / z_star) ** (1 / 3), 2 * 0.332 / (np.sqrt(z_star) * pr ** (1 / 6))
    yield "duct f", join(2, f_re, 3.44 / np.sqrt(z_plus)) / re
    yield "duct nu", join(5, developed, leveque, plate) * dh / root_area


def turbulator():
    """Muzychka 1999, 6.71-6.79. Lengths are in mm."""
    height, wavelength, width, dh, fin_length, enhancement, re, pr = 2.5, 8, 1.5, 2.2, 2.2, 2, 100, 100
    sin, cos, fins = np.sin(np.radians(40)), np.cos(np.radians(40)), 1 - 1 / enhancement
    re_wall, re_fin, re_width = (re * x / dh for x in (wavelength, 2 * fin_length, width))

    def creeping(blade):
        b = 2 * np.pi * blade / wavelength
        return 8 * 10 / np.pi**2 * (1 + b**2) * ellipe(b**2 / (1 + b**2)) ** 2

    f_laminar = (1 - fins) * 1.328 / re_wall**0.5 + fins / 2 * (1.328 / re_fin**0.5 * cos**2 + 1.538 / re_width**0.5 * sin**2)
    f_turbulent = (1 - fins) * 0.074 / re_wall**0.2 + fins * (1.2 * (np.pi + 4) * sin**2 / (np.pi + 4 * sin) + 0.878 * sin)
    yield "turbulator f", join(6 / 7, creeping(width) / re + f_laminar, f_turbulent)

    j_turbulent = 0.191 / re_width ** (1 / 3)
    blades = 0.664 / re_fin**0.5 * cos**2 + 0.849 / re_width**0.5 * sin**2 + j_turbulent
    j_laminar = (1 - fins) * 0.664 / re_wall**0.5 + fins / 2 * blades
    for profile, exponent in ("curved", 5), ("straight", 7 / 5):
        yield f"turbulator j {profile}", join(9 / 2, 4.93 * dh / height / (re * pr ** (1 / 3)), join(exponent, j_laminar, j_turbulent))
    for blade in 1, 1.5, 20:
        yield f"turbulator fRe {blade} mm", creeping(blade)


def strip_fin():
    """Muzychka and Yovanovich 2001, eqs. 24, 29 and 30, at Re 1000. Lengths are in mm."""
    s, height, t, length, re = 1.5, 6.2, 0.1, 3.2, 1000
    dh = 4 * s * height * length / (2 * (s * length + height * length + t * height) + t * s)
    channel, aspect = 2 * s * height / (s + height), s / height
    laminar = np.polyval([-12.08, 32.37, -30.05, 23.94], aspect) * dh / channel / re + 1.328 / (re * length / dh) ** 0.5
    wake = 0.074 / (re * length / dh) ** 0.2 + 0.88 * (height * t + s * t / 2) / (2 * length * (height + s))
    yield "strip fin f", join(3, laminar, wake)


def table():
    curve = PchipInterpolator(np.log([100, 300, 1000, 4000, 10000]), np.log([0.25, 0.1, 0.055, 0.05, 0.028]))
    for re in 100, 150, 600, 1000, 2000, 7000, 10000:
        yield f"table f {re}", np.exp(curve(np.log(re)))
    for re in 100, 10000:
        yield f"table slope {re}", curve(np.log(re), 1)


def diffuse(h, conductance, sink, source, point_sink=0):
    """Solves (conductance v')' - sink v + source = 0 with v(0) = 0 and v'(1) = 0. Coefficients are by cell, and v is by node."""
    def at_nodes(cells):
        return cells + np.append(cells[1:], 0)

    link = conductance / h
    bands = [np.append(0, -link[1:]), at_nodes(link + sink * h / 2) + point_sink, np.append(-link[1:], 0)]
    return np.append(0, solve_banded((1, 1), bands, at_nodes(source * h / 2)))


def middle(nodes):
    return (nodes[1:] + nodes[:-1]) / 2


def james(diameter, height, pitch, width, re, pr, wall="H1", cells=2000):
    """James, Hodge and Taylor 1993, as in docs/models/rib.md, by fixed-point iteration on a very fine grid. It returns f and Nu."""
    k, pitch, w = (2 * x / diameter for x in (height, pitch, width))
    nodes = np.concatenate([k * np.linspace(0, 1, cells + 1) ** 3, np.geomspace(k, 1, cells + 1)[1:]])
    h, y = np.diff(nodes), middle(nodes)
    r, in_ribs = 1 - y, y < k
    b = 1 - in_ribs * (w + (np.interp(pitch / k, [12, 28], [4, 8.5]) + 1) * (k - y)) / pitch
    f0 = 0.0625 / np.log10(5.74 / re**0.9) ** 2
    k_plus = k * re / 2 * np.sqrt(f0 / 2)
    c1 = 2846 * (pitch / k) ** -0.5 * ((0.96 / (1 - k)) ** 19.66 if k < 0.04 else 1)
    drag = re / 4 * r / pitch * in_ribs * max(0, c1 * (np.log10(k_plus) - 0.4)) * f0 / 2 / (1.224 * y ** (1 / 7)) ** 2

    f, u, eddies, change = f0, 1.224 * nodes ** (1 / 7), np.zeros_like(y), 1
    while change > 1e-9:
        radius_plus = re / 2 * np.sqrt(f / 2)
        mixing = 0.4 * y * (1 - np.exp(-y * radius_plus / np.interp(k_plus, [0, 5], [26, 15])))
        inner, core = re / 2 * mixing**2 * np.abs(np.diff(u)) / h, 0.4 / 6 * radius_plus
        reached = (y > 0.4) & np.maximum.accumulate(inner >= core)
        eddies = (eddies + np.where(reached, core, np.minimum(inner, core))) / 2
        for_unit_f = diffuse(h, r * b * (1 + eddies), drag * middle(u), re / 2 * r * b)
        f = 1 / (2 * np.sum(b * r * h * middle(for_unit_f)))
        change, u = np.abs(f * for_unit_f - u).max(), f * for_unit_f

    rib_nu, flow, heating = 3 * 0.023 * re**0.8 * pr**0.4, r * b * middle(u), 1
    conductance = r * (1 - in_ribs * w / pitch) * (1 + eddies * pr / 0.7)
    crest = (np.arange(2 * cells) == cells - 1) * rib_nu * w * (1 - k) / (2 * pitch)
    for _ in range(30 if wall == "T" else 1):
        t = middle(diffuse(h, conductance, in_ribs * rib_nu * r / pitch, flow * heating, crest))
        nu = 1 / (2 * np.sum(flow * h * t))
        heating = nu * t
    return f, nu


def ribs():
    for pr in 0.71, 5.1:
        f, nu = james(36.83, 0.7366, 7.366, 0.38, 50000, pr)
        yield f"james nu {pr}", nu
    yield "james f", f

    errors = {"f": [], "nu": []}
    with open(Path(__file__).parents[2] / "examples/data/ribbed-tubes.csv") as file:
        rows = [row for row in csv.DictReader(line for line in file if not line.startswith("#")) if row["surface"].startswith("W")]
    for row in rows:
        sizes = (float(row[name]) for name in ("diameter", "ribHeight", "ribPitch", "ribWidth", "re"))
        for name, value in zip(errors, james(*sizes, float(row["pr"] or 0.71), row["wall"], cells=500)):
            if row[name]:
                errors[name].append(value / float(row[name]) - 1)
    for name, values in errors.items():
        yield f"james rms percent {name}", 100 * np.sqrt(np.mean(np.square(values)))

    # Webb, Eckert and Goldstein 1971, for k/D 0.02, L/k 10, Re 50000 and Pr 5.1.
    roughness = 0.95 * 10**0.53
    shear = 1 / (roughness + 2.5 * np.log(1 / (2 * 0.02)) - 3.75)
    yield "webb f", 2 * shear**2
    yield "webb nu", shear**2 / (1 + shear * (4.5 * (0.02 * 50000 * shear) ** 0.28 * 5.1**0.57 - roughness)) * 50000 * 5.1


print("name,value")
for check in muzychka_duct, turbulator, table, ribs, strip_fin:
    for name, value in check():
        print(f"{name},{float(value):.15g}")
