"""Writes the reference values of the closed-form surfaces, from their published formulas and without the project's code.

Run it in this folder; it needs SciPy. Lengths are in mm and angles in degrees until they are written out.
"""
import csv
import json
import random
from math import cos, exp, hypot, log, pi, radians, sin, sqrt, tan

import numpy as np
from scipy.integrate import quad, solve_bvp

DATA = "../../examples/data/"


def ring_efficiency(root, rim, thickness, h, k):
    """Solves the fin equation of a ring numerically, in place of its Bessel functions."""
    m2 = 2 * h / (k * thickness * 1e-3) * (root * 1e-3) ** 2
    x = np.linspace(1, rim / root, 50)
    solution = solve_bvp(lambda r, y: np.vstack([y[1], m2 * y[0] - y[1] / r]), lambda a, b: [a[0] - 1, b[1]], x,
                         np.ones((2, x.size)), tol=1e-9, max_nodes=100000)
    return -2 * solution.y[1, 0] / (m2 * (x[-1] ** 2 - 1))


def wavy(re, pr, finSpacing, finHeight, finThickness, wavelength, waveHeight):
    s, h = finSpacing, finHeight
    e = quad(lambda x: hypot(1, pi * waveHeight / wavelength * cos(2 * pi * x)), 0, 1, epsabs=1e-12)[0]
    a, d0, half = min(s / h, h / s), 2 * s * h / (s + h), e * wavelength / 2
    fre = 24 * np.polyval([-0.2537, 0.9564, -1.7012, 1.9467, -1.3553, 1], a)
    nu = 7.541 * np.polyval([-0.548, 2.702, -5.119, 4.970, -2.610, 1], a)
    return dict(dh=2 * s * h / (s + e * h), finShare=e * h / (s + e * h), gap=s * h / (s + finThickness),
                f=sqrt((e * fre / re) ** 2 + 3.44 ** 2 * d0 / (half * re)),
                j=((nu / (re * pr ** (1 / 3))) ** 5 + (0.664 * sqrt(d0 / (half * re))) ** 5) ** 0.2)


def louver(re, pr, finSpacing, finHeight, finThickness, louverPitch, louverLength, louverAngle, finDepth, tubeThickness, kim=False):
    s, h, t, lp, ll, th, fd, dm = finSpacing, finHeight, finThickness, louverPitch, louverLength, louverAngle, finDepth, tubeThickness
    fp, fl, tp, dh = s + t, h + t, h + t + dm, 2 * s * h / (s + h)
    r = re * lp / dh
    if kim:
        j = (r ** -0.487 * (th / 90) ** 0.257 * (fp / lp) ** -0.13 * (fl / lp) ** -0.29 * (fd / lp) ** -0.235 * (ll / lp) ** 0.68
             * (tp / lp) ** -0.279 * (t / lp) ** -0.05)
        f = r ** -0.781 * (th / 90) ** 0.444 * (fp / lp) ** -1.682 * (fl / lp) ** -1.22 * (fd / lp) ** 0.818 * (ll / lp) ** 1.97
    else:
        j = (r ** -0.49 * (th / 90) ** 0.27 * (fp / lp) ** -0.14 * (fl / lp) ** -0.29 * (fd / lp) ** -0.23 * (ll / lp) ** 0.68
             * (tp / lp) ** -0.28 * (t / lp) ** -0.05)
        if r < 150:
            f = (14.39 * r ** (-0.805 * fp / fl) * log(1 + fp / lp) ** 3.04 * log((t / fp) ** 0.48 + 0.9) ** -1.435
                 * (dh / lp * log(0.5 * r)) ** -3.01 * (fp / ll) ** -0.308 * (fd / ll) ** -0.308 * exp(-0.1167 * tp / dm) * th ** 0.35)
        else:
            f = (4.97 * r ** (0.6049 - 1.064 * th ** -0.2) * log((t / fp) ** 0.5 + 0.9) ** -0.527 * (dh / lp * log(0.3 * r)) ** -2.966
                 * (fp / ll) ** (-0.7931 * tp / fl) * (tp / dm) ** -0.0446 * log(1.2 + (lp / fp) ** 1.4) ** -3.553 * th ** -0.477)
    return dict(dh=dh, sourceRe=r, finShare=h / (s + h), gap=s * h / fp, sigma=s * h / (fp * tp), f=f, j=j)


