import os
from dataclasses import replace

import pytest
from PySide6.QtCore import QLocale, QSettings

from planner_gui.panes.key_figures import KeyFigures
from planner_gui.preferences import apply_preferences, restart, resume
from planner_gui.preferences.choices import Preferences, load_preferences, save_preferences
from planner_gui.session.autosave_folders import claim_abandoned
from planner_gui.session.recovery import Recovery
from planner_gui.session.saving import Saver
from planner_gui.style import theme
from planner_gui.style.language import use_language
from planner_gui.style.locale_style import use_currency, use_locale
from solver.generator import generate_week
from solver.project import Project
from solver.search.solve import solve
from solver.settings import Settings
from solver.text import money, tr
from tests.planner_gui.tour import texts_in

WEEK = generate_week(orders=10, warehouses=2, items=2)
PROJECT = Project(week=WEEK, plan=solve(WEEK, Settings(method="greedy")).plan)


@pytest.fixture(autouse=True)
def as_before(qapp):
    yield
    use_language(qapp, "en")
    theme.use_appearance("")


def choose(**values):
    def fill_in(dialog):
        for name, value in values.items():
            box = getattr(dialog, name)
            if box.isEditable():
                box.setCurrentText(value)
            else:
                box.setCurrentIndex(box.findData(value))
        return True

    return fill_in


@pytest.fixture
def change_language(window, person, monkeypatch):
    def change_language(*, starts=True):
        def start_program(variables):
            monkeypatch.setattr(os, "environ", {**os.environ, **variables})
            return starts

        monkeypatch.setattr(restart, "start_program", start_program)
        person.will_answer(choose(language="es", formats="es_ES"), "restart")
        window.action("settings").trigger()

    save_preferences(Preferences(language="en"))
    return change_language


def test_saved_preferences_apply_at_the_next_start(qapp):
    save_preferences(Preferences("es", "es_ES", "€", "dark"))
    apply_preferences(qapp)
    assert (tr("Order"), money(12345.5)) == ("Pedido", "12.345,50\N{NO-BREAK SPACE}€")
    assert theme.is_dark()


def test_unknown_preferences_count_as_not_chosen():
    for name, value in {"language": "xx", "formats": 3, "currency": ["a", "b"]}.items():
        QSettings().setValue(f"preferences/{name}", value)
    assert load_preferences() == Preferences()


def test_the_currency_sign_stands_where_the_locale_has_it():
    use_locale(QLocale("en_US"))
    use_currency("$")
    assert money(-5) == "-$5.00"


def test_currency_and_appearance_change_at_once_and_leave_the_project_alone(window, person):
    window.document.open(PROJECT)
    person.will_answer(choose(currency="kr", appearance="dark"))
    window.action("settings").trigger()
    total = money(window.document.evaluation.figures.total_cost)
    assert "kr" in total
    assert total in set(texts_in(window.part(KeyFigures)))
    assert theme.is_dark()
    assert not window.part(Saver).modified
    person.will_answer(choose(appearance=""))
    window.action("settings").trigger()
    assert not theme.is_dark()


@pytest.mark.parametrize("modified", [True, False])
def test_a_restart_hands_the_work_over(window, make_window, change_language, modified):
    window.document.open(replace(PROJECT, plan=Project(week=WEEK).plan) if modified else PROJECT)
    window.document.apply("Solve", PROJECT)
    change_language()
    assert not window.isVisible()
    again = make_window()
    assert resume(again)
    assert again.document.project == PROJECT
    assert again.part(Saver).modified == modified
    assert claim_abandoned() == []
    assert not resume(again)


def test_work_that_no_program_took_up_can_be_recovered(
    window, make_window, person, change_language
):
    window.document.apply("Solve", PROJECT)
    change_language()
    again = make_window()
    person.will_answer("recover")
    assert again.part(Recovery).offer()
    assert again.document.project == PROJECT


def test_the_window_stays_if_the_program_cannot_start(window, person, change_language):
    window.document.apply("Solve", PROJECT)
    change_language(starts=False)
    assert window.isVisible()
    assert "could not restart" in person.messages[-1]
    assert window.part(Saver).may_drop_work in window.close_guards
    assert claim_abandoned() == []
