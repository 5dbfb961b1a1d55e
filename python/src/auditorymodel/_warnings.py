"""Warnings, which name the line that called the package."""

import inspect
import warnings


class AuditoryWarning(UserWarning):
    """A value that may mislead, a model or sound that was left out, or an option without effect.

    It also names the notes that models of notes heard in a recording.
    """


def warn(message: str) -> None:
    level = 1
    frame = inspect.currentframe()
    while frame and frame.f_globals.get("__package__") == __package__:
        frame = frame.f_back
        level += 1
    warnings.warn(message, AuditoryWarning, stacklevel=level)