def bare_bank(re, pr, layout, tubeDiameter, transversePitch, longitudinalPitch, rows):
    a, b = transversePitch / tubeDiameter, longitudinalPitch / tubeDiameter
    c, staggered = hypot(a / 2, b), layout == "staggered"
    g, z = (2 * (c - 1), c) if staggered and 2 * (c - 1) < a - 1 else (a - 1, a)
    dh = 4 * g * b * tubeDiameter / pi
    r, psi = re * tubeDiameter / dh, 1 - pi / (4 * a * min(b, 1))
    n = max(rows, 5)
    few = max(1 / n - 1 / 10, 0) * (1 / a ** 2 if z == a else (2 * (c - 1) / (a * (a - 1))) ** 2)
    xi = 280 * pi * ((sqrt(b) - 0.6) ** 2 + 0.75) / ((4 * a * b - pi) * z ** 1.6 * r)
    if staggered:
        xi += (((2.5 + 1.2 * (a - 0.85) ** -1.08 + 0.4 * (b / a - 1) ** 3 - 0.01 * (a / b - 1) ** 3) * r ** -0.25 + few)
               * (1 - exp(-(r + 200) / 1000)))
        factor = 1 + 2 / (3 * b)
    else:
        xi += ((((0.22 + 1.2 * (1 - 0.94 / b) ** 0.6 * (a - 0.85) ** -1.3) * 10 ** (0.47 * (b / a - 1.5)) + 0.03 * (a - 1) * (b - 1))
                * r ** (-0.1 * b / a) + few) * (1 - exp(-(r + 1000) / 2000)))
        factor = 1 + 0.7 * (b / a - 0.3) / (psi ** 1.5 * (b / a + 0.7) ** 2)
    xi *= 1 if z == a else (n - 1) / n
    x = r * g / a * pi / 2 / psi
    one = 0.3 + hypot(0.664 * sqrt(x) * pr ** (1 / 3), 0.037 * x ** 0.8 * pr / (1 + 2.443 * x ** -0.1 * (pr ** (2 / 3) - 1)))
    nu = 2 / pi * one * (factor if rows >= 10 else (1 + (rows - 1) * factor) / rows)
    return dict(dh=dh, sourceRe=r, gap=g * tubeDiameter, sigma=g / a, f=xi * g / pi, j=nu / (r * pr ** (1 / 3)))


def finned_bank(re, pr, tubeDiameter, transversePitch, longitudinalPitch, finDiameter, finSpacing, finThickness, rows=4):
    d, pt, pl, df, s, t = tubeDiameter, transversePitch, longitudinalPitch, finDiameter, finSpacing, finThickness
    fins = (pi * (df ** 2 - d ** 2) / 2 + pi * df * t) / (s + t)
    area, blocked = fins + pi * d * s / (s + t), d + (df - d) * t / (s + t)
    gap = min(pt - blocked, 2 * (hypot(pt / 2, pl) - blocked))
    dh, extension = 4 * gap * pl / area, area / (pi * d)
    r = re * d / dh
    heads = 4.567 * r ** -0.242 * extension ** 0.504 * (pt / d) ** -0.376 * (pl / d) ** -0.546
    return dict(dh=dh, sourceRe=r, finShare=fins / area, gap=gap, sigma=gap / pt, ring=(d / 2, (df + t) / 2, t), f=heads * dh / (4 * pl),
                j={1: 0.2, 2: 0.33, 3: 0.36}.get(rows, 0.38) * r ** -0.4 * extension ** -0.15)


def coil_passage(re, d, pt, pl, s, t, slope=0):
    fins, pd = 2 * (pt * pl - pi * d ** 2 / 4) * hypot(1, slope), hypot(pt / 2, pl)
    area, gap = fins + pi * d * s, min(pt - d, 2 * (pd - d)) * s / (s + t)
    dh = 4 * gap * (s + t) * pl / area
    return dict(dh=dh, sourceRe=re * d / dh, finShare=fins / area, gap=gap, sigma=gap / pt,
                ring=(d / 2, 1.27 * pt / 2 * sqrt(pd / pt - 0.3), t))


