from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication

from planner_gui.spreadsheet.cells import Kind
from planner_gui.spreadsheet.notices import SelectionSum
from planner_gui.spreadsheet.sheet import Column, Sheet
from planner_gui.spreadsheet.view import SheetView
from solver.edits.orders import add_orders, delete_orders
from solver.edits.plan import set_note
from solver.week import Line, Order
from tests.weeks import MONDAY


def test_typing_edits_a_cell_as_one_named_step_and_the_figures_follow(hands):
    hands.click(1, "quantity").type("40\n")
    stack = hands.document.undo_stack
    assert (stack.count(), stack.undoText()) == (1, "Edit Units in Orders")
    assert hands.document.evaluation.figures.stock_cost == 0
    assert hands.column("marks") == ["", "Edited", "", ""]
    assert hands.view.currentIndex().row() == 2
    stack.undo()
    assert hands.column("quantity")[1] == "70"


def test_an_invalid_entry_stays_in_its_cell_with_the_reason(hands):
    hands.click(0, "quantity").type("1.200\n")
    assert "whole number" in hands.refusal and hands.view.editor.text() == "1.200"
    assert hands.document.undo_stack.count() == 0
    hands.type("1200\n")
    assert hands.week.orders[0].lines == (Line("crate", 1200),) and not hands.refusal


def test_escape_drops_the_entry_and_a_click_elsewhere_keeps_it(hands):
    hands.click(0, "note").type("no").press("Esc")
    hands.click(1, "note").type("yes").click(3, "zone")
    assert hands.plan.notes == {"10": "yes"}


def test_a_change_from_elsewhere_does_not_wipe_what_is_being_typed(hands):
    hands.click(0, "note").type("gate")
    hands.document.apply("Note", set_note(hands.document.project, order="2", note="other"))
    hands.type(" 4\n")
    assert hands.plan.notes == {"2": "other", "9": "gate 4"}


def test_a_worked_out_cell_says_why_it_takes_no_typing(hands):
    assert "worked out" in hands.click(0, "cost").type("5").refusal


def test_a_paste_applies_whole_or_not_at_all(hands):
    hands.click(0, "item").paste("lid\t5\r\nlid\t-6\r\n")
    assert "row 2, column Units" in hands.refusal and hands.document.undo_stack.count() == 0
    hands.paste("lid\t5\r\nlid\t6\r\n")
    assert [order.lines for order in hands.week.orders[:2]] == [(("lid", 5),), (("lid", 6),)]
    assert hands.document.undo_stack.count() == 1


def test_pasting_past_the_end_adds_orders_and_joins_their_lines(hands):
    hands.click(4, "order").paste(
        "Order\tItem\tQuantity\tDate\tDriver\tZone\n"
        "A\tcrate\t1\t2026-03-17\tx\tSoria\nA\tLID\t2\t2026-03-17\tx\tSoria\n"
    )
    (order,) = hands.week.orders[4:]
    assert (order.id, order.lines) == ("A", (("crate", 1), ("lid", 2)))
    assert order.options == hands.week.orders[3].options


def test_whole_rows_paste_back_unchanged_and_text_is_never_a_formula(hands):
    note = '=SUM(A1)\t"x"\nnext'
    hands.document.apply("Note", set_note(hands.document.project, order="11", note=note))
    hands.click(0, "order").extend_to(3, "note").press("Ctrl+C")
    assert "'=SUM" in QGuiApplication.clipboard().text()
    assert not hands.press("Ctrl+V").refusal and hands.document.undo_stack.count() == 1
    hands.click(2, "date").extend_to(2, "note").press("Ctrl+C").click(4, "date").press("Ctrl+V")
    assert hands.week.orders[4][1:] == hands.week.orders[2][1:]
    assert hands.plan.notes["12"] == note


