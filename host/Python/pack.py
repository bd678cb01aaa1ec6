"""pack.py NATIVE DIR writes a wheel into DIR for each platform that the folder NATIVE has a runtime for.

A wheel is a zip file with three files of metadata. Nothing is compiled here, so no build tool need be installed.
"""
from __future__ import annotations

import base64
import hashlib
import re
import runpy
import sys
import zipfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
VERSION: str = runpy.run_path(str(HERE / "hxplugins/_version.py"))["__version__"]
INFO = f"hxplugins-{VERSION}.dist-info"

# The files and folders of NATIVE that belong to one platform alone.
OWN_FILES = {
    "linux-x64": ("libhxplugins.so", "fmu/linux-x64.so", "dotnet/linux-x64/"),
    "win-x64": ("hxplugins.dll", "hxplugins.def", "fmu/win-x64.dll", "dotnet/win-x64/"),
}

METADATA = """Metadata-Version: 2.1
Name: hxplugins
Version: {version}
Summary: Heat-exchanger surfaces, fluids, rating and sizing for NumPy arrays
Author: The HxPlugins contributors
License: MIT
License-File: LICENSE
License-File: THIRD-PARTY-NOTICES.txt
Classifier: Topic :: Scientific/Engineering :: Physics
Classifier: Typing :: Typed
Requires-Python: >=3.9
Requires-Dist: numpy>=1.21
Description-Content-Type: text/markdown

{readme}"""


def metadata() -> bytes:
    return METADATA.format(version=VERSION, readme=(HERE / "README.md").read_text(encoding="utf-8")).encode()


def files_for(platform: str, native: Path) -> dict[str, bytes]:
    others = tuple(name for other, names in OWN_FILES.items() if other != platform for name in names)
    package = [*HERE.glob("hxplugins/*.py"), HERE / "hxplugins/py.typed"]
    files = {f"hxplugins/{path.name}": path.read_bytes() for path in sorted(package)}
    files["hxplugins/_version.py"] = f'__version__: str = "{VERSION}"\n'.encode()
    for path in sorted(native.rglob("*")):
        name = path.relative_to(native).as_posix()
        if path.is_file() and not name.startswith(others) and path.suffix not in (".pdb", ".xml"):
            files[f"hxplugins/native/{name}"] = path.read_bytes()
    return files


def platform_tag(platform: str, files: dict[str, bytes]) -> str:
    """For Linux it names the newest glibc that any of the libraries asks for, so that pip refuses a system that is too old."""
    if platform == "win-x64":
        return "win_amd64"
    libraries = (data for name, data in files.items() if name.endswith(".so"))
    return f"manylinux_2_{max(int(minor) for data in libraries for minor in re.findall(rb'GLIBC_2[.]([0-9]+)', data))}_x86_64"


def record_of(name: str, data: bytes) -> str:
    return f"{name},sha256={base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode().rstrip('=')},{len(data)}\n"


def write_wheel(platform: str, native: Path, folder: Path) -> Path:
    files = files_for(platform, native)
    tag = f"py3-none-{platform_tag(platform, files)}"
    for name in "LICENSE", "THIRD-PARTY-NOTICES.txt":
        files[f"{INFO}/{name}"] = (ROOT / name).read_bytes()
    files[f"{INFO}/METADATA"] = metadata()
    files[f"{INFO}/WHEEL"] = f"Wheel-Version: 1.0\nGenerator: hxplugins\nRoot-Is-Purelib: false\nTag: {tag}\n".encode()
    files[f"{INFO}/RECORD"] = ("".join(record_of(name, data) for name, data in files.items()) + f"{INFO}/RECORD,,\n").encode()

    path = folder / f"hxplugins-{VERSION}-{tag}.whl"
    with zipfile.ZipFile(path, "w") as wheel:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            wheel.writestr(entry, data, zipfile.ZIP_DEFLATED, compresslevel=4)
    return path


def main(native: Path, folder: Path) -> None:
    platforms = [platform for platform in OWN_FILES if (native / "dotnet" / platform).is_dir()]
    if not platforms:
        sys.exit(f"{native} has no runtime of its own. Build it with: host/Native/build.sh {native} linux-x64")
    folder.mkdir(parents=True, exist_ok=True)
    for platform in platforms:
        print(write_wheel(platform, native, folder))


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
