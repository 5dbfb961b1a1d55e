"""What all pictures share. Matplotlib is imported only when one is drawn."""

import functools
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from .._functions import models
from .._results import Columns

if TYPE_CHECKING:
    from matplotlib.axes import Axes as Axes
else:
    Axes = object

# Okabe and Ito's colours, which colour-blind readers can tell apart.
BLUE = "#0072B2"
ORANGE = "#D55E00"
GREY = "#666666"

WIDTH_INCHES = 8.0
_LONGEST_NAME = 28
_LEAST_SHARE_OF_A_MODEL = 0.1


def panels(ax: Axes | None, count: int, height_inches: float,
           width_inches: float = WIDTH_INCHES, top_height: float = 1) -> list[Axes]:
    """Axes from top to bottom, which share their x: in a new figure, or in the room of `ax`.

    The top one is `top_height` times as tall as each of the others.
    """
    heights = {"height_ratios": [top_height] + [1] * (count - 1)}
    if ax is None:
        figure = _pyplot().figure(figsize=(width_inches, height_inches), constrained_layout=True)
        return [*figure.subplots(count, sharex=True, squeeze=False, gridspec_kw=heights)[:, 0]]
    if count == 1:
        return [ax]
    room = ax.get_subplotspec() if hasattr(ax, "get_subplotspec") else None
    if room is None:
        raise ValueError(f"this picture has {count} panels, so ax must be one from plt.subplots")
    grid = room.subgridspec(count, 1, **heights)
    ax.set_subplotspec(grid[0])
    stack = [ax, *(ax.figure.add_subplot(grid[row], sharex=ax) for row in range(1, count))]
    for upper in stack[:-1]:
        upper.tick_params(labelbottom=False)
    return stack


def _pyplot() -> Any:
    try:
        from matplotlib import pyplot
    except ImportError as error:
        raise ImportError("plot needs Matplotlib: pip install matplotlib") from error
    return pyplot


def rule(ax: Axes, axis: Any = "both") -> None:
    """A faint grid behind the data, in an open frame."""
    ax.grid(True, axis=axis, color=GREY, alpha=0.15)
    ax.set_axisbelow(True)
    ax.spines["top"].set_visible(False)
    ax.spines["right"].set_visible(False)


def widen(ax: Axes, values: NDArray[Any], least_range: float = 0) -> None:
    """Keeps a steady measure looking steady. The least range is a share of it, unless given."""
    if len(values) == 0:
        ax.set_yticks([])
        ax.text(0.5, 0.5, "none", transform=ax.transAxes, ha="center", color=GREY)
        return
    middle = (values.min() + values.max()) / 2
    half = (least_range or _LEAST_SHARE_OF_A_MODEL * abs(middle)) / 2
    if np.ptp(values) < 2 * half:
        ax.set_ylim(middle - half, middle + half)


def colour_bar(ax: Axes, colours: Any, label: str) -> Any:
    bar: Any = ax.figure.colorbar(colours, ax=ax, label=label, fraction=0.05, pad=0.02, aspect=25)
    bar.outline.set_visible(False)
    return bar


def legend_above(ax: Axes) -> None:
    ax.legend(loc="lower right", bbox_to_anchor=(1, 1), ncol=3, frameon=False, borderaxespad=0)


def channels(columns: Columns) -> list[tuple[float, NDArray[np.bool_], str]]:
    """Each channel's number, rows and colour."""
    numbers = columns.get("channel", np.ones(len(next(iter(columns.values())))))
    return [(number, numbers == number, BLUE if index == 0 else f"C{index}")
            for index, number in enumerate(np.unique(numbers))]


def names(texts: Iterable[object]) -> list[str]:
    """Users' names, short enough to fit. Between two dollar signs Matplotlib would read TeX."""
    plain = (" ".join(str(text).split()) for text in texts)
    short = (text if len(text) <= _LONGEST_NAME else "…" + text[-_LONGEST_NAME:] for text in plain)
    return [text.replace("$", r"\$") for text in short]


@functools.cache
def _directions() -> dict[str, str]:
    catalogue = models()
    return dict(zip(catalogue["model"], catalogue["higher_is"]))


def higher_is(model: str) -> str | None:
    return _directions().get(model.partition("@")[0])


def model_label(model: str) -> str:
    """A model's name, and which way is up."""
    meaning = {"consonant": "\n(consonance)", "dissonant": "\n(dissonance)"}
    return model + meaning.get(higher_is(model) or "", "")
