"""Works out the example of each construction from its parts, without the project's code, and writes constructions.csv.

Run it in this folder; it needs SciPy. Lengths are in m. Both streams have constant properties and a given flow, and UA is for a given h
on each side. A fitting's loss is in velocity heads, by the sources that docs/method.md names.
"""
from dataclasses import dataclass
from math import hypot, log, log10, pi, sqrt, tanh

import surfaces

DENSITY, VISCOSITY, FLOW = 1000, 4e-4, 3
ALUMINIUM, COPPER, STEEL, SS304, SS316 = (2730, 160), (8933, 401), (7854, 60.5), (7900, 14.9), (8238, 13.4)


@dataclass
class Side:
    """One side. `conductance` is from its fluid to the wall, and `heads` is lost in its fittings."""
    h: float
    area: float
    flow_area: float
    conductance: float
    heads: float = 0


def reynolds(flow_area: float, diameter: float) -> float:
    return FLOW / flow_area * diameter / VISCOSITY


def opening(heads: float, diameter: float, flow_area: float) -> float:
    return heads * (flow_area / (pi / 4 * diameter ** 2)) ** 2


def faces(flow_area: float, face: float) -> float:
    """Kc and Ke of a sudden contraction and expansion."""
    narrowing = 1 - flow_area / face
    return 0.5 * narrowing + narrowing ** 2


def bare(h: float, area: float, flow_area: float, heads: float, fouling: float = 0) -> Side:
    return Side(h, area, flow_area, area / (1 / h + fouling), heads)


def straight_fin(length: float, thickness: float, h: float, k: float) -> float:
    ml = length * sqrt(2 * h / (k * thickness))
    return tanh(ml) / ml


def folded(h: float, k: float, s: float, height: float, t: float, both: int, one: int, plan: float, fin: float) -> float:
    """The conductance of layers of folded fins, some heated on both faces and some on one. `fin` is a channel's wetted fin per length.

    On one face, the far face hangs on the fins' tips as more of their length.
    """
    channels = plan / (s + t)
    on_both = 2 * s + fin * straight_fin(height / 2, t, h, k)
    on_one = s + (fin + s) * straight_fin(height * (fin + s) / fin, t, h, k)
    return h * channels * (both * on_both + one * on_one)


def row(example: str, hot: Side, cold: Side, wall: float, mass: float, volume: float) -> dict[str, object]:
    """`wall` is its resistance in K/W."""
    cells: dict[str, object] = dict(example=example, ua=1 / (1 / hot.conductance + 1 / cold.conductance + wall), mass=mass, volume=volume)
    for name, side in (("hot", hot), ("cold", cold)):
        cells |= {f"{name}H": side.h, f"{name}Area": side.area, f"{name}Velocity": FLOW / (DENSITY * side.flow_area),
                  f"{name}FittingsDrop": side.heads * (FLOW / side.flow_area) ** 2 / (2 * DENSITY)}
    return cells


def tube_wall(outer: float, bore: float, length: float, metal: tuple[float, float]) -> tuple[float, float]:
    """Its resistance and its mass."""
    return log(outer / bore) / (2 * pi * metal[1] * length), metal[0] * pi / 4 * (outer ** 2 - bore ** 2) * length


def coil() -> dict[str, object]:
    outer, bore, t, pt = 9.52e-3, 8.92e-3, 0.12e-3, 25.4e-3
    collar, pl, sheets = outer + 2 * t, pt * sqrt(3) / 2, 12 / 0.0254
    flow_area, r = 20 * pi / 4 * bore ** 2, pt / 2 / bore
    bend = 0.1 + (pi * r + 2.4 + 13.2 / r ** 4) / (1.8 * log10(reynolds(flow_area, bore)) - 1.5) ** 2
    water = bare(5000, 80 * pi * bore, flow_area, 1.5 + 3 * bend + opening(1.5, 0.032, flow_area))
    primary, fins = 80 * pi * collar * (1 - sheets * t), 2 * sheets * 80 * (pt * pl - pi / 4 * collar ** 2)
    ring = 1.27 * pt / 2 * sqrt(hypot(pt / 2, pl) / pt - 0.3)
    efficiency = surfaces.ring_efficiency(500 * collar, 1000 * ring, 1000 * t, 60, ALUMINIUM[1])
    air = Side(60, primary + fins, 20 * (pt - collar) * (1 - sheets * t), 60 * (primary + efficiency * fins))
    wall, mass = tube_wall(outer, bore, 80, COPPER)
    return row("water-coil", water, air, wall, mass + ALUMINIUM[0] * fins * t / 2, 20 * pt * 4 * pl)


