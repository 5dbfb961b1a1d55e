import pickle
import tracemalloc

import numpy as np
import pandas as pd
import pytest

import auditorymodel as am

RATE = 44100
NOISE = np.random.default_rng(1).normal(0, 0.1, RATE)
LAYOUTS = {
    "float64": lambda x: x.astype(np.float64),
    "big-endian": lambda x: x.astype(">f4"),
    "list": lambda x: x.tolist(),
    "strided": lambda x: np.repeat(x, 3)[::3],
    "reversed": lambda x: x[::-1].copy()[::-1],
    "unaligned": lambda x: np.frombuffer(b"\0" + x.tobytes(), np.float32, offset=1),
    "interleaved": lambda x: np.stack([x, x], axis=1),
    "planar": lambda x: np.stack([x, x]),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layouts_give_one_value(samples, layout):
    expected = am.consonance(samples, RATE, full_scale=80)
    assert am.consonance(LAYOUTS[layout](samples), RATE, full_scale=80) == expected


@pytest.mark.parametrize("kind,scale,zero", [("i2", 2**15, 0), ("i4", 2**31, 0), ("u1", 128, 128)])
def test_integers_have_full_scale_at_their_limit(samples, kind, scale, zero):
    steps = np.round(samples.astype(float) * scale)
    expected = am.consonance(steps / scale, RATE, full_scale=80)
    assert am.consonance((steps + zero).astype(kind), RATE, full_scale=80) == expected


def test_float32_is_not_copied(samples):
    stereo = np.stack([samples, samples])
    am.consonance(samples, RATE)
    tracemalloc.start()
    for layout in [samples, stereo, stereo.T, samples[::-1]]:
        am.consonance(layout, RATE)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert peak < samples.nbytes / 4


@pytest.mark.parametrize("axis", [0, 1])
def test_the_mean_of_unlike_channels_is_measured_with_a_warning(samples, axis):
    stereo = np.stack([2 * samples, 0 * samples], axis=axis)
    with pytest.warns(am.AuditoryWarning, match="channel=each"):
        mean = am.consonance(stereo, RATE, full_scale=80)
    assert mean == am.consonance(samples, RATE, full_scale=80)


def test_a_channel_can_be_chosen():
    stereo = np.stack([am.synth("A3"), am.synth("E4")])
    assert [am.pitch(stereo, RATE, channel=n).note for n in (1, 2)] == ["A3", "E4"]
    each = am.pitch(stereo, RATE, channel="each")
    assert [*zip(each["channel"], each["note"])] == [(1, "A3"), (2, "E4")]


BAD_INPUT = {
    "ambiguous": lambda x: am.consonance(np.ones((100, 200)), RATE),
    "opposite phase": lambda x: am.consonance(np.stack([x, -x]), RATE),
    "need their rate": lambda x: am.consonance(x),
    "whole number": lambda x: am.consonance(x, 44.1),
    "no samples": lambda x: am.consonance(x[:0], RATE),
    "silent": lambda x: am.consonance(0 * x, RATE),
    "NaN|not a number|finite": lambda x: am.consonance(np.append(x, np.nan), RATE),
    "complex": lambda x: am.consonance(x * 1j, RATE),
    "no channel 2": lambda x: am.pitch(x, RATE, channel=2),
    "before the start": lambda x: am.pitch(x, RATE, start=9),
    "missing.flac": lambda x: am.consonance("missing.flac"),
    "not an option": lambda x: am.consonance("C4", timber="saw"),
    "nobody": lambda x: am.consonance("C4", model="nobody"),
    "needs": lambda x: am.consonance(NOISE, RATE, model="huron"),
    "masked array": lambda x: am.consonance(np.ma.masked_greater(x, 0.5), RATE),
    "has gaps": lambda x: am.track([np.ma.masked_greater(x, 0.5), x], RATE),
    "masked": lambda x: am.tones(np.ma.masked_equal([60, 64, 0], 0)),
    "none missing": lambda x: am.consonance(pd.Series(["C4", None, "G4"])),
    "is missing": lambda x: am.consonance(pd.Series([60, None, 67])),
    "only samples take a rate": lambda x: am.consonance("C4 G4", "hutchinson"),
    "one array to a call": lambda x: am.pitch(sounds=[x, x], rate=RATE),
    "not both": lambda x: am.pitch("A3", sounds=["A4"]),
    "one column": lambda x: am.consonance(sounds=pd.DataFrame({"chord": ["C4 G4"]})),
    "nowhere.wav": lambda x: am.consonance(sounds=["C4 G4", "nowhere.wav"]),
    "calibrator_level": lambda x: am.consonance(x, RATE, calibrator_level=114),
    "not a command": lambda x: am.describe("evaluation"),
    "null character": lambda x: am.consonance("C4\0 E4"),
}


@pytest.mark.parametrize("cause", BAD_INPUT)
def test_bad_input_raises_one_line(samples, cause):
    with pytest.raises(ValueError, match=cause) as raised:
        BAD_INPUT[cause](samples)
    assert "\n" not in str(raised.value)


def test_an_option_without_effect_warns_at_the_callers_line(samples):
    with pytest.warns(am.AuditoryWarning, match="timbre has no effect") as heard:
        am.consonance(samples, RATE, timbre="piano")
    assert heard[0].filename == __file__


def test_one_model_gives_a_float_and_a_list_a_dict():
    assert type(am.consonance("C4 G4", model="pleasantness@1")) is float
    assert list(am.consonance("C4 G4", model=["sc"])) == ["sc"]
    assert len(am.consonance("C4 G4", model=["pleasantness", "pleasantness@1"])) == 2


def test_a_cochleagram_can_be_pickled():
    picture = pickle.loads(pickle.dumps(am.cochleagram("1000", timbre="sine", hop=0.1)))
    assert picture.time_s == pytest.approx(np.arange(10) / 10)
    assert picture.centre_hz[picture[5].argmax()] == pytest.approx(1000, rel=0.05)


@pytest.mark.parametrize("notes", [
    pd.Series(["C4", "E4", "G4"], index=[7, 3, 5]),
    pd.Series(["C4", "E4", "G4"], dtype="string"),
    pd.Series(["C4", "E4", "G4"], dtype="category"),
    pd.Series([60, 64, 67], dtype="Int64"),
], ids=lambda notes: str(notes.dtype))
def test_a_pandas_column_of_notes_is_a_chord(notes):
    assert am.consonance(notes, model="sethares") == am.consonance("C4 E4 G4", model="sethares")


@pytest.mark.parametrize("chords", [["C4 E4", "D4 F4"], ["Cmaj", "Cdim"], ["Am7", "G7"]])
def test_whole_chords_that_are_joined_give_a_warning(chords):
    with pytest.warns(am.AuditoryWarning, match="read as one chord") as heard:
        am.consonance(pd.Series(chords), model="sethares")
    assert heard[0].filename == __file__


def test_a_list_of_any_single_tones_gives_none():
    tones = ["Bb3", "F#4+14c", "440", "3/2", "+700c"]
    assert am.consonance(tones) == am.consonance(" ".join(tones))


def test_several_sounds_keep_their_order(take):
    sounds = ["A3", take, [60, 67], str(take), "E4"]
    table = am.consonance(sounds=sounds)
    assert table["sound"].tolist() == ["A3", str(take), "midi:60 67", str(take), "E4"]
    assert table["value"].tolist() == [am.consonance(sound) for sound in sounds]
    assert am.pitch(sounds=pd.Series(["A3", "E4"]))["note"].tolist() == ["A3", "E4"]


def test_raw_pcm_takes_a_rate(samples, tmp_path):
    samples.tofile(tmp_path / "take.raw")
    assert am.consonance(tmp_path / "take.raw", RATE, raw="f32le") == am.consonance(samples, RATE)


def test_the_released_whole_numbers_and_dicts(samples):
    tables = [
        am.models(), am.track(samples, RATE, summary=True), am.temperament.list(),
        am.temperament.purity("equal"), am.temperament.rank("equal"), am.curve(step=100),
    ]
    whole = {name for table in tables for name in table if table[name].dtype == np.int64}
    assert whole == {"revision", "frames", "notes", "degree", "distinct_intervals"}
    assert {type(table) for table in tables} == {dict}
