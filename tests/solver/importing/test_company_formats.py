from contextlib import suppress
from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from solver.errors import InputError
from solver.week import Line, Option, Order


def truck(name, *trips, quantity=30):
    options = "".join(
        f"<CosteTransporte><Plataforma>{at}</Plataforma><Precio>{cost}</Precio>"
        "<Demora>1</Demora></CosteTransporte>"
        for at, cost in trips or [("N", 10.125), ("S", 20)]
    )
    return (
        f"<ViajesLite><Id>{name}</Id><FechaDescarga>2026-03-03T00:00:00</FechaDescarga><Carga>"
        f"<CantidadModelo><Articulo>box</Articulo><Cantidad>{quantity}</Cantidad></CantidadModelo>"
        f"</Carga><PlataformasPosibles>{options}</PlataformasPosibles></ViajesLite>\n"
    )


def xml(*trucks, root=""):
    head = '<?xml version="1.0" encoding="utf-8"?>\n'
    return f"{head}<ArrayOfViajesLite{root}>\n{''.join(trucks)}</ArrayOfViajesLite>"


def export(first=2, level=100, warehouses="NS"):
    dates = f";{first:02}/03/2026;{first + 1:02}/03/2026;"
    return "".join(f"{at};;;\n{dates}\nbox;{level};-7;\nlid;1;25;\n\n" for at in warehouses)


@pytest.fixture
def company(folder):
    (folder.path / "rates.csv").unlink()
    (folder.path / "orders.csv").unlink()
    folder.write("orders.xml", xml(truck(1), truck(2)))
    folder.write("stock.csv", export())
    folder.write("items.csv", "\ufeffArticulo;UnidadesHueco;PrecioUnitario;\r\nbox;9;3,906\r\n\r\n")
    return folder


def test_the_three_files_make_a_week(company):
    week = company.week
    options = (Option("N", 10.125, 1), Option("S", 20, 1))
    assert week.orders[0] == Order("1", date(2026, 3, 3), (Line("box", 30),), options)
    assert (week.first_day, week.days, week.stock["S", "box"]) == (date(2026, 3, 2), 2, (100, -7))
    assert [(item.id, item.price) for item in week.items] == [("box", 3.906), ("lid", None)]
    assert not company.warnings()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_xml_is_read_whatever_its_encoding_and_namespace(company, encoding):
    company.write("orders.xml", xml(truck("ñ"), root=' xmlns="urn:orders"'), encoding)
    assert [(order.id, len(order.options)) for order in company.week.orders] == [("ñ", 2)]


def test_renaming_a_repeated_id_avoids_ids_in_use(company):
    company.write("orders.xml", xml(truck(1), truck(1), truck("1-2"), truck(1)))
    assert list(company.week.order_index) == ["1", "1-3", "1-2", "1-4"]


def test_a_warehouse_listed_twice_keeps_its_cheapest_trip(company):
    company.write("orders.xml", xml(truck(1, ("N", 9), ("N", 4))))
    assert company.week.orders[0].options == (Option("N", 4, 1),)
    assert "twice" in company.warnings()


def test_faults_of_all_files_are_reported_together(company):
    company.write("orders.xml", xml(truck(1, quantity=-3), truck(2, ("N", "NaN"))))
    company.change("stock.csv", "lid;1;", "lid;one;")
    errors = company.errors()
    assert "orders.xml, order 1, Cantidad: -3 is negative" in errors
    assert "orders.xml, order 2, Precio: “NaN” is not a number" in errors
    assert "stock.csv, row 9, column B: “one” is not a number" in errors


def test_entity_definitions_are_refused(company):
    doctype = '<!DOCTYPE a [<!ENTITY name "1">]><ArrayOf'
    company.write("orders.xml", xml(truck("&name;")).replace("<ArrayOf", doctype))
    assert "entity definitions" in company.errors()


def test_cut_off_xml_names_the_line(company):
    company.write("orders.xml", xml(truck(1), truck(2))[:-60])
    assert "orders.xml, line 4: The XML is cut off" in company.errors()


