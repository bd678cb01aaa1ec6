"""A host of the C library, and the handles that it gives out."""
from __future__ import annotations

import contextlib
import ctypes
import functools
import json
import os
import tempfile
import warnings
from typing import Any, Callable, NamedTuple

from ._interrupt import caller_of
from ._library import HxError, Note, last_message, load


class Source(NamedTuple):
    """All that another process needs in order to open the same plugins. The paths are absolute."""

    folder: str
    plugins_json: str | None
    plugin_folders: tuple[str, ...]
    formulas: tuple[str, ...] = ()
    # Tells one Host from the next, so that a worker opens the files again after a plugin was rebuilt.
    token: str = ""


class Session:
    """Opens its host on first use.

    A pickle holds only the source. Unpickling must not open anything, because an exception there would kill a worker of a
    multiprocessing pool and leave the pool waiting for ever.
    """

    def __init__(self, source: Source, is_shared: bool = False) -> None:
        self.source = source
        self.is_closed = False
        self._is_shared = is_shared
        self._kinds: dict[tuple[str, str], dict[str, str]] = {}

    def __reduce__(self) -> tuple[Callable[[Source], Session], tuple[Source]]:
        return _shared_session, (self.source,)

    def __deepcopy__(self, memo: object) -> Session:
        return self

    @functools.cached_property
    def library(self) -> ctypes.CDLL:
        return load(self.source.folder)

    @functools.cached_property
    def call(self) -> Callable[..., Any]:
        """Calls a function of the library, with its arguments, so that Ctrl+C can stop it."""
        return caller_of(self.library).call

    @functools.cached_property
    def handle(self) -> int:
        if not self.source.plugin_folders and not self.source.formulas:
            return self._open(self.source.plugins_json)

        with tempfile.TemporaryDirectory() as folder:
            path = os.path.join(folder, "plugins.json")
            with open(path, "w", encoding="utf-8") as file:
                folders = [os.path.join(self.source.folder, "plugins"), *self.source.plugin_folders]
                json.dump({"folders": folders, "formulas": self.source.formulas}, file)
            return self._open(path)

    def close(self) -> None:
        if not self._is_shared and not self.is_closed:
            self.is_closed = True
            self.library.hx_close(self.handle)

    def error(self) -> HxError:
        return HxError(last_message(self.library))

    def pass_on_notes(self) -> None:
        if notes := last_message(self.library):
            warnings.warn(notes, Note)

    def query(self, topic: str, argument: str | None = None) -> list[dict[str, Any]]:
        answer = self.call(self.library.hx_query, self.handle, topic.encode(), None if argument is None else argument.encode())
        if answer is None:
            raise self.error()
        self.pass_on_notes()
        # Only while a hook runs can Python see Ctrl+C.
        items: list[dict[str, Any]] = json.loads(answer, object_hook=lambda item: item)
        return items

    def parameter_kinds(self, owner: str, topic: str = "models") -> dict[str, str]:
        """Each parameter's unit, or else its kind, by its name in lower case. A construction also has those of its default models."""
        if (owner, topic) not in self._kinds:
            found, kinds = self.query(topic, owner)[0], {}
            for model in found.get("models", ()):
                with contextlib.suppress(HxError):
                    kinds.update(self.parameter_kinds(model))
            kinds.update({each["name"].lower(): each["unit"] or each["kind"] for each in found["parameters"]})
            self._kinds[owner, topic] = kinds
        return self._kinds[owner, topic]

    def _open(self, plugins_json: str | None) -> int:
        handle: int | None = self.call(self.library.hx_open, None if plugins_json is None else os.fsencode(plugins_json))
        if not handle:
            raise self.error()
        return handle


class Handle:
    """A surface or a calculation of the library, which is freed along with this object."""

    def __init__(self, session: Session, value: int | None, free: Callable[[int], int]) -> None:
        self._session, self.value, self._free = session, value, free
        if not value:
            raise session.error()

    def __del__(self) -> None:
        if self.value and not self._session.is_closed:
            self._free(self.value)


@functools.lru_cache(maxsize=None)
def _shared_session(source: Source) -> Session:
    """A worker unpickles its task again and again, and each host that it opened would stay in memory."""
    return Session(source, is_shared=True)
