"""What a notebook needs of the installed package: tables that are read once, pandas, and Ctrl+C. Its arguments are test_package.py's."""
import copy
import json
import os
import pathlib
import pickle
import pydoc
import re
import signal
import socket
import subprocess
import sys
import tempfile
import threading
import time
import unittest
import warnings

import numpy as np
import pandas as pd
from numpy.testing import assert_allclose, assert_array_equal

import hxplugins
from hxplugins import ERROR, OK, HxError, Note
from test_package import BALANCED, EXAMPLES, FIN, HXP, LIQUID, example, hxp_rate

# With this in place of its hot fluid, BALANCED is still balanced, and so takes 100 kW at an NTU of 1.
PROPERTIES = pd.DataFrame({"temperature": [280.0, 380.0], **LIQUID})
LAW = pd.DataFrame({"re": [100, 10_000], "pr": [1, 1], "f": [0.1, 0.01], "j": [0.02, 0.002]})
TABLED = {**BALANCED, "hot": {**BALANCED["hot"], "fluid": {"table": "liquid.csv"}}}
FINNED = {
    "arrangement": "counterflow", "length": 0.2,
    "hot": {"fluid": LIQUID, "massFlow": 1, "inletTemperature": 350, "flowArea": 1e-3, "finConductivity": 170},
    "cold": {"fluid": LIQUID, "massFlow": 1, "inletTemperature": 300, "h": 1000, "area": 1},
}


def setUpModule():
    global host
    host = hxplugins.Host()


def write_liquid(path, **changes):
    PROPERTIES.assign(**changes).rename(columns={"temperature": "T [K]"}).to_csv(path, index=False)


def pickled(item):
    return pickle.loads(pickle.dumps(item))


