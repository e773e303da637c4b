"""A plan that was made while the week's trucks bore other ids."""

from collections.abc import Mapping, Sequence

from solver.plan import Plan
from solver.project import Project
from solver.updating.trucks import match_trucks
from solver.week import Order, Week

_CLEAR_LEAD = 0.05  # of the renumbered trucks


def ids_by_orders(orders: Sequence[Order], week: Week) -> dict[str, str]:
    """From the ids of the plan's own `orders` to the week's. Empty if they have not changed."""
    earlier = match_trucks(orders, week.orders)
    if all(new == old for new, old in earlier.items()):
        return {}
    return {old: new for new, old in earlier.items()}


def ids_by_fit(plan: Plan, project: Project) -> dict[str, str]:
    """From a former numbering to the project's ids, if the plan fits that one clearly better."""
    if not project.former_ids:
        return {}
    week, current = project.week, project.plan.assignments
    usable = {o.id: {option.warehouse for option in week.options_of(o)} for o in week.orders}

    def fit(former: Mapping[str, str]) -> int:
        places = ((order, plan.assignments.get(name)) for order, name in former.items())
        return sum(
            (at in usable.get(order, ())) + (at == current.get(order, "")) for order, at in places
        )

    best = max(project.former_ids, key=fit)
    lead = fit(best) - fit({order: order for order in usable})
    renumbered = sum(order != name for order, name in best.items())
    if lead <= max(1, _CLEAR_LEAD * renumbered):
        return {}
    return {name: order for order, name in best.items()}


def former_numbers(project: Project) -> dict[str, str]:
    """For each renumbered order, the ids that it bore, the latest first."""
    names: dict[str, dict[str, None]] = {}
    issued = project.issued.former_numbers if project.issued else {}
    for former in (*project.former_ids, issued):
        for order, name in former.items():
            if name != order:
                names.setdefault(order, {})[name] = None
    return {order: ", ".join(former) for order, former in names.items()}
