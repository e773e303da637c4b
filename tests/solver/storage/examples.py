"""Made-up projects, each with every field of its format away from its default."""

from dataclasses import replace
from datetime import date, datetime

from solver import rules
from solver.issued import ORDER, Issued, ListedLoad
from solver.plan import Bound, ManualChange, Plan
from solver.project import Project
from solver.settings import RemedySettings, Replan, Settings, Thresholds
from solver.week import (
    Item,
    Line,
    Option,
    Order,
    Purchase,
    Rate,
    Receipt,
    Refusal,
    Shipment,
    Transfer,
    Warehouse,
    Week,
)

FIRST, LAST = date(2026, 3, 16), date(2026, 3, 17)
MARKS = ("pins", "remainder", "edited", "flagged", "reviewed")

# What data/format-1.dplan holds.
IN_FORMAT_1 = Project(
    week=Week(
        first_day=FIRST,
        days=2,
        orders=(
            Order("007", LAST, (Line("box", 30),), (Option("N", 10.1, 1),), "Ávila", "Shop"),
            Order("B", FIRST),
        ),
        stock={("N", "box"): (-5, 60)},
        items=(Item("box", 2.5, "Box"), Item("lid")),
        warehouses=(Warehouse("N", "North"), Warehouse("S")),
        rates=(Rate("Ávila", "S", 20.2, 2),),
        rules=rules.Rules(
            customer_warehouses=(rules.CustomerWarehouse("Shop", "N"),),
            items_not_served=(rules.ItemNotServed("S", "lid"),),
            seasonal_delays=(rules.SeasonalDelay("N", "box", FIRST, LAST, 3),),
            home_warehouses=(rules.HomeWarehouse("Ávila", "S"),),
            closures=(rules.Closure("S", FIRST, LAST),),
        ),
    ),
    plan=Plan(
        name="Monday",
        assignments={"007": "N", "gone": "S"},
        notes={"007": "=gate 2\nearly"},
        history=(ManualChange(datetime(2026, 3, 13, 9, 30), "Move", ("B", "007"), 1.5, -2.5, "n"),),
        bound=Bound(value=99.5, fingerprint="abc", pins=frozenset({"007"}), replanned=True),
        frozen_through=FIRST,
        **{mark: frozenset({"007", mark}) for mark in MARKS},
    ),
    kept_plans=(Plan(name="Friday", assignments={"B": "S"}),),
    settings=Settings(
        method="genetic",
        alpha=0.3,
        stock_cost="peak",
        effort="quick",
        time_limit=4.5,
        seed=7,
        improve=False,
        iterations=2,
        candidates=5,
        ordering="weighted",
        beta=0.7,
        shuffle=False,
        scheduler=False,
    ),
    replan=Replan(change_cost=12.5, freeze_through=FIRST),
    thresholds=Thresholds(saving=1.25, detour=8.0),
)

LISTED = ListedLoad(
    ORDER, "007", "6", 1, "N", FIRST, LAST, "Ávila", "Shop", "S", "gate 2", "5", (Line("box", 30),)
)

# What data/format-2.dplan holds.
IN_FORMAT_2 = replace(
    IN_FORMAT_1,
    former_ids=({"007": "12"}, {"007": "9"}),
    issued=Issued(
        revision=2,
        time=datetime(2026, 3, 13, 10, 0),
        first_day=FIRST,
        loads=(LISTED,),
        told={"N": 1},
    ),
    plan=replace(IN_FORMAT_1.plan, joined_frozen=frozenset({"007"})),
    automatic_plans=frozenset({"Friday"}),
    week=replace(
        IN_FORMAT_1.week,
        orders=(
            IN_FORMAT_1.week.orders[0]._replace(latest_date=LAST, asked_date=FIRST),
            Order("B", FIRST),
        ),
        items=(Item("box", 2.5, "Box", 16), Item("lid")),
        receipts=(Receipt("N", "box", LAST, 8),),
        stock_is_snapshot=True,
        snapshot_date=FIRST,
        transfers=(Transfer("T1", "N", "S", FIRST, "box", 5, 70.5, 1, True),),
        purchases=(Purchase("N", "box", LAST, 7, True),),
        refusals=(Refusal("B", LAST),),
        shipments=(Shipment("007", "N", FIRST, 10.1),),
        shipped_through=FIRST,
        rules=replace(
            IN_FORMAT_1.week.rules,
            capacity=(
                rules.Capacity("N", 4),
                rules.Capacity("N", 0, "Sunday"),
                rules.Capacity("S", 2, LAST),
            ),
            lanes=(rules.Lane("N", "S", 80.5, 2, 24),),
            firm_customers=(rules.FirmCustomer("Shop"),),
            safety_stock=(rules.SafetyStock("N", "box", 12),),
        ),
    ),
    remedy_settings=RemedySettings(
        postpone=None, postpone_days=2, postpone_cost=150.1, transfers=False, estimate_lanes=True
    ),
    settings=replace(IN_FORMAT_1.settings, safety_days=0.5, safety_share=0.2),
)

# A new field goes into a copy of this, so that the saved files stay as they were written.
EVERYTHING = IN_FORMAT_2