class InFolder(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(folder.name)
        os.mkdir("other")


class TablesAreReadOnce(InFolder):
    def test_an_exchanger_gives_one_answer_whatever_happens_later(self):
        write_liquid("liquid.csv")
        core = host.exchanger(TABLED)
        for path in "liquid.csv", "other/liquid.csv":
            write_liquid(path, specificHeat=2000)
        for folder in ".", "other":
            os.chdir(folder)
            for same in core, copy.copy(core), copy.deepcopy(core), pickled(core):
                for flow in 1, "1 kg/s", np.ones(2), [1, "1 kg/s"], {"from": 1, "to": 1, "count": 2}:
                    assert_allclose(same.rate({"hot.massFlow": flow})["duty"], 100_000, rtol=1e-9)
        self.assertLess(host.rate(TABLED)["duty"][0], 90_000)

    def test_so_does_a_table_that_a_change_names(self):
        write_liquid("liquid.csv")
        core, change = host.exchanger(BALANCED), {"hot.fluid": {"table": pathlib.Path("liquid.csv")}}
        core.rate(change)
        os.remove("liquid.csv")
        assert_allclose(pickled(core).rate({**change, "ua": "4 kW/K"})["duty"], 100_000, rtol=1e-9)

    def test_so_do_surfaces_fluids_and_polygons(self):
        write_liquid("liquid.csv")
        LAW.to_csv("law.csv", index=False)
        pathlib.Path("square.csv").write_text("x [mm],y [mm]\n0,0\n1,0\n1,1\n0,1\n")
        law, liquid = host.bind("empirical/table", file="law.csv"), host.fluid({"table": "liquid.csv"})
        square = host.bind("duct/solved", shape="polygon", vertices="square.csv")
        measured = host.bind("osf", **FIN).with_measured("law.csv")
        os.chdir("other")
        assert_allclose(pickled(law).table(1000, 1)["f"], 1000 ** -0.5)
        assert_allclose(pickled(square).hydraulic_diameter, 1e-3)
        assert_allclose(pickled(measured).table(100, 1)["f"], 0.1)
        assert_allclose(pickled(liquid).properties("300 K")["specificHeat"], 4000)

    def test_two_tables_of_one_name_stay_apart(self):
        write_liquid("liquid.csv")
        write_liquid("other/liquid.csv", specificHeat=2000)
        hot = host.fluid({"table": "liquid.csv"})
        os.chdir("other")
        changes = {"hot.fluid": hot, "cold.fluid": host.fluid({"table": "liquid.csv"}), "cold.massFlow": 2}
        assert_allclose(host.exchanger(BALANCED).rate(changes)["duty"], 100_000, rtol=1e-9)

    def test_a_mistake_names_the_file(self):
        self.assertRaisesRegex(HxError, "cannot read 'liquid.csv'", host.rate, TABLED)
        write_liquid("liquid.csv", density=[1000, "heavy"])
        self.assertRaisesRegex(HxError, "^liquid.csv, line 3", host.rate, TABLED)


class Plugins(InFolder):
    def test_a_missing_folder_and_a_corrupt_plugin_are_warned_of(self):
        with self.assertWarnsRegex(Note, "nowhere.*folder"):
            hxplugins.Host(plugin_folders="nowhere")
        os.mkdir("other/Broken")
        pathlib.Path("other/Broken/Broken.dll").write_text("not an assembly")
        with self.assertWarnsRegex(Note, "Plugin Broken: "):
            hxplugins.Host(plugin_folders="other")
        with warnings.catch_warnings():
            warnings.simplefilter("error", Note)
            hxplugins.Host()


class Jobs(InFolder):
    def test_a_job_gives_the_table_of_hxp(self):
        expected = hxp_rate(example("intercooler.json"))
        pd.testing.assert_frame_equal(pd.DataFrame(host.rate(EXAMPLES / "intercooler.json")), expected, check_dtype=False, check_exact=True)
        self.assertEqual(host.exchanger(str(EXAMPLES / "intercooler.json")).rate({"cold.massFlow": 0.5})["duty"][0], expected.duty[1])

    def test_its_paths_start_at_its_folder_and_its_keys_may_be_in_any_case(self):
        write_liquid("other/liquid.csv")
        hot = {"Fluid": {"Table": "liquid.csv"}, "MassFlow": 5, "inletTemperature": "350 K"}
        first = {"arrangement": "counterflow", "UA": 4000, "Hot": hot, "cold": BALANCED["cold"]}
        pathlib.Path("other/job.json").write_text(json.dumps({"exchangers": [first, {**first, "name": "large", "UA": 12_000}]}))
        for name, duty in ("exchanger 1", 100_000), ("large", 150_000):
            assert_allclose(host.exchanger("other/job.json", name).rate({"hot.massFlow": "1 kg/s"})["duty"], duty, rtol=1e-9)
        self.assertRaisesRegex(HxError, "'exchanger 1', 'large'. Choose one", host.exchanger, "other/job.json")

    def test_it_is_held_to_the_rules_of_a_job(self):
        pathlib.Path("job.json").write_text(json.dumps({"exchangers": [BALANCED]}))
        self.assertRaisesRegex(HxError, "job.json, line 1.*350 needs its unit", host.exchanger, "job.json")
        self.assertRaisesRegex(HxError, "no such file", host.exchanger, "none.json")


class Pandas(unittest.TestCase):
    def test_a_frame_keeps_its_index(self):
        runs = pd.DataFrame({"ua": [12_000, 4000, None], "hot.inletTemperature": [350, 320, 350]}, pd.Index(["c", "a", "c"], name="run"))
        for frame in runs, runs.astype("Float64"), runs.astype(object):
            rated = host.exchanger(BALANCED).rate(frame)
            pd.testing.assert_index_equal(rated.index, runs.index)
            assert_allclose(rated.duty, [150_000, 40_000, np.nan], rtol=1e-9)
            assert_array_equal(rated.status, [OK, OK, ERROR])
        self.assertEqual(len(host.exchanger(BALANCED).rate(runs[:0])), 0)

    def test_columns_may_hold_text_and_objects(self):
        kinds, fluids = ["parallel", "counterflow", None, "parallel"], [LIQUID, host.fluid(LIQUID), LIQUID, LIQUID]
        runs = pd.DataFrame({"name": list("abcd"), "arrangement": kinds, "hot.fluid": fluids, "ua": [4000, 4000, 4000, "0 W/K"]})
        rated = host.exchanger(BALANCED).rate(runs)
        assert_allclose(rated.duty, [100_000 * (1 - np.exp(-2)), 100_000, np.nan, 0], rtol=1e-9)
        self.assertEqual((rated.case[3], rated.arrangement[1], rated.message[2]), ("d", "counterflow", "arrangement is blank."))

    def test_a_row_gives_a_row_and_may_be_a_whole_exchanger(self):
        runs = pd.DataFrame({"ua": [4000, 12_000]}, [7, 3])
        row = host.exchanger(BALANCED).rate(runs.loc[3])
        self.assertEqual(row.name, 3)
        assert_allclose(row["duty"], 150_000, rtol=1e-9)
        assert_allclose(runs.apply(host.exchanger(BALANCED).rate, axis=1).duty[7], 100_000, rtol=1e-9)
        assert_allclose(host.rate(pd.json_normalize(BALANCED)).duty, 100_000, rtol=1e-9)

    def test_a_blank_gives_nan_even_if_no_row_is_whole(self):
        core, runs = host.exchanger(BALANCED), pd.DataFrame({"ua": [1, 2], "arrangement": [None, None]})
        assert_array_equal(core.rate(runs).duty, [np.nan, np.nan])
        assert_array_equal(core.rate(runs).status, [ERROR, ERROR])
        self.assertTrue(np.isnan(core.rate(runs.loc[0])["duty"]))
        self.assertEqual(len(core.rate(runs[:0]).duty), 0)

    def test_a_flow_or_a_humidity_replaces_that_of_the_job(self):
        core = host.exchanger(BALANCED)
        assert_allclose(core.rate(pd.DataFrame({"hot.volumeFlow": [1e-3]})).duty, 100_000, rtol=1e-9)
        self.assertRaisesRegex(HxError, "has no use", core.rate, {"hot.volumeFlow": 1e-3, "hot.massFlow": 1})
        coil = host.exchanger(EXAMPLES / "cooling-coil.json")
        changes = {"hot.massFlow": 1.8, "hot.humidityRatio": 0.011}
        by_hand = coil.rate({**changes, "hot.faceVelocity": None, "hot.wetBulb": None})
        assert_array_equal(coil.rate(pd.DataFrame([changes])).condensate, by_hand["condensate"])
        self.assertGreater(by_hand["condensate"][0], 0)

    def test_rows_that_cannot_be_paired_are_not_silent(self):
        core = host.exchanger({**BALANCED, "ua": np.array([1, 2])})
        self.assertRaisesRegex(HxError, "ua has several values", core.rate, pd.DataFrame({"hot.massFlow": [1, 2]}))
        self.assertRaisesRegex(HxError, "each label", core.rate, pd.DataFrame([[1, 2]], columns=["ua", "ua"]))
        self.assertRaisesRegex(HxError, "each label", core.rate, pd.DataFrame([[1, 2]], columns=["ua", "UA"]))
        self.assertRaisesRegex(HxError, "values in SI", core.rate, pd.DataFrame({"ua [kW/K]": [4]}))
        self.assertRaisesRegex(TypeError, "iterrows", core.rate, next(pd.DataFrame({"ua": [1]}).itertuples()))
        with self.assertWarnsRegex(Note, "different indexes"):
            core.rate({"ua": pd.Series([1, 2]), "hot.massFlow": pd.Series([1, 2], [1, 0])})

    def test_masks_are_kept(self):
        hidden = np.ma.array([1000.0, 2000, 3000], mask=[0, 1, 0])
        result = host.bind("osf", **FIN).evaluate(hidden, 0.71)
        self.assertEqual((result.message, result.f[2]), ("", host.bind("osf", **FIN).evaluate(3000, 0.71).f))
        rated = host.exchanger(BALANCED).rate({"hot.massFlow": hidden / 1000, "ua": np.array([[4000], [1]])})
        assert_allclose(rated["duty"][0, 0], 100_000, rtol=1e-9)
        many = host.bind("osf", **{**FIN, "finHeight": hidden * 2e-6})
        density = host.fluid("air").properties(hidden / 3)["density"]
        for column in result.f, result.status, rated["duty"][1], rated["hot.massFlow"][1], many.hydraulic_diameter, density:
            assert_array_equal(column.mask, hidden.mask)
        self.assertTrue(host.exchanger(BALANCED).rate({"ua": np.ma.masked})["duty"].mask.all())

    def test_tables_may_be_frames_and_are_copied(self):
        frame = PROPERTIES.copy()
        core = host.exchanger({**BALANCED, "hot": {**BALANCED["hot"], "fluid": frame}})
        frame["specificHeat"] = 2000
        assert_allclose(core.rate()["duty"], 100_000, rtol=1e-9)
        assert_allclose(core.rate({"hot.fluid": frame, "hot.massFlow": 2})["duty"], 100_000, rtol=1e-9)
        celsius = pd.DataFrame({"T [degC]": [0, 100], **LIQUID, "density": [1000, 900]}).set_index("T [degC]")
        assert_allclose(host.fluid(celsius).properties(373.15)["density"], 900)
        assert_allclose(host.bind("empirical/table", file=LAW).evaluate(1000, 1).f, 1000 ** -0.5)
        assert_allclose(host.bind("osf", **FIN).with_measured(LAW.assign(j=[np.nan, 0.002])).evaluate(100, 1).f, 0.1)
        fin = host.bind("osf", **FIN)
        assert_allclose(fin.film(PROPERTIES, 300, 1e5, 400)["h"], fin.film(LIQUID, 300, 1e5, 400)["h"])

    def test_the_package_works_without_pandas(self):
        script = f"import sys; sys.modules['pandas'] = None; import hxplugins; print(round(hxplugins.Host().rate({BALANCED})['duty'][0]))"
        self.assertEqual(subprocess.check_output([sys.executable, "-c", script], text=True), "100000\n")


class BoundSurfaces(unittest.TestCase):
    def test_one_stands_for_its_keys_and_replaces_the_sides_own(self):
        fin, core = host.bind("osf", {"friction": 2}, **FIN), host.exchanger(FINNED)
        written = {"model": "osf", "parameters": {**FIN, "finHeight": 5e-3}, "blending": {"friction": 2}}
        expected = pd.DataFrame(core.rate({"hot": written}))
        other = host.exchanger({**FINNED, "hot": {**FINNED["hot"], "model": host.bind("duct", shape="circle", diameter=1e-3)}})
        pd.testing.assert_frame_equal(pd.DataFrame(pickled(other).rate({"hot.parameters.finHeight": 5e-3, "hot.model": fin})), expected)
        self.assertEqual(core.rate({"hot.model": host.bind("osf", **{**FIN, "finHeight": [4e-3, 5e-3]})})["duty"].shape, (2,))
        self.assertRaisesRegex(HxError, "as the model of a side", core.rate, {"hot.surface": fin})

    def test_measured_points_stay_those_of_the_geometry_that_was_measured(self):
        fin, points = host.bind("osf", **FIN), {"re": [500, 4000]}
        points["f"] = 2 * fin.evaluate(points["re"], 8).f
        written = {**FINNED, "hot": {**FINNED["hot"], "model": "osf", "parameters": FIN, "measured": points}}
        bound = {**FINNED, "hot": {**FINNED["hot"], "model": fin.with_measured(points)}}
        expected = host.exchanger(FINNED).rate({"hot.model": fin, "hot.parameters.stripLength": 8e-3, "hot.frictionFactor": 2})
        for core in written, bound:
            for length in 8e-3, "8 mm":
                rated = host.exchanger(core).rate({"hot.parameters.stripLength": length})
                assert_allclose(rated["hotPressureDrop"], expected["hotPressureDrop"], rtol=1e-9)


class Manners(unittest.TestCase):
    def test_an_angle_may_be_a_plain_number(self):
        sizes = {"corrugationDepth": 2.5e-3, "wavelength": 9e-3}
        plain, written = (host.bind("chevron/martin", angle=angle, **sizes) for angle in (np.pi / 3, "60 deg"))
        assert_allclose(plain.evaluate(1000, 5).f, written.evaluate(1000, 5).f, rtol=1e-12)
        pack = host.exchanger(EXAMPLES / "plate-pack.json")
        duty = pack.rate()["duty"][0]
        for angle in np.pi / 3, [np.pi / 3], {"from": np.pi / 3, "to": np.pi / 3, "count": 2}:
            assert_allclose(pack.rate({"parameters.angle": angle, "hot.inletTemperature": 353.15})["duty"], duty, rtol=1e-9)

    def test_version_and_reprs(self):
        self.assertEqual(hxplugins.__version__, re.search("<Version>(.*)<", (EXAMPLES.parent / "Directory.Build.props").read_text())[1])
        self.assertEqual(repr(host), f"<hxplugins.Host {hxplugins.__version__}>")
        self.assertRegex(repr(host.bind("osf", **FIN)), r"^Surface\('osf', finSpacing=0.0015, finHeight='6.2 mm', ")
        self.assertEqual(repr(host.bind("duct", shape="circle", diameter=[1, 2])), "Surface('duct', shape='circle', diameter=<array (2,)>)")
        self.assertRegex(repr(host.fluid(PROPERTIES)), r"^Fluid\({'table': <DataFrame \w+>}\)$")

    def test_help_names_every_key_of_the_schema(self):
        schema = json.loads(subprocess.check_output([HXP, "schema"]))["$defs"]
        for call in host.rate, host.exchanger, hxplugins.Exchanger:
            words = set(re.findall(r"\w+", pydoc.plain(pydoc.render_doc(call))))
            self.assertEqual({*schema["exchanger"]["properties"], *schema["side"]["properties"]} - words, set())


class CtrlC(unittest.TestCase):
    """Each call would run for minutes."""

    def setUp(self):
        self.addCleanup(signal.signal, signal.SIGINT, signal.signal(signal.SIGINT, signal.default_int_handler))

    def assert_stops(self, call, *arguments):
        start = time.monotonic()
        threading.Timer(1, os.kill, (os.getpid(), signal.SIGINT)).start()
        self.assertRaises(KeyboardInterrupt, call, *arguments)
        self.assertLess(time.monotonic() - start, 20)

    def test_it_stops_ratings_and_the_exchanger_works_afterwards(self):
        core = host.exchanger({**example("intercooler.json"), "arrangement": "counterflow", "segments": 10_000, "length": 0.1})
        same = {"hot.length": None, "cold.length": None, "hot.width": 0.1, "cold.width": 0.3}
        self.assert_stops(core.rate, {**same, "cold.massFlow": np.linspace(0.3, 0.8, 4000)})
        self.assert_stops(core.rate, {**same, "cold.massFlow": {"from": 0.3, "to": 0.8, "count": 100_000}})
        self.assertGreater(core.rate({**same, "cold.massFlow": np.array([0.5])})["duty"], 0)

    def test_it_stops_a_solver(self):
        strips = host.bind("cell/strip-fin", **FIN)
        self.assert_stops(strips.evaluate, 500, 7)
        self.assert_stops(strips.evaluate, np.geomspace(10, 500, 50), 7)

        # After its first answer, a surface tries a single point in a quicker way.
        self.assertEqual(strips.evaluate(-1, 7).status, ERROR)
        self.assert_stops(strips.evaluate, 500, 7)

    def test_a_slow_point_after_a_quick_one_is_still_answered(self):
        duct = host.bind("duct/solved", shape="rectangle", width=2e-3, height=1e-3, length=1e3, wall="T")
        duct.evaluate(-1, 7)
        assert_allclose(duct.evaluate(10, 7).f * 10, 15.548, rtol=1e-3)

    def test_a_handler_that_does_not_raise_gets_its_result_and_an_event_loop_its_signal(self):
        heard, (reader, writer) = [], socket.socketpair()
        signal.signal(signal.SIGINT, lambda *_: heard.append(True))
        core, ntu = host.exchanger({**BALANCED, "segments": 10_000}), np.linspace(1, 2, 100)
        with reader, writer:
            writer.setblocking(False)
            reader.settimeout(20)
            signal.set_wakeup_fd(writer.fileno())
            threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT)).start()
            while not heard:
                assert_allclose(core.rate({"ua": 4000 * ntu})["duty"], 200_000 * ntu / (1 + ntu), rtol=1e-6)
            self.assertEqual(signal.set_wakeup_fd(-1), writer.fileno())
            self.assertEqual(reader.recv(9), bytes([signal.SIGINT]))


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
