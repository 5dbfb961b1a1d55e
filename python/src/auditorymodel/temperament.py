"""The commands of `auditory temperament`.

A tuning is a name such as "19edo", or a .scl, .tun or .syx file.
"""

from collections.abc import Iterable

from ._native import rows
from ._options import File, Option, repeated
from ._results import Columns

__all__ = ["design", "export", "frequencies", "keys", "list", "purity", "rank", "show", "survey"]


def list() -> Columns:
    """The catalogue: name, notes and description."""
    return rows("temperament list")


def show(tuning: File, **options: Option) -> Columns:
    """A tuning's degrees, from 0 to the period."""
    return rows("temperament show", tuning=tuning, **options)


def frequencies(tuning: File, **options: Option) -> Columns:
    """The frequency of every MIDI key. Options include kbm and a4."""
    return rows("temperament frequencies", tuning=tuning, **options)


def purity(tuning: File, **options: Option) -> Columns:
    """How far each consonant interval above each degree is from pure."""
    return rows("temperament purity", tuning=tuning, **options)


def keys(tuning: File, **options: Option) -> Columns:
    """The triad index in each key. chords=True adds that of each triad."""
    return rows("temperament keys", tuning=tuning, **options)


def rank(tunings: File | Iterable[File] = (), **options: Option) -> Columns:
    """Tunings by their triad index, best first; without any, the catalogue.

    Options include model, timbre, bass, chord_weights, key_weights and midi.
    """
    return rows("temperament rank", repeated("tuning", tunings), **options)


def design(output: File, **options: Option) -> Columns:
    """Writes the most consonant 12-note tuning within limits such as max_spread, and scores it."""
    return rows("temperament design", output=output, **options)


def survey(**options: Option) -> Columns:
    """The purity of the equal temperaments that have `from_` to `to` notes."""
    return rows("temperament survey", **options)


def export(tuning: File, output: File, **options: Option) -> None:
    """Writes a tuning in the format that the ending of `output` names."""
    rows("temperament export", tuning=tuning, output=output, **options)
