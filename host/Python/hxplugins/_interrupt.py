"""Lets Ctrl+C stop a call of the library.

Python acts on a signal only when the call returns. But it writes the signal's number to its wake-up socket at once, so for the length
of a call that socket is ours, and the library asks us to look at it. A call of a microsecond may skip this: if it proves slow, it is
cancelled, and its caller makes it again in this way.
"""
from __future__ import annotations

import atexit
import contextlib
import ctypes
import functools
import os
import signal
import socket
import threading
from typing import Any, Callable

from ._library import FAILED, SHOULD_STOP

_MAIN_THREAD = threading.main_thread().ident
_NONE = -1


class Caller:
    """Makes the calls of one library that may be slow. Only the main thread's are interrupted, as always in Python."""

    def __init__(self, library: ctypes.CDLL) -> None:
        self._library = library
        self._socket: tuple[int, ...] = ()
        self._heard = b""
        self._is_listening = False
        self._should_stop = SHOULD_STOP(lambda _: not self._is_listening or self._has_heard())

    def call(self, function: Callable[..., Any], *arguments: object) -> Any:
        if not is_main_thread():
            return function(*arguments)

        earlier: list[int] = []
        was_listening = self._is_listening
        try:
            self._is_listening = True
            # In one step, so that no KeyboardInterrupt can come between taking the place of a socket and remembering it.
            earlier += map(_listen_at, self._socket or self._connect())
            result = function(*arguments)
        finally:
            self._is_listening = was_listening
            for descriptor in earlier:
                signal.set_wakeup_fd(descriptor)
                if descriptor != _NONE:
                    self._pass_on(descriptor)
            heard, self._heard = self._heard, b""

        # The program has its own handler of Ctrl+C, which chose to go on.
        return self.call(function, *arguments) if heard and signal.SIGINT in heard and result in (None, FAILED) else result

    def _connect(self) -> tuple[int, ...]:
        self._reader, writer = pair = socket.socketpair()
        for end in pair:
            end.setblocking(False)
            atexit.register(end.detach)
        self._library.hx_cancel_when(self._should_stop, None)
        self._socket = (writer.fileno(),)
        return self._socket

    def _has_heard(self) -> bool:
        with contextlib.suppress(OSError):
            self._heard += self._reader.recv(4096)
        return signal.SIGINT in self._heard

    def _pass_on(self, descriptor: int) -> None:
        """An event loop, such as that of asyncio, learns of its signals in this way alone."""
        self._has_heard()
        if self._heard and descriptor not in self._socket:
            with contextlib.suppress(OSError):
                os.write(descriptor, self._heard)


def is_main_thread() -> bool:
    return threading.get_ident() == _MAIN_THREAD


_listen_at = functools.partial(signal.set_wakeup_fd, warn_on_full_buffer=False)
caller_of = functools.lru_cache(maxsize=None)(Caller)
