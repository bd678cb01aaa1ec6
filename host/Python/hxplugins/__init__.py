"""Heat-exchanger surfaces, fluids, rating and sizing for NumPy arrays.

    host = hxplugins.Host()
    fin = host.bind("osf/muzychka", finSpacing="1.5 mm", finHeight="6.2 mm", finThickness="0.1 mm", stripLength="3.2 mm")
    f, j, status, message = fin.evaluate(re=[500, 1000, 2000], pr=0.71)

Names and values are those of a job for hxp. Numbers are SI, and text may carry a unit. Arrays broadcast against each other.
"""
from ._exchanger import Exchanger
from ._fluid import Fluid
from ._host import Host
from ._library import ERROR, EXTRAPOLATED, OK, HxError, Note
from ._surface import Result, Surface
from ._version import __version__

__all__ = ["ERROR", "EXTRAPOLATED", "OK", "Exchanger", "Fluid", "Host", "HxError", "Note", "Result", "Surface", "__version__"]
