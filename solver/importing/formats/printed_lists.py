"""A list as it is printed: columns between bars or lined up by spaces, rules and page headers."""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import pairwise

from solver import limits
from solver.errors import InputError, Notice, Place
from solver.importing.formats.grid import Cell, Grid, trimmed
from solver.importing.reading_log import ReadingLog
from solver.text import listing, tr

_HEAD_LINES, _HEAD_CHARACTERS = 60, 1 << 16
_SAMPLE_LINES, _WIDEST_LIST = 2000, 2000
_ROWS_BETWEEN_STOPS = 20_000
_PLAIN_BOXES = str.maketrans(
    dict.fromkeys("│┃║¦", "|")
    | dict.fromkeys("─━═", "-")
    | dict.fromkeys("┌┬┐├┼┤└┴┘╔╦╗╠╬╣╚╩╝", "+")
)
_LINE_END = re.compile(r"\r\n?|\n")
_HEADING = re.compile(r"\S+(?: \S+)*")
_DASHES = re.compile(r"[-=_]+")
_TOTALS_MARK = re.compile(r"[|\s]*\*+[ |]")  # SAP's
_ROW_COUNT = re.compile(r"\(?\d+ (rows?|filas?)\b")


@dataclass(frozen=True)
class _Columns:
    first_line: int  # of the table; titles stand above it
    split: Callable[[str], list[str] | None]  # None for a line that does not fit
    resembles_row: Callable[[str], bool]


def grid_of_list(text: str, place: Place, log: ReadingLog) -> Grid | None:
    """None for text that is no such list. Each line stays a row, so that messages can name it."""
    head = _lines(text[:_HEAD_CHARACTERS])[:_HEAD_LINES]
    if not any(map(_is_rule, head)):
        return None
    lines = _lines(text)
    if not (columns := _between_bars(head) or _lined_up(head, lines)):
        return None
    titles = {_pattern(line) for line in lines[: columns.first_line]}
    rows: list[list[Cell]] = [[] for _ in lines]
    left_out, count = [], 0
    for row in range(columns.first_line, len(lines)):
        if not row % _ROWS_BETWEEN_STOPS:
            log.check_stop()
        line = lines[row]
        if not line or _is_rule(line) or _pattern(line) in titles or _ROW_COUNT.match(line):
            continue
        cells = None if _TOTALS_MARK.match(line) else columns.split(line)
        if cells is not None:
            rows[row] = trimmed(cells)
            count += len(cells)
            limits.require(count, limits.MOST_CELLS, limits.TOO_MANY_CELLS, place)
        elif _TOTALS_MARK.match(line) or not columns.resembles_row(line):
            left_out.append(str(row + 1))
        else:
            cause = tr("This line does not fit the list's columns. It may be wrapped or cut off.")
            raise InputError(Notice(cause, replace(place, row=row + 1)))
    cause = tr(
        "These rows are totals or remarks, and are left out: {rows}.", rows=listing(left_out)
    )
    remarks = (Notice(cause, place),) if left_out else ()
    # Above the header, a title on its own can say that these are a plan's results.
    for row, line in enumerate(lines[: columns.first_line]):
        rows[row] = [] if _is_rule(line) else trimmed([line.strip("| ")])
    return Grid(place, rows, remarks=remarks).without_margin()


def _lines(text: str) -> list[str]:
    text = text if text.isascii() else text.translate(_PLAIN_BOXES)
    return [line.rstrip() for line in _LINE_END.split(text.replace("\f", ""))]


def _is_rule(line: str) -> bool:
    return not line.strip(" -=_+|:") and any(sign * 3 in line for sign in "-=_")


def _pattern(line: str) -> str:
    """The same for a title on every page."""
    return re.sub(r"[\d\s]+", " ", line).strip()


def _between_bars(head: list[str]) -> _Columns | None:
    barred = [line for line in head if "|" in line.strip(" |") and not _is_rule(line)]
    others = sum(bool(re.search("[,;\t]", line)) and "|" not in line for line in head)
    if len(barred) <= others or not barred or any('"|"' in line for line in barred):
        return None
    counts = Counter(line.count("|") for line in barred)
    count = max(counts, key=lambda count: (counts[count] * count, count))
    header = next(line for line in barred if line.count("|") == count)
    bars = [at for at, sign in enumerate(header) if sign == "|"]
    is_closed = header.endswith("|")

    def split(line: str) -> list[str] | None:
        if line.count("|") == count and (line.endswith("|") or not is_closed):
            return [cell.strip() for cell in line.split("|")]
        if len(line) > bars[-1] and all(line[at] == "|" for at in bars):  # a text holds a bar
            return [line[a + 1 : b].strip() for a, b in pairwise((-1, *bars, len(line)))]
        return None

    def resembles_row(line: str) -> bool:
        is_boxed_title = line.count("|") == 2 and line.lstrip()[0] == line[-1] == "|"
        return "|" in line and not is_boxed_title

    return _Columns(head.index(header), split, resembles_row)


def _lined_up(head: list[str], lines: list[str]) -> _Columns | None:
    """The header is the line above a rule that has the most headings, and fewest digits."""
    spans = {
        row: _spans(line, below)
        for row, (line, below) in enumerate(pairwise(head))
        if _is_rule(below) and not _is_rule(line) and not re.search("[;\t]|,.*,", line)
    }
    first = max(
        spans, key=lambda row: (len(spans[row]), -sum(map(str.isdigit, head[row]))), default=None
    )
    if first is None or len(spans[first]) < 2 or len(head[first]) > _WIDEST_LIST:
        return None
    titles = {_pattern(line) for line in lines[:first]}
    sample = lines[first : first + _SAMPLE_LINES]
    sample = [line for line in sample if not _is_rule(line) and _pattern(line) not in titles]
    if 2 * sum(
        bool(re.search("[;\t]|,.*,.*,", line)) and "  " not in line for line in sample
    ) > len(sample):
        return None

    def cut(gap: range) -> int:
        return min(gap, key=lambda at: (sum(line[at : at + 1] > " " for line in sample), -at))

    cuts = [cut(range(left[1], right[0])) for left, right in pairwise(spans[first])]

    def split(line: str) -> list[str] | None:
        cells = [line[start:end].strip() for start, end in pairwise((0, *cuts, len(line)))]
        fits = all(line[at : at + 1] <= " " for at in cuts)
        return cells if fits and sum(map(bool, cells)) > 1 else None

    def resembles_row(line: str) -> bool:
        gaps = sum(line[at : at + 1] == " " for at in cuts)
        return 2 * gaps >= len(cuts) and len(line.split()) >= max(2, len(cuts))

    return _Columns(first, split, resembles_row)


def _spans(header: str, rule: str) -> list[tuple[int, int]]:
    """Each column has dashes of its own, or else two spaces part the headings."""
    dashes = [found.span() for found in _DASHES.finditer(rule)]
    if len(dashes) > 1 and header.strip():
        return dashes
    return [found.span() for found in _HEADING.finditer(header)]
