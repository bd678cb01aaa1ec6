"""Periodically developed laminar flow in one cell by OpenFOAM's simpleFoam, on a body-fitted mesh.

foam_cell.py SHAPE RE N FOLDER writes a case into a new FOLDER and runs it. SHAPE is kar, strip-fin or gyroid, and N sets the mesh.
It prints f and simpleFoam's processor time in seconds, which leaves out the meshing.
"""
import itertools
import math
import os
import re
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

# The corners of each face of a hexahedron, and the way that the face looks.
SIDES = ((0, 3, 2, 1), (4, 5, 6, 7), (0, 1, 5, 4), (3, 7, 6, 2), (0, 4, 7, 3), (1, 2, 6, 5))
NORMALS = ((0, 0, -1), (0, 0, 1), (0, -1, 0), (0, 1, 0), (-1, 0, 0), (1, 0, 0))


def listed(items):
    return "(" + " ".join(map(str, items)) + ")"


def write(path, body, kind="dictionary"):
    Path(path).parent.mkdir(parents=True, exist_ok=True)
    Path(path).write_text(f"FoamFile {{version 2.0; format ascii; class {kind}; object {Path(path).name};}}\n{body}\n")


def write_mesh_list(name, kind, rows):
    write(f"constant/polyMesh/{name}", f"{len(rows)}\n(\n" + "\n".join(map(str, rows)) + "\n)", kind)


def run(program):
    # Debian's programs do not find their own settings without this.
    done = subprocess.run([program], env={"WM_PROJECT_DIR": "/usr/share/openfoam", **os.environ}, capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"{program} failed: {done.stdout[-2000:]}{done.stderr}")
    return done.stdout


def block_mesh(blocks, arcs, inlet, outlet, is_mirror):
    """A block is its corners, its counts of cells and their grading. An arc is its two ends and a point between them."""
    numbers, faces, patches = {}, defaultdict(list), defaultdict(list)

    def number(point):
        return numbers.setdefault(tuple(round(x, 12) + 0.0 for x in point), len(numbers))

    hexes = [f"hex {listed(map(number, corners))} {listed(counts)} simpleGrading ({grading})" for corners, counts, grading in blocks]
    for (corners, _, _), side in itertools.product(blocks, SIDES):
        faces[frozenset(number(corners[i]) for i in side)].append([corners[i] for i in side])
    for face, *shared in faces.values():
        if not shared:
            x, y, z = (sum(values) / 4 for values in zip(*face))
            name = "in" if math.isclose(x, inlet) else "out" if math.isclose(x, outlet) else "mirror" if is_mirror(y, z) else "wall"
            patches[name].append((y, z, listed(map(number, face))))

    # Sorting puts the faces of the inlet and the outlet in the same order.
    kinds = {"in": "cyclic; neighbourPatch out", "out": "cyclic; neighbourPatch in", "wall": "wall", "mirror": "symmetry"}
    boundary = [f"{name} {{type {kinds[name]}; faces {listed(face for _, _, face in sorted(own))};}}" for name, own in patches.items()]
    edges = [f"arc {number(start)} {number(end)} {listed(between)}" for start, end, between in arcs]
    write(
        "system/blockMeshDict",
        f"vertices {listed(map(listed, numbers))};\nblocks {listed(hexes)};\nedges {listed(edges)};\nboundary {listed(boundary)};")
    run("blockMesh")


def kar(n):
    """Half of a semicircle of radius 1, shifted along its depth by a cosine. Each shape returns its diameter and its mean velocity."""
    period, amplitude, diagonal = 36, 5.4, math.sqrt(0.5)
    quadrangles = (
        [(0, 0), (0.5, 0), (0.43, 0.43), (0, 0.5)],
        [(0.5, 0), (1, 0), (diagonal, diagonal), (0.43, 0.43)],
        [(0, 0.5), (0.43, 0.43), (diagonal, diagonal), (0, 1)])
    blocks = [([(x, y, z) for x in (0, period) for y, z in corners], (n, n, 8 * n), "1 1 1") for corners in quadrangles]
    arcs = [[(x, math.cos(t * math.pi / 4), math.sin(t * math.pi / 4)) for t in (k, k + 1, k + 0.5)] for x in (0, period) for k in (0, 1)]
    block_mesh(blocks, arcs, 0, period, lambda y, z: z == 0)
    points = [map(float, text.split()) for text in re.findall(r"\(([^()]+)\)", Path("constant/polyMesh/points").read_text())]
    write_mesh_list("points", "vectorField", [listed((x, y + amplitude * math.cos(math.tau * x / period), z)) for x, y, z in points])

    # The mesh's polygon has less area than the circle, so its velocity is raised to carry the same flow.
    angle = math.pi / (4 * n)
    return math.tau / (2 + math.pi), angle / math.sin(angle)


