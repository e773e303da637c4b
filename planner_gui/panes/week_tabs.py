"""Puts the tabs in the window, and the table commands in its Edit menu."""

from functools import partial

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QApplication

from planner_gui.frame.shell import Shell
from planner_gui.panes.network.catalogue_sheets import item_sheet
from planner_gui.panes.network.tab import NetworkTab
from planner_gui.panes.orders.tab import OrdersTab
from planner_gui.panes.stock.tab import StockTab
from planner_gui.panes.tables.pane import TablePane
from planner_gui.spreadsheet.menus import GROUPS, Command
from planner_gui.spreadsheet.notices import SelectionSum
from planner_gui.spreadsheet.view import SheetView
from solver.text import tr


class Tables(QObject):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self._shell, document = shell, shell.document
        self.orders = OrdersTab(document)
        self.stock = StockTab(document)
        self.items = TablePane(document, "items", item_sheet)
        self.items.add_row_buttons()
        self.items.view.horizontalHeader().setStretchLastSection(True)
        self.network = NetworkTab(document)
        shell.tabs.addTab(self.orders, tr("Orders"))
        shell.tabs.addTab(self.stock, tr("Stock"))
        shell.tabs.addTab(self.items, tr("Items"))
        shell.tabs.addTab(self.network, tr("Network"))
        shell.statusBar().addPermanentWidget(SelectionSum())
        self.stock.orders_wanted.connect(self.show_orders)
        self.network.loads.orders_wanted.connect(self.show_orders)
        shell.typing_guards.append(self._take_typing)
        self._add_actions()

    def active_view(self) -> SheetView | None:
        """The table with the focus, in any pane; otherwise the first one on the current tab."""
        widget = self._shell.focusWidget() or QApplication.focusWidget()
        while widget is not None and not isinstance(widget, SheetView | TablePane):
            widget = widget.parentWidget()
        if widget is not None and widget.isVisible():
            return widget.view if isinstance(widget, TablePane) else widget
        tab = self._shell.tabs.currentWidget()
        if tab is self.orders:
            return self.orders.orders.view
        return next((view for view in tab.findChildren(SheetView) if view.isVisible()), None)

    def _add_actions(self) -> None:
        shell, menu = self._shell, self._shell.menus["edit"]
        for group in GROUPS:
            menu.addSeparator()
            for command in group:
                slot = partial(self._run, command)
                action = shell.add_action("edit", command.name, tr(command.text), slot)
                # Only shown here: each table takes its own keys, and leaves other widgets theirs.
                action.setShortcuts(command.shortcuts())
                action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        shell.add_action("edit", "find", tr("&Find"), self._find, QKeySequence.StandardKey.Find)
        menu.addSeparator()
        shell.add_action("edit", "add_units", tr("Add u&nits to the stock…"), self._add_units)
        shell.add_action("view", "next_tab", tr("&Next tab"), lambda: self._turn(1), "Ctrl+PgDown")
        shell.add_action(
            "view", "previous_tab", tr("Pre&vious tab"), lambda: self._turn(-1), "Ctrl+PgUp"
        )
        shell.menus["view"].addSeparator()
        menu.aboutToShow.connect(self._enable_suitable)
        menu.aboutToHide.connect(self._enable_all)

    def _turn(self, step: int) -> None:
        """With the keys that turn a workbook's sheets, and into the tab's table."""
        if self._shell.typing_is_accepted():
            tabs = self._shell.tabs
            tabs.setCurrentIndex((tabs.currentIndex() + step) % tabs.count())
            tabs.tabBar().setFocus()
            if view := self.active_view():
                view.setFocus()

    def _take_typing(self) -> bool:
        views = self._shell.findChildren(SheetView)
        return all(view.take_entry(view.editor) for view in views if view.editor)

    def _run(self, command: Command) -> None:
        view = self.active_view()
        if view is not None and command.suits(view):
            view.setFocus()
            command.run(view)

    def _enable_suitable(self) -> None:
        view = self.active_view()
        for command in (command for group in GROUPS for command in group):
            self._shell.action(command.name).setEnabled(view is not None and command.suits(view))

    def _enable_all(self) -> None:
        for command in (command for group in GROUPS for command in group):
            self._shell.action(command.name).setEnabled(True)

    def _find(self) -> None:
        view = self.active_view()
        pane = view.parentWidget() if view else None
        if not isinstance(pane, TablePane) or not pane.search.isVisible():
            self._shell.tabs.setCurrentWidget(self.orders)
            pane = self.orders.orders
        pane.search.setFocus()
        pane.search.selectAll()

    def _add_units(self) -> None:
        self._shell.tabs.setCurrentWidget(self.stock)
        self.stock.add_units()

    def show_orders(self, orders: list[str], description: str) -> None:
        self._shell.tabs.setCurrentWidget(self.orders)
        self.orders.show_only(orders, description)


def install(shell: Shell) -> Tables:
    return Tables(shell)
