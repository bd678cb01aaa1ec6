"""The installed package: test_package.py LIBRARY HXP PLUGINS, with a built library, hxp, and a folder that holds the fixture Neighbour."""
import copy
import io
import json
import multiprocessing
import pathlib
import pickle
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pandas as pd
from numpy.testing import assert_allclose, assert_array_equal
from scipy.optimize import differential_evolution

import hxplugins
from hxplugins import ERROR, EXTRAPOLATED, OK, HxError

LIBRARY, HXP, PLUGINS = sys.argv[1:4]
EXAMPLES = pathlib.Path(__file__).parents[3] / "examples"
FIN = {"finSpacing": 1.5e-3, "finHeight": "6.2 mm", "finThickness": 1e-4, "stripLength": 3.2e-3}
LIQUID = {"density": 1000, "specificHeat": 4000, "viscosity": 0.001, "conductivity": 0.5}
BALANCED = {
    "arrangement": "counterflow", "ua": 4000,
    "hot": {"fluid": LIQUID, "massFlow": 1, "inletTemperature": 350},
    "cold": {"fluid": LIQUID, "massFlow": "3600 kg/h", "inletTemperature": "300 K"},
}


def setUpModule():
    global host, fin
    host = hxplugins.Host()
    fin = host.bind("osf", **FIN)


def example(name):
    return json.loads(re.sub(r"^\s*//.*", "", (EXAMPLES / name).read_text(), flags=re.MULTILINE))["exchangers"][0]


def hxp_rate(exchanger):
    text = subprocess.run([HXP, "rate", "-"], input=json.dumps({"exchangers": [exchanger]}), capture_output=True, text=True).stdout
    table = pd.read_csv(io.StringIO(text), float_precision="round_trip")
    return table.assign(status=table.status.map({"ok": OK, "extrapolated": EXTRAPOLATED, "error": ERROR}), message=table.message.fillna(""))


def friction(x, surface):
    return abs(float(surface.evaluate(x[0], 0.71).f) - 0.0567776)


class Opening(unittest.TestCase):
    def test_dotnet_comes_from_the_wheel_alone(self):
        mapped = {line.split(maxsplit=5)[-1] for line in pathlib.Path("/proc/self/maps").read_text().splitlines()}
        of_dotnet = [path for path in mapped if re.search("coreclr|hostfxr|hostpolicy|System[.].*dll", path)]
        self.assertGreater(len(of_dotnet), 4)
        self.assertEqual([path for path in of_dotnet if not path.startswith(str(pathlib.Path(hxplugins.__file__).parent))], [])

    def test_a_folder_may_be_opened_beside_it_and_closed(self):
        with hxplugins.Host(LIBRARY) as other:
            same = other.bind("osf", **FIN)
            self.assertEqual(same.evaluate(1000, 0.71).f, fin.evaluate(1000, 0.71).f)
        self.assertRaisesRegex(HxError, "closed", same.evaluate, 1000, 0.71)
        self.assertRaisesRegex(HxError, "closed", same.slopes, 1000, 0.71)
        self.assertRaisesRegex(HxError, "there is no", hxplugins.Host, "nowhere")

    def test_own_plugins_join_the_bundled_ones_and_problems_are_listed(self):
        with self.assertWarnsRegex(hxplugins.Note, "nowhere"), hxplugins.Host(plugin_folders=[PLUGINS, "nowhere"]) as other:
            self.assertLess({"neighbour/tube", "osf/muzychka"}, {model["id"] for model in other.models()})
            self.assertIn("water", [fluid["id"] for fluid in other.fluids()])
            self.assertEqual([plugin["name"] for plugin in other.plugins() if plugin["problems"]], ["nowhere"])

    def test_a_formula_is_a_dict_a_string_or_a_path(self):
        tube = {"id": "mine/tube", "darcy": "64 / re", "nu": np.float32(3.5), "ranges": {"re": (1, 2300)}}
        coil = EXAMPLES / "formulas" / "helical-coil.surface.json"
        with hxplugins.Host(formulas=coil) as other:
            self.assertIn("helix/mori-nakayama", [model["id"] for model in other.models()])
        with hxplugins.Host(formulas=[tube, coil.read_text()]) as other:
            self.assertLess({"mine/tube", "helix/mori-nakayama", "osf/muzychka"}, {model["id"] for model in other.models()})
            self.assertEqual(pickle.loads(pickle.dumps(other.bind("mine"))).evaluate(100, 1).f, 0.16)
        with self.assertRaisesRegex(HxError, r"^formulas\[0\], line 1, darcy, column 6: unknown name 'rey'"):
            hxplugins.Host(formulas={**tube, "darcy": "64 / rey"})

    def test_a_new_host_runs_a_rebuilt_plugin(self):
        def friction(folder):
            surface = hxplugins.Host(plugin_folders=folder).bind("neighbour")
            return [float(each.evaluate(100, 1).f) for each in (surface, pickle.loads(pickle.dumps(surface)))]

        with tempfile.TemporaryDirectory() as folder:
            shutil.copytree(PLUGINS, folder, dirs_exist_ok=True)
            self.assertEqual(friction(folder), [0.16, 0.16])
            assembly = pathlib.Path(folder, "Neighbour", "Neighbour.dll")
            rebuilt = assembly.read_bytes().replace('"fRe": 16'.encode("utf-16-le"), '"fRe": 32'.encode("utf-16-le"))
            assembly.unlink()
            assembly.write_bytes(rebuilt)
            self.assertEqual(friction(folder), [0.32, 0.32])


