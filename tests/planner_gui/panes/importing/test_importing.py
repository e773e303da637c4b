from dataclasses import replace

import pytest
from PySide6.QtWidgets import QApplication

from planner_gui.panes.week_tabs import Tables
from planner_gui.session.opening import Opener
from planner_gui.session.origin import Origin
from planner_gui.session.saving import Saver
from solver.plan import Plan

FILES = {
    "orders.csv": "order,date,zone,item,quantity\nA,2026-03-16,Z,box,3\nB,2026-03-16,Z,box,4\n",
    "rates.csv": "zone,warehouse,cost\nZ,N,10\nZ,S,20\n",
    "stock.csv": "warehouse,item,2026-03-16\nN,box,5\nS,box,6\n",
    "items.csv": "item,price\nbox,2\n",
}
PLAN = Plan(assignments={"A": "N", "B": "S"}, pins=frozenset("A"), notes={"A": "call first"})


@pytest.fixture
def week(tmp_path):
    for name, text in FILES.items():
        (tmp_path / name).write_text(text)
    return tmp_path


@pytest.fixture
def open_paths(window, qtbot):
    def open_paths(*paths):
        window.part(Opener).open(paths)
        qtbot.waitUntil(lambda: not window.part(Opener).busy)
        return window.document.project

    return open_paths


@pytest.fixture
def planned(window, week, open_paths):
    window.document.apply("Plan", replace(open_paths(week), plan=PLAN))
    return window.document.project


@pytest.fixture
def preview(qtbot):
    """An answer that takes these steps in the preview, and then presses Import if it can."""

    def answer(*steps):
        def fill(dialog):
            for step in (*steps, lambda dialog: None):
                qtbot.waitUntil(lambda: not dialog.busy)
                step(dialog)
            return dialog.import_button.isEnabled()

        return fill

    return answer


def choose(box, value):
    box.setCurrentIndex(box.findData(value))
    box.activated.emit(box.currentIndex())


def test_a_mapped_header_is_remembered(week, person, preview, open_paths):
    (week / "orders.csv").write_text(FILES["orders.csv"].replace("quantity", "Bultos"))
    person.will_answer(preview(lambda dialog: choose(dialog.columns.boxes["Bultos"], "quantity")))
    first = open_paths(week)
    assert first.week.orders[1].lines == (("box", 4),)
    again = open_paths(week)
    assert again == first and again is not first


def test_a_doubt_is_settled_in_the_preview(week, person, preview, open_paths):
    (week / "items.csv").write_text("item;price\nbox;1.200\n")
    key = "decimal", str(week / "items.csv")
    person.will_answer(preview(lambda dialog: choose(dialog.questions.boxes[key], "comma")))
    assert open_paths(week).week.items[0].price == 1200


def test_stock_alone_updates_the_project_in_one_step(
    window, week, person, preview, open_paths, planned
):
    (week / "stock.csv").write_text(FILES["stock.csv"].replace("S,box,6", "S,box,1"))
    person.will_answer(preview())
    project = open_paths(week / "stock.csv")
    assert project.week.stock["S", "box"] == (1,)
    assert project.plan == replace(PLAN, edited=frozenset("B"))
    window.document.undo_stack.undo()
    assert window.document.project is planned


def test_rows_from_the_clipboard_are_added(window, person, preview, planned):
    QApplication.clipboard().setText(
        "Pedido\tFecha\tZona\tArtículo\tCantidad\nC\t16/3/26\tz\tbox\t1"
    )
    person.will_answer(preview())
    window.action("import_clipboard").trigger()
    orders = window.document.project.week.orders
    assert [(order.id, order.zone) for order in orders] == [("A", "Z"), ("B", "Z"), ("C", "Z")]


def test_a_whole_week_of_other_warehouses_opens_by_itself(window, week, person, preview, planned):
    for name in ("rates.csv", "stock.csv"):
        (week / name).write_text(FILES[name].replace("N,", "E,").replace("S,", "W,"))
    person.will_answer(list(week.iterdir()), preview(), "discard")
    window.action("import").trigger()
    assert window.document.project.plan == Plan()


def test_a_faulty_or_cancelled_import_changes_nothing(window, week, person, preview, planned):
    shown = []
    (week / "items.csv").write_text("item,price\nbox,free\n")
    look = preview(lambda dialog: shown.append(dialog.notices.item(0).text()))
    for name, answer in (("items.csv", look), ("stock.csv", None)):
        person.will_answer([week / name], answer)
        window.action("import").trigger()
    assert shown == ["Error: items.csv, row 2, column B: “free” is not a number."]
    assert window.document.project is planned


def test_a_renumbered_export_is_previewed_imported_and_replanned(
    window, week, person, preview, planned, qtbot
):
    header = FILES["orders.csv"].splitlines()[0]
    (week / "orders.csv").write_text(f"{header}\n7,2026-03-16,Z,box,4\n")
    seen = []

    def look(dialog):
        gone = dialog.pages.currentWidget().sheet.columns[-1].values[0]
        seen.extend([dialog.outcome.text(), gone])
        dialog.replan_button.click()

    person.will_answer(list(week.iterdir()), preview(look), lambda dialog: True)
    window.action("import").trigger()
    assert seen[0].startswith("Trucks: 1 the same (1 of them renumbered), 0 changed, 0 new, 1 gone")
    assert seen[1] == "It was pinned to N. Its note was “call first”."
    assert window.document.project.plan.assignments == {"7": "S"}
    orders = window.part(Tables).orders.orders
    orders.search.setText("B")
    assert [column.values[0] for column in orders.view.sheet.columns if column.key == "former"] == [
        "B"
    ]
    qtbot.waitUntil(lambda: not person.answers, timeout=20_000)


@pytest.mark.parametrize("action", ["import", "next_week"])
def test_the_next_week_keeps_the_lasting_tables_and_has_no_file(
    window, week, person, preview, planned, action
):
    paths = [week / "orders.csv", week / "stock.csv"]
    for path in paths:
        path.write_text(FILES[path.name].replace("03-16", "03-23"))
    person.will_answer(paths, preview(), "discard")
    window.action(action).trigger()
    project = window.document.project
    assert (project.week.first_day.day, project.plan) == (23, Plan())
    assert (project.week.rates, project.week.items) == (planned.week.rates, planned.week.items)
    assert window.part(Saver).origin == Origin("Week of 2026-03-23")


@pytest.mark.parametrize(("day", "answers"), [(16, []), (23, ["discard"])])
def test_a_dropped_newer_week_builds_on_the_planned_one(
    window, week, person, preview, planned, qtbot, day, answers
):
    for name in ("orders.csv", "stock.csv"):
        (week / name).write_text(FILES[name].replace("03-16", f"03-{day}").replace(",4", ",5"))
    window.document.apply("Alpha", replace(planned, settings=replace(planned.settings, alpha=0.7)))
    person.will_answer(preview(), *answers)
    window.part(Opener).open_or_import([week])
    qtbot.waitUntil(lambda: window.document.project.week is not planned.week)
    project = window.document.project
    assert (project.week.first_day.day, project.settings.alpha) == (day, 0.7)
    assert project.plan.notes == (PLAN.notes if day == 16 else {})


def test_the_same_tables_again_open_afresh(window, week, person, planned, qtbot):
    person.will_answer("discard")
    window.part(Opener).open_or_import([week])
    qtbot.waitUntil(lambda: window.document.project is not planned)
    assert window.document.project.plan == Plan()
