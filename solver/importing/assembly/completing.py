"""What a known truck keeps where its new table cannot say it."""

from solver.importing.parts import OrdersPart
from solver.tables import ORDERS
from solver.tables.week_tables import ASKED_DATE
from solver.updating.trucks import match_trucks
from solver.week import Order, Week


def completed(part: OrdersPart, base: Week, *, has_options: bool, adding: bool) -> list[Order]:
    """A truck keeps its own options only as long as it goes to the same zone."""
    unsaid = [
        column.attribute
        for column in ORDERS.row_columns
        if column.optional
        and column.name not in part.stated
        and column is not ASKED_DATE  # the update weighs an agreed date against the new one
        and not any(getattr(order, column.attribute) for order in part.orders)
    ]
    keeps_options = not part.lists_options and not has_options
    held = [
        field
        for field in (*unsaid, *["options"] * keeps_options)
        if any(getattr(order, field) for order in base.orders)
    ]
    if not held:
        return list(part.orders)
    if adding:
        earlier = {order.id: order.id for order in part.orders if order.id in base.order_index}
    else:
        unknown = (*held, *["options"] * has_options)
        blank = {field: Order._field_defaults[field] for field in unknown}
        earlier = match_trucks([order._replace(**blank) for order in base.orders], part.orders)

    def complete(order: Order) -> Order:
        old = base.orders[base.order_index[earlier[order.id]]]
        order = order._replace(**{field: getattr(old, field) for field in unsaid})
        same_trip = keeps_options and order.zone == old.zone
        return order._replace(options=old.options) if same_trip else order

    return [complete(order) if order.id in earlier else order for order in part.orders]
