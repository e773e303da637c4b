"""Orders in one table and their lines in another, as databases keep them."""

from collections.abc import Sequence

from solver.errors import Place
from solver.importing.formats.grid import Cell
from solver.importing.shapes.sheet import Gathered, Sheet, lacking, layouts_of
from solver.importing.tables.derived import derived, open_header, padded
from solver.importing.tables.headers import HEADER_SEARCH_ROWS, FoundTable, header_at, table_at
from solver.importing.tables.layouts import Layout
from solver.importing.tables.week_ids import id_key
from solver.importing.values import id_of
from solver.tables import OPTIONS, ORDERS, PLAN
from solver.text import listing, mark, tr

HEADS, LINES = mark("Orders, without their lines"), mark("Lines of the orders")

_OF_A_LINE = ("item", "quantity")


def find_heads_and_lines(sheets: Sequence[Sheet]) -> None:
    """Either may pass for a plan or for options if it names a warehouse."""
    open_to = [s for s in sheets if not s.table or s.holds(PLAN) or s.holds(OPTIONS)]
    open_to = [sheet for sheet in open_to if not sheet.grid.exported]
    if not open_to:
        return
    layout = layouts_of(ORDERS)[0]
    of_lines = lacking(layout, "date")
    lines = [(s, table) for s in open_to if (table := _found(s, of_lines))]
    whole = [(s, s.table) for s in sheets if s.table and s.holds(ORDERS) and not s.shape]
    others = [s for s in open_to if all(s is not sheet for sheet, _ in lines)]
    of_heads = lacking(layout, *_OF_A_LINE)
    if whole:
        # Lines that have a date are orders already, and may only lack their zone.
        lines = [(sheet, table) for sheet, table in whole if "zone" not in table.fields]
        of_heads = of_heads._replace(
            required=("order", "zone"), optional=("date", *lacking(of_heads, "zone").optional)
        )
    heads = [(s, t) for s in others if (t := _found(s, of_heads)) and _could_be_heads(s, t)]
    heads = [(s, t) for s, t in heads if not (whole and s.holds(PLAN) and not t.doubt)]
    if lines and heads and _ids(lines[0][1]) & {key for _, t in heads for key in _ids(t)}:
        for shape, found in ((LINES, lines), (HEADS, heads)):
            for sheet, table in found:
                sheet.table, sheet.shape = table, shape


def _found(sheet: Sheet, layout: Layout) -> FoundTable | None:
    for row in range(min(len(sheet.grid.rows), HEADER_SEARCH_ROWS)):
        header = header_at(sheet.grid, row, sheet.log.options)
        if not (match := header.match(layout)).missing:
            return table_at(sheet.grid, row, header, match)
    return None


def _could_be_heads(sheet: Sheet, table: FoundTable) -> bool:
    said = header_at(sheet.grid, table.header_row, sheet.log.options).own
    return "item" not in said and "pinned" not in said and not sheet.holds(OPTIONS)


def _ids(table: FoundTable) -> set[str]:
    return set(map(id_key, set(table.column("order").cells))) - {""}


def with_lines_joined(tables: Sequence[Gathered]) -> list[Gathered]:
    heads = [each for each in tables if each.sheets[0].shape == HEADS]
    lines = [each for each in tables if each.sheets[0].shape == LINES]
    rest = [each for each in tables if each.sheets[0].shape not in (HEADS, LINES)]
    if not heads or not lines:
        return rest
    # More than one of either overlap, and are then refused as any two tables of one kind are.
    pairs = [(heads[0], each) for each in lines] + [(each, lines[0]) for each in heads[1:]]
    return rest + [Gathered(_joined(*pair), (*pair[0].sheets, *pair[1].sheets)) for pair in pairs]


def _joined(of_heads: Gathered, of_lines: Gathered) -> FoundTable:
    """A row for each line, in the order of the heads. What a line says itself comes first."""
    heads, lines = of_heads.table, of_lines.table
    head_rows = _head_rows(of_heads)
    keys = {cell: id_key(cell) for cell in set(lines.column("order").cells)}
    by_order: dict[str, list[int]] = {key: [] for key in head_rows}
    for row, cell in zip(lines.rows, lines.column("order").cells, strict=True):
        if keys[cell] in by_order:
            by_order[keys[cell]].append(row)
        else:
            cause = tr("Order {order} has lines, but is not among the orders.", order=id_of(cell))
            of_lines.log.error(cause, lines.grid.place_at(row, lines.fields["order"]))
    if empty := [head_rows[key] for key, its in by_order.items() if not its]:
        names = heads.only(empty).column("order").cells
        cause = tr(
            "These orders have no lines, and are left out: {orders}.",
            orders=listing(map(id_of, names)),
        )
        of_heads.log.warn(cause, heads.grid.place)
    width = len(lines.header)
    sources = [(lines.header_row, heads.header_row)]
    sources += [(row, head_rows[key]) for key, its in by_order.items() for row in its]
    rows: list[Sequence[Cell]] = [[*open_header(lines), *open_header(heads)]]
    rows += ([*padded(lines.grid.rows[n], width), *heads.grid.rows[h]] for n, h in sources[1:])

    def origin(row: int, column: int | None) -> Place:
        line, head = sources[row]
        if column is not None and column >= width:
            return heads.grid.place_at(head, column - width)
        return lines.grid.place_at(line, column)

    from_heads = {field: width + column for field, column in heads.fields.items()}
    fields = from_heads | {f: column for f, column in lines.fields.items() if f != "order"}
    joined = derived(lines, layouts_of(ORDERS)[0], rows, fields, origin)
    return joined.leaving_out({*from_heads.values(), lines.fields["order"]})


def _head_rows(heads: Gathered) -> dict[str, int]:
    table, rows = heads.table, dict[str, int]()
    for row, cell in zip(table.rows, table.column("order").cells, strict=True):
        first = rows.setdefault(id_key(cell), row)
        if any(table.grid.cell(first, n) != table.grid.cell(row, n) for n in table.fields.values()):
            cause = tr(
                "This differs from an earlier row of order {order}. Give each truck its own id.",
                order=id_of(cell),
            )
            heads.log.error(cause, table.grid.place_at(row))
    return rows
