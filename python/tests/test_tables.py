"""Columns in memory, and batches."""

import subprocess
import sys

import numpy as np
import pandas as pd
import pytest

import auditorymodel as am

MODEL = "sethares"
KEYS = [[60, 67], [60, 64], [60, 69], [60, 66], [60, 61]]
FORMS = {
    "arrays": lambda t: {name: np.array(column) for name, column in t.items()},
    "nullable": lambda t: pd.DataFrame(t).convert_dtypes(),
    "categories": lambda t: pd.DataFrame(t).astype("category"),
    "grouped": lambda t: pd.DataFrame(t).groupby("chord").mean(),
    "shuffled": lambda t: pd.DataFrame(t).iloc[::-1],
    "lists of notes": lambda t: {**t, "chord": [chord.split() for chord in t["chord"]]},
    "keys as chords": lambda t: {**t, "chord": KEYS},
    "keys": lambda t: pd.DataFrame({"midi": KEYS, "rating": t["rating"]}),
    "padded keys": lambda t: {"midi": np.c_[KEYS, [np.nan] * 5], "rating": t["rating"]},
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_numpys_correlation(ratings, form):
    dissonance = [am.consonance(chord, model=MODEL) for chord in ratings["chord"]]
    expected = -np.corrcoef(dissonance, ratings["rating"])[0, 1]
    assert am.evaluate(FORMS[form](ratings), model=MODEL)["pearson"] == pytest.approx([expected])


@pytest.mark.parametrize("gap", [None, np.nan, np.float32("nan"), pd.NA, np.ma.masked], ids=repr)
def test_a_missing_rating_is_left_out(ratings, gap):
    ratings["rating"][2] = gap
    with pytest.warns(am.AuditoryWarning, match="1 of 5 rows have no rating"):
        assert am.evaluate(ratings, model=MODEL)["n"].tolist() == [4]


def test_text_reaches_the_engine_unchanged(ratings):
    ids = ['say "a", b', "a;b;c;d", "two\nlines", "größer|♭", "007"]
    ranking = am.compare({"id": ids, **ratings}, model=MODEL, show="ranking")
    assert sorted(ranking["sound"]) == sorted(ids)


@pytest.mark.parametrize("cause,table", [
    ("differ in length", {"chord": ["C4 G4", "C4 E4"], "rating": [1]}),
    ("'timbre' must be a list", {"chord": ["C4 G4"], "timbre": "piano"}),
    ("not a list", [["C4 G4", 1]]),
    ("not a Series", pd.Series(["C4 G4"])),
    ("empty", {}),
    ("chord", {"colour": ["red"], "rating": [1]}),
])
def test_a_bad_table_raises_one_line(cause, table):
    with pytest.raises(ValueError, match=cause) as raised:
        am.evaluate(table, model=MODEL)
    assert "\n" not in str(raised.value)


def test_a_batch_warns_of_a_bad_sound_and_gives_every_row(take, tmp_path, monkeypatch):
    monkeypatch.chdir(take.parent)
    with pytest.warns(am.AuditoryWarning, match="1 of 2 sounds failed") as heard:
        rows = am.batch({"file": [take.name, "gone.wav"]}, tmp_path / "out.csv")
    assert heard[0].filename == __file__
    np.testing.assert_allclose(rows["value"], [am.consonance(take), np.nan])
    assert [error is None for error in rows["error"]] == [True, False]
    assert pd.read_csv(tmp_path / "out.csv")["sound"].tolist() == rows["sound"].tolist()


def test_a_batch_that_cannot_start_raises(ratings, tmp_path):
    with pytest.raises(ValueError, match="nobody"):
        am.batch(ratings, tmp_path / "out.csv", model="nobody")


def test_merged_shards_equal_one_run(ratings, tmp_path):
    shards = [tmp_path / f"part,{number}.csv" for number in (1, 2)]
    for number, shard in enumerate(shards, 1):
        am.batch(ratings, shard, shard=f"{number}/2", model=MODEL)
    whole = am.batch(ratings, tmp_path / "whole.csv", model=MODEL)
    np.testing.assert_equal(am.merge(shards, tmp_path / "merged.csv"), whole)
    assert whole["sound"].tolist() == ratings["chord"]


def test_synth_writes_each_row_of_a_table(tmp_path):
    am.synth({"id": ["low", "high"], "chord": ["A3", "E5"]}, output=tmp_path)
    files = [tmp_path / "low.wav", tmp_path / "high.wav"]
    assert am.pitch(sounds=files)["note"].tolist() == ["A3", "E5"]


def test_pandas_and_matplotlib_are_optional(ratings):
    script = f"""
import sys
sys.modules.update(pandas=None, matplotlib=None)
import auditorymodel as am
am.plot(am.evaluate({ratings}, model="{MODEL}"))"""
    errors = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stderr
    assert errors.endswith("ImportError: plot needs Matplotlib: pip install matplotlib\n")
