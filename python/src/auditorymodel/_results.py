"""What the functions return."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import DTypeLike, NDArray

Columns = dict[str, NDArray[Any]]
"""A table by column, ready for pandas.DataFrame. A missing number is NaN, a missing text None."""


class Pitch(NamedTuple):
    """The pitch of a steady sound. Without one, all but the strength are None."""

    frequency_hz: float | None
    note: str | None
    cents: float | None
    strength: float


class _Matrix:
    """Float32 values by time and channel, which NumPy and Matplotlib take as an array."""

    def __init__(self, values: NDArray[np.float32], centre_hz: NDArray[np.float64]) -> None:
        self.values = values
        self.centre_hz = centre_hz

    @property
    def shape(self) -> tuple[int, ...]:
        return self.values.shape

    def __array__(self, dtype: DTypeLike = None, copy: bool | None = None) -> NDArray[Any]:
        return np.array(self.values, dtype) if copy else np.asarray(self.values, dtype)

    def __len__(self) -> int:
        return len(self.values)

    def __getitem__(self, index: Any) -> Any:
        return self.values[index]

    def __repr__(self) -> str:
        return f"<{type(self).__name__} of {self.shape[0]} times by {self.shape[1]} channels>"


class Cochleagram(_Matrix):
    """`values` in dB, with a row for each of `time_s` and a column for each of `centre_hz`."""

    def __init__(
        self, values: NDArray[np.float32], centre_hz: NDArray[np.float64],
        time_s: NDArray[np.float64],
    ) -> None:
        super().__init__(values, centre_hz)
        self.time_s = time_s


class Signals(_Matrix):
    """`values` sampled at `rate` Hz, with a column for each of `centre_hz`."""

    def __init__(
        self, values: NDArray[np.float32], centre_hz: NDArray[np.float64], rate: int
    ) -> None:
        super().__init__(values, centre_hz)
        self.rate = rate
