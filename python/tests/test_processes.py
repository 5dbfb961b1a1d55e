"""Forks, threads, signals and memory."""

import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from pathlib import Path

import pytest

import auditorymodel as am

CHORDS = ["C4 E4 G4", "C4 Db4", "A3 E4", "Dm7"]
PATIENCE_SECONDS = 120

native = pytest.mark.skipif(am.engine() == "portable", reason="needs a native engine")
portable = pytest.mark.skipif(am.engine() != "portable", reason="needs the portable engine")


def measure(chord):
    """Uses every core, and makes enough garbage for a collection."""
    samples = am.synth(chord, duration=12)
    return am.consonance(samples, 44100), am.curve(model="sethares")["value"].sum()


def measure_here_and_in_a_child(chord):
    here = measure(chord)
    with multiprocessing.get_context("fork").Pool(1) as pool:
        return here, pool.apply_async(measure, [chord]).get(PATIENCE_SECONDS)


@pytest.fixture(scope="module")
def expected():
    return [measure(chord) for chord in CHORDS]


@pytest.mark.parametrize("method", [pytest.param("fork", marks=native), "spawn"])
def test_a_pool_after_use_in_the_parent(expected, method):
    with multiprocessing.get_context(method).Pool(2) as pool:
        assert pool.map_async(measure, CHORDS).get(PATIENCE_SECONDS) == expected
    assert measure(CHORDS[0]) == expected[0]


@portable
@pytest.mark.posix
def test_a_fork_after_use_gets_advice_and_ends():
    script = """if True:
        import os, sys, auditorymodel as am
        inherited = am.signals("A4")
        if os.fork() == 0:
            del inherited
            am.consonance("C4 G4")
        sys.exit(os.waitstatus_to_exitcode(os.wait()[1]) != 1 or am.pitch("A3").note != "A3")"""
    process = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, timeout=PATIENCE_SECONDS)
    assert process.returncode == 0
    assert 'get_context("spawn")' in process.stderr


@pytest.mark.posix
def test_ending_a_forked_child_spares_the_parent():
    script = """if True:
        import multiprocessing, time, auditorymodel as am
        am.consonance("C4 G4")
        child = multiprocessing.get_context("fork").Process(target=time.sleep, args=[60])
        child.start()
        child.terminate()
        child.join()
        print(child.exitcode)"""
    line = [sys.executable, "-c", script]
    assert int(subprocess.check_output(line, timeout=PATIENCE_SECONDS)) == -signal.SIGTERM


@pytest.mark.linux
def test_a_fork_before_use_works():
    script = """if True:
        import multiprocessing, auditorymodel as am
        with multiprocessing.get_context("fork").Pool(1) as pool:
            print(pool.apply(am.pitch, ["A3"]).note)"""
    line = [sys.executable, "-c", script]
    assert subprocess.check_output(line, text=True, timeout=PATIENCE_SECONDS) == "A3\n"


@native
def test_a_grandchild_forked_while_a_thread_works(expected):
    busy = threading.Thread(target=am.consonance, args=["Cmaj"], kwargs={"duration": 120})
    busy.start()
    with ProcessPoolExecutor(1, multiprocessing.get_context("fork")) as pool:
        both = pool.submit(measure_here_and_in_a_child, CHORDS[0]).result(PATIENCE_SECONDS)
    busy.join()
    assert both == (expected[0], expected[0])


def test_a_thread_pool(expected):
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(measure, 2 * CHORDS)) == 2 * expected


def test_ctrl_c_stops_a_long_call(expected):
    """The timer's thread also shows that the GIL is released. Unstopped, this takes minutes."""
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(0.3, signal.raise_signal, [signal.SIGINT]).start()
    start = time.monotonic()
    with pytest.raises(KeyboardInterrupt):
        am.track("Cmaj", duration=7200, filterbank="carfac")
    signal.signal(signal.SIGINT, previous)
    assert time.monotonic() - start < 20
    assert measure(CHORDS[0]) == expected[0]


@pytest.mark.posix
def test_ctrl_c_stops_a_wait_for_a_pipe(tmp_path):
    pipe = tmp_path / "pipe.wav"
    os.mkfifo(pipe)
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(0.3, os.kill, [os.getpid(), signal.SIGINT]).start()
    with open(pipe, "r+b", buffering=0), pytest.raises(KeyboardInterrupt):
        am.consonance(pipe)
    signal.signal(signal.SIGINT, previous)


@pytest.mark.linux
def test_a_name_in_latin_1_gets_its_true_cause(tmp_path):
    path = tmp_path / os.fsdecode(b"fl\xfbte.wav")
    path.touch()
    with pytest.raises(ValueError, match="not in UTF-8"):
        am.consonance(path)


def resident_mb():
    pages = int(Path("/proc/self/statm").read_text().split()[1])
    return pages * os.sysconf("SC_PAGE_SIZE") / 1e6


def measure_dyads(count):
    for _ in range(count):
        am.consonance("C4 G4", timbre="sine", model="sethares")


def growth_mb():
    def call(thousands):
        for _ in range(thousands):
            thread.submit(measure_dyads, 948).result()
            measure_dyads(50)
            am.signals("A4", duration=0.1)
            with pytest.raises(ValueError):
                am.consonance("nonsense")

    with ThreadPoolExecutor(1) as thread:
        # The portable engine compiles its hot methods again, which takes memory for a while.
        call(40)
        before = resident_mb()
        call(100)
        return resident_mb() - before


@pytest.mark.linux
def test_a_hundred_thousand_calls_leave_memory_flat():
    """In a new process, since the collector sets its thresholds by the work that came before."""
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        assert pool.apply(growth_mb) < 5