def test_fill_down_and_one_pasted_value_reach_only_the_rows_shown(hands):
    hands.tables.orders.orders.search.setText("leon")
    hands.click(0, "customer").extend_to(1, "customer").press("Ctrl+D")
    assert [order.customer for order in hands.week.orders] == ["Mart", "", "Mart", ""]
    hands.paste("Shop\n")
    assert [order.customer for order in hands.week.orders] == ["Shop", "", "Shop", ""]


def test_control_enter_and_the_menu_change_all_selected_rows(hands, person):
    hands.click(0, "note").extend_to(1, "note").type("late").press("Ctrl+Return")
    assert hands.plan.notes == {"9": "late", "10": "late"}

    def choose(dialog):
        dialog.column.setCurrentText("Warehouse")
        dialog.value.setEditText("nowhere")
        assert "no warehouse nowhere" in dialog.submit()
        dialog.value.setEditText("south")
        return not dialog.submit()

    person.will_answer(choose)
    hands.window.action("change_rows").trigger()
    assert hands.column("warehouse") == ["South"] * 4


def test_headers_sort_up_down_and_back_with_the_selection_following(hands):
    hands.click(1, "zone")
    for expected in (["2", "9", "10", "11"], ["11", "10", "9", "2"], ["9", "10", "11", "2"]):
        hands.click_header("order")
        assert hands.column("order") == expected
        assert hands.view.selected_keys() == ["10"]


def test_an_edit_in_a_sorted_table_goes_to_the_row_shown_and_leaves_it_there(hands):
    hands.click_header("quantity")
    hands.click(1, "quantity").type("999\n")
    assert hands.week.orders[3].lines == (Line("lid", 999),)
    assert hands.column("order") == ["11", "2", "9", "10"]


def test_a_column_filter_keeps_the_ticked_values(hands, person):
    def untick_first(dialog):
        dialog.list.item(0).setCheckState(Qt.CheckState.Unchecked)
        return True

    person.will_answer(untick_first)
    hands.click(0, "zone").press("Alt+Down")
    assert hands.column("zone") == ["Vigo", "Soria"]
    assert len(hands.press("Ctrl+Shift+L").column("zone")) == 4


def test_the_status_bar_sums_the_selection(hands):
    hands.click(0, "quantity").extend_to(2, "quantity")
    assert "Sum: 142" in hands.window.findChild(SelectionSum).text()
    hands.extend_to(2, "cost")
    assert "Units: 142    Cost: 350.00" in hands.window.findChild(SelectionSum).text()


def test_selection_and_scroll_survive_a_change_of_rows(hands):
    many = [Order("", MONDAY)] * 200
    hands.document.apply("Add", add_orders(hands.document.project, orders=many))
    hands.click(150, "zone")
    chosen, scrolled = hands.view.selected_keys(), hands.view.verticalScrollBar().value()
    hands.document.apply("Delete", delete_orders(hands.document.project, orders=["9"]))
    assert hands.view.selected_keys() == chosen == [hands.view.current_key()]
    assert hands.view.verticalScrollBar().value() == scrolled > 0


def test_a_table_with_no_document_copies_but_takes_no_edit(bare_hands, qtbot):
    view = bare_hands.view = SheetView()
    qtbot.addWidget(view)
    view.show_sheet(Sheet(keys="ab", columns=[Column("n", "N", [1200, -3], Kind.WHOLE)]))
    bare_hands.press("Ctrl+A").press("Ctrl+C").type("7").press("Ctrl+V").press("Del")
    assert QGuiApplication.clipboard().text() == "1200\n-3\n"
    assert bare_hands.column("n") == ["1,200", "-3"] and view.editor is None


def test_a_column_that_the_user_sized_keeps_its_width(hands):
    hands.view.setColumnWidth(hands.index("zone"), 33)
    hands.click(0, "zone").type("A much longer zone\n")
    assert hands.view.columnWidth(hands.index("zone")) == 33


def test_the_keyboard_can_leave_a_table(hands):
    hands.click(0, "zone").press("F6")
    assert hands.tables.orders.lines.isAncestorOf(hands.window.focusWidget())
