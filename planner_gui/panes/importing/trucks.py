"""The preview's pages: the files, and for an update a list of the trucks of each kind."""

from collections.abc import Callable, Sequence

from PySide6.QtWidgets import QTabWidget, QWidget

from planner_gui.spreadsheet.cells import Kind
from planner_gui.spreadsheet.list_view import ListView
from planner_gui.spreadsheet.sheet import Column, Mapped, Sheet
from solver.plan import Plan
from solver.text import day, mark, number, tr
from solver.updating.notices import said_of
from solver.updating.report import Pair, Update
from solver.week import Order

_TITLES = {
    "changed": mark("Changed ({count})"),
    "removed": mark("Gone ({count})"),
    "added": mark("New ({count})"),
    "renumbered": mark("Renumbered ({count})"),
    "same": mark("The same ({count})"),
}
_DETAILS = 4  # the column that takes the room


class Pages(QTabWidget):
    def __init__(self, files: QWidget) -> None:
        super().__init__()
        self.lists: dict[str, ListView] = {}
        self._has_led = False
        self.addTab(files, tr("Files and sheets"))
        for kind in _TITLES:
            self.lists[kind] = ListView(tr("Trucks"), _DETAILS, several=True)
            self.addTab(self.lists[kind], "")
        self.show_update(None, Plan())

    def show_update(self, update: Update | None, plan: Plan) -> None:
        """`plan` is the one before the update. The first showing leads to what differs."""
        differing = update and (update.changed or update.removed or update.added)
        listed = bool(update and not update.new_week and (differing or update.renumbered))
        self.tabBar().setVisible(listed)
        if not update or not listed:
            self.setCurrentIndex(0)
            return
        for index, (kind, title) in enumerate(_TITLES.items(), start=1):
            trucks = getattr(update, kind)
            self.setTabText(index, tr(title, count=number(len(trucks))))
            self.lists[kind].show_sheet(_sheet(kind, trucks, plan))
            if trucks and not self._has_led:
                self._has_led = True
                self.setCurrentIndex(index)


def _sheet(kind: str, trucks: Sequence[Pair] | Sequence[Order], plan: Plan) -> Sheet:
    pairs = [each if isinstance(each, Pair) else Pair(each, each) for each in trucks]

    def remark(pair: Pair) -> str:
        return said_of(pair.before.id, plan) if kind == "removed" else _changes(pair)

    def column(
        key: str, title: str, value: Callable[[Pair], object], of: Kind = Kind.TEXT
    ) -> Column:
        return Column(key, title, Mapped(value, pairs), of, widest=30)

    pairs.sort(key=lambda pair: not remark(pair))
    details = Mapped(lambda pair: remark(pair) or _lines(pair.after), pairs)
    columns = (
        column("order", tr("Order"), lambda pair: "" if kind == "removed" else pair.after.id),
        column("former", tr("Former no."), lambda pair: "" if kind == "added" else pair.before.id),
        column("date", tr("Date"), lambda pair: pair.after.date, Kind.DATE),
        column("place", tr("Zone"), lambda pair: _place(pair.after)),
        Column("details", tr("Details"), details, tooltip=details.__getitem__),
    )
    return Sheet(keys=list(range(len(pairs))), columns=columns, empty_text=tr("No such trucks."))


def _changes(pair: Pair) -> str:
    sentences: dict[str, tuple[str, Callable[[Order], str]]] = {
        "date": (mark("Date: {before} → {after}."), lambda order: day(order.date)),
        "place": (mark("Goes to: {before} → {after}."), _place),
        "lines": (mark("Load: {before} → {after}."), _lines),
        "options": (mark("Its warehouses or their costs differ."), lambda _: ""),
    }
    told = (sentences[difference] for difference in pair.differences)
    return " ".join(tr(text, before=of(pair.before), after=of(pair.after)) for text, of in told)


def _place(order: Order) -> str:
    return ", ".join(filter(None, (order.zone, order.customer)))


def _lines(order: Order) -> str:
    return "; ".join(f"{item}: {number(quantity)} u" for item, quantity in order.lines)