def test_no_cut_of_the_stock_changes_it_silently(company):
    text, whole = export(), company.week.stock
    for length in range(len(text)):
        company.write("stock.csv", text[:length])
        try:
            loaded = company.read()
        except InputError as error:
            assert "stock.csv" in str(error)
        else:
            stock = loaded.project.week.stock
            assert stock.items() <= whole.items()
            assert stock == whole or "cut off" in str(loaded.warnings)


def test_prices_that_may_be_cut_in_a_number_get_a_warning(company):
    company.write("items.csv", "Articulo;UnidadesHueco;PrecioUnitario\nbox;9;3")
    assert "cut off" in company.warnings()


def test_the_last_fitting_export_is_taken_unless_another_is_asked_for(company):
    company.write("stock.csv", export(level=1) + export(level=2) + export(first=20, level=3))
    assert company.read().stock_export == 2
    assert "Several stock exports fit" in company.warnings()
    first = company.read(stock_export=1)
    assert (first.project.week.stock["N", "box"][0], first.warnings) == (1, ())
    assert first.stock_exports[2] == (date(2026, 3, 20), date(2026, 3, 21))
    assert "no stock export 4" in company.errors(stock_export=4)


def test_a_faulty_cell_in_an_unused_export_does_no_harm(company):
    company.write("stock.csv", export(first=20, level="?") + export())
    assert company.week.stock["N", "box"] == (100, -7)


def test_a_block_with_other_dates_is_refused(company):
    company.write("stock.csv", export(warehouses="N") + export(first=3, warehouses="S"))
    assert "row 6: The dates of warehouse S" in company.errors()


def test_stock_of_other_warehouses_is_refused(company):
    company.write("stock.csv", export(warehouses="XY"))
    assert "stock.csv: The stock is of other warehouses" in company.errors()


@given(st.sampled_from(["orders.xml", "stock.csv", "items.csv"]), st.data())
def test_damage_raises_only_input_errors(company, name, data):
    path = company.path / name
    whole = path.read_bytes()
    start = data.draw(st.integers(0, len(whole)))
    end = start + data.draw(st.integers(0, 12))
    path.write_bytes(whole[:start] + data.draw(st.binary(max_size=4)) + whole[end:])
    with suppress(InputError):
        assert company.week.days > 0
    path.write_bytes(whole)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("N;;;\n", "N;;;\nForecast;;;\n"),
        ("S;;;\n", "S;;;\n\n2026\n"),
        (";;;\n", ";;;\nExpected stock\n"),
        ("S;;;\n", "Southern region\nS;;;\n"),
    ],
)
def test_a_title_beside_a_warehouses_row_is_not_the_warehouse(company, old, new):
    week = company.week
    company.write("stock.csv", export().replace(old, new))
    assert company.week == week
    assert "remarks, and are left out" in company.warnings()


@pytest.mark.parametrize(
    "stock",
    [
        export() + "Exported on Monday\n",
        export().replace("\n;", "\nArtículo;"),
        export().replace("25;\n", "25;\nTotal;101;18;\n"),
        export().replace("25;\n", "25;\nTotal;#REF!\n"),
    ],
)
def test_labels_and_totals_added_to_the_blocks_change_nothing(company, stock):
    week = company.week
    company.write("stock.csv", stock)
    assert company.week == week


def test_an_item_without_levels_is_no_remark(company):
    company.write("stock.csv", export().replace("lid;1;25;", "lid;;;", 1))
    assert "row 4: The row should have a quantity" in company.errors()


def test_units_per_slot_are_read_and_a_faulty_one_stops_nothing(company):
    company.write("items.csv", "Articulo;UnidadesHueco;PrecioUnitario\nbox;9;3\nlid;n/a;1\n")
    loaded = company.read()
    assert {item.id: item.units_per_slot for item in loaded.project.week.items} == {
        "box": 9,
        "lid": None,
    }
    assert any("read as empty" in str(warning) for warning in loaded.warnings)
