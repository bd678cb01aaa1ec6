"""Prints f and j of an offset strip fin as CSV. With the library built into DIR by host/Native/build.sh:

    python3 strip_fin.py DIR
"""
import sys

import numpy as np

import hxplugins

if len(sys.argv) != 2:
    sys.exit(__doc__)

re = np.array([200, 500, 1000, 2000, 5000])
with hxplugins.Host(sys.argv[1]) as host:
    fin = host.bind("osf/muzychka", finSpacing="1.5 mm", finHeight="6.2 mm", finThickness="0.1 mm", stripLength="3.2 mm")
    f, j, status, message = fin.evaluate(re, pr=0.71)

if status.max() != hxplugins.OK:
    sys.exit(message)

np.savetxt(sys.stdout, np.column_stack([re, f, j]), fmt="%.17g", delimiter=",", header="re,f,j", comments="")
