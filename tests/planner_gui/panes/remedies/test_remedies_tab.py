from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from python_calamine import CalamineWorkbook

from planner_gui.frame.worker import Worker
from planner_gui.panes.remedies.tab import RemediesTab
from planner_gui.panes.review.pane import ReviewPane
from planner_gui.panes.week_tabs import Tables
from planner_gui.session.opening import Opener
from solver.edits.orders import delete_orders
from solver.generator import generate_week
from solver.importing import read_input
from solver.project import Project
from solver.rules import Rules
from solver.settings import Settings
from tests.solver.remedies.small_weeks import late_returns
from tests.weeks import JULY, shared


@pytest.fixture
def press(window, qtbot):
    def press(*buttons):
        for button in buttons:
            assert button.isEnabled() and button.isVisible()
            qtbot.mouseClick(button, Qt.MouseButton.LeftButton)
        workers, updater = window.findChildren(Worker), window.part(ReviewPane).updater
        qtbot.waitUntil(
            lambda: updater.up_to_date and not any(w.busy for w in workers), timeout=120_000
        )

    return press


@pytest.fixture
def tab(window, press):
    window.document.open(late_returns())
    tab = window.part(RemediesTab)
    tab.open()
    press(tab.finding)
    return tab


def rows_in(path):
    return CalamineWorkbook.from_path(str(path)).get_sheet_by_index(0).to_python()


def column(page, key):
    return list(next(each for each in page.view.sheet.columns if each.key == key).values)


def select(tab, page, keys=None):
    tab.pages.setCurrentWidget(page)
    page.view.select_keys(page.view.sheet.keys if keys is None else keys)


def test_nothing_counts_until_it_is_accepted_and_that_is_one_step(window, tab, press):
    document = window.document
    assert document.project == late_returns()
    assert column(tab.calls, "who") == ["Mill", "Zone York"]
    assert "2 later dates, 1 transfer" in tab.summary.text() and "At most" in tab.summary.text()
    press(tab.accepting)
    assert document.evaluation.figures == tab.proposal.after.figures
    assert column(tab.accepted, "cost") == [None, None, 70]
    assert not tab.accepting.isEnabled()
    document.undo_stack.undo()
    assert document.project == late_returns()
    assert column(tab.calls, "answer") == ["To call"] * 2 and tab.accepting.isEnabled()


def test_answers_given_in_a_rush_all_count_and_the_next_search_knows_them(window, tab, press):
    select(tab, tab.calls, ["big"])
    press(tab.calls.agreed, tab.calls.refused, tab.finding)
    assert column(tab.accepted, "kind") == ["Later date"]
    assert [row.order for row in window.document.project.week.refusals] == ["small"]
    assert not tab.proposal.postponements


def test_a_refusal_can_be_taken_back(window, tab, press):
    select(tab, tab.calls)
    press(tab.calls.refused)
    select(tab, tab.calls, ["small"])
    press(tab.calls.ask_again)
    assert column(tab.calls, "answer") == ["✕ Refused", "To call"]


def test_an_edit_during_a_decision_is_kept(window, tab, press):
    document = window.document
    select(tab, tab.calls, ["big"])
    tab.calls.agreed.click()
    document.apply("Delete", delete_orders(document.project, orders=["lids"]))
    press()
    assert [bool(order.asked_date) for order in document.project.week.orders] == [True, False]


def test_an_answer_given_just_before_closing_is_not_lost(window, tab, person):
    select(tab, tab.calls, ["big"])
    tab.calls.agreed.click()
    person.will_answer("cancel")
    assert not window.close()
    assert window.document.evaluation.figures.postponed_orders == 1
    assert tab.limit.text().startswith("Postponed so far: 1.")


def test_a_customer_who_is_never_postponed_is_left_out_of_accept_all(window, tab, press):
    select(tab, tab.calls, ["small"])
    assert not tab.calls.never.isEnabled()
    select(tab, tab.calls, ["big"])
    press(tab.calls.never)
    press(tab.accepting)
    assert column(tab.calls, "answer") == ["✕ Never postponed", "✓ Agreed"]
    assert window.document.project.week.rules.firm_customers == (("Mill",),)


def test_a_purchase_shows_its_cost_and_everything_can_be_withdrawn(window, tab, press):
    press(tab.accepting)
    select(tab, tab.purchases)
    press(tab.purchases.accepting)
    assert column(tab.accepted, "cost")[-1] == 40 and not tab.purchases.view.sheet.keys
    select(tab, tab.accepted)
    press(tab.accepted.withdrawing)
    assert window.document.project.week == late_returns().week


