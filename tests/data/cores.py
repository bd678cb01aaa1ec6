"""Rates five general cores from their parts, with constant properties and without the project's code, and writes cores.csv.

Run it in this folder; it needs SciPy. Every area is counted from the parts: tubes, fins and plates. Lengths are in m.
"""
import json
from dataclasses import asdict, dataclass
from math import cos, exp, hypot, log, log10, pi, radians, sqrt, tanh

import numpy as np
from scipy.integrate import simpson
from scipy.special import gammainc

import surfaces


@dataclass
class Fluid:
    """Rounded properties at about a stream's mean state."""
    density: float
    specificHeat: float
    viscosity: float
    conductivity: float


@dataclass
class Side:
    """A stream, its free-flow area in one pass, and its areas without and with fins."""
    fluid: Fluid
    flow: float
    flow_area: float
    dh: float
    primary: float
    fins: float = 0
    fouling: float = 0

    def solve(self, factors, path, fin_efficiency=None):
        """factors gives f and j from Re and Pr; path is the length that f acts on."""
        fluid, flux, area = self.fluid, self.flow / self.flow_area, self.primary + self.fins
        re, pr = flux * self.dh / fluid.viscosity, fluid.viscosity * fluid.specificHeat / fluid.conductivity
        f, j = factors(re, pr)
        h = j * flux * fluid.specificHeat / pr ** (2 / 3)
        efficiency = (self.primary + self.fins * fin_efficiency(h)) / area if self.fins else 1
        self.capacity, self.resistance = self.flow * fluid.specificHeat, (1 / h + self.fouling) / (efficiency * area)
        self.columns = dict(Fluid=json.dumps(asdict(fluid)), Area=area, Re=re, H=h, SurfaceEfficiency=efficiency,
                            PressureDrop=2 * f * path / self.dh * flux ** 2 / fluid.density)
        return self


def tube(fluid, flow, count, passes, section, perimeter, length, laminar_fre=16, fouling=0):
    """Konakov's f at Jones's Re, with the loss of a uniform inlet; Gnielinski's Nu, with his factor for the length."""
    dh = 4 * section / perimeter

    def factors(re, pr):
        f = 0.25 / (1.8 * log10(re * 16 / laminar_fre) - 1.5) ** 2
        nu = f / 2 * (re - 1000) * pr / (1 + 12.7 * sqrt(f / 2) * (pr ** (2 / 3) - 1)) * (1 + (dh / length) ** (2 / 3))
        return f + 0.076 * dh / (4 * length), nu / (re * pr ** (1 / 3))

    return Side(fluid, flow, count / passes * section, dh, count * perimeter * length, fouling=fouling).solve(factors, passes * length)


def air_side(fluid, flow, flow_area, depth, primary, fins, formula, fin_efficiency):
    def factors(re, pr):
        return formula(re, pr)["f"], formula(re, pr)["j"]

    return Side(fluid, flow, flow_area, 4 * flow_area * depth / (primary + fins), primary, fins).solve(factors, depth, fin_efficiency)


def counterflow(ntu, cr):
    return (1 - exp(-ntu * (1 - cr))) / (1 - cr * exp(-ntu * (1 - cr)))


def crossflow(passes):
    """Unmixed passes, in overall counterflow with both streams mixed between them."""
    def effectiveness(ntu, cr):
        one = sum(gammainc(n, ntu / passes) * gammainc(n, cr * ntu / passes) for n in range(1, 100)) / (cr * ntu / passes)
        ratio = ((1 - one * cr) / (1 - one)) ** passes
        return (ratio - 1) / (ratio - cr)

    return effectiveness


def core(name, hot, cold, wall, effectiveness, inlet_difference):
    """wall is the thickness over the conductivity, which acts on the log mean of the areas without fins."""
    ratio = hot.primary / cold.primary
    ua = 1 / (hot.resistance + cold.resistance + wall / (cold.primary * (1 if ratio == 1 else (ratio - 1) / log(ratio))))
    least, most = sorted((hot.capacity, cold.capacity))
    return (dict(example=name, ua=ua, duty=effectiveness(ua / least, least / most) * least * inlet_difference)
            | {"hot" + key: value for key, value in hot.columns.items()} | {"cold" + key: value for key, value in cold.columns.items()})


