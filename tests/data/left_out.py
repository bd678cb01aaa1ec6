"""Prints left-out.csv: the cores of LeftOutTests, rated without the project's code. It needs python3-iapws and SciPy.

Air is that of Lemmon et al. 2000 and the strip fins are Manglik and Bergles's. The corrections for the wall are those of docs/fluids.md.
"""
from collections import namedtuple

import numpy as np
from iapws.humidAir import Air
from scipy.integrate import solve_ivp
from scipy.interpolate import CubicSpline
from scipy.optimize import brentq

Properties = namedtuple("Properties", "density cp viscosity conductivity")


def air(pressure):
    temperatures = np.linspace(280, 1000, 37)
    states = [Air(T=t, P=pressure / 1e6, rho0=pressure / (287 * t)) for t in temperatures]
    spline = CubicSpline(temperatures, [[state.rho, 1e3 * state.cp, state.mu, state.k] for state in states])
    return lambda t: Properties(*np.moveaxis(spline(t), -1, 0))


def oil(t):
    """Muzychka 1999, eqs. 5.1 to 5.4."""
    root = np.sqrt(t)
    return Properties(1159.7 - 11.0605 * root - 0.359005 * t, 237.467 + 66.7114 * root + 1.73041 * t,
                      10 ** (198.598 - 29.6011 * root + 1.46836 * t - 0.0245473 * t * root), 0.178947 - 0.00267278 * root - 6.5788e-6 * t)


def graetz(x):
    """The mean Nu of a pipe with a wall at one temperature, from the first five terms of Graetz's series (Shah and London 1978)."""
    roots = np.array([2.7043644, 6.6790314, 10.6733795, 14.6710785, 18.6698719])
    weights = np.array([0.7487746, 0.5438280, 0.4628611, 0.4154184, 0.3829192])
    return -np.log(8 * np.sum(weights / roots**2 * np.exp(-2 * roots**2 * x))) / (4 * x)


class Pipes:
    """Laminar oil that is cooled in round tubes, with a developed velocity at the inlet."""

    def __init__(self, flow, count, diameter, length):
        self.fluid, self.flow, self.dh, self.length = oil, flow, diameter, length
        self.flux, self.area = flow / (count * np.pi / 4 * diameter**2), count * np.pi * diameter * length

    def film(self, bulk, wall):
        """h, the surface efficiency, and the Fanning f."""
        fluid, ratio = oil(bulk), oil(wall).viscosity / oil(bulk).viscosity
        nu = graetz(self.length * fluid.conductivity / (self.flux * fluid.cp * self.dh**2))
        return nu * fluid.conductivity / self.dh * ratio**-0.14, 1, 16 * fluid.viscosity / (self.flux * self.dh) * ratio**0.54


class Strips:
    """Air between offset strip fins. The fin is its spacing, height, thickness and strip length."""

    def __init__(self, flow, pressure, fin, conductivity, length, flow_area=None, width_of_all_layers=None):
        s, height, t, strip = self.fin = fin
        wetted = 2 * (s * strip + height * strip + t * height) + t * s
        self.fluid, self.flow, self.conductivity, self.length = air(pressure), flow, conductivity, length
        self.dh, self.fin_share = 4 * s * height * strip / wetted, 1 - 2 * s * strip / wetted
        flow_area = flow_area or width_of_all_layers * s * height / (s + t)
        self.flux, self.area = flow / flow_area, 4 * flow_area * length / self.dh

    def film(self, bulk, wall):
        s, height, t, strip = self.fin
        fluid, a, d, g = self.fluid(bulk), s / height, t / strip, t / s
        re, pr = self.flux * self.dh / fluid.viscosity, fluid.viscosity * fluid.cp / fluid.conductivity
        f = 9.6243 * re**-0.7422 * a**-0.1856 * d**0.3053 * g**-0.2659 * (1 + 7.669e-8 * re**4.429 * a**0.92 * d**3.767 * g**0.236) ** 0.1
        j = 0.6522 * re**-0.5403 * a**-0.1541 * d**0.1499 * g**-0.0678 * (1 + 5.269e-5 * re**1.34 * a**0.504 * d**0.456 * g**-1.055) ** 0.1
        ratio, turbulence = (self.fluid(wall).viscosity / fluid.viscosity) ** (1 / 0.7), re**4 / (re**4 + 3000.0**4)
        h = j * self.flux * fluid.cp * pr ** (-2 / 3) * ratio ** (np.where(wall > bulk, -0.5, 0) * turbulence)
        ml = height / 2 * np.sqrt(2 * h / (self.conductivity * t))
        return h, 1 - self.fin_share * (1 - np.tanh(ml) / ml), f * ratio ** (1 - 1.1 * turbulence)


