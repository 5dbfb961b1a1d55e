"""Turns Python's sounds into the C interface's samples and options."""

import os
import re
from collections.abc import Iterable, Mapping
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._options import File, Source, named, text_of
from ._warnings import warn

Sound = File | ArrayLike
Sounds = Sound | Iterable[Sound]

_MOST_CHANNELS = 256
_MIDI_KEYS = 128
_LIKE_ONE_TONE = re.compile(r"\s*([-+.\d]|\w[#♯♭bxeis]*-?\d)[^\s:]*\s*")
_FORMS = "a sound is samples and their rate, a path, chord text or MIDI keys"


def of_sound(sound: Sound | None, rate: float | None, options: dict[str, Any]) -> Source:
    """Takes time_axis out of the options, since it is Python's own."""
    time_axis = options.pop("time_axis", None)
    if sound is None:
        raise ValueError(f"no sound was given; {_FORMS}")
    if isinstance(sound, (str, os.PathLike)):
        return Source([_name(sound), *_raw_rate(rate, options)])
    if rate is None:
        return Source([("chord", chord_text(sound))])
    return Source([], _as_float32(_by_time(_unmasked(sound), time_axis)), float(rate))


def of_sounds(sounds: Sounds | None, rate: float | None, options: dict[str, Any]) -> Source:
    """Numbers are one sound, as samples or as keys. Any other collection has one in each item."""
    if sounds is None:
        return Source([])
    if rate is not None and options.get("raw") is None:
        if isinstance(sounds, (list, tuple)) and any(map(np.ndim, sounds[:1])):
            raise ValueError("samples go one array to a call; join channels with numpy.stack")
        return of_sound(sounds, rate, options)  # type: ignore[arg-type]
    return Source([*map(_name, each_of(sounds)), *_raw_rate(rate, options)])


def each_of(sounds: Any) -> list[Any]:
    if isinstance(sounds, Mapping) or hasattr(sounds, "columns"):
        raise ValueError('several sounds are a list or one column, such as table["chord"]')
    if isinstance(sounds, str) or not isinstance(sounds, Iterable):
        return [sounds]
    items = [*_unmasked(sounds)] if isinstance(sounds, np.ndarray) else [*sounds]
    return [items] if items and all(isinstance(item, Real) for item in items) else items


def _name(sound: Any) -> tuple[str, str]:
    """The engine keeps the order within one option. A missing path must not be read as a chord."""
    if isinstance(sound, os.PathLike):
        return "sound" if os.path.isfile(sound) else "file", text_of(sound)
    return "sound", chord_text(sound)


def _raw_rate(rate: float | None, options: Mapping[str, object]) -> list[tuple[str, str]]:
    """The rate is given by position, and out of habit. Alone, it must not make a file raw PCM."""
    if rate is not None and options.get("raw") is None:
        raise ValueError(
            "only samples take a rate, or a file with raw=...; "
            "name other settings, as in model=...")
    return named({"rate": rate})


def chord_text(chord: Any) -> str:
    if isinstance(chord, str):
        return text_of(chord)
    tones = np.atleast_1d(_unmasked(chord))
    if tones.dtype == object and all(isinstance(tone, str) for tone in tones.flat):
        tones = tones.astype(str)
    elif tones.dtype == object and all(isinstance(tone, Real) for tone in tones.flat):
        tones = np.array(tones.tolist())
    if tones.dtype.kind == "U" and tones.size > 0:
        return _joined(tones.ravel().tolist())
    if tones.dtype.kind not in "iuf" or tones.ndim != 1 or tones.size == 0:
        raise ValueError(f"{_FORMS}, with none missing; several are given as sounds=[...]")
    if tones.dtype.kind == "f" and np.isnan(tones).any():
        raise ValueError("a sound or one of its keys is missing (NaN)")
    if tones.size > _MIDI_KEYS or not np.all((tones >= 0) & (tones < _MIDI_KEYS)):
        raise ValueError(
            "samples need their rate, as in (samples, 44100); "
            'without one, numbers are MIDI keys from 0 to 127, and Hz are text: "440 660"')
    return "midi:" + " ".join(map(str, tones.tolist()))


def _joined(texts: list[str]) -> str:
    """A column of whole chords would be measured as one chord, with nothing to show it."""
    if len(texts) > 1 and not all(map(_LIKE_ONE_TONE.fullmatch, texts)):
        warn(f"the {len(texts)} texts are read as one chord; give several sounds as sounds=[...]")
    return text_of(" ".join(texts))


def _unmasked(values: object) -> NDArray[Any]:
    """NumPy's conversion drops a mask, and the hidden values would be measured."""
    parts = values[:_MOST_CHANNELS] if isinstance(values, (list, tuple)) else [values]
    if any(isinstance(part, np.ma.MaskedArray) and part.mask.any() for part in parts):
        raise ValueError("a masked array has gaps; fill them, as with .filled(0), or cut them out")
    return np.asarray(values)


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
