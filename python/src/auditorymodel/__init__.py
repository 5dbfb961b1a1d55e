"""Consonance, pitch and the ear's signals, from arrays, files or chords.

Each command of `auditory` is a function, and its options are keywords with _ for -; `describe`
lists them. A sound is samples and their rate, the path of an audio file, chord text such as
"C4 E4 G4", or a list of MIDI keys; `chords` and `notes` also take the path of a score.
A table is a path, a dict of columns or a pandas DataFrame.
Bad input raises ValueError, and a value that may mislead comes with an AuditoryWarning.
"""

from . import temperament
from ._functions import (
    batch, chords, cochleagram, compare, consonance, curve, describe, evaluate, explain, merge,
    models, notes, pitch, report, signals, synth, tones, track,
)
from ._native import engine
from ._plots import plot
from ._results import Cochleagram, Columns, Pitch, Signals
from ._warnings import AuditoryWarning

__all__ = [
    "AuditoryWarning", "Cochleagram", "Columns", "Pitch", "Signals", "batch", "chords",
    "cochleagram", "compare", "consonance", "curve", "describe", "engine", "evaluate", "explain",
    "merge", "models", "notes", "pitch", "plot", "report", "signals", "synth", "temperament",
    "tones", "track",
]
