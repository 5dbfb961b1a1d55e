"""Turns columns in memory into the text of a CSV, which the engine reads as it does a file."""

import csv
import io
import os
import sys
from collections.abc import Iterable, Mapping
from numbers import Real
from typing import Any, Protocol

import numpy as np

from ._options import File, Source, text_of


class _HasColumns(Protocol):
    def items(self) -> Iterable[tuple[Any, Any]]: ...


Table = File | _HasColumns
"""A path, a dict of columns, or a pandas DataFrame."""


def has_columns(value: object) -> bool:
    pandas = sys.modules.get("pandas")
    is_frame = pandas is not None and isinstance(value, pandas.DataFrame)
    return is_frame or isinstance(value, Mapping)


def of_table(name: str, table: Table, options: Mapping[str, object]) -> Source:
    """`name` is the command's word for the path."""
    if isinstance(table, (str, os.PathLike)):
        return Source([(name, text_of(table))])
    if not has_columns(table):
        raise ValueError(
            f"a table is a path, a dict of columns or a DataFrame, not a {type(table).__name__}")
    columns = [
        [text_of(header), *_cells(text_of(header), column, options)]
        for header, column in [*_named_index(table), *table.items()]
    ]
    if len({len(column) for column in columns}) > 1:
        lengths = ", ".join(f"{column[0]!r} has {len(column) - 1}" for column in columns)
        raise ValueError(f"the table's columns differ in length: {lengths}")
    text = io.StringIO()
    csv.writer(text, quoting=csv.QUOTE_ALL, lineterminator="\n").writerows(zip(*columns))
    return Source([("csv", text.getvalue())])


def _named_index(table: Any) -> list[tuple[Any, Any]]:
    """After groupby or set_index, a DataFrame's sounds are in its index."""
    if isinstance(table, Mapping):
        return []
    names = [name for name in table.index.names if name is not None and name not in table]
    return [(name, table.index.get_level_values(name)) for name in names]


def _is_collection(value: object) -> bool:
    return np.iterable(value) and not isinstance(value, (str, bytes, Mapping))


def _cells(header: str, column: Any, options: Mapping[str, object]) -> list[str]:
    if not _is_collection(column):
        raise ValueError(f"the column {header!r} must be a list, with a value for each row")
    holds_keys = header.lower().startswith("midi") or header == options.get("midi_column")
    return [_cell(value, holds_keys) for value in column]


def _cell(value: Any, holds_keys: bool) -> str:
    if not _is_collection(value):
        return "" if _is_missing(value) else text_of(value)

    # Chords of different sizes are often padded to one width.
    tones = [tone for tone in value if not _is_missing(tone)]
    text = " ".join(map(text_of, tones))

    # Numbers are MIDI keys here as everywhere, but a column of chords would read them as Hz.
    are_keys = bool(tones) and all(isinstance(tone, Real) for tone in tones)
    return "midi:" + text if are_keys and not holds_keys else text


def _is_missing(value: object) -> bool:
    pandas = sys.modules.get("pandas")
    if pandas is not None and (value is pandas.NA or value is pandas.NaT):
        return True
    is_nan = isinstance(value, (float, np.floating)) and value != value
    return is_nan or value is None or value is np.ma.masked
