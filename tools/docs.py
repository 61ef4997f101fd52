"""Build the site in build/site from the notebooks' saved outputs, and check its links.

No notebook is run. Every notebook under nbs/ becomes a page or part of one.
Any warning is an error.
"""

import re
import shutil
import sys
from html import unescape
from pathlib import Path
from urllib.parse import unquote, urlsplit

import nbformat
from pages import NBS, ROOT, headline, notebooks, read
from reference import EXAMPLES, command_pages, hidden_tree, python_pages
from sphinx.cmd.build import build_main

SOURCE = ROOT / "build" / "site-source"
SITE = ROOT / "build" / "site"
# The folders that the sidebar shows open. Any other has an index of its own, or gets one.
OPEN = {"tutorials": "Tutorials", "guides": "Guides", "reference": "Reference"}
TITLES = {
    "benchmarks": "Benchmarks",
    "paper": "The paper's results",
}


def children(folder: Path) -> list[Path]:
    """The pages in a folder: those of TITLES in its order, then the others by number and name."""
    rank = {SOURCE / name: place for place, name in enumerate(TITLES)}

    def place(path: Path) -> tuple[int, str]:
        return rank.get(path, len(rank)), re.sub(r"^\d+", lambda x: x[0].zfill(3), path.name)

    return sorted(folder.iterdir(), key=place)


def toctree(pages: list[Path], here: Path, caption: str = "") -> str:
    names = [(p / "index" if p.is_dir() else p.with_suffix("")).relative_to(here) for p in pages]
    return hidden_tree((name.as_posix() for name in names), caption)


def write_index(folder: Path) -> None:
    """Write a page that lists the folder's notebooks with their summaries and headlines."""
    pages = children(folder)
    rows = []
    for page in pages:
        opening = nbformat.read(page, as_version=4).cells[0].source
        summary = " ".join(re.findall(r"^> (.*)", opening, re.MULTILINE))
        rows.append(f"[]({page.name})\n: {summary} {headline(NBS / page.relative_to(SOURCE))}")
    title = TITLES.get(folder.name, folder.name.capitalize())
    text = "\n\n".join([f"# {title}", *rows, toctree(pages, folder)])
    (folder / "index.md").write_text(text, encoding="utf-8")


def follow_index(folder: Path) -> None:
    """Put a folder's notebooks in the sidebar, in the order of its own index."""
    path = folder / "index.ipynb"
    index = nbformat.read(path, as_version=4)
    for cell in index.cells:
        if cell.cell_type == "markdown" and cell.source.startswith("## "):
            heading = cell.source.partition("\n")[0].removeprefix("## ")
            links = re.findall(r"\]\((\w[\w/]*\.ipynb)\)", cell.source)
            cell.source += "\n\n" + toctree([folder / link for link in links], folder, heading)
    nbformat.write(index, path)


def stage() -> None:
    """Write what Sphinx reads."""
    for name, pages in {"api": python_pages(), "command": command_pages()}.items():
        (folder := SOURCE / "reference" / name).mkdir(parents=True)
        for file, text in pages.items():
            (folder / file).write_text(text, encoding="utf-8")
    for path in set(notebooks(NBS)) - {EXAMPLES}:
        notebook = read(path)
        target = SOURCE / path.relative_to(NBS)
        notebook.metadata.language_info = {"name": "python", "pygments_lexer": "python"}
        target.parent.mkdir(parents=True, exist_ok=True)
        nbformat.write(notebook, target)
    closed = [page for page in children(SOURCE) if page.is_dir() and page.name not in OPEN]
    for folder in closed:
        if (folder / "index.ipynb").exists():
            follow_index(folder)
        else:
            write_index(folder)
    trees = [
        toctree(children(SOURCE / name), SOURCE, title)
        for name, title in OPEN.items()
        if (SOURCE / name).is_dir()
    ]
    front = nbformat.read(SOURCE / "index.ipynb", as_version=4)
    trees.append(toctree(closed, SOURCE, "In depth"))
    front.cells.append(nbformat.v4.new_markdown_cell("\n\n".join(trees)))
    for cell in front.cells:  # a link to a folder is a link to its list
        cell.source = re.sub(r"\]\((\w+)/\)", r"](\1/index.md)", cell.source)
    nbformat.write(front, SOURCE / "index.ipynb")


def broken_links(site: Path) -> list[str]:
    """Links to a file or anchor that the site lacks, and anything loaded from another site."""
    pages = {path: path.read_text(encoding="utf-8") for path in site.rglob("*.html")}
    anchors = {path: set(re.findall(r'\bid="([^"]+)"', text)) for path, text in pages.items()}
    broken = []
    for page, text in pages.items():
        for tag, address in set(re.findall(r'<(\w+)\b[^<>]*?\s(?:href|src)="([^"]*)"', text)):
            url = urlsplit(unescape(address))
            if url.scheme or url.netloc:
                good = tag == "a" or url.scheme == "data"
            else:
                target = (page.parent / unquote(url.path)).resolve() if url.path else page
                found = not url.fragment or unquote(url.fragment) in anchors.get(target, ())
                good = found and (target in pages or target.is_file())
            if not good:
                broken.append(f"{page.relative_to(site)}: {address}")
    return sorted(broken)


def main() -> None:
    for folder in SOURCE, SITE:
        shutil.rmtree(folder, ignore_errors=True)
    stage()
    flags = ["--quiet", "--fail-on-warning", "--conf-dir", ROOT / "tools" / "site"]
    if build_main([*map(str, [*flags, "--doctree-dir", SOURCE / ".doctrees", SOURCE, SITE])]):
        sys.exit("Sphinx gave the warnings above.")
    if broken := broken_links(SITE):
        sys.exit("\n".join(["Broken links:", *broken]))
    print(f"{len(list(SITE.rglob('*.html')))} pages. Open {SITE.relative_to(ROOT)}/index.html.")


if __name__ == "__main__":
    main()
