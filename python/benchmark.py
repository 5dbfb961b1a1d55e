"""The CPU time of SC from Python against C#, on one thread, and of the import beyond NumPy's.

Run it with the package installed and the .NET SDK on the PATH. Each time is the least of many.
If AUDITORY_LEVELS added the portable engine to a native one, the two are compared as well.
"""

import os
import subprocess
import sys
import tempfile
import time
from multiprocessing import get_context
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

import auditorymodel as am

RATE_HZ = 44100
IMPORT = (
    "import numpy, time; start = time.thread_time();"
    "import auditorymodel; print(time.thread_time() - start)")


def python_seconds(samples: NDArray[np.float32]) -> float:
    times = []
    end = time.perf_counter() + 3
    while time.perf_counter() < end:
        start = time.process_time()
        am.consonance(samples, RATE_HZ, threads=1)
        times.append(time.process_time() - start)
    return min(times)


def csharp_seconds(samples: NDArray[np.float32]) -> float:
    program = Path(__file__).with_suffix(".cs")
    with tempfile.NamedTemporaryFile() as file:
        samples.tofile(file.name)
        line = ["dotnet", "run", "-c", "Release", str(program), "--", file.name]
        return float(subprocess.check_output(line).split()[-1])


def portable_seconds(samples: NDArray[np.float32]) -> float:
    """A process has one engine, so this takes a new one."""
    os.environ["AUDITORY_ENGINE"] = "portable"
    with get_context("spawn").Pool(1) as pool:
        return pool.apply(python_seconds, [samples])


def main() -> None:
    for seconds in (1, 10):
        samples = am.synth("C3 E4 G4 Bb4", duration=seconds)
        python_ms = 1000 * python_seconds(samples) / seconds
        csharp_ms = 1000 * csharp_seconds(samples) / seconds
        print(
            f"SC of {seconds} s, per second: Python ({am.engine()}) {python_ms:.2f} ms, "
            f"C# {csharp_ms:.2f} ms, ratio {python_ms / csharp_ms:.2f}")
        if am.engine() != "portable" and (Path(am.__file__).parent / "native/portable").exists():
            portable_ms = 1000 * portable_seconds(samples) / seconds
            print(f"  portable {portable_ms:.2f} ms, ratio to native {portable_ms / python_ms:.2f}")
    imports = [float(subprocess.check_output([sys.executable, "-c", IMPORT])) for _ in range(5)]
    print(f"Import beyond NumPy's: {1000 * min(imports):.1f} ms")


if __name__ == "__main__":
    main()
