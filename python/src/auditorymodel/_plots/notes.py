"""Timed notes."""

import numpy as np

from .._results import Columns
from . import style
from .style import Axes

_FEW_NAMES = 8
_LEAST_KEYS = 12
_MOST_KEYS_WITH_SHARPS = 24
_MOST_KEYS_WITH_NATURALS = 40


def piano_roll(columns: Columns, ax: Axes | None) -> Axes:
    ax, = style.panels(ax, 1, 4.8)
    midi = columns["midi"]
    starts = columns["start_s"]
    channels = columns.get("channel", np.ones(len(midi)))
    for index, channel in enumerate(np.unique(channels)):
        chosen = channels == channel
        ax.barh(
            midi[chosen], (columns["end_s"] - starts)[chosen], left=starts[chosen], height=0.9,
            color=style.BLUE if index == 0 else f"C{index}", alpha=0.85, edgecolor="white",
            linewidth=0.3, label=f"Channel {channel:g}")
    if len(np.unique(channels)) > 1:
        style.legend_above(ax)

    # The result's own names mark the axis, since they follow its A4.
    names = [*dict.fromkeys(columns["note"])]
    if len(names) > _FEW_NAMES:
        names = [name for name in names if _has_room(name, np.ptp(midi))]
    ax.set_yticks([np.median(midi[columns["note"] == name]) for name in names])
    ax.set_yticklabels(style.names(names), fontsize=8)
    margin = max(1.5, (_LEAST_KEYS - np.ptp(midi)) / 2)
    ax.set(xlabel="Time (s)", ylabel="Note", ylim=(midi.min() - margin, midi.max() + margin))
    style.rule(ax)
    return ax


def _has_room(name: str, keys: float) -> bool:
    if keys <= _MOST_KEYS_WITH_SHARPS:
        return True
    return "#" not in name and (keys <= _MOST_KEYS_WITH_NATURALS or name[0] in "CEG")
