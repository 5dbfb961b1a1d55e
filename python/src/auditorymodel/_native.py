"""Calls the C interface. ctypes releases the GIL meanwhile."""

import ctypes
import functools
import os
import threading
import warnings
import weakref
from collections.abc import Generator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _structures as c
from ._inputs import Arguments
from ._results import Columns

_BRIEF_SECONDS = 3
_WHOLE_NUMBERS = {"revision", "channel", "frames", "notes", "degree", "distinct_intervals"}


class AuditoryWarning(UserWarning):
    """A value that may mislead, a model that was left out, or an option without effect."""


class Answer(NamedTuple):
    columns: Columns
    matrix: NDArray[np.float32]
    matrix_rate_hz: float


@functools.cache
def _library() -> ctypes.CDLL:
    library = ctypes.CDLL(os.path.join(os.path.dirname(__file__), "native", "libauditory.so"))
    if library.auditory_interface_version() != c.INTERFACE_VERSION:
        raise RuntimeError("libauditory.so is of another version; install the package again")
    library.auditory_engine.restype = ctypes.c_char_p
    library.auditory_call.argtypes = [ctypes.POINTER(c.Request), ctypes.POINTER(ctypes.c_void_p)]
    library.auditory_free.argtypes = [ctypes.c_void_p]
    library.auditory_free.restype = None
    return library


def engine() -> str | None:
    """The build in use: "baseline", "x86-64-v3" or "x86-64-v4"; None if none loads."""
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


def _catch_signals(caught: list[BaseException]) -> Generator[bool, None, None]:
    """Yields whether a signal handler has raised, as Ctrl-C's does.

    Pending handlers run as soon as Python code does. In a function that would be before its `try`,
    and ctypes would swallow the exception; a generator resumes inside it.
    """
    while True:
        try:
            while True:
                yield bool(caught)
        except GeneratorExit:
            return
        except BaseException as error:
            caught.append(error)


def _request(function: str, arguments: Arguments) -> c.Request:
    texts = ctypes.c_char_p * len(arguments.options)
    names = texts(*(name.encode() for name, _ in arguments.options))
    values = texts(*(value.encode() for _, value in arguments.options))
    request = c.Request(function.encode(), len(arguments.options), names, values)
    samples = arguments.samples
    if samples is not None:
        request.samples = samples.ctypes.data
        request.frames, request.channels = samples.shape
        request.frame_stride = samples.strides[0] // samples.itemsize
        request.channel_stride = samples.strides[1] // samples.itemsize
        request.rate_hz = arguments.rate_hz
    return request


def _needs_watching(function: str, request: c.Request) -> bool:
    """Watching for Ctrl-C moves the work to another thread, which a brief call does not repay."""
    is_brief = function != "track" and request.frames < _BRIEF_SECONDS * request.rate_hz
    return not is_brief and threading.current_thread() is threading.main_thread()


def _text(utf8: bytes | None) -> str | None:
    return None if utf8 is None else utf8.decode(errors="replace")


def _values(column: c.Column) -> NDArray[Any]:
    if column.texts:
        return np.array([_text(text) for text in column.texts[:column.length]], dtype=object)
    numbers = np.empty(column.length)
    ctypes.memmove(numbers.ctypes.data, column.numbers, numbers.nbytes)
    return numbers.astype(np.int64) if column.name.decode() in _WHOLE_NUMBERS else numbers


def call(function: str, arguments: Arguments) -> Answer:
    """Call this straight from a public function, so that warnings name its caller's line."""
    request = _request(function, arguments)
    caught: list[BaseException] = []
    if _needs_watching(function, request):
        signals = _catch_signals(caught)
        next(signals)
        request.should_stop = c.ShouldStop(signals.send)
    memory = _Memory()
    status = _library().auditory_call(request, memory.address)
    if caught:
        raise caught.pop()

    result = memory.result
    for warning in result.warnings[:result.warning_count]:
        warnings.warn(warning.decode(), AuditoryWarning, stacklevel=3)
    if status != c.OK:
        raise (ValueError if status == c.BAD_INPUT else RuntimeError)(_text(result.error))
    columns = {one.name.decode(): _values(one) for one in result.columns[:result.column_count]}
    matrix = np.asarray(memory) if result.matrix else np.empty((0, 0), np.float32)
    return Answer(columns, matrix, result.matrix_rate_hz)
