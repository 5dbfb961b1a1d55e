"""Every function gives the command's values, to six figures."""

import io
import json
import operator
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import auditorymodel as am

SIX_FIGURES = 1e-6
LEFT_OUT = pytest.mark.filterwarnings("ignore::auditorymodel.AuditoryWarning")


def values(rows):
    return pytest.approx({row["model"]: float(row["value"]) for row in rows}, rel=SIX_FIGURES)


def assert_same(columns, rows):
    assert list(columns) == list(rows[0])
    for name, column in columns.items():
        cells = [row[name] for row in rows]
        if column.dtype == object:
            assert [text or "" for text in column] == cells
        else:
            numbers = [float(cell or "nan") for cell in cells]
            np.testing.assert_allclose(column, numbers, rtol=SIX_FIGURES, err_msg=name)


@LEFT_OUT
def test_every_model_on_a_chord(command):
    ours = am.consonance([60, 64, 67], timbre="piano", model="all")
    assert list(ours) == list(am.models()["model"])
    assert ours == values(
        command("consonance", "--chord", "C4 E4 G4", "--timbre", "piano", "--model", "all"))


@LEFT_OUT
def test_every_model_on_samples_and_their_file(command, take, samples):
    expected = values(command("consonance", take, "--model", "all"))
    assert am.consonance(samples, 44100, model="all") == expected
    assert am.consonance(str(take), model="all") == expected


@pytest.mark.parametrize("engine", ["baseline", "x86-64-v3"])
def test_the_engines_for_older_processors(command, take, engine):
    if not (Path(am.__file__).parent / "native" / f"libauditory-{engine}.so").exists():
        pytest.skip("it was not built")
    script = (
        "import auditorymodel as am, json, sys;"
        "print(json.dumps([am.engine(), am.consonance(sys.argv[1], model='all')]))")
    output = subprocess.check_output(
        [sys.executable, "-c", script, take], env={**os.environ, "AUDITORY_ENGINE": engine})
    assert json.loads(output) == [engine, values(command("consonance", take, "--model", "all"))]


@pytest.mark.parametrize("options", [
    dict(model="pleasantness@1,hutchinson", tuning="meantone", a4=415, cross_tone=True),
    dict(model="sc,periodicity", channels=32, low=80, spacing="erb", averaging="decibels"),
    dict(model="sc,bernini", filterbank="carfac", outer_ear="none", level=75, kameoka=True),
], ids=["notes", "ear", "carfac"])
def test_settings(command, options):
    words = [f"--{name.replace('_', '-')}={value}" for name, value in options.items()]
    expected = values(command("consonance", "--chord", "Dm7", *words))
    assert am.consonance("Dm7", **options) == expected


def test_pitch(command, take, samples):
    row, = command("pitch", take)
    found = am.pitch(samples, 44100)
    assert found.note == row["note"]
    assert found.frequency_hz == pytest.approx(float(row["frequency_hz"]), rel=SIX_FIGURES)


def test_notes(command, take, samples, tmp_path):
    found = am.notes(samples, 44100, output=tmp_path / "take.mid")
    assert found["note"].tolist() == [row["note"] for row in command("notes", take)]
    assert set(found["note"]) == {"C4", "E4", "G4"}
    assert (tmp_path / "take.mid").read_bytes().startswith(b"MThd")
    with pytest.warns(am.AuditoryWarning, match="notes heard: C4"):
        assert am.consonance(take, model="huron") == am.consonance("C4 E4 G4", model="huron")


def test_the_chords_of_a_score(command, chorale):
    found = am.chords(chorale, model="hutchinson", tuning="meantone")
    words = ["chords", chorale, "--model", "hutchinson", "--tuning", "meantone"]
    assert_same(found, command(*words))
    assert found["notes"][0] == "G2 B3 D4 G4"
    assert_same(
        am.chords(str(chorale), model="hutchinson", tuning="meantone", summary=True),
        command(*words, "--summary"))


def test_the_notes_of_a_score(chorale):
    found = am.notes(chorale)
    assert found["note"][:4].tolist() == ["G2", "B3", "D4", "G4"]
    assert (found["measure"][-1], found["beat"][-1]) == (21, 1)


def test_the_chords_of_samples(command, take, samples):
    found = am.chords(samples, 44100, model="hutchinson", from_notes=True)
    assert_same(found, command("chords", take, "--model", "hutchinson", "--from-notes"))
    assert "C4 E4 G4" in found["notes"].tolist()


def test_tracks(command, take, samples):
    words = ["track", take, "--model", "sc,sethares", "--start", 0.25]
    options = dict(model=["sc", "sethares"], start=0.25)
    assert_same(am.track(samples, 44100, **options), command(*words))
    assert_same(am.track(take, summary=True, **options), command(*words, "--summary"))