class Surfaces(unittest.TestCase):
    def test_arrays_of_any_type_stride_and_shape_are_the_numbers_that_they_hold(self):
        odd = host.bind("osf", **{**FIN, "finSpacing": np.float32(1.5) / np.int64(1000)})
        self.assertAlmostEqual(odd.hydraulic_diameter, 2.349319e-3, 9)
        self.assertAlmostEqual(float(odd.evaluate(1000, 0.71).f), 0.0567776, 7)

        re, pr = np.arange(100, 2100, 100), np.array([0.71, 5, 50])
        expected = np.array([[fin.evaluate(r, p).j for r in re] for p in pr])
        grid = fin.evaluate(re, pr[:, None])
        assert_array_equal(grid.j, expected)
        assert_array_equal(fin.evaluate(re[::-2].astype(">f4"), 5).j, expected[1, ::-2])
        assert_array_equal(fin.evaluate(re[:, None], pr).j, expected.T)
        self.assertIs(fin.evaluate(re, pr[:, None], out=grid).f, grid.f)
        self.assertEqual(fin.evaluate(200, 5, out=fin.evaluate(100, 5)).j, expected[1, 1])
        self.assertEqual(fin.evaluate([], 1).f.shape, (0,))
        self.assertRaises(ValueError, fin.evaluate, re, 1, out=grid)

    def test_each_point_has_its_status(self):
        mixed = fin.evaluate([1000, 1e6, -1], 0.71)
        self.assertEqual(list(mixed.status), [OK, EXTRAPOLATED, ERROR])
        self.assertIn("point 3 of 3", mixed.message)
        self.assertIn("re is above", fin.evaluate(1e6, 0.71).message)
        self.assertEqual([text[:11] for text in fin.table([1000, 1e6, -1], 0.71)["message"]], ["", "re is above", "re is -1, b"])

    def test_measured_points_are_met(self):
        points = {"re": np.array([500, 4000]), "f": [0.08, 0.04], "j": [None, 0.008]}
        assert_allclose(fin.with_measured(points).evaluate([500, 4000], 5).f, [0.08, 0.04], rtol=1e-12)
        assert_allclose(fin.with_measured(points).table(4000, [1, 5])["j"], 0.008, rtol=1e-12)
        many = host.bind("osf", **{**FIN, "finSpacing": [1e-3, 2e-3]})
        assert_allclose(many.with_measured({**points, "parameters": {"finSpacing": 2e-3}}).evaluate(500, 5).f[1], 0.08, rtol=1e-12)
        self.assertRaisesRegex(HxError, "finSpacing varies", many.with_measured, points)

    def test_bands_are_those_of_the_measured_points(self):
        bands = fin.with_measured({"re": [500, 4000], "f": [0.08, 0.04]}).bands([500, 4000], 5)
        assert_allclose(bands["fHigh"], np.array([0.08, 0.04]) * np.exp(1.645 * 0.03), rtol=1e-4)
        assert_allclose(bands["jLow"] * bands["jHigh"], fin.evaluate([500, 4000], 5).j ** 2, rtol=1e-12)

    def test_parameters_broadcast(self):
        spacing, exponent, re = np.array([1e-3, -1, 2e-3]), [[2], [3]], np.array([300, 900])[:, None, None]
        many = host.bind("osf", {"friction": exponent}, **{**FIN, "finSpacing": spacing})
        result = many.evaluate(re, 0.71)
        self.assertEqual((many.shape, result.f.shape), ((2, 3), (2, 2, 3)))
        self.assertIn("point 2 of 12: parameters.finSpacing: finSpacing is -1 m", result.message)
        assert_array_equal(result.status[..., 1], ERROR)
        for i, k, m in [(0, 0, 0), (1, 0, 2), (0, 1, 2), (1, 1, 0)]:
            one = host.bind("osf", {"friction": exponent[k][0]}, **{**FIN, "finSpacing": spacing[m]})
            self.assertEqual(result.f[i, k, m], one.evaluate(re[i, 0, 0], 0.71).f)
            self.assertEqual(many.hydraulic_diameter[k, m], one.hydraulic_diameter)

    def test_more_rows_than_one_piece_keep_their_order(self):
        factor = np.linspace(1, 2, 10_001)
        law = host.bind("empirical/power-law", fCoefficient=factor, fExponent=-0.5, jCoefficient=0.2, jExponent=-0.4)
        assert_allclose(law.evaluate(100, 1).f, factor / 10, rtol=1e-14)
        assert_allclose(law.slopes(100, 1)["jSlope"], -0.4, rtol=1e-7)

    def test_an_array_of_vertices_is_one_polygon(self):
        square = host.bind("duct/solved", shape="polygon", vertices=np.array([[0, 0], [1, 0], [1, 1], [0, 1]]) * 1e-3, holes=[])
        self.assertEqual(square.shape, ())
        self.assertAlmostEqual(float(square.evaluate(10, 1).f) * 10, 14.227, 2)

    def test_a_table_that_is_written_out_is_one_value(self):
        law = {"re": [100, 10_000], "pr": [1, 1], "f": np.array([0.1, 0.01]), "j": pd.Series([0.02, 0.002])}
        self.assertAlmostEqual(float(host.bind("empirical/table", file=law).evaluate(1000, 1).f), 1000 ** -0.5, 12)
        self.assertEqual(host.bind("empirical/table", file=law, hydraulicDiameter=[1e-3, 2e-3, 3e-3]).shape, (3,))

        surface = {"model": "empirical/table", "parameters": {"file": law, "hydraulicDiameter": 1e-3}, "flowArea": 1e-3, "length": 1}
        cold = {"cold.h": 1000, "cold.area": 1, "ua": None}
        rated = host.exchanger(BALANCED).rate({**cold, "hot": {**surface, "massFlow": np.array([0.5, 1])}})
        assert_allclose(rated["hotRe"], [500, 1000], rtol=1e-12)

    def test_a_film_follows_from_f_and_j_and_is_odd_in_the_flow(self):
        flux = np.array([400, 0, -400])
        film, dh = fin.film(host.fluid(LIQUID), 300, 1e5, flux), fin.hydraulic_diameter
        f, j, _, _ = fin.evaluate(400 * dh / 0.001, 8)
        assert_allclose(film["dpdx"], 2 * f * flux * abs(flux) / (1000 * dh), rtol=1e-12)
        assert_allclose(film["h"][::2], j * 400 * 4000 / 8 ** (2 / 3), rtol=1e-12)
        self.assertGreater(fin.film("water", "20 degC", 1e5, 400, wallTemperature=350)["h"], fin.film("water", "20 degC", 1e5, 400)["h"])

    def test_wrong_input_raises_at_once(self):
        self.assertRaisesRegex(HxError, "Did you mean 'osf/kays'.*Host.models", host.bind, "osf/kayz")
        self.assertRaisesRegex(HxError, "Did you mean 'finHeight'", host.bind, "osf", **FIN, finHeigt=[1, 2])
        self.assertRaisesRegex(HxError, "finSpacing: an array must hold", host.bind, "osf", **{**FIN, "finSpacing": np.array(["1 mm"])})
        self.assertRaisesRegex(ValueError, "do not broadcast", host.bind, "osf", **{**FIN, "finSpacing": [1, 2], "stripLength": [1, 2, 3]})


