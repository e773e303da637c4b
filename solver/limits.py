"""How much input is accepted. Each limit leaves room for a hundred weeks of 2,000 orders."""

from solver.errors import InputError, Notice, Place
from solver.text import mark, number, tr
from solver.week import Week

MEGABYTE = 10**6

MOST_FILE_BYTES = 600 * MEGABYTE  # the company's XML takes 1.3 kB an order, and twice in UTF-16
MOST_TABLE_BYTES = 150 * MEGABYTE  # of a CSV file, a JSON plan or a workbook
MOST_UNPACKED_BYTES = 800 * MEGABYTE
MOST_ROWS = 3_000_000  # of a CSV file
MOST_CELLS = 20_000_000  # of a CSV file or a workbook
MOST_NESTING = 50  # of tables in a web page, of elements in XML, or of parts in MHTML
MOST_ZIPPED_FILES = 200
MOST_ORDERS = 250_000
MOST_OPTIONS = 15_000_000  # of all orders, once each has its zone's rates
MOST_DAYS = 366
MOST_LEDGER_CELLS = 5_000_000
LARGEST_NUMBER = 10**12  # sums of such numbers stay exact in floating point
LONGEST_DELAY = 3650
FIRST_YEAR, LAST_YEAR = 1900, 2999

TOO_MANY_ORDERS = mark("There are more than {limit} orders, which is the limit. Split the input.")
TOO_MANY_ROWS = mark("The file has more than {limit} rows, which is the limit.")
TOO_MANY_CELLS = mark("The file has more than {limit} cells, which is the limit.")


def require(count: float, limit: int, refusal: str, place: Place) -> None:
    """`refusal` is a marked text with the field `{limit}`."""
    if count > limit:
        raise InputError(Notice(tr(refusal, limit=number(limit)), place))


def require_size(size: int, limit: int, place: Place) -> None:
    refusal = mark("The file is larger than {limit} MB, which is the limit for its kind.")
    require(size / MEGABYTE, limit // MEGABYTE, refusal, place)


def require_horizon(days: int, place: Place) -> None:
    refusal = mark("The stock spans more than {limit} days, which is the limit. Check its dates.")
    require(days, MOST_DAYS, refusal, place)


def require_plannable(week: Week, place: Place) -> None:
    """Call it before compiling: a few small tables can multiply to very large arrays."""
    require(len(week.orders), MOST_ORDERS, TOO_MANY_ORDERS, place)
    require_horizon(week.days, place)
    require(
        len(week.warehouses) * len(week.items) * week.days,
        MOST_LEDGER_CELLS,
        mark("Warehouses × items × days come to more than {limit} cells, which is the limit."),
        place,
    )
    require(
        sum(len(week.options_of(order)) for order in week.orders),
        MOST_OPTIONS,
        mark("The orders have more than {limit} options in all, which is the limit."),
        place,
    )