def coil(re, pr, tubeDiameter, transversePitch, longitudinalPitch, rows, finSpacing, finThickness):
    d, pt, pl, n, p = tubeDiameter, transversePitch, longitudinalPitch, min(rows, 6), finSpacing + finThickness
    passage = coil_passage(re, d, pt, pl, finSpacing, finThickness)
    dh, r, ln = passage["dh"], passage["sourceRe"], log(passage["sourceRe"])
    if n == 1:
        j = (0.108 * r ** -0.29 * (pt / pl) ** (1.9 - 0.23 * ln) * (p / d) ** -1.084 * (p / dh) ** -0.786
             * (p / pt) ** (-0.236 + 0.126 * ln))
    else:
        j = (0.086 * r ** (-0.361 - 0.042 * n / ln + 0.158 * log(n * (p / d) ** 0.41)) * n ** (-1.224 - 0.076 * (pl / dh) ** 1.42 / ln)
             * (p / d) ** (-0.083 + 0.058 * n / ln) * (p / dh) ** (-5.735 + 1.21 * log(r / n)) * (p / pt) ** -0.93)
    f = (0.0267 * r ** (-0.764 + 0.739 * pt / pl + 0.177 * p / d - 0.00758 / n) * (pt / pl) ** (-15.689 + 64.021 / ln)
         * (p / d) ** (1.696 - 15.695 / ln))
    return passage | dict(f=f, j=j)


def herringbone(re, pr, tubeDiameter, transversePitch, longitudinalPitch, rows, finSpacing, finThickness, waveHeight, wavelength):
    d, pt, pl, s, w = tubeDiameter, transversePitch, longitudinalPitch, finSpacing, 2 * waveHeight / wavelength
    passage = coil_passage(re, d, pt, pl, s, finThickness, w)
    r, share, g = passage["sourceRe"], passage["finShare"], pt / d - 1
    j = 0.394 * r ** -0.357 * (pt / pl) ** -0.272 * (s / d) ** -0.205 * w ** 0.558 * (waveHeight / s) ** -0.133
    j *= 1 if rows > 2 else 0.978 - 0.010 * rows if r >= 1000 else 1.35 - 0.162 * rows
    fins = 4.467 * r ** -0.423 * (pt / pl) ** -1.08 * (s / d) ** -0.0339 * w ** 0.672
    tubes = 4 / pi * g * (0.25 + 0.118 * g ** -1.08) * r ** -0.16
    return passage | dict(f=fins * share + tubes * (1 - share) * s / (s + finThickness), j=j)


def louvered_coil(re, pr, tubeDiameter, transversePitch, longitudinalPitch, rows, finSpacing, finThickness, louverHeight, louverPitch):
    d, pt, pl, n, p = tubeDiameter, transversePitch, longitudinalPitch, min(rows, 6), finSpacing + finThickness
    passage = coil_passage(re, d, pt, pl, finSpacing, finThickness)
    dh, r, u, q = passage["dh"], passage["sourceRe"], louverHeight / louverPitch, pl / pt
    ln, e = log(r), log(finSpacing / p / (1 - passage["finShare"]))
    if r < 1000:
        j = (14.3117 * r ** (-0.991 - 0.1055 * q ** 3.1 * log(u)) * (p / d) ** (-0.7344 + 2.1059 * n ** 0.55 / (ln - 3.2))
             * u ** (0.08485 * q ** -4.4 * n ** -0.68) * (p / pl) ** (-0.1741 * log(n)) * q ** -1.724)
    else:
        j = (1.1373 * r ** (-0.6027 + 0.02593 * (pl / dh) ** 0.52 * n ** -0.5 * log(u))
             * (p / pl) ** (-0.4776 + 0.40774 * n ** 0.7 / (ln - 4.4)) * u ** (-0.58655 * (p / dh) ** 2.3 * q ** -1.6 * n ** -0.65)
             * q ** (0.0814 * (ln - 3)) * n ** 0.3545)
    if n == 1:
        f = (0.00317 * r ** (0.1691 + 4.4118 * (p / pl) ** -0.3 * u ** -2 * (p / pt) ** 3 * log(q)) * (p / pl) ** (-2.6642 - 14.3809 / ln)
             * (dh / d) ** (-0.6816 * log(p / pl)) * u ** (6.4668 * (p / pt) ** 1.7 * e) * e ** -6.0483)
    else:
        f = (0.06393 * r ** (0.1395 - 0.0101 * (p / pl) ** 0.58 * u ** -2 * e * q ** 1.9) * (p / d) ** (-6.4367 / ln)
             * (dh / d) ** (0.07191 * ln) * u ** (-2.0585 * (p / pt) ** 1.67 * ln) * n ** (0.1036 * log(q)) * (ln - 4) ** -1.093)
    return passage | dict(f=f, j=j)


