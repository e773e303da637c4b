"""Decide a patch's orders in turn, keeping only the most promising partial plans at each step."""

import numpy as np

from solver.scoring.arrays import Ints
from solver.search.improvement.beam.outlook import Outlook

_SLOTS = 1 << 14  # of the table that finds equal partial plans


def beam_search(outlook: Outlook, current: Ints, width: int, rng: np.random.Generator) -> Ints:
    """An option for each order. The `current` ones, or some no dearer, always stay in the beam."""
    patch, exact = outlook.patch, outlook.shapes.dtype
    takes, start, held = patch.takes.astype(exact), patch.start.tolist(), current.tolist()
    # Partial plans that leave the open groups at the same levels have the same mark.
    salt = rng.integers(1 << 40, size=patch.levels.shape)
    option_mark = np.einsum("gco,gc->o", patch.takes.astype(np.int64), salt)
    levels = patch.levels.astype(exact)[..., None]
    scores, marks, incumbent = np.zeros(1), np.zeros(1, np.int64), 0
    table, trail = np.zeros(_SLOTS, np.int64), []
    for step, order in enumerate(outlook.turn):
        first, end, count = start[order], start[order + 1], len(scores)
        scores = outlook.change(step, end - first, levels) + (scores + patch.cost[first:end, None])
        scores = scores.ravel()
        best = np.append(scores.argsort()[:width], (held[order] - first) * count + incumbent)
        option = best // count
        parent = best - option * count
        option += first
        marks = marks[parent] - option_mark[option]
        still_open = outlook.open_groups[step]
        if still_open < len(levels):
            closing = slice(still_open, len(levels))
            left = levels[closing].take(parent, axis=2) - takes[closing].take(option, axis=2)
            marks -= np.einsum("gcp,gc->p", np.floor(left).astype(np.int64), salt[closing])

        slot, number = marks & (_SLOTS - 1), np.arange(len(best))
        table[slot[::-1]] = number[::-1]
        twin = np.where(marks[table[slot]] == marks, table[slot], number)
        kept = np.flatnonzero(twin == number)
        incumbent = int(kept.searchsorted(twin[-1]))
        option, parent, scores, marks = option[kept], parent[kept], scores[best[kept]], marks[kept]
        levels = levels[:still_open].take(parent, axis=2)
        drawn = outlook.drawn_groups[step]
        levels[drawn] -= takes[drawn].take(option, axis=2)
        trail.append((order, option, parent))
    found, plan = current.copy(), 0
    for order, option, parent in reversed(trail):
        found[order], plan = option[plan], parent[plan]
    return found
