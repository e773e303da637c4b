import os
import shutil
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest
from PySide6.QtCore import QLocale

from planner_gui.app import launch
from planner_gui.printing.blocks import Drawing, Group, PrintColumn, Row, Section, Table
from planner_gui.printing.loading_lists import write_all_lists
from planner_gui.printing.pagination import Paginator
from planner_gui.printing.pdf import pdf_of
from planner_gui.session import saving
from planner_gui.session.exporting import Exporter
from planner_gui.style.locale_style import use_locale
from solver.edits.orders import delete_orders
from solver.exporting.writing import write_loading_lists, write_output, write_stock_after
from solver.generator import generate_week
from solver.importing import read_input
from solver.plan import Plan
from solver.project import Project
from solver.scoring.problem import compile_week

ROOT = Path(__file__).resolve().parents[3]


def planned(orders):
    problem = compile_week(generate_week(orders=orders, warehouses=3))
    assignments = problem.assignments_of(problem.cheapest)
    return Project(week=problem.week, plan=Plan(assignments=assignments))


def without_first_order(project):
    assignments = dict(list(project.plan.assignments.items())[1:])
    return replace(project, plan=replace(project.plan, assignments=assignments))


def pages_in(path):
    if not shutil.which("pdftotext"):
        pytest.skip("needs pdftotext, from poppler-utils")
    text = subprocess.check_output(["pdftotext", "-layout", "-enc", "UTF-8", path, "-"]).decode()
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]


def laid_out(*rows):
    table = Table([PrintColumn("Head"), PrintColumn("Count", right=True)], [Group(rows, "Day")])
    pages = Paginator(300, 400).pages_of(Section("Title", "", [table]), "")
    return [[placed for texts in page.texts.values() for placed in texts] for page in pages]


def test_every_order_is_printed_once_under_repeated_headers(tmp_path):
    project = without_first_order(planned(200))
    first, second = (order.id for order in project.week.orders[:2])
    project = replace(project, plan=replace(project.plan, notes={second: "<b>&amp;</b>"}))
    write_all_lists(tmp_path / "lists.pdf", project)
    *pages, unassigned = pages_in(tmp_path / "lists.pdf")
    assert unassigned.startswith("Orders without a warehouse")
    assert first in unassigned
    assert all("Order Delivery Zone and customer Item Quantity Note" in page for page in pages)
    assert sum("Page 1 of" in page for page in pages) == 3 < len(pages)
    assert any("<b>&amp;</b>" in page for page in pages)
    for order, warehouse in project.plan.assignments.items():
        [page] = [page for page in pages if order in page]
        assert page.startswith(f"Loading list for warehouse {warehouse}")


def test_a_row_taller_than_a_page_runs_on_and_loses_nothing():
    words = [f"word{number}" for number in range(400)]
    pages = laid_out(Row([" ".join(words), "1"]))
    texts = [text for page in pages for _, _, text in page]
    assert [word for text in texts for word in text.split() if "word" in word] == words
    assert texts.count("Head") == len(pages) == texts.count("Day (continued)") + 1
    assert all(y < 400 for page in pages for _, y, _ in page)


def test_a_quantity_stays_level_with_its_item_when_another_wraps():
    [page] = laid_out(Row([("long " * 30, "short"), ("11", "22")]))
    heights = {text: y for _, y, text in page}
    assert heights["22"] == heights["short"] > heights["11"] + 20


def test_a_drawing_gets_its_strip_of_the_page():
    areas = []
    drawing = Drawing(120, lambda painter, area: areas.append((painter.isActive(), area.height())))
    assert pdf_of([Section("Chart", "", [drawing])], title="Chart").startswith(b"%PDF")
    assert areas == [(True, 120)]


def test_the_command_line_writes_pdfs_with_no_display(tmp_path):
    write_output(tmp_path / "week.dplan", planned(10))
    hidden = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    environment = {name: value for name, value in os.environ.items() if name not in hidden}
    outputs = ["--out", tmp_path / "all.pdf", "--loading-lists", tmp_path]
    command = [sys.executable, "-m", "planner_gui", "export", tmp_path / "week.dplan", *outputs]
    subprocess.run(command, cwd=ROOT, env=environment, check=True)
    assert [path.read_bytes()[:4] for path in tmp_path.glob("*.pdf")] == [b"%PDF"] * 4


def test_without_qt_the_other_outputs_are_still_written(tmp_path, monkeypatch, capsys):
    monkeypatch.setitem(sys.modules, "planner_gui.printing.loading_lists", None)
    monkeypatch.chdir(tmp_path)
    write_output("week.dplan", planned(10))
    assert launch.main(["score", "week.dplan", "--out", "a.pdf", "--out", "a.json"]) == 1
    assert "a.pdf: Drawing this file needs Qt" in capsys.readouterr().err
    assert Path("a.json").exists()


