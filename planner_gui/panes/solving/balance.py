"""The slider for the weight on transport."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSlider

# A shortage can cost a thousand times what a detour does, so the plan changes only where one
# weight is that many times the other. The stops crowd towards both ends.
_UPPER = (0.6, 0.7, 0.8, 0.9, 0.95, 0.98, 0.99, 0.993, 0.995, 0.997, 0.998, 0.999, 0.9995, 0.9998)
STOPS = (0.0, *(round(1 - stop, 4) for stop in reversed(_UPPER)), 0.5, *_UPPER, 1.0)


class BalanceSlider(QSlider):
    def __init__(self) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self.setRange(0, len(STOPS) - 1)
        self.setPageStep(5)
        self.setTickPosition(QSlider.TickPosition.TicksBelow)
        self.setTickInterval(STOPS.index(0.5))

    @property
    def alpha(self) -> float:
        return STOPS[self.value()]

    def show_alpha(self, alpha: float) -> None:
        self.setValue(min(range(len(STOPS)), key=lambda stop: abs(STOPS[stop] - alpha)))
