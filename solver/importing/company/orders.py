"""The company's orders: XML with the lines and options of each truck."""

import io
import sys
from collections.abc import Iterator
from dataclasses import replace
from xml.etree.ElementTree import Element, ParseError, XMLPullParser
from xml.parsers import expat

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import iterparse

from solver.errors import InputError, Notice, Place
from solver.importing import values
from solver.importing.formats.decoding import first_characters, wide_encoding
from solver.importing.formats.grid import RawColumn
from solver.importing.formats.refusals import refuse_entities, unknown_format
from solver.importing.options import DAY_FIRST
from solver.importing.parts import OrdersPart
from solver.importing.reading_log import ReadingLog
from solver.limits import MOST_ORDERS, TOO_MANY_ORDERS, require
from solver.text import listing, tr
from solver.week import Line, Option, Order

_ROOT, _ORDER = "ArrayOfViajesLite", "ViajesLite"
_CHUNK = 1 << 16
_ENDS_EARLY = {
    expat.errors.codes[message]
    for message in (
        expat.errors.XML_ERROR_NO_ELEMENTS,
        expat.errors.XML_ERROR_UNCLOSED_TOKEN,
        expat.errors.XML_ERROR_PARTIAL_CHAR,
    )
}


class _Records:
    """The texts of one kind of element, as columns, with the order that each belongs to."""

    def __init__(self, namespace: str, *tags: str) -> None:
        self.owners: list[int] = []
        self.cells: dict[str, list[str]] = {tag: [] for tag in tags}
        self._fields = [(namespace + tag, cells) for tag, cells in self.cells.items()]

    def add(self, element: Element, owner: int) -> None:
        self.owners.append(owner)
        for tag, cells in self._fields:
            cells.append(sys.intern(element.findtext(tag, "")))


def require_orders_xml(head: bytes, chunks: Iterator[bytes], place: Place) -> None:
    """Refuses what it can before the file is held in memory."""
    start = first_characters(head, place)
    if "<!ENTITY" in start or ("<!DOCTYPE" in start and _ROOT in start):
        refuse_entities(place)
    if _ROOT not in start:
        raise unknown_format(place)
    is_wide, orders = bool(wide_encoding(head)), 0
    for chunk in chunks:
        orders += (chunk.replace(b"\0", b"") if is_wide else chunk).count(f"</{_ORDER}>".encode())
        require(orders, MOST_ORDERS, TOO_MANY_ORDERS, place)


def read_company_orders(text: str, place: Place, log: ReadingLog) -> OrdersPart:
    try:
        trucks, lines, options = _records(text, place, log)
    except ParseError as error:
        raise InputError(_syntax_error(error, place)) from None
    names = trucks.cells["Id"]

    def column(records: _Records, tag: str) -> RawColumn:
        def place_of(index: int) -> Place:
            owner = records.owners[index]
            if name := names[owner].strip():
                return replace(place, detail=tr("order {order}, {tag}", order=name, tag=tag))
            detail = tr("order at position {position}, {tag}", position=owner + 1, tag=tag)
            return replace(place, detail=detail)

        return RawColumn(records.cells[tag], place_of, ".", is_typed_by_people=False)

    ids = _distinct(values.ids(column(trucks, "Id"), log), place, log)
    dates = values.dates(column(trucks, "FechaDescarga"), log, usual=DAY_FIRST)
    zones = values.ids(column(trucks, "Zona"), log, optional=True)
    items = values.ids(column(lines, "Articulo"), log)
    quantities = values.quantities(column(lines, "Cantidad"), log)
    warehouses = values.ids(column(options, "Plataforma"), log)
    log.conventions.warehouses.update(warehouses)
    costs = values.amounts(column(options, "Precio"), log)
    delays = values.delays(column(options, "Demora"), log)

    lines_of: list[list[Line]] = [[] for _ in ids]
    for owner, line in zip(lines.owners, map(Line, items, quantities), strict=True):
        lines_of[owner].append(line)
    options_of: list[list[Option]] = [[] for _ in ids]
    for owner, option in zip(options.owners, map(Option, warehouses, costs, delays), strict=True):
        options_of[owner].append(option)
    orders = map(Order, ids, dates, map(tuple, lines_of), map(tuple, options_of), zones)
    id_columns = {"item": column(lines, "Articulo"), "warehouse": column(options, "Plataforma")}
    if any(zones):
        id_columns["zone"] = column(trucks, "Zona")
    stated = frozenset(id_columns)
    return OrdersPart(
        place, tuple(orders), lists_options=True, stated=stated, id_columns=id_columns
    )


def _records(text: str, place: Place, log: ReadingLog) -> tuple[_Records, _Records, _Records]:
    namespace = _namespace(text, place)
    trucks = _Records(namespace, "Id", "FechaDescarga", "Zona")
    lines = _Records(namespace, "Articulo", "Cantidad")
    options = _Records(namespace, "Plataforma", "Precio", "Demora")
    for owner, truck in enumerate(_elements(text, namespace + _ORDER, log)):
        trucks.add(truck, owner)
        for line in truck.iter(namespace + "CantidadModelo"):
            lines.add(line, owner)
        for option in truck.iter(namespace + "CosteTransporte"):
            options.add(option, owner)
        truck.clear()
    return trucks, lines, options


def _namespace(text: str, place: Place) -> str:
    """Entities can only be defined before the root, so the slow, safe parser need go no further."""
    if _ROOT not in text:
        raise unknown_format(place)
    try:
        _, root = next(iterparse(io.StringIO(text), events=("start",), forbid_dtd=True))
    except DefusedXmlException:
        refuse_entities(place)
    if root.tag.rpartition("}")[2] != _ROOT:
        raise unknown_format(place)
    return str(root.tag.removesuffix(_ROOT))


def _elements(text: str, tag: str, log: ReadingLog) -> Iterator[Element]:
    parser: XMLPullParser = XMLPullParser()
    for start in range(0, len(text) + _CHUNK, _CHUNK):
        log.check_stop()
        if start < len(text):
            parser.feed(text[start : start + _CHUNK])
        else:
            parser.close()
        for event in parser.read_events():
            if isinstance(element := event[-1], Element) and element.tag == tag:
                yield element


def _syntax_error(error: ParseError, place: Place) -> Notice:
    place = replace(place, detail=tr("line {line}", line=error.position[0]))
    if error.code in _ENDS_EARLY:
        return Notice(tr("The XML is cut off before its end. Export the orders again."), place)
    return Notice(tr("The XML is damaged: {reason}.", reason=expat.ErrorString(error.code)), place)


def _distinct(ids: list[str], place: Place, log: ReadingLog) -> list[str]:
    """Two orders with one id are two trucks; the later one gets a suffix."""
    taken = set(ids)
    last_suffix: dict[str, int] = {}
    distinct, renamed = [], {}
    for name in ids:
        new_name, suffix = name, last_suffix.get(name, 1)
        while name in last_suffix and new_name in taken:
            suffix += 1
            new_name = f"{name}-{suffix}"
            if new_name not in taken:
                renamed[new_name] = name
        last_suffix[name] = suffix
        taken.add(new_name)
        distinct.append(new_name)
    if renamed:
        cause = tr(
            "Several trucks share an id. All are kept, and the later ones renamed: {orders}.",
            orders=listing(f"{old} → {new}" for new, old in renamed.items()),
        )
        log.warn(cause, place, (*dict.fromkeys(renamed.values()), *renamed))
    return distinct
