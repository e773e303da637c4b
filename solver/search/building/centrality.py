"""Closeness centrality on the network of zones and warehouses, with trip costs as lengths."""

import numpy as np

from solver.scoring.arrays import Floats
from solver.scoring.problem import Problem

# Past this many sums, distances to zones are estimated from an even sample of them. Only a very
# large week with no zones and ever different costs gets there.
_MOST_SUMS = 60_000_000


def closeness(problem: Problem) -> tuple[Floats, Floats]:
    """The centrality of each order's zone, and of each warehouse."""
    nodes: dict[str | int, int] = {}
    zone_of = np.array(
        [nodes.setdefault(o.zone or row, len(nodes)) for row, o in enumerate(problem.week.orders)],
        dtype=np.int64,
    )
    count = len(problem.week.warehouses)
    all_edges = np.full((len(nodes), count), np.inf)
    ruled = problem.ruled_options  # the network does not change with pins or closures
    np.minimum.at(all_edges, (zone_of[ruled.order], ruled.warehouse), ruled.cost)
    # Zones with the same edges have the same distances, so each kind is worked out once.
    edges, kind_of, alike = np.unique(all_edges, axis=0, return_inverse=True, return_counts=True)

    between = np.array([(edges + edges[:, [w]]).min(axis=0) for w in range(count)])
    np.fill_diagonal(between, 0.0)
    for via in range(count):
        between = np.minimum(between, between[:, [via]] + between[[via]])
    to_warehouse = _shortest(edges, between)

    step = max(1, len(edges) ** 2 * count // _MOST_SUMS)
    weight = alike[::step] * alike.sum() / alike[::step].sum()
    zones = np.zeros((2, len(edges)))
    for first in range(0, len(edges), 256):
        part = slice(first, first + 256)
        zones[:, part] = _reach(_shortest(to_warehouse[part], edges[::step].T), weight)
    # That counted each zone's round trip to itself.
    zones -= _reach(2 * edges.min(axis=1, keepdims=True), np.ones(1))
    zones += _reach(to_warehouse, np.ones(count))
    warehouses = _reach(to_warehouse.T, alike.astype(np.float64)) + _reach(between, np.ones(count))
    warehouses[0] -= 1
    others = len(nodes) + count - 1
    by_order = _closeness(zones, others)[kind_of.reshape(-1)[zone_of]]
    return by_order, _closeness(warehouses, others)


def _shortest(first_leg: Floats, second_leg: Floats) -> Floats:
    lengths = np.full((len(first_leg), second_leg.shape[1]), np.inf)
    for via in range(len(second_leg)):
        np.minimum(lengths, first_leg[:, [via]] + second_leg[[via]], out=lengths)
    return lengths


def _reach(distances: Floats, weight: Floats) -> Floats:
    """For each row: how many nodes it reaches, and the sum of the distances to them."""
    reached = np.isfinite(distances)
    lengths = np.where(reached, distances, 0.0)
    return np.array([(reached * weight).sum(axis=1), (lengths * weight).sum(axis=1)])


def _closeness(reach: Floats, others: int) -> Floats:
    """Scaled by the share of nodes reached, so that an isolated cluster is not central."""
    reached, length = reach
    return reached * reached / others / np.maximum(length, 1e-12)
