"""What the depots were last told: the loading lists as they were issued.

The loads are copies, so they stay as they were printed whatever becomes of the orders.
"""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from solver.week import Line

# The kinds of load. A transfer is on two lists: one depot sends it, the other receives it.
ORDER, SEND, RECEIVE = "order", "send", "receive"


class ListedLoad(NamedTuple):
    """One truck on a depot's list, where it was printed as `number` in `revision`.

    `id` is its order's or transfer's id in the week now, and empty once that truck is gone.
    """

    kind: str
    id: str
    number: str
    revision: int
    warehouse: str
    day: datetime.date  # on which this depot handles it
    delivery: datetime.date
    zone: str = ""
    customer: str = ""
    other_warehouse: str = ""  # of a transfer
    note: str = ""
    former_number: str = ""  # on the whole lists before
    lines: tuple[Line, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Issued:
    """All the loads that the depots hold, after the lists and changes up to `revision`.

    `first_day` is the date in the names of their files. `told` has each depot's last revision.
    """

    revision: int
    time: datetime.datetime
    first_day: datetime.date
    loads: tuple[ListedLoad, ...] = ()
    told: Mapping[str, int] = field(default_factory=dict)

    def __repr__(self) -> str:
        return f"<Issued revision {self.revision}: {len(self.loads)} loads>"

    @cached_property
    def former_numbers(self) -> dict[str, str]:
        """By order id, the number that its depot holds, where that is another."""
        orders = (load for load in self.loads if load.kind == ORDER and load.id)
        return {load.id: load.number for load in orders if load.number != load.id}

    def renumbered(self, new_ids: Mapping[str, str]) -> "Issued":
        """`new_ids` maps the id of every order that is still there to its new one."""
        loads = (
            load._replace(id=new_ids.get(load.id, "")) if load.kind == ORDER else load
            for load in self.loads
        )
        return replace(self, loads=tuple(loads))

    def with_warehouse_ids(self, new_ids: Mapping[str, str]) -> "Issued":
        loads = (
            load._replace(
                warehouse=new_ids.get(load.warehouse, load.warehouse),
                other_warehouse=new_ids.get(load.other_warehouse, load.other_warehouse),
            )
            for load in self.loads
        )
        told = {new_ids.get(name, name): revision for name, revision in self.told.items()}
        return replace(self, loads=tuple(loads), told=told)
