"""Ragged arrays: row `r` owns the flat entries from `start[r]` up to `start[r + 1]`."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

Ints = NDArray[np.int64]
Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]


def starts_of(counts: ArrayLike) -> Ints:
    return np.concatenate(([0], np.cumsum(counts, dtype=np.int64)))


def owners_of(start: Ints) -> Ints:
    """The row of each flat entry."""
    return np.repeat(np.arange(len(start) - 1), np.diff(start))


def expand(start: Ints, rows: Ints) -> tuple[Ints, Ints]:
    """The flat entries of `rows` in turn, and for each its position in `rows`."""
    return runs(start[rows], start[rows + 1])


def runs(first: Ints, end: Ints) -> tuple[Ints, Ints]:
    """The numbers from each `first` up to its `end` in turn, and for each its run's position."""
    counts = end - first
    position = np.repeat(np.arange(len(first)), counts)
    offset = first - (np.cumsum(counts) - counts)
    return np.arange(len(position)) + offset[position], position


def sum_by(group: Ints, values: Floats, size: int) -> Floats:
    return np.bincount(group, values, size).astype(np.float64, copy=False)


def least_in_rows(start: Ints, values: Floats) -> Ints:
    """The flat index of each row's first least value; -1 for an empty row."""
    result = np.full(len(start) - 1, -1)
    filled = np.flatnonzero(np.diff(start))
    if len(filled):
        least = np.minimum.reduceat(values, start[filled])
        hits = np.flatnonzero(values == np.repeat(least, np.diff(start)[filled]))
        result[filled] = hits[np.searchsorted(hits, start[filled])]
    return result
