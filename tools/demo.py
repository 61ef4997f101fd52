"""Shuffle the pixels of patches from a photograph, and learn where they belong."""

from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
from scipy.linalg import orthogonal_procrustes
from sklearn.datasets import load_sample_image
from sklearn.feature_extraction.image import extract_patches_2d

import lapnb
from lapnb.plots.layout import layout

FOLDER = Path("build")
SIDE = 24  # pixels
N_PATCHES = 4000


def shuffled_patches(order: np.ndarray) -> np.ndarray:
    photograph = load_sample_image("china.jpg").mean(axis=2) / 255
    patches = extract_patches_2d(photograph, (SIDE, SIDE), max_patches=N_PATCHES, random_state=0)
    return patches.reshape(N_PATCHES, -1)[:, order]


def small_flower() -> np.ndarray:
    """The colours of another photograph, which the fit never sees."""
    block = 15  # pixels of the photograph along the side of one of ours
    square = load_sample_image("flower.jpg")[45:, 130:][: block * SIDE, : block * SIDE] / 255
    return square.reshape(SIDE, block, SIDE, block, 3).mean(axis=(1, 3)).reshape(-1, 3)


def upright(places: np.ndarray, true_places: np.ndarray) -> np.ndarray:
    """A layout has no up or left, so it is turned as a whole."""
    centred = places - places.mean(axis=0)
    return centred @ orthogonal_procrustes(centred, true_places - true_places.mean(axis=0))[0]


def draw(graph: lapnb.Graph, places: np.ndarray, colours: np.ndarray) -> plt.Figure:
    figure, (before, learned, after) = plt.subplots(1, 3, figsize=(12, 4.4), layout="constrained")
    before.imshow(colours.reshape(SIDE, SIDE, 3))
    before.set_title("A picture with its pixels shuffled", loc="left", fontsize=10.5)
    graph.plot(ax=learned, positions=places, title="The learned graph, laid out by its edges alone")
    for size in (420, 120):  # the larger dots fill the gaps
        after.scatter(*places.T, c=colours, s=size, linewidths=0)
    after.set_title("The same pixels, at their places in the graph", loc="left", fontsize=10.5)
    for ax in before, after:
        ax.set(aspect=1)
        ax.set_axis_off()
    for ax in before, learned, after:
        ax.set_anchor("N")  # so that the titles are level
    return figure


def main() -> None:
    order = np.random.default_rng(0).permutation(SIDE**2)
    print(f"{N_PATCHES} patches of a photograph, each of {SIDE**2} pixels in one shuffled order.")
    graph = lapnb.learn_graph(shuffled_patches(order), model="auto")
    print(graph)

    row, column = np.divmod(order, SIDE)
    true_places = np.column_stack([column, -row])
    edges = graph.to_pandas()
    steps = abs(true_places[edges.source] - true_places[edges.target]).max(axis=1)
    share = np.average(steps == 1, weights=edges.weight.abs())
    print(f"The fit saw no positions, yet {share:.1%} of its weight joins pixels that touch.")

    plt.switch_backend("agg")
    places = upright(layout(graph.adjacency), true_places)
    FOLDER.mkdir(exist_ok=True)
    draw(graph, places, small_flower()[order]).savefig(FOLDER / "demo.png", dpi=130)
    corners = np.char.add(
        np.where(row < SIDE / 2, "top ", "bottom "), np.where(column < SIDE / 2, "left", "right")
    )
    graph.save(
        FOLDER / "demo.html", positions=places, groups=corners, title="The pixels of a patch"
    )
    print(f"Saved {FOLDER / 'demo.png'}, and {FOLDER / 'demo.html'} to explore in a browser.")


if __name__ == "__main__":
    main()
