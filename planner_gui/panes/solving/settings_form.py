"""The solver's settings. Each change is an undoable step on the project."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from typing import Any

from PySide6.QtCore import QEvent, QObject, QSignalBlocker, Qt
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDoubleSpinBox,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from planner_gui.frame.document import Change, Document
from planner_gui.panes.solving import wording
from planner_gui.panes.solving.balance import BalanceSlider
from planner_gui.widgets.plain import PlainLabel, plain_tooltip
from planner_gui.widgets.ticks import CheckBox
from solver.settings import EFFORTS, METHODS, ORDERINGS, STOCK_COSTS, Settings
from solver.text import tr


class SettingsForm(QWidget):
    """Each control is named after its field of `Settings`."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._controls: list[tuple[QWidget, Callable[[Any], object]]] = []
        self.advanced = QWidget()
        self.advanced.hide()
        self.advanced_button = QToolButton()
        self.advanced_button.setText(tr("Advanced"))
        self.advanced_button.setCheckable(True)
        self.advanced_button.setAutoRaise(True)
        self.advanced_button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.advanced_button.toggled.connect(self._unfold)
        self._unfold(False)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(8, 4, 8, 4)
        layout.addLayout(self._main_form())
        layout.addWidget(self.advanced_button)
        layout.addWidget(self.advanced)
        layout.addStretch()
        self._fill_advanced()
        self._show(document.project.settings)
        document.changed.connect(self._follow)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        # Scrolling the pane must not change the setting that passes under the pointer.
        if event.type() == QEvent.Type.Wheel and watched is not self.focusWidget():
            event.ignore()
            return True
        return False

    def _main_form(self) -> QFormLayout:
        form = _form()
        _add_row(form, self._choice("method", METHODS, wording.METHODS), stacked=True)
        _add_row(form, self._choice("effort", EFFORTS, wording.EFFORTS), stacked=True)
        _add_row(form, self._choice("stock_cost", STOCK_COSTS, wording.STOCK_COSTS), stacked=True)
        _add_row(form, self._number("alpha", 0, 1, decimals=5, step=0.01))
        slider = BalanceSlider()
        slider.valueChanged.connect(lambda: self._set("alpha", slider.alpha, merge=True))
        self._register("alpha", slider, slider.show_alpha)
        form.addRow(slider)
        ends = QHBoxLayout()
        left = PlainLabel(tr("Less shortage"), wrap=True, tone="muted")
        right = PlainLabel(tr("Less transport"), wrap=True, tone="muted")
        right.setAlignment(Qt.AlignmentFlag.AlignRight)
        ends.addWidget(left)
        ends.addWidget(right)
        form.addRow(ends)
        return form

    def _fill_advanced(self) -> None:
        form = _form()
        self.advanced.setLayout(form)
        controls = (
            self._number("safety_share", 0, 1, decimals=2, step=0.05),
            self._switch("improve"),
            self._number("time_limit", 0, 86_400, decimals=1, zero=tr("None")),
            self._number("seed", 0, 999_999_999),
            self._number("iterations", 0, 100_000, zero=tr("By effort")),
            self._number("candidates", 1, 1000),
            self._choice("ordering", ORDERINGS, wording.ORDERINGS),
            self._number("beta", 0, 100, decimals=2, step=0.1),
            self._switch("shuffle"),
            self._switch("scheduler"),
        )
        for control in controls:
            _add_row(form, control, stacked=isinstance(control, QComboBox))
            help_line = PlainLabel(wording.help_of(control.objectName()), wrap=True, tone="muted")
            help_line.setContentsMargins(0, 0, 0, 6)
            form.addRow(help_line)
        reset = QPushButton(tr("Restore the defaults"))
        reset.setObjectName("default_settings")
        reset.clicked.connect(self._restore_defaults)
        form.addRow(reset)

    def _choice(self, field: str, values: Iterable[str], texts: Mapping[str, str]) -> QWidget:
        box = QComboBox()
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        for value in values:
            box.addItem(tr(texts.get(value, value)), value)
        box.view().setMinimumWidth(box.view().sizeHintForColumn(0) + 30)
        box.currentIndexChanged.connect(lambda: self._set(field, box.currentData()))
        return self._register(field, box, lambda value: box.setCurrentIndex(box.findData(value)))

    def _switch(self, field: str) -> QWidget:
        box = CheckBox(wording.label_of(field))
        box.toggled.connect(lambda checked: self._set(field, checked))
        return self._register(field, box, box.setChecked)

    def _number(
        self, field: str, low: int, high: int, decimals: int = 0, step: float = 1, zero: str = ""
    ) -> QWidget:
        """With a text for `zero`, 0 stands for None."""
        box = _ShortNumberBox()
        box.setDecimals(decimals)
        box.setRange(low, high)
        box.setSingleStep(step)
        box.setSpecialValueText(zero)
        box.setAlignment(Qt.AlignmentFlag.AlignRight)
        box.setFixedWidth(box.fontMetrics().horizontalAdvance(zero or "0.00000") + 36)

        def store(value: float) -> None:
            exact = value if decimals else int(value)
            self._set(field, None if zero and not value else exact, merge=True)

        def show(value: float | None) -> None:
            if box.value() != (value or 0):  # else it would rewrite what is being typed
                box.setValue(value or 0)

        box.valueChanged.connect(store)
        return self._register(field, box, show)

    def _register(self, field: str, control: QWidget, show: Callable[[Any], object]) -> QWidget:
        control.setObjectName(field)
        control.setAccessibleName(wording.label_of(field))
        control.setToolTip(plain_tooltip(wording.help_of(field)))
        control.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        control.installEventFilter(self)
        self._controls.append((control, show))
        return control

    def _set(self, field: str, value: Any, *, merge: bool = False) -> None:
        project = self._document.project
        settings = replace(project.settings, **{field: value})
        name = tr("Change “{setting}”", setting=wording.label_of(field))
        self._document.apply(name, replace(project, settings=settings), merge=merge)

    def _restore_defaults(self) -> None:
        project = replace(self._document.project, settings=Settings())
        self._document.apply(tr("Restore the default settings"), project)

    def _follow(self, change: Change) -> None:
        if change.before.settings is not change.after.settings:
            self._show(change.after.settings)

    def _show(self, settings: Settings) -> None:
        for control, show in self._controls:
            field = control.objectName()
            with QSignalBlocker(control):
                show(getattr(settings, field))
            control.setEnabled(_has_effect(field, settings))

    def _unfold(self, unfolded: bool) -> None:
        self.advanced.setVisible(unfolded)
        arrow = Qt.ArrowType.DownArrow if unfolded else Qt.ArrowType.RightArrow
        self.advanced_button.setArrowType(arrow)