@pytest.mark.parametrize("name", ["cochleagram", "signals"])
def test_matrices(command, take, samples, tmp_path, name):
    command(name, take, "-o", tmp_path / "matrix.npy")
    matrix = getattr(am, name)(samples, 44100)
    np.testing.assert_allclose(matrix, np.load(tmp_path / "matrix.npy"), rtol=SIX_FIGURES)
    assert matrix.centre_hz[[0, -1]] == pytest.approx([50, 16000])


@pytest.mark.parametrize("option", ["smooth=30", "extrema=true", "triads=true"])
def test_curves(command, option):
    name, value = option.split("=")
    ours = am.curve("C4", model="sethares", from_=100, step=50, **{name: value})
    words = ["--base=C4", "--model=sethares", "--from=100", "--step=50", "--" + option]
    assert_same(ours, command("curve", *words))


def test_synth(samples):
    np.testing.assert_allclose(am.synth("C4 E4 G4", duration=1.5), samples, atol=SIX_FIGURES)


def test_catalogues_and_temperaments(command):
    assert_same(am.models(), command("models"))
    assert_same(am.temperament.list(), command("temperament", "list"))
    assert_same(am.temperament.purity("19edo"), command("temperament", "purity", "19edo"))
    assert_same(
        am.temperament.keys("meantone", chords=True),
        command("temperament", "keys", "meantone", "--chords"))
    assert_same(
        am.temperament.rank(["equal", "vallotti"], bass=200),
        command("temperament", "rank", "equal", "vallotti", "--bass", 200))


def test_every_command_is_a_function():
    commands = set(am.describe()["command"])
    assert {"evaluate", "temperament design"} < commands
    for command in commands:
        assert callable(operator.attrgetter(command.replace(" ", "."))(am))


def test_describe_gives_the_default_that_is_used():
    options = am.describe("track")
    hop, = options["default"][options["option"] == "hop"]
    assert np.diff(am.track("A4")["time_s"]) == pytest.approx(float(hop))


def test_the_other_temperament_commands(command):
    assert_same(am.temperament.show("just"), command("temperament", "show", "just"))
    assert_same(
        am.temperament.frequencies("vallotti", a4=415),
        command("temperament", "frequencies", "vallotti", "--a4", 415))
    assert_same(
        am.temperament.survey(from_=11, to=13),
        command("temperament", "survey", "--from", 11, "--to", 13))


def test_a_design(command, tmp_path):
    assert_same(
        am.temperament.design(tmp_path / "mine.scl", max_spread=0.02),
        command("temperament", "design", "-o", tmp_path / "mine.scl", "--max-spread", 0.02))


def test_tones_and_explanations(command, take, samples):
    chords = ["--chord", "Am7/G", "--chord", "midi:60 67"]
    assert_same(am.tones(["Am7/G", [60, 67]]), command("tones", *chords))
    assert_same(am.explain(["Am7/G", [60, 67]]), command("explain", *chords))
    assert_same(am.explain(take), command("explain", take))
    assert am.explain(samples, 44100)["pleasantness"] == am.explain(take)["pleasantness"]


def test_evaluate_and_compare(command, ratings, tmp_path):
    path = tmp_path / "ratings.csv"
    pd.DataFrame(ratings).to_csv(path, index=False)
    models = "sethares,hutchinson"
    for table in [path, str(path), ratings, pd.DataFrame(ratings)]:
        assert_same(am.evaluate(table, model=models), command("evaluate", path, "--model", models))
        assert_same(am.compare(table, model=models), command("compare", path, "--model", models))
    assert_same(
        am.compare("intervals", model=models, show="ranking"),
        command("compare", "intervals", "--model", models, "--show", "ranking"))


WRITERS = {
    "synth --chord Cmaj": ("wav", lambda path: am.synth("Cmaj", output=path)),
    "signals --chord A4": ("npy", lambda path: am.signals("A4", output=path)),
    "cochleagram --chord A4": ("npy", lambda path: am.cochleagram("A4", output=path)),
    "temperament export just": ("scl", lambda path: am.temperament.export("just", path)),
}


@pytest.mark.parametrize("words", WRITERS)
def test_written_files(command, tmp_path, words):
    ending, write = WRITERS[words]
    path = tmp_path / f"out.{ending}"
    command(*words.split(), "-o", path)
    expected = path.read_bytes()
    path.unlink()
    assert write(path) is None
    if ending == "npy":
        np.testing.assert_allclose(np.load(path), np.load(io.BytesIO(expected)), rtol=SIX_FIGURES)
    else:
        assert path.read_bytes() == expected


def test_reports(samples, tmp_path):
    page = tmp_path / "page.html"
    am.report(["Cmaj", "F#dim"], output=page, duration=0.5)
    assert "F#dim" in page.read_text()
    for sounds, options in [(samples, dict(rate=44100)), (None, dict(base=440, step=200))]:
        page.unlink()
        am.report(sounds, output=page, model="sethares", **options)
        assert "sethares" in page.read_text()
