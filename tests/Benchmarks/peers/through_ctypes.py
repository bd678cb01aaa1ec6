"""osf/muzychka through the C library.

through_ctypes.py EXAMPLES LIBRARY COUNT    prints the seconds a call into kept arrays, the same into new ones, and the sum of f and j
"""
import sys
import timeit

import numpy as np

sys.path.insert(0, sys.argv[1])
import hxplugins  # noqa: E402

re = np.geomspace(100, 10000, int(sys.argv[3]))
with hxplugins.Host(sys.argv[2]) as host:
    fin = host.bind("osf/muzychka", finSpacing=1.5e-3, finHeight=6.2e-3, finThickness=0.1e-3, stripLength=3.2e-3)
    result = fin.evaluate(re, 0.71)
    for out in result, None:
        print(min(timeit.repeat(lambda: fin.evaluate(re, 0.71, out), number=1, repeat=200)))
    print(result.f.sum() + result.j.sum())
