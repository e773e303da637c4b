"""The figures by which plans are compared, with their names and units."""

from dataclasses import dataclass

from solver.scoring import terms
from solver.scoring.ledger import Figures
from solver.text import current_style, mark, money, number, percent, tr

_MONEY = mark("money")


@dataclass(frozen=True)
class Measure:
    key: str  # a field of `Figures`, or a cost term's key
    _title: str
    _unit: str
    decimals: int = 0

    @property
    def title(self) -> str:
        return tr(self._title)

    @property
    def unit(self) -> str:
        if self._unit == _MONEY:
            return current_style().currency or tr("currency units")
        return tr(self._unit)

    def of(self, figures: Figures) -> float:
        return figures.terms[self.key] if self.key in figures.terms else getattr(figures, self.key)

    def text(self, value: float, *, signed: bool = False) -> str:
        write = money if self._unit == _MONEY else number
        return write(value, self.decimals, signed=signed)


def measure_of(term: terms.Term) -> Measure:
    return Measure(term.key, term.title, term.unit or _MONEY)


TOTAL = Measure("total_cost", mark("Total cost"), _MONEY)
TRANSPORT = measure_of(terms.TRANSPORT)
STOCK = measure_of(terms.STOCK)
DAILY = Measure("daily_stock_cost", mark("Stock cost, daily"), _MONEY)
PEAK = Measure("peak_stock_cost", mark("Stock cost, peak"), _MONEY)
OBJECTIVE = Measure("objective", mark("Weighted cost"), _MONEY)
AVERAGE_NEGATIVE = Measure(
    "average_negative_stock", mark("Average negative stock"), mark("units per order"), 1
)
NEGATIVE_CELLS = Measure("negative_cells", mark("Negative cells"), mark("cells"))
WORST_SHORTAGE = Measure("worst_shortage", mark("Worst shortage"), mark("units"))
POSTPONED = Measure("postponed_orders", mark("Orders put off"), mark("orders"))
TRANSFERS = Measure("transfer_trucks", mark("Transfers"), mark("trucks"))

REMEDIES = (POSTPONED, TRANSFERS)
BALANCE = (AVERAGE_NEGATIVE, NEGATIVE_CELLS, WORST_SHORTAGE)


def share_of_change(value: float, baseline: float) -> float | None:
    """None where the baseline is 0 and the value is not: no share of 0 expresses that."""
    if baseline:
        return (value - baseline) / baseline
    return None if value else 0.0


def share_text(share: float | None) -> str:
    return "" if share is None else percent(share, signed=True)
