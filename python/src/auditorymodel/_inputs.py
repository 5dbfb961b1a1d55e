"""Turns Python's sounds and keywords into the C interface's samples and options."""

import os
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

Sound = str | os.PathLike[str] | ArrayLike
Option = str | float | os.PathLike[str] | Iterable[str] | Iterable[float] | None

_MOST_CHANNELS = 256
_MIDI_KEYS = 128


class Arguments(NamedTuple):
    options: list[tuple[str, str]]
    samples: NDArray[np.float32] | None = None
    rate_hz: float = 0


def text_of(value: object) -> str:
    if isinstance(value, (np.ndarray, np.generic)):
        value = value.tolist()
    if isinstance(value, (bytes, os.PathLike)):
        value = os.fsdecode(value)
    if isinstance(value, Iterable) and not isinstance(value, str):
        return ",".join(map(text_of, value))
    text = str(value)
    if "\0" in text:
        raise ValueError(f"{text!r} holds a null character")
    return text


def of_options(options: Mapping[str, object]) -> Arguments:
    """None stands for the default. `from` is a keyword of Python, and so is written `from_`."""
    return Arguments([
        (name.removesuffix("_"), text_of(value))
        for name, value in options.items() if value is not None
    ])


def chord_text(chord: str | ArrayLike) -> str:
    if isinstance(chord, str):
        return chord
    keys = np.atleast_1d(chord)
    if keys.dtype.kind == "U":
        return " ".join(keys.ravel())
    if keys.dtype.kind not in "iuf" or keys.ndim != 1 or keys.size == 0:
        raise ValueError("a sound is samples and their rate, a path, chord text or MIDI keys")
    if keys.size > _MIDI_KEYS or not np.all((keys >= 0) & (keys < _MIDI_KEYS)):
        raise ValueError(
            "samples need their rate, as in (samples, 44100); "
            'without one, numbers are MIDI keys from 0 to 127, and Hz are text: "440 660"')
    return "midi:" + " ".join(map(str, keys.tolist()))


def of_sound(sound: Sound, rate: float | None, options: Mapping[str, object]) -> Arguments:
    settings = dict(options)
    time_axis = settings.pop("time_axis", None)
    if isinstance(sound, (str, os.PathLike)):
        if rate is not None:
            raise ValueError("only samples take a rate; name other settings, as in model=...")
        settings["sound" if isinstance(sound, str) else "file"] = sound
    elif rate is None:
        settings["chord"] = chord_text(sound)
    else:
        samples = _as_float32(_by_time(np.asarray(sound), time_axis))
        return Arguments(of_options(settings).options, samples, float(rate))
    return of_options(settings)


def _by_time(samples: NDArray[Any], time_axis: object) -> NDArray[Any]:
    """A view of the samples as frames by channels."""
    if samples.ndim not in (1, 2):
        raise ValueError(f"samples have one or two dimensions, not the shape {samples.shape}")
    if time_axis not in (None, 0, 1, -1):
        raise ValueError(f"time_axis is 0 or 1, not {time_axis!r}")
    if samples.ndim == 1:
        return samples[:, np.newaxis]
    if time_axis is not None:
        return samples if time_axis == 0 else samples.T
    fewer, more = sorted(samples.shape)
    if fewer > 1 and more <= _MOST_CHANNELS:
        raise ValueError(
            f"the shape {samples.shape} is ambiguous: either axis could be the channels; "
            "give time_axis=0 or time_axis=1")
    return samples if len(samples) == more else samples.T


def _as_float32(samples: NDArray[Any]) -> NDArray[np.float32]:
    """Aligned float32 is not copied. Integers have full scale at their type's limit, as in WAV."""
    kind = samples.dtype.kind
    if kind not in "iuf":
        raise ValueError(f"samples are floats or integers, not {samples.dtype}")
    if kind == "f":
        floats: NDArray[np.float32] = np.require(samples, np.float32, "A")
        return floats

    # Python's own integers become 64 bits wide, which no audio is: they are taken as 16.
    bits = 16 if samples.itemsize == 8 else 8 * samples.itemsize
    floats = samples.astype(np.float32)
    floats /= 2.0 ** (bits - 1)
    if kind == "u":
        floats -= 1
    return floats
