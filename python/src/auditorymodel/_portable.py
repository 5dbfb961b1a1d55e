"""Starts the portable engine on the .NET runtime that lies beside it.

This offers the functions of libauditory.so, which would need a C compiler to install.
"""

import contextlib
import ctypes
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from pathlib import Path

from . import _structures as c

_GET_FUNCTION_POINTER = 6
_UNMANAGED_CALLERS_ONLY = -1
_SIGACTION_BYTES = 256  # more than any system needs
_ADDRESS = ctypes.c_void_p
_FindMethod = ctypes.CFUNCTYPE(
    ctypes.c_int, _ADDRESS, _ADDRESS, _ADDRESS, _ADDRESS, _ADDRESS, ctypes.POINTER(_ADDRESS))
_EngineCall = ctypes.CFUNCTYPE(
    ctypes.c_int,
    ctypes.POINTER(c.Request), ctypes.POINTER(_ADDRESS), ctypes.POINTER(ctypes.c_double))

if sys.platform == "win32":
    _HOST_LIBRARY = "hostfxr.dll"
    _release = ctypes.WinDLL("kernel32").LocalFree
else:
    _HOST_LIBRARY = "libhostfxr.dylib" if sys.platform == "darwin" else "libhostfxr.so"
    _release = ctypes.CDLL(None).free
_release.argtypes = [_ADDRESS]


class _Progress(threading.local):
    def __init__(self) -> None:
        self.share = ctypes.c_double()


class PortableEngine:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._gate = threading.Lock()
        self._progress = _Progress()
        self._owner_pid: int | None = None
        self._call: Callable[..., int] | None = None

    def auditory_engine(self) -> bytes | None:
        try:
            self._started()
        except RuntimeError:
            return None
        return b"portable"

    def auditory_call(self, request: c.Request, result: ctypes.c_void_p) -> int:
        return self._started()(request, result, self._progress.share)

    def auditory_progress(self) -> float:
        return self._progress.share.value

    def auditory_free(self, result: ctypes.c_void_p) -> None:
        if result.value is not None:
            _release(c.Result.from_address(result.value).matrix)
            _release(result)

    def _started(self) -> Callable[..., int]:
        # A runtime's threads do not survive a fork: a child that used it would wait for ever.
        self._owner_pid = self._owner_pid or os.getpid()
        if self._owner_pid != os.getpid():
            raise RuntimeError(
                "this engine cannot run in a process that was forked after using it; "
                'start workers with multiprocessing.get_context("spawn"), or use threads')
        with self._gate:
            self._call = self._call or _start(self._folder)
            return self._call


def _host_text(text: str) -> ctypes.c_char_p | ctypes.c_wchar_p:
    if sys.platform == "win32":
        return ctypes.c_wchar_p(text)
    return ctypes.c_char_p(os.fsencode(text))


def _check(status: int) -> None:
    if status < 0:
        raise RuntimeError(f"the engine did not start: .NET error 0x{status & 0xFFFFFFFF:X}")


@contextlib.contextmanager
def _own_signal_handlers() -> Iterator[None]:
    """A starting runtime replaces them. In a forked child, its own would signal the parent."""
    if sys.platform == "win32":
        yield
        return
    sigaction = ctypes.CDLL(None).sigaction
    numbers = (signal.SIGINT, signal.SIGQUIT, signal.SIGTERM)
    handlers = {number: ctypes.create_string_buffer(_SIGACTION_BYTES) for number in numbers}
    for number, handler in handlers.items():
        sigaction(number, None, handler)
    try:
        yield
    finally:
        for number, handler in handlers.items():
            sigaction(number, handler, None)


def _start(folder: Path) -> Callable[..., int]:
    try:
        host = ctypes.CDLL(str(folder / _HOST_LIBRARY))
    except OSError as error:
        raise RuntimeError(f"the engine did not load: {error}") from None
    assembly = _host_text(str(folder / "AuditoryModel.Native.dll"))
    context = _ADDRESS()
    _check(host.hostfxr_initialize_for_dotnet_command_line(
        1, ctypes.byref(assembly), None, ctypes.byref(context)))
    find_method = _FindMethod(0)
    with _own_signal_handlers():
        _check(host.hostfxr_get_runtime_delegate(
            context, _GET_FUNCTION_POINTER, ctypes.byref(find_method)))
    method = _ADDRESS()
    _check(find_method(
        _host_text("AuditoryModel.Native.Exports, AuditoryModel.Native"), _host_text("Call"),
        _UNMANAGED_CALLERS_ONLY, None, None, method))
    return _EngineCall(method.value or 0)