@pytest.fixture
def export(window, person, qtbot):
    def export(action, *answers):
        person.will_answer(*answers)
        window.action(action).trigger()
        qtbot.waitUntil(lambda: not window.part(Exporter).busy)

    return export


def test_the_menu_writes_every_kind_of_file(window, export, tmp_path):
    project = planned(10)
    window.document.apply("Plan", project)
    use_locale(QLocale("es_ES"))
    export("export", tmp_path / "plan.xlsx")
    export("export_pdf", tmp_path / "lists.pdf")
    export("export_stock", tmp_path / "stock.csv")
    export("export_csv", tmp_path / "plan.csv")
    assert read_input([tmp_path / "plan.xlsx"]).project.week == project.week
    assert "16/3/2026" in " ".join(pages_in(tmp_path / "lists.pdf")).replace("/03/", "/3/")
    assert ";15/03/2026;" in (tmp_path / "stock.csv").read_text("utf-8-sig")
    if sys.platform != "win32":  # where the registry decides
        assert (tmp_path / "plan.csv").read_text("utf-8-sig").startswith("Order;")


def test_loading_lists_ask_about_lost_orders_and_before_replacing(window, person, export, tmp_path):
    window.document.apply("Plan", planned(10))
    export("export_lists", tmp_path)
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    assert len(before) == 6
    window.document.apply("Unassign", without_first_order(planned(10)))
    export("export_lists", tmp_path, "cancel")
    assert "1 order has no warehouse" in person.messages[-1]
    assert "will be replaced" in person.messages[-1]
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_an_empty_window_offers_only_the_template(window, export, tmp_path):
    assert not any(window.action(name).isEnabled() for name in ("export", "export_lists"))
    export("save_template", tmp_path / "new.xlsx")
    assert read_input([tmp_path / "new.xlsx"]).project.week.orders


def test_a_failed_export_is_explained(window, person, export, tmp_path):
    window.document.apply("Plan", planned(10))
    export("export_pdf", tmp_path / "nowhere" / "lists.pdf")
    assert "folder does not exist" in person.messages[-1]


def test_the_window_says_when_the_lists_are_out_of_date(window, export, qtbot, tmp_path):
    document, sign = window.document, window.part(Exporter).sign
    document.apply("Plan", planned(10))
    assert sign.isHidden()
    export("export_lists", tmp_path)
    assert sign.text() == "Lists up to date: revision 1"
    assert "Revision 1" in pages_in(next(tmp_path.glob("*.pdf")))[0]
    first = document.project.week.orders[0].id
    document.apply("Cancel", delete_orders(document.project, orders=[first]))
    qtbot.waitUntil(lambda: sign.text().endswith("out of date: 1 change"))
    export("export_changes", lambda dialog: dialog.view.table.rowCount() == 1, tmp_path)
    [changes] = tmp_path.glob("Changes*.pdf")
    assert f"Withdrawn {first}" in pages_in(changes)[0]
    assert sign.text() == "Lists up to date: revision 2"
    document.undo_stack.undo()
    assert "out of date" in sign.text()


def test_lists_without_pdfs_remove_the_old_pdfs(window, export, tmp_path):
    window.document.apply("Plan", planned(10))
    export("export_lists", tmp_path)
    write_loading_lists(tmp_path, planned(10))
    assert [path.suffix for path in tmp_path.iterdir()] == [".xlsx"] * 3


def test_the_weeks_own_stock_is_not_replaced(window, person, export, tmp_path):
    project = planned(10)
    write_stock_after(tmp_path / "stock.csv", Project(week=project.week))
    before = (tmp_path / "stock.csv").read_bytes()
    window.document.apply("Plan", project)
    export("export_stock", tmp_path / "stock.csv")
    assert "holds input" in person.messages[-1]
    assert (tmp_path / "stock.csv").read_bytes() == before


@pytest.mark.parametrize("leave", ["close", "new"])
def test_leaving_during_an_export_shows_its_failure(window, person, tmp_path, leave):
    project = planned(10)
    window.document.open(project)
    person.will_answer(tmp_path / "nowhere" / "lists.pdf")
    window.action("export_pdf").trigger()
    if leave == "close":
        assert not window.close()
    else:
        window.action("new").trigger()
    assert "folder does not exist" in person.messages[-1]
    assert window.document.project is project


def test_an_edit_during_a_background_save_stays_unsaved(window, person, tmp_path, monkeypatch):
    monkeypatch.setattr(saving, "_MOST_ORDERS_AT_ONCE", 0)
    saver, project = window.part(saving.Saver), planned(10)
    window.document.apply("Plan", project)
    person.will_answer(tmp_path / "week.dplan")
    window.action("save").trigger()
    assert saver.busy
    window.document.apply("Unassign", without_first_order(project))
    assert saver.finish_writing()
    assert saver.modified
    assert read_input([tmp_path / "week.dplan"]).project.plan == project.plan
    person.will_answer("save")
    assert saver.may_drop_work()
    assert not saver.modified
