"""The tables of what a plan should keep within: loading capacity and safety stock."""

from solver import rules
from solver.tables.columns import ITEM, WAREHOUSE
from solver.tables.declaration import Table, TableColumn
from solver.tables.kinds import UNITS, ValueKind, Word
from solver.text import mark

_DATE_OR_WEEKDAY = ValueKind(
    "date",
    far_dates=True,
    words=(
        Word(mark("Monday"), "lunes", "mon mo mondays lun lu"),
        Word(mark("Tuesday"), "martes", "tue tues tu tuesdays mar ma"),
        Word(mark("Wednesday"), "miércoles", "wed we wednesdays mie mi"),
        Word(mark("Thursday"), "jueves", "thu thur thurs th thursdays jue ju"),
        Word(mark("Friday"), "viernes", "fri fr fridays vie vi"),
        Word(mark("Saturday"), "sábado", "sat sa saturdays sab sabados"),
        Word(mark("Sunday"), "domingo", "sun su sundays dom do domingos"),
    ),
)

CAPACITY = Table(
    name="capacity",
    title=mark("Capacity"),
    columns=(
        WAREHOUSE,
        TableColumn(
            mark("trucks"),
            mark("Trucks"),
            "Camiones",
            UNITS,
            "trucks camiones maxtrucks maximumtrucks trucksperday camionespordia camionesdia "
            "maximocamiones maxcamiones loadingcapacity capacidadcarga capacity capacidad",
        ),
        TableColumn(
            mark("day"),
            mark("Day"),
            "Día",
            _DATE_OR_WEEKDAY,
            "day dia date fecha weekday dayweek diasemana",
            optional=True,
        ),
    ),
    row=rules.Capacity,
    key=("warehouse", "day"),
    repeated=mark("Warehouse {warehouse} already has a capacity for that day."),
    outlasts_week=True,
    explanation=mark(
        "The most trucks that a warehouse can load in a day. Give a date, a weekday, or no day "
        "for every day. A date beats a weekday, which beats every day."
    ),
)
SAFETY_STOCK = Table(
    name="safety_stock",
    title=mark("Safety stock"),
    columns=(
        WAREHOUSE,
        ITEM,
        TableColumn(
            mark("minimum"),
            mark("Minimum"),
            "Mínimo",
            UNITS,
            "minimum minimo min safetystock stockseguridad minimumstock stockminimo minstock "
            "minimumlevel minimumquantity minqty cantidadminima",
        ),
    ),
    row=rules.SafetyStock,
    key=("warehouse", "item"),
    repeated=mark("Item {item} already has a minimum at warehouse {warehouse}."),
    outlasts_week=True,
    explanation=mark(
        "The plan keeps an item at or above its minimum where that costs little. "
        "A minimum here takes the place of the reserve that is set beside Solve."
    ),
)
