"""One function for each command. Defaults and checks are the engine's: None leaves one to it."""

import os
from collections.abc import Iterable
from typing import Any, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._native import call, rows
from ._options import File, Option, Source, repeated
from ._results import Cochleagram, Columns, Pitch, Signals
from ._sounds import Sound, Sounds, chord_text, each_of, of_sound, of_sounds
from ._tables import Table, has_columns, of_table


@overload
def consonance(sound: Sound, rate: float | None = None, *, channel: str,
               **options: Option) -> Any: ...


@overload
def consonance(sound: Sound, rate: float | None = None, *, model: None = None,
               **options: Option) -> float: ...


@overload
def consonance(sound: Sound, rate: float | None = None, *, model: list[str] | tuple[str, ...],
               **options: Option) -> dict[str, float]: ...


@overload
def consonance(sound: Sound, rate: float | None = None, *, model: str,
               **options: Option) -> Any: ...


@overload
def consonance(sound: None = None, *, sounds: Sounds, **options: Option) -> Columns: ...


def consonance(sound: Sound | None = None, rate: Any = None, *, model: Any = None,
               sounds: Any = None, **options: Any) -> float | dict[str, float] | Columns:
    """How consonant a sound is: a float for one model, and a dict for a list, family or "all".

    sound: samples with their `rate` in Hz, a path, chord text, or MIDI keys.
    sounds: several in its place, which give the columns model, value, revision and sound.
        So does channel="each", with the column channel too.
    model: ids from `models()`, or revisions such as "pleasantness@1".
    options: those of `describe("consonance")`, such as timbre, tuning, level, start and channel.
    """
    columns = rows("consonance", _either(sound, sounds, rate, options), model=model, **options)
    if sounds is not None or "channel" in columns:
        return columns
    values: dict[str, float] = dict(zip(columns["model"], columns["value"].tolist()))
    if model is None or (isinstance(model, str) and [*map(_plain, values)] == [_plain(model)]):
        return next(iter(values.values()))
    return values


def _plain(model: str) -> str:
    """A model's id without its revision."""
    return model.partition("@")[0].strip().lower()


def _either(sound: Sound | None, sounds: Sounds | None, rate: float | None,
            options: dict[str, Any]) -> Source:
    if sounds is None:
        return of_sound(sound, rate, options)
    if sound is not None:
        raise ValueError("give one sound or sounds=[...], not both")
    return of_sounds(sounds, rate, options)


@overload
def pitch(sound: Sound, rate: float | None = None, *, channel: str, **options: Option) -> Any: ...


@overload
def pitch(sound: Sound, rate: float | None = None, **options: Option) -> Pitch: ...


@overload
def pitch(sound: None = None, *, sounds: Sounds, **options: Option) -> Columns: ...


def pitch(sound: Sound | None = None, rate: Any = None, *, sounds: Any = None,
          **options: Any) -> Pitch | Columns:
    """The pitch of a steady sound, or a row for each of several `sounds`.

    Options include pitch_low and pitch_high, in Hz.
    """
    columns = rows("pitch", _either(sound, sounds, rate, options), **options)
    if sounds is not None or "channel" in columns:
        return columns
    found = Pitch(*(columns[name].item() for name in Pitch._fields))
    return found if found.note else Pitch(None, None, None, found.strength)


def notes(sound: Sound, rate: float | None = None, **options: Option) -> Columns:
    """start_s, end_s, midi, note, frequency_hz, level_db and confidence of each note heard.

    `output` also writes a MIDI file. `a4` names the notes; in midi, 69 is always 440 Hz.
    """
    return rows("notes", of_sound(sound, rate, options), **options)


@overload
def cochleagram(sound: Sound, rate: float | None = None, *, output: None = None,
                **options: Option) -> Cochleagram: ...


@overload
def cochleagram(sound: Sound, rate: float | None = None, *, output: File,
                **options: Option) -> None: ...


def cochleagram(sound: Sound, rate: float | None = None, **options: Option) -> Cochleagram | None:
    """The activity along the cochlea, in frames `hop` seconds apart. `output` writes it instead."""
    answer = call("cochleagram", of_sound(sound, rate, options), options)
    if options.get("output") is not None:
        return None
    return Cochleagram(answer.matrix, answer.columns["centre_hz"], answer.columns["time_s"])


@overload
def signals(sound: Sound, rate: float | None = None, *, output: None = None,
            **options: Option) -> Signals: ...


@overload
def signals(sound: Sound, rate: float | None = None, *, output: File,
            **options: Option) -> None: ...


