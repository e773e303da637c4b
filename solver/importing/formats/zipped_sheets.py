"""A pass over an xlsx or ods file that measures it and keeps nothing."""

import copy
import io
import posixpath
import re
import zipfile
from collections.abc import Callable
from functools import cache
from xml.parsers import expat

from solver import limits
from solver.errors import InputError, Notice, Place
from solver.importing.formats.refusals import refuse_entities, unknown_format
from solver.importing.formats.sheet_sizes import UNPACKS_TOO_LARGE, DamagedWorkbookError, SheetSizes
from solver.importing.reading_log import ReadingLog
from solver.text import tr

ArchiveCheck = Callable[[zipfile.ZipFile, Place, ReadingLog], None]
Attributes = dict[str, str]

_CHUNK = 1 << 16
_FREE_BYTES = 5 * limits.MEGABYTE
_MOST_PACKING = 200  # real sheets pack 5 to 60 times, a run of one sign 1,000 times
_FIRST = ("xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/sharedstrings.xml")
_TRUE = ("1", "true")
_DIGITS = "0123456789"


def measure_zipped(data: bytes, sizes: SheetSizes, log: ReadingLog, check: ArchiveCheck) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        members = archive.infolist()
        names = {member.filename.lower() for member in members}
        if "xl/workbook.bin" in names:
            cause = tr("Binary workbooks (xlsb) are not read. Save this one as xlsx.")
            raise InputError(Notice(cause, sizes.place))
        if not names & {"xl/workbook.xml", "content.xml"}:
            raise unknown_format(sizes.place)
        most = most_unpacked(len(data))
        unpacked = sum(member.file_size for member in members) / limits.MEGABYTE
        limits.require(unpacked, most // limits.MEGABYTE, UNPACKS_TOO_LARGE, sizes.place)
        check(archive, sizes.place, log)
        excel = _Excel(sizes)
        for member in sorted(members, key=lambda each: each.filename.lower() not in _FIRST):
            is_ods = member.filename.lower() == "content.xml"
            _walk(archive, member, _OpenDocument(sizes) if is_ods else excel, log)


def most_unpacked(size: int) -> int:
    return min(limits.MOST_UNPACKED_BYTES, _FREE_BYTES + _MOST_PACKING * size)


def _walk(
    archive: zipfile.ZipFile,
    member: zipfile.ZipInfo,
    scanner: "_Excel | _OpenDocument",
    log: ReadingLog,
) -> None:
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise DamagedWorkbookError
    parser = expat.ParserCreate()
    parser.StartDoctypeDeclHandler = lambda *_: refuse_entities(scanner.sizes.place)
    wanted = scanner.attach(parser, member.filename.lower())
    # The stated size may be a lie, and Python would stop reading there, unlike the library.
    unbounded = copy.copy(member)
    unbounded.file_size, size = 1 << 62, 0
    with archive.open(unbounded) as stream:
        while chunk := stream.read(_CHUNK):
            log.check_stop()
            if (size := size + len(chunk)) > member.file_size:
                raise DamagedWorkbookError
            if wanted:
                parser.Parse(chunk)
    if wanted:
        parser.Parse(b"", True)


def _plain(attributes: Attributes) -> Attributes:
    return {name.rpartition(":")[2]: value for name, value in attributes.items()}


@cache
def _column_number(letters: str) -> int:
    if not re.fullmatch("[A-Za-z]{1,3}", letters):
        raise DamagedWorkbookError
    return sum((ord(sign) - 64) * 26**power for power, sign in enumerate(letters.upper()[::-1]))


class _Excel:
    def __init__(self, sizes: SheetSizes) -> None:
        self.sizes = sizes
        self._names: dict[str, str] = {}  # by relationship
        self._targets: dict[str, str] = {}
        self._row = self._column = self._texts = self._text_start = 0
        self._kind = ""
        self._result: str | None = None  # of the formula in the open cell

    def attach(self, parser: expat.XMLParserType, member: str) -> bool:
        self._parser = parser
        if member in _FIRST:
            parser.StartElementHandler = self._describe
            parser.EndElementHandler = self._end_text
            return True
        sheets = [name for key, name in self._names.items() if self._targets.get(key) == member]
        if len(sheets) > 1:
            raise DamagedWorkbookError
        if sheets:
            self.sizes.start_sheet(sheets[0])
            self._row = self._column = 0
            parser.StartElementHandler = self._start
        return bool(sheets)

    def _describe(self, name: str, attributes: Attributes) -> None:
        match name.rpartition(":")[2]:
            case "sheet":
                self._names[_plain(attributes)["id"]] = attributes["name"]
            case "Relationship":
                target = attributes["Target"].lower().removeprefix("/").removeprefix("xl/")
                self._targets[attributes["Id"]] = posixpath.normpath(f"xl/{target}")
            case "sst" if int(attributes.get("uniqueCount") or 0) > limits.MOST_CELLS:
                raise DamagedWorkbookError
            case "workbookPr":
                self.sizes.notes.is_1904 |= attributes.get("date1904") in _TRUE
            case "calcPr":
                self.sizes.notes.wants_calculating = attributes.get("fullCalcOnLoad") in _TRUE
            case "si":
                self._text_start = self._parser.CurrentByteIndex

    def _end_text(self, name: str) -> None:
        if name.rpartition(":")[2] == "si":
            self.sizes.share_text(self._texts, self._parser.CurrentByteIndex - self._text_start)
            self._texts += 1

    def _start(self, name: str, attributes: Attributes) -> None:
        if ":" in name:
            name = name.rpartition(":")[2]
        if name == "c":
            self._kind = attributes.get("t", "")
            if reference := attributes.get("r"):
                letters = reference.rstrip(_DIGITS)
                self._row, self._column = int(reference[len(letters) :]), _column_number(letters)
            else:
                self._column += 1
        elif name in ("v", "is"):
            self.sizes.add_cell(self._row, self._column)
            if self._kind == "e":
                self.sizes.add_failure(self._row, self._column)
            elif self._kind == "s" and self.sizes.has_long_texts:
                self._result = "text"
                self._parser.CharacterDataHandler = self._text_index
        elif name == "row":
            self._row, self._column = int(attributes.get("r") or self._row + 1), 0
            if attributes.get("hidden") in _TRUE:
                self.sizes.sheet_notes.hidden_rows.append(range(self._row - 1, self._row))
        elif name == "f":
            self._result = None
            self._parser.EndElementHandler = self._end_in_formula

    def _end_in_formula(self, name: str) -> None:
        """Only cells with a formula pay for these handlers."""
        match name.rpartition(":")[2]:
            case "f":
                self._parser.CharacterDataHandler = self._add_to_result
            case "v" | "is" if self._kind in ("str", "inlineStr"):
                self._result = self._result or ""
            case "c":
                self._parser.EndElementHandler = self._parser.CharacterDataHandler = None
                self.sizes.add_formula(self._row, self._column, self._result)

    def _add_to_result(self, text: str) -> None:
        self._result = ((self._result or "") + text.strip())[:20] or None

    def _text_index(self, text: str) -> None:
        self._parser.CharacterDataHandler = None
        if text.isdecimal():
            self.sizes.use_text(int(text))


class _OpenDocument:
    """One element may stand for any number of equal rows, cells or spaces."""

    def __init__(self, sizes: SheetSizes) -> None:
        self.sizes = sizes
        self._row = self._column = 0
        self._rows = self._copies = 1
        self._is_bare_formula = False

    def attach(self, parser: expat.XMLParserType, member: str) -> bool:
        parser.StartElementHandler = self._start
        parser.CharacterDataHandler = self._text
        return True

    def _start(self, name: str, attributes: Attributes) -> None:
        if name in ("table:table-cell", "table:covered-table-cell"):
            self._is_bare_formula = False
            columns = _count(attributes, "table:number-columns-repeated")
            self._column += columns
            self._copies = columns * self._rows
            if any("value" in key or "formula" in key for key in attributes):
                self.sizes.add_cell(self._row, self._column)
                self._text(attributes.get("office:string-value", ""))
            if "table:formula" in attributes and self._copies == 1:
                typed = "typed" if "office:value-type" in attributes else None
                self._formula(attributes.get("office:value", typed))
            if attributes.get("calcext:value-type") == "error":
                for row in range(self._row - self._rows, self._row):
                    for column in range(self._column - columns, self._column):
                        self.sizes.add_failure(row + 1, column + 1)
        elif name == "table:table-row":
            self._rows = _count(attributes, "table:number-rows-repeated")
            self._row, self._column = self._row + self._rows, 0
            if attributes.get("table:visibility") in ("filter", "collapse"):
                self.sizes.sheet_notes.hidden_rows.append(range(self._row - self._rows, self._row))
        elif name == "text:p" and self._is_bare_formula:  # LibreOffice's result "" has no type
            self._is_bare_formula = False
            self.sizes.sheet_notes.no_result.pop()
        elif name == "table:null-date":
            self.sizes.notes.is_1904 = attributes.get("table:date-value", "").startswith("1904")
        elif name == "text:s":
            self.sizes.add_text(_count(attributes, "text:c") * self._copies)
        elif name == "table:table":
            self.sizes.start_sheet(attributes.get("table:name", ""))
            self._row = 0

    def _formula(self, result: str | None) -> None:
        self._is_bare_formula = result is None
        self.sizes.add_formula(self._row, self._column, result)

    def _text(self, text: str) -> None:
        if self._copies > 1 and not text.isspace():
            self.sizes.add_text(len(text) * self._copies)


def _count(attributes: Attributes, name: str) -> int:
    if (count := int(attributes.get(name, 1))) < 0:
        raise DamagedWorkbookError
    return count
