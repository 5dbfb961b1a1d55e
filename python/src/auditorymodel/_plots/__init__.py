"""Chooses a result's picture by its columns, so that a dict needs no class to be drawn."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._results import Cochleagram
from .._tables import has_columns
from . import comparisons, curves, notes, sounds
from .style import Axes

# The first entry whose columns are all there is taken.
_PICTURES = [
    ({"cents", "cents_2", "model", "value"}, curves.surfaces),
    ({"cents", "model", "value"}, curves.curves),
    ({"start_s", "end_s", "midi", "note"}, notes.piano_roll),
    ({"start_s", "end_s", "midi", "notes"}, notes.chords),
    ({"time_s"}, sounds.track),
    ({"model", "pearson", "pearson_low", "pearson_high"}, comparisons.leaderboard),
    ({"model_a", "model_b", "spearman"}, comparisons.agreement),
    ({"model", "rank", "sound"}, comparisons.ranking),
    ({"sound", "kindest", "kindest_rank", "harshest", "harshest_rank"}, comparisons.disagreement),
]


def plot(result: Any, ax: Axes | None = None) -> Axes:
    """Draws what curve, track, notes, chords, cochleagram, compare or evaluate gave.

    The result's DataFrame will do as well.
    It gives Matplotlib's axes: `ax`, or those of a new figure. Measures with different units get
    a panel each, in the room of `ax`. The top one is given, and `ax.figure.axes` holds them all.
    """
    if isinstance(result, Cochleagram):
        return sounds.cochleagram(result, ax)
    if has_columns(result):
        columns = {name: _array(column) for name, column in result.items()}
        for names, draw in _PICTURES:
            if names <= columns.keys():
                if not any(map(len, columns.values())):
                    raise ValueError("the result has no rows to draw")
                return draw(columns, ax)
    raise ValueError(
        "plot draws the result of curve, notes, cochleagram, compare, evaluate, "
        "or track or chords without summary")


def _array(column: Any) -> NDArray[Any]:
    """NumPy would make objects of pandas' nullable numbers."""
    dtype = getattr(column, "dtype", None)
    if dtype is not None and not isinstance(dtype, np.dtype) and dtype.kind in "iuf":
        column = column.to_numpy(float, na_value=np.nan)
    return np.asarray(column)
