"""Finds the station at which a score is highest, for each case or for each group of its stations."""

import numpy as np

from .expression import TOLERANCE
from .numeric import Array, in_any


def best(score: Array, allowed: Array, tie: Array | None) -> tuple[Array, Array]:
    """Returns each case's first station with the highest score, and whether any station is `allowed`.

    Scores that differ by round-off are equal, and the largest `tie` decides. A NaN wins, so that it cannot hide.
    """
    score = np.where(allowed, score, -np.inf)
    top = score.max(axis=1, keepdims=True)
    with np.errstate(invalid="ignore"):
        level = (score >= top - 1e-3 * TOLERANCE * np.abs(top)) | np.isnan(score) | (score == top)
    station: Array = (level if tie is None else np.where(level, tie, -np.inf)).argmax(axis=1)
    return station[:, None], in_any(allowed)


def best_in_groups(score: Array, allowed: Array, tie: Array | None, labels: Array) -> tuple[Array, Array]:
    """Does what `best` does for each station, among the stations that share its label."""
    station, found = np.zeros(score.shape, int), np.zeros(score.shape, bool)
    for label in np.unique(labels[~np.isnan(labels)]):
        # Only the group's own columns, or a length with many steps would cost their square.
        columns = np.flatnonzero((labels == label).any(axis=0))
        group = labels[:, columns] == label
        own_tie = None if tie is None else tie[:, columns]
        own, any_allowed = best(score[:, columns], allowed[:, columns] & group, own_tie)
        station[:, columns] = np.where(group, columns[own], station[:, columns])
        found[:, columns] |= group & any_allowed
    return station, found
