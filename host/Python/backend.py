"""Builds the wheel when pip installs from a checkout (PEP 517). It needs no other package, and so no package index."""
from __future__ import annotations

import os
import platform
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import pack


class UnsupportedOperation(Exception):
    """The name by which a frontend knows that it should build the wheel directly."""


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    raise UnsupportedOperation("the source of hxplugins is the whole repository. Build a wheel from a checkout.")


def prepare_metadata_for_build_wheel(metadata_directory: str, config_settings: object = None) -> str:
    """With this, pip finds out that a tool or NumPy is missing before the build, which takes minutes."""
    _check_tools()
    info = Path(metadata_directory, pack.INFO)
    info.mkdir()
    (info / "METADATA").write_bytes(pack.metadata())
    return info.name


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    _check_tools()
    with tempfile.TemporaryDirectory() as native, tempfile.TemporaryFile("w+", errors="replace") as log:
        # A build server that outlives the build would keep a pipe open, and pip waiting. So the output goes to a file.
        command = ["sh", str(pack.ROOT / "host/Native/build.sh"), native, "linux-x64"]
        if subprocess.run(command, stdin=subprocess.DEVNULL, stdout=log, stderr=log).returncode != 0:
            log.seek(0)
            sys.exit(f"{log.read()}\nThe native parts of hxplugins could not be built, for the reason above. "
                     "The first build needs to reach NuGet, and the linker needs libstdc++ (on Debian, install g++).")
        return pack.write_wheel("linux-x64", Path(native), Path(wheel_directory)).name


def _check_tools() -> None:
    if (platform.system(), platform.machine()) != ("Linux", "x86_64"):
        sys.exit("hxplugins can be built only on Linux for x64. For Windows, run host/Python/build.sh there, and install its wheel here.")

    missing = []
    if not shutil.which("dotnet"):
        missing.append("the .NET 10 SDK: there is no dotnet on the PATH. Install it from https://dot.net")
    elif subprocess.run(["dotnet", "--version"], cwd=pack.ROOT, capture_output=True).returncode != 0:
        missing.append("the .NET 10 SDK: dotnet --list-sdks shows none of version 10. Install it from https://dot.net")
    if not shutil.which(compiler := os.environ.get("CC") or "cc"):
        missing.append(f"a C compiler: there is no {compiler} on the PATH. Install gcc and g++, or name another in CC")
    if missing:
        sys.exit("\n".join(f"To build hxplugins you need {tool}." for tool in missing))