def signals(sound: Sound, rate: float | None = None, **options: Option) -> Signals | None:
    """The samples that leave the stage which `tap` names. `output` writes them instead."""
    answer = call("signals", of_sound(sound, rate, options), options)
    if options.get("output") is not None:
        return None
    return Signals(answer.matrix, answer.columns["centre_hz"], round(answer.matrix_rate_hz))


@overload
def synth(chord: str | ArrayLike, rate: int | None = None, *, output: None = None,
          **options: Option) -> NDArray[np.float32]: ...


@overload
def synth(chord: ArrayLike | Table, rate: int | None = None, *, output: File,
          **options: Option) -> None: ...


def synth(chord: Any, rate: int | None = None, **options: Option) -> NDArray[np.float32] | None:
    """Samples of chord text or MIDI keys, peaking at -3 dB. Options include timbre and duration.

    `output` writes a WAV file instead. With a table for the chord, it is a folder for the rows.
    """
    writes = options.get("output") is not None
    names_a_file = writes and isinstance(chord, str) and os.path.isfile(chord)
    if names_a_file or isinstance(chord, os.PathLike) or has_columns(chord):
        source = of_table("table", chord, options)
    else:
        source = repeated("chord", chord_text(chord))
    answer = call("synth", source, {"rate": rate, **options})
    return None if writes else answer.matrix[:, 0]


def track(sound: Sound, rate: float | None = None, **options: Option) -> Columns:
    """time_s, level_db, pitch_hz, a column for each model and pitch_strength, every `hop` seconds.

    model="none" leaves the models out, and summary=True gives each measure's centre and spread.
    """
    return rows("track", of_sound(sound, rate, options), **options)


def chords(sound: Sound, rate: float | None = None, **options: Option) -> Columns:
    """A row for each span of a recording or a score in which the same notes sound.

    The columns are start_s, end_s, midi, notes, name, for a score measure and beat, and one for
    each model. Options include model, from_notes=True, timbre, tuning and summary=True.
    """
    return rows("chords", of_sound(sound, rate, options), **options)


def curve(base: float | str = 440, **options: Option) -> Columns:
    """cents, ratio, model and value, for a tone swept above `base`, which is in Hz or a note.

    Options include model; timbre; from_, to, step and smooth, in cents; extrema=True; triads=True.
    """
    return rows("curve", base=base, **options)


def explain(sounds: Sounds, rate: float | None = None, **options: Option) -> Columns:
    """Each term of the pleasantness of one sound or several, or with model="aures" each factor."""
    return rows("explain", of_sounds(sounds, rate, options), **options)


def tones(chords: Sounds, **options: Option) -> Columns:
    """The note and frequency of each tone, in one chord or several."""
    return rows("tones", repeated("chord", map(chord_text, each_of(chords))), **options)


def report(sounds: Sounds | None = None, rate: float | None = None, *, output: File,
           **options: Option) -> None:
    """Writes an HTML page to look at and listen to: of sounds, or with `base` of intervals."""
    rows("report", of_sounds(sounds, rate, options), output=output, **options)


def evaluate(table: Table, **options: Option) -> Columns:
    """How well each model agrees with the ratings in a path, a dict of columns or a DataFrame.

    The table has file, chord or midi, and rating or dissonance. Options such as rating_column
    choose other names. A dyad profile has cents and rating.
    """
    return rows("evaluate", of_table("table", table, options), **options)


def compare(table: Table, **options: Option) -> Columns:
    """How far the models agree on a table of sounds, or on "intervals" or "chords".

    show="ranking" gives each model's ranks, and show="disagreement" the most disputed sounds.
    """
    return rows("compare", of_table("table", table, options), **options)


def batch(source: Table, output: File, **options: Option) -> Columns:
    """Measures a folder or a table into the CSV `output`, and gives its rows. A rerun resumes.

    A sound that fails has a row with its error, and gives a warning.
    """
    sounds = of_table("source", source, options)
    return call("batch", sounds, {"output": output, **options}, keeps_rows=True).columns


def merge(shards: File | Iterable[File], output: File, **options: Option) -> Columns:
    """Joins the outputs of a batch's shards into the rows of an unbroken run."""
    source = repeated("shard", shards)
    return call("merge", source, {"output": output, **options}, keeps_rows=True).columns


def models() -> Columns:
    """The catalogue: model, family, higher_is, citation, unit, needs and revision."""
    return rows("models")


def describe(command: str | None = None) -> Columns:
    """The options of a command such as "temperament rank", or of all, with defaults and help."""
    columns = rows("describe")
    if command is None:
        return columns
    chosen = columns["command"] == command
    if not chosen.any():
        commands = ", ".join(dict.fromkeys(columns["command"]))
        raise ValueError(f"{command!r} is not a command; there are {commands}")
    return {name: column[chosen] for name, column in columns.items()}
