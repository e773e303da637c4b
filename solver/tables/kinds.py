"""What a column can hold."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

Base = Literal["id", "text", "money", "quantity", "level", "days", "date", "flag"]


class Word(NamedTuple):
    """A fixed word in a cell. Rows hold it as `english`, which is marked for translation."""

    english: str
    spanish: str
    aliases: str = ""  # further spellings, in lower case and without accents


@dataclass(frozen=True)
class ValueKind:
    """The readers, the edits and the files know each `base`; a new kind builds on one.

    A cell may hold one of the `words` in place of a value, such as a weekday in place of a date.
    """

    base: Base
    refers_to: str = ""  # what an id stands for
    words: tuple[Word, ...] = ()
    far_dates: bool = False  # they need not lie near the week

    @property
    def is_number(self) -> bool:
        return self.base in ("money", "quantity", "level", "days")

    def word(self, value: object) -> Word | None:
        return next((word for word in self.words if word.english == value), None)


ID_KINDS = ("order", "zone", "customer", "item", "warehouse")

ORDER_ID, ZONE_ID, CUSTOMER_ID, ITEM_ID, WAREHOUSE_ID = (ValueKind("id", of) for of in ID_KINDS)
TEXT = ValueKind("text")
MONEY = ValueKind("money")
UNITS = ValueKind("quantity")
LEVEL = ValueKind("level")  # units that may be negative
DAYS = ValueKind("days")
NEAR_DATE = ValueKind("date")
ANY_DATE = ValueKind("date", far_dates=True)
FLAG = ValueKind("flag")
