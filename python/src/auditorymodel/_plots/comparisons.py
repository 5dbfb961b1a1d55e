"""Models against listeners, and against each other."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._results import Columns
from . import style
from .style import Axes

_ROW_INCHES = 0.28
_MOST_SOUNDS = 30
_MOST_PRINTED_COLUMNS = 14


def _rows(ax: Axes | None, labels: NDArray[Any]) -> Axes:
    """A panel with a named row at 0, 1, 2 and so on, from the top."""
    ax, = style.panels(ax, 1, 1.3 + _ROW_INCHES * len(labels))
    ax.set_yticks(range(len(labels)), style.names(labels))
    ax.set_ylim(len(labels) - 0.4, -0.6)
    ax.tick_params(left=False)
    ax.spines["left"].set_visible(False)
    style.rule(ax, "x")
    return ax


def leaderboard(columns: Columns, ax: Axes | None) -> Axes:
    order = np.argsort(-columns["pearson"], kind="stable")
    ax = _rows(ax, columns["model"][order])
    places = np.arange(len(order))
    ax.hlines(
        places, columns["pearson_low"][order], columns["pearson_high"][order],
        color=style.BLUE, alpha=0.4, lw=3)
    ax.plot(columns["pearson"][order], places, "o", color=style.BLUE, clip_on=False)
    for place in places[np.isnan(columns["pearson"][order])]:
        ax.annotate("undefined", (0, place), (4, 0), textcoords="offset points", va="center",
                    color=style.GREY, size=9)
    ax.axvline(0, color=style.GREY, lw=0.8)
    ceiling = columns.get("ceiling", [np.nan])[0]
    if np.isfinite(ceiling):
        ax.axvline(ceiling, color=style.ORANGE, ls="--", lw=1.2, label="noise ceiling")
        style.legend_above(ax)
    ax.set_xlim(max(-1.02, min(-0.02, ax.get_xlim()[0])), 1.02)
    ax.set_xlabel("Correlation with the listeners (Pearson, with its 95 % interval)")
    return ax


def disagreement(columns: Columns, ax: Axes | None) -> Axes:
    shown = {name: column[:_MOST_SOUNDS] for name, column in columns.items()}
    ax = _rows(ax, shown["sound"])
    places = np.arange(len(shown["sound"]))
    ax.hlines(places, shown["kindest_rank"], shown["harshest_rank"], color=style.GREY, alpha=0.4)
    for end, colour, side, shift in [
        ("kindest", style.BLUE, "right", -7), ("harshest", style.ORANGE, "left", 7),
    ]:
        ranks = shown[end + "_rank"]
        ax.plot(ranks, places, "o", color=colour, label=end + " family")
        for family, rank, place in zip(shown[end], ranks, places):
            ax.annotate(family, (rank, place), (shift, 0), textcoords="offset points", ha=side,
                        va="center", color=style.GREY, size=9)
    ax.margins(x=0.22)
    ax.set_xticks([tick for tick in ax.get_xticks() if 1 <= tick <= shown["harshest_rank"].max()])
    ax.set_xlabel("Mean rank (1 is the most consonant)")
    style.legend_above(ax)
    return ax


def agreement(columns: Columns, ax: Axes | None) -> Axes:
    models = [*dict.fromkeys([*columns["model_a"], *columns["model_b"]])]
    values = np.full((len(models), len(models)), np.nan)
    first = [*map(models.index, columns["model_a"])]
    second = [*map(models.index, columns["model_b"])]
    values[np.maximum(first, second), np.minimum(first, second)] = columns["spearman"]
    ax, image = _grid(ax, values[1:, :-1], models[1:], models[:-1], "RdBu", (-1, 1), ".2f")
    style.colour_bar(ax, image, "Agreement (Spearman)").set_ticks([-1, -0.5, 0, 0.5, 1])
    return ax


def ranking(columns: Columns, ax: Axes | None) -> Axes:
    models = {model: index for index, model in enumerate(dict.fromkeys(columns["model"]))}
    sounds = {sound: index for index, sound in enumerate(dict.fromkeys(columns["sound"]))}
    ranks = np.full((len(sounds), len(models)), np.nan)
    for sound, model, rank in zip(columns["sound"], columns["model"], columns["rank"]):
        ranks[sounds[sound], models[model]] = rank
    disputed = np.argsort(-np.nanstd(ranks, axis=1), kind="stable")[:_MOST_SOUNDS]
    shown = disputed[np.argsort(np.nanmean(ranks[disputed], axis=1), kind="stable")]
    labels = np.array([*sounds], object)[shown]
    ax, image = _grid(ax, ranks[shown], labels, [*models], "magma_r", (1, np.nanmax(ranks)), "g")
    style.colour_bar(ax, image, "Rank (1 is the most consonant)").ax.invert_yaxis()
    if len(shown) < len(sounds):
        ax.set_ylabel(f"The {len(shown)} most disputed of {len(sounds)} sounds")
    return ax


def _grid(ax: Axes | None, values: NDArray[Any], rows: Any, columns: Any, colours: str,
          limits: tuple[float, float], form: str) -> tuple[Axes, Any]:
    """A table of coloured cells, which also hold their numbers where those fit."""
    width_inches = min(style.WIDTH_INCHES + 1, 3 + 0.7 * len(columns))
    ax, = style.panels(ax, 1, max(3.6, 1.6 + _ROW_INCHES * len(rows)), width_inches)
    image = ax.imshow(
        values, colours, vmin=limits[0], vmax=limits[1], aspect="auto", interpolation="nearest")
    ax.set_yticks(range(len(rows)), style.names(rows))
    ax.set_xticks(
        range(len(columns)), style.names(columns), rotation=45, ha="right", rotation_mode="anchor")
    ax.tick_params(length=0)
    ax.grid(False)
    ax.set_frame_on(False)
    if len(columns) <= _MOST_PRINTED_COLUMNS:
        for row, column in np.argwhere(np.isfinite(values)):
            value = values[row, column]
            red, green, blue, _ = image.cmap(image.norm(value))
            ink = "black" if 0.3 * red + 0.59 * green + 0.11 * blue > 0.5 else "white"

            # Adding zero takes the sign from a negative zero.
            text = format(round(value, 2) + 0.0, form).replace("-", "−")
            ax.text(column, row, text, ha="center", va="center", color=ink, size=9)
    return ax, image
