"""Prints the comparisons of docs/models/cell.md. It takes about ten minutes of processor time with an empty cache.

    python3 cell_comparisons.py PATH_TO_HXP [references kar zigzags fins unsteady]

`fins` and `unsteady` need Kays and London's tables, in the folder that HXP_DATA names.
"""
import csv
import io
import json
import math
import os
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).parent
FIN = ("finSpacing", "finHeight", "finThickness")


def read(path):
    with open(path, newline="") as file:
        return list(csv.DictReader(file))


def run(cases):
    done = subprocess.run([sys.argv[1], "run", "-", "--format", "csv"], input=json.dumps({"cases": cases}), text=True, capture_output=True)
    if done.returncode:
        sys.exit(done.stderr + done.stdout)
    return list(csv.DictReader(io.StringIO(done.stdout)))


def case(model, parameters, re, pr):
    outputs = {"outputs": ["solverError"]} if model.startswith("cell/") else {}
    return {"model": model, "parameters": parameters, "re": float(re), "pr": float(pr), **outputs}


def numbers(row, *names):
    return {name: float(row[name]) for name in names}


def show(name, pairs):
    errors = [100 * (float(ours) / float(theirs) - 1) for ours, theirs in pairs if theirs]
    if errors:
        rms, mean = math.sqrt(sum(error ** 2 for error in errors) / len(errors)), sum(errors) / len(errors)
        print(f"{name}: {len(errors)} values, RMS {rms:.1f} %, mean {mean:+.1f} %, worst {max(errors, key=abs):+.1f} %", flush=True)


def statuses(results):
    print(f"  {sum(result['status'] == 'ok' for result in results)} of {len(results)} are ok", flush=True)


def references():
    """Every value of cells.csv, through the lattice."""
    def parameters(row):
        pairs = (pair.split("=") for pair in row["parameters"].split(";"))
        return {name: text if text.isalpha() or name == "porosity" else f"{text} mm" for name, text in pairs}

    wanted = [(row, wall) for row in read(HERE / "cells.csv") for wall in ("T", "H1", "H2")]
    results = run([case(row["model"], {**parameters(row), "wall": wall}, row["re"], row["pr"]) for row, wall in wanted])
    f = [(result["f"], row["f"], result, row["fUncertainty"]) for (row, wall), result in zip(wanted, results) if wall == "T"]
    nu = [(result["nu"], row["nu" + wall], result, row["nuUncertainty"]) for (row, wall), result in zip(wanted, results)]
    for name, values in (("f", f), ("Nu", nu)):
        show(f"OpenFOAM, {name}", [value[:2] for value in values])
        misses = [(abs(float(a) / float(b) - 1) - float(result["solverError"]), float(own) / 100) for a, b, result, own in values]
        print(f"  inside solverError: {sum(miss <= 0 for miss, _ in misses)}; with their own: {sum(miss <= own for miss, own in misses)}")
    statuses(results)


def kar():
    rows = read(HERE.parent.parent / "examples/data/pche-sinusoidal.csv")
    wave = {"section": "shifted", "wavelength": 0.036, "wall": "H2"}
    solved = run([
        case("cell/sine-channel", {**numbers(row, "width", "depth"), **wave, "waveHeight": 0.036 * float(row["amplitudeRatio"])},
             row["re"], row["pr"])
        for row in rows])
    for name in ("f", "nu"):
        show(f"Kar, {name}", [(result[name], row[name]) for row, result in zip(rows, solved)])
    statuses(solved)


def zigzags():
    """Kim and No's channel of dh 0.922 mm, whose f is on the zigzag's path."""
    section = {"width": 1.509e-3, "depth": 0.7545e-3}
    points = [(angle, pitch, re) for angle in (10, 20, 30, 40) for pitch in (0.0123, 0.0246) for re in (100, 150, 200)]
    solved = run([case("cell/zigzag-channel", {**section, "wavelength": pitch, "angle": f"{angle} deg", "wall": "H1"}, re, 0.66)
                  for angle, pitch, re in points])
    fitted = run([case("pche/kim-no", {**section, "pitch": pitch, "angle": f"{angle} deg"}, re, 0.66) for angle, pitch, re in points])
    steady = [(point[0], ours, theirs) for point, ours, theirs in zip(points, solved, fitted) if ours["status"] == "ok"]
    show("Kim and No, f", [(float(ours["f"]) * math.cos(math.radians(angle)), theirs["f"]) for angle, ours, theirs in steady])
    show("Kim and No, Nu", [(ours["nu"], theirs["nu"]) for _, ours, theirs in steady])
    statuses(solved)


def measured(name, first_re, last_re):
    return [row for row in read(Path(os.environ["HXP_DATA"]) / name) if first_re < float(row["re"]) <= last_re]


def fins():
    rows = measured("offset-strip-fins.csv", 0, 500)
    for model in ("cell/strip-fin", "osf/muzychka"):
        compare(model, rows, [(numbers(row, *FIN, "stripLength"), 1, 1) for row in rows])

    rows = measured("wavy-fins.csv", 0, 500)
    compare("wavy/awad-muzychka", rows, [(numbers(row, *FIN, "wavelength", "waveHeight"), 1, 1) for row in rows])
    compare("cell/wavy-fin", rows, [wavy_cell(row) for row in rows])
    rows = measured("pin-fins.csv", 0, 400)
    compare("cell/pin-fin", rows, [pin_cell(row) for row in rows])


def unsteady():
    """Each wavy and pin fin at the higher Re, far above the solver's limit."""
    for model, name, cell in (("cell/wavy-fin", "wavy-fins.csv", wavy_cell), ("cell/pin-fin", "pin-fins.csv", pin_cell)):
        table = measured(name, 500, math.inf)
        for surface in dict.fromkeys(row["surface"] for row in table):
            rows = [row for row in table if row["surface"] == surface]
            print(surface)
            compare(model, rows, [cell(row) for row in rows])


def wavy_cell(row):
    """Kays and London have dh = 4 Ac L / A. For a wavy fin, Ac is ours."""
    size = numbers(row, *FIN, "wavelength", "waveHeight")
    return size, 2 / (1 / size["finSpacing"] + 1 / size["finHeight"]) / float(row["printedDh"]), 1


def pin_cell(row):
    """For pins, their Ac is the gap between two."""
    size = numbers(row, "pinDiameter", "pinHeight", "transversePitch", "longitudinalPitch")
    ratio = ((size["transversePitch"] - math.pi * size["pinDiameter"] ** 2 / 4 / size["longitudinalPitch"])
             / (size["transversePitch"] - size["pinDiameter"]))
    return {"layout": row["layout"], **size}, ratio, ratio


def compare(model, rows, setups):
    """A setup has the parameters, our dh over theirs, and our flow area over theirs."""
    results = run([case(model, size, float(row["re"]) * dh / area, row["pr"]) for row, (size, dh, area) in zip(rows, setups)])
    show(f"{model}, f", [(float(result["f"]) / dh / area ** 2, row["f"]) for row, result, (_, dh, area) in zip(rows, results, setups)])
    show(f"{model}, j", [(float(result["j"]) / area, row["j"]) for row, result, (_, _, area) in zip(rows, results, setups)])
    statuses(results)


if __name__ == "__main__":
    parts = {"references": references, "kar": kar, "zigzags": zigzags, "fins": fins, "unsteady": unsteady}
    for part in sys.argv[2:] or parts:
        if part in ("fins", "unsteady") and "HXP_DATA" not in os.environ:
            print(f"{part} was left out: HXP_DATA does not name the folder of the measured fins.")
        else:
            parts[part]()
