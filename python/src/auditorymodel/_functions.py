"""One function for each command."""

from collections.abc import Sequence
from typing import Any, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._inputs import Option, Sound, chord_text, of_options, of_sound
from ._native import call
from ._results import Cochleagram, Columns, Pitch, Signals


@overload
def consonance(sound: Sound, rate: float | None = None, *, model: None = None,
               **options: Option) -> float: ...


@overload
def consonance(sound: Sound, rate: float | None = None, *, model: list[str] | tuple[str, ...],
               **options: Option) -> dict[str, float]: ...


@overload
def consonance(sound: Sound, rate: float | None = None, *, model: str,
               **options: Option) -> Any: ...


def consonance(sound: Sound, rate: float | None = None, *, model: str | Sequence[str] | None = None,
               **options: Option) -> float | dict[str, float]:
    """How consonant a sound is: a float for one model, and a dict for a list, family or "all".

    sound: samples with their `rate` in Hz, a path, chord text, or MIDI keys.
    model: ids from `models()`, or revisions such as "pleasantness@1". The default is "sc".
    options: those of `auditory consonance`, such as timbre, tuning, level, start and channel.
    """
    columns = call("consonance", of_sound(sound, rate, {"model": model, **options})).columns
    values: dict[str, float] = dict(zip(columns["model"], columns["value"].tolist()))
    if model is None or (isinstance(model, str) and [*map(_plain, values)] == [_plain(model)]):
        return next(iter(values.values()))
    return values


def _plain(model: str) -> str:
    """A model's id without its revision."""
    return model.partition("@")[0].strip().lower()


def pitch(sound: Sound, rate: float | None = None, **options: Option) -> Pitch:
    """The pitch of a steady sound. Options include pitch_low and pitch_high, in Hz."""
    columns = call("pitch", of_sound(sound, rate, options)).columns
    found = Pitch(*(columns[name].item() for name in Pitch._fields))
    return found if found.note else Pitch(None, None, None, found.strength)


def cochleagram(sound: Sound, rate: float | None = None, *, hop: float = 0.001,
                **options: Option) -> Cochleagram:
    """The activity along the cochlea, in frames `hop` seconds apart."""
    answer = call("cochleagram", of_sound(sound, rate, {"hop": hop, **options}))
    return Cochleagram(answer.matrix, answer.columns["centre_hz"], answer.columns["time_s"])


def signals(sound: Sound, rate: float | None = None, *, tap: str = "hair-cells",
            **options: Option) -> Signals:
    """The samples that leave one stage: "ear", "filterbank" or "hair-cells"."""
    answer = call("signals", of_sound(sound, rate, {"tap": tap, **options}))
    return Signals(answer.matrix, answer.columns["centre_hz"], round(answer.matrix_rate_hz))


def track(sound: Sound, rate: float | None = None, *, model: str | Sequence[str] = "sc",
          hop: float = 0.01, **options: Option) -> Columns:
    """time_s, level_db, pitch_hz and a column for each model, in frames `hop` seconds apart.

    model="none" leaves the models out, and summary=True gives each measure's centre and spread.
    """
    return call("track", of_sound(sound, rate, {"model": model, "hop": hop, **options})).columns


def curve(base: float | str = 440, *, model: str | Sequence[str] = "sc",
          **options: Option) -> Columns:
    """cents, ratio, model and value, for a tone swept above `base`, which is in Hz or a note.

    Options include timbre; from_, to, step and smooth, in cents; extrema=True; triads=True.
    """
    return call("curve", of_options({"base": base, "model": model, **options})).columns


def models() -> Columns:
    """The catalogue: model, family, higher_is, citation, unit, needs and revision."""
    return call("models", of_options({})).columns


def synth(chord: str | ArrayLike, rate: int = 44100, *, duration: float = 1,
          **options: Option) -> NDArray[np.float32]:
    """Samples of chord text or MIDI keys, peaking at -3 dB. Options include timbre and tuning."""
    settings = {"chord": chord_text(chord), "rate": rate, "duration": duration, **options}
    return call("synth", of_options(settings)).matrix[:, 0]
