"""The C library of hxplugins.h, through ctypes."""
from __future__ import annotations

import ctypes
import functools
import os
from typing import Any

FAILED, OK, EXTRAPOLATED, ERROR = -1, 0, 1, 2

BUNDLED_FOLDER = os.path.join(os.path.dirname(os.path.abspath(__file__)), "native")

_POINTER, _TEXT, _SIZE, _INT = ctypes.c_void_p, ctypes.c_char_p, ctypes.c_size_t, ctypes.c_int
SHOULD_STOP = ctypes.CFUNCTYPE(_INT, _POINTER)
_FUNCTIONS: dict[str, tuple[Any, list[Any]]] = {
    "hx_open": (_POINTER, [_TEXT]),
    "hx_bind": (_POINTER, [_POINTER, _TEXT]),
    "hx_hydraulic_diameter": (ctypes.c_double, [_POINTER]),
    "hx_evaluate": (_INT, [_POINTER, _SIZE, _POINTER, _POINTER, _SIZE, _POINTER, _POINTER, _POINTER]),
    "hx_prepare": (_POINTER, [_POINTER, _TEXT, _TEXT, _TEXT, _TEXT]),
    "hx_outputs": (_TEXT, [_POINTER]),
    "hx_compute": (_INT, [_POINTER, _SIZE, _POINTER, _POINTER, _POINTER, _POINTER]),
    "hx_query": (_TEXT, [_POINTER, _TEXT, _TEXT]),
    "hx_cancel_when": (_INT, [SHOULD_STOP, _POINTER]),
    "hx_last_error": (_TEXT, []),
    "hx_release": (_INT, [_POINTER]),
    "hx_discard": (_INT, [_POINTER]),
    "hx_close": (_INT, [_POINTER]),
}


class HxError(Exception):
    """The input cannot be used, or the library cannot run. The message says why, and what to do."""


class Note(UserWarning):
    """What hxp would print as a note, such as a model's own warning. It is not about any one row."""


@functools.lru_cache(maxsize=None)
def load(folder: str) -> ctypes.CDLL:
    path = os.path.join(folder, "hxplugins.dll" if os.name == "nt" else "libhxplugins.so")
    if not os.path.exists(path):
        raise HxError(f"there is no {path}. Install the wheel for this platform, or give Host a folder that host/Native/build.sh made.")

    library = ctypes.CDLL(path)
    for name, (result, arguments) in _FUNCTIONS.items():
        if not hasattr(library, name):
            raise HxError(f"{path} is of an older release than this package. Build it again.")
        function = getattr(library, name)
        function.restype, function.argtypes = result, arguments
    return library


def last_message(library: ctypes.CDLL) -> str:
    message: bytes = library.hx_last_error()
    return message.decode(errors="replace")
