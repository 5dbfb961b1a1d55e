"""The scores of `auditory temperament`. A tuning is a name such as "19edo", or a .scl file."""

import builtins
import os
from collections.abc import Iterable

from ._inputs import Option, of_options, text_of
from ._native import call
from ._results import Columns

__all__ = ["keys", "list", "purity", "rank"]

_Tuning = str | os.PathLike[str]


def list() -> Columns:
    """The catalogue: name, notes and description."""
    return call("temperament list", of_options({})).columns


def rank(tunings: _Tuning | Iterable[_Tuning] = (), **options: Option) -> Columns:
    """Tunings by their triad index, best first; without any, the catalogue.

    Options are model, timbre, bass, chord_weights, key_weights and midi.
    """
    names: builtins.list[object] = (
        [tunings] if isinstance(tunings, (str, os.PathLike)) else [*tunings])
    arguments = of_options(options)
    arguments.options.extend(("tuning", text_of(name)) for name in names)
    return call("temperament rank", arguments).columns


def keys(tuning: _Tuning, **options: Option) -> Columns:
    """The triad index in each key. chords=True adds that of each triad."""
    return call("temperament keys", of_options({"tuning": tuning, **options})).columns


def purity(tuning: _Tuning) -> Columns:
    """How far each consonant interval above each degree is from pure."""
    return call("temperament purity", of_options({"tuning": tuning})).columns
