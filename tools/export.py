"""Clean the notebooks and export them to lapnb/, or with --check fail if that changes a file.

nbdev works on a scratch copy. Comparing the two trees finds orphaned modules, which nbdev
leaves behind, and leaves unchanged files untouched, so numba's cache of them stays valid.
"""

import argparse
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from pages import ROOT, notebooks


def sources(root: Path) -> dict[Path, bytes]:
    """The notebooks and the modules, less nbdev's index, which only its Quarto site uses."""
    modules = (path for path in (root / "lapnb").rglob("*.py") if path.name != "_modidx.py")
    paths = [*notebooks(root / "nbs"), *modules]
    return {path.relative_to(root): path.read_bytes() for path in paths}


def cleaned_and_exported() -> dict[Path, bytes]:
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        shutil.copy(ROOT / "pyproject.toml", scratch)
        shutil.copytree(ROOT / "nbs", scratch / "nbs")
        for command in ("nbdev-clean", "nbdev-export"):
            subprocess.run([Path(sys.executable).with_name(command)], cwd=scratch, check=True)
        return sources(scratch)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="change nothing")
    check = parser.parse_args().check
    wanted = cleaned_and_exported()
    present = sources(ROOT)
    stale = sorted(path for path in wanted | present if wanted.get(path) != present.get(path))
    if check and stale:
        sys.exit(f"Not clean, or out of step: {', '.join(map(str, stale))}. Run `make export`.")
    for path in stale:
        if path in wanted:
            (ROOT / path).parent.mkdir(parents=True, exist_ok=True)
            (ROOT / path).write_bytes(wanted[path])
        else:
            (ROOT / path).unlink()
    # numba compiles a kernel into its callers, and does not notice if those are in other modules.
    if any(path.suffix == ".py" and b"kernel\n" in wanted.get(path, b"") for path in stale):
        for cached in (ROOT / "lapnb").rglob("*.nbi"):
            cached.unlink()


if __name__ == "__main__":
    main()