class Fluids(unittest.TestCase):
    def test_water_at_20_degC_and_beyond_its_range(self):
        water = host.fluid("water").properties([293.15, 2000, -1])
        assert_allclose([water[name][0] for name in ("density", "specificHeat", "viscosity")], [998.2, 4184, 1.002e-3], rtol=3e-3)
        assert_array_equal(water["status"], [OK, EXTRAPOLATED, ERROR])
        self.assertRaisesRegex(HxError, "Did you mean 'water'", host.fluid, "watr")

    def test_a_state_follows_from_temperature_enthalpy_or_entropy(self):
        """Steam at 500 K and 0.435 kg/m3, and at 900 K and 52.615 kg/m3, from table 7 of IAPWS-95."""
        steam, pressure = host.fluid("steam"), [99967.9423, 20.0000690e6]
        state = steam.state(pressure, temperature=[500, 900])
        assert_allclose(state["density"], [0.435, 52.615], rtol=1e-6)
        assert_allclose(np.diff(state["entropy"]), 6590.70225 - 7944.88271, rtol=1e-6)
        for name in "enthalpy", "entropy":
            assert_allclose(steam.state(pressure, **{name: state[name]})["temperature"], [500, 900], rtol=1e-8)
        self.assertRaisesRegex(HxError, "only one of", steam.state, temperature=500, enthalpy=3e6)

    def test_a_fluids_parameters_broadcast(self):
        mixtures = host.fluid("ethylene-glycol", massFraction=[0.2, 0.4]).properties(300)
        self.assertEqual(mixtures["viscosity"][1], host.fluid("ethylene-glycol", massFraction=0.4).properties(300)["viscosity"][0])
        self.assertLess(*mixtures["viscosity"])


