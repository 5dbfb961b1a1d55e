"""Shows how far a long call is, on a terminal or in a notebook."""

import sys
import time
from typing import Any

_DELAY_SECONDS = 1
_BAR_WIDTH = 30


class Progress:
    def __init__(self, title: str) -> None:
        self._title = title
        self._start = time.monotonic()
        self._line = ""
        self._display: Any = None

    def show(self, share: float) -> None:
        if time.monotonic() - self._start < _DELAY_SECONDS or _is_worker():
            return
        percent = int(100 * share)
        bar = "#" * (_BAR_WIDTH * percent // 100)
        line = f"{self._title} [{bar:.<{_BAR_WIDTH}}] {percent:3} %"
        if line == self._line:
            return
        if _is_notebook():
            html = f'{self._title} <progress max="100" value="{percent}"></progress> {percent} %'
            self._publish({"text/plain": line, "text/html": html})
        elif _is_terminal():
            print("\r" + line, end="", file=sys.stderr, flush=True)
        else:
            return
        self._line = line

    def erase(self) -> None:
        if self._display is not None:
            self._publish({"text/plain": "", "text/html": ""})
        elif self._line:
            print("\r" + " " * len(self._line), end="\r", file=sys.stderr, flush=True)

    def _publish(self, forms: dict[str, str]) -> None:
        if self._display is None:
            self._display = sys.modules["IPython.display"].display(forms, raw=True, display_id=True)
        else:
            self._display.update(forms, raw=True)


def _is_worker() -> bool:
    """The processes of a pool would overwrite each other's line."""
    multiprocessing = sys.modules.get("multiprocessing")
    return multiprocessing is not None and multiprocessing.parent_process() is not None


def _is_notebook() -> bool:
    return type(sys.stderr).__module__.startswith("ipykernel") and "IPython.display" in sys.modules


def _is_terminal() -> bool:
    """Standard error may be None, closed, or a logger's object that only writes."""
    try:
        return sys.stderr.isatty()
    except (AttributeError, ValueError):
        return False
