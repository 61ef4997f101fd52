"""The site's reference pages, written from the package and from its argument parser."""

import argparse
import inspect
import re
import textwrap
from collections.abc import Iterable
from pathlib import Path
from pkgutil import resolve_name

import nbformat
from pages import DIRECTIVE, NBS, notebooks

import lapnb
from lapnb.cli.main import build_parser

EXAMPLES = NBS / "reference" / "examples.ipynb"
# The reference lists every name that `lapnb` offers directly, and some in its modules.
TOPICS = {
    "Learning a graph": ["learn_graph", "Graph", "diagnose", "Diagnosis", "GraphLaplacian"],
    "How sure it is": [
        *("edge_statistics", "bootstrap", "Bootstrap", "power"),
        *("learn_path", "GraphPath"),
    ],
    "Groups and periods": ["learn_graphs", "GraphFamily", "compare", "Comparison"],
    "Using a graph": [
        *("impute", "denoise", "anomalies", "plot_anomalies", "place_sensors"),
        *("log_likelihood", "spectral_embedding", "GraphCovariance"),
    ],
    "Files and inputs": ["read_table", "load", "bipartite_mask", "pairwise_covariance"],
    "Warnings and errors": ["LapnbWarning", "ModelWarning", "ConvergenceWarning", "TooLargeError"],
    "Pictures": [
        "plots.network.plot_network",
        "plots.matrix.plot_adjacency",
        "plots.convergence.plot_convergence",
        "plots.lagged.plot_lagged_effects",
        "plots.centrality.plot_centrality",
        "plots.layout.layout",
        "plots.style.use_style",
    ],
    "Data sets": ["datasets.load", "datasets.Dataset"],
    "Synthetic graphs": [
        f"experiments.synthetic.{name}"
        for name in (
            *("modular", "erdos_renyi", "grid", "planar", "preferential_attachment"),
            *("make_mask", "draw_samples", "draw_covariance", "f1_score", "recovery_error"),
        )
    ],
}


def heading(text: str, rule: str) -> str:
    return f"{text}\n{rule * len(text)}\n"


def marked_cells(path: Path, mark: str) -> dict[str, str]:
    """The code of each cell of a notebook that has a directive, by what follows the directive."""
    sources = (c.source for c in nbformat.read(path, as_version=4).cells if c.cell_type == "code")
    return {
        directive.removeprefix(mark).strip(): DIRECTIVE.sub("", source)
        for source in sources
        for directive in DIRECTIVE.findall(source)
        if directive.startswith(mark)
    }


def source_pages() -> dict[str, str]:
    """The page of the notebook that each module is exported from."""
    return {
        f"lapnb.{module}".removesuffix(".__init__"): path.relative_to(NBS)
        .with_suffix("")
        .as_posix()
        for path in notebooks(NBS / "api")
        for module in marked_cells(path, "default_exp")
    }


def is_class(name: str) -> bool:
    return name.rpartition(".")[2][0].isupper()


def entry(name: str, example: str, page: str) -> str:
    bases = dict.fromkeys(["Graph", "GraphPath", "Bootstrap", "Comparison"], "object")
    bases["GraphFamily"] = "Mapping"
    options = f":inherited-members: {bases[name]}\n" if name in bases else ""
    code = textwrap.indent(example, "   ")
    body = (
        f"{options}\n.. rubric:: Example\n\n.. code-block:: python\n\n{code}\n\n"
        f"Its notebook: :doc:`/{page}`.\n"
    )
    kind = "class" if is_class(name) else "function"
    return f".. auto{kind}:: lapnb.{name}\n{textwrap.indent(body, '   ')}"


def python_pages() -> dict[str, str]:
    """A list of the names by topic, and a page for each name, by their files' names."""
    examples = marked_cells(EXAMPLES, "example:")
    sources = source_pages()
    names = [name for topic in TOPICS.values() for name in topic]
    if unlisted := set(lapnb.__all__) - {"datasets"} - set(names):
        raise SystemExit(f"Give these names a topic in {Path(__file__).name}: {sorted(unlisted)}")
    pages = {}
    for name in names:
        if name not in examples:
            raise SystemExit(f"{name} has no example. Add one to {EXAMPLES.name}.")
        source = sources[resolve_name(f"lapnb.{name}").__module__]
        title = heading(name if name.startswith("datasets") else name.rpartition(".")[2], "=")
        pages[f"{file_of(name)}.rst"] = f"{title}\n{entry(name, examples[name], source)}"
    index = ["# Python interface"]
    for title, topic in TOPICS.items():
        index += [f"## {title}", *(f"[]({file_of(name)}.rst)\n: {summary(name)}" for name in topic)]
    return pages | {"index.md": "\n\n".join([*index, hidden_tree(map(file_of, names))])}


def file_of(name: str) -> str:
    """Some file systems cannot tell `bootstrap` from `Bootstrap`."""
    return name + "-class" * is_class(name)


def summary(name: str) -> str:
    return " ".join(inspect.getdoc(resolve_name(f"lapnb.{name}")).partition("\n\n")[0].split())


def hidden_tree(pages: Iterable[str], caption: str = "") -> str:
    options = [":hidden:", f":caption: {caption}"] if caption else [":hidden:"]
    return "\n".join(["```{toctree}", *options, "", *pages, "```"])


def plain(text: str) -> str:
    escaped = re.sub(r"([\\`*_|\[\]<>$])", r"\\\1", " ".join(text.split()))
    return re.sub(r"--[a-z-]+", r"`\g<0>`", escaped)


def flag_list(parser: argparse.ArgumentParser, actions: list[argparse.Action]) -> str:
    parser.format_help()  # fills in the choices
    spell = parser._get_formatter()._format_action_invocation
    return "\n\n".join(f"`{spell(action)}`\n: {plain(action.help or '')}" for action in actions)


def command_pages() -> dict[str, str]:
    """A page for each command with its own flags and examples, and one for the shared flags."""
    root = build_parser()
    commands = next(a for a in root._actions if isinstance(a, argparse._SubParsersAction)).choices
    users: dict[tuple[str, str], list[str]] = {}
    for name, parser in commands.items():
        for group in parser._action_groups:
            actions = [a for a in group._group_actions if a.dest != "help"]
            if actions:
                users.setdefault((group.title, flag_list(parser, actions)), []).append(name)
    shared = {key: names for key, names in users.items() if len(names) > 1 and "\n\n" in key[1]}
    index = ["# Command line", plain(root.description), f"```text\n{root.epilog}\n```"]
    pages = {}
    for name, parser in commands.items():
        mine = [key for key, names in users.items() if name in names]
        links = [f"[{key[0]}](#flags-{list(shared).index(key)})" for key in mine if key in shared]
        index.append(f"[]({name}.md)\n: {plain(parser.description)}")
        parts = pages[name] = [f"# lapnb {name}", plain(parser.description)]
        parts += [f"```text\n{parser.format_usage()}\n{parser.epilog or ''}\n```"]
        parts += [key[1] for key in mine if key not in shared]
        parts += [f"It also takes the flags for {', '.join(links)}."] * bool(links)
    parts = pages["flags"] = ["# Shared flags"]
    for number, ((title, flags), names) in enumerate(shared.items()):
        parts += [f"(flags-{number})=\n## {title[0].upper()}{title[1:]}"]
        parts += [f"For {', '.join(f'`{name}`' for name in names)}.", flags]
    pages["index"] = [*index, hidden_tree(pages)]
    return {f"{name}.md": "\n\n".join(parts) + "\n" for name, parts in pages.items()}