def martin(re, pr, angle, turbulent):
    """f and Nu on either branch, without any smoothing."""
    p = radians(angle)
    f0, f1 = ((1.56 * log(re) - 3) ** -2, 9.75 * re ** -0.289) if turbulent else (16 / re, 149 / re + 0.9625)
    f = (cos(p) / sqrt(0.045 * tan(p) + 0.09 * sin(p) + f0 / cos(p)) + (1 - cos(p)) / sqrt(3.8 * f1)) ** -2
    return f, 0.122 * pr ** (1 / 3) * (4 * f * re ** 2 * sin(2 * p)) ** 0.374


def chevron(re, pr, angle, corrugationDepth, wavelength):
    x = pi * corrugationDepth / wavelength
    f, nu = martin(re, pr, angle, re >= 2000)
    return dict(dh=12 * corrugationDepth / (1 + sqrt(1 + x ** 2) + 4 * sqrt(1 + x ** 2 / 2)), gap=corrugationDepth, f=f,
                j=nu / (re * pr ** (1 / 3)))


def samples():
    """Random geometries, each with a formula and Reynolds numbers that keep clear of its bridge."""
    generator = random.Random(14)

    def any_of(**ranges):
        return {name: round(generator.uniform(*ends), 2) for name, ends in ranges.items()}

    for rows in (1, 2, 3, 4, 8, 12):
        fin = any_of(finSpacing=(1, 2.2), finHeight=(7, 12), finThickness=(0.07, 0.15))
        yield "wavy/awad-muzychka", wavy, fin | any_of(wavelength=(8, 11), waveHeight=(1.7, 2.1)), (500, 6000)
        fin |= any_of(louverPitch=(0.9, 2.5), louverLength=(5, 6.9), louverAngle=(15, 29), finDepth=(16, 40), tubeThickness=(1.5, 4))
        ratio = louver(1000, 1, **fin)["sourceRe"] / 1000
        yield "louver/chang", louver, fin, [round(r / ratio) for r in (105, 128, 235, 2500)]
        yield "louver/kim-bullard", lambda re, pr, **fin: louver(re, pr, kim=True, **fin), fin, [round(300 / ratio)]
        for layout, pitch in (("staggered", (16, 26)), ("staggered", (26, 60)), ("inline", (24, 60))):
            bank = any_of(tubeDiameter=(19, 20), transversePitch=(42, 57), longitudinalPitch=pitch)
            yield "bank/gnielinski", bare_bank, bank | dict(layout=layout, rows=rows), (60, 20000)
        bank = any_of(tubeDiameter=(20, 30), finDiameter=(40, 50), transversePitch=(55, 95), longitudinalPitch=(43, 50))
        yield "bank/finned", finned_bank, bank | any_of(finSpacing=(2, 5), finThickness=(0.3, 1)) | dict(rows=rows), (700, 5000)
        bank = any_of(tubeDiameter=(7, 13), transversePitch=(21, 31), longitudinalPitch=(13, 27))
        yield "coil/wang", coil, bank | any_of(finSpacing=(1.2, 3), finThickness=(0.1, 0.2)) | dict(rows=rows), (250, 2000)
        yield "chevron/martin", chevron, any_of(angle=(20, 70), corrugationDepth=(1.5, 4), wavelength=(7, 14)), (250, 1800, 2000, 9000)

    for rows in (1, 2, 3, 6):
        for model, formula, sizes in (
                ("coil/herringbone", herringbone, any_of(waveHeight=(1.2, 2.5), wavelength=(9.5, 15))),
                ("coil/louver", louvered_coil, any_of(louverHeight=(0.9, 1.4), louverPitch=(1.7, 3)))):
            sizes |= any_of(tubeDiameter=(8, 10.4), transversePitch=(22, 25.4), longitudinalPitch=(15, 22), finSpacing=(1.3, 2.3))
            sizes |= dict(finThickness=0.12, rows=rows)
            ratio = formula(1000, 1, **sizes)["sourceRe"] / 1000
            yield model, formula, sizes, [round(r / ratio) for r in (350, 690, 1410, 6000)]


