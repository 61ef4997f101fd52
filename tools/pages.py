"""Notebooks as their readers see them, for the README and the site."""

import re
from pathlib import Path

import nbformat
from nbformat import NotebookNode

ROOT = Path(__file__).resolve().parents[1]
NBS = ROOT / "nbs"
DIRECTIVE = re.compile(r"^#\| *(.*?) *(?:\n|\Z)", re.MULTILINE)


def notebooks(folder: Path) -> list[Path]:
    return sorted(p for p in folder.rglob("*.ipynb") if ".ipynb_checkpoints" not in p.parts)


def plain_text(cell: NotebookNode) -> str:
    """What a cell printed or displayed, as text."""
    shown = (out.get("data") or {"text/plain": out.get("text", "")} for out in cell.outputs)
    return "".join(data.get("text/markdown", data.get("text/plain", "")) for data in shown).rstrip()


def headline(path: Path) -> str:
    """The saved output of a notebook's cell that is marked `#| headline`, if it has one."""
    for cell in nbformat.read(path, as_version=4).cells:
        if cell.cell_type == "code" and "headline" in DIRECTIVE.findall(cell.source):
            if not plain_text(cell):
                raise SystemExit(f"The headline of {path.name} has no saved output.")
            return " ".join(plain_text(cell).split())
    return ""


def read(path: Path) -> NotebookNode:
    """A notebook without its directives and hidden cells."""
    notebook = nbformat.read(path, as_version=4)
    cells = []
    for cell in notebook.cells:
        if cell.cell_type == "code":
            directives = DIRECTIVE.findall(cell.source)
            cell.source = DIRECTIVE.sub("", cell.source).strip()
            if "hide" in directives or not cell.source:
                continue
            if {"echo: false", "headline"} & set(directives):
                cell.metadata.tags = ["remove-input"]
            elif path.parent.name in ("benchmarks", "paper"):  # read for their results
                cell.metadata.tags = ["hide-input"]
            elif "export" in directives:
                cell.metadata.tags = ["exported"]
        cells.append(cell)
    notebook.cells = cells
    return notebook
