"""Separated text as a grid."""

import csv
import datetime
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from solver import limits
from solver.errors import Notice, Place
from solver.importing.formats.grid import Cell, Grid, trimmed
from solver.importing.reading_log import NotInputError, ReadingLog
from solver.text import tr

_SEPARATORS = ",;\t|"
_USUAL_DECIMAL_MARK = {",": ".", ";": ","}
_SAMPLE_LINES = 30
_SAMPLE_CHARACTERS = 1 << 16
_ROWS_BETWEEN_STOPS = 20_000
_DASHES = re.compile("--+ *")
_SEP_LINE = re.compile(r'"?sep=([^\w"\r\n])"?[,;\t]*(?=[\r\n])', re.IGNORECASE)


def grid_of_text(text: str, place: Place, log: ReadingLog) -> Grid:
    separator = _separator(text)
    rows: list[Sequence[Cell]] = []
    widths = []
    for cells in _split_rows(text, separator, place, log):
        widths.append(len(cells))
        rows.append(trimmed(cells))
    if _SEP_LINE.match(text):
        rows[0] = []
    for row, held in enumerate(rows[:_SAMPLE_LINES]):
        if held and all(_DASHES.fullmatch(str(cell)) for cell in held):  # under a query's header
            rows[row] = []
    ends_mid_line = bool(rows and rows[-1]) and not text.endswith(("\n", "\r"))
    above = [width for width, row in zip(widths[-9:-1], rows[-9:-1], strict=True) if row]
    return Grid(
        place,
        rows,
        separator=separator,
        decimal_mark=_USUAL_DECIMAL_MARK.get(separator, ""),
        widths=widths,
        ends_mid_line=ends_mid_line,
        cut_off=ends_mid_line and widths[-1] < min(above[-5:], default=0),
    ).without_margin()


def _split_rows(text: str, separator: str, place: Place, log: ReadingLog) -> Iterator[list[str]]:
    shared: dict[str, str] = {}  # most cells repeat, and a million copies cost memory
    count = 0
    try:
        reader = csv.reader(_lines(text), delimiter=separator, skipinitialspace=True, strict=True)
        for count, cells in enumerate(reader, start=1):
            if not count % _ROWS_BETWEEN_STOPS:
                log.check_stop()
            yield list(map(shared.setdefault, cells, cells))
    except csv.Error:
        cause = tr("A quotation mark is misplaced or never closed. The file may be cut off.")
        raise NotInputError(Notice(cause, replace(place, row=count + 1))) from None


def require_table_size(chunks: Iterable[bytes], place: Place) -> int:
    """The number of rows. Counting signs is quick and takes no memory."""
    counts: Counter[str] = Counter()
    rows = 0
    for chunk in chunks:
        counts.update({sign: chunk.count(sign.encode()) for sign in f"\r\n{_SEPARATORS}"})
        rows = max(counts["\r"], counts["\n"])
        limits.require(rows, limits.MOST_ROWS, limits.TOO_MANY_ROWS, place)
        cells = rows + max(counts[sign] for sign in _SEPARATORS)
        limits.require(cells, limits.MOST_CELLS, limits.TOO_MANY_CELLS, place)
    return rows


def split_again(grid: Grid, log: ReadingLog) -> Grid | None:
    """Excel leaves whole lines in column A when it expects another separator than the file's."""
    firsts = [str(row[0]) for row in grid.rows[:_SAMPLE_LINES] if row]
    own = max(";,\t", key=lambda sign: sum(sign in cell for cell in firsts))
    if 2 * sum(own in cell for cell in firsts) <= len(firsts):
        return None
    if any(isinstance(cell, datetime.date) for row in grid.rows for cell in row):
        return None
    glue = ";" if own == "," else ","
    lines = [glue.join(map(_as_text, row)) for row in grid.rows]
    if split := next((row for row, cells in enumerate(grid.rows) if len(cells) > 1), None):
        cause = tr(
            "A spreadsheet has split these rows at their commas, and they are joined again. Check "
            "the decimals: it turns 3,05 into 3,5."
        )
        log.warn(cause, grid.place_at(split))
    return grid_of_text("\n".join(lines) + "\n", grid.place, log)


def _as_text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else str(cell).removesuffix(".0")


def _lines(text: str) -> Iterator[str]:
    """In pieces, since one `StringIO` would take four bytes for every character."""
    start = 0
    while start < len(text):
        end = text.find("\n", start + _SAMPLE_CHARACTERS) + 1 or len(text)
        yield from io.StringIO(text[start:end], newline="")
        start = end


def _separator(text: str) -> str:
    """The one on most lines: a header has no decimal commas, so those never win."""
    if declared := _SEP_LINE.match(text):
        return declared[1]
    sample = re.sub('"[^"]*"', "", text[:_SAMPLE_CHARACTERS])
    lines = [line for line in re.split("[\r\n]+", sample) if line.strip()][:_SAMPLE_LINES]
    if not lines:
        return ","
    if lines[0].endswith(",") and ";" in lines[0] and all("," in line for line in lines):
        return ","  # a semicolon file that Excel split at its commas, and padded

    def fit(sign: str) -> tuple[int, int, int]:
        counts = Counter(line.count(sign) for line in lines if sign in line)
        return counts.total(), max(counts.values(), default=0), lines[0].count(sign)

    return max(_SEPARATORS, key=fit)