class Exchangers(unittest.TestCase):
    def test_lists_and_arrays_both_give_the_table_of_hxp(self):
        core = example("intercooler.json")
        core["cold"]["massFlow"] = ["0.3 kg/s", "0.01 kg/s", "500 kg/s"]
        expected = hxp_rate(core)
        self.assertEqual(list(expected.status), [OK, EXTRAPOLATED, ERROR])
        pd.testing.assert_frame_equal(pd.DataFrame(host.rate(core)), expected, check_dtype=False, check_exact=True)
        core["cold"]["massFlow"] = pd.Series([0.3, 0.01, 500])
        pd.testing.assert_frame_equal(pd.DataFrame(host.rate(core)), expected, check_dtype=False, check_exact=True)

    def test_numbers_broadcast_and_one_row_is_a_table_too(self):
        ntu, inlet = np.array([0.5, 1, 3]), np.array([[320], [350]])
        rated = host.exchanger(BALANCED).rate({"ua": 4000 * ntu, "hot": {"inletTemperature": inlet}})
        assert_allclose(rated["duty"], ntu / (1 + ntu) * 4000 * (inlet - 300), rtol=1e-12)
        self.assertEqual({column.shape for column in rated.values()}, {(2, 3)})
        self.assertAlmostEqual(pd.DataFrame(host.rate(BALANCED)).duty[0], 100_000, 6)
        self.assertEqual(len(pd.DataFrame(host.rate({**BALANCED, "ua": np.array([])}))), 0)

    def test_an_outlet_enthalpy_gives_the_outlet_temperature(self):
        rated = host.exchanger(BALANCED).rate({"hot.fluid": "water", "outputs": ["hotOutletEnthalpy"]})
        assert_allclose(host.fluid("water").state(enthalpy=rated["hotOutletEnthalpy"])["temperature"], rated["hotOut"], rtol=1e-8)

    def test_a_target_sizes_the_core(self):
        sized = host.exchanger(BALANCED).rate({"ua": None, "duty": np.array([100e3, 150e3, 250e3])})
        assert_allclose(sized["ua"], [4000, 12000, np.nan], rtol=1e-9)
        assert_array_equal(sized["targetDuty"], [100e3, 150e3, 250e3])

    def test_a_construction_takes_arrays_and_finds_a_count(self):
        self.assertIn("plate-pack", [each["id"] for each in host.constructions()])
        coil = example("water-coil.json")
        coil["parameters"]["rows"] = [2, 3, 4]
        expected = hxp_rate(coil)
        coil["parameters"]["rows"] = np.array([2, 3, 4])
        pd.testing.assert_frame_equal(pd.DataFrame(host.rate(coil)), expected, check_dtype=False, check_exact=True)
        found = host.exchanger(coil).rate({"parameters.rows": None, "find": "rows", "duty": expected.duty.to_numpy() - 1})
        assert_array_equal(found["rows"], [2, 3, 4])
        with self.assertWarnsRegex(hxplugins.Note, "taken as equal"):
            host.exchanger(coil).rate({"parameters.circuits": 7})

    def test_a_nominal_point_comes_back_with_no_doubt(self):
        core = host.exchanger({**example("data-sheet-point.json"), "outputs": ["dutyLow", "dutyHigh"]})
        rated = core.rate({"hot.massFlow": np.array([12, 6]), "hot.inletTemperature": "80 degC"})
        assert_allclose([rated[name][0] for name in ("duty", "dutyLow", "dutyHigh")], 1.5e6, rtol=1e-6)
        self.assertTrue(rated["dutyLow"][1] < rated["duty"][1] < rated["dutyHigh"][1])

    def test_humidity_may_be_an_array_and_a_side_saturated(self):
        coil = example("cooling-coil.json")
        coil["hot"]["wetBulb"] = ["288 K", "293 K"]
        expected = hxp_rate(coil)
        coil["hot"]["wetBulb"] = np.array([288, 293])
        pd.testing.assert_frame_equal(pd.DataFrame(host.rate(coil)), expected, check_dtype=False, check_exact=True)
        heater = host.exchanger(example("steam-heater.json")).rate({"hot.pressure": 3e5})
        assert_allclose(heater["duty"] / heater["phaseChangeFlow"], 2163.5e3, rtol=2e-4)

    def test_a_given_drop_goes_with_the_square_of_a_changed_flow(self):
        core = host.exchanger({**BALANCED, "cold": {**BALANCED["cold"], "pressureDrop": "10 kPa"}})
        assert_allclose(core.rate({"cold.massFlow": np.array([0.5, 1, -2])})["coldPressureDrop"], [2500, 10_000, -40_000], rtol=1e-12)
        assert_allclose(core.rate({"cold.massFlow": 2, "cold.pressureDrop": 7000})["coldPressureDrop"], 7000, rtol=1e-12)

    def test_wrong_input_raises(self):
        core = host.exchanger(BALANCED)
        self.assertRaisesRegex(HxError, "Did you mean 'massFlow'", core.rate, {"hot.masFlow": 1})
        self.assertRaisesRegex(HxError, "only one of the two kinds", core.rate, {"hot.massFlow": [1, 2], "ua": np.ones(2)})
        self.assertRaisesRegex(HxError, "whole job", host.rate, {"exchangers": [BALANCED]})

    def test_a_models_warning_is_passed_on(self):
        core = example("intercooler.json")
        with self.assertWarnsRegex(hxplugins.Note, "osf/kays: It ignores the channel walls"):
            host.exchanger(core).rate({"cold.massFlow": 0.5, "hot.model": "osf/kays"})

    def test_threads_may_share_one(self):
        core, heights = host.exchanger(example("intercooler.json")), np.linspace(4e-3, 6e-3, 200).reshape(4, -1)

        def duty(height):
            return core.rate({"cold.massFlow": 0.5, "hot.parameters.finHeight": height})["duty"]

        with ThreadPoolExecutor(4) as threads:
            assert_array_equal(list(threads.map(duty, heights)), duty(heights))


