"""What a single raw cell says, and how a faulty one is reported."""

import re
import unicodedata
from collections.abc import Mapping

from solver.importing.formats.grid import UNCALCULATED, Cell, RawColumn
from solver.importing.reading_log import ReadingLog
from solver.text import tr

# In English and Spanish; a row of # is what a too narrow column shows.
_FAILED_FORMULA = re.compile(
    r"#(N/[AD]|[¡¿]?(REF|VALUE|VALOR|NAME|NOMBRE|DIV/0|NUM|NULL|NULO|SPILL|ERROR|UNCALCULATED)[!?]|#{3,})"
)
_MOST_FAULTS_LISTED = 1000  # of one column


def folded(text: str) -> str:
    """Without case, accents, spaces or punctuation."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text.casefold())))


def is_blank(cell: Cell) -> bool:
    return isinstance(cell, str) and not cell.strip()


def is_failed_formula(cell: Cell) -> bool:
    return isinstance(cell, str) and bool(_FAILED_FORMULA.fullmatch(cell.strip()))


def excerpt(cell: Cell) -> str:
    text = " ".join(cell.split()) if isinstance(cell, str) else str(cell).removesuffix(".0")
    return text if len(text) <= 40 else f"{text[:40]}…"


def no_value(cell: Cell) -> str:
    """Why the cell has nothing to read, or "" if it has something."""
    if is_blank(cell):
        return tr("A value is missing.")
    if cell == UNCALCULATED:
        return tr("This formula was never calculated. Open the workbook in Excel and save it.")
    if is_failed_formula(cell):
        return tr("The cell shows “{text}” in place of a value. Mend its formula.", text=cell)
    return ""


def report(column: RawColumn, faults: Mapping[Cell, str], log: ReadingLog) -> None:
    log.check_stop()
    if faults:
        faulty = [index for index, cell in enumerate(column.cells) if cell in faults]
        for index in faulty[:_MOST_FAULTS_LISTED]:
            log.error(faults[column.cells[index]], column.place_of(index))
        if rest := faulty[_MOST_FAULTS_LISTED:]:
            log.unlisted[column.place_of(0).file] += len(rest)
