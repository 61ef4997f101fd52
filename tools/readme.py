"""Write README.md and its picture from nbs/index.ipynb, or with --check fail if they are stale."""

import argparse
import base64
import re
import sys
from pathlib import Path

from pages import NBS, ROOT, headline, plain_text, read

NOTICE = "<!-- Written from nbs/index.ipynb by `make readme`. -->"
PICTURE = NBS / "index.png"
RELATIVE_LINK = re.compile(r"\]\((?!\w+:|#)([^)#]+)(#[^)]*)?\)")
BENCHMARK = re.compile(r"\]\((benchmarks/\w+\.ipynb)\)")
NUMBER = re.compile(r"\b\d+(?:[.,]\d+)*")


def from_root(link: re.Match) -> str:
    if not (NBS / link[1]).exists():
        sys.exit(f"nbs/index.ipynb links to {link[1]}, which does not exist.")
    return f"](nbs/{link[1]}{link[2] or ''})"


def check_figures(text: str) -> None:
    """A line that links to one benchmark may state only numbers from that benchmark's headline."""
    for line in text.splitlines():
        if link := BENCHMARK.search(line):
            measured = NUMBER.findall(headline(NBS / link[1]))
            if stale := set(NUMBER.findall(line.replace(link[0], ""))) - set(measured):
                sys.exit(f"nbs/index.ipynb quotes {sorted(stale)}, which {link[1]} does not say.")


def render() -> dict[Path, bytes]:
    parts = [NOTICE]
    files = {}
    for cell in read(NBS / "index.ipynb").cells:
        if cell.cell_type == "markdown":
            check_figures(cell.source)
            parts.append(RELATIVE_LINK.sub(from_root, cell.source))
            continue
        if "remove-input" not in cell.metadata.get("tags", []):
            parts.append(f"```python\n{cell.source}\n```")
        pictures = [
            out.data["image/png"] for out in cell.outputs if "image/png" in out.get("data", {})
        ]
        if pictures:
            files[PICTURE] = base64.b64decode(pictures[0])
            parts.append(f"![A learned graph]({PICTURE.relative_to(ROOT).as_posix()})")
        elif any("text/markdown" in out.get("data", {}) for out in cell.outputs):
            parts.append(plain_text(cell))
        elif plain_text(cell):
            parts.append(f"```text\n{plain_text(cell)}\n```")
    return files | {ROOT / "README.md": ("\n\n".join(parts) + "\n").encode()}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="change nothing")
    check = parser.parse_args().check
    for path, content in render().items():
        if not path.exists() or path.read_bytes() != content:
            if check:
                sys.exit(f"{path.name} is out of step with the notebooks. Run `make readme`.")
            path.write_bytes(content)


if __name__ == "__main__":
    main()
