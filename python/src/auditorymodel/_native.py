"""Calls the C interface. ctypes releases the GIL meanwhile."""

import ctypes
import functools
import threading
import weakref
from collections.abc import Generator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _structures as c
from ._options import Source, named
from ._portable import PortableEngine
from ._progress import Progress
from ._results import Columns
from ._warnings import warn

_FOLDER = Path(__file__).resolve().parent / "native"
_PORTABLE = PortableEngine(_FOLDER / "portable")
_BRIEF_SECONDS = 3
_FASTER_THAN_THE_SOUND = {"consonance", "pitch", "cochleagram", "signals"}


class Answer(NamedTuple):
    columns: Columns
    matrix: NDArray[np.float32]
    matrix_rate_hz: float


@functools.cache
def _library() -> ctypes.CDLL | PortableEngine:
    loader = _FOLDER / "libauditory.so"
    if not loader.exists():
        return _PORTABLE
    library = ctypes.CDLL(str(loader))
    if library.auditory_interface_version() != c.INTERFACE_VERSION:
        raise RuntimeError("libauditory.so is of another version; install the package again")
    library.auditory_engine.restype = ctypes.c_char_p
    library.auditory_progress.restype = ctypes.c_double
    library.auditory_call.argtypes = [ctypes.POINTER(c.Request), ctypes.POINTER(ctypes.c_void_p)]
    library.auditory_free.argtypes = [ctypes.c_void_p]
    library.auditory_free.restype = None
    return library


def engine() -> str | None:
    """The build in use: "baseline", "x86-64-v3", "x86-64-v4" or "portable"; None if none loads."""
    return _text(_library().auditory_engine())


class _Memory:
    """Owns a result, and lends NumPy its matrix. It is freed with the last array that uses it."""

    def __init__(self) -> None:
        self.address = ctypes.c_void_p()
        weakref.finalize(self, _library().auditory_free, self.address).atexit = False

    @property
    def result(self) -> c.Result:
        if self.address.value is None:
            raise MemoryError
        return c.Result.from_address(self.address.value)

    @property
    def __array_interface__(self) -> dict[str, Any]:
        result = self.result
        shape = (result.matrix_rows, result.matrix_columns)
        return {"version": 3, "shape": shape, "typestr": "=f4", "data": (result.matrix, False)}


def _watch(progress: Progress, caught: list[BaseException]) -> Generator[bool, None, None]:
    """Shows the progress, and yields whether a signal handler has raised, as Ctrl-C's does.

    Pending handlers run as soon as Python code does. In a function that would be before its `try`,
    and ctypes would swallow the exception; a generator resumes inside it.
    """
    while True:
        try:
            while True:
                yield bool(caught)
                if not caught:
                    progress.show(_library().auditory_progress())
        except GeneratorExit:
            return
        except BaseException as error:
            caught.append(error)


def _request(function: str, source: Source, keywords: Mapping[str, object]) -> c.Request:
    options = source.options + named(keywords)
    texts = ctypes.c_char_p * len(options)
    names = texts(*(name.encode() for name, _ in options))
    values = texts(*(value.encode(errors="surrogateescape") for _, value in options))
    request = c.Request(function.encode(), len(options), names, values)
    samples = source.samples
    if samples is not None:
        request.samples = samples.ctypes.data
        request.frames, request.channels = samples.shape
        request.frame_stride = samples.strides[0] // samples.itemsize
        request.channel_stride = samples.strides[1] // samples.itemsize
        request.rate_hz = source.rate_hz
    return request


def _needs_watching(function: str, request: c.Request) -> bool:
    """Watching for Ctrl-C moves the work to another thread, which a brief call does not repay."""
    is_short = request.frames < _BRIEF_SECONDS * request.rate_hz
    is_brief = is_short and function in _FASTER_THAN_THE_SOUND
    return not is_brief and threading.current_thread() is threading.main_thread()


def _text(utf8: bytes | None) -> str | None:
    return None if utf8 is None else utf8.decode(errors="replace")


def _values(column: c.Column, kind: str) -> NDArray[Any]:
    if kind == "t":
        return np.array([_text(text) for text in column.texts[:column.length]], dtype=object)
    numbers = np.empty(column.length)
    ctypes.memmove(numbers.ctypes.data, column.numbers, numbers.nbytes)
    return numbers.astype(np.int64) if kind == "w" else numbers


def _columns(result: c.Result) -> Columns:
    kinds = _text(result.column_kinds) or ""
    return {
        column.name.decode(): _values(column, kind)
        for column, kind in zip(result.columns[:result.column_count], kinds, strict=True)
    }


def _run(function: str, request: c.Request) -> tuple[int, _Memory]:
    progress = Progress(function)
    caught: list[BaseException] = []
    if _needs_watching(function, request):
        watcher = _watch(progress, caught)
        next(watcher)
        request.should_stop = c.ShouldStop(watcher.send)
    memory = _Memory()
    try:
        status = _library().auditory_call(request, memory.address)
    finally:
        progress.erase()
    if caught:
        raise caught.pop()
    return status, memory


def call(function: str, source: Source, keywords: Mapping[str, object], *,
         keeps_rows: bool = False) -> Answer:
    """Runs a command. With keeps_rows, an error that still leaves rows is only a warning."""
    status, memory = _run(function, _request(function, source, keywords))
    result = memory.result
    warnings = [warning.decode() for warning in result.warnings[:result.warning_count]]
    columns = _columns(result)
    if keeps_rows and status == c.BAD_INPUT and any(map(len, columns.values())):
        warnings.append(result.error.decode())
        status = c.OK
    try:
        for warning in warnings:
            warn(warning)
    finally:
        # Where warnings are errors, one of them must not hide the failure.
        if status != c.OK:
            raise (ValueError if status == c.BAD_INPUT else RuntimeError)(_text(result.error))
    matrix = np.asarray(memory) if result.matrix else np.empty((0, 0), np.float32)
    return Answer(columns, matrix, result.matrix_rate_hz)


def rows(function: str, source: Source | None = None, /, **keywords: object) -> Columns:
    return call(function, source or Source([]), keywords).columns