def tube_bank() -> dict[str, object]:
    outer, bore, rim, t, count = 25.4e-3, 21.2e-3, 57.2e-3, 0.4e-3, 120 * 6 / 2.54e-3
    flow_area = 60 * pi / 4 * bore ** 2
    water = bare(5000, 720 * pi * bore, flow_area, 2 * 2 - 1.5 + opening(1.5, 0.128, flow_area), fouling=0.00018)
    ring = pi / 4 * (rim ** 2 - outer ** 2)
    primary, fins = pi * outer * (720 - count * t), count * (2 * ring + pi * rim * t)
    efficiency = surfaces.ring_efficiency(12.7, 28.8, 0.4, 50, ALUMINIUM[1])
    air = Side(50, primary + fins, 180 * (63.5e-3 - outer) - count / 4 * (rim - outer) * t, 50 * (primary + efficiency * fins))
    wall, mass = tube_wall(outer, bore, 720, STEEL)
    return row("air-cooler", water, air, wall, mass + ALUMINIUM[0] * count * ring * t, 30 * 63.5e-3 * 6 * 4 * 55e-3)


def radiator() -> dict[str, object]:
    s, height, t, plan = 1.2e-3, 8e-3, 0.08e-3, 0.6 * 0.02
    flow_area, walls = 40 * 19.5e-3 * 1.5e-3, 40 * 0.6 * (20e-3 * 2e-3 - 19.5e-3 * 1.5e-3)
    coolant = bare(6000, 40 * 0.6 * 42e-3, flow_area, 2 - 1.5 + opening(1.5, 0.032, flow_area))
    air = Side(150, 41 * plan / (s + t) * 2 * (s + height), 41 * 0.6 / (s + t) * s * height,
               folded(150, ALUMINIUM[1], s, height, t, 39, 2, plan, 2 * height))
    strip = 41 * plan * (height + t - s * height / (s + t))
    wall = 0.25e-3 ** 2 / (ALUMINIUM[1] * walls)
    return row("car-radiator", coolant, air, wall, ALUMINIUM[0] * (walls + strip), plan * (41 * (height + t) + 40 * 2e-3))


def plate_pack() -> dict[str, object]:
    x = pi * 2.5 / 9
    plate, flow_area = 0.3 * 0.7 * (1 + hypot(1, x) + 4 * hypot(1, x / sqrt(2))) / 6, 60 * 0.3 * 2.5e-3
    side = bare(8000, 119 * plate, flow_area, opening(1.4, 0.1, flow_area), fouling=2e-5)
    return row("plate-pack", side, side, 0.5e-3 / (SS316[1] * 119 * plate), SS316[0] * 121 * plate * 0.5e-3, 121 * 3e-3 * 0.3 * 0.7)


def plate_fin() -> dict[str, object]:
    height, t, strip, plan = 3.8e-3, 0.08e-3, 3e-3, 0.22 * 0.35

    def side(h: float, s: float, both: int, one: int) -> Side:
        fin = 2 * height + (2 * t * height + t * s) / strip
        return Side(h, (both + one) * plan / (s + t) * (2 * s + fin), (both + one) * 0.35 / (s + t) * s * height,
                    folded(h, SS304[1], s, height, t, both, one, plan, fin))

    hot, cold = side(150, 1e-3, 0, 80), side(250, 0.9e-3, 40, 0)
    volume = plan * (120 * (height + t) + 121 * 0.2e-3)
    hot.heads, cold.heads = faces(hot.flow_area, volume / 0.22), faces(cold.flow_area, volume / 0.22)
    metal = volume - 0.22 * (hot.flow_area + cold.flow_area)
    return row("plate-fin", hot, cold, 0.2e-3 / (SS304[1] * 80 * plan), SS304[0] * metal, volume)


def printed_circuit() -> dict[str, object]:
    """Each hot channel has 3.703 W/(m K) to its cold neighbours at this h and 16 W/(m K), by ridges.py."""
    section, perimeter, volume = pi / 2 * 1e-6, (2 + pi) * 1e-3, 201 * 1.6e-3 * 140 * 2.6e-3 * 1.5
    hot, cold = (bare(1500, n * 1.5 * perimeter, n * section, faces(n * section, volume / 1.5)) for n in (100 * 140, 101 * 140))
    metal = volume - 201 * 140 * 1.5 * section
    return row("printed-circuit", hot, cold, 0, SS316[0] * metal, volume) | {"ua": 3.703 * 100.25 * 140 * 1.5}


def double_pipe() -> dict[str, object]:
    outer, bore, shell, length = 1.66 * 0.0254, 1.38 * 0.0254, 2.067 * 0.0254, 6 * 20 * 0.3048
    welded = 1000 / reynolds(pi / 4 * bore ** 2, bore) + 0.3 * (1 + 0.0254 / bore)
    pipe = bare(6000, pi * bore * length, pi / 4 * bore ** 2, 5 * welded, fouling=0.00018)
    annulus = bare(7000, pi * outer * length, pi / 4 * (shell ** 2 - outer ** 2), 5 * 1.5, fouling=0.00018)
    return row("double-pipe", annulus, pipe, *tube_wall(outer, bore, length, STEEL), pi / 4 * shell ** 2 * length)


if __name__ == "__main__":
    surfaces.write("constructions.csv", (
        example() for example in (coil, tube_bank, radiator, plate_pack, plate_fin, printed_circuit, double_pipe)))
