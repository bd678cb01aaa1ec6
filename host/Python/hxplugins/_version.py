"""In a checkout the version is read from where it is kept. In a wheel, pack.py has put the number in place of this file."""
from pathlib import Path
from xml.etree import ElementTree

__version__: str = ElementTree.parse(Path(__file__).resolve().parents[3] / "Directory.Build.props").findtext(".//Version", "")
