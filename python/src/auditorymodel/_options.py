"""Turns Python's keywords into the C interface's options."""

import os
from collections.abc import Iterable, Mapping
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

File = str | os.PathLike[str]
Option = File | float | Iterable[str] | Iterable[float] | None


class Source(NamedTuple):
    """What a command works on: options that name sounds, tables or files, and perhaps samples."""

    options: list[tuple[str, str]]
    samples: NDArray[np.float32] | None = None
    rate_hz: float = 0


def text_of(value: object) -> str:
    if isinstance(value, (np.ndarray, np.generic)):
        value = value.tolist()
    if isinstance(value, (bytes, os.PathLike)):
        value = os.fsdecode(value)
    if isinstance(value, Iterable) and not isinstance(value, str):
        return ",".join(map(text_of, value))
    text = str(value)
    if "\0" in text:
        raise ValueError(f"{text!r} holds a null character")
    return text


def named(keywords: Mapping[str, object]) -> list[tuple[str, str]]:
    """None stands for the default. `from` is a keyword of Python, and so is written `from_`."""
    return [
        (name.removesuffix("_"), text_of(value))
        for name, value in keywords.items() if value is not None
    ]


def repeated(name: str, values: File | Iterable[File]) -> Source:
    """An option that is given once for each value, since a path may hold a comma."""
    each = [values] if isinstance(values, (str, os.PathLike)) else values
    return Source([(name, text_of(value)) for value in each])
