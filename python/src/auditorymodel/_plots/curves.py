"""Models over a swept interval."""

import numpy as np

from .._results import Columns
from . import style
from .style import Axes

_SEMITONE_CENTS = 100


def _by_model(columns: Columns) -> dict[str, Columns]:
    return {
        model: {name: column[columns["model"] == model] for name, column in columns.items()}
        for model in dict.fromkeys(columns["model"])
    }


def curves(columns: Columns, ax: Axes | None) -> Axes:
    models = _by_model(columns)
    stack = style.panels(ax, len(models), 2 + 1.6 * len(models))
    for panel, (model, points) in zip(stack, models.items()):
        (_extrema if "near" in points else _curve)(points, panel)
        panel.set_ylabel(style.model_label(model))
        style.rule(panel)
    if "smoothed" in columns:
        style.legend_above(stack[0])
    stack[-1].set_xlabel("Interval (cents)")
    _mark_semitones(stack[-1], columns["cents"].min(), columns["cents"].max())
    stack[0].figure.align_ylabels(stack)
    return stack[0]


def _curve(points: Columns, ax: Axes) -> None:
    if "smoothed" in points:
        ax.plot(points["cents"], points["value"], color=style.GREY, alpha=0.6, lw=1, label="raw")
        ax.plot(points["cents"], points["smoothed"], color=style.BLUE, label="smoothed")
    else:
        ax.plot(points["cents"], points["value"], color=style.BLUE)
    ax.margins(x=0)


def _extrema(points: Columns, ax: Axes) -> None:
    ax.plot(points["cents"], points["value"], "o", color=style.BLUE)
    for cents, value, ratio in zip(points["cents"], points["value"], points["near"]):
        ax.annotate(ratio, (cents, value), (0, 6), textcoords="offset points", ha="center", size=9)
    ax.margins(y=0.2)


def _mark_semitones(ax: Axes, low: float, high: float) -> None:
    """Over about an octave, the grid is that of equal temperament."""
    semitones = np.arange(np.ceil(low / _SEMITONE_CENTS), high // _SEMITONE_CENTS + 1)
    if 5 <= len(semitones) <= 16:
        ax.set_xticks(_SEMITONE_CENTS * semitones)


def surfaces(columns: Columns, ax: Axes | None) -> Axes:
    models = _by_model(columns)
    stack = style.panels(ax, len(models), 0.6 + 4.6 * len(models), width_inches=6.4)
    for panel, (model, points) in zip(stack, models.items()):
        cents = np.union1d(points["cents"], points["cents_2"])
        first = np.searchsorted(cents, points["cents"])
        second = np.searchsorted(cents, points["cents_2"])
        values = np.full((len(cents), len(cents)), np.nan)
        values[first, second] = values[second, first] = points["value"]

        # Bright is consonant, whichever way the model counts.
        colours = "magma_r" if style.higher_is(model) == "dissonant" else "magma"
        mesh = panel.pcolormesh(
            cents, cents, values, shading="nearest", cmap=colours, rasterized=True)
        style.colour_bar(panel, mesh, style.model_label(model).replace("\n", " "))
        panel.set_ylabel("Third tone (cents)")
    stack[-1].set_xlabel("Second tone (cents)")
    return stack[0]
