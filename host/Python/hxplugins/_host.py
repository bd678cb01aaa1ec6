from __future__ import annotations

import atexit
import glob
import json
import os
import shutil
from collections.abc import Iterable, Mapping
from typing import Any, Union, overload

from ._calculator import Table
from ._exchanger import Exchanger, names_the_keys, open_job
from ._fluid import Fluid
from ._frames import is_frame, is_series
from ._library import BUNDLED_FOLDER
from ._session import Session, Source
from ._surface import Surface
from ._version import __version__

_Path = Union[str, "os.PathLike[str]"]
_Formula = Union[_Path, Mapping[str, Any]]


def _plain(value: Any) -> Any:
    """What json cannot write by itself: another kind of mapping, or one of NumPy's numbers or arrays."""
    if isinstance(value, Mapping):
        return dict(value)
    if hasattr(value, "tolist"):
        return value.tolist()
    raise TypeError(f"a formula holds only text, numbers, lists and dicts, and not {type(value).__name__}.")


def _text(formula: _Formula) -> str:
    if isinstance(formula, os.PathLike):
        with open(formula, encoding="utf-8-sig") as file:
            return file.read()
    return formula if isinstance(formula, str) else json.dumps(formula, default=_plain)


@atexit.register
def _delete_copies() -> None:
    """A plugin that was rebuilt runs from a temporary copy. .NET is never told that Python ends, and so cannot delete it."""
    temporary = glob.escape(os.environ.get("TMPDIR") or "/tmp")
    for folder in glob.glob(os.path.join(temporary, f"hxplugins-loaded-{os.getpid()}-*")):
        shutil.rmtree(folder, ignore_errors=True)


class Host:
    """A set of loaded plugins. Keep one open, since the code of its plugins stays in memory until the process ends.

    A folder that is missing, or a plugin that cannot be loaded, gives a warning of the category `Note`, and the others are loaded.
    A host and all that it makes can be copied and pickled. A worker process opens the same plugins when it first needs them.

    folder:          a library that host/Native/build.sh made; by default the one in this package
    plugins_json:    a plugins.json to follow, in place of the library's own
    plugin_folders:  folders of your own plugins, which are loaded along with the bundled ones
    formulas:        surfaces of your own, each a dict or a string with what a NAME.surface.json would hold, or such a file's Path
    """

    def __init__(
        self,
        folder: _Path | None = None,
        plugins_json: _Path | None = None,
        *,
        plugin_folders: Iterable[_Path] = (),
        formulas: _Formula | Iterable[_Formula] = (),
    ) -> None:
        folders: Iterable[_Path] = [plugin_folders] if isinstance(plugin_folders, (str, os.PathLike)) else plugin_folders
        own = tuple(os.path.abspath(path) for path in folders)
        if own and plugins_json is not None:
            raise ValueError("give plugins_json or plugin_folders, not both. A plugins.json lists its own folders.")
        given = [formulas] if isinstance(formulas, (str, os.PathLike, Mapping)) else list(formulas)
        texts = tuple(_text(formula) for formula in given)
        if texts and plugins_json is not None:
            raise ValueError("give plugins_json or formulas, not both. A plugins.json lists its own formulas.")
        configuration = None if plugins_json is None else os.path.abspath(plugins_json)
        library = os.path.abspath(BUNDLED_FOLDER if folder is None else folder)
        self._session = Session(Source(library, configuration, own, texts, os.urandom(8).hex()))
        self._session.handle
        self._session.pass_on_notes()

    def __repr__(self) -> str:
        source = self._session.source
        given = {"plugins_json": source.plugins_json, "plugin_folders": list(source.plugin_folders), "formulas": len(source.formulas)}
        shown = "".join(f", {name}={value!r}" for name, value in given.items() if value)
        return f"<hxplugins.Host {__version__}{shown}{', closed' if self._session.is_closed else ''}>"

    def __enter__(self) -> Host:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        """Frees the host and all that it made."""
        self._session.close()

    def bind(self, model: str, blending: Mapping[str, Any] | None = None, **parameters: Any) -> Surface:
        """Binds a model to a geometry. Values are written as in a job: SI numbers, or text such as "1.5 mm".

        Any number may be an array, in SI. A geometry of an array that is impossible does not raise, but gives the status ERROR.
        A table may be a DataFrame. `models` lists each model's parameters, with their units.
        """
        return Surface(self._session, {"model": model, "parameters": parameters, "blending": blending or {}})

    def fluid(self, fluid: str | Mapping[str, Any], **parameters: Any) -> Fluid:
        """A fluid by its name, with any parameters; a DataFrame of properties; or as in a job, like {"table": "co2.csv"}."""
        if not parameters:
            return Fluid(self._session, fluid)
        own: Mapping[str, Any] = {"name": fluid} if isinstance(fluid, str) else {"table": fluid} if is_frame(fluid) else fluid
        return Fluid(self._session, {**own, **parameters})

    @names_the_keys
    def exchanger(self, exchanger: Mapping[str, Any] | _Path, name: str | None = None) -> Exchanger:
        """Keeps an exchanger for many calls, which then do not read it again. Each call may change or complete it.

        It is a dict, or the path of a job. If the job has several exchangers, give the name of one.
        """
        if isinstance(exchanger, (str, os.PathLike)):
            return open_job(self._session, os.fspath(exchanger), name)
        if name is not None:
            raise ValueError('a name chooses among the exchangers of a job file. To name this one, give it the key "name".')
        return Exchanger(self._session, exchanger)

    @overload
    def rate(self, exchanger: Mapping[str, Any] | _Path) -> Table: ...

    @overload
    def rate(self, exchanger: object) -> Any: ...

    @names_the_keys
    def rate(self, exchanger: Any) -> Any:
        """Rates an exchanger that is written as in a job, or sizes it if it has a target, and gives the job's columns as arrays.

        Any number may be an array, and the arrays broadcast. Or use lists and ranges, which give every combination, as in a job.
        A row that has no result does not raise: its status is ERROR, its numbers are NaN, and its message says why.

        It also takes the path of a job, or a DataFrame with a whole exchanger in each row and paths such as hot.fluid for columns.
        """
        return self.exchanger({}).rate(exchanger) if is_frame(exchanger) or is_series(exchanger) else self.exchanger(exchanger).rate()

    def models(self) -> list[dict[str, Any]]:
        """Each model's id, title, source, parameters, ranges, blends, outputs and warnings."""
        return self._session.query("models")

    def fluids(self) -> list[dict[str, Any]]:
        """Each fluid's id, title, source, parameters and ranges."""
        return self._session.query("fluids")

    def constructions(self) -> list[dict[str, Any]]:
        """Each construction's id, title, parameters and default models."""
        return self._session.query("constructions")

    def plugins(self) -> list[dict[str, Any]]:
        """Each plugin's name, state, version, path, offers and problems."""
        return self._session.query("plugins")
