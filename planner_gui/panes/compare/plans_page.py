"""The plans side by side, with the buttons that keep and switch them."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence

from planner_gui.panes.compare import actions
from planner_gui.panes.compare.bars import Bar, BarCharts
from planner_gui.panes.compare.page import Page, measure_column, offer, say, two_lines
from planner_gui.panes.compare.state import Comparing
from planner_gui.spreadsheet.cells import Kind
from planner_gui.spreadsheet.sheet import Column, Sheet
from planner_gui.spreadsheet.view import SheetView
from solver.compare import measures, wording
from solver.compare.comparison import Comparison, Entry
from solver.compare.measures import Measure
from solver.text import number, tr

_FIGURES, _CHANGES, _SHARES = range(3)
_THIRD_CHARTS = (*measures.BALANCE, measures.TOTAL)
_MOST_BARS = 12
_MOST_CAUTIONS = 3


class PlansPage(Page):
    def __init__(self, state: Comparing) -> None:
        super().__init__(state)
        self.table = SheetView()
        self._buttons: dict[str, Callable[[bool], None]] = {}
        add = self._add_command
        add("keep", tr("Keep a copy…"), partial(actions.keep_current, state))
        add("import", tr("Import…"), partial(actions.import_plans, state))
        add("current", tr("Make current"), partial(actions.make_current, state))
        add("baseline", tr("Use as baseline"), lambda: actions.set_baseline(state, state.position))
        add("rename", tr("Rename…"), partial(actions.rename, state), "F2")
        add("delete", tr("Delete"), self._delete, "Del")
        self.bar.addStretch()
        self.pdf_button = self.add_button(tr("Save as PDF…"), partial(actions.save_summary, state))
        self.add_table(self.table, tr("Plans"), 2)
        self.verdict = self.add_sentence()
        self.caution = self.add_sentence("bad")
        self.add_bar()
        self.mode = self.add_choice(tr("Table"), lambda _: self.refresh())
        offer(self.mode, [tr("Figures"), tr("Change from the baseline"), tr("Change in %")], 0)
        self.third = self.add_choice(tr("Third chart"), lambda _: self.refresh())
        offer(self.third, [measure.title for measure in _THIRD_CHARTS], 0)
        self.bar.addStretch(1)
        self.charts = BarCharts([tr("Plan"), tr("Baseline")])
        self.add_picture_button(lambda: self.charts, tr("Plans compared"))
        self.column.addWidget(self.charts, 3)
        self.omission = self.add_sentence("muted")
        self.table.setSelectionBehavior(SheetView.SelectionBehavior.SelectRows)
        self.table.selection_moved.connect(self._follow_selection)
        self.setTabOrder(self.pdf_button, self.table)

    def fill(self) -> None:
        comparison, position = self.state.comparison, self.state.position
        self.table.show_sheet(_sheet(comparison, self.mode.currentIndex()))
        if self.table.current_key() != position:
            self.table.select_keys([position])
        project = self.document.project
        planned = bool(project.plan.assignments)
        self.verdict.setText(wording.verdict(comparison) or self._advice())
        cautioned = comparison.entries if planned else comparison.entries[1:]
        cautions = [text for entry in cautioned if (text := wording.caution(entry))]
        say(self.caution, "\n".join(cautions[:_MOST_CAUTIONS]))
        if not planned and not position:
            self.verdict.setText(tr("There is no current plan yet. Press Solve, or import a plan."))
        self._draw(comparison)
        enabled = {
            "keep": planned,
            "import": bool(project.week.orders),
            "current": position > 0,
            "baseline": position > 1 or (planned and not position),
            "rename": planned or position > 0,
            "delete": position > 0,
        }
        for name, enable in self._buttons.items():
            enable(enabled[name])
        self.pdf_button.setEnabled(planned or bool(project.kept_plans))

    def _advice(self) -> str:
        if self.document.project.kept_plans:
            return tr("This is the baseline: the other plans are measured against it.")
        return tr(
            "Import a plan to compare with, such as the company's. Or keep a copy of this one, "
            "and see what your next changes gain."
        )

    def _add_command(self, name: str, text: str, slot: Callable[[], object], key: str = "") -> None:
        action = QAction(text, self)
        action.setIconText(text)
        action.setObjectName(f"plans_{name}")
        action.triggered.connect(lambda: slot())
        action.setShortcut(QKeySequence(key))
        action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self.table.addAction(action)
        self.table.own_actions.append(action)
        self.add_button(text, lambda: None).setDefaultAction(action)
        self._buttons[name] = action.setEnabled

    def _delete(self) -> None:
        actions.delete(self.state, self.table.selected_rows() or [self.state.position])

    def _follow_selection(self) -> None:
        if isinstance(position := self.table.current_key(), int):
            self.state.look_at(min(position, len(self.document.project.kept_plans)))

    def _draw(self, comparison: Comparison) -> None:
        entries = wording.leading(comparison, _MOST_BARS)
        omission = tr(
            "The charts show {shown} of {total} plans. Select another in the table to see it.",
            shown=number(len(entries)),
            total=number(len(comparison.entries)),
        )
        say(self.omission, omission if len(entries) < len(comparison.entries) else "")

        def bar(entry: Entry, measure: Measure) -> Bar:
            value = entry.value(measure)
            lines = [entry.name, f"{measure.title}: {measure.text(value)}"]
            if entry is not comparison.baseline:
                change = wording.change_text(comparison, entry, measure)
                lines.append(tr("{change} from the baseline", change=change))
            return Bar(value, value, value, int(entry is comparison.baseline), "\n".join(lines))

        shown = (measures.TRANSPORT, measures.STOCK, _THIRD_CHARTS[self.third.currentIndex()])
        self.charts.show_bars(
            [wording.marked_name(entry) for entry in entries],
            [(measure, [bar(entry, measure) for entry in entries]) for measure in shown],
        )


def _sheet(comparison: Comparison, mode: int) -> Sheet:
    entries, baseline = comparison.entries, comparison.baseline

    def tone(measure: Measure, row: int) -> str:
        change = comparison.change(entries[row], measure)
        if entries[row].left_out or baseline.left_out or not round(change, 2):
            return ""
        return "good" if change < 0 else "bad"

    def shares(measure: Measure, key: str, title: str) -> Column:
        found = (comparison.share(entry, measure) for entry in entries)
        values = [None if share is None else round(100 * share, 2) for share in found]
        return Column(
            key,
            two_lines(title),
            values,
            Kind.MONEY,
            tone=partial(tone, measure),
            display=lambda value: measures.share_text(value / 100),
        )

    def column(measure: Measure) -> Column:
        if mode == _SHARES:
            return shares(measure, measure.key, measure.title)
        if mode == _CHANGES:
            changes = [comparison.change(entry, measure) for entry in entries]
            return measure_column(measure, changes, signed=True, tone=partial(tone, measure))
        return measure_column(measure, [entry.value(measure) for entry in entries])

    def name(entry: Entry) -> str:
        is_baseline = entry is baseline and len(entries) > 1
        return tr("Baseline: {name}", name=entry.name) if is_baseline else entry.name

    total, *others = map(column, comparison.measures)
    columns = [Column("plan", tr("Plan"), [*map(name, entries)], widest=24), total]
    if mode != _SHARES:
        columns.append(shares(measures.TOTAL, "change", tr("Against baseline")))
    if any(entry.left_out for entry in entries):
        counts = [entry.left_out for entry in entries]
        title = two_lines(tr("Orders left out"))
        warned = ["bad" if count else "" for count in counts].__getitem__
        columns.insert(1, Column("left", title, counts, Kind.WHOLE, tone=warned, display=number))
    return Sheet(keys=list(range(len(entries))), columns=[*columns, *others])
