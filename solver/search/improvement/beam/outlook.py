"""The turn in which a patch's orders are decided, and how a partial plan is judged at each step.

The undecided orders will draw about what the forecast says. They can be made to draw more or less,
at a cost that rises with the square, and the faster the less they vary. So a group's *outlook*
turns into its true cost as its last orders are decided.
"""

from dataclasses import dataclass

import numpy as np

from solver.scoring.arrays import Flags, Floats, Ints, starts_of
from solver.search.improvement.beam.forecast import forecast
from solver.search.improvement.beam.patch import Patch

_SAFE_MARGIN = 3.0  # standard deviations, beyond the largest order
_DISORDER = 0.3


@dataclass(frozen=True)
class Outlook:
    """Each step has *entries*: the outlook of a group before the step, after it if the order goes
    elsewhere, and after it for each option that draws on the group."""

    patch: Patch  # only the groups in doubt, those that stay open longest first
    turn: list[int]  # the orders
    open_groups: list[int]  # by step: how many a later step still draws on
    drawn_groups: list[Ints]  # by step: those of them that its order may draw on
    entry_start: list[int]  # by step
    entry_group: Ints
    entry_weight: Floats  # an order's options × entries: what adds up to an option's change
    # Each is entries × cells × 1: the expected draw, the least and the most that it can rise by,
    # the rent, and the cost of the rise squared.
    shapes: Floats

    def change(self, step: int, options: int, levels: Floats) -> Floats:
        """Options × partial plans, from `levels` as groups × cells × partial plans."""
        entries = slice(self.entry_start[step], self.entry_start[step + 1])
        expected, least, most, rent, stiffness = self.shapes[:, entries]
        spare = levels.take(self.entry_group[entries], axis=0)
        spare -= expected
        cost = (least - spare).max(axis=1, initial=0.0)  # what is bought
        spare += cost[:, None]
        rise = np.minimum(spare, most, out=spare)
        cost += np.einsum("ecp,ecp->ep", rise, stiffness * rise - rent)
        return np.einsum("oe,ep->op", self.entry_weight[:options, entries], cost)


def outlook_of(
    patch: Patch, current: Ints, temperature: float, by_row: bool, rng: np.random.Generator
) -> Outlook:
    """`by_row` finishes one tight row after another; otherwise the large orders go first."""
    rent, chance, _ = forecast(patch, temperature)
    mean = patch.by_order(patch.takes * chance)
    variance = np.maximum(patch.by_order(patch.takes**2 * chance) - mean**2, 0.0)
    most = np.maximum.reduceat(patch.takes, patch.start[:-1], axis=-1)
    spare, deviation = patch.levels - mean.sum(axis=-1), np.sqrt(variance.sum(axis=-1))
    near = spare < _SAFE_MARGIN * deviation + most.max(axis=-1)
    in_doubt = (near | (patch.levels < patch.takes[..., current].sum(axis=-1))).sum(axis=1) > 0
    touched = most.max(axis=1) > 0

    leeway = np.maximum(deviation, temperature / patch.price[:, None])
    nearness = np.exp(-np.minimum(np.abs(spare) / leeway, 30))
    pressure = rent * (rent < 1) * patch.price[:, None] + nearness * temperature / leeway
    size = np.einsum("gco,gc->o", np.sqrt(variance), pressure)
    turn = np.argsort(-size * rng.uniform(1 - _DISORDER, 1 + _DISORDER, len(size)), kind="stable")
    if by_row:
        tight = (np.abs(spare) < deviation).sum(axis=1) > 0
        turn = turn[_row_by_row(touched[tight][:, turn], rng)]

    last_step = (touched[:, turn] * np.arange(len(turn))).max(axis=1)
    groups = np.flatnonzero(in_doubt)
    groups = groups[np.argsort(-last_step[groups], kind="stable")]
    patch, rent = patch.only(groups), rent[groups]
    # What the orders of each step and all later ones draw, and after the last step nothing.
    to_come = np.zeros((3, *patch.levels.shape, len(turn) + 1))
    to_come[..., -2::-1] = np.array([mean, variance, most])[:, groups][..., turn[::-1]].cumsum(-1)

    step, group, moment, option, weight = _entries(patch, turn)
    mean, variance, most = to_come[:, group, :, moment].transpose(1, 0, 2)
    rent, give = rent[group], variance * patch.price[group, None] / temperature
    shapes = (
        mean + patch.takes[group, :, option] * (option >= 0)[:, None],
        np.maximum((rent.sum(axis=1, keepdims=True) - 1) * give, -mean),
        np.minimum(rent * give, most - mean),
        rent,
        0.5 / np.maximum(give, 1e-3),
    )
    # Single precision is faster, and is used where it resolves costs finely enough.
    largest = (np.abs(patch.levels).max(axis=1) * patch.price).max(initial=0.0)
    exact: type = np.float32 if largest < 1e5 * temperature else np.float64
    is_open = np.arange(len(turn))[:, None] < last_step[groups]
    return Outlook(
        patch=patch,
        turn=turn.tolist(),
        open_groups=is_open.sum(axis=1).tolist(),
        drawn_groups=[drawn.nonzero()[0] for drawn in touched[groups].T[turn] & is_open],
        entry_start=starts_of(np.bincount(step, minlength=len(turn))).tolist(),
        entry_group=group,
        entry_weight=(weight * patch.price[group]).astype(exact),
        shapes=np.array(shapes, exact)[..., None],
    )


def _row_by_row(touched: Flags, rng: np.random.Generator) -> Ints:
    """The orders, always going on with those of the group that has the fewest left."""
    groups, orders = touched.shape
    lot, place = rng.uniform(1 - _DISORDER, 1 + _DISORDER, groups), np.full(orders, groups)
    for number in range(groups):
        left = touched.sum(axis=1) * lot
        if not left.any():
            break
        now = touched[np.where(left > 0, left, np.inf).argmin()]
        place[now] = number
        touched = touched & ~now
    return np.argsort(place, kind="stable")


def _entries(patch: Patch, turn: Ints) -> tuple[Ints, Ints, Ints, Ints, Floats]:
    """By entry: its step, group, first step still to come, option or -1, and weights."""
    drawn_group, option = np.nonzero(patch.takes.max(axis=1))
    drawn_step, groups = np.argsort(turn)[patch.owner[option]], max(1, len(patch.price))
    touches, touch = np.unique(drawn_step * groups + drawn_group, return_inverse=True)
    step, group = np.divmod(touches, groups)
    count, slot = len(touches), option - patch.start[patch.owner[option]]
    weight = np.zeros((np.diff(patch.start).max(), 2 * count + len(option)))
    weight[:, :count], weight[:, count : 2 * count] = -1, 1
    weight[slot, count + touch], weight[slot, 2 * count + np.arange(len(option))] = 0, 1
    steps = np.concatenate((step, step, drawn_step))
    by_step = np.argsort(steps, kind="stable")
    return (
        steps[by_step],
        np.concatenate((group, group, drawn_group))[by_step],
        steps[by_step] + (by_step >= count),
        np.append(np.full(2 * count, -1), option)[by_step],
        weight[:, by_step],
    )
