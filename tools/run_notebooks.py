"""Run notebooks top to bottom in fresh kernels, and count their checks.

A check is a code cell that asserts something. A cell marked `#| needs_data` is skipped unless
LAPNB_DATA names a folder with the real data sets. With --save the outputs are written back, and
such cells always run: they download what they need. A cell marked `#| needs_browser` is skipped
unless Chromium or Chrome is on the PATH, or LAPNB_BROWSER names it.
"""

import argparse
import os
import re
import shutil
import sys
import time
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellTimeoutError
from nbdev.clean import clean_nb
from traitlets.config import Config

ROOT = Path(__file__).resolve().parents[1]
ASSERTS = re.compile(r"\b(assert|assert_\w+|test_\w+)\b")
NEEDS_DATA = re.compile(r"^#\| *needs_data", re.MULTILINE)
NEEDS_BROWSER = re.compile(r"^#\| *needs_browser", re.MULTILINE)
BROWSERS = ("chromium", "chromium-browser", "google-chrome")
NOTICES = re.compile(r"^lapnb: compiling.*\n|^ +\r", re.MULTILINE)  # the latter erases a bar
# A warning comes between the kernel's temporary file and a copy of the line that caused it.
PLACED_WARNING = re.compile(r"^\S*ipykernel_\S+: (\w+Warning: .*\n)(?:  .*\n)?", re.MULTILINE)
EXPORTED = re.compile(r"^#\| *export", re.MULTILINE)
STARTUP_SECONDS = 120
CELL_SECONDS = 600  # several times the slowest cell at the size of the tests


def is_check(cell: nbformat.NotebookNode) -> bool:
    return bool(ASSERTS.search(cell.source)) and not EXPORTED.search(cell.source)


def write_back(notebook: nbformat.NotebookNode, path: Path) -> None:
    """Save the outputs without the counters, paths and notices that differ from run to run."""
    for cell in notebook.cells:
        for out in cell.get("outputs", []):
            if out.get("name") == "stderr":
                out.text = PLACED_WARNING.sub(r"\1", NOTICES.sub("", out.text))
        if "outputs" in cell:
            cell.outputs = [out for out in cell.outputs if out.get("text") != ""]
    clean_nb(notebook, repair=False)
    scratch = path.with_suffix(".tmp")
    nbformat.write(notebook, scratch)
    scratch.replace(path)


@contextmanager
def kernel_for(
    notebook: nbformat.NotebookNode, folder: Path, timeout: int | None
) -> Iterator[NotebookClient]:
    """A fresh kernel. It talks through files of its own, since a port can be lost in a race."""
    with TemporaryDirectory() as sockets:
        ipc = {"transport": "ipc", "ip": str(Path(sockets, "kernel"))}
        client = NotebookClient(
            notebook,
            config=Config(KernelManager={} if sys.platform == "win32" else ipc),
            timeout=timeout,
            startup_timeout=STARTUP_SECONDS,
            extra_arguments=["--log-level=ERROR"],
            record_timing=False,
            coalesce_streams=True,
        )
        with client.setup_kernel(cwd=folder):
            try:
                yield client
            except CellTimeoutError:
                client.shutdown_kernel = "immediate"  # it would not answer a request to stop
                raise


def run(path: Path, save: bool, timeout: int | None) -> Counter[str]:
    """Run one notebook up to its first failure. Whatever goes wrong fails this notebook alone."""
    counts: Counter[str] = Counter()
    started = time.monotonic()
    lacking = [NEEDS_DATA] * (not save and not os.environ.get("LAPNB_DATA"))
    lacking += [NEEDS_BROWSER] * (not os.environ.get("LAPNB_BROWSER"))
    place = "before its first cell"
    try:
        notebook = nbformat.read(path, as_version=4)
        with kernel_for(notebook, path.parent, timeout) as client:
            for index, cell in enumerate(notebook.cells):
                place = f"cell {index + 1}"
                if cell.cell_type != "code":
                    continue
                if any(mark.search(cell.source) for mark in lacking):
                    counts["skipped"] += 1
                    continue
                client.execute_cell(cell, index)
                counts["passed"] += is_check(cell)
        if save:
            write_back(notebook, path)
    except Exception as error:
        print(f"FAILED {path}, {place}\n{type(error).__name__}: {error}", flush=True)
        return counts + Counter(failed=1)
    print(f"ok {time.monotonic() - started:5.0f} s  {os.path.relpath(path)}", flush=True)
    return counts


def find_notebooks(paths: list[Path]) -> list[Path]:
    found = (nb for path in paths for nb in ([path] if path.is_file() else path.rglob("*.ipynb")))
    return sorted(path for path in found if ".ipynb_checkpoints" not in path.parts)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="*", type=Path, default=[ROOT / "nbs"])
    parser.add_argument("--save", action="store_true", help="write the outputs back")
    parser.add_argument("--jobs", type=int, default=1, help="notebooks to run at once")
    parser.add_argument("--timeout", type=int, default=CELL_SECONDS, help="for a cell; 0 for none")
    args = parser.parse_args()
    os.environ.setdefault("PYTHONIOENCODING", "utf-8")  # for the workers' reports, on Windows
    os.environ.setdefault("LAPNB_BROWSER", next(filter(None, map(shutil.which, BROWSERS)), ""))
    with ProcessPoolExecutor(args.jobs) as pool:
        results = pool.map(
            partial(run, save=args.save, timeout=args.timeout or None), find_notebooks(args.paths)
        )
        counts = sum(results, Counter())
    print(f"{counts['passed']} passed, {counts['failed']} failed, {counts['skipped']} skipped")
    sys.exit(bool(counts["failed"]) or not (counts["passed"] or counts["skipped"] or args.save))


if __name__ == "__main__":
    main()
