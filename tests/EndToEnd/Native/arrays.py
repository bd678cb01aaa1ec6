"""Arrays of any type, stride and shape reach the library as the numbers that they hold."""
import sys
import unittest

import numpy as np

import hxplugins

check = unittest.TestCase()
with hxplugins.Host(sys.argv[1]) as host:
    fin = host.bind("osf", finSpacing=np.float32(1.5) / np.int64(1000), finHeight="6.2 mm", finThickness=1e-4, stripLength=3.2e-3)
    check.assertAlmostEqual(fin.hydraulic_diameter, 2.349319e-3, 9)
    check.assertAlmostEqual(float(fin.evaluate(1000, 0.71).f), 0.0567776, 7)

    re, pr = np.arange(100, 2100, 100), np.array([0.71, 5, 50])
    expected = np.array([[fin.evaluate(r, p).j for r in re] for p in pr])
    grid = fin.evaluate(re, pr[:, None])
    np.testing.assert_array_equal(grid.j, expected)
    np.testing.assert_array_equal(fin.evaluate(re[::-2].astype(">f4"), 5).j, expected[1, ::-2])
    np.testing.assert_array_equal(fin.evaluate(re[:, None], pr).j, expected.T)
    check.assertIs(fin.evaluate(re, pr[:, None], out=grid).f, grid.f)
    check.assertEqual(fin.evaluate([], 1).f.shape, (0,))
    check.assertRaises(ValueError, fin.evaluate, re, 1, out=grid)

    mixed = fin.evaluate([1000, 1e6, -1], 0.71)
    check.assertEqual(list(mixed.status), [hxplugins.OK, hxplugins.EXTRAPOLATED, hxplugins.ERROR])
    check.assertIn("point 3 of 3", mixed.message)
    check.assertRaisesRegex(hxplugins.HxError, "Did you mean 'osf/kays'", host.bind, "osf/kayz")

check.assertRaisesRegex(hxplugins.HxError, "closed", fin.evaluate, 1000, 0.71)
print("done")