class _ShortNumberBox(QDoubleSpinBox):
    """Shows 0.5 as that, yet has the decimals for a trade-off point such as 0.9996."""

    def textFromValue(self, value: float) -> str:
        text = super().textFromValue(value)
        return (
            text.rstrip("0").removesuffix(self.locale().decimalPoint()) if self.decimals() else text
        )


def _has_effect(field: str, settings: Settings) -> bool:
    if settings.method == "greedy":
        return field in ("method", "alpha", "stock_cost", "safety_share")
    return field != "beta" or settings.ordering == "weighted"


def _form() -> QFormLayout:
    form = QFormLayout()
    form.setContentsMargins(0, 0, 0, 0)
    form.setVerticalSpacing(4)
    return form


def _add_row(form: QFormLayout, control: QWidget, *, stacked: bool = False) -> None:
    if isinstance(control, QCheckBox):
        form.addRow(control)
        return
    label = QLabel(control.accessibleName())
    label.setBuddy(control)
    label.setWordWrap(not stacked)
    row = QVBoxLayout() if stacked else QHBoxLayout()
    row.setSpacing(2)
    row.setContentsMargins(0, 0, 0, 4 if stacked else 0)
    row.addWidget(label, 0 if stacked else 1)
    row.addWidget(control)
    form.addRow(row)
