"""Check boxes and radio buttons that can be seen in the dark while they are not ticked."""

from PySide6.QtCore import QModelIndex, QPersistentModelIndex
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import (
    QCheckBox,
    QRadioButton,
    QStyledItemDelegate,
    QStyleOption,
    QStyleOptionButton,
    QStyleOptionViewItem,
)

from planner_gui.style import theme


class CheckBox(QCheckBox):
    def initStyleOption(self, option: QStyleOptionButton) -> None:
        super().initStyleOption(option)
        _lighten_outline(option)


class RadioButton(QRadioButton):
    def initStyleOption(self, option: QStyleOptionButton) -> None:
        super().initStyleOption(option)
        _lighten_outline(option)


class TickDelegate(QStyledItemDelegate):
    def initStyleOption(
        self, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex
    ) -> None:
        super().initStyleOption(option, index)
        _lighten_outline(option)


def _lighten_outline(option: QStyleOption) -> None:
    """Fusion draws the outline in a darker shade of the window's colour."""
    if theme.is_dark():
        palette = QPalette(option.palette)
        palette.setColor(QPalette.ColorRole.Window, theme.colour("muted"))
        option.palette = palette