def reference_rows():
    for model, formula, geometry, reynolds in samples():
        given = {name: value if name in ("layout", "rows") else f"{value} {'deg' if name.lower().endswith('angle') else 'mm'}"
                 for name, value in geometry.items()}
        for re, pr in zip(reynolds, (0.7, 0.9, 0.7, 0.9)):
            row = formula(re, pr, **geometry)
            if ring := row.pop("ring", None):
                row |= dict(rootRadius=ring[0] / 1000, finEfficiency=ring_efficiency(*ring, h=80, k=50))
            yield dict(model=model, parameters=json.dumps(given), re=re, pr=pr) | row | dict(dh=row["dh"] / 1000, gap=row["gap"] / 1000)


def martin_rows():
    for angle, re, pr in ((10, 800, 5), (10, 5000, 5), (30, 200, 5), (30, 1000, 0.71), (30, 4000, 5), (45, 500, 50), (60, 200, 5),
                          (60, 1000, 5), (60, 4000, 5), (60, 10000, 0.71), (80, 1000, 5), (80, 10000, 5), (30, 2000, 5), (60, 2000, 5)):
        f, nu = martin(re, pr, angle, re >= 2000)
        yield dict(angle=angle, re=re, pr=pr, f=f, nu=nu, laminarF=martin(re, pr, angle, False)[0])


def read(name):
    with open(DATA + name, encoding="utf-8") as file:
        return list(csv.DictReader(file))


def kar(name, row):
    re, a, w = float(row["re"]), float(row["depth"]) / float(row["width"]), float(row.get("amplitudeRatio", 1))
    f, j = {"entrance": (11.934 * re ** -0.948 * a ** -0.067, 2.785 * re ** -0.908 * a ** 0.292),
            "developed": (14.183 * re ** -0.997 * a ** -0.121, 4.557 * re ** -0.866 * a ** 1.142),
            "sinusoidal": (139.805 * re ** -0.880 * a ** -0.121 * w ** 1.721, 1.123 * re ** -0.612 * a ** 0.508 * w ** 0.122)}[name]
    return dict(f=f, nu=j * re * float(row["pr"]) ** (1 / 3))


def cesur(row):
    re, pr, m = float(row["re"]), float(row["pr"]), float(row["viscosityRatio"])
    return dict(f=0.549 * re ** -0.40 * m ** -0.14, nu=0.113 * re ** 0.62 * pr ** (1 / 3) * m ** 0.14)


def error_rows():
    """The RMS of (model / data - 1), in percent, of the published fits on their authors' own tables."""
    def errors(model, surface, formula, rows):
        return dict(model=model, surface=surface, **{
            quantity: 100 * sqrt(np.mean([(formula(row)[quantity] / float(row[quantity]) - 1) ** 2 for row in rows if row[quantity]]))
            for quantity in ("f", "nu")})

    for name in ("entrance", "developed", "sinusoidal"):
        yield errors(f"pche/kar-{name}", "all", lambda row: kar(name, row), read(f"pche-{name}.csv"))
    for fluid in ("water", "glycol", "air"):
        yield errors("dimple/cesur", fluid, cesur, [row for row in read("dimpled-plate.csv") if row["surface"] == fluid])


def dimple_rows():
    """Cesur's printed results, with f found again from his pressure drops: f = (Ac / A) 2 rho dp / G^2."""
    for printed, run in zip(read("dimpled-plate.csv"), read("dimpled-plate-runs.csv")):
        air = 101325 / (287.05 * (273.15 + (float(run["coldIn [degC]"]) + float(run["coldOut [degC]"])) / 2))
        density, side, flow_area = {"water": (994, "hot", 993.3e-6), "glycol": (1105, "hot", 993.3e-6),
                                    "air": (air, "cold", 746.9e-6)}[printed["surface"]]
        flux = float(run[f"{side}Flow [kg/s]"]) / flow_area
        yield printed | dict(f=round(flow_area / 0.1994142 * 2 * density * float(run["pressureDrop [Pa]"]) / flux ** 2, 4))


def write(name, rows):
    rows = list(rows)
    with open(name, "w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list({column: None for row in rows for column in row}), lineterminator="\n")
        writer.writeheader()
        writer.writerows({column: f"{value:.10g}" if isinstance(value, float) else value for column, value in row.items()} for row in rows)


if __name__ == "__main__":
    write("surface-reference.csv", reference_rows())
    write("martin.csv", martin_rows())
    write("published-errors.csv", error_rows())
    write("dimpled-plate-readings.csv", dimple_rows())