def against_a_coolant(side, inlet, coolant, conductance, gas_pressure=np.inf):
    """The pressure drop and the mean UA of a stream against a coolant whose flow is so large that it keeps its temperature."""
    def slopes(_, y):
        bulk = wall = y[0]
        for _ in range(30):
            h, efficiency, f = side.film(bulk, wall)
            ua = 1 / (1 / (efficiency * h * side.area) + 1 / conductance)
            wall = bulk - ua * (bulk - coolant) / (h * side.area)
        fluid = side.fluid(bulk)
        return [-ua * (bulk - coolant) / (side.flow * fluid.cp), 2 * f * side.length / side.dh * side.flux**2 / fluid.density, ua]

    outlet, friction, ua = solve_ivp(slopes, (0, 1), [inlet, 0, 0], rtol=1e-9, atol=1e-9).y[:, -1]
    volume_in, volume_out, drop = 1 / side.fluid(inlet).density, 1 / side.fluid(outlet).density, 0
    for _ in range(10):
        drop = friction / (1 - drop / 2 / gas_pressure) + side.flux**2 * (volume_out / (1 - drop / gas_pressure) - volume_in)
    return drop, ua


def crossflow(hot, hot_in, cold, cold_in, wall_resistance=0, n=40):
    """The duty with both streams unmixed, by the midpoint rule in n by n cells. The cells of a diagonal are solved together."""
    th, tc, duty = np.full(n, hot_in), np.full(n, cold_in), 0
    for diagonal in range(2 * n - 1):
        i = np.arange(max(0, diagonal - n + 1), min(n, diagonal + 1))
        j = diagonal - i
        hot_mean, cold_mean, hot_wall, cold_wall = th[j], tc[i], th[j], tc[i]
        for _ in range(12):
            (hot_h, hot_efficiency, _), (cold_h, cold_efficiency, _) = hot.film(hot_mean, hot_wall), cold.film(cold_mean, cold_wall)
            ua = 1 / (1 / (hot_efficiency * hot_h * hot.area) + 1 / (cold_efficiency * cold_h * cold.area) + wall_resistance)
            heat = ua * (hot_mean - cold_mean)
            fall, rise = heat / (n * hot.flow * hot.fluid(hot_mean).cp), heat / (n * cold.flow * cold.fluid(cold_mean).cp)
            hot_mean, cold_mean = th[j] - fall / 2, tc[i] + rise / 2
            hot_wall, cold_wall = hot_mean - heat / (hot_h * hot.area), cold_mean + heat / (cold_h * cold.area)
        th[j], tc[i], duty = th[j] - fall, tc[i] + rise, duty + heat.sum() / n**2
    return duty


def values():
    yield "cooled oil drop", against_a_coolant(Pipes(0.05, 200, 2e-3, 2), 403.15, 303.15, 1e6)[0]

    charge_fin = (0.0254 / 12 - 1.5e-4, 5e-3, 1.5e-4, 6.4e-3)
    drop, ua = against_a_coolant(Strips(0.1, 2.5e5, charge_fin, 170, 0.3, width_of_all_layers=10 * 0.1), 973.15, 298.15, 1e4, 2.5e5)
    yield "cooled gas drop", drop
    yield "cooled gas ua", ua

    steel = Strips(0.3, 101325, (0.0254 / 16 - 1e-4, 9e-3, 1e-4, 3.2e-3), 16, 0.1, flow_area=0.03)
    yield "steel fins duty", crossflow(steel, 573.15, steel, 293.15)

    def intercooler(depth):
        charge = Strips(0.2, 2.4e5, charge_fin, 170, 0.55, width_of_all_layers=10 * depth)
        ram = Strips(0.5, 101325, (0.0254 / 16 - 1e-4, 8e-3, 1e-4, 3.2e-3), 170, depth, width_of_all_layers=11 * 0.55)
        plates = [side.area * (1 - side.fin_share) for side in (charge, ram)]
        return crossflow(charge, 433.15, ram, 298.15, 5e-4 / 170 * np.log(plates[0] / plates[1]) / (plates[0] - plates[1]))

    yield "intercooler depth", brentq(lambda depth: intercooler(depth) - 21345, 0.03, 0.1, xtol=1e-11)


print("name,value")
for name, value in values():
    print(f"{name},{float(value):.9g}")
