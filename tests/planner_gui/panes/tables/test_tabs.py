from PySide6.QtCore import Qt

from solver.week import Line, Option


def test_a_week_is_built_from_nothing_and_solved(bare_hands, qtbot):
    hands, network = bare_hands, bare_hands.tables.network
    hands.turn_to("warehouses").click(0, "warehouse").type("N\tNorth\nS\tSouth\n")
    hands.turn_to("items").click(0, "item").type("crate\t10\n")
    hands.turn_to("rates").click(0, "zone").type("Vigo\tNorth\t100\nVigo\tsouth\t150\n")
    network.topics.setCurrentRow(network.pages.indexOf(network.horizon))
    for box, text in ((network.horizon.first_day, "2026-03-16"), (network.horizon.days, "2")):
        box.selectAll()
        qtbot.keyClicks(box, text)
        qtbot.keyClick(box, Qt.Key.Key_Return)
    hands.turn_to("stock").click(0, "2026-03-16").type("100\t100\n50\t50\n")
    hands.turn_to("orders").click(0, "order")
    hands.type("big\t2026-03-16\tVigo\t\tcrate\t90\nsmall\t2026-03-17\tVigo\t\tcrate\t40\n")

    hands.window.action("solve").trigger()
    qtbot.waitUntil(lambda: bool(hands.plan.assignments), timeout=20_000)
    assert hands.window.tabs.currentIndex() == 0
    assert hands.turn_to("orders").column("warehouse") == ["North", "South"]
    assert hands.document.evaluation.figures.total_cost == 250
    assert hands.document.evaluation.bound is not None
    hands.click(0, "quantity").type("95\n")
    assert hands.document.evaluation.bound is None


def test_the_plan_is_edited_in_the_order_table(hands):
    hands.click(1, "warehouse").type("south\n")
    assert (hands.column("cost")[1], hands.plan.pins) == ("150.00", {"10"})
    assert hands.plan.history[0].stock_change == -60
    assert not hands.click(1, "pinned").press("Space").plan.pins
    assert "not an option" in hands.click(3, "warehouse").type("North\n").refusal


def test_a_suggestion_is_taken_with_one_enter(hands):
    hands.click(0, "warehouse").type("so").press("Down").press("Return")
    assert hands.plan.assignments["9"] == "S" and hands.view.editor is None


def test_orders_are_added_duplicated_and_deleted(hands):
    hands.click(0, "zone").press("Ctrl+Shift+D")
    assert hands.document.selected_orders == ("12",)
    hands.press("Ins")
    hands.click(0, "order").extend_to(1, "marks").press("Del")
    assert hands.column("order") == ["11", "2", "12", "13"]
    assert hands.column("marks")[2:] == ["No warehouse, Edited", "No option, Edited"]


def test_a_renamed_order_stays_selected(hands):
    hands.click(0, "order").type("A\t")
    assert hands.document.selected_orders == ("A",)
    assert hands.turn_to("lines").column("quantity") == ["60"]


def test_selection_is_shared_both_ways_even_past_a_filter(hands):
    assert hands.click(1, "zone").document.selected_orders == ("10",)
    hands.tables.orders.orders.search.setText("vigo")
    hands.turn_to("stock").document.select_orders(["11"])
    assert hands.turn_to("orders").view.selected_keys() == ["11"]
    assert hands.turn_to("lines").column("item") == ["crate", "lid"]


def test_lines_and_options_are_edited_under_their_order(hands):
    hands.click(3, "order").turn_to("lines").click(1, "item").type("crate\n8\n")
    assert hands.week.orders[3].lines == (Line("lid", 20), Line("crate", 8))
    hands.turn_to("options").click(1, "warehouse").type("North\t12.5\n")
    assert hands.week.orders[3].options[1] == Option("N", 12.5)
    hands.click(1, "state").press("Return")
    assert hands.plan.assignments["2"] == "N"


def test_a_ruled_out_option_shows_its_reason(hands):
    hands.turn_to("closures").click(0, "warehouse").type("North\t2026-03-16\t2026-03-16\n")
    hands.turn_to("orders").click(0, "order")
    assert hands.column("marks")[0] == "No warehouse, Edited"
    assert hands.turn_to("options").column("state")[0] == "It is closed on the load day"


def test_each_rule_can_be_typed_and_deleted(hands):
    typed = {
        "customer_warehouses": "Mart\tSouth\n",
        "items_not_served": "North\tlid\n",
        "seasonal_delays": "South\tcrate\t2026-03-16\t2026-03-18\t1\n",
        "home_warehouses": "Vigo\tSouth\n",
    }
    for kind, text in typed.items():
        first = hands.turn_to(kind).view.sheet.columns[0].key
        assert len(getattr(hands.click(0, first).type(text).week.rules, kind)) == 1
        assert not getattr(hands.click(0, first).press("Ctrl+-").week.rules, kind)


def test_stock_after_the_plan_marks_negatives_and_leads_to_their_orders(hands):
    stock = hands.turn_to("stock").tables.stock
    assert hands.column("2026-03-18")[0] == "100"
    stock.when.setCurrentText("After the plan")
    stock.short_only.click()
    assert hands.column("2026-03-18") == ["▼ -30"]
    assert "Before the plan" in hands.click(0, "2026-03-18").type("5").refusal
    hands.press("Return")
    assert hands.window.tabs.currentWidget() is hands.tables.orders
    assert hands.turn_to("orders").column("order") == ["9", "10"]


def test_units_are_added_from_the_selected_day_on(hands, person):
    person.will_answer(lambda dialog: not dialog.submit())  # it proposes the missing units
    hands.turn_to("stock").click(0, "2026-03-17").window.action("add_units").trigger()
    assert hands.week.stock["N", "crate"] == (100, 130, 130)


def test_a_pasted_stock_table_finds_its_rows_and_days(hands):
    hands.turn_to("stock").click(0, "warehouse")
    hands.paste("warehouse\titem\t2026-03-18\nSouth\tlid\t7\nEast\tcrate\t-2\n")
    assert hands.week.stock["S", "lid"] == (50, 50, 7)
    assert hands.week.stock["East", "crate"] == (0, 0, -2)
    assert "no column for 2026-04-01" in hands.paste("warehouse\titem\t2026-04-01\n").refusal


def test_a_new_item_in_an_order_asks_for_its_price(hands):
    hands.click(0, "item").type("tray\n")
    assert "tray" in hands.window.statusBar().currentMessage()
    assert hands.turn_to("items").column("marks") == ["", "", "Needs a price"]


def test_a_hidden_table_rests_until_it_is_shown(hands):
    stale = hands.turn_to("items").view.sheet
    hands.turn_to("orders").click(0, "quantity").type("61\n")
    assert hands.tables.items.view.sheet is stale
    assert hands.turn_to("items").column("ordered")[0] == "136"


def test_a_zone_typed_in_another_case_is_the_same_zone(hands):
    hands.click(3, "zone").type("leon\n")
    assert hands.week.orders[3].zone == "León" and len(hands.week.orders[3].options) == 2


def test_deleting_a_warehouse_in_use_asks_first(hands, person):
    person.will_answer("cancel", "delete")
    assert len(hands.turn_to("warehouses").click(0, "name").press("Ctrl+-").week.warehouses) == 2
    assert hands.press("Ctrl+-").column("name") == ["South"]
