"""A sound over time."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._results import Cochleagram, Columns
from . import style
from .style import Axes

# Each measure's label, and the least range of its axis: a steady sound should look steady.
_MEASURES = {"pitch_hz": ("Pitch\n(Hz)", 20), "level_db": ("Level\n(dB SPL)", 20)}
_UNDRAWN = ("time_s", "pitch_strength", "channel")

_RANGE_DB = 60
_MOST_FRAMES = 2000
_TICKS_HZ = [50, 250, 500, 1000, 2000, 4000, 8000, 16000]
_BARK_KNEE_HZ = 600


def track(columns: Columns, ax: Axes | None) -> Axes:
    order = np.argsort(columns["time_s"], kind="stable")
    columns = {name: column[order] for name, column in columns.items()}
    channels = style.channels(columns)
    numbers = [name for name in columns
               if name not in _UNDRAWN and columns[name].dtype.kind in "iuf"]
    models = [name for name in numbers if name not in _MEASURES]
    measures = [name for name in models if np.isfinite(columns[name]).any()]
    measures += [name for name in _MEASURES if name in numbers]
    if not measures:
        raise ValueError("the track has no values to draw")
    stack = style.panels(ax, len(measures), 1.2 + 1.4 * len(measures))
    for panel, name in zip(stack, measures):
        values = columns[name]
        label, least_range = _MEASURES.get(name, (style.model_label(name), 0))

        # Lines would join one note to the next, and would not show a lone frame.
        dots = name == "pitch_hz" or len(values) == len(channels)
        for channel, chosen, colour in channels:
            panel.plot(columns["time_s"][chosen], values[chosen], "." if dots else "-",
                       color=colour, ms=3, label=f"Channel {channel:g}")
        panel.set_ylabel(label)
        style.widen(panel, values[np.isfinite(values)], least_range)
        style.rule(panel)
    if len(channels) > 1:
        style.legend_above(stack[0])

    # Silence has no values, and would be cut from both ends.
    if np.ptp(columns["time_s"]) > 0:
        stack[-1].set_xlim(columns["time_s"].min(), columns["time_s"].max())
    stack[-1].set_xlabel("Time (s)")
    stack[0].figure.align_ylabels(stack)
    return stack[0]


def cochleagram(picture: Cochleagram, ax: Axes | None) -> Axes:
    ax, = style.panels(ax, 1, 4.2)
    times = picture.time_s
    starts = np.arange(0, len(times), -(-len(times) // _MOST_FRAMES))

    # The loudest of the frames that share a column, so that a click in a long sound still shows.
    levels_db = np.maximum.reduceat(picture.values, starts)
    hop = times[1] - times[0] if len(times) > 1 else 1
    centres = picture.centre_hz
    edges_hz = np.r_[centres[0], (centres[:-1] + centres[1:]) / 2, centres[-1]]
    top_db = levels_db.max()
    mesh = ax.pcolormesh(
        np.r_[times[starts], times[-1] + hop], edges_hz, levels_db.T,
        cmap="magma", vmin=top_db - _RANGE_DB, vmax=top_db, rasterized=True)
    style.colour_bar(ax, mesh, "Level (dB)")

    # A lone frame does not tell its length.
    if len(times) == 1:
        ax.set_xticks(times)

    # On a scale near that of Bark, the channels are about equally tall.
    ax.set_yscale("function", functions=(_warp, _unwarp))
    ticks = [hz for hz in _TICKS_HZ if centres.min() - 1 <= hz <= centres.max() + 1]
    if len(ticks) > 2:
        ax.set_yticks(ticks)
    ax.set(xlabel="Time (s)", ylabel="Centre frequency (Hz)")
    return ax


def _warp(hz: NDArray[Any]) -> Any:
    return np.arcsinh(hz / _BARK_KNEE_HZ)


def _unwarp(place: NDArray[Any]) -> Any:
    return _BARK_KNEE_HZ * np.sinh(place)
