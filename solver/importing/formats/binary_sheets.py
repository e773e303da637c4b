"""A pass over an xls file that measures it and keeps nothing.

The file is a small file system of chained sectors ([MS-CFB]), and its workbook a run of records
([MS-XLS]). Counts and chains are checked here, since the library trusts them.
"""

import struct
from collections.abc import Iterator, Sequence

from solver.errors import InputError, Notice
from solver.importing.formats.refusals import unknown_format
from solver.importing.formats.sheet_sizes import DamagedWorkbookError, SheetSizes
from solver.text import tr

_FIRST_SPECIAL_SECTOR = 0xFFFFFFFA
_SMALL_STREAM, _SMALL_SECTOR, _ENTRY = 4096, 64, 128
_END, _PASSWORD, _SHEET, _TEXTS, _DIMENSIONS = 0x0A, 0x2F, 0x85, 0xFC, 0x200
_FORMULA, _SEVERAL_NUMBERS, _SHARED_TEXT, _FLAG_OR_ERROR = 0x06, 0xBD, 0xFD, 0x205
_CALENDAR, _ROW, _HIDDEN = 0x22, 0x208, 0x20
_CELLS = {_FORMULA, _SEVERAL_NUMBERS, _SHARED_TEXT, _FLAG_OR_ERROR, 0xD6, 0x203, 0x204, 0x27E}
_MOST_ROWS, _MOST_COLUMNS = 65_536, 256


def measure_binary(data: bytes, sizes: SheetSizes) -> None:
    book = _workbook_stream(data, sizes)
    sheets = []
    for kind, body in _records(book, 0):
        if kind == _PASSWORD:
            raise protected(sizes)
        if kind == _TEXTS and int.from_bytes(body[4:8], "little") > len(book):
            raise DamagedWorkbookError
        if kind == _CALENDAR:
            sizes.notes.is_1904 = body[0] == 1
        if kind == _SHEET:
            name = body[8:].decode("utf-16-le" if body[7] == 1 else "latin-1", errors="replace")
            sheets.append((name, int.from_bytes(body[:4], "little")))
    for name, start in sheets:
        sizes.start_sheet(name)
        for kind, body in _records(book, start):
            if kind == _DIMENSIONS:
                _check_dimensions(body)
            elif kind == _ROW and body[12] & _HIDDEN:
                row = int.from_bytes(body[:2], "little")
                sizes.sheet_notes.hidden_rows.append(range(row, row + 1))
            elif kind in _CELLS:
                _add_cells(kind, body, sizes)


def protected(sizes: SheetSizes) -> InputError:
    cause = tr("The workbook has a password. Save a copy without one.")
    return InputError(Notice(cause, sizes.place))


def _check_dimensions(body: bytes) -> None:
    top, bottom, left, right = struct.unpack_from("<HHHH" if len(body) == 10 else "<IIHH", body)
    if not (top <= bottom <= _MOST_ROWS and left <= right <= _MOST_COLUMNS + 1):
        raise DamagedWorkbookError


def _add_cells(kind: int, body: bytes, sizes: SheetSizes) -> None:
    row, column = struct.unpack_from("<HH", body)
    for step in range((len(body) - 6) // 6 if kind == _SEVERAL_NUMBERS else 1):
        sizes.add_cell(row + 1, column + step + 1)
    if kind == _FORMULA:
        sizes.add_formula(row + 1, column + 1, "0" if body[6:14] == bytes(8) else "other")
    failed_formula = kind == _FORMULA and body[6] == 2 and body[12:14] == b"\xff\xff"
    if failed_formula or (kind == _FLAG_OR_ERROR and body[7]):
        sizes.add_failure(row + 1, column + 1)


def _records(book: bytes, start: int) -> Iterator[tuple[int, bytes]]:
    while True:
        kind, length = struct.unpack_from("<HH", book, start)
        if kind == _END:
            return
        yield kind, book[start + 4 : start + 4 + length]
        start += 4 + length


def _workbook_stream(data: bytes, sizes: SheetSizes) -> bytes:
    (shift,) = struct.unpack_from("<H", data, 30)
    *counts, directory_start, _, _, small_start, small_count, more, more_count = struct.unpack_from(
        "<9I", data, 40
    )
    size = 1 << shift
    if shift not in (9, 12) or max(*counts, small_count, more_count) > len(data) // size:
        raise DamagedWorkbookError
    sectors = data[size:]
    listed = _numbers(data[76:512])
    while more < _FIRST_SPECIAL_SECTOR:
        *further, more = _numbers(sectors[more * size : (more + 1) * size])
        listed += further
        if len(listed) > len(data) // 4:
            raise DamagedWorkbookError
    used = [sector for sector in listed if sector < _FIRST_SPECIAL_SECTOR]
    if len(used) > len(data) // size or max(used) >= len(sectors) / size:
        raise DamagedWorkbookError
    table = _numbers(b"".join(sectors[at * size : (at + 1) * size] for at in used))
    directory = _chain(sectors, size, table, directory_start)
    entries = [directory[at : at + _ENTRY] for at in range(0, len(directory), _ENTRY)]
    streams = {
        entry[:64].decode("utf-16-le", errors="replace").partition("\0")[0]: entry[116:124]
        for entry in reversed(entries)
    }
    if "EncryptedPackage" in streams:
        raise protected(sizes)
    if not (found := streams.get("Workbook") or streams.get("Book")):
        raise unknown_format(sizes.place)
    start, length = _numbers(found)
    small_area_start, small_area_length = _numbers(entries[0][116:124])
    if max(length, small_area_length) > len(data):
        raise DamagedWorkbookError
    small_area = _chain(sectors, size, table, small_area_start)
    small_table = _numbers(_chain(sectors, size, table, small_start))
    if length < _SMALL_STREAM:
        return _chain(small_area, _SMALL_SECTOR, small_table, start)[:length]
    return _chain(sectors, size, table, start)[:length]


def _numbers(data: bytes) -> list[int]:
    return list(struct.unpack_from(f"<{len(data) // 4}I", data))


def _chain(sectors: bytes, size: int, table: Sequence[int], sector: int) -> bytes:
    pieces: list[bytes] = []
    while sector < _FIRST_SPECIAL_SECTOR:
        if len(pieces) * size > len(sectors) or sector * size >= len(sectors):
            raise DamagedWorkbookError
        pieces.append(sectors[sector * size : (sector + 1) * size])
        sector = table[sector]
    return b"".join(pieces)