def test_a_proposal_that_the_week_has_outrun_says_so(window, tab, qtbot):
    document = window.document
    with qtbot.waitSignal(tab.proposal_changed):
        document.apply("Delete", delete_orders(document.project, orders=["big"]))
    assert tab.proposal is None and "week has changed" in tab.summary.text()
    document.undo_stack.undo()
    assert tab.proposal is not None
    document.open(late_returns())
    assert tab.proposal is None and not tab.calls.view.sheet.keys


def test_estimated_lanes_are_offered_and_labelled(window, tab, press):
    week = generate_week(orders=150, items=3)
    stock = {
        (place, item): tuple(10**6 if place == week.warehouses[0].id else 0 for _ in levels)
        for (place, item), levels in week.stock.items()
    }
    week = replace(week, stock=stock, rules=Rules())
    window.document.open(Project(week=week, settings=Settings(effort="quick")))
    tab.pages.setCurrentWidget(tab.transfers)
    assert "needs a lane" in tab.transfers.note.text()
    tab.transfers.estimates.click()
    press()
    assert set(column(tab.transfers, "lane")) == {"Estimated"}
    select(tab, tab.transfers, tab.transfers.view.sheet.keys[:1])
    press(tab.transfers.accepting)
    assert window.document.evaluation.figures.transfer_trucks == 1
    press(tab.transfers.lanes)
    assert window.tabs.currentWidget() is window.part(Tables).network
    assert window.part(Tables).network.topics.currentItem().text().startswith("Lanes")


def test_a_point_of_the_curve_sets_the_number(window, tab, press):
    tab.pages.setCurrentWidget(tab.curve)
    press()
    points = tab.curve.chart.series[0]
    assert list(points.x) == [0, 1, 2] and points.y[-1] == tab.proposal.saving
    tab.curve.chart.value_clicked.emit(points, 1)
    assert tab.count.value() == window.document.project.remedy_settings.postpone == 1
    assert tab.curve.chart.isVisible()


def test_both_lists_export_to_a_workbook_and_a_pdf(tab, press, person, tmp_path):
    for page, word in ((tab.calls, "big"), (tab.purchases, "lid")):
        tab.pages.setCurrentWidget(page)
        for suffix in ("xlsx", "pdf"):
            person.will_answer(tmp_path / f"{word}.{suffix}")
            press(page.exporting)
        assert word in [row[0] for row in rows_in(tmp_path / f"{word}.xlsx")]
        assert (tmp_path / f"{word}.pdf").read_bytes().startswith(b"%PDF")


def test_a_shortage_that_no_move_cures_leads_to_its_remedy(window, press):
    window.document.open(late_returns())
    press()
    advice = window.part(ReviewPane).lists.advice
    assert advice.label.text() == "No move cures 2 shortages."
    press(advice.button)
    assert window.tabs.currentWidget().proposal.postponements


def test_newer_stock_asks_before_it_counts_a_transfer_twice(
    window, tab, press, person, qtbot, tmp_path
):
    press(tab.accepting)
    stock = tmp_path / "stock.csv"
    stock.write_text(
        "warehouse,item,2026-03-16,2026-03-17,2026-03-18\nNorth,box,0,100,100\nSouth,lid,0,0,0\n"
    )

    def answer(dialog):
        qtbot.waitUntil(lambda: not dialog.busy)
        assert not dialog.import_button.isEnabled()
        (box,) = dialog.questions.boxes.values()
        box.setCurrentIndex(box.findData("yes"))
        box.activated.emit(box.currentIndex())
        qtbot.waitUntil(lambda: not dialog.busy)
        return dialog.import_button.isEnabled()

    person.will_answer(answer)
    window.part(Opener).open([stock])
    press()
    assert [row.in_stock for row in window.document.project.week.transfers] == [True]


def test_july_from_solve_to_export_keeps_the_queue_short(window, press, person, tmp_path):
    document, tab = window.document, window.part(RemediesTab)
    updater, lengths = window.part(ReviewPane).updater, []
    document.open(read_input([shared(JULY)]).project)
    updater.changed.connect(lambda: updater.queue and lengths.append(len(updater.queue.orders)))
    window.action("solve").trigger()
    press()
    solved = document.evaluation.figures.total_cost
    tab.open()
    press(tab.finding)
    refused = tab.calls.view.sheet.keys[:5]
    select(tab, tab.calls, refused)
    press(tab.calls.refused)
    press(tab.finding)
    assert len(set(tab.calls.view.sheet.keys) - set(refused)) == 25
    press(tab.accepting)
    assert document.evaluation.figures == tab.proposal.after.figures
    assert document.evaluation.figures.total_cost < solved - 300_000
    person.will_answer(tmp_path / "calls.xlsx")
    press(tab.calls.exporting)
    rows = rows_in(tmp_path / "calls.xlsx")
    assert sum("Agreed" in row for row in rows) == 25
    assert 0 < max(lengths) <= 100
