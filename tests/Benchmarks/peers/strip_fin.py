"""osf/muzychka in plain vectorised NumPy.

strip_fin.py kernel COUNT      prints the seconds a point, and the sum of all f and j
strip_fin.py csv COUNT FILE    writes re, pr, f, j, nu and dh
"""
import sys
import timeit

import numpy as np

S, H, T, L, PR = 1.5e-3, 6.2e-3, 0.1e-3, 3.2e-3, 0.71
DH = 4 * S * H * L / (2 * (S * L + H * L + T * H) + T * S)


def muzychka(re):
    e = min(S / H, H / S)
    ratio = DH / (2 * S * H / (S + H))
    f_re = 23.94 - 30.05 * e + 32.37 * e**2 - 12.08 * e**3
    nu = 7.45 - 16.9 * e + 22.1 * e**2 - 9.75 * e**3
    re_strip = re * (L / DH)
    skin = 0.074 * re_strip**-0.2
    laminar_f = f_re * ratio / re + 1.328 / np.sqrt(re_strip)
    turbulent_f = skin + 0.88 * (H * T + S * T / 2) / (2 * L * (H + S))
    developed_j = nu * ratio / PR ** (1 / 3) / re
    entrance_j = 0.641 * (f_re * ratio * DH / L) ** (1 / 3) * re ** (-2 / 3)
    f = (laminar_f**3 + turbulent_f**3) ** (1 / 3)
    j = ((developed_j**5 + entrance_j**5) ** (3.5 / 5) + (skin / 2) ** 3.5) ** (1 / 3.5)
    return f, j


def main(mode, count, path=None):
    re = np.geomspace(100, 10000, int(count))
    f, j = muzychka(re)
    if mode == "kernel":
        print(min(timeit.repeat(lambda: muzychka(re), number=1, repeat=30_000_000 // re.size)) / re.size, f.sum() + j.sum())
    else:
        columns = [re, np.full_like(re, PR), f, j, j * re * PR ** (1 / 3), np.full_like(re, DH)]
        np.savetxt(path, np.column_stack(columns), fmt="%.17g", delimiter=",", header="re,pr,f,j,nu,dh", comments="")


main(*sys.argv[1:])
