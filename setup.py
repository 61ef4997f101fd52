"""Build lapnb from the metadata in settings.ini."""

from configparser import ConfigParser
from pathlib import Path

from setuptools import find_packages, setup

parser = ConfigParser(interpolation=None)
parser.read(Path(__file__).with_name("settings.ini"), encoding="utf-8")
settings = parser["DEFAULT"]
EXTRAS = ("data", "spss", "anndata", "biom", "test", "lab", "docs")


def lines(key: str) -> list[str]:
    return settings[key].strip().splitlines()


setup(
    version=settings["version"],
    description=settings["description"],
    keywords=settings["keywords"].split(),
    author=settings["author"],
    license=settings["license"],
    python_requires=f">={settings['min_python']}",
    install_requires=lines("requirements"),
    extras_require={name: lines(f"{name}_requirements") for name in EXTRAS},
    entry_points={"console_scripts": settings["console_scripts"].split()},
    packages=find_packages(include=[settings["lib_name"], f"{settings['lib_name']}.*"]),
    package_data={settings["lib_name"]: ["py.typed", "*.pyi", "moved.txt"], "": ["assets/*"]},
    include_package_data=False,
)
