"""Consonance, pitch and the ear's signals, from arrays, files or chords.

A sound is samples and their rate, the path of an audio file, chord text such as "C4 E4 G4",
or a list of MIDI keys. Further keywords are the options of the `auditory` command, with _ for -.
Bad input raises ValueError, and a value that may mislead comes with an AuditoryWarning.
"""

from . import temperament
from ._functions import cochleagram, consonance, curve, models, pitch, signals, synth, track
from ._native import AuditoryWarning, engine
from ._results import Cochleagram, Columns, Pitch, Signals

__all__ = [
    "AuditoryWarning", "Cochleagram", "Columns", "Pitch", "Signals", "cochleagram", "consonance",
    "curve", "engine", "models", "pitch", "signals", "synth", "temperament", "track",
]
