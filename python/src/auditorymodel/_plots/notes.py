"""Timed notes, and the chords that they make."""

import numpy as np

from .._results import Columns
from . import style
from .style import Axes

_FEW_NAMES = 8
_LEAST_KEYS = 12
_MOST_KEYS_WITH_SHARPS = 24
_MOST_KEYS_WITH_NATURALS = 30
_NOT_MODELS = ("channel", "start_s", "end_s", "midi", "notes", "name", "measure", "beat")
_ROLL_HEIGHT = 2.5


def chords(columns: Columns, ax: Axes | None) -> Axes:
    models = [name for name, column in columns.items()
              if name not in _NOT_MODELS and column.dtype.kind in "iuf"
              and np.isfinite(column).any()]
    stack = style.panels(ax, 1 + len(models), 3.6 + 1.2 * len(models), top_height=_ROLL_HEIGHT)
    piano_roll(_notes_of(columns), stack[0]).set_xlabel("")
    for panel, model in zip(stack[1:], models):
        _steps(columns, model, panel)
    stack[-1].set_xlabel("Time (s)")
    stack[0].figure.align_ylabels(stack)
    return stack[0]


def _notes_of(chords: Columns) -> Columns:
    """A row for each note of each chord."""
    keys = [str(cell).split() for cell in chords["midi"]]
    counts = [*map(len, keys)]
    shared = chords.keys() & {"channel", "start_s", "end_s"}
    return {
        **{name: np.repeat(chords[name], counts) for name in shared},
        "midi": np.array([float(key) for chord in keys for key in chord]),
        "note": np.array(" ".join(chords["notes"]).split()),
    }


def _steps(columns: Columns, model: str, ax: Axes) -> None:
    for _, chosen, colour in style.channels(columns):
        starts = columns["start_s"][chosen]
        ends = columns["end_s"][chosen]
        values = columns[model][chosen]

        # A third point breaks the line at a rest.
        joins = np.where(np.r_[starts[1:] == ends[:-1], False], values, np.nan)
        ax.plot(np.c_[starts, ends, ends].ravel(), np.c_[values, values, joins].ravel(),
                color=colour, linewidth=1.2)
    ax.set_ylabel(style.model_label(model))
    style.widen(ax, columns[model][np.isfinite(columns[model])])
    style.rule(ax)


def piano_roll(columns: Columns, ax: Axes | None) -> Axes:
    ax, = style.panels(ax, 1, 4.8)
    midi = columns["midi"]
    starts = columns["start_s"]
    channels = style.channels(columns)
    for channel, chosen, colour in channels:
        ax.barh(
            midi[chosen], (columns["end_s"] - starts)[chosen], left=starts[chosen], height=0.9,
            color=colour, alpha=0.85, edgecolor="white", linewidth=0.3,
            label=f"Channel {channel:g}")
    if len(channels) > 1:
        style.legend_above(ax)

    # The result's own names mark the axis, since they follow its A4.
    names = [*dict.fromkeys(columns["note"])]
    if len(names) > _FEW_NAMES:
        names = [name for name in names if _has_room(name, np.ptp(midi))]

    # A score may spell one key in two ways.
    ticks = {np.median(midi[columns["note"] == name]): name for name in names}
    ax.set_yticks([*ticks])
    ax.set_yticklabels(style.names(ticks.values()), fontsize=8)
    margin = max(1.5, (_LEAST_KEYS - np.ptp(midi)) / 2)
    ax.set(xlabel="Time (s)", ylabel="Note", ylim=(midi.min() - margin, midi.max() + margin))
    style.rule(ax)
    return ax


def _has_room(name: str, keys: float) -> bool:
    if keys <= _MOST_KEYS_WITH_SHARPS:
        return True
    is_natural = name[1:2] not in ("#", "b", "x")
    return is_natural and (keys <= _MOST_KEYS_WITH_NATURALS or name[0] in "CEG")