def strip_fin(n):
    """A quarter of a channel, from the middle of one strip of length 1 to the middle of the next but one."""
    s, h, t = 0.36, 0.72, 0.04
    top = (s + t) / 2

    def to_both_ends(ratio):
        return f"((0.5 0.5 {ratio}) (0.5 0.5 {1 / ratio}))"

    along = [(0.5, 1, 2 * n, 1 / 16), (1, 2, 4 * n, to_both_ends(16)), (2, 2.5, 2 * n, 16)]
    across = [(0, t / 2, n // 2, 1 / 2), (t / 2, top - t / 2, 2 * n, to_both_ends(4)), (top - t / 2, top, n // 2, 2)]
    fins = [(0, 0), (1, 2), (2, 0)]
    blocks = [
        ([(x, y, z) for z in (0, h / 2) for x, y in ((x0, y0), (x1, y0), (x1, y1), (x0, y1))], (nx, ny, 3 * n // 2), f"{gx} {gy} 5")
        for i, (x0, x1, nx, gx) in enumerate(along) for k, (y0, y1, ny, gy) in enumerate(across) if (i, k) not in fins]
    block_mesh(blocks, [], 0.5, 2.5, lambda y, z: y == 0 or math.isclose(y, top) or math.isclose(z, h / 2))
    return 2 * s * h / (s + h + t * h), 1


def gyroid_level(point):
    """The function that is positive in the fluid, and its gradient."""
    sin, cos = [math.sin(math.tau * x) for x in point], [math.cos(math.tau * x) for x in point]
    return sum(sin[a] * cos[a - 2] for a in range(3)), [math.tau * (cos[a] * cos[a - 2] - sin[a] * sin[a - 1]) for a in range(3)]


def onto_gyroid(point):
    for _ in range(3):
        level, gradient = gyroid_level(point)
        point = [x - level * slope / sum(g * g for g in gradient) for x, slope in zip(point, gradient)]
    return point


def gyroid_cells(n):
    """Voxels well inside the fluid, and one layer from them to the wall. A corner is (i, j, k, whether it is on the wall)."""
    voxels = {index for index in itertools.product(range(n), repeat=3) if gyroid_level([(i + 0.5) / n for i in index])[0] > 6.1 / n}
    for i, j, k in sorted(voxels):
        corners = [(i + a, j + b, k + c, False) for c in (0, 1) for a, b in ((0, 0), (1, 0), (1, 1), (0, 1))]
        yield corners
        for side, (a, b, c) in zip(SIDES, NORMALS):
            if ((i + a) % n, (j + b) % n, (k + c) % n) not in voxels:
                yield [corners[m] for m in side] + [(*corners[m][:3], True) for m in side]


def wrapped(corner, n):
    return corner[0] % n, corner[1] % n, corner[2] % n, corner[3]


def smoothed_moves(faces, n):
    """How far each corner moves to lie amid its neighbours. Those on the wall stay on it, and heed only each other."""
    neighbours = defaultdict(set)
    for face in faces:
        for start, end in zip(face, face[1:] + face[:1]):
            if end[3] or not start[3]:
                neighbours[wrapped(start, n)].add((wrapped(end, n), tuple((end[a] - start[a]) / n for a in range(3))))
    moves = {corner: [0, 0, 0] for corner in neighbours}
    for sweep, (corner, around) in itertools.product(range(12), neighbours.items()):
        if sweep:
            moves[corner] = [sum(moves[other][a] + offset[a] for other, offset in around) / len(around) for a in range(3)]
        if corner[3]:
            landed = onto_gyroid([corner[a] / n + moves[corner][a] for a in range(3)])
            moves[corner] = [landed[a] - corner[a] / n for a in range(3)]
    return moves


def gyroid(n):
    """One labyrinth in a unit cube. Re and f are on the edge and the superficial velocity, which is half of the mean."""
    owned = [(cell, [corners[m] for m in side]) for cell, corners in enumerate(gyroid_cells(n)) for side in SIDES]
    sharers, inner, patches, kinds = defaultdict(list), [], defaultdict(list, wall=[]), {"wall": "wall"}
    for cell, face in owned:
        sharers[frozenset(wrapped(corner, n) for corner in face)].append((cell, face))
    for pair in sharers.values():
        if len(pair) == 1:
            patches["wall"] += pair
            continue
        (owner, face), (other, twin) = pair
        shift = tuple((min(corner[a] for corner in face) - min(corner[a] for corner in twin)) // n for a in range(3))
        if shift == (0, 0, 0):
            inner.append((owner, other, face))
            continue

        # Each way of wrapping round the cube gets its own pair of patches.
        if shift < (0, 0, 0):
            owner, other, face, shift = other, owner, twin, tuple(-x for x in shift)
        way = "".join("0pm"[x] for x in shift)
        patches[f"out{way}"].append((owner, face))
        patches[f"in{way}"].append((other, [(*(face[m][a] - n * shift[a] for a in range(3)), face[m][3]) for m in (0, 3, 2, 1)]))
        for name, partner, sign in (("out", "in", -1), ("in", "out", 1)):
            separation = listed(sign * x for x in shift)
            kinds[name + way] = f"cyclic; neighbourPatch {partner}{way}; transform translational; separationVector {separation}"

    inner.sort()
    faces, boundary, numbers = [(owner, face) for owner, _, face in inner], [], {}
    for name, own in patches.items():
        boundary.append(f"{name} {{type {kinds[name]}; nFaces {len(own)}; startFace {len(faces)};}}")
        faces += own
    moves = smoothed_moves([face for _, face in owned], n)
    write_mesh_list("faces", "faceList", ["4" + listed(numbers.setdefault(corner, len(numbers)) for corner in face) for _, face in faces])
    write_mesh_list("points", "vectorField", [listed(at[a] / n + moves[wrapped(at, n)][a] for a in range(3)) for at in numbers])
    write_mesh_list("owner", "labelList", [owner for owner, _ in faces])
    write_mesh_list("neighbour", "labelList", [other for _, other, _ in inner])
    write_mesh_list("boundary", "polyBoundaryMesh", boundary)
    return 1, 2


def write_settings():
    write("constant/turbulenceProperties", "simulationType laminar;")
    write("system/controlDict", """
        application simpleFoam; startFrom latestTime; stopAt endTime; endTime 2000; deltaT 1;
        writeControl runTime; writeInterval 2000; writeFormat ascii; writePrecision 12; runTimeModifiable false;""")
    write("system/fvSchemes", """
        ddtSchemes {default steadyState;}
        gradSchemes {default Gauss linear;}
        interpolationSchemes {default linear;}
        snGradSchemes {default corrected;}
        divSchemes {default Gauss linear; div(phi,U) bounded Gauss LUST grad(U);}
        laplacianSchemes {default Gauss linear corrected;}""")
    write("system/fvSolution", """
        solvers
        {
            p {solver GAMG; smoother GaussSeidel; tolerance 1e-10; relTol 0.1; maxIter 20;}
            U {solver smoothSolver; smoother symGaussSeidel; tolerance 1e-12; relTol 0.1; maxIter 10;}
        }
        SIMPLE {consistent yes; nNonOrthogonalCorrectors 0; pRefCell 0; pRefValue 0; residualControl {p 2e-4; U 2e-5;}}
        relaxationFactors {fields {p 1;} equations {U 0.95;}}""")


def write_flow(viscosity, velocity):
    write("constant/transportProperties", f"transportModel Newtonian; nu {viscosity};")
    write("constant/fvOptions", f"drive {{type meanVelocityForce; selectionMode all; fields (U); Ubar ({velocity} 0 0);}}")
    patches = re.findall(r"(\w+)\s*\{\s*type\s+(\w+);", Path("constant/polyMesh/boundary").read_text())
    fields = (("U", "volVectorField", "0 1 -1", f"({velocity} 0 0)", "noSlip"), ("p", "volScalarField", "0 2 -2", 0, "zeroGradient"))
    for name, kind, units, start, at_wall in fields:
        conditions = " ".join(f"{patch} {{type {at_wall if own == 'wall' else own};}}" for patch, own in patches)
        write(f"0/{name}", f"dimensions [{units} 0 0 0 0]; internalField uniform {start};\nboundaryField {{{conditions}}}", kind)


def main(shape, reynolds, n, folder):
    os.mkdir(folder)
    os.chdir(folder)
    write_settings()
    diameter, velocity = {"kar": kar, "strip-fin": strip_fin, "gyroid": gyroid}[shape](int(n))
    write_flow(diameter / float(reynolds), velocity)
    log = run("simpleFoam")
    print(float(re.findall(r"pressure gradient = (\S+)", log)[-1]) * diameter / 2, re.findall(r"ExecutionTime = (\S+)", log)[-1])


if __name__ == "__main__":
    main(*sys.argv[1:])