class Copies(unittest.TestCase):
    def test_a_copy_outlives_its_original(self):
        for duplicate in copy.copy, copy.deepcopy, lambda item: pickle.loads(pickle.dumps(item)):
            surface, core, water = duplicate(host.bind("osf", **FIN)), duplicate(host.exchanger(BALANCED)), duplicate(host.fluid("water"))
            self.assertEqual(surface.evaluate(1000, 0.71).f, fin.evaluate(1000, 0.71).f)
            self.assertAlmostEqual(duplicate(core).rate()["duty"][0], 100_000, 6)
            self.assertEqual(duplicate(host).bind("osf", **FIN).film(water, 300, 1e5, 400)["h"], fin.film("water", 300, 1e5, 400)["h"])

    def test_workers_work_under_spawn(self):
        with multiprocessing.get_context("spawn").Pool(2) as pool:
            best = differential_evolution(friction, [(100, 5000)], (fin,), workers=pool.map, updating="deferred", seed=1, maxiter=30)
        self.assertAlmostEqual(best.x[0], 1000, delta=1)

    def test_workers_fail_at_once_under_fork(self):
        with multiprocessing.get_context("fork").Pool(2) as pool, self.assertRaisesRegex(HxError, "set_start_method"):
            differential_evolution(friction, [(100, 5000)], (fin,), workers=lambda f, x: pool.map_async(f, x).get(60), updating="deferred")


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
