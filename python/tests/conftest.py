"""The tests run on the installed package. AUDITORY names the command to compare it with."""

import csv
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

os.environ["MPLBACKEND"] = "agg"


def pytest_runtest_setup(item):
    if item.get_closest_marker("posix") and sys.platform == "win32":
        pytest.skip("needs forks, signals or terminals")
    if item.get_closest_marker("linux") and sys.platform != "linux":
        pytest.skip("needs Linux")


@pytest.fixture(scope="session")
def command():
    def run(*words):
        line = [os.environ["AUDITORY"], *map(str, words), "--format", "csv"]
        output = subprocess.run(line, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout
        return list(csv.DictReader(output.splitlines()))
    return run


@pytest.fixture(scope="session")
def take(command, tmp_path_factory):
    """The path of a float WAV file of one and a half seconds."""
    path = tmp_path_factory.mktemp("audio") / "tök.wav"
    command("synth", "--chord", "C4 E4 G4", "--duration", 1.5, "--bits", 32, "-o", path)
    return path


@pytest.fixture(scope="session")
def samples(take):
    data = take.read_bytes()
    return np.frombuffer(data[data.index(b"data") + 8:], "<f4")


@pytest.fixture(scope="session")
def chorale():
    return Path(__file__).parents[2] / "stimuli" / "chorale.krn"


@pytest.fixture
def ratings():
    return {"chord": ["C4 G4", "C4 E4", "C4 A4", "C4 F#4", "C4 C#4"], "rating": [6, 5, 5.5, 3, 1]}