def radiator():
    channels = 41 * 0.6 / 1.28e-3
    fre = 24 * np.polyval([-0.2537, 0.9564, -1.7012, 1.9467, -1.3553, 1], 1.5 / 19.5)
    hot = tube(Fluid(1026, 3620, 7.6e-4, 0.41), 2.2, 40, 1, 19.5e-3 * 1.5e-3, 2 * 21e-3, 0.6, fre)

    def efficiency(h):
        ml = 4e-3 * sqrt(2 * h / (200 * 0.08e-3))
        return tanh(ml) / ml

    cold = air_side(Fluid(1.09, 1007, 1.96e-5, 0.028), 1.5, channels * 1.2e-3 * 8e-3, 0.02, channels * 2 * 1.2e-3 * 0.02,
                    channels * 2 * 8e-3 * 0.02, lambda re, pr: surfaces.louver(re, pr, 1.2, 8, 0.08, 1.1, 6.8, 26, 20, 2), efficiency)
    return core("car-radiator", hot, cold, 0.25e-3 / 170, crossflow(1), 60)


def air_cooler():
    per_tube, d, df, t = 6 / 2.54e-3, 25.4e-3, 57.2e-3, 0.4e-3
    hot = tube(Fluid(977, 4190, 4e-4, 0.66), 20, 120, 2, pi / 4 * 21.2e-3 ** 2, pi * 21.2e-3, 6, fouling=0.00018)
    cold = air_side(Fluid(1.11, 1007, 1.94e-5, 0.0277), 38, 30 * (6 * (63.5e-3 - d) - per_tube * (df - d) * t), 4 * 55e-3,
                    120 * pi * d * (6 - per_tube * t), 120 * per_tube * (2 * pi / 4 * (df ** 2 - d ** 2) + pi * df * t),
                    lambda re, pr: surfaces.finned_bank(re, pr, 25.4, 63.5, 55, 57.2, 2.14, 0.4),
                    lambda h: surfaces.ring_efficiency(12.7, 28.8, 0.4, h, 200))
    return core("air-cooler", hot, cold, 2.1e-3 / 50, crossflow(2), 50)


def water_coil():
    sheets, height, depth = 12 / 0.0254, 20 * 25.4e-3, 4 * 22e-3
    bare = 1 - sheets * 0.12e-3
    ring = 1.27 * 12.7 * sqrt(hypot(12.7, 22) / 25.4 - 0.3)
    hot = tube(Fluid(986, 4182, 5.1e-4, 0.645), 1, 80, 4, pi / 4 * 9.1e-3 ** 2, pi * 9.1e-3, 1)
    cold = air_side(Fluid(1.17, 1006, 1.86e-5, 0.0265), 1.5, (height - 20 * 0.01) * bare, depth, 80 * pi * 0.01 * bare,
                    2 * sheets * (height * depth - 80 * pi / 4 * 0.01 ** 2),
                    lambda re, pr: surfaces.coil(re, pr, 10, 25.4, 22, 4, 25.4 / 12 - 0.12, 0.12),
                    lambda h: surfaces.ring_efficiency(5, ring, 0.12, h, 200))
    return core("water-coil", hot, cold, 0.45e-3 / 340, crossflow(4), 50)


def plate_pack():
    # Martin's h is on the area by Simpson's rule over a quarter wave, which is 0.16 % more than the true arc here.
    enlargement = simpson([hypot(1, pi * 2.5 / 9 * cos(radians(phase))) for phase in (0, 45, 90)], dx=0.5)

    def factors(re, pr):
        f, nu = surfaces.martin(re, pr, 60, re >= 2000)
        return f, nu / (re * pr ** (1 / 3))

    hot, cold = (Side(fluid, flow, 60 * 0.3 * 2.5e-3, 5e-3 / enlargement, 120 * enlargement * 0.3 * 0.7, fouling=2e-5).solve(factors, 0.7)
                 for fluid, flow in ((Fluid(981, 4186, 4.4e-4, 0.655), 12), (Fluid(987, 4181, 5.2e-4, 0.644), 15)))
    return core("plate-pack", hot, cold, 0.5e-3 / 15, counterflow, 40)


def zigzag_recuperator():
    section, perimeter, path = pi / 8 * 1.8e-3 ** 2, (1 + pi / 2) * 1.8e-3, 0.5 / cos(radians(52))

    def factors(re, pr):
        return 0.1924 * re ** -0.091, 0.1696 * re ** 0.629 * pr ** 0.317 / (re * pr ** (1 / 3))

    hot, cold = (Side(fluid, flow, 3000 * section, 4 * section / perimeter, 3000 * perimeter * path).solve(factors, path)
                 for fluid, flow in ((Fluid(125, 1200, 2.15e-5, 0.029), 1), (Fluid(430, 2000, 3.4e-5, 0.052), 0.7)))
    return core("zigzag-recuperator", hot, cold, 0.7e-3 / 16, counterflow, 110)


if __name__ == "__main__":
    surfaces.write("cores.csv", (example() for example in (radiator, air_cooler, water_coil, plate_pack, zigzag_recuperator)))
