"""The solver's settings in a planner's words."""

from solver.text import mark, tr

METHODS = {
    "greedy": mark("Greedy (baseline)"),
    "grasp": mark("GRASP (recommended)"),
    "genetic": mark("Genetic"),
}
EFFORTS = {"quick": mark("Quick"), "normal": mark("Normal"), "thorough": mark("Thorough")}
STOCK_COSTS = {"daily": mark("Daily: each day short"), "peak": mark("Peak: buy it once")}
ORDERINGS = {
    "warehouses": mark("Fewest warehouses"),
    "warehouses-items": mark("Fewest warehouses, then units"),
    "warehouses-delay": mark("Fewest warehouses, then delay"),
    "delay-items": mark("Longest delay, then units"),
    "normalised": mark("Warehouses and delay alike"),
    "weighted": mark("Warehouses and weighted delay"),
}

# The label and the line of help of each field of `Settings`.
_FIELDS = {
    "method": (
        mark("Method"),
        mark("GRASP and genetic weigh transport against shortages. Greedy weighs transport only."),
    ),
    "effort": (mark("Effort"), mark("More effort takes longer and comes closer to the best plan.")),
    "stock_cost": (
        mark("Stock cost"),
        mark("Daily charges a missing unit for each day that it is missing. Peak charges it once."),
    ),
    "alpha": (
        mark("Weight on transport"),
        mark("Alpha: at 0 only shortages count, at 1 only transport, and halfway both alike."),
    ),
    "safety_share": (
        mark("Reserve weight"),
        mark("A unit below its minimum weighs this share of a missing unit."),
    ),
    "improve": (
        mark("Improve the plan"),
        mark("Refines the first plan and proves how close to the best it is."),
    ),
    "time_limit": (
        mark("Time limit (s)"),
        mark("Stops after this long and keeps the best plan so far."),
    ),
    "seed": (mark("Seed"), mark("The same seed gives the same plan. Another may differ a little.")),
    "iterations": (mark("Attempts"), mark("How many first plans to build. The best is kept.")),
    "candidates": (mark("Candidates"), mark("How many waiting orders compete to be placed next.")),
    "ordering": (mark("Place first"), mark("Which orders get the first pick of the stock.")),
    "beta": (mark("Delay weight"), mark("Beta: how much delay counts in the weighted ordering.")),
    "shuffle": (mark("Shuffle ties"), mark("Each attempt takes similar orders in a new sequence.")),
    "scheduler": (
        mark("Steer the weight"),
        mark("While building, gives stock more weight whenever an order causes a shortage."),
    ),
}


def label_of(field: str) -> str:
    return tr(_FIELDS[field][0])


def help_of(field: str) -> str:
    return tr(_FIELDS[field][1])
